/* Writing each end of an edge straight to its node's list would miss the cache every time. So ends
 * are first dealt to blocks of consecutive nodes, and each block is then radix-sorted on its own.
 * Every pass is stable, so the result does not depend on the number of threads. */
/* The part of graph.h that indexes a graph. */
#include "base/memory.h"
#include "base/parallel.h"
#include "graph/graph.h"

#include <string.h>

/* Smaller graphs are indexed without starting a thread. */
#define EDGES_WORTH_A_THREAD 20000
/* There are at most 2^10 blocks, so that dealing writes to few places at a time. */
#define BLOCK_COUNT_BITS 10
#define LEAST_BLOCK_BITS 8
#define DIGIT_BITS 11
/* The edges are dealt in this many runs. */
#define SLICES 8

typedef struct {
    guint32 node; /* counted from the block's first */
    guint32 key, value;
} End;

typedef struct {
    GsGraph *graph;
    guint key_bits, block_bits;
    guint32 n_blocks;
    guint32 *next;  /* per slice and block: a count of ends, and then where the next one goes */
    guint32 *start; /* per block, and one more: where its ends begin */
    guint32 *rank;  /* per node: its place in `by_importance` */
} Indexer;

static guint32 slice_start(const GsGraph *graph, guint32 slice)
{
    return (guint64)graph->n_edges * slice / SLICES;
}

static guint32 block_start(const Indexer *self, guint32 block)
{
    return MIN((guint64)block << self->block_bits, self->graph->n_nodes);
}

static void count_slice(guint32 slice, gpointer data)
{
    const Indexer *self = data;
    const guint32 *source = self->graph->source, *target = self->graph->target;
    guint32 *count = self->next + (gsize)slice * self->n_blocks, shift = self->block_bits;
    for (guint32 e = slice_start(self->graph, slice), end = slice_start(self->graph, slice + 1);
         e < end; e++) {
        count[source[e] >> shift]++;
        count[target[e] >> shift] += source[e] != target[e];
    }
}

/* Until its block is sorted, an end lies in the three lists: its node in `ranked`, the other node
 * in `links`, and its edge in `incident`. */
static void deal_slice(guint32 slice, gpointer data)
{
    const Indexer *self = data;
    const GsGraph *graph = self->graph;
    guint32 *next = self->next + (gsize)slice * self->n_blocks, shift = self->block_bits;
    for (guint32 e = slice_start(graph, slice), end = slice_start(graph, slice + 1); e < end; e++) {
        const guint32 ends[] = {graph->source[e], graph->target[e]};
        for (int side = 0, sides = ends[0] == ends[1] ? 1 : 2; side < sides; side++) {
            guint32 at = next[ends[side] >> shift]++;
            graph->ranked.items[at] = ends[side];
            graph->links.items[at] = ends[!side];
            graph->incident.items[at] = e;
        }
    }
}

/* Turns counts into the places where each run begins. */
static void accumulate(guint32 *counts, guint32 n, guint32 total)
{
    for (guint32 i = 0; i < n; i++) {
        guint32 count = counts[i];
        counts[i] = total;
        total += count;
    }
}

/* `ends` has room for twice `n`. Returns the half that holds them in the order of their keys. */
static const End *sort_by_key(End *ends, guint32 n, guint key_bits)
{
    guint passes = (key_bits + DIGIT_BITS - 1) / DIGIT_BITS,
          bits = (key_bits + passes - 1) / passes;
    guint32 mask = (1U << bits) - 1, next[1 << DIGIT_BITS];
    End *from = ends, *to = ends + n;
    for (guint shift = 0; shift < key_bits; shift += bits) {
        memset(next, 0, (mask + 1) * sizeof *next);
        for (guint32 k = 0; k < n; k++)
            next[from[k].key >> shift & mask]++;
        accumulate(next, mask + 1, 0);
        for (guint32 k = 0; k < n; k++)
            to[next[from[k].key >> shift & mask]++] = from[k];
        End *sorted = to;
        to = from;
        from = sorted;
    }
    return from;
}

/* Finishes the block's `incident`. Its `links` lose their loops and repeats, and are left at the
 * start of the block's room, with each node's count in place of where its list begins. */
static void sort_block(guint32 block, gpointer data)
{
    const Indexer *self = data;
    GsLists incident = self->graph->incident, links = self->graph->links;
    guint32 base = block_start(self, block), n_nodes = block_start(self, block + 1) - base;
    guint32 start = self->start[block], n = self->start[block + 1] - start;
    g_autofree End *ends = g_new0(End, 2 * (gsize)n + 1);
    g_autofree guint32 *next = g_new0(guint32, n_nodes + 1);
    for (guint32 k = 0; k < n; k++) {
        ends[k] = (End){self->graph->ranked.items[start + k] - base, links.items[start + k],
                        incident.items[start + k]};
        next[ends[k].node]++;
    }
    accumulate(next, n_nodes, start);
    memcpy(incident.first + base, next, n_nodes * sizeof *next);
    const End *sorted = sort_by_key(ends, n, self->key_bits);
    for (guint32 k = 0; k < n; k++) {
        guint32 at = next[sorted[k].node]++;
        links.items[at] = sorted[k].key;
        incident.items[at] = sorted[k].value;
    }

    for (guint32 v = 0, from = start, to = start; v < n_nodes; v++) {
        guint32 before = to;
        for (guint32 last = GS_NONE; from < next[v]; from++) {
            guint32 other = links.items[to] = links.items[from];
            to += other != last && other != base + v;
            last = other;
        }
        links.first[base + v] = to - before;
    }
}

static void close_gaps(const Indexer *self)
{
    GsLists links = self->graph->links;
    accumulate(links.first, links.n + 1, 0);
    for (guint32 block = 0; block < self->n_blocks; block++) {
        guint32 to = links.first[block_start(self, block)];
        if (to != self->start[block])
            memmove(links.items + to, links.items + self->start[block],
                    (links.first[block_start(self, block + 1)] - to) * sizeof *links.items);
    }
}

static void rank_nodes(const Indexer *self)
{
    GsGraph *graph = self->graph;
    guint32 n = graph->n_nodes, most = 0;
    for (guint32 v = 0; v < n; v++)
        most = MAX(most, gs_graph_degree(graph, v));
    g_autofree guint32 *next = g_new0(guint32, (gsize)most + 1);
    for (guint32 v = 0; v < n; v++)
        next[most - gs_graph_degree(graph, v)]++;
    accumulate(next, most + 1, 0);
    for (guint32 v = 0; v < n; v++) {
        self->rank[v] = next[most - gs_graph_degree(graph, v)]++;
        graph->by_importance[self->rank[v]] = v;
    }
}

static void rank_block(guint32 block, gpointer data)
{
    const Indexer *self = data;
    GsLists links = self->graph->links;
    guint32 base = block_start(self, block), n_nodes = block_start(self, block + 1) - base;
    guint32 start = links.first[base], n = links.first[base + n_nodes] - start;
    g_autofree End *ends = g_new0(End, 2 * (gsize)n + 1);
    for (guint32 v = 0; v < n_nodes; v++)
        for (guint32 k = links.first[base + v]; k < links.first[base + v + 1]; k++)
            ends[k - start] = (End){v, 0, links.items[k]};
    for (guint32 k = 0; k < n; k++)
        ends[k].key = self->rank[ends[k].value];
    const End *sorted = sort_by_key(ends, n, self->key_bits);
    g_autofree guint32 *next = g_memdup2(links.first + base, (n_nodes + 1) * sizeof *next);
    for (guint32 k = 0; k < n; k++)
        self->graph->ranked.items[next[sorted[k].node]++] = sorted[k].value;
}

static GsLists lists_new(guint32 n, guint32 n_items)
{
    return (GsLists){n, g_new0(guint32, (gsize)n + 1),
                     gs_large_array_new((gsize)n_items + 1, sizeof(guint32))};
}

static void build_lists(GsGraph *graph)
{
    guint32 n = graph->n_nodes;
    guint threads = graph->n_edges < EDGES_WORTH_A_THREAD ? 1 : 0, key_bits = g_bit_storage(n);
    guint block_bits = MAX(key_bits, BLOCK_COUNT_BITS + LEAST_BLOCK_BITS) - BLOCK_COUNT_BITS;
    guint32 n_blocks = (n >> block_bits) + 1, total = 0;
    g_autofree guint32 *next = g_new0(guint32, (gsize)SLICES * n_blocks);
    g_autofree guint32 *start = g_new0(guint32, n_blocks + 1);
    g_autofree guint32 *rank = g_new(guint32, (gsize)n + 1);
    Indexer self = {graph, key_bits, block_bits, n_blocks, next, start, rank};

    gs_parallel_for(SLICES, threads, count_slice, &self, NULL);
    for (guint32 block = 0; block < n_blocks; block++) {
        for (guint32 k = block; k < SLICES * n_blocks; k += n_blocks) {
            guint32 count = next[k];
            next[k] = total;
            total += count;
        }
        start[block + 1] = total;
    }
    graph->incident = lists_new(n, total);
    graph->links = lists_new(n, total);
    graph->ranked = lists_new(n, total);
    graph->by_importance = g_new(guint32, (gsize)n + 1);
    graph->incident.first[n] = total;

    gs_parallel_for(SLICES, threads, deal_slice, &self, NULL);
    gs_parallel_for(n_blocks, threads, sort_block, &self, NULL);
    close_gaps(&self);
    rank_nodes(&self);
    memcpy(graph->ranked.first, graph->links.first, ((gsize)n + 1) * sizeof(guint32));
    gs_parallel_for(n_blocks, threads, rank_block, &self, NULL);
}

void gs_graph_index(GsGraph *self)
{
    build_lists(self);

    const GsColumn *labels = gs_columns_find(self->node_columns, "label");
    const GsColumn *weights = gs_columns_find(self->edge_columns, "weight");
    self->labels = labels && labels->type == GS_TYPE_TEXT ? labels : NULL;
    self->weights = weights && gs_column_is_numeric(weights) ? weights : NULL;
}
