#include "render/boxes.h"

#include "base/i18n.h"

#define PADDING 8.0
#define HEIGHT 24.0
#define NARROWEST 32.0
#define CORNER 5.0

GsPoint *gs_measure_boxes(const GsLook *look, GsSpan nodes, GsProgress *progress)
{
    g_autoptr(GsText) text = gs_text_new();
    GsPoint *sizes = g_new0(GsPoint, (gsize)nodes.n + 1);
    gs_progress_stage(progress, _("Measuring labels"));
    for (guint32 i = 0; i < nodes.n && !gs_progress_cancelled(progress); i++) {
        char buffer[GS_NUMBER_SIZE];
        const char *label = gs_look_label(look, nodes.at[i], buffer);
        GsPoint size = label ? gs_text_measure(text, GS_FONT_LABEL, label) : (GsPoint){0, 0};
        sizes[i] = (GsPoint){MAX(size.x + 2 * PADDING, NARROWEST), MAX(size.y + 4, HEIGHT)};
        gs_progress_set(progress, (double)i / nodes.n);
    }
    return sizes;
}

/* A label that has changed since its box was measured shrinks to fit. */
static void paint_words(cairo_t *cr, GsText *text, const char *label, GsBox box, double zoom,
                        GsColour ink, double alpha)
{
    GsPoint size = gs_text_measure(text, GS_FONT_LABEL, label);
    double scale = MIN(zoom, (box.x1 - box.x0 - 4 * zoom) / MAX(size.x, 1));
    /* On a vector page, small text can still be enlarged by its reader. */
    cairo_surface_type_t type = cairo_surface_get_type(cairo_get_target(cr));
    gboolean vector = type == CAIRO_SURFACE_TYPE_PDF || type == CAIRO_SURFACE_TYPE_SVG;
    if (scale >= (vector ? 0.01 : GS_BOX_TEXT_ZOOM))
        gs_text_show_scaled(text, cr, GS_FONT_LABEL, label, gs_box_centre(box), scale, ink, alpha);
}

void gs_paint_box(cairo_t *cr, const GsScene *scene, guint32 place, const GsViewport *viewport,
                  const GsTheme *theme, GsText *text, double strength)
{
    const GsSceneNode *node = &scene->nodes[place];
    double zoom = viewport->camera.zoom, alpha = node->alpha * strength;
    GsPoint half = gs_node_half(node, zoom);
    GsBox box = gs_box_around(gs_to_screen(viewport, node->at), half.x, half.y);
    if (!gs_box_meets(gs_box_grow(box, 10), gs_viewport_box(viewport)))
        return;

    double round = MIN(half.x, half.y);
    double corner = MIN(round, round * (1 - node->boxed) + CORNER * zoom * node->boxed);
    if (node->selected || node->on_path) {
        gs_path_rounded(cr, gs_box_grow(box, 3), corner + 3);
        gs_set_colour(cr, node->selected ? theme->accent : theme->path, alpha);
        cairo_set_line_width(cr, 2.2);
        cairo_stroke(cr);
    }
    /* A node that was visited is paler, as a dot is hollow. */
    double tint = 1 - node->boxed * (node->visited ? 0.95 : 0.8);
    gs_path_rounded(cr, box, corner);
    gs_fill_outlined(cr, gs_colour_mix(theme->paper, node->mark.colour, tint * strength),
                     node->alpha, gs_colour_mix(node->mark.colour, theme->ink, 0.2), alpha,
                     MIN(1.1 * zoom + 0.1, 1.6));
    if (node->mark.shape != GS_SHAPE_CIRCLE)
        gs_paint_mark(cr, theme, node->mark, (GsPoint){box.x0, gs_box_centre(box).y}, 3.5 * zoom,
                      alpha * node->boxed);

    char buffer[GS_NUMBER_SIZE];
    const char *label = gs_look_label(scene->look, scene->ids[place], buffer);
    if (text && label)
        paint_words(cr, text, label, box, zoom, theme->ink, alpha * node->boxed * node->boxed);
}
