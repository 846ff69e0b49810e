/* An atlas in a workspace: its arrays, and its options as JSON. */
#pragma once

#include "stitch/atlas.h"
#include "workspace/db.h"
#include "workspace/json-tree.h"

/* Stores the arrays, and returns the options. Refuses an atlas that would not load. */
GBytes *gs_atlas_store(GsDb *db, gint64 id, const GsAtlas *atlas);
/* About how many bytes that writes. */
guint64 gs_atlas_stored_size(const GsAtlas *atlas);

/* `graph` need not be indexed yet. NULL after an error. */
GsAtlas *gs_atlas_load(GsDb *db, gint64 id, const GsJson *options, GsGraph *graph);
