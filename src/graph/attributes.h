/* All the values that a graph's nodes and edges have: the file's columns, and computed ones.
 * Filters, styles, arrangements, search, the inspector and exports all take theirs from here.
 *
 * Immutable. Adding a column makes another set, which shares the rest. Arrays are for nodes and for
 * edges, in that order. */
#pragma once

#include "graph/graph.h"

/* The number of a node's neighbours, which every set has. */
#define GS_DEGREE "degree"

typedef struct {
    GsGraph *graph;
    GPtrArray *computed[2];
    GPtrArray *named[2];  /* the file's, then the computed ones whose names the file leaves free */
    GPtrArray *listed[2]; /* those of them that are not implicit */
} GsAttributes;

/* The file's columns, and the degree. */
GsAttributes *gs_attributes_new(GsGraph *graph);
/* With one more computed column, which it takes over, in place of any of that name. */
GsAttributes *gs_attributes_with(const GsAttributes *self, gboolean of_edges, GsColumn *column);
GsAttributes *gs_attributes_ref(GsAttributes *self);
void gs_attributes_unref(GsAttributes *self);

/* The column that a name stands for; NULL, with an error for users unless `error` is NULL. */
const GsColumn *gs_attributes_find(const GsAttributes *self, gboolean of_edges, const char *name,
                                   GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GsAttributes, gs_attributes_unref)
