/* A workspace in the first format must open for ever, with its pictures as they were. */
#include "fixtures.h"
#include "support/drawings.h"
#include "support/graphs.h"
#include "workspace/view-json.h"

typedef struct {
    const char *id;
    GsPoint at;
} Placed;

static const Placed triangle[] = {
    {"1", {-43.87, 207.92}}, {"2", {-86.35, 106.5}}, {"3", {22.8, 120.42}}};
static const Placed cafe[] = {
    {"café", {172.3, -6.91}}, {"mill", {120.5, -40}}, {"pond", {188.16, 89.19}}};

static void assert_picture(const GsDocument *document, const GsBookmark *bookmark,
                           const Placed *expected, guint n)
{
    g_autoptr(GsDrawing) drawing =
        test_draw(bookmark->state, document->atlas, document->adjustments);
    g_assert_cmpuint(drawing->n, ==, n);
    for (guint i = 0; i < n; i++) {
        g_assert_cmpstr(gs_graph_id(document->graph, drawing->nodes[i]), ==, expected[i].id);
        g_assert_cmpfloat(drawing->at[i].x, ==, expected[i].at.x);
        g_assert_cmpfloat(drawing->at[i].y, ==, expected[i].at.y);
    }
    g_assert_nonnull(bookmark->thumbnail);
    g_assert_cmpint(bookmark->state->style.label.by, ==, GS_BY_ID);
    g_assert_cmpint(gs_filter_condition(bookmark->state->exploration->filter, 0).test, ==,
                    GS_TEST_AT_LEAST);
}

static void test_sample(void)
{
    g_autoptr(GBytes) bytes =
        read_file(g_test_get_filename(G_TEST_DIST, "workspace", "version-1.graphstitch", NULL));
    g_autofree char *path = scratch("w.graphstitch");
    write_file(path, g_bytes_get_data(bytes, NULL), (gssize)g_bytes_get_size(bytes));
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GsDocument) document = NULL;
    ASSERT_DONE(document = gs_document_open(file, &(GsOpenOptions){0}, NULL, &error));
    assert_file_is(path, bytes);

    const GsGraph *graph = document->graph;
    g_assert_true(graph->n_nodes == 6 && graph->n_edges == 7 && graph->directed);
    g_assert_cmpfloat(gs_column_number(graph->weights, 6), ==, 1.5);
    g_assert_cmpuint(document->atlas->options.patch_size, ==, 4);
    g_assert_cmpfloat(g_array_index(document->adjustments->pin_at, GsPoint, 0).x, ==, 120.5);
    g_assert_cmpint(g_array_index(document->adjustments->relayouts, GsRelayout, 0).method, ==,
                    GS_PATCH_CIRCLE);
    g_assert_null(document->source->uri);

    const GsBookmark *second = gs_bookmarks_find(document->bookmarks, "round the café");
    assert_picture(document, document->bookmarks->pdata[0], triangle, G_N_ELEMENTS(triangle));
    assert_picture(document, second, cafe, G_N_ELEMENTS(cafe));
    g_assert_cmpstr(second->gone->pdata[0], ==, "ruin");
    ASSERT_DONE(gs_workspace_edit_bookmark(document->workspace, second->id, "café", NULL, &error));
    assert_names(document->workspace, "triangle café");
}

static void test_compared_sample(void)
{
    static const Placed layers[] = {{"1", {83.43, 76}}, {"2", {91.12, 140}},   {"3", {91.12, 12}},
                                    {"café", {16, 12}}, {"mill", {33.43, 76}}, {"pond", {16, 140}}};
    g_autoptr(GFile) file = g_file_new_for_path(
        g_test_get_filename(G_TEST_DIST, "workspace", "version-1-compared.graphstitch", NULL));
    g_autoptr(GsDocument) document = NULL;
    ASSERT_DONE(document = gs_document_open(file, &(GsOpenOptions){0}, NULL, &error));
    g_assert_cmpuint(document->notes->len, ==, 0);
    g_assert_cmpstr(document->source->comparison->members[1].name, ==, "after");
    g_assert_cmpint(document->view->comparison.view, ==, GS_COMPARE_MORPH);
    g_assert_cmpfloat(document->view->comparison.coupling, ==, 0.25);
    assert_ids(document->graph, gs_request_nodes(document->view), "3 café mill pond");

    const GsBookmark *first = document->bookmarks->pdata[0],
                     *second = document->bookmarks->pdata[1];
    g_assert_cmpuint(first->notes->len + second->notes->len, ==, 0);
    GsBasis basis = gs_document_basis(document, 0);
    g_autoptr(GsPicture) picture =
        gs_picture_new(&basis, first->state, GS_PICTURE_VIEW, NULL, NULL);
    const GsDrawing *drawing = picture->request->drawing;
    g_assert_cmpuint(drawing->n, ==, G_N_ELEMENTS(layers));
    for (guint32 i = 0; i < drawing->n; i++)
        g_assert_cmpfloat(gs_distance(test_position(drawing, layers[i].id), layers[i].at), ==, 0);
    g_assert_cmpuint(drawing->n_edges, ==, 4);
    for (guint32 k = 0; k < drawing->n_edges; k++)
        g_assert_cmpuint(gs_drawing_route(drawing, k).n, ==, k % 3 ? 4 : 6);
    g_assert_cmpfloat(picture->request->page.size.x, ==, 419.53);
    g_assert_cmpuint(gs_filter_length(picture->request->exploration->filter), ==, 2);
    g_assert_cmpstr(picture->look->colour.column->name, ==, "patch");
    g_assert_cmpstr(picture->look->labels->name, ==, "degree");

    g_assert_cmpstr(gs_drawing_group(second->state->drawing, 0)->label, ==, "before, after");
    g_assert_cmpuint(second->state->path.to, ==, test_node(document->graph, "pond"));
}

/* The first sample has no path. */
static void test_path(void)
{
    static const char view[] =
        "{\"budget\": 60, \"focus\": null, \"around\": [], \"shown\": [], \"hidden\": [],"
        "\"expansions\": [], \"conditions\": [], \"camera\": {\"x\": 0, \"y\": 0, \"zoom\": 0},"
        "\"style\": {\"colour\": {\"by\": \"degree\"}, \"size\": {\"by\": \"degree\"},"
        "\"label\": {\"by\": \"file\"}, \"weighted_edges\": true, \"patches\": false},"
        "\"path\": {\"from\": \"b\", \"to\": \"a\", \"by_weight\": false, \"follow_arrows\": "
        "true}}";
    g_autoptr(GBytes) json = g_bytes_new_static(view, strlen(view));
    g_autoptr(GsBuilder) builder = gs_builder_new();
    gs_builder_node(builder, "a");
    gs_builder_node(builder, "b");
    g_autoptr(GsGraph) graph = gs_builder_finish(builder, NULL);
    g_autoptr(GsRequest) state = gs_view_from_json(json, test_attributes(graph), NULL, NULL);
    g_assert_true(state->path.from == 1 && state->path.to == 0);
    g_assert_true(state->path.directed && !state->path.by_weight);

    g_autoptr(GsAttributes) blank = gs_blank_attributes_new();
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GsRequest) lost = gs_view_from_json(json, blank, NULL, notes);
    g_assert_false(gs_path_has_ends(lost->path));
    g_assert_true(mentions(notes, "The path from “b” to “a”"));
}

int main(int argc, char **argv)
{
    init_tests(&argc, &argv);
    add_test("/version-1/sample", test_sample);
    add_test("/version-1/compared-sample", test_compared_sample);
    add_test("/version-1/path", test_path);
    return run_tests();
}
