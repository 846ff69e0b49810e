/* Generated graphs and views, and ways to compare them, for the tests of workspaces. */
#pragma once

#include "base/random.h"
#include "document/document.h"
#include "stitch/build.h"
#include "stitch/stitch.h"
#include "support/drawings.h"
#include "support/graphs.h"

#include <glib/gstdio.h>
#include <string.h>

/* Asserts that `call`, which passes &error, succeeds. */
#define ASSERT_DONE(call)                 \
    do {                                  \
        g_autoptr(GError) error = NULL;   \
        gboolean succeeded = (call) != 0; \
        g_assert_no_error(error);         \
        g_assert_true(succeeded);         \
    } while (0)

/* Asserts that it fails with GS_WORKSPACE_ERROR_`what`, in a message that holds `text`. */
#define ASSERT_FAILS(call, what, text)                                        \
    do {                                                                      \
        g_autoptr(GError) error = NULL;                                       \
        g_assert_true((call) == 0);                                           \
        g_assert_error(error, GS_WORKSPACE_ERROR, GS_WORKSPACE_ERROR_##what); \
        g_assert_nonnull(strstr(error->message, text));                       \
    } while (0)

/* Empty at the start of each test; the user's data folder lies within it. GLib's own
 * G_TEST_OPTION_ISOLATE_DIRS would do, but it leaks the folders' names. */
static char *scratch_folder;

static inline char *scratch(const char *name)
{
    return g_build_filename(scratch_folder, name, NULL);
}

static inline void empty_folder(const char *folder)
{
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    for (const char *name; dir && (name = g_dir_read_name(dir));) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        empty_folder(path);
        g_assert_cmpint(g_remove(path), ==, 0);
    }
}

static inline void init_tests(int *argc, char ***argv)
{
    ASSERT_DONE(scratch_folder = g_dir_make_tmp("graphstitch-XXXXXX", &error));
    g_autofree char *data = scratch("data");
    g_setenv("XDG_DATA_HOME", data, TRUE);
    g_test_init(argc, argv, NULL);
    g_assert_cmpstr(g_get_user_data_dir(), ==, data);
}

static inline void run_and_tidy(gconstpointer test)
{
    ((GTestFunc)test)();
    empty_folder(scratch_folder);
}

static inline void add_test(const char *path, GTestFunc test)
{
    g_test_add_data_func(path, (gconstpointer)test, run_and_tidy);
}

static inline int run_tests(void)
{
    int status = g_test_run();
    g_rmdir(scratch_folder);
    g_clear_pointer(&scratch_folder, g_free);
    return status;
}

static inline guint count_files(const char *folder)
{
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    guint count = 0;
    while (dir && g_dir_read_name(dir))
        count++;
    return count;
}

static inline GBytes *read_file(const char *path)
{
    char *data = NULL;
    gsize size = 0;
    ASSERT_DONE(g_file_get_contents(path, &data, &size, &error));
    return g_bytes_new_take(data, size);
}

static inline void write_file(const char *path, gconstpointer data, gssize size)
{
    /* GLib 2.74 would write over a longer file without shortening it. */
    g_unlink(path);
    ASSERT_DONE(g_file_set_contents_full(path, data, size, G_FILE_SET_CONTENTS_NONE, 0644, &error));
}

static inline void assert_file_is(const char *path, GBytes *expected)
{
    g_autoptr(GBytes) found = read_file(path);
    g_assert_true(g_bytes_equal(found, expected));
}

static inline gboolean mentions(const GPtrArray *notes, const char *text)
{
    for (guint i = 0; i < notes->len; i++)
        if (strstr(notes->pdata[i], text))
            return TRUE;
    return FALSE;
}

static inline void maybe_set(GsRandom *random, GsColumnBuilder *column, guint32 row,
                             const char *const values[4])
{
    guint32 choice = gs_random_below(random, 5);
    if (choice < 4)
        gs_column_builder_set(column, row, values[choice]);
}

/* With awkward ids, loops, parallel edges, mixed arrows, and every type of attribute. */
static inline GsGraph *random_graph(GsRandom *random, guint32 n)
{
    static const char *const prefixes[] = {"", "n", "é \"\\\n\x01", "😀"};
    static const char *const texts[] = {"", "gene", "Ünï\t\"", "b"};
    static const char *const integers[] = {"0", "-9223372036854775808", "7", "9007199254740993"};
    static const char *const reals[] = {"-0", "NaN", "0.1", "1e300"};
    static const char *const flags[] = {"true", "false", "true", "false"};
    g_autoptr(GsBuilder) builder = gs_builder_new();
    gs_builder_set_directed(builder, gs_random_below(random, 2));
    GsColumnBuilder *kind = gs_builder_column(builder, FALSE, "kind", GS_TYPE_TEXT);
    GsColumnBuilder *year = gs_builder_column(builder, FALSE, "year", GS_TYPE_INTEGER);
    GsColumnBuilder *flag = gs_builder_column(builder, FALSE, "flag", GS_TYPE_BOOLEAN);
    GsColumnBuilder *weight = gs_builder_column(builder, TRUE, "weight", GS_TYPE_REAL);
    for (guint32 v = 0; v < n; v++) {
        g_autofree char *id = g_strdup_printf("%s%u", prefixes[gs_random_below(random, 4)], v);
        gs_builder_node(builder, id);
        maybe_set(random, kind, v, texts);
        maybe_set(random, year, v, integers);
        maybe_set(random, flag, v, flags);
        for (guint k = gs_random_below(random, 4); k; k--) {
            guint32 other = v - gs_random_below(random, MIN(v + 1, 12));
            maybe_set(random, weight,
                      gs_builder_edge(builder, v, other, gs_random_below(random, 3)), reals);
        }
    }
    return gs_builder_finish(builder, NULL);
}

static inline GsAtlas *random_atlas(guint64 seed, guint32 n)
{
    GsRandom random = {seed};
    g_autoptr(GsGraph) graph = random_graph(&random, n);
    GsAtlasOptions options = {5 + seed % 20, seed % 3, seed % GS_N_PATCH_METHODS, seed % 4 == 3,
                              seed % 5 == 4 ? g_intern_string("kind") : NULL};
    GsAtlas *atlas = gs_atlas_build(graph, options, 1, NULL, NULL);
    g_assert_nonnull(atlas);
    return atlas;
}

static inline GsRequest *random_view(GsRandom *random, const GsAtlas *atlas)
{
    static const char *const conditions[] = {"kind!=b", "degree>=1", "year!=7"};
    GsGraph *graph = atlas->graph;
    GsRequest *state = gs_request_new(graph);
    GsExploration *exploration = state->exploration;
    gs_exploration_set_budget(exploration, GS_BUDGET_MIN + gs_random_below(random, 9));
    for (guint k = gs_random_below(random, 3); k; k--) {
        g_autoptr(GsFilter) filter = gs_filter_with_text(
            exploration->filter, test_attributes(graph), k == 2,
            k == 2 ? "weight!=0.1" : conditions[gs_random_below(random, 3)], NULL);
        gs_exploration_set_filter(exploration, filter);
    }
    for (guint step = 0; graph->n_nodes && step < 8; step++) {
        guint32 node = gs_random_below(random, graph->n_nodes);
        if (step == 0)
            gs_exploration_focus(exploration, node);
        else if (step % 3 == 0)
            gs_exploration_hide(exploration, (GsSpan){&node, 1});
        else if (step % 3 == 1)
            gs_exploration_expand(exploration, node, gs_random_below(random, 3), 1);
        else
            gs_exploration_show(exploration, (GsSpan){&node, 1});
    }
    state->style.size = (GsChannel){GS_BY_ATTRIBUTE, g_intern_string("year")};
    state->style.label =
        gs_random_below(random, 3)
            ? (GsChannel){gs_random_below(random, GS_BY_ATTRIBUTE), NULL}
            : (GsChannel){GS_BY_COMPUTED, gs_random_below(random, 2) ? "degree" : "patch"};
    state->style.patches = gs_random_below(random, 2);
    state->camera = (GsCamera){{gs_random_real(random) * 1e3, -gs_random_real(random) * 1e-7},
                               0.1 + gs_random_real(random)};
    if (graph->n_nodes && gs_random_below(random, 2))
        state->path =
            (GsPathQuery){gs_random_below(random, graph->n_nodes), 0,
                          graph->weights && gs_random_below(random, 2), gs_random_below(random, 2)};
    state->drawing = test_draw(state, (GsAtlas *)atlas, NULL);
    for (guint32 i = 0; i < state->drawing->n; i++)
        state->drawing->size[i].y += gs_random_real(random);
    return state;
}

static inline GsBookmark *random_bookmark(guint64 seed, const GsAtlas *atlas, const char *name)
{
    g_autoptr(GsRequest) state = random_view(&(GsRandom){seed}, atlas);
    return gs_bookmark_new(name, "a note", NULL, state);
}

static inline GsSource *made_up_source(void)
{
    g_autoptr(GFile) file = g_file_new_for_path("/private-folder/graph.csv");
    g_autoptr(GFile) table = g_file_new_for_path("/private-folder/nodes.csv");
    GsSource *source = gs_source_new(file, &(GsReadOptions){.format = "csv",
                                                            .encoding = "latin1",
                                                            .node_table = table,
                                                            .direction = GS_ARROW_YES});
    source->fingerprint = g_strdup("1-1");
    source->table_fingerprint = g_strdup("2-2");
    g_ptr_array_add(source->notes, g_strdup("A row was left out."));
    return source;
}

static inline gboolean store(GsWorkspace *workspace, const GsAtlas *atlas, GError **error)
{
    g_autoptr(GsSource) source = made_up_source();
    return gs_workspace_store_graph(workspace, atlas, source, NULL, error);
}

static inline GsWorkspace *stored_workspace(const char *name, const GsAtlas *atlas)
{
    g_autofree char *path = scratch(name);
    GsWorkspace *workspace = gs_workspace_new(path);
    ASSERT_DONE(store(workspace, atlas, &error));
    return workspace;
}

static inline void assert_same_nodes(const GArray *a, const GArray *b)
{
    g_assert_true(gs_span_equal(gs_indices_span(a), gs_indices_span(b)));
}

static inline void assert_same_view(const GsRequest *a, const GsRequest *b)
{
    const GsExploration *x = a->exploration, *y = b->exploration;
    g_assert_cmpuint(x->budget, ==, y->budget);
    g_assert_cmpuint(x->focus, ==, y->focus);
    assert_same_nodes(x->around, y->around);
    assert_same_nodes(x->shown, y->shown);
    assert_same_nodes(x->hidden, y->hidden);
    g_assert_cmpuint(x->expansions->len, ==, y->expansions->len);
    for (guint i = 0; i < x->expansions->len; i++) {
        GsExpansion p = g_array_index(x->expansions, GsExpansion, i);
        GsExpansion q = g_array_index(y->expansions, GsExpansion, i);
        g_assert_true(p.node == q.node && p.rooted == q.rooted && p.direction == q.direction);
        assert_same_nodes(p.opened, q.opened);
    }
    g_assert_cmpuint(gs_filter_length(x->filter), ==, gs_filter_length(y->filter));
    for (guint i = 0; i < gs_filter_length(x->filter); i++) {
        GsCondition p = gs_filter_condition(x->filter, i), q = gs_filter_condition(y->filter, i);
        g_assert_true(p.on_edges == q.on_edges && p.test == q.test);
        g_assert_cmpstr(p.attribute, ==, q.attribute);
        g_assert_cmpstr(p.value, ==, q.value);
    }
    g_assert_true(gs_style_equal(a->style, b->style));
    g_assert_cmpmem(&a->path, sizeof a->path, &b->path, sizeof b->path);
    g_assert_cmpfloat(a->camera.centre.x, ==, b->camera.centre.x);
    g_assert_cmpfloat(a->camera.centre.y, ==, b->camera.centre.y);
    g_assert_cmpfloat(a->camera.zoom, ==, b->camera.zoom);
    g_assert_true(gs_span_equal(gs_drawing_nodes(a->drawing), gs_drawing_nodes(b->drawing)));
    int size = (int)(a->drawing->n * sizeof(GsPoint));
    g_assert_cmpmem(a->drawing->at, size, b->drawing->at, size);
    g_assert_cmpmem(a->drawing->size, size, b->drawing->size, size);
}

/* `expected` is the bookmarks' names, in order, with spaces between. */
static inline void assert_names(GsWorkspace *workspace, const char *expected)
{
    g_auto(GsContents) contents = {0};
    ASSERT_DONE(gs_workspace_load(workspace, &contents, NULL, &error));
    g_autoptr(GString) names = g_string_new(NULL);
    for (guint i = 0; i < contents.bookmarks->len; i++)
        g_string_append_printf(names, "%s%s", i ? " " : "",
                               ((GsBookmark *)contents.bookmarks->pdata[i])->name);
    g_assert_cmpstr(names->str, ==, expected);
}
