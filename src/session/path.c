#include "session/path.h"

#include "base/i18n.h"
#include "session/autosave.h"
#include "session/moves.h"

typedef struct {
    GsGraph *graph;
    GsFilter *filter;
    GsPathQuery query;
    gboolean show;
} Search;

static void search_free(gpointer data)
{
    Search *search = data;
    gs_graph_unref(search->graph);
    gs_filter_unref(search->filter);
    g_free(search);
}

static gpointer find(gpointer input, GsProgress *progress, GError **error)
{
    const Search *search = input;
    return gs_path_find(search->graph, search->filter, search->query, progress, error);
}

static void on_found(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    GsSession *self = owner;
    const Search *search = input;
    self->path = result;
    self->path_error = error ? g_strdup(error->message) : NULL;
    if (search->show && self->path && self->path->nodes->len)
        gs_session_show_path(self);
    gs_session_changed(self, GS_CHANGED_PATH);
}

static void on_abandoned(gpointer owner)
{
    gs_session_set_path(owner, GS_NO_PATH);
}

void gs_session_clear_path(GsSession *self)
{
    gs_job_cancel(&self->path_job);
    g_clear_pointer(&self->path, gs_path_free);
    g_clear_pointer(&self->path_error, g_free);
    g_clear_pointer(&self->path_filter, gs_filter_unref);
    self->path_query = GS_NO_PATH;
}

static void ask(GsSession *self, gboolean show)
{
    static const GsJobKind kind = {
        N_("Looking for a path"),    find, on_found, on_abandoned, search_free,
        (GDestroyNotify)gs_path_free};
    gs_session_clear_path(self);
    self->path_query = self->state->path;
    self->path_filter = gs_filter_ref(self->state->exploration->filter);
    if (gs_path_has_ends(self->path_query)) {
        Search search = {gs_graph_ref(self->document->graph), gs_filter_ref(self->path_filter),
                         self->path_query, show};
        gs_job_start(&self->path_job, &kind, self, g_memdup2(&search, sizeof search));
    }
    gs_session_changed(self, GS_CHANGED_PATH);
}

void gs_session_set_path(GsSession *self, GsPathQuery query)
{
    self->state->path = query;
    if (self->landed)
        self->landed->path = query;
    gs_autosave_touch(self->autosave);
    ask(self, TRUE);
}

void gs_session_update_path(GsSession *self)
{
    GsPathQuery wanted = self->state->path, known = self->path_query;
    if (wanted.from != known.from || wanted.to != known.to || wanted.by_weight != known.by_weight ||
        wanted.directed != known.directed || self->path_filter != self->state->exploration->filter)
        ask(self, FALSE);
}
