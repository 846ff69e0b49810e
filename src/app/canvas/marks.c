#include "app/canvas/marks.h"

#include "session/bookmarks.h"
#include "session/path.h"
#include "session/search.h"
#include "session/selection.h"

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
    for (guint i = 0; i < MIN(gs_session_hits(session).n, HIT_CUES); i++) {
        guint32 node = gs_session_hits(session).at[i];
        GsCue cue = {node,
                     GS_NONE,
                     g_strdup(gs_graph_label(gs_session_graph(session), node)),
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
        gs_path_marks(gs_session_path_query(session), gs_session_path(session), self->path_nodes,
                      self->path_edges);
}

GsEmphasis gs_canvas_marks_emphasis(const GsCanvasMarks *self, const GsSession *session,
                                    GsHit hover)
{
    return (GsEmphasis){
        .hovered_node = hover.node,
        .hovered_edge = hover.edge,
        .nodes = gs_session_selected_nodes(session),
        .edges = gs_session_selected_edges(session),
        .path_nodes = gs_indices_span(self->path_nodes),
        .path_edges = gs_indices_span(self->path_edges),
        .visited = gs_indices_span(gs_session_document(session)->visited),
        .pinned = gs_indices_span(gs_session_document(session)->adjustments->pinned),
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
