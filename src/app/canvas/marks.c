/* What the canvas adds to a scene from the session: emphasis and cues. */
#include "app/canvas/private.h"
#include "session/bookmarks.h"
#include "session/path.h"
#include "session/search.h"

#define HIT_CUES 5

static void collect_cues(GsCanvas *self, const GsSession *session)
{
    g_array_set_size(self->cues, 0);
    for (guint i = 0; i < MIN(gs_session_hits(session).n, HIT_CUES); i++) {
        guint32 node = gs_session_hits(session).at[i];
        const char *label = gs_graph_label(gs_session_graph(session), node);
        GsCue cue = {node, GS_NONE, g_strdup(label), GS_BOX_EMPTY, {0, 0}};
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

void gs_canvas_update_marks(GsCanvas *self, GsChanges changes)
{
    const GsSession *session = self->view.session;
    if (changes & (GS_CHANGED_HITS | GS_CHANGED_BOOKMARKS))
        collect_cues(self, session);
    if (changes & GS_CHANGED_PATH)
        gs_path_marks(gs_session_path_query(session), gs_session_path(session), self->path_nodes,
                      self->path_edges);
}

GsEmphasis gs_canvas_emphasis(const GsCanvas *self)
{
    const GsSession *session = self->view.session;
    return (GsEmphasis){
        .hovered_node = self->view.hover.node,
        .hovered_edge = self->view.hover.edge,
        .nodes = gs_session_selected_nodes(session),
        .edges = gs_session_selected_edges(session),
        .path_nodes = gs_indices_span(self->path_nodes),
        .path_edges = gs_indices_span(self->path_edges),
        .visited = gs_indices_span(gs_session_document(session)->visited),
        .pinned = gs_indices_span(gs_session_document(session)->adjustments->pinned),
    };
}

GArray *gs_canvas_place_cues(GsCanvas *self, const GsScene *scene, const GsViewport *viewport)
{
    gs_place_cues(self->cues, scene, viewport, self->view.text);
    GArray *taken = g_array_new(FALSE, FALSE, sizeof(GsBox));
    for (guint i = 0; i < self->cues->len; i++)
        if (!gs_box_is_empty(g_array_index(self->cues, GsCue, i).box))
            g_array_append_val(taken, g_array_index(self->cues, GsCue, i).box);
    return taken;
}
