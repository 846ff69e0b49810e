#include "graph/column.h"

#include "base/error.h"

#include <math.h>

GsColumn *gs_column_new(const char *name, GsType type, guint32 n_rows)
{
    GsColumn *self = g_atomic_rc_box_new0(GsColumn);
    gsize room = (gsize)n_rows + 1;
    self->name = g_strdup(name);
    self->type = type;
    self->n_rows = n_rows;
    self->present = g_new0(guint8, room);
    if (type == GS_TYPE_TEXT)
        self->codes = g_new0(guint32, room);
    else if (type == GS_TYPE_REAL)
        self->reals = g_new0(double, room);
    else
        self->integers = g_new0(gint64, room);
    return self;
}

GsColumn *gs_column_ref(const GsColumn *self)
{
    return g_atomic_rc_box_acquire((GsColumn *)self);
}

static void clear(gpointer data)
{
    GsColumn *self = data;
    g_free(self->name);
    g_free(self->present);
    g_free(self->integers);
    g_free(self->reals);
    g_free(self->codes);
    gs_strings_clear(&self->texts);
}

void gs_column_unref(GsColumn *self)
{
    g_atomic_rc_box_release_full(self, clear);
}

const char *gs_column_title(const GsColumn *self)
{
    return self->title ? _(self->title) : self->name;
}

const char *const gs_type_names[GS_TYPE_UNKNOWN + 1] = {"text", "integer", "real", "boolean", NULL};

const char *gs_column_text(const GsColumn *self, guint32 row, char buffer[GS_NUMBER_SIZE])
{
    if (!self->present[row])
        return NULL;
    switch (self->type) {
    case GS_TYPE_INTEGER:
        g_snprintf(buffer, GS_NUMBER_SIZE, "%" G_GINT64_FORMAT, self->integers[row]);
        return buffer;
    case GS_TYPE_REAL:
        return gs_format_real(self->reals[row], buffer);
    case GS_TYPE_BOOLEAN:
        return self->integers[row] ? "true" : "false";
    default:
        return gs_strings_get(&self->texts, self->codes[row]);
    }
}

double gs_column_number(const GsColumn *self, guint32 row)
{
    if (!self->present[row] || self->type == GS_TYPE_TEXT)
        return NAN;
    return self->type == GS_TYPE_REAL ? self->reals[row] : (double)self->integers[row];
}

const GsColumn *gs_columns_find(const GPtrArray *columns, const char *name)
{
    const GsColumn *similar = NULL;
    for (guint i = 0; i < columns->len; i++) {
        const GsColumn *column = columns->pdata[i];
        if (g_str_equal(column->name, name))
            return column;
        if (!similar && g_ascii_strcasecmp(column->name, name) == 0)
            similar = column;
    }
    return similar;
}

const GsColumn *gs_columns_require(const GPtrArray *columns, gboolean of_edges, const char *name,
                                   GError **error)
{
    const GsColumn *column = gs_columns_find(columns, name);
    if (column)
        return column;
    g_autoptr(GString) names = g_string_new(NULL);
    for (guint i = 0; i < columns->len; i++)
        g_string_append_printf(names, "%s%s", i ? ", " : "",
                               ((const GsColumn *)columns->pdata[i])->name);
    g_set_error(error, GS_ERROR, GS_ERROR_NOT_FOUND,
                of_edges ? _("The edges have no attribute “%s” (they have: %s)")
                         : _("The nodes have no attribute “%s” (they have: %s)"),
                name, names->len ? names->str : C_("attributes", "none"));
    return NULL;
}

gboolean gs_column_has_value(const GsColumn *self, guint32 row)
{
    char buffer[GS_NUMBER_SIZE];
    if (self->type == GS_TYPE_TEXT)
        return self->present[row] && *gs_column_text(self, row, buffer);
    return self->present[row] && (self->type != GS_TYPE_REAL || !isnan(self->reals[row]));
}

char *gs_column_caption(const GsColumn *self, guint32 row)
{
    char buffer[GS_NUMBER_SIZE];
    if (!gs_column_has_value(self, row))
        return g_strconcat(self->name, ": –", NULL);
    const char *value = gs_column_text(self, row, buffer);
    return self->type == GS_TYPE_TEXT ? g_strdup(value) : g_strconcat(self->name, " ", value, NULL);
}

int gs_column_compare(const GsColumn *self, guint32 a, guint32 b)
{
    if (self->type == GS_TYPE_TEXT)
        return (self->codes[a] > self->codes[b]) - (self->codes[a] < self->codes[b]);
    if (self->type != GS_TYPE_REAL)
        return (self->integers[a] > self->integers[b]) - (self->integers[a] < self->integers[b]);
    double x = self->reals[a], y = self->reals[b];
    return isnan(x) || isnan(y) ? !!isnan(x) - !!isnan(y) : (x > y) - (x < y);
}
