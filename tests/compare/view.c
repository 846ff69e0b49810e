#include "compare/view/stage.h"
#include "graphs.h"
#include "render/raster.h"
#include "support/graphs.h"

typedef struct {
    GsDrawings *drawings;
    GsCompareSettings settings;
    GsFrame frame;
    GsText *text;
} Setup;

/* Takes over `comparison`. */
static Setup setup_new(GsComparison *comparison)
{
    Setup setup = {draw(comparison, request_for(comparison, GS_JOINT_STRESS), 0.5),
                   gs_compare_settings(comparison->n),
                   {.page.size = {420, 600},
                    .theme = gs_theme(FALSE),
                    .look = gs_look_new(test_attributes(comparison->graph), NULL,
                                        gs_style_for(comparison->graph)),
                    .emphasis = GS_NO_EMPHASIS},
                   gs_text_new()};
    gs_comparison_unref(comparison);
    return setup;
}

static void setup_clear(Setup *setup)
{
    gs_drawings_unref(setup->drawings);
    gs_look_unref(setup->frame.look);
    gs_text_free(setup->text);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Setup, setup_clear)

static GsStage *stage_in(Setup *setup, GsCompareView view)
{
    setup->settings.view = view;
    return gs_stage_new(setup->drawings, &setup->settings, &setup->frame, setup->text);
}

static GsPoint pixel_of(const GsStage *stage, guint sheet, guint32 node)
{
    const GsScene *scene = stage->sheets[sheet].scene;
    return scene->nodes[gs_scene_find(scene, node)].at;
}

static void assert_tidy(const GsStage *stage)
{
    g_autoptr(GArray) boxes = g_array_new(FALSE, FALSE, sizeof(GsBox));
    for (guint k = 0; k < stage->n; k++) {
        const GsSheet *sheet = &stage->sheets[k];
        g_array_append_val(boxes, sheet->title);
        for (guint32 i = 0; i < sheet->scene->n; i++) {
            GsBox label = gs_box_move(sheet->scene->nodes[i].label, sheet->scene->nodes[i].at);
            g_assert_true(gs_box_has(sheet->pane, sheet->scene->nodes[i].at));
            if (!gs_box_is_empty(label))
                g_array_append_val(boxes, label);
        }
    }
    g_assert_cmpuint(boxes->len, >, stage->n);
    for (guint i = 0; i < boxes->len; i++)
        for (guint j = 0; j < i; j++)
            g_assert_false(gs_box_meets(gs_box_grow(g_array_index(boxes, GsBox, i), -1e-6),
                                        g_array_index(boxes, GsBox, j)));
}

static void test_fit_and_labels(void)
{
    for (guint n = 2; n <= 8; n += 3) {
        g_auto(Setup) setup = setup_new(series_of(GS_FAMILY_POWER_LAW, 15 * n, n));
        for (guint k = 0; k < 16; k++) {
            setup.frame.page.size = k & 4 ? (GsPoint){1200, 760} : (GsPoint){420, 600};
            setup.frame.emphasis.hovered_node = k & 8 ? 3 : GS_NONE;
            setup.settings.turn = k * 0.07;
            g_autoptr(GsStage) stage = stage_in(&setup, k % 4);
            assert_tidy(stage);
        }
    }
}

static void test_pick(void)
{
    g_auto(Setup) setup = setup_new(comparison_of("a-b b-c | a-b a-d", NULL));
    gs_compare_move(&setup.settings, 0, 1);
    for (GsCompareView view = 0; view <= GS_COMPARE_MORPH; view++) {
        g_autoptr(GsStage) stage = stage_in(&setup, view);
        GsStageHit hit = gs_stage_pick(stage, pixel_of(stage, 0, 3));
        g_assert_cmpuint(hit.node, ==, 3);
        g_assert_cmpuint(hit.member, ==, view == GS_COMPARE_AGGREGATE ? GS_NONE : 1);
        guint last = stage->n - 1;
        hit = gs_stage_pick(stage, gs_mix(pixel_of(stage, last, 0), pixel_of(stage, last, 1), 0.5));
        g_assert_cmpuint(hit.edge, ==, 0);
        g_assert_cmpuint(gs_stage_pick(stage, (GsPoint){1, 599}).node, ==, GS_NONE);
    }
}

static void test_cameras(void)
{
    g_auto(Setup) setup = setup_new(comparison_of("a-b b-c | a-b a-d", NULL));
    for (GsCompareView view = GS_COMPARE_MERGED; view <= GS_COMPARE_SPLIT; view++) {
        setup.frame.camera.zoom = 0;
        g_autoptr(GsStage) stage = stage_in(&setup, view);
        setup.frame.camera = gs_stage_zoom_at(stage, pixel_of(stage, 1, 3), 2);
        g_autoptr(GsStage) zoomed = stage_in(&setup, view);
        g_assert_cmpfloat(gs_distance(pixel_of(stage, 1, 3), pixel_of(zoomed, 1, 3)), <, 1e-6);
        gs_stack_drag(&stage->stack, &setup.settings, (GsPoint){0, -1e4});
        g_assert_cmpfloat(setup.settings.tilt, ==, -GS_TILT_MAX);
    }
}

static void test_morph(void)
{
    g_auto(Setup) setup = setup_new(comparison_of("a-b b-c | a-b a-d", NULL));
    g_autoptr(GsStage) start = stage_in(&setup, GS_COMPARE_MORPH);
    setup.settings.position = 9;
    g_autoptr(GsStage) end = stage_in(&setup, GS_COMPARE_MORPH);
    setup.settings.position = 0.25;
    g_autoptr(GsStage) between = stage_in(&setup, GS_COMPARE_MORPH);
    g_assert_cmpuint(gs_scene_find(start->sheets[0].scene, 3), ==, GS_NONE);
    g_assert_cmpuint(gs_scene_find(end->sheets[0].scene, 2), ==, GS_NONE);
    g_assert_cmpfloat(between->sheets[0].scene->nodes[2].alpha, ==, 0.75);
    g_assert_cmpfloat(between->sheets[0].scene->nodes[3].alpha, ==, 0.25);
    GsPoint expected = gs_mix(pixel_of(start, 0, 0), pixel_of(end, 0, 0), 0.25);
    g_assert_cmpfloat(gs_distance(pixel_of(between, 0, 0), expected), <, 1e-6);
}

static void test_differences_only(void)
{
    g_auto(Setup) setup = setup_new(comparison_of("a-b b-c c-d:1 | a-b b-c c-d:2 e", NULL));
    setup.settings.differences_only = TRUE;
    g_autoptr(GsStage) stage = stage_in(&setup, GS_COMPARE_AGGREGATE);
    const GsScene *scene = stage->sheets[0].scene;
    g_assert_true(gs_span_equal((GsSpan){scene->ids, scene->n}, (GsSpan){(guint32[]){2, 3, 4}, 3}));
    g_assert_cmpuint(scene->n_edges, ==, 1);
}

static cairo_surface_t *painted(const GsFigure *figure, GsText *text)
{
    cairo_surface_t *image =
        gs_opaque_image_new((int)figure->size.x, (int)figure->size.y, 1, figure->theme->paper);
    cairo_t *cr = cairo_create(image);
    gs_paint_figure(cr, figure, text);
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    cairo_destroy(cr);
    return image;
}

/* Whether the figure, as it is now, differs from `before` within `reach` pixels of `at`. */
static gboolean differs_at(const GsFigure *figure, GsText *text, cairo_surface_t *before,
                           GsPoint at, int reach)
{
    cairo_surface_t *after = painted(figure, text);
    gboolean differs = FALSE;
    for (int y = (int)at.y - reach; y <= (int)at.y + reach; y++) {
        int offset = y * cairo_image_surface_get_stride(after) + 4 * ((int)at.x - reach);
        differs |=
            memcmp(cairo_image_surface_get_data(before) + offset,
                   cairo_image_surface_get_data(after) + offset, 4 * (2 * (gsize)reach + 1)) != 0;
    }
    cairo_surface_destroy(after);
    return differs;
}

/* Taking any one node, label or edge out of the scene changes the pixels where it was. */
static void assert_all_painted(const GsFigure *figure, GsScene *scene, GsText *text)
{
    cairo_surface_t *whole = painted(figure, text);
    for (guint32 i = 0; i < scene->n; i++) {
        GsSceneNode *node = &scene->nodes[i], kept = *node;
        node->alpha = 0;
        g_assert_true(differs_at(figure, text, whole, node->at, 0));
        *node = kept;
        g_assert_false(gs_box_is_empty(node->label));
        node->label = GS_BOX_EMPTY;
        g_assert_true(
            differs_at(figure, text, whole, gs_add(node->at, gs_box_centre(kept.label)), 4));
        *node = kept;
    }
    for (guint32 k = 0; k < scene->n_edges; k++) {
        GsSceneEdge *edge = &scene->edges[k], kept = *edge;
        edge->alpha = 0;
        g_assert_true(
            differs_at(figure, text, whole,
                       gs_mix(scene->nodes[edge->from].at, scene->nodes[edge->to].at, 0.5), 4));
        *edge = kept;
    }
    cairo_surface_destroy(whole);
}

static void test_paint(void)
{
    static const guint32 nodes[][3] = {{5}, {3, 4, 3}, {3, 4, 3}, {3}},
                         edges[][3] = {{5}, {2, 3, 2}, {2, 3, 2}, {2}};
    g_auto(Setup) setup = setup_new(comparison_of("a-b b-c | a-b b-c c-d | a-b a-e", NULL));
    setup.frame.page.size = (GsPoint){700, 900};
    for (GsCompareView view = 0; view <= GS_COMPARE_MORPH; view++) {
        setup.frame.theme = gs_theme(view % 2);
        g_autoptr(GsStage) stage = stage_in(&setup, view);
        g_assert_cmpuint(stage->n, ==, nodes[view][1] ? 3 : 1);
        for (guint k = 0; k < stage->n; k++) {
            g_assert_cmpuint(stage->sheets[k].scene->n, ==, nodes[view][k]);
            g_assert_cmpuint(stage->sheets[k].scene->n_edges, ==, edges[view][k]);
            assert_all_painted(stage->figure, stage->sheets[k].scene, setup.text);
        }
    }
}

/* With no nodes, loops, the most graphs, or hardly any room, Cairo stays sound. */
static void test_paint_extremes(void)
{
    for (guint k = 0; k < 3; k++) {
        g_auto(Setup) setup =
            setup_new(k == 2 ? series_of(GS_FAMILY_TREE, 9, GS_MEMBERS_MAX)
                             : comparison_of(k ? "a>b a>b b>b | b>a c | c" : " | ", NULL));
        setup.frame.emphasis.hovered_node = 0;
        setup.frame.emphasis.nodes = (GsSpan){(const guint32[]){1}, 1};
        for (guint view = 0; view < 8; view++) {
            int side = view < 4 ? 300 : 20;
            setup.frame.page.size = (GsPoint){side, side};
            g_autoptr(GsStage) stage = stage_in(&setup, view % 4);
            cairo_surface_t *image = painted(stage->figure, setup.text);
            const guint32 *pixels = (const guint32 *)(gpointer)cairo_image_surface_get_data(image);
            guint ink = 0;
            for (int i = 0; i < side * side; i++)
                ink += (pixels[i] & 0xffffff) != setup.frame.theme->paper;
            g_assert_cmpuint(ink, >=, side / 2);
            cairo_surface_destroy(image);
        }
    }
}

static void test_page(void)
{
    g_auto(Setup) setup = setup_new(series_of(GS_FAMILY_POWER_LAW, 30, 3));
    for (guint k = 0; k < 8; k++) {
        setup.frame.page = (GsPage){{800, 600}, .margin = 70, .bare = k >= 4};
        g_autoptr(GsStage) stage = stage_in(&setup, k % 4);
        GsBox room = {70, 70, 730, 530}, used = GS_BOX_EMPTY;
        for (guint s = 0; s < stage->n; s++)
            used = gs_box_union(used, gs_box_union(stage->sheets[s].pane, stage->sheets[s].title));
        g_assert_true(gs_box_has(room, (GsPoint){used.x0, used.y0}) &&
                      gs_box_has(room, (GsPoint){used.x1, used.y1}));
        g_assert_true((stage->figure->legend == NULL) == setup.frame.page.bare);
        g_assert_true((used.y1 > room.y1 - 5) == setup.frame.page.bare);
        assert_tidy(stage);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/view/fit-and-labels", test_fit_and_labels);
    g_test_add_func("/view/pick", test_pick);
    g_test_add_func("/view/cameras", test_cameras);
    g_test_add_func("/view/morph", test_morph);
    g_test_add_func("/view/differences-only", test_differences_only);
    g_test_add_func("/view/paint", test_paint);
    g_test_add_func("/view/paint-extremes", test_paint_extremes);
    g_test_add_func("/view/page", test_page);
    return g_test_run();
}
