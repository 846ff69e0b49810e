/* GTK can leave the focus on an item of a closed submenu, and no key works then. It also leaks a
 * widget that is hidden twice with the focus in it, by code that is the same in 4.8 and 4.18. */
#include "app/toolkit/toolkit.h"

static void rescue_focus(GtkWidget *home)
{
    GtkWindow *window = GTK_WINDOW(gtk_widget_get_root(home));
    GtkWidget *focus = window ? gtk_window_get_focus(window) : NULL, *heir = home;
    if (!focus || gtk_widget_get_mapped(focus) || !gtk_widget_get_mapped(GTK_WIDGET(window)))
        return;
    GtkWidget *native = GTK_WIDGET(gtk_widget_get_native(focus));
    if (GTK_IS_POPOVER(native) && gtk_widget_get_mapped(native))
        return;
    while (GTK_IS_POPOVER(native) && !gtk_widget_get_mapped(native)) {
        heir = gtk_widget_get_parent(native);
        native = GTK_WIDGET(gtk_widget_get_native(heir));
    }
    if (!gtk_widget_get_mapped(heir) || !gtk_widget_grab_focus(heir))
        gtk_window_set_focus(window, NULL);
}

static void on_focus_moved(GtkWindow *window, GParamSpec *property, GtkWidget *home)
{
    GtkWidget *focus = gtk_window_get_focus(window);
    g_signal_group_set_target(g_object_get_data(G_OBJECT(window), "focus-signals"), focus);
    if (focus && GTK_IS_POPOVER(gtk_widget_get_native(focus)))
        rescue_focus(home);
}

void gs_guard_focus(GtkWindow *window, GtkWidget *home)
{
    GSignalGroup *signals = g_signal_group_new(GTK_TYPE_WIDGET);
    g_object_set_data_full(G_OBJECT(window), "focus-signals", signals, g_object_unref);
    g_signal_group_connect_object(signals, "unmap", G_CALLBACK(rescue_focus), home,
                                  G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    g_signal_connect_object(window, "notify::focus-widget", G_CALLBACK(on_focus_moved), home, 0);
}
