#include "io/graphml/keys.h"

#include <math.h>
#include <string.h>

struct GsGraphmlKey {
    char *name;
    char *fallback;
    GsType type;
    gboolean of_edge;
    gboolean is_markup;      /* yEd's own, which has no values of the user's */
    GsColumnBuilder *column; /* borrowed; NULL until the first value */
};

struct GsGraphmlKeys {
    /* Borrowed. */
    GsInput *input;
    GsImport *import;

    /* Each of nodes, then of edges. Gephi gives a node key and an edge key the same id. */
    GHashTable *by_id[2];
    GPtrArray *with_defaults[2];
    GsGraphmlKey *last[2];
    GString *trimmed;
};

static void key_free(gpointer data)
{
    GsGraphmlKey *key = data;
    g_free(key->name);
    g_free(key->fallback);
    g_free(key);
}

GsGraphmlKeys *gs_graphml_keys_new(GsInput *input, GsImport *import)
{
    GsGraphmlKeys *self = g_new(GsGraphmlKeys, 1);
    *self = (GsGraphmlKeys){.input = input, .import = import, .trimmed = g_string_new(NULL)};
    for (int i = 0; i < 2; i++) {
        self->by_id[i] = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, key_free);
        self->with_defaults[i] = g_ptr_array_new();
    }
    return self;
}

void gs_graphml_keys_free(GsGraphmlKeys *self)
{
    for (int i = 0; i < 2; i++) {
        g_hash_table_unref(self->by_id[i]);
        g_ptr_array_unref(self->with_defaults[i]);
    }
    g_string_free(self->trimmed, TRUE);
    g_free(self);
}

static GsGraphmlKey *add(GsGraphmlKeys *self, gboolean of_edge, const char *id,
                         const GsXmlElement *element)
{
    const char *name = gs_xml_get(element, "attr.name"), *type = gs_xml_get(element, "attr.type");
    if (of_edge && g_str_equal(id, "edgelabel") && g_strcmp0(name, "Edge Label") == 0) /* Gephi */
        name = "label";
    GsGraphmlKey *key = g_new(GsGraphmlKey, 1);
    *key = (GsGraphmlKey){.name = g_strdup(gs_attribute_name(name && *name ? name : id)),
                          .type = gs_xml_type(type ? type : ""),
                          .of_edge = of_edge,
                          .is_markup = gs_xml_get(element, "yfiles.type") != NULL};
    /* Some writers declare every attribute a string. */
    if (of_edge && key->type == GS_TYPE_TEXT && g_str_equal(key->name, "weight"))
        key->type = GS_TYPE_UNKNOWN;
    g_hash_table_insert(self->by_id[of_edge], g_strdup(id), key);
    return key;
}

gboolean gs_graphml_keys_declare(GsGraphmlKeys *self, const GsXmlElement *element, GError **error)
{
    const char *id = gs_xml_get(element, "id"), *domain = gs_xml_get(element, "for");
    if (!id)
        return gs_fail_at(error, self->input->name, element->line, _("An attribute has no id."));
    for (int of_edge = 0; of_edge < 2; of_edge++) {
        self->last[of_edge] = NULL;
        if (domain && !gs_word_in(domain, of_edge ? "edge all" : "node all"))
            continue;
        if (g_hash_table_contains(self->by_id[of_edge], id))
            gs_input_count(self->input, GS_TALLY_UNKNOWN_ELEMENT, element->line, 1);
        else
            self->last[of_edge] = add(self, of_edge, id, element);
    }
    return TRUE;
}

void gs_graphml_keys_set_default(GsGraphmlKeys *self, const char *text)
{
    for (int of_edge = 0; of_edge < 2; of_edge++) {
        GsGraphmlKey *key = self->last[of_edge];
        if (key && !key->fallback && text[strspn(text, " \t\n")]) {
            key->fallback = g_strdup(text);
            g_ptr_array_add(self->with_defaults[of_edge], key);
        }
    }
}

GsGraphmlKey *gs_graphml_keys_find(GsGraphmlKeys *self, gboolean of_edge,
                                   const GsXmlElement *element, GError **error)
{
    const char *id = gs_xml_get(element, "key");
    if (!id) {
        gs_fail_at(error, self->input->name, element->line,
                   _("A value does not say which attribute it is for."));
        return NULL;
    }
    GsGraphmlKey *key = g_hash_table_lookup(self->by_id[of_edge], id);
    if (key)
        return key;
    gs_input_count(self->input, GS_TALLY_UNDECLARED_ATTRIBUTE, element->line, 1);
    return add(self, of_edge, id, element);
}

/* NetworkX declares a name once for each type among its values, so keys may share a column. */
static GsColumnBuilder *column_of(GsGraphmlKeys *self, GsGraphmlKey *key)
{
    if (key->column)
        return key->column;
    key->column =
        gs_attributes_get(gs_import_side(self->import, key->of_edge), key->name, key->type);
    if (key->column->type != key->type && !g_str_equal(key->name, "label"))
        key->column->type = GS_TYPE_UNKNOWN;
    return key->column;
}

gboolean gs_graphml_key_is_prose(const GsGraphmlKey *key)
{
    return key->type == GS_TYPE_TEXT && !key->is_markup;
}

/* graph-tool writes its reals in hexadecimal, as in 0x1.8p+1. Other text is returned as it is. */
static const char *to_decimal(const char *text, char *buffer)
{
    if (!g_str_has_prefix(text + (*text == '-'), "0x") || !strchr(text, 'p'))
        return text;
    char *end = NULL;
    double value = g_ascii_strtod(text, &end);
    return *end || !isfinite(value) ? text : gs_format_real(value, buffer);
}

gboolean gs_graphml_keys_set(GsGraphmlKeys *self, GsGraphmlKey *key, guint32 row, const char *text,
                             guint64 line, GError **error)
{
    if (key->is_markup)
        return TRUE;
    if (key->type != GS_TYPE_TEXT && !g_str_equal(key->name, "label"))
        text = g_strstrip(g_string_assign(self->trimmed, text)->str);
    char buffer[GS_NUMBER_SIZE];
    if (key->type == GS_TYPE_REAL)
        text = to_decimal(text, buffer);
    GsColumnBuilder *column = column_of(self, key);
    if (!gs_import_check_size(self->import, line, error))
        return FALSE;
    gs_attribute_replace(column, row, text, self->input, line);
    return TRUE;
}

gboolean gs_graphml_keys_complete(GsGraphmlKeys *self, gboolean of_edge, guint32 row, guint64 line,
                                  GError **error)
{
    for (guint i = 0; i < self->with_defaults[of_edge]->len; i++) {
        GsGraphmlKey *key = self->with_defaults[of_edge]->pdata[i];
        if (!gs_import_spend(self->import, line, GS_VALUE_COST + strlen(key->fallback), error))
            return FALSE;
        if (!key->is_markup && !gs_column_builder_get(column_of(self, key), row) &&
            !gs_graphml_keys_set(self, key, row, key->fallback, line, error))
            return FALSE;
    }
    return TRUE;
}
