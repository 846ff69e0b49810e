#include "app/canvas/canvas.h"
#include "app/canvas/private.h"
#include "session/bookmarks.h"
#include "session/cursor.h"
#include "session/edits.h"
#include "session/moves.h"

static void select_unless_selected(GsCanvas *self, GsHit hit)
{
    if (!gs_span_has(gs_session_selected_nodes(self->view.session), hit.node))
        gs_session_select_one(self->view.session, hit.node, hit.edge, FALSE);
}

static void point(GsPictureView *view, GsPoint pixel)
{
    GsCanvas *self = GS_CANVAS(view);
    if (gs_canvas_is_heavy(self))
        return;
    gboolean on_cue = gs_pick_cue(gs_canvas_cues(self), pixel) != NULL;
    GsHit hit = on_cue ? GS_NO_HIT : gs_canvas_pick(self, pixel);
    gs_picture_view_hover(view, hit.node, hit.edge);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self),
                                    on_cue || hit.kind != GS_HIT_NOTHING ? "pointer" : NULL);
}

static void click_badge(GsCanvas *self, GsHit hit, gboolean second)
{
    /* A double click on a badge must not undo itself, but quick clicks may turn pages. */
    gboolean paging =
        hit.kind == GS_HIT_MORE &&
        gs_exploration_expansion(gs_session_request(self->view.session)->exploration, hit.node);
    if (second && !paging)
        return;
    gs_session_select_one(self->view.session, hit.node, hit.edge, FALSE);
    if (hit.kind == GS_HIT_MORE)
        gs_session_expand_more(self->view.session, hit.node);
    else
        gs_session_collapse(self->view.session, (GsSpan){&hit.node, 1});
}

static void click(GsPictureView *view, GsPoint pixel, gboolean second, gboolean extending)
{
    GsCanvas *self = GS_CANVAS(view);
    if (!self->scene)
        return;
    const GsCue *cue = gs_pick_cue(gs_canvas_cues(self), pixel);
    GsHit hit = self->pressed;
    if (cue && cue->bookmark != GS_NONE)
        gs_session_go_to_bookmark(self->view.session, cue->bookmark);
    else if (cue)
        gs_session_travel(self->view.session, cue->node);
    else if (hit.kind == GS_HIT_MORE || hit.kind == GS_HIT_LESS)
        click_badge(self, hit, second);
    else if (second && hit.node != GS_NONE && !extending)
        gs_session_toggle(self->view.session, hit.node);
    else
        gs_session_select_one(self->view.session, hit.node, hit.edge, extending);
}

static void show_menu(GsCanvas *self, GsPoint pixel, gboolean for_nodes)
{
    GtkWidget **menu = &self->menus[for_nodes];
    if (!*menu) {
        g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(GS_UI("canvas-menus"));
        GObject *model =
            gtk_builder_get_object(builder, for_nodes ? "node_menu" : "background_menu");
        *menu = gtk_popover_menu_new_from_model_full(G_MENU_MODEL(model), GTK_POPOVER_MENU_NESTED);
        gtk_popover_set_has_arrow(GTK_POPOVER(*menu), FALSE);
        gtk_widget_set_halign(*menu, GTK_ALIGN_START);
        gtk_widget_set_parent(*menu, GTK_WIDGET(self));
    }
    /* The node may be out of sight. */
    GsViewport viewport = gs_canvas_viewport(self);
    GdkRectangle anchor = {(int)CLAMP(pixel.x, 0, viewport.width - 1),
                           (int)CLAMP(pixel.y, 0, viewport.height - 1), 1, 1};
    gtk_popover_set_pointing_to(GTK_POPOVER(*menu), &anchor);
    gtk_popover_popup(GTK_POPOVER(*menu));
}

static void on_menu_press(GsCanvas *self, double x, double y)
{
    GsHit hit = gs_canvas_pick(self, (GsPoint){x, y});
    if (hit.node != GS_NONE)
        select_unless_selected(self, hit);
    show_menu(self, (GsPoint){x, y}, hit.node != GS_NONE);
}

static void on_other_button(GsCanvas *self, int n_press, double x, double y,
                            GtkGestureSingle *gesture)
{
    enum {
        BUTTON_BACK = 8,
        BUTTON_FORWARD
    };
    guint button = gtk_gesture_single_get_current_button(gesture);
    if (button == GDK_BUTTON_SECONDARY)
        on_menu_press(self, x, y);
    else if (button == BUTTON_BACK || button == BUTTON_FORWARD)
        gs_session_step_history(self->view.session, GS_HISTORY_TRAIL, button == BUTTON_FORWARD);
}

static void on_drag_begin(GsCanvas *self, double x, double y)
{
    self->drag = GS_DRAG_UNDECIDED;
    self->pressed = gs_canvas_pick(self, (GsPoint){x, y});
}

static void decide_drag(GsCanvas *self, GtkGestureSingle *gesture)
{
    gboolean primary = gtk_gesture_single_get_current_button(gesture) == GDK_BUTTON_PRIMARY;
    gboolean movable =
        self->pressed.kind == GS_HIT_NODE && !gs_session_is_arranged(self->view.session);
    self->drag = !primary                               ? GS_DRAG_PAN
                 : gs_holds(gesture, GS_EXTENDING_KEYS) ? GS_DRAG_BAND
                 : movable                              ? GS_DRAG_NODES
                                                        : GS_DRAG_PAN;
    if (self->drag == GS_DRAG_NODES)
        select_unless_selected(self, self->pressed);
    gs_picture_view_hover(&self->view, GS_NONE, GS_NONE);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self),
                                    self->drag == GS_DRAG_BAND ? "crosshair" : "grabbing");
}

static void drag(GsPictureView *view, GsPoint step, GtkGestureSingle *gesture)
{
    GsCanvas *self = GS_CANVAS(view);
    if (self->drag == GS_DRAG_UNDECIDED)
        decide_drag(self, gesture);
    if (self->drag == GS_DRAG_PAN)
        gs_canvas_pan(self, step);
    else if (self->drag == GS_DRAG_NODES)
        gs_canvas_drag_nodes(self, gs_session_selected_nodes(view->session), step);
    else
        self->band = gs_bounds((GsPoint[]){view->pointer.pressed, view->pointer.dragged}, 2);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void pin_dragged(GsCanvas *self, const GsScene *scene)
{
    GsSpan nodes = gs_session_selected_nodes(self->view.session);
    g_autofree GsPoint *at = g_new0(GsPoint, nodes.n + 1);
    for (guint32 k = 0; k < nodes.n; k++) {
        guint32 place = gs_scene_find(scene, nodes.at[k]);
        if (place == GS_NONE)
            return;
        at[k] = scene->nodes[place].at;
    }
    gs_session_pin(self->view.session, nodes, at);
}

static void on_drag_end(GsCanvas *self)
{
    GsScene *scene = gs_canvas_scene(self);
    if (scene && self->drag == GS_DRAG_NODES) {
        pin_dragged(self, scene);
    } else if (scene && self->drag == GS_DRAG_BAND) {
        GsViewport viewport = gs_canvas_viewport(self);
        g_autoptr(GArray) nodes = gs_pick_box(scene, &viewport, self->band);
        gs_indices_add_all(nodes, gs_session_selected_nodes(self->view.session));
        gs_session_select(self->view.session, gs_indices_span(nodes),
                          gs_session_selected_edges(self->view.session));
    }
    if (self->drag != GS_DRAG_UNDECIDED) {
        self->band = GS_BOX_EMPTY;
        gtk_widget_queue_draw(GTK_WIDGET(self));
        gtk_widget_set_cursor(GTK_WIDGET(self), NULL);
    }
    gs_session_end_pan(self->view.session);
    self->drag = GS_DRAG_UNDECIDED;
}

static void pan(GsPictureView *view, GsPoint step)
{
    gs_canvas_pan(GS_CANVAS(view), step);
}

static void zoom(GsPictureView *view, GsPoint pixel, double factor, gboolean by_wheel)
{
    gs_canvas_zoom(GS_CANVAS(view), pixel, factor, by_wheel);
}

void gs_canvas_show_menu(GsCanvas *self)
{
    const GsScene *scene = gs_canvas_scene(self);
    GsViewport viewport = gs_canvas_viewport(self);
    guint32 place = scene ? gs_scene_find(scene, gs_session_cursor(self->view.session)) : GS_NONE;
    GsPoint at = place == GS_NONE ? viewport.camera.centre : scene->nodes[place].at;
    show_menu(self, gs_to_screen(&viewport, at),
              gs_session_selected_nodes(self->view.session).n > 0);
}

void gs_canvas_input_attach(GsCanvas *self)
{
    static const GsGestures gestures = {point, click, drag, pan, zoom, GS_EXTENDING_KEYS};
    for (guint button = GDK_BUTTON_PRIMARY; button <= GDK_BUTTON_MIDDLE; button++) {
        gpointer gesture = gs_pointer_add_button(&self->view, button);
        gs_connect(gesture, "drag-begin", on_drag_begin, self);
        gs_connect(gesture, "drag-end", on_drag_end, self);
    }

    /* A menu opened on the press could get the release, which GTK does not expect. */
    gpointer buttons = gtk_gesture_click_new(), long_press = gtk_gesture_long_press_new();
    gtk_gesture_single_set_button(buttons, 0);
    gtk_gesture_single_set_touch_only(long_press, TRUE);
    gs_add_controller(self, buttons, "released", G_CALLBACK(on_other_button));
    gs_add_controller(self, long_press, "pressed", G_CALLBACK(on_menu_press));

    gpointer scroll = gs_pointer_attach(&self->view, &gestures);
    gs_connect(scroll, "scroll-end", gs_session_end_pan, self->view.session);
}
