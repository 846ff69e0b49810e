/* The operations that change how the visible nodes are drawn. Each can be undone. */
#pragma once

#include "session/session.h"

void gs_session_set_style(GsSession *self, GsStyle style);

/* `at` has a position for each node. */
void gs_session_pin(GsSession *self, GsSpan nodes, const GsPoint *at);
/* Where they are in the picture, and that much further. */
void gs_session_pin_moved(GsSession *self, GsSpan nodes, GsPoint by);
void gs_session_unpin(GsSession *self, GsSpan nodes);

/* Lays out the patch of `node` by another method, or with GS_N_PATCH_METHODS as the atlas has it.
 */
void gs_session_relayout(GsSession *self, guint32 node, GsPatchMethod method);

/* Builds another atlas, and changes over once it is ready. */
void gs_session_set_atlas_options(GsSession *self, GsAtlasOptions options);
