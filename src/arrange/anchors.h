/* The box that an arrangement gives each node. */
#pragma once

#include "arrange/arrangement.h"
#include "layout/drawing.h"

/* Sets `drawing->anchors`, and notes how many nodes have none. */
void gs_set_anchors(GsDrawing *drawing, const GsAttributes *attributes, const GsArrangement *how);
