/* Orders in which to list nodes for people. */
#pragma once

#include "graph/filter.h"

typedef enum {
    GS_ORDER_DEGREE,    /* most neighbours first */
    GS_ORDER_LABEL,     /* as the user's language sorts, with numbers by value */
    GS_ORDER_WEIGHT,    /* the heaviest tie to the centre first */
    GS_ORDER_DIRECTION, /* those that the centre points to, then mutual ones, then the rest */
} GsOrder;

/* The admitted edges that join a node to one of its neighbours. */
typedef struct {
    guint32 n_edges;
    gboolean out, in; /* whether some arrow leaves it, and arrives at it */
    double weight;    /* the sum; NaN if no edge has one */
} GsTie;

GsTie gs_tie_between(const GsGraph *graph, const GsFilter *filter, guint32 node, guint32 neighbour);

/* The last two orders need a `centre`, of which `nodes` are neighbours; with GS_NONE they fall back
 * on the first. With one, those to which the filter admits no step are left out. */
GArray *gs_order_nodes(const GsGraph *graph, const GsFilter *filter, GsSpan nodes, GsOrder order,
                       guint32 centre);
