#include "graph/edit.h"

#include "base/error.h"
#include "graph/copy.h"

#include <math.h>

typedef struct {
    GsSpan without_nodes, without_edges;
    guint32 renamed;
    const char *new_id; /* or NULL */
} Omissions;

/* With nothing left out, the builder's numbers are the graph's. */
static GsBuilder *reopen(const GsGraph *graph, Omissions how)
{
    GsBuilder *builder = gs_builder_new();
    g_autofree guint32 *rows = gs_nones_new(graph->n_nodes);
    for (guint32 v = 0; v < graph->n_nodes; v++) {
        const char *id = how.new_id && v == how.renamed ? how.new_id : gs_graph_id(graph, v);
        if (!gs_span_has(how.without_nodes, v))
            rows[v] = gs_builder_node(builder, id);
    }
    gs_copy_attributes(builder, graph, FALSE, rows, NULL);

    g_autoptr(GArray) edges = gs_indices_new();
    for (guint32 e = 0; e < graph->n_edges; e++)
        if (rows[graph->source[e]] != GS_NONE && rows[graph->target[e]] != GS_NONE &&
            !gs_span_has(how.without_edges, e))
            gs_indices_add(edges, e);
    gs_copy_edges(builder, graph, rows, gs_indices_span(edges), NULL);
    return builder;
}

static gboolean check_id(const GsGraph *graph, const char *id, guint32 owner, GError **error)
{
    guint32 found = gs_graph_find(graph, id);
    if (!*id)
        return gs_usage_error(error, _("A node’s id cannot be empty"));
    return found == GS_NONE || found == owner ||
           gs_usage_error(error, _("There is already a node with the id “%s”"), id);
}

static void set_value(GsColumnBuilder *column, guint32 row, const char *value)
{
    gint64 whole = 0;
    double real = 0;
    if (column->type == GS_TYPE_INTEGER && !gs_parse_integer(value, &whole) &&
        gs_parse_real(value, &real))
        column->type = GS_TYPE_REAL;
    gs_column_builder_set(column, row, value);
}

GsGraph *gs_edit_add_node(const GsGraph *graph, const char *id, const char *label, GError **error)
{
    if (!check_id(graph, id, GS_NONE, error))
        return NULL;
    g_autoptr(GsBuilder) builder = reopen(graph, (Omissions){0});
    guint32 node = gs_builder_node(builder, id);
    if (label)
        set_value(gs_builder_column(builder, FALSE, "label", GS_TYPE_TEXT), node, label);
    return gs_builder_finish(builder, NULL);
}

GsGraph *gs_edit_add_edge(const GsGraph *graph, guint32 source, guint32 target, double weight)
{
    g_return_val_if_fail(source < graph->n_nodes && target < graph->n_nodes, NULL);
    g_autoptr(GsBuilder) builder = reopen(graph, (Omissions){0});
    guint32 edge = gs_builder_edge(builder, source, target, GS_ARROW_DEFAULT);
    char buffer[GS_NUMBER_SIZE];
    if (!isnan(weight))
        set_value(gs_builder_column(builder, TRUE, "weight", GS_TYPE_UNKNOWN), edge,
                  gs_format_real(weight, buffer));
    return gs_builder_finish(builder, NULL);
}

GsGraph *gs_edit_remove(const GsGraph *graph, GsSpan nodes, GsSpan edges)
{
    g_autoptr(GsBuilder) builder =
        reopen(graph, (Omissions){.without_nodes = nodes, .without_edges = edges});
    return gs_builder_finish(builder, NULL);
}

GsGraph *gs_edit_rename_node(const GsGraph *graph, guint32 node, const char *id, GError **error)
{
    g_return_val_if_fail(node < graph->n_nodes, NULL);
    if (!check_id(graph, id, node, error))
        return NULL;
    g_autoptr(GsBuilder) builder = reopen(graph, (Omissions){.renamed = node, .new_id = id});
    return gs_builder_finish(builder, NULL);
}

static GsGraph *with_value(const GsGraph *graph, gboolean of_edges, guint32 row,
                           const char *attribute, const char *value)
{
    g_return_val_if_fail(row < (of_edges ? graph->n_edges : graph->n_nodes), NULL);
    g_autoptr(GsBuilder) builder = reopen(graph, (Omissions){0});
    const GsColumn *old =
        gs_columns_find(of_edges ? graph->edge_columns : graph->node_columns, attribute);
    const char *name = old ? gs_copied_name(graph, old) : attribute;
    set_value(gs_builder_column(builder, of_edges, name, GS_TYPE_UNKNOWN), row, value);
    return gs_builder_finish(builder, NULL);
}

GsGraph *gs_edit_set_node(const GsGraph *graph, guint32 node, const char *attribute,
                          const char *value)
{
    return with_value(graph, FALSE, node, attribute, value);
}

GsGraph *gs_edit_set_edge(const GsGraph *graph, guint32 edge, const char *attribute,
                          const char *value)
{
    return with_value(graph, TRUE, edge, attribute, value);
}
