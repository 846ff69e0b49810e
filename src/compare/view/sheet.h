/* A sheet: one pane or plane of a view, as a scene of the union whose coordinates are pixels. */
#pragma once

#include "compare/drawings.h"
#include "layout/fit.h"
#include "render/scene.h"

typedef struct {
    /* What it shows: `member`, a share `mix` of the way to `next`; or with GS_NONE, all graphs. */
    guint32 member, next;
    double mix;
    GsPose pose; /* from the drawings to pixels */
    double zoom; /* for the sizes of nodes and lines */
    GsBox pane;  /* nothing is painted outside it */
    char *name;  /* its graph's, or two with an arrow between them; NULL for all graphs */
    GsBox title; /* where that goes; may be empty */

    GsScene *scene; /* what gs_sheet_fill() makes of that; in pixels */
} GsSheet;

typedef struct {
    const GsDrawings *drawings;
    GsLook *look;
    const GsTheme *theme;
    gboolean differences_only;
    const GsEmphasis *emphasis;
    double node_room;
} GsSheetStyle;

/* How much nodes may be enlarged, against the distances between them, and still leave the edges in
 * sight: in the drawing of all graphs `together`, or else in each graph's. */
double gs_node_room(const GsDrawings *drawings, gboolean together);

void gs_sheet_fill(GsSheet *self, const GsSheetStyle *style);
