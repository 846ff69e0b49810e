/* The page that a picture is made for, and how a scene and its legend are put on it. */
#pragma once

#include "render/figure.h"

/* The longest side of a page, in points. */
#define GS_LARGEST_PAGE 14400.0

/* All zeros asks for a page that is cut to the picture, with a legend. */
typedef struct {
    GsPoint size;  /* in points */
    double margin; /* 0 for the usual one */
    gboolean bare; /* it has no legend */
    gboolean dark;
} GsPage;

/* From "W:H", "free", or A3, A4, A5 or letter, which "-landscape" may follow. What the text leaves
 * open becomes 0. */
gboolean gs_parse_shape(const char *text, double *aspect, GsPoint *paper, GError **error);

/* All of `scene`, which is of `drawing`, at `zoom` or as much less as the page asks for. Places its
 * labels anew, unless `text` is NULL, which needs a bare page of a given size. */
GsFigure *gs_page_compose(GsPage page, const GsDrawing *drawing, GsScene *scene, double zoom,
                          GsText *text);
