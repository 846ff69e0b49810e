/* The shortest path. A view keeps what was asked; the answer is looked for on another thread. */
#pragma once

#include "session/session.h"

/* Once both ends are chosen, looks for the path and shows it. */
void gs_session_set_path(GsSession *self, GsPathQuery query);
GsPathQuery gs_session_path_query(const GsSession *self);
/* Both are NULL until it has been looked for, and then one of them is. */
const GsPath *gs_session_path(const GsSession *self);
const char *gs_session_path_error(const GsSession *self);

/* For the session's own files. The first looks again if the request has another path or filter. */
void gs_path_update(GsSession *self);
void gs_path_forget(GsSession *self);
