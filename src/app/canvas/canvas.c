#include "app/canvas/canvas.h"
#include "app/canvas/private.h"
#include "app/widgets.h"

G_DEFINE_FINAL_TYPE(GsCanvas, gs_canvas, GTK_TYPE_WIDGET)

static void on_changed(GsCanvas *self, GsChanges changes)
{
    if (changes & GS_CHANGED_DOCUMENT) {
        gs_canvas_finish_blend(self);
        gs_full_image_clear(&self->full_image);
        gs_canvas_set_scene(self, NULL);
        self->hover = GS_NO_HIT;
    }
    gs_canvas_marks_update(&self->marks, self->session, changes);
    if (changes & GS_CHANGED_SCENE)
        gs_canvas_arrive(self);
    if (changes & GS_CHANGED_CURSOR)
        gs_canvas_show_cursor(self);
    if (changes &
        ~(GS_CHANGED_REQUEST | GS_CHANGED_SAVING | GS_CHANGED_JOINT | GS_CHANGED_DIFFERENCES))
        gs_canvas_invalidate(self);
}

static void on_hover(GsCanvas *self, guint32 node, guint32 edge)
{
    if (gs_canvas_is_heavy(self))
        return;
    self->hover.node = node;
    self->hover.edge = edge;
    gs_canvas_invalidate(self);
}

static const GsScene *scene_of(GtkWidget *widget, guint k, GsViewport *viewport)
{
    *viewport = gs_canvas_viewport(GS_CANVAS(widget));
    return k == 0 ? gs_canvas_scene(GS_CANVAS(widget)) : NULL;
}

void gs_canvas_set_session(GsCanvas *self, GsSession *session)
{
    self->session = g_object_ref(session);
    gs_on_changed(session, on_changed, self);
    gs_connect(session, "hover", on_hover, self);
    gs_canvas_input_attach(self, session);
    gs_canvas_keys_attach(self, session);
    self->accessible =
        gs_accessible_nodes_new(GTK_WIDGET(self), scene_of, _("Visible nodes"), session);
}

void gs_canvas_set_hover(GsCanvas *self, GsHit hit)
{
    if (hit.node != self->hover.node || hit.edge != self->hover.edge)
        gs_session_hover(self->session, hit.node, hit.edge);
}

static void gs_canvas_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    GsCanvas *self = GS_CANVAS(widget);
    gboolean resized = self->size.x != width || self->size.y != height;
    if (resized)
        gs_canvas_refit(self);
    self->annotated &= !resized;
    self->size = (GsPoint){width, height};
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child)) {
        if (GTK_IS_POPOVER(child))
            gtk_popover_present(GTK_POPOVER(child));
        else
            gtk_widget_allocate(child, width, height, -1, NULL);
    }
}

gboolean gs_canvas_has_keys(GsCanvas *self)
{
    return gs_accessible_nodes_has_keys(self->accessible);
}

static gboolean gs_canvas_grab_focus(GtkWidget *widget)
{
    return gs_accessible_nodes_take_focus(GS_CANVAS(widget)->accessible) ||
           GTK_WIDGET_CLASS(gs_canvas_parent_class)->grab_focus(widget);
}

static gboolean gs_canvas_focus(GtkWidget *widget, GtkDirectionType direction)
{
    return gs_accessible_nodes_move_focus(GS_CANVAS(widget)->accessible, direction);
}

static void gs_canvas_dispose(GObject *object)
{
    GsCanvas *self = GS_CANVAS(object);
    for (GtkWidget *child; (child = gtk_widget_get_first_child(GTK_WIDGET(self)));)
        gtk_widget_unparent(child);
    g_clear_pointer(&self->blend, gs_blend_free);
    gs_full_image_clear(&self->full_image);
    gs_canvas_set_scene(self, NULL);
    g_clear_handle_id(&self->sketching, g_source_remove);
    G_OBJECT_CLASS(gs_canvas_parent_class)->dispose(object);
}

static void gs_canvas_finalize(GObject *object)
{
    GsCanvas *self = GS_CANVAS(object);
    g_clear_object(&self->session);
    gs_text_free(self->text);
    gs_canvas_marks_clear(&self->marks);
    G_OBJECT_CLASS(gs_canvas_parent_class)->finalize(object);
}

static void gs_canvas_class_init(GsCanvasClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = gs_canvas_dispose;
    G_OBJECT_CLASS(klass)->finalize = gs_canvas_finalize;
    widget_class->snapshot = gs_canvas_snapshot;
    widget_class->size_allocate = gs_canvas_size_allocate;
    widget_class->grab_focus = gs_canvas_grab_focus;
    widget_class->focus = gs_canvas_focus;
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void gs_canvas_init(GsCanvas *self)
{
    self->camera = self->camera_goal = (GsCamera){{0, 0}, 1};
    self->text = gs_text_new();
    self->full_image = (GsFullImage){.finished = gs_canvas_on_finished, .owner = self};
    self->marks = gs_canvas_marks_new();
    self->hover = GS_NO_HIT;
    self->band = GS_BOX_EMPTY;
    gtk_widget_set_focusable(GTK_WIDGET(self), TRUE);
    gtk_widget_add_css_class(GTK_WIDGET(self), "picture");
    gtk_widget_set_overflow(GTK_WIDGET(self), GTK_OVERFLOW_HIDDEN);
    gs_on_theme_changed(self, G_CALLBACK(gs_canvas_invalidate));
    g_signal_connect(self, "notify::scale-factor", G_CALLBACK(gs_canvas_invalidate), NULL);
}
