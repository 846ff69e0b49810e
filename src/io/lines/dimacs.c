#include "io/lines/words.h"
#include "io/readers.h"

/* Files from elsewhere have other marks than the format's "c". */
#define COMMENTS "cC#%"

typedef struct {
    GsWords *words;
    GsImport *import;
    guint64 n_nodes;
    gboolean has_costs;  /* a minimum-cost flow, whose arcs have three values */
    gboolean has_points; /* after a line "d", lines "v" have no node's number */
    guint32 n_points;
    guint64 n_to_rank, n_ranked; /* PACE may list the nodes in some order before the edges */
} Reader;

gboolean gs_dimacs_recognize(const char *text)
{
    /* A table's first row may start with "c" too, but its next does not go on like this. */
    return gs_first_line_matches(
               text, COMMENTS,
               "p[ \\t]+([a-z]+([ \\t]+\\d+){2,3}|ocr([ \\t]+\\d+){4})[ \\t]*(\\n|$)") ||
           gs_first_line_matches(text, "#",
                                 "33D32945 STP|SECTION[ \\t]+(Graph|Comments?)[ \\t]*\\n");
}

static gboolean read_edge(Reader *self, guint first, GsArrow arrow, GError **error)
{
    static const char *const flow[] = {"minimum", "capacity", "weight"};
    const GsWords *words = self->words;
    guint32 source = 0, target = 0;
    if (!gs_words_node(words, first, self->n_nodes, &source, error) ||
        !gs_words_node(words, first + 1, self->n_nodes, &target, error))
        return FALSE;
    guint32 edge = gs_builder_edge(self->import->builder, source, target, arrow);
    for (guint i = 0; first + 2 + i < words->n; i++) {
        double value = 0;
        if (i >= (self->has_costs ? G_N_ELEMENTS(flow) : 1))
            gs_input_count(words->input, GS_TALLY_EXTRA_VALUE, words->line, 1);
        else if (gs_words_real(words, first + 2 + i, &value, error))
            gs_attributes_set(self->import->edges, self->has_costs ? flow[i] : "weight",
                              GS_TYPE_UNKNOWN, edge, gs_word(words, first + 2 + i));
        else
            return FALSE;
    }
    return TRUE;
}

static void set_value(Reader *self, guint32 node, const char *name, const char *text)
{
    gs_attribute_replace(gs_attributes_get(self->import->nodes, name, GS_TYPE_UNKNOWN), node, text,
                         self->words->input, self->words->line);
}

/* The line's words from `first` on are coordinates. */
static void set_point(Reader *self, guint32 node, guint first)
{
    static const char *const names[] = {"x", "y", "z"};
    for (guint i = first; i < self->words->n; i++) {
        if (i - first < G_N_ELEMENTS(names))
            set_value(self, node, names[i - first], gs_word(self->words, i));
        else
            gs_input_count(self->words->input, GS_TALLY_EXTRA_VALUE, self->words->line, 1);
    }
}

static gboolean read_rank(Reader *self, GError **error)
{
    guint32 node = 0;
    if (!gs_words_node(self->words, 0, self->n_nodes, &node, error))
        return FALSE;
    char rank[GS_NUMBER_SIZE];
    g_snprintf(rank, sizeof rank, "%" G_GUINT64_FORMAT, ++self->n_ranked);
    set_value(self, node, "order", rank);
    return TRUE;
}

/* "n NODE VALUE" or "v NODE X Y"; or "n NODE" for the first side of an assignment. */
static gboolean read_node(Reader *self, GError **error)
{
    const GsWords *words = self->words;
    guint32 node = 0;
    if (!gs_words_node(words, 1, self->n_nodes, &node, error))
        return FALSE;
    if (words->n > 3)
        set_point(self, node, 2);
    else
        set_value(self, node, "value", words->n == 3 ? gs_word(words, 2) : "s");
    return TRUE;
}

static gboolean read_line(Reader *self, GError **error)
{
    const char *kind = gs_word(self->words, 0);
    if (self->words->n == 1 && self->n_ranked < self->n_to_rank)
        return read_rank(self, error);
    if (g_ascii_isdigit(*kind))
        return read_edge(self, 0, GS_ARROW_NO, error);
    if (gs_word_in(kind, "a e"))
        return read_edge(self, 1, gs_word_in(kind, "a") ? GS_ARROW_YES : GS_ARROW_NO, error);
    if (gs_word_in(kind, "d x")) { /* the space that the nodes lie in; a generator's parameter */
        self->has_points |= gs_word_in(kind, "d");
        gs_input_count(self->words->input, GS_TALLY_GRAPH_ATTRIBUTE, self->words->line, 1);
        return TRUE;
    }
    if (gs_word_in(kind, "v") && self->has_points && self->n_points < self->n_nodes) {
        set_point(self, self->n_points++, 1);
        return TRUE;
    }
    if (gs_word_in(kind, "n v"))
        return read_node(self, error);
    return gs_input_fail_on(self->words->input, self->words->line, error,
                            _("A line of DIMACS cannot start with “%s” here."), kind);
}

/* Some of the colouring benchmarks count each edge twice, so a difference is no error. */
static void compare_edges(const Reader *self, guint64 n_edges, guint64 line)
{
    guint32 n_found = gs_builder_n_edges(self->import->builder);
    if (n_edges != n_found)
        gs_input_note(self->words->input, line, _("The number of edges should be %llu, but is %u."),
                      (unsigned long long)n_edges, n_found);
}

/* A line of the sections Graph, Terminals and Coordinates. Adds to `n_edges` what it announces. */
static gboolean read_steiner_line(Reader *self, guint64 *n_edges, GError **error)
{
    const GsWords *words = self->words;
    const char *kind = gs_word(words, 0);
    guint64 count = 0;
    guint32 node = 0;
    if (gs_word_in(kind, "e a"))
        return read_line(self, error);
    if (gs_word_in(kind, "nodes") && !self->n_nodes)
        return gs_words_count(words, 1, &self->n_nodes, error) &&
               gs_words_add_nodes(words, self->import, "", self->n_nodes, error);
    if (gs_word_in(kind, "edges arcs")) {
        if (!gs_words_count(words, 1, &count, error))
            return FALSE;
        *n_edges += count;
    } else if (gs_word_in(kind, "t dd ddd")) {
        if (!gs_words_node(words, 1, self->n_nodes, &node, error))
            return FALSE;
        if (gs_word_in(kind, "t"))
            set_value(self, node, "terminal", "true");
        else
            set_point(self, node, 2);
    } else if (!gs_word_in(kind, "terminals")) {
        gs_input_count(words->input, GS_TALLY_EXTRA_VALUE, words->line, 1);
    }
    return TRUE;
}

/* SteinLib's format, in which PACE gives its Steiner trees. */
static gboolean read_steiner(Reader *self, GError **error)
{
    GsWords *words = self->words;
    guint64 n_edges = 0;
    for (gboolean is_wanted = FALSE; words->n;) {
        if (gs_word_in(gs_word(words, 0), "section")) {
            is_wanted = gs_word_in(gs_word(words, 1), "graph terminals coordinates");
            gs_input_count(words->input, GS_TALLY_SECTION, words->line,
                           !is_wanted && !gs_word_in(gs_word(words, 1), "comment comments"));
        } else if (gs_word_in(gs_word(words, 0), "end")) {
            is_wanted = FALSE;
        } else if (is_wanted && !read_steiner_line(self, &n_edges, error)) {
            return FALSE;
        }
        if (!gs_words_next(words, error))
            return FALSE;
    }
    compare_edges(self, n_edges, 0);
    return TRUE;
}

gboolean gs_dimacs_read(GsInput *input, GsImport *import, GError **error)
{
    g_auto(GsWords) words = gs_words_new(input, COMMENTS);
    Reader self = {.words = &words, .import = import};
    if (!gs_words_next(&words, error))
        return FALSE;
    if (gs_word_in(gs_word(&words, 0), "section 33D32945"))
        return read_steiner(&self, error);
    if (!gs_word_in(gs_word(&words, 0), "p"))
        return gs_fail_at(error, input->name, words.line,
                          _("This is not DIMACS: it does not start with a line “p …”."));
    if (gs_word_in(gs_word(&words, 1), "cnf wcnf hs htd"))
        return gs_input_fail_on(input, words.line, error,
                                _("A problem of the kind “%s” is not a graph."),
                                gs_word(&words, 1));

    self.has_costs = gs_word_in(gs_word(&words, 1), "min");
    /* PACE's two-sided graphs count each side. */
    gboolean has_sides = gs_word_in(gs_word(&words, 1), "ocr");
    guint64 n_more = 0, n_edges = 0, line = words.line;
    if (!gs_words_count(&words, 2, &self.n_nodes, error) ||
        (has_sides && !gs_words_count(&words, 3, &n_more, error)) ||
        !gs_words_count(&words, 3 + has_sides, &n_edges, error))
        return FALSE;
    self.n_nodes += n_more;
    self.n_to_rank = has_sides && words.n > 5 ? self.n_nodes : 0;
    if (!gs_words_add_nodes(&words, import, "", self.n_nodes, error))
        return FALSE;
    do {
        if (!gs_words_next(&words, error) || (words.n && !read_line(&self, error)))
            return FALSE;
    } while (words.n);
    compare_edges(&self, n_edges, line);
    return TRUE;
}
