/* What is under the pointer. */
#pragma once

#include "render/scene.h"

typedef enum {
    GS_HIT_NOTHING,
    GS_HIT_NODE,
    GS_HIT_LABEL,
    GS_HIT_MORE, /* the "+N" badge */
    GS_HIT_LESS, /* the "−" badge */
    GS_HIT_EDGE,
} GsHitKind;

typedef struct {
    GsHitKind kind;
    guint32 node, edge; /* the graph's, or GS_NONE */
} GsHit;

#define GS_NO_HIT ((GsHit){GS_HIT_NOTHING, GS_NONE, GS_NONE})

/* Makes the spatial index that the next two use, unless there is one. They call this themselves,
 * but for a large scene it is better done on another thread. Linear time. */
void gs_scene_index(GsScene *scene);

/* Badges and labels are found where gs_annotate() last put them. */
GsHit gs_pick(GsScene *scene, const GsViewport *viewport, GsPoint pixel);

/* The graph's nodes whose centres are in a box of pixels, sorted. */
GArray *gs_pick_box(GsScene *scene, const GsViewport *viewport, GsBox box);
