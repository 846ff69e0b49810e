/* An atlas in a workspace: its arrays, and its options as JSON. */
#include "base/i18n.h"
#include "base/sets.h"
#include "io/json-text.h"
#include "workspace/arrays.h"
#include "workspace/stored.h"
#include "workspace/view-json.h"

/* In hops, with room for a view to settle and still be stored. */
#define FARTHEST (GS_FARTHEST / GS_HOP / 2)

G_STATIC_ASSERT(sizeof(GsPoint) == 16);

static gboolean options_valid(GsAtlasOptions options, const GsGraph *graph)
{
    return options.patch_size >= GS_PATCH_SIZE_MIN && options.patch_size <= GS_PATCH_SIZE_MAX &&
           options.overlap <= GS_OVERLAP_MAX &&
           (!options.patches_by || gs_columns_find(graph->node_columns, options.patches_by));
}

/* Patches are sorted, no core is empty, and every node is a member of the patch of its core. */
static gboolean patches_valid(const GsAtlas *atlas)
{
    const GsLists *members = &atlas->members;
    guint32 n_nodes = atlas->graph->n_nodes, at_home = 0;
    for (guint32 p = 0; p < atlas->n_patches; p++)
        if (members->first[p] >= members->first[p + 1])
            return FALSE;
    for (guint32 p = 0; p < atlas->n_patches; p++) {
        GsSpan nodes = gs_lists_get(members, p);
        const GsPoint *at = gs_atlas_patch(atlas, p);
        guint32 before = at_home;
        for (guint32 k = 0; k < nodes.n; k++) {
            if (nodes.at[k] >= n_nodes || (k && nodes.at[k - 1] >= nodes.at[k]) ||
                !(fabs(at[k].x) <= FARTHEST && fabs(at[k].y) <= FARTHEST))
                return FALSE;
            at_home += atlas->core_of[nodes.at[k]] == p;
        }
        if (at_home == before)
            return FALSE;
    }
    return members->first[0] == 0 && at_home == n_nodes;
}

static gboolean tree_valid(const GsAtlas *atlas)
{
    g_autofree guint32 *sets = gs_sets_new(atlas->n_patches);
    for (guint32 p = 0; p < atlas->n_patches; p++) {
        guint32 parent = atlas->parent[p];
        if (parent != GS_NONE && (parent >= atlas->n_patches || !gs_sets_join(sets, p, parent)))
            return FALSE;
    }
    return TRUE;
}

static gboolean is_valid(const GsAtlas *atlas)
{
    return options_valid(atlas->options, atlas->graph) && patches_valid(atlas) && tree_valid(atlas);
}

guint64 gs_atlas_stored_size(const GsAtlas *atlas)
{
    return 4 * (guint64)atlas->graph->n_nodes + 8 * (guint64)atlas->n_patches +
           20 * (guint64)atlas->members.first[atlas->n_patches];
}

GBytes *gs_atlas_store(GsDb *db, gint64 id, const GsAtlas *atlas)
{
    if (!is_valid(atlas))
        gs_db_fail(db, GS_WORKSPACE_ERROR_INVALID, _("its atlas is not valid"));
    gsize n_members = atlas->members.first[atlas->n_patches];
    gs_array_store(db, id, "atlas/core", atlas->core_of, 4, atlas->graph->n_nodes);
    gs_array_store(db, id, "atlas/parent", atlas->parent, 4, atlas->n_patches);
    gs_array_store(db, id, "atlas/first", atlas->members.first, 4, (gsize)atlas->n_patches + 1);
    gs_array_store(db, id, "atlas/members", atlas->members.items, 4, n_members);
    gs_array_store(db, id, "atlas/posed", atlas->posed, 8, 2 * n_members);

    GString *out = g_string_new("{");
    gs_json_put_number(out, "patches", atlas->n_patches);
    gs_json_put_number(out, "patch_size", atlas->options.patch_size);
    gs_json_put_number(out, "overlap", atlas->options.overlap);
    gs_json_put_text(out, "method", gs_method_words[atlas->options.method]);
    gs_json_put_flag(out, "plain", atlas->options.plain);
    gs_json_put_text(out, "patches_by", atlas->options.patches_by);
    return gs_json_finish(out, "}");
}

static gboolean load_arrays(GsDb *db, gint64 id, GsAtlas *atlas)
{
    guint32 n = atlas->n_patches;
    atlas->core_of = gs_array_load(db, id, "atlas/core", 4, atlas->graph->n_nodes, NULL);
    atlas->parent = gs_array_load(db, id, "atlas/parent", 4, n, NULL);
    atlas->members.n = n;
    atlas->members.first = gs_array_load(db, id, "atlas/first", 4, (gsize)n + 1, NULL);
    if (!atlas->members.first)
        return FALSE;
    gsize n_members = atlas->members.first[n];
    atlas->members.items = gs_array_load(db, id, "atlas/members", 4, n_members, NULL);
    atlas->posed = gs_array_load(db, id, "atlas/posed", 8, 2 * n_members, NULL);
    return gs_db_ok(db);
}

GsAtlas *gs_atlas_load(GsDb *db, gint64 id, const GsJson *options, GsGraph *graph)
{
    gboolean ok = TRUE;
    g_autoptr(GsAtlas) atlas = gs_atlas_new(
        graph, (GsAtlasOptions){
                   gs_json_whole(gs_json_get(options, "patch_size"), 0, G_MAXUINT32, &ok),
                   gs_json_whole(gs_json_get(options, "overlap"), 0, G_MAXUINT32, &ok),
                   gs_json_choice(gs_json_get(options, "method"), gs_method_words, &ok),
                   gs_json_flag(gs_json_get(options, "plain"), &ok),
                   gs_json_optional_text(gs_json_get(options, "patches_by"), &ok),
               });
    atlas->n_patches = gs_json_whole(gs_json_get(options, "patches"), 0, graph->n_nodes, &ok);
    if (!ok || !load_arrays(db, id, atlas) || !is_valid(atlas)) {
        gs_db_damaged(db, _("its atlas is not valid"));
        return NULL;
    }
    atlas->options.patches_by = g_intern_string(atlas->options.patches_by);
    return g_steal_pointer(&atlas);
}
