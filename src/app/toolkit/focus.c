/* Keeps the keyboard focus on something that is shown. GTK 4.8 can leave it on an item of a closed
 * submenu, and no key works then. It also leaks a widget that is hidden twice with the focus in it.
 */
#include "app/window/private.h"
#include "app/window/window.h"

static void rescue_focus(GsWindow *self)
{
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(self));
    if (!focus || gtk_widget_get_mapped(focus) || !gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    GtkWidget *native = GTK_WIDGET(gtk_widget_get_native(focus)), *heir = GTK_WIDGET(self->canvas);
    if (GTK_IS_POPOVER(native) && gtk_widget_get_mapped(native))
        return;
    while (GTK_IS_POPOVER(native) && !gtk_widget_get_mapped(native)) {
        heir = gtk_widget_get_parent(native);
        native = GTK_WIDGET(gtk_widget_get_native(heir));
    }
    if (!gtk_widget_get_mapped(heir) || !gtk_widget_grab_focus(heir))
        gtk_window_set_focus(GTK_WINDOW(self), NULL);
}

static void on_focus_moved(GsWindow *self)
{
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(self));
    g_signal_group_set_target(self->focus_signals, focus);
    if (focus && GTK_IS_POPOVER(gtk_widget_get_native(focus)))
        rescue_focus(self);
}

void gs_window_guard_focus(GsWindow *self)
{
    self->focus_signals = g_signal_group_new(GTK_TYPE_WIDGET);
    g_signal_group_connect_data(self->focus_signals, "unmap", G_CALLBACK(rescue_focus), self, NULL,
                                G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    g_signal_connect(self, "notify::focus-widget", G_CALLBACK(on_focus_moved), NULL);
}
