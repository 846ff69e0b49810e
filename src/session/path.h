/* The shortest path. A view keeps what was asked; the answer is looked for on another thread. */
#pragma once

#include "session/session.h"

/* Once both ends are chosen, looks for the path and shows it. */
void gs_session_set_path(GsSession *self, GsPathQuery query);
/* If the state has come to have another path or filter, looks again, and leaves the view alone. */
void gs_session_update_path(GsSession *self);
/* Drops the question and the answer, and tells nobody. */
void gs_session_clear_path(GsSession *self);
