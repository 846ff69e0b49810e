#include "stitch/cover.h"

#include "base/heap.h"
#include "base/i18n.h"
#include "base/index-table.h"
#include "base/parallel.h"
#include "base/sets.h"
#include "stitch/cluster.h"

/* Of each node, in looking for the overlap. */
#define LINKS_FOLLOWED 16

/* Puts each node that has a value into the patches that it names, and into the core of whichever of
 * them has the smallest so far. Patches are numbered as they are first named. */
static void read_groups(GsCover *self, const GsColumn *column, GPtrArray *patches)
{
    g_autoptr(GHashTable) numbers = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GArray) core_size = gs_indices_new();
    for (guint32 v = 0; v < self->graph->n_nodes; v++) {
        char buffer[GS_NUMBER_SIZE];
        const char *value = gs_column_text(column, v, buffer);
        g_auto(GStrv) names = g_strsplit(value ? value : "", "|", -1);
        guint32 core = GS_NONE;
        for (char **name = names; *name; name++) {
            if (!*g_strstrip(*name))
                continue;
            guint32 patch = GPOINTER_TO_UINT(g_hash_table_lookup(numbers, *name)) - 1;
            if (patch == GS_NONE) {
                patch = patches->len;
                g_ptr_array_add(patches, gs_indices_new());
                gs_indices_add(core_size, 0);
                g_hash_table_insert(numbers, g_strdup(*name), GUINT_TO_POINTER(patch + 1));
            }
            gs_indices_add(patches->pdata[patch], v);
            if (core == GS_NONE ||
                gs_indices_get(core_size, patch) < gs_indices_get(core_size, core))
                core = patch;
        }
        self->core_of[v] = core;
        if (core != GS_NONE)
            g_array_index(core_size, guint32, core)++;
    }

    /* A group with an empty core lies wholly within others, and would never be shown. */
    g_autofree guint32 *number = g_new0(guint32, patches->len + 1);
    guint32 kept = 0;
    for (guint32 p = 0; p < patches->len; p++) {
        if (!gs_indices_get(core_size, p)) {
            g_array_unref(patches->pdata[p]);
            continue;
        }
        gs_indices_normalize(patches->pdata[p]);
        patches->pdata[kept] = patches->pdata[p];
        number[p] = kept++;
    }
    g_ptr_array_set_size(patches, (int)kept);
    for (guint32 v = 0; v < self->graph->n_nodes; v++)
        if (self->core_of[v] != GS_NONE)
            self->core_of[v] = number[self->core_of[v]];
}

/* Clusters the nodes that are in no core yet. */
static void cluster_rest(GsCover *self, guint32 limit, GPtrArray *patches, GsProgress *progress)
{
    const GsLists *links = &self->graph->links;
    g_autoptr(GArray) rest = gs_indices_new();
    for (guint32 v = 0; v < links->n; v++)
        if (!patches->len || self->core_of[v] == GS_NONE)
            gs_indices_add(rest, v);
    g_auto(GsLists) among = {0};
    if (rest->len < links->n) {
        among = gs_links_induce(links, gs_indices_span(rest));
        links = &among;
    }

    g_autofree guint32 *core = g_new0(guint32, rest->len + 1);
    guint32 offset = patches->len;
    for (guint32 count = gs_cluster(links, limit, core, progress); count; count--)
        g_ptr_array_add(patches, gs_indices_new());
    for (guint32 i = 0; i < rest->len; i++) {
        self->core_of[gs_indices_get(rest, i)] = offset + core[i];
        gs_indices_add(patches->pdata[offset + core[i]], gs_indices_get(rest, i));
    }
}

/* The nodes outside the patch that its nodes' most important links lead to. Keys are how many such
 * links each has, negated. */
static GArray *find_candidates(const GsGraph *graph, GsSpan patch)
{
    gsize most = patch.n;
    for (guint32 i = 0; i < patch.n; i++) {
        most += MIN(gs_graph_degree(graph, patch.at[i]), LINKS_FOLLOWED);
        __builtin_prefetch(gs_lists_get(&graph->ranked, patch.at[i]).at);
    }
    GsIndexTable seen = gs_index_table_new(MIN(most, graph->n_nodes));
    for (guint32 i = 0; i < patch.n; i++)
        *gs_index_table_find(&seen, patch.at[i]) = (GsSlot){patch.at[i] + 1, GS_NONE};

    GArray *candidates = g_array_set_size(g_array_new(FALSE, FALSE, sizeof(GsKeyed)), most);
    GsKeyed *found = &g_array_index(candidates, GsKeyed, 0);
    guint32 count = 0;
    for (guint32 i = 0; i < patch.n; i++) {
        GsSpan around = gs_lists_get(&graph->ranked, patch.at[i]);
        for (guint32 k = 0; k < MIN(around.n, LINKS_FOLLOWED); k++) {
            GsSlot *slot = gs_index_table_find(&seen, around.at[k]);
            if (!slot->key) {
                *slot = (GsSlot){around.at[k] + 1, count};
                found[count++] = (GsKeyed){0, around.at[k]};
            }
            if (slot->value != GS_NONE)
                found[slot->value].key -= 1;
        }
    }
    g_free(seen.slots);
    return g_array_set_size(candidates, count);
}

/* Adds up to `limit` neighbours: those with most links into the patch, then the most important.
 * Returns FALSE if there were so many that a further ring would be an arbitrary sample. */
static gboolean add_ring(const GsGraph *graph, GArray *patch, guint32 limit)
{
    g_autoptr(GArray) candidates = find_candidates(graph, gs_indices_span(patch));
    /* The heap keeps the best so far, with the worst of them on top. */
    g_auto(GsHeap) best = {0};
    for (guint k = 0; k < candidates->len; k++) {
        GsKeyed candidate = g_array_index(candidates, GsKeyed, k);
        double worst = best.items && best.n == limit ? best.items[0].key : -INFINITY;
        if (-candidate.key <= worst)
            continue;
        double merit = -candidate.key - 1.0 / gs_graph_degree(graph, candidate.index);
        if (merit <= worst)
            continue;
        gs_heap_push(&best, merit, candidate.index);
        if (best.n > limit)
            gs_heap_pop(&best, &candidate);
    }
    for (gsize k = 0; best.items && k < best.n; k++)
        gs_indices_add(patch, best.items[k].index);
    gs_indices_normalize(patch);
    return candidates->len <= 6 * limit;
}

typedef struct {
    GsCover *cover;
    GsAtlasOptions options;
} Job;

static void add_overlap(guint32 patch, gpointer data)
{
    const Job *job = data;
    GArray *nodes = job->cover->patches[patch];
    guint32 limit = MAX(job->options.patch_size, nodes->len);
    for (guint32 depth = 0; depth < job->options.overlap; depth++)
        if (!add_ring(job->cover->graph, nodes, limit))
            break;
}

/* The cap may have cut every tie between two parts of a component. One node mends each such cut. */
static void reconnect(GsCover *self)
{
    g_autofree guint32 *sets = gs_sets_new(self->n_patches);
    for (guint32 p = 0; p < self->n_patches; p++)
        for (guint32 k = 0; k < self->patches[p]->len; k++)
            gs_sets_join(sets, p, self->core_of[gs_indices_get(self->patches[p], k)]);

    const GsLists *links = &self->graph->links;
    g_autoptr(GArray) grown = gs_indices_new();
    for (guint32 v = 0; v < links->n; v++) {
        for (guint32 k = links->first[v]; k < links->first[v + 1]; k++) {
            guint32 w = links->items[k];
            if (self->core_of[v] == self->core_of[w] ||
                !gs_sets_join(sets, self->core_of[v], self->core_of[w]))
                continue;
            /* The busier end crosses over, so that a hub's own patch stays small. */
            gboolean busier = gs_lists_get(links, v).n > gs_lists_get(links, w).n;
            guint32 host = self->core_of[busier ? w : v];
            gs_indices_add(self->patches[host], busier ? v : w);
            gs_indices_add(grown, host);
        }
    }
    gs_indices_normalize(grown);
    for (guint32 k = 0; k < grown->len; k++)
        gs_indices_normalize(self->patches[gs_indices_get(grown, k)]);
}

GsCover *gs_cover_new(const GsGraph *graph, GsAtlasOptions options, guint threads,
                      GsProgress *progress, GError **error)
{
    const GsColumn *groups = NULL;
    if (options.patches_by) {
        groups = gs_columns_require(graph->node_columns, FALSE, options.patches_by, error);
        if (!groups)
            return NULL;
    }

    g_autoptr(GsCover) self = g_new0(GsCover, 1);
    self->graph = graph;
    self->core_of = g_new0(guint32, (gsize)graph->n_nodes + 1);
    GPtrArray *patches = g_ptr_array_new();
    gs_progress_stage(progress, _("Finding clusters"));
    if (groups)
        read_groups(self, groups, patches);
    cluster_rest(self, options.patch_size, patches, progress);
    self->n_patches = patches->len;
    self->patches = (GArray **)g_ptr_array_free(patches, FALSE);

    gs_progress_stage(progress, _("Overlapping the patches"));
    gs_parallel_for(self->n_patches, threads, add_overlap, &(Job){self, options}, progress);
    if (!gs_progress_check(progress, error))
        return NULL;
    reconnect(self);
    return g_steal_pointer(&self);
}

void gs_cover_free(GsCover *self)
{
    for (guint32 p = 0; p < self->n_patches; p++)
        g_array_unref(self->patches[p]);
    g_free(self->patches);
    g_free(self->core_of);
    g_free(self);
}

/* A node of `theirs` that is not in `ours` and is next to one of the `shared` places of `ours`. */
static guint32 next_to_shared(const GsGraph *graph, GsSpan ours, GsSpan theirs, GsSpan shared)
{
    g_autofree guint32 *near = g_new0(guint32, theirs.n + 1);
    for (guint32 s = 0; s < shared.n; s++) {
        GsSpan around = gs_lists_get(&graph->links, ours.at[shared.at[s]]);
        guint32 count = gs_span_intersect(theirs, around, near, NULL);
        for (guint32 k = 0; k < count; k++)
            if (!gs_span_has(ours, theirs.at[near[k]]))
                return theirs.at[near[k]];
    }
    return GS_NONE;
}

void gs_cover_share_three(GsCover *self, guint32 patch, guint32 parent)
{
    GsSpan theirs = gs_cover_patch(self, parent);
    while (gs_span_intersect(gs_cover_patch(self, patch), theirs, NULL, NULL) < 3) {
        GsSpan ours = gs_cover_patch(self, patch);
        guint32 places[3];
        GsSpan shared = {places, gs_span_intersect(ours, theirs, places, NULL)};
        guint32 node = next_to_shared(self->graph, ours, theirs, shared);
        if (node == GS_NONE)
            return;
        g_array_insert_val(self->patches[patch], gs_span_lower_bound(ours, node), node);
    }
}

GsLists gs_cover_members(const GsCover *self)
{
    GArray *items = gs_indices_new();
    guint32 *first = g_new0(guint32, (gsize)self->n_patches + 1);
    for (guint32 p = 0; p < self->n_patches; p++) {
        gs_indices_add_all(items, gs_cover_patch(self, p));
        first[p + 1] = items->len;
    }
    return (GsLists){self->n_patches, first, gs_indices_steal(items)};
}
