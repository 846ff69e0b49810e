/* What is selected. */
#pragma once

#include "session/session.h"

/* Both are sorted. */
GsSpan gs_session_selected_nodes(const GsSession *self);
GsSpan gs_session_selected_edges(const GsSession *self);
/* The selected node if there is exactly one, or GS_NONE. */
guint32 gs_session_current(const GsSession *self);

/* Both in any order. Selecting a single node marks it as visited. */
void gs_session_select(GsSession *self, GsSpan nodes, GsSpan edges);
/* What a click on a node, an edge or neither (GS_NONE) does. With `extend`, it joins or leaves the
 * selection. */
void gs_session_select_one(GsSession *self, guint32 node, guint32 edge, gboolean extend);
