#include "io/dot/label.h"
#include "io/dot/store.h"
#include "io/dot/tokens.h"
#include "io/readers.h"

#define MAX_DEPTH 128
#define MAX_DEFAULTS 1024

typedef struct {
    GsInput *input;
    GsDotStore *store;
    GsDotScanner *token;
} Reader;

static gboolean read_body(Reader *self, GsDotScope *scope, GError **error);

static gboolean accept(GsDotScanner *token, int kind)
{
    if (token->kind != kind)
        return FALSE;
    gs_dot_next(token);
    return TRUE;
}

gboolean gs_dot_recognize(const char *text)
{
    g_auto(GsDotScanner) token = gs_dot_scanner_new(text);
    accept(&token, GS_DOT_STRICT);
    if (!accept(&token, GS_DOT_GRAPH) && !accept(&token, GS_DOT_DIGRAPH))
        return FALSE;
    if (gs_dot_is_id(&token))
        gs_dot_next(&token);
    /* NetworkX's edge lists have rows such as: graph tree {'weight': 1} */
    if (!accept(&token, '{') || token.kind == '\'')
        return FALSE;
    return !accept(&token, '}') || !gs_dot_is_id(&token);
}

static gboolean fail_here(Reader *self, GError **error)
{
    const GsDotScanner *token = self->token;
    if (token->kind == GS_DOT_END)
        return gs_fail_at(error, self->input->name, token->line,
                          _("The file ends before the graph’s “}”."));
    if (token->kind == GS_DOT_UNCLOSED)
        return gs_fail_at(error, self->input->name, token->line,
                          _("A quotation mark, a “<” or a comment is never closed."));
    return gs_input_fail_on(self->input, token->line, error,
                            _("“%s” was not expected here. In DOT, a name that is not one word or "
                              "one number needs quotation marks."),
                            token->text->str);
}

/* The current id, and on to the next token. A label keeps its escapes. */
static char *take_id(Reader *self, gboolean as_label, GError **error)
{
    GsDotScanner *token = self->token;
    if (!gs_dot_is_id(token)) {
        fail_here(self, error);
        return NULL;
    }
    gs_input_count(self->input, GS_TALLY_SPLIT_NUMBER, token->line, token->runs_on);
    if (as_label && token->kind == GS_DOT_HTML)
        gs_dot_flatten_html(token->text);
    else if (!as_label && token->kind == GS_DOT_QUOTED)
        gs_dot_unescape(token->text);
    char *id = g_strdup(token->text->str);
    gs_dot_next(token);
    return id;
}

/* Reads "= value" into `list`. */
static gboolean read_value(Reader *self, const char *name, GPtrArray *list, GError **error)
{
    if (!accept(self->token, '='))
        return fail_here(self, error);
    name = gs_attribute_name(name);
    char *value = take_id(self, g_str_equal(name, "label"), error);
    if (!value)
        return FALSE;
    g_ptr_array_add(list, g_strdup(name));
    g_ptr_array_add(list, value);
    return TRUE;
}

static gboolean read_lists(Reader *self, GPtrArray *list, GError **error)
{
    while (accept(self->token, '[')) {
        while (!accept(self->token, ']')) {
            g_autofree char *name = take_id(self, FALSE, error);
            if (!name || !read_value(self, name, list, error))
                return FALSE;
            if (!accept(self->token, ','))
                accept(self->token, ';');
        }
    }
    return TRUE;
}

static void take_graph_attributes(Reader *self, GsDotScope *scope, const GPtrArray *list)
{
    for (guint i = 0; i < list->len; i += 2) {
        if (scope->cluster == scope && g_str_equal(list->pdata[i], "label")) {
            g_free(scope->label);
            scope->label = g_strdup(list->pdata[i + 1]);
        } else {
            gs_input_count(self->input, GS_TALLY_GRAPH_ATTRIBUTE, self->store->line, 1);
        }
    }
}

static gboolean read_defaults(Reader *self, GsDotScope *scope, GPtrArray *list, GError **error)
{
    int kind = self->token->kind;
    gs_dot_next(self->token);
    if (self->token->kind != '[')
        return fail_here(self, error);
    if (!read_lists(self, list, error))
        return FALSE;
    if (kind == GS_DOT_GRAPH) {
        take_graph_attributes(self, scope, list);
        return TRUE;
    }
    gboolean of_edge = kind == GS_DOT_EDGE;
    for (guint i = 0; i < list->len; i += 2) {
        gs_dot_scope_set_default(scope, of_edge, list->pdata[i], list->pdata[i + 1]);
        if (scope->defaults[of_edge]->len > 2 * MAX_DEFAULTS)
            return gs_fail_at(error, self->input->name, self->store->line,
                              GS_PLURAL("More than %d attribute has a default.",
                                        "More than %d attributes have defaults.", MAX_DEFAULTS),
                              MAX_DEFAULTS);
    }
    return TRUE;
}

/* Reads "a:port, b, c" into `nodes`, given the first id. */
static gboolean read_nodes(Reader *self, GsDotScope *scope, const char *first, GArray *nodes,
                           GError **error)
{
    for (; first || accept(self->token, ','); first = NULL) {
        g_autofree char *id = first ? g_strdup(first) : take_id(self, FALSE, error);
        guint32 node = id ? gs_dot_store_node(self->store, scope, id, error) : GS_NONE;
        if (node == GS_NONE)
            return FALSE;
        gs_indices_add(nodes, node);
        gs_input_count(self->input, GS_TALLY_PORT, self->token->line, self->token->kind == ':');
        for (int part = 0; part < 2 && accept(self->token, ':'); part++) {
            g_autofree char *port = take_id(self, FALSE, error);
            if (!port)
                return FALSE;
        }
    }
    return TRUE;
}

static gboolean at_edge(const Reader *self)
{
    return self->token->kind == GS_DOT_ARROW || self->token->kind == GS_DOT_LINE;
}

/* Adds the subgraph's nodes to `nodes` if it is an end of edges. */
static gboolean read_subgraph(Reader *self, GsDotScope *scope, gboolean is_head, GArray *nodes,
                              GError **error)
{
    guint64 line = self->token->line;
    gboolean is_named = accept(self->token, GS_DOT_SUBGRAPH) && gs_dot_is_id(self->token);
    g_autofree char *name = is_named ? take_id(self, FALSE, error) : g_strdup("");
    if (scope->depth == MAX_DEPTH)
        return gs_fail_at(error, self->input->name, line,
                          GS_PLURAL("Subgraphs are nested more than %d deep.",
                                    "Subgraphs are nested more than %d deep.", MAX_DEPTH),
                          MAX_DEPTH);
    GsDotScope *inner = gs_dot_scope_open(scope, name);
    if ((!is_named || self->token->kind == '{') && !read_body(self, inner, error))
        return FALSE;
    gs_input_count(self->input, GS_TALLY_SUBGRAPH, line, is_named && inner->cluster != inner);
    if (is_head || at_edge(self)) {
        if (!gs_import_spend(self->store->import, line,
                             GS_VALUE_COST * (guint64)inner->members->len, error))
            return FALSE;
        gs_indices_normalize(inner->members);
        gs_indices_add_all(nodes, gs_indices_span(inner->members));
    }
    gs_dot_scope_drop(inner);
    return TRUE;
}

/* `nodes` holds the statement's groups of nodes end to end, and `ends` where each stops. */
static gboolean connect(Reader *self, const GsDotScope *scope, const GArray *nodes,
                        const GArray *ends, const GPtrArray *list, GError **error)
{
    for (guint32 group = 0, tail = 0; group + 1 < ends->len; group++) {
        guint32 first = gs_indices_get(ends, group), last = gs_indices_get(ends, group + 1);
        for (; tail < first; tail++)
            for (guint32 head = first; head < last; head++)
                if (!gs_dot_store_edge(self->store, scope, gs_indices_get(nodes, tail),
                                       gs_indices_get(nodes, head), list, error))
                    return FALSE;
    }
    return TRUE;
}

/* A statement of nodes, a subgraph or edges. `first` is its first id if that has been read. */
static gboolean read_chain(Reader *self, GsDotScope *scope, const char *first, GPtrArray *list,
                           GError **error)
{
    GsDotScanner *token = self->token;
    g_autoptr(GArray) nodes = gs_indices_new();
    g_autoptr(GArray) ends = gs_indices_new();
    if (first ? !read_nodes(self, scope, first, nodes, error)
              : !read_subgraph(self, scope, FALSE, nodes, error))
        return FALSE;
    gs_indices_add(ends, nodes->len);
    while (at_edge(self)) {
        if (!accept(token, self->store->directed ? GS_DOT_ARROW : GS_DOT_LINE))
            return gs_fail_at(error, self->input->name, token->line,
                              _("Edges are written “->” in a digraph, and “--” in a graph."));
        g_autofree char *id = gs_dot_is_id(token) ? take_id(self, FALSE, error) : NULL;
        if (id ? !read_nodes(self, scope, id, nodes, error)
               : !read_subgraph(self, scope, TRUE, nodes, error))
            return FALSE;
        gs_indices_add(ends, nodes->len);
    }
    if (!read_lists(self, list, error))
        return FALSE;
    for (guint i = 0; ends->len == 1 && i < nodes->len; i++)
        if (!gs_dot_store_list(self->store, FALSE, gs_indices_get(nodes, i), list, error))
            return FALSE;
    return connect(self, scope, nodes, ends, list, error);
}

static gboolean read_statement(Reader *self, GsDotScope *scope, GError **error)
{
    int kind = self->token->kind;
    g_autoptr(GPtrArray) list = g_ptr_array_new_with_free_func(g_free);
    self->store->line = self->token->line;
    if (kind == GS_DOT_GRAPH || kind == GS_DOT_NODE || kind == GS_DOT_EDGE)
        return read_defaults(self, scope, list, error);
    g_autofree char *id = gs_dot_is_id(self->token) ? take_id(self, FALSE, error) : NULL;
    if (!id || self->token->kind != '=')
        return read_chain(self, scope, id, list, error);
    if (!read_value(self, id, list, error))
        return FALSE;
    take_graph_attributes(self, scope, list);
    return TRUE;
}

static gboolean read_body(Reader *self, GsDotScope *scope, GError **error)
{
    if (!accept(self->token, '{'))
        return fail_here(self, error);
    while (!accept(self->token, '}'))
        if (!gs_input_reach(self->input, self->token->at, error) ||
            (!accept(self->token, ';') && !read_statement(self, scope, error)))
            return FALSE;
    return TRUE;
}

static gboolean count_further_graphs(Reader *self, GError **error)
{
    GsDotScanner *token = self->token;
    while (accept(token, ';'))
        continue;
    if (token->kind != GS_DOT_END && (token->kind < GS_DOT_STRICT || token->kind > GS_DOT_DIGRAPH))
        return gs_input_fail_on(self->input, token->line, error,
                                _("“%s” comes after the graph’s last “}”."), token->text->str);
    for (gssize depth = 0; token->kind != GS_DOT_END && token->kind != GS_DOT_UNCLOSED;
         gs_dot_next(token)) {
        gs_input_count(self->input, GS_TALLY_EXTRA_GRAPH, token->line,
                       token->kind == '{' && !depth);
        depth += (token->kind == '{') - (token->kind == '}');
    }
    return TRUE;
}

gboolean gs_dot_read(GsInput *input, GsImport *import, GError **error)
{
    g_auto(GsDotScanner) token = gs_dot_scanner_new(input->text);
    g_auto(GsDotStore) store = gs_dot_store_new(input, import);
    Reader self = {input, &store, &token};
    store.strict = accept(&token, GS_DOT_STRICT);
    store.directed = accept(&token, GS_DOT_DIGRAPH);
    if (!store.directed && !accept(&token, GS_DOT_GRAPH))
        return gs_fail_at(error, input->name, token.line,
                          _("This is not DOT: it does not start with “graph” or “digraph”."));
    gs_builder_set_directed(import->builder, store.directed);
    g_autofree char *name = gs_dot_is_id(&token) ? take_id(&self, FALSE, error) : g_strdup("");
    g_autoptr(GsDotScope) root = gs_dot_scope_new(name);
    return read_body(&self, root, error) && count_further_graphs(&self, error) &&
           gs_dot_store_finish(&store, name, error);
}
