#include "app/toolkit/hover.h"

#include "app/widgets.h"

/* There is one tooltip, which follows the events from window to window. If it is showing when a
 * dialog gets a key, it would appear there at its old coordinates, which may be off the screen. */
static gboolean on_unrealize(GSignalInvocationHint *hint, guint n, const GValue *values,
                             gpointer data)
{
    GtkWidget *widget = g_value_get_object(values);
    if (g_str_equal(G_OBJECT_TYPE_NAME(widget), "GtkTooltipWindow"))
        gtk_widget_hide(widget);
    return TRUE;
}

static gboolean expose(gpointer content)
{
    gtk_widget_set_can_target(content, TRUE);
    return G_SOURCE_REMOVE;
}

/* A scrollbar goes in the middle of a layout, and hands the pointer to the row beneath it. That
 * selects itself and asks for another layout, the request is lost, and the list is no longer drawn.
 * So what is scrolled stays out of the pointer's reach until the frame is over. */
static gboolean on_unmap(GSignalInvocationHint *hint, guint n, const GValue *values, gpointer data)
{
    /* Its innermost part is the first to be heard of. */
    GtkWidget *bar = gtk_widget_get_ancestor(g_value_get_object(values), GTK_TYPE_SCROLLBAR);
    GtkWidget *parent = bar ? gtk_widget_get_parent(bar) : NULL;
    if (!GTK_IS_SCROLLED_WINDOW(parent) || !gtk_widget_get_mapped(parent))
        return TRUE;
    GtkWidget *content = gtk_scrolled_window_get_child(GTK_SCROLLED_WINDOW(parent));
    if (content && gtk_widget_get_can_target(content)) {
        gtk_widget_set_can_target(content, FALSE);
        g_idle_add_full(G_PRIORITY_HIGH, expose, g_object_ref(content), g_object_unref);
    }
    return TRUE;
}

void gs_guard_hover(void)
{
    gs_on_any_emission(GTK_TYPE_WIDGET, "unrealize", on_unrealize);
    gs_on_any_emission(GTK_TYPE_WIDGET, "unmap", on_unmap);
}
