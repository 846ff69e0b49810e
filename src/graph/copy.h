/* Carries a graph, or a part of it, into a builder, attributes included. */
#pragma once

#include "graph/builder.h"

/* Row i of each column goes to the builder's row rows[i], or nowhere if that is GS_NONE, and
 * replaces what is there. Where the builder has the attribute with another type, whole numbers
 * become real and anything else text. `except` is a column to leave out, or NULL. */
void gs_copy_attributes(GsBuilder *builder, const GsGraph *graph, gboolean of_edges,
                        const guint32 *rows, const GsColumn *except);
/* The name that the copy of a column gets. */
const char *gs_copied_name(const GsGraph *graph, const GsColumn *column);

/* Adds `edges`, with their attributes. Node v of the graph is the builder's node_rows[v]. */
void gs_copy_edges(GsBuilder *builder, const GsGraph *graph, const guint32 *node_rows, GsSpan edges,
                   const GsColumn *except);
