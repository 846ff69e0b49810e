/* Moves the selection by keyboard. Each move begins at the cursor, which is the node that was last
 * selected alone or moved to. With none in view, the first move selects the node in the middle. */
#pragma once

#include "session/session.h"

/* GS_NONE if it is not in view. */
guint32 gs_session_cursor(const GsSession *self);

/* To the nearest node that way. With `extend`, what is selected stays so. */
void gs_session_move_cursor(GsSession *self, GsPoint way, gboolean extend);
/* Through all visible nodes, in the order of their ids. */
void gs_session_next_node(GsSession *self, gboolean forward);
/* Round the cursor's edges. */
void gs_session_next_edge(GsSession *self, gboolean forward);
/* Expands or collapses the selected node, or goes along the selected edge. */
void gs_session_enter(GsSession *self);
