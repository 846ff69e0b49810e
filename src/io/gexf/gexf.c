#include "io/gexf/values.h"
#include "io/readers.h"

#include <math.h>
#include <string.h>

#define TIME_ATTRIBUTES "start end startopen endopen timestamp timestamps intervals datefrom dateto"

typedef enum {
    IN_DOCUMENT,
    IN_ROOT,
    IN_GRAPH,
    IN_DECLARATIONS,
    IN_ATTRIBUTE,
    IN_DEFAULT,
    IN_ITEM,      /* a node or an edge */
    IN_ITEM_PART, /* a wrapper or a value within one */
    IN_SKIPPED,
} Place;

/* An open element. It starts as a copy of its parent's frame. */
typedef struct {
    Place place;
    gboolean of_edge;
    guint32 row;
    const char *node_id; /* of the node that it lies in, or NULL */
} Frame;

typedef struct {
    /* Borrowed. */
    GsInput *input;
    GsImport *import;
    GsGexfValues *values[2]; /* of nodes, of edges */
    GStringChunk *ids;

    Frame frames[GS_XML_MAX_DEPTH + 1]; /* the document's, then one for each depth */
    gboolean has_version, has_graph, mutual;
} Reader;

gboolean gs_gexf_recognize(const char *text)
{
    g_autofree char *root = gs_xml_root(text);
    return root && g_ascii_strcasecmp(root, "gexf") == 0;
}

static gboolean is(const GsXmlElement *element, const char *names)
{
    return gs_word_in(element->name, names);
}

static void count(Reader *self, GsTally kind, const GsXmlElement *element)
{
    gs_input_count(self->input, kind, element->line, 1);
}

static gboolean skip(Reader *self, Frame *frame, GsTally kind, const GsXmlElement *element)
{
    count(self, kind, element);
    frame->place = IN_SKIPPED;
    return TRUE;
}

/* Counts what the tag holds beyond the attributes named in `known`. */
static void count_rest(Reader *self, const GsXmlElement *element, const char *known)
{
    gboolean timed = FALSE;
    for (const char *const *at = element->attributes; *at; at += 2) {
        if (gs_word_in(*at, known))
            continue;
        if (gs_word_in(*at, TIME_ATTRIBUTES))
            timed = TRUE;
        else
            count(self, GS_TALLY_UNKNOWN_ELEMENT, element);
    }
    if (timed)
        count(self, GS_TALLY_TIME, element);
}

static gboolean read_arrow(Reader *self, const GsXmlElement *element, const char *name,
                           GsArrow *arrow, gboolean *mutual, GError **error)
{
    const char *text = gs_xml_get(element, name);
    if (!text || !*text)
        return TRUE;
    g_autofree char *word = g_strstrip(g_strdup(text));
    /* The short words, "simple" and "double" are those of version 1.0. */
    *mutual = gs_word_in(word, "mutual double dou");
    *arrow = gs_word_in(word, "directed dir") ? GS_ARROW_YES : GS_ARROW_NO;
    if (*mutual || *arrow == GS_ARROW_YES || gs_word_in(word, "undirected und simple sim"))
        return TRUE;
    return gs_input_fail_on(self->input, element->line, error,
                            _("The edge type “%s” is not directed, undirected or mutual."), word);
}

static gboolean start_graph(Reader *self, Frame *frame, const GsXmlElement *element, GError **error)
{
    if (self->has_graph)
        return skip(self, frame, GS_TALLY_EXTRA_GRAPH, element);
    self->has_graph = TRUE;
    frame->place = IN_GRAPH;
    GsArrow arrow = GS_ARROW_NO;
    if (!read_arrow(self, element, "defaultedgetype", &arrow, &self->mutual, error))
        return FALSE;
    gs_builder_set_directed(self->import->builder, arrow == GS_ARROW_YES);
    count_rest(self, element,
               "defaultedgetype mode type idtype name timeformat timerepresentation timezone");
    return TRUE;
}

static void add_parent(Reader *self, const Frame *frame, const GsXmlElement *element,
                       const char *id)
{
    GsColumnBuilder *column = gs_attributes_hold(self->import->nodes, "parent", GS_TYPE_TEXT);
    if (gs_column_builder_get(column, frame->row))
        count(self, GS_TALLY_REPLACED_VALUE, element);
    else
        count(self, GS_TALLY_NESTED_NODE, element);
    gs_column_builder_set(column, frame->row, id);
}

static gboolean start_node(Reader *self, Frame *frame, const GsXmlElement *element, GError **error)
{
    const char *id = gs_xml_get(element, "id"), *parent = gs_xml_get(element, "pid");
    if (!id)
        return gs_fail_at(error, self->input->name, element->line, _("A node has no id."));
    /* Early files, which state no version, give a node without a parent the parent 0. */
    if (!parent || !*parent || (!self->has_version && g_str_equal(parent, "0")))
        parent = frame->node_id;

    *frame = (Frame){IN_ITEM, FALSE, gs_import_declare(self->import, element->line, id),
                     g_string_chunk_insert(self->ids, id)};
    gs_attributes_set(self->import->nodes, "label", GS_TYPE_TEXT, frame->row,
                      gs_xml_get(element, "label"));
    if (parent)
        add_parent(self, frame, element, parent);
    count_rest(self, element, "id label pid");
    return gs_import_spend(self->import, element->line, parent ? strlen(parent) : 0, error) &&
           gs_import_check_size(self->import, element->line, error);
}

static gboolean start_edge(Reader *self, Frame *frame, const GsXmlElement *element, GError **error)
{
    const char *source = gs_xml_get(element, "source"), *target = gs_xml_get(element, "target");
    GsArrow arrow = GS_ARROW_DEFAULT;
    gboolean mutual = self->mutual;
    if (!read_arrow(self, element, "type", &arrow, &mutual, error))
        return FALSE;
    if (mutual)
        count(self, GS_TALLY_MUTUAL_EDGE, element);

    guint32 edge = gs_import_edge(self->import, element->line, source, target, arrow, error);
    if (edge == GS_NONE)
        return FALSE;
    *frame = (Frame){IN_ITEM, TRUE, edge, NULL};
    gs_attributes_set(self->import->edges, "label", GS_TYPE_TEXT, edge,
                      gs_xml_get(element, "label"));
    gs_attributes_hold_text(self->import->edges, "id", GS_TYPE_TEXT, edge,
                            gs_xml_get(element, "id"));
    gs_attributes_hold_text(self->import->edges, "kind", GS_TYPE_TEXT, edge,
                            gs_xml_get(element, "kind"));

    const char *weight = gs_xml_get(element, "weight");
    weight = weight ? weight : gs_xml_get(element, "cardinal"); /* version 1.0 */
    g_autofree char *trimmed = weight ? g_strstrip(g_strdup(weight)) : NULL;
    gs_attributes_set(self->import->edges, "weight", GS_TYPE_REAL, edge, trimmed);
    count_rest(self, element, "id source target weight label type kind cardinal");
    return gs_import_check_size(self->import, element->line, error);
}

/* Holds the element's finite number `from` as it is written, which is faster than printing it. */
static void hold_number(Reader *self, const Frame *frame, const char *name,
                        const GsXmlElement *element, const char *from, gboolean negated)
{
    const char *text = gs_xml_get(element, from);
    text += strspn(text, " \t\n\r");
    const char *sign = (*text == '-') != negated ? "-" : "";
    g_autofree char *number = g_strconcat(sign, text + (*text == '-' || *text == '+'), NULL);
    gs_attributes_hold_text(gs_import_side(self->import, frame->of_edge), name, GS_TYPE_REAL,
                            frame->row, g_strchomp(number));
}

/* Each of these three returns whether all of the element was kept. */
static gboolean read_color(Reader *self, const Frame *frame, const GsXmlElement *element)
{
    const char *hex = gs_xml_get(element, "hex");
    char mixed[8];
    if (!hex) {
        double r = gs_xml_number(element, "r"), g = gs_xml_number(element, "g"),
               b = gs_xml_number(element, "b");
        if (!(r >= 0 && r <= 255 && g >= 0 && g <= 255 && b >= 0 && b <= 255))
            return FALSE;
        g_snprintf(mixed, sizeof mixed, "%02x%02x%02x", (guint)r, (guint)g, (guint)b);
        hex = mixed;
    }
    return gs_attributes_hold_color(gs_import_side(self->import, frame->of_edge), frame->row,
                                    hex) &&
           !(gs_xml_number(element, "a") < 1);
}

static gboolean read_position(Reader *self, const Frame *frame, const GsXmlElement *element)
{
    double x = gs_xml_number(element, "x"), y = gs_xml_number(element, "y"),
           z = gs_xml_number(element, "z");
    if (!isfinite(x) || !isfinite(y))
        return FALSE;
    hold_number(self, frame, "x", element, "x", FALSE);
    hold_number(self, frame, "y", element, "y", y != 0); /* Gephi's y grows upwards */
    if (isfinite(z) && z != 0)
        hold_number(self, frame, "z", element, "z", FALSE);
    return TRUE;
}

static gboolean read_size(Reader *self, const Frame *frame, const GsXmlElement *element)
{
    if (!isfinite(gs_xml_number(element, "value")))
        return FALSE;
    hold_number(self, frame, "size", element, "value", FALSE);
    return TRUE;
}

static gboolean start_part(Reader *self, Frame *frame, const GsXmlElement *element, GError **error)
{
    frame->place = IN_ITEM_PART;
    if (is(element, "attvalue")) {
        count_rest(self, element, "for value id type");
        return gs_gexf_values_set(self->values[frame->of_edge], frame->row, element, error) &&
               gs_import_check_size(self->import, element->line, error);
    }
    if (is(element, "attvalues spells slices parents"))
        return TRUE;
    if (is(element, "spell slice"))
        return skip(self, frame, GS_TALLY_TIME, element);
    if (is(element, "nodes edges") && !frame->of_edge) {
        frame->place = IN_GRAPH;
        return TRUE;
    }
    if (is(element, "parent") && !frame->of_edge && gs_xml_get(element, "for")) {
        add_parent(self, frame, element, gs_xml_get(element, "for"));
        return TRUE;
    }

    gboolean kept = FALSE;
    if (is(element, "color"))
        kept = read_color(self, frame, element);
    else if (is(element, "position"))
        kept = read_position(self, frame, element);
    else if (is(element, "size thickness"))
        kept = read_size(self, frame, element);
    else if (!is(element, "shape"))
        return skip(self, frame, GS_TALLY_UNKNOWN_ELEMENT, element);
    if (!kept)
        return skip(self, frame, GS_TALLY_STYLE, element);
    count_rest(self, element, "r g b a hex x y z value");
    return TRUE;
}

static gboolean start_in_graph(Reader *self, Frame *frame, const GsXmlElement *element,
                               GError **error)
{
    if (is(element, "edge"))
        return start_edge(self, frame, element, error);
    if (is(element, "node"))
        return start_node(self, frame, element, error);
    if (is(element, "nodes edges"))
        return TRUE;
    if (!is(element, "attributes"))
        return skip(self, frame,
                    is(element, "attvalues") ? GS_TALLY_GRAPH_ATTRIBUTE : GS_TALLY_UNKNOWN_ELEMENT,
                    element);
    const char *class = gs_xml_get(element, "class");
    if (class && !gs_word_in(class, "node edge"))
        return skip(self, frame, GS_TALLY_GRAPH_ATTRIBUTE, element);
    frame->place = IN_DECLARATIONS;
    frame->of_edge = class && gs_word_in(class, "edge");
    return TRUE;
}

static gboolean on_start(gpointer data, const GsXmlElement *element, GError **error)
{
    Reader *self = data;
    Frame *frame = &self->frames[element->depth + 1];
    *frame = frame[-1];
    switch (frame->place) {
    case IN_DOCUMENT:
        frame->place = IN_ROOT;
        self->has_version = gs_xml_get(element, "version") != NULL;
        return is(element, "gexf") ||
               gs_fail_at(error, self->input->name, element->line,
                          _("This is not GEXF: it does not start with <gexf>."));
    case IN_ROOT:
        if (is(element, "graph"))
            return start_graph(self, frame, element, error);
        frame->place = IN_SKIPPED;
        return is(element, "meta") || skip(self, frame, GS_TALLY_UNKNOWN_ELEMENT, element);
    case IN_GRAPH:
        return start_in_graph(self, frame, element, error);
    case IN_DECLARATIONS:
        if (!is(element, "attribute"))
            return skip(self, frame, GS_TALLY_UNKNOWN_ELEMENT, element);
        frame->place = IN_ATTRIBUTE;
        return gs_gexf_values_declare(self->values[frame->of_edge], element, error);
    case IN_ATTRIBUTE:
        frame->place = is(element, "default") ? IN_DEFAULT : IN_SKIPPED;
        return is(element, "default options") ||
               skip(self, frame, GS_TALLY_UNKNOWN_ELEMENT, element);
    case IN_DEFAULT:
        return skip(self, frame, GS_TALLY_UNKNOWN_ELEMENT, element);
    case IN_ITEM:
    case IN_ITEM_PART:
        return start_part(self, frame, element, error);
    default:
        return TRUE;
    }
}

static gboolean on_end(gpointer data, guint depth, const char *text, GError **error)
{
    Reader *self = data;
    const Frame *frame = &self->frames[depth + 1];
    if (frame->place == IN_DEFAULT)
        gs_gexf_values_set_default(self->values[frame->of_edge], text);
    else if (frame->place == IN_ITEM)
        return gs_import_spend(self->import, 0,
                               gs_gexf_values_complete(self->values[frame->of_edge], frame->row),
                               error);
    return TRUE;
}

gboolean gs_gexf_read(GsInput *input, GsImport *import, GError **error)
{
    static const GsXmlHandler handler = {on_start, on_end};
    g_autoptr(GsGexfValues) of_nodes = gs_gexf_values_new(input, import->nodes);
    g_autoptr(GsGexfValues) of_edges = gs_gexf_values_new(input, import->edges);
    g_autoptr(GStringChunk) ids = g_string_chunk_new(4096);
    Reader self = {.input = input, .import = import, .values = {of_nodes, of_edges}, .ids = ids};
    if (!gs_xml_parse(input, &handler, &self, error))
        return FALSE;
    if (!self.has_graph)
        return gs_fail_at(error, input->name, 0, _("There is no graph in the file."));
    gs_import_count_undeclared(import);
    return TRUE;
}
