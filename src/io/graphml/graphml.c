#include "io/graphml/keys.h"
#include "io/readers.h"

#include <math.h>
#include <string.h>

typedef enum {
    IN_DOCUMENT,
    IN_ROOT,
    IN_KEY,
    IN_DEFAULT,
    IN_GRAPH,
    IN_ITEM, /* a node or an edge */
    IN_DATA,
    IN_PROSE,  /* an element within <data> that is declared as text */
    IN_MARKUP, /* an element within <data> */
    IN_CAPTION,
    IN_SKIPPED,
} Place;

/* An open element. It starts as a copy of its parent's frame. */
typedef struct {
    Place place;
    gboolean of_edge;
    guint32 row;   /* of the item that it lies in, or GS_NONE */
    GsArrow arrow; /* the default of the graph that it lies in */
    GsGraphmlKey *key;
    guint64 line;
} Frame;

typedef struct {
    /* Borrowed. */
    GsInput *input;
    GsImport *import;
    GsGraphmlKeys *keys;
    GString *prose; /* the text so far of a value that has elements within it */

    Frame frames[GS_XML_MAX_DEPTH + 1]; /* the document's, then one for each depth */
    gboolean has_graph;
} Reader;

gboolean gs_graphml_recognize(const char *text)
{
    g_autofree char *root = gs_xml_root(text);
    return root && g_ascii_strcasecmp(root, "graphml") == 0;
}

static gboolean is(const GsXmlElement *element, const char *name)
{
    return g_ascii_strcasecmp(element->name, name) == 0;
}

static gboolean leave_out(Reader *self, Frame *frame, GsTally kind)
{
    gs_input_count(self->input, kind, frame->line, 1);
    frame->place = IN_SKIPPED;
    return TRUE;
}

static gboolean read_direction(Reader *self, const GsXmlElement *element, const char *name,
                               GsArrow *arrow, GError **error)
{
    const char *text = gs_xml_get(element, name);
    if (!text || !*text)
        return TRUE;
    g_autofree char *word = g_strstrip(g_strdup(text));
    *arrow = gs_word_in(word, "directed true 1") ? GS_ARROW_YES : GS_ARROW_NO;
    return *arrow == GS_ARROW_YES || gs_word_in(word, "undirected false 0") ||
           gs_input_fail_on(self->input, element->line, error,
                            _("“%s” does not say whether edges are directed."), word);
}

static gboolean start_graph(Reader *self, Frame *frame, const GsXmlElement *element, GError **error)
{
    frame->place = IN_GRAPH;
    if (!read_direction(self, element, "edgedefault", &frame->arrow, error))
        return FALSE;
    if (!self->has_graph)
        gs_builder_set_directed(self->import->builder, frame->arrow == GS_ARROW_YES);
    self->has_graph = TRUE;
    return TRUE;
}

/* Takes what the tag of a node or an edge holds beyond the attributes named in `known`. TinkerPop,
 * Gephi and people put labels and weights there. */
static void take_rest(Reader *self, const Frame *frame, const GsXmlElement *element,
                      const char *known)
{
    for (const char *const *at = element->attributes; *at; at += 2) {
        if (gs_word_in(*at, known) || g_str_has_prefix(*at, "parse."))
            continue;
        const char *name = gs_word_in(*at, "id") ? "id" : gs_attribute_name(*at);
        if (gs_word_in(name, "id label weight"))
            gs_attributes_hold_text(gs_import_side(self->import, frame->of_edge), name,
                                    *name == 'w' ? GS_TYPE_UNKNOWN : GS_TYPE_TEXT, frame->row,
                                    at[1]);
        else
            gs_input_count(self->input,
                           gs_word_in(name, "sourceport targetport") ? GS_TALLY_PORT
                           : g_str_has_prefix(name, "yfiles.")       ? GS_TALLY_STYLE
                                                                     : GS_TALLY_UNKNOWN_ELEMENT,
                           element->line, 1);
    }
}

static gboolean start_node(Reader *self, Frame *frame, const GsXmlElement *element, GError **error)
{
    const char *id = gs_xml_get(element, "id");
    if (!id)
        return gs_fail_at(error, self->input->name, element->line, _("A node has no id."));
    guint32 parent = frame->of_edge ? GS_NONE : frame->row;
    frame->place = IN_ITEM;
    frame->of_edge = FALSE;
    frame->row = gs_import_declare(self->import, element->line, id);
    take_rest(self, frame, element, "id");
    if (parent == GS_NONE)
        return TRUE;
    const char *parent_id = gs_builder_id(self->import->builder, parent);
    gs_input_count(self->input, GS_TALLY_NESTED_NODE, element->line, 1);
    gs_attributes_hold_text(self->import->nodes, "parent", GS_TYPE_TEXT, frame->row, parent_id);
    return gs_import_spend(self->import, element->line, strlen(parent_id), error);
}

static gboolean start_edge(Reader *self, Frame *frame, const GsXmlElement *element, GError **error)
{
    const char *source = gs_xml_get(element, "source"), *target = gs_xml_get(element, "target");
    GsArrow arrow = frame->arrow;
    if (!read_direction(self, element, "directed", &arrow, error))
        return FALSE;
    frame->place = IN_ITEM;
    frame->of_edge = TRUE;
    frame->row = gs_import_edge(self->import, element->line, source, target, arrow, error);
    if (frame->row == GS_NONE)
        return FALSE;
    take_rest(self, frame, element, "source target directed");
    return TRUE;
}

/* Whether the item still lacks that held value. Of yEd's several labels and shapes, the first
 * counts. */
static gboolean lacks(Reader *self, const Frame *frame, const char *name, GsType type)
{
    return !gs_column_builder_get(
        gs_attributes_hold(gs_import_side(self->import, frame->of_edge), name, type), frame->row);
}

static void take_caption(Reader *self, const Frame *frame, const char *text)
{
    g_autofree char *label = g_strstrip(g_strdup(text ? text : ""));
    if (*label && lacks(self, frame, "label", GS_TYPE_TEXT))
        gs_attributes_hold_text(gs_import_side(self->import, frame->of_edge), "label", GS_TYPE_TEXT,
                                frame->row, label);
    else if (*label)
        gs_input_count(self->input, GS_TALLY_STYLE, frame->line, 1);
}

/* yEd gives a node's top left corner. */
static void take_box(Reader *self, const Frame *frame, const GsXmlElement *element)
{
    double width = gs_xml_number(element, "width"), height = gs_xml_number(element, "height");
    double x = gs_xml_number(element, "x") + (isfinite(width) ? width / 2 : 0);
    double y = gs_xml_number(element, "y") + (isfinite(height) ? height / 2 : 0);
    if (!isfinite(x) || !isfinite(y) || !lacks(self, frame, "x", GS_TYPE_REAL))
        return;
    gs_attributes_hold_number(self->import->nodes, frame->row, "x", x);
    gs_attributes_hold_number(self->import->nodes, frame->row, "y", y);
    gs_attributes_hold_number(self->import->nodes, frame->row, "size", fmax(width, height));
}

static void start_markup(Reader *self, Frame *frame, const GsXmlElement *element)
{
    Frame *parent = frame - 1;
    if (parent->place == IN_CAPTION)
        take_caption(self, parent, element->before);
    parent->place = frame->place = IN_MARKUP;

    const char *color = gs_xml_get(element, "color");
    if (gs_word_in(element->name, "NodeLabel EdgeLabel Label.Text"))
        frame->place = IN_CAPTION;
    else if (is(element, "Label"))
        take_caption(self, frame, gs_xml_get(element, "Text"));
    else if (!frame->of_edge && gs_word_in(element->name, "Geometry RectD"))
        take_box(self, frame, element);
    else if (color && is(element, frame->of_edge ? "LineStyle" : "Fill") &&
             lacks(self, frame, "color", GS_TYPE_TEXT))
        gs_attributes_hold_color(gs_import_side(self->import, frame->of_edge), frame->row, color);
    else
        gs_input_count(self->input, GS_TALLY_STYLE, element->line, 1);
}

/* A text such as "one <b>two</b>" loses only its tags. */
static void start_prose(Reader *self, Frame *frame, const GsXmlElement *element)
{
    frame->place = IN_PROSE;
    g_string_append(self->prose, element->before);
    gs_input_count(self->input, GS_TALLY_STYLE, element->line, 1);
}

static gboolean start_in_item(Reader *self, Frame *frame, const GsXmlElement *element,
                              GError **error)
{
    if (is(element, "data")) {
        frame->place = IN_DATA;
        g_string_truncate(self->prose, 0);
        frame->key = gs_graphml_keys_find(self->keys, frame->of_edge, element, error);
        return frame->key != NULL;
    }
    if (is(element, "graph"))
        return start_graph(self, frame, element, error);
    if (is(element, "desc")) {
        frame->place = IN_DATA;
        frame->key = NULL;
        return TRUE;
    }
    return leave_out(self, frame, is(element, "port") ? GS_TALLY_PORT : GS_TALLY_UNKNOWN_ELEMENT);
}

/* Gephi puts keys within the graph. */
static gboolean start_outside_items(Reader *self, Frame *frame, const GsXmlElement *element,
                                    GError **error)
{
    if (frame->place == IN_GRAPH && is(element, "edge"))
        return start_edge(self, frame, element, error);
    if (frame->place == IN_GRAPH && is(element, "node"))
        return start_node(self, frame, element, error);
    if (is(element, "key")) {
        frame->place = IN_KEY;
        return gs_graphml_keys_declare(self->keys, element, error);
    }
    if (is(element, "graph"))
        return frame->place == IN_ROOT && self->has_graph
                   ? leave_out(self, frame, GS_TALLY_EXTRA_GRAPH)
                   : start_graph(self, frame, element, error);
    frame->place = IN_SKIPPED;
    return is(element, "desc") || leave_out(self, frame,
                                            is(element, "data")        ? GS_TALLY_GRAPH_ATTRIBUTE
                                            : is(element, "hyperedge") ? GS_TALLY_HYPEREDGE
                                                                       : GS_TALLY_UNKNOWN_ELEMENT);
}

static gboolean on_start(gpointer data, const GsXmlElement *element, GError **error)
{
    Reader *self = data;
    Frame *frame = &self->frames[element->depth + 1];
    *frame = frame[-1];
    frame->line = element->line;
    switch (frame->place) {
    case IN_DOCUMENT:
        frame->place = IN_ROOT;
        return is(element, "graphml") ||
               gs_fail_at(error, self->input->name, element->line,
                          _("This is not GraphML: it does not start with <graphml>."));
    case IN_ROOT:
    case IN_GRAPH:
        return start_outside_items(self, frame, element, error);
    case IN_KEY:
    case IN_DEFAULT:
        frame->place = is(element, "default") ? IN_DEFAULT : IN_SKIPPED;
        return TRUE;
    case IN_ITEM:
        return start_in_item(self, frame, element, error);
    case IN_SKIPPED:
        return TRUE;
    default:
        if (frame->key && gs_graphml_key_is_prose(frame->key))
            start_prose(self, frame, element);
        else
            start_markup(self, frame, element);
        return TRUE;
    }
}

static gboolean on_end(gpointer data, guint depth, const char *text, GError **error)
{
    Reader *self = data;
    const Frame *frame = &self->frames[depth + 1];
    if (frame->place == IN_ITEM)
        return gs_graphml_keys_complete(self->keys, frame->of_edge, frame->row, frame->line, error);
    if (frame->place == IN_PROSE || (frame->place == IN_DATA && frame->key && self->prose->len))
        text = g_string_append(self->prose, text)->str;
    if (frame->place == IN_DATA && frame->key)
        return gs_graphml_keys_set(self->keys, frame->key, frame->row, text, frame->line, error);
    if (frame->place == IN_DATA)
        gs_attributes_hold_text(gs_import_side(self->import, frame->of_edge), "desc", GS_TYPE_TEXT,
                                frame->row, text);
    else if (frame->place == IN_DEFAULT)
        gs_graphml_keys_set_default(self->keys, text);
    else if (frame->place == IN_CAPTION)
        take_caption(self, frame, text);
    return TRUE;
}

gboolean gs_graphml_read(GsInput *input, GsImport *import, GError **error)
{
    static const GsXmlHandler handler = {on_start, on_end};
    g_autoptr(GsGraphmlKeys) keys = gs_graphml_keys_new(input, import);
    g_autoptr(GString) prose = g_string_new(NULL);
    Reader self = {input, import, keys, prose, .frames = {{.row = GS_NONE, .arrow = GS_ARROW_NO}}};
    if (!gs_xml_parse(input, &handler, &self, error))
        return FALSE;
    if (!self.has_graph)
        return gs_fail_at(error, input->name, 0, _("There is no graph in the file."));
    gs_import_count_undeclared(import);
    gs_import_label_by_name(import);
    return TRUE;
}
