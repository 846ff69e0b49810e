#include "render/series.h"

GsMark gs_series_mark(const GsTheme *theme, guint32 series)
{
    /* After Okabe and Ito, with a darker yellow and a violet, which stand out as thin lines. */
    static const GsColour colours[] = {0x1479c4, 0xe68a00, 0x009e73, 0xcc79a7,
                                       0x56b4e9, 0xd5480f, 0xa89c12, 0x8a63d2};
    if (series == GS_NONE)
        return (GsMark){gs_colour_mix(theme->paper, theme->ink, 0.58), GS_SHAPE_CIRCLE};
    guint round = series / G_N_ELEMENTS(colours);
    return (GsMark){colours[series % G_N_ELEMENTS(colours)],
                    GS_SHAPE_SQUARE + (series + round) % (GS_N_SHAPES - 1)};
}

void gs_set_series_dash(cairo_t *cr, guint32 series, double width)
{
    static const double patterns[][4] = {
        {9, 2.5, 9, 2.5}, {2, 2, 2, 2}, {7, 2, 1.5, 2}, {4.5, 3.5, 4.5, 3.5}, {14, 2, 3.5, 2}};
    double dashes[4];
    for (int k = 0; k < 4; k++)
        dashes[k] = patterns[series % G_N_ELEMENTS(patterns)][k] * (0.6 + 0.4 * MAX(width, 1));
    cairo_set_dash(cr, dashes, series == GS_NONE ? 0 : 4, 0);
}

void gs_paint_pie(cairo_t *cr, const GsTheme *theme, guint64 slices, GsPoint centre, double radius,
                  double alpha)
{
    double angle = -G_PI_2, slice = 2 * G_PI / __builtin_popcountll(slices);
    for (; slices; slices &= slices - 1) {
        cairo_move_to(cr, centre.x, centre.y);
        cairo_arc(cr, centre.x, centre.y, radius, angle, angle + slice);
        gs_set_colour(cr, gs_series_mark(theme, __builtin_ctzll(slices)).colour, alpha);
        cairo_fill(cr);
        angle += slice;
    }
    cairo_arc(cr, centre.x, centre.y, radius, 0, 2 * G_PI);
    gs_set_colour(cr, theme->ink, 0.6 * alpha);
    cairo_set_line_width(cr, radius < 3 ? 0.4 : 0.8);
    cairo_stroke(cr);
}
