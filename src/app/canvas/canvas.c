#include "app/canvas/canvas.h"
#include "app/canvas/private.h"

G_DEFINE_FINAL_TYPE(GsCanvas, gs_canvas, GS_TYPE_PICTURE_VIEW)

static void on_changed(GsCanvas *self, GsChanges changes)
{
    if (changes & GS_CHANGED_DOCUMENT) {
        gs_canvas_finish_blend(self);
        gs_full_image_clear(&self->full_image);
        gs_canvas_set_scene(self, NULL);
        self->view.hover = GS_NO_HIT;
    }
    gs_canvas_update_marks(self, changes);
    if (changes & GS_CHANGED_SCENE)
        gs_canvas_arrive(self);
    if (changes & GS_CHANGED_CURSOR)
        gs_canvas_show_cursor(self);
    if (changes &
        ~(GS_CHANGED_REQUEST | GS_CHANGED_SAVING | GS_CHANGED_JOINT | GS_CHANGED_DIFFERENCES))
        gs_picture_view_invalidate(&self->view);
}

static void on_hover(GsCanvas *self, guint32 node, guint32 edge)
{
    if (gs_canvas_is_heavy(self))
        return;
    self->view.hover = (GsHit){.node = node, .edge = edge};
    gs_picture_view_invalidate(&self->view);
}

static const GsScene *scene_of(GtkWidget *widget, guint k, GsViewport *viewport)
{
    *viewport = gs_canvas_viewport(GS_CANVAS(widget));
    return k == 0 ? gs_canvas_scene(GS_CANVAS(widget)) : NULL;
}

void gs_canvas_set_session(GsCanvas *self, GsSession *session)
{
    gs_on_changed(session, on_changed, self);
    gs_connect(session, "hover", on_hover, self);
    gs_picture_view_connect(&self->view, session, scene_of, _("Visible nodes"));
    gs_canvas_input_attach(self);
    gs_canvas_keys_attach(self);
}

static void gs_canvas_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    GsCanvas *self = GS_CANVAS(widget);
    if (self->view.size.x != width || self->view.size.y != height)
        gs_canvas_refit(self);
    GTK_WIDGET_CLASS(gs_canvas_parent_class)->size_allocate(widget, width, height, baseline);
}

gboolean gs_canvas_has_keys(GsCanvas *self)
{
    return gs_accessible_nodes_has_keys(self->view.accessible);
}

static void gs_canvas_dispose(GObject *object)
{
    GsCanvas *self = GS_CANVAS(object);
    g_clear_pointer(&self->blend, gs_blend_free);
    gs_full_image_clear(&self->full_image);
    gs_canvas_set_scene(self, NULL);
    g_clear_handle_id(&self->sketching, g_source_remove);
    g_clear_pointer(&self->cues, g_array_unref);
    g_clear_pointer(&self->path_nodes, g_array_unref);
    g_clear_pointer(&self->path_edges, g_array_unref);
    G_OBJECT_CLASS(gs_canvas_parent_class)->dispose(object);
}

static void gs_canvas_class_init(GsCanvasClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = gs_canvas_dispose;
    GTK_WIDGET_CLASS(klass)->snapshot = gs_canvas_snapshot;
    GTK_WIDGET_CLASS(klass)->size_allocate = gs_canvas_size_allocate;
}

static void gs_canvas_init(GsCanvas *self)
{
    self->camera = self->camera_goal = (GsCamera){{0, 0}, 1};
    self->full_image = (GsFullImage){.finished = gs_canvas_on_finished, .owner = self};
    self->cues = gs_cues_new();
    self->path_nodes = gs_indices_new();
    self->path_edges = gs_indices_new();
    self->band = GS_BOX_EMPTY;
}
