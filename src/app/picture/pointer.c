/* Turns the pointer and touch into a picture's GsGestures. */
#include "app/picture/picture-view.h"

/* In pixels: a press that moves less than this is a click. */
#define DRAG_THRESHOLD 5.0
#define WHEEL_ZOOM 1.25

gboolean gs_holds(gpointer controller, GdkModifierType keys)
{
    return (gtk_event_controller_get_current_event_state(controller) & keys) != 0;
}

static void on_motion(GsPictureView *view, double x, double y)
{
    view->pointer.at = (GsPoint){x, y};
    if (!view->pointer.dragging)
        view->pointer.gestures->point(view, view->pointer.at);
}

static void on_leave(GsPictureView *view)
{
    gs_picture_view_hover(view, GS_NONE, GS_NONE);
}

static void on_drag_begin(GsPictureView *view, double x, double y)
{
    gtk_widget_grab_focus(GTK_WIDGET(view));
    view->pointer.dragging = FALSE;
    view->pointer.pressed = view->pointer.dragged = (GsPoint){x, y};
}

static void on_drag_update(GsPictureView *view, double dx, double dy, GtkGestureSingle *gesture)
{
    GsPointer *self = &view->pointer;
    GsPoint at = gs_add(self->pressed, (GsPoint){dx, dy}), step = gs_sub(at, self->dragged);
    if (!gs_session_shown(view->session) || (!self->dragging && gs_length(step) < DRAG_THRESHOLD))
        return;
    self->dragging = TRUE;
    self->dragged = at;
    self->gestures->drag(view, step, gesture);
}

/* Whether the first button or a finger was let go, and the drag not cancelled. */
static gboolean was_released(GtkEventController *drag)
{
    GdkEvent *event = gtk_event_controller_get_current_event(drag);
    GdkEventType type = event ? gdk_event_get_event_type(event) : GDK_DELETE;
    return type == GDK_TOUCH_END ||
           (type == GDK_BUTTON_RELEASE && gdk_button_event_get_button(event) == GDK_BUTTON_PRIMARY);
}

/* GtkGestureClick loses count of a double click that comes soon after a click elsewhere. Pictures
 * therefore take a drag that went nowhere for a click, and count for themselves. */
static void click(GsPictureView *view, GtkEventController *drag)
{
    GsPointer *self = &view->pointer;
    int interval = 0, reach = 0;
    g_object_get(gtk_widget_get_settings(GTK_WIDGET(view)), "gtk-double-click-time", &interval,
                 "gtk-double-click-distance", &reach, NULL);
    guint32 now = gtk_event_controller_get_current_event_time(drag);
    gboolean second = self->clicked && now - self->click_time <= (guint32)interval &&
                      gs_distance(self->pressed, self->click_at) <= reach;
    self->clicked = !second;
    self->click_at = self->pressed;
    self->click_time = now;
    self->gestures->click(view, self->pressed, second, gs_holds(drag, GS_EXTENDING_KEYS));
}

static void on_drag_end(GsPictureView *view, double dx, double dy, GtkEventController *drag)
{
    if (!view->pointer.dragging && gs_session_shown(view->session) && was_released(drag))
        click(view, drag);
    view->pointer.dragging = FALSE;
}

/* A wheel zooms. Two fingers on a touchpad pan, or with a key zoom. */
static gboolean on_scroll(GsPictureView *view, double dx, double dy,
                          GtkEventControllerScroll *scroll)
{
    const GsGestures *gestures = view->pointer.gestures;
    gboolean wheel = gtk_event_controller_scroll_get_unit(scroll) == GDK_SCROLL_UNIT_WHEEL;
    if (wheel || gs_holds(scroll, gestures->zoom_keys))
        gestures->zoom(view, view->pointer.at, pow(WHEEL_ZOOM, wheel ? -dy : -dy / 25), wheel);
    else
        gestures->pan(view, (GsPoint){-dx, -dy});
    return GDK_EVENT_STOP;
}

static void on_pinch_begin(GsPictureView *view)
{
    view->pointer.pinch = 1;
}

static void on_pinch(GsPictureView *view, double scale, GtkGesture *gesture)
{
    GsPoint centre = view->pointer.at;
    if (gtk_gesture_is_active(gesture))
        gtk_gesture_get_bounding_box_center(gesture, &centre.x, &centre.y);
    view->pointer.gestures->zoom(view, centre, scale / view->pointer.pinch, FALSE);
    view->pointer.pinch = scale;
}

gpointer gs_pointer_add_button(GsPictureView *view, guint button)
{
    gpointer drag =
        gs_add_controller(view, gtk_gesture_drag_new(), "drag-begin", G_CALLBACK(on_drag_begin));
    gtk_gesture_single_set_button(drag, button);
    gs_connect(drag, "drag-update", on_drag_update, view);
    gs_connect(drag, "drag-end", on_drag_end, view);
    return drag;
}

gpointer gs_pointer_attach(GsPictureView *view, const GsGestures *gestures)
{
    view->pointer = (GsPointer){.gestures = gestures, .pinch = 1};
    gpointer motion = gtk_event_controller_motion_new(), pinch = gtk_gesture_zoom_new();
    gpointer scroll = gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
    gs_add_controller(view, motion, "motion", G_CALLBACK(on_motion));
    gs_connect(motion, "enter", on_motion, view);
    gs_connect(motion, "leave", on_leave, view);
    gs_add_controller(view, pinch, "scale-changed", G_CALLBACK(on_pinch));
    gs_connect(pinch, "begin", on_pinch_begin, view);
    return gs_add_controller(view, scroll, "scroll", G_CALLBACK(on_scroll));
}
