#include "app/toolkit/clicks.h"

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
