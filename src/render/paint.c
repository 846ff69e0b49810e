#include "render/paint.h"

#include "render/annotate.h"
#include "render/boxes.h"
#include "render/groups.h"
#include "render/overlay.h"
#include "render/raster.h"
#include "render/route.h"
#include "render/series.h"

/* How much is left of what the pointer does not light up. */
#define DIMMED 0.35
/* The raster cuts lines off along an axis, which would show in wider ones. */
#define THIN 3.0
/* Among more edges than this, dashes and shading would be slow, and could not be made out. */
#define PLAIN_LIMIT 6000
#define SHORTEST_DASHED 8.0

typedef struct {
    cairo_t *cr;
    const GsScene *scene;
    const GsViewport *viewport;
    const GsTheme *theme;
    GsText *text;
    double detail;
    GsBox sight; /* the part of the viewport that is not clipped away */
    GsRaster raster;
} Painter;

static double strength(const Painter *self, gboolean lit)
{
    return lit || !self->scene->finish.dimmed ? 1 : DIMMED;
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

/* A darker rim, with a lighter core. */
static void stroke_pipe(cairo_t *cr, GsColour colour, double width, double alpha)
{
    gs_set_colour(cr, gs_colour_mix(colour, 0, 0.2), alpha);
    cairo_set_line_width(cr, width + 0.9);
    cairo_stroke_preserve(cr);
    gs_set_colour(cr, gs_colour_mix(colour, 0xffffff, 0.45), alpha);
    cairo_set_line_width(cr, 0.45 * width);
    cairo_stroke(cr);
}

static GsColour colour_of(const Painter *self, const GsSceneEdge *edge, gboolean emphasized)
{
    const GsTheme *theme = self->theme;
    const GsSceneNode *nodes = self->scene->nodes;
    if (self->scene->finish.own_colours)
        return edge->colour;
    if (emphasized)
        return edge->on_path && !edge->selected ? theme->path : theme->accent;
    GsColour colour = edge->coloured ? gs_colour_mix(edge->colour, theme->edge, 0.35) : theme->edge;
    /* Routes cross little, and are what a layered drawing is read by. */
    return gs_colour_mix(colour, theme->ink,
                         0.25 * MIN(nodes[edge->from].boxed, nodes[edge->to].boxed));
}

static void paint_edge(const Painter *self, const GsSceneEdge *edge, gboolean emphasized)
{
    cairo_t *cr = self->cr;
    GsFinish finish = self->scene->finish;
    GsCurve curve = gs_edge_curve(self->scene, edge, self->viewport);
    if (!edge->n_points && !gs_box_meets(gs_box_grow(gs_bounds(curve.p, 4), 10), self->sight))
        return;

    double width = MAX(edge->width * self->detail, 0.5);
    width += edge->selected || edge->on_path ? 2 : emphasized ? 0.4 : 0;
    double alpha = emphasized && finish.own_colours && !edge->leaving ? 1 : edge->alpha;
    /* Dimming towards the paper, not by alpha, keeps lines on top of each other from darkening. */
    GsColour colour = gs_colour_mix(self->theme->paper, colour_of(self, edge, emphasized),
                                    strength(self, edge->lit));
    /* Between boxes, heads scale as those do, or they would outgrow the gaps. */
    double scale = edge->n_points ? MIN(self->viewport->camera.zoom, self->detail) : self->detail;
    double head = edge->arrow ? 7 * scale * finish.heads + 1.2 * width : 0;
    gboolean fine = emphasized || self->scene->n_edges <= PLAIN_LIMIT;
    gboolean dashed =
        fine && edge->dashes && gs_distance(curve.p[0], curve.p[3]) >= SHORTEST_DASHED;
    gboolean piped = fine && finish.shaded && width > 1.2;
    if (self->raster.pixels && !edge->n_points && width <= THIN && edge->from != edge->to &&
        !dashed && !piped) {
        raster_edge(self, &curve, width, head, colour, alpha);
        return;
    }

    gs_set_colour(cr, colour, alpha);
    cairo_set_line_width(cr, width);
    if (edge->n_points) {
        gs_paint_route(cr, gs_scene_route(self->scene, edge), self->viewport, head);
        return;
    }
    gs_paint_arrowhead(cr, &curve, head);
    gs_path_curve(cr, &curve);
    gs_set_series_dash(cr, dashed ? edge->dashes - 1 : GS_NONE, width);
    if (piped)
        stroke_pipe(cr, colour, width, alpha * strength(self, edge->lit));
    else
        cairo_stroke(cr);
    cairo_set_dash(cr, NULL, 0, 0);
}

/* First the plain ones, then the raised ones, and those that are singled out on top. */
static void paint_edges(const Painter *self)
{
    const GsScene *scene = self->scene;
    for (int pass = 0, top = 0; pass <= top; pass++) {
        for (guint32 k = 0; k < scene->n_edges; k++) {
            int level = is_emphasized(scene, &scene->edges[k]) ? 2 : scene->edges[k].raised;
            top = MAX(top, level);
            if (level == pass)
                paint_edge(self, &scene->edges[k], level == 2);
        }
    }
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
    if (!gs_box_has(gs_box_grow(self->sight, 2 * radius + 10), centre))
        return;

    double alpha = node->alpha * strength(self, node->lit);
    if (node->selected || node->on_path) {
        gs_path_shape(cr, node->slices ? GS_SHAPE_CIRCLE : node->mark.shape, centre, radius + 3.5);
        gs_fill_outlined(cr, theme->paper, node->alpha,
                         node->selected ? theme->accent : theme->path, alpha, 2.2);
    }
    if (node->slices)
        gs_paint_pie(cr, theme, node->slices, centre, radius, alpha);
    else if (self->scene->finish.shaded && radius >= 2.5)
        gs_paint_ball(cr, node->mark, centre, radius, alpha);
    else if (self->raster.pixels)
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
}

static void paint_labels(const Painter *self, const guint32 *places, guint32 n)
{
    if (!self->text)
        return;
    gs_paint_group_labels(self->cr, self->scene, self->viewport, self->theme, self->text);
    for (guint32 k = 0; k < n; k++)
        paint_label(self, places ? places[k] : k);
}

static Painter painter_for(cairo_t *cr, const GsScene *scene, const GsViewport *viewport,
                           const GsTheme *theme, GsText *text)
{
    double detail = gs_detail_scale(viewport->camera.zoom);
    GsBox clip;
    cairo_clip_extents(cr, &clip.x0, &clip.y0, &clip.x1, &clip.y1);
    GsBox sight = {MAX(clip.x0, 0), MAX(clip.y0, 0), MIN(clip.x1, viewport->width),
                   MIN(clip.y1, viewport->height)};
    return (Painter){cr, scene, viewport, theme, text, detail, sight, gs_raster_for(cr)};
}

void gs_paint_nodes(cairo_t *cr, const GsScene *scene, GsSpan places, const GsViewport *viewport,
                    const GsTheme *theme, GsText *text)
{
    Painter self = painter_for(cr, scene, viewport, theme, text);
    cairo_save(cr);
    paint_nodes(&self, places.at, places.n);
    paint_labels(&self, places.at, places.n);
    cairo_restore(cr);
}

void gs_paint_layers(cairo_t *cr, const GsScene *scene, GsLayers layers, const GsViewport *viewport,
                     const GsTheme *theme, GsText *text)
{
    Painter self = painter_for(cr, scene, viewport, theme, text);
    cairo_save(cr);
    if (layers & GS_LAYER_GRAPH) {
        if (scene->look && scene->look->style.patches && scene->look->atlas)
            gs_paint_patches(cr, scene, viewport, theme);
        gs_paint_groups(cr, scene, viewport, theme);
        gs_paint_anchors(cr, scene, viewport, theme);
        paint_edges(&self);
        paint_nodes(&self, scene->order ? gs_indices_span(scene->order).at : NULL, scene->n);
    }
    if (layers & GS_LAYER_LABELS)
        paint_labels(&self, NULL, scene->n);
    cairo_restore(cr);
}
