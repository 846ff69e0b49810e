/* Turns the pointer, touch and keys on a canvas into operations. */
#pragma once

#include "app/canvas/canvas.h"

/* Each lasts as long as the canvas. */
void gs_canvas_input_attach(GsCanvas *canvas, GsSession *session);
void gs_canvas_keys_attach(GsCanvas *canvas, GsSession *session);

/* That of the selection, or else of the background. */
void gs_canvas_show_menu(GsCanvas *canvas);
