/* The patch of each node, as an attribute. */
#pragma once

#include "graph/attributes.h"
#include "stitch/atlas.h"

#define GS_PATCH "patch"

/* The number, from 1, of the patch that has the node in its core. */
GsColumn *gs_patch_column(const GsAtlas *atlas);
/* The attributes of the atlas's graph, with that one. */
GsAttributes *gs_atlas_attributes(const GsAtlas *atlas);
