/* The commands that look for something in a graph: search and path. */
#include "base/i18n.h"
#include "cli/options.h"
#include "graph/path.h"
#include "graph/search.h"
#include "io/json-text.h"

/* Opens the file, which must be followed by that many more arguments. */
static GsDocument *open_with(GsRun *run, const GOptionEntry *entries, guint count,
                             const char *usage, GError **error)
{
    if (!gs_run_parse(run, entries, GS_NEEDS_GRAPH, TRUE, error))
        return NULL;
    if (g_strv_length(run->arguments) == count + 2)
        return gs_run_open(run, run->arguments[1], error);
    gs_usage_error(error, _("The arguments are: %s"), usage);
    return NULL;
}

static GString *list_nodes(const GsGraph *graph, GsSpan nodes)
{
    GString *out = g_string_new("{\"nodes\": [");
    for (guint32 i = 0; i < nodes.n; i++) {
        gs_json_open_node(out, graph, nodes.at[i]);
        g_string_append_c(out, '}');
    }
    return g_string_append_c(out, ']');
}

static gboolean search(GsRun *run, GError **error)
{
    int limit = 20;
    const GOptionEntry entries[] = {
        {"limit", 0, 0, G_OPTION_ARG_INT, &limit, N_("The most nodes to list (default: 20)"), "N"},
        G_OPTION_ENTRY_NULL,
    };
    g_autoptr(GsDocument) document =
        open_with(run, entries, 1, _(gs_search_command.arguments), error);
    if (!document || !gs_check_range("--limit", limit, 1, G_MAXINT, error))
        return FALSE;
    g_autofree char *query = g_utf8_make_valid(run->arguments[2], -1);
    g_autoptr(GsSearch) index = gs_search_new(document->attributes, NULL);
    g_autoptr(GArray) hits = gs_search_find(index, query, limit);
    g_autoptr(GString) out = list_nodes(document->graph, gs_indices_span(hits));
    return gs_print_line(g_string_append_c(out, '}'), error);
}

static gboolean path(GsRun *run, GError **error)
{
    GsPathQuery query = {0};
    const GOptionEntry entries[] = {
        {"by-weight", 0, 0, G_OPTION_ARG_NONE, &query.by_weight,
         N_("Take an edge’s weight as its length"), NULL},
        {"follow-arrows", 0, 0, G_OPTION_ARG_NONE, &query.directed,
         N_("Follow directed edges forwards only"), NULL},
        G_OPTION_ENTRY_NULL,
    };
    g_autoptr(GsDocument) document =
        open_with(run, entries, 2, _(gs_path_command.arguments), error);
    if (!document)
        return FALSE;
    const GsGraph *graph = document->graph;
    query.from = gs_graph_node(graph, run->arguments[2], error);
    query.to = query.from == GS_NONE ? GS_NONE : gs_graph_node(graph, run->arguments[3], error);
    g_autoptr(GsPath) found =
        query.to == GS_NONE ? NULL : gs_path_find(graph, NULL, query, NULL, error);
    if (!found) {
        g_prefix_error(error, "%s: ", document->name);
        return FALSE;
    }
    g_autoptr(GString) out = list_nodes(graph, gs_indices_span(found->nodes));
    gs_json_key(out, "length");
    if (found->nodes->len)
        gs_json_number(out, found->length);
    else
        g_string_append(out, "null");
    return gs_print_line(g_string_append_c(out, '}'), error);
}

const GsCommand gs_search_command = {
    "search",
    N_("FILE TEXT"),
    N_("List the nodes whose label, id or attributes match, best first"),
    N_("Example:\n  graphstitch-cli search diseases.gexf leukemia --limit 5"),
    search,
};

const GsCommand gs_path_command = {
    "path",
    N_("FILE FROM TO"),
    N_("Find a shortest path between two nodes, given by id"),
    N_("With no path, there are no nodes and the length is null.\n\n"
       "Example:\n  graphstitch-cli path roads.csv Aarau Bern --by-weight"),
    path,
};
