#include "render/legend-paint.h"

#include "render/series.h"

#define LINE 20.0
#define WIDE_SAMPLE 44.0
#define SPACE 14.0

void gs_paint_legend_sample(cairo_t *cr, const GsTheme *theme, const GsLegendRow *row,
                            GsPoint centre)
{
    if (row->kind == GS_LEGEND_MARK) {
        gs_paint_mark(cr, theme, row->mark, centre, row->size / 2, 1);
    } else if (row->kind == GS_LEGEND_LINE) {
        gs_set_colour(cr, theme->edge, 1);
        cairo_rectangle(cr, centre.x - 10, centre.y - row->size / 2, 20, row->size);
        cairo_fill(cr);
    } else if (row->kind == GS_LEGEND_PIE) {
        gs_paint_pie(cr, theme, row->series, centre, 5.5, 1);
    } else if (row->kind == GS_LEGEND_SERIES) {
        guint32 series = row->series ? (guint32)__builtin_ctzll(row->series) : GS_NONE;
        gs_set_colour(cr, gs_series_mark(theme, series).colour, 1);
        gs_set_series_dash(cr, series, 1);
        cairo_set_line_width(cr, 1.8);
        cairo_move_to(cr, centre.x - 9, centre.y);
        cairo_rel_line_to(cr, 27, 0);
        cairo_stroke(cr);
        gs_set_series_dash(cr, GS_NONE, 1);
        gs_paint_mark(cr, theme, gs_series_mark(theme, series), (GsPoint){centre.x - 14, centre.y},
                      4.5, 1);
    }
    for (guint64 rest = row->series; rest && row->kind == GS_LEGEND_MARKS; rest &= rest - 1)
        gs_paint_mark(cr, theme, gs_series_mark(theme, __builtin_ctzll(rest)),
                      (GsPoint){centre.x + 24 - 13.0 * __builtin_popcountll(rest), centre.y}, 4.5,
                      1);
}

GsPoint gs_paint_legend(cairo_t *cr, const GsTheme *theme, GsText *text, const GArray *rows,
                        GsPoint corner)
{
    GsPoint size = {0, 0};
    for (guint i = 0; i < rows->len; i++) {
        const GsLegendRow *row = &g_array_index(rows, GsLegendRow, i);
        gboolean title = row->kind == GS_LEGEND_TITLE;
        GsFont font = title ? GS_FONT_STRONG : GS_FONT_LABEL;
        GsPoint extent = gs_text_measure(text, font, row->text);
        double indent = title ? 0 : GS_LEGEND_SAMPLE + 4, height = MAX(extent.y, row->size) + 5;
        size.y += title && i ? 10 : 0;
        if (cr) {
            double middle = corner.y + size.y + height / 2;
            gs_paint_legend_sample(cr, theme, row,
                                   (GsPoint){corner.x + GS_LEGEND_SAMPLE / 2.0, middle});
            gs_text_show(text, cr, font, row->text,
                         (GsPoint){corner.x + indent, middle - extent.y / 2}, theme->ink, 1);
        }
        size = (GsPoint){MAX(size.x, indent + extent.x), size.y + height};
    }
    return size;
}
static double indent_of(const GsLegendRow *row)
{
    return row->kind == GS_LEGEND_TITLE ? 0 : row->kind == GS_LEGEND_PIE ? 16 : WIDE_SAMPLE;
}

static double width_of(GsText *text, const GArray *rows, guint i)
{
    const GsLegendRow *row = &g_array_index(rows, GsLegendRow, i);
    return indent_of(row) + gs_text_measure(text, GS_FONT_LABEL, row->text).x;
}

double gs_paint_legend_across(cairo_t *cr, const GsTheme *theme, GsText *text, const GArray *rows,
                              GsBox box)
{
    double height = 0;
    for (guint first = 0, end = 0; first < rows->len; first = end) {
        double width = width_of(text, rows, end++);
        while (end < rows->len && width + SPACE + width_of(text, rows, end) <= box.x1 - box.x0)
            width += SPACE + width_of(text, rows, end++);
        GsPoint at = {round((box.x0 + box.x1 - width) / 2), box.y0 + height + LINE / 2};
        for (guint i = first; cr && i < end; i++) {
            const GsLegendRow *row = &g_array_index(rows, GsLegendRow, i);
            GsPoint to_text = {indent_of(row),
                               -gs_text_measure(text, GS_FONT_LABEL, row->text).y / 2};
            gs_paint_legend_sample(cr, theme, row, (GsPoint){at.x + to_text.x / 2 - 2, at.y});
            gs_text_show(text, cr, GS_FONT_LABEL, row->text, gs_add(at, to_text), theme->ink, 1);
            at.x += width_of(text, rows, i) + SPACE;
        }
        height += LINE;
    }
    return height;
}
