#include "graph/order.h"

#include "base/heap.h"

#include <math.h>
#include <string.h>

GsTie gs_tie_between(const GsGraph *graph, const GsFilter *filter, guint32 node, guint32 neighbour)
{
    GsSpan edges = gs_graph_edges_between(graph, node, neighbour);
    GsTie tie = {0, FALSE, FALSE, NAN};
    for (guint32 k = 0; k < edges.n; k++) {
        guint32 edge = edges.at[k];
        if (!gs_filter_admits_edge(filter, edge))
            continue;
        tie.n_edges++;
        double weight = graph->weights ? gs_column_number(graph->weights, edge) : NAN;
        tie.out |= graph->arrow[edge] && graph->source[edge] == node;
        tie.in |= graph->arrow[edge] && graph->target[edge] == node;
        if (!isnan(weight))
            tie.weight = isnan(tie.weight) ? weight : tie.weight + weight;
    }
    return tie;
}

static double key_of(const GsGraph *graph, const GsFilter *filter, guint32 node, GsOrder order,
                     guint32 centre)
{
    double by_degree = -(double)gs_graph_degree(graph, node);
    if (centre == GS_NONE || order == GS_ORDER_DEGREE)
        return by_degree;
    GsTie tie = gs_tie_between(graph, filter, centre, node);
    if (order == GS_ORDER_WEIGHT)
        return isnan(tie.weight) ? INFINITY : -tie.weight;
    return (tie.out ? tie.in : 3 - tie.in) * 0x1p32 + by_degree;
}

static int compare_collated(gconstpointer a, gconstpointer b, gpointer data)
{
    char **keys = data;
    return strcmp(keys[((const GsKeyed *)a)->index], keys[((const GsKeyed *)b)->index]);
}

GArray *gs_order_nodes(const GsGraph *graph, const GsFilter *filter, GsSpan nodes, GsOrder order,
                       guint32 centre)
{
    g_autoptr(GArray) admitted = gs_indices_new();
    for (guint32 i = 0; i < nodes.n; i++)
        if (centre == GS_NONE ||
            gs_filter_admits_step(filter, graph, centre, nodes.at[i], GS_DIRECTION_ANY))
            gs_indices_add(admitted, nodes.at[i]);
    nodes = gs_indices_span(admitted);

    g_autofree GsKeyed *keyed = g_new0(GsKeyed, (gsize)nodes.n + 1);
    g_auto(GStrv) collated = g_new0(char *, (gsize)nodes.n + 1);
    for (guint32 i = 0; i < nodes.n; i++) {
        keyed[i].index = i;
        if (order == GS_ORDER_LABEL)
            collated[i] = g_utf8_collate_key_for_filename(gs_graph_label(graph, nodes.at[i]), -1);
        else
            keyed[i].key = key_of(graph, filter, nodes.at[i], order, centre);
    }
    if (order == GS_ORDER_LABEL)
        g_qsort_with_data(keyed, (int)nodes.n, sizeof *keyed, compare_collated, collated);
    else
        gs_sort_keyed(keyed, nodes.n);

    GArray *ordered = gs_indices_new();
    for (guint32 i = 0; i < nodes.n; i++)
        gs_indices_add(ordered, nodes.at[keyed[i].index]);
    return ordered;
}
