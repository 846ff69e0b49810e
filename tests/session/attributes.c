/* A computed value, added by one call, works wherever the file's do. */
#include "fixtures.h"

static void add_numbers(gboolean of_edges, const char *name, const gint64 *values, guint32 n)
{
    GsColumn *column = gs_column_new(name, GS_TYPE_INTEGER, n);
    for (guint32 row = 0; row < n; row++) {
        column->present[row] = 1;
        column->integers[row] = values[row];
    }
    DO(gs_session_add_attribute(session, of_edges, column));
}

static void open_chain(void)
{
    open_files(put_text("chain.csv", "source,target\na,b\nb,c\nc,d\n"), NULL);
    add_numbers(FALSE, "score", (const gint64[]){70, 70, 813, 20}, 4);
    add_numbers(TRUE, "flow", (const gint64[]){5, 6, 1}, 3);
}

static void test_filters(void)
{
    open_chain();
    add_filter(TRUE, "flow>1");
    g_assert_cmpuint(shown_drawing()->n_edges, ==, 2);
    add_filter(FALSE, "score<100");
    assert_view("a b");

    /* New values take the place of the old, in a filter that is in force too. */
    add_numbers(FALSE, "score", (const gint64[]){900, 70, 70, 20}, 4);
    assert_view("b c");
}

static void test_style_and_groups(void)
{
    open_chain();
    set_style("score", "score", "score");
    const GsScene *scene = gs_session_picture(session)->scene;
    char buffer[GS_NUMBER_SIZE];
    g_assert_cmphex(scene->nodes[0].mark.colour, ==, scene->nodes[1].mark.colour);
    g_assert_cmphex(scene->nodes[0].mark.colour, !=, scene->nodes[2].mark.colour);
    g_assert_cmpfloat(scene->nodes[2].radius, >, scene->nodes[0].radius);
    g_assert_cmpstr(gs_look_label(scene->look, 2, buffer), ==, "813");
    GsArrangement how = {.method = GS_ARRANGE_CONSTRAINED, .group_by = {g_intern_string("score")}};
    DO(gs_session_arrange(session, &how, (GsPoint){0, 0}));
    g_assert_cmpuint(gs_drawing_n_groups(shown_drawing()), ==, 3);
    add_numbers(FALSE, "score", (const gint64[]){1, 1, 2, 2}, 4);
    g_assert_cmpuint(gs_drawing_n_groups(shown_drawing()), ==, 2);
}

static void test_search_and_exports(void)
{
    static const char *const names[] = {"view.json", "view.gexf", "view.csv", "all.json",
                                        "all.graphml"};
    open_chain();
    DO(gs_session_search(session, "813"));
    assert_span(gs_session_hits(session), "c");
    for (gsize k = 0; k < G_N_ELEMENTS(names); k++) {
        if (*names[k] == 'v')
            DO(gs_session_export_picture(session, NULL, path_of(names[k])));
        else
            DO(gs_session_export_graph(session, GS_NONE, path_of(names[k])));
        g_autofree char *text = get_text(names[k]);
        g_assert_true(strstr(text, "score") && strstr(text, "813") && strstr(text, "flow"));
        g_assert_true(!strstr(text, "degree") && !strstr(text, "patch"));
    }
}

static void test_the_files_name_comes_first(void)
{
    open_files(
        put_text(
            "own.gml",
            "graph [ node [ id 1 Degree 50 ] node [ id 2 Degree 0 ] edge [ source 1 target 2 ] ]"),
        NULL);
    char buffer[GS_NUMBER_SIZE];
    set_style(NULL, NULL, "degree");
    g_assert_cmpstr(gs_look_label(gs_session_picture(session)->look, 0, buffer), ==, "50");
    DO(gs_session_set_style(session, (GsStyle){.label = GS_BY_DEGREE}));
    open_files("own.gml", NULL);
    g_assert_cmpstr(gs_look_label(gs_session_picture(session)->look, 0, buffer), ==, "1");
    add_filter(FALSE, "degree>0");
    assert_view("1");
}

static void assert_shows_first_patch(void)
{
    GsSpan view = gs_session_view(session);
    g_assert_cmpuint(view.n, >, 0);
    for (guint32 i = 0; i < view.n; i++)
        g_assert_cmpuint(gs_session_document(session)->atlas->core_of[view.at[i]], ==, 0);
}

static void test_patch_follows_the_atlas(void)
{
    open_files(put_graph("grid.gml", TEST_GRID, 400, 2), NULL);
    add_filter(FALSE, "patch=1");
    DO(gs_session_arrange(session,
                          &(GsArrangement){.method = GS_ARRANGE_STRESS, .scope = GS_SCOPE_GRAPH},
                          (GsPoint){0, 0}));
    assert_shows_first_patch();
    g_assert_cmpuint(gs_session_view(session).n, >, 12);
    DO(gs_session_set_atlas_options(session, (GsAtlasOptions){.patch_size = 12, .overlap = 1}));
    assert_shows_first_patch();
    open_files("grid.gml", NULL);
    g_assert_cmpuint(gs_filter_length(gs_session_filter(session)), ==, 1);
    assert_shows_first_patch();
}

int main(int argc, char **argv)
{
    init_tests(&argc, &argv);
    add_session_test("/session/filters", test_filters);
    add_session_test("/session/style-and-groups", test_style_and_groups);
    add_session_test("/session/search-and-exports", test_search_and_exports);
    add_session_test("/session/the-files-name-comes-first", test_the_files_name_comes_first);
    add_session_test("/session/patch-follows-the-atlas", test_patch_follows_the_atlas);
    return run_tests();
}
