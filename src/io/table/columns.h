/* What the two halves of planning share: planner.c finds the header, and columns.c their meaning.
 */
#pragma once

#include "io/table/plan.h"
#include "io/table/sample.h"

typedef struct {
    GsTablePlan *plan;
    GsInput *input;
    const GsReadOptions *options;
    const GsSample *sample;
    const GsBuilder *graph;
    guint first; /* the sample's first row of data */
} GsPlanner;

/* Keeps the first doubt only. `remedy` is translated text that lives as long as the program. */
void gs_planner_doubt(GsPlanner *self, guint row, const char *doubt, const char *remedy);

/* Sets the key columns of an edge list or a node table, and may find that it is adjacency lists. */
gboolean gs_planner_choose_columns(GsPlanner *self, GError **error);
/* Whether an option gives a column by its name, and not by its number. */
gboolean gs_is_column_name(const char *option);
/* The first of `n` cells that is `name`; else the first that is in another case; else GS_NONE. */
guint32 gs_find_column(char *const *cells, guint n, const char *name);
