#include "compare/diff-export.h"
#include "graphs.h"
#include "support/graphs.h"
#include "workspace/json-tree.h"

enum {
    NODES = 7,
    WEIGHTS = 3,
    GRAPHS = 3
};

/* A multigraph as plain counts. */
typedef struct {
    gboolean has[NODES];
    guint edges[NODES][NODES][WEIGHTS];
} Counts;

static void add_random(Counts *counts, gboolean directed, GsRandom *random, GString *text)
{
    for (guint k = gs_random_below(random, 40); k > 0; k--) {
        guint a = gs_random_below(random, NODES), b = gs_random_below(random, NODES);
        guint weight = gs_random_below(random, WEIGHTS);
        counts->has[a] = counts->has[b] = TRUE;
        counts->edges[directed ? a : MIN(a, b)][directed ? b : MAX(a, b)][weight]++;
        g_string_append_printf(text, " %u%c%u:%u", a, directed ? '>' : '-', b, weight);
    }
}

static void check_against(const GsDiff *diff, const Counts *x, const Counts *y)
{
    guint32 nodes[GS_N_CHANGES] = {0}, edges[GS_N_CHANGES] = {0}, moved[NODES] = {0};
    for (guint a = 0; a < NODES; a++) {
        nodes[GS_CHANGE_ADDED] += y->has[a] && !x->has[a];
        nodes[GS_CHANGE_REMOVED] += x->has[a] && !y->has[a];
        nodes[GS_CHANGE_KEPT] += x->has[a] && y->has[a];
        for (guint b = 0; b < NODES; b++) {
            guint before = 0, after = 0, same = 0;
            for (guint w = 0; w < WEIGHTS; w++) {
                before += x->edges[a][b][w];
                after += y->edges[a][b][w];
                same += MIN(x->edges[a][b][w], y->edges[a][b][w]);
            }
            guint both = MIN(before, after);
            edges[GS_CHANGE_ADDED] += after - both;
            edges[GS_CHANGE_REMOVED] += before - both;
            edges[GS_CHANGE_CHANGED] += both - same;
            edges[GS_CHANGE_KEPT] += same;
            moved[a] += before + after - 2 * both;
            moved[b] += a == b ? 0 : before + after - 2 * both;
        }
    }
    g_assert_cmpmem(diff->nodes, sizeof nodes, nodes, sizeof nodes);
    g_assert_cmpmem(diff->edges, sizeof edges, edges, sizeof edges);
    g_assert_cmpuint(diff->reweighted, ==, edges[GS_CHANGE_CHANGED]);

    guint32 last = G_MAXUINT32, rewired = 0;
    for (guint a = 0; a < NODES; a++)
        rewired += x->has[a] && y->has[a] && moved[a];
    g_assert_cmpuint(diff->rewired->len, ==, rewired);
    for (guint i = 0; i < diff->rewired->len; i++) {
        GsRewired node = g_array_index(diff->rewired, GsRewired, i);
        g_assert_cmpuint(node.gained + node.lost, <=, last);
        last = node.gained + node.lost;
        g_assert_cmpuint(last, ==, moved[*gs_graph_id(diff->comparison->graph, node.node) - '0']);
    }
}

static void test_set_arithmetic(void)
{
    for (guint seed = 0; seed < 300; seed++) {
        GsRandom random = {seed};
        Counts counts[GRAPHS] = {0};
        g_autoptr(GString) text = g_string_new(NULL);
        for (guint m = 0; m < GRAPHS; m++)
            add_random(&counts[m], seed % 2, &random, g_string_append(text, m ? "|" : " "));
        g_autoptr(GsComparison) comparison = comparison_of(text->str, NULL);
        for (guint k = 0; k < GRAPHS * GRAPHS; k++) {
            g_autoptr(GsDiff) diff = gs_diff_new(comparison, k / GRAPHS, k % GRAPHS, NULL);
            check_against(diff, &counts[k / GRAPHS], &counts[k % GRAPHS]);
        }
    }
}

static void test_changed_attributes(void)
{
    g_autoptr(GsComparison) comparison =
        comparison_of("a=X a>b:2 b>c:1 | a=Y a>b:2.0 b>c:0.5", NULL);
    g_autoptr(GsDiff) diff = gs_diff_new(comparison, 0, 1, NULL);
    g_assert_cmpuint(diff->nodes[GS_CHANGE_CHANGED], ==, 1);
    g_assert_cmpuint(diff->edges[GS_CHANGE_CHANGED], ==, 1);
    const GsDiffRow *last = &g_array_index(diff->rows, GsDiffRow, diff->rows->len - 1);
    g_autofree char *subject = gs_diff_subject(diff, last);
    g_assert_cmpstr(subject, ==, "b → c");
    g_assert_false(gs_edge_differs(comparison, 3, 0));
    g_assert_true(gs_edge_differs(comparison, 3, 1));

    g_autoptr(GsDiff) lenient = gs_diff_new(comparison, 0, 1, (const char *[]){"Weight", NULL});
    g_assert_cmpuint(lenient->edges[GS_CHANGE_KEPT], ==, 2);
}

static void test_export(void)
{
    g_autoptr(GsComparison) comparison = comparison_of("a-b:-1 | a-b:3 a-@c a=\"x\",y", NULL);
    g_autoptr(GsDiff) diff = gs_diff_new(comparison, 0, 1, NULL);
    GsCompareSettings settings = gs_compare_settings(2);
    settings.names[0] = "=1+1";
    settings.differences_only = TRUE;
    g_autoptr(GString) out = g_string_new(NULL);
    gs_diff_write_csv(out, diff, &settings);
    g_assert_cmpstr(strchr(out->str, '\n') + 1, ==,
                    "'=1+1,B,node,added,'@c,'@c,,,,,,,\r\n"
                    "'=1+1,B,node,changed,a,\"\"\"x\"\",y\",,,label,,\"\"\"x\"\",y\",,\r\n"
                    "'=1+1,B,edge,added,'@c,'@c,a,\"\"\"x\"\",y\",weight,,,,\r\n"
                    "'=1+1,B,edge,changed,a,\"\"\"x\"\",y\",b,b,weight,-1,3,,\r\n"
                    "'=1+1,B,node,rewired,a,\"\"\"x\"\",y\",,,edges,1,2,1,0\r\n");

    gs_diff_write_json(g_string_truncate(out, 0), diff, &settings);
    g_autoptr(GBytes) bytes = g_bytes_new(out->str, out->len);
    g_autoptr(GsJson) json = gs_json_parse(bytes);
    g_assert_nonnull(json);
    g_assert_nonnull(strstr(out->str, "\"attribute\": \"weight\", \"before\": -1, \"after\": 3"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/diff/set-arithmetic", test_set_arithmetic);
    g_test_add_func("/diff/attributes", test_changed_attributes);
    g_test_add_func("/diff/export", test_export);
    return g_test_run();
}
