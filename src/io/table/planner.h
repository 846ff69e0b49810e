/* Decides on a table's plan, from the options and its first rows. */
#pragma once

#include "io/table/plan.h"

/* `graph` is what a node table is joined to, or NULL for a table that is the graph. Notes what it
 * assumes. Clear `self` even if this fails. */
gboolean gs_table_plan(GsTablePlan *self, GsInput *input, const GsBuilder *graph, GError **error);
