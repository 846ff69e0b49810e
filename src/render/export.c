#include "render/export.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/save.h"
#include "io/write.h"
#include "render/annotate.h"
#include "render/legend.h"
#include "render/paint.h"

#include <string.h>

#define MARGIN 20.0
/* Labels are placed with this much room round the nodes; the page is then cut to what they use. */
#define LABEL_ROOM 450.0
#define LONGEST_SIDE 8000.0
/* The most that a drawing is enlarged to fill a page. */
#define PAGE_ZOOM 1.5

const char *const gs_export_extensions[] = {"svg", "pdf", "png", "json", "graphml", "gexf",
                                            "gml", "dot", "gv",  "csv",  NULL};

typedef struct {
    const GsScene *scene;
    GsViewport viewport;
    const GArray *legend;
} Sheet;

gboolean gs_export_check_path(const char *path, GError **error)
{
    g_autofree char *extension = gs_path_extension(path);
    if (g_strv_contains(gs_export_extensions, extension))
        return TRUE;
    g_autofree char *name = g_filename_display_name(path);
    g_autofree char *known = g_strjoinv(", .", (char **)gs_export_extensions);
    return gs_usage_error(error, _("%s: the name must end in one of .%s"), name, known);
}

/* Annotates the scene, and returns the viewport that just holds it. */
static GsViewport frame(const GsDrawing *drawing, GsScene *scene, GsText *text)
{
    GsBox box = drawing->n ? gs_drawing_bounds(drawing) : (GsBox){0, 0, 0, 0};
    double zoom = MIN(1, LONGEST_SIDE / MAX(MAX(box.x1 - box.x0, box.y1 - box.y0), 1));
    GsViewport wide = {{gs_box_centre(box), zoom},
                       (box.x1 - box.x0) * zoom + 2 * LABEL_ROOM,
                       (box.y1 - box.y0) * zoom + 2 * LABEL_ROOM};
    gs_annotate(scene, &wide, text);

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
                        ceil(used.x1 - used.x0 + 2 * MARGIN),
                        ceil(used.y1 - used.y0 + 2 * MARGIN)};
}

/* The same on a page of a given size, of which `beside` is kept for the legend. */
static GsViewport fit_page(const GsDrawing *drawing, GsScene *scene, GsText *text, double beside)
{
    GsBox box = drawing->n ? gs_drawing_bounds(drawing) : (GsBox){0, 0, 0, 0};
    GsPoint room = {MAX(drawing->page.x - beside, drawing->page.x / 2), drawing->page.y};
    double zoom = MIN((room.x - 2 * MARGIN) / MAX(box.x1 - box.x0, 1),
                      (room.y - 2 * MARGIN) / MAX(box.y1 - box.y0, 1));
    GsViewport viewport = {{gs_box_centre(box), MIN(zoom, PAGE_ZOOM)}, room.x, room.y};
    gs_annotate(scene, &viewport, text);
    return viewport;
}

static void paint_sheet(cairo_t *cr, GsText *text, gconstpointer data)
{
    const Sheet *sheet = data;
    gs_paint(cr, sheet->scene, &sheet->viewport, gs_theme(FALSE), text);
    gs_paint_legend(cr, gs_theme(FALSE), text, sheet->legend,
                    (GsPoint){sheet->viewport.width, MARGIN});
}

/* The size of a box stands for nothing. */
static GArray *legend_of(const GsDrawing *drawing, const GsLook *look)
{
    GsLook shown = *look;
    if (drawing->boxed && !memchr(drawing->boxed, 0, drawing->n)) {
        shown.style.size = (GsChannel){GS_BY_NONE, NULL};
        shown.size = (GsScale){.by = GS_BY_NONE};
    }
    return gs_legend_new(&shown, gs_drawing_nodes(drawing));
}

GBytes *gs_view_picture(const GsDrawing *drawing, GsScene *scene, GsPictureFormat format,
                        GPtrArray *notes, GError **error)
{
    g_autoptr(GsText) text = gs_text_new();
    g_autoptr(GArray) legend = legend_of(drawing, scene->look);
    GsPoint beside = gs_paint_legend(NULL, NULL, text, legend, (GsPoint){0, 0});
    gboolean paged = drawing->page.x > 0;
    Sheet sheet = {scene,
                   paged ? fit_page(drawing, scene, text, legend->len ? beside.x + MARGIN : 0)
                         : frame(drawing, scene, text),
                   legend};
    GsPoint size = {sheet.viewport.width + (legend->len ? beside.x + MARGIN : 0),
                    MAX(sheet.viewport.height, ceil(beside.y) + 2 * MARGIN)};
    return gs_picture_new(&(GsPage){paged ? drawing->page : size, paged ? 3 : 2,
                                    gs_theme(FALSE)->paper, paint_sheet, &sheet, notes},
                          format, error);
}

gboolean gs_export_view(const GsDrawing *drawing, GsScene *scene, const char *path,
                        GPtrArray *notes, GsProgress *progress, GError **error)
{
    if (!gs_export_check_path(path, error))
        return FALSE;
    g_autofree char *extension = gs_path_extension(path);
    GsPictureFormat format;
    if (!gs_picture_format_parse(extension, &format))
        return gs_write_graph(
            &(GsWriteJob){.drawing = drawing, .notes = notes, .progress = progress}, path, error);
    g_autoptr(GBytes) bytes = gs_view_picture(drawing, scene, format, notes, error);
    return bytes && gs_progress_check(progress, error) && gs_save_bytes(path, bytes, error);
}
