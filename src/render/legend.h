/* What the colours, sizes and widths in a view stand for. */
#pragma once

#include "render/look.h"

typedef enum {
    GS_LEGEND_TITLE,
    GS_LEGEND_MARK,   /* a node of `mark`, `size` across */
    GS_LEGEND_LINE,   /* an edge, `size` wide */
    GS_LEGEND_SERIES, /* a node and an edge of the one in `series`, or with none of what all have */
    GS_LEGEND_MARKS,  /* a node of each of `series` */
    GS_LEGEND_PIE,
} GsLegendKind;

typedef struct {
    GsLegendKind kind;
    char *text;
    GsMark mark;
    double size;
    guint32 count;  /* of visible nodes in a category; otherwise 0 */
    guint64 series; /* a bit for each; see series.h */
} GsLegendRow;

/* An array of GsLegendRow, that owns their text. */
GArray *gs_legend_new_empty(void);
/* The same, with only the categories that occur in `view`. */
GArray *gs_legend_new(const GsLook *look, GsSpan view);
gboolean gs_legend_equal(const GArray *a, const GArray *b);
