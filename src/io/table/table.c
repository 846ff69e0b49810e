#include "io/table/table.h"

#include "io/table/adjacency.h"
#include "io/table/plan.h"
#include "io/table/rows.h"
#include "io/table/values.h"

#include <string.h>

#define ROWS_AHEAD 8

/* Columns named so, in pairs, hold attributes of an edge's ends. Both are equally long. */
#define OF_SOURCE "source."
#define OF_TARGET "target."

typedef struct {
    GsInput *input;
    GsImport *import;
    const GsTablePlan *plan;
    GsAttributes *attributes;
    GsRows *rows;
    GsColumnBuilder **columns; /* one for each of the plan's names; NULL until needed */
    char *ends;                /* likewise: 's' or 't' if it belongs to the source or the target */
    GHashTable *used;          /* the set of those */
    guint32 source, target;    /* the nodes of the row being read, or GS_NONE */
} Reader;

static gboolean is_attribute(const GsTablePlan *plan, guint i)
{
    return i != plan->source && i != plan->target && i != plan->id && i != plan->dictionary;
}

/* A node table adds to the graph's column of the same name, but never to one of its own. */
static void open_column(Reader *self, guint i)
{
    const char *given = self->plan->names->pdata[i];
    g_autofree char *numbered = g_strdup_printf("column_%u", i + 1);
    const char *name = *given ? gs_attribute_name(given) : numbered;
    if (self->ends[i]) {
        name = gs_attribute_name(given + strlen(OF_SOURCE));
        self->columns[i] = gs_attributes_get(self->import->nodes, name, GS_TYPE_UNKNOWN);
        return;
    }
    if (i == self->plan->weight)
        name = "weight";
    if (self->plan->id != GS_NONE && gs_word_in(name, "nodelabel node_label"))
        name = "label";
    GsColumnBuilder *column = gs_attributes_get(self->attributes, name, GS_TYPE_UNKNOWN);
    if (g_hash_table_contains(self->used, column))
        column = gs_attributes_add(self->attributes, self->input, 0, name, GS_TYPE_UNKNOWN);
    g_hash_table_add(self->used, column);
    self->columns[i] = column;
}

static void find_end_columns(Reader *self)
{
    const GsTablePlan *plan = self->plan;
    g_autoptr(GHashTable) of_source = g_hash_table_new(g_str_hash, g_str_equal);
    char **names = (char **)plan->names->pdata;
    for (guint i = 0; i < plan->n_header; i++)
        if (g_str_has_prefix(names[i], OF_SOURCE))
            g_hash_table_insert(of_source, names[i] + strlen(OF_SOURCE), &self->ends[i]);
    for (guint i = 0; i < plan->n_header; i++) {
        char *twin = g_str_has_prefix(names[i], OF_TARGET)
                         ? g_hash_table_lookup(of_source, names[i] + strlen(OF_TARGET))
                         : NULL;
        if (twin) {
            *twin = 's';
            self->ends[i] = 't';
        }
    }
}

/* `row` is GS_NONE for a row with one end, which has only that end's attributes.
 * `skipped` is a column whose value has been used, or GS_NONE. */
static gboolean store_attributes(Reader *self, guint32 row, guint32 skipped, GError **error)
{
    const GsRows *rows = self->rows;
    if (rows->n_cells < self->plan->n_header && row != GS_NONE)
        gs_input_count(self->input, GS_TALLY_SHORT_ROW, rows->line, 1);
    for (guint i = 0; i < rows->n_filled; i++) {
        const char *cell = gs_rows_cell(rows, i);
        if (!*cell || i == skipped || !is_attribute(self->plan, i))
            continue;
        guint32 owner = !self->ends[i] ? row : self->ends[i] == 's' ? self->source : self->target;
        if (owner == GS_NONE)
            continue;
        if (!self->columns[i])
            open_column(self, i);
        if (!gs_import_check_size(self->import, rows->line, error))
            return FALSE;
        gs_attribute_replace(self->columns[i], owner, cell, self->input, rows->line);
    }
    return TRUE;
}

static gboolean read_node(Reader *self, GError **error)
{
    const char *id = gs_rows_cell(self->rows, self->plan->id);
    if (!*id) {
        gs_input_count(self->input, GS_TALLY_ROW_WITHOUT_ID, self->rows->line, 1);
        return TRUE;
    }
    guint32 node = gs_import_declare(self->import, self->rows->line, id);
    return store_attributes(self, node, GS_NONE, error);
}

static GsArrow read_arrow(Reader *self)
{
    const char *cell = gs_rows_cell(self->rows, self->plan->direction);
    if (!*cell)
        return GS_ARROW_DEFAULT;
    if (gs_word_in(cell, "directed"))
        return GS_ARROW_YES;
    if (gs_word_in(cell, "mutual"))
        gs_input_count(self->input, GS_TALLY_MUTUAL_EDGE, self->rows->line, 1);
    return gs_word_in(cell, "undirected mutual") ? GS_ARROW_NO : GS_ARROW_DEFAULT;
}

static gboolean read_edge(Reader *self, GError **error)
{
    const GsTablePlan *plan = self->plan;
    const GsRows *rows = self->rows;
    GsBuilder *builder = self->import->builder;
    const char *source = gs_rows_cell(rows, plan->source),
               *target = gs_rows_cell(rows, plan->target);
    self->source = *source ? gs_builder_node(builder, source) : GS_NONE;
    self->target = *target ? gs_builder_node(builder, target) : GS_NONE;
    if (!*source || !*target) {
        gs_input_count(self->input,
                       *source || *target ? GS_TALLY_HALF_EDGE : GS_TALLY_ROW_WITHOUT_ID,
                       rows->line, 1);
        return store_attributes(self, GS_NONE, GS_NONE, error);
    }
    GsArrow arrow = read_arrow(self);
    guint32 edge = gs_builder_edge(builder, self->source, self->target, arrow);
    return store_attributes(self, edge, arrow == GS_ARROW_DEFAULT ? GS_NONE : plan->direction,
                            error) &&
           gs_cell_read_dictionary(self->import, edge, gs_rows_cell(rows, plan->dictionary),
                                   rows->line, error);
}

/* Files that were joined end to end have their header several times. */
static gboolean repeats_header(const Reader *self)
{
    if (self->plan->n_header < 2 || self->rows->n_filled != self->plan->n_header)
        return FALSE;
    for (guint i = 0; i < self->plan->n_header; i++)
        if (!g_str_equal(gs_rows_cell(self->rows, i), self->plan->names->pdata[i]))
            return FALSE;
    return TRUE;
}

static gboolean read_row(Reader *self, GError **error)
{
    const GsRows *rows = self->rows;
    const GsTablePlan *plan = self->plan;
    if (rows->n_filled > plan->names->len)
        return gs_fail_at(error, self->input->name, rows->line,
                          GS_PLURAL("The row has %u cell, but the table is only %u wide. A value "
                                    "that contains the separator needs quotation marks.",
                                    "The row has %u cells, but the table is only %u wide. A value "
                                    "that contains the separator needs quotation marks.",
                                    rows->n_filled),
                          rows->n_filled, plan->names->len);
    if (!repeats_header(self))
        return plan->id != GS_NONE ? read_node(self, error) : read_edge(self, error);
    gs_input_count(self->input, GS_TALLY_REPEATED_HEADER, rows->line, 1);
    return TRUE;
}

/* Splits the row after `last` into `rows`. */
static gboolean split_ahead(Reader *self, GsRows *rows, const GsRows *last, GError **error)
{
    rows->at = last->at;
    rows->next_line = last->next_line;
    if (!gs_rows_next(rows, error))
        return FALSE;
    gs_builder_expect(self->import->builder, gs_rows_cell(rows, self->plan->source));
    gs_builder_expect(self->import->builder, gs_rows_cell(rows, self->plan->target));
    return TRUE;
}

/* Rows are split a few ahead of being read, so that their ids are fetched in the meantime. */
static gboolean read_rows(Reader *self, GError **error)
{
    const GsTablePlan *plan = self->plan;
    GsRows ring[ROWS_AHEAD];
    for (guint i = 0; i < ROWS_AHEAD; i++) {
        ring[i] = gs_rows_new(self->input, plan->start, plan->line, plan->separator);
        ring[i].width = plan->width;
    }
    gboolean ok = TRUE;
    for (guint64 i = 0; ok && (i < ROWS_AHEAD || ring[i % ROWS_AHEAD].n_cells); i++) {
        self->rows = &ring[i % ROWS_AHEAD];
        ok = (i < ROWS_AHEAD || read_row(self, error)) &&
             split_ahead(self, self->rows, &ring[(i + ROWS_AHEAD - 1) % ROWS_AHEAD], error);
    }
    self->rows = NULL;
    for (guint i = 0; i < ROWS_AHEAD; i++)
        gs_rows_clear(&ring[i]);
    return ok;
}

static gboolean read_table(GsInput *input, GsImport *import, const GsBuilder *graph, GError **error)
{
    g_auto(GsTablePlan) plan = {0};
    if (!gs_table_plan(&plan, input, graph, error))
        return FALSE;
    if (!plan.width) {
        gs_input_note(input, 0, _("The file has only comments and empty rows."));
        return TRUE;
    }

    if (plan.doubt)
        return gs_input_fail_ambiguous(input, plan.doubt_line, plan.doubt, plan.remedy, error);

    gboolean of_nodes = plan.id != GS_NONE;
    if (plan.kind > GS_TABLE_NODES)
        return gs_adjacency_read(input, &plan, import, error);
    g_autofree char *ends = g_new0(char, plan.names->len + 1);
    g_autofree GsColumnBuilder **columns = g_new0(GsColumnBuilder *, plan.names->len + 1);
    g_autoptr(GHashTable) used = g_hash_table_new(NULL, NULL);
    Reader self = {input,   import,  &plan, of_nodes ? import->nodes : import->edges,
                   NULL,    columns, ends,  used,
                   GS_NONE, GS_NONE};
    if (!of_nodes)
        find_end_columns(&self);
    /* The chosen weights have the first claim to that name. */
    if (input->options.weight && plan.weight != GS_NONE && is_attribute(&plan, plan.weight))
        open_column(&self, plan.weight);
    for (guint i = 0; i < plan.n_header; i++)
        if (!columns[i] && is_attribute(&plan, i) && i != plan.direction &&
            *(char *)plan.names->pdata[i])
            open_column(&self, i);
    if (!read_rows(&self, error))
        return FALSE;

    for (guint i = 0; i < plan.names->len; i++) {
        guint32 n_rows = of_nodes || ends[i] ? gs_builder_n_nodes(import->builder)
                                             : gs_builder_n_edges(import->builder);
        if (!gs_import_check_size(import, 0, error) || !gs_progress_check(input->progress, error))
            return FALSE;
        if (columns[i] && i == plan.weight)
            gs_cells_unpad_numbers(columns[i], n_rows);
        if (columns[i] && columns[i]->type != GS_TYPE_TEXT)
            gs_cells_tidy_numbers(input, columns[i], n_rows, plan.separator);
    }
    return TRUE;
}

gboolean gs_table_read(GsInput *input, GsImport *import, GError **error)
{
    return read_table(input, import, NULL, error);
}

gboolean gs_table_join(GsInput *input, GsImport *import, GError **error)
{
    guint32 before = gs_builder_n_nodes(import->builder);
    if (!read_table(input, import, import->builder, error))
        return FALSE;
    guint32 added = gs_builder_n_nodes(import->builder) - before;
    if (before && added && added == import->n_declared)
        gs_input_note(
            input, 0,
            _("None of the table’s ids is in the graph, so all its rows became isolated nodes."));
    return TRUE;
}
