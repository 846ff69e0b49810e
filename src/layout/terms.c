#include "layout/terms.h"

#include "base/heap.h"
#include "base/random.h"
#include "layout/hops.h"

#include <math.h>
#include <string.h>

/* The most nodes two links away that a node has terms for. */
#define SECOND_NEIGHBOURS 24

typedef struct {
    const GsLists *links;
    const float *lengths;
    float *found; /* distances from the last source; infinite where there is no path */
    guint32 *hops;
    guint32 *queue;
    GsHeap heap;
} Search;

static void search_by_length(Search *search, guint32 source)
{
    const GsLists *links = search->links;
    for (guint32 v = 0; v < links->n; v++)
        search->found[v] = INFINITY;
    search->found[source] = 0;
    gs_heap_push(&search->heap, 0, source);
    for (GsKeyed next; gs_heap_pop(&search->heap, &next);) {
        if (next.key > search->found[next.index])
            continue;
        for (guint32 k = links->first[next.index]; k < links->first[next.index + 1]; k++) {
            float distance = search->found[next.index] + search->lengths[k];
            if (distance < search->found[links->items[k]]) {
                search->found[links->items[k]] = distance;
                gs_heap_push(&search->heap, distance, links->items[k]);
            }
        }
    }
}

static void search_from(Search *search, guint32 source)
{
    if (search->lengths) {
        search_by_length(search, source);
        return;
    }
    gs_links_hops(search->links, source, search->hops, search->queue);
    for (guint32 v = 0; v < search->links->n; v++)
        search->found[v] = search->hops[v] == GS_NONE ? INFINITY : (float)search->hops[v];
}

static void bridge_gaps(GsTerms *self)
{
    gsize size = (gsize)self->n * self->stride;
    float longest = 0;
    for (gsize k = 0; k < size; k++)
        if (self->distance[k] > longest && isfinite(self->distance[k]))
            longest = self->distance[k];
    for (gsize k = 0; k < size; k++)
        self->distance[k] = MIN(self->distance[k], longest + 1);
}

/* 1/d², and 0 for a distance of 0, in a form with no branch. */
static inline void weigh_by_distance(const float *restrict distance, float *restrict weight)
{
    for (gsize l = 0; l < GS_LANES; l++) {
        float square = distance[l] * distance[l];
        weight[l] = square / (square * square + 1e-30F);
    }
}

static void make_full(GsTerms *self, Search *search, GsProgress *progress)
{
    gsize n = self->n;
    for (guint32 i = 0; i < n; i++)
        self->pivots[i] = i;
    if (search->lengths || !gs_all_hops(search->links, self->distance, progress)) {
        for (guint32 i = 0; i < n && !gs_progress_cancelled(progress); i++) {
            search_from(search, i);
            memcpy(self->distance + (gsize)i * self->stride, search->found, n * sizeof(float));
        }
        bridge_gaps(self);
    }
    for (gsize k = 0; k < n * self->stride; k += GS_LANES)
        weigh_by_distance(self->distance + k, self->weight + k);
    self->near = (GsLists){self->n, g_new0(guint32, n + 1), g_new(guint32, 1)};
}

/* Draws each pivot with a chance that grows with its distance from those before it, which covers
 * the graph without spending them all on its tips. nearest_pivot[v] becomes the pivot nearest to v.
 */
static void choose_pivots(GsTerms *self, Search *search, guint32 *nearest_pivot,
                          GsProgress *progress)
{
    GsRandom random = {1};
    g_autofree float *nearest = g_new0(float, self->n);
    guint32 pivot = 0;
    for (guint32 p = 0; p < self->n_pivots && !gs_progress_cancelled(progress); p++) {
        self->pivots[p] = pivot;
        search_from(search, pivot);
        double total = 0;
        for (guint32 v = 0; v < self->n; v++) {
            float distance = MIN(search->found[v], 1e6F);
            self->distance[(gsize)v * self->stride + p] = search->found[v];
            if (p == 0 || distance < nearest[v]) {
                nearest[v] = distance;
                nearest_pivot[v] = p;
            }
            total += nearest[v];
        }
        double drawn = gs_random_real(&random) * total;
        for (guint32 v = 0; v < self->n && drawn >= 0; v++) {
            pivot = nearest[v] > 0 ? v : pivot;
            drawn -= nearest[v];
        }
    }
}

/* To a node at distance d, a pivot stands for the nodes nearest to it that lie within d/2 of it. */
static void weigh_pivots(GsTerms *self, const guint32 *nearest_pivot)
{
    enum {
        BINS = 64
    };
    g_autofree float *scale = g_new0(float, self->n_pivots);
    g_autofree guint32 *within = g_new0(guint32, (gsize)self->n_pivots * BINS);
    for (guint32 v = 0; v < self->n; v++)
        scale[nearest_pivot[v]] = MAX(scale[nearest_pivot[v]],
                                      self->distance[(gsize)v * self->stride + nearest_pivot[v]]);
    for (guint32 p = 0; p < self->n_pivots; p++)
        scale[p] = scale[p] > 0 ? (BINS - 1) / scale[p] : 0;
    for (guint32 v = 0; v < self->n; v++) {
        float bin =
            self->distance[(gsize)v * self->stride + nearest_pivot[v]] * scale[nearest_pivot[v]];
        within[nearest_pivot[v] * BINS + (guint32)MIN(bin, BINS - 1)]++;
    }
    for (guint32 k = 1; k < self->n_pivots * BINS; k++)
        within[k] += k % BINS ? within[k - 1] : 0;

    for (guint32 v = 0; v < self->n; v++) {
        for (guint32 p = 0; p < self->n_pivots; p++) {
            float d = self->distance[(gsize)v * self->stride + p];
            guint32 count = within[p * BINS + (guint32)MIN(d / 2 * scale[p], BINS - 1)];
            self->weight[(gsize)v * self->stride + p] = d > 0 ? (float)count / (d * d) : 0;
        }
    }
}

static void list_near(GsTerms *self, const GsLists *links, const float *lengths)
{
    GArray *items = gs_indices_new();
    GArray *distances = g_array_new(FALSE, FALSE, sizeof(float));
    g_autofree guint32 *seen_by = g_new0(guint32, self->n);
    guint32 *first = g_new0(guint32, (gsize)self->n + 1);
    GsRandom random = {1};
    for (guint32 v = 0; v < self->n; v++) {
        guint32 begin = links->first[v], end = links->first[v + 1];
        seen_by[v] = v + 1;
        for (guint32 k = begin; k < end; k++) {
            float length = lengths ? lengths[k] : 1;
            seen_by[links->items[k]] = v + 1;
            gs_indices_add(items, links->items[k]);
            g_array_append_val(distances, length);
        }
        for (guint32 k = begin; k < MIN(end, begin + SECOND_NEIGHBOURS); k++) {
            guint32 via = links->items[k], degree = gs_lists_get(links, via).n;
            guint32 share = MAX(SECOND_NEIGHBOURS / (end - begin), 1);
            for (guint32 s = 0; s < MIN(share, degree); s++) {
                guint32 onward =
                    links->first[via] + (degree > share ? gs_random_below(&random, degree) : s);
                if (seen_by[links->items[onward]] == v + 1)
                    continue;
                float length = lengths ? lengths[k] + lengths[onward] : 2;
                seen_by[links->items[onward]] = v + 1;
                gs_indices_add(items, links->items[onward]);
                g_array_append_val(distances, length);
            }
        }
        first[v + 1] = items->len;
    }
    self->near = (GsLists){self->n, first, gs_indices_steal(items)};
    self->near_distance = (float *)(gpointer)g_array_free(distances, FALSE);
}

static void make_sparse(GsTerms *self, Search *search, GsProgress *progress)
{
    g_autofree guint32 *nearest_pivot = g_new0(guint32, self->n);
    choose_pivots(self, search, nearest_pivot, progress);
    if (gs_progress_cancelled(progress))
        return;
    bridge_gaps(self);
    weigh_pivots(self, nearest_pivot);
    list_near(self, search->links, search->lengths);
}

GsTerms *gs_terms_new(const GsLists *links, const float *lengths, guint32 max_pivots,
                      GsProgress *progress)
{
    GsTerms *self = g_new0(GsTerms, 1);
    gsize room = (gsize)links->n + 1;
    self->n = links->n;
    self->n_pivots = MIN(links->n, max_pivots);
    self->stride = gs_whole_lanes(self->n_pivots);
    self->pivots = g_new0(guint32, self->n_pivots + 1);
    self->distance = g_new0(float, room * self->stride);
    self->weight = g_new0(float, room * self->stride);

    g_autofree float *found = g_new0(float, room);
    g_autofree guint32 *hops = g_new(guint32, room);
    g_autofree guint32 *queue = g_new(guint32, room);
    Search search = {links, lengths, found, hops, queue, {0}};
    if (self->n_pivots == self->n)
        make_full(self, &search, progress);
    else
        make_sparse(self, &search, progress);
    gs_heap_clear(&search.heap);
    return self;
}

void gs_terms_free(GsTerms *self)
{
    g_free(self->pivots);
    g_free(self->distance);
    g_free(self->weight);
    gs_lists_clear(&self->near);
    g_free(self->near_distance);
    g_free(self);
}
