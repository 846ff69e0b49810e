#include "request/request.h"

#include "arrange/arrange.h"
#include "render/boxes.h"
#include "stitch/stitch.h"

GsRequest *gs_request_new(GsGraph *graph)
{
    GsRequest *self = g_new0(GsRequest, 1);
    self->exploration = gs_exploration_new(graph);
    self->style = gs_style_for(graph);
    self->path = GS_NO_PATH;
    return self;
}

GsRequest *gs_request_copy(const GsRequest *self)
{
    GsRequest *copy = g_memdup2(self, sizeof *self);
    copy->exploration = gs_exploration_copy(self->exploration);
    copy->arrangement = (GsArrangement){0};
    gs_arrangement_set(&copy->arrangement, &self->arrangement);
    copy->drawing = self->drawing ? gs_drawing_ref(self->drawing) : NULL;
    return copy;
}

void gs_request_free(GsRequest *self)
{
    gs_exploration_free(self->exploration);
    g_clear_pointer(&self->drawing, gs_drawing_unref);
    gs_arrangement_clear(&self->arrangement);
    g_free(self);
}

gboolean gs_request_arrange(GsRequest *self, const GsArrangement *arrangement, GError **error)
{
    if (arrangement && !gs_arrangement_check(arrangement, self->exploration->graph, error))
        return FALSE;
    if (arrangement && arrangement->method != GS_ARRANGE_NONE)
        gs_arrangement_set(&self->arrangement, arrangement);
    else
        gs_arrangement_clear(&self->arrangement);
    g_clear_pointer(&self->drawing, gs_drawing_unref);
    return TRUE;
}

GArray *gs_request_nodes(const GsRequest *self)
{
    if (self->arrangement.scope != GS_SCOPE_GRAPH)
        return gs_exploration_view(self->exploration);
    GArray *nodes = gs_indices_new();
    for (guint32 v = 0; v < self->exploration->graph->n_nodes; v++)
        if (gs_filter_admits_node(self->exploration->filter, v))
            gs_indices_add(nodes, v);
    return nodes;
}

gboolean gs_request_is_drawn(const GsRequest *self)
{
    if (!self->drawing)
        return FALSE;
    g_autoptr(GArray) nodes = gs_request_nodes(self);
    return gs_span_equal(gs_drawing_nodes(self->drawing), gs_indices_span(nodes));
}

static GsDrawing *arrange(const GsRequest *self, const GsAtlas *atlas, GsSpan nodes,
                          const GsPoint *start, GsProgress *progress)
{
    GsGraph *graph = self->exploration->graph;
    g_autofree GsPoint *sizes = NULL;
    if (self->arrangement.method == GS_ARRANGE_LAYERED) {
        g_autoptr(GsLook) look =
            gs_look_new(graph, (GsAtlas *)atlas, (GsStyle){.label = self->style.label});
        sizes = gs_measure_boxes(look, nodes, progress);
    }
    return gs_arrange(graph, nodes, &self->arrangement, start, sizes, progress);
}

static GsDrawing *arrange_patch(const GsRequest *self, const GsAtlas *atlas, GsDrawing *stitched,
                                GsProgress *progress)
{
    g_autoptr(GArray) nodes = gs_indices_new();
    g_autofree GsPoint *start = g_new0(GsPoint, (gsize)stitched->n + 1);
    for (guint32 i = 0; i < stitched->n; i++) {
        if (atlas->core_of[stitched->nodes[i]] == atlas->core_of[self->arrangement.node]) {
            start[nodes->len] = stitched->at[i];
            gs_indices_add(nodes, stitched->nodes[i]);
        }
    }
    if (!nodes->len)
        return gs_drawing_ref(stitched);
    g_autoptr(GsDrawing) part = arrange(self, atlas, gs_indices_span(nodes), start, progress);
    return part ? gs_arrange_inset(stitched, part, progress) : NULL;
}

GsDrawing *gs_request_draw(const GsRequest *self, const GsAtlas *atlas,
                           const GsAdjustments *adjustments, GsProgress *progress)
{
    if (gs_request_is_drawn(self))
        return gs_drawing_ref(self->drawing);
    const GsArrangement *how = &self->arrangement;
    g_autoptr(GArray) view = gs_request_nodes(self);
    GsSpan nodes = gs_indices_span(view);
    gboolean from_stitched = how->method == GS_ARRANGE_NONE || how->scope == GS_SCOPE_PATCH ||
                             (how->method == GS_ARRANGE_CONSTRAINED && how->scope == GS_SCOPE_VIEW);
    if (!from_stitched)
        return arrange(self, atlas, nodes, NULL, progress);

    g_autoptr(GsDrawing) stitched = gs_stitch(atlas, adjustments, nodes, progress);
    if (!stitched || how->method == GS_ARRANGE_NONE)
        return g_steal_pointer(&stitched);
    return how->scope == GS_SCOPE_PATCH ? arrange_patch(self, atlas, stitched, progress)
                                        : arrange(self, atlas, nodes, stitched->at, progress);
}

GsScene *gs_request_scene(const GsRequest *self, const GsDrawing *drawing, GsLook *look,
                          GsProgress *progress)
{
    GsScene *scene = gs_scene_new(drawing, look, self->exploration);
    if (!gs_path_has_ends(self->path))
        return scene;
    g_autoptr(GsPath) found =
        gs_path_find(drawing->graph, self->exploration->filter, self->path, progress, NULL);
    g_autoptr(GArray) nodes = gs_indices_new();
    g_autoptr(GArray) edges = gs_indices_new();
    gs_path_marks(self->path, found, nodes, edges);
    GsEmphasis emphasis = GS_NO_EMPHASIS;
    emphasis.path_nodes = gs_indices_span(nodes);
    emphasis.path_edges = gs_indices_span(edges);
    gs_scene_emphasize(scene, &emphasis);
    return scene;
}

guint32 gs_request_centre(const GsRequest *self)
{
    const GsDrawing *drawing = self->drawing;
    if (!drawing || !drawing->n)
        return self->exploration->focus;
    GsPoint centre =
        self->camera.zoom > 0 ? self->camera.centre : gs_box_centre(gs_drawing_bounds(drawing));
    return drawing->nodes[gs_drawing_nearest(drawing, centre)];
}
