/* What a picture shows, for screen readers: a list with an unseen widget over each node. The one of
 * the cursor, or of the selected edge, takes the keyboard focus in the picture's place. */
#pragma once

#include "session/session.h"

#include <gtk/gtk.h>

#define GS_TYPE_ACCESSIBLE_NODES (gs_accessible_nodes_get_type())
G_DECLARE_FINAL_TYPE(GsAccessibleNodes, gs_accessible_nodes, GS, ACCESSIBLE_NODES, GtkWidget)

/* The k-th scene of a picture, and how it is seen; NULL after the last. */
typedef const GsScene *(*GsSceneOf)(GtkWidget *picture, guint k, GsViewport *viewport);

/* Becomes a child of `picture`, which must give it all its area. A node that is in several scenes
 * is listed once. */
GsAccessibleNodes *gs_accessible_nodes_new(GtkWidget *picture, GsSceneOf scene_of, const char *name,
                                           GsSession *session);
/* The picture has changed. The list follows once it has been still for a moment. */
void gs_accessible_nodes_touch(GsAccessibleNodes *self);

/* Whether the picture or one of the items has the keyboard focus. */
gboolean gs_accessible_nodes_has_keys(GsAccessibleNodes *self);
/* For the picture's `grab_focus`: FALSE if no item stands for the selection. */
gboolean gs_accessible_nodes_take_focus(GsAccessibleNodes *self);
