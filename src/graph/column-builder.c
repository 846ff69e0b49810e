#include "graph/column-builder.h"

#include <math.h>
#include <string.h>

GsColumnBuilder *gs_column_builder_new(const char *name, GsType type)
{
    GsColumnBuilder *self = g_new(GsColumnBuilder, 1);
    *self = (GsColumnBuilder){g_strdup(name), type, g_string_chunk_new(4096), g_ptr_array_new()};
    return self;
}

void gs_column_builder_free(GsColumnBuilder *self)
{
    g_free(self->name);
    g_string_chunk_free(self->chunk);
    g_ptr_array_unref(self->rows);
    g_free(self);
}

void gs_column_builder_set(GsColumnBuilder *self, guint32 row, const char *text)
{
    if (row >= self->rows->len)
        g_ptr_array_set_size(self->rows, (int)row + 1);
    self->rows->pdata[row] = text ? g_string_chunk_insert(self->chunk, text) : NULL;
}

const char *gs_column_builder_get(const GsColumnBuilder *self, guint32 row)
{
    return row < self->rows->len ? self->rows->pdata[row] : NULL;
}

/* Whether reading `text` as a number would lose something: leading zeros, or digits. */
static gboolean is_code(const char *text, GsType type)
{
    const char *digits = text + (*text == '-' || *text == '+');
    if (digits[0] == '0' && g_ascii_isdigit(digits[1]))
        return TRUE;
    gsize n = strspn(digits, "0123456789");
    return type == GS_TYPE_REAL && n > 15 && !digits[n];
}

static gboolean store(GsColumn *column, guint32 row, const char *text, gboolean declared)
{
    if (column->type == GS_TYPE_BOOLEAN) {
        gboolean value = FALSE;
        gboolean is_digit = declared && (g_str_equal(text, "0") || g_str_equal(text, "1"));
        gboolean fits = is_digit || gs_parse_boolean(text, &value);
        column->integers[row] = is_digit ? *text == '1' : value;
        return fits;
    }
    if (!declared && is_code(text, column->type))
        return FALSE;
    if (column->type == GS_TYPE_INTEGER)
        return gs_parse_integer(text, &column->integers[row]);
    return gs_parse_real(text, &column->reals[row]);
}

/* NULL, with `misfit` set, if a value is not of `type`. */
static GsColumn *convert(const GsColumnBuilder *self, GsType type, guint32 n_rows,
                         const guint32 *place, const char **misfit)
{
    g_autoptr(GsColumn) column = gs_column_new(self->name, type, n_rows);
    for (guint32 i = 0; i < self->rows->len; i++) {
        const char *text = self->rows->pdata[i];
        guint32 row = place ? place[i] : i;
        if (!text || !*text)
            continue;
        if (!store(column, row, text, self->type != GS_TYPE_UNKNOWN)) {
            *misfit = text;
            return NULL;
        }
        column->present[row] = 1;
    }
    return g_steal_pointer(&column);
}

static GsColumn *keep_as_text(const GsColumnBuilder *self, guint32 n_rows, const guint32 *place)
{
    GsColumn *column = gs_column_new(self->name, GS_TYPE_TEXT, n_rows);
    g_autoptr(GHashTable) codes = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GPtrArray) distinct = g_ptr_array_new();
    for (guint32 i = 0; i < self->rows->len; i++) {
        char *text = self->rows->pdata[i];
        if (!text)
            continue;
        guint32 code = GPOINTER_TO_UINT(g_hash_table_lookup(codes, text));
        if (!code) {
            g_ptr_array_add(distinct, text);
            code = distinct->len;
            g_hash_table_insert(codes, text, GUINT_TO_POINTER(code));
        }
        guint32 row = place ? place[i] : i;
        column->present[row] = 1;
        column->codes[row] = code - 1;
    }

    g_autofree guint32 *sorted = g_new(guint32, distinct->len + 1);
    column->texts = gs_strings_sort((const char *const *)distinct->pdata, distinct->len, sorted);
    for (guint32 row = 0; row < n_rows; row++)
        if (column->present[row])
            column->codes[row] = sorted[column->codes[row]];
    return column;
}

/* "Nan" and "Inf" are also names, so words alone do not make a column numeric. */
static gboolean has_evidence(const GsColumn *column)
{
    for (guint32 row = 0; row < column->n_rows; row++)
        if (isfinite(gs_column_number(column, row)))
            return TRUE;
    return FALSE;
}

GsColumn *gs_column_builder_finish(const GsColumnBuilder *self, guint32 n_rows,
                                   const guint32 *place, const char **misfit)
{
    *misfit = NULL;
    if (self->type == GS_TYPE_UNKNOWN) {
        for (GsType type = GS_TYPE_INTEGER; type <= GS_TYPE_BOOLEAN; type++) {
            const char *unfit = NULL;
            g_autoptr(GsColumn) column = convert(self, type, n_rows, place, &unfit);
            if (column && has_evidence(column))
                return g_steal_pointer(&column);
        }
    } else if (self->type != GS_TYPE_TEXT) {
        GsColumn *column = convert(self, self->type, n_rows, place, misfit);
        if (column)
            return column;
    }
    return keep_as_text(self, n_rows, place);
}
