/* The graph: immutable, so threads share it without locks.
 *
 * Nodes are numbered in the order of their ids, so no node's number depends on the order of a
 * file's rows. Edges keep the file's order, parallel edges and loops included. */
#pragma once

#include "base/progress.h"
#include "graph/column.h"
#include "graph/links.h"

typedef struct {
    /* What the file said. */
    guint32 n_nodes;
    guint32 n_edges;
    gboolean directed; /* some edge has a direction, or would have if there were any */
    GsStrings ids;
    guint32 *source;
    guint32 *target;
    guint8 *arrow; /* per edge: 1 if it has a direction */
    GPtrArray *node_columns;
    GPtrArray *edge_columns;

    /* What gs_graph_index() derives from that. */
    GsLists links;           /* see links.h */
    GsLists ranked;          /* the same neighbours, most important first */
    GsLists incident;        /* each node's edges, by the node at the other end; a loop once */
    guint32 *by_importance;  /* all nodes: most neighbours first, then by id */
    const GsColumn *labels;  /* the node column "label", or NULL */
    const GsColumn *weights; /* the edge column "weight" if it is numeric, or NULL */
} GsGraph;

typedef enum {
    GS_DIRECTION_ANY,
    GS_DIRECTION_OUT,
    GS_DIRECTION_IN,
} GsDirection;

/* An empty shell. Fill in what the file said, then call gs_graph_index(). GsBuilder does both. */
GsGraph *gs_graph_new(void);
/* Derives the rest of a graph from what the file said, in linear time. */
void gs_graph_index(GsGraph *self);
GsGraph *gs_graph_ref(GsGraph *self);
void gs_graph_unref(GsGraph *self);

static inline const char *gs_graph_id(const GsGraph *self, guint32 node)
{
    return gs_strings_get(&self->ids, node);
}

/* The node with this id, or GS_NONE. */
static inline guint32 gs_graph_find(const GsGraph *self, const char *id)
{
    return gs_strings_find(&self->ids, id);
}

/* The number of distinct neighbours. */
static inline guint32 gs_graph_degree(const GsGraph *self, guint32 node)
{
    return gs_lists_get(&self->links, node).n;
}

static inline guint32 gs_graph_other_end(const GsGraph *self, guint32 edge, guint32 node)
{
    return self->source[edge] == node ? self->target[edge] : self->source[edge];
}

/* As gs_graph_find(), with an error for users where there is none. */
guint32 gs_graph_node(const GsGraph *self, const char *id, GError **error);

/* The node's label, or else its id. */
const char *gs_graph_label(const GsGraph *self, guint32 node);

/* The edges that join two nodes, either way round; with a == b, the loops. */
GsSpan gs_graph_edges_between(const GsGraph *self, guint32 a, guint32 b);

/* Whether `edge` can be followed from `node` in that direction. One with no arrow always can. */
gboolean gs_graph_edge_leads(const GsGraph *self, guint32 edge, guint32 node,
                             GsDirection direction);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GsGraph, gs_graph_unref)
