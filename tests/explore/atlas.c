#include "base/error.h"
#include "stitch/build.h"
#include "support/drawings.h"
#include "support/graphs.h"

static guint32 core_size(const GsAtlas *atlas, guint32 patch)
{
    GsSpan nodes = gs_lists_get(&atlas->members, patch);
    guint32 count = 0;
    for (guint32 k = 0; k < nodes.n; k++)
        count += atlas->core_of[nodes.at[k]] == patch;
    return count;
}

static void check_atlas(const GsAtlas *atlas)
{
    GsAtlasOptions options = atlas->options;
    guint32 in_cores = 0, roots = 0;
    for (guint32 p = 0; p < atlas->n_patches; p++) {
        GsSpan nodes = gs_lists_get(&atlas->members, p);
        g_assert_cmpuint(core_size(atlas, p), >, 0);
        g_assert_cmpuint(core_size(atlas, p), <=, options.patch_size);
        g_assert_cmpuint(nodes.n, <=, options.patch_size * (options.overlap + 2));
        in_cores += core_size(atlas, p);
        roots += atlas->parent[p] == GS_NONE;
        if (atlas->parent[p] != GS_NONE) {
            GsSpan above = gs_lists_get(&atlas->members, atlas->parent[p]);
            g_assert_cmpuint(gs_span_intersect(nodes, above, NULL, NULL), >=,
                             options.overlap ? MIN(3, above.n) : 1);
        }
        guint32 depth = 0;
        for (guint32 q = p; q != GS_NONE; q = atlas->parent[q])
            g_assert_cmpuint(++depth, <=, atlas->n_patches);
    }
    g_auto(GsLists) components = gs_links_components(&atlas->graph->links);
    g_assert_cmpuint(in_cores, ==, atlas->graph->n_nodes);
    g_assert_cmpuint(roots, ==, components.n);
}

static void test_invariants(void)
{
    for (TestShape shape = 0; shape < N_TEST_SHAPES; shape++) {
        g_autoptr(GsGraph) graph = test_shaped_graph(shape, shape == TEST_DENSE ? 150 : 1500, 7);
        for (guint32 overlap = 0; overlap <= 2; overlap++) {
            g_autoptr(GsAtlas) atlas =
                test_atlas(graph, (GsAtlasOptions){.patch_size = 30, .overlap = overlap});
            check_atlas(atlas);
            /* Tiny clusters are absorbed, or bundled. */
            if (shape != TEST_SCATTERED)
                g_assert_cmpuint(atlas->n_patches, <, graph->n_nodes / 10);
        }
    }
}

static void test_small_graphs(void)
{
    static const char *const graphs[] = {"", "a", "a-a", "a-b a-b b>a", "a b c d-e", "a-b b-c c-a"};
    for (gsize i = 0; i < G_N_ELEMENTS(graphs); i++) {
        g_autoptr(GsGraph) graph = test_graph(graphs[i]);
        g_autoptr(GsAtlas) atlas = test_atlas(graph, GS_ATLAS_DEFAULTS);
        check_atlas(atlas);
        g_autoptr(GsDrawing) drawing = test_draw_all(atlas);
        g_assert_cmpuint(drawing->n_edges, ==, graph->n_edges);
        g_assert_cmpfloat(test_least_gap(drawing), >=, GS_HOP * 0.9);
    }
}

static void test_own_patches(void)
{
    g_autoptr(GsGraph) graph = test_graph("a-b b-c c-d d-e e-f a.g=x b.g=x c.g=x|y d.g=y e.g=y");
    g_autoptr(GsAtlas) atlas =
        test_atlas(graph, (GsAtlasOptions){.patch_size = 60, .patches_by = "g"});
    guint32 *core = atlas->core_of, c = test_node(graph, "c");
    g_assert_cmpuint(atlas->n_patches, ==, 3);
    g_assert_true(core[0] == core[1] && core[3] == core[4] && core[0] != core[3]);
    g_assert_true(core[5] != core[0] && core[5] != core[3]);
    g_assert_true(gs_span_has(gs_lists_get(&atlas->members, core[0]), c));
    g_assert_true(gs_span_has(gs_lists_get(&atlas->members, core[3]), c));

    g_autoptr(GError) error = NULL;
    g_assert_null(gs_atlas_build(graph, (GsAtlasOptions){.patch_size = 60, .patches_by = "h"}, 1,
                                 NULL, &error));
    g_assert_error(error, GS_ERROR, GS_ERROR_NOT_FOUND);
}

static void test_cancel(void)
{
    g_autoptr(GsGraph) graph = test_shaped_graph(TEST_GRID, 400, 1);
    g_autoptr(GsAtlas) atlas = test_atlas(graph, GS_ATLAS_DEFAULTS);
    g_autoptr(GsProgress) progress = gs_progress_new();
    g_autoptr(GError) error = NULL;
    gs_progress_cancel(progress);
    g_assert_null(gs_atlas_build(graph, GS_ATLAS_DEFAULTS, 2, progress, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_assert_null(gs_stitch(atlas, NULL, NULL, gs_lists_get(&atlas->members, 0), progress));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/atlas/invariants", test_invariants);
    g_test_add_func("/atlas/small-graphs", test_small_graphs);
    g_test_add_func("/atlas/own-patches", test_own_patches);
    g_test_add_func("/atlas/cancel", test_cancel);
    return g_test_run();
}
