/* A comparison: several graphs, its members, with their nodes and edges matched, and their union.
 * Immutable, so threads share it without locks.
 *
 * Members keep the numbers that they were given here. Their order on screen, their names and which
 * are hidden belong to the settings, so changing those leaves the union and its atlas valid. */
#pragma once

#include "base/progress.h"
#include "graph/graph.h"

#define GS_MEMBERS_MAX 64

/* A set of members: bit m stands for member m. */
typedef guint64 GsMembers;

static inline GsMembers gs_member_bit(guint member)
{
    return (GsMembers)1 << member;
}

static inline gboolean gs_members_have(GsMembers set, guint member)
{
    return (set >> member & 1) != 0;
}

static inline guint gs_members_count(GsMembers set)
{
    return __builtin_popcountll(set);
}

/* The set must not be empty. */
static inline guint gs_members_first(GsMembers set)
{
    return __builtin_ctzll(set);
}

typedef struct {
    char *name; /* no two are the same */
    GsGraph *graph;
    guint32 *union_node; /* per node of `graph` */
    guint32 *union_edge;
} GsMember;

typedef struct {
    guint n;
    GsMember members[GS_MEMBERS_MAX];

    /* The union. An attribute has the value from the last member that gives one. A member with k
     * parallel edges has the first k of the union's between those nodes. */
    GsGraph *graph;
    GsMembers *node_members; /* per node of the union */
    GsMembers *edge_members;
    GsLists node_copies; /* per node of the union: the members' own nodes, in their order */
    GsLists edge_copies;
    /* The name of the union's node and edge attribute that lists the members' names: "graphs",
     * unless that is taken. With "_count" after it, the one that has their number. */
    char *presence;

    GPtrArray *notes;  /* sentences on what was ambiguous, unmatched or assumed */
    GArray *ambiguous; /* sorted nodes of the union that were matched on a repeated value */
} GsComparison;

/* gs_comparison_new() in union.h makes one. */
GsComparison *gs_comparison_ref(GsComparison *self);
void gs_comparison_unref(GsComparison *self);

/* The member's own node or edge for one of the union's, or GS_NONE. */
guint32 gs_comparison_node_in(const GsComparison *self, guint member, guint32 node);
guint32 gs_comparison_edge_in(const GsComparison *self, guint member, guint32 edge);
/* The weight that the member gives an edge of the union, or NaN. */
double gs_comparison_weight_in(const GsComparison *self, guint member, guint32 edge);

/* The node of the union with this id there, or else in the first member that has it. */
guint32 gs_comparison_find(const GsComparison *self, const char *id, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GsComparison, gs_comparison_unref)
