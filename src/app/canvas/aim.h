/* Decides where the camera goes for a new picture. */
#pragma once

#include "session/session.h"

/* For the session's last picture and its move. `before` is the scene on screen, or NULL, and
 * `viewport` is how that is seen. */
GsCamera gs_aim(const GsSession *session, const GsScene *before, GsViewport viewport);
/* The least pan that brings a node into sight. */
GsCamera gs_aim_reveal(const GsDrawing *drawing, guint32 node, GsViewport viewport);
