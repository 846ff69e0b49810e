#include "compare/diff-export.h"

#include "base/save.h"
#include "io/json-text.h"

#include <math.h>
#include <string.h>

static const char *name_of(const GsDiff *diff, const GsCompareSettings *settings, gboolean after)
{
    return gs_compare_name(settings, diff->comparison, after ? diff->after : diff->before);
}

static void write_json_row(GString *out, const GsDiff *diff, const GsDiffRow *row)
{
    const GsGraph *graph = diff->comparison->graph;
    if (row->edge == GS_NONE) {
        gs_json_open_node(out, graph, row->node);
    } else {
        gs_json_next(out);
        g_string_append(out, "{\"source\": ");
        gs_json_string(out, gs_graph_id(graph, row->node));
        gs_json_put_text(out, "target", gs_graph_id(graph, graph->target[row->edge]));
        g_string_append(out, graph->arrow[row->edge] ? ", \"directed\": true" : "");
    }
    const GsDiffAttribute *attribute = gs_diff_attribute(diff, row);
    if (attribute)
        gs_json_put_text(out, "attribute", attribute->name);
    for (gboolean after = FALSE; attribute && after <= TRUE; after++) {
        guint32 own = 0;
        const GsColumn *column = gs_diff_value(diff, row, after, &own);
        gs_json_key(out, after ? "after" : "before");
        if (column)
            gs_json_value(out, column, own);
        else
            g_string_append(out, "null");
    }
    g_string_append_c(out, '}');
}

static void write_json_group(GString *out, const GsDiff *diff, gboolean edges, GsChange end)
{
    gs_json_key(out, edges ? "edges" : "nodes");
    g_string_append(out, "{\"counts\": {");
    for (GsChange change = 0; change < GS_N_CHANGES; change++)
        gs_json_put_number(out, gs_change_name(change),
                           (edges ? diff->edges : diff->nodes)[change]);
    if (edges)
        g_string_append_printf(out, ", \"reweighted\": %u", diff->reweighted);
    g_string_append_c(out, '}');
    for (GsChange change = 0; change < end; change++) {
        gs_json_open(out, gs_change_name(change), '[');
        for (guint i = 0; i < diff->rows->len; i++) {
            const GsDiffRow *row = &g_array_index(diff->rows, GsDiffRow, i);
            if (row->change == change && (row->edge != GS_NONE) == edges)
                write_json_row(out, diff, row);
        }
        g_string_append_c(out, ']');
    }
    g_string_append_c(out, '}');
}

void gs_diff_write_json(GString *out, const GsDiff *diff, const GsCompareSettings *settings)
{
    g_string_append_c(out, '{');
    for (gboolean after = FALSE; after <= TRUE; after++)
        gs_json_put_text(out, after ? "to" : "from", name_of(diff, settings, after));
    for (gboolean edges = FALSE; edges <= TRUE; edges++)
        write_json_group(out, diff, edges,
                         settings->differences_only ? GS_CHANGE_KEPT : GS_N_CHANGES);
    g_string_append(out, ", \"rewired\": [");
    for (guint i = 0; i < diff->rewired->len; i++) {
        GsRewired node = g_array_index(diff->rewired, GsRewired, i);
        gs_json_open_node(out, diff->comparison->graph, node.node);
        g_string_append_printf(out, ", \"gained\": %u, \"lost\": %u, \"kept\": %u}", node.gained,
                               node.lost, node.kept);
    }
    g_string_append(out, "]}");
}

static void write_cell(GString *out, const char *text)
{
    double number = 0;
    const char *start = text + strspn(text, " ");
    gboolean formula = *start && strchr("=+-@\t\r\n", *start) &&
                       !(gs_parse_real(text, &number) && isfinite(number));
    gboolean quoted = strpbrk(text, ",;\"\t\r\n") != NULL;
    g_string_append(out, quoted ? "\"" : "");
    g_string_append(out, formula ? "'" : "");
    for (; *text; text++) {
        if (*text == '"')
            g_string_append_c(out, '"');
        g_string_append_c(out, *text);
    }
    g_string_append(out, quoted ? "\"," : ",");
}

/* The cells up to the attribute's. `target` is GS_NONE for a node. */
static void begin_line(GString *out, const GsDiff *diff, const GsCompareSettings *settings,
                       const char *change, guint32 node, guint32 target)
{
    const GsGraph *graph = diff->comparison->graph;
    write_cell(out, name_of(diff, settings, FALSE));
    write_cell(out, name_of(diff, settings, TRUE));
    write_cell(out, target == GS_NONE ? "node" : "edge");
    write_cell(out, change);
    write_cell(out, gs_graph_id(graph, node));
    write_cell(out, gs_graph_label(graph, node));
    write_cell(out, target == GS_NONE ? "" : gs_graph_id(graph, target));
    write_cell(out, target == GS_NONE ? "" : gs_graph_label(graph, target));
}

void gs_diff_write_csv(GString *out, const GsDiff *diff, const GsCompareSettings *settings)
{
    if (!out->len)
        g_string_append(out, "from,to,kind,change,id,label,target,target_label,attribute,before,"
                             "after,gained,lost\r\n");
    for (guint i = 0; i < diff->rows->len; i++) {
        const GsDiffRow *row = &g_array_index(diff->rows, GsDiffRow, i);
        if (row->change == GS_CHANGE_KEPT && settings->differences_only)
            continue;
        begin_line(out, diff, settings, gs_change_name(row->change), row->node,
                   row->edge == GS_NONE ? GS_NONE : diff->comparison->graph->target[row->edge]);
        const GsDiffAttribute *attribute = gs_diff_attribute(diff, row);
        write_cell(out, attribute ? attribute->name : "");
        for (gboolean after = FALSE; after <= TRUE; after++) {
            char buffer[GS_NUMBER_SIZE];
            guint32 own = 0;
            const GsColumn *column = gs_diff_value(diff, row, after, &own);
            write_cell(out, column ? gs_column_text(column, own, buffer) : "");
        }
        g_string_append(out, ",\r\n");
    }
    for (guint i = 0; i < diff->rewired->len; i++) {
        GsRewired node = g_array_index(diff->rewired, GsRewired, i);
        begin_line(out, diff, settings, "rewired", node.node, GS_NONE);
        g_string_append_printf(out, "edges,%u,%u,%u,%u\r\n", node.kept + node.lost,
                               node.kept + node.gained, node.gained, node.lost);
    }
}

gboolean gs_diff_save(const GPtrArray *diffs, const GsCompareSettings *settings, const char *path,
                      GError **error)
{
    g_autofree char *extension = gs_path_extension(path);
    GString *out = g_string_new(NULL);
    for (guint i = 0; i < diffs->len; i++) {
        if (g_str_equal(extension, "csv")) {
            gs_diff_write_csv(out, diffs->pdata[i], settings);
        } else {
            gs_diff_write_json(out, diffs->pdata[i], settings);
            g_string_append_c(out, '\n');
        }
    }
    g_autoptr(GBytes) bytes = g_string_free_to_bytes(out);
    return gs_save_bytes(path, bytes, error);
}
