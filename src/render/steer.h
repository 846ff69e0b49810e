/* Where the keys lead, from a node of a drawing. Nodes and edges are the graph's. */
#pragma once

#include "layout/drawing.h"

/* The nearest node in the direction of the unit vector `way`, where one that is straight ahead or
 * linked to `node` counts as nearer. GS_NONE if none lies that way. */
guint32 gs_steer(const GsDrawing *drawing, guint32 node, GsPoint way);

/* The edge of `node` that comes after `edge`, going round it clockwise or the other way. From
 * GS_NONE, the first after straight up. GS_NONE if it has none. */
guint32 gs_steer_round(const GsDrawing *drawing, guint32 node, guint32 edge, gboolean clockwise);
