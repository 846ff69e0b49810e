/* The look of each of several graphs that share a picture: a colour, a shape and dashes. They
 * follow its number from 0, and GS_NONE stands for what all have, which is grey, round and solid.
 */
#pragma once

#include "render/theme.h"

GsMark gs_series_mark(const GsTheme *theme, guint32 series);
void gs_set_series_dash(cairo_t *cr, guint32 series, double width);

/* A disc with a slice in the colour of each series whose bit is set. */
void gs_paint_pie(cairo_t *cr, const GsTheme *theme, guint64 slices, GsPoint centre, double radius,
                  double alpha);
