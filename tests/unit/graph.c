#include "base/error.h"
#include "graph/order.h"
#include "graph/path.h"
#include "graph/search.h"
#include "support/graphs.h"

#include <math.h>

static void test_structure(void)
{
    g_autoptr(GsGraph) graph = test_graph("b-10 10-9 9>10 b-b a");
    g_assert_cmpstr(gs_graph_id(graph, 0), ==, "9");
    g_assert_cmpstr(gs_graph_id(graph, 1), ==, "10");
    g_assert_cmpuint(gs_graph_find(graph, "09"), ==, GS_NONE);
    g_assert_cmpuint(graph->n_edges, ==, 4);
    g_assert_cmpuint(gs_graph_edges_between(graph, 0, 1).n, ==, 2);
    g_assert_cmpuint(gs_graph_edges_between(graph, 3, 3).n, ==, 1);
    assert_ids(graph, gs_indices_copy(gs_lists_get(&graph->links, 1)), "9 b");
    assert_ids(graph, gs_indices_copy((GsSpan){graph->by_importance, 4}), "10 9 b a");
}

static void assert_lists_of(const GsGraph *graph, guint32 node, const guint32 *rank)
{
    GsSpan edges = gs_lists_get(&graph->incident, node);
    g_autoptr(GArray) around = gs_indices_new();
    guint64 last = 0;
    for (guint32 k = 0; k < edges.n; k++) {
        guint32 edge = edges.at[k], other = gs_graph_other_end(graph, edge, node);
        guint64 key = ((guint64)other << 32 | edge) + 1;
        g_assert_true(graph->source[edge] == node || graph->target[edge] == node);
        g_assert_cmpuint(key, >, last);
        last = key;
        gs_indices_add(around, other);
    }
    gs_indices_normalize(around);
    gs_indices_subtract(around, (GsSpan){&node, 1});
    g_assert_true(gs_span_equal(gs_indices_span(around), gs_lists_get(&graph->links, node)));

    GsSpan ranked = gs_lists_get(&graph->ranked, node);
    g_assert_cmpuint(ranked.n, ==, around->len);
    for (guint32 k = 0; k < ranked.n; k++) {
        g_assert_true(gs_span_has(gs_indices_span(around), ranked.at[k]));
        g_assert_true(!k || rank[ranked.at[k - 1]] < rank[ranked.at[k]]);
    }
}

/* The sizes give one block and many, one digit and two, one thread and several. */
static void test_lists(void)
{
    static const guint32 sizes[] = {5, 256, 3000, 40000};
    for (guint k = 0; k < G_N_ELEMENTS(sizes) * N_TEST_SHAPES; k++) {
        TestShape shape = k % N_TEST_SHAPES;
        guint32 n = MIN(sizes[k / N_TEST_SHAPES], shape == TEST_DENSE ? 400 : G_MAXUINT32),
                ends = 0;
        g_autoptr(GsGraph) graph = test_shaped_graph(shape, n, k + 1);
        g_autofree guint32 *rank = g_new0(guint32, graph->n_nodes);
        for (guint32 i = 1; i < graph->n_nodes; i++) {
            guint32 a = graph->by_importance[i - 1], b = graph->by_importance[i];
            g_assert_cmpuint(gs_graph_degree(graph, a), >=, gs_graph_degree(graph, b) + (a >= b));
            rank[b] = i;
        }
        for (guint32 e = 0; e < graph->n_edges; e++)
            ends += 1 + (graph->source[e] != graph->target[e]);
        g_assert_cmpuint(graph->incident.first[graph->n_nodes], ==, ends);
        for (guint32 v = 0; v < graph->n_nodes; v++)
            assert_lists_of(graph, v, rank);
    }
}

static void test_intersection(void)
{
    GsRandom random = {1};
    for (int round = 0; round < 200; round++) {
        g_autoptr(GArray) a = gs_indices_new();
        g_autoptr(GArray) b = gs_indices_new();
        guint32 expected = 0, in_a[300], in_b[300];
        for (guint32 v = 0; v < 300; v++) {
            gboolean first = !gs_random_below(&random, 1 + round % 40),
                     second = !gs_random_below(&random, 1 + round % 3);
            g_array_append_vals(a, &v, first);
            g_array_append_vals(b, &v, second);
            expected += first && second;
        }
        g_assert_cmpuint(gs_span_intersect(gs_indices_span(a), gs_indices_span(b), in_a, in_b), ==,
                         expected);
        for (guint32 k = 0; k < expected; k++)
            g_assert_cmpuint(gs_indices_get(a, in_a[k]), ==, gs_indices_get(b, in_b[k]));
    }
}

static void test_filter(void)
{
    static const char *const cases[][2] = {
        {"n>=2", "b c"}, {"n<10", "a b"}, {"n!=2", "a c d"}, {"n=", "d"},       {"n!=", "a b c"},
        {"t=x", "a"},    {"t~EL", "b"},   {"t > x", "b"},    {"degree>1", "b"},
    };
    g_autoptr(GsGraph) graph = test_graph("a-b b-c d a.n=1 b.n=2 c.n=10 a.t=x b.t=élan");
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GsFilter) filter =
            gs_filter_with_text(NULL, test_attributes(graph), FALSE, cases[i][0], NULL);
        GArray *admitted = gs_indices_new();
        for (guint32 v = 0; v < graph->n_nodes; v++)
            g_array_append_vals(admitted, &v, gs_filter_admits_node(filter, v));
        assert_ids(graph, admitted, cases[i][1]);
    }
    g_autoptr(GsGraph) weighted = test_graph("a-b:1 a-b:5 b-c:2 c-d");
    g_autoptr(GsFilter) heavy =
        gs_filter_with_text(NULL, test_attributes(weighted), TRUE, "weight>2", NULL);
    for (guint32 e = 0; e < weighted->n_edges; e++)
        g_assert_true(gs_filter_admits_edge(heavy, e) == (e == 1));
    g_assert_true(gs_filter_admits_step(heavy, weighted, 0, 1, GS_DIRECTION_ANY));
    g_assert_false(gs_filter_admits_step(heavy, weighted, 1, 2, GS_DIRECTION_ANY));

    static const char *const wrong[] = {"n", "n>many", "n<", "other=1"};
    for (gsize i = 0; i < G_N_ELEMENTS(wrong); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(gs_filter_with_text(NULL, test_attributes(graph), FALSE, wrong[i], &error));
        g_assert_nonnull(error);
    }
}

static void test_search(void)
{
    static const char *const rows[][3] = {
        {"1", "Parmesan", ""},   {"2", "Sweet Mésange", ""}, {"3", "Mesas", ""},
        {"4", "MESA", ""},       {"5", "Other", "a mesa"},   {"6", "Łódź Straße", "Poland"},
        {"mesa-7", "Seven", ""},
    };
    g_autoptr(GsBuilder) builder = gs_builder_new();
    for (gsize i = 0; i < G_N_ELEMENTS(rows); i++) {
        guint32 node = gs_builder_node(builder, rows[i][0]);
        gs_column_builder_set(gs_builder_column(builder, FALSE, "label", GS_TYPE_TEXT), node,
                              rows[i][1]);
        gs_column_builder_set(gs_builder_column(builder, FALSE, "about", GS_TYPE_TEXT), node,
                              rows[i][2]);
    }
    gs_builder_edge(builder, 6, 0, GS_ARROW_NO);
    g_autoptr(GsGraph) graph = gs_builder_finish(builder, NULL);
    g_autoptr(GsSearch) search = gs_search_new(test_attributes(graph), NULL);
    assert_ids(graph, gs_search_find(search, " Mesa", 10), "4 mesa-7 3 2 1 5");
    assert_ids(graph, gs_search_find(search, "mesa", 2), "4 mesa-7");
    assert_ids(graph, gs_search_find(search, "lodz strasse", 10), "6");
    assert_ids(graph, gs_search_find(search, "poland lodz", 10), "6");
    assert_ids(graph, gs_search_find(search, "mesa4", 10), "");
    assert_ids(graph, gs_search_find(search, " ", 10), "");
    g_assert_cmpstr(gs_search_explain(test_attributes(graph), test_node(graph, "5"), "mesa")->name,
                    ==, "about");
    g_assert_null(gs_search_explain(test_attributes(graph), test_node(graph, "4"), "mesa"));
}

static void test_search_among_many(void)
{
    g_autoptr(GsGraph) graph = test_shaped_graph(TEST_STAR, 9000, 1);
    g_autoptr(GsSearch) search = gs_search_new(test_attributes(graph), NULL);
    assert_ids(graph, gs_search_find(search, "7", 4), "7 70 71 72");
    assert_ids(graph, gs_search_find(search, "999", 3), "999 1999 2999");
}

static void assert_path(const GsGraph *graph, const GsFilter *filter, GsPathQuery query,
                        const char *ids, double length)
{
    g_autoptr(GsPath) path = gs_path_find(graph, filter, query, NULL, NULL);
    assert_ids(graph, g_array_ref(path->nodes), ids);
    g_assert_cmpfloat(path->length, ==, length);
}

static void test_path(void)
{
    g_autoptr(GsGraph) graph = test_graph("a>b:1 b>c:1.5 c>d:1 d>a:9 e b.k=x");
    g_autoptr(GsFilter) filter =
        gs_filter_with_text(NULL, test_attributes(graph), FALSE, "k!=x", NULL);
    assert_path(graph, NULL, (GsPathQuery){0, 3, FALSE, FALSE}, "a d", 1);
    assert_path(graph, NULL, (GsPathQuery){0, 3, TRUE, FALSE}, "a b c d", 3.5);
    assert_path(graph, NULL, (GsPathQuery){0, 3, FALSE, TRUE}, "a b c d", 3);
    assert_path(graph, filter, (GsPathQuery){0, 3, TRUE, FALSE}, "a d", 9);
    assert_path(graph, NULL, (GsPathQuery){0, 0, FALSE, FALSE}, "a", 0);
    assert_path(graph, NULL, (GsPathQuery){0, 4, FALSE, FALSE}, "", INFINITY);

    g_autoptr(GsGraph) negative = test_graph("a-b:-1");
    g_autoptr(GError) error = NULL;
    g_assert_null(gs_path_find(negative, NULL, (GsPathQuery){0, 1, TRUE, FALSE}, NULL, &error));
    g_assert_error(error, GS_ERROR, GS_ERROR_INPUT);
}

static void test_path_agrees_with_search(void)
{
    g_autoptr(GsGraph) graph = test_shaped_graph(TEST_POWER_LAW, 300, 8);
    guint32 hops[300], queue[300];
    gs_links_hops(&graph->links, 299, hops, queue);
    for (guint32 v = 0; v < 300; v++) {
        g_autoptr(GsPath) path =
            gs_path_find(graph, NULL, (GsPathQuery){.from = 299, .to = v}, NULL, NULL);
        g_assert_cmpuint(path->edges->len, ==, hops[v]);
        for (guint k = 0; k < path->edges->len; k++)
            g_assert_cmpuint(gs_graph_other_end(graph, gs_indices_get(path->edges, k),
                                                gs_indices_get(path->nodes, k)),
                             ==, gs_indices_get(path->nodes, k + 1));
    }
}

static void test_order(void)
{
    g_autoptr(GsGraph) graph = test_graph("m>n10:1 n9>m:2 m>n9:2 n2>m:3 n2-x n2-y n10-x");
    guint32 m = test_node(graph, "m");
    GsSpan around = gs_lists_get(&graph->links, m);
    assert_ids(graph, gs_order_nodes(graph, NULL, around, GS_ORDER_DEGREE, m), "n2 n10 n9");
    assert_ids(graph, gs_order_nodes(graph, NULL, around, GS_ORDER_LABEL, m), "n2 n9 n10");
    assert_ids(graph, gs_order_nodes(graph, NULL, around, GS_ORDER_WEIGHT, m), "n9 n2 n10");
    assert_ids(graph, gs_order_nodes(graph, NULL, around, GS_ORDER_DIRECTION, m), "n10 n9 n2");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/graph/structure", test_structure);
    g_test_add_func("/graph/lists", test_lists);
    g_test_add_func("/graph/intersection", test_intersection);
    g_test_add_func("/graph/filter", test_filter);
    g_test_add_func("/graph/search", test_search);
    g_test_add_func("/graph/search-among-many", test_search_among_many);
    g_test_add_func("/graph/path", test_path);
    g_test_add_func("/graph/path-agrees-with-search", test_path_agrees_with_search);
    g_test_add_func("/graph/order", test_order);
    return g_test_run();
}
