/* The promise: the same visible nodes give the same bits. */
#include "base/vector.h"
#include "stitch/build.h"
#include "stitch/exploration.h"
#include "support/drawings.h"
#include "support/graphs.h"

static GsDrawing *draw(const GsAtlas *atlas, const GsExploration *exploration)
{
    g_autoptr(GArray) view = gs_exploration_view(exploration);
    return gs_stitch(atlas, NULL, NULL, gs_indices_span(view), NULL);
}

static void wander(GsExploration *exploration, GsRandom *random)
{
    g_autoptr(GArray) view = gs_exploration_view(exploration);
    guint32 anywhere = gs_random_below(random, exploration->graph->n_nodes);
    guint32 node = view->len ? gs_indices_get(view, gs_random_below(random, view->len)) : anywhere;
    switch (gs_random_below(random, 6)) {
    case 0:
        gs_exploration_focus(exploration, node);
        break;
    case 1:
        gs_exploration_collapse(exploration, node);
        break;
    case 2:
        gs_exploration_hide(exploration, (GsSpan){&node, 1});
        break;
    case 3:
        gs_exploration_show(exploration, (GsSpan){&anywhere, 1});
        break;
    default:
        gs_exploration_expand_more(exploration, node);
    }
}

static GsAtlasOptions random_options(GsRandom *random)
{
    GsAtlasOptions options = GS_ATLAS_DEFAULTS;
    options.patch_size = GS_PATCH_SIZE_MIN + gs_random_below(random, 60);
    options.overlap = gs_random_below(random, 3);
    options.method = gs_random_below(random, GS_N_PATCH_METHODS);
    options.plain = gs_random_below(random, 4) == 0;
    return options;
}

/* One side walks; the other is handed each view, from shuffled rows, on other threads and without
 * wide vectors. */
static void check_walk(TestShape shape, guint64 seed)
{
    GsRandom random = {seed};
    GsAtlasOptions options = seed % 2 ? GS_ATLAS_DEFAULTS : random_options(&random);
    g_autoptr(GArray) pairs = test_pairs(shape, shape == TEST_DENSE ? 90 : 500, seed);
    g_autoptr(GsGraph) graph = test_graph_of_pairs(pairs, 0);
    g_autoptr(GsGraph) shuffled = test_graph_of_pairs(pairs, seed);
    g_autoptr(GsAtlas) atlas = gs_atlas_build(graph, options, 4, NULL, NULL);
    gs_allow_wide_vectors(FALSE);
    g_autoptr(GsAtlas) other = gs_atlas_build(shuffled, options, 1, NULL, NULL);

    g_autoptr(GsExploration) exploration = gs_exploration_new(graph);
    for (int step = 0; step < 12; step++) {
        wander(exploration, &random);
        gs_allow_wide_vectors(FALSE);
        g_autoptr(GArray) view = gs_exploration_view(exploration);
        g_autoptr(GsDrawing) handed = gs_stitch(other, NULL, NULL, gs_indices_span(view), NULL);
        gs_allow_wide_vectors(TRUE);
        g_autoptr(GsDrawing) walked = draw(atlas, exploration);
        assert_same_drawing(walked, handed);
        g_assert_cmpfloat(test_least_gap(walked), >=, options.plain ? 0 : GS_NODE_GAP);
    }
}

static void test_any_path(void)
{
    for (TestShape shape = 0; shape < N_TEST_SHAPES; shape++)
        for (guint64 seed = 1; seed <= 4; seed++)
            check_walk(shape, seed + 4 * shape);
}

/* Large enough for the sparse forms of the guide and of settling. */
static void test_sparse(void)
{
    g_autoptr(GArray) pairs = test_pairs(TEST_TREE, 5000, 3);
    GsAtlasOptions options = {.patch_size = 4, .overlap = 1};
    g_autoptr(GsDrawing) first = NULL;
    for (guint run = 0; run < 2; run++) {
        gs_allow_wide_vectors(run);
        g_autoptr(GsGraph) graph = test_graph_of_pairs(pairs, run);
        g_autoptr(GsAtlas) atlas = gs_atlas_build(graph, options, run + 1, NULL, NULL);
        g_assert_cmpuint(atlas->n_patches, >, 1000);
        g_autoptr(GArray) view = gs_surroundings(graph, NULL, 2500, 900);
        g_autoptr(GsDrawing) drawing = gs_stitch(atlas, NULL, NULL, gs_indices_span(view), NULL);
        g_assert_cmpuint(drawing->n, ==, 900);
        if (first)
            assert_same_drawing(first, drawing);
        else
            first = gs_drawing_ref(drawing);
    }
}

static void test_focus_returns(void)
{
    g_autoptr(GsGraph) graph = test_shaped_graph(TEST_GRID, 900, 1);
    g_autoptr(GsAtlas) atlas = test_atlas(graph, GS_ATLAS_DEFAULTS);
    g_autoptr(GsExploration) exploration = gs_exploration_new(graph);
    gs_exploration_focus(exploration, 100);
    g_autoptr(GsDrawing) before = draw(atlas, exploration);
    for (guint32 node = 130; node < 900; node += 91)
        gs_exploration_focus(exploration, node);
    g_autoptr(GsDrawing) away = draw(atlas, exploration);
    g_assert_cmpuint(gs_drawing_find(away, 100), ==, GS_NONE);
    gs_exploration_focus(exploration, 100);
    g_autoptr(GsDrawing) after = draw(atlas, exploration);
    assert_same_drawing(before, after);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/determinism/any-path-order-threads-and-vectors", test_any_path);
    g_test_add_func("/determinism/sparse", test_sparse);
    g_test_add_func("/determinism/focus-returns", test_focus_returns);
    return g_test_run();
}
