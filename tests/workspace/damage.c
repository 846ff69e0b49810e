/* Truncated, damaged, foreign, newer and forged files are refused, and left as they are. */
#include "fixtures.h"

#include "io/write-json.h"
#include "io/write.h"
#include "request/export.h"
#include "support/graphs.h"
#include "workspace/schema.h"

static GsAtlas *atlas;
static GBytes *sound;

static GsWorkspace *sound_workspace(void)
{
    g_autofree char *path = scratch("w.graphstitch");
    GsWorkspace *workspace = gs_workspace_new(path);
    if (sound) {
        write_file(path, g_bytes_get_data(sound, NULL), (gssize)g_bytes_get_size(sound));
        return workspace;
    }
    g_autoptr(GsBookmark) bookmark = random_bookmark(1, atlas, "a");
    g_autoptr(GsAdjustments) adjustments = gs_adjustments_new();
    gs_adjustments_pin(adjustments, bookmark->state->drawing->nodes[0], (GsPoint){10, 20});
    gs_adjustments_relayout(adjustments, atlas, 3, GS_PATCH_CIRCLE);
    ASSERT_DONE(store(workspace, atlas, &error));
    ASSERT_DONE(gs_workspace_add_bookmark(workspace, bookmark, &error));
    ASSERT_DONE(gs_workspace_store_last(workspace, atlas->graph, bookmark->state, adjustments,
                                        bookmark->state->exploration->around, &error));
    sound = read_file(path);
    return workspace;
}

/* Runs `sql`, with `bytes` as its parameter if it has one, and puts all checksums right. */
static void forge(const char *path, const char *sql, GBytes *bytes, gint64 row)
{
    sqlite3 *handle = NULL;
    g_assert_cmpint(sqlite3_open(path, &handle), ==, SQLITE_OK);
    g_assert_cmpint(gs_db_define_checksum(handle), ==, SQLITE_OK);
    g_assert_cmpint(sqlite3_exec(handle, "PRAGMA synchronous = OFF; BEGIN", NULL, NULL, NULL), ==,
                    0);
    GsQuery *query = NULL;
    g_assert_cmpint(sqlite3_prepare_v2(handle, sql, -1, &query, NULL), ==, SQLITE_OK);
    if (bytes) {
        sqlite3_bind_blob64(query, 1, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), NULL);
        sqlite3_bind_int64(query, 2, row);
    }
    g_assert_cmpint(sqlite3_step(query), ==, SQLITE_DONE);
    sqlite3_finalize(query);
    const char *seal =
        "UPDATE graph SET sum = " GS_GRAPH_SUM "; UPDATE chunk SET sum = " GS_CHUNK_SUM
        "; UPDATE state SET sum = " GS_STATE_SUM "; UPDATE bookmark SET sum = " GS_BOOKMARK_SUM
        "; COMMIT";
    g_assert_cmpint(sqlite3_exec(handle, seal, NULL, NULL, NULL), ==, SQLITE_OK);
    sqlite3_close(handle);
}

static void assert_refused(const char *path, GsWorkspaceError code)
{
    g_autoptr(GBytes) before = read_file(path);
    g_autoptr(GsBookmark) bookmark = random_bookmark(2, atlas, "b");
    g_autofree char *good_path = scratch("good.graphstitch");
    write_file(good_path, g_bytes_get_data(sound, NULL), (gssize)g_bytes_get_size(sound));
    g_autoptr(GsWorkspace) good = gs_workspace_new(good_path);
    for (int call = 0; call < 4; call++) {
        g_autoptr(GsWorkspace) workspace = gs_workspace_new(path);
        g_autoptr(GError) error = NULL;
        g_auto(GsContents) contents = {0};
        g_assert_false(call == 0   ? gs_workspace_load(workspace, &contents, NULL, &error)
                       : call == 1 ? store(workspace, atlas, &error)
                       : call == 2 ? gs_workspace_add_bookmark(workspace, bookmark, &error) != 0
                                   : gs_workspace_save_as(good, path, NULL, &error));
        g_assert_error(error, GS_WORKSPACE_ERROR, (int)code);
        g_assert_nonnull(strstr(error->message, path));
    }
    assert_file_is(path, before);
    g_assert_cmpuint(count_files(scratch_folder), ==, 2);
}

static void test_truncated(void)
{
    g_autoptr(GsWorkspace) workspace = sound_workspace();
    const char *path = gs_workspace_path(workspace);
    gssize size = (gssize)g_bytes_get_size(sound);
    const gssize lengths[] = {0, 7, 16, 99, 100, 4096, 5000, size / 2, size - 4096, size - 1};
    for (gsize i = 0; i < G_N_ELEMENTS(lengths); i++) {
        write_file(path, g_bytes_get_data(sound, NULL), lengths[i]);
        assert_refused(path, GS_WORKSPACE_ERROR_DAMAGED);
    }
}

static void test_foreign_and_newer(void)
{
    g_autoptr(GsWorkspace) workspace = sound_workspace();
    const char *path = gs_workspace_path(workspace);
    forge(path, "PRAGMA user_version = 2", NULL, 0);
    assert_refused(path, GS_WORKSPACE_ERROR_NEWER);
    forge(path, "PRAGMA application_id = 0", NULL, 0);
    assert_refused(path, GS_WORKSPACE_ERROR_FOREIGN);
    write_file(path, "a,b\n", -1);
    assert_refused(path, GS_WORKSPACE_ERROR_FOREIGN);
}

/* SQL that puts `hex` over the first `n` bytes of an array. */
#define OVERWRITE(array, hex, n)                                      \
    "UPDATE chunk SET data = CAST(x'" hex "' || substr(data, 1 + " #n \
    ") AS BLOB) WHERE name = '" array "'"
#define IN_VIEW(path, value) "UPDATE bookmark SET view = json_set(view, '$." path "', " value ")"

static void test_forged(void)
{
    static const char *const forgeries[] = {
        "CREATE TRIGGER t AFTER INSERT ON bookmark BEGIN DELETE FROM chunk; END",
        "CREATE VIEW v AS SELECT 1",
        "ALTER TABLE state ADD COLUMN more",
        "DELETE FROM graph",
        "DELETE FROM chunk WHERE name = 'target'",
        "UPDATE chunk SET part = 1 WHERE name = 'ids'",
        "UPDATE graph SET shape = json_set(shape, '$.edges', 2000000000)",
        "UPDATE graph SET shape = json_set(shape, '$.directed', json('false'))",
        "UPDATE graph SET shape = json_set(shape, '$.node_columns[1].name', 'kind')",
        "UPDATE graph SET shape = json_set(shape, '$.node_columns[1].type', 'unknown')",
        "UPDATE graph SET atlas = json_set(atlas, '$.overlap', 5)",
        "UPDATE graph SET atlas = json_set(atlas, '$.patch_size', 0)",
        "UPDATE graph SET atlas = json_set(atlas, '$.patches_by', 'absent')",
        "UPDATE graph SET source = '[]'",
        OVERWRITE("ids", "ff", 1),
        OVERWRITE("ids", "7a", 1),
        OVERWRITE("source", "ffffffff", 4),
        OVERWRITE("arrow", "02", 1),
        OVERWRITE("node_columns/0/present", "02", 1),
        OVERWRITE("node_columns/0/values", "09000000", 4),
        OVERWRITE("node_columns/2/values", "02", 1),
        OVERWRITE("atlas/core", "ffffffff", 4),
        OVERWRITE("atlas/first", "01", 1),
        OVERWRITE("atlas/members", "0000000000000000", 8),
        OVERWRITE("atlas/parent", "0100000000000000", 8),
        OVERWRITE("atlas/parent", "00000000", 4),
        OVERWRITE("atlas/posed", "000000000000f87f", 8),
        "UPDATE state SET value = printf('%.*c', 100000, '[') WHERE name = 'view'",
        "UPDATE state SET value = json_set(value, '$.pins[0][1]', 'NaN') WHERE name = "
        "'adjustments'",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(forgeries); i++) {
        g_autoptr(GsWorkspace) workspace = sound_workspace();
        g_test_message("%s", forgeries[i]);
        forge(gs_workspace_path(workspace), forgeries[i], NULL, 0);
        assert_refused(gs_workspace_path(workspace), GS_WORKSPACE_ERROR_DAMAGED);
    }
    g_autoptr(GsWorkspace) workspace = sound_workspace();
    forge(gs_workspace_path(workspace), IN_VIEW("added_later", "json('{\"a\": [1]}')"), NULL, 0);
    assert_names(workspace, "a");
}

static gint64 ask(const char *path, const char *sql, gint64 argument)
{
    GsDb *db = gs_schema_open(path, path, GS_DB_READ, NULL);
    gint64 answer = gs_db_run(db, sql, "i", argument);
    ASSERT_DONE(gs_db_finish(db, &error));
    return answer;
}

/* The checksum of all columns of a bookmark, its own sum included. */
static gint64 whole_row(const char *path, gint64 id)
{
    return ask(path, "SELECT checksum(sum, " GS_BOOKMARK_SUM ") FROM bookmark WHERE id = ?", id);
}

static void assert_opens_without(const char *path, const char *name, guint n_others)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GsDocument) document = gs_document_open(file, &(GsOpenOptions){0}, NULL, NULL);
    g_assert_nonnull(document);
    g_assert_cmpuint(document->bookmarks->len, ==, n_others);
    guint last = document->source->notes->len;
    g_assert_cmpuint(document->notes->len, ==, last + 1);
    g_autofree char *start = g_strdup_printf("The bookmark “%s” is damaged", name);
    g_assert_true(g_str_has_prefix(document->notes->pdata[last], start));
}

/* The workspace is used, changed and copied, and the row of its bookmark "a" stays as it is. */
static void assert_outlives_damage(GsWorkspace *workspace, const char *name)
{
    const char *path = gs_workspace_path(workspace);
    gint64 id = ask(path, "SELECT id FROM bookmark WHERE place = ?", 1),
           before = whole_row(path, id);
    assert_opens_without(path, name, 0);
    g_autoptr(GsBookmark) namesake = random_bookmark(2, atlas, "a");
    g_autoptr(GsBookmark) other = random_bookmark(3, atlas, "b");
    g_autofree char *copy = scratch("copy.graphstitch");
    ASSERT_DONE(gs_workspace_replace_bookmark(workspace, namesake, &error));
    ASSERT_DONE(gs_workspace_add_bookmark(workspace, other, &error));
    ASSERT_DONE(gs_workspace_delete_bookmark(workspace, other->id, &error));
    ASSERT_DONE(store(workspace, atlas, &error));
    ASSERT_DONE(gs_workspace_save_as(workspace, copy, NULL, &error));
    assert_opens_without(path, name, 1);
    g_assert_cmpint(whole_row(path, id), ==, before);
    g_assert_cmpint(whole_row(copy, id), ==, before);
}

static void test_bookmark(void)
{
    static const char *const forgeries[] = {
        IN_VIEW("budget", "1000000"),
        IN_VIEW("shown", "json('[\"2\", \"1\"]')"),
        IN_VIEW("drawing[0][1]", "1e300"),
        IN_VIEW("drawing[0][3]", "-1"),
        IN_VIEW("camera.zoom", "-1"),
        IN_VIEW("style.colour.by", "'smell'"),
        IN_VIEW("expansions[0].direction", "7"),
        "UPDATE bookmark SET name = CAST(x'c3' AS TEXT)",
        "UPDATE bookmark SET thumbnail = x'89504e470d0a1a0a0000000d494844520001000000010000'",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(forgeries); i++) {
        g_autoptr(GsWorkspace) workspace = sound_workspace();
        g_test_message("%s", forgeries[i]);
        forge(gs_workspace_path(workspace), forgeries[i], NULL, 0);
        assert_outlives_damage(workspace, strstr(forgeries[i], "SET name") ? "\ufffd" : "a");
    }
    g_autoptr(GsWorkspace) workspace = sound_workspace();
    GsDb *db = gs_schema_open(gs_workspace_path(workspace), "w", GS_DB_WRITE, NULL);
    gs_db_run(db, "UPDATE bookmark SET note = 'fails the checksum'", "");
    ASSERT_DONE(gs_db_finish(db, &error));
    assert_outlives_damage(workspace, "a");
}

/* Does with what was loaded all that the program would, and returns it as text. */
static char *use(const GsContents *contents)
{
    g_autoptr(GBytes) json =
        gs_write_bytes(&(GsWriteJob){.graph = contents->graph, .format = "json"}, NULL);
    GString *out = g_string_new_len(g_bytes_get_data(json, NULL), (gssize)g_bytes_get_size(json));
    g_autoptr(GArray) all = gs_indices_new();
    for (guint32 v = 0; v < contents->graph->n_nodes; v++) {
        gs_indices_add(all, v);
        g_assert_true(isfinite(gs_atlas_home(contents->atlas, v).x));
    }
    g_autoptr(GsDrawing) whole =
        gs_stitch(contents->atlas, contents->adjustments, NULL, gs_indices_span(all), NULL);
    gs_write_json_drawing(out, whole, NULL);
    for (guint i = 0; i < contents->bookmarks->len; i++) {
        const GsBookmark *bookmark = contents->bookmarks->pdata[i];
        GsRequest *state = bookmark->state;
        g_autoptr(GsPicture) picture = test_picture(state, contents->atlas, contents->adjustments);
        g_autoptr(GBytes) thumbnail = gs_picture_thumbnail(picture);
        g_assert_nonnull(thumbnail);
        gs_exploration_expand_more(state->exploration, 0);
        gs_exploration_collapse(state->exploration, 0);
        g_string_append_printf(out, "%s %x", bookmark->name, g_bytes_hash(bookmark->stored));
    }
    g_string_append_printf(out, " %u %d", contents->visited->len, contents->view != NULL);
    return g_string_free(out, FALSE);
}

/* NULL if the file is refused, or its bookmark is. */
static char *load_and_use(GsWorkspace *workspace)
{
    g_auto(GsContents) contents = {0};
    g_autoptr(GError) error = NULL;
    if (gs_workspace_load(workspace, &contents, NULL, &error))
        return contents.damage->len ? NULL : use(&contents);
    g_assert_true(error->domain == GS_WORKSPACE_ERROR);
    g_assert_nonnull(strstr(error->message, gs_workspace_path(workspace)));
    return NULL;
}

static void test_random_bytes(void)
{
    g_autoptr(GsWorkspace) workspace = sound_workspace();
    g_autofree char *expected = load_and_use(workspace);
    gsize size = g_bytes_get_size(sound);
    guint refused = 0;
    for (guint64 seed = 0; seed < 400; seed++) {
        GsRandom random = {seed};
        g_autofree guint8 *bytes = g_memdup2(g_bytes_get_data(sound, NULL), size);
        /* Every other time, in the headers of pages. */
        guint32 at = gs_random_below(&random, size);
        bytes[seed % 2 ? at : at / 4096 * 4096 + at % (at < 4096 ? 120 : 24)] ^=
            1 + gs_random_below(&random, 255);
        write_file(gs_workspace_path(workspace), bytes, (gssize)size);
        g_autofree char *found = load_and_use(workspace);
        g_assert_true(!found || g_str_equal(found, expected));
        refused += !found;
    }
    g_assert_cmpuint(refused, >, 80);
}

static GBytes *pick_value(const char *path, const char *sql, guint32 offset, gint64 *row)
{
    GsDb *db = gs_schema_open(path, path, GS_DB_READ, NULL);
    GsQuery *query = gs_db_query(db, sql, "i", (gint64)offset);
    g_assert_true(gs_db_next(db, query));
    *row = sqlite3_column_int64(query, 0);
    GBytes *bytes = gs_query_bytes(query, 1);
    sqlite3_finalize(query);
    ASSERT_DONE(gs_db_finish(db, &error));
    return bytes;
}

/* clang-format off */
#define TARGET(table, column, type)                              \
    {"SELECT rowid, " column " FROM " table                      \
     " LIMIT 1 OFFSET ? % (SELECT count(*) FROM " table ")",     \
     "UPDATE " table " SET " column " = CAST(? AS " type ") WHERE rowid = ?"}
/* clang-format on */

static void test_random_forgeries(void)
{
    static const char *const targets[][2] = {
        TARGET("chunk", "data", "BLOB"),    TARGET("chunk", "data", "BLOB"),
        TARGET("chunk", "data", "BLOB"),    TARGET("graph", "shape", "TEXT"),
        TARGET("graph", "atlas", "TEXT"),   TARGET("state", "value", "TEXT"),
        TARGET("bookmark", "view", "TEXT"),
    };
    guint refused = 0, accepted = 0;
    for (guint64 seed = 0; seed < 700; seed++) {
        GsRandom random = {seed};
        g_autoptr(GsWorkspace) workspace = sound_workspace();
        const char *path = gs_workspace_path(workspace);
        const char *const *target = targets[seed % G_N_ELEMENTS(targets)];
        gint64 row = 0;
        gsize size = 0;
        guint8 *bytes = g_bytes_unref_to_data(
            pick_value(path, target[0], gs_random_below(&random, 1000), &row), &size);
        guint32 at = gs_random_below(&random, size);
        if (seed % 3 == 0)
            bytes[at] = bytes[gs_random_below(&random, size)];
        else
            bytes[at] ^= 1 << gs_random_below(&random, seed % 3 == 1 ? 2 : 8);
        g_autoptr(GBytes) changed = g_bytes_new_take(bytes, size);
        forge(path, target[1], changed, row);
        g_autofree char *found = load_and_use(workspace);
        (*(found ? &accepted : &refused))++;
    }
    g_test_message("%u refused, %u still valid", refused, accepted);
    g_assert_cmpuint(MIN(refused, accepted), >, 70);
}

int main(int argc, char **argv)
{
    init_tests(&argc, &argv);
    atlas = random_atlas(1, 40);
    add_test("/damage/truncated", test_truncated);
    add_test("/damage/foreign-and-newer", test_foreign_and_newer);
    add_test("/damage/forged", test_forged);
    add_test("/damage/bookmark", test_bookmark);
    add_test("/damage/random-bytes", test_random_bytes);
    add_test("/damage/random-forgeries", test_random_forgeries);
    int status = run_tests();
    gs_atlas_unref(atlas);
    g_bytes_unref(sound);
    return status;
}
