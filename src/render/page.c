#include "render/page.h"

#include "arrange/arrangement.h"
#include "base/error.h"
#include "base/i18n.h"
#include "render/annotate.h"
#include "render/legend-paint.h"

#include <string.h>

#define MARGIN 20.0
/* Labels are placed with this much room round the nodes; the page is then cut to what they use. */
#define LABEL_ROOM 450.0
#define LONGEST_SIDE 8000.0

static GsPoint find_paper(const char *text)
{
    static const struct {
        const char *name;
        GsPoint size;
    } papers[] = {{"a3", {841.89, 1190.55}},
                  {"a4", {595.28, 841.89}},
                  {"a5", {419.53, 595.28}},
                  {"letter", {612, 792}}};

    for (gsize i = 0; i < G_N_ELEMENTS(papers); i++) {
        if (!g_str_has_prefix(text, papers[i].name))
            continue;
        const char *rest = text + strlen(papers[i].name);
        if (!*rest)
            return papers[i].size;
        if (g_str_equal(rest, "-landscape"))
            return (GsPoint){papers[i].size.y, papers[i].size.x};
    }
    return (GsPoint){0, 0};
}

gboolean gs_parse_shape(const char *text, double *aspect, GsPoint *paper, GError **error)
{
    g_autofree char *lower = g_strstrip(g_ascii_strdown(text, -1));
    g_auto(GStrv) sides = g_strsplit(lower, ":", -1);
    GsPoint page = find_paper(lower), shape = page;
    gboolean free_shape = g_str_equal(lower, "free");
    gboolean read =
        page.x > 0 || (g_strv_length(sides) == 2 && gs_parse_real(g_strstrip(sides[0]), &shape.x) &&
                       gs_parse_real(g_strstrip(sides[1]), &shape.y));
    if (!free_shape && !(read && shape.y > 0 && gs_is_aspect(shape.x / shape.y)))
        return gs_usage_error(
            error,
            _("“%s” is not a shape: give W:H from 1:100 to 100:1, a paper such as A4, "
              "A4-landscape or letter, or free"),
            text);
    *aspect = free_shape ? 0 : shape.x / shape.y;
    *paper = page;
    return TRUE;
}

/* Annotates the scene, and returns the viewport that just holds it. */
static GsViewport cut_page(const GsDrawing *drawing, GsScene *scene, GsBox box, double zoom,
                           double margin, GsText *text)
{
    zoom = MIN(zoom, LONGEST_SIDE / MAX(MAX(box.x1 - box.x0, box.y1 - box.y0), 1));
    GsViewport wide = {{gs_box_centre(box), zoom},
                       (box.x1 - box.x0) * zoom + 2 * LABEL_ROOM,
                       (box.y1 - box.y0) * zoom + 2 * LABEL_ROOM};
    gs_annotate(scene, &wide, text, NULL);

    GsBox used = gs_box_around(gs_to_screen(&wide, wide.camera.centre), 40, 40);
    for (guint32 i = 0; i < scene->n; i++) {
        const GsSceneNode *node = &scene->nodes[i];
        GsBox parts = gs_box_union(gs_box_union(node->label, node->more_badge),
                                   gs_box_around((GsPoint){0, 0}, GS_NODE_MAX, GS_NODE_MAX));
        used = gs_box_union(used, gs_box_move(parts, gs_to_screen(&wide, node->at)));
    }
    if (drawing->boxed || drawing->groups) {
        GsPoint half = {(box.x1 - box.x0) * zoom / 2, (box.y1 - box.y0) * zoom / 2};
        used = gs_box_union(used,
                            gs_box_around(gs_to_screen(&wide, wide.camera.centre), half.x, half.y));
    }
    for (guint r = 0; r < scene->groups->len; r++) {
        const GsSceneGroup *group = &g_array_index(scene->groups, GsSceneGroup, r);
        used = gs_box_union(
            used, gs_box_move(group->label, gs_to_screen(&wide, scene->nodes[group->top].at)));
    }
    return (GsViewport){{gs_to_drawing(&wide, gs_box_centre(used)), zoom},
                        ceil(used.x1 - used.x0 + 2 * margin),
                        ceil(used.y1 - used.y0 + 2 * margin)};
}

/* The size of a box stands for nothing. */
static GArray *legend_of(const GsDrawing *drawing, const GsLook *look)
{
    GsLook shown = *look;
    if (drawing->boxed && !memchr(drawing->boxed, 0, drawing->n)) {
        shown.style.size = (GsChannel){GS_BY_NONE, NULL};
        shown.size = (GsScale){0};
    }
    return gs_legend_new(&shown, gs_drawing_nodes(drawing));
}

GsFigure *gs_page_compose(GsPage page, const GsDrawing *drawing, GsScene *scene, double zoom,
                          GsText *text)
{
    GsFigure *figure = gs_figure_new(page.size, gs_theme(page.dark));
    figure->wordless = !text;
    figure->legend = page.bare ? gs_legend_new_empty() : legend_of(drawing, scene->look);
    GsPoint legend = gs_paint_legend(NULL, NULL, text, figure->legend, (GsPoint){0, 0});
    double margin = page.margin > 0 ? page.margin : MARGIN;
    double beside = figure->legend->len ? legend.x + margin : 0;
    GsBox box = drawing->n ? gs_drawing_bounds(drawing) : (GsBox){0, 0, 0, 0};

    GsViewport viewport;
    if (page.size.x > 0) {
        GsPoint room = {MAX(page.size.x - beside, page.size.x / 2), page.size.y};
        double fit = MIN((room.x - 2 * margin) / MAX(box.x1 - box.x0, 1),
                         (room.y - 2 * margin) / MAX(box.y1 - box.y0, 1));
        viewport = (GsViewport){{gs_box_centre(box), MIN(fit, zoom)}, room.x, room.y};
        if (text)
            gs_annotate(scene, &viewport, text, NULL);
    } else {
        viewport = cut_page(drawing, scene, box, zoom, margin, text);
        figure->size =
            (GsPoint){viewport.width + beside, MAX(viewport.height, ceil(legend.y) + 2 * margin)};
    }
    figure->legend_box = (GsBox){viewport.width, margin, figure->size.x, figure->size.y};
    gs_figure_add_pane(figure, (GsPane){scene, viewport, GS_BOX_EMPTY});
    return figure;
}
