
#include "app/canvas/canvas.h"
#include "app/canvas/private.h"
#include "app/resources.h"
#include "app/toolkit/clicks.h"
#include "session/bookmarks.h"
#include "session/cursor.h"
#include "session/edits.h"
#include "session/moves.h"
#include "session/selection.h"

/* In pixels: a press that moves less than this is a click. */
#define DRAG_THRESHOLD 5.0
#define WHEEL_ZOOM 1.25

typedef enum {
    DRAG_UNDECIDED,
    DRAG_PAN,
    DRAG_NODES,
    DRAG_BAND,
} DragKind;

typedef struct {
    GsCanvas *canvas; /* both borrowed */
    GsSession *session;
    GtkWidget *menus[2]; /* for the background, and for nodes */

    GsPoint pointer;
    GsHit pressed;
    DragKind drag;
    GsPoint drag_start, drag_last;
    GsClicks clicks;
    double pinch; /* the scale at the last update */
} Input;

static gboolean is_extending(gpointer controller)
{
    return (gtk_event_controller_get_current_event_state(controller) &
            (GDK_SHIFT_MASK | GDK_CONTROL_MASK)) != 0;
}

static void select_unless_selected(Input *self, GsHit hit)
{
    if (!gs_span_has(gs_session_selected_nodes(self->session), hit.node))
        gs_session_select_one(self->session, hit.node, hit.edge, FALSE);
}

static void hover(Input *self, double x, double y)
{
    self->pointer = (GsPoint){x, y};
    if (self->drag != DRAG_UNDECIDED || gs_canvas_is_heavy(self->canvas))
        return;
    gboolean on_cue = gs_pick_cue(gs_canvas_cues(self->canvas), self->pointer) != NULL;
    GsHit hit = on_cue ? GS_NO_HIT : gs_canvas_pick(self->canvas, self->pointer);
    gs_canvas_set_hover(self->canvas, hit);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self->canvas),
                                    on_cue || hit.kind != GS_HIT_NOTHING ? "pointer" : NULL);
}

static void on_leave(Input *self)
{
    gs_canvas_set_hover(self->canvas, GS_NO_HIT);
}

static void click_badge(Input *self, GsHit hit, gboolean second)
{
    /* A double click on a badge must not undo itself, but quick clicks may turn pages. */
    gboolean paging =
        hit.kind == GS_HIT_MORE &&
        gs_exploration_expansion(gs_session_request(self->session)->exploration, hit.node);
    if (second && !paging)
        return;
    gs_session_select_one(self->session, hit.node, hit.edge, FALSE);
    if (hit.kind == GS_HIT_MORE)
        gs_session_expand_more(self->session, hit.node);
    else
        gs_session_collapse(self->session, (GsSpan){&hit.node, 1});
}

static void click(Input *self, GtkGestureSingle *gesture)
{
    const GsCue *cue = gs_pick_cue(gs_canvas_cues(self->canvas), self->drag_start);
    GsHit hit = self->pressed;
    gboolean second = gs_is_second_click(&self->clicks, self->drag_start, gesture);
    if (cue && cue->bookmark != GS_NONE)
        gs_session_go_to_bookmark(self->session, cue->bookmark);
    else if (cue)
        gs_session_travel(self->session, cue->node);
    else if (hit.kind == GS_HIT_MORE || hit.kind == GS_HIT_LESS)
        click_badge(self, hit, second);
    else if (second && hit.node != GS_NONE && !is_extending(gesture))
        gs_session_toggle(self->session, hit.node);
    else
        gs_session_select_one(self->session, hit.node, hit.edge, is_extending(gesture));
}

static void show_menu(Input *self, GsPoint pixel, gboolean for_nodes)
{
    GtkWidget **menu = &self->menus[for_nodes];
    if (!*menu) {
        g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(GS_UI("canvas-menus"));
        GObject *model =
            gtk_builder_get_object(builder, for_nodes ? "node_menu" : "background_menu");
        *menu = gtk_popover_menu_new_from_model_full(G_MENU_MODEL(model), GTK_POPOVER_MENU_NESTED);
        gtk_popover_set_has_arrow(GTK_POPOVER(*menu), FALSE);
        gtk_widget_set_halign(*menu, GTK_ALIGN_START);
        gtk_widget_set_parent(*menu, GTK_WIDGET(self->canvas));
    }
    /* The node may be out of sight. */
    GsViewport viewport = gs_canvas_viewport(self->canvas);
    GdkRectangle anchor = {(int)CLAMP(pixel.x, 0, viewport.width - 1),
                           (int)CLAMP(pixel.y, 0, viewport.height - 1), 1, 1};
    gtk_popover_set_pointing_to(GTK_POPOVER(*menu), &anchor);
    gtk_popover_popup(GTK_POPOVER(*menu));
}

static void on_menu_press(Input *self, double x, double y)
{
    GsHit hit = gs_canvas_pick(self->canvas, (GsPoint){x, y});
    if (hit.node != GS_NONE)
        select_unless_selected(self, hit);
    show_menu(self, (GsPoint){x, y}, hit.node != GS_NONE);
}

static void on_other_button(Input *self, int n_press, double x, double y, GtkGestureSingle *gesture)
{
    enum {
        BUTTON_BACK = 8,
        BUTTON_FORWARD
    };
    guint button = gtk_gesture_single_get_current_button(gesture);
    if (button == GDK_BUTTON_SECONDARY)
        on_menu_press(self, x, y);
    else if (button == BUTTON_BACK || button == BUTTON_FORWARD)
        gs_session_step_history(self->session, GS_HISTORY_TRAIL, button == BUTTON_FORWARD);
}

static void on_drag_begin(Input *self, double x, double y)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
    self->drag = DRAG_UNDECIDED;
    self->drag_start = self->drag_last = (GsPoint){x, y};
    self->pressed = gs_canvas_pick(self->canvas, self->drag_start);
}

static void decide_drag(Input *self, GtkGestureDrag *gesture)
{
    gboolean primary =
        gtk_gesture_single_get_current_button(GTK_GESTURE_SINGLE(gesture)) == GDK_BUTTON_PRIMARY;
    gboolean movable = self->pressed.kind == GS_HIT_NODE && !gs_session_is_arranged(self->session);
    self->drag = !primary                ? DRAG_PAN
                 : is_extending(gesture) ? DRAG_BAND
                 : movable               ? DRAG_NODES
                                         : DRAG_PAN;
    if (self->drag == DRAG_NODES)
        select_unless_selected(self, self->pressed);
    gs_canvas_set_hover(self->canvas, GS_NO_HIT);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self->canvas),
                                    self->drag == DRAG_BAND ? "crosshair" : "grabbing");
}

static GsBox band_of(const Input *self)
{
    return gs_box_union(gs_box_around(self->drag_start, 0, 0),
                        gs_box_around(self->drag_last, 0, 0));
}

static void on_drag_update(Input *self, double dx, double dy, GtkGestureDrag *gesture)
{
    GsPoint at = gs_add(self->drag_start, (GsPoint){dx, dy}), step = gs_sub(at, self->drag_last);
    if (!gs_session_shown(self->session) ||
        (self->drag == DRAG_UNDECIDED && gs_length(step) < DRAG_THRESHOLD))
        return;
    if (self->drag == DRAG_UNDECIDED)
        decide_drag(self, gesture);
    self->drag_last = at;
    if (self->drag == DRAG_PAN)
        gs_canvas_pan(self->canvas, step);
    else if (self->drag == DRAG_NODES)
        gs_canvas_drag_nodes(self->canvas, gs_session_selected_nodes(self->session), step);
    else
        gs_canvas_set_band(self->canvas, band_of(self));
}

static void pin_dragged(Input *self, const GsScene *scene)
{
    GsSpan nodes = gs_session_selected_nodes(self->session);
    g_autofree GsPoint *at = g_new0(GsPoint, nodes.n + 1);
    for (guint32 k = 0; k < nodes.n; k++) {
        guint32 place = gs_scene_find(scene, nodes.at[k]);
        if (place == GS_NONE)
            return;
        at[k] = scene->nodes[place].at;
    }
    gs_session_pin(self->session, nodes, at);
}

static void on_drag_end(Input *self, double dx, double dy, GtkGestureSingle *gesture)
{
    GsScene *scene = gs_canvas_scene(self->canvas);
    if (scene && self->drag == DRAG_UNDECIDED && gs_drag_was_released(gesture)) {
        click(self, gesture);
    } else if (scene && self->drag == DRAG_NODES) {
        pin_dragged(self, scene);
    } else if (scene && self->drag == DRAG_BAND) {
        GsViewport viewport = gs_canvas_viewport(self->canvas);
        g_autoptr(GArray) nodes = gs_pick_box(scene, &viewport, band_of(self));
        gs_indices_add_all(nodes, gs_session_selected_nodes(self->session));
        gs_session_select(self->session, gs_indices_span(nodes),
                          gs_session_selected_edges(self->session));
    }
    if (self->drag != DRAG_UNDECIDED) {
        gs_canvas_set_band(self->canvas, GS_BOX_EMPTY);
        gtk_widget_set_cursor(GTK_WIDGET(self->canvas), NULL);
    }
    gs_session_end_pan(self->session);
    self->drag = DRAG_UNDECIDED;
}

/* A wheel zooms. Two fingers on a touchpad pan, or with Ctrl zoom. */
static gboolean on_scroll(Input *self, double dx, double dy, GtkEventControllerScroll *controller)
{
    if (gtk_event_controller_scroll_get_unit(controller) == GDK_SCROLL_UNIT_WHEEL)
        gs_canvas_zoom(self->canvas, self->pointer, pow(WHEEL_ZOOM, -dy), TRUE);
    else if (is_extending(controller))
        gs_canvas_zoom(self->canvas, self->pointer, pow(WHEEL_ZOOM, -dy / 25), FALSE);
    else
        gs_canvas_pan(self->canvas, (GsPoint){-dx, -dy});
    return GDK_EVENT_STOP;
}

static void on_pinch_begin(Input *self)
{
    self->pinch = 1;
}

static void on_pinch(Input *self, double scale, GtkGesture *gesture)
{
    GsPoint centre = self->pointer;
    if (gtk_gesture_is_active(gesture))
        gtk_gesture_get_bounding_box_center(gesture, &centre.x, &centre.y);
    gs_canvas_zoom(self->canvas, centre, scale / self->pinch, FALSE);
    self->pinch = scale;
}

void gs_canvas_show_menu(GsCanvas *canvas)
{
    Input *self = g_object_get_data(G_OBJECT(canvas), "input");
    const GsScene *scene = gs_canvas_scene(self->canvas);
    GsViewport viewport = gs_canvas_viewport(self->canvas);
    guint32 place = scene ? gs_scene_find(scene, gs_session_cursor(self->session)) : GS_NONE;
    GsPoint at = place == GS_NONE ? viewport.camera.centre : scene->nodes[place].at;
    show_menu(self, gs_to_screen(&viewport, at), gs_session_selected_nodes(self->session).n > 0);
}

static gpointer add(Input *self, gpointer controller, const char *signal, GCallback callback)
{
    g_signal_connect_swapped(controller, signal, callback, self);
    gtk_widget_add_controller(GTK_WIDGET(self->canvas), controller);
    return controller;
}

void gs_canvas_input_attach(GsCanvas *canvas, GsSession *session)
{
    Input *self = g_new0(Input, 1);
    *self = (Input){.canvas = canvas, .session = session, .pressed = GS_NO_HIT, .pinch = 1};
    g_object_set_data_full(G_OBJECT(canvas), "input", self, g_free);

    for (guint button = GDK_BUTTON_PRIMARY; button <= GDK_BUTTON_MIDDLE; button++) {
        gpointer drag = add(self, gtk_gesture_drag_new(), "drag-begin", G_CALLBACK(on_drag_begin));
        gtk_gesture_single_set_button(drag, button);
        g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
        g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), self);
    }

    /* A menu opened on the press could get the release, which GTK does not expect. */
    gtk_gesture_single_set_button(
        add(self, gtk_gesture_click_new(), "released", G_CALLBACK(on_other_button)), 0);
    gtk_gesture_single_set_touch_only(
        add(self, gtk_gesture_long_press_new(), "pressed", G_CALLBACK(on_menu_press)), TRUE);

    gpointer motion = add(self, gtk_event_controller_motion_new(), "motion", G_CALLBACK(hover));
    g_signal_connect_swapped(motion, "enter", G_CALLBACK(hover), self);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);
    gpointer pinch = add(self, gtk_gesture_zoom_new(), "scale-changed", G_CALLBACK(on_pinch));
    g_signal_connect_swapped(pinch, "begin", G_CALLBACK(on_pinch_begin), self);
    gpointer scroll =
        add(self, gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES), "scroll",
            G_CALLBACK(on_scroll));
    g_signal_connect_swapped(scroll, "scroll-end", G_CALLBACK(gs_session_end_pan), session);
}
