#include "io/table/adjacency.h"

#include "io/table/rows.h"
#include "io/table/values.h"

typedef struct {
    guint32 from, to;
    double weight;
} Arc;

typedef struct {
    GsRows *rows;
    GsInput *input;
    const GsTablePlan *plan;
    GsImport *import;
    GArray *arcs;
    GArray *columns; /* of a matrix: the node of each, or GS_NONE */
    guint32 n_rows;
    gboolean shares_names; /* some row is also a column */
} Reader;

static gboolean add_arc(Reader *self, Arc arc, GError **error)
{
    g_array_append_val(self->arcs, arc);
    return gs_import_spend(self->import, self->rows->line, sizeof arc, error);
}

/* The first cell may end with a colon, as in "a: b c". */
static gboolean read_list(Reader *self, GError **error)
{
    const GsRows *rows = self->rows;
    g_autofree char *id = g_strdup(gs_rows_cell(rows, 0));
    if (g_str_has_suffix(id, ":"))
        id[strlen(id) - 1] = '\0';
    if (!*id) {
        gs_input_count(self->input, GS_TALLY_ROW_WITHOUT_ID, rows->line, 1);
        return TRUE;
    }
    guint32 node = gs_builder_node(self->import->builder, id);
    for (guint i = 1; i < rows->n_filled; i++) {
        const char *cell = gs_rows_cell(rows, i);
        if (*cell && !(i == 1 && gs_word_in(cell, ": ->")) &&
            !add_arc(self, (Arc){node, gs_builder_node(self->import->builder, cell), 1}, error))
            return FALSE;
    }
    return TRUE;
}

static guint32 numbered_node(Reader *self, guint32 index)
{
    char id[16];
    g_snprintf(id, sizeof id, "%u", index + 1);
    return gs_builder_node(self->import->builder, id);
}

/* Without a header, a column has the name of the row in its place, which is known later. */
static void name_columns(Reader *self)
{
    const GsTablePlan *plan = self->plan;
    for (guint i = plan->has_row_names; i < plan->n_header; i++) {
        const char *name = plan->names->pdata[i];
        gs_indices_add(self->columns,
                       *name ? gs_builder_node(self->import->builder, name) : GS_NONE);
    }
}

static guint32 name_row(Reader *self)
{
    const GsTablePlan *plan = self->plan;
    GsBuilder *builder = self->import->builder;
    const char *name = gs_rows_cell(self->rows, 0);
    guint32 index = self->n_rows++, node = GS_NONE;
    if (plan->has_row_names && *name) {
        self->shares_names |= gs_builder_find(builder, name) != GS_NONE;
        node = gs_builder_node(builder, name);
    } else if (!plan->has_row_names) {
        node = index < self->columns->len ? gs_indices_get(self->columns, index)
                                          : numbered_node(self, index);
    }
    if (!plan->n_header)
        gs_indices_add(self->columns, node);
    return node;
}

/* Its arcs lead to columns, until place_columns(). */
static gboolean read_matrix_row(Reader *self, GError **error)
{
    const GsRows *rows = self->rows;
    guint first = self->plan->has_row_names;
    guint32 node = name_row(self);
    if (node == GS_NONE) {
        gs_input_count(self->input, GS_TALLY_ROW_WITHOUT_ID, rows->line, 1);
        return TRUE;
    }
    for (guint i = first; i < rows->n_filled; i++) {
        const char *cell = gs_rows_cell(rows, i);
        double weight = 0;
        if ((cell[0] == '0' && !cell[1]) || gs_cell_is_missing(cell))
            continue;
        if (!gs_cell_parse_number(cell, &weight))
            return gs_input_fail_on(self->input, rows->line, error, _("“%s” is not a number."),
                                    cell);
        if (weight != 0 && !add_arc(self, (Arc){node, i - first, weight}, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean place_columns(Reader *self, GError **error)
{
    const GsTablePlan *plan = self->plan;
    guint32 n_columns = plan->n_header ? self->columns->len : plan->width - plan->has_row_names;
    gboolean fits = (plan->n_header && plan->has_row_names) || self->n_rows == n_columns;
    guint n = 0;
    for (guint i = 0; fits && i < self->arcs->len; i++) {
        Arc arc = g_array_index(self->arcs, Arc, i);
        fits = arc.to < n_columns;
        arc.to = fits ? gs_indices_get(self->columns, arc.to) : GS_NONE;
        gs_input_count(self->input, GS_TALLY_EXTRA_VALUE, 0, arc.to == GS_NONE);
        if (arc.to != GS_NONE)
            g_array_index(self->arcs, Arc, n++) = arc;
    }
    g_array_set_size(self->arcs, n);
    return fits || gs_fail_at(error, self->input->name, 0,
                              _("A matrix must be square, or have names for all its rows and all "
                                "its columns."));
}

static int compare_arcs(gconstpointer first, gconstpointer second)
{
    const Arc *a = first, *b = second;
    if (a->from != b->from)
        return a->from < b->from ? -1 : 1;
    if (a->to != b->to)
        return a->to < b->to ? -1 : 1;
    return (a->weight > b->weight) - (a->weight < b->weight);
}

static gboolean is_symmetric(const GArray *arcs)
{
    g_autoptr(GArray) rising = g_array_new(FALSE, FALSE, sizeof(Arc));
    g_autoptr(GArray) falling = g_array_new(FALSE, FALSE, sizeof(Arc));
    for (guint i = 0; i < arcs->len; i++) {
        Arc arc = g_array_index(arcs, Arc, i), turned = {arc.to, arc.from, arc.weight};
        if (arc.from < arc.to)
            g_array_append_val(rising, arc);
        else if (arc.from > arc.to)
            g_array_append_val(falling, turned);
    }
    if (rising->len != falling->len)
        return FALSE;
    g_array_sort(rising, compare_arcs);
    g_array_sort(falling, compare_arcs);
    for (guint i = 0; i < rising->len; i++)
        if (compare_arcs(&g_array_index(rising, Arc, i), &g_array_index(falling, Arc, i)))
            return FALSE;
    return TRUE;
}

static void add_edges(Reader *self)
{
    const GsTablePlan *plan = self->plan;
    gboolean once = self->input->options.direction != GS_ARROW_YES && is_symmetric(self->arcs);
    gboolean has_two_modes = plan->n_header && plan->has_row_names && !self->shares_names;
    gs_builder_set_directed(self->import->builder,
                            plan->kind == GS_TABLE_MATRIX && !once && !has_two_modes);
    gboolean weighted = FALSE;
    for (guint i = 0; i < self->arcs->len; i++)
        weighted |= g_array_index(self->arcs, Arc, i).weight != 1;
    GsColumnBuilder *weights =
        weighted ? gs_attributes_get(self->import->edges, "weight", GS_TYPE_REAL) : NULL;
    for (guint i = 0; i < self->arcs->len; i++) {
        Arc arc = g_array_index(self->arcs, Arc, i);
        if (once && arc.from > arc.to)
            continue;
        char buffer[GS_NUMBER_SIZE];
        guint32 edge = gs_builder_edge(self->import->builder, arc.from, arc.to, GS_ARROW_DEFAULT);
        if (weights)
            gs_column_builder_set(weights, edge, gs_format_real(arc.weight, buffer));
    }
}

gboolean gs_adjacency_read(GsInput *input, const GsTablePlan *plan, GsImport *import,
                           GError **error)
{
    g_autoptr(GArray) arcs = g_array_new(FALSE, FALSE, sizeof(Arc));
    g_autoptr(GArray) columns = gs_indices_new();
    g_auto(GsRows) rows = gs_rows_new(input, plan->start, plan->line, plan->separator);
    rows.width = plan->width;
    Reader self = {&rows, input, plan, import, arcs, columns, 0, FALSE};
    gboolean is_matrix = plan->kind == GS_TABLE_MATRIX;
    if (is_matrix)
        name_columns(&self);
    do {
        if (!gs_rows_next(&rows, error) ||
            (rows.n_cells &&
             !(is_matrix ? read_matrix_row(&self, error) : read_list(&self, error))))
            return FALSE;
    } while (rows.n_cells);
    if (is_matrix && !place_columns(&self, error))
        return FALSE;
    add_edges(&self);
    return TRUE;
}
