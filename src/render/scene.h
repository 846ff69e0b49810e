/* A scene: everything that gets painted, in the drawing's coordinates. Threads may share one
 * only while none of them changes it. */
#pragma once

#include "layout/box-tree.h"
#include "layout/drawing.h"
#include "render/camera.h"
#include "render/look.h"
#include "stitch/exploration.h"

#include <stdbool.h>

typedef struct {
    GsPoint at;
    GsPoint rest; /* where a blend will leave it; labels are placed for there */
    double radius;
    double alpha;
    double boxed; /* 0 for a dot, 1 for a box with its label inside, and between while blending */
    GsPoint half; /* of that box */
    GsBox anchor; /* where it has to stay; empty or all 0 if it need not */
    GsMark mark;
    guint64 slices; /* if not 0, it is a pie of these series instead; see series.h */
    guint32 hidden; /* neighbours that expanding would add */
    bool expanded, pinned, leaving;
    bool rests_boxed; /* where a blend will leave `boxed` */

    /* See gs_scene_emphasize(). */
    bool selected, visited, on_path, lit;

    /* See gs_annotate(). In pixels from the centre; empty if not shown. */
    GsBox label, more_badge, less_badge;
} GsSceneNode;

typedef struct {
    guint32 edge;     /* in the graph */
    guint32 from, to; /* places in the scene */
    double width;
    double bend; /* how far its middle lies to one side; for a loop, its number from 1 */
    double alpha;
    guint32 first_point, n_points; /* of its route, if it has one */
    GsColour colour;
    guint32 dashes; /* 0 if it is solid, or else one more than its series */
    bool coloured, arrow, leaving;
    bool raised; /* it is painted over those that are not */
    bool selected, on_path, lit;
} GsSceneEdge;

/* Its outline follows its members as they move. */
typedef struct {
    char *name;
    GArray *members; /* places in the scene */
    guint32 top;     /* the one of them that comes to rest highest */
    guint32 depth;
    double margin, alpha;
    GsColour colour;
    bool leaving;
    GsBox label; /* see gs_annotate(); in pixels from `top` */
} GsSceneGroup;

/* How a scene as a whole is painted. */
typedef struct {
    double heads;     /* the scale of arrowheads, apart from the zoom */
    bool dimmed;      /* all that is not lit */
    bool own_colours; /* edges have exactly their colours, also when singled out */
    bool shaded;      /* nodes are balls, and edges pipes */
} GsFinish;

typedef struct {
    GsLook *look; /* may be NULL if nothing is labelled */
    guint32 n;
    guint32 *ids; /* the graph's nodes, sorted */
    GsSceneNode *nodes;
    guint32 n_edges;
    GsSceneEdge *edges;
    GArray *points;   /* of routes */
    GArray *groups;   /* GsSceneGroup */
    guint32 hovered;  /* a place, or GS_NONE */
    GArray *labelled; /* the places that gs_annotate() gave a label or a badge */
    GArray *order;    /* the places in the order of painting; NULL for their own */
    GsFinish finish;

    /* See gs_scene_index(). */
    GsBoxTree *node_tree, *edge_tree;
    double reach;
} GsScene;

#define GS_PLAIN_NODE \
    .alpha = 1, .label = GS_BOX_EMPTY, .more_badge = GS_BOX_EMPTY, .less_badge = GS_BOX_EMPTY

/* What the pointer and the user's choices single out. Nodes and edges are the graph's, sorted. */
typedef struct {
    guint32 hovered_node, hovered_edge; /* or GS_NONE */
    GsSpan nodes, edges;                /* selected */
    GsSpan path_nodes, path_edges;
    GsSpan visited, pinned;
} GsEmphasis;

#define GS_NO_EMPHASIS ((GsEmphasis){.hovered_node = GS_NONE, .hovered_edge = GS_NONE})

/* `exploration` gives the badges, and may be NULL. */
GsScene *gs_scene_new(const GsDrawing *drawing, GsLook *look, const GsExploration *exploration);
/* With room for that many nodes and edges, but none yet. One without labels needs no `look`. */
GsScene *gs_scene_new_empty(GsLook *look, guint32 n, guint32 n_edges);
GsScene *gs_scene_copy(const GsScene *self);
/* Call it after moving nodes. */
void gs_scene_moved(GsScene *self);
GsScene *gs_scene_ref(GsScene *self);
void gs_scene_unref(GsScene *self);

/* The place of a graph's node, or GS_NONE. */
static inline guint32 gs_scene_find(const GsScene *self, guint32 node)
{
    return gs_span_find((GsSpan){self->ids, self->n}, node);
}

static inline GsRoute gs_scene_route(const GsScene *self, const GsSceneEdge *edge)
{
    return (GsRoute){edge->n_points ? &g_array_index(self->points, GsPoint, edge->first_point)
                                    : NULL,
                     edge->n_points};
}

/* Bends edges that join the same nodes apart, to at most `widest` across, and then by `scale`. */
void gs_scene_fan_out(GsScene *self, double scale, double widest);

/* Adds a group like `model`, but of these members. It is valid until the next is added. */
GsSceneGroup *gs_scene_add_group(GsScene *self, const GsSceneGroup *model, GsSpan members);

void gs_scene_emphasize(GsScene *self, const GsEmphasis *emphasis);
/* Makes `emphasis` point to copies of its lists, which the array that is returned owns. */
GPtrArray *gs_emphasis_detach(GsEmphasis *emphasis);

/* Nodes and lines shrink and grow less than the distances between them. */
double gs_detail_scale(double zoom);
/* In pixels. */
double gs_node_radius(const GsSceneNode *node, double zoom);
/* Half its width and height, whether it is a dot or a box. */
GsPoint gs_node_half(const GsSceneNode *node, double zoom);
/* How far its rim is from its centre, along the unit vector `way`. */
double gs_node_rim(const GsSceneNode *node, double zoom, GsPoint way);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GsScene, gs_scene_unref)
