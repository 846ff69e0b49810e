/* The guards that watch every widget, surface or animation, and the versions that get each. */
#include "app/toolkit/toolkit.h"

#include <adwaita.h>

#define BUTTONS (GDK_BUTTON1_MASK | GDK_BUTTON2_MASK | GDK_BUTTON3_MASK)
#define DEAF_KEY "deaf"

static gboolean button_held; /* going by the real events that have been read so far */

/* After each layout, GTK makes up a motion event from the pointer's state at that moment. If a
 * release is on its way, that event has no button down, and cancels the click. If it is for a
 * popover that has closed meanwhile, the next click goes there. */
static gboolean is_misleading(GdkEvent *event, GtkWidget *native)
{
    GdkEventType type = gdk_event_get_event_type(event);
    gboolean down = (gdk_event_get_modifier_state(event) & BUTTONS) != 0;
    if (type == GDK_MOTION_NOTIFY && gdk_event_get_time(event) == GDK_CURRENT_TIME)
        return (button_held && !down) || !gtk_widget_get_mapped(native);
    if (type == GDK_MOTION_NOTIFY)
        button_held = down;
    else if (type == GDK_BUTTON_PRESS || type == GDK_BUTTON_RELEASE)
        button_held = type == GDK_BUTTON_PRESS;
    return FALSE;
}

/* GTK's own handler is the first, and has moved the pointer's focus before any controller hears of
 * the event. Only a hook comes earlier; it cannot stop the signal, so it blocks that handler. */
static gboolean on_event(GSignalInvocationHint *hint, guint n, const GValue *values, gpointer data)
{
    GObject *surface = g_value_get_object(&values[0]);
    GtkNative *native = gtk_native_get_for_surface(GDK_SURFACE(surface));
    if (!native)
        return TRUE;
    gboolean deaf = is_misleading(g_value_get_pointer(&values[1]), GTK_WIDGET(native));
    if (deaf != GPOINTER_TO_INT(g_object_get_data(surface, DEAF_KEY))) {
        g_object_set_data(surface, DEAF_KEY, GINT_TO_POINTER(deaf));
        (deaf ? g_signal_handlers_block_matched
              : g_signal_handlers_unblock_matched)(surface, G_SIGNAL_MATCH_ID | G_SIGNAL_MATCH_DATA,
                                                   hint->signal_id, 0, NULL, NULL, native);
    }
    return TRUE;
}

/* GTK can hold on to what was clicked last. If that is a part of a tab, it outlives the tab, and
 * its bindings use freed memory when the window closes. So the tab takes the click itself. */
static void shield_tab(GtkWidget *widget)
{
    if (GTK_IS_BUTTON(widget) && ADW_IS_VIEW_SWITCHER(gtk_widget_get_parent(widget)))
        gtk_widget_set_can_target(gtk_button_get_child(GTK_BUTTON(widget)), FALSE);
}

/* There is one tooltip, which follows the events from window to window. If it is showing when a
 * dialog gets a key, it would appear there at its old coordinates, which may be off the screen. */
static void hide_tooltip(GtkWidget *widget)
{
    if (GTK_IS_NATIVE(widget) && g_str_equal(gtk_widget_get_css_name(widget), "tooltip"))
        gtk_widget_set_visible(widget, FALSE);
}

static gboolean expose(gpointer content)
{
    gtk_widget_set_can_target(content, TRUE);
    return G_SOURCE_REMOVE;
}

/* A scrollbar goes in the middle of a layout, and hands the pointer to the row beneath it. That
 * selects itself and asks for another layout, the request is lost, and the list is no longer drawn.
 * So what is scrolled stays out of the pointer's reach until the frame is over. */
static void shield_scrolled(GtkWidget *widget)
{
    /* Its innermost part is the first to be heard of. */
    GtkWidget *bar = gtk_widget_get_ancestor(widget, GTK_TYPE_SCROLLBAR);
    GtkWidget *parent = bar ? gtk_widget_get_parent(bar) : NULL;
    if (!GTK_IS_SCROLLED_WINDOW(parent) || !gtk_widget_get_mapped(parent))
        return;
    GtkWidget *content = gtk_scrolled_window_get_child(GTK_SCROLLED_WINDOW(parent));
    if (content && gtk_widget_get_can_target(content)) {
        gtk_widget_set_can_target(content, FALSE);
        g_idle_add_full(G_PRIORITY_HIGH, expose, g_object_ref(content), g_object_unref);
    }
}

/* If a toast has faded out before it has slid in, libadwaita ends the slide on freed memory. All it
 * does there is to drop the animation, which also goes with the toast. */
static gboolean on_done(GSignalInvocationHint *hint, guint n, const GValue *values, gpointer data)
{
    AdwAnimation *animation = g_value_get_object(values);
    gulong handler =
        g_signal_handler_find(animation, G_SIGNAL_MATCH_ID, hint->signal_id, 0, NULL, NULL, NULL);
    if (ADW_IS_TOAST_OVERLAY(adw_animation_get_widget(animation)) &&
        adw_animation_get_value(animation) >= 1)
        g_clear_signal_handler(&handler, animation);
    return TRUE;
}

/* Under Wayland it is for the compositor to slide a popup onto the screen, and Weston does not. So
 * a button's menu is moved to within the sides of its window. */
static void slide_menu(GtkWidget *menu)
{
    GtkWidget *button = gtk_widget_get_parent(menu), *root = GTK_WIDGET(gtk_widget_get_root(menu));
    graphene_rect_t box;
    if (!GTK_IS_POPOVER(menu) || !GTK_IS_MENU_BUTTON(button) ||
        !gtk_widget_compute_bounds(button, root, &box))
        return;
    int width = 0;
    gtk_widget_measure(menu, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &width, NULL, NULL);
    int x = (int)(box.origin.x + box.size.width / 2) - width / 2;
    gtk_popover_set_offset(GTK_POPOVER(menu),
                           MAX(0, MIN(x, gtk_widget_get_width(root) - width)) - x, 0);
}

/* libadwaita 1.7 has a large heading on one line, and a small one for when that does not fit. Their
 * sizes contradict each other, and GTK warns, unless they are made to share one. In 1.2 there is
 * no such label. */
void gs_guard_heading(GtkWidget *widget)
{
    if (GTK_IS_LABEL(widget) && gtk_widget_has_css_class(widget, "title-2") &&
        !gtk_label_get_wrap(GTK_LABEL(widget)) && gtk_widget_get_next_sibling(widget)) {
        gtk_label_set_ellipsize(GTK_LABEL(widget), PANGO_ELLIPSIZE_END);
        g_autoptr(GtkSizeGroup) both = gtk_size_group_new(GTK_SIZE_GROUP_BOTH);
        gtk_size_group_add_widget(both, widget);
        gtk_size_group_add_widget(both, gtk_widget_get_next_sibling(widget));
    }
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        gs_guard_heading(child);
}

static gboolean on_widget(GSignalInvocationHint *hint, guint n, const GValue *values,
                          gpointer guard)
{
    ((void (*)(GtkWidget *))guard)(g_value_get_object(values));
    return TRUE;
}

/* The hook runs ahead of connected handlers whenever any object, even GTK's, emits the signal. */
static void add_hook(GType type, const char *signal, GSignalEmissionHook hook, gpointer data)
{
    guint id = g_signal_lookup(signal, G_TYPE_FROM_CLASS(g_type_class_ref(type)));
    g_signal_add_emission_hook(id, 0, hook, data, NULL);
}

/* The bounds come from the window tests without each guard, on GTK 4.8 with libadwaita 1.2 and on
 * 4.18 with 1.7. The versions between are untried, and are guarded. */
void gs_toolkit_start(void)
{
    /* Both have these faults. */
    add_hook(GDK_TYPE_SURFACE, "event", on_event, NULL);
    add_hook(GTK_TYPE_WIDGET, "map", on_widget, gs_mend_accessible_name);
    if (gtk_get_minor_version() < 18) {
        add_hook(GTK_TYPE_WIDGET, "map", on_widget, shield_tab);
        add_hook(GTK_TYPE_WIDGET, "unrealize", on_widget, hide_tooltip);
        add_hook(GTK_TYPE_WIDGET, "unmap", on_widget, shield_scrolled);
    }
    /* Its NEWS has the fix under 1.3.rc. */
    if (adw_get_minor_version() < 3)
        add_hook(ADW_TYPE_ANIMATION, "done", on_done, NULL);
    if (g_str_equal(G_OBJECT_TYPE_NAME(gdk_display_get_default()), "GdkWaylandDisplay"))
        add_hook(GTK_TYPE_WIDGET, "realize", on_widget, slide_menu);
}
