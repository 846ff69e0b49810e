/* gs_stage_input_attach(). Dragging pans; in the merged view it turns the stack, and pans with
 * Shift or another button than the first. */
#include "app/compare/stage-view.h"
#include "app/toolkit/clicks.h"
#include "session/cursor.h"
#include "session/members.h"
#include "session/moves.h"

#define DRAG_THRESHOLD 4.0
#define WHEEL_ZOOM 1.2
#define KEY_ZOOM 1.4
#define KEY_STEP 40.0

typedef struct {
    GsStageView *view;
    GsSession *session;
    GsPoint pointer;
    GsPoint pressed;
    GsPoint dragged; /* so far */
    GsClicks clicks;
    gboolean dragging;
    double pinch;
} Input;

static GsStageHit pick(const Input *self, GsPoint pixel)
{
    const GsStage *stage = gs_stage_view_stage(self->view);
    return stage ? gs_stage_pick(stage, pixel) : GS_NO_STAGE_HIT;
}

static gboolean holds(gpointer controller, GdkModifierType keys)
{
    return (gtk_event_controller_get_current_event_state(controller) & keys) != 0;
}

static void move(Input *self, GsPoint by, gboolean pan)
{
    const GsStage *stage = gs_stage_view_stage(self->view);
    if (!stage)
        return;
    if (pan || stage->settings.view != GS_COMPARE_MERGED) {
        gs_stage_view_set_camera(self->view, gs_stage_pan(stage, by));
        return;
    }
    GsCompareSettings settings = gs_session_request(self->session)->comparison;
    gs_stack_drag(&stage->stack, &settings, by);
    gs_session_slide_comparison(self->session, &settings);
}

static void zoom(Input *self, GsPoint pixel, double factor)
{
    const GsStage *stage = gs_stage_view_stage(self->view);
    if (stage)
        gs_stage_view_set_camera(self->view, gs_stage_zoom_at(stage, pixel, factor));
}

static void on_motion(Input *self, double x, double y)
{
    self->pointer = (GsPoint){x, y};
    if (!self->dragging)
        gs_stage_view_set_hover(self->view, pick(self, self->pointer));
}

static void on_leave(Input *self)
{
    gs_stage_view_set_hover(self->view, GS_NO_STAGE_HIT);
}

static void on_drag_begin(Input *self, double x, double y)
{
    self->pressed = (GsPoint){x, y};
    self->dragged = (GsPoint){0, 0};
    gtk_widget_grab_focus(GTK_WIDGET(self->view));
}

static void on_drag_update(Input *self, double x, double y, GtkGestureSingle *gesture)
{
    GsPoint by = gs_sub((GsPoint){x, y}, self->dragged);
    self->dragging |= hypot(x, y) > DRAG_THRESHOLD;
    if (!self->dragging)
        return;
    self->dragged = (GsPoint){x, y};
    move(self, by,
         holds(gesture, GDK_SHIFT_MASK) ||
             gtk_gesture_single_get_current_button(gesture) != GDK_BUTTON_PRIMARY);
}

static void click(Input *self, GtkGestureSingle *gesture)
{
    GsSession *session = self->session;
    GsStageHit hit = pick(self, self->pressed);
    gboolean second = gs_is_second_click(&self->clicks, self->pressed, gesture);
    gboolean adding = holds(gesture, GDK_SHIFT_MASK | GDK_CONTROL_MASK);
    if (hit.node != GS_NONE && !adding && !gs_span_has(gs_session_view(session), hit.node))
        gs_session_travel(session, hit.node);
    else if (hit.node != GS_NONE && !adding && second)
        gs_session_toggle(session, hit.node);
    else
        gs_session_select_one(session, hit.node, hit.edge, adding);
}

static void on_drag_end(Input *self, double x, double y, GtkGestureSingle *gesture)
{
    if (!self->dragging && gs_session_shown(self->session) && gs_drag_was_released(gesture))
        click(self, gesture);
    self->dragging = FALSE;
}

static gboolean on_scroll(Input *self, double across, double down, GtkEventControllerScroll *wheel)
{
    gboolean notches = gtk_event_controller_scroll_get_unit(wheel) == GDK_SCROLL_UNIT_WHEEL;
    if (notches || holds(wheel, GDK_CONTROL_MASK))
        zoom(self, self->pointer, pow(WHEEL_ZOOM, notches ? -down : -down / 20));
    else
        move(self, (GsPoint){-across, -down}, TRUE);
    return TRUE;
}

static void on_pinch_begin(Input *self)
{
    self->pinch = 1;
}

static void on_pinch(Input *self, double scale, GtkGesture *gesture)
{
    GsPoint centre = self->pointer;
    gtk_gesture_get_bounding_box_center(gesture, &centre.x, &centre.y);
    zoom(self, centre, scale / self->pinch);
    self->pinch = scale;
}

static gboolean on_key(Input *self, guint key, guint code, GdkModifierType state)
{
    const GsStage *stage = gs_stage_view_stage(self->view);
    GsPoint by = gs_arrow_key(key);
    gboolean in = key == GDK_KEY_plus || key == GDK_KEY_equal || key == GDK_KEY_KP_Add;
    if (!stage || state & GDK_ALT_MASK || (state & GDK_CONTROL_MASK && gs_length(by) == 0))
        return FALSE;
    if (by.x != 0 || by.y != 0)
        move(self, gs_scale(by, -KEY_STEP), (state & (GDK_SHIFT_MASK | GDK_CONTROL_MASK)) != 0);
    else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter)
        gs_session_enter(self->session);
    else if (in || key == GDK_KEY_minus || key == GDK_KEY_KP_Subtract)
        zoom(self, gs_box_centre(stage->sheets[0].pane), in ? KEY_ZOOM : 1 / KEY_ZOOM);
    else if (key == GDK_KEY_f)
        gs_stage_view_set_camera(self->view, (GsCamera){{0, 0}, 0});
    else
        return FALSE;
    return TRUE;
}

/* The label, and the graphs that have it. */
static gboolean on_tooltip(Input *self, int x, int y, gboolean keyboard, GtkTooltip *tooltip)
{
    GsStageHit hit = pick(self, (GsPoint){x, y});
    const GsComparison *comparison = gs_session_comparison(self->session);
    if (keyboard || self->dragging || hit.node == GS_NONE)
        return FALSE;
    g_autofree char *names = gs_session_members_with(self->session, hit.node);
    /* Translators: a node, and the graphs that have it. */
    g_autofree char *text =
        g_strdup_printf(_("%s\nIn %s"), gs_graph_label(comparison->graph, hit.node), names);
    gtk_tooltip_set_text(tooltip, text);
    return TRUE;
}

void gs_stage_input_attach(GsStageView *view, GsSession *session)
{
    Input *self = g_new0(Input, 1);
    self->view = view;
    self->session = session;
    g_object_set_data_full(G_OBJECT(view), "input", self, g_free);

    gpointer motion = gtk_event_controller_motion_new(), drag = gtk_gesture_drag_new();
    gpointer pinch = gtk_gesture_zoom_new();
    gpointer wheel = gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
    gpointer keys = gtk_event_controller_key_new();
    const struct {
        gpointer source;
        const char *signal;
        GCallback handler;
    } handlers[] = {
        {motion, "enter", G_CALLBACK(on_motion)},
        {motion, "motion", G_CALLBACK(on_motion)},
        {motion, "leave", G_CALLBACK(on_leave)},
        {drag, "drag-begin", G_CALLBACK(on_drag_begin)},
        {drag, "drag-update", G_CALLBACK(on_drag_update)},
        {drag, "drag-end", G_CALLBACK(on_drag_end)},
        {pinch, "begin", G_CALLBACK(on_pinch_begin)},
        {pinch, "scale-changed", G_CALLBACK(on_pinch)},
        {wheel, "scroll", G_CALLBACK(on_scroll)},
        {keys, "key-pressed", G_CALLBACK(on_key)},
    };
    gtk_gesture_single_set_button(drag, 0);
    for (gsize i = 0; i < G_N_ELEMENTS(handlers); i++) {
        g_signal_connect_swapped(handlers[i].source, handlers[i].signal, handlers[i].handler, self);
        if (!gtk_event_controller_get_widget(handlers[i].source))
            gtk_widget_add_controller(GTK_WIDGET(view), handlers[i].source);
    }
    gtk_widget_set_has_tooltip(GTK_WIDGET(view), TRUE);
    g_signal_connect_swapped(view, "query-tooltip", G_CALLBACK(on_tooltip), self);
}
