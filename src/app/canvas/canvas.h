/* The widget that shows the session's scene, and eases from each picture to the next. */
#pragma once

#include "app/picture/picture-view.h"
#include "render/cues.h"

#define GS_TYPE_CANVAS (gs_canvas_get_type())
G_DECLARE_FINAL_TYPE(GsCanvas, gs_canvas, GS, CANVAS, GsPictureView)

void gs_canvas_set_session(GsCanvas *self, GsSession *session);

/* What is on screen at this moment, with its labels placed; NULL before the first picture. */
GsScene *gs_canvas_scene(GsCanvas *self);
GsViewport gs_canvas_viewport(GsCanvas *self);
gboolean gs_canvas_is_moving(GsCanvas *self);
/* Whether the scene is too large to paint again for every move of the pointer. */
gboolean gs_canvas_is_heavy(GsCanvas *self);

/* Whether the keyboard focus is on it, and not in one of its menus. */
gboolean gs_canvas_has_keys(GsCanvas *self);

GsHit gs_canvas_pick(GsCanvas *self, GsPoint pixel);
const GArray *gs_canvas_cues(GsCanvas *self);

void gs_canvas_fit(GsCanvas *self);
/* Moves the picture by that many pixels, and with Follow on moves the focus after it. */
void gs_canvas_pan(GsCanvas *self, GsPoint pixels);
void gs_canvas_zoom(GsCanvas *self, GsPoint pixel, double factor, gboolean smoothly);
