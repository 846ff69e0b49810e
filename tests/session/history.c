/* Selecting, undoing, going back, and what is kept. */
#include "fixtures.h"

static void open_ring(void)
{
    open_files(put_text("ring.csv", "source,target,weight\na,b,9\nb,c,1\nc,d,9\nd,e,9\ne,a,9\n"),
               NULL);
}

static void test_selection(void)
{
    open_ring();
    gs_session_select_one(session, node("b"), GS_NONE, FALSE);
    g_assert_cmpuint(gs_session_current(session), ==, node("b"));
    gs_session_select_one(session, node("d"), GS_NONE, TRUE);
    gs_session_select_one(session, node("a"), GS_NONE, TRUE);
    gs_session_select_one(session, node("b"), GS_NONE, TRUE);
    assert_selected("a d");
    g_assert_cmpuint(gs_session_current(session), ==, GS_NONE);
    assert_span(gs_indices_span(gs_session_document(session)->visited), "b");

    /* What goes out of view does not stay selected. */
    gs_session_select_one(session, GS_NONE, 1, TRUE);
    DO(gs_session_hide(session, ONE(node("a"))));
    assert_selected("d");
    g_assert_cmpuint(gs_session_selected_edges(session).n, ==, 1);
    add_filter(TRUE, "weight>5");
    g_assert_cmpuint(gs_session_selected_edges(session).n, ==, 0);
}

static void test_cursor(void)
{
    open_ring();
    add_filter(TRUE, "weight>5");
    gs_session_select(session, ONE(node("b")), GS_NO_SPAN);
    for (int turn = 0; turn < 2; turn++) {
        gs_session_next_edge(session, TRUE);
        g_assert_true(gs_span_equal(gs_session_selected_edges(session), ONE(0)));
    }
    gs_session_enter(session);
    assert_selected("a");
    gs_session_next_node(session, FALSE);
    assert_selected("e");
}

/* Every kind of edit, undone and redone, gives back each picture to the bit. */
static void test_undo_and_redo(void)
{
    enum {
        EDITS = 8
    };
    open_files(put_graph("grid.gml", TEST_GRID, 400, 2), NULL);
    g_assert_false(gs_session_can_step(session, GS_HISTORY_EDITS, FALSE));
    g_autoptr(GPtrArray) pictures =
        g_ptr_array_new_with_free_func((GDestroyNotify)gs_picture_unref);
    guint32 focus = gs_session_request(session)->exploration->focus;
    for (int k = 0; k <= EDITS; k++) {
        g_ptr_array_add(pictures, gs_picture_ref((GsPicture *)gs_session_picture(session)));
        if (k == 0)
            gs_session_expand(session, gs_session_view(session), GS_DIRECTION_ANY, 1);
        else if (k == 1)
            gs_session_hide(session, ONE(gs_session_view(session).at[0]));
        else if (k == 2)
            gs_session_pin_moved(session, ONE(focus), (GsPoint){40, 30});
        else if (k == 3)
            gs_session_relayout(session, focus, GS_PATCH_CIRCLE);
        else if (k == 4)
            set_style("year", NULL, NULL);
        else if (k == 5)
            add_filter(TRUE, "weight>1");
        else if (k == 6)
            gs_session_set_atlas_options(session, (GsAtlasOptions){.patch_size = 12, .overlap = 1});
        else if (k == 7)
            gs_session_arrange(session, &(GsArrangement){.method = GS_ARRANGE_LAYERED},
                               (GsPoint){0, 0});
        settle();
    }
    for (int step = 1; step <= 2 * EDITS; step++) {
        DO(gs_session_step_history(session, GS_HISTORY_EDITS, step > EDITS));
        const GsPicture *then = pictures->pdata[abs(EDITS - step)];
        assert_same_drawing(shown_drawing(), then->request->drawing);
        g_assert_cmpuint(shown_drawing()->n_edges, ==, then->request->drawing->n_edges);
        g_assert_true(gs_style_equal(gs_session_picture(session)->look->style, then->look->style));
        g_assert_true(gs_session_can_step(session, GS_HISTORY_EDITS, FALSE) == (step != EDITS));
    }
    g_assert_false(gs_session_can_step(session, GS_HISTORY_EDITS, TRUE));
}

static void pan_to_rim(void)
{
    GsBox box = gs_drawing_bounds(shown_drawing());
    DO(gs_session_pan(session, (GsCamera){{box.x1, box.y1}, 1}));
}

static void test_panning_is_one_step_back(void)
{
    open_files(put_graph("grid.gml", TEST_GRID, 2500, 2), NULL);
    g_autoptr(GsDrawing) start = gs_drawing_ref(shown_drawing());
    pan_to_rim();
    assert_same_drawing(shown_drawing(), start);

    g_object_set(session, "follow", TRUE, NULL);
    pan_to_rim();
    pan_to_rim();
    gs_session_end_pan(session);
    g_assert_false(gs_span_equal(gs_session_view(session), gs_drawing_nodes(start)));
    g_assert_false(gs_session_can_step(session, GS_HISTORY_EDITS, FALSE));
    DO(gs_session_step_history(session, GS_HISTORY_TRAIL, FALSE));
    assert_same_drawing(shown_drawing(), start);
    g_assert_false(gs_session_can_step(session, GS_HISTORY_TRAIL, FALSE));
}

static void test_only_the_last_request_lands(void)
{
    open_ring();
    gs_session_hide(session, ONE(node("a")));
    gs_session_hide(session, ONE(node("c")));
    assert_view("a b c d e");
    settle();
    assert_view("b d e");
}

static void test_path_follows_the_filter(void)
{
    open_ring();
    DO(gs_session_set_path(session, (GsPathQuery){.from = node("b"), .to = node("c")}));
    assert_span(gs_indices_span(gs_session_path(session)->nodes), "b c");
    DO(gs_session_hide(session, ONE(node("e"))));
    add_filter(TRUE, "weight>5");
    assert_span(gs_indices_span(gs_session_path(session)->nodes), "b a e d c");
    assert_view("a b c d e");
    undo();
    undo();
    g_assert_null(gs_session_filter(session));
    assert_span(gs_indices_span(gs_session_path(session)->nodes), "b c");
}

static void test_search(void)
{
    open_files(put_graph("grid.gml", TEST_GRID, 100, 2), NULL);
    gs_session_search(session, "node 1");
    gs_session_search(session, "node 42");
    g_assert_true(gs_session_is_searching(session));
    settle();
    assert_span(gs_session_hits(session), "42");
    gs_session_search(session, "");
    assert_span(gs_session_hits(session), "");
}

static void assert_bookmarks(const char *expected)
{
    g_autoptr(GString) names = g_string_new(NULL);
    for (guint i = 0; i < gs_session_n_bookmarks(session); i++)
        g_string_append_printf(names, "%s;", gs_session_bookmark(session, i)->name);
    g_assert_cmpstr(names->str, ==, expected);
}

static void test_bookmarks_are_kept(void)
{
    open_ring();
    gs_session_select(session, ONE(node("c")), GS_NO_SPAN);
    DO(gs_session_add_bookmark(session));
    g_assert_cmpstr(last_message, ==, "Bookmarked “c”");
    add_filter(TRUE, "weight>5");
    g_autoptr(GsDrawing) filtered = gs_drawing_ref(shown_drawing());
    DO(gs_session_add_bookmark(session));
    assert_bookmarks("c;c (2);");
    DO(gs_session_edit_bookmark(session, 1, "Heavy", "A note"));
    DO(gs_session_swap_bookmarks(session, 0));
    DO(gs_session_delete_bookmark(session, 1));
    assert_bookmarks("Heavy;");
    undo();
    DO(gs_session_go_to_bookmark(session, 1));

    open_files("ring.csv", NULL);
    assert_bookmarks("Heavy;c;");
    g_assert_cmpuint(shown_drawing()->n_edges, ==, 5);
    DO(gs_session_go_to_bookmark(session, 0));
    assert_same_drawing(shown_drawing(), filtered);
    g_assert_cmpuint(shown_drawing()->n_edges, ==, 4);
}

static void test_export_is_as_close_as_the_screen(void)
{
    open_files(put_graph("dense.gml", TEST_POWER_LAW, 200, 2), NULL);
    guint labels[2];
    for (int k = 0; k < 2; k++) {
        gs_session_set_camera(session, (GsCamera){{0, 0}, k ? 3 : 0.5});
        DO(gs_session_export_picture(session, NULL, path_of("view.svg")));
        g_autofree char *svg = get_text("view.svg");
        g_auto(GStrv) parts = g_strsplit(svg, ">Node ", -1);
        labels[k] = g_strv_length(parts) - 1;
    }
    g_assert_cmpuint(labels[0], <, labels[1]);
    g_assert_cmpuint(labels[1], ==, gs_session_view(session).n);
}

int main(int argc, char **argv)
{
    init_tests(&argc, &argv);
    add_session_test("/session/selection", test_selection);
    add_session_test("/session/cursor", test_cursor);
    add_session_test("/session/undo-and-redo", test_undo_and_redo);
    add_session_test("/session/panning-is-one-step-back", test_panning_is_one_step_back);
    add_session_test("/session/only-the-last-request-lands", test_only_the_last_request_lands);
    add_session_test("/session/path-follows-the-filter", test_path_follows_the_filter);
    add_session_test("/session/search", test_search);
    add_session_test("/session/bookmarks-are-kept", test_bookmarks_are_kept);
    add_session_test("/session/export-is-as-close-as-the-screen",
                     test_export_is_as_close_as_the_screen);
    return run_tests();
}
