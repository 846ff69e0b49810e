/* The one way from a request to a drawing and a scene. Whatever shows or exports a graph calls
 * gs_picture_new(), so the same request gives the same picture everywhere. */
#pragma once

#include "compare/joint.h"
#include "request/request.h"
#include "stitch/adjustments.h"

/* What a request is carried out on. */
typedef struct {
    GsAttributes *attributes;
    GsAtlas *atlas; /* may be NULL if the whole graph is arranged or compared */
    GsAdjustments *adjustments;
    GsComparison *comparison; /* of which the graph is the union, or NULL */
    guint threads;            /* 0: one per processor */
} GsBasis;

typedef enum {
    GS_PICTURE_VIEW,
    GS_PICTURE_COMPARISON,
} GsPictureKind;

/* Immutable, except that making its figure places its scene's labels. */
typedef struct {
    GsRequest *request; /* with the view's drawing, unless whole graphs are compared */
    GsLook *look;

    /* Of a view, and otherwise NULL. */
    GsScene *scene;
    GArray *legend;

    /* Of a comparison, whose scenes depend on the surface: see gs_stage_new(). */
    GsJoint *joint;
    GsDrawings *drawings;
} GsPicture;

/* For any thread. `last` is an earlier picture or NULL; what still serves of it is not made again,
 * which changes nothing in the result. NULL only if cancelled. */
GsPicture *gs_picture_new(const GsBasis *basis, const GsRequest *request, GsPictureKind kind,
                          const GsPicture *last, GsProgress *progress);
GsPicture *gs_picture_ref(GsPicture *self);
void gs_picture_unref(GsPicture *self);

/* Whether two requests compare the same, bar the coupling. Each has its drawing, or is whole. */
gboolean gs_same_joint(const GsRequest *a, const GsRequest *b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GsPicture, gs_picture_unref)
