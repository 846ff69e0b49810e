/* The small picture that goes with a bookmark. Safe on any thread. */
#pragma once

#include "render/look.h"
#include "request/request.h"

enum {
    GS_THUMBNAIL_WIDTH = 240,
    GS_THUMBNAIL_HEIGHT = 150,
};

/* A PNG of all of state->drawing, in the light theme and without labels. NULL if the state has no
 * drawing, or if the picture could not be made. */
GBytes *gs_thumbnail_new(const GsRequest *state, GsLook *look);
