#include "io/xml.h"

#include "base/number.h"

#include <libxml/SAX2.h>
#include <libxml/parser.h>
#include <math.h>
#include <string.h>

#define STEP_BYTES (1 << 16)
#define MAX_ATTRIBUTES 1024

typedef struct {
    /* Borrowed. */
    GsInput *input;
    const GsXmlHandler *handler;
    gpointer data;

    /* Owned. */
    xmlParserCtxt *context;
    GString *text;
    GString *values;
    GPtrArray *attributes;
    GError *error;
    guint64 skipped_lines;
    guint depth;
    gboolean at_end;
} Parser;

static guint64 current_line(const Parser *self)
{
    return self->skipped_lines + xmlSAX2GetLineNumber(self->context);
}

static const char *without_prefix(const char *name)
{
    const char *colon = strrchr(name, ':');
    return colon ? colon + 1 : name;
}

/* libxml2 gives five pointers for each: name, prefix, namespace, and the value's two ends. */
static void collect_attributes(Parser *self, int n, const xmlChar **attributes)
{
    g_string_truncate(self->values, 0);
    for (int i = 0; i < n; i++) {
        const xmlChar **attribute = attributes + 5 * i;
        g_string_append_len(self->values, (const char *)attribute[3], attribute[4] - attribute[3]);
        g_string_append_c(self->values, '\0');
    }
    g_ptr_array_set_size(self->attributes, 0);
    char *value = self->values->str;
    for (int i = 0; i < n; i++) {
        const xmlChar **attribute = attributes + 5 * i;
        g_ptr_array_add(self->attributes, (gpointer)without_prefix((const char *)attribute[0]));
        g_ptr_array_add(self->attributes, value);
        value += attribute[4] - attribute[3] + 1;
    }
    g_ptr_array_add(self->attributes, NULL);
}

static void on_start(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
                     int n_namespaces, const xmlChar **namespaces, int n_attributes,
                     int n_defaulted, const xmlChar **attributes)
{
    Parser *self = data;
    if (self->error)
        return;
    if (self->depth == GS_XML_MAX_DEPTH) {
        gs_fail_at(&self->error, self->input->name, current_line(self),
                   GS_PLURAL("Elements are nested more than %d deep.",
                             "Elements are nested more than %d deep.", GS_XML_MAX_DEPTH),
                   GS_XML_MAX_DEPTH);
        return;
    }
    collect_attributes(self, n_attributes, attributes);
    GsXmlElement element = {without_prefix((const char *)name),
                            (const char *const *)self->attributes->pdata, self->text->str,
                            current_line(self), self->depth++};
    self->handler->start(self->data, &element, &self->error);
    g_string_truncate(self->text, 0);
}

static void on_end(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
    Parser *self = data;
    if (!self->error)
        self->handler->end(self->data, --self->depth, self->text->str, &self->error);
    g_string_truncate(self->text, 0);
}

static void on_text(void *data, const xmlChar *text, int length)
{
    Parser *self = data;
    g_string_append_len(self->text, (const char *)text, length);
}

static void on_entity(void *data, const xmlChar *name, int type, const xmlChar *public_id,
                      const xmlChar *system_id, xmlChar *content)
{
    Parser *self = data;
    if (!self->error)
        gs_fail_at(&self->error, self->input->name, current_line(self),
                   _("XML that declares entities of its own is not read."));
    xmlStopParser(self->context);
}

/* Later versions of libxml2 make the second parameter const, hence the cast where this is used. */
static void on_error(void *data, const xmlError *problem)
{
    Parser *self = data;
    gboolean harmless =
        problem->domain == XML_FROM_NAMESPACE ||
        (problem->level < XML_ERR_ERROR && problem->code != XML_WAR_UNDECLARED_ENTITY);
    if (self->error || harmless)
        return;
    guint64 line = self->skipped_lines + MAX(problem->line, 1);
    if (self->at_end && self->depth) {
        gs_fail_at(&self->error, self->input->name, line,
                   _("The file ends before its XML is complete."));
        return;
    }
    g_autofree char *message = g_strdup(problem->message ? problem->message : "");
    gs_fail_at(&self->error, self->input->name, line, _("The XML is not well formed: %s"),
               g_strstrip(g_strdelimit(message, "\n", ' ')));
}

/* The text is UTF-8 by now, whatever its declaration says. */
static const char *skip_declaration(const char *text)
{
    text += strspn(text, " \t\n");
    const char *end = strncmp(text, "<?xml", 5) == 0 ? strstr(text, "?>") : NULL;
    return end ? end + 2 : text;
}

/* libxml2 compares each attribute of a tag with all the others. Returns a tag with so many that
 * this would take long, or NULL. */
static const char *find_crowded_tag(const char *text)
{
    for (const char *tag = strchr(text, '<'), *next; tag; tag = *next ? next : NULL) {
        next = tag + 1 + strcspn(tag + 1, "<");
        if (next - tag < MAX_ATTRIBUTES || tag[1] == '!')
            continue;
        guint n = 0;
        char quote = '\0';
        for (const char *at = tag; at < next && (quote || *at != '>'); at++) {
            if (quote ? *at == quote : *at == '"' || *at == '\'')
                quote = quote ? '\0' : *at;
            n += !quote && *at == '=';
        }
        if (n > MAX_ATTRIBUTES)
            return tag;
    }
    return NULL;
}

static void feed(Parser *self, const char *at)
{
    const char *end = self->input->text + self->input->length;
    int status = 0;
    while (!self->error && !self->at_end && gs_input_reach(self->input, at, &self->error)) {
        int n = (int)MIN(end - at, STEP_BYTES);
        self->at_end = n == 0;
        status = xmlParseChunk(self->context, at, n, self->at_end);
        at += n;
    }
    if (!self->error && (self->depth || !self->context->wellFormed))
        gs_fail_at(&self->error, self->input->name, current_line(self),
                   _("The XML could not be parsed (libxml2 error %d)."), status);
}

gboolean gs_xml_parse(GsInput *input, const GsXmlHandler *handler, gpointer data, GError **error)
{
    const char *crowded = find_crowded_tag(input->text);
    if (crowded)
        return gs_fail_at(error, input->name, 1 + gs_count_lines(input->text, crowded),
                          GS_PLURAL("A tag has more than %d attribute.",
                                    "A tag has more than %d attributes.", MAX_ATTRIBUTES),
                          MAX_ATTRIBUTES);

    static GMutex init_lock;
    g_mutex_lock(&init_lock);
    xmlInitParser();
    g_mutex_unlock(&init_lock);

    /* With no callbacks that store or resolve entities, NOENT only expands XML's own five. */
    xmlSAXHandler sax = {
        .initialized = XML_SAX2_MAGIC,
        .startElementNs = on_start,
        .endElementNs = on_end,
        .characters = on_text,
        .ignorableWhitespace = on_text,
        .cdataBlock = on_text,
        .entityDecl = on_entity,
        .serror = (xmlStructuredErrorFunc)on_error,
    };
    const char *start = skip_declaration(input->text);
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GString) values = g_string_new(NULL);
    g_autoptr(GPtrArray) attributes = g_ptr_array_new();
    Parser self = {.input = input,
                   .handler = handler,
                   .data = data,
                   .text = text,
                   .values = values,
                   .attributes = attributes,
                   .skipped_lines = gs_count_lines(input->text, start)};
    self.context = xmlCreatePushParserCtxt(&sax, &self, NULL, 0, NULL);
    if (!self.context)
        return gs_fail_at(error, input->name, 0, _("There is not enough memory."));
    xmlCtxtUseOptions(self.context, XML_PARSE_NONET | XML_PARSE_NOENT | XML_PARSE_IGNORE_ENC);
    feed(&self, start);
    xmlFreeDoc(self.context->myDoc);
    xmlFreeParserCtxt(self.context);

    if (!self.error)
        return TRUE;
    g_propagate_error(error, self.error);
    return FALSE;
}

const char *gs_xml_get(const GsXmlElement *element, const char *name)
{
    for (const char *const *at = element->attributes; *at; at += 2)
        if ((at[0][0] | 0x20) == (name[0] | 0x20) && g_ascii_strcasecmp(at[0], name) == 0)
            return at[1];
    return NULL;
}

double gs_xml_number(const GsXmlElement *element, const char *name)
{
    const char *text = gs_xml_get(element, name);
    g_autofree char *trimmed = g_strstrip(g_strdup(text ? text : ""));
    double value = 0;
    return gs_parse_real(trimmed, &value) ? value : NAN;
}

GsType gs_xml_type(const char *name)
{
    if (gs_word_in(name, "integer int long short byte"))
        return GS_TYPE_INTEGER;
    if (gs_word_in(name, "double float"))
        return GS_TYPE_REAL;
    if (gs_word_in(name, "boolean bool"))
        return GS_TYPE_BOOLEAN;
    if (gs_word_in(name, "string char anyURI date") || g_ascii_strncasecmp(name, "list", 4) == 0)
        return GS_TYPE_TEXT;
    return GS_TYPE_UNKNOWN;
}

char *gs_xml_root(const char *text)
{
    const char *at = text + strspn(text, " \t\n");
    gboolean has_prolog = FALSE;
    while (at && at[0] == '<' && (at[1] == '?' || at[1] == '!')) {
        has_prolog = TRUE;
        at = strncmp(at, "<!--", 4) == 0 ? strstr(at, "-->") : at + 1;
        at = at ? strchr(at, '<') : NULL;
    }
    if (!at)
        return g_strdup("?xml");
    if (at[0] != '<' || !g_ascii_isalpha(at[1]))
        return NULL;

    /* Ids in angle brackets, such as the addresses of RDF, are not elements. */
    gsize n = strcspn(++at, " \t\n/>");
    g_autofree char *name = g_strndup(at, n);
    const char *local = without_prefix(name);
    if (!has_prolog && (!*local || !(gs_word_in(local, "gexf graphml html") || strstr(at, "</") ||
                                     strstr(at, "/>"))))
        return NULL;
    return g_strdup(local);
}
