#include "stitch/cluster.h"

#include "base/memory.h"
#include "base/sets.h"

#include <math.h>

#define PASSES 4

/* A graph whose nodes are clusters. The first level borrows its links and has no weights. */
typedef struct {
    GsLists links;
    guint32 *weight; /* per item of `links`: how many edges it stands for */
    guint32 *size;   /* per node: how many nodes it stands for */
    guint32 *volume; /* per node: the sum of their degrees */
} Level;

typedef struct {
    guint32 limit;      /* on a cluster's size */
    guint32 mover_size; /* larger nodes stay where they are */
    double resolution;  /* 1 / (2 × edges) for modularity; 0 counts only links */
} Rule;

/* All that a move asks of a cluster lies together, and costs one miss of the cache. */
typedef struct {
    guint32 links; /* from the node in hand */
    guint32 size, volume;
} Cluster;

/* The clusters, and which of them the node in hand has links to. */
typedef struct {
    Cluster *clusters;
    guint32 *used;
    guint32 n_used;
} Tally;

static void level_clear(Level *level)
{
    if (level->weight)
        gs_lists_clear(&level->links);
    g_free(level->weight);
    g_free(level->size);
    g_free(level->volume);
}

static void tally_links(Tally *tally, const Level *level, guint32 v, const guint32 *cluster)
{
    enum {
        AHEAD = 16
    };
    const guint32 *items = level->links.items, *weight = level->weight;
    guint32 n_used = tally->n_used, last = level->links.first[level->links.n] - 1;
    for (guint32 k = level->links.first[v], end = level->links.first[v + 1]; k < end; k++) {
        __builtin_prefetch(&cluster[items[MIN(k + 2 * AHEAD, last)]]);
        __builtin_prefetch(&tally->clusters[cluster[items[MIN(k + AHEAD, last)]]]);
        guint32 c = tally->used[n_used] = cluster[items[k]];
        n_used += !tally->clusters[c].links;
        tally->clusters[c].links += weight ? weight[k] : 1;
    }
    tally->n_used = n_used;
}

static void tally_reset(Tally *tally)
{
    while (tally->n_used)
        tally->clusters[tally->used[--tally->n_used]].links = 0;
}

/* Returns the cluster that `v` has moved to, or stayed in. */
static guint32 move_node(const Level *level, Rule rule, guint32 v, const guint32 *cluster,
                         Tally *tally)
{
    Cluster *clusters = tally->clusters;
    guint32 best = cluster[v], size = level->size[v];
    clusters[best].size -= size;
    clusters[best].volume -= level->volume[v];
    tally_links(tally, level, v, cluster);
    double cost = rule.resolution * level->volume[v];
    double best_gain = clusters[best].links - cost * clusters[best].volume;
    for (guint32 k = 0; k < tally->n_used; k++) {
        Cluster other = clusters[tally->used[k]];
        /* Whether a cluster is full cannot be predicted, so it is not left to a branch. */
        static const double penalty[] = {0, INFINITY};
        double gain = other.links - cost * other.volume - penalty[other.size + size > rule.limit];
        if (gain > best_gain) {
            best_gain = gain;
            best = tally->used[k];
        }
    }
    tally_reset(tally);
    clusters[best].size += size;
    clusters[best].volume += level->volume[v];
    return best;
}

static void move_nodes(const Level *level, Rule rule, guint32 *cluster, Tally *tally,
                       GsProgress *progress)
{
    guint32 n = level->links.n, moves = n;
    for (guint32 v = 0; v < n; v++)
        tally->clusters[v] = (Cluster){0, level->size[v], level->volume[v]};
    for (int pass = 0; pass < PASSES && moves > n / 10; pass++) {
        moves = 0;
        for (guint32 v = 0; v < n; v++) {
            if (v % 4096 == 0 && gs_progress_cancelled(progress))
                return;
            if (level->size[v] > rule.mover_size || level->size[v] == rule.limit)
                continue;
            guint32 before = cluster[v];
            cluster[v] = move_node(level, rule, v, cluster, tally);
            moves += cluster[v] != before;
        }
    }
}

/* Renumbers labels below `n` from 0, in order of first use. Returns their count. */
static guint32 renumber(guint32 *label, guint32 n)
{
    g_autofree guint32 *number = g_new0(guint32, (gsize)n + 1);
    guint32 count = 0;
    for (guint32 v = 0; v < n; v++) {
        if (!number[label[v]])
            number[label[v]] = ++count;
        label[v] = number[label[v]] - 1;
    }
    return count;
}

/* Moves can leave a cluster in pieces. Gives each piece its own number, and returns their count. */
static guint32 split_pieces(const GsLists *links, guint32 *cluster)
{
    g_autofree guint32 *sets = gs_sets_new(links->n);
    for (guint32 v = 0; v < links->n; v++)
        for (guint32 k = links->first[v]; k < links->first[v + 1]; k++)
            if (links->items[k] < v && cluster[links->items[k]] == cluster[v])
                gs_sets_join(sets, v, links->items[k]);
    for (guint32 v = 0; v < links->n; v++)
        cluster[v] = gs_sets_find(sets, v);
    return renumber(cluster, links->n);
}

static Level contract(const Level *level, const guint32 *cluster, guint32 count, Tally *tally)
{
    g_auto(GsLists) members = gs_lists_group(cluster, level->links.n, count);
    gsize room = (gsize)count + 1, most = (gsize)level->links.first[level->links.n] + 1;
    Level next = {{count, g_new0(guint32, room), gs_large_array_new(most, sizeof(guint32))},
                  gs_large_array_new(most, sizeof(guint32)),
                  g_new0(guint32, room),
                  g_new0(guint32, room)};
    guint32 end = 0;
    for (guint32 c = 0; c < count; c++) {
        for (guint32 k = members.first[c]; k < members.first[c + 1]; k++) {
            next.size[c] += level->size[members.items[k]];
            next.volume[c] += level->volume[members.items[k]];
            tally_links(tally, level, members.items[k], cluster);
        }
        for (guint32 k = 0; k < tally->n_used; k++) {
            if (tally->used[k] != c) {
                next.links.items[end] = tally->used[k];
                next.weight[end++] = tally->clusters[tally->used[k]].links;
            }
        }
        tally_reset(tally);
        next.links.first[c + 1] = end;
    }
    return next;
}

/* Replaces `level` by coarser ones for as long as the rule still merges much. */
static void coarsen(Level *level, Rule rule, guint32 *core_of, guint32 n, GsProgress *progress)
{
    g_autofree Cluster *clusters = gs_large_array_new((gsize)level->links.n + 1, sizeof(Cluster));
    g_autofree guint32 *used = g_new0(guint32, (gsize)level->links.n + 1);
    Tally tally = {clusters, used, 0};
    for (gboolean worthwhile = TRUE; worthwhile && !gs_progress_cancelled(progress);) {
        guint32 before = level->links.n;
        g_autofree guint32 *cluster = gs_sets_new(before);
        move_nodes(level, rule, cluster, &tally, progress);
        guint32 count = split_pieces(&level->links, cluster);
        for (guint32 v = 0; v < n; v++)
            core_of[v] = cluster[core_of[v]];
        Level next = contract(level, cluster, count, &tally);
        level_clear(level);
        *level = next;
        worthwhile = before - count > before / 10;
    }
}

/* A hub has more leaves than its own core can take. Small clusters that hang on the same node are
 * bundled; that node then joins their patch as overlap, and connects them. */
static void bundle_leftovers(const GsLists *links, const Level *level, Rule rule, guint32 *core_of)
{
    guint32 count = level->links.n;
    g_autofree guint32 *hub = gs_nones_new(count);
    for (guint32 v = 0; v < links->n; v++) {
        guint32 c = core_of[v];
        if (level->size[c] > rule.mover_size)
            continue;
        for (guint32 k = links->first[v]; k < links->first[v + 1]; k++) {
            guint32 w = links->items[k];
            if (core_of[w] != c &&
                (hub[c] == GS_NONE || gs_lists_get(links, w).n > gs_lists_get(links, hub[c]).n))
                hub[c] = w;
        }
    }

    g_auto(GsLists) hanging = gs_lists_group(hub, count, links->n);
    g_autofree guint32 *bundle = gs_sets_new(count);
    for (guint32 w = 0; w < links->n; w++) {
        guint32 open = GS_NONE, size = 0;
        for (guint32 k = hanging.first[w]; k < hanging.first[w + 1]; k++) {
            guint32 c = hanging.items[k];
            if (open == GS_NONE || size + level->size[c] > rule.limit) {
                open = c;
                size = 0;
            }
            bundle[c] = open;
            size += level->size[c];
        }
    }
    for (guint32 v = 0; v < links->n; v++)
        core_of[v] = bundle[core_of[v]];
}

static void unite_small_components(const GsLists *links, guint32 limit, guint32 *core_of)
{
    g_auto(GsLists) components = gs_links_components(links);
    for (guint32 c = 0; c < components.n; c++) {
        GsSpan nodes = gs_lists_get(&components, c);
        for (guint32 k = 1; nodes.n <= limit && k < nodes.n; k++)
            core_of[nodes.at[k]] = core_of[nodes.at[0]];
    }
}

guint32 gs_cluster(const GsLists *links, guint32 limit, guint32 *core_of, GsProgress *progress)
{
    guint32 n = links->n;
    Level level = {*links, NULL, g_new0(guint32, (gsize)n + 1), g_new0(guint32, (gsize)n + 1)};
    for (guint32 v = 0; v < n; v++) {
        core_of[v] = v;
        level.size[v] = 1;
        level.volume[v] = gs_lists_get(links, v).n;
    }

    /* The first rule leaves some room for the small clusters that the second one places. */
    Rule by_modularity = {limit - limit / 6, limit, 1.0 / MAX(links->first[n], 1)};
    Rule absorbing = {limit, limit / 4 + 1, 0};
    coarsen(&level, by_modularity, core_of, n, progress);
    gs_progress_set(progress, 0.7);
    coarsen(&level, absorbing, core_of, n, progress);
    bundle_leftovers(links, &level, absorbing, core_of);
    level_clear(&level);
    unite_small_components(links, limit, core_of);
    return renumber(core_of, n);
}
