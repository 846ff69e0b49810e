/* The part of plan.h that decides on a plan. */
#include "io/table/columns.h"
#include "io/table/header.h"
#include "io/table/shapes.h"
#include "io/table/values.h"

#include <string.h>

/* How many lines above a header may look like rows of the table. */
#define MAX_ROW_LIKE_TITLES 3

static gboolean is_title(const GsSample *sample, guint i)
{
    const GsSampleRow *row = &sample->rows[i];
    if (sample->width == 1 || i + 1 == sample->n)
        return FALSE;
    if (row->n_filled == 1)
        return strchr(row->cells[0], ' ') ||
               (!gs_cell_is_number(row->cells[0]) && gs_sample_is_numeric(sample, i + 1, 0));
    if (sample->separator != GS_WHITE_SPACE || row->n_cells == sample->width ||
        gs_cell_is_number(row->cells[0]))
        return FALSE;
    return gs_cell_is_number(gs_sample_cell(sample, sample->n - 1, 0)) ||
           (row->n_cells > sample->width && 2 * sample->n_of_width > sample->n &&
            !gs_cell_is_number(row->cells[row->n_filled - 1]));
}

/* Sets the plan's key columns if the row has their usual names. */
static gboolean take_known_names(GsPlanner *self, char *const *cells)
{
    GsTablePlan *plan = self->plan;
    if (plan->kind != GS_TABLE_NODES && gs_header_find_ends(cells, &plan->source, &plan->target))
        return TRUE;
    guint32 id = gs_header_find_id(cells);
    if (id != GS_NONE && plan->kind != GS_TABLE_EDGES) {
        plan->id = id;
        plan->kind = GS_TABLE_NODES;
    }
    return plan->id != GS_NONE;
}

/* The row that has the names in the options or the usual ones, or GS_NONE. */
static guint32 find_known_header(GsPlanner *self)
{
    const GsSample *sample = self->sample;
    guint row_like = 0;
    const char *name =
        gs_is_column_name(self->options->source) ? self->options->source : self->options->target;
    for (guint i = 0; gs_is_column_name(name) && i < sample->n; i++) {
        if (gs_find_column(sample->rows[i].cells, sample->rows[i].n_filled, name) != GS_NONE) {
            take_known_names(self, sample->rows[i].cells);
            return i;
        }
    }
    for (guint i = 0; i < sample->n && row_like <= MAX_ROW_LIKE_TITLES; i++) {
        const GsSampleRow *row = &sample->rows[i];
        /* Split at spaces, "Links from A to B" has the names too. */
        gboolean is_sentence = sample->separator == GS_WHITE_SPACE && row->n_cells > sample->width;
        /* Below what may be data, only the plainest names are more likely a header than ids. */
        gboolean is_plain = gs_header_find(row->cells, "source") != GS_NONE ||
                            (gs_header_find(row->cells, "id") != GS_NONE &&
                             gs_header_find(row->cells, "label") != GS_NONE);
        if ((is_plain || (!is_sentence && !row_like)) && take_known_names(self, row->cells))
            return i;
        row_like += row->n_filled >= MAX(sample->width, 2) && !is_title(sample, i);
    }
    return GS_NONE;
}

static void take_names(GsPlanner *self, char *const *cells)
{
    for (; *cells; cells++)
        g_ptr_array_add(self->plan->names, g_strstrip(g_strdup(*cells)));
    self->plan->n_header = self->plan->names->len;
}

/* SNAP and others put the header in the last comment above the data. */
static gboolean take_commented_header(GsPlanner *self)
{
    const GsSample *sample = self->sample;
    const char *end = sample->rows[self->first].start, *start = end;
    while (start > sample->start && (start == end || start[-1] != '\n'))
        start--;
    if (start == end || (*start != '#' && *start != '%'))
        return FALSE;
    start += strspn(start, "#% \t");
    g_autofree char *comment = g_strndup(start, end - start);
    const char separator[] = {sample->separator, '\0'};
    g_auto(GsRows) rows = gs_rows_new(
        self->input, comment, 0, strstr(comment, separator) ? sample->separator : GS_WHITE_SPACE);
    if (!gs_rows_next(&rows, NULL) || rows.n_cells != sample->width)
        return FALSE;
    g_autofree const char **cells = g_new0(const char *, rows.n_cells + 1);
    for (guint i = 0; i < rows.n_cells; i++)
        cells[i] = gs_rows_cell(&rows, i);
    if (!take_known_names(self, (char *const *)cells))
        return FALSE;
    take_names(self, (char *const *)cells);
    return TRUE;
}

/* R's write.table() quotes the header, and leaves the column of row numbers out of it. */
static void allow_for_row_numbers(GsPlanner *self)
{
    const GsSample *sample = self->sample;
    GsTablePlan *plan = self->plan;
    if (self->first == sample->n || *sample->rows[self->first - 1].start != '"')
        return;
    for (guint i = self->first; i < sample->n; i++)
        if (sample->rows[i].n_cells != sample->rows[self->first - 1].n_cells + 1 ||
            *sample->rows[i].start != '"' || !gs_cell_is_number(sample->rows[i].cells[0]))
            return;
    g_ptr_array_insert(plan->names, 0, g_strdup(""));
    plan->n_header++;
    plan->source += plan->source != GS_NONE;
    plan->target += plan->target != GS_NONE;
    plan->id += plan->id != GS_NONE;
}

static gboolean guess_node_header(GsPlanner *self)
{
    const GsSampleRow *row = &self->sample->rows[self->first];
    gboolean is_node = self->graph && gs_builder_find(self->graph, row->cells[0]) != GS_NONE;
    for (guint i = 0; !self->graph && i < row->n_filled; i++)
        is_node |= gs_cell_is_number(row->cells[i]);
    if (gs_cell_is_number(row->cells[0]) ||
        (is_node && !gs_sample_has_header(self->sample, self->first)))
        return FALSE;
    g_autofree char *name = gs_excerpt(row->cells[0]);
    if (!self->options->source)
        gs_input_note(
            self->input, row->line,
            _("No column is named “id”, so this row was taken as the header, and “%s” as the ids."),
            name);
    return TRUE;
}

static gboolean guess_edge_header(GsPlanner *self)
{
    const GsSample *sample = self->sample;
    if (gs_sample_has_header(sample, self->first))
        return TRUE;
    const char *doubt = NULL;
    if (gs_sample_may_start_with_counts(sample, self->first))
        doubt = _("This row may be an edge, or the numbers of nodes and edges.");
    else if (gs_sample_stands_apart(sample, self->first))
        doubt = _("This row may be an edge, or the names of the columns.");
    if (doubt)
        gs_planner_doubt(self, self->first, doubt,
                         _("Use --no-header if it is an edge, and --header if it is not."));
    return doubt != NULL;
}

static gboolean guess_matrix_header(const GsPlanner *self)
{
    const GsSampleRow *row = &self->sample->rows[self->first];
    for (guint i = 1; i < row->n_filled; i++)
        if (!gs_cell_is_number(row->cells[i]) && !gs_cell_is_missing(row->cells[i]))
            return TRUE;
    return gs_sample_is_labelled_matrix(self->sample, self->first);
}

static gboolean guess_header(GsPlanner *self)
{
    switch (self->plan->kind) {
    case GS_TABLE_NODES:
        return guess_node_header(self);
    case GS_TABLE_MATRIX:
        return guess_matrix_header(self);
    case GS_TABLE_LISTS:
        return FALSE;
    default:
        return guess_edge_header(self);
    }
}

static void recognize_matrix(GsPlanner *self)
{
    const GsSample *sample = self->sample;
    const GsSampleRow *top = &sample->rows[self->first];
    if (gs_sample_is_labelled_matrix(sample, self->first)) {
        self->plan->kind = GS_TABLE_MATRIX;
        gboolean has_own_names = FALSE;
        for (guint i = self->first + 1; i < sample->n; i++)
            has_own_names |=
                !g_strv_contains((const char *const *)top->cells, sample->rows[i].cells[0]);
        if (has_own_names)
            gs_planner_doubt(self, self->first,
                             _("This may be a matrix between two kinds of nodes, or a table of "
                               "their attributes."),
                             _("Say which with --table matrix or --table nodes."));
    } else if (gs_sample_is_bare_matrix(sample, self->first + guess_matrix_header(self))) {
        self->plan->kind = GS_TABLE_MATRIX;
        gs_input_note(self->input, top->line, _("The table was read as an adjacency matrix."));
    }
}

/* The header of a matrix may lack its corner, and is then given one. */
static void find_row_names(GsPlanner *self)
{
    const GsSample *sample = self->sample;
    GsTablePlan *plan = self->plan;
    if (self->first == sample->n)
        return;
    const GsSampleRow *row = &sample->rows[self->first];
    plan->has_row_names = !gs_cell_is_number(row->cells[0]) && !gs_cell_is_missing(row->cells[0]);
    if (!plan->n_header)
        return;
    if (row->n_cells == row[-1].n_cells + 1) {
        g_ptr_array_insert(plan->names, 0, g_strdup(""));
        plan->n_header++;
    }
    plan->has_row_names |=
        !*(char *)plan->names->pdata[0] ||
        (plan->n_header > 1 && g_str_equal(plan->names->pdata[1], row->cells[0]));
}

/* Sets `first`, and returns the number of rows above the header or the data. */
static guint find_header(GsPlanner *self)
{
    const GsSample *sample = self->sample;
    GsTablePlan *plan = self->plan;
    GsHeader header = self->options->header;
    gboolean may_be_named = header != GS_HEADER_NO && plan->kind <= GS_TABLE_NODES;
    guint32 n_titles = may_be_named ? find_known_header(self) : GS_NONE;
    if (n_titles != GS_NONE) {
        self->first = n_titles + 1;
        take_names(self, sample->rows[n_titles].cells);
        allow_for_row_numbers(self);
        if (!self->graph && !self->options->table && plan->n_header > 1 && plan->id != GS_NONE &&
            gs_word_in(plan->names->pdata[plan->id], "node vertex"))
            gs_input_note(
                self->input, sample->rows[n_titles].line,
                _("No columns are named “source” and “target”, so the table gave only nodes."));
        return n_titles;
    }
    /* Adjacency lists have rows of any length, so none of them is out of place. */
    while (plan->kind != GS_TABLE_LISTS && is_title(sample, self->first))
        self->first++;
    n_titles = self->first;
    if (may_be_named && take_commented_header(self))
        return n_titles;
    if (plan->kind == GS_TABLE_AUTO)
        recognize_matrix(self);
    if (header == GS_HEADER_AUTO ? guess_header(self) : header == GS_HEADER_YES)
        take_names(self, sample->rows[self->first++].cells);
    return n_titles;
}

/* A column that has no name is real if the header leaves room for it or every row fills it. A
 * single long row is more likely a separator that lacks its quotes. */
static void widen(GsPlanner *self, guint header_cells)
{
    const GsSample *sample = self->sample;
    guint width = gs_sample_widest(sample, self->first);
    for (guint i = self->first; self->plan->n_header && i < sample->n; i++)
        width = MIN(width, sample->rows[i].n_filled);
    if (self->plan->n_header && width > MAX(header_cells, self->plan->n_header))
        gs_input_note(self->input, sample->rows[self->first].line,
                      _("The rows have more cells than the header. Those at the end were given "
                        "numbered names."));
    width = MAX(width, self->plan->weight + 1);
    while (self->plan->names->len < MAX(width, header_cells))
        g_ptr_array_add(self->plan->names, g_strdup(""));
}

gboolean gs_table_plan(GsTablePlan *self, GsInput *input, const GsBuilder *graph, GError **error)
{
    g_autoptr(GsSample) sample = gs_sample_take(input);
    const GsReadOptions *options = &input->options;
    GsTableKind implied =
        options->source || options->target ? GS_TABLE_EDGES
        : gs_word_in(options->format ? options->format : input->extension, "adjlist")
            ? GS_TABLE_LISTS
            : GS_TABLE_AUTO;
    *self = (GsTablePlan){.kind = graph            ? GS_TABLE_NODES
                                  : options->table ? options->table
                                                   : implied,
                          .separator = sample->separator,
                          .start = input->text + input->length,
                          .names = g_ptr_array_new_with_free_func(g_free),
                          .source = GS_NONE,
                          .target = GS_NONE,
                          .weight = GS_NONE,
                          .id = GS_NONE,
                          .direction = GS_NONE,
                          .dictionary = GS_NONE};
    g_auto(GsRows) rows = gs_rows_new(input, sample->start, sample->line, sample->separator);
    if (!sample->n)
        return gs_rows_next(&rows, error);

    GsPlanner planner = {self, input, options, sample, graph, 0};
    guint n_titles = find_header(&planner);
    gs_input_count(input, GS_TALLY_TITLE, sample->rows[0].line, n_titles);
    if (self->kind == GS_TABLE_MATRIX)
        find_row_names(&planner);
    else if (self->kind != GS_TABLE_LISTS && !gs_planner_choose_columns(&planner, error))
        return FALSE;
    if (self->kind <= GS_TABLE_NODES)
        widen(&planner, planner.first > n_titles ? sample->rows[n_titles].n_cells : 0);

    for (guint i = 0; i < planner.first; i++)
        gs_rows_next(&rows, NULL);
    self->start = rows.at;
    self->line = rows.next_line;
    self->width = sample->width;
    return TRUE;
}
