/* The base of the widgets that show scenes. It keeps the hover, the list for screen readers and the
 * keyboard focus, and turns the pointer and touch into a few gestures. */
#pragma once

#include "app/accessibility/accessible-nodes.h"
#include "app/widgets.h"
#include "render/pick.h"

typedef struct GsPictureView GsPictureView;

/* What a picture does about the pointer. Places and distances are in pixels. */
typedef struct {
    void (*point)(GsPictureView *view, GsPoint pixel); /* not during a drag */
    void (*click)(GsPictureView *view, GsPoint pixel, gboolean second, gboolean extending);
    void (*drag)(GsPictureView *view, GsPoint step, GtkGestureSingle *gesture);
    void (*pan)(GsPictureView *view, GsPoint step);
    void (*zoom)(GsPictureView *view, GsPoint pixel, double factor, gboolean by_wheel);
    GdkModifierType zoom_keys; /* with one of these, two fingers on a touchpad zoom */
} GsGestures;

typedef struct {
    const GsGestures *gestures;
    GsPoint at;
    GsPoint pressed, dragged; /* where a drag began, and where it has come to */
    gboolean dragging;
    gboolean clicked; /* the last click may be the first of two */
    GsPoint click_at;
    guint32 click_time;
    double pinch; /* the scale at the last update */
} GsPointer;

struct GsPictureView {
    GtkWidget parent_instance;
    GsSession *session;
    GsAccessibleNodes *accessible; /* a child */
    GsText *text;
    GsPoint size;
    GsHit hover;
    gboolean stale; /* what is shown must be labelled anew */
    GsPointer pointer;
};

typedef GtkWidgetClass GsPictureViewClass;
#define GS_TYPE_PICTURE_VIEW (gs_picture_view_get_type())
GType gs_picture_view_get_type(void);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GsPictureView, g_object_unref)

/* Call after connecting to the session's changes. Screen readers call the nodes `list_name`. */
void gs_picture_view_connect(GsPictureView *self, GsSession *session, GsSceneOf scene_of,
                             const char *list_name);
void gs_picture_view_invalidate(GsPictureView *self);
/* Tells the session, unless that is the hover already. */
void gs_picture_view_hover(GsPictureView *self, guint32 node, guint32 edge);

/* pointer.c */
/* Returns the scroll controller. */
gpointer gs_pointer_attach(GsPictureView *view, const GsGestures *gestures);
/* Lets a button, or with 0 any, drag. Returns the GtkGestureDrag. */
gpointer gs_pointer_add_button(GsPictureView *view, guint button);
/* Whether one of the keys is down in the controller's event. */
gboolean gs_holds(gpointer controller, GdkModifierType keys);
#define GS_EXTENDING_KEYS (GDK_SHIFT_MASK | GDK_CONTROL_MASK)
