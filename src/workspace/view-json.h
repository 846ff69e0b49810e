/* Views, adjustments and sets of nodes as JSON, by node id.
 *
 * Readers return NULL for what is not valid, and that verdict is the same whatever the graph. They
 * pass over members that they do not know. `gone` and `notes` are as in carry.h. */
#pragma once

#include "request/request.h"

/* In points: no stored position lies further out. */
#define GS_FARTHEST 1e9

/* In the order of their enumerations; each ends with NULL. They are part of the format. */
extern const char *const gs_direction_words[], *const gs_by_words[];

GBytes *gs_view_to_json(const GsRequest *state);
GsRequest *gs_view_from_json(GBytes *json, const GsAttributes *attributes, GPtrArray *gone,
                             GPtrArray *notes);

GBytes *gs_adjustments_to_json(const GsAdjustments *adjustments, const GsGraph *graph);
GsAdjustments *gs_adjustments_from_json(GBytes *json, const GsGraph *graph, GPtrArray *notes);

GBytes *gs_nodes_to_json(GsSpan nodes, const GsGraph *graph);
GArray *gs_nodes_from_json(GBytes *json, const GsGraph *graph);

/* Those of a graph with no nodes, to read against when only the verdict matters. */
GsAttributes *gs_blank_attributes_new(void);
