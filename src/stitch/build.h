/* Makes the atlas of a graph: covers it, lays the patches out, and poses them. */
#pragma once

#include "stitch/atlas.h"

/* `threads` is 0 for one per processor; the result does not depend on it. */
GsAtlas *gs_atlas_build(GsGraph *graph, GsAtlasOptions options, guint threads, GsProgress *progress,
                        GError **error);
