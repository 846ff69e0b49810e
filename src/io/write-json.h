/* Node-link JSON, as one value with no line break.
 *
 * An attribute whose name the format needs for itself, such as "x" in a drawing, is written with
 * "_" added to it. In a graph with both kinds of edges, those with no arrow get "directed": false.
 */
#pragma once

#include "layout/drawing.h"

/* `attributes` may be NULL, for the file's alone. */
void gs_write_json_drawing(GString *out, const GsDrawing *drawing, const GsAttributes *attributes);
