#include "io/gml/item.h"

#include <math.h>
#include <string.h>

typedef enum {
    ROLE_ID,
    ROLE_TEXT_ID, /* our own, for ids that are no integers */
    ROLE_SOURCE,
    ROLE_TARGET,
    ROLE_DIRECTED,
    ROLE_LABEL,
    ROLE_CAPTION,
    ROLE_X,
    ROLE_Y,
    ROLE_Z,
    ROLE_WIDTH,
    ROLE_HEIGHT,
    ROLE_FILL,
    N_SINGLE_ROLES, /* an item has at most one value for each role above */
    ROLE_STYLE,
    ROLE_ATTRIBUTE,
} Role;

/* A key of nodes or of edges, nested ones as "outer.inner", with its value in the open item. */
typedef struct {
    char *path;
    gboolean of_edge;
    Role role;
    GsColumnBuilder *column; /* borrowed; NULL until the first value is stored */
    GString *value;
    gboolean is_set, has_text, has_finite, has_infinite;
} Key;

struct GsGmlItem {
    /* Borrowed. */
    GsInput *input;
    GsImport *import;
    Key *by_role[N_SINGLE_ROLES];

    /* Owned. */
    GHashTable *keys[2]; /* of nodes, of edges: path → Key */
    GPtrArray *set_keys; /* the `n_set` keys of the open item, then those of earlier items */
    guint n_set;
    GHashTable *text_ids; /* id → the text that stands for it, borrowed from the builder */
    gboolean has_appearance;
    guint n_unnamed;
};

static void key_free(gpointer data)
{
    Key *key = data;
    g_free(key->path);
    g_string_free(key->value, TRUE);
    g_free(key);
}

GsGmlItem *gs_gml_item_new(GsInput *input, GsImport *import)
{
    GsGmlItem *self = g_new(GsGmlItem, 1);
    *self = (GsGmlItem){.input = input, .import = import, .set_keys = g_ptr_array_new()};
    self->text_ids = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(self->keys); i++)
        self->keys[i] = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, key_free);
    return self;
}

void gs_gml_item_free(GsGmlItem *self)
{
    for (gsize i = 0; i < G_N_ELEMENTS(self->keys); i++)
        g_hash_table_unref(self->keys[i]);
    g_ptr_array_unref(self->set_keys);
    g_hash_table_unref(self->text_ids);
    g_free(self);
}

static Role role_of(const char *path, gboolean of_edge)
{
    static const char *const paths[N_SINGLE_ROLES][2] = {
        [ROLE_ID] = {"id", ""},
        [ROLE_TEXT_ID] = {"textId", ""},
        [ROLE_SOURCE] = {"", "source"},
        [ROLE_TARGET] = {"", "target"},
        [ROLE_DIRECTED] = {"", "directed"},
        [ROLE_LABEL] = {"label", "label"},
        [ROLE_CAPTION] = {"LabelGraphics.text", "LabelGraphics.text"},
        [ROLE_X] = {"graphics.x graphics.center.x", ""},
        [ROLE_Y] = {"graphics.y graphics.center.y", ""},
        [ROLE_Z] = {"graphics.z graphics.center.z", ""},
        [ROLE_WIDTH] = {"graphics.w", "graphics.width"},
        [ROLE_HEIGHT] = {"graphics.h", ""},
        [ROLE_FILL] = {"graphics.fill", "graphics.fill"},
    };
    for (Role role = 0; role < N_SINGLE_ROLES; role++)
        if (gs_word_in(path, paths[role][of_edge]))
            return role;
    g_autofree char *outer = g_strndup(path, strcspn(path, "."));
    return strchr(path, '.') && gs_word_in(outer, "graphics LabelGraphics edgeAnchor")
               ? ROLE_STYLE
               : ROLE_ATTRIBUTE;
}

static Key *find_key(GsGmlItem *self, gboolean of_edge, const char *path)
{
    /* Items mostly have the same keys in the same order. */
    Key *key = self->n_set < self->set_keys->len ? self->set_keys->pdata[self->n_set] : NULL;
    if (key && key->of_edge == of_edge && strcmp(key->path, path) == 0)
        return key;
    path = gs_attribute_name(path);
    key = g_hash_table_lookup(self->keys[of_edge], path);
    if (!key) {
        key = g_new(Key, 1);
        *key = (Key){.path = g_strdup(path),
                     .of_edge = of_edge,
                     .role = role_of(path, of_edge),
                     .value = g_string_new(NULL)};
        g_hash_table_insert(self->keys[of_edge], key->path, key);
    }
    return key;
}

gboolean gs_gml_item_set(GsGmlItem *self, gboolean of_edge, const char *path,
                         const GsGmlToken *value, GError **error)
{
    Key *key = find_key(self, of_edge, path);
    if (key->role == ROLE_STYLE) {
        gs_input_count(self->input, GS_TALLY_STYLE, value->line, 1);
        return TRUE;
    }
    if (key->role <= ROLE_TARGET && self->by_role[key->role])
        return gs_fail_at(error, self->input->name, value->line,
                          _("The key “%s” comes twice in one node or edge."), path);
    if (key->role < N_SINGLE_ROLES)
        self->by_role[key->role] = key;
    self->has_appearance |= key->role >= ROLE_LABEL && key->role <= ROLE_FILL;

    /* NetworkX puts this before the value of a list of one. */
    if (key->is_set && !g_str_equal(key->value->str, "_networkx_list_start"))
        g_string_append_c(key->value, '|');
    else
        g_string_truncate(key->value, 0);
    if (!key->is_set) {
        if (self->n_set == self->set_keys->len)
            g_ptr_array_add(self->set_keys, NULL);
        self->set_keys->pdata[self->n_set++] = key;
    }
    key->is_set = TRUE;
    key->has_text |= value->kind == GS_GML_STRING && value->length;
    gs_gml_append(key->value, value);
    return TRUE;
}

static const char *value_of(const GsGmlItem *self, Role role)
{
    return self->by_role[role] ? self->by_role[role]->value->str : NULL;
}

/* Quoted values are text, and bare ones are left to the column, which needs only to be told that
 * NAN and INF alone are numbers. Weights are numbers even in quotes. */
static void store_attribute(GsGmlItem *self, GsAttributes *attributes, Key *key, guint32 row,
                            guint64 line)
{
    const char *text = key->value->str;
    if (!key->column)
        key->column = gs_attributes_get(attributes, key->path, GS_TYPE_UNKNOWN);
    gs_attribute_replace(key->column, row, text, self->input, line);

    const char *word = text + (*text == '+' || *text == '-');
    *(gs_word_in(word, "nan inf infinity") ? &key->has_infinite : &key->has_finite) = TRUE;
    GsType type = key->has_infinite && !key->has_finite ? GS_TYPE_REAL : GS_TYPE_UNKNOWN;
    key->column->type = key->has_text && !g_str_equal(key->path, "weight") ? GS_TYPE_TEXT : type;
}

/* NaN if there is none. A value that is no number is counted. */
static double number_of(GsGmlItem *self, Role role, guint64 line)
{
    double value = NAN;
    if (!self->by_role[role] || (gs_parse_real(value_of(self, role), &value) && isfinite(value)))
        return value;
    gs_input_count(self->input, GS_TALLY_STYLE, line, 1);
    return NAN;
}

static void store_appearance(GsGmlItem *self, GsAttributes *attributes, guint32 row, guint64 line)
{
    const char *label = value_of(self, ROLE_LABEL), *caption = value_of(self, ROLE_CAPTION);
    if (label && caption && *label && !g_str_equal(label, caption))
        gs_input_count(self->input, GS_TALLY_STYLE, line, 1);
    label = caption && (!label || !*label) ? caption : label;
    gs_attributes_set(attributes, "label", GS_TYPE_TEXT, row, label);

    if (!isnan(number_of(self, ROLE_X, line)))
        gs_attributes_hold_text(attributes, "x", GS_TYPE_REAL, row, value_of(self, ROLE_X));
    if (!isnan(number_of(self, ROLE_Y, line)))
        gs_attributes_hold_text(attributes, "y", GS_TYPE_REAL, row, value_of(self, ROLE_Y));
    if (fabs(number_of(self, ROLE_Z, line)) > 0)
        gs_attributes_hold_text(attributes, "z", GS_TYPE_REAL, row, value_of(self, ROLE_Z));
    double width = number_of(self, ROLE_WIDTH, line), height = number_of(self, ROLE_HEIGHT, line);
    if (!isnan(width) || !isnan(height))
        gs_attributes_hold_text(
            attributes, "size", GS_TYPE_REAL, row,
            value_of(self, isnan(width) || height > width ? ROLE_HEIGHT : ROLE_WIDTH));
    const char *fill = value_of(self, ROLE_FILL);
    if (fill && !gs_attributes_hold_color(attributes, row, fill))
        gs_input_count(self->input, GS_TALLY_STYLE, line, 1);
}

/* The format lets a node that no edge names go without an id. */
static guint32 add_node(GsGmlItem *self, guint64 line)
{
    const char *id = value_of(self, ROLE_ID);
    char made[32];
    if (!id) {
        gs_input_count(self->input, GS_TALLY_UNNAMED_NODE, line, 1);
        do
            g_snprintf(made, sizeof made, "unnamed-%u", ++self->n_unnamed);
        while (gs_builder_find(self->import->builder, made) != GS_NONE);
        id = made;
    }
    const char *text_id = value_of(self, ROLE_TEXT_ID);
    guint32 node = gs_import_declare(self->import, line, text_id ? text_id : id);
    if (text_id)
        g_hash_table_insert(self->text_ids, g_strdup(id),
                            (char *)gs_builder_id(self->import->builder, node));
    return node;
}

static const char *end_of(const GsGmlItem *self, Role role)
{
    const char *id = value_of(self, role);
    const char *text_id =
        id && g_hash_table_size(self->text_ids) ? g_hash_table_lookup(self->text_ids, id) : NULL;
    return text_id ? text_id : id;
}

gboolean gs_gml_parse_arrow(const GsInput *input, const char *text, guint64 line, GsArrow *arrow,
                            GError **error)
{
    *arrow = gs_word_in(text, "1 true y yes") ? GS_ARROW_YES : GS_ARROW_NO;
    if (*arrow == GS_ARROW_YES || gs_word_in(text, "0 false n no"))
        return TRUE;
    return gs_input_fail_on(input, line, error, _("“directed” must be 0 or 1, not “%s”."), text);
}

static guint32 add_edge(GsGmlItem *self, guint64 line, GError **error)
{
    const char *source = end_of(self, ROLE_SOURCE), *target = end_of(self, ROLE_TARGET);
    const char *directed = value_of(self, ROLE_DIRECTED);
    GsArrow arrow = GS_ARROW_DEFAULT;
    if (directed && !gs_gml_parse_arrow(self->input, directed, line, &arrow, error))
        return GS_NONE;
    return gs_import_edge(self->import, line, source, target, arrow, error);
}

gboolean gs_gml_item_store(GsGmlItem *self, gboolean of_edge, guint64 line, GError **error)
{
    guint32 row = of_edge ? add_edge(self, line, error) : add_node(self, line);
    if (row == GS_NONE)
        return FALSE;
    GsAttributes *attributes = gs_import_side(self->import, of_edge);
    if (self->has_appearance)
        store_appearance(self, attributes, row, line);
    for (guint i = 0; i < self->n_set; i++) {
        Key *key = self->set_keys->pdata[i];
        key->is_set = FALSE;
        if (key->role != ROLE_ATTRIBUTE)
            continue;
        if (!gs_import_check_size(self->import, line, error))
            return FALSE;
        store_attribute(self, attributes, key, row, line);
    }
    self->n_set = 0;
    self->has_appearance = FALSE;
    memset(self->by_role, 0, sizeof self->by_role);
    return TRUE;
}
