#include "io/write-json.h"

#include "io/json-text.h"
#include "io/write/writers.h"

typedef struct {
    GString *out;
    const GsGraph *graph;
    GPtrArray *node_columns, *edge_columns;
    GPtrArray *node_keys; /* per column; NULL for the label, which is written apart */
    GPtrArray *edge_keys;
} Writer;

static gboolean is_named(gconstpointer column, gconstpointer name)
{
    return g_str_equal(((const GsColumn *)column)->name, name);
}

static GPtrArray *choose_keys(GPtrArray *columns, const GsColumn *apart,
                              const char *const *reserved)
{
    GPtrArray *keys = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < columns->len; i++) {
        const GsColumn *column = columns->pdata[i];
        GString *key = g_string_new(column->name);
        if (g_strv_contains(reserved, key->str)) {
            do
                g_string_append_c(key, '_');
            while (g_ptr_array_find_with_equal_func(columns, key->str, is_named, NULL));
        }
        g_ptr_array_add(keys, g_string_free(key, column == apart));
    }
    return keys;
}

static Writer begin(GString *out, const GsGraph *graph, const GsAttributes *attributes,
                    const char *const *node_keys)
{
    static const char *const edge_keys[] = {"source", "target", "directed", "points", NULL};
    g_string_append_printf(out, "{\"directed\": %s, \"nodes\": [",
                           graph->directed ? "true" : "false");
    GPtrArray *nodes = gs_written_columns(graph, attributes, FALSE),
              *edges = gs_written_columns(graph, attributes, TRUE);
    return (Writer){out,
                    graph,
                    nodes,
                    edges,
                    choose_keys(nodes, graph->labels, node_keys),
                    choose_keys(edges, NULL, edge_keys)};
}

static void end(Writer *writer)
{
    g_string_append(writer->out, "]}");
    g_ptr_array_unref(writer->node_keys);
    g_ptr_array_unref(writer->edge_keys);
}

static void write_attributes(GString *out, const GPtrArray *columns, const GPtrArray *keys,
                             guint32 row)
{
    for (guint i = 0; i < columns->len; i++) {
        const GsColumn *column = columns->pdata[i];
        if (keys->pdata[i] && column->present[row]) {
            gs_json_key(out, keys->pdata[i]);
            gs_json_value(out, column, row);
        }
    }
    g_string_append_c(out, '}');
}

/* `box` is x, y, width and height, or NULL. */
static void write_node(const Writer *writer, guint32 node, const double *box)
{
    static const char *const names[] = {"x", "y", "width", "height"};
    GString *out = writer->out;
    gs_json_open_node(out, writer->graph, node);
    for (gsize k = 0; box && k < G_N_ELEMENTS(names); k++)
        gs_json_put_number(out, names[k], box[k]);
    write_attributes(out, writer->node_columns, writer->node_keys, node);
}

static void write_points(GString *out, GsRoute route)
{
    gs_json_open(out, "points", '[');
    for (guint32 i = 0; i < route.n; i++) {
        gs_json_open(out, NULL, '[');
        gs_json_number(out, route.at[i].x);
        gs_json_put_number(out, NULL, route.at[i].y);
        g_string_append_c(out, ']');
    }
    g_string_append_c(out, ']');
}

static void write_groups(GString *out, const GsDrawing *drawing)
{
    g_string_append(out, "], \"regions\": [");
    for (guint r = 0; r < gs_drawing_n_groups(drawing); r++) {
        const GsGroup *group = gs_drawing_group(drawing, r);
        gs_json_next(out);
        g_string_append_printf(out, "{\"depth\": %u, \"label\": ", group->depth);
        gs_json_string(out, group->label);
        g_string_append(out, ", \"nodes\": [");
        for (guint k = 0; k < group->members->len; k++) {
            gs_json_next(out);
            gs_json_string(out, gs_graph_id(drawing->graph,
                                            drawing->nodes[gs_indices_get(group->members, k)]));
        }
        g_string_append(out, "]}");
    }
}

static void write_edge(const Writer *writer, guint32 edge, GsRoute route)
{
    const GsGraph *graph = writer->graph;
    GString *out = writer->out;
    gs_json_next(out);
    g_string_append(out, "{\"source\": ");
    gs_json_string(out, gs_graph_id(graph, graph->source[edge]));
    gs_json_key(out, "target");
    gs_json_string(out, gs_graph_id(graph, graph->target[edge]));
    if (graph->directed && !graph->arrow[edge])
        g_string_append(out, ", \"directed\": false");
    if (route.n)
        write_points(out, route);
    write_attributes(out, writer->edge_columns, writer->edge_keys, edge);
}

static void write_graph(GsOutput *output)
{
    Writer writer = begin(output->text, output->graph, output->job->attributes,
                          (const char *const[]){"id", "label", NULL});
    for (guint32 i = 0, node = 0; gs_output_next(output, FALSE, i, &node); i++)
        write_node(&writer, node, NULL);
    g_string_append(output->text, "], \"edges\": [");
    for (guint32 i = 0, edge = 0; gs_output_next(output, TRUE, i, &edge); i++)
        write_edge(&writer, edge, (GsRoute){NULL, 0});
    end(&writer);
}

void gs_write_json(GsOutput *self)
{
    if (self->job->drawing)
        gs_write_json_drawing(self->text, self->job->drawing, self->job->attributes);
    else
        write_graph(self);
    g_string_append_c(self->text, '\n');
}

void gs_write_json_drawing(GString *out, const GsDrawing *drawing, const GsAttributes *attributes)
{
    static const char *const reserved[] = {"id", "label", "x", "y", "width", "height", NULL};
    Writer writer = begin(out, drawing->graph, attributes, reserved);
    for (guint32 i = 0; i < drawing->n; i++) {
        GsPoint at = drawing->at[i], size = drawing->size[i];
        write_node(&writer, drawing->nodes[i], (const double[]){at.x, at.y, size.x, size.y});
    }
    g_string_append(out, "], \"edges\": [");
    for (guint32 k = 0; k < drawing->n_edges; k++) {
        GsDrawnEdge edge = drawing->edges[k];
        GsPoint ends[] = {drawing->at[edge.from], drawing->at[edge.to]};
        GsRoute route = gs_drawing_route(drawing, k);
        write_edge(&writer, edge.edge, !route.n && drawing->boxed ? (GsRoute){ends, 2} : route);
    }
    if (drawing->groups)
        write_groups(out, drawing);
    end(&writer);
}
