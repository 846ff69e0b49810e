#include "support/graphs.h"

#include <math.h>
#include <string.h>

static void add_word(GsBuilder *builder, const char *word)
{
    g_auto(GStrv) parts = g_strsplit_set(word, ".=", 3);
    if (strchr(word, '=')) {
        gs_column_builder_set(gs_builder_column(builder, FALSE, parts[1], GS_TYPE_UNKNOWN),
                              gs_builder_node(builder, parts[0]), parts[2]);
        return;
    }
    g_auto(GStrv) ends = g_strsplit_set(word, "->:", 3);
    guint32 source = gs_builder_node(builder, ends[0]);
    if (!ends[1])
        return;
    guint32 edge = gs_builder_edge(builder, source, gs_builder_node(builder, ends[1]),
                                   strchr(word, '>') ? GS_ARROW_YES : GS_ARROW_NO);
    if (ends[2])
        gs_column_builder_set(gs_builder_column(builder, TRUE, "weight", GS_TYPE_REAL), edge,
                              ends[2]);
}

GsGraph *test_graph(const char *words)
{
    g_autoptr(GsBuilder) builder = gs_builder_new();
    g_auto(GStrv) list = g_strsplit(words, " ", -1);
    for (char **word = list; *word; word++)
        add_word(builder, *word);
    return gs_builder_finish(builder, NULL);
}

static void add_pair(GArray *pairs, guint32 a, guint32 b)
{
    gs_indices_add(pairs, a);
    gs_indices_add(pairs, b);
}

GArray *test_pairs(TestShape shape, guint32 n, guint64 seed)
{
    GArray *pairs = gs_indices_new();
    GsRandom random = {seed};
    guint32 side = (guint32)sqrt(n);
    for (guint32 v = 1; v < n; v++) {
        if (shape == TEST_TREE)
            add_pair(pairs, v, v - 1 - gs_random_below(&random, MIN(v, 12)));
        if (shape == TEST_GRID && v % side)
            add_pair(pairs, v, v - 1);
        if (shape == TEST_GRID && v >= side)
            add_pair(pairs, v, v - side);
        for (int k = 0; shape == TEST_POWER_LAW && k < 2; k++)
            add_pair(pairs, v,
                     v == 1 ? 0 : gs_indices_get(pairs, gs_random_below(&random, 4 * (v - 1))));
        if (shape == TEST_SCATTERED)
            add_pair(pairs, v, v - v % 9 + gs_random_below(&random, 9));
        if (shape == TEST_STAR)
            add_pair(pairs, v, 0);
        for (guint32 w = 0; shape == TEST_DENSE && w < v; w++)
            if (w == 0 || gs_random_below(&random, 3) == 0)
                add_pair(pairs, v, w);
    }
    return pairs;
}

GsGraph *test_graph_of_pairs(const GArray *pairs, guint64 shuffle)
{
    guint32 m = pairs->len / 2;
    GsRandom random = {shuffle};
    g_autofree guint32 *order = g_new0(guint32, m + 1);
    for (guint32 k = 0; k < m; k++) {
        guint32 other = shuffle ? gs_random_below(&random, k + 1) : k;
        order[k] = order[other];
        order[other] = k;
    }
    g_autoptr(GsBuilder) builder = gs_builder_new();
    for (guint32 k = 0; k < m; k++) {
        guint32 flip = shuffle ? gs_random_below(&random, 2) : 0, ends[2];
        for (guint32 end = 0; end < 2; end++) {
            char id[GS_NUMBER_SIZE];
            g_snprintf(id, sizeof id, "%u", gs_indices_get(pairs, 2 * order[k] + (end ^ flip)));
            ends[end] = gs_builder_node(builder, id);
        }
        gs_builder_edge(builder, ends[0], ends[1], GS_ARROW_NO);
    }
    return gs_builder_finish(builder, NULL);
}

GsGraph *test_shaped_graph(TestShape shape, guint32 n, guint64 seed)
{
    g_autoptr(GArray) pairs = test_pairs(shape, n, seed);
    return test_graph_of_pairs(pairs, 0);
}

guint32 test_node(const GsGraph *graph, const char *id)
{
    guint32 node = gs_graph_find(graph, id);
    g_assert_cmpuint(node, !=, GS_NONE);
    return node;
}

char *test_ids(const GsGraph *graph, GsSpan nodes)
{
    GString *text = g_string_new(NULL);
    for (guint32 i = 0; i < nodes.n; i++)
        g_string_append_printf(text, "%s%s", i ? " " : "", gs_graph_id(graph, nodes.at[i]));
    return g_string_free(text, FALSE);
}

GsAttributes *test_attributes(GsGraph *graph)
{
    GsAttributes *attributes = gs_attributes_new(graph);
    g_test_queue_destroy((GDestroyNotify)gs_attributes_unref, attributes);
    return attributes;
}
