/* Arranged views: storing them, and blending into them. */
#include "render/blend.h"
#include "render/pick.h"
#include "support/drawings.h"
#include "support/graphs.h"
#include "workspace/carry.h"
#include "workspace/view-json.h"

static void assert_stored(const GsRequest *state)
{
    g_autoptr(GBytes) json = gs_view_to_json(state);
    g_autoptr(GsRequest) back =
        gs_view_from_json(json, test_attributes(state->exploration->graph), NULL, NULL);
    g_assert_nonnull(back);
    g_assert_true(gs_arrangement_equal(&state->arrangement, &back->arrangement));
    g_autoptr(GBytes) again = gs_view_to_json(back);
    g_assert_true(g_bytes_equal(json, again));
    g_autoptr(GsGraph) smaller = test_graph("a>b c");
    g_autoptr(GsRequest) carried = gs_view_from_json(json, test_attributes(smaller), NULL, NULL);
    g_autoptr(GArray) before = gs_request_nodes(state);
    g_autoptr(GArray) after =
        gs_carry_nodes(gs_indices_span(before), state->exploration->graph, smaller);
    if (state->arrangement.method != GS_ARRANGE_CONSTRAINED &&
        state->arrangement.scope != GS_SCOPE_PATCH) {
        g_assert_cmpint(carried->arrangement.method, ==, state->arrangement.method);
        g_assert_true(gs_span_equal(gs_drawing_nodes(carried->drawing), gs_indices_span(after)));
    }
    g_assert_nonnull(carried);
}

static void assert_blends(const GsDrawing *from, const GsDrawing *to, GsLook *look)
{
    g_autoptr(GsScene) start = gs_scene_new(from, look, NULL);
    g_autoptr(GsScene) finish = gs_scene_new(to, look, NULL);
    g_autoptr(GsBlend) blend = gs_blend_new(start, (GsPoint){0, 0}, finish, GS_NONE);
    GsScene *scene = gs_blend_scene(blend);
    gs_blend_set(blend, 0.5);
    for (guint32 i = 0; i < to->n && i < from->n && to->nodes[i] == from->nodes[i]; i++)
        g_assert_cmpfloat(gs_distance(scene->nodes[i].at, gs_mix(from->at[i], to->at[i], 0.5)), <,
                          1e-9);
    gs_blend_set(blend, 1);
    for (guint32 k = 0; k < finish->n_edges; k++) {
        GsRoute got = gs_scene_route(scene, &scene->edges[k]),
                wanted = gs_scene_route(finish, &finish->edges[k]);
        g_assert_cmpuint(got.n, ==, wanted.n);
        for (guint32 i = 0; i < got.n; i++)
            g_assert_cmpfloat(gs_distance(got.at[i], wanted.at[i]), ==, 0);
    }
    GsViewport viewport = {{to->at[0], 1}, 200, 200};
    GsPoint within = {100 + 0.4 * to->size[0].x, 100};
    g_assert_cmpuint(gs_pick(scene, &viewport, within).node, ==, to->nodes[0]);
}

static void test_views(void)
{
    g_autoptr(GsGraph) graph =
        test_graph("a>b a>b b>c c>a c>c c-d d>e e>f f>d g a.kind=x d.kind=y");
    g_autoptr(GsAtlas) atlas = test_atlas(graph, (GsAtlasOptions){.patch_size = 3, .overlap = 1});
    g_autoptr(GsDrawing) before = test_draw_all(atlas);
    g_autoptr(GsPlaces) places = gs_places_of_graph(graph, "other", NULL);
    g_autoptr(GsRequest) state = gs_request_new(graph);
    g_autoptr(GsLook) look = gs_look_new(test_attributes(graph), atlas, state->style);
    gs_exploration_show(state->exploration, gs_drawing_nodes(before));
    GsArrangement ways[] = {
        {.method = GS_ARRANGE_LAYERED, .aspect = 1},
        {.method = GS_ARRANGE_LAYERED, .sideways = TRUE},
        {.method = GS_ARRANGE_CONSTRAINED, .group_by = {g_intern_string("kind")}},
        {.method = GS_ARRANGE_CONSTRAINED, .anchoring = GS_ANCHOR_PLACES, .places = places},
    };
    for (guint k = 0; k < 3 * G_N_ELEMENTS(ways); k++) {
        ways[k / 3].scope = k % 3;
        g_assert_true(gs_request_arrange(state, test_attributes(state->exploration->graph),
                                         &ways[k / 3], NULL));
        state->drawing = test_draw(state, atlas, NULL);
        g_assert_cmpfloat(test_least_gap(state->drawing), >=, GS_NODE_GAP);
        assert_stored(state);
        assert_blends(before, state->drawing, look);
        gs_drawing_unref(before);
        before = gs_drawing_ref(state->drawing);
    }
    ways[2].group_by[0] = "missing";
    g_assert_false(
        gs_request_arrange(state, test_attributes(state->exploration->graph), &ways[2], NULL));
    g_assert_nonnull(state->drawing);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/arrange/views", test_views);
    return g_test_run();
}
