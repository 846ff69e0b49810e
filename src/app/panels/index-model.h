/* A list model over an array of indices. Items are made on demand, so a million rows cost no more
 * than their array. */
#pragma once

#include "base/indices.h"

#include <gtk/gtk.h>

#define GS_TYPE_INDEX_MODEL (gs_index_model_get_type())
G_DECLARE_FINAL_TYPE(GsIndexModel, gs_index_model, GS, INDEX_MODEL, GObject)

/* For the widget that shows it. */
GsIndexModel *gs_index_model_new(GtkWidget *view);

/* Copies `indices`. Their rows appear over the next few frames, unless they are the same as before.
 */
void gs_index_model_set(GsIndexModel *self, GsSpan indices);
GsSpan gs_index_model_get(GsIndexModel *self);

/* The index that an item of such a model stands for. */
guint32 gs_index_of_item(gpointer item);
