/* The cases of the layout stitching paper, and what settling must achieve. */
#include "io/read.h"
#include "layout/stress.h"
#include "stitch/surroundings.h"
#include "support/drawings.h"
#include "support/graphs.h"

static GsAtlasOptions given_patches(const char *attribute, gboolean plain)
{
    return (GsAtlasOptions){.patch_size = 60, .plain = plain, .patches_by = attribute};
}

static void test_rings(void)
{
    g_autoptr(GFile) file = g_file_new_for_path(
        g_test_get_filename(G_TEST_DIST, "../resources/samples/rings.gexf", NULL));
    g_autoptr(GsGraph) graph = gs_read_graph(file, NULL, NULL, NULL, NULL);
    for (gboolean plain = FALSE; plain <= TRUE; plain++) {
        g_autoptr(GsAtlas) atlas = test_atlas(graph, given_patches("ring", plain));
        g_autoptr(GsDrawing) drawing = test_draw_all(atlas);
        g_assert_cmpuint(atlas->n_patches, ==, 3);
        g_assert_cmpfloat(test_stress(&drawing->links, drawing->at), <, plain ? 0.12 : 0.04);
        if (!plain)
            g_assert_cmpuint(test_crossings(drawing), ==, 0);
    }
}

/* Two stars of twelve leaves that share two more, and each other's centre. */
static void test_two_stars(void)
{
    g_autoptr(GString) words = g_string_new("A-B A-s A-t B-s B-t A.p=a|b B.p=a|b s.p=a|b t.p=a|b");
    for (int k = 0; k < 12; k++)
        g_string_append_printf(words, " A-a%d B-b%d a%d.p=a b%d.p=b", k, k, k, k);
    g_autoptr(GsGraph) graph = test_graph(words->str);
    for (gboolean plain = FALSE; plain <= TRUE; plain++) {
        g_autoptr(GsAtlas) atlas = test_atlas(graph, given_patches("p", plain));
        g_autoptr(GsDrawing) drawing = test_draw_all(atlas);
        GsPoint a = test_position(drawing, "A"), b = test_position(drawing, "B");
        guint at_home = 0;
        for (guint32 i = 0; i < drawing->n; i++) {
            char star = *gs_graph_id(graph, i);
            double nearer_a = gs_distance(drawing->at[i], b) - gs_distance(drawing->at[i], a);
            at_home += (star == 'a' && nearer_a > 0) || (star == 'b' && nearer_a < 0);
        }
        g_assert_cmpuint(at_home, >=, plain ? 20 : 24);
    }
}

static GsPoint posed(const GsAtlas *atlas, const char *owner, const char *id)
{
    guint32 patch = atlas->core_of[test_node(atlas->graph, owner)];
    guint32 place = gs_span_find(gs_lists_get(&atlas->members, patch), test_node(atlas->graph, id));
    g_assert_cmpuint(place, !=, GS_NONE);
    return gs_atlas_patch(atlas, patch)[place];
}

/* In each, "a" and "z" are the far ends of two patches, which must open out and not fold. */
static void test_thin_seams(void)
{
    static const struct {
        const char *words;
        guint32 shared;
        double least; /* hops from a to z */
    } cases[] = {
        {"a-b b-m m-y y-z a.p=1 b.p=1 m.p=1|2 y.p=2 z.p=2", 1, 3},
        {"a-m a-n m-n m-z n-z a.p=1 m.p=1|2 n.p=1|2 z.p=2", 2, 1.6},
        {"a-b b-l l-m m-n n-y y-z a.p=1 b.p=1 l.p=1|2 m.p=1|2 n.p=1|2 y.p=2 z.p=2", 3, 5},

    };
    for (gsize i = 0; i < 2 * G_N_ELEMENTS(cases); i++) {
        g_autoptr(GsGraph) graph = test_graph(cases[i / 2].words);
        g_autoptr(GsAtlas) atlas = test_atlas(graph, given_patches("p", i % 2));
        g_assert_cmpuint(atlas->n_patches, ==, 2);
        g_assert_cmpuint(gs_span_intersect(gs_lists_get(&atlas->members, 0),
                                           gs_lists_get(&atlas->members, 1), NULL, NULL),
                         ==, cases[i / 2].shared);
        if (atlas->options.plain)
            g_assert_cmpfloat(gs_distance(posed(atlas, "a", "m"), posed(atlas, "z", "m")), <, 0.2);
        g_autoptr(GsDrawing) drawing = test_draw_all(atlas);
        g_assert_cmpfloat(test_least_gap(drawing), >, 0);
        g_assert_cmpfloat(gs_distance(test_position(drawing, "a"), test_position(drawing, "z")) /
                              GS_HOP,
                          >, cases[i / 2].least);
    }
}

static void test_as_readable_as_fresh(void)
{
    for (TestShape shape = TEST_TREE; shape <= TEST_POWER_LAW; shape++) {
        g_autoptr(GsGraph) graph = test_shaped_graph(shape, 2000, 5);
        g_autoptr(GsAtlas) atlas = test_atlas(graph, GS_ATLAS_DEFAULTS);
        double ours = 0, fresh = 0;
        for (guint32 focus = 100; focus < 2000; focus += 300) {
            g_autoptr(GArray) view = gs_surroundings(graph, NULL, focus, 100);
            g_autoptr(GsDrawing) drawing =
                gs_stitch(atlas, NULL, NULL, gs_indices_span(view), NULL);
            ours += test_stress(&drawing->links, drawing->at);
            gs_layout_stress(&drawing->links, NULL, drawing->at, NULL);
            fresh += test_stress(&drawing->links, drawing->at);
        }
        g_assert_cmpfloat(ours / fresh, <, 1.25);
    }
}

static void test_no_piles(void)
{
    static const struct {
        TestShape shape;
        guint32 n;
    } cases[] = {{TEST_DENSE, 250}, {TEST_STAR, 400}, {TEST_STAR, 1500}, {TEST_POWER_LAW, 1500}};
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GsGraph) graph = test_shaped_graph(cases[i].shape, cases[i].n, 2);
        g_autoptr(GsAtlas) atlas = test_atlas(graph, GS_ATLAS_DEFAULTS);
        g_autoptr(GsDrawing) drawing = test_draw_all(atlas);
        GsBox box = gs_drawing_bounds(drawing);
        g_assert_cmpfloat(test_least_gap(drawing), >=, GS_NODE_GAP);
        g_assert_cmpfloat(MAX(box.x1 - box.x0, box.y1 - box.y0), <,
                          3.5 * GS_NODE_GAP * sqrt(drawing->n));
    }
}

/* Three far corners of a grid come together, each on its own side. */
static void test_pieces(void)
{
    g_autoptr(GsGraph) graph = test_shaped_graph(TEST_GRID, 2500, 1);
    g_autoptr(GsAtlas) atlas = test_atlas(graph, GS_ATLAS_DEFAULTS);
    g_autoptr(GArray) view = gs_within_hops(graph, NULL, 1275, 2);
    static const guint32 corners[] = {0, 49, 2499};
    gs_indices_add_all(view, (GsSpan){corners, 3});
    gs_indices_normalize(view);
    g_autoptr(GsDrawing) drawing = gs_stitch(atlas, NULL, NULL, gs_indices_span(view), NULL);
    for (int k = 0; k < 3; k++) {
        GsPoint drawn = gs_sub(drawing->at[gs_drawing_find(drawing, corners[k])],
                               test_position(drawing, "1275"));
        GsPoint stitched = gs_sub(gs_atlas_home(atlas, corners[k]), gs_atlas_home(atlas, 1275));
        g_assert_cmpfloat(gs_length(drawn), <, 4 * GS_HOP);
        g_assert_cmpfloat(gs_dot(gs_unit(drawn), gs_unit(stitched)), >, 0.8);
    }
}

static void test_pins(void)
{
    g_autoptr(GsGraph) graph = test_shaped_graph(TEST_GRID, 400, 1);
    g_autoptr(GsAtlas) atlas = test_atlas(graph, GS_ATLAS_DEFAULTS);
    g_autoptr(GArray) view = gs_surroundings(graph, NULL, 210, 40);
    g_autoptr(GsDrawing) before = gs_stitch(atlas, NULL, NULL, gs_indices_span(view), NULL);
    g_autoptr(GsAdjustments) adjustments = gs_adjustments_new();
    GsPoint pin = test_position(before, "211");
    gs_adjustments_pin(adjustments, 210, pin);

    for (guint32 budget = 40; budget <= 120; budget += 40) {
        g_autoptr(GArray) nodes = gs_surroundings(graph, NULL, 210, budget);
        g_autoptr(GsDrawing) drawing =
            gs_stitch(atlas, adjustments, NULL, gs_indices_span(nodes), NULL);
        g_assert_cmpfloat(gs_distance(test_position(drawing, "210"), pin), ==, 0);
        g_assert_cmpfloat(test_least_gap(drawing), >=, GS_NODE_GAP);
        if (budget == 40)
            g_assert_cmpfloat(
                gs_distance(test_position(drawing, "207"), test_position(before, "207")), <,
                0.2 * GS_HOP);
    }
    gs_adjustments_unpin(adjustments, 210);
    g_autoptr(GsDrawing) after = gs_stitch(atlas, adjustments, NULL, gs_indices_span(view), NULL);
    assert_same_drawing(before, after);
}

static void test_relayout_is_held(void)
{
    g_autoptr(GsGraph) graph = test_shaped_graph(TEST_GRID, 400, 1);
    g_autoptr(GsAtlas) atlas = test_atlas(graph, GS_ATLAS_DEFAULTS);
    g_autoptr(GsAdjustments) adjustments = gs_adjustments_new();
    gs_adjustments_relayout(adjustments, atlas, 210, GS_PATCH_CIRCLE);
    guint32 patch = atlas->core_of[210];
    GsSpan view = gs_lists_get(&atlas->members, patch);
    g_autoptr(GsDrawing) drawing = gs_stitch(atlas, adjustments, NULL, view, NULL);
    GsPoint centre = gs_scale(gs_centroid(gs_atlas_patch(atlas, patch), view.n), GS_HOP);
    double radius = gs_distance(test_position(drawing, "210"), centre);
    for (guint32 i = 0; i < view.n; i++)
        if (atlas->core_of[view.at[i]] == patch)
            g_assert_cmpfloat_with_epsilon(gs_distance(drawing->at[i], centre), radius, 0.1);
    g_assert_cmpfloat(test_least_gap(drawing), >=, GS_NODE_GAP);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/stitch/rings", test_rings);
    g_test_add_func("/stitch/two-stars", test_two_stars);
    g_test_add_func("/stitch/thin-seams", test_thin_seams);
    g_test_add_func("/stitch/as-readable-as-fresh", test_as_readable_as_fresh);
    g_test_add_func("/stitch/no-piles", test_no_piles);
    g_test_add_func("/stitch/pieces", test_pieces);
    g_test_add_func("/stitch/pins", test_pins);
    g_test_add_func("/stitch/relayout-is-held", test_relayout_is_held);
    return g_test_run();
}
