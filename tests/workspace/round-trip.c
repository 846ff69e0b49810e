/* What is stored comes back to the bit, and bookmarks can be edited and shared. */
#include "fixtures.h"

#include "base/error.h"
#include "request/export.h"
#include "support/graphs.h"
#include "workspace/json-tree.h"

static void assert_same_items(GArray *a, GArray *b)
{
    gsize size = g_array_get_element_size(a);
    g_assert_cmpmem(a->data, a->len * size, b->data, b->len * size);
}

static void assert_same_array(gconstpointer a, gconstpointer b, gsize size)
{
    g_assert_true(!a == !b);
    g_assert_true(!a || memcmp(a, b, size) == 0);
}

static void assert_same_strings(const GsStrings *a, const GsStrings *b)
{
    g_assert_cmpuint(a->n, ==, b->n);
    for (guint32 i = 0; i < a->n; i++)
        g_assert_cmpstr(gs_strings_get(a, i), ==, gs_strings_get(b, i));
}

static void assert_same_columns(const GPtrArray *a, const GPtrArray *b)
{
    g_assert_cmpuint(a->len, ==, b->len);
    for (guint i = 0; i < a->len; i++) {
        const GsColumn *x = a->pdata[i], *y = b->pdata[i];
        g_assert_cmpstr(x->name, ==, y->name);
        g_assert_true(x->type == y->type && x->n_rows == y->n_rows);
        assert_same_array(x->present, y->present, x->n_rows);
        assert_same_array(x->integers, y->integers, 8UL * x->n_rows);
        assert_same_array(x->reals, y->reals, 8UL * x->n_rows);
        assert_same_array(x->codes, y->codes, 4UL * x->n_rows);
        assert_same_strings(&x->texts, &y->texts);
    }
}

static void assert_same_atlas(const GsAtlas *a, const GsAtlas *b)
{
    const GsGraph *x = a->graph, *y = b->graph;
    g_assert_true(x->n_edges == y->n_edges && x->directed == y->directed);
    assert_same_strings(&x->ids, &y->ids);
    assert_same_array(x->source, y->source, 4UL * x->n_edges);
    assert_same_array(x->target, y->target, 4UL * x->n_edges);
    assert_same_array(x->arrow, y->arrow, x->n_edges);
    assert_same_array(x->by_importance, y->by_importance, 4UL * x->n_nodes);
    assert_same_columns(x->node_columns, y->node_columns);
    assert_same_columns(x->edge_columns, y->edge_columns);

    g_assert_true(gs_atlas_options_equal(a->options, b->options));
    g_assert_cmpuint(a->n_patches, ==, b->n_patches);
    assert_same_array(a->core_of, b->core_of, 4UL * x->n_nodes);
    assert_same_array(a->parent, b->parent, 4UL * a->n_patches);
    assert_same_array(a->members.first, b->members.first, 4UL * (a->n_patches + 1));
    assert_same_array(a->members.items, b->members.items, 4UL * a->members.first[a->n_patches]);
    assert_same_array(a->posed, b->posed, 16UL * a->members.first[a->n_patches]);
}

static void test_everything(void)
{
    for (guint64 seed = 0; seed < 30; seed++) {
        GsRandom random = {seed};
        g_autoptr(GsAtlas) atlas = random_atlas(seed, seed < 3 ? seed : 5 * seed);
        g_autoptr(GsWorkspace) workspace = stored_workspace("w.graphstitch", atlas);
        g_autoptr(GsRequest) view = random_view(&random, atlas);
        g_autoptr(GsAdjustments) adjustments = gs_adjustments_new();
        g_autoptr(GArray) visited = gs_exploration_view(view->exploration);
        for (guint i = 0; i < visited->len; i += 3) {
            guint32 node = gs_indices_get(visited, i);
            gs_adjustments_pin(adjustments, node, (GsPoint){gs_random_real(&random) * 1e4, -0.07});
            gs_adjustments_relayout(adjustments, atlas, node, i % GS_N_PATCH_METHODS);
        }
        g_autoptr(GsPicture) picture = test_picture(view, atlas, NULL);
        g_autoptr(GBytes) thumbnail = gs_picture_thumbnail(picture);
        g_autoptr(GsBookmark) bookmark = gs_bookmark_new("'; -- é", "one\ntwo", thumbnail, view);
        ASSERT_DONE(gs_workspace_add_bookmark(workspace, bookmark, &error));
        ASSERT_DONE(
            gs_workspace_store_last(workspace, atlas->graph, view, adjustments, visited, &error));

        g_auto(GsContents) back = {0};
        g_autoptr(GsSource) source = made_up_source();
        ASSERT_DONE(gs_workspace_load(workspace, &back, NULL, &error));
        assert_same_atlas(atlas, back.atlas);
        assert_same_view(view, back.view);
        assert_same_nodes(visited, back.visited);
        assert_same_items(adjustments->pinned, back.adjustments->pinned);
        assert_same_items(adjustments->pin_at, back.adjustments->pin_at);
        assert_same_items(adjustments->relayouts, back.adjustments->relayouts);
        g_assert_true(gs_source_same(source, back.source));
        g_assert_cmpstr(source->uri, ==, back.source->uri);
        g_assert_true(mentions(back.source->notes, "left out"));
        g_assert_cmpuint(back.notes->len, ==, 0);
        g_assert_cmpuint(back.bookmarks->len, ==, seed + 1);
        const GsBookmark *last = back.bookmarks->pdata[seed];
        g_assert_cmpint(last->id, ==, bookmark->id);
        g_assert_cmpstr(last->name, ==, bookmark->name);
        g_assert_cmpstr(last->note, ==, bookmark->note);
        g_assert_true(g_bytes_equal(last->thumbnail, thumbnail));
        assert_same_view(view, last->state);
        g_assert_cmpuint(count_files(scratch_folder), ==, 1);
    }
}

static void test_many_chunks(void)
{
    g_autoptr(GsAtlas) atlas = random_atlas(11, 30000);
    g_autoptr(GsWorkspace) workspace = stored_workspace("w.graphstitch", atlas);
    g_auto(GsContents) back = {0};
    g_assert_cmpuint(16UL * atlas->members.first[atlas->n_patches], >, 1 << 19);
    ASSERT_DONE(gs_workspace_load(workspace, &back, NULL, &error));
    assert_same_atlas(atlas, back.atlas);
}

static void test_editing(void)
{
    g_autoptr(GsAtlas) atlas = random_atlas(1, 60);
    g_autoptr(GsWorkspace) workspace = stored_workspace("w.graphstitch", atlas);
    g_autoptr(GsBookmark) a = random_bookmark(1, atlas, "a");
    g_autoptr(GsBookmark) b = random_bookmark(2, atlas, "b");
    g_autoptr(GsBookmark) c = random_bookmark(3, atlas, "c");
    g_autoptr(GsBookmark) other_c = random_bookmark(4, atlas, "c");
    g_assert_cmpint(gs_workspace_add_bookmark(workspace, a, NULL), ==, a->id);
    ASSERT_DONE(gs_workspace_add_bookmark(workspace, b, &error));
    ASSERT_DONE(gs_workspace_add_bookmark(workspace, c, &error));
    ASSERT_DONE(gs_workspace_add_bookmark(workspace, a, &error));
    assert_names(workspace, "a b c");
    ASSERT_DONE(
        gs_workspace_reorder_bookmarks(workspace, (gint64[]){c->id, 5, a->id, c->id}, 4, &error));
    ASSERT_DONE(gs_workspace_edit_bookmark(workspace, b->id, "B", NULL, &error));
    assert_names(workspace, "c B a");
    ASSERT_DONE(gs_workspace_delete_bookmark(workspace, b->id, &error));
    assert_names(workspace, "c a");
    ASSERT_DONE(gs_workspace_restore_bookmark(workspace, b, &error));
    ASSERT_DONE(gs_workspace_replace_bookmark(workspace, other_c, &error));
    ASSERT_DONE(gs_workspace_edit_bookmark(workspace, a->id, NULL, "changed", &error));
    assert_names(workspace, "c B a");

    g_auto(GsContents) contents = {0};
    ASSERT_DONE(gs_workspace_load(workspace, &contents, NULL, &error));
    const GPtrArray *list = contents.bookmarks;
    assert_same_view(gs_bookmarks_find(list, "c")->state, other_c->state);
    assert_same_view(gs_bookmarks_find(list, "B")->state, b->state);
    g_assert_cmpstr(gs_bookmarks_find(list, "B")->note, ==, "a note");
    g_assert_cmpstr(gs_bookmarks_find(list, "a")->note, ==, "changed");
    g_autoptr(GError) unknown = NULL;
    g_assert_false(gs_workspace_edit_bookmark(workspace, 5, "x", NULL, &unknown));
    g_assert_error(unknown, GS_ERROR, GS_ERROR_NOT_FOUND);
}

static void test_refusals(void)
{
    g_autoptr(GsAtlas) atlas = random_atlas(1, 60);
    g_autofree char *path = scratch("w.graphstitch");
    g_autoptr(GsWorkspace) workspace = gs_workspace_new(path);
    g_autoptr(GsBookmark) good = random_bookmark(1, atlas, "a");
    ASSERT_FAILS(gs_workspace_add_bookmark(workspace, good, &error), MISSING, path);

    g_autoptr(GsProgress) progress = gs_progress_new();
    g_autoptr(GsSource) source = made_up_source();
    g_autoptr(GError) cancelled = NULL;
    gs_progress_cancel(progress);
    g_assert_false(gs_workspace_store_graph(workspace, atlas, source, progress, &cancelled));
    g_assert_error(cancelled, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_assert_cmpuint(count_files(scratch_folder), ==, 0);

    ASSERT_DONE(store(workspace, atlas, &error));
    g_autoptr(GBytes) before = read_file(path);
    g_autoptr(GBytes) huge =
        g_bytes_new_static("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\1\0\0\0\0\0\1", 24);
    g_autoptr(GsBookmark) bomb = gs_bookmark_new("b", NULL, huge, good->state);
    ASSERT_FAILS(gs_workspace_add_bookmark(workspace, bomb, &error), INVALID, path);
    good->state->camera.centre.x = NAN;
    ASSERT_FAILS(gs_workspace_store_last(workspace, atlas->graph, good->state, NULL, NULL, &error),
                 INVALID, path);
    atlas->posed[0].x = INFINITY;
    ASSERT_FAILS(store(workspace, atlas, &error), INVALID, path);
    assert_file_is(path, before);
}

static gboolean file_holds(const char *path, const char *text)
{
    g_autoptr(GBytes) bytes = read_file(path);
    const char *data = g_bytes_get_data(bytes, NULL);
    for (gsize i = 0; i + strlen(text) <= g_bytes_get_size(bytes); i++)
        if (memcmp(data + i, text, strlen(text)) == 0)
            return TRUE;
    return FALSE;
}

static void test_save_as(void)
{
    g_autoptr(GsAtlas) atlas = random_atlas(1, 60);
    g_autoptr(GsWorkspace) workspace = stored_workspace("w.graphstitch", atlas);
    g_autoptr(GsBookmark) kept = random_bookmark(1, atlas, "kept");
    g_autoptr(GsBookmark) secret = random_bookmark(2, atlas, "secret");
    ASSERT_DONE(gs_workspace_add_bookmark(workspace, kept, &error));
    ASSERT_DONE(gs_workspace_add_bookmark(workspace, secret, &error));
    ASSERT_DONE(gs_workspace_delete_bookmark(workspace, secret->id, &error));
    ASSERT_DONE(gs_workspace_store_last(workspace, atlas->graph, kept->state, NULL, NULL, &error));
    const char *original = gs_workspace_path(workspace);
    g_assert_true(file_holds(original, "secret") && file_holds(original, "private-folder"));
    ASSERT_FAILS(gs_workspace_save_as(workspace, original, NULL, &error), INVALID, original);

    g_autofree char *path = scratch("copy.graphstitch");
    g_autoptr(GsWorkspace) copy = gs_workspace_new(path);
    for (int round = 0; round < 2; round++) {
        g_auto(GsContents) back = {0};
        ASSERT_DONE(gs_workspace_save_as(workspace, path, NULL, &error));
        g_assert_false(file_holds(path, "secret") || file_holds(path, "private-folder"));
        ASSERT_DONE(gs_workspace_load(copy, &back, NULL, &error));
        assert_same_atlas(atlas, back.atlas);
        assert_same_view(kept->state, back.view);
        g_assert_cmpstr(back.source->name, ==, "graph.csv");
        assert_names(copy, "kept");
        ASSERT_DONE(gs_workspace_restore_bookmark(copy, secret, &error));
        assert_names(copy, "kept secret");
    }
    g_assert_cmpuint(count_files(scratch_folder), ==, 2);
}

static GsJson *parse(const char *text)
{
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    return gs_json_parse(bytes);
}

static void test_json(void)
{
    static const char *const bad[] = {"",
                                      "[1,]",
                                      "{\"a\" 1}",
                                      "[1] 2",
                                      "\"\\u0000\"",
                                      "\"\\ud800\"",
                                      "\"\\udc00\"",
                                      "\"\\u12",
                                      "\"\\",
                                      "\"\xff\"",
                                      "\"a\nb\"",
                                      "nan",
                                      "-inf",
                                      "0x10",
                                      "+1",
                                      "[tru]",
                                      "NaN",
                                      "[Infinity]",
                                      "-Infinity",
                                      "{\"a\": 1,}",
                                      "[,]",
                                      "[1}",
                                      "\"a\tb\"",
                                      "{\"\1\": 1}",
                                      "[\u00a0]",
                                      "\"\\ud800\\u0041\"",
                                      "1e",
                                      "-"};
    for (gsize i = 0; i < G_N_ELEMENTS(bad); i++)
        g_assert_null(parse(bad[i]));
    g_autofree char *deep = g_strnfill(1000000, '[');
    g_assert_null(parse(deep));
    for (gsize depth = 32; depth <= 33; depth++) {
        memset(deep, '[', depth);
        memset(deep + depth, ']', depth);
        deep[2 * depth] = '\0';
        g_autoptr(GsJson) nested = parse(deep);
        g_assert_cmpint(nested != NULL, ==, depth == 32);
    }

    const char *text = " {\"a\": [\"\\ud83d\\ude00\\/\\t\", -1.5e-3, true], \"b\": null} ";
    g_autoptr(GsJson) json = parse(text);
    const GsJson *list = gs_json_get(json, "a");
    gboolean ok = TRUE;
    g_assert_cmpstr(gs_json_text(gs_json_at(list, 0), &ok), ==, "😀/\t");
    g_assert_cmpfloat(gs_json_real(gs_json_at(list, 1), -1, 1, &ok), ==, -1.5e-3);
    g_assert_true(gs_json_flag(gs_json_at(list, 2), &ok) && !gs_json_get(json, "b") && ok);
    gs_json_whole(gs_json_at(list, 1), 0, 9, &ok);
    g_assert_false(ok);
}

int main(int argc, char **argv)
{
    init_tests(&argc, &argv);
    add_test("/round-trip/everything", test_everything);
    add_test("/round-trip/many-chunks", test_many_chunks);
    add_test("/round-trip/editing", test_editing);
    add_test("/round-trip/refusals", test_refusals);
    add_test("/round-trip/save-as", test_save_as);
    add_test("/round-trip/json", test_json);
    return run_tests();
}
