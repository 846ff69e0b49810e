#include "session/export.h"

#include "base/i18n.h"
#include "compare/diff-export.h"
#include "io/write.h"
#include "request/export.h"
#include "session/private.h"
#include "session/selection.h"

/* Of the graph if there is one, or else of the differences, or else of the snapshot's picture. */
typedef struct {
    GsGraph *graph;
    GsDiff *diff;
    GsSnapshot *snapshot;
    char *path;
    GPtrArray *notes;
} Export;

static void export_free(gpointer data)
{
    Export *export = data;
    g_clear_pointer(&export->graph, gs_graph_unref);
    g_clear_pointer(&export->diff, gs_diff_unref);
    gs_snapshot_free(export->snapshot);
    g_free(export->path);
    g_ptr_array_unref(export->notes);
    g_free(export);
}

static gboolean write_picture(const Export *export, GsProgress *progress, GError **error)
{
    g_autoptr(GsPicture) picture = gs_snapshot_picture(export->snapshot, progress, error);
    return picture && gs_picture_export(picture, export->snapshot->emphasis, export->path,
                                        export->notes, progress, error);
}

static gpointer write_export(gpointer input, GsProgress *progress, GError **error)
{
    Export *export = input;
    const GsAttributes *attributes = export->snapshot->basis.attributes;
    GsWriteJob job = {.graph = export->graph,
                      .notes = export->notes,
                      .progress = progress,
                      .attributes = attributes->graph == export->graph ? attributes : NULL};
    g_autoptr(GPtrArray) diffs = g_ptr_array_new();
    g_ptr_array_add(diffs, export->diff);
    gboolean done = export->graph  ? gs_write_graph(&job, export->path, error)
                    : export->diff ? gs_diff_save(diffs, &export->snapshot->request->comparison,
                                                  export->path, error)
                                   : write_picture(export, progress, error);
    return done ? export : NULL;
}

static void on_written(gpointer self, gpointer input, gpointer result, const GError *error)
{
    const Export *export = input;
    g_autofree char *name = g_filename_display_basename(export->path);
    g_autofree char *text = g_strdup_printf(_("Exported to %s"), name);
    if (error)
        gs_session_fail(self, _("Nothing Was Exported"), error->message);
    else if (export->notes->len)
        g_signal_emit_by_name(self, "report", text, export->notes);
    else
        gs_session_say(self, GS_OFFER_NOTHING, "%s", text);
}

static void start(GsSession *self, Export export, const char *path)
{
    static const GsJobKind kind = {N_("Exporting"), write_export, on_written, NULL,
                                   export_free,     NULL};
    if (!export.snapshot)
        export.snapshot =
            gs_snapshot_new(self->document, self->request, GS_PICTURE_VIEW, NULL, GS_NO_EMPHASIS);
    export.path = g_strdup(path);
    export.notes = g_ptr_array_new_with_free_func(g_free);
    gs_job_start(&self->export_job, &kind, self, g_memdup2(&export, sizeof export));
    gs_session_changed(self, 0);
}

GsSnapshot *gs_session_snapshot(const GsSession *self, const GsStage *stage)
{
    if (!self->shown || (stage && !self->joint.picture))
        return NULL;
    GsEmphasis emphasis = GS_NO_EMPHASIS;
    emphasis.nodes = gs_session_selected_nodes(self);
    emphasis.edges = gs_session_selected_edges(self);
    if (!stage)
        return gs_snapshot_new(self->document, self->shown, GS_PICTURE_VIEW, self->picture,
                               emphasis);
    GsSnapshot *snapshot = gs_snapshot_new(self->document, self->shown, GS_PICTURE_COMPARISON,
                                           self->joint.picture, emphasis);
    snapshot->request->page = (GsPage){.size = stage->figure->size};
    snapshot->request->stage_camera = stage->camera;
    return snapshot;
}

void gs_session_export_picture(GsSession *self, const GsStage *stage, const char *path)
{
    GsSnapshot *snapshot = gs_session_snapshot(self, stage);
    if (snapshot)
        start(self, (Export){.snapshot = snapshot}, path);
    else
        gs_session_fail(self, _("Nothing Was Exported"), _("The picture is not ready yet."));
}

void gs_session_export_differences(GsSession *self, const char *path)
{
    if (self->differences.diff)
        start(self, (Export){.diff = gs_diff_ref(self->differences.diff)}, path);
    else
        gs_session_fail(self, _("Nothing Was Exported"), _("The table is not ready yet."));
}

void gs_session_export_graph(GsSession *self, guint32 member, const char *path)
{
    const GsComparison *comparison = gs_session_comparison(self);
    if (member == GS_NONE && self->document)
        start(self, (Export){.graph = gs_graph_ref(self->document->graph)}, path);
    else if (comparison && member < comparison->n)
        start(self, (Export){.graph = gs_graph_ref(comparison->members[member].graph)}, path);
}
