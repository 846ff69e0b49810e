/* All that is on a surface or a page: scenes, each in its pane, with plain shapes under and over
 * them, captions and a legend. Views, comparisons, thumbnails and the overview all make one. */
#pragma once

#include "render/scene.h"
#include "render/text.h"

typedef struct {
    GsScene *scene;
    GsViewport viewport;
    GsBox clip; /* empty for none */
} GsPane;

/* In pixels: a line if it has two corners, and otherwise a polygon. */
typedef struct {
    guint32 pane; /* it lies under that one's scene; with GS_NONE, over all of them */
    int n;
    GsPoint corners[4];
    GsColour fill, line;
    double fill_alpha, line_alpha, width;
} GsOrnament;

/* Text on a rounded plate, after a mark if it has an indent. */
typedef struct {
    char *text;
    GsBox box;
    GsFont font;
    GsColour ink, plate;
    double plate_alpha, indent;
    GsMark mark;
} GsCaption;

typedef struct {
    GsPoint size;
    const GsTheme *theme;
    GArray *panes;     /* GsPane, from the back; their scenes are owned */
    GArray *ornaments; /* GsOrnament, in the order of their panes */
    GArray *captions;  /* GsCaption; their text is owned */
    GArray *legend;    /* GsLegendRow, or NULL */
    GsBox legend_box;
    gboolean legend_across;
    gboolean wordless; /* its scenes are painted without any text */
} GsFigure;

GsFigure *gs_figure_new(GsPoint size, const GsTheme *theme);
void gs_figure_free(GsFigure *self);

/* Takes a reference to the scene. */
void gs_figure_add_pane(GsFigure *self, GsPane pane);

/* Over whatever is there; the caller fills in the theme's paper. */
void gs_paint_figure(cairo_t *cr, const GsFigure *self, GsText *text);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GsFigure, gs_figure_free)
