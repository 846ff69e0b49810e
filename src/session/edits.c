#include "session/edits.h"

#include "base/i18n.h"
#include "session/autosave.h"
#include "session/private.h"
#include "stitch/build.h"
#include "stitch/patch-column.h"

static void stitch_again(GsSession *self, GsAim aim)
{
    self->generation++;
    g_clear_pointer(&self->request->drawing, gs_drawing_unref);
    gs_session_step(self, GS_MOVE(aim, GS_NONE));
}

static void swap_style(gpointer owner, gpointer data)
{
    GsSession *self = owner;
    GsStyle style = *(GsStyle *)data;
    *(GsStyle *)data = self->request->style;
    /* Boxes are as wide as their labels. */
    if (self->request->arrangement.method == GS_ARRANGE_LAYERED &&
        !gs_channel_equal(style.label, self->request->style.label))
        g_clear_pointer(&self->request->drawing, gs_drawing_unref);
    self->request->style = style;
    gs_session_step(self, GS_MOVE(GS_AIM_ANCHOR, GS_NONE));
}

void gs_session_set_style(GsSession *self, GsStyle style)
{
    if (!gs_style_equal(style, self->request->style))
        gs_session_edit(self, swap_style, g_memdup2(&style, sizeof style), g_free);
}

static void swap_adjustments(gpointer owner, gpointer data)
{
    GsSession *self = owner;
    GsAdjustments other = *(GsAdjustments *)data;
    *(GsAdjustments *)data = *self->document->adjustments;
    *self->document->adjustments = other;
    stitch_again(self, GS_AIM_STILL);
}

static void adjust(GsSession *self, GsAdjustments *changed)
{
    gs_session_edit(self, swap_adjustments, changed, (GDestroyNotify)gs_adjustments_free);
}

void gs_session_pin(GsSession *self, GsSpan nodes, const GsPoint *at)
{
    GsAdjustments *changed = gs_adjustments_copy(self->document->adjustments);
    for (guint32 i = 0; i < nodes.n; i++)
        gs_adjustments_pin(changed, nodes.at[i], at[i]);
    adjust(self, changed);
}

void gs_session_pin_moved(GsSession *self, GsSpan nodes, GsPoint by)
{
    const GsDrawing *drawing = self->shown->drawing;
    g_autofree guint32 *places = g_new0(guint32, nodes.n);
    if (gs_span_intersect(gs_drawing_nodes(drawing), nodes, places, NULL) < nodes.n)
        return;
    g_autofree GsPoint *at = gs_gather(drawing->at, (GsSpan){places, nodes.n});
    for (guint32 k = 0; k < nodes.n; k++)
        at[k] = gs_add(at[k], by);
    gs_session_pin(self, nodes, at);
}

void gs_session_unpin(GsSession *self, GsSpan nodes)
{
    GsAdjustments *changed = gs_adjustments_copy(self->document->adjustments);
    for (guint32 i = 0; i < nodes.n; i++)
        gs_adjustments_unpin(changed, nodes.at[i]);
    adjust(self, changed);
}

void gs_session_relayout(GsSession *self, guint32 node, GsPatchMethod method)
{
    GsAdjustments *changed = gs_adjustments_copy(self->document->adjustments);
    if (method == GS_N_PATCH_METHODS)
        gs_adjustments_restore_patch(changed, self->document->atlas, node);
    else
        gs_adjustments_relayout(changed, self->document->atlas, node, method);
    adjust(self, changed);
}

typedef struct {
    GsAtlas *atlas;
    GsAtlasOptions options; /* of the one to build */
} AtlasChange;

static void atlas_change_free(gpointer data)
{
    gs_atlas_unref(((AtlasChange *)data)->atlas);
    g_free(data);
}

static void swap_atlas(gpointer owner, gpointer data)
{
    GsSession *self = owner;
    AtlasChange *change = data;
    GsAtlas *atlas = change->atlas;
    change->atlas = self->document->atlas;
    self->document->atlas = atlas;
    gs_autosave_store_graph(self);
    gs_session_changed(self, GS_CHANGED_ATLAS);
    gs_session_add_attribute(self, FALSE, gs_patch_column(atlas));
    stitch_again(self, GS_AIM_FIT);
}

static gpointer build_atlas(gpointer input, GsProgress *progress, GError **error)
{
    const AtlasChange *change = input;
    return gs_atlas_build(change->atlas->graph, change->options, 0, progress, error);
}

static void adopt_atlas(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    if (result)
        gs_session_edit(owner, swap_atlas,
                        g_memdup2(&(AtlasChange){.atlas = result}, sizeof(AtlasChange)),
                        atlas_change_free);
    else
        gs_session_fail(owner, _("The Patches Were Not Changed"), error->message);
}

void gs_session_set_atlas_options(GsSession *self, GsAtlasOptions options)
{
    static const GsJobKind kind = {
        N_("Making new patches"),      build_atlas, adopt_atlas, NULL, atlas_change_free,
        (GDestroyNotify)gs_atlas_unref};
    gs_job_cancel(&self->atlas_job);
    if (gs_atlas_options_equal(options, self->document->atlas->options))
        return;
    AtlasChange change = {gs_atlas_ref(self->document->atlas), options};
    gs_job_start(&self->atlas_job, &kind, self, g_memdup2(&change, sizeof change));
    gs_session_changed(self, GS_CHANGED_REQUEST);
}
