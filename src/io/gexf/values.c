#include "io/gexf/values.h"

#include <string.h>

typedef struct {
    GsColumnBuilder *column; /* borrowed */
    GsType type;
    gboolean is_list;
    char *fallback;
} Attribute;

struct GsGexfValues {
    /* Borrowed. */
    GsInput *input;
    GsAttributes *attributes;
    Attribute *last;

    /* Owned. */
    GHashTable *by_id;
    GHashTable *by_title; /* the first attribute with each */
    GPtrArray *with_defaults;
    GString *value;
    gboolean holds_label, holds_weight;
};

static void attribute_free(gpointer data)
{
    Attribute *attribute = data;
    g_free(attribute->fallback);
    g_free(attribute);
}

GsGexfValues *gs_gexf_values_new(GsInput *input, GsAttributes *attributes)
{
    GsGexfValues *self = g_new0(GsGexfValues, 1);
    self->input = input;
    self->attributes = attributes;
    self->by_id = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, attribute_free);
    self->by_title = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    self->with_defaults = g_ptr_array_new();
    self->value = g_string_new(NULL);
    return self;
}

void gs_gexf_values_free(GsGexfValues *self)
{
    g_hash_table_unref(self->by_id);
    g_hash_table_unref(self->by_title);
    g_ptr_array_unref(self->with_defaults);
    g_string_free(self->value, TRUE);
    g_free(self);
}

static Attribute *add(GsGexfValues *self, const char *id, const GsXmlElement *element)
{
    const char *title = gs_xml_get(element, "title"), *type = gs_xml_get(element, "type");
    const char *name = gs_attribute_name(title && *title ? title : id);
    type = type ? type : "";
    Attribute *attribute = g_new0(Attribute, 1);
    attribute->type = gs_xml_type(type);
    attribute->is_list = g_ascii_strncasecmp(type, "list", 4) == 0;
    if (attribute->type == GS_TYPE_UNKNOWN && !gs_word_in(type, "biginteger bigdecimal"))
        gs_input_count(self->input, GS_TALLY_UNDECLARED_ATTRIBUTE, element->line, 1);

    /* The label and the weight in the element's own tag have the first claim to those names. */
    gboolean *held = g_str_equal(name, "label") ? &self->holds_label : &self->holds_weight;
    if (gs_word_in(name, "label weight") && !*held) {
        *held = TRUE;
        attribute->column = gs_attributes_hold(self->attributes, name, attribute->type);
    } else {
        attribute->column =
            gs_attributes_add(self->attributes, self->input, element->line, name, attribute->type);
    }
    g_hash_table_insert(self->by_id, g_strdup(id), attribute);
    if (title && !g_hash_table_contains(self->by_title, title))
        g_hash_table_insert(self->by_title, g_strdup(title), attribute);
    return attribute;
}

gboolean gs_gexf_values_declare(GsGexfValues *self, const GsXmlElement *element, GError **error)
{
    const char *id = gs_xml_get(element, "id");
    id = id ? id : gs_xml_get(element, "title");
    if (!id)
        return gs_fail_at(error, self->input->name, element->line, _("An attribute has no id."));
    Attribute *known = g_hash_table_lookup(self->by_id, id);
    gs_input_count(self->input, GS_TALLY_UNKNOWN_ELEMENT, element->line, known != NULL);
    self->last = known ? NULL : add(self, id, element);
    return TRUE;
}

static void append_trimmed(GString *out, const char *start, const char *end)
{
    while (start < end && g_ascii_isspace(*start))
        start++;
    while (start < end && g_ascii_isspace(end[-1]))
        end--;
    g_string_append_len(out, start, end - start);
}

/* Appends the quoted item at `at`, and returns the place after it. */
static const char *append_quoted(GString *out, const char *at, const char *end)
{
    char quote = *at++;
    for (; at < end && *at != quote; at++) {
        at += *at == '\\' && at + 1 < end && (at[1] == quote || at[1] == '\\');
        g_string_append_c(out, *at);
    }
    return at + (at < end);
}

/* Version 1.3 writes [a, 'b'], and earlier ones a|b, a,b or a;b. */
static void append_list(GString *out, const char *text)
{
    const char *at = text + strspn(text, " \t\n"), *end = at + strlen(at);
    while (at < end && g_ascii_isspace(end[-1]))
        end--;
    gboolean bracketed = end - at >= 2 && *at == '[' && end[-1] == ']';
    char separator = bracketed ? ',' : strchr(at, '|') ? '|' : strchr(at, ';') ? ';' : ',';
    at += bracketed;
    end -= bracketed;
    while (at < end) {
        while (at < end && g_ascii_isspace(*at))
            at++;
        if (bracketed && (*at == '"' || *at == '\''))
            at = append_quoted(out, at, end);
        const char *stop = memchr(at, separator, end - at);
        append_trimmed(out, at, stop ? stop : end);
        if (!stop)
            break;
        g_string_append_c(out, '|');
        at = stop + 1;
    }
}

/* Valid until the next call. */
static const char *normalize(GsGexfValues *self, const Attribute *attribute, const char *text)
{
    if (attribute->type == GS_TYPE_TEXT && !attribute->is_list)
        return text;
    g_string_truncate(self->value, 0);
    if (attribute->is_list)
        append_list(self->value, text);
    else
        append_trimmed(self->value, text, text + strlen(text));
    return self->value->str;
}

void gs_gexf_values_set_default(GsGexfValues *self, const char *text)
{
    if (!self->last || self->last->fallback)
        return;
    g_autofree char *trimmed = g_strstrip(g_strdup(text));
    self->last->fallback = g_strdup(normalize(self, self->last, trimmed));
    g_ptr_array_add(self->with_defaults, self->last);
}

gboolean gs_gexf_values_set(GsGexfValues *self, guint32 row, const GsXmlElement *element,
                            GError **error)
{
    /* Version 1.0 says "id" where later ones say "for". */
    const char *id = gs_xml_get(element, "for"), *text = gs_xml_get(element, "value");
    id = id ? id : gs_xml_get(element, "id");
    if (!id)
        return gs_fail_at(error, self->input->name, element->line,
                          _("A value does not say which attribute it is for."));
    if (!text) {
        gs_input_count(self->input, GS_TALLY_UNKNOWN_ELEMENT, element->line, 1);
        return TRUE;
    }
    Attribute *attribute = g_hash_table_lookup(self->by_id, id);
    attribute = attribute ? attribute : g_hash_table_lookup(self->by_title, id);
    attribute = attribute ? attribute : add(self, id, element);
    text = normalize(self, attribute, text);
    gs_attribute_replace(attribute->column, row, text, self->input, element->line);
    return TRUE;
}

guint64 gs_gexf_values_complete(GsGexfValues *self, guint32 row)
{
    guint64 cost = 0;
    for (guint i = 0; i < self->with_defaults->len; i++) {
        const Attribute *attribute = self->with_defaults->pdata[i];
        cost += GS_VALUE_COST + strlen(attribute->fallback);
        if (!gs_column_builder_get(attribute->column, row))
            gs_column_builder_set(attribute->column, row, attribute->fallback);
    }
    return cost;
}
