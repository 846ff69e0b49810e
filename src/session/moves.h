/* The operations that change what is visible. Each can be taken back with Back, and each but
 * panning and travelling with Undo too. */
#pragma once

#include "session/session.h"

void gs_session_expand(GsSession *self, GsSpan nodes, GsDirection direction, guint hops);
/* What a click on the "+N" badge does. */
void gs_session_expand_more(GsSession *self, guint32 node);
void gs_session_collapse(GsSession *self, GsSpan nodes);
/* What a double click does. */
void gs_session_toggle(GsSession *self, guint32 node);
void gs_session_hide(GsSession *self, GsSpan nodes);
/* With GS_NONE, where the graph first opened. */
void gs_session_start(GsSession *self, guint32 node);

/* Selects a node, adding it to the view if need be. */
void gs_session_reveal(GsSession *self, guint32 node);
/* Selects a node, and goes to its surroundings. */
void gs_session_travel(GsSession *self, guint32 node);
/* Selects a node, and shows nothing but it and up to 75 neighbours. */
void gs_session_single_out(GsSession *self, guint32 node);
/* Selects an edge, and goes to where both its ends are in view. */
void gs_session_travel_to_edge(GsSession *self, guint32 edge);
/* Returns to a remembered view, with its style and its positions. */
void gs_session_restore(GsSession *self, const GsRequest *state);

/* The picture has been panned to there. With "follow", the focus goes to the node in the middle,
 * and all such calls up to gs_session_end_pan() are one step back. */
void gs_session_pan(GsSession *self, GsCamera camera);
void gs_session_end_pan(GsSession *self);

/* It must have passed gs_arrangement_check(). `paper` is the size of exports, or 0. */
void gs_session_arrange(GsSession *self, const GsArrangement *arrangement, GsPoint paper);
void gs_session_set_filter(GsSession *self, GsFilter *filter);
void gs_session_set_budget(GsSession *self, guint32 budget);

void gs_session_show_nodes(GsSession *self, GsSpan nodes, GsAim aim);

typedef enum {
    GS_HISTORY_EDITS, /* undo and redo */
    GS_HISTORY_TRAIL, /* back and forward */
} GsHistoryKind;

gboolean gs_session_can_step(const GsSession *self, GsHistoryKind kind, gboolean forward);
void gs_session_step_history(GsSession *self, GsHistoryKind kind, gboolean forward);
