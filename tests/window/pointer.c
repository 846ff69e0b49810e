/* Where GTK mishandles the pointer, and the window makes up for it. Each fault is brought about
 * without relying on timing. */
#include "session/moves.h"
#include "window/driver.h"

static void set_true(gboolean *flag)
{
    *flag = TRUE;
}

/* Stops short of the next frame, at whose start GTK makes up a motion event. */
static void lay_out(GtkWidget *widget)
{
    GdkFrameClock *clock = gtk_widget_get_frame_clock(widget);
    gboolean over = FALSE;
    gulong handler = g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(set_true), &over);
    gtk_widget_queue_allocate(widget);
    while (!over)
        g_main_context_iteration(NULL, TRUE);
    g_signal_handler_disconnect(clock, handler);
}

static void start_frame(void)
{
    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(window));
    g_signal_emit_by_name(clock, "flush-events");
    g_signal_emit_by_name(clock, "resume-events");
}

/* The release comes after a frame that has laid something out, and is still unread at the next. */
static void click_between_frames(GtkWidget *widget, GsPoint point)
{
    point_at(widget, point);
    xdo("mousedown 1");
    lay_out(widget);
    g_assert_true(g_spawn_command_line_sync("xdotool mouseup 1", NULL, NULL, NULL, NULL));
    start_frame();
    settle();
}

static void test_no_click_is_lost(void)
{
    open_path(write_graph("star.csv", TEST_STAR, 9));
    click_between_frames(GTK_WIDGET(canvas), pixel_of(node_named("3")));
    g_assert_cmpuint(gs_session_current(session), ==, node_named("3"));
    click_between_frames(find_text("Path From"), (GsPoint){5, 5});
    g_assert_cmpuint(gs_session_path_query(session).from, ==, node_named("3"));
}

static void test_closed_menu_gets_no_click(void)
{
    open_path(write_graph("star.csv", TEST_STAR, 9));
    click_at(canvas, pixel_of(node_named("3")), 1);
    GtkWidget *covered = find_text("Path To");
    click_text("Main Menu");
    GtkWidget *menu = find_type(GTK_TYPE_POPOVER);
    point_at(covered, (GsPoint){5, 5});
    g_assert_true(gtk_widget_get_state_flags(menu) & GTK_STATE_FLAG_PRELIGHT);
    lay_out(menu);
    gtk_popover_popdown(GTK_POPOVER(menu));
    settle();
    start_frame();
    xdo("click 1");
    settle();
    g_assert_cmpuint(gs_session_path_query(session).to, ==, node_named("3"));
}

static void test_tooltip_stays_out_of_dialogs(void)
{
    GtkWidget *button = find_text("Main Menu");
    open_path(write_file("odd.csv", "a;b;c;d\n1;2;3;4\n2;3;4;5\n"));
    spin_until(find_text("Import") &&
               gtk_window_is_active(GTK_WINDOW(gtk_widget_get_root(find_text("Import")))));
    point_at(button, (GsPoint){10, 10});
    spin_until(GTK_IS_LABEL(find_text("Main Menu")));
    press("Return");
    spin_until(gs_session_shown(session));
    /* Tooltips still come afterwards. */
    point_at(find_text("Bookmark This View (B)"), (GsPoint){10, 10});
    spin_until(GTK_IS_LABEL(find_text("Bookmark This View (B)")));
}

/* Near its top, where even a short list has a row. Returns the scrollbar. */
static GtkWidget *rest_on_scrollbar(GtkWidget *list)
{
    GtkWidget *scroller = gtk_widget_get_ancestor(list, GTK_TYPE_SCROLLED_WINDOW);
    GtkWidget *bar = gtk_scrolled_window_get_vscrollbar(GTK_SCROLLED_WINDOW(scroller));
    point_at(scroller, (GsPoint){40, 45});
    point_at(scroller, (GsPoint){gtk_widget_get_width(scroller) - 9, 45});
    spin_until(gtk_widget_has_css_class(bar, "hovering"));
    point_at(scroller, (GsPoint){gtk_widget_get_width(scroller) - 10, 45});
    g_assert_true(gtk_widget_get_state_flags(bar) & GTK_STATE_FLAG_PRELIGHT);
    return bar;
}

static void test_scrollbar_goes_from_under_the_pointer(void)
{
    g_autoptr(GString) edges = g_string_new("source,target\nfew,a\nfew,b\nfew,c\nfew,many\n");
    for (guint v = 0; v < 60; v++)
        g_string_append_printf(edges, "many,n%u\n", v);
    open_path(write_file("hubs.csv", edges->str));
    gs_session_travel(session, node_named("many"));
    settle();
    GtkWidget *list = find_type(GTK_TYPE_LIST_VIEW), *bar = rest_on_scrollbar(list);
    gs_session_travel(session, node_named("few"));
    settle();
    g_assert_false(gtk_widget_get_mapped(bar));
    click_text("c");
    g_assert_cmpuint(gs_session_current(session), ==, node_named("c"));
}

static void test_close_after_click_on_tab(void)
{
    open_path(write_graph("star.csv", TEST_STAR, 9));
    GtkWidget *label = find_text("Legend"), *tab = gtk_widget_get_ancestor(label, GTK_TYPE_BUTTON);
    GsPoint spot;
    gtk_widget_translate_coordinates(gtk_widget_get_parent(label), tab, 1, 1, &spot.x, &spot.y);
    click_at(tab, spot, 1);
    g_assert_true(gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(tab)));
    /* GTK's gestures hold on to it only now and then. */
    GtkWidget *hit = g_object_ref(gtk_widget_pick(tab, spot.x, spot.y, GTK_PICK_DEFAULT));
    close_window();
    g_object_unref(hit);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    driver_add("/window/no-click-is-lost", test_no_click_is_lost);
    driver_add("/window/closed-menu-gets-no-click", test_closed_menu_gets_no_click);
    driver_add("/window/tooltip-stays-out-of-dialogs", test_tooltip_stays_out_of_dialogs);
    driver_add("/window/scrollbar-goes", test_scrollbar_goes_from_under_the_pointer);
    driver_add("/window/close-after-click-on-tab", test_close_after_click_on_tab);
    return g_test_run();
}
