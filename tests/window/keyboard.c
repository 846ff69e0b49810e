/* Exploring with no pointer. */
#include "app/panels/node-list.h"
#include "app/panels/panels.h"
#include "window/driver.h"

static void assert_selected(const char *ids)
{
    assert_ids(gs_session_graph(session), gs_indices_copy(gs_session_selected_nodes(session)), ids);
}

static GtkWidget *focus(void)
{
    return gtk_window_get_focus(GTK_WINDOW(window));
}

static void test_arrows(void)
{
    static const char *const keys[] = {"Right", "Down", "Left", "Up"};
    static const GsPoint ways[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    open_path(write_graph("grid.csv", TEST_GRID, 900));
    press("plus plus plus Right");
    GsViewport viewport = gs_canvas_viewport(canvas);
    const GsDrawing *drawing = gs_session_shown(session)->drawing;
    g_assert_cmpuint(gs_session_current(session), ==,
                     drawing->nodes[gs_drawing_nearest(drawing, viewport.camera.centre)]);
    for (int k = 0; k < 12; k++) {
        guint32 before = gs_session_current(session);
        press(keys[k / 3]);
        guint32 after = gs_session_current(session);
        g_assert_cmpfloat(gs_dot(gs_sub(pixel_of(after), pixel_of(before)), ways[k / 3]), >, 0);
        g_assert_true(gs_box_has(gs_viewport_box(&viewport), pixel_of(after)));
    }
    press("shift+Right shift+Right");
    g_assert_cmpuint(gs_session_selected_nodes(session).n, ==, 3);

    press("shift+f Escape Up");
    guint32 node = gs_session_current(session);
    GsPoint pixel = pixel_of(node);
    press("ctrl+Right");
    g_assert_cmpfloat(pixel_of(node).x, <, pixel.x - 10);
    double y = scene_node(node)->at.y;
    press("ctrl+shift+Down");
    g_assert_true(scene_node(node)->pinned);
    g_assert_cmpfloat(scene_node(node)->at.y, >, y);
}

static void test_every_node_and_edge(void)
{
    open_path(write_file("ring.csv", "source,target\na,b\nb,c\nc,d\nd,a\na,c\n"));
    search_for("a");
    g_autoptr(GArray) reached = gs_indices_new();
    for (int k = 0; k < 3; k++) {
        press("period");
        gs_indices_add(reached, gs_session_selected_edges(session).at[0]);
    }
    press("comma Return");
    g_assert_cmpuint(
        gs_session_current(session), ==,
        gs_graph_other_end(gs_session_graph(session), gs_indices_get(reached, 1), node_named("a")));
    gs_indices_normalize(reached);
    g_assert_true(gs_span_equal(gs_indices_span(reached), (GsSpan){(const guint32[]){0, 3, 4}, 3}));

    search_for("c");
    press("Page_Down");
    assert_selected("d");
    press("Page_Down");
    assert_selected("a");
    press("Page_Up Page_Up");
    assert_selected("c");
}

/* The list keeps the focus while it leads on, to nodes that were hidden. */
static void test_neighbour_list(void)
{
    open_path(write_graph("grid.csv", TEST_GRID, 2500));
    search_for("1275");
    press("i");
    for (int k = 0; k < 3; k++) {
        GsNodeList *list = find_type(GS_TYPE_NODE_LIST);
        spin_until(gtk_widget_is_ancestor(focus(), GTK_WIDGET(list)));
        guint32 second = gs_node_list_get(list).at[1];
        press("Down Return");
        g_assert_cmpuint(gs_session_current(session), ==, second);
    }
    press("Escape");
    g_assert_true(gs_canvas_has_keys(canvas));
    g_assert_cmpuint(gs_session_selected_nodes(session).n, ==, 1);
    press("Escape");
    assert_selected("");
}

static void test_menu_and_pages(void)
{
    open_path(write_graph("star.csv", TEST_STAR, 91));
    search_for("0");
    press("shift+F10");
    spin_until(find_text("Start From Here"));
    press("Down Return");
    g_assert_cmpuint(gs_session_view(session).n, ==, 51);
    g_assert_true(gs_canvas_has_keys(canvas));
    press("alt+4");
    g_assert_true(gtk_widget_is_ancestor(focus(), find_type(GS_TYPE_ARRANGE_PANEL)));
    press("F9 alt+6");
    g_assert_true(gtk_widget_is_ancestor(focus(), find_type(GS_TYPE_FILTER_PANEL)));
    press("F1");
    spin_until(find_text("Next edge of the node"));
}

/* Tab comes round, either way, and stops once at the canvas and at the map. */
static void test_tab(void)
{
    open_path(write_graph("grid.csv", TEST_GRID, 2500));
    press("Right");
    GtkWidget *map = find_type(GS_TYPE_OVERVIEW_PANEL);
    for (int back = 0; back < 2; back++) {
        int stops = 0, at_map = 0;
        do {
            press(back ? "shift+Tab" : "Tab");
            at_map += focus() == map;
            g_assert_cmpint(++stops, <, 60);
        } while (!gs_canvas_has_keys(canvas));
        g_assert_cmpint(stops, >, 10);
        g_assert_cmpint(at_map, ==, 1);
    }
    guint32 before = gs_session_current(session);
    gtk_widget_grab_focus(map);
    press("Right Right Right Right Return");
    GsPoint from, to;
    g_assert_true(gs_overview_panel_locate(GS_OVERVIEW_PANEL(map), before, &from));
    g_assert_true(
        gs_overview_panel_locate(GS_OVERVIEW_PANEL(map), gs_session_current(session), &to));
    g_assert_cmpfloat(to.x, >, from.x + 16);
}

static void test_menu_of_node_out_of_sight(void)
{
    open_path(write_graph("star.csv", TEST_STAR, 9));
    click_at(canvas, pixel_of(node_named("3")), 1);
    gs_canvas_pan(canvas, (GsPoint){-3000, 3000});
    press("Menu");
    GdkRectangle anchor;
    gtk_popover_get_pointing_to(find_type(GTK_TYPE_POPOVER), &anchor);
    g_assert_true(gtk_widget_contains(GTK_WIDGET(canvas), anchor.x, anchor.y));
    click_text("Pin");
    g_assert_true(scene_node(node_named("3"))->pinned);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    driver_add("/window/arrows", test_arrows);
    driver_add("/window/every-node-and-edge", test_every_node_and_edge);
    driver_add("/window/neighbour-list", test_neighbour_list);
    driver_add("/window/menu-and-pages", test_menu_and_pages);
    driver_add("/window/tab", test_tab);
    driver_add("/window/menu-of-node-out-of-sight", test_menu_of_node_out_of_sight);
    return g_test_run();
}
