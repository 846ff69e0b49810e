#include "io/gml/item.h"
#include "io/readers.h"

#define MAX_DEPTH 64
#define MAX_PATH 1024
#define KEYS_BEFORE_GRAPH 64

/* Keys that describe the file or the graph, and whose loss is not worth a note. */
#define DESCRIPTIVE_KEYS "creator version title comment label name id multigraph hierarchic"

typedef struct {
    GsInput *input;
    GsImport *import;
    GsGmlItem *item;
    GString *path;
    GsGmlScanner scanner;
} Reader;

gboolean gs_gml_recognize(const char *text)
{
    GsGmlScanner scanner = {text, 1};
    for (int i = 0; i < KEYS_BEFORE_GRAPH; i++) {
        GsGmlToken key, value;
        gs_gml_next(&scanner, &key);
        gs_gml_next(&scanner, &value);
        if (key.kind != GS_GML_WORD || value.kind == GS_GML_OPEN)
            return gs_gml_is(&key, "graph");
    }
    return FALSE;
}

static gboolean fail_at_token(Reader *self, const GsGmlToken *token, gboolean as_key,
                              GError **error)
{
    const char *name = self->input->name;
    if (token->kind == GS_GML_END)
        return gs_fail_at(error, name, token->line, _("The file ends before a “[” is closed."));
    if (token->kind == GS_GML_UNCLOSED_STRING)
        return gs_fail_at(error, name, token->line, _("A quotation mark is never closed."));
    g_autofree char *text = g_strndup(token->start, token->length);
    return gs_input_fail_on(
        self->input, token->line, error,
        as_key ? _("A key was expected, not “%s”.") : _("The key “%s” has no value."), text);
}

/* Reads a key and its value, or else a token of the kind `last` into `key`. */
static gboolean read_pair(Reader *self, GsGmlKind last, GsGmlToken *key, GsGmlToken *value,
                          GError **error)
{
    gs_gml_next(&self->scanner, key);
    *value = (GsGmlToken){.kind = last, .start = ""};
    if (key->kind == last)
        return TRUE;
    if (key->kind != GS_GML_WORD ||
        !(g_ascii_isalpha(*key->start) || *key->start == '_' || (guchar)*key->start >= 0x80))
        return fail_at_token(self, key, TRUE, error);
    gs_gml_next(&self->scanner, value);
    if (value->kind == GS_GML_UNCLOSED_STRING)
        return fail_at_token(self, value, FALSE, error);
    if (value->kind == GS_GML_END || value->kind == GS_GML_CLOSE)
        return fail_at_token(self, key, FALSE, error);
    return gs_input_reach(self->input, self->scanner.at, error);
}

static gboolean skip_value(Reader *self, const GsGmlToken *value, GError **error)
{
    for (gsize depth = value->kind == GS_GML_OPEN; depth;) {
        GsGmlToken key, inner;
        if (!read_pair(self, GS_GML_CLOSE, &key, &inner, error))
            return FALSE;
        depth += inner.kind == GS_GML_OPEN;
        depth -= key.kind == GS_GML_CLOSE;
    }
    return TRUE;
}

static gboolean read_item(Reader *self, gboolean of_edge, guint64 line, GError **error)
{
    gsize prefix[MAX_DEPTH] = {0}; /* per open list: the length of its keys' common path */
    for (int depth = 0; depth >= 0;) {
        GsGmlToken key, value;
        if (!read_pair(self, GS_GML_CLOSE, &key, &value, error))
            return FALSE;
        if (key.kind == GS_GML_CLOSE) {
            depth--;
            continue;
        }
        g_string_truncate(self->path, prefix[depth]);
        gs_gml_append(self->path, &key);
        if (self->path->len > MAX_PATH)
            return gs_fail_at(error, self->input->name, key.line,
                              GS_PLURAL("A key is longer than %d byte.",
                                        "A key is longer than %d bytes.", MAX_PATH),
                              MAX_PATH);
        if (value.kind != GS_GML_OPEN) {
            if (!gs_gml_item_set(self->item, of_edge, self->path->str, &value, error))
                return FALSE;
            continue;
        }
        if (depth == 0 && (gs_gml_is(&key, "node") || gs_gml_is(&key, "edge")))
            return gs_fail_at(error, self->input->name, line,
                              _("A node or an edge is not closed with “]” before the next one."));
        if (++depth == MAX_DEPTH)
            return gs_fail_at(error, self->input->name, key.line,
                              GS_PLURAL("Lists are nested more than %d deep.",
                                        "Lists are nested more than %d deep.", MAX_DEPTH),
                              MAX_DEPTH);
        prefix[depth] = g_string_append_c(self->path, '.')->len;
    }
    return gs_gml_item_store(self->item, of_edge, line, error);
}

/* Any key outside the nodes and edges. Old versions of OGDF write "directed" above the graph. */
static gboolean read_property(Reader *self, const GsGmlToken *key, const GsGmlToken *value,
                              GError **error)
{
    if (gs_gml_is(key, "directed")) {
        g_autofree char *text = g_strndup(value->start, value->length);
        GsArrow arrow = GS_ARROW_NO;
        if (!gs_gml_parse_arrow(self->input, text, key->line, &arrow, error))
            return FALSE;
        gs_builder_set_directed(self->import->builder, arrow == GS_ARROW_YES);
        return TRUE;
    }
    g_autofree char *name = g_strndup(key->start, key->length);
    if (gs_word_in(name, "node edge"))
        return gs_fail_at(error, self->input->name, key->line,
                          value->kind == GS_GML_OPEN ? _("“%s” lies outside the graph’s brackets.")
                                                     : _("“%s” must be followed by “[”."),
                          name);
    if (!gs_word_in(name, DESCRIPTIVE_KEYS))
        gs_input_count(self->input,
                       gs_word_in(name, "graph") ? GS_TALLY_EXTRA_GRAPH : GS_TALLY_GRAPH_ATTRIBUTE,
                       key->line, 1);
    return skip_value(self, value, error);
}

static gboolean read_graph(Reader *self, GError **error)
{
    GsGmlToken key, value;
    while (read_pair(self, GS_GML_CLOSE, &key, &value, error)) {
        if (key.kind == GS_GML_CLOSE)
            return TRUE;
        gboolean of_edge = gs_gml_is(&key, "edge");
        if (value.kind == GS_GML_OPEN && (of_edge || gs_gml_is(&key, "node"))) {
            if (!read_item(self, of_edge, key.line, error))
                return FALSE;
        } else if (!read_property(self, &key, &value, error)) {
            return FALSE;
        }
    }
    return FALSE;
}

gboolean gs_gml_read(GsInput *input, GsImport *import, GError **error)
{
    g_autoptr(GsGmlItem) item = gs_gml_item_new(input, import);
    g_autoptr(GString) path = g_string_new(NULL);
    Reader self = {input, import, item, path, {input->text, 1}};
    gboolean has_graph = FALSE;
    for (;;) {
        GsGmlToken key, value;
        if (!read_pair(&self, GS_GML_END, &key, &value, error))
            return FALSE;
        if (key.kind == GS_GML_END)
            break;
        gboolean is_graph = !has_graph && value.kind == GS_GML_OPEN && gs_gml_is(&key, "graph");
        if (is_graph ? !read_graph(&self, error) : !read_property(&self, &key, &value, error))
            return FALSE;
        has_graph |= is_graph;
    }
    if (!has_graph)
        return gs_fail_at(error, input->name, 0, _("There is no graph in the file."));
    gs_import_count_undeclared(import);
    gs_import_weigh_by_value(import);
    return TRUE;
}
