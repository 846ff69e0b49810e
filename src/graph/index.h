/* Derives the rest of a graph from what the file said, in linear time. */
#pragma once

#include "graph/graph.h"

void gs_graph_index(GsGraph *self);
/* Fails once `progress` is cancelled. The graph can then only be released. */
gboolean gs_graph_index_full(GsGraph *self, GsProgress *progress, GError **error);
