#include "session/revision.h"

#include "base/i18n.h"
#include "session/autosave.h"
#include "session/lifecycle.h"
#include "session/private.h"
#include "stitch/build.h"
#include "stitch/patch-column.h"
#include "workspace/carry.h"

/* All of a document that belongs to one union. Edits are undone in order, so the earlier ones find
 * their own graph back in place. */
typedef struct {
    GsAtlas *atlas;
    GsAttributes *attributes;
    GsSource *source;
    GsRequest *state;
    GsAdjustments *adjustments;
    GPtrArray *bookmarks;
} Version;

static void version_free(gpointer data)
{
    Version *version = data;
    gs_atlas_unref(version->atlas);
    gs_attributes_unref(version->attributes);
    gs_source_unref(version->source);
    gs_request_free(version->state);
    gs_adjustments_free(version->adjustments);
    g_ptr_array_unref(version->bookmarks);
    g_free(version);
}

static void swap_version(gpointer owner, gpointer data)
{
    GsSession *self = owner;
    GsDocument *document = self->document;
    Version next = *(Version *)data;
    gs_session_leave_graph(self);
    *(Version *)data = (Version){document->atlas, document->attributes,  document->source,
                                 self->request,   document->adjustments, document->bookmarks};
    g_autoptr(GsGraph) old = document->graph;
    g_autoptr(GArray) visited = document->visited;
    document->graph = gs_graph_ref(next.atlas->graph);
    document->visited = gs_carry_nodes(gs_indices_span(visited), old, document->graph);
    document->atlas = next.atlas;
    document->attributes = next.attributes;
    document->source = next.source;
    document->adjustments = next.adjustments;
    document->bookmarks = next.bookmarks;
    self->request = next.state;
    gs_autosave_store_graph(self);
    gs_session_enter_graph(self, 0);
}

GsRevision *gs_revision_new(const GsSession *session)
{
    GsSource *source = session->document->source;
    GsRevision self = {
        .roster = gs_roster_new(source),
        .match = source->match,
        .removed = GS_NONE,
        .member = GS_NONE,
        .nodes = gs_indices_new(),
        .before = gs_source_ref(source),
        .options = session->document->atlas->options,
    };
    return g_memdup2(&self, sizeof self);
}

static void revision_free(gpointer data)
{
    GsRevision *self = data;
    if (self->data)
        self->free_data(self->data);
    g_array_unref(self->roster);
    g_array_unref(self->nodes);
    gs_source_unref(self->before);
    g_clear_pointer(&self->after, gs_source_unref);
    g_clear_pointer(&self->attributes, gs_attributes_unref);
    g_free(self);
}

static gpointer revise(gpointer input, GsProgress *progress, GError **error)
{
    GsRevision *self = input;
    if (self->prepare && !self->prepare(self, progress, error))
        return NULL;
    self->after = gs_roster_unite(self->roster, self->match, self->before, progress, error);
    if (!self->after)
        return NULL;
    GsGraph *graph = self->after->comparison->graph;
    if (self->options.patches_by && !gs_columns_find(graph->node_columns, self->options.patches_by))
        self->options.patches_by = NULL;
    GsAtlas *atlas = gs_atlas_build(graph, self->options, 0, progress, error);
    self->attributes = atlas ? gs_atlas_attributes(atlas) : NULL;
    return atlas;
}

static GsRequest *carry_state(const GsRevision *self, const GsRequest *old)
{
    const GsComparison *comparison = self->after->comparison;
    GsRequest *state = gs_carry_request(old, self->attributes, NULL, NULL);
    GsCompareSettings *settings = &state->comparison;
    *settings = old->comparison;
    if (self->removed != GS_NONE)
        gs_compare_remove(settings, self->removed);
    while (settings->n < comparison->n)
        gs_compare_append(settings);
    memset((void *)settings->names, 0, sizeof settings->names); /* the members have theirs */
    settings->match = self->match;

    /* Another match gives other ids, and a small union is best seen whole. */
    g_autoptr(GArray) carried = gs_exploration_view(state->exploration);
    if (!carried->len || self->match != self->before->match)
        gs_exploration_start(state->exploration, GS_NONE);
    else if (comparison->n > self->before->comparison->n)
        gs_exploration_focus(state->exploration, state->exploration->focus == GS_NONE
                                                     ? gs_indices_get(carried, 0)
                                                     : state->exploration->focus);
    for (guint i = 0; i < self->nodes->len; i++) {
        guint32 node = comparison->members[self->member].union_node[gs_indices_get(self->nodes, i)];
        if (!gs_span_has(gs_indices_span(carried), node))
            gs_exploration_show(state->exploration, (GsSpan){&node, 1});
    }
    g_autoptr(GArray) view = gs_exploration_view(state->exploration);
    if (!state->drawing || !gs_span_equal(gs_indices_span(view), gs_drawing_nodes(state->drawing)))
        state->camera.zoom = 0;
    return state;
}

static void adopt(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    GsSession *session = owner;
    const GsRevision *self = input;
    const GsDocument *document = session->document;
    if (!result) {
        gs_session_fail(session, _("The Comparison Was Not Changed"), error->message);
        gs_session_changed(session, GS_CHANGED_COMPARISON | GS_CHANGED_SAVING);
        return;
    }
    GsGraph *graph = self->after->comparison->graph;
    Version version = {result,
                       gs_attributes_ref(self->attributes),
                       gs_source_ref(self->after),
                       carry_state(self, session->request),
                       gs_carry_adjustments(document->adjustments, document->graph, graph, NULL),
                       gs_bookmarks_new()};
    for (guint i = 0; i < document->bookmarks->len; i++)
        g_ptr_array_add(version.bookmarks,
                        gs_bookmark_carry(document->bookmarks->pdata[i], self->attributes));
    gs_session_edit(session, swap_version, g_memdup2(&version, sizeof version), version_free);
    if (self->then)
        self->then(session, self->argument);
    gs_session_changed(session, GS_CHANGED_SAVING);
}

static void on_abandoned(gpointer session)
{
    gs_session_changed(session, GS_CHANGED_COMPARISON | GS_CHANGED_SAVING);
}

void gs_revision_start(GsRevision *self, GsSession *session)
{
    static const GsJobKind kind = {N_("Comparing"), revise,        adopt,
                                   on_abandoned,    revision_free, (GDestroyNotify)gs_atlas_unref};
    if (session->revision_job.progress) {
        gs_session_say(session, GS_OFFER_NOTHING, _("Wait until the last change has been made"));
        revision_free(self);
    } else {
        gs_job_start(&session->revision_job, &kind, session, self);
    }
    gs_session_changed(session, GS_CHANGED_COMPARISON);
}
