/* A stage: a comparison's drawings set out in one of the views, on a surface of some size, with
 * labels placed. Making one costs less than painting it, so make another whenever anything changes,
 * and keep the last for picking. Nodes and edges here are always the union's. */
#pragma once

#include "compare/view/sheet.h"
#include "compare/view/stack.h"
#include "render/page.h"

typedef struct {
    GsPage page;     /* or the surface; without a size, it gets one that suits the drawings */
    GsCamera camera; /* shared by all panes; a zoom of 0 fits everything */
    const GsTheme *theme;
    GsLook *look; /* of the union; gives the labels and the range of the weights */
    GsEmphasis emphasis;
} GsFrame;

typedef struct {
    GsDrawings *drawings;
    GsCompareSettings settings; /* with what the drawings lack as hidden */
    GsFigure *figure;
    GsCamera camera; /* the one in use */
    GsStack stack;   /* in the merged view */
    guint n;
    GsSheet sheets[GS_MEMBERS_MAX]; /* in the settings' order */
} GsStage;

/* Shows the graphs that `drawings` has, whatever `settings` hides. */
GsStage *gs_stage_new(GsDrawings *drawings, const GsCompareSettings *settings, const GsFrame *frame,
                      GsText *text);
void gs_stage_free(GsStage *self);

typedef struct {
    guint32 member;     /* whose pane or plane was hit; GS_NONE for none, or for all graphs */
    guint32 node, edge; /* or GS_NONE */
} GsStageHit;

/* A node or its label, nearest plane first; failing that an edge. */
GsStageHit gs_stage_pick(const GsStage *self, GsPoint pixel);

/* Cameras for the next frame. */
GsCamera gs_stage_pan(const GsStage *self, GsPoint by);
GsCamera gs_stage_zoom_at(const GsStage *self, GsPoint pixel, double factor);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GsStage, gs_stage_free)
