/* Nodes sorted into categories, and those into smaller ones. */
#pragma once

#include "layout/drawing.h"

/* Adds a group for each value of the first column, within each of those one for each value of the
 * second, and so on. Values are in the order of ids; nodes without one come last, together. */
void gs_add_groups(GsDrawing *drawing, const GsColumn *const *columns, guint n_columns);

/* Moves the nodes into a disc for each group, sized by its members, and packs the discs so that
 * no two groups overlap. Nodes and groups keep the bearings that they had, as far as they can.
 * With `in_place`, the outermost groups stay where their members were, and only make way for each
 * other. Takes n log n. */
void gs_gather_groups(GsDrawing *drawing, gboolean in_place, GsProgress *progress);

/* How many nodes lie within the outline of a group to which they do not belong. */
guint32 gs_count_strays(const GsDrawing *drawing, GsProgress *progress);
