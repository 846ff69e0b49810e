#include "request/request.h"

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

gboolean gs_request_arrange(GsRequest *self, const GsAttributes *attributes,
                            const GsArrangement *arrangement, GError **error)
{
    if (arrangement && !gs_arrangement_check(arrangement, attributes, error))
        return FALSE;
    if (arrangement && arrangement->method != GS_ARRANGE_NONE)
        gs_arrangement_set(&self->arrangement, arrangement);
    else
        gs_arrangement_clear(&self->arrangement);
    g_clear_pointer(&self->drawing, gs_drawing_unref);
    return TRUE;
}

void gs_request_renew(GsRequest *self, const GsAttributes *attributes)
{
    g_autoptr(GsFilter) filter = gs_filter_renew(self->exploration->filter, attributes);
    if (filter != self->exploration->filter)
        gs_exploration_set_filter(self->exploration, filter);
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
    if (!self->drawing || !gs_filter_same_edges(self->drawing->filter, self->exploration->filter))
        return FALSE;
    g_autoptr(GArray) nodes = gs_request_nodes(self);
    return gs_span_equal(gs_drawing_nodes(self->drawing), gs_indices_span(nodes));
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
