#include "render/route.h"

/* How far from a corner its rounding begins, in points. */
#define ROUNDING 14.0
/* What is kept straight at a route's ends, for an arrowhead. */
#define STRAIGHT_END 7.0

/* A route of n points has n − 1 curves. The k-th leads through the corner at point k, if that is
 * not the start, and on towards the next. */
typedef struct {
    GsCurve corner, line;
} Leg;

/* Where the rounding of the corner at point `k` meets the line to its neighbour `other`. */
static GsPoint shoulder(GsRoute route, guint32 k, guint32 other)
{
    if (k == 0 || k == route.n - 1)
        return route.at[k];
    GsPoint towards = gs_sub(route.at[other], route.at[k]);
    double length = gs_length(towards);
    gboolean at_end = other == 0 || other == route.n - 1;
    double room = at_end ? MAX(length - STRAIGHT_END, length / 4) : length / 2;
    return gs_along(route.at[k], gs_unit(towards), MIN(ROUNDING, room));
}

static Leg leg_of(GsRoute route, guint32 k, const GsViewport *viewport)
{
    GsPoint in = gs_to_screen(viewport, shoulder(route, k, k - 1));
    GsPoint corner = gs_to_screen(viewport, route.at[k]);
    GsPoint out = gs_to_screen(viewport, shoulder(route, k, k + 1));
    GsPoint end = gs_to_screen(viewport, shoulder(route, k + 1, k));
    return (Leg){
        {{in, gs_mix(in, corner, 2 / 3.0), gs_mix(out, corner, 2 / 3.0), out}, FALSE},
        {{out, gs_mix(out, end, 1 / 3.0), gs_mix(out, end, 2 / 3.0), end}, TRUE},
    };
}

void gs_paint_route(cairo_t *cr, GsRoute route, const GsViewport *viewport, double head)
{
    GsBox bounds = gs_bounds(route.at, route.n);
    GsPoint low = gs_to_screen(viewport, (GsPoint){bounds.x0, bounds.y0});
    GsPoint high = gs_to_screen(viewport, (GsPoint){bounds.x1, bounds.y1});
    if (!gs_box_meets(gs_box_grow((GsBox){low.x, low.y, high.x, high.y}, 10 + head),
                      gs_viewport_box(viewport)))
        return;

    GsCurve last = leg_of(route, route.n - 2, viewport).line;
    if (head > 0) {
        /* The head is drawn even where it is a little longer than the last line. */
        last.straight = FALSE;
        gs_paint_arrowhead(cr, &last, head >= 2 ? MAX(head, 4) : 0);
    }
    for (guint32 k = 0; k + 1 < route.n; k++) {
        Leg leg = leg_of(route, k, viewport);
        const GsPoint *p = leg.corner.p;
        GsPoint end = k + 2 == route.n ? last.p[3] : leg.line.p[3];
        if (k)
            cairo_curve_to(cr, p[1].x, p[1].y, p[2].x, p[2].y, p[3].x, p[3].y);
        else
            cairo_move_to(cr, p[3].x, p[3].y);
        cairo_line_to(cr, end.x, end.y);
    }
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    cairo_stroke(cr);
}

double gs_route_distance(GsRoute route, const GsViewport *viewport, GsPoint pixel, double *along)
{
    double least = INFINITY, rounding = ROUNDING * viewport->camera.zoom, t = 0;
    for (guint32 k = 0; k + 1 < route.n; k++) {
        Leg leg = leg_of(route, k, viewport);
        double distance = gs_curve_distance(&leg.line, pixel, &t);
        if (gs_distance(pixel, leg.corner.p[3]) < 2 * rounding)
            distance = MIN(distance, gs_curve_distance(&leg.corner, pixel, &t));
        if (distance < least) {
            least = distance;
            *along = (k + 0.5) / (route.n - 1);
        }
    }
    return least;
}
