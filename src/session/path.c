#include "session/path.h"

#include "base/i18n.h"
#include "session/moves.h"
#include "session/private.h"

static gpointer find(gpointer input, GsProgress *progress, GError **error)
{
    const GsRequest *request = input;
    return gs_path_find(request->exploration->graph, request->exploration->filter, request->path,
                        progress, error);
}

static void on_found(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    GsSession *self = owner;
    self->path.found = result;
    self->path.error = error ? g_strdup(error->message) : NULL;
    if (self->path.show_found && self->path.found && self->path.found->nodes->len)
        gs_session_show_nodes(self, gs_indices_span(self->path.found->nodes), GS_AIM_PATH);
    gs_session_changed(self, GS_CHANGED_PATH);
}

static void on_abandoned(gpointer owner)
{
    gs_session_set_path(owner, GS_NO_PATH);
}

void gs_path_forget(GsSession *self)
{
    gs_job_cancel(&self->path_job);
    g_clear_pointer(&self->path.found, gs_path_free);
    g_clear_pointer(&self->path.error, g_free);
    g_clear_pointer(&self->path.filter, gs_filter_unref);
    self->path.query = GS_NO_PATH;
    self->path.show_next = FALSE;
}

static void ask(GsSession *self, gboolean show)
{
    static const GsJobKind kind = {
        N_("Looking for a path"),    find, on_found, on_abandoned, (GDestroyNotify)gs_request_free,
        (GDestroyNotify)gs_path_free};
    gs_path_forget(self);
    self->path.query = self->request->path;
    self->path.filter = gs_filter_ref(self->request->exploration->filter);
    self->path.show_found = show;
    if (gs_path_has_ends(self->path.query))
        gs_job_start(&self->path_job, &kind, self, gs_request_copy(self->request));
    gs_session_changed(self, GS_CHANGED_PATH);
}

void gs_session_set_path(GsSession *self, GsPathQuery query)
{
    self->request->path = query;
    if (self->shown)
        self->shown->path = query;
    gs_session_touch(self);
    ask(self, TRUE);
}

void gs_path_update(GsSession *self)
{
    GsPathQuery wanted = self->request->path, known = self->path.query;
    if (wanted.from != known.from || wanted.to != known.to || wanted.by_weight != known.by_weight ||
        wanted.directed != known.directed ||
        self->path.filter != self->request->exploration->filter)
        ask(self, self->path.show_next);
    self->path.show_next = FALSE;
}

GsPathQuery gs_session_path_query(const GsSession *self)
{
    return self->path.query;
}

const GsPath *gs_session_path(const GsSession *self)
{
    return self->path.found;
}

const char *gs_session_path_error(const GsSession *self)
{
    return self->path.error;
}
