#include "stitch/exploration.h"
#include "support/graphs.h"

#define assert_view(exploration, expected) \
    assert_ids((exploration)->graph, gs_exploration_view(exploration), expected)

static GsExploration *explore(const char *words)
{
    g_autoptr(GsGraph) graph = test_graph(words);
    return gs_exploration_new(graph);
}

static guint32 expand(GsExploration *self, const char *id)
{
    return gs_exploration_expand_more(self, test_node(self->graph, id));
}

static void collapse(GsExploration *self, const char *id)
{
    gs_exploration_collapse(self, test_node(self->graph, id));
}

static void test_collapse_cascades(void)
{
    g_autoptr(GsExploration) self = explore("a-b b-c c-d d-e a-x x-y");
    expand(self, "a");
    expand(self, "b");
    expand(self, "c");
    expand(self, "x");
    assert_view(self, "a b c d x y");
    collapse(self, "b");
    assert_view(self, "a b x y");
    collapse(self, "a");
    assert_view(self, "a");
}

static void test_collapse_spares_what_others_hold(void)
{
    g_autoptr(GsExploration) self = explore("a-m z-m m-n a-b");
    expand(self, "a");
    expand(self, "m");
    gs_exploration_show(self, (GsSpan){(const guint32[]){test_node(self->graph, "z")}, 1});
    expand(self, "z");
    collapse(self, "a");
    assert_view(self, "a m n z");
}

static void test_collapse_undoes_expand(void)
{
    GsRandom random = {4};
    g_autoptr(GsGraph) graph = test_shaped_graph(TEST_POWER_LAW, 800, 1);
    g_autoptr(GsExploration) self = gs_exploration_new(graph);
    gs_exploration_start(self, GS_NONE);
    for (int step = 0; step < 60; step++) {
        g_autoptr(GArray) before = gs_exploration_view(self);
        guint32 node = gs_indices_get(before, gs_random_below(&random, before->len));
        if (gs_exploration_expansion(self, node))
            continue;
        gs_exploration_expand(self, node, GS_DIRECTION_ANY, 1 + step % 2);
        if (step % 3 == 0)
            continue;
        gs_exploration_collapse(self, node);
        g_autoptr(GArray) after = gs_exploration_view(self);
        g_assert_true(gs_span_equal(gs_indices_span(before), gs_indices_span(after)));
    }
}

static void test_pages(void)
{
    g_autoptr(GsGraph) graph = test_shaped_graph(TEST_POWER_LAW, 3000, 1);
    g_autoptr(GsExploration) self = gs_exploration_new(graph);
    guint32 hub = graph->by_importance[0];
    GsSpan ranked = gs_lists_get(&graph->ranked, hub);
    g_assert_cmpuint(ranked.n, >, 3 * GS_PAGE);
    for (guint32 k = 1; k < ranked.n; k++)
        g_assert_cmpuint(gs_graph_degree(graph, ranked.at[k]), <=,
                         gs_graph_degree(graph, ranked.at[k - 1]));

    for (guint32 open = GS_PAGE; open < ranked.n + GS_PAGE; open += GS_PAGE) {
        gs_exploration_expand_more(self, hub);
        g_autoptr(GArray) view = gs_exploration_view(self);
        for (guint32 k = 0; k < ranked.n; k++)
            g_assert_cmpint(gs_span_has(gs_indices_span(view), ranked.at[k]), ==, k < open);
        g_assert_cmpuint(
            gs_exploration_count_hidden(self, gs_indices_span(view), hub, GS_DIRECTION_ANY), ==,
            ranked.n - MIN(open, ranked.n));
    }
    g_assert_cmpuint(gs_exploration_expand_more(self, hub), ==, 0);
}

static void test_directions_and_hops(void)
{
    static const struct {
        GsDirection direction;
        guint hops;
        const char *view;
    } cases[] = {
        {GS_DIRECTION_OUT, 1, "m o u"},
        {GS_DIRECTION_IN, 1, "i m u"},
        {GS_DIRECTION_OUT, 2, "m o p u"},
        {GS_DIRECTION_ANY, 2, "h i m o p u"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GsExploration) self = explore("h>i i>m m>o o>p p>q m-u");
        gs_exploration_expand(self, test_node(self->graph, "m"), cases[i].direction, cases[i].hops);
        assert_view(self, cases[i].view);
    }
}

static void test_hide(void)
{
    g_autoptr(GsExploration) self = explore("a-b b-c c-d");
    guint32 b = test_node(self->graph, "b");
    expand(self, "b");
    gs_exploration_hide(self, (GsSpan){&b, 1});
    assert_view(self, "a c");
    gs_exploration_focus(self, test_node(self->graph, "c"));
    assert_view(self, "a c d");
    g_assert_cmpuint(expand(self, "a"), ==, 1);
    assert_view(self, "a b c d");
}

static void test_expansions_outlast_panning(void)
{
    g_autoptr(GsGraph) graph = test_shaped_graph(TEST_GRID, 2500, 1);
    g_autoptr(GsExploration) self = gs_exploration_new(graph);
    gs_exploration_focus(self, 0);
    gs_exploration_expand_more(self, 51);
    gs_exploration_focus(self, 2499);
    g_autoptr(GArray) view = gs_exploration_view(self);
    g_assert_cmpuint(view->len, ==, self->around->len + 5);
    g_assert_true(gs_span_has(gs_indices_span(view), 101));
    g_assert_false(gs_span_has(gs_indices_span(view), 0));
}

static void test_filter_governs_expansion(void)
{
    g_autoptr(GsExploration) self = explore("m-a:1 m-b:5 m-c:5 b-c:1 a.k=x b.k=x c.k=y m.k=x");
    g_autoptr(GsFilter) heavy =
        gs_filter_with_text(NULL, test_attributes(self->graph), TRUE, "weight>2", NULL);
    g_autoptr(GsFilter) both =
        gs_filter_with_text(heavy, test_attributes(self->graph), FALSE, "k=x", NULL);
    gs_exploration_set_filter(self, both);
    expand(self, "m");
    assert_view(self, "b m");
    gs_exploration_set_filter(self, heavy);
    g_assert_cmpuint(expand(self, "m"), ==, 1);
    assert_view(self, "b c m");
    gs_exploration_set_filter(self, both);
    assert_view(self, "b m");
}

static void test_opening_view(void)
{
    for (TestShape shape = 0; shape < N_TEST_SHAPES; shape++) {
        g_autoptr(GsGraph) graph = test_shaped_graph(shape, 300, 9);
        g_autoptr(GsExploration) self = gs_exploration_new(graph);
        gs_exploration_start(self, GS_NONE);
        g_autoptr(GArray) view = gs_exploration_view(self);
        g_auto(GsLists) links = gs_links_induce(&graph->links, gs_indices_span(view));
        g_auto(GsLists) pieces = gs_links_components(&links);
        g_assert_cmpuint(pieces.n, ==, 1);
        g_assert_cmpuint(view->len, >=, shape == TEST_SCATTERED ? 8 : 13);
        g_assert_cmpuint(view->len, <=, GS_BUDGET_DEFAULT);
        g_assert_cmpuint(links.first[links.n] / 2, <=, 3 * view->len);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/exploration/collapse-cascades", test_collapse_cascades);
    g_test_add_func("/exploration/collapse-spares-what-others-hold",
                    test_collapse_spares_what_others_hold);
    g_test_add_func("/exploration/collapse-undoes-expand", test_collapse_undoes_expand);
    g_test_add_func("/exploration/pages", test_pages);
    g_test_add_func("/exploration/directions-and-hops", test_directions_and_hops);
    g_test_add_func("/exploration/hide", test_hide);
    g_test_add_func("/exploration/expansions-outlast-panning", test_expansions_outlast_panning);
    g_test_add_func("/exploration/filter-governs-expansion", test_filter_governs_expansion);
    g_test_add_func("/exploration/opening-view", test_opening_view);
    return g_test_run();
}
