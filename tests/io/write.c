/* Seeded graphs come back from every writer as they went in. */
#include "io/write.h"
#include "cases.h"
#include "workspace/fixtures.h"

static void set_text(GsColumnBuilder *column, guint32 row, GsRandom *random, const char *suffix)
{
    g_autofree char *text = random_text(random), *whole = g_strconcat(text, suffix, NULL);
    gs_column_builder_set(column, row, whole);
}

static void add_values(GsBuilder *builder, gboolean of_edge, guint32 row, GsRandom *random)
{
    char buffer[GS_NUMBER_SIZE];
    set_text(gs_builder_column(builder, of_edge, "label", GS_TYPE_TEXT), row, random, "");
    if (gs_random_below(random, 3))
        set_text(gs_builder_column(builder, of_edge, "note", GS_TYPE_TEXT), row, random, "x");
    if (gs_random_below(random, 3)) {
        g_snprintf(buffer, sizeof buffer, "%" G_GINT64_FORMAT, (gint64)gs_random_next(random));
        gs_column_builder_set(gs_builder_column(builder, of_edge, "count", GS_TYPE_INTEGER), row,
                              buffer);
    }
    if (gs_random_below(random, 3))
        gs_column_builder_set(gs_builder_column(builder, of_edge, "flag", GS_TYPE_BOOLEAN), row,
                              gs_random_below(random, 2) ? "true" : "false");
    double real = (gs_random_real(random) - 0.5) * (gs_random_below(random, 2) ? 1e30 : 1e-9);
    gs_column_builder_set(
        gs_builder_column(builder, of_edge, of_edge ? "weight" : "x", GS_TYPE_REAL), row,
        gs_format_real(real, buffer));
    if (!of_edge)
        gs_column_builder_set(gs_builder_column(builder, of_edge, "y", GS_TYPE_REAL), row,
                              row % 4 == 3 ? "-inf" : "2.5");
}

static GsGraph *awkward_graph(guint64 seed)
{
    GsRandom random = {seed};
    g_autoptr(GsBuilder) builder = gs_builder_new();
    for (guint32 n = 1 + gs_random_below(&random, 30); n; n--) {
        g_autofree char *id = seed % 5 ? random_text(&random) : g_strdup_printf("%u", 3 * n);
        if (gs_builder_find(builder, id) == GS_NONE)
            add_values(builder, FALSE, gs_builder_node(builder, id), &random);
    }
    for (guint32 n = gs_random_below(&random, seed ? 40 : 4000); n; n--) {
        guint32 source = gs_random_below(&random, gs_builder_n_nodes(builder));
        guint32 target = gs_random_below(&random, gs_builder_n_nodes(builder));
        GsArrow arrow = GS_ARROW_NO + (seed % 3 == 2 ? gs_random_below(&random, 2) : seed % 3);
        add_values(builder, TRUE, gs_builder_edge(builder, source, target, arrow), &random);
    }
    return gs_builder_finish(builder, NULL);
}

/* Through a file, so that the buffer drains. */
static GsGraph *write_and_read(GsWriteJob job)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *path = scratch("graph");
    gs_write_graph(&job, path, &error);
    g_assert_no_error(error);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    GsGraph *graph = gs_read_graph(file, NULL, NULL, NULL, &error);
    g_assert_no_error(error);
    empty_folder(scratch_folder);
    return graph;
}

static void assert_same_columns(const GPtrArray *got, const GPtrArray *wanted, const char *format)
{
    g_assert_cmpuint(got->len, ==, wanted->len);
    for (guint i = 0; i < wanted->len; i++) {
        const GsColumn *theirs = wanted->pdata[i], *mine = gs_columns_find(got, theirs->name);
        g_assert_nonnull(mine);
        gboolean as_digit = theirs->type == GS_TYPE_BOOLEAN && g_str_equal(format, "gml");
        g_assert_cmpint(mine->type, ==, as_digit ? GS_TYPE_INTEGER : theirs->type);
        for (guint32 row = 0; row < theirs->n_rows; row++) {
            char a[GS_NUMBER_SIZE], b[GS_NUMBER_SIZE];
            if (as_digit && theirs->present[row])
                g_assert_cmpint(mine->integers[row], ==, theirs->integers[row]);
            else
                g_assert_cmpstr(gs_column_text(mine, row, a), ==, gs_column_text(theirs, row, b));
        }
    }
}

static void test_round_trip(gconstpointer format)
{
    for (guint64 seed = 0; seed < 100; seed++) {
        g_autoptr(GsGraph) graph = awkward_graph(seed);
        g_autoptr(GsGraph) copy = write_and_read((GsWriteJob){.graph = graph, .format = format});
        g_assert_cmpmem(copy->ids.text, copy->ids.offset[copy->n_nodes], graph->ids.text,
                        graph->ids.offset[graph->n_nodes]);
        assert_same_columns(copy->node_columns, graph->node_columns, format);
        if (g_str_equal(format, "csv-nodes"))
            continue;
        g_assert_cmpmem(copy->source, 4 * copy->n_edges, graph->source, 4 * graph->n_edges);
        g_assert_cmpmem(copy->target, 4 * copy->n_edges, graph->target, 4 * graph->n_edges);
        g_assert_cmpmem(copy->arrow, copy->n_edges, graph->arrow, graph->n_edges);
        /* GEXF gives every edge an id. */
        if (g_str_equal(format, "gexf"))
            g_ptr_array_remove(copy->edge_columns,
                               (gpointer)gs_columns_find(copy->edge_columns, "id"));
        assert_same_columns(copy->edge_columns, graph->edge_columns, format);
    }
}

static GsGraph *graph_of(const char *text)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(text, strlen(text));
    return gs_read_bytes(bytes, "f", NULL, NULL, NULL, NULL);
}

static void test_view(gconstpointer format)
{
    g_autoptr(GsGraph) graph =
        graph_of("graph { a [x=9]; b; hidden [secret=1]; a -- b; b -- hidden [secret=2] }");
    g_autoptr(GsDrawing) drawing =
        gs_drawing_new(graph, NULL, (GsSpan){(const guint32[]){0, 1}, 2});
    drawing->at[1] = (GsPoint){1.5, -2};
    GsWriteJob job = {.drawing = drawing, .format = format};
    g_autoptr(GBytes) bytes = gs_write_bytes(&job, NULL);
    g_autofree char *text = g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    g_assert_null(strstr(text, "hidden"));
    g_assert_null(strstr(text, "secret"));

    g_autoptr(GsGraph) copy = write_and_read(job);
    g_assert_cmpuint(copy->n_nodes, ==, 2);
    g_assert_cmpuint(copy->n_edges, ==, !g_str_equal(format, "csv-nodes"));
    g_assert_cmpfloat(gs_column_number(gs_columns_find(copy->node_columns, "x"), 1), ==, 1.5);
    g_assert_cmpfloat(gs_column_number(gs_columns_find(copy->node_columns, "y"), 1), ==, -2);
    g_assert_cmpfloat(gs_column_number(gs_columns_find(copy->node_columns, "x_"), 0), ==, 9);
}

static void check_written(const char *source, const char *format, const char *wanted,
                          const char *note)
{
    g_autoptr(GsGraph) graph = graph_of(source);
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GBytes) bytes =
        gs_write_bytes(&(GsWriteJob){.graph = graph, .format = format, .notes = notes}, NULL);
    g_autofree char *text = g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    assert_matches(text, wanted);
    assert_matches(notes->len ? notes->pdata[0] : "", note);
}

static void test_changes(void)
{
    check_written("graph { -1 [label=\"=A1\", k=\"@b\"] }", "csv-nodes",
                  "id,k,label\n-1,\"'@b\",\"'=A1\"\n", "");
    check_written("graph { 1 [\"a b\"=1, a_b=2] }", "gml", "* a_b2 1 a_b 2 ]*",
                  "*“a b” was written as “a_b2”.");
    check_written("{\"nodes\": [\"\\u0001\"]}", "graphml", "*id=\"\ufffd\"*", "1 character*");
}

static void test_formats(void)
{
    g_assert_cmpstr(gs_write_format(NULL, "a.GV", NULL)->name, ==, "dot");
    g_assert_cmpstr(gs_write_format(NULL, "a.nodes.csv", NULL)->name, ==, "csv-nodes");
    g_assert_cmpstr(gs_write_format("csv", "a.gml", NULL)->name, ==, "csv");
    g_autoptr(GError) error = NULL;
    g_assert_null(gs_write_format(NULL, "a.net", &error));
    g_assert_error(error, GS_ERROR, GS_ERROR_USAGE);
}

static void test_cancel_keeps_file(void)
{
    g_autoptr(GsGraph) graph = awkward_graph(0);
    g_autofree char *path = scratch("old.gml");
    g_assert_true(g_file_set_contents(path, "old", -1, NULL));
    g_autoptr(GsProgress) progress = gs_progress_new();
    gs_progress_cancel(progress);
    g_autoptr(GError) error = NULL;
    g_assert_false(
        gs_write_graph(&(GsWriteJob){.graph = graph, .progress = progress}, path, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);

    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    g_assert_cmpstr(text, ==, "old");
    g_assert_cmpuint(count_files(scratch_folder), ==, 1);
}

int main(int argc, char **argv)
{
    init_tests(&argc, &argv);
    guint n = 0;
    const GsFormat *formats = gs_write_formats(&n);
    for (guint i = 0; i < n; i++) {
        g_autofree char *whole = g_strconcat("/write/round-trip/", formats[i].name, NULL);
        g_autofree char *view = g_strconcat("/write/view/", formats[i].name, NULL);
        g_test_add_data_func(whole, formats[i].name, test_round_trip);
        g_test_add_data_func(view, formats[i].name, test_view);
    }
    add_test("/write/changes", test_changes);
    add_test("/write/formats", test_formats);
    add_test("/write/cancel-keeps-file", test_cancel_keeps_file);
    return run_tests();
}
