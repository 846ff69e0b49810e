#include "stitch/build.h"

#include "base/i18n.h"
#include "base/parallel.h"
#include "stitch/poses.h"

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
