#include "session/moves.h"

#include "base/i18n.h"
#include "session/private.h"
#include "session/selection.h"

/* Of 25 neighbours each. */
#define PAGES_SINGLED_OUT 3
/* A node takes the focus only when it is this many pixels nearer the centre than the one that has
 * it. */
#define FOCUS_MARGIN 10.0

typedef struct {
    GsRequest *state;
    guint generation;
    gboolean with_style;
} Memory;

static void memory_free(gpointer data)
{
    gs_request_free(((Memory *)data)->state);
    g_free(data);
}

/* The path to have on returning to a view. One end alone stays chosen, since the other may be
 * sought by way of bookmarks. */
static GsPathQuery path_on_return(GsPathQuery now, GsPathQuery then)
{
    if ((now.from == GS_NONE) != (now.to == GS_NONE))
        return now;
    return gs_path_has_ends(then) ? then : GS_NO_PATH;
}

static void swap_view(gpointer owner, gpointer data)
{
    GsSession *self = owner;
    Memory *memory = data;
    GsRequest *state = memory->state;
    if (!memory->with_style) {
        state->style = self->request->style;
        state->comparison = self->request->comparison;
    }
    state->path =
        memory->with_style ? path_on_return(self->request->path, state->path) : self->request->path;
    if (memory->generation != self->generation)
        g_clear_pointer(&state->drawing, gs_drawing_unref);
    memory->state = self->request;
    memory->generation = self->generation;
    self->request = state;
    gs_session_step(self, (GsMove){GS_AIM_CAMERA, GS_NONE, .camera = state->camera});
}

static void remember(GsSession *self, GsHistory *history, gboolean with_style)
{
    Memory memory = {gs_request_copy(self->request), self->generation, with_style};
    gs_history_push(history, swap_view, g_memdup2(&memory, sizeof memory), memory_free);
    self->panning = FALSE;
}

static GsExploration *begin_edit(GsSession *self)
{
    remember(self, &self->edits, FALSE);
    remember(self, &self->trail, FALSE);
    return self->request->exploration;
}

static GsMove growing_from(GsSpan nodes)
{
    return (GsMove){GS_AIM_ANCHOR, nodes.at[0], .grows = TRUE};
}

/* While the whole graph is arranged, a change of the view would not be seen. */
static gboolean shows_everything(GsSession *self)
{
    gboolean whole =
        gs_session_is_arranged(self) && self->request->arrangement.scope == GS_SCOPE_GRAPH;
    if (whole)
        gs_session_say(
            self, GS_OFFER_NOTHING,
            _("The whole graph is shown. To explore, choose Visible Nodes under Arrange"));
    return whole;
}

/* Makes `taken` the exploration if that shows more, and otherwise says so. */
static void commit_expansion(GsSession *self, GsExploration *taken, guint32 added, GsSpan nodes)
{
    g_autoptr(GsExploration) changed = taken;
    if (shows_everything(self))
        return;
    if (!added) {
        gs_session_say(self, GS_OFFER_NOTHING, _("There are no more neighbours to show"));
        return;
    }
    gs_exploration_free(begin_edit(self));
    self->request->exploration = g_steal_pointer(&changed);
    gs_session_step(self, growing_from(nodes));
    gs_session_did(self, GS_HINT_EXPAND);
}

void gs_session_expand(GsSession *self, GsSpan nodes, GsDirection direction, guint hops)
{
    GsExploration *changed = gs_exploration_copy(self->request->exploration);
    commit_expansion(self, changed, gs_exploration_expand_all(changed, nodes, direction, hops),
                     nodes);
}

void gs_session_expand_more(GsSession *self, guint32 node)
{
    GsExploration *changed = gs_exploration_copy(self->request->exploration);
    commit_expansion(self, changed, gs_exploration_expand_more(changed, node), (GsSpan){&node, 1});
}

void gs_session_collapse(GsSession *self, GsSpan nodes)
{
    if (shows_everything(self))
        return;
    GsExploration *exploration = begin_edit(self);
    for (guint32 i = 0; i < nodes.n; i++)
        gs_exploration_collapse(exploration, nodes.at[i]);
    gs_session_step(self, growing_from(nodes));
}

void gs_session_toggle(GsSession *self, guint32 node)
{
    if (gs_exploration_expansion(self->request->exploration, node))
        gs_session_collapse(self, (GsSpan){&node, 1});
    else
        gs_session_expand_more(self, node);
}

void gs_session_hide(GsSession *self, GsSpan nodes)
{
    if (shows_everything(self))
        return;
    gs_exploration_hide(begin_edit(self), nodes);
    gs_session_step(self, GS_MOVE(GS_AIM_ANCHOR, GS_NONE));
}

void gs_session_start(GsSession *self, guint32 node)
{
    gs_exploration_start(begin_edit(self), node);
    if (self->request->arrangement.scope != GS_SCOPE_VIEW) {
        gs_request_arrange(self->request, NULL, NULL, NULL);
        self->request->page = (GsPage){0};
    }
    gs_session_step(self, GS_MOVE(GS_AIM_FIT, GS_NONE));
}

static gboolean check_admitted(GsSession *self, guint32 node)
{
    gboolean admitted = gs_filter_admits_node(self->request->exploration->filter, node);
    if (!admitted)
        gs_session_say(self, GS_OFFER_NOTHING, _("A filter keeps “%s” out of view"),
                       gs_graph_label(self->document->graph, node));
    return admitted;
}

void gs_session_reveal(GsSession *self, guint32 node)
{
    if (!check_admitted(self, node))
        return;
    GsMove move = {GS_AIM_ANCHOR, gs_session_current(self), .grows = TRUE, .reveal = TRUE};
    if (!gs_span_has(gs_session_view(self), node))
        gs_exploration_show(begin_edit(self), (GsSpan){&node, 1});
    gs_session_select(self, (GsSpan){&node, 1}, GS_NO_SPAN);
    gs_session_step(self, move);
}

void gs_session_travel(GsSession *self, guint32 node)
{
    if (!check_admitted(self, node))
        return;
    remember(self, &self->trail, FALSE);
    if (self->follow || !gs_span_has(gs_session_view(self), node))
        gs_exploration_focus(self->request->exploration, node);
    gs_session_select(self, (GsSpan){&node, 1}, GS_NO_SPAN);
    gs_session_step(self, GS_MOVE(GS_AIM_CENTRE, node));
}

void gs_session_single_out(GsSession *self, guint32 node)
{
    if (!check_admitted(self, node))
        return;
    GsExploration *exploration = begin_edit(self);
    gs_exploration_clear(exploration);
    gs_exploration_show(exploration, (GsSpan){&node, 1});
    for (int page = 0; page < PAGES_SINGLED_OUT; page++)
        gs_exploration_expand_more(exploration, node);
    gs_session_select(self, (GsSpan){&node, 1}, GS_NO_SPAN);
    gs_session_step(self, GS_MOVE(GS_AIM_FIT, GS_NONE));
}

void gs_session_travel_to_edge(GsSession *self, guint32 edge)
{
    guint32 ends[] = {self->document->graph->source[edge], self->document->graph->target[edge]};
    if (!check_admitted(self, ends[0]) || !check_admitted(self, ends[1]))
        return;
    /* The end with fewer neighbours is the likelier to have the other in its surroundings. */
    guint near = gs_graph_degree(self->document->graph, ends[1]) <
                 gs_graph_degree(self->document->graph, ends[0]);
    remember(self, &self->trail, FALSE);
    if (self->follow || !gs_span_has(gs_session_view(self), ends[near]))
        gs_exploration_focus(self->request->exploration, ends[near]);
    g_autoptr(GArray) view = gs_exploration_view(self->request->exploration);
    if (!gs_span_has(gs_indices_span(view), ends[!near]))
        gs_exploration_show(self->request->exploration, (GsSpan){&ends[!near], 1});
    gs_session_select(self, GS_NO_SPAN, (GsSpan){&edge, 1});
    gs_session_step(self, GS_MOVE(GS_AIM_CENTRE, ends[near]));
}

void gs_session_restore(GsSession *self, const GsRequest *state)
{
    remember(self, &self->edits, TRUE);
    remember(self, &self->trail, TRUE);
    g_autoptr(GsRequest) old = self->request;
    self->request = gs_request_copy(state);
    self->request->path = path_on_return(old->path, state->path);
    /* Graphs may have been added, removed or renamed since. */
    GsCompareSettings *settings = &self->request->comparison;
    if (!settings->n)
        *settings = old->comparison;
    else if (settings->n != old->comparison.n)
        gs_compare_take_members(settings, &old->comparison);
    memcpy((void *)settings->names, (const void *)old->comparison.names, sizeof settings->names);
    gs_document_fit_view(self->document, self->request);
    gs_session_select(self, GS_NO_SPAN, GS_NO_SPAN);
    gs_session_step(self, (GsMove){GS_AIM_CAMERA, GS_NONE, .camera = state->camera});
}

/* The node that is to have the focus once the camera is there, or GS_NONE if that stays. */
static guint32 focus_for(const GsDrawing *drawing, guint32 focus, GsCamera camera)
{
    guint32 nearest = gs_drawing_nearest(drawing, camera.centre),
            held = gs_drawing_find(drawing, focus);
    if (nearest == GS_NONE || nearest == held)
        return GS_NONE;
    double gain = held == GS_NONE ? INFINITY
                                  : gs_distance(drawing->at[held], camera.centre) -
                                        gs_distance(drawing->at[nearest], camera.centre);
    return gain * camera.zoom > MIN(FOCUS_MARGIN, GS_NODE_GAP * camera.zoom / 2)
               ? drawing->nodes[nearest]
               : GS_NONE;
}

void gs_session_pan(GsSession *self, GsCamera camera)
{
    gs_session_set_camera(self, camera);
    guint32 node = self->follow && !gs_session_is_arranged(self)
                       ? focus_for(self->shown->drawing, self->request->exploration->focus, camera)
                       : GS_NONE;
    if (node != GS_NONE) {
        if (!self->panning)
            remember(self, &self->trail, FALSE);
        self->panning = TRUE;
        gs_exploration_focus(self->request->exploration, node);
        gs_session_step(self, GS_MOVE(GS_AIM_ANCHOR, node));
    }
    gs_session_did(self, GS_HINT_PAN);
}

void gs_session_end_pan(GsSession *self)
{
    if (!self->panning)
        return;
    self->panning = FALSE;
    gs_session_changed(self, GS_CHANGED_PAN_ENDED);
}

void gs_session_arrange(GsSession *self, const GsArrangement *arrangement, GsPoint paper)
{
    gboolean same_paper = gs_distance(paper, self->request->page.size) == 0;
    if (same_paper && gs_arrangement_equal(arrangement, &self->request->arrangement))
        return;
    /* A drag of the slack slider is one edit, and leaves the camera alone. */
    g_auto(GsArrangement) but_slack = {0};
    gs_arrangement_set(&but_slack, arrangement);
    but_slack.slack = self->request->arrangement.slack;
    gboolean sliding = same_paper && gs_arrangement_equal(&but_slack, &self->request->arrangement);
    if (!sliding || self->edits.past.head != self->slide)
        begin_edit(self);
    self->slide = sliding ? self->edits.past.head : NULL;
    gs_request_arrange(self->request, self->document->attributes, arrangement, NULL);
    self->request->page.size = paper;
    gs_session_step(self, GS_MOVE(sliding ? GS_AIM_STILL : GS_AIM_FIT, GS_NONE));
}

void gs_session_set_filter(GsSession *self, GsFilter *filter)
{
    GsExploration *exploration = begin_edit(self);
    gs_exploration_set_filter(exploration, filter);
    g_autoptr(GArray) view = gs_exploration_view(exploration);
    if (!view->len) {
        guint32 node = gs_starting_node(exploration->graph, filter, exploration->budget);
        gs_exploration_focus(exploration, node == GS_NONE ? exploration->focus : node);
    }
    self->path.show_next = TRUE;
    gs_session_step(self, GS_MOVE(GS_AIM_FIT, GS_NONE));
}

void gs_session_set_budget(GsSession *self, guint32 budget)
{
    gs_exploration_set_budget(begin_edit(self), budget);
    gs_session_step(self, GS_MOVE(GS_AIM_FIT, GS_NONE));
}

void gs_session_show_nodes(GsSession *self, GsSpan nodes, GsAim aim)
{
    gs_exploration_show(begin_edit(self), nodes);
    gs_session_step(self, GS_MOVE(aim, GS_NONE));
}

gboolean gs_session_can_step(const GsSession *self, GsHistoryKind kind, gboolean forward)
{
    return gs_history_can_step(kind == GS_HISTORY_EDITS ? &self->edits : &self->trail, forward);
}

void gs_session_step_history(GsSession *self, GsHistoryKind kind, gboolean forward)
{
    self->panning = FALSE;
    gs_history_step(kind == GS_HISTORY_EDITS ? &self->edits : &self->trail, forward, self);
    gs_session_changed(self, GS_CHANGED_REQUEST);
}
