#include "session/session.h"

#include "base/i18n.h"
#include "compare/view/key.h"
#include "render/legend.h"
#include "session/autosave.h"
#include "session/path.h"

G_DEFINE_FINAL_TYPE(GsSession, gs_session, G_TYPE_OBJECT)

static guint changed_signal, hover_signal, done_signal, message_signal, failure_signal;

typedef struct {
    GsAtlas *atlas;
    GsSource *source;
    GsAdjustments *adjustments;
    GsRequest *state; /* gets its drawing */
    GsLook *look;     /* NULL if the last one no longer serves */
    GsMove move;
    GsScene *scene;
    GArray *legend;
} Step;

static void step_free(gpointer data)
{
    Step *step = data;
    gs_atlas_unref(step->atlas);
    gs_source_unref(step->source);
    gs_adjustments_free(step->adjustments);
    g_clear_pointer(&step->state, gs_request_free);
    g_clear_pointer(&step->look, gs_look_unref);
    g_clear_pointer(&step->scene, gs_scene_unref);
    g_clear_pointer(&step->legend, g_array_unref);
    g_free(step);
}

static gpointer make_picture(gpointer input, GsProgress *progress, GError **error)
{
    Step *step = input;
    GsRequest *state = step->state;
    GsDrawing *drawing = gs_request_draw(state, step->atlas, step->adjustments, progress);
    if (!drawing)
        return NULL;
    g_clear_pointer(&state->drawing, gs_drawing_unref);
    state->drawing = drawing;
    if (!step->look)
        step->look = step->source->comparison
                         ? gs_union_look(step->source->comparison, step->atlas, state->style)
                         : gs_look_new(step->atlas->graph, step->atlas, state->style);
    step->scene = gs_scene_new(drawing, step->look, state->exploration);
    step->legend = gs_legend_new(step->look, gs_drawing_nodes(drawing));
    return step;
}

static void forget_picture(GsSession *self)
{
    g_clear_pointer(&self->landed, gs_request_free);
    g_clear_pointer(&self->look, gs_look_unref);
    g_clear_pointer(&self->legend, g_array_unref);
    g_clear_pointer(&self->scene, gs_scene_unref);
}

static void land(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    GsSession *self = owner;
    Step *step = input;
    forget_picture(self);
    self->landed = g_steal_pointer(&step->state);
    self->landed->comparison = self->state->comparison;
    self->landed->path = self->state->path;
    self->look = g_steal_pointer(&step->look);
    self->legend = g_steal_pointer(&step->legend);
    self->scene = g_steal_pointer(&step->scene);
    self->move = step->move;
    g_clear_pointer(&self->state->drawing, gs_drawing_unref);
    self->state->drawing = gs_drawing_ref(self->landed->drawing);

    /* What is out of view cannot stay selected, or the next Hide would act on it unseen. */
    GArray *selected = self->selected_nodes;
    guint before = selected->len;
    for (guint i = before; i--;)
        if (!gs_span_has(gs_session_view(self), gs_indices_get(selected, i)))
            g_array_remove_index(selected, i);
    gs_session_changed(self,
                       GS_CHANGED_SCENE | (selected->len < before ? GS_CHANGED_SELECTION : 0));
    gs_autosave_touch(self->autosave);
}

static void stay(gpointer owner)
{
    GsSession *self = owner;
    if (self->landed) {
        gs_request_free(self->state);
        self->state = gs_request_copy(self->landed);
    } else {
        gs_exploration_start(self->state->exploration, GS_NONE);
    }
    gs_session_step(self, GS_MOVE(self->landed ? GS_AIM_STILL : GS_AIM_FIT, GS_NONE));
}

void gs_session_step(GsSession *self, GsMove move)
{
    static const GsJobKind kind = {N_("Laying out"), make_picture, land, stay, step_free, NULL};
    GsLook *look = self->look;
    gboolean serves = look && look->atlas == self->document->atlas &&
                      gs_style_equal(look->style, self->state->style);
    Step *step = g_new0(Step, 1);
    step->atlas = gs_atlas_ref(self->document->atlas);
    step->source = gs_source_ref(self->document->source);
    step->adjustments = gs_adjustments_copy(self->document->adjustments);
    step->state = gs_request_copy(self->state);
    step->look = serves ? gs_look_ref(look) : NULL;
    step->move = move;
    gs_job_start(&self->step_job, &kind, self, step);
    gs_session_update_path(self);
    gs_session_changed(self, GS_CHANGED_STATE);
}

void gs_session_leave_graph(GsSession *self)
{
    gs_job_cancel(&self->revision_job);
    gs_job_cancel(&self->step_job);
    gs_job_cancel(&self->atlas_job);
    gs_job_cancel(&self->bookmark_job);
    gs_history_clear(&self->trail);
    forget_picture(self);
    g_array_set_size(self->selected_nodes, 0);
    g_array_set_size(self->selected_edges, 0);
    g_array_set_size(self->hits, 0);
    gs_session_clear_path(self);
    self->cursor = GS_NONE;
    self->panning = FALSE;
}

void gs_session_enter_graph(GsSession *self, GsChanges more)
{
    gs_session_changed(self, (~GS_CHANGED_SCENE & (GS_CHANGED_OPENED - 1)) | more);
    if (self->document)
        gs_session_step(self, (GsMove){GS_AIM_CAMERA, GS_NONE, .camera = self->state->camera});
}

static void close_document(GsSession *self)
{
    gs_session_leave_graph(self);
    g_clear_pointer(&self->autosave, gs_autosave_free);
    gs_history_clear(&self->edits);
    self->edited = GS_NONE;
    g_clear_pointer(&self->state, gs_request_free);
    gs_discard(g_steal_pointer(&self->document), (GDestroyNotify)gs_document_free);
}

void gs_session_set_document(GsSession *self, GsDocument *document)
{
    close_document(self);
    self->document = document;
    if (document) {
        self->state = g_steal_pointer(&document->view);
        self->autosave = gs_autosave_new(self);
    }
    gs_session_enter_graph(self, GS_CHANGED_OPENED);
}

GsSpan gs_session_view(const GsSession *self)
{
    return self->landed ? gs_drawing_nodes(self->landed->drawing) : (GsSpan){NULL, 0};
}

gboolean gs_session_is_arranged(const GsSession *self)
{
    return self->state && self->state->arrangement.method != GS_ARRANGE_NONE;
}

guint32 gs_session_current(const GsSession *self)
{
    return self->selected_nodes->len == 1 ? gs_indices_get(self->selected_nodes, 0) : GS_NONE;
}

/* `values` may lie in the array itself. */
static void replace(GArray **array, GsSpan values)
{
    GArray *copy = gs_indices_copy(values);
    g_array_unref(*array);
    *array = copy;
}

/* On something selected, unless it is there already. */
static void place_cursor(GsSession *self)
{
    GsSpan nodes = gs_indices_span(self->selected_nodes),
           edges = gs_indices_span(self->selected_edges);
    const GsGraph *graph = self->document->graph;
    if (nodes.n && !gs_span_has(nodes, self->cursor))
        self->cursor = nodes.at[0];
    else if (!nodes.n && edges.n && graph->target[edges.at[0]] != self->cursor)
        self->cursor = graph->source[edges.at[0]];
}

void gs_session_select(GsSession *self, GsSpan nodes, GsSpan edges)
{
    replace(&self->selected_nodes, nodes);
    replace(&self->selected_edges, edges);
    gs_indices_normalize(self->selected_nodes);
    gs_indices_normalize(self->selected_edges);
    guint32 node = gs_session_current(self);
    place_cursor(self);
    GArray *visited = self->document->visited;
    if (node != GS_NONE && !gs_span_has(gs_indices_span(visited), node)) {
        g_array_insert_val(visited, gs_span_lower_bound(gs_indices_span(visited), node), node);
        gs_autosave_touch(self->autosave);
    }
    gs_session_changed(self, GS_CHANGED_SELECTION);
}

static GArray *toggled(GsSpan set, guint32 item)
{
    GArray *result = gs_indices_copy(set);
    if (gs_span_has(set, item))
        gs_indices_subtract(result, (GsSpan){&item, 1});
    else if (item != GS_NONE)
        gs_indices_add(result, item);
    return result;
}

void gs_session_select_one(GsSession *self, guint32 node, guint32 edge, gboolean extend)
{
    g_autoptr(GArray) nodes =
        toggled(extend ? gs_indices_span(self->selected_nodes) : GS_NO_SPAN, node);
    g_autoptr(GArray) edges =
        toggled(extend ? gs_indices_span(self->selected_edges) : GS_NO_SPAN, edge);
    gs_session_select(self, gs_indices_span(nodes), gs_indices_span(edges));
}

void gs_session_set_hits(GsSession *self, GsSpan hits)
{
    replace(&self->hits, hits);
    gs_session_changed(self, GS_CHANGED_HITS);
}

void gs_session_hover(GsSession *self, guint32 node, guint32 edge)
{
    g_signal_emit(self, hover_signal, 0, node, edge);
}

void gs_session_set_camera(GsSession *self, GsCamera camera)
{
    if (!self->landed)
        return;
    self->state->camera = self->landed->camera = camera;
    gs_autosave_touch(self->autosave);
}

GsScene *gs_session_take_scene(GsSession *self)
{
    return g_steal_pointer(&self->scene);
}

void gs_session_changed(GsSession *self, GsChanges changes)
{
    g_signal_emit(self, changed_signal, 0, changes);
}

void gs_session_did(GsSession *self, GsHintTopic topic)
{
    g_signal_emit(self, done_signal, 0, topic);
}

void gs_session_say(GsSession *self, GsOffer offer, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_autofree char *text = g_strdup_vprintf(format, args);
    va_end(args);
    g_signal_emit(self, message_signal, 0, text, offer);
}

void gs_session_fail(GsSession *self, const char *heading, const char *cause)
{
    g_signal_emit(self, failure_signal, 0, heading, cause);
}

GsSession *gs_session_new(void)
{
    return g_object_new(GS_TYPE_SESSION, NULL);
}

static void gs_session_finalize(GObject *object)
{
    GsSession *self = GS_SESSION(object);
    close_document(self);
    g_array_unref(self->selected_nodes);
    g_array_unref(self->selected_edges);
    g_array_unref(self->hits);
    G_OBJECT_CLASS(gs_session_parent_class)->finalize(object);
}

static void gs_session_class_init(GsSessionClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = gs_session_finalize;
    changed_signal = g_signal_new("changed", GS_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
    hover_signal = g_signal_new("hover", GS_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 2, G_TYPE_UINT, G_TYPE_UINT);
    done_signal = g_signal_new("done", GS_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 1, G_TYPE_UINT);
    message_signal = g_signal_new("message", GS_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 2, G_TYPE_STRING, G_TYPE_UINT);
    failure_signal = g_signal_new("failure", GS_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 2, G_TYPE_STRING, G_TYPE_STRING);
}

static void gs_session_init(GsSession *self)
{
    self->cursor = GS_NONE;
    self->selected_nodes = gs_indices_new();
    self->selected_edges = gs_indices_new();
    self->hits = gs_indices_new();
    self->path_query = GS_NO_PATH;
}
