#include "graph/links.h"

#include "base/bits.h"
#include "base/index-table.h"

#include <string.h>

GsLists gs_links_from_pairs(guint32 n, const guint32 *a, const guint32 *b, guint32 n_pairs)
{
    g_autofree guint32 *first = g_new0(guint32, (gsize)n + 1);
    for (guint32 e = 0; e < n_pairs; e++) {
        first[a[e] + 1] += a[e] != b[e];
        first[b[e] + 1] += a[e] != b[e];
    }
    for (guint32 v = 0; v < n; v++)
        first[v + 1] += first[v];

    g_autofree guint32 *end = g_memdup2(first, ((gsize)n + 1) * sizeof *first);
    g_autofree guint32 *unsorted = g_new(guint32, (gsize)first[n] + 1);
    for (guint32 e = 0; e < n_pairs; e++) {
        if (a[e] != b[e]) {
            unsorted[end[a[e]]++] = b[e];
            unsorted[end[b[e]]++] = a[e];
        }
    }

    /* Entering each node in turn into its neighbours' lists sorts them all. */
    GsLists self = {n, g_new0(guint32, (gsize)n + 1), g_new(guint32, (gsize)first[n] + 1)};
    memcpy(end, first, ((gsize)n + 1) * sizeof *first);
    for (guint32 v = 0; v < n; v++) {
        for (guint32 k = first[v]; k < first[v + 1]; k++) {
            guint32 w = unsorted[k];
            if (end[w] == first[w] || self.items[end[w] - 1] != v)
                self.items[end[w]++] = v;
        }
    }
    for (guint32 v = 0; v < n; v++) {
        guint32 count = end[v] - first[v];
        memmove(self.items + self.first[v], self.items + first[v], count * sizeof *self.items);
        self.first[v + 1] = self.first[v] + count;
    }
    return self;
}

/* Most of a hub's neighbours are not among a few chosen nodes. A bit for each hash says so without
 * the mispredicted branches of a table. */
#define SIEVE_BITS 15

static inline guint32 sieve_place(guint32 node)
{
    return gs_index_hash(node) >> (32 - SIEVE_BITS);
}

GsLists gs_links_induce(const GsLists *links, GsSpan nodes)
{
    gsize room = 1;
    GsIndexTable places = gs_index_table_new(nodes.n);
    guint64 sieve[GS_BITS_WORDS(1 << SIEVE_BITS)] = {0};
    for (guint32 i = 0; i < nodes.n; i++) {
        gs_bits_add(sieve, sieve_place(nodes.at[i]));
        room += MIN(gs_lists_get(links, nodes.at[i]).n, nodes.n);
        *gs_index_table_find(&places, nodes.at[i]) = (GsSlot){nodes.at[i] + 1, i};
        __builtin_prefetch(gs_lists_get(links, nodes.at[i]).at);
    }

    GsLists self = {nodes.n, g_new0(guint32, (gsize)nodes.n + 1), g_new(guint32, room)};
    guint32 end = 0;
    for (guint32 i = 0; i < nodes.n; i++) {
        GsSpan around = gs_lists_get(links, nodes.at[i]);
        if (around.n / 16 > nodes.n) {
            end += gs_span_intersect(nodes, around, self.items + end, NULL);
        } else {
            for (guint32 k = 0; k < around.n; k++) {
                if (!gs_bits_have(sieve, sieve_place(around.at[k])))
                    continue;
                const GsSlot *slot = gs_index_table_find(&places, around.at[k]);
                self.items[end] = slot->value;
                end += slot->key != 0;
            }
        }
        self.first[i + 1] = end;
    }
    g_free(places.slots);
    return self;
}

/* Breadth-first search through the nodes whose `hops` is still GS_NONE. */
static guint32 spread(const GsLists *links, guint32 source, guint32 *hops, guint32 *queue)
{
    guint32 count = 0;
    hops[source] = 0;
    queue[count++] = source;
    for (guint32 head = 0; head < count && count < links->n; head++) {
        GsSpan around = gs_lists_get(links, queue[head]);
        guint32 next = hops[queue[head]] + 1;
        for (guint32 k = 0; k < around.n; k++) {
            if (hops[around.at[k]] == GS_NONE) {
                hops[around.at[k]] = next;
                queue[count++] = around.at[k];
            }
        }
    }
    return count;
}

guint32 gs_links_hops(const GsLists *links, guint32 source, guint32 *hops, guint32 *queue)
{
    memset(hops, 0xff, links->n * sizeof *hops);
    return spread(links, source, hops, queue);
}

GsLists gs_links_components(const GsLists *links)
{
    g_autofree guint32 *component = gs_nones_new(links->n);
    g_autofree guint32 *queue = g_new(guint32, (gsize)links->n + 1);
    guint32 n_components = 0;
    for (guint32 v = 0; v < links->n; v++) {
        if (component[v] != GS_NONE)
            continue;
        guint32 count = spread(links, v, component, queue);
        for (guint32 i = 0; i < count; i++)
            component[queue[i]] = n_components;
        n_components++;
    }
    return gs_lists_group(component, links->n, n_components);
}
