/* Some nodes or edges as tab-separated text, which pastes into a spreadsheet as a table. */
#pragma once

#include "graph/attributes.h"

/* A heading, and a row for each with its attributes. Nodes have their id first, and edges the ids
 * of their ends. */
char *gs_excerpt_nodes(const GsAttributes *attributes, GsSpan nodes);
char *gs_excerpt_edges(const GsAttributes *attributes, GsSpan edges);
