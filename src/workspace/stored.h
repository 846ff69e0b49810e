/* What the rows of the table "graph" describe: graphs, an atlas, and sources. */
#pragma once

#include "source/source.h"
#include "stitch/atlas.h"
#include "workspace/db.h"
#include "workspace/json-tree.h"

/* Stores the arrays, and returns the shape. */
GBytes *gs_graph_store(GsDb *db, gint64 id, const GsGraph *graph);
/* About how many bytes that writes. */
guint64 gs_graph_stored_size(const GsGraph *graph);

/* Checked through, but still in need of gs_graph_index(). NULL after an error. */
GsGraph *gs_graph_load(GsDb *db, gint64 id, const GsJson *shape);

/* Stores the arrays, and returns the options. Refuses an atlas that would not load. */
GBytes *gs_atlas_store(GsDb *db, gint64 id, const GsAtlas *atlas);
/* About how many bytes that writes. */
guint64 gs_atlas_stored_size(const GsAtlas *atlas);

/* `graph` need not be indexed yet. NULL after an error. */
GsAtlas *gs_atlas_load(GsDb *db, gint64 id, const GsJson *options, GsGraph *graph);

/* With `shared`, nothing in it tells where the files were. */
GBytes *gs_source_to_json(const GsSource *source, gboolean shared);

/* NULL after an error. */
GsSource *gs_source_load(GsDb *db, gint64 id);
