/* What is in a scene reaches the pixels, by every way of painting. */
#include "render/paint.h"
#include "render/overview.h"
#include "render/raster.h"
#include "render/sketch.h"
#include "request/export.h"
#include "support/drawings.h"
#include "support/graphs.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_surface_t, cairo_surface_destroy)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_t, cairo_destroy)

#define SIDE 600
#define PAPER (gs_theme(FALSE)->paper)

static GsColour pixel(cairo_surface_t *image, GsPoint at)
{
    cairo_surface_flush(image);
    const guchar *row =
        cairo_image_surface_get_data(image) + (gsize)at.y * cairo_image_surface_get_stride(image);
    return ((const guint32 *)(gconstpointer)row)[(int)at.x] & 0xffffff;
}

static guint ink_near(cairo_surface_t *image, GsPoint at, int reach)
{
    guint count = 0;
    for (int y = -reach; y <= reach; y++)
        for (int x = -reach; x <= reach; x++)
            count += pixel(image, gs_add(at, (GsPoint){x, y})) != PAPER;
    return count;
}

/* Only an opaque image is painted without Cairo. */
static cairo_surface_t *blank(gboolean opaque)
{
    if (opaque)
        return gs_opaque_image_new(SIDE, SIDE, 1, PAPER);
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, SIDE, SIDE);
    g_autoptr(cairo_t) cr = cairo_create(image);
    gs_set_colour(cr, PAPER, 1);
    cairo_paint(cr);
    return image;
}

static GsPicture *picture_of(GsGraph *graph)
{
    g_autoptr(GsRequest) request = gs_request_new(graph);
    request->arrangement = (GsArrangement){.method = GS_ARRANGE_STRESS, .scope = GS_SCOPE_GRAPH};
    return test_picture(request, NULL, NULL);
}

static void test_marks_lines_and_arrows(void)
{
    g_autoptr(GsGraph) graph = test_graph("a>b b-c c-d a.k=x b.k=y c.k=x d.k=y");
    g_autoptr(GsPicture) picture = picture_of(graph);
    const GsScene *scene = picture->scene;
    GsViewport viewport = {gs_camera_fit(gs_drawing_bounds(picture->request->drawing), SIDE, SIDE),
                           SIDE, SIDE};
    g_assert_cmphex(scene->nodes[0].mark.colour, !=, scene->nodes[1].mark.colour);
    for (gboolean opaque = FALSE; opaque <= TRUE; opaque++) {
        g_autoptr(cairo_surface_t) image = blank(opaque);
        g_autoptr(cairo_t) cr = cairo_create(image);
        gs_paint(cr, scene, &viewport, gs_theme(FALSE), NULL);
        for (guint32 i = 0; i < 4; i++)
            g_assert_cmphex(pixel(image, gs_to_screen(&viewport, scene->nodes[i].at)), ==,
                            scene->nodes[i].mark.colour);
        for (guint32 k = 0; k < 3; k++) {
            const GsSceneNode *to = &scene->nodes[scene->edges[k].to];
            GsPoint start = gs_to_screen(&viewport, scene->nodes[scene->edges[k].from].at),
                    end = gs_to_screen(&viewport, to->at);
            GsPoint back = gs_unit(gs_sub(start, end));
            GsPoint barb =
                gs_along(gs_along(end, back, gs_node_radius(to, viewport.camera.zoom) + 7.5),
                         (GsPoint){back.y, -back.x}, 2.3);
            g_assert_cmpuint(ink_near(image, gs_mix(start, end, 0.5), 1), >, 0);
            g_assert_true((pixel(image, barb) != PAPER) == (k == 0));
        }
    }
}

static void test_sketch(void)
{
    g_autoptr(GsGraph) graph = test_shaped_graph(TEST_GRID, 8100, 1);
    g_autoptr(GsLook) look = gs_look_new(test_attributes(graph), NULL, gs_style_for(graph));
    g_autoptr(GArray) all = gs_indices_new();
    for (guint32 v = 0; v < graph->n_nodes; v++)
        gs_indices_add(all, v);
    g_autoptr(GsDrawing) drawing = gs_drawing_new(graph, NULL, gs_indices_span(all));
    for (guint32 row = 0, v = 0; row < 90; row++)
        for (guint32 column = 0; column < 90; column++)
            drawing->at[v++] = (GsPoint){GS_HOP * column, GS_HOP * row};
    g_autoptr(GsScene) scene = gs_scene_new(drawing, look, NULL);
    g_assert_true(gs_scene_is_heavy(scene));

    GsViewport viewport = {{gs_box_centre(gs_drawing_bounds(drawing)), 6 / GS_HOP}, SIDE, SIDE};
    g_autoptr(cairo_surface_t) image = blank(TRUE);
    g_autoptr(cairo_t) cr = cairo_create(image);
    gs_paint_sketch(cr, scene, &viewport, gs_theme(FALSE), NULL);
    for (guint32 i = 0; i < scene->n; i++)
        g_assert_cmphex(pixel(image, gs_to_screen(&viewport, drawing->at[i])), ==,
                        scene->nodes[i].mark.colour);
    g_assert_cmpuint(
        ink_near(image, gs_to_screen(&viewport, gs_mix(drawing->at[0], drawing->at[1], 0.5)), 1), >,
        0);
}

static cairo_status_t take_bytes(void *stream, unsigned char *data, unsigned int length)
{
    return g_input_stream_read(stream, data, length, NULL, NULL) == length
               ? CAIRO_STATUS_SUCCESS
               : CAIRO_STATUS_READ_ERROR;
}

static void test_thumbnail(void)
{
    g_autoptr(GsGraph) graph = test_graph("a-b b-c c-a c-d");
    g_autoptr(GsPicture) picture = picture_of(graph);
    g_autoptr(GBytes) png = gs_picture_thumbnail(picture);
    g_autoptr(GInputStream) stream = g_memory_input_stream_new_from_bytes(png);
    g_autoptr(cairo_surface_t) image =
        cairo_image_surface_create_from_png_stream(take_bytes, stream);
    GsPage page = {{GS_THUMBNAIL_WIDTH, GS_THUMBNAIL_HEIGHT}, .margin = 6, .bare = TRUE};
    g_autoptr(GsFigure) figure =
        gs_page_compose(page, picture->request->drawing, picture->scene, 0.6, NULL);
    g_assert_cmpint(cairo_image_surface_get_width(image), ==, GS_THUMBNAIL_WIDTH);
    for (guint32 i = 0; i < 4; i++) {
        GsPoint at = gs_to_screen(&g_array_index(figure->panes, GsPane, 0).viewport,
                                  picture->scene->nodes[i].at);
        g_assert_true(
            gs_box_has((GsBox){6, 6, GS_THUMBNAIL_WIDTH - 6, GS_THUMBNAIL_HEIGHT - 6}, at));
        g_assert_cmphex(pixel(image, at), ==, picture->scene->nodes[i].mark.colour);
    }
}

static void test_overview(void)
{
    g_autoptr(GsGraph) graph = test_shaped_graph(TEST_GRID, 100, 1);
    g_autoptr(GsAtlas) atlas = test_atlas(graph, GS_ATLAS_DEFAULTS);
    g_autoptr(GsOverview) overview = gs_overview_new(atlas, NULL);
    g_autoptr(GsText) text = gs_text_new();
    g_autoptr(cairo_surface_t) image = blank(FALSE);
    g_autoptr(cairo_t) cr = cairo_create(image);
    const guint32 marked[] = {0, 99};
    GsPoint size = {SIDE, SIDE};
    gs_overview_paint(overview, cr, size, gs_theme(FALSE), text,
                      &(GsOverviewMarks){{marked, 1}, GS_NO_SPAN, {marked + 1, 1}});
    g_assert_cmphex(pixel(image, gs_overview_locate(overview, size, 0)), ==,
                    gs_theme(FALSE)->accent);
    g_assert_cmpuint(ink_near(image, gs_overview_locate(overview, size, 99), 5), >, 100);

    GsPoint at[100];
    for (guint32 v = 0; v < 100; v++) {
        at[v] = gs_overview_locate(overview, size, v);
        g_assert_cmpuint(ink_near(image, at[v], 1), ==, 9);
    }
    GsRandom random = {1};
    for (int k = 0; k < 300; k++) {
        GsPoint point = {gs_random_real(&random) * 2000 - 700, gs_random_real(&random) * SIDE};
        g_assert_cmpuint(gs_overview_pick(overview, size, point), ==, gs_nearest(at, 100, point));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/paint/marks-lines-and-arrows", test_marks_lines_and_arrows);
    g_test_add_func("/paint/sketch", test_sketch);
    g_test_add_func("/paint/thumbnail", test_thumbnail);
    g_test_add_func("/paint/overview", test_overview);
    return g_test_run();
}
