/* All that makes up one moment of exploring. History, bookmarks and the last view are these. */
#pragma once

#include "arrange/arrangement.h"
#include "compare/settings.h"
#include "graph/path.h"
#include "layout/drawing.h"
#include "render/camera.h"
#include "render/scene.h"
#include "render/style.h"
#include "stitch/adjustments.h"
#include "stitch/exploration.h"

typedef struct {
    GsExploration *exploration;
    GsCompareSettings comparison; /* its `n` is 0 unless graphs are compared */
    GsStyle style;
    GsPathQuery path;          /* the shortest path that is highlighted */
    GsArrangement arrangement; /* change it with gs_request_arrange() */
    GsCamera camera;           /* a zoom of 0 asks for the view to be fitted */
    GsDrawing *drawing;        /* the positions that were shown, or NULL */
} GsRequest;

/* With nothing visible, in the graph's usual style. */
GsRequest *gs_request_new(GsGraph *graph);
GsRequest *gs_request_copy(const GsRequest *self);
void gs_request_free(GsRequest *self);

/* Copies `arrangement`, or with NULL goes back to stitching, and drops the state's drawing. Fails,
 * changing nothing, as gs_arrangement_check() does. */
gboolean gs_request_arrange(GsRequest *self, const GsArrangement *arrangement, GError **error);

/* The nodes that it draws, sorted: the visible ones, unless the whole graph is arranged. */
GArray *gs_request_nodes(const GsRequest *self);
/* Whether it has a drawing of exactly those. */
gboolean gs_request_is_drawn(const GsRequest *self);

/* The state's own drawing if it is drawn; otherwise its nodes, stitched or arranged. The atlas may
 * be NULL if the whole graph is arranged. NULL only if cancelled. */
GsDrawing *gs_request_draw(const GsRequest *self, const GsAtlas *atlas,
                           const GsAdjustments *adjustments, GsProgress *progress);

/* The scene of a drawing of it, for export. Its path is looked for anew, which can take long. */
GsScene *gs_request_scene(const GsRequest *self, const GsDrawing *drawing, GsLook *look,
                          GsProgress *progress);

/* The node in the middle of what it showed; GS_NONE if there is none. */
guint32 gs_request_centre(const GsRequest *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GsRequest, gs_request_free)
