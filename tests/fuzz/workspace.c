/* Loads a healthy workspace after edits that the input describes, six bytes each: what to edit
 * (two bytes), where (two), how, and a new byte. Stored values get fresh checksums, so that the
 * edits reach the code behind those; other edits go to the file's bytes. */
#include "fuzz.h"

#include "stitch/build.h"
#include "support/drawings.h"
#include "support/graphs.h"
#include "workspace/schema.h"
#include "workspace/workspace.h"

#include <glib/gstdio.h>
#include <stdlib.h>

#define EDIT_BYTES 6
#define MAX_EDITS 16

static const struct {
    const char *table, *column, *sum;
} cells[] = {
    {"chunk", "data", GS_CHUNK_SUM},       {"graph", "shape", GS_GRAPH_SUM},
    {"graph", "atlas", GS_GRAPH_SUM},      {"graph", "source", GS_GRAPH_SUM},
    {"state", "value", GS_STATE_SUM},      {"bookmark", "view", GS_BOOKMARK_SUM},
    {"bookmark", "name", GS_BOOKMARK_SUM},
};

static char *folder, *path;
static GBytes *healthy;

static void remove_files(void)
{
    g_unlink(path);
    g_rmdir(folder);
}

static GBytes *load_file(void)
{
    char *data = NULL;
    gsize size = 0;
    g_assert_true(g_file_get_contents(path, &data, &size, NULL));
    return g_bytes_new_take(data, size);
}

static void save_file(gconstpointer data, gsize size)
{
    g_assert_true(
        g_file_set_contents_full(path, data, (gssize)size, G_FILE_SET_CONTENTS_NONE, 0600, NULL));
}

static void make_healthy(void)
{
    folder = g_dir_make_tmp("fuzz-workspace-XXXXXX", NULL);
    path = g_build_filename(folder, "w.graphstitch", NULL);
    atexit(remove_files);
    g_autoptr(GsGraph) graph = test_graph(
        "a-b:2 b>c c-d d-e e-f f-g g-a c-h h-i i-j j-k k-l l-m x-y z a.kind=p b.kind=q a.n=1");
    GsAtlasOptions options = GS_ATLAS_DEFAULTS;
    options.patch_size = GS_PATCH_SIZE_MIN;
    g_autoptr(GsAtlas) atlas = gs_atlas_build(graph, options, 1, NULL, NULL);
    g_autoptr(GFile) file = g_file_new_for_path("/graph.csv");
    g_autoptr(GsSource) source =
        gs_source_new(file, &(GsReadOptions){.table = GS_TABLE_EDGES, .source = "2"});
    g_autoptr(GsRequest) view = gs_request_new(graph);
    gs_exploration_show(view->exploration, (GsSpan){(const guint32[]){0, 2}, 2});
    gs_exploration_expand(view->exploration, 2, GS_DIRECTION_ANY, 1);
    view->drawing = test_draw(view, atlas, NULL);
    g_autoptr(GsBookmark) bookmark = gs_bookmark_new("one", "note", NULL, view);
    g_autoptr(GsAdjustments) adjustments = gs_adjustments_new();
    gs_adjustments_pin(adjustments, 1, (GsPoint){3, 4});
    g_autoptr(GArray) visited = gs_indices_copy(gs_drawing_nodes(view->drawing));

    g_autoptr(GsWorkspace) workspace = gs_workspace_new(path);
    g_assert_true(gs_workspace_store_graph(workspace, atlas, source, NULL, NULL));
    g_assert_true(gs_workspace_store_last(workspace, graph, view, adjustments, visited, NULL));
    g_assert_true(gs_workspace_add_bookmark(workspace, bookmark, NULL));
    healthy = load_file();
}

/* Replaces, inserts or removes one byte. */
static GBytes *edited(GBytes *bytes, const guint8 *edit, guint scale)
{
    g_autoptr(GString) text =
        g_string_new_len(g_bytes_get_data(bytes, NULL), (gssize)g_bytes_get_size(bytes));
    gsize at = (scale << 16 | edit[2] << 8 | edit[3]) % (text->len + 1);
    if (edit[4] % 4 != 1 && at < text->len)
        g_string_erase(text, (gssize)at, 1);
    if (edit[4] % 4 != 2)
        g_string_insert_c(text, (gssize)at, (char)edit[5]);
    return g_string_free_to_bytes(g_steal_pointer(&text));
}

static void edit_cell(GsDb *db, guint cell, const guint8 *edit)
{
    const char *table = cells[cell].table, *column = cells[cell].column;
    g_autofree char *select =
        g_strdup_printf("SELECT rowid, %s FROM %s LIMIT 1 OFFSET ? %% (SELECT count(*) FROM %s)",
                        column, table, table);
    g_autoptr(GsQuery) query = gs_db_query(db, select, "i", (gint64)edit[1]);
    g_assert_true(gs_db_next(db, query));
    gint64 row = sqlite3_column_int64(query, 0);
    g_autoptr(GBytes) old = gs_query_bytes(query, 1), value = edited(old, edit, 0);
    g_autofree char *set = g_strdup_printf("UPDATE %s SET %s = ? WHERE rowid = ?", table, column);
    g_autofree char *seal = g_strdup_printf("UPDATE %s SET sum = %s", table, cells[cell].sum);
    gs_db_run(db, set, cell ? "ji" : "bi", value, row);
    gs_db_run(db, seal, "");
}

static void apply_edits(const guint8 *data, gsize size)
{
    const guint8 *end = data + MIN(size / EDIT_BYTES, MAX_EDITS) * EDIT_BYTES;
    save_file(g_bytes_get_data(healthy, NULL), g_bytes_get_size(healthy));
    GsDb *db = gs_schema_open(path, path, GS_DB_WRITE, NULL);
    for (const guint8 *edit = data; edit < end; edit += EDIT_BYTES)
        if (*edit % 8 < G_N_ELEMENTS(cells))
            edit_cell(db, *edit % 8, edit);
    g_assert_true(gs_db_finish(db, NULL));

    for (const guint8 *edit = data; edit < end; edit += EDIT_BYTES) {
        if (*edit % 8 < G_N_ELEMENTS(cells))
            continue;
        g_autoptr(GBytes) old = load_file(), bytes = edited(old, edit, edit[1]);
        save_file(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    }
}

int LLVMFuzzerTestOneInput(const guint8 *data, size_t size)
{
    if (!healthy)
        make_healthy();
    apply_edits(data, size);
    g_autoptr(GsWorkspace) workspace = gs_workspace_new(path);
    g_autoptr(GError) error = NULL;
    g_auto(GsContents) contents = {0};
    gs_workspace_load(workspace, &contents, NULL, &error);
    g_assert_true(size >= EDIT_BYTES || !error);
    check_result(contents.graph, error);
    if (!contents.view)
        return 0;

    /* Whatever loads must be fit to explore. */
    g_autoptr(GsRequest) all = gs_request_new(contents.graph);
    for (guint32 node = 0; node < contents.graph->n_nodes; node++)
        gs_exploration_show(all->exploration, (GsSpan){&node, 1});
    gs_drawing_unref(test_draw(all, contents.atlas, contents.adjustments));
    gs_drawing_unref(test_draw(contents.view, contents.atlas, contents.adjustments));
    return 0;
}
