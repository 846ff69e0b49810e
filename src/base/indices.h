/* Sorted arrays of indices: the usual form of a set of nodes. */
#pragma once

#include <glib.h>

/* No node, edge or patch. */
#define GS_NONE G_MAXUINT32

/* A borrowed run of indices. */
typedef struct {
    const guint32 *at;
    guint32 n;
} GsSpan;

#define GS_NO_SPAN ((GsSpan){NULL, 0})

/* The first place in `sorted` that holds `value` or more. */
static inline guint32 gs_span_lower_bound(GsSpan sorted, guint32 value)
{
    guint32 low = 0, high = sorted.n;
    while (low < high) {
        guint32 middle = low + (high - low) / 2;
        if (sorted.at[middle] < value)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* The place of `value` in `sorted`, or GS_NONE. */
static inline guint32 gs_span_find(GsSpan sorted, guint32 value)
{
    guint32 place = gs_span_lower_bound(sorted, value);
    return place < sorted.n && sorted.at[place] == value ? place : GS_NONE;
}

static inline gboolean gs_span_has(GsSpan sorted, guint32 value)
{
    return gs_span_find(sorted, value) != GS_NONE;
}

gboolean gs_span_equal(GsSpan a, GsSpan b);

/* Writes, for each value in both sorted spans, its place in `a` and in `b`; either output may be
 * NULL. Returns their number. Costs the shorter length times the logarithm of the longer. */
guint32 gs_span_intersect(GsSpan a, GsSpan b, guint32 *in_a, guint32 *in_b);

/* `n` times GS_NONE. Release with g_free(). */
guint32 *gs_nones_new(guint32 n);

/* Growing arrays of guint32. */
GArray *gs_indices_new(void);
GArray *gs_indices_copy(GsSpan span);

static inline GsSpan gs_indices_span(const GArray *array)
{
    return (GsSpan){(const guint32 *)(gconstpointer)array->data, array->len};
}

static inline guint32 gs_indices_get(const GArray *array, guint32 i)
{
    return g_array_index(array, guint32, i);
}

static inline void gs_indices_add(GArray *array, guint32 value)
{
    g_array_append_val(array, value);
}

static inline void gs_indices_add_all(GArray *array, GsSpan span)
{
    g_array_append_vals(array, span.at, span.n);
}

/* Ends the array and hands over its values, to be released with g_free(). */
static inline guint32 *gs_indices_steal(GArray *array)
{
    return (guint32 *)(gpointer)g_array_free(array, FALSE);
}

/* Sorts, and drops repeats. */
void gs_indices_normalize(GArray *array);
/* Drops every value that is in `sorted`. */
void gs_indices_subtract(GArray *array, GsSpan sorted);

void gs_sort_u32(guint32 *values, gsize n);
void gs_sort_u64(guint64 *values, gsize n);

/* Lists of indices, stored end to end: list i is items[first[i]] … items[first[i + 1] − 1]. */
typedef struct {
    guint32 n;
    guint32 *first;
    guint32 *items;
} GsLists;

static inline GsSpan gs_lists_get(const GsLists *self, guint32 i)
{
    return (GsSpan){self->items + self->first[i], self->first[i + 1] - self->first[i]};
}

/* List k holds, in order, each i < n with keys[i] == k. A key of GS_NONE is in no list. */
GsLists gs_lists_group(const guint32 *keys, guint32 n, guint32 n_lists);
void gs_lists_clear(GsLists *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GsLists, gs_lists_clear)
