/* Comparisons in workspaces. */
#include "document/address.h"
#include "fixtures.h"
#include "graph/edit.h"
#include "stitch/build.h"
#include "support/graphs.h"
#include "workspace/db.h"
#include "workspace/schema.h"
#include "workspace/view-json.h"

static GFile *put(const char *name, const char *text)
{
    g_autofree char *path = scratch(name);
    write_file(path, text, -1);
    return g_file_new_for_path(path);
}

static GFile *put_pair(void)
{
    g_autoptr(GFile) first = put("a b%.csv", "source,target\n1,2\n2,3\n");
    g_autoptr(GFile) second = put("second.csv", "source,target\n1,2\n2,4\n");
    return gs_address_of_set((GFile *[]){first, second}, 2);
}

static GsDocument *open_and_store(GFile *file)
{
    GsDocument *document = NULL;
    ASSERT_DONE(document =
                    gs_document_open(file, &(GsOpenOptions){.automatic = TRUE}, NULL, &error));
    if (document->needs_storing)
        ASSERT_DONE(gs_workspace_store_graph(document->workspace, document->atlas, document->source,
                                             NULL, &error));
    return document;
}

static const GsMember *member_of(const GsDocument *document, guint m)
{
    g_assert_true(document->graph == document->source->comparison->graph);
    g_assert_true(document->graph == document->atlas->graph);
    return &document->source->comparison->members[m];
}

/* Renames the first graph, and adds an edited copy of it. */
static void revise(const GsDocument *document)
{
    g_autoptr(GArray) roster = gs_roster_new(document->source);
    gs_roster_rename(roster, 0, "Before");
    gs_roster_add_copy(roster, 0);
    g_autoptr(GsGraph) original = gs_roster_get(roster, 2)->graph;
    gs_roster_get(roster, 2)->graph = gs_edit_add_node(original, "new", NULL, NULL);
    g_autoptr(GsSource) source = gs_roster_unite(roster, "label", document->source, NULL, NULL);
    g_autoptr(GsAtlas) atlas =
        gs_atlas_build(source->comparison->graph, GS_ATLAS_DEFAULTS, 1, NULL, NULL);
    ASSERT_DONE(gs_workspace_store_graph(document->workspace, atlas, source, NULL, &error));
}

static void assert_revised(const GsDocument *document)
{
    g_assert_cmpstr(member_of(document, 0)->name, ==, "Before");
    g_assert_cmpstr(document->source->match, ==, "label");
    g_assert_cmpuint(gs_graph_find(member_of(document, 2)->graph, "new"), !=, GS_NONE);
    g_assert_cmpint(((GsSource *)document->source->members->pdata[2])->role, ==, GS_ROLE_WHAT_IF);
}

static void test_settings(void)
{
    g_autoptr(GFile) address = put_pair();
    g_autoptr(GsDocument) first = open_and_store(address);
    g_assert_cmpstr(first->name, ==, "a b% and second");
    g_autoptr(GsRequest) view = gs_document_first_view(first);
    view->comparison.turn = 0.1 + 0.2;
    g_autoptr(GsBookmark) bookmark = gs_bookmark_new("turned", NULL, NULL, view);
    gs_compare_move(&view->comparison, 0, 1);
    gs_compare_set_hidden(&view->comparison, 0, TRUE);
    ASSERT_DONE(gs_workspace_add_bookmark(first->workspace, bookmark, &error));
    ASSERT_DONE(gs_workspace_store_last(first->workspace, first->graph, view, NULL, NULL, &error));

    g_autoptr(GsDocument) again = open_and_store(address);
    g_assert_false(again->needs_storing);
    g_assert_true(gs_compare_settings_equal(&again->view->comparison, &view->comparison));
    g_assert_true(
        gs_compare_settings_equal(&gs_bookmarks_find(again->bookmarks, "turned")->state->comparison,
                                  &bookmark->state->comparison));

    /* As after a crash between storing the graphs and the view. */
    revise(again);
    g_autoptr(GsDocument) grown = open_and_store(address);
    g_assert_cmpuint(grown->view->comparison.n, ==, 3);
    g_assert_cmpfloat(grown->view->comparison.turn, ==, view->comparison.turn);

    g_autoptr(GBytes) json = gs_view_to_json(view);
    g_autoptr(GString) text =
        g_string_new_len(g_bytes_get_data(json, NULL), (gssize)g_bytes_get_size(json));
    g_assert_cmpuint(g_string_replace(text, "\"member\": 1", "\"member\": 9", 0), ==, 1);
    g_autoptr(GBytes) bad = g_bytes_new(text->str, text->len);
    g_assert_null(gs_view_from_json(bad, test_attributes(first->graph), NULL, NULL));
}

static void test_changed_and_gone(void)
{
    g_autoptr(GFile) address = put_pair();
    g_autoptr(GsDocument) first = open_and_store(address);
    revise(first);
    g_autoptr(GFile) second = put("second.csv", "source,target\n1,2\n2,4\n4,5\n");
    g_autoptr(GsDocument) changed = open_and_store(address);
    assert_revised(changed);
    g_assert_cmpuint(member_of(changed, 1)->graph->n_edges, ==, 3);

    g_assert_true(g_file_delete(second, NULL, NULL));
    g_autoptr(GsDocument) gone = open_and_store(address);
    assert_revised(gone);
    g_assert_cmpuint(member_of(gone, 1)->graph->n_edges, ==, 3);
    g_assert_true(mentions(gone->notes, "as they were last compared"));
}

static void test_save_as(void)
{
    g_autoptr(GFile) address = put_pair();
    g_autoptr(GsDocument) first = open_and_store(address);
    revise(first);
    g_autofree char *path = scratch("copy.graphstitch");
    ASSERT_DONE(gs_workspace_save_as(first->workspace, path, NULL, &error));
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GsDocument) copy = open_and_store(file);
    assert_revised(copy);
    g_assert_null(copy->source->uri);
    g_assert_null(((GsSource *)copy->source->members->pdata[1])->uri);

    /* An ordinary graph in its place leaves no members behind. */
    g_autoptr(GFile) lone = put("lone.csv", "source,target\n1,2\n");
    g_autoptr(GsDocument) plain = open_and_store(lone);
    ASSERT_DONE(
        gs_workspace_store_graph(copy->workspace, plain->atlas, plain->source, NULL, &error));
    GsDb *db = gs_schema_open(path, path, GS_DB_READ, NULL);
    g_assert_cmpint(gs_db_run(db, "SELECT max(graph) FROM chunk", ""), ==, GS_MAIN_GRAPH);
    ASSERT_DONE(gs_db_finish(db, &error));
}

static void test_split_and_generated(void)
{
    g_autoptr(GFile) file = put("years.csv", "source,target,a/b\n1,2,x\n2,3,y\n");
    g_autoptr(GFile) split = gs_address_of_split(file, "a/b");
    g_autoptr(GFile) recipe =
        gs_address_of_recipe((GsRecipe){GS_FAMILY_RANDOM, 20, .seed = G_MAXUINT64});
    g_autoptr(GFile) what_if = gs_address_of_what_if(recipe);
    for (int again = 0; again < 2; again++) {
        g_autoptr(GsDocument) parts = open_and_store(split), made = open_and_store(recipe);
        g_autoptr(GsDocument) copied = open_and_store(what_if);
        g_assert_cmpstr(member_of(parts, 1)->name, ==, "y");
        g_assert_cmpuint(made->graph->n_edges, ==, 40);
        g_assert_cmpuint(member_of(copied, 1)->graph->n_edges, ==, 40);
        g_assert_cmpint(parts->needs_storing + made->needs_storing + copied->needs_storing, ==,
                        again ? 0 : 3);
    }
}

static void test_bad_addresses(void)
{
    static const char *const uris[] = {"graphstitch:",
                                       "graphstitch:///",
                                       "graphstitch:///set",
                                       "graphstitch:///new/",
                                       "graphstitch:///new/cGF0aCA3",
                                       "graphstitch:///set/!/?"};
    for (gsize i = 0; i < G_N_ELEMENTS(uris); i++) {
        g_autoptr(GFile) file = g_file_new_for_uri(uris[i]);
        g_autoptr(GError) error = NULL;
        g_assert_null(gs_document_open(file, &(GsOpenOptions){0}, NULL, &error));
        g_assert_nonnull(error);
    }
}

/* All but the first leave every checksum right. */
static void test_damage(void)
{
    static const char *const changes[] = {
        "UPDATE chunk SET data = x'0900000009000000' WHERE graph = 3 AND name = 'target'",
        "UPDATE chunk SET data = x'0900000009000000', sum = checksum(graph, name, part, "
        "x'0900000009000000') WHERE graph = 3 AND name = 'target'",
        "UPDATE chunk SET data = x'0200000002000000', sum = checksum(graph, name, part, "
        "x'0200000002000000') WHERE graph = 3 AND name = 'target'",
        "DELETE FROM graph WHERE id = 2",
        "DELETE FROM chunk WHERE graph = 3",
    };
    g_autoptr(GFile) address = put_pair();
    g_autoptr(GsDocument) document = open_and_store(address);
    const char *path = gs_workspace_path(document->workspace);
    g_autoptr(GBytes) sound = read_file(path);
    for (gsize i = 0; i < G_N_ELEMENTS(changes); i++) {
        write_file(path, g_bytes_get_data(sound, NULL), (gssize)g_bytes_get_size(sound));
        GsDb *db = gs_schema_open(path, path, GS_DB_WRITE, NULL);
        gs_db_run(db, changes[i], "");
        ASSERT_DONE(gs_db_finish(db, &error));
        g_auto(GsContents) contents = {0};
        ASSERT_FAILS(gs_workspace_load(document->workspace, &contents, NULL, &error), DAMAGED,
                     "damaged");
    }
}

int main(int argc, char **argv)
{
    init_tests(&argc, &argv);
    add_test("/workspace/comparison/settings", test_settings);
    add_test("/workspace/comparison/changed-and-gone", test_changed_and_gone);
    add_test("/workspace/comparison/save-as", test_save_as);
    add_test("/workspace/comparison/split-and-generated", test_split_and_generated);
    add_test("/workspace/comparison/bad-addresses", test_bad_addresses);
    add_test("/workspace/comparison/damage", test_damage);
    return run_tests();
}
