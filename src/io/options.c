#include "io/options.h"

#include "base/error.h"

#include <string.h>

typedef struct {
    const char *key;
    glong offset;
    const char *const *words; /* the names of an enum's values from 1 on; NULL for a string */
} Field;

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})
/* clang-format off */
#define FIELD(name, words) {#name, G_STRUCT_OFFSET(GsReadOptions, name), words}
/* clang-format on */

static const Field fields[] = {
    FIELD(format, NULL),
    FIELD(encoding, NULL),
    FIELD(direction, WORDS("undirected", "directed")),
    FIELD(member, NULL),
    FIELD(sheet, NULL),
    FIELD(table, WORDS("edges", "nodes", "matrix", "lists")),
    FIELD(header, WORDS("yes", "no")),
    FIELD(source, NULL),
    FIELD(target, NULL),
    FIELD(weight, NULL),
};
G_STATIC_ASSERT(sizeof(GsArrow) == sizeof(guint) && sizeof(GsTableKind) == sizeof(guint) &&
                sizeof(GsHeader) == sizeof(guint));

static const char separators[] = ",;\t ";
static const char *const separator_words[] = {"comma", "semicolon", "tab", "space", NULL};

/* Sets `number` to the place of `value` among the words, from 1; to 0 if `value` is empty. */
static gboolean find_word(const char *const *words, const char *key, const char *value,
                          guint *number, GError **error)
{
    guint i = 0;
    while (words[i] && g_ascii_strcasecmp(words[i], value) != 0)
        i++;
    if (words[i] || !*value) {
        *number = *value ? i + 1 : 0;
        return TRUE;
    }
    g_autofree char *known = g_strjoinv(", ", (char **)words);
    return gs_usage_error(error, _("The option “%s” cannot be “%s”. The choices are: %s."), key,
                          value, known);
}

static gboolean set_separator(GsReadOptions *self, const char *value, GError **error)
{
    guint number = 0;
    if (strlen(value) == 1 && (guchar)*value < 0x80 && !strchr("\"\n\r", *value))
        self->separator = *value;
    else if (find_word(separator_words, "separator", g_str_equal(value, "\\t") ? "tab" : value,
                       &number, error))
        self->separator = number ? separators[number - 1] : '\0';
    else
        return FALSE;
    return TRUE;
}

gboolean gs_read_options_set(GsReadOptions *self, const char *key, const char *value,
                             GError **error)
{
    if (g_str_equal(key, "separator"))
        return set_separator(self, value, error);
    for (const Field *field = fields; field < fields + G_N_ELEMENTS(fields); field++) {
        if (!g_str_equal(key, field->key))
            continue;
        if (field->words)
            return find_word(field->words, key, value, G_STRUCT_MEMBER_P(self, field->offset),
                             error);
        G_STRUCT_MEMBER(const char *, self, field->offset) = *value ? value : NULL;
        return TRUE;
    }
    return gs_usage_error(error, _("There is no option “%s” for reading."), key);
}

const char *gs_read_options_key(guint i)
{
    return i < G_N_ELEMENTS(fields)    ? fields[i].key
           : i == G_N_ELEMENTS(fields) ? "separator"
                                       : NULL;
}

static gboolean chooses_content(const GsReadOptions *self)
{
    return self->member || self->sheet || self->table || self->separator || self->header ||
           self->source || self->target || self->weight;
}

gboolean gs_read_options_any(const GsReadOptions *self)
{
    return self->format || self->encoding || self->node_table || self->direction ||
           chooses_content(self);
}

void gs_read_options_fill(GsReadOptions *self, const GsReadOptions *earlier)
{
    const GsReadOptions given = *self;
    if (!chooses_content(&given))
        *self = *earlier;
    /* Another part may be in another format. */
    if (!given.member && !given.sheet) {
        self->member = earlier->member;
        self->sheet = earlier->sheet;
        self->format = given.format ? given.format : earlier->format;
    }
    self->encoding = given.encoding ? given.encoding : earlier->encoding;
    self->node_table = given.node_table ? given.node_table : earlier->node_table;
    self->direction = given.direction ? given.direction : earlier->direction;
}

GVariant *gs_read_options_to_variant(const GsReadOptions *self)
{
    GVariantBuilder builder;
    g_variant_builder_init(&builder, G_VARIANT_TYPE("a{ss}"));
    for (const Field *field = fields; field < fields + G_N_ELEMENTS(fields); field++) {
        const char *value = NULL;
        if (!field->words)
            value = G_STRUCT_MEMBER(const char *, self, field->offset);
        else if (G_STRUCT_MEMBER(guint, self, field->offset))
            value = field->words[G_STRUCT_MEMBER(guint, self, field->offset) - 1];
        if (value)
            g_variant_builder_add(&builder, "{s@s}", field->key,
                                  g_variant_new_take_string(g_utf8_make_valid(value, -1)));
    }
    if (self->separator) {
        const char *usual = strchr(separators, self->separator), other[] = {self->separator, '\0'};
        g_variant_builder_add(&builder, "{ss}", "separator",
                              usual ? separator_words[usual - separators] : other);
    }
    return g_variant_builder_end(&builder);
}

gboolean gs_read_options_from_variant(GsReadOptions *self, GVariant *variant, GError **error)
{
    g_return_val_if_fail(g_variant_is_of_type(variant, G_VARIANT_TYPE("a{ss}")), FALSE);
    /* Serialising moves the strings, so it is done before any is borrowed. */
    g_variant_get_data(variant);
    for (gsize i = 0; i < g_variant_n_children(variant); i++) {
        const char *key = NULL, *value = NULL;
        g_variant_get_child(variant, i, "{&s&s}", &key, &value);
        if (!gs_read_options_set(self, key, value, error))
            return FALSE;
    }
    return TRUE;
}
