/* A style applied to a graph: how each node and edge appears. Making one surveys the whole graph;
 * after that, each answer takes constant time. Immutable. */
#pragma once

#include "render/scale.h"
#include "render/style.h"
#include "render/theme.h"
#include "stitch/atlas.h"

#define GS_EDGE_THINNEST 0.8
#define GS_EDGE_THICKEST 4.5

typedef struct {
    GsAttributes *attributes;
    GsGraph *graph; /* theirs */
    GsAtlas *atlas; /* or NULL */
    GsStyle style;
    GsScale colour, size;
    const GsColumn *file_colours, *edge_colours, *labels; /* or NULL */
    GsRange weights;
    /* NULL, unless whoever made the look has chosen these itself. */
    GsMark *marks;   /* per category of `colour` */
    GsColour *tints; /* per edge; 0 for the theme's */
} GsLook;

GsLook *gs_look_new(GsAttributes *attributes, GsAtlas *atlas, GsStyle style);
GsLook *gs_look_ref(GsLook *self);
void gs_look_unref(GsLook *self);

/* Rare categories share one grey, except that numbered classes take the marks in turn. */
gboolean gs_look_marks_category(const GsLook *self, guint32 category);
GsMark gs_look_mark(const GsLook *self, guint32 node);
/* `usual` is the width that the drawing gives it. */
double gs_look_diameter(const GsLook *self, guint32 node, double usual);
/* In the graph or in `buffer`; NULL for no label. */
const char *gs_look_label(const GsLook *self, guint32 node, char buffer[GS_NUMBER_SIZE]);

double gs_look_edge_width(const GsLook *self, guint32 edge);
/* FALSE if the edge has the theme's colour. */
gboolean gs_look_edge_colour(const GsLook *self, guint32 edge, GsColour *colour);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GsLook, gs_look_unref)
