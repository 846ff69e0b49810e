/* A graph in a workspace: its arrays, and the JSON that gives their shape. */
#pragma once

#include "graph/graph.h"
#include "workspace/db.h"
#include "workspace/json-tree.h"

/* Stores the arrays, and returns the shape. */
GBytes *gs_graph_store(GsDb *db, gint64 id, const GsGraph *graph);
/* About how many bytes that writes. */
guint64 gs_graph_stored_size(const GsGraph *graph);

/* Checked through, but still in need of gs_graph_index(). NULL after an error. */
GsGraph *gs_graph_load(GsDb *db, gint64 id, const GsJson *shape);
