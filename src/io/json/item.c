#include "io/json/item.h"

#include <string.h>

GsJsonItem gs_json_item_new(GsImport *import)
{
    return (GsJsonItem){.import = import,
                        .fields = g_array_new(FALSE, FALSE, sizeof(GsJsonField)),
                        .chunk = g_string_chunk_new(4096),
                        .path = g_string_new(NULL),
                        .value = g_string_new(NULL)};
}

void gs_json_item_clear(GsJsonItem *self)
{
    g_array_unref(self->fields);
    g_string_chunk_free(self->chunk);
    g_string_free(self->path, TRUE);
    g_string_free(self->value, TRUE);
}

/* A list that holds more than scalars is kept as it is written. */
static gboolean read_list(GsJsonScanner *scanner, GString *out, GError **error)
{
    const GsJsonScanner start = *scanner;
    GsJsonStep step;
    for (guint i = 0; (step = gs_json_step(scanner, start.at, NULL, error)) == GS_JSON_MORE; i++) {
        if (gs_json_at_container(scanner)) {
            *scanner = start;
            if (!gs_json_skip(scanner, error))
                return FALSE;
            g_string_append_len(g_string_truncate(out, 0), start.at, scanner->at - start.at);
            g_strchomp(out->str);
            return TRUE;
        }
        if (!gs_json_scalar(scanner, g_string_append(out, i ? "|" : ""), error))
            return FALSE;
    }
    return step == GS_JSON_DONE;
}

static gboolean read_members(GsJsonItem *self, gboolean is_wrapped, GError **error);

static gboolean read_value(GsJsonItem *self, gboolean is_wrapped, GError **error)
{
    char first = *self->scanner->at;
    if (first == '{') {
        gboolean wraps = !is_wrapped && gs_word_in(self->path->str, "data attributes metadata");
        if (wraps)
            g_string_truncate(self->path, 0);
        else
            g_string_append_c(self->path, '.');
        return read_members(self, is_wrapped || wraps, error);
    }
    g_string_truncate(self->value, 0);
    if (first == '[' ? !read_list(self->scanner, self->value, error)
                     : !gs_json_scalar(self->scanner, self->value, error))
        return FALSE;
    if (first == 'n')
        return TRUE;
    GsJsonField field = {g_string_chunk_insert(self->chunk, self->path->str),
                         g_string_chunk_insert(self->chunk, self->value->str),
                         first == '"' || first == '[', is_wrapped, FALSE};
    g_array_append_val(self->fields, field);
    return TRUE;
}

static gboolean read_members(GsJsonItem *self, gboolean is_wrapped, GError **error)
{
    const char *open = self->scanner->at;
    gsize prefix = self->path->len;
    GsJsonStep step;
    while ((step = gs_json_step(self->scanner, open, self->value, error)) == GS_JSON_MORE) {
        g_string_append(g_string_truncate(self->path, prefix), self->value->str);
        if (!gs_import_spend(self->import, self->line, prefix, error) ||
            !read_value(self, is_wrapped, error))
            return FALSE;
    }
    return step == GS_JSON_DONE;
}

static gboolean read_tuple(GsJsonItem *self, GError **error)
{
    static const char *const names[] = {"source", "target", "weight"};
    const char *open = self->scanner->at;
    GsJsonStep step;
    for (guint i = 0; (step = gs_json_step(self->scanner, open, NULL, error)) == GS_JSON_MORE;
         i++) {
        GsJsonField *id = i == 1 && *self->scanner->at == '{'
                              ? gs_json_item_find(self, (const char *const[]){"source", NULL})
                              : NULL;
        if (id)
            id->name = "id";
        if (*self->scanner->at == '{' && (id || i >= 2))
            g_string_assign(self->path, "data");
        else if (i < G_N_ELEMENTS(names))
            g_string_assign(self->path, names[i]);
        else
            g_string_printf(self->path, "column_%u", i + 1);
        if (!read_value(self, FALSE, error))
            return FALSE;
    }
    return step == GS_JSON_DONE;
}

gboolean gs_json_item_read(GsJsonItem *self, GsJsonScanner *scanner, GError **error)
{
    self->scanner = scanner;
    g_array_set_size(self->fields, 0);
    g_string_chunk_clear(self->chunk);
    g_string_assign(self->path, gs_json_at_container(scanner) ? "" : "id");
    self->line = scanner->line;
    self->is_list = *scanner->at == '[';
    if (self->is_list)
        return read_tuple(self, error);
    return *scanner->at == '{' ? read_members(self, FALSE, error) : read_value(self, FALSE, error);
}

GsJsonField *gs_json_item_find(const GsJsonItem *self, const char *const *names)
{
    for (int wrapped = 0; wrapped < 2; wrapped++) {
        for (const char *const *name = names; *name; name++) {
            for (guint i = 0; i < self->fields->len; i++) {
                GsJsonField *field = &g_array_index(self->fields, GsJsonField, i);
                if (field->is_wrapped == wrapped && g_str_equal(field->name, *name))
                    return field;
            }
        }
    }
    return NULL;
}

const char *gs_json_item_take(GsJsonItem *self, const char *const *names)
{
    GsJsonField *field = gs_json_item_find(self, names);
    if (!field)
        return NULL;
    field->is_used = TRUE;
    return field->text;
}

gboolean gs_json_item_store(const GsJsonItem *self, gboolean of_edge, guint32 row, GError **error)
{
    GsAttributes *attributes = gs_import_side(self->import, of_edge);
    /* Twice through: first for the fields that are not wrapped. */
    for (guint i = 0, n = self->fields->len; i < 2 * n; i++) {
        const GsJsonField *field = &g_array_index(self->fields, GsJsonField, i < n ? i : i - n);
        const char *name = gs_attribute_name(field->name);
        if (field->is_used || field->is_wrapped != (i >= n))
            continue;
        if (gs_word_in(name, "position.x position.y")) {
            gs_attributes_hold_text(attributes,
                                    (name[strlen("position.")] | 0x20) == 'x' ? "x" : "y",
                                    GS_TYPE_REAL, row, field->text);
            continue;
        }
        GsColumnBuilder *column = gs_attributes_get(attributes, name, GS_TYPE_UNKNOWN);
        if (!gs_import_check_size(self->import, self->line, error))
            return FALSE;
        /* JSON has no way to write NaN or infinity but as strings. */
        if (field->is_text && !g_str_equal(name, "weight") &&
            !gs_word_in(field->text, "NaN Inf -Inf"))
            column->type = GS_TYPE_TEXT;
        gs_attribute_replace(column, row, field->text, self->import->input, self->line);
    }
    return TRUE;
}
