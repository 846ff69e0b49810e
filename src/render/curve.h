/* The shape of an edge on screen, for painting and picking alike. */
#pragma once

#include "render/scene.h"

/* A cubic Bézier curve, from the rim of one node to the rim of the other. */
typedef struct {
    GsPoint p[4];
    gboolean straight;
} GsCurve;

/* How far a loop reaches beyond its node, at a zoom of 1. */
static inline double gs_loop_size(const GsSceneEdge *edge)
{
    return 14 + 10 * edge->bend;
}

GsCurve gs_edge_curve(const GsScene *scene, const GsSceneEdge *edge, const GsViewport *viewport);
GsPoint gs_curve_at(const GsCurve *self, double t);

/* How far `point` is from the curve. `along` becomes the parameter of the nearest place. */
double gs_curve_distance(const GsCurve *self, GsPoint point, double *along);

void gs_path_curve(cairo_t *cr, const GsCurve *curve);

/* If there is room for a head at the curve's end, gives its corners, clockwise, and shortens the
 * curve so that its line does not blunt the tip. */
gboolean gs_cut_arrowhead(GsCurve *curve, double length, GsPoint corners[3]);
/* The same, and fills it. */
void gs_paint_arrowhead(cairo_t *cr, GsCurve *curve, double length);
