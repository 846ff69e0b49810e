/* All that is asked for: which nodes, the filter, style, path, arrangement, comparison and page.
 * The window, the command line, bookmarks and exports all speak in these; picture.h carries one
 * out. */
#pragma once

#include "arrange/arrangement.h"
#include "compare/settings.h"
#include "graph/path.h"
#include "layout/drawing.h"
#include "render/page.h"
#include "stitch/adjustments.h"
#include "stitch/exploration.h"

typedef struct {
    GsExploration *exploration;
    GsCompareSettings comparison; /* its `n` is 0 unless graphs are compared */
    GsStyle style;
    GsPathQuery path;          /* the shortest path that is highlighted */
    GsArrangement arrangement; /* change it with gs_request_arrange() */
    GsPage page;               /* of exports */
    GsCamera camera;           /* a zoom of 0 asks for the view to be fitted */
    GsCamera stage_camera;     /* the same for a comparison; it is not stored */
    GsDrawing *drawing;        /* the positions that were shown, or NULL */
} GsRequest;

/* With nothing visible, in the graph's usual style. */
GsRequest *gs_request_new(GsGraph *graph);
GsRequest *gs_request_copy(const GsRequest *self);
void gs_request_free(GsRequest *self);

/* Copies `arrangement`, or with NULL goes back to stitching, and drops the drawing. Fails,
 * changing nothing, as gs_arrangement_check() does. */
gboolean gs_request_arrange(GsRequest *self, const GsAttributes *attributes,
                            const GsArrangement *arrangement, GError **error);

/* Makes the filter test the present values of computed attributes. */
void gs_request_renew(GsRequest *self, const GsAttributes *attributes);

/* The nodes that it draws, sorted: the visible ones, unless the whole graph is arranged. */
GArray *gs_request_nodes(const GsRequest *self);
/* Whether it has a drawing of exactly those, with the edges that the filter admits. */
gboolean gs_request_is_drawn(const GsRequest *self);

/* The node in the middle of what it showed; GS_NONE if there is none. */
guint32 gs_request_centre(const GsRequest *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GsRequest, gs_request_free)
