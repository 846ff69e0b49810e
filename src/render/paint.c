#include "render/paint.h"

#include "render/annotate.h"
#include "render/boxes.h"
#include "render/groups.h"
#include "render/overlay.h"
#include "render/raster.h"
#include "render/route.h"
#include "render/stroke.h"

/* How much is left of what the pointer does not light up. */
#define DIMMED 0.35
/* The raster cuts lines off along an axis, which would show in wider ones. */
#define THIN 3.0

typedef struct {
    cairo_t *cr;
    const GsScene *scene;
    const GsViewport *viewport;
    const GsTheme *theme;
    GsText *text;
    double detail;
    GsRaster raster;
} Painter;

static double strength(const Painter *self, gboolean lit)
{
    return lit || self->scene->hovered == GS_NONE ? 1 : DIMMED;
}

static gboolean is_emphasized(const GsScene *scene, const GsSceneEdge *edge)
{
    return edge->lit || edge->selected || edge->on_path || scene->nodes[edge->from].selected ||
           scene->nodes[edge->to].selected;
}

static void raster_edge(const Painter *self, GsCurve *curve, double width, double head,
                        GsColour colour, double alpha)
{
    GsPoint corners[3];
    if (gs_cut_arrowhead(curve, head, corners))
        gs_raster_polygon(&self->raster, corners, 3, colour, alpha);
    GsPoint from = curve->p[0];
    for (int k = 1, pieces = curve->straight ? 1 : 12; k <= pieces; k++) {
        GsPoint to = k < pieces ? gs_curve_at(curve, (double)k / pieces) : curve->p[3];
        gs_raster_line(&self->raster, from, to, width, colour, alpha);
        from = to;
    }
}

static void paint_edge(const Painter *self, const GsSceneEdge *edge)
{
    cairo_t *cr = self->cr;
    const GsTheme *theme = self->theme;
    GsCurve curve = gs_edge_curve(self->scene, edge, self->viewport);
    if (!edge->n_points &&
        !gs_box_meets(gs_box_grow(gs_bounds(curve.p, 4), 10), gs_viewport_box(self->viewport)))
        return;

    double width = MAX(edge->width * self->detail, 0.5);
    GsColour colour = edge->coloured ? gs_colour_mix(edge->colour, theme->edge, 0.35) : theme->edge;
    /* Routes cross little, and are what a layered drawing is read by. */
    colour = gs_colour_mix(
        colour, theme->ink,
        0.25 * MIN(self->scene->nodes[edge->from].boxed, self->scene->nodes[edge->to].boxed));
    if (is_emphasized(self->scene, edge)) {
        colour = edge->on_path && !edge->selected ? theme->path : theme->accent;
        width += edge->selected || edge->on_path ? 2 : 0.4;
    }
    /* Dimming towards the paper, not by alpha, keeps lines on top of each other from darkening. */
    colour = gs_colour_mix(theme->paper, colour, strength(self, edge->lit));
    /* Between boxes, heads scale as those do, or they would outgrow the gaps. */
    double scale = edge->n_points ? MIN(self->viewport->camera.zoom, self->detail) : self->detail;
    double head = edge->arrow ? 7 * scale + 1.2 * width : 0;
    if (self->raster.pixels && !edge->n_points && width <= THIN && edge->from != edge->to) {
        raster_edge(self, &curve, width, head, colour, edge->alpha);
        return;
    }
    gs_set_colour(cr, colour, edge->alpha);
    cairo_set_line_width(cr, width);
    if (edge->n_points) {
        gs_paint_route(cr, gs_scene_route(self->scene, edge), self->viewport, head);
        return;
    }
    gs_paint_arrowhead(cr, &curve, head);
    gs_path_curve(cr, &curve);
    cairo_stroke(cr);
}

static void paint_pin(const Painter *self, GsPoint centre, double radius, double alpha)
{
    GsPoint head = gs_along(centre, (GsPoint){-0.6, -0.8}, radius + 6);
    gs_set_colour(self->cr, self->theme->ink, alpha);
    cairo_set_line_width(self->cr, 1.5);
    cairo_move_to(self->cr, centre.x, centre.y);
    cairo_line_to(self->cr, head.x, head.y);
    cairo_stroke(self->cr);
    cairo_arc(self->cr, head.x, head.y, 3.2, 0, 2 * G_PI);
    cairo_fill(self->cr);
}

static void paint_node(const Painter *self, const GsSceneNode *node)
{
    cairo_t *cr = self->cr;
    const GsTheme *theme = self->theme;
    GsPoint centre = gs_to_screen(self->viewport, node->at);
    double radius = gs_node_radius(node, self->viewport->camera.zoom);
    if (!gs_box_has(gs_box_grow(gs_viewport_box(self->viewport), 2 * radius + 10), centre))
        return;

    double alpha = node->alpha * strength(self, node->lit);
    if (node->selected || node->on_path) {
        gs_path_shape(cr, node->mark.shape, centre, radius + 3.5);
        gs_set_colour(cr, theme->paper, node->alpha);
        cairo_fill_preserve(cr);
        gs_set_colour(cr, node->selected ? theme->accent : theme->path, alpha);
        cairo_set_line_width(cr, 2.2);
        cairo_stroke(cr);
    }
    if (self->raster.pixels)
        gs_raster_mark(&self->raster, theme, node->mark, centre, radius, alpha);
    else
        gs_paint_mark(cr, theme, node->mark, centre, radius, alpha);
    if (node->visited && radius >= 3) {
        cairo_arc(cr, centre.x, centre.y, 0.42 * radius, 0, 2 * G_PI);
        gs_set_colour(cr, theme->paper, node->alpha);
        cairo_fill(cr);
    }
    if (node->pinned)
        paint_pin(self, centre, radius, alpha);
}

static void paint_box(const Painter *self, guint32 place)
{
    const GsSceneNode *node = &self->scene->nodes[place];
    gs_paint_box(self->cr, self->scene, place, self->viewport, self->theme, self->text,
                 strength(self, node->lit));
    if (node->pinned)
        paint_pin(self,
                  gs_along(gs_to_screen(self->viewport, node->at),
                           gs_node_half(node, self->viewport->camera.zoom), -1),
                  0, node->alpha);
}

static void paint_plate(const Painter *self, GsBox box, GsColour plate, double opacity, GsFont font,
                        const char *words, GsColour ink, double alpha)
{
    double radius = font == GS_FONT_BADGE ? (box.y1 - box.y0) / 2 : 3;
    GsPoint corner = gs_along(gs_box_centre(box), gs_text_measure(self->text, font, words), -0.5);
    if (self->raster.pixels) {
        gs_raster_rounded(&self->raster, box, radius, plate, opacity * alpha);
        gs_raster_image(&self->raster,
                        gs_text_image(self->text, font, words, ink, self->raster.scale),
                        gs_along(corner, (GsPoint){1, 1}, -GS_TEXT_BLEED), alpha);
        return;
    }
    gs_path_rounded(self->cr, box, radius);
    gs_set_colour(self->cr, plate, opacity * alpha);
    cairo_fill(self->cr);
    gs_text_show(self->text, self->cr, font, words, corner, ink, alpha);
}

static void paint_badges(const Painter *self, guint32 place)
{
    const GsSceneNode *node = &self->scene->nodes[place];
    const GsTheme *theme = self->theme;
    GsPoint centre = gs_to_screen(self->viewport, node->at);
    gboolean hovered = place == self->scene->hovered;
    GsColour plate = hovered ? theme->accent : theme->badge,
             ink = hovered ? theme->paper : theme->badge_ink;
    double alpha = node->alpha * strength(self, node->lit);
    char buffer[GS_NUMBER_SIZE];
    if (!gs_box_is_empty(node->less_badge))
        paint_plate(self, gs_box_move(node->less_badge, centre), plate, 1, GS_FONT_BADGE, "−", ink,
                    alpha);
    if (!gs_box_is_empty(node->more_badge))
        paint_plate(self, gs_box_move(node->more_badge, centre), plate, 1, GS_FONT_BADGE,
                    gs_badge_text(node, buffer), ink, alpha);
}

static void paint_label(const Painter *self, guint32 place)
{
    const GsSceneNode *node = &self->scene->nodes[place];
    if (gs_box_is_empty(node->label))
        return;
    char buffer[GS_NUMBER_SIZE];
    const char *label = gs_look_label(self->scene->look, self->scene->ids[place], buffer);
    /* Squaring keeps labels faint while their nodes still travel through each other. */
    double alpha = node->alpha * node->alpha * strength(self, node->lit);
    if (label)
        paint_plate(self, gs_box_move(node->label, gs_to_screen(self->viewport, node->at)),
                    self->theme->paper, 0.75, gs_label_font(self->scene, place), label,
                    self->theme->ink, alpha);
}

/* `places` may be NULL, for the first `n`. */
static void paint_nodes(const Painter *self, const guint32 *places, guint32 n)
{
    for (guint32 k = 0; self->text && k < n; k++)
        paint_badges(self, places ? places[k] : k);
    for (guint32 k = 0; k < n; k++) {
        guint32 place = places ? places[k] : k;
        if (self->scene->nodes[place].boxed > 0)
            paint_box(self, place);
        else
            paint_node(self, &self->scene->nodes[place]);
    }
    if (self->text)
        gs_paint_group_labels(self->cr, self->scene, self->viewport, self->theme, self->text);
    for (guint32 k = 0; self->text && k < n; k++)
        paint_label(self, places ? places[k] : k);
}

static Painter painter_for(cairo_t *cr, const GsScene *scene, const GsViewport *viewport,
                           const GsTheme *theme, GsText *text)
{
    double detail = gs_detail_scale(viewport->camera.zoom);
    return (Painter){cr, scene, viewport, theme, text, detail, gs_raster_for(cr)};
}

void gs_paint_nodes(cairo_t *cr, const GsScene *scene, GsSpan places, const GsViewport *viewport,
                    const GsTheme *theme, GsText *text)
{
    Painter self = painter_for(cr, scene, viewport, theme, text);
    cairo_save(cr);
    paint_nodes(&self, places.at, places.n);
    cairo_restore(cr);
}

void gs_paint(cairo_t *cr, const GsScene *scene, const GsViewport *viewport, const GsTheme *theme,
              GsText *text)
{
    Painter self = painter_for(cr, scene, viewport, theme, text);
    cairo_save(cr);
    if (scene->look->style.patches && scene->look->atlas)
        gs_paint_patches(cr, scene, viewport, theme);
    gs_paint_groups(cr, scene, viewport, theme);
    gs_paint_anchors(cr, scene, viewport, theme);
    for (gboolean on_top = FALSE; on_top <= TRUE; on_top++)
        for (guint32 k = 0; k < scene->n_edges; k++)
            if (is_emphasized(scene, &scene->edges[k]) == on_top)
                paint_edge(&self, &scene->edges[k]);
    paint_nodes(&self, NULL, scene->n);
    cairo_restore(cr);
}
