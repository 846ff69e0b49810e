#include "request/export.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/save.h"
#include "compare/view/stage.h"
#include "io/json-text.h"
#include "io/write-json.h"
#include "io/write.h"

/* The most that a drawing is enlarged to fill a page, and a thumbnail. */
#define PAGE_ZOOM 1.5
#define THUMBNAIL_ZOOM 0.6

const char *const gs_export_extensions[] = {"svg", "pdf", "png", "json", "graphml", "gexf",
                                            "gml", "dot", "gv",  "csv",  NULL};

gboolean gs_export_check_path(const char *path, GError **error)
{
    g_autofree char *extension = gs_path_extension(path);
    if (g_strv_contains(gs_export_extensions, extension))
        return TRUE;
    g_autofree char *name = g_filename_display_name(path);
    g_autofree char *known = g_strjoinv(", .", (char **)gs_export_extensions);
    return gs_usage_error(error, _("%s: the name must end in one of .%s"), name, known);
}

static void mark_path(const GsPicture *self, GsProgress *progress)
{
    const GsRequest *request = self->request;
    g_autoptr(GsPath) found = gs_path_find(self->look->graph, request->exploration->filter,
                                           request->path, progress, NULL);
    g_autoptr(GArray) nodes = gs_indices_new();
    g_autoptr(GArray) edges = gs_indices_new();
    gs_path_marks(request->path, found, nodes, edges);
    GsEmphasis emphasis = GS_NO_EMPHASIS;
    emphasis.path_nodes = gs_indices_span(nodes);
    emphasis.path_edges = gs_indices_span(edges);
    gs_scene_emphasize(self->scene, &emphasis);
}

static GsFigure *compose(const GsPicture *self, GsEmphasis emphasis, GsProgress *progress)
{
    const GsRequest *request = self->request;
    g_autoptr(GsText) text = gs_text_new();
    if (self->drawings) {
        GsFrame frame = {request->page, request->stage_camera, gs_theme(request->page.dark),
                         self->look, emphasis};
        g_autoptr(GsStage) stage = gs_stage_new(self->drawings, &request->comparison, &frame, text);
        return g_steal_pointer(&stage->figure);
    }
    if (gs_path_has_ends(request->path))
        mark_path(self, progress);
    double zoom = request->page.size.x > 0 ? PAGE_ZOOM : MAX(request->camera.zoom, 1);
    return gs_page_compose(request->page, request->drawing, self->scene, zoom, text);
}

GBytes *gs_picture_encode(const GsPicture *self, GsEmphasis emphasis, GsImageFormat format,
                          GPtrArray *notes, GsProgress *progress, GError **error)
{
    g_autoptr(GsFigure) figure = compose(self, emphasis, progress);
    /* A view that is fitted to paper is often much reduced. */
    double density = self->scene && self->request->page.size.x > 0 ? 3 : 2;
    return gs_progress_check(progress, error)
               ? gs_figure_encode(figure, format, density, notes, error)
               : NULL;
}

static void write_comparison(GString *out, const GsDrawings *drawings,
                             const GsCompareSettings *settings)
{
    g_string_append(out, "{\"graphs\": [");
    for (guint k = 0; k < settings->n; k++) {
        guint member = settings->order[k];
        if (!drawings->graphs[member])
            continue;
        gs_json_next(out);
        gs_write_json_drawing(out, drawings->graphs[member], NULL);
        g_string_truncate(out, out->len - 1); /* reopens the object */
        gs_json_key(out, "name");
        gs_json_string(out, gs_compare_name(settings, drawings->comparison, member));
        g_string_append_c(out, '}');
    }
    g_string_append(out, "]}");
}

void gs_picture_write_json(GString *out, const GsPicture *self)
{
    if (self->drawings)
        write_comparison(out, self->drawings, &self->request->comparison);
    else
        gs_write_json_drawing(out, self->request->drawing, self->look->attributes);
}

gboolean gs_picture_export(const GsPicture *self, GsEmphasis emphasis, const char *path,
                           GPtrArray *notes, GsProgress *progress, GError **error)
{
    g_autofree char *extension = gs_path_extension(path);
    g_autoptr(GBytes) bytes = NULL;
    GsImageFormat format;
    if (gs_image_format_parse(extension, &format)) {
        bytes = gs_picture_encode(self, emphasis, format, notes, progress, error);
    } else if (self->drawings && g_str_equal(extension, "json")) {
        GString *json = g_string_new(NULL);
        gs_picture_write_json(json, self);
        bytes = g_string_free_to_bytes(g_string_append_c(json, '\n'));
    } else {
        GsWriteJob job = {
            .attributes = self->look->attributes, .notes = notes, .progress = progress};
        job.drawing = self->drawings ? self->drawings->together : self->request->drawing;
        return gs_write_graph(&job, path, error);
    }
    return bytes && gs_progress_check(progress, error) && gs_save_bytes(path, bytes, error);
}

GBytes *gs_picture_thumbnail(const GsPicture *self)
{
    GsPage page = {{GS_THUMBNAIL_WIDTH, GS_THUMBNAIL_HEIGHT}, .margin = 6, .bare = TRUE};
    g_autoptr(GsFigure) figure =
        gs_page_compose(page, self->request->drawing, self->scene, THUMBNAIL_ZOOM, NULL);
    return gs_figure_encode(figure, GS_IMAGE_PNG, 1, NULL, NULL);
}
