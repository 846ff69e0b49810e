#include "render/curve.h"

/* A loop hangs at the upper left, clear of the badge. */
static GsCurve loop_curve(GsPoint centre, double radius, double size)
{
    GsPoint out = gs_unit((GsPoint){-1, -0.15}), in = gs_unit((GsPoint){-0.15, -1});
    return (GsCurve){{gs_along(centre, out, radius), gs_along(centre, out, radius + size),
                      gs_along(centre, in, radius + size), gs_along(centre, in, radius)},
                     FALSE};
}

GsCurve gs_edge_curve(const GsScene *scene, const GsSceneEdge *edge, const GsViewport *viewport)
{
    double zoom = viewport->camera.zoom;
    const GsSceneNode *from = &scene->nodes[edge->from], *to = &scene->nodes[edge->to];
    GsPoint a = gs_to_screen(viewport, from->at), b = gs_to_screen(viewport, to->at);
    GsPoint along = gs_unit(gs_sub(b, a));
    double from_rim = gs_node_rim(from, zoom, along), to_rim = gs_node_rim(to, zoom, along);
    if (from == to)
        return loop_curve(a, from_rim, gs_loop_size(edge) * gs_detail_scale(zoom));

    GsPoint control = gs_along(gs_mix(a, b, 0.5), (GsPoint){along.y, -along.x},
                               2 * edge->bend * gs_detail_scale(zoom));
    double room = gs_distance(a, b) / 2;
    a = gs_along(a, gs_unit(gs_sub(control, a)), MIN(from_rim, room));
    b = gs_along(b, gs_unit(gs_sub(control, b)), MIN(to_rim, room));
    if (edge->bend == 0)
        control = gs_mix(a, b, 0.5);
    return (GsCurve){{a, gs_mix(a, control, 2 / 3.0), gs_mix(b, control, 2 / 3.0), b},
                     edge->bend == 0};
}

GsPoint gs_curve_at(const GsCurve *self, double t)
{
    const GsPoint *p = self->p;
    GsPoint middle = gs_mix(p[1], p[2], t);
    return gs_mix(gs_mix(gs_mix(p[0], p[1], t), middle, t),
                  gs_mix(middle, gs_mix(p[2], p[3], t), t), t);
}

double gs_curve_distance(const GsCurve *self, GsPoint point, double *along)
{
    int pieces = self->straight ? 1 : 12;
    double least = INFINITY;
    GsPoint a = self->p[0];
    for (int k = 0; k < pieces; k++) {
        GsPoint b = gs_curve_at(self, (k + 1.0) / pieces), step = gs_sub(b, a);
        double t = gs_dot(gs_sub(point, a), step) / (gs_dot(step, step) + 1e-9);
        t = CLAMP(t, 0, 1);
        double distance = gs_distance(point, gs_along(a, step, t));
        if (distance < least) {
            least = distance;
            *along = (k + t) / pieces;
        }
        a = b;
    }
    return least;
}

void gs_path_curve(cairo_t *cr, const GsCurve *curve)
{
    const GsPoint *p = curve->p;
    cairo_move_to(cr, p[0].x, p[0].y);
    if (curve->straight)
        cairo_line_to(cr, p[3].x, p[3].y);
    else
        cairo_curve_to(cr, p[1].x, p[1].y, p[2].x, p[2].y, p[3].x, p[3].y);
}

gboolean gs_cut_arrowhead(GsCurve *curve, double length, GsPoint corners[3])
{
    GsPoint tip = curve->p[3];
    if (length < 4 || (curve->straight && gs_distance(curve->p[0], tip) < length))
        return FALSE;
    GsPoint shaft = gs_scale(gs_unit(gs_sub(curve->p[2], tip)), length), side = {shaft.y, -shaft.x};
    corners[0] = tip;
    corners[1] = gs_along(gs_add(tip, shaft), side, 0.4);
    corners[2] = gs_along(gs_add(tip, shaft), side, -0.4);
    curve->p[3] = gs_along(tip, shaft, 0.8);
    return TRUE;
}

void gs_paint_arrowhead(cairo_t *cr, GsCurve *curve, double length)
{
    GsPoint corners[3];
    if (!gs_cut_arrowhead(curve, length, corners))
        return;
    cairo_new_sub_path(cr);
    for (int k = 0; k < 3; k++)
        cairo_line_to(cr, corners[k].x, corners[k].y);
    cairo_fill(cr);
}
