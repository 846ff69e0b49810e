#include "layout/drawing.h"

#include "base/counted.h"

#define NODE_MIN 11.0

double gs_usual_size(const GsGraph *graph, guint32 node)
{
    double degree = gs_graph_degree(graph, node);
    return round(NODE_MIN + (GS_NODE_MAX - NODE_MIN) * degree / (degree + 16));
}

/* Appends the edges between two places: forward ones, backward ones, then those with no arrow. */
static void add_edges_between(const GsDrawing *self, guint32 i, guint32 j, GArray *edges)
{
    const GsGraph *graph = self->graph;
    GsSpan between = gs_graph_edges_between(graph, self->nodes[i], self->nodes[j]);
    for (int pass = 0; pass < 3; pass++) {
        for (guint32 k = 0; k < between.n; k++) {
            guint32 e = between.at[k];
            gboolean forward = graph->source[e] == self->nodes[i];
            GsDrawnEdge drawn = {e, forward ? i : j, forward ? j : i};
            if (pass == (graph->arrow[e] ? !forward : 2))
                g_array_append_val(edges, drawn);
        }
    }
}

static void apply_filter(GsDrawing *self, GsFilter *filter, const guint32 *rows)
{
    g_autoptr(GArray) from = gs_indices_new();
    g_autoptr(GArray) to = gs_indices_new();
    for (guint32 k = 0; k < self->n_edges; k++) {
        GsDrawnEdge drawn = self->edges[k];
        if (!gs_filter_admits_edge(filter, rows ? rows[drawn.edge] : drawn.edge))
            continue;
        self->edges[from->len] = drawn;
        gs_indices_add(from, drawn.from);
        gs_indices_add(to, drawn.to);
    }
    self->filter = gs_filter_ref(filter);
    self->n_edges = from->len;
    gs_lists_clear(&self->links);
    self->links =
        gs_links_from_pairs(self->n, gs_indices_span(from).at, gs_indices_span(to).at, from->len);
}

GsDrawing *gs_drawing_new(GsGraph *graph, GsFilter *filter, GsSpan nodes)
{
    return gs_drawing_new_member(graph, filter, NULL, nodes);
}

GsDrawing *gs_drawing_new_member(GsGraph *graph, GsFilter *filter, const guint32 *rows,
                                 GsSpan nodes)
{
    GsDrawing *self = g_atomic_rc_box_new0(GsDrawing);
    gsize room = (gsize)nodes.n + 1;
    self->graph = gs_graph_ref(graph);
    self->n = nodes.n;
    self->nodes = g_new0(guint32, room);
    self->at = g_new0(GsPoint, room);
    self->size = g_new0(GsPoint, room);
    for (guint32 i = 0; i < nodes.n; i++) {
        double across = gs_usual_size(graph, nodes.at[i]);
        self->nodes[i] = nodes.at[i];
        self->size[i] = (GsPoint){across, across};
    }

    self->links = gs_links_induce(&graph->links, nodes);
    GArray *edges = g_array_new(FALSE, FALSE, sizeof(GsDrawnEdge));
    for (guint32 i = 0; i < nodes.n; i++) {
        GsSpan around = gs_lists_get(&self->links, i);
        add_edges_between(self, i, i, edges);
        for (guint32 k = gs_span_lower_bound(around, i); k < around.n; k++)
            add_edges_between(self, i, around.at[k], edges);
    }
    self->n_edges = edges->len;
    self->edges = (GsDrawnEdge *)(gpointer)g_array_free(edges, FALSE);
    if (gs_filter_tests_edges(filter))
        apply_filter(self, filter, rows);
    return self;
}

static void clear(GsDrawing *self)
{
    gs_graph_unref(self->graph);
    gs_filter_unref(self->filter);
    g_free(self->nodes);
    g_free(self->at);
    g_free(self->size);
    gs_lists_clear(&self->links);
    g_free(self->edges);
    g_free(self->boxed);
    g_clear_pointer(&self->route_ends, g_array_unref);
    g_clear_pointer(&self->route_points, g_array_unref);
    g_clear_pointer(&self->groups, g_array_unref);
    g_free(self->anchors);
    g_clear_pointer(&self->notes, g_ptr_array_unref);
}

GS_DEFINE_COUNTED(GsDrawing, gs_drawing, clear)

GsPoint gs_round_position(GsPoint at)
{
    /* Adding zero turns −0 into 0. */
    return (GsPoint){round(at.x * 100) / 100 + 0.0, round(at.y * 100) / 100 + 0.0};
}

GsRoute gs_drawing_route(const GsDrawing *self, guint32 k)
{
    if (!self->route_ends || !self->route_points->len)
        return (GsRoute){NULL, 0};
    guint32 first = k ? gs_indices_get(self->route_ends, k - 1) : 0;
    return (GsRoute){&g_array_index(self->route_points, GsPoint, first),
                     gs_indices_get(self->route_ends, k) - first};
}

void gs_drawing_add_route(GsDrawing *self, GsRoute route, GsPoint shift)
{
    if (!self->route_ends) {
        self->route_ends = gs_indices_new();
        self->route_points = g_array_new(FALSE, FALSE, sizeof(GsPoint));
    }
    for (guint32 i = 0; i < route.n; i++) {
        GsPoint point = gs_round_position(gs_add(route.at[i], shift));
        g_array_append_val(self->route_points, point);
    }
    gs_indices_add(self->route_ends, self->route_points->len);
}

static void clear_group(gpointer data)
{
    GsGroup *group = data;
    g_free(group->label);
    g_array_unref(group->members);
}

void gs_drawing_add_group(GsDrawing *self, const char *label, guint32 depth, double margin,
                          GsSpan members)
{
    if (!self->groups) {
        self->groups = g_array_new(FALSE, FALSE, sizeof(GsGroup));
        g_array_set_clear_func(self->groups, clear_group);
    }
    GsGroup group = {g_strdup(label), depth, margin, gs_indices_copy(members)};
    g_array_append_val(self->groups, group);
}

void gs_drawing_note(GsDrawing *self, const char *format, ...)
{
    if (!self->notes)
        self->notes = g_ptr_array_new_with_free_func(g_free);
    va_list args;
    va_start(args, format);
    g_ptr_array_add(self->notes, g_strdup_vprintf(format, args));
    va_end(args);
}

GsBox gs_drawing_bounds(const GsDrawing *self)
{
    GsBox box = GS_BOX_EMPTY;
    for (guint32 i = 0; i < self->n; i++)
        box =
            gs_box_union(box, gs_box_around(self->at[i], self->size[i].x / 2, self->size[i].y / 2));
    for (guint i = 0; self->route_points && i < self->route_points->len; i++)
        box = gs_box_union(box, gs_box_around(g_array_index(self->route_points, GsPoint, i), 0, 0));
    for (guint r = 0; r < gs_drawing_n_groups(self); r++) {
        const GsGroup *group = gs_drawing_group(self, r);
        for (guint k = 0; k < group->members->len; k++)
            box = gs_box_union(box, gs_box_around(self->at[gs_indices_get(group->members, k)],
                                                  group->margin, group->margin));
    }
    return box;
}

guint32 gs_drawing_nearest(const GsDrawing *self, GsPoint point)
{
    return gs_nearest(self->at, self->n, point);
}
