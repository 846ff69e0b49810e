#include "session/search.h"

#include "session/private.h"

typedef struct {
    GsSearch *index;
    char *text;
} Query;

static void query_free(gpointer data)
{
    Query *query = data;
    gs_search_unref(query->index);
    g_free(query->text);
    g_free(query);
}

static gpointer find(gpointer input, GsProgress *progress, GError **error)
{
    const Query *query = input;
    return gs_search_find(query->index, query->text, GS_MOST_HITS);
}

static void on_found(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    GsSession *self = owner;
    g_clear_pointer(&self->search.hits, g_array_unref);
    self->search.hits = result;
    gs_session_changed(self, GS_CHANGED_HITS);
}

static void ask(GsSession *self)
{
    static const GsJobKind kind = {NULL, find,       on_found,
                                   NULL, query_free, (GDestroyNotify)g_array_unref};
    if (!self->search.text || !self->search.index)
        return;
    Query query = {gs_search_ref(self->search.index), g_strdup(self->search.text)};
    gs_job_start(&self->search_job, &kind, self, g_memdup2(&query, sizeof query));
}

void gs_session_search(GsSession *self, const char *text)
{
    gs_job_cancel(&self->search_job);
    g_free(self->search.text);
    self->search.text = *text ? g_strdup(text) : NULL;
    ask(self);
    if (!*text)
        on_found(self, NULL, NULL, NULL);
}

GsSpan gs_session_hits(const GsSession *self)
{
    return self->search.hits ? gs_indices_span(self->search.hits) : GS_NO_SPAN;
}

gboolean gs_session_can_search(const GsSession *self)
{
    return self->search.index != NULL;
}

gboolean gs_session_is_searching(const GsSession *self)
{
    return self->search.text && (self->search_job.progress || self->index_job.progress);
}

static gpointer make_index(gpointer attributes, GsProgress *progress, GError **error)
{
    return gs_search_new(attributes, progress);
}

static void adopt_index(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    GsSession *self = owner;
    gs_discard(self->search.index, (GDestroyNotify)gs_search_unref);
    self->search.index = result;
    ask(self);
}

void gs_search_update(GsSession *self)
{
    static const GsJobKind kind = {NULL,
                                   make_index,
                                   adopt_index,
                                   NULL,
                                   (GDestroyNotify)gs_attributes_unref,
                                   (GDestroyNotify)gs_search_unref};
    gs_job_start_chore(&self->index_job, &kind, self,
                       gs_attributes_ref(self->document->attributes));
}

void gs_search_forget(GsSession *self)
{
    gs_job_cancel(&self->index_job);
    gs_job_cancel(&self->search_job);
    gs_discard(g_steal_pointer(&self->search.index), (GDestroyNotify)gs_search_unref);
    g_clear_pointer(&self->search.text, g_free);
    g_clear_pointer(&self->search.hits, g_array_unref);
}
