#include "app/toolkit/clicks.h"

#include "app/widgets.h"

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
static gboolean on_map(GSignalInvocationHint *hint, guint n, const GValue *values, gpointer data)
{
    GtkWidget *widget = g_value_get_object(values);
    if (GTK_IS_BUTTON(widget) && ADW_IS_VIEW_SWITCHER(gtk_widget_get_parent(widget)))
        gtk_widget_set_can_target(gtk_widget_get_first_child(widget), FALSE);
    return TRUE;
}

void gs_guard_clicks(void)
{
    gs_on_any_emission(GTK_TYPE_WIDGET, "map", on_map);
    gs_on_any_emission(GDK_TYPE_SURFACE, "event", on_event);
}

gboolean gs_drag_was_released(GtkGestureSingle *drag)
{
    GdkEvent *event = gtk_event_controller_get_current_event(GTK_EVENT_CONTROLLER(drag));
    GdkEventType type = event ? gdk_event_get_event_type(event) : GDK_DELETE;
    return type == GDK_TOUCH_END ||
           (type == GDK_BUTTON_RELEASE && gdk_button_event_get_button(event) == GDK_BUTTON_PRIMARY);
}

gboolean gs_is_second_click(GsClicks *self, GsPoint at, GtkGestureSingle *gesture)
{
    GtkEventController *controller = GTK_EVENT_CONTROLLER(gesture);
    int interval = 0, reach = 0;
    g_object_get(gtk_widget_get_settings(gtk_event_controller_get_widget(controller)),
                 "gtk-double-click-time", &interval, "gtk-double-click-distance", &reach, NULL);
    guint32 now = gtk_event_controller_get_current_event_time(controller);
    gboolean second =
        self->first && now - self->time <= (guint32)interval && gs_distance(at, self->at) <= reach;
    *self = (GsClicks){!second, at, now};
    return second;
}
