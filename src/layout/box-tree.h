/* Finds what lies in a part of the plane, among things of any size. Immutable.
 *
 * Things are put in the order of a Z-shaped curve through their centres, which takes linear time,
 * and a binary tree holds the bounds of ever shorter runs of that order. */
#pragma once

#include "layout/geometry.h"

typedef struct GsBoxTree GsBoxTree;

typedef GsBox (*GsBoxOf)(gconstpointer data, guint32 index);

GsBoxTree *gs_box_tree_new(guint32 n, GsBoxOf box_of, gconstpointer data);
void gs_box_tree_free(GsBoxTree *self);

/* Sorted indices: all whose boxes touch `box`, and a few that lie near those. */
GArray *gs_box_tree_find(const GsBoxTree *self, GsBox box);
