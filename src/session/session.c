#include "session/session.h"

#include "base/i18n.h"
#include "session/private.h"

const GsDocument *gs_session_document(const GsSession *self)
{
    return self->document;
}

const GsRequest *gs_session_request(const GsSession *self)
{
    return self->request;
}

GsGraph *gs_session_graph(const GsSession *self)
{
    return self->document->graph;
}

GsFilter *gs_session_filter(const GsSession *self)
{
    return self->request ? self->request->exploration->filter : NULL;
}

GsComparison *gs_session_comparison(const GsSession *self)
{
    return self->document ? self->document->source->comparison : NULL;
}

const GsPicture *gs_session_picture(const GsSession *self)
{
    return self->picture;
}

const GsRequest *gs_session_shown(const GsSession *self)
{
    return self->shown;
}

GsMove gs_session_move(const GsSession *self)
{
    return self->move;
}

GsSpan gs_session_view(const GsSession *self)
{
    return self->shown ? gs_drawing_nodes(self->shown->drawing) : GS_NO_SPAN;
}

gboolean gs_session_is_arranged(const GsSession *self)
{
    return self->request && self->request->arrangement.method != GS_ARRANGE_NONE;
}

gboolean gs_session_is_panning(const GsSession *self)
{
    return self->panning;
}

GSList *gs_session_list_jobs(GsSession *self)
{
    GsJob *jobs[] = {&self->step_job,     &self->atlas_job, &self->path_job,
                     &self->revision_job, &self->joint_job, &self->diff_job,
                     &self->save_job,     &self->copy_job,  &self->export_job};
    GSList *list = NULL;
    for (gsize i = G_N_ELEMENTS(jobs); i--;)
        list = g_slist_prepend(list, jobs[i]);
    return list;
}

void gs_session_forget_picture(GsSession *self)
{
    g_clear_pointer(&self->picture, gs_picture_unref);
    g_clear_pointer(&self->shown, gs_request_free);
}

static void land(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    GsSession *self = owner;
    gs_session_forget_picture(self);
    self->picture = result;
    self->shown = gs_request_copy(self->picture->request);
    self->shown->comparison = self->request->comparison;
    self->shown->path = self->request->path;
    self->move = self->next_move;
    g_clear_pointer(&self->request->drawing, gs_drawing_unref);
    self->request->drawing = gs_drawing_ref(self->shown->drawing);

    /* What is out of view cannot stay selected, or the next Hide would act on it unseen. */
    GArray *nodes = self->selected_nodes, *edges = self->selected_edges;
    guint before = nodes->len + edges->len;
    for (guint i = nodes->len; i--;)
        if (!gs_span_has(gs_session_view(self), gs_indices_get(nodes, i)))
            g_array_remove_index(nodes, i);
    for (guint i = edges->len; i--;)
        if (!gs_filter_admits_edge(gs_session_filter(self), gs_indices_get(edges, i)))
            g_array_remove_index(edges, i);
    gs_session_changed(self, GS_CHANGED_SCENE |
                                 (nodes->len + edges->len < before ? GS_CHANGED_SELECTION : 0));
    gs_session_touch(self);
}

static void stay(gpointer owner)
{
    GsSession *self = owner;
    if (self->shown) {
        gs_request_free(self->request);
        self->request = gs_request_copy(self->shown);
    } else {
        gs_exploration_start(self->request->exploration, GS_NONE);
    }
    gs_session_step(self, GS_MOVE(self->shown ? GS_AIM_STILL : GS_AIM_FIT, GS_NONE));
}

void gs_session_step(GsSession *self, GsMove move)
{
    static const GsJobKind kind = {N_("Laying out"),
                                   gs_snapshot_picture,
                                   land,
                                   stay,
                                   gs_snapshot_free,
                                   (GDestroyNotify)gs_picture_unref};
    gs_request_renew(self->request, self->document->attributes);
    self->next_move = move;
    gs_job_start(&self->step_job, &kind, self,
                 gs_snapshot_new(self->document, self->request, GS_PICTURE_VIEW, self->picture,
                                 GS_NO_EMPHASIS));
    gs_session_changed(self, GS_CHANGED_REQUEST);
}

void gs_session_add_attribute(GsSession *self, gboolean of_edges, GsColumn *column)
{
    g_autoptr(GsAttributes) old = self->document->attributes;
    self->document->attributes = gs_attributes_with(old, of_edges, column);
    /* An arrangement may go by the column that this one replaces. */
    if (gs_session_is_arranged(self) && gs_columns_find(old->computed[!!of_edges], column->name)) {
        self->generation++;
        g_clear_pointer(&self->request->drawing, gs_drawing_unref);
    }
    gs_session_changed(self, GS_CHANGED_ATTRIBUTES);
    gs_session_step(self,
                    self->step_job.progress ? self->next_move : GS_MOVE(GS_AIM_ANCHOR, GS_NONE));
}

void gs_session_edit(GsSession *self, GsSwap swap, gpointer data, GDestroyNotify free_data)
{
    gs_history_push(&self->edits, swap, data, free_data);
    swap(self, data);
}

void gs_session_hover(GsSession *self, guint32 node, guint32 edge)
{
    g_signal_emit_by_name(self, "hover", node, edge);
}

void gs_session_set_camera(GsSession *self, GsCamera camera)
{
    if (!self->shown)
        return;
    self->request->camera = self->shown->camera = camera;
    gs_session_touch(self);
}

void gs_session_changed(GsSession *self, GsChanges changes)
{
    g_signal_emit_by_name(self, "changed", changes);
}

void gs_session_touch(GsSession *self)
{
    g_signal_emit_by_name(self, "touched");
}

void gs_session_did(GsSession *self, GsHintTopic topic)
{
    g_signal_emit_by_name(self, "done", topic);
}

void gs_session_say(GsSession *self, GsOffer offer, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_autofree char *text = g_strdup_vprintf(format, args);
    va_end(args);
    g_signal_emit_by_name(self, "message", text, offer);
}

void gs_session_fail(GsSession *self, const char *heading, const char *cause)
{
    g_signal_emit_by_name(self, "failure", heading, cause);
}
