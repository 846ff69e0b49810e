#include "session/snapshot.h"

GsSnapshot *gs_snapshot_new(const GsDocument *document, const GsRequest *request,
                            GsPictureKind kind, GsPicture *last, GsEmphasis emphasis)
{
    GsComparison *comparison = document->source->comparison;
    GsSnapshot self = {{gs_attributes_ref(document->attributes), gs_atlas_ref(document->atlas),
                        gs_adjustments_copy(document->adjustments),
                        .comparison = comparison ? gs_comparison_ref(comparison) : NULL},
                       gs_request_copy(request),
                       kind,
                       last ? gs_picture_ref(last) : NULL,
                       emphasis,
                       NULL};
    self.lists = gs_emphasis_detach(&self.emphasis);
    return g_memdup2(&self, sizeof self);
}

void gs_snapshot_free(gpointer data)
{
    GsSnapshot *self = data;
    gs_attributes_unref(self->basis.attributes);
    gs_atlas_unref(self->basis.atlas);
    gs_adjustments_free(self->basis.adjustments);
    g_clear_pointer(&self->basis.comparison, gs_comparison_unref);
    gs_request_free(self->request);
    g_clear_pointer(&self->last, gs_picture_unref);
    g_ptr_array_unref(self->lists);
    g_free(self);
}

gpointer gs_snapshot_picture(gpointer data, GsProgress *progress, GError **error)
{
    const GsSnapshot *self = data;
    GsPicture *picture =
        gs_picture_new(&self->basis, self->request, self->kind, self->last, progress);
    if (!picture)
        gs_progress_check(progress, error);
    return picture;
}
