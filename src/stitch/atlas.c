#include "stitch/atlas.h"

#include "base/i18n.h"
#include "base/parallel.h"
#include "layout/circle.h"
#include "layout/force.h"
#include "layout/stress.h"
#include "stitch/cover.h"
#include "stitch/patch-tree.h"
#include "stitch/poses.h"

const char *const gs_method_words[GS_N_PATCH_METHODS + 1] = {"stress", "force", "circle", NULL};

gboolean gs_patch_method_parse(const char *name, GsPatchMethod *method)
{
    int place = gs_name_index(gs_method_words, name);
    *method = place < 0 ? GS_N_PATCH_METHODS : (GsPatchMethod)place;
    return place >= 0;
}

GsAtlas *gs_atlas_new(GsGraph *graph, GsAtlasOptions options)
{
    GsAtlas *self = g_atomic_rc_box_new0(GsAtlas);
    self->graph = gs_graph_ref(graph);
    self->options = options;
    return self;
}

GsAtlas *gs_atlas_ref(GsAtlas *self)
{
    return g_atomic_rc_box_acquire(self);
}

static void clear(gpointer data)
{
    GsAtlas *self = data;
    gs_graph_unref(self->graph);
    g_free(self->core_of);
    gs_lists_clear(&self->members);
    g_free(self->posed);
    g_free(self->parent);
}

void gs_atlas_unref(GsAtlas *self)
{
    g_atomic_rc_box_release_full(self, clear);
}

gboolean gs_atlas_options_equal(GsAtlasOptions a, GsAtlasOptions b)
{
    return a.patch_size == b.patch_size && a.overlap == b.overlap && a.method == b.method &&
           !a.plain == !b.plain && g_strcmp0(a.patches_by, b.patches_by) == 0;
}

GsPoint gs_atlas_home(const GsAtlas *self, guint32 node)
{
    guint32 patch = self->core_of[node];
    return gs_atlas_patch(self, patch)[gs_span_find(gs_lists_get(&self->members, patch), node)];
}

void gs_atlas_lay_out_patch(const GsAtlas *self, guint32 patch, GsPatchMethod method, GsPoint *at,
                            GsProgress *progress)
{
    g_auto(GsLists) links =
        gs_links_induce(&self->graph->links, gs_lists_get(&self->members, patch));
    if (method == GS_PATCH_FORCE)
        gs_layout_force(&links, at, progress);
    else if (method == GS_PATCH_CIRCLE)
        gs_layout_circle(&links, at, progress);
    else
        gs_layout_stress(&links, NULL, at, progress);
}

typedef struct {
    GsAtlas *atlas;
    GsProgress *progress;
} Job;

static void lay_out(guint32 patch, gpointer data)
{
    const Job *job = data;
    gs_atlas_lay_out_patch(job->atlas, patch, job->atlas->options.method,
                           gs_atlas_patch(job->atlas, patch), job->progress);
}

GsAtlas *gs_atlas_build(GsGraph *graph, GsAtlasOptions options, guint threads, GsProgress *progress,
                        GError **error)
{
    g_autoptr(GsAtlas) self = gs_atlas_new(graph, options);
    g_autoptr(GsCover) cover = gs_cover_new(graph, options, threads, progress, error);
    if (!cover)
        return NULL;

    gs_progress_stage(progress, _("Linking the patches"));
    g_autoptr(GsPatchTree) tree = gs_patch_tree_new(cover, options.overlap > 0);
    self->n_patches = cover->n_patches;
    self->members = gs_cover_members(cover);
    self->core_of = g_steal_pointer(&cover->core_of);
    self->parent = g_steal_pointer(&tree->parent);
    g_clear_pointer(&cover, gs_cover_free);

    gs_progress_stage(progress, _("Laying out the patches"));
    self->posed = g_new0(GsPoint, (gsize)self->members.first[self->n_patches] + 1);
    gs_parallel_for(self->n_patches, threads, lay_out, &(Job){self, progress}, progress);
    if (!gs_progress_check(progress, error))
        return NULL;

    gs_progress_stage(progress, _("Fitting the patches together"));
    gs_pose_patches(self, tree, progress);
    return gs_progress_check(progress, error) ? g_steal_pointer(&self) : NULL;
}
