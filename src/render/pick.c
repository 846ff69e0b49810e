#include "render/pick.h"

#include "render/route.h"

/* How far the pointer may miss, in pixels. */
#define SLACK 4.0

static GsBox node_box(gconstpointer scene, guint32 place)
{
    const GsSceneNode *node = &((const GsScene *)scene)->nodes[place];
    GsPoint half = node->boxed > 0 ? node->half : (GsPoint){0, 0};
    return gs_box_around(node->at, half.x, half.y);
}

static GsBox edge_box(gconstpointer scene, guint32 k)
{
    const GsSceneEdge *edge = &((const GsScene *)scene)->edges[k];
    GsRoute route = gs_scene_route(scene, edge);
    GsBox ends = gs_box_union(node_box(scene, edge->from), node_box(scene, edge->to));
    /* A loop begins on the rim of a box, but may leave it at any side. */
    if (edge->from == edge->to)
        return gs_box_grow(ends, ends.x1 - ends.x0);
    return route.n ? gs_box_union(ends, gs_bounds(route.at, route.n)) : ends;
}

void gs_scene_index(GsScene *scene)
{
    if (scene->node_tree)
        return;
    scene->node_tree = gs_box_tree_new(scene->n, node_box, scene);
    scene->edge_tree = gs_box_tree_new(scene->n_edges, edge_box, scene);
    double radius = 0, swing = 0;
    for (guint32 i = 0; i < scene->n; i++)
        radius = MAX(radius, scene->nodes[i].radius);
    for (guint32 k = 0; k < scene->n_edges; k++) {
        const GsSceneEdge *edge = &scene->edges[k];
        swing = MAX(swing, edge->from == edge->to ? gs_loop_size(edge) : fabs(edge->bend));
    }
    scene->reach = radius + swing;
}

/* What may be painted within `margin` of a box of pixels. */
static GArray *find(const GsBoxTree *tree, const GsViewport *viewport, GsBox box, double margin)
{
    box = gs_box_grow(box, margin);
    GsPoint corners[] = {gs_to_drawing(viewport, (GsPoint){box.x0, box.y0}),
                         gs_to_drawing(viewport, (GsPoint){box.x1, box.y1})};
    return gs_box_tree_find(tree, gs_bounds(corners, 2));
}

static GsHit pick_node(const GsScene *scene, GsSpan near, const GsViewport *viewport, GsPoint pixel)
{
    /* The lowest score wins: a node itself, then a badge, a near miss, and a label. */
    GsHit hit = GS_NO_HIT;
    double best = INFINITY;
    for (guint32 k = 0; k < near.n; k++) {
        guint32 i = near.at[k];
        const GsSceneNode *node = &scene->nodes[i];
        GsPoint offset = gs_sub(pixel, gs_to_screen(viewport, node->at));
        double miss = gs_length(offset) - gs_node_rim(node, viewport->camera.zoom, gs_unit(offset));
        const double scores[] = {
            [GS_HIT_NODE] = miss <= SLACK ? miss : INFINITY,
            [GS_HIT_LABEL] = gs_box_has(node->label, offset) ? 2 * SLACK : INFINITY,
            [GS_HIT_MORE] = gs_box_has(node->more_badge, offset) ? 0 : INFINITY,
            [GS_HIT_LESS] = gs_box_has(node->less_badge, offset) ? 0 : INFINITY,
        };
        for (GsHitKind kind = GS_HIT_NODE; kind <= GS_HIT_LESS && !node->leaving; kind++) {
            if (scores[kind] < best) {
                best = scores[kind];
                hit = (GsHit){kind, scene->ids[i], GS_NONE};
            }
        }
    }
    return hit;
}

GsHit gs_pick(GsScene *scene, const GsViewport *viewport, GsPoint pixel)
{
    gs_scene_index(scene);
    GsBox spot = gs_box_around(pixel, 0, 0);
    double margin = 2 * SLACK + scene->reach * gs_detail_scale(viewport->camera.zoom);
    g_autoptr(GArray) nodes = find(scene->node_tree, viewport, spot, margin);
    gs_indices_add_all(nodes, gs_indices_span(scene->labelled));
    GsHit hit = pick_node(scene, gs_indices_span(nodes), viewport, pixel);
    if (hit.kind != GS_HIT_NOTHING)
        return hit;

    g_autoptr(GArray) edges = find(scene->edge_tree, viewport, spot, margin);
    double best = SLACK;
    for (guint k = 0; k < edges->len; k++) {
        const GsSceneEdge *edge = &scene->edges[gs_indices_get(edges, k)];
        GsCurve curve = gs_edge_curve(scene, edge, viewport);
        double along = 0, miss = edge->n_points ? gs_route_distance(gs_scene_route(scene, edge),
                                                                    viewport, pixel, &along)
                                                : gs_curve_distance(&curve, pixel, &along);
        /* Of two arrows on one line, the one whose head is nearer. */
        miss -= edge->arrow ? 0.01 * along : 0;
        if (miss < best && !edge->leaving) {
            best = miss;
            hit = (GsHit){GS_HIT_EDGE, GS_NONE, edge->edge};
        }
    }
    return hit;
}

GArray *gs_pick_box(GsScene *scene, const GsViewport *viewport, GsBox box)
{
    gs_scene_index(scene);
    g_autoptr(GArray) near = find(scene->node_tree, viewport, box, 1);
    GArray *nodes = gs_indices_new();
    for (guint k = 0; k < near->len; k++) {
        guint32 i = gs_indices_get(near, k);
        if (!scene->nodes[i].leaving && gs_box_has(box, gs_to_screen(viewport, scene->nodes[i].at)))
            gs_indices_add(nodes, scene->ids[i]);
    }
    return nodes;
}
