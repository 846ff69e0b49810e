/* Makes a session, gives it its documents, and keeps its parts in step with one another. */
#pragma once

#include "session/session.h"

GsSession *gs_session_new(void);

/* Takes over `document`, which must have an atlas, a view and a workspace. NULL closes the open
 * one, and drops what has not been written; see gs_session_save_now(). */
void gs_session_set_document(GsSession *self, GsDocument *document);

/* For the session's own files: before and after the document's graph is replaced. The first drops
 * all that refers to it, bar the request and the edits; the second announces it, with `more`. */
void gs_session_leave_graph(GsSession *self);
void gs_session_enter_graph(GsSession *self, GsChanges more);
