#include "render/scene.h"

#include "base/counted.h"

#include <string.h>

/* Between the middles of parallel edges, and the most across a whole bundle of them. */
#define BEND_STEP 6.0
#define BUNDLE_WIDTH 48.0

static void clear_group(gpointer data)
{
    GsSceneGroup *group = data;
    g_free(group->name);
    g_array_unref(group->members);
}

GsScene *gs_scene_new_empty(GsLook *look, guint32 n, guint32 n_edges)
{
    GsScene *self = g_atomic_rc_box_new0(GsScene);
    self->look = look ? gs_look_ref(look) : NULL;
    self->ids = g_new0(guint32, (gsize)n + 1);
    self->nodes = g_new0(GsSceneNode, (gsize)n + 1);
    self->edges = g_new0(GsSceneEdge, (gsize)n_edges + 1);
    self->points = g_array_new(FALSE, TRUE, sizeof(GsPoint));
    self->groups = g_array_new(FALSE, FALSE, sizeof(GsSceneGroup));
    g_array_set_clear_func(self->groups, clear_group);
    self->hovered = GS_NONE;
    self->labelled = gs_indices_new();
    self->finish.heads = 1;
    return self;
}

GsScene *gs_scene_copy(const GsScene *self)
{
    GsScene *copy = gs_scene_new_empty(self->look, self->n, self->n_edges);
    copy->n = self->n;
    copy->n_edges = self->n_edges;
    copy->hovered = self->hovered;
    gs_indices_add_all(copy->labelled, gs_indices_span(self->labelled));
    copy->order = self->order ? g_array_ref(self->order) : NULL;
    copy->finish = self->finish;
    memcpy(copy->ids, self->ids, self->n * sizeof *self->ids);
    memcpy(copy->nodes, self->nodes, self->n * sizeof *self->nodes);
    memcpy(copy->edges, self->edges, self->n_edges * sizeof *self->edges);
    g_array_append_vals(copy->points, self->points->data, self->points->len);
    for (guint r = 0; r < self->groups->len; r++) {
        const GsSceneGroup *group = &g_array_index(self->groups, GsSceneGroup, r);
        gs_scene_add_group(copy, group, gs_indices_span(group->members));
    }
    return copy;
}

void gs_scene_moved(GsScene *self)
{
    g_clear_pointer(&self->node_tree, gs_box_tree_free);
    g_clear_pointer(&self->edge_tree, gs_box_tree_free);
}

static void clear(GsScene *self)
{
    g_clear_pointer(&self->look, gs_look_unref);
    gs_scene_moved(self);
    g_array_unref(self->labelled);
    g_clear_pointer(&self->order, g_array_unref);
    g_free(self->ids);
    g_free(self->nodes);
    g_free(self->edges);
    g_array_unref(self->points);
    g_array_unref(self->groups);
}

GS_DEFINE_COUNTED(GsScene, gs_scene, clear)

/* Fans out edges that join the same two nodes. */
static void fan_out(GsSceneEdge *bundle, guint32 count, double step, double scale)
{
    for (guint32 k = 0; k < count; k++) {
        GsSceneEdge *edge = &bundle[k];
        double side = edge->from < edge->to ? 1 : -1;
        edge->bend = scale * (edge->from == edge->to ? 1 + k * step / BEND_STEP
                                                     : side * step * (k - (count - 1) / 2.0));
    }
}

static gboolean same_ends(const GsSceneEdge *a, const GsSceneEdge *b)
{
    return (a->from == b->from && a->to == b->to) || (a->from == b->to && a->to == b->from);
}

void gs_scene_fan_out(GsScene *self, double scale, double widest)
{
    for (guint32 first = 0, end = 0; first < self->n_edges; first = end) {
        GsSceneEdge *bundle = self->edges + first;
        while (end < self->n_edges && same_ends(bundle, &self->edges[end]))
            end++;
        /* One arrow each way shares a single line, unless their colours tell them apart. */
        if (end - first != 2 || !bundle[0].arrow || !bundle[1].arrow ||
            bundle[0].from == bundle[1].from || self->finish.own_colours)
            fan_out(bundle, end - first, MIN(BEND_STEP, widest / (end - first)), scale);
    }
}

static void add_edges(GsScene *self, const GsDrawing *drawing)
{
    for (guint32 k = 0; k < drawing->n_edges; k++) {
        GsDrawnEdge drawn = drawing->edges[k];

        /* A line with no arrow runs one way whichever way round the file names its ends. */
        gboolean arrow = drawing->graph->arrow[drawn.edge];
        GsSceneEdge *edge = &self->edges[self->n_edges++];
        *edge = (GsSceneEdge){
            .edge = drawn.edge,
            .from = arrow ? drawn.from : MIN(drawn.from, drawn.to),
            .to = arrow ? drawn.to : MAX(drawn.from, drawn.to),
            .width = gs_look_edge_width(self->look, drawn.edge),
            .alpha = 1,
            .arrow = arrow,
        };
        edge->coloured = gs_look_edge_colour(self->look, drawn.edge, &edge->colour);

        GsRoute route = gs_drawing_route(drawing, k);
        edge->first_point = self->points->len;
        edge->n_points = route.n;
        g_array_append_vals(self->points, route.at, route.n);
        if (route.n && edge->from != drawn.from)
            gs_reverse(&g_array_index(self->points, GsPoint, edge->first_point), route.n);
    }
    gs_scene_fan_out(self, 1, BUNDLE_WIDTH);
}

GsSceneGroup *gs_scene_add_group(GsScene *self, const GsSceneGroup *model, GsSpan members)
{
    GsSceneGroup group = *model;
    group.name = g_strdup(model->name);
    group.members = gs_indices_copy(members);
    group.top = members.at[0];
    for (guint32 k = 1; k < members.n; k++)
        if (self->nodes[members.at[k]].rest.y < self->nodes[group.top].rest.y)
            group.top = members.at[k];
    g_array_append_val(self->groups, group);
    return &g_array_index(self->groups, GsSceneGroup, self->groups->len - 1);
}

/* A group has the colour of its nodes if they share one, and is grey if they do not. Where nodes
 * are not coloured at all, the outermost groups take the palette in turn. */
static void add_groups(GsScene *self, const GsDrawing *drawing, gboolean uncoloured)
{
    guint32 outermost = 0;
    for (guint r = 0; r < gs_drawing_n_groups(drawing); r++) {
        const GsGroup *group = gs_drawing_group(drawing, r);
        GsSpan members = gs_indices_span(group->members);
        GsColour colour = self->nodes[members.at[0]].mark.colour;
        for (guint32 k = 1; k < members.n; k++)
            if (self->nodes[members.at[k]].mark.colour != colour)
                colour = GS_MARK_OTHER.colour;
        outermost += r && !group->depth;
        if (uncoloured)
            colour = gs_category_mark(outermost).colour;
        GsSceneGroup model = {.name = group->label,
                              .depth = group->depth,
                              .margin = group->margin,
                              .alpha = 1,
                              .colour = colour,
                              .label = GS_BOX_EMPTY};
        gs_scene_add_group(self, &model, members);
    }
}

GsScene *gs_scene_new(const GsDrawing *drawing, GsLook *look, const GsExploration *exploration)
{
    gboolean uncoloured = look->style.colour.by == GS_BY_NONE;
    GsScene *self = gs_scene_new_empty(look, drawing->n, drawing->n_edges);
    self->n = drawing->n;
    for (guint32 i = 0; i < drawing->n; i++) {
        guint32 node = self->ids[i] = drawing->nodes[i];
        gboolean boxed = drawing->boxed && drawing->boxed[i];
        double usual = boxed ? gs_usual_size(drawing->graph, node) : drawing->size[i].x;
        self->nodes[i] = (GsSceneNode){
            .at = drawing->at[i],
            .rest = drawing->at[i],
            .radius = gs_look_diameter(look, node, usual) / 2,
            .boxed = boxed,
            .rests_boxed = boxed,
            .half = gs_scale(drawing->size[i], 0.5),
            .anchor = drawing->anchors ? drawing->anchors[i] : GS_BOX_EMPTY,
            .mark = gs_look_mark(look, node),
            GS_PLAIN_NODE,
        };
        if (exploration) {
            self->nodes[i].expanded = gs_exploration_expansion(exploration, node) != NULL;
            self->nodes[i].hidden = gs_exploration_count_hidden(
                exploration, gs_drawing_nodes(drawing), node, GS_DIRECTION_ANY);
        }
    }
    add_edges(self, drawing);
    add_groups(self, drawing, uncoloured);
    return self;
}

void gs_scene_emphasize(GsScene *self, const GsEmphasis *emphasis)
{
    self->hovered = gs_scene_find(self, emphasis->hovered_node);
    self->finish.dimmed = self->hovered != GS_NONE;
    for (guint32 i = 0; i < self->n; i++) {
        GsSceneNode *node = &self->nodes[i];
        node->selected = gs_span_has(emphasis->nodes, self->ids[i]);
        node->visited = gs_span_has(emphasis->visited, self->ids[i]);
        node->pinned = gs_span_has(emphasis->pinned, self->ids[i]);
        node->on_path = gs_span_has(emphasis->path_nodes, self->ids[i]);
        node->lit = i == self->hovered;
    }
    for (guint32 k = 0; k < self->n_edges; k++) {
        GsSceneEdge *edge = &self->edges[k];
        edge->selected = gs_span_has(emphasis->edges, edge->edge);
        edge->on_path = gs_span_has(emphasis->path_edges, edge->edge);
        edge->lit = edge->from == self->hovered || edge->to == self->hovered ||
                    edge->edge == emphasis->hovered_edge;
        if (edge->lit)
            self->nodes[edge->from].lit = self->nodes[edge->to].lit = true;
    }
}

GPtrArray *gs_emphasis_detach(GsEmphasis *emphasis)
{
    GPtrArray *lists = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    GsSpan *spans[] = {&emphasis->nodes,      &emphasis->edges,   &emphasis->path_nodes,
                       &emphasis->path_edges, &emphasis->visited, &emphasis->pinned};
    for (gsize i = 0; i < G_N_ELEMENTS(spans); i++) {
        g_ptr_array_add(lists, gs_indices_copy(*spans[i]));
        *spans[i] = gs_indices_span(lists->pdata[i]);
    }
    return lists;
}

double gs_detail_scale(double zoom)
{
    return MIN(sqrt(zoom), 1.6);
}

double gs_node_radius(const GsSceneNode *node, double zoom)
{
    /* Zoomed far out, nodes must shrink with their gaps after all, or they would merge. */
    return MAX(node->radius * MIN(gs_detail_scale(zoom), 1.7 * zoom), 1.2);
}

GsPoint gs_node_half(const GsSceneNode *node, double zoom)
{
    double radius = gs_node_radius(node, zoom);
    return gs_mix((GsPoint){radius, radius}, gs_scale(node->half, zoom), node->boxed);
}

double gs_node_rim(const GsSceneNode *node, double zoom, GsPoint way)
{
    if (node->boxed <= 0)
        return gs_node_radius(node, zoom);
    GsPoint half = gs_node_half(node, zoom);
    return MIN(half.x / (fabs(way.x) + 1e-9), half.y / (fabs(way.y) + 1e-9));
}
