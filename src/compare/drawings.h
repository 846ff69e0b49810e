/* The result of a joint layout: a drawing per graph, all in one coordinate system. Immutable. */
#pragma once

#include "compare/comparison.h"
#include "layout/drawing.h"

typedef struct {
    GsComparison *comparison;
    GsMembers shown;
    GsDrawing *graphs[GS_MEMBERS_MAX]; /* per member, of its own graph; NULL if not shown */
    GsDrawing *together;               /* of the union: each node near the mean of its copies */
} GsDrawings;

/* With the sorted `nodes` of the union, each of which is in a graph shown, at the origin. `filter`
 * is for the union too. */
GsDrawings *gs_drawings_new(GsComparison *comparison, GsMembers shown, GsFilter *filter,
                            GsSpan nodes);
GsDrawings *gs_drawings_ref(GsDrawings *self);
void gs_drawings_unref(GsDrawings *self);

/* The place of a node of the union in a shown member's drawing, or GS_NONE. */
guint32 gs_drawings_find(const GsDrawings *self, guint member, guint32 node);
/* Round all the drawings. */
GsBox gs_drawings_bounds(const GsDrawings *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GsDrawings, gs_drawings_unref)
