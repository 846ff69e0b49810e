/* Makes a comparison: matches the nodes, and forms the union and the ways to and from the members.
 *
 * Two edges are the same if their ends are and they point the same way. The union's edges are in
 * the order of their ends, and parallel ones in that of their weights and attributes, so nothing in
 * it depends on the order of a file's rows. */
#pragma once

#include "compare/comparison.h"

typedef struct {
    const char *name;
    GsGraph *graph;
} GsNamedGraph;

/* `match` is "id", "label" or the name of a node attribute; NULL means "id". The union's ids are
 * the values matched on; where one repeats, a member's own id follows in brackets. Fails unless
 * there are 2 to GS_MEMBERS_MAX graphs that all have the attribute. Near-linear time. */
GsComparison *gs_comparison_new(const GsNamedGraph *graphs, guint n, const char *match,
                                GsProgress *progress, GError **error);

/* A member for each value of an edge attribute, in the values' order, with the nodes that its
 * edges touch. The attribute itself is left out of the members. */
GsComparison *gs_comparison_split(const GsGraph *graph, const char *attribute, GsProgress *progress,
                                  GError **error);
