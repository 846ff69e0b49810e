/* Finds room on screen for labels and badges: the most important nodes first, and never one over
 * another. A label goes on the side of its node that has fewest edges. */
#pragma once

#include "render/scene.h"
#include "render/text.h"

/* Sets each node's label and badge boxes. Call it after gs_scene_emphasize(). They keep clear of
 * `reserved`, which is NULL or an array of GsBox, in pixels, each no wider than GS_TEXT_WIDEST. */
void gs_annotate(GsScene *scene, const GsViewport *viewport, GsText *text, const GArray *reserved);

/* What a node's labels and badges say, and how. */
GsFont gs_label_font(const GsScene *scene, guint32 place);
const char *gs_badge_text(const GsSceneNode *node, char buffer[GS_NUMBER_SIZE]);
