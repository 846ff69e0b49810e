#include "render/scale.h"

#include "base/heap.h"

#include <math.h>

/* Whole numbers with more distinct values than this are amounts, not categories. */
#define FEW 16

typedef struct {
    double low, high, sum, count;
} Survey;

static void survey(Survey *self, double value)
{
    if (!isfinite(value))
        return;
    self->low = self->count ? MIN(self->low, value) : value;
    self->high = self->count ? MAX(self->high, value) : value;
    self->sum += value;
    self->count++;
}

static GsRange conclude(Survey self)
{
    gboolean skewed = self.count && self.sum / self.count - self.low < (self.high - self.low) / 10;
    return (GsRange){self.low, self.high, skewed && self.low >= 0};
}

GsRange gs_range_of_column(const GsColumn *column)
{
    Survey found = {0};
    for (guint32 row = 0; row < column->n_rows; row++)
        survey(&found, gs_column_number(column, row));
    return conclude(found);
}

double gs_range_share(GsRange range, double value)
{
    if (isnan(value))
        return NAN;
    double width = range.high / 2 - range.low / 2;
    if (width <= 0)
        return 0.3;
    double share = CLAMP((value / 2 - range.low / 2) / width, 0, 1);
    double steepness = range.low > 0 ? MIN(2 * width / range.low, 1e4) : 100;
    return range.logarithmic ? log1p(share * steepness) / log1p(steepness) : share;
}

/* Numbers the distinct whole numbers in order. Returns their count, or 0 if there are too many. */
static guint32 number_integers(const GsColumn *column, guint32 *code)
{
    gint64 distinct[FEW];
    guint32 count = 0;
    for (guint32 row = 0; row < column->n_rows; row++) {
        guint32 k = 0;
        while (k < count && distinct[k] != column->integers[row])
            k++;
        if (k < count || !column->present[row])
            continue;
        if (count == FEW)
            return 0;
        distinct[count++] = column->integers[row];
    }
    for (guint32 row = 0; row < column->n_rows; row++) {
        code[row] = column->present[row] ? 0 : GS_NONE;
        for (guint32 k = 0; column->present[row] && k < count; k++)
            code[row] += distinct[k] < column->integers[row];
    }
    return count;
}

/* Fills code[] and returns how many codes there are, or 0 if these are no categories. */
static guint32 number_values(const GsColumn *column, guint32 *code)
{
    if (column->meaning == GS_MEANING_CLASSES) {
        guint32 count = 0;
        for (guint32 v = 0; v < column->n_rows; v++) {
            code[v] = column->present[v] ? (guint32)column->integers[v] - 1 : GS_NONE;
            count = MAX(count, code[v] + 1);
        }
        return count;
    }
    if (column->meaning == GS_MEANING_AMOUNTS || column->type == GS_TYPE_REAL)
        return 0;
    if (column->type != GS_TYPE_TEXT)
        return number_integers(column, code);
    for (guint32 v = 0; v < column->n_rows; v++) {
        gboolean has = column->present[v] && *gs_strings_get(&column->texts, column->codes[v]);
        code[v] = has ? column->codes[v] : GS_NONE;
    }
    return column->texts.n;
}

static void find_categories(GsScale *self)
{
    guint32 n = self->column->n_rows;
    g_autofree guint32 *code = g_new0(guint32, (gsize)n + 1);
    guint32 count = number_values(self->column, code);
    if (!count)
        return;
    g_auto(GsLists) groups = gs_lists_group(code, n, count);
    g_autofree GsKeyed *order = g_new0(GsKeyed, count);
    for (guint32 c = 0; c < count; c++) {
        guint32 size = gs_lists_get(&groups, c).n;
        order[c] =
            (GsKeyed){-(double)(self->column->meaning == GS_MEANING_CLASSES ? size > 0 : size), c};
    }
    gs_sort_keyed(order, count);

    self->categories = g_new0(GsCategory, count);
    for (guint32 c = 0; c < count && gs_lists_get(&groups, order[c].index).n; c++) {
        GsSpan nodes = gs_lists_get(&groups, order[c].index);
        self->categories[self->n_categories++] = (GsCategory){nodes.at[0], nodes.n};
        for (guint32 k = 0; k < nodes.n; k++)
            code[nodes.at[k]] = c;
    }
    self->category_of = g_steal_pointer(&code);
}

GsScale gs_scale_new(const GsColumn *column)
{
    GsScale self = {.column = column};
    if (!column)
        return self;
    find_categories(&self);
    Survey found = {0};
    for (guint32 v = 0; v < column->n_rows; v++)
        survey(&found, gs_scale_value(&self, v));
    self.range = conclude(found);
    return self;
}

void gs_scale_clear(GsScale *self)
{
    g_free(self->category_of);
    g_free(self->categories);
    *self = (GsScale){0};
}

double gs_scale_value(const GsScale *self, guint32 node)
{
    if (self->column && !gs_scale_counts(self))
        return gs_column_number(self->column, node);
    if (!self->category_of || self->category_of[node] == GS_NONE)
        return NAN;
    return self->categories[self->category_of[node]].count;
}
