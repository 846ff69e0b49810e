#include "app/picture/picture-view.h"

G_DEFINE_ABSTRACT_TYPE(GsPictureView, gs_picture_view, GTK_TYPE_WIDGET)

void gs_picture_view_connect(GsPictureView *self, GsSession *session, GsSceneOf scene_of,
                             const char *list_name)
{
    self->session = g_object_ref(session);
    self->accessible = gs_accessible_nodes_new(GTK_WIDGET(self), scene_of, list_name, session);
}

void gs_picture_view_invalidate(GsPictureView *self)
{
    self->stale = TRUE;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void gs_picture_view_hover(GsPictureView *self, guint32 node, guint32 edge)
{
    if (node != self->hover.node || edge != self->hover.edge)
        gs_session_hover(self->session, node, edge);
}

static void gs_picture_view_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    GsPictureView *self = (GsPictureView *)widget;
    self->stale |= self->size.x != width || self->size.y != height;
    self->size = (GsPoint){width, height};
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child)) {
        if (GTK_IS_POPOVER(child))
            gtk_popover_present(GTK_POPOVER(child));
        else
            gtk_widget_allocate(child, width, height, -1, NULL);
    }
}

static gboolean gs_picture_view_grab_focus(GtkWidget *widget)
{
    return gs_accessible_nodes_take_focus(((GsPictureView *)widget)->accessible) ||
           GTK_WIDGET_CLASS(gs_picture_view_parent_class)->grab_focus(widget);
}

/* The picture and its list are one stop for Tab. */
static gboolean gs_picture_view_focus(GtkWidget *widget, GtkDirectionType direction)
{
    GtkWidget *menu = gtk_widget_get_focus_child(widget);
    if (gs_accessible_nodes_has_keys(((GsPictureView *)widget)->accessible))
        return FALSE;
    return menu ? gtk_widget_child_focus(menu, direction) : gtk_widget_grab_focus(widget);
}

static void gs_picture_view_dispose(GObject *object)
{
    gs_remove_children(object);
    G_OBJECT_CLASS(gs_picture_view_parent_class)->dispose(object);
}

static void gs_picture_view_finalize(GObject *object)
{
    GsPictureView *self = (GsPictureView *)object;
    g_clear_object(&self->session);
    gs_text_free(self->text);
    G_OBJECT_CLASS(gs_picture_view_parent_class)->finalize(object);
}

static void gs_picture_view_class_init(GsPictureViewClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = gs_picture_view_dispose;
    G_OBJECT_CLASS(klass)->finalize = gs_picture_view_finalize;
    klass->size_allocate = gs_picture_view_size_allocate;
    klass->grab_focus = gs_picture_view_grab_focus;
    klass->focus = gs_picture_view_focus;
    gtk_widget_class_set_accessible_role(klass, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void gs_picture_view_init(GsPictureView *self)
{
    self->text = gs_text_new();
    self->hover = GS_NO_HIT;
    gtk_widget_set_focusable(GTK_WIDGET(self), TRUE);
    gtk_widget_add_css_class(GTK_WIDGET(self), "picture");
    gtk_widget_set_overflow(GTK_WIDGET(self), GTK_OVERFLOW_HIDDEN);
    gs_on_theme_changed(self, G_CALLBACK(gs_picture_view_invalidate));
    g_signal_connect(self, "notify::scale-factor", G_CALLBACK(gs_picture_view_invalidate), NULL);
}
