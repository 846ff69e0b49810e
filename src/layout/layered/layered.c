#include "layout/layered/layered.h"

#include "base/heap.h"
#include "base/i18n.h"
#include "layout/layered/plan.h"
#include "layout/layered/routes.h"

#include <string.h>

/* A shape further than this factor from the one asked for is reported. */
#define TOLERANCE 1.15
/* With a free shape: the width beyond its widest layer that a component may use, as a share. */
#define FREE_SPARE 0.5

/* The components, largest first. */
typedef struct {
    guint32 *of_node;
    GsLists nodes, edges;
    GsDag *dags;
    GsPoint *sizes, *corners;
} Parts;

static Parts split(const GsDrawing *drawing, gboolean sideways, GsProgress *progress)
{
    g_auto(GsLists) pieces = gs_links_components(&drawing->links);
    guint32 n = pieces.n;
    g_autofree GsKeyed *order = g_new0(GsKeyed, n);
    for (guint32 p = 0; p < n; p++)
        order[p] = (GsKeyed){-(double)gs_lists_get(&pieces, p).n, p};
    gs_sort_keyed(order, n);

    Parts self = {.of_node = g_new0(guint32, drawing->n),
                  .dags = g_new0(GsDag, n),
                  .sizes = g_new0(GsPoint, n),
                  .corners = g_new0(GsPoint, n)};
    for (guint32 p = 0; p < n; p++) {
        GsSpan piece = gs_lists_get(&pieces, order[p].index);
        for (guint32 k = 0; k < piece.n; k++)
            self.of_node[piece.at[k]] = p;
    }
    g_autofree guint32 *of_edge = g_new0(guint32, drawing->n_edges + 1);
    for (guint32 k = 0; k < drawing->n_edges; k++)
        of_edge[k] = self.of_node[drawing->edges[k].from];
    self.nodes = gs_lists_group(self.of_node, drawing->n, n);
    self.edges = gs_lists_group(of_edge, drawing->n_edges, n);
    for (guint32 p = 0; p < n && !gs_progress_cancelled(progress); p++) {
        self.dags[p] = gs_dag_new(drawing, gs_lists_get(&self.nodes, p),
                                  gs_lists_get(&self.edges, p), sideways);
        gs_rank(&self.dags[p], progress);
    }
    return self;
}

static void parts_clear(Parts *self)
{
    for (guint32 p = 0; p < self->nodes.n; p++)
        gs_dag_clear(&self->dags[p]);
    g_free(self->of_node);
    gs_lists_clear(&self->nodes);
    gs_lists_clear(&self->edges);
    g_free(self->dags);
    g_free(self->sizes);
    g_free(self->corners);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Parts, parts_clear)

/* `plan` is NULL for a free shape. */
static void sketch_part(Parts *parts, guint32 p, const GsPlan *plan, GsSketch *sketch,
                        GsProgress *progress)
{
    const GsDag *dag = &parts->dags[p];
    g_autofree guint32 *layer = g_new0(guint32, dag->n);
    double width =
        gs_fill_layers(dag, (GsFilling){.capacity = INFINITY, .minimum = 1}, layer).size.x;
    double spare = FREE_SPARE * width;
    if (plan) {
        if (width > plan->filling.capacity)
            gs_fill_layers(dag, plan->filling, layer);
        spare = p ? 0 : plan->spare;
    }
    g_auto(GsLayers) rows = gs_layers_new(dag, layer);
    gs_layers_order(&rows, progress);
    gs_layers_place(&rows, spare, progress);
    parts->sizes[p] = gs_sketch_add(sketch, &rows, gs_lists_get(&parts->edges, p), !plan);
}

/* The width at which the components make a block somewhat wider than high. */
static double free_shelf(const Parts *parts)
{
    double area = 0, widest = 0;
    for (guint32 p = 0; p < parts->nodes.n; p++) {
        area += (parts->sizes[p].x + 2 * GS_BOX_GAP) * (parts->sizes[p].y + 2 * GS_BOX_GAP);
        widest = MAX(widest, parts->sizes[p].x);
    }
    return MAX(widest, 1.5 * sqrt(area));
}

static GsPoint turned(GsPoint point, gboolean sideways)
{
    return sideways ? (GsPoint){point.y, point.x} : point;
}

static void publish(GsDrawing *drawing, const Parts *parts, const GsSketch *sketch,
                    gboolean sideways)
{
    GsPoint *points = (GsPoint *)(gpointer)sketch->points->data;
    for (guint i = 0; i < sketch->points->len; i++)
        points[i] = turned(points[i], sideways);
    for (guint32 i = 0; i < drawing->n; i++)
        drawing->at[i] = gs_round_position(
            turned(gs_add(sketch->at[i], parts->corners[parts->of_node[i]]), sideways));
    guint straight = 0;
    for (guint32 k = 0; k < drawing->n_edges; k++) {
        GsStretch route = sketch->routes[k];
        GsPoint corner = parts->corners[parts->of_node[drawing->edges[k].from]];
        gs_drawing_add_route(drawing, (GsRoute){route.n ? points + route.first : NULL, route.n},
                             turned(corner, sideways));
        straight += !route.n;
    }
    if (straight)
        gs_drawing_note(drawing,
                        GS_PLURAL("%u edge is too long to route, and may cross nodes.",
                                  "%u edges are too long to route, and may cross nodes.", straight),
                        straight);
}

static void report_shape(GsDrawing *drawing, double aspect)
{
    GsBox box = gs_drawing_bounds(drawing);
    double got = (box.x1 - box.x0) / (box.y1 - box.y0);
    if (got > aspect * TOLERANCE || got < aspect / TOLERANCE)
        gs_drawing_note(drawing,
                        _("These nodes do not take the shape %.3g:%.3g. The nearest that was found "
                          "is %.3g:%.3g."),
                        MAX(aspect, 1), MAX(1 / aspect, 1), MAX(got, 1), MAX(1 / got, 1));
}

void gs_layout_layered(GsDrawing *drawing, double aspect, gboolean sideways, GsProgress *progress)
{
    if (!drawing->n)
        return;
    drawing->boxed = memset(g_malloc(drawing->n), 1, drawing->n);
    gs_progress_stage(progress, _("Assigning layers"));
    g_auto(Parts) parts = split(drawing, sideways, progress);
    guint32 n = parts.nodes.n;
    GsPlan plan = {0};
    if (aspect > 0 && !gs_progress_cancelled(progress))
        plan = gs_plan_for_shape(parts.dags, n, sideways ? 1 / aspect : aspect, progress);

    gs_progress_stage(progress, _("Reducing crossings"));
    g_autofree GsPoint *at = g_new0(GsPoint, drawing->n);
    g_autofree GsStretch *routes = g_new0(GsStretch, drawing->n_edges + 1);
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(GsPoint));
    GsSketch sketch = {drawing, at, routes, points};
    for (guint32 p = 0; p < n && !gs_progress_cancelled(progress); p++)
        sketch_part(&parts, p, aspect > 0 ? &plan : NULL, &sketch, progress);
    if (gs_progress_cancelled(progress))
        return;

    /* A row that ends in a lane is up to a gap wider than was planned. */
    gs_shelve(parts.sizes, n,
              aspect > 0 ? plan.shelf + plan.spare + GS_BOX_GAP : free_shelf(&parts),
              parts.corners);
    publish(drawing, &parts, &sketch, sideways);
    if (aspect > 0)
        report_shape(drawing, aspect);
}
