#include "base/indices.h"

#include "base/sort.h"

#include <string.h>

gboolean gs_span_equal(GsSpan a, GsSpan b)
{
    return a.n == b.n && (a.n == 0 || memcmp(a.at, b.at, a.n * sizeof *a.at) == 0);
}

/* The first place from `place` on that holds `value` or more, found by doubling the stride. */
static guint32 gallop(GsSpan span, guint32 place, guint32 value)
{
    guint32 stride = 1;
    while (stride < span.n - place && span.at[place + stride] < value) {
        place += stride;
        stride *= 2;
    }
    return place +
           gs_span_lower_bound((GsSpan){span.at + place, MIN(stride, span.n - place)}, value);
}

guint32 gs_span_intersect(GsSpan a, GsSpan b, guint32 *in_a, guint32 *in_b)
{
    /* Spans of like length are merged in single steps, which need no unpredictable branch. */
    gboolean lopsided = a.n / 8 > b.n || b.n / 8 > a.n;
    guint32 count = 0, i = 0, j = 0;
    while (i < a.n && j < b.n) {
        guint32 x = a.at[i], y = b.at[j];
        if ((in_a || in_b) && x == y) {
            if (in_a)
                in_a[count] = i;
            if (in_b)
                in_b[count] = j;
        }
        count += x == y;
        i = lopsided && x < y ? gallop(a, i, y) : i + (x <= y);
        j = lopsided && y < x ? gallop(b, j, x) : j + (y <= x);
    }
    return count;
}

guint32 *gs_nones_new(guint32 n)
{
    gsize size = ((gsize)n + 1) * sizeof(guint32);
    return memset(g_malloc(size), 0xff, size);
}

GArray *gs_indices_new(void)
{
    return g_array_sized_new(FALSE, FALSE, sizeof(guint32), 1);
}

GArray *gs_indices_copy(GsSpan span)
{
    return g_array_append_vals(gs_indices_new(), span.at, span.n);
}

void gs_indices_normalize(GArray *array)
{
    guint32 *values = &g_array_index(array, guint32, 0);
    gs_sort_u32(values, array->len);
    guint kept = 0;
    for (guint i = 0; i < array->len; i++)
        if (kept == 0 || values[i] != values[kept - 1])
            values[kept++] = values[i];
    g_array_set_size(array, kept);
}

void gs_indices_subtract(GArray *array, GsSpan sorted)
{
    guint32 *values = &g_array_index(array, guint32, 0);
    guint kept = 0;
    for (guint i = 0; i < array->len; i++)
        if (!gs_span_has(sorted, values[i]))
            values[kept++] = values[i];
    g_array_set_size(array, kept);
}

#define LESS(a, b) ((a) < (b))
GS_DEFINE_SORT(gs_sort_u32, guint32, LESS)
GS_DEFINE_SORT(gs_sort_u64, guint64, LESS)

GsLists gs_lists_group(const guint32 *keys, guint32 n, guint32 n_lists)
{
    GsLists self = {n_lists, g_new0(guint32, (gsize)n_lists + 2), g_new(guint32, (gsize)n + 1)};
    for (guint32 i = 0; i < n; i++)
        if (keys[i] != GS_NONE)
            self.first[keys[i] + 2]++;
    for (guint32 k = 0; k < n_lists; k++)
        self.first[k + 2] += self.first[k + 1];
    for (guint32 i = 0; i < n; i++)
        if (keys[i] != GS_NONE)
            self.items[self.first[keys[i] + 1]++] = i;
    return self;
}

void gs_lists_clear(GsLists *self)
{
    g_free(self->first);
    g_free(self->items);
    *self = (GsLists){0};
}
