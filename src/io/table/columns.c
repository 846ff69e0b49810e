#include "io/table/columns.h"

#include "io/table/header.h"
#include "io/table/shapes.h"

#include <string.h>

void gs_planner_doubt(GsPlanner *self, guint row, const char *doubt, const char *remedy)
{
    if (self->plan->doubt)
        return;
    self->plan->doubt = g_strdup(doubt);
    self->plan->remedy = remedy;
    self->plan->doubt_line = self->sample->rows[row].line;
}

gboolean gs_is_column_name(const char *option)
{
    return option && option[strspn(option, "0123456789")];
}

guint32 gs_find_column(char *const *cells, guint n, const char *name)
{
    guint32 similar = GS_NONE;
    for (guint32 i = 0; i < n; i++) {
        if (g_str_equal(cells[i], name))
            return i;
        if (similar == GS_NONE && g_ascii_strcasecmp(cells[i], name) == 0)
            similar = i;
    }
    return similar;
}

static gboolean take_option(GsPlanner *self, const char *option, guint32 *column, GError **error)
{
    const GsTablePlan *plan = self->plan;
    guint64 number = 0, width = MAX(plan->n_header, gs_sample_widest(self->sample, self->first));
    if (!option)
        return TRUE;
    *column = g_ascii_string_to_unsigned(option, 10, 1, MAX(width, 1), &number, NULL)
                  ? number - 1
                  : gs_find_column((char **)plan->names->pdata, plan->n_header, option);
    if (*column != GS_NONE)
        return TRUE;
    if (!plan->n_header)
        return gs_usage_error(error, _("%s has no column “%s”. Its columns are 1 to %u."),
                              self->input->name, option, (guint)width);
    g_autoptr(GString) names = g_string_new(NULL);
    for (guint i = 0; i < MIN(plan->n_header, 40); i++) {
        g_string_append(names, i ? ", " : "");
        /* Translators: the name of a column, in a list of them. */
        g_string_append_printf(names, _("“%s”"), (char *)plan->names->pdata[i]);
    }
    return gs_usage_error(error, _("%s has no column “%s”. Its columns are 1 to %u, by name: %s."),
                          self->input->name, option, (guint)width, names->str);
}

static void guess_named_ends(GsPlanner *self)
{
    const GsSample *sample = self->sample;
    const GsSampleRow *row = &sample->rows[self->first - 1];
    GsTablePlan *plan = self->plan;
    if (!gs_sample_find_twins(row->cells, &plan->source, &plan->target)) {
        /* The first two columns that have names, and not the usual names of attributes. */
        guint32 ends[2] = {0, 1}, n = 0;
        for (guint32 i = 0; i < row->n_filled; i++)
            if (*row->cells[i] && !gs_word_in(row->cells[i], "weight label type") && n++ < 2)
                ends[n - 1] = i;
        if (n < 2)
            ends[0] = 0, ends[1] = 1;
        guint32 named = gs_header_find(row->cells, "source target from to");
        gboolean are_alike = gs_sample_is_numeric(sample, self->first, ends[0]) ==
                             gs_sample_is_numeric(sample, self->first, ends[1]);
        gboolean are_usual = gs_header_find(row->cells, "u i") == ends[0] &&
                             gs_header_find(row->cells, "v j") == ends[1];
        if (n < 2 || (named != GS_NONE && named != ends[0] && named != ends[1]) ||
            !(are_usual || (n == 2 && are_alike) ||
              gs_sample_links_only(sample, self->first, ends[0], ends[1]))) {
            gs_planner_doubt(self, self->first - 1,
                             _("It is not clear which columns hold the ends of the edges."),
                             _("Give their names or numbers with --source and --target, or say "
                               "what else the table is with --table nodes, matrix or lists."));
            gs_sample_find_likest(sample, self->first, ends);
        }
        gboolean reversed = gs_header_find(row->cells, "target to") == ends[0] ||
                            gs_header_find(row->cells, "source from") == ends[1];
        plan->source = ends[reversed];
        plan->target = ends[!reversed];
    }
    g_autofree char *source = gs_excerpt(gs_sample_cell(sample, self->first - 1, plan->source));
    g_autofree char *target = gs_excerpt(gs_sample_cell(sample, self->first - 1, plan->target));
    gs_input_note(self->input, row->line,
                  _("No columns are named “source” and “target”, so this row was taken as the "
                    "header, and edges run from “%s” to “%s”."),
                  source, target);
}

static void guess_unnamed_ends(GsPlanner *self)
{
    const GsSample *sample = self->sample;
    GsTablePlan *plan = self->plan;
    guint widest = gs_sample_widest(sample, self->first);
    plan->source = 0;
    plan->target = 1;
    if (plan->dictionary != GS_NONE || widest <= 2)
        return;
    gboolean is_sif = gs_sample_has_interactions(sample, self->first);
    if (!is_sif && widest == 3 && gs_sample_is_numeric(sample, self->first, 2))
        return;
    guint32 uneven = gs_sample_find_uneven(sample, self->first);
    if (is_sif || gs_sample_has_relations(sample, self->first)) {
        plan->target = 2;
        gs_planner_doubt(self, self->first,
                         _("The second column seems to hold relations, not nodes."),
                         _("Name the ends with --source 1 --target 3, or use --format sif."));
    } else if (uneven != GS_NONE && plan->kind == GS_TABLE_AUTO) {
        plan->kind = GS_TABLE_LISTS;
        plan->source = plan->target = GS_NONE;
        gs_planner_doubt(
            self, uneven, _("There is no header, and the rows differ in length."),
            _("Use --table lists if each row is a node and its neighbours, or name the "
              "ends of the edges with --source and --target. If the second column holds relations, "
              "use --format sif."));
    } else if (!gs_sample_links_only(sample, self->first, 0, 1) &&
               !gs_text_starts_like(sample->start, "% a?sym ")) { /* KONECT's first line */
        gs_planner_doubt(self, self->first,
                         _("It is not clear which columns hold the ends of the edges."),
                         _("Give their numbers with --source and --target, or say what else the "
                           "table is with --table nodes, matrix or lists, or with --format sif."));
    } else {
        gs_input_note(self->input, sample->rows[self->first].line,
                      GS_PLURAL("There is no header, so the first two of %u column were taken as "
                                "the ends of the edges.",
                                "There is no header, so the first two of %u columns were taken as "
                                "the ends of the edges.",
                                widest),
                      widest);
    }
}

static gboolean choose_ends(GsPlanner *self, GError **error)
{
    const GsSample *sample = self->sample;
    GsTablePlan *plan = self->plan;
    if (MAX(plan->n_header, gs_sample_widest(sample, self->first)) < 2 && !sample->broken)
        return gs_fail_at(error, self->input->name, sample->rows[0].line,
                          _("This is not an edge list: no row has two cells set apart by a comma, "
                            "a semicolon, a tab or spaces."));
    if (!plan->n_header && sample->separator == GS_WHITE_SPACE &&
        *gs_sample_cell(sample, self->first, 2) == '{')
        plan->dictionary = 2;
    if (!take_option(self, self->options->source, &plan->source, error) ||
        !take_option(self, self->options->target, &plan->target, error))
        return FALSE;
    if (plan->source != GS_NONE && plan->source != plan->target && plan->target != GS_NONE)
        return TRUE;
    if (plan->source != GS_NONE || plan->target != GS_NONE)
        return gs_usage_error(error,
                              _("%s: The source and the target must be two different columns."),
                              self->input->name);
    if (plan->n_header)
        guess_named_ends(self);
    else
        guess_unnamed_ends(self);
    return TRUE;
}

static guint32 find_direction(const GsPlanner *self)
{
    const GPtrArray *names = self->plan->names;
    for (guint32 column = 0; column < names->len; column++) {
        if (!gs_word_in(names->pdata[column], "type"))
            continue;
        guint n_other = 0;
        for (guint i = self->first; i < self->sample->n; i++) {
            const char *cell = gs_sample_cell(self->sample, i, column);
            n_other += *cell && !gs_word_in(cell, "directed undirected mutual type");
        }
        if (!n_other)
            return column;
    }
    return GS_NONE;
}

gboolean gs_planner_choose_columns(GsPlanner *self, GError **error)
{
    const GsSample *sample = self->sample;
    GsTablePlan *plan = self->plan;
    if (plan->kind == GS_TABLE_NODES) {
        plan->id = plan->id == GS_NONE ? 0 : plan->id;
        return take_option(self, self->options->source, &plan->id, error);
    }
    if (!choose_ends(self, error))
        return FALSE;
    if (plan->kind == GS_TABLE_LISTS)
        return TRUE;
    plan->kind = GS_TABLE_EDGES;
    plan->direction = find_direction(self);
    if (gs_text_starts_like(sample->start, "% bip "))
        gs_input_note(self->input, sample->line,
                      _("The two kinds of nodes in this file are numbered separately, but nodes "
                        "with the same number were taken as one."));

    guint widest = gs_sample_widest(sample, self->first);
    if (plan->n_header)
        plan->weight = gs_find_column((char **)plan->names->pdata, plan->n_header, "weight");
    else if (MAX(plan->source, plan->target) == 1 && widest == 3 &&
             gs_sample_is_numeric(sample, self->first, 2))
        plan->weight = 2;
    /* Weights may begin below the first rows. */
    while (!plan->n_header && plan->names->len < 3)
        g_ptr_array_add(plan->names,
                        g_strdup(plan->names->len == 2 && widest == 2 ? "weight" : ""));
    return take_option(self, self->options->weight, &plan->weight, error);
}
