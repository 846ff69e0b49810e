/* A drawing: positions for some of a graph's nodes, and the edges among them. Every layout returns
 * one. Lengths are in points, with y growing downwards. Immutable once its maker has returned it.
 */
#pragma once

#include "graph/filter.h"
#include "layout/geometry.h"

/* The length of a typical edge. */
#define GS_HOP 110.0
/* The least distance between two nodes' centres, and the most that a node measures across. */
#define GS_NODE_GAP 28.0
#define GS_NODE_MAX 26.0

typedef struct {
    guint32 edge;     /* in the graph */
    guint32 from, to; /* its source's and its target's place in the drawing */
} GsDrawnEdge;

/* A borrowed run of points. */
typedef struct {
    const GsPoint *at;
    guint32 n;
} GsRoute;

/* The area of one category: the convex hull of its members, and a margin round that. */
typedef struct {
    char *label;
    guint32 depth;   /* how many groups it lies within */
    double margin;   /* in points */
    GArray *members; /* sorted places in the drawing; never empty */
} GsGroup;

typedef struct {
    GsGraph *graph;
    GsFilter *filter; /* that chose its edges, or NULL */
    guint32 n;
    guint32 *nodes; /* sorted */
    GsPoint *at;    /* centres */
    GsPoint *size;  /* widths and heights */
    GsLists links;  /* by place in `nodes` */
    guint32 n_edges;
    GsDrawnEdge *edges; /* by their ends; those between the same two nodes are adjacent */

    /* What only arrangements have; otherwise NULL or 0. */
    guint8 *boxed;      /* per node: 1 if it is a box with its label inside */
    GArray *route_ends; /* per edge: where its points end in `route_points` */
    GArray *route_points;
    GArray *groups;   /* GsGroup, each before those within it */
    GsBox *anchors;   /* per node: where its centre had to stay; empty if it floats */
    GPtrArray *notes; /* sentences on what could not be done as asked */

} GsDrawing;

/* How much a node measures across unless a layout or a style decides: more with more neighbours. */
double gs_usual_size(const GsGraph *graph, guint32 node);

/* With the sorted `nodes` at the origin, each of its usual size, and the edges between them that
 * `filter` admits. Layouts see only those, as `links`. */
GsDrawing *gs_drawing_new(GsGraph *graph, GsFilter *filter, GsSpan nodes);
/* The same with a filter for another graph, in which edge e is rows[e]. */
GsDrawing *gs_drawing_new_member(GsGraph *graph, GsFilter *filter, const guint32 *rows,
                                 GsSpan nodes);
GsDrawing *gs_drawing_ref(GsDrawing *self);
void gs_drawing_unref(GsDrawing *self);

static inline GsSpan gs_drawing_nodes(const GsDrawing *self)
{
    return (GsSpan){self->nodes, self->n};
}

/* The place of a graph's node in the drawing, or GS_NONE. */
static inline guint32 gs_drawing_find(const GsDrawing *self, guint32 node)
{
    return gs_span_find(gs_drawing_nodes(self), node);
}

/* To hundredths of a point, so that positions print short and read back the same. */
GsPoint gs_round_position(GsPoint at);

/* From the rim of the edge's source to that of its target; no points if it is simply straight. */
GsRoute gs_drawing_route(const GsDrawing *self, guint32 k);

/* For makers. Routes are added for every edge in turn, or for none; their points are rounded. */
void gs_drawing_add_route(GsDrawing *self, GsRoute route, GsPoint shift);
void gs_drawing_add_group(GsDrawing *self, const char *label, guint32 depth, double margin,
                          GsSpan members);
void gs_drawing_note(GsDrawing *self, const char *format, ...) G_GNUC_PRINTF(2, 3);

static inline guint gs_drawing_n_groups(const GsDrawing *self)
{
    return self->groups ? self->groups->len : 0;
}

static inline const GsGroup *gs_drawing_group(const GsDrawing *self, guint r)
{
    return &g_array_index(self->groups, GsGroup, r);
}

/* Of nodes, routes and groups. */
GsBox gs_drawing_bounds(const GsDrawing *self);

/* The place of the node nearest to `point`; GS_NONE in an empty drawing. */
guint32 gs_drawing_nearest(const GsDrawing *self, GsPoint point);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GsDrawing, gs_drawing_unref)
