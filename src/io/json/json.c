#include "io/json/item.h"
#include "io/readers.h"

#include <string.h>

#define NAMES(...) ((const char *const[]){__VA_ARGS__, NULL})
#define ID NAMES("id", "key", "Id", "ID")
#define SOURCE NAMES("source", "from", "Source", "From", "source.id", "source.name")
#define TARGET NAMES("target", "to", "Target", "To", "target.id", "target.name")
/* D3's simulation replaces an end by the node itself, whose "index" is its position. */
#define SOURCE_POSITION NAMES("source", "from", "Source", "From", "source.id", "source.index")
#define TARGET_POSITION NAMES("target", "to", "Target", "To", "target.id", "target.index")

/* Members that describe the file, and whose loss is not worth a note. */
#define DESCRIPTIVE_MEMBERS "multigraph format_version generated_by target_cytoscapejs_version"

typedef struct {
    GsInput *input;
    GsImport *import;
    GsJsonItem *item;
    GArray *by_position; /* the nodes as the file lists them */

    /* Where the lists start; `at` is NULL for those that the file lacks. */
    GsJsonScanner nodes, edges, mixed;
    GsArrow stated;   /* what the file says of its edges */
    GsArrow usual;    /* what the program that wrote it takes them for */
    gboolean has_ids; /* some node has one */
    gboolean may_be_positions, has_positions;
    gboolean has_strangers; /* some end is no node's id */
    GHashTable *by_name;    /* if ends are names: each → its node + 1, or 0 if nodes share it */
    gboolean may_be_names;

    /* While the items are lists of numbers, all of one length. */
    struct {
        guint n_rows, width;
        gboolean is_ruled_out, has_weights, has_loops;
    } matrix;
} Reader;

/* `key` is the item's name in an object of items, and else NULL. */
typedef gboolean (*ItemFunc)(Reader *self, const char *key, GError **error);

gboolean gs_json_recognize(const char *text)
{
    return gs_text_starts_like(text, "\\s*(\\{\\s*[\"}]|\\[\\s*([][{\"]|[-0-9.]+\\s*,))");
}

static gboolean read_setting(Reader *self, GsJsonScanner scanner, GError **error)
{
    if (!gs_json_item_read(self->item, &scanner, error))
        return FALSE;
    const char *word = gs_json_item_take(self->item, NAMES("id", "type"));
    if (!word || !*word)
        return TRUE;
    self->stated = gs_word_in(word, "true 1 directed mixed") ? GS_ARROW_YES : GS_ARROW_NO;
    return self->stated == GS_ARROW_YES || gs_word_in(word, "false 0 undirected") ||
           gs_input_fail_on(self->input, self->item->line, error,
                            _("“%s” does not say whether edges are directed."), word);
}

static gboolean survey(Reader *self, GsJsonScanner scanner, GError **error);

/* A list of graphs, as our own comparisons and the JSON Graph Format have. */
static gboolean survey_first(Reader *self, GsJsonScanner scanner, GError **error)
{
    const char *open = scanner.at;
    GsJsonStep step;
    for (guint i = 0; (step = gs_json_step(&scanner, open, NULL, error)) == GS_JSON_MORE; i++) {
        gs_input_count(self->input, GS_TALLY_EXTRA_GRAPH, scanner.line, i > 0);
        if ((i == 0 && !survey(self, scanner, error)) || !gs_json_skip(&scanner, error))
            return FALSE;
    }
    return step == GS_JSON_DONE;
}

static gboolean is_empty(const GsJsonScanner *list)
{
    return strchr("]}", list->at[1 + strspn(list->at + 1, " \t\n")]) != NULL;
}

/* Beside the lists, this object holds the user's attributes of the graph, under any names. */
static gboolean survey_attributes(Reader *self, GsJsonScanner scanner, GError **error)
{
    const char *open = scanner.at;
    g_autoptr(GString) name = g_string_new(NULL);
    GsJsonStep step;
    while ((step = gs_json_step(&scanner, open, name, error)) == GS_JSON_MORE) {
        if (!self->stated && gs_word_in(name->str, "directed") && strchr("tf", *scanner.at))
            self->stated = *scanner.at == 't' ? GS_ARROW_YES : GS_ARROW_NO;
        else
            gs_input_count(self->input, GS_TALLY_GRAPH_ATTRIBUTE, scanner.line, 1);
        if (!gs_json_skip(&scanner, error))
            return FALSE;
    }
    return step == GS_JSON_DONE;
}

static gboolean refuse_edges(const Reader *self, guint64 line, const char *name, GError **error)
{
    return gs_input_fail_on(self->input, line, error,
                            _("Edges under “%s” cannot be read. Save the graph as node-link "
                              "JSON, with lists of nodes and links."),
                            name);
}

static gboolean is_wrapper(const char *name, const GsJsonScanner *value)
{
    return *value->at == '{' && gs_word_in(name, "graph data attributes");
}

static gboolean survey_member(Reader *self, const char *name, GsJsonScanner value, GError **error)
{
    gboolean is_list = gs_json_at_container(&value);
    if (is_list && !self->nodes.at && gs_word_in(name, "nodes vertices")) {
        self->nodes = value;
    } else if (is_list && (!self->edges.at || is_empty(&self->edges)) &&
               gs_word_in(name, "edges links")) {
        self->edges = value;
    } else if (is_list && gs_word_in(name, "elements")) {
        self->usual = GS_ARROW_YES;
        if (is_empty(&value))
            self->mixed = value;
        return survey(self, value, error);
    } else if (*value.at == '[' && gs_word_in(name, "graphs")) {
        return survey_first(self, value, error);
    } else if (gs_word_in(name, "directed options")) {
        return read_setting(self, value, error);
    } else if (is_list && gs_word_in(name, "adjacency children")) {
        return refuse_edges(self, value.line, name, error);
    } else if (!gs_word_in(name, DESCRIPTIVE_MEMBERS) && !(is_list && is_empty(&value))) {
        gs_input_count(self->input, GS_TALLY_GRAPH_ATTRIBUTE, value.line, 1);
    }
    return TRUE;
}

static gboolean has_lists(const Reader *self)
{
    return self->nodes.at || self->edges.at || self->mixed.at;
}

/* Finds the lists and the settings in the value at `scanner`. */
static gboolean survey(Reader *self, GsJsonScanner scanner, GError **error)
{
    const char *open = scanner.at;
    if (*open == '[')
        self->mixed = scanner;
    if (*open != '{')
        return TRUE;
    g_autoptr(GString) name = g_string_new(NULL);
    g_autoptr(GArray) wrappers = g_array_new(FALSE, FALSE, sizeof(GsJsonScanner));
    GsJsonStep step;
    while ((step = gs_json_step(&scanner, open, name, error)) == GS_JSON_MORE) {
        if (is_wrapper(name->str, &scanner))
            g_array_append_val(wrappers, scanner);
        else if (!survey_member(self, name->str, scanner, error))
            return FALSE;
        if (!gs_json_skip(&scanner, error))
            return FALSE;
    }
    for (guint i = 0; step == GS_JSON_DONE && i < wrappers->len; i++) {
        GsJsonScanner wrapper = g_array_index(wrappers, GsJsonScanner, i);
        if (has_lists(self) ? !survey_attributes(self, wrapper, error)
                            : !survey(self, wrapper, error))
            return FALSE;
    }
    return step == GS_JSON_DONE;
}

static gboolean visit(Reader *self, GsJsonScanner scanner, ItemFunc func, GError **error)
{
    const char *open = scanner.at;
    if (!open)
        return TRUE;
    self->input->next_report = 0;
    g_autoptr(GString) key = g_string_new(NULL);
    GsJsonStep step;
    while ((step = gs_json_step(&scanner, open, key, error)) == GS_JSON_MORE)
        if (!gs_json_item_read(self->item, &scanner, error) ||
            !func(self, *open == '{' ? key->str : NULL, error))
            return FALSE;
    return step == GS_JSON_DONE;
}

/* D3's nodes need no id, and may share a name. */
static char *make_id(Reader *self)
{
    const GsJsonField *name = gs_json_item_find(self->item, NAMES("name"));
    GString *id = g_string_new(name ? name->text : NULL);
    gs_input_count(self->input, GS_TALLY_UNNAMED_NODE, self->item->line, !name);
    while (!id->len || gs_builder_find(self->import->builder, id->str) != GS_NONE)
        g_string_append_printf(id, "%s%u", id->len ? " " : "", self->by_position->len);
    return g_string_free(id, FALSE);
}

/* Whether the field lies within "data", as Cytoscape's ids and ends do. The "group" beside that
 * then only says what the element is. */
static gboolean allow_for_cytoscape(Reader *self, const char *const *names)
{
    const GsJsonField *field = gs_json_item_find(self->item, names);
    if (!field || !field->is_wrapped)
        return FALSE;
    GsJsonField *group = gs_json_item_find(self->item, NAMES("group"));
    if (group && !group->is_wrapped && gs_word_in(group->text, "nodes edges"))
        group->is_used = TRUE;
    return TRUE;
}

static gboolean read_node(Reader *self, const char *key, GError **error)
{
    if (!key)
        allow_for_cytoscape(self, ID);
    const char *id = key ? key : gs_json_item_take(self->item, ID);
    const GsJsonField *field = gs_json_item_find(self->item, NAMES("key"));
    if (field && field->is_used)
        self->usual = GS_ARROW_YES; /* graphology */
    self->has_ids |= id != NULL;
    g_autofree char *made = id ? NULL : make_id(self);
    guint32 node = gs_import_declare(self->import, self->item->line, id ? id : made);
    gs_indices_add(self->by_position, node);
    return gs_json_item_store(self->item, FALSE, node, error);
}

/* To JSON, 1.0 is the node 1. Data frames write it so, once a column has had a gap. */
static GsJsonField *find_end(const Reader *self, const char *const *names)
{
    GsJsonField *end = gs_json_item_find(self->item, names);
    if (end && !end->is_text && self->by_position->len && g_str_has_suffix(end->text, ".0") &&
        gs_builder_find(self->import->builder, end->text) == GS_NONE)
        end->text =
            g_string_chunk_insert_len(self->item->chunk, end->text, (gssize)strlen(end->text) - 2);
    return end;
}

static gboolean is_id(const Reader *self, const GsJsonField *end)
{
    return end && gs_builder_find(self->import->builder, end->text) != GS_NONE;
}

/* The node at that position in the file's list, or GS_NONE. */
static guint32 find_by_position(const Reader *self, const GsJsonField *end)
{
    gint64 position = 0;
    if (!end || !gs_parse_integer(end->text, &position) || position < 0 ||
        position >= self->by_position->len)
        return GS_NONE;
    guint32 node = gs_indices_get(self->by_position, position);
    if (!end->is_text)
        return node;
    /* Digits in quotes are a position only if they can be nothing else. */
    guint32 named = gs_builder_find(self->import->builder, end->text);
    return !self->has_ids && (named == GS_NONE || named == node) ? node : GS_NONE;
}

static guint32 find_by_name(const Reader *self, const GsJsonField *end)
{
    guint found = end ? GPOINTER_TO_UINT(g_hash_table_lookup(self->by_name, end->text)) : 0;
    return found ? found - 1 : GS_NONE;
}

/* Ends are positions if all of them could be, and not all of them are ids. */
static gboolean weigh_ends(Reader *self, const char *key, GError **error)
{
    /* {"a": ["b", "c"]} gives a's neighbours, unless "a" is known to be no node. */
    if (key && self->item->is_list &&
        (!self->by_position->len || gs_builder_find(self->import->builder, key) != GS_NONE))
        return refuse_edges(self, self->item->line, key, error);
    for (int i = 0; i < 2; i++) {
        const GsJsonField *end = find_end(self, i ? TARGET_POSITION : SOURCE_POSITION);
        self->may_be_positions &= find_by_position(self, end) != GS_NONE;
        self->has_strangers |= !is_id(self, find_end(self, i ? TARGET : SOURCE));
    }
    return TRUE;
}

static gboolean weigh_names(Reader *self, const char *key, GError **error)
{
    self->may_be_names &= find_by_name(self, find_end(self, SOURCE)) != GS_NONE &&
                          find_by_name(self, find_end(self, TARGET)) != GS_NONE;
    return TRUE;
}

/* Sets `by_name` if every end is the value of `attribute` for exactly one node. */
static gboolean try_names(Reader *self, const char *attribute, GError **error)
{
    if (self->by_name || !gs_attributes_has(self->import->nodes, attribute))
        return TRUE;
    const GsColumnBuilder *names =
        gs_attributes_get(self->import->nodes, attribute, GS_TYPE_UNKNOWN);
    self->by_name = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint32 node = 0, n = gs_builder_n_nodes(self->import->builder); node < n; node++) {
        const char *name = gs_column_builder_get(names, node);
        if (name)
            g_hash_table_insert(
                self->by_name, g_strdup(name),
                GUINT_TO_POINTER(g_hash_table_contains(self->by_name, name) ? 0 : node + 1));
    }
    self->may_be_names = TRUE;
    if (!visit(self, self->edges, weigh_names, error))
        return FALSE;
    if (self->may_be_names)
        gs_input_note(self->input, self->edges.line,
                      _("The edges’ ends are not ids, and were matched with the nodes’ “%s”."),
                      attribute);
    else
        g_clear_pointer(&self->by_name, g_hash_table_unref);
    return TRUE;
}

/* Decides whether the ends in the list of edges are ids, positions or names. */
static gboolean choose_ends(Reader *self, GError **error)
{
    self->may_be_positions = self->by_position->len > 0;
    if (!visit(self, self->edges, weigh_ends, error))
        return FALSE;
    self->has_positions = self->may_be_positions && (self->has_strangers || !self->has_ids);
    if (self->has_positions && self->has_ids)
        gs_input_note(self->input, self->edges.line,
                      _("The edges’ ends are not ids, and were taken as positions in the list of "
                        "nodes."));
    return self->has_positions || !self->has_strangers ||
           (try_names(self, "name", error) && try_names(self, "label", error));
}

static const char *take_end(Reader *self, const char *const *names, const char *const *positions)
{
    GsJsonField *end = find_end(self, self->has_positions ? positions : names);
    if (!end)
        return NULL;
    end->is_used = TRUE;
    if (self->has_positions)
        return gs_builder_id(self->import->builder, find_by_position(self, end));
    return self->by_name ? gs_builder_id(self->import->builder, find_by_name(self, end))
                         : end->text;
}

static void weigh_matrix(Reader *self)
{
    const GArray *fields = self->item->fields;
    if (!self->matrix.n_rows)
        self->matrix.width = fields->len;
    self->matrix.is_ruled_out |= !self->item->is_list || fields->len != self->matrix.width;
    for (guint i = 0; !self->matrix.is_ruled_out && i < fields->len; i++) {
        const GsJsonField *field = &g_array_index(fields, GsJsonField, i);
        double value = 0;
        self->matrix.is_ruled_out =
            field->is_text || field->is_wrapped || !gs_parse_real(field->text, &value);
        self->matrix.has_weights |= value != 0 && value != 1;
        self->matrix.has_loops |= value != 0 && i == self->matrix.n_rows;
    }
    self->matrix.n_rows++;
}

/* Three lists of three numbers may as well be edges with weights. */
static gboolean is_matrix(const Reader *self)
{
    guint n = self->matrix.n_rows;
    return !self->matrix.is_ruled_out && n == self->matrix.width &&
           (n > 3 || (n == 3 && !(self->matrix.has_weights && self->matrix.has_loops)));
}

static gboolean read_edge(Reader *self, const char *key, GError **error)
{
    GsJsonItem *item = self->item;
    GsArrow arrow = GS_ARROW_DEFAULT;
    GsJsonField *flag = gs_json_item_find(item, NAMES("directed", "undirected"));
    if (flag && !flag->is_text && gs_word_in(flag->text, "true false")) {
        flag->is_used = TRUE;
        if (*flag->name == 'd')
            arrow = *flag->text == 't' ? GS_ARROW_YES : GS_ARROW_NO;
        else if (*flag->text == 't')
            arrow = GS_ARROW_NO;
    }
    if (allow_for_cytoscape(self, SOURCE))
        self->usual = GS_ARROW_YES;
    weigh_matrix(self);
    const char *source = take_end(self, SOURCE, SOURCE_POSITION);
    const char *target = take_end(self, TARGET, TARGET_POSITION);
    guint32 edge = gs_import_edge(self->import, item->line, source, target, arrow, error);
    return edge != GS_NONE && gs_json_item_store(item, TRUE, edge, error);
}

static gboolean read_either(Reader *self, const char *key, GError **error)
{
    GsJsonField *group = gs_json_item_find(self->item, NAMES("group"));
    if (group && gs_word_in(group->text, "nodes edges"))
        group->is_used = TRUE;
    gboolean is_node = group && gs_word_in(group->text, "nodes");
    if (!is_node && gs_json_item_find(self->item, SOURCE) && gs_json_item_find(self->item, TARGET))
        return read_edge(self, key, error);
    if (!gs_json_item_find(self->item, ID))
        return gs_fail_at(error, self->input->name, self->item->line,
                          _("This has neither an “id” nor a “source” and a “target”."));
    return read_node(self, key, error);
}

/* Checks the whole text. Our own scripts print one graph on each line. */
static gboolean validate(GsInput *input, GError **error)
{
    GsJsonScanner scanner = gs_json_scanner_new(input, FALSE);
    if (!gs_json_skip(&scanner, error))
        return FALSE;
    while (*scanner.at) {
        gs_input_count(input, GS_TALLY_EXTRA_GRAPH, scanner.line, 1);
        if (!gs_json_skip(&scanner, error))
            return FALSE;
    }
    return TRUE;
}

gboolean gs_json_read(GsInput *input, GsImport *import, GError **error)
{
    g_auto(GsJsonItem) item = gs_json_item_new(import);
    g_autoptr(GArray) by_position = gs_indices_new();
    Reader self = {.input = input, .import = import, .item = &item, .by_position = by_position};
    if (!validate(input, error) || !survey(&self, gs_json_scanner_new(input, FALSE), error))
        return FALSE;
    if (!has_lists(&self))
        return gs_fail_at(error, input->name, 0,
                          _("This JSON has no “nodes”, “edges”, “links” or “elements”."));
    if (!visit(&self, self.nodes, read_node, error) ||
        !visit(&self, self.mixed, read_either, error))
        return FALSE;
    gboolean done = choose_ends(&self, error) && visit(&self, self.edges, read_edge, error);
    g_clear_pointer(&self.by_name, g_hash_table_unref);
    if (!done)
        return FALSE;
    if (is_matrix(&self))
        return gs_fail_at(error, input->name, 0,
                          _("This JSON seems to hold an adjacency matrix. Save that as CSV."));

    gs_builder_set_directed(import->builder,
                            (self.stated ? self.stated : self.usual) == GS_ARROW_YES);
    if (import->n_declared)
        gs_import_count_undeclared(import);
    gs_import_label_by_name(import);
    gs_import_weigh_by_value(import);
    return TRUE;
}
