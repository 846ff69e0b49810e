/* Paints the rows of a legend, in a column or in lines. */
#pragma once

#include "render/legend.h"
#include "render/text.h"

/* A mark or a line needs a square of this side. */
#define GS_LEGEND_SAMPLE 28
void gs_paint_legend_sample(cairo_t *cr, const GsTheme *theme, const GsLegendRow *row,
                            GsPoint centre);

/* Downwards from `corner`. With no `cr` it only measures. Returns the size. */
GsPoint gs_paint_legend(cairo_t *cr, const GsTheme *theme, GsText *text, const GArray *rows,
                        GsPoint corner);
/* In centred lines from the top of `box`. With no `cr` it only measures. Returns the height. */
double gs_paint_legend_across(cairo_t *cr, const GsTheme *theme, GsText *text, const GArray *rows,
                              GsBox box);
