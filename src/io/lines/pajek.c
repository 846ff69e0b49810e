#include "io/entities.h"
#include "io/lines/words.h"
#include "io/readers.h"

#include <string.h>

#define SHAPES "ellipse box diamond triangle cross empty house man woman"
#define STYLE_KEYS                                                                               \
    "s_size x_fact y_fact phi r q bc bw lc la lr lphi fos font sh w p s a ap lp h1 h2 a1 a2 k1 " \
    "k2"

typedef enum {
    IN_TITLE,
    IN_VERTICES,
    IN_PAIRS,
    IN_LISTS,
    IN_MATRIX,
    IN_VALUES, /* a partition or a vector */
    IN_SKIPPED,
} Section;

typedef struct {
    /* Borrowed. */
    GsInput *input;
    GsImport *import;
    GsWords *words;
    GsColumnBuilder *values;

    /* Owned by the caller. */
    GString *relation;     /* of the section's edges; empty if there is none */
    GHashTable *relations; /* number → name */

    Section section;
    guint64 section_line;
    GsArrow arrow;
    gboolean has_vertices;
    gboolean awaits_count; /* the next *Vertices belongs to the open section */
    gboolean is_done;      /* another network has begun */
    guint64 n_nodes;
    guint64 n_first; /* in a network of two modes, the nodes of the first; else 0 */
    guint64 n_read;  /* the section's values so far */
} Reader;

gboolean gs_pajek_recognize(const char *text)
{
    return gs_first_line_matches(text, "%#", "([^\\n]*+\\n){0,20}?[ \\t]*\\*vertices[ \\t]+\\d");
}

static void count(Reader *self, GsTally kind)
{
    gs_input_count(self->input, kind, self->words->line, 1);
}

static void set_text(GsAttributes *attributes, const char *name, guint32 row, const char *text)
{
    g_autoptr(GString) plain = g_string_new(NULL);
    gs_entities_decode(plain, text, strlen(text));
    gs_attributes_set(attributes, name, GS_TYPE_UNKNOWN, row, plain->str);
}

/* Reads the words from `i` on: a shape, times such as [1-5, 9], and keys with their values. */
static gboolean read_parameters(Reader *self, GsAttributes *attributes, guint32 row, guint i,
                                GError **error)
{
    const GsWords *words = self->words;
    for (; i < words->n; i++) {
        const char *key = gs_word(words, i);
        if (*key == '[') {
            count(self, GS_TALLY_TIME);
            while (i < words->n && !strchr(gs_word(words, i), ']'))
                i++;
        } else if (gs_word_in(key, SHAPES)) {
            count(self, GS_TALLY_STYLE);
        } else if (i + 1 == words->n || !g_ascii_isalpha(*key)) {
            count(self, GS_TALLY_EXTRA_VALUE);
        } else if (gs_word_in(key, STYLE_KEYS)) {
            count(self, GS_TALLY_STYLE);
            i++;
        } else {
            key = gs_word_in(key, "l") ? "label" : gs_word_in(key, "c ic") ? "color" : key;
            set_text(attributes, gs_attribute_name(key), row, gs_word(words, ++i));
            if (!gs_import_check_size(self->import, words->line, error))
                return FALSE;
        }
    }
    return TRUE;
}

static gboolean read_vertex(Reader *self, GError **error)
{
    const GsWords *words = self->words;
    guint32 node = 0;
    if (!gs_words_node(words, 0, self->n_nodes, &node, error))
        return FALSE;
    gs_import_declare(self->import, words->line, gs_builder_id(self->import->builder, node));
    if (words->n > 1)
        set_text(self->import->nodes, "label", node, gs_word(words, 1));
    guint i = 2;
    for (double value = 0; i < 5 && gs_parse_real(gs_word(words, i), &value); i++)
        if (i < 4 || value != 0)
            gs_attributes_hold_number(self->import->nodes, node, (char[]){(char)('x' + i - 2), 0},
                                      value);
    return read_parameters(self, self->import->nodes, node, i, error);
}

/* `weight` may be NULL. Returns GS_NONE on failure. */
static guint32 add_edge(Reader *self, guint32 source, guint32 target, const char *weight,
                        const char *relation, GError **error)
{
    GsAttributes *edges = self->import->edges;
    if (!gs_import_spend(self->import, self->words->line, strlen(relation), error))
        return GS_NONE;
    guint32 edge = gs_builder_edge(self->import->builder, source, target, self->arrow);
    gs_attributes_set(edges, "weight", GS_TYPE_REAL, edge, weight);
    if (*relation)
        gs_attributes_set(edges, "relation", GS_TYPE_TEXT, edge, relation);
    return edge;
}

/* A line may start with the number of its own relation, as in "2: 5 7". */
static gboolean read_edges(Reader *self, GError **error)
{
    const GsWords *words = self->words;
    const char *first = gs_word(words, 0), *relation = self->relation->str;
    g_autofree char *number =
        g_str_has_suffix(first, ":") ? g_strndup(first, strlen(first) - 1) : NULL;
    if (number) {
        relation = g_hash_table_lookup(self->relations, number);
        relation = relation ? relation : number;
    }
    guint i = number != NULL;
    guint32 source = 0, target = 0;
    if (!gs_words_node(words, i++, self->n_nodes, &source, error))
        return FALSE;
    if (self->section == IN_LISTS) {
        for (; i < words->n; i++)
            if (!gs_words_node(words, i, self->n_nodes, &target, error) ||
                add_edge(self, source, target, NULL, relation, error) == GS_NONE)
                return FALSE;
        return TRUE;
    }
    if (!gs_words_node(words, i++, self->n_nodes, &target, error))
        return FALSE;
    double value = 0;
    const char *weight = gs_parse_real(gs_word(words, i), &value) ? gs_word(words, i++) : NULL;
    guint32 edge = add_edge(self, source, target, weight, relation, error);
    return edge != GS_NONE && read_parameters(self, self->import->edges, edge, i, error);
}

static guint64 count_expected(const Reader *self)
{
    if (self->section == IN_VALUES)
        return self->n_nodes;
    return (self->n_first ? self->n_first : self->n_nodes) * (self->n_nodes - self->n_first);
}

static gboolean fail_on_count(Reader *self, GError **error)
{
    return gs_fail_at(error, self->input->name, self->section_line,
                      GS_PLURAL("This section should have %llu number.",
                                "This section should have %llu numbers.", count_expected(self)),
                      (unsigned long long)count_expected(self));
}

/* Those of a matrix, a partition or a vector, which need not keep to their lines. */
static gboolean read_numbers(Reader *self, GError **error)
{
    guint64 width = self->n_nodes - self->n_first;
    for (guint i = 0; i < self->words->n; i++, self->n_read++) {
        double value = 0;
        const char *text = gs_word(self->words, i);
        if (self->n_read == count_expected(self))
            return fail_on_count(self, error);
        if (!gs_words_real(self->words, i, &value, error))
            return FALSE;
        if (self->section == IN_VALUES)
            gs_column_builder_set(self->values, self->n_read, text);
        else if (value != 0 &&
                 add_edge(self, self->n_read / width, self->n_first + self->n_read % width, text,
                          self->relation->str, error) == GS_NONE)
            return FALSE;
    }
    return TRUE;
}

static gboolean start_vertices(Reader *self, GError **error)
{
    const GsWords *words = self->words;
    self->section = IN_VERTICES;
    self->has_vertices = TRUE;
    if (!gs_words_count(words, 1, &self->n_nodes, error) ||
        !gs_words_add_nodes(words, self->import, "", self->n_nodes, error))
        return FALSE;
    guint32 last = 0;
    if (!g_ascii_isdigit(*gs_word(words, 2)) || g_str_equal(gs_word(words, 2), "0"))
        return TRUE;
    if (!gs_words_node(words, 2, self->n_nodes, &last, error))
        return FALSE;
    self->n_first = last + 1;
    GsColumnBuilder *modes = gs_attributes_hold(self->import->nodes, "mode", GS_TYPE_INTEGER);
    for (guint32 node = 0; node < self->n_nodes; node++)
        gs_column_builder_set(modes, node, node <= last ? "1" : "2");
    return TRUE;
}

/* As in: *Arcs :2 "likes" */
static void start_edges(Reader *self, const char *kind)
{
    self->section = gs_word_in(kind, "matrix")       ? IN_MATRIX
                    : gs_word_in(kind, "arcs edges") ? IN_PAIRS
                                                     : IN_LISTS;
    gboolean directed =
        self->section == IN_MATRIX ? !self->n_first : gs_word_in(kind, "arcs arcslist");
    self->arrow = directed ? GS_ARROW_YES : GS_ARROW_NO;
    const char *number = gs_word(self->words, 1);
    g_string_truncate(self->relation, 0);
    if (*number++ != ':')
        return;
    const char *name = gs_word(self->words, *number ? 2 : 3);
    number = *number ? number : gs_word(self->words, 2);
    if (*name)
        g_hash_table_insert(self->relations, g_strdup(number), g_strdup(name));
    name = g_hash_table_lookup(self->relations, number);
    g_string_assign(self->relation, name ? name : number);
}

static gboolean start_values(Reader *self, const char *kind, GError **error)
{
    g_autoptr(GString) name = g_string_new(self->words->n > 1 ? "" : kind);
    for (guint i = 1; i < self->words->n; i++)
        g_string_append_printf(name, "%s%s", i > 1 ? " " : "", gs_word(self->words, i));
    self->section = IN_VALUES;
    self->values = gs_attributes_add(self->import->nodes, self->input, self->words->line, name->str,
                                     GS_TYPE_UNKNOWN);
    return gs_import_check_size(self->import, self->words->line, error);
}

static gboolean end_section(Reader *self, GError **error)
{
    gboolean is_counted = self->section == IN_MATRIX || self->section == IN_VALUES;
    return !is_counted || !self->n_read || self->n_read == count_expected(self) ||
           fail_on_count(self, error);
}

static gboolean start_section(Reader *self, GError **error)
{
    const char *kind = gs_word(self->words, 0) + 1;
    gboolean is_vertices = gs_word_in(kind, "vertices"),
             is_count = self->awaits_count && is_vertices;
    self->awaits_count = gs_word_in(kind, "network partition vector permutation");
    if (is_count && self->has_vertices)
        return TRUE;
    if (!end_section(self, error))
        return FALSE;
    self->section = IN_SKIPPED;
    self->section_line = self->words->line;
    self->n_read = 0;
    if (is_vertices || gs_word_in(kind, "network")) {
        self->is_done = self->has_vertices;
        gs_input_count(self->input, GS_TALLY_EXTRA_GRAPH, self->words->line, self->is_done);
        return self->is_done || !is_vertices || start_vertices(self, error);
    }
    if (self->is_done)
        return TRUE;
    if (gs_word_in(kind, "arcs edges arcslist edgeslist matrix")) {
        start_edges(self, kind);
        return self->has_vertices || gs_fail_at(error, self->input->name, self->words->line,
                                                _("Edges come before “*Vertices”."));
    }
    if (self->has_vertices && gs_word_in(kind, "partition vector"))
        return start_values(self, kind, error);
    count(self, GS_TALLY_SECTION);
    return TRUE;
}

static gboolean read_line(Reader *self, GError **error)
{
    if (*gs_word(self->words, 0) == '*')
        return start_section(self, error);
    switch (self->section) {
    case IN_TITLE:
        count(self, GS_TALLY_TITLE);
        return TRUE;
    case IN_VERTICES:
        return read_vertex(self, error);
    case IN_PAIRS:
    case IN_LISTS:
        return read_edges(self, error);
    case IN_MATRIX:
    case IN_VALUES:
        return read_numbers(self, error);
    default:
        return TRUE;
    }
}

gboolean gs_pajek_read(GsInput *input, GsImport *import, GError **error)
{
    g_auto(GsWords) words = gs_words_new(input, "%#");
    words.quotes = TRUE;
    g_autoptr(GString) relation = g_string_new(NULL);
    g_autoptr(GHashTable) relations =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    Reader self = {.input = input,
                   .import = import,
                   .words = &words,
                   .relation = relation,
                   .relations = relations};
    do {
        if (!gs_words_next(&words, error) || (words.n && !read_line(&self, error)))
            return FALSE;
    } while (words.n);
    return self.has_vertices ? end_section(&self, error)
                             : gs_fail_at(error, input->name, 0,
                                          _("This is not Pajek: it has no line “*Vertices”."));
}
