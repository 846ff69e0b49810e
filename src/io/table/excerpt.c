#include "io/table/excerpt.h"

#include "io/table/quote.h"

static void end_heading(GString *out, const GPtrArray *columns)
{
    for (guint c = 0; c < columns->len; c++)
        gs_cell_append_tabbed(g_string_append_c(out, '\t'),
                              ((const GsColumn *)columns->pdata[c])->name);
    g_string_append_c(out, '\n');
}

static void end_row(GString *out, const GPtrArray *columns, guint32 row)
{
    for (guint c = 0; c < columns->len; c++) {
        const GsColumn *column = columns->pdata[c];
        char buffer[GS_NUMBER_SIZE];
        const char *value = gs_column_text(column, row, buffer);
        g_string_append_c(out, '\t');
        if (value && column->type == GS_TYPE_TEXT)
            gs_cell_append_tabbed(out, value);
        else if (value)
            g_string_append(out, value);
    }
    g_string_append_c(out, '\n');
}

char *gs_excerpt_nodes(const GsAttributes *attributes, GsSpan nodes)
{
    const GsGraph *graph = attributes->graph;
    GString *out = g_string_new("id");
    end_heading(out, attributes->listed[FALSE]);
    for (guint32 k = 0; k < nodes.n; k++) {
        gs_cell_append_tabbed(out, gs_graph_id(graph, nodes.at[k]));
        end_row(out, attributes->listed[FALSE], nodes.at[k]);
    }
    return g_string_free(out, FALSE);
}

char *gs_excerpt_edges(const GsAttributes *attributes, GsSpan edges)
{
    const GsGraph *graph = attributes->graph;
    GString *out = g_string_new("source\ttarget");
    end_heading(out, attributes->listed[TRUE]);
    for (guint32 k = 0; k < edges.n; k++) {
        gs_cell_append_tabbed(out, gs_graph_id(graph, graph->source[edges.at[k]]));
        gs_cell_append_tabbed(g_string_append_c(out, '\t'),
                              gs_graph_id(graph, graph->target[edges.at[k]]));
        end_row(out, attributes->listed[TRUE], edges.at[k]);
    }
    return g_string_free(out, FALSE);
}
