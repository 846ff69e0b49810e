/* From a view to its drawing: a pure function of the atlas, the adjustments and the visible nodes,
 * whose cost depends on those nodes and their patches and not on the size of the graph. */
#pragma once

#include "layout/drawing.h"
#include "stitch/adjustments.h"

/* `view` is sorted, and `adjustments` and `filter` may be NULL. Returns NULL only if cancelled. */
GsDrawing *gs_stitch(const GsAtlas *atlas, const GsAdjustments *adjustments, GsFilter *filter,
                     GsSpan view, GsProgress *progress);

/* The visible patches, sorted: those with a node of `view` in their core. */
GArray *gs_visible_patches(const GsAtlas *atlas, GsSpan view);
