#include "session/cursor.h"

#include "render/steer.h"
#include "session/moves.h"
#include "session/private.h"
#include "session/selection.h"

guint32 gs_session_cursor(const GsSession *self)
{
    return gs_span_has(gs_session_view(self), self->cursor) ? self->cursor : GS_NONE;
}

static guint32 selected_edge(const GsSession *self)
{
    return self->selected_edges->len == 1 && !self->selected_nodes->len
               ? gs_indices_get(self->selected_edges, 0)
               : GS_NONE;
}

static void go(GsSession *self, guint32 node, gboolean extend)
{
    if (node == GS_NONE)
        return;
    g_autoptr(GArray) nodes =
        gs_indices_copy(extend ? gs_indices_span(self->selected_nodes) : GS_NO_SPAN);
    gs_indices_add(nodes, node);
    self->cursor = node;
    gs_session_select(self, gs_indices_span(nodes), GS_NO_SPAN);
    gs_session_changed(self, GS_CHANGED_CURSOR);
}

/* TRUE if there is a selection to move on from. Otherwise makes one, if anything is in view. */
static gboolean begin(GsSession *self)
{
    guint32 cursor = gs_session_cursor(self);
    if (cursor != GS_NONE && self->selected_nodes->len + self->selected_edges->len > 0)
        return TRUE;
    if (cursor == GS_NONE && gs_session_view(self).n) {
        const GsDrawing *drawing = self->shown->drawing;
        cursor = drawing->nodes[gs_nearest(drawing->at, drawing->n, self->shown->camera.centre)];
    }
    go(self, cursor, FALSE);
    return FALSE;
}

void gs_session_move_cursor(GsSession *self, GsPoint way, gboolean extend)
{
    if (begin(self))
        go(self, gs_steer(self->shown->drawing, self->cursor, way), extend);
}

void gs_session_next_node(GsSession *self, gboolean forward)
{
    GsSpan view = gs_session_view(self);
    if (begin(self))
        go(self, view.at[(gs_span_find(view, self->cursor) + (forward ? 1 : view.n - 1)) % view.n],
           FALSE);
}

void gs_session_next_edge(GsSession *self, gboolean forward)
{
    if (!begin(self))
        return;
    guint32 edge = gs_steer_round(self->shown->drawing, self->cursor, selected_edge(self), forward);
    if (edge != GS_NONE)
        gs_session_select(self, GS_NO_SPAN, (GsSpan){&edge, 1});
}

void gs_session_enter(GsSession *self)
{
    guint32 edge = selected_edge(self);
    if (gs_session_current(self) != GS_NONE)
        gs_session_toggle(self, gs_session_current(self));
    else if (edge != GS_NONE && gs_session_cursor(self) != GS_NONE)
        go(self, gs_graph_other_end(self->document->graph, edge, self->cursor), FALSE);
}
