/* A graph in a workspace: its arrays, and the JSON that gives their shape. */
#include "base/i18n.h"
#include "io/json-text.h"
#include "workspace/arrays.h"
#include "workspace/stored.h"

#include <string.h>

/* Twice this must fit an index, since an edge is listed from both its ends. */
#define MOST_ROWS (G_MAXINT32 - 1)

/* The names of a column's arrays. */
typedef struct {
    char present[48], values[48], texts[48];
} Names;

static Names names_of(const char *kind, guint index)
{
    Names names;
    g_snprintf(names.present, sizeof names.present, "%s/%u/present", kind, index);
    g_snprintf(names.values, sizeof names.values, "%s/%u/values", kind, index);
    g_snprintf(names.texts, sizeof names.texts, "%s/%u/texts", kind, index);
    return names;
}

static gsize strings_size(const GsStrings *strings)
{
    return strings->n ? strings->offset[strings->n] : 0;
}

static guint64 columns_size(const GPtrArray *columns)
{
    guint64 size = 0;
    for (guint i = 0; i < columns->len; i++) {
        const GsColumn *column = columns->pdata[i];
        size += (guint64)column->n_rows * (column->codes ? 5 : 9) + strings_size(&column->texts);
    }
    return size;
}

guint64 gs_graph_stored_size(const GsGraph *graph)
{
    return strings_size(&graph->ids) + 9 * (guint64)graph->n_edges +
           columns_size(graph->node_columns) + columns_size(graph->edge_columns);
}

static void store_columns(GsDb *db, gint64 id, const char *kind, const GPtrArray *columns,
                          GString *shape)
{
    gs_json_open(shape, kind, '[');
    for (guint i = 0; i < columns->len; i++) {
        const GsColumn *column = columns->pdata[i];
        gs_json_open(shape, NULL, '{');
        gs_json_put_text(shape, "name", column->name);
        gs_json_put_text(shape, "type", gs_type_names[column->type]);
        g_string_append_c(shape, '}');

        Names names = names_of(kind, i);
        gs_array_store(db, id, names.present, column->present, 1, column->n_rows);
        if (column->type == GS_TYPE_TEXT) {
            gs_array_store(db, id, names.values, column->codes, 4, column->n_rows);
            gs_array_store(db, id, names.texts, column->texts.text, 1,
                           strings_size(&column->texts));
        } else if (column->type == GS_TYPE_REAL) {
            gs_array_store(db, id, names.values, column->reals, 8, column->n_rows);
        } else {
            gs_array_store(db, id, names.values, column->integers, 8, column->n_rows);
        }
    }
    g_string_append_c(shape, ']');
}

GBytes *gs_graph_store(GsDb *db, gint64 id, const GsGraph *graph)
{
    GString *shape = g_string_new("{");
    gs_json_put_number(shape, "nodes", graph->n_nodes);
    gs_json_put_number(shape, "edges", graph->n_edges);
    gs_json_put_flag(shape, "directed", graph->directed);
    gs_array_store(db, id, "ids", graph->ids.text, 1, strings_size(&graph->ids));
    gs_array_store(db, id, "source", graph->source, 4, graph->n_edges);
    gs_array_store(db, id, "target", graph->target, 4, graph->n_edges);
    gs_array_store(db, id, "arrow", graph->arrow, 1, graph->n_edges);
    store_columns(db, id, "node_columns", graph->node_columns, shape);
    store_columns(db, id, "edge_columns", graph->edge_columns, shape);
    return gs_json_finish(shape, "}");
}

/* Each of these is FALSE if what it loads is not valid, and after an error. */
static gboolean load_strings(GsDb *db, gint64 id, const char *name, GsStrings *strings)
{
    gsize size = 0, n = 0;
    strings->text = gs_array_load(db, id, name, 1, GS_ANY_LENGTH, &size);
    if (!strings->text || (size && strings->text[size - 1]))
        return FALSE;
    /* In order and distinct, which also keeps their number in proportion to the text. */
    const char *last = NULL;
    for (const char *at = strings->text, *end = NULL; at < strings->text + size; at = end + 1) {
        if (!g_utf8_validate(at, -1, &end) || (last && gs_strings_compare(last, at) >= 0) ||
            ++n > MOST_ROWS)
            return FALSE;
        last = at;
    }
    strings->n = n;
    strings->offset = g_new0(guint64, n + 1);
    for (gsize i = 0; i < n; i++)
        strings->offset[i + 1] = strings->offset[i] + strlen(gs_strings_get(strings, i)) + 1;
    return TRUE;
}

static gboolean load_column(GsDb *db, gint64 id, const Names *names, GsColumn *column)
{
    column->present = gs_array_load(db, id, names->present, 1, column->n_rows, NULL);
    gpointer values = gs_array_load(db, id, names->values, column->type == GS_TYPE_TEXT ? 4 : 8,
                                    column->n_rows, NULL);
    if (!values)
        return FALSE;
    if (column->type == GS_TYPE_TEXT)
        column->codes = values;
    else if (column->type == GS_TYPE_REAL)
        column->reals = values;
    else
        column->integers = values;

    gboolean ok = !column->codes || load_strings(db, id, names->texts, &column->texts);
    for (guint32 row = 0; ok && row < column->n_rows; row++) {
        ok = column->present[row] <= 1;
        if (column->codes)
            ok &= column->codes[row] < (column->present[row] ? column->texts.n : 1);
        else if (column->type == GS_TYPE_BOOLEAN)
            ok &= (guint64)column->integers[row] <= 1;
    }
    return ok;
}

static gboolean load_columns(GsDb *db, gint64 id, const GsJson *shape, const char *kind,
                             guint32 n_rows, GPtrArray *columns)
{
    gboolean ok = TRUE;
    const GsJson *list = gs_json_get(shape, kind);
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < gs_json_length(list, &ok) && ok; i++) {
        GsColumn *column = g_atomic_rc_box_new0(GsColumn);
        g_ptr_array_add(columns, column);
        column->name = g_strdup(gs_json_text(gs_json_get(gs_json_at(list, i), "name"), &ok));
        column->type = gs_json_choice(gs_json_get(gs_json_at(list, i), "type"), gs_type_names, &ok);
        column->n_rows = n_rows;
        Names names = names_of(kind, i);
        ok = ok && g_hash_table_add(seen, column->name) && load_column(db, id, &names, column);
    }
    return ok;
}

static gboolean load_edges(GsDb *db, gint64 id, GsGraph *graph)
{
    graph->source = gs_array_load(db, id, "source", 4, graph->n_edges, NULL);
    graph->target = gs_array_load(db, id, "target", 4, graph->n_edges, NULL);
    graph->arrow = gs_array_load(db, id, "arrow", 1, graph->n_edges, NULL);
    if (!graph->source || !graph->target || !graph->arrow)
        return FALSE;
    guint8 arrows = 0;
    for (guint32 e = 0; e < graph->n_edges; e++) {
        if (graph->source[e] >= graph->n_nodes || graph->target[e] >= graph->n_nodes)
            return FALSE;
        arrows |= graph->arrow[e];
    }
    return !graph->n_edges || arrows == graph->directed;
}

GsGraph *gs_graph_load(GsDb *db, gint64 id, const GsJson *shape)
{
    gboolean ok = TRUE;
    g_autoptr(GsGraph) graph = gs_graph_new();
    graph->n_nodes = gs_json_whole(gs_json_get(shape, "nodes"), 0, MOST_ROWS, &ok);
    graph->n_edges = gs_json_whole(gs_json_get(shape, "edges"), 0, MOST_ROWS, &ok);
    graph->directed = gs_json_flag(gs_json_get(shape, "directed"), &ok);
    if (ok && load_strings(db, id, "ids", &graph->ids) && graph->ids.n == graph->n_nodes &&
        load_edges(db, id, graph) &&
        load_columns(db, id, shape, "node_columns", graph->n_nodes, graph->node_columns) &&
        load_columns(db, id, shape, "edge_columns", graph->n_edges, graph->edge_columns))
        return g_steal_pointer(&graph);
    gs_db_damaged(db, _("its graph is not valid"));
    return NULL;
}
