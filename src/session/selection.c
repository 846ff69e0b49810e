#include "session/selection.h"

#include "session/private.h"

GsSpan gs_session_selected_nodes(const GsSession *self)
{
    return gs_indices_span(self->selected_nodes);
}

GsSpan gs_session_selected_edges(const GsSession *self)
{
    return gs_indices_span(self->selected_edges);
}

guint32 gs_session_current(const GsSession *self)
{
    return self->selected_nodes->len == 1 ? gs_indices_get(self->selected_nodes, 0) : GS_NONE;
}

/* `values` may lie in the array itself. */
static void replace(GArray **array, GsSpan values)
{
    GArray *copy = gs_indices_copy(values);
    gs_indices_normalize(copy);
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
    guint32 node = gs_session_current(self);
    place_cursor(self);
    GArray *visited = self->document->visited;
    if (node != GS_NONE && !gs_span_has(gs_indices_span(visited), node)) {
        g_array_insert_val(visited, gs_span_lower_bound(gs_indices_span(visited), node), node);
        gs_session_touch(self);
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
