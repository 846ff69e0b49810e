#include "compare/resolve.h"

#include "base/heap.h"
#include "base/random.h"

#include <math.h>

/* The most pairs that are scored for one key, or round one new pair. */
#define MOST_PAIRS 1024
/* How many rivals of a pair are looked at to tell whether it was a guess. */
#define MOST_RIVALS 32
#define HINT_BONUS 1e-6

typedef struct {
    const GsLists *links;
    const guint32 *keys;
    GsLists with_key;
    guint32 *around; /* per item of `links`: the neighbours' keys, sorted within each node */
    guint32 *partner;
} Side;

typedef struct {
    guint32 a, b;
} Pair;

typedef struct {
    Side a, b;
    const guint32 *hints;
    GArray *pairs;
    GsHeap heap; /* of places in `pairs`, best first */
} Resolver;

static Side side_open(GsKeyedNodes nodes, guint32 n_keys)
{
    const GsLists *links = nodes.links;
    Side side = {links, nodes.keys, gs_lists_group(nodes.keys, links->n, n_keys),
                 gs_nones_new(links->first[links->n]), gs_nones_new(links->n)};
    for (guint32 k = 0; k < links->first[links->n]; k++)
        side.around[k] = nodes.keys[links->items[k]];
    for (guint32 v = 0; v < links->n; v++)
        gs_sort_u32(side.around + links->first[v], gs_lists_get(links, v).n);
    return side;
}

static void side_close(Side *side)
{
    gs_lists_clear(&side->with_key);
    g_free(side->around);
    g_free(side->partner);
}

static double similarity(const Resolver *self, Pair pair)
{
    GsSpan here = gs_lists_get(self->a.links, pair.a), there = gs_lists_get(self->b.links, pair.b);
    if (!here.n || !there.n)
        return here.n == there.n;
    const guint32 *x = self->a.around + self->a.links->first[pair.a];
    const guint32 *y = self->b.around + self->b.links->first[pair.b];
    double alike = 0, paired = 0, total = here.n + there.n;
    for (guint32 i = 0, j = 0; i < here.n && j < there.n;) {
        guint32 least = MIN(x[i], y[j]);
        alike += x[i] == y[j];
        i += x[i] == least;
        j += y[j] == least;
    }
    for (guint32 i = 0; i < here.n; i++)
        paired += gs_span_has(there, self->a.partner[here.at[i]]);
    return alike / (total - alike) + paired / (total - paired);
}

static gboolean is_open(const Resolver *self, Pair pair)
{
    return self->a.partner[pair.a] == GS_NONE && self->b.partner[pair.b] == GS_NONE;
}

static void join(Resolver *self, Pair pair)
{
    self->a.partner[pair.a] = pair.b;
    self->b.partner[pair.b] = pair.a;
}

static void propose(Resolver *self, Pair pair)
{
    guint32 key = self->a.keys[pair.a];
    if (key == GS_NONE || key != self->b.keys[pair.b] || !is_open(self, pair))
        return;
    double score = similarity(self, pair) + HINT_BONUS * (self->hints[pair.a] == pair.b);
    gs_heap_push(&self->heap, -score, self->pairs->len);
    g_array_append_val(self->pairs, pair);
}

/* The nodes by a hash of their neighbours' keys, in its upper half. */
static guint64 *sort_by_surroundings(const Side *side, GsSpan nodes)
{
    guint64 *sorted = g_new(guint64, (gsize)nodes.n + 1);
    for (guint32 i = 0; i < nodes.n; i++) {
        guint32 v = nodes.at[i];
        GsRandom mixer = {0};
        for (guint32 k = side->links->first[v]; k < side->links->first[v + 1]; k++)
            mixer.state = gs_random_next(&mixer) ^ side->around[k];
        sorted[i] = gs_random_next(&mixer) << 32 | v;
    }
    gs_sort_u64(sorted, nodes.n);
    return sorted;
}

static void propose_among(Resolver *self, GsSpan here, GsSpan there)
{
    if ((guint64)here.n * there.n <= MOST_PAIRS) {
        for (guint32 i = 0; i < here.n; i++)
            for (guint32 j = 0; j < there.n; j++)
                propose(self, (Pair){here.at[i], there.at[j]});
        return;
    }
    g_autofree guint64 *x = sort_by_surroundings(&self->a, here);
    g_autofree guint64 *y = sort_by_surroundings(&self->b, there);
    for (guint32 i = 0, j = 0; i < here.n && j < there.n;) {
        guint64 left = x[i] >> 32, right = y[j] >> 32;
        if (left == right)
            propose(self, (Pair){(guint32)x[i], (guint32)y[j]});
        i += left <= right;
        j += right <= left;
    }
}

static void propose_around(Resolver *self, Pair pair)
{
    propose_among(self, gs_lists_get(self->a.links, pair.a), gs_lists_get(self->b.links, pair.b));
}

static void pair_leftovers(Resolver *self, GsSpan here, GsSpan there)
{
    for (guint32 i = 0, j = 0; i < here.n && j < there.n;) {
        Pair pair = {here.at[i], there.at[j]};
        if (is_open(self, pair))
            join(self, pair);
        i += self->a.partner[pair.a] != GS_NONE;
        j += self->b.partner[pair.b] != GS_NONE;
    }
}

static guint32 count_guesses(const Resolver *self, GsSpan here, GsSpan there)
{
    guint32 count = 0;
    for (guint32 i = 0; i < here.n && here.n + there.n > 2; i++) {
        Pair pair = {here.at[i], self->a.partner[here.at[i]]};
        if (pair.b == GS_NONE)
            continue;
        double score = similarity(self, pair), rival = 0;
        for (guint32 k = 0; k < MIN(there.n, MOST_RIVALS); k++)
            if (there.at[k] != pair.b)
                rival = fmax(rival, similarity(self, (Pair){pair.a, there.at[k]}));
        for (guint32 k = 0; k < MIN(here.n, MOST_RIVALS); k++)
            if (k != i)
                rival = fmax(rival, similarity(self, (Pair){here.at[k], pair.b}));
        count += rival >= score;
    }
    return count;
}

static void begin(Resolver *self, guint32 n_keys)
{
    for (guint32 key = 0; key < n_keys; key++) {
        GsSpan here = gs_lists_get(&self->a.with_key, key);
        GsSpan there = gs_lists_get(&self->b.with_key, key);
        if (here.n == 1 && there.n == 1)
            join(self, (Pair){here.at[0], there.at[0]});
    }
    for (guint32 v = 0; v < self->a.links->n; v++) {
        if (self->a.partner[v] != GS_NONE)
            propose_around(self, (Pair){v, self->a.partner[v]});
        else if (self->hints[v] != GS_NONE)
            propose(self, (Pair){v, self->hints[v]});
    }
    for (guint32 key = 0; key < n_keys; key++)
        propose_among(self, gs_lists_get(&self->a.with_key, key),
                      gs_lists_get(&self->b.with_key, key));
}

guint32 *gs_resolve(GsKeyedNodes a, GsKeyedNodes b, guint32 n_keys, const guint32 *hints,
                    guint32 *guesses, GsProgress *progress)
{
    g_autoptr(GArray) pairs = g_array_new(FALSE, FALSE, sizeof(Pair));
    Resolver self = {side_open(a, n_keys), side_open(b, n_keys), hints, pairs, {0}};
    begin(&self, n_keys);
    for (GsKeyed best; gs_heap_pop(&self.heap, &best) && !gs_progress_cancelled(progress);) {
        Pair pair = g_array_index(pairs, Pair, best.index);
        if (is_open(&self, pair)) {
            join(&self, pair);
            propose_around(&self, pair);
        }
    }
    for (guint32 key = 0; key < n_keys && !gs_progress_cancelled(progress); key++) {
        GsSpan here = gs_lists_get(&self.a.with_key, key);
        GsSpan there = gs_lists_get(&self.b.with_key, key);
        pair_leftovers(&self, here, there);
        *guesses += count_guesses(&self, here, there);
    }
    guint32 *partners = g_steal_pointer(&self.a.partner);
    side_close(&self.a);
    side_close(&self.b);
    gs_heap_clear(&self.heap);
    return partners;
}
