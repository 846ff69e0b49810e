#include "io/attributes.h"

#include <math.h>
#include <string.h>

#define FREE_CELLS (1 << 24)
#define CELLS_PER_BYTE 4
#define COST_PER_BYTE 16
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
#define FREE_COST (1 << 18) /* so that no input keeps the fuzzer for seconds */
#else
#define FREE_COST (1 << 28)
#endif

struct GsAttributes {
    GsBuilder *builder; /* borrowed */
    gboolean of_edges;
    GHashTable *suffixes; /* each name in the builder → the last suffix tried for it */
    GPtrArray *held;
};

static GsAttributes *attributes_new(GsBuilder *builder, gboolean of_edges)
{
    GsAttributes *self = g_new(GsAttributes, 1);
    *self = (GsAttributes){builder, of_edges,
                           g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                           g_ptr_array_new_with_free_func((GDestroyNotify)gs_column_builder_free)};
    return self;
}

static void attributes_free(GsAttributes *self)
{
    g_hash_table_unref(self->suffixes);
    g_ptr_array_unref(self->held);
    g_free(self);
}

static guint32 count_rows(const GsAttributes *self)
{
    return self->of_edges ? gs_builder_n_edges(self->builder) : gs_builder_n_nodes(self->builder);
}

GsImport gs_import_new(void)
{
    GsBuilder *builder = gs_builder_new();
    return (GsImport){.builder = builder,
                      .nodes = attributes_new(builder, FALSE),
                      .edges = attributes_new(builder, TRUE),
                      .declared = g_byte_array_new()};
}

void gs_import_clear(GsImport *self)
{
    attributes_free(self->nodes);
    attributes_free(self->edges);
    g_byte_array_unref(self->declared);
    gs_builder_free(self->builder);
}

guint32 gs_import_declare(GsImport *self, guint64 line, const char *id)
{
    guint32 node = gs_builder_node(self->builder, id);
    while (self->declared->len <= node)
        g_byte_array_append(self->declared, (const guint8 *)"", 1);
    if (self->declared->data[node])
        gs_input_count(self->input, GS_TALLY_REPEATED_NODE, line, 1);
    else
        self->n_declared++;
    self->declared->data[node] = 1;
    return node;
}

guint32 gs_import_edge(GsImport *self, guint64 line, const char *source, const char *target,
                       GsArrow arrow, GError **error)
{
    if (!source || !target) {
        gs_fail_at(error, self->input->name, line,
                   source ? _("An edge has no target.") : _("An edge has no source."));
        return GS_NONE;
    }
    /* Where a number stands for an id, the text does not bound the work of finding that. */
    if (!gs_import_spend(self, line, strlen(source) + strlen(target), error))
        return GS_NONE;
    guint32 from = gs_builder_node(self->builder, source);
    return gs_builder_edge(self->builder, from, gs_builder_node(self->builder, target), arrow);
}

static guint64 count_cells(const GsAttributes *self)
{
    return (guint64)g_hash_table_size(self->suffixes) * count_rows(self);
}

gboolean gs_import_check_size(const GsImport *self, guint64 line, GError **error)
{
    if (count_cells(self->nodes) + count_cells(self->edges) <=
        FREE_CELLS + CELLS_PER_BYTE * self->n_bytes)
        return TRUE;
    return gs_fail_at(error, self->input->name, line,
                      _("There are too many different attributes for this many nodes and edges."));
}

gboolean gs_import_spend(GsImport *self, guint64 line, guint64 cost, GError **error)
{
    if (cost > FREE_COST + COST_PER_BYTE * self->n_bytes - self->n_spent)
        return gs_fail_at(error, self->input->name, line,
                          _("The file asks for far more nodes, edges or values than a file of its "
                            "size can describe."));
    guint64 before = self->n_spent;
    self->n_spent += cost;
    return before >> 20 == self->n_spent >> 20 || gs_progress_check(self->input->progress, error);
}

void gs_import_count_undeclared(const GsImport *self)
{
    gs_input_count(self->input, GS_TALLY_UNDECLARED_NODE, 0,
                   gs_builder_n_nodes(self->builder) - self->n_declared);
}

/* Fills the gaps of the held column `to` from the column `from`. */
static void hold_copy(GsAttributes *self, const char *from, const char *to, GsType type)
{
    const GsColumnBuilder *original = gs_attributes_get(self, from, type);
    GsColumnBuilder *copy = gs_attributes_hold(self, to, type);
    for (guint32 row = 0, n = count_rows(self); row < n; row++)
        if (!gs_column_builder_get(copy, row))
            gs_column_builder_set(copy, row, gs_column_builder_get(original, row));
}

void gs_import_label_by_name(GsImport *self)
{
    if (!gs_attributes_has(self->nodes, "label") && gs_attributes_has(self->nodes, "name"))
        hold_copy(self->nodes, "name", "label", GS_TYPE_TEXT);
}

void gs_import_weigh_by_value(GsImport *self)
{
    if (gs_attributes_has(self->edges, "weight") || !gs_attributes_has(self->edges, "value"))
        return;
    const GsColumnBuilder *values = gs_attributes_get(self->edges, "value", GS_TYPE_UNKNOWN);
    for (guint32 row = 0, n = count_rows(self->edges); row < n; row++) {
        const char *text = gs_column_builder_get(values, row);
        double value = 0;
        if (text && !gs_parse_real(text, &value))
            return;
    }
    hold_copy(self->edges, "value", "weight", GS_TYPE_UNKNOWN);
    gs_input_note(self->input, 0, _("The edges’ “value” was taken as their weight."));
}

void gs_attribute_replace(GsColumnBuilder *column, guint32 row, const char *text, GsInput *input,
                          guint64 line)
{
    const char *before = gs_column_builder_get(column, row);
    if (before && !g_str_equal(before, text))
        gs_input_count(input, GS_TALLY_REPLACED_VALUE, line, 1);
    gs_column_builder_set(column, row, text);
}

const char *gs_attribute_name(const char *name)
{
    if ((*name == 'l' || *name == 'L') && g_ascii_strcasecmp(name, "label") == 0)
        return "label";
    if ((*name == 'w' || *name == 'W') && g_ascii_strcasecmp(name, "weight") == 0)
        return "weight";
    return name;
}

gboolean gs_attributes_has(const GsAttributes *self, const char *name)
{
    return g_hash_table_contains(self->suffixes, name);
}

GsColumnBuilder *gs_attributes_get(GsAttributes *self, const char *name, GsType type)
{
    if (!gs_attributes_has(self, name))
        g_hash_table_insert(self->suffixes, g_strdup(name), GUINT_TO_POINTER(1));
    return gs_builder_column(self->builder, self->of_edges, name, type);
}

void gs_attributes_set(GsAttributes *self, const char *name, GsType type, guint32 row,
                       const char *text)
{
    if (text)
        gs_column_builder_set(gs_attributes_get(self, name, type), row, text);
}

static GsColumnBuilder *add_with_suffix(GsAttributes *self, const char *name, GsType type)
{
    guint suffix = MAX(GPOINTER_TO_UINT(g_hash_table_lookup(self->suffixes, name)), 1);
    g_autoptr(GString) other = g_string_new(NULL);
    do
        g_string_printf(other, "%s_%u", name, ++suffix);
    while (gs_attributes_has(self, other->str));
    if (gs_attributes_has(self, name))
        g_hash_table_insert(self->suffixes, g_strdup(name), GUINT_TO_POINTER(suffix));
    return gs_attributes_get(self, other->str, type);
}

GsColumnBuilder *gs_attributes_add(GsAttributes *self, GsInput *input, guint64 line,
                                   const char *name, GsType type)
{
    if (!gs_attributes_has(self, name))
        return gs_attributes_get(self, name, type);
    gs_input_count(input, GS_TALLY_RENAMED_ATTRIBUTE, line, 1);
    return add_with_suffix(self, name, type);
}

GsColumnBuilder *gs_attributes_hold(GsAttributes *self, const char *name, GsType type)
{
    for (guint i = 0; i < self->held->len; i++)
        if (g_str_equal(((GsColumnBuilder *)self->held->pdata[i])->name, name))
            return self->held->pdata[i];
    g_ptr_array_add(self->held, gs_column_builder_new(name, type));
    return self->held->pdata[self->held->len - 1];
}

static gboolean same_value(const char *a, const char *b)
{
    double x = 0, y = 0;
    return g_str_equal(a, b) || (gs_parse_real(a, &x) && gs_parse_real(b, &y) && x == y);
}

static gboolean clashes(GsAttributes *self, const GsColumnBuilder *held)
{
    if (!gs_attributes_has(self, held->name))
        return FALSE;
    const GsColumnBuilder *owner = gs_attributes_get(self, held->name, GS_TYPE_UNKNOWN);
    gboolean fills_gaps = gs_word_in(held->name, "label weight");
    for (guint32 row = 0, n = count_rows(self); row < n; row++) {
        const char *mine = gs_column_builder_get(held, row);
        const char *theirs = gs_column_builder_get(owner, row);
        if (mine && (theirs ? !same_value(mine, theirs) : !fills_gaps))
            return TRUE;
    }
    return FALSE;
}

static gboolean is_coordinate(const GsColumnBuilder *column)
{
    return gs_word_in(column->name, "x y z");
}

static gboolean is_empty(const GsAttributes *self, const GsColumnBuilder *column)
{
    for (guint32 row = 0, n = count_rows(self); row < n; row++)
        if (gs_column_builder_get(column, row))
            return FALSE;
    return TRUE;
}

void gs_attributes_settle(GsAttributes *self, GsInput *input)
{
    /* Coordinates give way together: a user's x beside the file's y would be no position. */
    gboolean position_clashes = FALSE;
    for (guint i = 0; i < self->held->len; i++)
        position_clashes |=
            is_coordinate(self->held->pdata[i]) && clashes(self, self->held->pdata[i]);

    for (guint i = 0; i < self->held->len; i++) {
        const GsColumnBuilder *held = self->held->pdata[i];
        if (is_empty(self, held))
            continue;
        gboolean gives_way = is_coordinate(held) ? position_clashes : clashes(self, held);
        GsColumnBuilder *column = gives_way ? add_with_suffix(self, held->name, held->type)
                                            : gs_attributes_get(self, held->name, held->type);
        gs_input_count(input, GS_TALLY_RENAMED_ATTRIBUTE, 0, gives_way);
        for (guint32 row = 0, n = count_rows(self); row < n; row++)
            if (gs_column_builder_get(held, row) && !gs_column_builder_get(column, row))
                gs_column_builder_set(column, row, gs_column_builder_get(held, row));
    }
    g_ptr_array_set_size(self->held, 0);
}

void gs_attributes_hold_text(GsAttributes *self, const char *name, GsType type, guint32 row,
                             const char *text)
{
    if (text)
        gs_column_builder_set(gs_attributes_hold(self, name, type), row, text);
}

void gs_attributes_hold_number(GsAttributes *self, guint32 row, const char *name, double value)
{
    char buffer[GS_NUMBER_SIZE];
    if (isfinite(value))
        gs_attributes_hold_text(self, name, GS_TYPE_REAL, row,
                                gs_format_real(value == 0 ? 0 : value, buffer));
}

gboolean gs_attributes_hold_color(GsAttributes *self, guint32 row, const char *hex)
{
    hex += *hex == '#';
    gsize n = strspn(hex, "0123456789abcdefABCDEF");
    if (hex[n] || (n != 3 && n != 6 && n != 8))
        return FALSE;
    char color[] = "#rrggbb";
    for (gsize i = 0; i < 6; i++)
        color[i + 1] = g_ascii_tolower(hex[n == 3 ? i / 2 : i]);
    gs_attributes_hold_text(self, "color", GS_TYPE_TEXT, row, color);
    return TRUE;
}
