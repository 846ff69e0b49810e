#include "render/overview.h"

#include "render/figure.h"
#include "render/paint.h"

/* The longer side of the backdrop, in pixels. */
#define SIDE 520
/* With more links than this, the nodes alone give the shape, and of those an even sample. */
#define MOST_LINKS 20000
#define MOST_NODES 40000
#define MOST_MARKS 1500
#define MARGIN 12

struct GsOverview {
    guint32 n;
    GsPoint *at; /* in the backdrop's pixels */
    GsBoxTree *tree;
    cairo_surface_t *backdrop; /* the whole graph, painted once; alpha only, for both themes */
};

static void add_dot(GsScene *scene, GsPoint at, double radius, GsMark mark)
{
    scene->ids[scene->n] = scene->n;
    scene->nodes[scene->n++] = (GsSceneNode){at, at, radius, .mark = mark, GS_PLAIN_NODE};
}

static GsScene *scene_of_all(const GsOverview *self, const GsLists *links)
{
    guint32 step = self->n / MOST_NODES + 1, ends = links->first[links->n];
    gboolean linked = step == 1 && ends / 2 <= MOST_LINKS;
    GsScene *scene = gs_scene_new_empty(NULL, self->n / step + 1, linked ? ends / 2 : 0);
    for (guint32 v = 0; v < self->n; v += step) {
        /* Not the first of each run, or the rows of a mesh would show as stripes. */
        guint32 node = v + (v * 0x9e3779b1U >> 8) % MIN(step, self->n - v);
        add_dot(scene, self->at[node], self->n < 300 ? 2.8 : 1.5, (GsMark){0, GS_SHAPE_CIRCLE});
        scene->nodes[scene->n - 1].alpha = self->n < 300 ? 1 : 0.35;
    }
    double alpha = CLAMP(14 / sqrt(ends + 1.0), 0.08, 0.6);
    for (guint32 v = 0; linked && v < links->n; v++)
        for (guint32 k = links->first[v]; k < links->first[v + 1] && links->items[k] < v; k++)
            scene->edges[scene->n_edges++] =
                (GsSceneEdge){.from = v, .to = links->items[k], .width = 1.2, .alpha = alpha};
    return scene;
}

static GsBox point_box(gconstpointer at, guint32 node)
{
    return gs_box_around(((const GsPoint *)at)[node], 0, 0);
}

GsOverview *gs_overview_new(const GsAtlas *atlas, GsProgress *progress)
{
    g_autoptr(GsOverview) self = g_new0(GsOverview, 1);
    self->n = atlas->graph->n_nodes;
    self->at = g_new0(GsPoint, (gsize)self->n + 1);
    for (guint32 v = 0; v < self->n; v++) {
        if (v % 4096 == 0 && gs_progress_cancelled(progress))
            return NULL;
        self->at[v] = gs_atlas_home(atlas, v);
    }
    GsBox box = gs_box_grow(gs_bounds(self->at, MAX(self->n, 1)), 0.5);
    double scale = SIDE / MAX(box.x1 - box.x0, box.y1 - box.y0);
    for (guint32 v = 0; v < self->n; v++)
        self->at[v] =
            gs_along((GsPoint){4, 4}, gs_sub(self->at[v], (GsPoint){box.x0, box.y0}), scale);
    self->tree = gs_box_tree_new(self->n, point_box, self->at);

    GsViewport viewport = gs_pixel_viewport(
        (GsBox){0, 0, floor((box.x1 - box.x0) * scale) + 9, floor((box.y1 - box.y0) * scale) + 9});
    g_autoptr(GsScene) scene = scene_of_all(self, &atlas->graph->links);
    self->backdrop =
        cairo_image_surface_create(CAIRO_FORMAT_A8, (int)viewport.width, (int)viewport.height);
    cairo_t *cr = cairo_create(self->backdrop);
    gs_paint(cr, scene, &viewport, gs_theme(FALSE), NULL);
    cairo_destroy(cr);
    return g_steal_pointer(&self);
}

void gs_overview_free(GsOverview *self)
{
    g_free(self->at);
    g_clear_pointer(&self->tree, gs_box_tree_free);
    g_clear_pointer(&self->backdrop, cairo_surface_destroy);
    g_free(self);
}

static GsViewport viewport_of(const GsOverview *self, GsPoint size)
{
    double width = cairo_image_surface_get_width(self->backdrop);
    double height = cairo_image_surface_get_height(self->backdrop);
    double zoom = MIN((size.x - 2 * MARGIN) / width, (size.y - 2 * MARGIN) / height);
    return (GsViewport){{{width / 2, height / 2}, MAX(zoom, 0.01)}, size.x, size.y};
}

GsPoint gs_overview_locate(const GsOverview *self, GsPoint size, guint32 node)
{
    GsViewport viewport = viewport_of(self, size);
    return gs_to_screen(&viewport, self->at[node]);
}

guint32 gs_overview_pick(const GsOverview *self, GsPoint size, GsPoint pixel)
{
    GsViewport viewport = viewport_of(self, size);
    GsPoint point = gs_to_drawing(&viewport, pixel);
    for (guint64 reach = 1; self->n; reach *= 2) {
        g_autoptr(GArray) near =
            gs_box_tree_find(self->tree, gs_box_around(point, (double)reach, (double)reach));
        g_autofree GsPoint *at = gs_gather(self->at, gs_indices_span(near));
        guint32 nearest = gs_nearest(at, near->len, point);
        if (nearest != GS_NONE && gs_distance(at[nearest], point) <= (double)reach)
            return gs_indices_get(near, nearest);
    }
    return GS_NONE;
}

/* The view in its outline, and a ring for each visited node. */
static GsScene *scene_of_marks(const GsOverview *self, GsPoint size, const GsTheme *theme,
                               const GsOverviewMarks *marks)
{
    GsScene *scene = gs_scene_new_empty(NULL, 2 * MOST_MARKS, 0);
    for (guint32 k = 0; k < marks->view.n; k += marks->view.n / MOST_MARKS + 1)
        add_dot(scene, gs_overview_locate(self, size, marks->view.at[k]), 1.5,
                (GsMark){theme->accent, GS_SHAPE_SQUARE});
    GsSceneGroup outline = {
        .margin = 5, .alpha = 1, .colour = theme->accent, .label = GS_BOX_EMPTY};
    if (scene->n)
        gs_scene_add_group(scene, &outline, (GsSpan){scene->ids, scene->n});
    for (guint32 k = 0; k < marks->visited.n; k += marks->visited.n / MOST_MARKS + 1) {
        add_dot(scene, gs_overview_locate(self, size, marks->visited.at[k]), 3,
                (GsMark){theme->path, GS_SHAPE_CIRCLE});
        scene->nodes[scene->n - 1].visited = true;
    }
    return scene;
}

void gs_overview_paint(const GsOverview *self, cairo_t *cr, GsPoint size, const GsTheme *theme,
                       GsText *text, const GsOverviewMarks *marks)
{
    GsViewport viewport = viewport_of(self, size);
    GsPoint corner = gs_to_screen(&viewport, (GsPoint){0, 0});
    cairo_save(cr);
    cairo_translate(cr, corner.x, corner.y);
    cairo_scale(cr, viewport.camera.zoom, viewport.camera.zoom);
    gs_set_colour(cr, theme->ink, 0.55);
    cairo_mask_surface(cr, self->backdrop, 0, 0);
    cairo_restore(cr);

    g_autoptr(GsFigure) figure = gs_figure_new(size, theme);
    g_autoptr(GsScene) scene = scene_of_marks(self, size, theme, marks);
    gs_figure_add_pane(
        figure, (GsPane){scene, gs_pixel_viewport((GsBox){0, 0, size.x, size.y}), GS_BOX_EMPTY});
    for (guint32 k = 0; k < marks->bookmarks.n; k++) {
        if (marks->bookmarks.at[k] == GS_NONE)
            continue;
        char *number = g_strdup_printf("%u", k + 1);
        GsBox box =
            gs_box_around(gs_overview_locate(self, size, marks->bookmarks.at[k]),
                          MAX(gs_text_measure(text, GS_FONT_BADGE, number).x / 2 + 3, 7), 7);
        GsCaption caption = {number,       box,        GS_FONT_BADGE,
                             theme->paper, theme->ink, .plate_alpha = 0.9};
        g_array_append_val(figure->captions, caption);
    }
    gs_paint_figure(cr, figure, text);
}
