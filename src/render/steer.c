#include "render/steer.h"

#include "base/heap.h"

/* What a step to one side costs, in steps ahead; and the share of the cost that a link leaves. */
#define ASIDE 2.5
#define LINKED 0.6

guint32 gs_steer(const GsDrawing *drawing, guint32 node, GsPoint way)
{
    guint32 from = gs_drawing_find(drawing, node), best = GS_NONE;
    double least = INFINITY;
    for (guint32 i = 0; from != GS_NONE && i < drawing->n; i++) {
        GsPoint offset = gs_sub(drawing->at[i], drawing->at[from]);
        double ahead = gs_dot(offset, way), aside = fabs(gs_dot(offset, (GsPoint){way.y, -way.x}));
        if (ahead <= 0)
            continue;
        /* Of nodes that are equally far, those more to the side than ahead come last. */
        double cost = (ahead + ASIDE * aside) * (aside > ahead ? 2 : 1) *
                      (gs_span_has(gs_lists_get(&drawing->links, from), i) ? LINKED : 1);
        if (cost < least) {
            least = cost;
            best = drawing->nodes[i];
        }
    }
    return best;
}

guint32 gs_steer_round(const GsDrawing *drawing, guint32 node, guint32 edge, gboolean clockwise)
{
    guint32 from = gs_drawing_find(drawing, node), n = 0;
    g_autofree GsKeyed *spokes = g_new0(GsKeyed, (gsize)drawing->n_edges + 1);
    for (guint32 k = 0; k < drawing->n_edges; k++) {
        GsDrawnEdge drawn = drawing->edges[k];
        if (drawn.from != from && drawn.to != from)
            continue;
        GsPoint way = gs_sub(drawing->at[drawn.from + drawn.to - from], drawing->at[from]);
        spokes[n++] = (GsKeyed){fmod(atan2(way.x, -way.y) + 2 * G_PI, 2 * G_PI), drawn.edge};
    }
    if (!n)
        return GS_NONE;
    gs_sort_keyed(spokes, n);
    for (guint32 k = 0; k < n; k++)
        if (spokes[k].index == edge)
            return spokes[(k + (clockwise ? 1 : n - 1)) % n].index;
    return spokes[clockwise ? 0 : n - 1].index;
}
