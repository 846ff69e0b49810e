#include "graph/copy.h"

static void copy_column(GsColumnBuilder *to, const GsColumn *from, const guint32 *rows)
{
    GsType type = to->type;
    if (type != from->type) {
        gboolean numbers =
            gs_column_is_numeric(from) && (type == GS_TYPE_INTEGER || type == GS_TYPE_REAL);
        to->type = numbers ? GS_TYPE_REAL : GS_TYPE_TEXT;
    }
    char buffer[GS_NUMBER_SIZE];
    for (guint32 i = 0; i < from->n_rows; i++)
        if (rows[i] != GS_NONE && from->present[i])
            gs_column_builder_set(to, rows[i], gs_column_text(from, i, buffer));
}

const char *gs_copied_name(const GsGraph *graph, const GsColumn *column)
{
    return column == graph->labels ? "label" : column == graph->weights ? "weight" : column->name;
}

void gs_copy_attributes(GsBuilder *builder, const GsGraph *graph, gboolean of_edges,
                        const guint32 *rows, const GsColumn *except)
{
    const GPtrArray *columns = of_edges ? graph->edge_columns : graph->node_columns;
    for (guint i = 0; i < columns->len; i++) {
        const GsColumn *column = columns->pdata[i];
        const char *name = gs_copied_name(graph, column);
        if (column != except)
            copy_column(gs_builder_column(builder, of_edges, name, column->type), column, rows);
    }
}

void gs_copy_edges(GsBuilder *builder, const GsGraph *graph, const guint32 *node_rows, GsSpan edges,
                   const GsColumn *except)
{
    g_autofree guint32 *rows = gs_nones_new(graph->n_edges);
    gs_builder_set_directed(builder, graph->directed);
    for (guint32 k = 0; k < edges.n; k++) {
        guint32 e = edges.at[k];
        rows[e] = gs_builder_edge(builder, node_rows[graph->source[e]], node_rows[graph->target[e]],
                                  graph->arrow[e] ? GS_ARROW_YES : GS_ARROW_NO);
    }
    gs_copy_attributes(builder, graph, TRUE, rows, except);
}
