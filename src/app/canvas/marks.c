#include "app/canvas/marks.h"

#include "session/bookmarks.h"

#define HIT_CUES 5

GsCanvasMarks gs_canvas_marks_new(void)
{
    return (GsCanvasMarks){gs_cues_new(), gs_indices_new(), gs_indices_new()};
}

void gs_canvas_marks_clear(GsCanvasMarks *self)
{
    g_array_unref(self->cues);
    g_array_unref(self->path_nodes);
    g_array_unref(self->path_edges);
}

static void collect_cues(GsCanvasMarks *self, const GsSession *session)
{
    g_array_set_size(self->cues, 0);
    for (guint i = 0; i < MIN(session->hits->len, HIT_CUES); i++) {
        guint32 node = gs_indices_get(session->hits, i);
        GsCue cue = {node,
                     GS_NONE,
                     g_strdup(gs_graph_label(session->document->graph, node)),
                     GS_BOX_EMPTY,
                     {0, 0}};
        g_array_append_val(self->cues, cue);
    }
    for (guint i = 0; i < gs_session_n_bookmarks(session); i++) {
        const GsBookmark *bookmark = gs_session_bookmark(session, i);
        GsCue cue = {gs_request_centre(bookmark->state), i, NULL, GS_BOX_EMPTY, {0, 0}};
        if (cue.node == GS_NONE)
            continue;
        cue.text = g_strdup_printf("%u  %s", i + 1, bookmark->name);
        g_array_append_val(self->cues, cue);
    }
}

void gs_canvas_marks_update(GsCanvasMarks *self, const GsSession *session, GsChanges changes)
{
    if (changes & (GS_CHANGED_HITS | GS_CHANGED_BOOKMARKS))
        collect_cues(self, session);
    if (changes & GS_CHANGED_PATH)
        gs_path_marks(session->path_query, session->path, self->path_nodes, self->path_edges);
}

GsEmphasis gs_canvas_marks_emphasis(const GsCanvasMarks *self, const GsSession *session,
                                    GsHit hover)
{
    return (GsEmphasis){
        .hovered_node = hover.node,
        .hovered_edge = hover.edge,
        .nodes = gs_indices_span(session->selected_nodes),
        .edges = gs_indices_span(session->selected_edges),
        .path_nodes = gs_indices_span(self->path_nodes),
        .path_edges = gs_indices_span(self->path_edges),
        .visited = gs_indices_span(session->document->visited),
        .pinned = gs_indices_span(session->document->adjustments->pinned),
    };
}

GArray *gs_canvas_marks_place(GsCanvasMarks *self, const GsScene *scene, const GsViewport *viewport,
                              GsText *text)
{
    gs_place_cues(self->cues, scene, viewport, text);
    GArray *taken = g_array_new(FALSE, FALSE, sizeof(GsBox));
    for (guint i = 0; i < self->cues->len; i++)
        if (!gs_box_is_empty(g_array_index(self->cues, GsCue, i).box))
            g_array_append_val(taken, g_array_index(self->cues, GsCue, i).box);
    return taken;
}
