/* Reads the members of a stored view that hold its arrangement, and what that added to its drawing.
 * As in view-json.h, the verdict in `ok` is the same whatever the graph. */
#pragma once

#include "request/request.h"
#include "workspace/json-tree.h"

/* `json` may be NULL. One that cannot be applied to that graph becomes none, with a sentence in
 * `notes` unless that is NULL. */
void gs_json_read_arrangement(const GsJson *json, const GsAttributes *attributes,
                              GsRequest *request, GPtrArray *notes, gboolean *ok);

/* `json` may be NULL. `places` has, for each node that was stored, its place in `drawing` or
 * GS_NONE. Edges that were not stored are straight. */
void gs_json_read_arranged(const GsJson *json, GsSpan places, GsDrawing *drawing, gboolean *ok);
