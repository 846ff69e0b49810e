/* A stored arrangement is untrusted: whatever is accepted must be safe to paint. */
#include "render/annotate.h"
#include "render/paint.h"
#include "support/drawings.h"
#include "support/graphs.h"
#include "workspace/bookmark.h"

static void paint(const GsRequest *state, GsAtlas *atlas, GsText *text)
{
    g_autoptr(GsDrawing) drawing = test_draw(state, atlas, NULL);
    g_autoptr(GsLook) look = gs_look_new(test_attributes(atlas->graph), atlas, state->style);
    g_autoptr(GsScene) scene = gs_scene_new(drawing, look, state->exploration);
    GsViewport viewport = {gs_camera_fit(gs_drawing_bounds(drawing), 200, 200), 200, 200};
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 200, 200);
    cairo_t *cr = cairo_create(image);
    gs_annotate(scene, &viewport, text, NULL);
    gs_paint(cr, scene, &viewport, gs_theme(FALSE), text);
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    cairo_destroy(cr);
    cairo_surface_destroy(image);
}

/* Puts each of some wrong values in the place of each number in turn. */
static void forge(gconstpointer data)
{
    static const char *const wrong[] = {"-1", "77", "4294967296", "1e300", "null", "[]"};
    g_autoptr(GsGraph) graph = test_graph("a>b b>c a>c a.k=x b.k=x c.k=y a.u=1 a.v=2");
    g_autoptr(GsAtlas) atlas = test_atlas(graph, GS_ATLAS_DEFAULTS);
    g_autoptr(GsRequest) state = gs_request_new(graph);
    g_autoptr(GsText) text = gs_text_new();
    gs_exploration_start(state->exploration, 0);
    g_assert_true(
        gs_request_arrange(state, test_attributes(state->exploration->graph), data, NULL));
    state->drawing = test_draw(state, atlas, NULL);
    g_autoptr(GsBookmark) bookmark = gs_bookmark_new("b", NULL, NULL, state);
    g_autofree char *json =
        g_strndup(g_bytes_get_data(bookmark->stored, NULL), g_bytes_get_size(bookmark->stored));

    guint refused = 0, accepted = 0;
    for (const char *at = strstr(json, "\"arrangement\""); (at = strpbrk(at, "0123456789"));) {
        const char *end = at + strspn(at, "0123456789.");
        for (gsize k = 0; k < G_N_ELEMENTS(wrong); k++) {
            char *forged = g_strdup_printf("%.*s%s%s", (int)(at - json), json, wrong[k], end);
            g_autoptr(GBytes) bytes = g_bytes_new_take(forged, strlen(forged));
            g_autoptr(GsBookmark) read =
                gs_bookmark_resolve(1, "b", "", NULL, bytes, test_attributes(graph));
            if (read)
                paint(read->state, atlas, text);
            *(read ? &accepted : &refused) += 1;
        }
        at = end;
    }
    g_assert_cmpuint(accepted, >, 0);
    g_assert_cmpuint(refused, >, accepted);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    const GsArrangement layered = {.method = GS_ARRANGE_LAYERED, .aspect = 1};
    const GsArrangement constrained = {
        .method = GS_ARRANGE_CONSTRAINED,
        .group_by = {g_intern_string("k")},
        .anchoring = GS_ANCHOR_POINT,
        .anchor_columns = {g_intern_string("u"), g_intern_string("v")},
        .slack = 9};
    g_test_add_data_func("/stored/layered", &layered, forge);
    g_test_add_data_func("/stored/constrained", &constrained, forge);
    return g_test_run();
}
