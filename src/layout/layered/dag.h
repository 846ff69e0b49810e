/* One component of a drawing as an acyclic graph. From here on, x runs along a layer and y from
 * layer to layer, whichever way the drawing will be turned. */
#pragma once

#include "layout/drawing.h"

/* The least room between two boxes of a layer, and the width of a passing edge's lane. */
#define GS_BOX_GAP 18.0
#define GS_LANE 6.0

typedef struct {
    guint32 n, n_arcs;
    GsSpan places;        /* per node: in the drawing; borrowed */
    GsPoint *size;        /* of its box */
    double *breadth;      /* of its box and its loops */
    guint32 *tail, *head; /* per arc; parallel edges have one each, and loops none */
    guint32 *edge;        /* per arc: its place among the drawing's edges */
    GsLists out, in;      /* per node: arcs */
    guint32 *sequence;    /* the nodes, each before the heads of its arcs */
    guint32 *rank;        /* per node: its layer if layers could hold any number */
    double layer_gap;
} GsDag;

/* How far the k-th loop of a node, from 1, reaches out of its box. */
double gs_loop_reach(guint32 k);

/* `edges` are those among `places`. Few arrows are turned round to break the cycles, by the greedy
 * rule of Eades, Lin and Smyth and then by moving single nodes. Edges without arrows lead away from
 * the best connected node. Ranks are left at 0. */
GsDag gs_dag_new(const GsDrawing *drawing, GsSpan places, GsSpan edges, gboolean sideways);
void gs_dag_clear(GsDag *self);

/* The layers that make the arcs shortest in total, by the network simplex method (Gansner,
 * Koutsofios, North and Vo). Each exchange takes linear time; a large graph stops early, with ranks
 * that are valid but not the best. Fills `dag->rank`, from 0. */
void gs_rank(GsDag *dag, GsProgress *progress);
