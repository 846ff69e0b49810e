/* The part of a blend that bends edges from one route to another, and fades groups. */
#pragma once

#include "render/scene.h"

typedef struct GsMorph GsMorph;

/* For `scene`, which has the nodes and edges of `from` and of `to`, and gets their groups. */
GsMorph *gs_morph_new(GsScene *scene, const GsScene *from, const GsScene *to);
void gs_morph_free(GsMorph *self);

/* Records the routes at one end of the blend: those of `source`, moved by `shift`, and lines for
 * the edges that have none there. The scene's nodes must be at that end. */
void gs_morph_record(GsMorph *self, gboolean at_finish, const GsScene *source, GsPoint shift);
void gs_morph_set(GsMorph *self, double t);
