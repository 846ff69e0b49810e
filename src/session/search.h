/* Searching for nodes. The index is made unasked, a moment after a graph has opened. */
#pragma once

#include "session/session.h"

#define GS_MOST_HITS 100

/* Empty text ends the search. GS_CHANGED_HITS tells when the hits are there. */
void gs_session_search(GsSession *self, const char *text);
/* Best first. */
GsSpan gs_session_hits(const GsSession *self);
/* Whether the index is ready, and whether hits are still to come. */
gboolean gs_session_can_search(const GsSession *self);
gboolean gs_session_is_searching(const GsSession *self);

/* For the session's own files. The first makes the index anew. */
void gs_search_update(GsSession *self);
void gs_search_forget(GsSession *self);
