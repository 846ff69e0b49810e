#include "graph/path.h"

#include "base/error.h"
#include "base/heap.h"

#include <math.h>

static gboolean check_weights(const GsGraph *graph, const GsFilter *filter, GError **error)
{
    if (!graph->weights) {
        g_set_error(error, GS_ERROR, GS_ERROR_NOT_FOUND,
                    _("The edges have no numeric attribute “weight”"));
        return FALSE;
    }
    for (guint32 e = 0; e < graph->n_edges; e++) {
        if (gs_column_number(graph->weights, e) < 0 && gs_filter_admits_edge(filter, e)) {
            g_set_error(
                error, GS_ERROR, GS_ERROR_INPUT,
                _("The edge from “%s” to “%s” has a negative weight, which cannot be a length"),
                gs_graph_label(graph, graph->source[e]), gs_graph_label(graph, graph->target[e]));
            return FALSE;
        }
    }
    return TRUE;
}

/* via[v] becomes the edge by which v is reached. Returns the path's length, or infinity. */
static double explore(const GsGraph *graph, const GsFilter *filter, GsPathQuery query, guint32 *via,
                      GsProgress *progress)
{
    GsDirection direction = query.directed ? GS_DIRECTION_OUT : GS_DIRECTION_ANY;
    g_autofree double *distance = g_new0(double, graph->n_nodes);
    for (guint32 v = 0; v < graph->n_nodes; v++)
        distance[v] = v == query.from ? 0 : INFINITY;
    g_auto(GsHeap) heap = {0};
    gs_heap_push(&heap, 0, query.from);
    for (GsKeyed next; gs_heap_pop(&heap, &next) && next.index != query.to;) {
        if (next.key > distance[next.index] || gs_progress_cancelled(progress))
            continue;
        GsSpan edges = gs_lists_get(&graph->incident, next.index);
        for (guint32 k = 0; k < edges.n; k++) {
            guint32 edge = edges.at[k], other = gs_graph_other_end(graph, edge, next.index);
            double weight = query.by_weight ? gs_column_number(graph->weights, edge) : 1;
            double length = next.key + (isnan(weight) ? 1 : weight);
            if (length < distance[other] &&
                gs_graph_edge_leads(graph, edge, next.index, direction) &&
                gs_filter_admits_edge(filter, edge) && gs_filter_admits_node(filter, other)) {
                distance[other] = length;
                via[other] = edge;
                gs_heap_push(&heap, length, other);
            }
        }
    }
    return distance[query.to];
}

GsPath *gs_path_find(const GsGraph *graph, const GsFilter *filter, GsPathQuery query,
                     GsProgress *progress, GError **error)
{
    if (query.by_weight && !check_weights(graph, filter, error))
        return NULL;
    g_autofree guint32 *via = g_new0(guint32, graph->n_nodes);
    double length = gs_filter_admits_node(filter, query.from)
                        ? explore(graph, filter, query, via, progress)
                        : INFINITY;
    if (!gs_progress_check(progress, error))
        return NULL;

    GsPath *self = g_new(GsPath, 1);
    *self = (GsPath){gs_indices_new(), gs_indices_new(), length};
    if (isinf(length))
        return self;
    guint32 n = 0;
    for (guint32 v = query.to; v != query.from; v = gs_graph_other_end(graph, via[v], v))
        n++;
    guint32 *nodes = &g_array_index(g_array_set_size(self->nodes, n + 1), guint32, 0);
    guint32 *edges = &g_array_index(g_array_set_size(self->edges, n), guint32, 0);
    for (nodes[n] = query.to; n; n--) {
        edges[n - 1] = via[nodes[n]];
        nodes[n - 1] = gs_graph_other_end(graph, edges[n - 1], nodes[n]);
    }
    return self;
}

void gs_path_free(GsPath *self)
{
    g_array_unref(self->nodes);
    g_array_unref(self->edges);
    g_free(self);
}

void gs_path_marks(GsPathQuery query, const GsPath *found, GArray *nodes, GArray *edges)
{
    g_array_set_size(nodes, 0);
    g_array_set_size(edges, 0);
    if (query.from != GS_NONE)
        gs_indices_add(nodes, query.from);
    if (query.to != GS_NONE)
        gs_indices_add(nodes, query.to);
    if (found) {
        gs_indices_add_all(nodes, gs_indices_span(found->nodes));
        gs_indices_add_all(edges, gs_indices_span(found->edges));
    }
    gs_indices_normalize(nodes);
    gs_indices_normalize(edges);
}
