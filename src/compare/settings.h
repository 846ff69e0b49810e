/* What the user chose for a comparison. A plain value: copy it by assignment. */
#pragma once

#include "compare/comparison.h"

typedef enum {
    GS_JOINT_AGGREGATE,
    GS_JOINT_MERGED,
    GS_JOINT_ITERATIVE,
    GS_JOINT_STRESS,
} GsJointLayout;

typedef enum {
    GS_COMPARE_AGGREGATE, /* one drawing */
    GS_COMPARE_MERGED,    /* a plane per graph, stacked in space */
    GS_COMPARE_SPLIT,     /* a pane per graph */
    GS_COMPARE_MORPH,     /* one graph, on its way to the next */
} GsCompareView;

/* Their names in files and on the command line; each list ends with NULL. */
extern const char *const gs_joint_layout_names[];
extern const char *const gs_compare_view_names[];

#define GS_SPACING_MAX 3.0
#define GS_TILT_MAX 0.25

typedef struct {
    guint n;
    guint8 order[GS_MEMBERS_MAX];      /* the members, first to last */
    const char *names[GS_MEMBERS_MAX]; /* per member: interned, or NULL for its own */
    GsMembers hidden;                  /* never all */
    const char *match;                 /* interned; see gs_comparison_new() */

    GsJointLayout layout;
    double coupling; /* merged and joint stress: 0 frees a node's copies, 1 makes them coincide */
    gboolean whole;  /* the whole graphs, and not the visible neighbourhood */

    GsCompareView view;
    gboolean differences_only;
    double spacing;  /* between planes; at 1 they just clear each other as first seen */
    double turn;     /* about the axis of the stack, in turns */
    double tilt;     /* 0 sees the planes edge on, ±GS_TILT_MAX face on */
    double position; /* of the morph: 0 is the first graph shown, 1 the second */
} GsCompareSettings;

/* The defaults for `n` members. */
GsCompareSettings gs_compare_settings(guint n);
gboolean gs_compare_settings_equal(const GsCompareSettings *a, const GsCompareSettings *b);

GsMembers gs_compare_shown(const GsCompareSettings *self);
/* Writes the members that are shown, in order, and returns their number. */
guint gs_compare_sequence(const GsCompareSettings *self, guint8 members[GS_MEMBERS_MAX]);
const char *gs_compare_name(const GsCompareSettings *self, const GsComparison *comparison,
                            guint member);

/* Moves the member at place `from` of the order to place `to`. */
void gs_compare_move(GsCompareSettings *self, guint from, guint to);
/* FALSE, with nothing changed, if that would hide the last graph. */
gboolean gs_compare_set_hidden(GsCompareSettings *self, guint member, gboolean hidden);

/* Takes the graphs of `other`: their number, order and names, which are hidden, and the match. */
void gs_compare_take_members(GsCompareSettings *self, const GsCompareSettings *other);
/* After a member has been added, which is shown last, and after one has been removed. */
void gs_compare_append(GsCompareSettings *self);
void gs_compare_remove(GsCompareSettings *self, guint member);
