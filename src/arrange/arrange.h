/* From an arrangement to its drawing: a pure function of the arguments. */
#pragma once

#include "arrange/arrangement.h"
#include "layout/drawing.h"

/* Arranges exactly the sorted `nodes`, whatever the scope. `how` has a method, and has passed
 * gs_arrangement_check(). The constrained method keeps what it can of `start`, or with NULL of the
 * stress layout. The layered method draws boxes of `sizes`. Each has an entry per node. Returns
 * NULL only if cancelled. */
GsDrawing *gs_arrange(const GsAttributes *attributes, GsFilter *filter, GsSpan nodes,
                      const GsArrangement *how, const GsPoint *start, const GsPoint *sizes,
                      GsProgress *progress);

/* `whole`, with `part` in place of those of its nodes, and the others moved outwards to clear it.
 */
GsDrawing *gs_arrange_inset(const GsDrawing *whole, const GsDrawing *part, GsProgress *progress);
