/* Bookmarks, and work that must not be lost. */
#include "session/bookmarks.h"
#include "session/moves.h"
#include "window/driver.h"

#include <glib/gstdio.h>

static void restart(const char *path)
{
    close_window();
    open_window();
    open_path(path);
}

static void assert_bookmarks(const char *expected)
{
    g_autoptr(GString) names = g_string_new(NULL);
    for (guint i = 0; i < gs_session_n_bookmarks(session); i++)
        g_string_append_printf(names, "%s%s", i ? " " : "", gs_session_bookmark(session, i)->name);
    g_assert_cmpstr(names->str, ==, expected);
}

static void test_return_after_restart(void)
{
    const char *path = write_graph("tree.csv", TEST_TREE, 2000);
    open_path(path);
    search_for("700");
    double_click_at(canvas, pixel_of(expandable(0)));
    press("t ctrl+f Escape Escape");
    click_at(canvas, (GsPoint){200, 200}, 4);
    press("b");
    spin_until(find_text_with("Bookmarked"));
    g_autoptr(GBytes) marked = canvas_pixels();

    search_for("1500");
    press("s t ctrl+f Escape Escape");
    drag(canvas, empty_spot(), gs_add(empty_spot(), (GsPoint){90, 60}));
    g_autoptr(GBytes) left = canvas_pixels();
    g_assert_false(g_bytes_equal(marked, left));

    restart(path);
    g_autoptr(GBytes) resumed = canvas_pixels();
    assert_same_pixels(left, resumed);
    g_autofree char *row = g_strdup_printf("1  %s", gs_session_bookmark(session, 0)->name);
    click_text(row);
    g_autoptr(GBytes) returned = canvas_pixels();
    assert_same_pixels(marked, returned);
}

static void test_edit_bookmarks(void)
{
    const char *path = write_graph("grid.csv", TEST_GRID, 900);
    open_path(path);
    search_for("100");
    press("b");
    search_for("500");
    press("b");
    click_text("Name and Note…");
    type_text("<Middle>\tA note");
    click_text("Save");
    press("ctrl+f Escape");
    g_assert_nonnull(find_text("A note"));

    click_text("Bookmark Options");
    click_text("Move Up");
    assert_bookmarks("<Middle> 100");
    click_text("Bookmark Options");
    click_text("Delete");
    assert_bookmarks("<Middle>");
    click_text("Undo");
    restart(path);
    assert_bookmarks("<Middle> 100");
    g_assert_cmpstr(gs_session_bookmark(session, 0)->note, ==, "A note");
    g_assert_nonnull(gs_session_bookmark(session, 0)->thumbnail);
}

static void test_changed_file(void)
{
    open_path(write_file("small.csv", "source,target\na,b\nb,c\nc,d\n"));
    press("b");
    GsPoint at = scene_node(node_named("c"))->at;
    write_file("small.csv", "source,target\nb,c\nc,d\nd,e\ne,f\n");
    click_text("Reload");
    g_assert_cmpuint(gs_session_graph(session)->n_nodes, ==, 5);
    g_assert_nonnull(find_text("1 node is gone"));
    press("1");
    g_assert_nonnull(find_text("1 node is gone: a"));
    assert_ids(gs_session_graph(session), gs_indices_copy(gs_session_view(session)), "b c d");
    g_assert_cmpfloat(gs_distance(scene_node(node_named("c"))->at, at), ==, 0);
}

/* The workspace turns into something that may not be overwritten. */
static void test_failure_to_save(void)
{
    open_path(write_graph("grid.csv", TEST_GRID, 100));
    search_for("10");
    press("b");
    g_autofree char *workspace =
        g_strdup(gs_workspace_path(gs_session_document(session)->workspace));
    g_assert_true(g_file_set_contents(workspace, "something else", -1, NULL));
    search_for("20");
    press("b");
    g_assert_nonnull(find_text_with("Your changes are not being saved"));
    g_assert_null(find_text("Bookmarked “20”"));

    gtk_window_close(GTK_WINDOW(window));
    spin_until(find_text("Your Changes Are Not Saved"));
    click_text("Save As…");
    const char *copy = scratch_path("copy.graphstitch");
    choose_file(copy);

    g_unlink(workspace);
    click_text("Try Again");
    g_assert_null(find_text_with("Your changes are not being saved"));
    restart(scratch_path("grid.csv"));
    assert_bookmarks("10 20");
    g_unlink(scratch_path("grid.csv"));
    restart(copy);
    assert_bookmarks("10 20");
}

static void test_messages_in_quick_succession(void)
{
    open_path(write_graph("grid.csv", TEST_GRID, 100));
    for (guint k = 0; k < 12; k++) {
        g_autofree char *text = g_strdup_printf("Message <%u>", k);
        g_signal_emit_by_name(session, "message", text, GS_OFFER_UNDO);
        spin(40 * (k % 4));
    }
    g_assert_nonnull(find_text("Message <11>"));
    gs_session_start(session, GS_NONE);
    spin_until(!find_text_with("Message"));
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    driver_add("/window/return-after-restart", test_return_after_restart);
    driver_add("/window/edit-bookmarks", test_edit_bookmarks);
    driver_add("/window/changed-file", test_changed_file);
    driver_add("/window/failure-to-save", test_failure_to_save);
    driver_add("/window/messages-in-quick-succession", test_messages_in_quick_succession);
    return g_test_run();
}
