/* What every arrangement promises, on generated graphs. */
#include "arrange/arrange.h"
#include "layout/constrained/groups.h"
#include "support/drawings.h"
#include "support/graphs.h"

static GsDrawing *arrange(GsGraph *graph, GsArrangement how, GsProgress *progress)
{
    g_autoptr(GArray) nodes = gs_indices_new();
    g_autofree GsPoint *sizes = g_new0(GsPoint, graph->n_nodes + 1);
    for (guint32 v = 0; v < graph->n_nodes; v++) {
        gs_indices_add(nodes, v);
        sizes[v] = (GsPoint){32 + v * 37 % 90, 24 + v % 3 * 4};
    }
    g_assert_true(gs_arrangement_check(&how, test_attributes(graph), NULL));
    return gs_arrange(test_attributes(graph), NULL, gs_indices_span(nodes), &how, NULL, sizes,
                      progress);
}

/* With loops, parallel arrows, lone nodes, and attributes that some nodes lack. */
static GsGraph *random_graph(guint64 seed, gboolean acyclic)
{
    GsRandom random = {seed};
    g_autoptr(GString) words = g_string_new("0.a=1 0.b=1 0.x=0 0.y=0");
    guint32 n = 5 + gs_random_below(&random, 40);
    for (guint32 v = 1; v < n; v++) {
        guint32 a = gs_random_below(&random, n), b = gs_random_below(&random, n);
        g_string_append_printf(words, " %u %u>%u", v, acyclic ? MIN(a, b) : a,
                               acyclic ? MAX(a, b) : b);
        g_string_append_printf(words, " %u>%u", MIN(v, a), MAX(v, a));
        if (v % 7)
            g_string_append_printf(words, " %u.a=%u %u.b=%u %u.x=%u %u.y=%u", v, a % 4, v, b % 3, v,
                                   a * 20, v, b * 20);
    }
    return test_graph(words->str);
}

static void assert_clear_of_boxes(const GsDrawing *drawing)
{
    for (guint32 i = 0; i < drawing->n; i++) {
        GsBox box = gs_box_around(drawing->at[i], drawing->size[i].x / 2, drawing->size[i].y / 2);
        for (guint32 j = 0; j < i; j++)
            g_assert_false(gs_box_meets(
                gs_box_grow(box, 17.9),
                gs_box_around(drawing->at[j], drawing->size[j].x / 2, drawing->size[j].y / 2)));
        for (guint32 k = 0; k < drawing->n_edges; k++) {
            GsRoute route = gs_drawing_route(drawing, k);
            g_assert_cmpuint(route.n, >=, 2);
            if (drawing->edges[k].from == i)
                g_assert_true(gs_box_has(gs_box_grow(box, 0.1), route.at[0]));
            if (drawing->edges[k].to == i)
                g_assert_true(gs_box_has(gs_box_grow(box, 0.1), route.at[route.n - 1]));
            for (guint32 s = 0; s < 16 * (route.n - 1); s++)
                g_assert_false(
                    gs_box_has(gs_box_grow(box, -0.1),
                               gs_mix(route.at[s / 16], route.at[s / 16 + 1], s % 16 / 16.0)));
        }
    }
}

static void test_layered(void)
{
    for (guint seed = 0; seed < 24; seed++) {
        gboolean acyclic = seed % 4 < 2, sideways = seed % 2 != 0;
        g_autoptr(GsGraph) graph = random_graph(seed, acyclic);
        g_autoptr(GsDrawing) drawing = arrange(graph,
                                               (GsArrangement){.method = GS_ARRANGE_LAYERED,
                                                               .aspect = seed % 3 * 0.7,
                                                               .sideways = sideways},
                                               NULL);
        g_assert_cmpuint(drawing->n_edges, ==, graph->n_edges);
        assert_clear_of_boxes(drawing);
        for (guint32 k = 0; acyclic && k < drawing->n_edges; k++) {
            GsDrawnEdge edge = drawing->edges[k];
            GsPoint step = gs_sub(drawing->at[edge.to], drawing->at[edge.from]);
            g_assert_true(edge.from == edge.to || (sideways ? step.x : step.y) > 0);
        }
    }
}

static void test_shape(void)
{
    GsArrangement how = {.method = GS_ARRANGE_LAYERED, .aspect = 1};
    g_autoptr(GsGraph) star = test_shaped_graph(TEST_STAR, 80, 1);
    g_autoptr(GsDrawing) square = arrange(star, how, NULL);
    GsBox box = gs_drawing_bounds(square);
    g_assert_cmpfloat_with_epsilon((box.x1 - box.x0) / (box.y1 - box.y0), 1, 0.15);
    g_assert_null(square->notes);
    g_autoptr(GsGraph) chain = test_graph("a>b b>c c>d d>e");
    g_autoptr(GsDrawing) tall = arrange(chain, how, NULL);
    g_assert_nonnull(tall->notes);
}

static void test_constrained(void)
{
    for (guint seed = 0; seed < 12; seed++) {
        g_autoptr(GsGraph) graph = random_graph(seed, FALSE);
        GsArrangement how = {.method = GS_ARRANGE_CONSTRAINED,
                             .group_by = {"a", seed % 2 ? "b" : NULL}};
        g_autoptr(GsDrawing) grouped = arrange(graph, how, NULL);
        g_assert_cmpuint(gs_drawing_n_groups(grouped), >, 1);
        g_assert_cmpuint(gs_count_strays(grouped, NULL), ==, 0);
        g_assert_cmpfloat(test_least_gap(grouped), >=, GS_NODE_GAP);
        /* The count does see a node that is put among another group's. */
        GsSpan first = gs_indices_span(gs_drawing_group(grouped, 0)->members);
        guint32 outsider = 0;
        while (gs_span_has(first, outsider))
            outsider++;
        grouped->at[outsider] = grouped->at[first.at[0]];
        g_assert_cmpuint(gs_count_strays(grouped, NULL), >, 0);

        how = (GsArrangement){.method = GS_ARRANGE_CONSTRAINED,
                              .group_by = {seed % 2 ? "a" : NULL},
                              .anchoring = GS_ANCHOR_POINT,
                              .anchor_columns = {"x", "y"},
                              .slack = seed % 3 * 25};
        g_autoptr(GsDrawing) anchored = arrange(graph, how, NULL);
        for (guint32 v = 0; v < graph->n_nodes; v++) {
            GsPoint anchor = {gs_column_number(gs_columns_find(graph->node_columns, "x"), v),
                              gs_column_number(gs_columns_find(graph->node_columns, "y"), v)};
            g_assert_true(isnan(anchor.x) ? isfinite(anchored->at[v].x)
                                          : gs_box_has(gs_box_around(anchor, how.slack, how.slack),
                                                       anchored->at[v]));
        }
    }
}

static void test_places(void)
{
    GsArrangement how = {
        .method = GS_ARRANGE_CONSTRAINED, .anchoring = GS_ANCHOR_GEO, .anchor_columns = {"y", "x"}};
    g_autoptr(GsGraph) pacific = test_graph("a.x=178 a.y=0 b.x=-178 b.y=5");
    g_autoptr(GsDrawing) map = arrange(pacific, how, NULL);
    g_assert_cmpfloat(map->at[0].x, <, map->at[1].x);
    g_assert_cmpfloat(map->at[0].y, >, map->at[1].y);

    how.anchoring = GS_ANCHOR_POINT;
    how.slack = 40;
    g_autoptr(GsGraph) tug = test_graph("a-b:1 b-c:9 a.x=-500 a.y=0 b.x=0 b.y=0 c.x=500 c.y=0");
    g_autoptr(GsDrawing) pulled = arrange(tug, how, NULL);
    g_assert_cmpfloat(pulled->at[1].y, >, 10);
}

static void test_row_order_and_cancelling(void)
{
    g_autoptr(GsProgress) cancelled = gs_progress_new();
    gs_progress_cancel(cancelled);
    for (TestShape shape = 0; shape < N_TEST_SHAPES; shape++) {
        g_autoptr(GArray) pairs = test_pairs(shape, 40, 3);
        g_autoptr(GsGraph) a = test_graph_of_pairs(pairs, 0);
        g_autoptr(GsGraph) b = test_graph_of_pairs(pairs, 5);
        for (GsArrangeMethod method = GS_ARRANGE_STRESS; method <= GS_ARRANGE_LAYERED; method++) {
            GsArrangement how = {.method = method, .aspect = 1.5};
            g_autoptr(GsDrawing) first = arrange(a, how, NULL);
            g_autoptr(GsDrawing) second = arrange(b, how, NULL);
            assert_same_drawing(first, second);
            g_assert_cmpfloat(test_least_gap(first), >=, GS_NODE_GAP);
            g_assert_null(arrange(a, how, cancelled));
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/arrange/layered", test_layered);
    g_test_add_func("/arrange/shape", test_shape);
    g_test_add_func("/arrange/constrained", test_constrained);
    g_test_add_func("/arrange/places", test_places);
    g_test_add_func("/arrange/row-order-and-cancelling", test_row_order_and_cancelling);
    return g_test_run();
}
