/* Opening files: workspaces, automatic workspaces, and sources that change or vanish. */
#include "fixtures.h"

#include "base/error.h"
#include "support/drawings.h"
#include "support/graphs.h"
#include "workspace/automatic.h"
#include "workspace/carry.h"

#include <unistd.h>
#include <utime.h>

#define EDGES "source,target\na,b\nb,c\nc,d\nd,a\nd,e\n"
#define WITHOUT_B "source,target\n0,a\na,c\nc,d\nd,a\nd,e\n"
#define TABLE "id,kind\na,x\nc,x\nd,x\ne,y\n"

static GFile *put(const char *name, const char *text)
{
    g_autofree char *path = scratch(name);
    write_file(path, text, -1);
    return g_file_new_for_path(path);
}

static void change(const char *name, const char *text)
{
    g_object_unref(put(name, text));
}

static GsDocument *open_with(GFile *file, GsOpenOptions options)
{
    GsDocument *document = NULL;
    options.automatic = TRUE;
    ASSERT_DONE(document = gs_document_open(file, &options, NULL, &error));
    return document;
}

static GsDocument *reopen(GFile *file)
{
    return open_with(file, (GsOpenOptions){0});
}

static void save(GsDocument *document)
{
    ASSERT_DONE(gs_workspace_store_graph(document->workspace, document->atlas, document->source,
                                         NULL, &error));
}

/* Stores a view of all that passes `condition` as a bookmark and as the last view, and two pins. */
static GsRequest *work_on(GsDocument *document, const char *condition)
{
    GsGraph *graph = document->graph;
    GsRequest *state = gs_request_new(graph);
    g_autoptr(GsFilter) filter =
        condition ? gs_filter_with_text(NULL, test_attributes(graph), FALSE, condition, NULL)
                  : NULL;
    gs_exploration_set_filter(state->exploration, filter);
    gs_exploration_show(state->exploration, (GsSpan){graph->by_importance, graph->n_nodes});
    gs_exploration_focus(state->exploration, gs_graph_find(graph, "b"));
    gs_exploration_expand(state->exploration, gs_graph_find(graph, "b"), GS_DIRECTION_ANY, 1);
    if (condition)
        state->style.colour = (GsChannel){GS_BY_ATTRIBUTE, g_intern_string("kind")};
    gs_adjustments_pin(document->adjustments, gs_graph_find(graph, "b"), (GsPoint){1, 2});
    gs_adjustments_pin(document->adjustments, gs_graph_find(graph, "d"), (GsPoint){300, 4});
    state->drawing = test_draw(state, document->atlas, document->adjustments);
    g_autoptr(GsBookmark) bookmark = gs_bookmark_new("all", NULL, NULL, state);
    save(document);
    ASSERT_DONE(gs_workspace_add_bookmark(document->workspace, bookmark, &error));
    ASSERT_DONE(gs_workspace_store_last(document->workspace, graph, state, document->adjustments,
                                        state->exploration->shown, &error));
    return state;
}

/* `now` shows `n` nodes, each where `then` had it. */
static void assert_stayed(const GsRequest *then, const GsRequest *now, const GsAtlas *atlas,
                          guint32 n)
{
    g_autoptr(GsDrawing) drawing = test_draw(now, (GsAtlas *)atlas, NULL);
    g_assert_cmpuint(drawing->n, ==, n);
    for (guint32 i = 0; i < n; i++) {
        const char *id = gs_graph_id(drawing->graph, drawing->nodes[i]);
        guint32 old = gs_drawing_find(then->drawing, gs_graph_find(then->drawing->graph, id));
        g_assert_cmpfloat(gs_distance(drawing->at[i], then->drawing->at[old]), ==, 0);
    }
}

static void test_changed_source(void)
{
    g_autoptr(GFile) file = put("g.csv", EDGES);
    g_autoptr(GsDocument) first = reopen(file);
    g_assert_true(first->automatic && first->needs_storing);
    g_assert_false(g_file_test(g_get_user_data_dir(), G_FILE_TEST_EXISTS));
    g_autoptr(GsRequest) state = work_on(first, NULL);
    g_autoptr(GBytes) stored = read_file(gs_workspace_path(first->workspace));
    g_autoptr(GsDocument) same = reopen(file);
    g_assert_false(same->needs_storing);
    assert_same_view(same->view, state);

    change("g.csv", WITHOUT_B);
    g_autoptr(GsDocument) changed = reopen(file);
    const GsBookmark *bookmark = changed->bookmarks->pdata[0];
    assert_file_is(gs_workspace_path(first->workspace), stored);
    g_assert_true(changed->needs_storing);
    g_assert_cmpuint(bookmark->gone->len, ==, 1);
    g_assert_cmpstr(bookmark->gone->pdata[0], ==, "b");
    assert_stayed(state, bookmark->state, changed->atlas, 4);
    assert_stayed(state, changed->view, changed->atlas, 4);
    g_assert_cmpuint(changed->view->exploration->focus, ==, gs_graph_find(changed->graph, "a"));
    g_assert_cmpuint(changed->visited->len, ==, 4);
    g_assert_cmpuint(changed->adjustments->pinned->len, ==, 1);
    g_assert_cmpstr(gs_graph_id(changed->graph, gs_indices_get(changed->adjustments->pinned, 0)),
                    ==, "d");
    g_assert_true(mentions(changed->notes, "pinned") && mentions(changed->notes, "last view"));
    g_autoptr(GsRequest) carried =
        gs_carry_request(state, test_attributes(changed->graph), NULL, NULL);
    assert_same_view(carried, bookmark->state);

    save(changed);
    ASSERT_DONE(gs_workspace_delete_bookmark(changed->workspace, bookmark->id, &error));
    ASSERT_DONE(gs_workspace_restore_bookmark(changed->workspace, bookmark, &error));
    change("g.csv", EDGES);
    g_autoptr(GsDocument) back = reopen(file);
    assert_same_view(gs_bookmarks_find(back->bookmarks, "all")->state, state);

    g_assert_true(g_file_delete(file, NULL, NULL));
    g_autoptr(GsDocument) vanished = reopen(file);
    g_assert_true(mentions(vanished->notes, "The file is gone") && !vanished->needs_storing);
    g_assert_cmpuint(vanished->graph->n_nodes, ==, 5);
}

static void test_remembered_options(void)
{
    g_autoptr(GFile) file = put("g.csv", EDGES);
    g_autoptr(GFile) table = put("nodes.csv", TABLE);
    GsAtlasOptions options = {4, 2, GS_PATCH_CIRCLE, FALSE, g_intern_string("kind")};
    g_autoptr(GsDocument) first =
        open_with(file, (GsOpenOptions){.read = {.node_table = table, .direction = GS_ARROW_YES},
                                        .atlas = &options});
    g_autoptr(GsRequest) state = work_on(first, "kind!=y");
    g_autoptr(GsDocument) same = reopen(file);
    g_assert_false(same->needs_storing);

    change("nodes.csv", "id,kind\na,y\nc,x\nd,x\ne,x\n");
    g_autoptr(GsDocument) changed = reopen(file);
    const GsBookmark *bookmark = changed->bookmarks->pdata[0];
    g_assert_true(changed->needs_storing && changed->graph->directed);
    g_assert_true(gs_atlas_options_equal(changed->atlas->options, options));
    assert_stayed(state, bookmark->state, changed->atlas, 3);
    g_assert_true(mentions(bookmark->notes, "no longer passes") &&
                  mentions(bookmark->notes, "hidden"));

    g_autoptr(GsDocument) bare = open_with(file, (GsOpenOptions){.forget_read = TRUE});
    bookmark = bare->bookmarks->pdata[0];
    g_assert_true(!bare->graph->directed && !bare->atlas->options.patches_by);
    g_assert_true(mentions(bare->notes, "Patches were made by"));
    g_assert_true(mentions(bookmark->notes, "kind != y") && mentions(bookmark->notes, "coloured"));
    assert_stayed(state, bookmark->state, bare->atlas, 4);

    g_assert_true(g_file_delete(table, NULL, NULL));
    g_autoptr(GsDocument) kept = reopen(file);
    g_assert_true(mentions(kept->notes, "nodes.csv") && kept->graph->node_columns->len);
    change("g.csv", WITHOUT_B);
    g_autoptr(GsDocument) lost = reopen(file);
    g_assert_true(mentions(lost->notes, "left out") && !lost->graph->node_columns->len);
}

static void test_workspace_as_file(void)
{
    g_autoptr(GsAtlas) atlas = random_atlas(1, 50);
    g_autoptr(GsWorkspace) workspace = stored_workspace("disguised.csv", atlas);
    g_autoptr(GFile) file = g_file_new_for_path(gs_workspace_path(workspace));
    g_autoptr(GsDocument) stored = open_with(file, (GsOpenOptions){.atlas = &atlas->options});
    g_assert_false(stored->automatic || stored->needs_storing);
    g_assert_cmpstr(gs_workspace_path(stored->workspace), ==, gs_workspace_path(workspace));
    g_assert_true(mentions(stored->notes, "left out"));
    g_autoptr(GsDocument) rebuilt = open_with(file, (GsOpenOptions){.atlas = &GS_ATLAS_DEFAULTS});
    g_assert_true(rebuilt->needs_storing);
    g_assert_cmpuint(rebuilt->atlas->n_patches, <, atlas->n_patches);

    g_autoptr(GError) error = NULL;
    g_assert_null(
        gs_document_open(file, &(GsOpenOptions){.read.direction = GS_ARROW_NO}, NULL, &error));
    g_assert_error(error, GS_ERROR, GS_ERROR_USAGE);
}

static void check_left_behind(gboolean newer)
{
    g_autoptr(GFile) file = put("g.csv", EDGES);
    g_autoptr(GsDocument) first = reopen(file);
    g_autoptr(GsRequest) state = work_on(first, NULL);
    const char *path = gs_workspace_path(first->workspace);
    gsize size = 0;
    g_autofree guint8 *bytes = g_bytes_unref_to_data(read_file(path), &size);
    /* Raises the format version, or else the number of pages that there should be. */
    bytes[newer ? 63 : 31]++;
    write_file(path, bytes, (gssize)size);
    g_autoptr(GBytes) before = read_file(path);

    g_autoptr(GsDocument) fresh = reopen(file);
    g_assert_true(mentions(fresh->notes, newer ? "newer" : "damaged"));
    g_assert_true(mentions(fresh->notes, "1 bookmark was rescued") && fresh->needs_storing);
    save(fresh);
    assert_file_is(path, before);
    g_autoptr(GPtrArray) list = gs_automatic_list();
    g_assert_cmpuint(list->len, ==, 2);
    for (guint i = 0; i < list->len; i++) {
        const GsAutomatic *entry = list->pdata[i];
        g_assert_true(g_str_equal(entry->path, path) ? entry->problem && !entry->uri
                                                     : !entry->problem);
    }

    ASSERT_DONE(gs_automatic_remove(path, &error));
    g_autoptr(GsDocument) later = reopen(file);
    g_assert_false(later->needs_storing);
    assert_same_view(gs_bookmarks_find(later->bookmarks, "all")->state, state);
}

static void test_cut_short(void)
{
    check_left_behind(FALSE);
}

static void test_newer(void)
{
    check_left_behind(TRUE);
}

static void test_list(void)
{
    g_autoptr(GFile) one = put("one.csv", EDGES);
    g_autoptr(GFile) two = put("two.csv", EDGES);
    g_autoptr(GsDocument) first = reopen(one);
    g_autoptr(GsDocument) second = reopen(two);
    g_autoptr(GsRequest) state = work_on(first, NULL);
    save(second);
    const char *path = gs_workspace_path(first->workspace);
    g_assert_cmpint(g_utime(path, &(struct utimbuf){1000, 1000}), ==, 0);
    g_assert_cmpint(g_utime(gs_workspace_path(second->workspace), &(struct utimbuf){2000, 2000}),
                    ==, 0);
    ASSERT_DONE(gs_workspace_store_last(first->workspace, first->graph, state, NULL, NULL, &error));

    g_autoptr(GPtrArray) list = gs_automatic_list();
    g_autoptr(GBytes) bytes = read_file(path);
    const GsAutomatic *recent = list->pdata[0];
    g_assert_cmpuint(list->len, ==, 2);
    g_assert_cmpstr(recent->name, ==, "one.csv");
    g_assert_cmpstr(recent->uri, ==, first->source->uri);
    g_assert_cmpuint(recent->size, ==, g_bytes_get_size(bytes));
    g_assert_cmpuint(recent->n_bookmarks, ==, 1);
    g_assert_cmpint(((GsAutomatic *)list->pdata[1])->used, ==, 2000L * G_USEC_PER_SEC);
    ASSERT_FAILS(gs_automatic_remove(g_file_peek_path(one), &error), ACCESS, "one.csv");
    ASSERT_DONE(gs_automatic_remove(path, &error));
    g_autoptr(GPtrArray) rest = gs_automatic_list();
    g_assert_cmpuint(rest->len, ==, 1);
}

static void test_pipe(void)
{
    int ends[2];
    g_assert_cmpint(pipe(ends), ==, 0);
    g_assert_cmpint(write(ends[1], EDGES, strlen(EDGES)), ==, strlen(EDGES));
    close(ends[1]);
    g_autofree char *path = g_strdup_printf("/dev/fd/%d", ends[0]);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GsDocument) document = reopen(file);
    g_assert_cmpuint(document->graph->n_edges, ==, 5);
    g_assert_null(document->source->fingerprint);
    close(ends[0]);
}

static void test_resource(void)
{
    GResource *resource = NULL;
    ASSERT_DONE(
        resource = g_resource_load(
            g_test_get_filename(G_TEST_BUILT, "workspace", "embedded.gresource", NULL), &error));
    g_resources_register(resource);
    g_autoptr(GFile) file = g_file_new_for_uri("resource:///tests/version-1.csv");
    g_autoptr(GsDocument) first = reopen(file);
    save(first);
    g_autoptr(GsDocument) second = reopen(file);
    g_assert_false(second->needs_storing);
    g_assert_cmpstr(second->source->uri, ==, "resource:///tests/version-1.csv");
    g_resources_unregister(resource);
    g_resource_unref(resource);
}

int main(int argc, char **argv)
{
    init_tests(&argc, &argv);
    add_test("/document/changed-source", test_changed_source);
    add_test("/document/remembered-options", test_remembered_options);
    add_test("/document/workspace-as-file", test_workspace_as_file);
    add_test("/document/cut-short", test_cut_short);
    add_test("/document/newer", test_newer);
    add_test("/document/list", test_list);
    add_test("/document/pipe", test_pipe);
    add_test("/document/resource", test_resource);
    return run_tests();
}
