#include "render/annotate.h"
#include "render/blend.h"
#include "render/cues.h"
#include "render/curve.h"
#include "render/legend.h"
#include "render/pick.h"
#include "support/drawings.h"
#include "support/graphs.h"

static GsScene *scene_of(GsAtlas *atlas, const GsExploration *exploration)
{
    g_autoptr(GArray) view = gs_exploration_view(exploration);
    g_autoptr(GsDrawing) drawing = gs_stitch(atlas, NULL, NULL, gs_indices_span(view), NULL);
    g_autoptr(GsLook) look =
        gs_look_new(test_attributes(atlas->graph), atlas, gs_style_for(atlas->graph));
    return gs_scene_new(drawing, look, exploration);
}

static guint check_annotations(const GsScene *scene, const GsViewport *viewport)
{
    g_autoptr(GArray) boxes = g_array_new(FALSE, FALSE, sizeof(GsBox));
    guint labels = 0;
    for (guint32 i = 0; i < scene->n; i++) {
        const GsSceneNode *node = &scene->nodes[i];
        const GsBox parts[] = {node->label, node->more_badge, node->less_badge};
        labels += !gs_box_is_empty(node->label);
        for (int p = 0; p < 3; p++) {
            GsBox box = gs_box_move(parts[p], gs_to_screen(viewport, node->at));
            for (guint k = 0; k < boxes->len; k++)
                g_assert_false(gs_box_meets(box, g_array_index(boxes, GsBox, k)));
            g_array_append_vals(boxes, &box, !gs_box_is_empty(box));
        }
    }
    return labels;
}

static void test_labels_never_overlap(void)
{
    g_autoptr(GsGraph) graph = test_shaped_graph(TEST_POWER_LAW, 2000, 1);
    g_autoptr(GsAtlas) atlas = test_atlas(graph, GS_ATLAS_DEFAULTS);
    g_autoptr(GsExploration) exploration = gs_exploration_new(graph);
    guint32 hub = graph->by_importance[0];
    gs_exploration_expand(exploration, hub, GS_DIRECTION_ANY, 2);
    g_autoptr(GsScene) scene = scene_of(atlas, exploration);
    g_autoptr(GsText) text = gs_text_new();
    for (int k = 0; k < 10; k++) {
        GsViewport viewport = {
            {scene->nodes[gs_scene_find(scene, hub)].at, 0.2 + 0.2 * k}, 900, 700};
        GsEmphasis emphasis = GS_NO_EMPHASIS;
        emphasis.hovered_node = k % 2 ? hub : GS_NONE;
        gs_scene_emphasize(scene, &emphasis);
        gs_annotate(scene, &viewport, text, NULL);
        g_assert_cmpuint(check_annotations(scene, &viewport), >=, 5);
        g_assert_false(gs_box_is_empty(scene->nodes[gs_scene_find(scene, hub)].label));
    }
}

static void test_pick(void)
{
    g_autoptr(GsGraph) graph = test_graph("a>b b>a b-c b-c c-d b-b");
    g_autoptr(GsAtlas) atlas = test_atlas(graph, GS_ATLAS_DEFAULTS);
    g_autoptr(GsExploration) exploration = gs_exploration_new(graph);
    gs_exploration_expand_more(exploration, 1);
    g_autoptr(GsScene) scene = scene_of(atlas, exploration);
    g_autoptr(GsText) text = gs_text_new();
    GsViewport viewport = {{scene->nodes[1].at, 2}, 800, 800};
    for (guint32 k = 0; k < scene->n_edges; k++) {
        GsCurve curve = gs_edge_curve(scene, &scene->edges[k], &viewport);
        g_assert_cmpuint(gs_pick(scene, &viewport, gs_curve_at(&curve, 0.6)).edge, ==,
                         scene->edges[k].edge);
    }

    gs_annotate(scene, &viewport, text, NULL);
    GsPoint b = gs_to_screen(&viewport, scene->nodes[1].at),
            c = gs_to_screen(&viewport, scene->nodes[2].at);
    g_assert_cmpint(gs_pick(scene, &viewport, c).kind, ==, GS_HIT_NODE);
    for (guint32 i = 0; i < scene->n; i++) {
        GsPoint at = gs_to_screen(&viewport, scene->nodes[i].at);
        g_assert_cmpuint(gs_pick(scene, &viewport, at).node, ==, scene->ids[i]);
        g_assert_cmpuint(
            gs_pick(scene, &viewport, gs_add(at, gs_box_centre(scene->nodes[i].label))).node, ==,
            scene->ids[i]);
    }
    g_assert_cmpint(
        gs_pick(scene, &viewport, gs_add(c, gs_box_centre(scene->nodes[2].more_badge))).kind, ==,
        GS_HIT_MORE);
    g_assert_cmpint(
        gs_pick(scene, &viewport, gs_add(b, gs_box_centre(scene->nodes[1].less_badge))).kind, ==,
        GS_HIT_LESS);
    g_assert_cmpint(gs_pick(scene, &viewport, (GsPoint){1, 1}).kind, ==, GS_HIT_NOTHING);
    assert_ids(graph, gs_pick_box(scene, &viewport, gs_box_around(c, 20, 20)), "c");
}

static void assert_covers(const GsScene *blended, const GsScene *scene)
{
    for (guint32 i = 0; i < scene->n; i++) {
        const GsSceneNode *node = &blended->nodes[gs_scene_find(blended, scene->ids[i])];
        g_assert_cmpfloat(gs_distance(node->at, scene->nodes[i].at), ==, 0);
        g_assert_cmpfloat(node->alpha, ==, scene->nodes[i].alpha);
    }
}

/* With one box round everything, the index rules nothing out. */
static GsBox everywhere(gconstpointer data, guint32 index)
{
    return (GsBox){-1e12, -1e12, 1e12, 1e12};
}

static void test_pick_agrees_with_a_scan(void)
{
    for (guint64 seed = 1; seed <= 12; seed++) {
        GsRandom random = {seed};
        g_autoptr(GsGraph) graph =
            test_shaped_graph(seed % 2 ? TEST_SCATTERED : TEST_POWER_LAW, 250, seed);
        g_autoptr(GsRequest) request = gs_request_new(graph);
        request->arrangement = (GsArrangement){
            .method = seed % 3 ? GS_ARRANGE_STRESS : GS_ARRANGE_LAYERED, .scope = GS_SCOPE_GRAPH};
        g_autoptr(GsPicture) picture = test_picture(request, NULL, NULL);
        GsScene *scene = picture->scene;
        GsViewport viewport = {
            {scene->nodes[0].at, 0.02 * pow(300, gs_random_real(&random))}, 900, 700};
        g_autoptr(GsText) text = gs_text_new();
        gs_annotate(scene, &viewport, text, NULL);
        g_autoptr(GsScene) scanned = gs_scene_copy(scene);
        scanned->node_tree = gs_box_tree_new(scene->n, everywhere, NULL);
        scanned->edge_tree = gs_box_tree_new(scene->n_edges, everywhere, NULL);

        guint hits = 0;
        for (int k = 0; k < 300; k++) {
            const GsSceneEdge *edge = &scene->edges[gs_random_below(&random, scene->n_edges)];
            GsCurve curve = gs_edge_curve(scene, edge, &viewport);
            GsPoint pixel =
                gs_along(gs_curve_at(&curve, gs_random_below(&random, 5) / 4.0),
                         gs_direction(gs_random_real(&random)), k % 3 * 3.9 + k % 2 * k % 40);
            GsHit hit = gs_pick(scene, &viewport, pixel),
                  expected = gs_pick(scanned, &viewport, pixel);
            g_assert_cmpmem(&hit, sizeof hit, &expected, sizeof expected);
            hits += hit.kind != GS_HIT_NOTHING;
            g_autoptr(GArray) boxed = gs_pick_box(scene, &viewport, gs_box_around(pixel, 60, 40));
            g_autoptr(GArray) all = gs_pick_box(scanned, &viewport, gs_box_around(pixel, 60, 40));
            g_assert_true(gs_span_equal(gs_indices_span(boxed), gs_indices_span(all)));
        }
        g_assert_cmpuint(hits, >, 50);
        g_autoptr(GArray) near =
            gs_box_tree_find(scene->node_tree, gs_box_around(scene->nodes[0].at, 1, 1));
        g_assert_cmpuint(near->len, <, scene->n / 2);
    }
}

static void test_blend(void)
{
    g_autoptr(GsGraph) graph = test_shaped_graph(TEST_GRID, 100, 1);
    g_autoptr(GsAtlas) atlas = test_atlas(graph, GS_ATLAS_DEFAULTS);
    g_autoptr(GsExploration) exploration = gs_exploration_new(graph);
    gs_exploration_expand_more(exploration, 44);
    g_autoptr(GsScene) small = scene_of(atlas, exploration);
    gs_exploration_expand_more(exploration, 45);
    g_autoptr(GsScene) large = scene_of(atlas, exploration);

    g_autoptr(GsBlend) opening = gs_blend_new(small, (GsPoint){0, 0}, large, 45);
    GsScene *blended = gs_blend_scene(opening);
    assert_covers(blended, small);
    const GsSceneNode *newcomer = &blended->nodes[gs_scene_find(blended, 35)];
    g_assert_cmpfloat(gs_distance(newcomer->at, small->nodes[gs_scene_find(small, 45)].at), ==, 0);
    g_assert_cmpfloat(newcomer->alpha, ==, 0);

    /* Interrupted half way, the next blend begins exactly where this one is. */
    gs_blend_set(opening, 0.5);
    GsPoint halfway = gs_mix(small->nodes[gs_scene_find(small, 45)].at,
                             large->nodes[gs_scene_find(large, 35)].at, 0.5);
    g_assert_cmpfloat(gs_distance(newcomer->at, halfway), <, 1e-9);
    g_assert_cmpfloat(newcomer->alpha, ==, 0.5);
    g_autoptr(GsBlend) closing = gs_blend_new(blended, (GsPoint){0, 0}, small, 45);
    assert_covers(gs_blend_scene(closing), blended);
    gs_blend_set(closing, 1);
    assert_covers(gs_blend_scene(closing), small);
    gs_blend_set(opening, 1);
    assert_covers(blended, large);
}

static char *legend_text(const GsLook *look)
{
    static const guint32 view[] = {0, 1, 2, 3, 5};
    g_autoptr(GArray) rows = gs_legend_new(look, (GsSpan){view, 5});
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < rows->len; i++)
        g_string_append_printf(text, "%s/%u ", g_array_index(rows, GsLegendRow, i).text,
                               g_array_index(rows, GsLegendRow, i).count);
    return g_string_free(text, FALSE);
}

static void test_style(void)
{
    g_autoptr(GsGraph) graph =
        test_graph("a-b:1 a-c:7 a.k=x b.k=y c.k=y d.k=y e.k=x f a.v=0.5 b.v=2.5");
    GsStyle style = gs_style_for(graph);
    g_assert_cmpstr(style.colour.attribute, ==, "k");
    g_autoptr(GsLook) look = gs_look_new(test_attributes(graph), NULL, style);
    g_assert_cmpuint(gs_look_mark(look, 0).colour, !=, gs_look_mark(look, 1).colour);
    g_assert_cmpint(gs_look_mark(look, 0).shape, !=, gs_look_mark(look, 1).shape);
    g_assert_cmpfloat(gs_look_edge_width(look, 0), <, gs_look_edge_width(look, 1));
    g_autofree char *text = legend_text(look);
    g_assert_cmpstr(
        text, ==, "Colour: k/0 y/3 x/1 No value/1 Size: Degree/0 0/0 2/0 Width: weight/0 1/0 7/0 ");

    g_assert_true(gs_channel_parse(test_attributes(graph), "v", &style.colour, NULL));
    style.size = style.colour;
    g_autoptr(GsLook) ramp = gs_look_new(test_attributes(graph), NULL, style);
    g_assert_cmpuint(gs_look_mark(ramp, 1).colour, ==, gs_ramp_colour(1));
    g_assert_cmpuint(gs_look_mark(ramp, 2).colour, ==, GS_MARK_OTHER.colour);
    g_assert_cmpfloat(gs_look_diameter(ramp, 1, 0), ==, GS_NODE_MAX);
}

static void test_file_colours_and_sizes(void)
{
    g_autoptr(GsGraph) graph = test_graph("a-b a.color=#12ab34 b.color=red a.size=1 b.size=30");
    g_autoptr(GsLook) look = gs_look_new(test_attributes(graph), NULL, gs_style_for(graph));
    g_assert_cmphex(gs_look_mark(look, 0).colour, ==, 0x12ab34);
    g_assert_cmphex(gs_look_mark(look, 1).colour, ==, 0xff0000);
    g_assert_cmpfloat(gs_look_diameter(look, 0, 14), <, gs_look_diameter(look, 1, 14) / 2);
}

static void test_cues(void)
{
    g_autoptr(GsGraph) graph = test_shaped_graph(TEST_GRID, 900, 1);
    g_autoptr(GsAtlas) atlas = test_atlas(graph, GS_ATLAS_DEFAULTS);
    g_autoptr(GsExploration) exploration = gs_exploration_new(graph);
    gs_exploration_focus(exploration, 465);
    g_autoptr(GsScene) scene = scene_of(atlas, exploration);
    g_autoptr(GsText) text = gs_text_new();
    g_autoptr(GArray) cues = gs_cues_new();
    static const guint32 targets[] = {465, 0, 1, 899};
    for (int k = 0; k < 4; k++)
        g_array_append_vals(cues, &(GsCue){.node = targets[k], .text = g_strdup("target")}, 1);
    GsViewport viewport = {{scene->nodes[gs_scene_find(scene, 465)].at, 1}, 800, 600};
    gs_place_cues(cues, scene, &viewport, text);

    const GsCue *cue = &g_array_index(cues, GsCue, 0);
    g_assert_true(gs_box_is_empty(cue[0].box));
    g_assert_false(gs_box_meets(cue[1].box, cue[2].box));
    g_assert_cmpfloat(gs_dot(cue[1].direction, cue[3].direction), <, -0.8);
    for (int k = 1; k < 4; k++) {
        g_assert_true(gs_pick_cue(cues, gs_box_centre(cue[k].box)) == &cue[k]);
        g_assert_false(gs_box_meets(cue[k].box, gs_box_grow(gs_viewport_box(&viewport), -120)));
    }
}

/* As WCAG 2 defines it. */
static double contrast(GsColour a, GsColour b)
{
    static const double shares[] = {0.0722, 0.7152, 0.2126};
    double light[] = {0.05, 0.05};
    for (int k = 0; k < 6; k++) {
        double value = ((k < 3 ? a : b) >> k % 3 * 8 & 0xff) / 255.0;
        light[k / 3] +=
            shares[k % 3] * (value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4));
    }
    return MAX(light[0], light[1]) / MIN(light[0], light[1]);
}

static void test_high_contrast(void)
{
    for (gboolean dark = FALSE; dark <= TRUE; dark++) {
        const GsTheme *theme = gs_high_contrast_theme(dark);
        g_assert_cmpfloat(contrast(theme->ink, theme->paper), >=, 7);
        g_assert_cmpfloat(contrast(theme->badge_ink, theme->badge), >=, 7);
        g_assert_cmpfloat(contrast(theme->edge, theme->paper), >=, 4.5);
        g_assert_cmpfloat(contrast(theme->accent, theme->paper), >=, 4.5);
        g_assert_cmpfloat(contrast(theme->path, theme->paper), >=, 4.5);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/render/labels-never-overlap", test_labels_never_overlap);
    g_test_add_func("/render/pick", test_pick);
    g_test_add_func("/render/pick-agrees-with-a-scan", test_pick_agrees_with_a_scan);
    g_test_add_func("/render/blend", test_blend);
    g_test_add_func("/render/style", test_style);
    g_test_add_func("/render/file-colours-and-sizes", test_file_colours_and_sizes);
    g_test_add_func("/render/cues", test_cues);
    g_test_add_func("/render/high-contrast", test_high_contrast);
    return g_test_run();
}
