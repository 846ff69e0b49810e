/* Joint layouts, differences, what-if copies and their exports. */
#include "fixtures.h"
#include "request/export.h"
#include "session/differences.h"

static void open_small_pair(void)
{
    open_files(put_text("old.csv", "source,target,weight\na,b,1\nb,c,2\nc,d,10\nd,a,4\na,x,1\n"),
               put_text("new.csv", "source,target,weight\na,b,1\nb,c,9\nc,d,30\nb,d,4\nb,y,1\n"));
}

static const GsDrawings *drawings(void)
{
    return gs_session_joint_picture(session)->drawings;
}

static void test_joint_follows_the_view(void)
{
    open_files(put_graph("small.gml", TEST_TREE, 200, 2),
               put_graph("large.gml", TEST_TREE, 300, 2));
    g_assert_null(gs_session_joint_picture(session));
    DO(g_object_set(session, "joint-wanted", TRUE, NULL));
    DO(gs_session_expand(session, gs_session_view(session), GS_DIRECTION_ANY, 1));
    g_assert_true(gs_span_equal(gs_drawing_nodes(drawings()->together), gs_session_view(session)));

    /* However fast a slider moves, the last position is the one that stays. */
    GsCompareSettings settings = gs_session_request(session)->comparison;
    const GsJoint *joint = gs_session_joint_picture(session)->joint;
    for (int k = 0; k <= 10; k++) {
        settings.coupling = k / 10.0;
        gs_session_slide_comparison(session, &settings);
    }
    settle();
    g_assert_cmpfloat(gs_session_joint_picture(session)->request->comparison.coupling, ==, 1);
    g_assert_true(gs_session_joint_picture(session)->joint == joint);

    settings.whole = TRUE;
    DO(gs_session_set_comparison(session, &settings));
    g_assert_cmpuint(drawings()->together->n, ==, 300);
    add_filter(FALSE, "kind=k0");
    g_assert_cmpuint(drawings()->together->n, ==, 100);
    undo();
    undo();
    g_assert_true(gs_span_equal(gs_drawing_nodes(drawings()->together), gs_session_view(session)));
}

static void test_filter_holds_in_each_graph(void)
{
    open_small_pair();
    g_object_set(session, "joint-wanted", TRUE, NULL);
    DO(gs_session_show_nodes(session, gs_session_view(session), GS_AIM_FIT));
    add_filter(TRUE, "weight>3");
    g_assert_cmpuint(drawings()->together->n_edges, ==, 4);
    g_assert_cmpuint(drawings()->graphs[0]->n_edges, ==, 3);
    g_assert_cmpuint(drawings()->graphs[1]->n_edges, ==, 3);
}

/* Added, removed, changed and kept edges, and the rows of the list. */
static void assert_differences(const char *expected)
{
    GsSpan rows;
    const GsDiff *diff = gs_session_differences(session, &rows, &(GsDiffQuery){0});
    g_autofree char *counts = g_strdup_printf("%u %u %u %u, %u", diff->edges[0], diff->edges[1],
                                              diff->edges[2], diff->edges[3], rows.n);
    g_assert_cmpstr(counts, ==, expected);
}

static void test_differences(void)
{
    open_small_pair();
    DO(gs_session_export_differences(session, path_of("early.csv")));
    g_assert_cmpstr(last_message, ==, "Nothing Was Exported");
    DO(g_object_set(session, "differences-wanted", TRUE, NULL));
    assert_differences("2 2 2 1, 8");
    GsDiffQuery query = gs_session_diff_query(session);
    query.listing = GS_LIST_CHANGED;
    DO(gs_session_set_diff_query(session, query));
    assert_differences("2 2 2 1, 2");
    DO(gs_session_export_differences(session, path_of("changes.csv")));
    g_autofree char *table = get_text("changes.csv");
    g_assert_nonnull(strstr(table, "weight,10,30"));
    DO(gs_session_set_ignored(session, (const char *const[]){"weight", NULL}));
    assert_differences("2 2 0 3, 0");
}

static void test_what_if(void)
{
    open_small_pair();
    g_object_set(session, "differences-wanted", TRUE, NULL);
    DO(gs_session_duplicate_member(session, 0));
    assert_differences("0 0 0 5, 0");
    gs_session_select(session, ONE(node("a")), GS_NO_SPAN);
    DO(gs_session_what_if(session, GS_WHAT_IF_REMOVE, NULL));
    assert_differences("0 3 0 2, 4");
    DO(gs_session_what_if(session, GS_WHAT_IF_ADD_EDGE,
                          (const char *const[]){"b", "x", "heavy", NULL}));
    g_assert_cmpstr(last_message, ==, "The Comparison Was Not Changed");
    undo();
    assert_differences("0 0 0 5, 0");
    undo();
    g_assert_cmpuint(gs_session_comparison(session)->n, ==, 2);
    assert_differences("2 2 2 1, 8");
}

static void test_export_shows_the_screen(void)
{
    open_files(put_graph("one.gml", TEST_POWER_LAW, 70, 2),
               put_graph("two.gml", TEST_POWER_LAW, 80, 4));
    DO(g_object_set(session, "joint-wanted", TRUE, NULL));
    for (guint k = 0; k < 8; k++) {
        GsCompareSettings settings = gs_session_request(session)->comparison;
        settings.view = k % 4;
        DO(gs_session_set_comparison(session, &settings));
        g_autoptr(GsStage) fitted = stage_of((GsPoint){1300, 700}, (GsCamera){{0, 0}, 0});
        g_autoptr(GsStage) stage = stage_of(
            (GsPoint){1300, 700}, gs_stage_zoom_at(fitted, (GsPoint){500, 300}, k < 4 ? 1 : 2.5));
        g_autoptr(GBytes) screen = gs_figure_encode(stage->figure, GS_IMAGE_PNG, 2, NULL, NULL);
        DO(gs_session_export_picture(session, stage, path_of("both.png")));
        g_autoptr(GBytes) exported = read_file(path_of("both.png"));
        g_assert_true(g_bytes_equal(screen, exported));
    }
}

int main(int argc, char **argv)
{
    init_tests(&argc, &argv);
    add_session_test("/session/joint-follows-the-view", test_joint_follows_the_view);
    add_session_test("/session/filter-holds-in-each-graph", test_filter_holds_in_each_graph);
    add_session_test("/session/differences", test_differences);
    add_session_test("/session/what-if", test_what_if);
    add_session_test("/session/export-shows-the-screen", test_export_shows_the_screen);
    return run_tests();
}
