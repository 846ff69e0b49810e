/* Where a table's data starts, and what its columns mean. */
#pragma once

#include "io/input.h"

/* Columns count from 0, and are GS_NONE where the table has none such. */
typedef struct {
    GsTableKind kind;
    char separator;
    const char *start; /* of the first row of data; borrowed from the input */
    guint64 line;
    guint width;      /* the cells that a row usually has; 0 if there is no table */
    GPtrArray *names; /* for each column that a row may fill: its name, or "" */
    guint n_header;   /* how many of those are from a header */
    guint32 source;
    guint32 target;
    guint32 weight;
    guint32 id;             /* in a table of nodes */
    guint32 direction;      /* Gephi's "Type" */
    guint32 dictionary;     /* NetworkX's attributes */
    gboolean has_row_names; /* in a matrix */

    /* Why all that is only a guess, and the flags that would settle it; NULL if it is not. */
    char *doubt;
    const char *remedy;
    guint64 doubt_line;
} GsTablePlan;

/* Decides on the plan, from the options and the first rows. `graph` is what a node table is joined
 * to, or NULL for a table that is the graph. Notes what it assumes. Clear `self` even if this
 * fails. */
gboolean gs_table_plan(GsTablePlan *self, GsInput *input, const GsBuilder *graph, GError **error);

static inline void gs_table_plan_clear(GsTablePlan *self)
{
    g_clear_pointer(&self->names, g_ptr_array_unref);
    g_clear_pointer(&self->doubt, g_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GsTablePlan, gs_table_plan_clear)
