#include "render/legend.h"

#include "base/i18n.h"
#include "layout/drawing.h"

#define SWATCH 13.0

static void row_clear(gpointer data)
{
    g_free(((GsLegendRow *)data)->text);
}

/* Takes over `row.text`. */
static void add(GArray *rows, GsLegendRow row)
{
    g_array_append_val(rows, row);
}

static void add_title(GArray *rows, char *text)
{
    add(rows, (GsLegendRow){.kind = GS_LEGEND_TITLE, .text = text});
}

static char *amount(double value)
{
    return fabs(value) >= 1000 && fabs(value) < 1e9 ? g_strdup_printf("%.0f", value)
                                                    : g_strdup_printf("%.3g", value);
}

static char *category_name(const GsScale *scale, guint32 category)
{
    char buffer[GS_NUMBER_SIZE];
    const char *value = gs_column_text(scale->column, scale->categories[category].example, buffer);
    if (scale->column->meaning != GS_MEANING_CLASSES)
        return g_strdup(value);
    /* Translators: in a legend, an attribute and the number of a class, such as “Patch 3”. */
    return g_strdup_printf(C_("class", "%1$s %2$s"), gs_column_title(scale->column), value);
}

static void add_categories(GArray *rows, const GsLook *look, GsSpan view)
{
    const GsScale *scale = &look->colour;
    g_autoptr(GArray) present = gs_indices_new();
    for (guint32 i = 0; i < view.n; i++)
        gs_indices_add(present, scale->category_of[view.at[i]]);
    gs_sort_u32(&g_array_index(present, guint32, 0), present->len);

    GsSpan sorted = gs_indices_span(present);
    guint32 valued = gs_span_lower_bound(sorted, GS_NONE), i = 0;
    for (guint listed = 0; i < valued && listed < GS_N_MARKS; listed++) {
        guint32 category = sorted.at[i], end = gs_span_lower_bound(sorted, category + 1);
        if (!gs_look_marks_category(look, category))
            break;
        add(rows, (GsLegendRow){GS_LEGEND_MARK, category_name(scale, category),
                                gs_look_mark(look, look->colour.categories[category].example),
                                SWATCH, .count = end - i});
        i = end;
    }
    if (i < valued)
        /* Translators: in a legend, the values that have no colour of their own. */
        add(rows, (GsLegendRow){GS_LEGEND_MARK, g_strdup(_("Others")), GS_MARK_OTHER,
                                gs_look_marks_category(look, sorted.at[i]) ? 0 : SWATCH,
                                .count = valued - i});
    if (valued < sorted.n)
        add(rows, (GsLegendRow){GS_LEGEND_MARK, g_strdup(_("No value")), GS_MARK_OTHER, SWATCH,
                                .count = sorted.n - valued});
}

static void add_ramp(GArray *rows, GsRange range)
{
    double middle = range.logarithmic ? range.low + (range.high - range.low) / 10
                                      : range.low / 2 + range.high / 2;
    double values[] = {range.low, middle, range.high};
    for (gsize k = 0; k < (range.high > range.low ? G_N_ELEMENTS(values) : 1); k++) {
        GsMark mark = {gs_ramp_colour(gs_range_share(range, values[k])), GS_SHAPE_CIRCLE};
        add(rows, (GsLegendRow){GS_LEGEND_MARK, amount(values[k]), mark, .size = SWATCH});
    }
}

static void add_sizes(GArray *rows, const GsLook *look, GsSpan view)
{
    const GsScale *scale = &look->size;
    guint32 ends[2] = {GS_NONE, GS_NONE};
    for (guint32 i = 0; i < view.n; i++) {
        double value = gs_scale_value(scale, view.at[i]);
        if (isnan(value))
            continue;
        if (ends[0] == GS_NONE || value < gs_scale_value(scale, ends[0]))
            ends[0] = view.at[i];
        if (ends[1] == GS_NONE || value > gs_scale_value(scale, ends[1]))
            ends[1] = view.at[i];
    }
    if (ends[0] == ends[1])
        return;

    gboolean counts = gs_scale_counts(scale);
    /* Translators: in a legend; %s is an attribute. Size stands for how many share a value. */
    add_title(rows, g_strdup_printf(counts ? _("Size: nodes with the same %s") : _("Size: %s"),
                                    gs_column_title(scale->column)));
    for (int k = 0; k < 2; k++) {
        double size = gs_look_diameter(look, ends[k], gs_usual_size(look->graph, ends[k]));
        add(rows, (GsLegendRow){GS_LEGEND_MARK, amount(gs_scale_value(scale, ends[k])),
                                GS_MARK_OTHER, .size = size});
    }
}

GArray *gs_legend_new_empty(void)
{
    GArray *rows = g_array_new(FALSE, FALSE, sizeof(GsLegendRow));
    g_array_set_clear_func(rows, row_clear);
    return rows;
}

GArray *gs_legend_new(const GsLook *look, GsSpan view)
{
    GArray *rows = gs_legend_new_empty();
    if (!view.n)
        return rows;
    if (look->colour.column) {
        add_title(rows, g_strdup_printf(_("Colour: %s"), gs_column_title(look->colour.column)));
        if (look->colour.category_of)
            add_categories(rows, look, view);
        else
            add_ramp(rows, look->colour.range);
    }
    if (look->size.column && look->style.size.by != GS_BY_FILE)
        add_sizes(rows, look, view);
    if (look->weights.high > look->weights.low) {
        add_title(rows, g_strdup_printf(_("Width: %s"), look->graph->weights->name));
        add(rows,
            (GsLegendRow){GS_LEGEND_LINE, amount(look->weights.low), .size = GS_EDGE_THINNEST});
        add(rows,
            (GsLegendRow){GS_LEGEND_LINE, amount(look->weights.high), .size = GS_EDGE_THICKEST});
    }
    return rows;
}

gboolean gs_legend_equal(const GArray *a, const GArray *b)
{
    for (guint i = 0; i < MIN(a->len, b->len); i++) {
        const GsLegendRow *x = &g_array_index(a, GsLegendRow, i),
                          *y = &g_array_index(b, GsLegendRow, i);
        if (!g_str_equal(x->text, y->text) || x->count != y->count || x->size != y->size ||
            x->mark.colour != y->mark.colour || x->mark.shape != y->mark.shape)
            return FALSE;
    }
    return a->len == b->len;
}
