#include "base/i18n.h"
#include "cli/options.h"
#include "io/json-text.h"

typedef struct {
    const char *key;
    const char *title;
    guint32 value;
} Count;

enum {
    N_COUNTS = 7
};

static void count(const GsGraph *graph, Count counts[N_COUNTS])
{
    guint32 loops = 0, looped_nodes = 0, isolated = 0, largest = 0;
    for (guint32 v = 0; v < graph->n_nodes; v++) {
        guint32 own = gs_graph_edges_between(graph, v, v).n;
        loops += own;
        looped_nodes += own > 0;
        isolated += gs_graph_degree(graph, v) == 0;
    }
    g_auto(GsLists) components = gs_links_components(&graph->links);
    for (guint32 c = 0; c < components.n; c++)
        largest = MAX(largest, gs_lists_get(&components, c).n);
    guint32 joined_pairs = graph->links.first[graph->n_nodes] / 2 + looped_nodes;

    counts[0] = (Count){"nodes", _("Nodes"), graph->n_nodes};
    counts[1] = (Count){"edges", _("Edges"), graph->n_edges};
    counts[2] = (Count){"loops", _("Loops"), loops};
    counts[3] = (Count){"joined_pairs", _("Pairs of nodes joined"), joined_pairs};
    counts[4] = (Count){"isolated_nodes", _("Isolated nodes"), isolated};
    counts[5] = (Count){"components", _("Components"), components.n};
    counts[6] = (Count){"largest_component", _("Nodes in the largest component"), largest};
}

static void write_columns_json(GString *out, const char *key, const GPtrArray *columns)
{
    gs_json_open(out, key, '{');
    for (guint i = 0; i < columns->len; i++) {
        const GsColumn *column = columns->pdata[i];
        gs_json_put_text(out, column->name, gs_type_names[column->type]);
    }
    g_string_append_c(out, '}');
}

static void write_json(GString *out, const GsDocument *document, const Count *counts)
{
    g_string_append_c(out, '{');
    for (int i = 0; i < N_COUNTS; i++)
        gs_json_put_number(out, counts[i].key, counts[i].value);
    gs_json_put_flag(out, "directed", document->graph->directed);
    write_columns_json(out, "node_attributes", document->graph->node_columns);
    write_columns_json(out, "edge_attributes", document->graph->edge_columns);
    gs_json_put_texts(out, "notes", (const char *const *)document->notes->pdata,
                      document->notes->len);
    g_string_append_c(out, '}');
}

static void write_columns_text(GString *out, const char *title, const GPtrArray *columns)
{
    g_string_append_printf(out, "\n%s: %s", title, columns->len ? "" : C_("attributes", "none"));
    for (guint i = 0; i < columns->len; i++) {
        const GsColumn *column = columns->pdata[i];
        g_string_append_printf(out, "%s%s (%s)", i ? ", " : "", column->name,
                               gs_type_names[column->type]);
    }
}

static void write_text(GString *out, const GsGraph *graph, const Count *counts)
{
    for (int i = 0; i < N_COUNTS; i++)
        g_string_append_printf(out, "%s: %u\n", counts[i].title, counts[i].value);
    g_string_append(out, graph->directed ? _("Directed: yes") : _("Directed: no"));
    write_columns_text(out, _("Node attributes"), graph->node_columns);
    write_columns_text(out, _("Edge attributes"), graph->edge_columns);
}

static gboolean info(GsRun *run, GError **error)
{
    gboolean json = FALSE;
    g_autoptr(GsDocument) document = gs_run_open_to_report(run, &json, error);
    if (!document)
        return FALSE;

    Count counts[N_COUNTS];
    count(document->graph, counts);
    g_autoptr(GString) out = g_string_new(NULL);
    if (json)
        write_json(out, document, counts);
    else
        write_text(out, document->graph, counts);
    return gs_print_line(out, error);
}

const GsCommand gs_info_command = {
    "info",
    N_("FILE"),
    N_("Count a graph’s nodes and edges, and list its attributes"),
    N_("Example:\n  graphstitch-cli info citations.csv --nodes papers.csv --json"),
    info,
};
