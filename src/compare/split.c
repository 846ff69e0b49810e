/* gs_comparison_split(): the layers or the years of one graph, as graphs of their own. */
#include "compare/union.h"

#include "base/error.h"
#include "base/notes.h"
#include "graph/copy.h"

/* Numbers by size, then text, then no value. */
static int compare_values(const GsColumn *column, guint32 a, guint32 b)
{
    if (!column->present[a] || !column->present[b])
        return column->present[b] - column->present[a];
    return gs_column_compare(column, a, b);
}

static int compare_rows(gconstpointer a, gconstpointer b, gpointer column)
{
    return compare_values(column, *(const guint32 *)a, *(const guint32 *)b);
}

static GsGraph *extract(const GsGraph *graph, GsSpan edges, const GsColumn *column)
{
    g_autoptr(GsBuilder) builder = gs_builder_new();
    g_autofree guint32 *rows = gs_nones_new(graph->n_nodes);
    for (guint32 k = 0; k < edges.n; k++) {
        guint32 source = graph->source[edges.at[k]], target = graph->target[edges.at[k]];
        rows[source] = gs_builder_node(builder, gs_graph_id(graph, source));
        rows[target] = gs_builder_node(builder, gs_graph_id(graph, target));
    }
    gs_copy_attributes(builder, graph, FALSE, rows, NULL);
    gs_copy_edges(builder, graph, rows, edges, column);
    return gs_builder_finish(builder, NULL);
}

GsComparison *gs_comparison_split(const GsGraph *graph, const char *attribute, GsProgress *progress,
                                  GError **error)
{
    const GsColumn *column = gs_columns_require(graph->edge_columns, TRUE, attribute, error);
    if (!column)
        return NULL;
    g_autoptr(GArray) sorted = gs_indices_new();
    for (guint32 e = 0; e < graph->n_edges; e++)
        gs_indices_add(sorted, e);
    g_array_sort_with_data(sorted, compare_rows, (gpointer)column);
    GsSpan edges = gs_indices_span(sorted);
    g_autoptr(GArray) starts = gs_indices_new();
    for (guint32 k = 0; k < edges.n; k++)
        if (k == 0 || compare_values(column, edges.at[k - 1], edges.at[k]))
            gs_indices_add(starts, k);
    guint n = starts->len;
    if (n < 2 || n > GS_MEMBERS_MAX) {
        g_set_error(error, GS_ERROR, GS_ERROR_INPUT,
                    GS_PLURAL("“%s” has %u value, and a comparison takes from 2 to %d graphs",
                              "“%s” has %u values, and a comparison takes from 2 to %d graphs", n),
                    column->name, n, GS_MEMBERS_MAX);
        return NULL;
    }

    gs_indices_add(starts, edges.n);
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) parts = g_ptr_array_new_with_free_func((GDestroyNotify)gs_graph_unref);
    GsNamedGraph named[GS_MEMBERS_MAX];
    for (guint m = 0; m < n; m++) {
        if (!gs_progress_check(progress, error))
            return NULL;
        guint32 first = gs_indices_get(starts, m), end = gs_indices_get(starts, m + 1);
        g_ptr_array_add(names, gs_column_caption(column, edges.at[first]));
        g_ptr_array_add(parts, extract(graph, (GsSpan){edges.at + first, end - first}, column));
        named[m] = (GsNamedGraph){names->pdata[m], parts->pdata[m]};
    }
    GsComparison *self = gs_comparison_new(named, n, NULL, progress, error);
    guint lone = self ? graph->n_nodes - self->graph->n_nodes : 0;
    if (lone)
        gs_note(self->notes,
                GS_PLURAL("%u node has no edge, and is left out.",
                          "%u nodes have no edge, and are left out.", lone),
                lone);
    return self;
}
