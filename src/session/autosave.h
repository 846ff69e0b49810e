/* Writes the session's changes to its workspace, in order, on another thread. A write that fails
 * stays first in line and is tried again with the next, so nothing is dropped while the window is
 * open. GS_CHANGED_SAVING tells of each change in how that stands. */
#pragma once

#include "session/session.h"

/* Writes what is due now, and tries again what has failed. */
void gs_session_save_now(GsSession *self);
gboolean gs_session_is_saving(const GsSession *self);
/* Why writing has stopped, or NULL. */
const char *gs_session_saving_problem(const GsSession *self);
/* Whether what is unwritten is more than where the user looked. */
gboolean gs_session_has_work_at_risk(const GsSession *self);

/* Writes all that the session holds to a new workspace, whether or not its own can be written. */
void gs_session_save_as(GsSession *self, const char *path);

/* The rest is for the session's own files. */

/* Begins by storing the graph, if the workspace lacks it. */
void gs_autosave_begin(GsSession *self);
/* Drops what has not been written. */
void gs_autosave_stop(GsSession *self);

/* The view, the adjustments or the visited nodes have changed. They are written a moment later. */
void gs_autosave_touch(GsSession *self);
void gs_autosave_store_graph(GsSession *self);

typedef enum {
    GS_WRITE_NEW_BOOKMARK, /* tells the user once it is safe */
    GS_WRITE_BOOKMARK_TEXT,
    GS_WRITE_BOOKMARK_DELETED,
    GS_WRITE_BOOKMARK_RESTORED,
    GS_WRITE_BOOKMARK_ORDER, /* of all of them; takes no bookmark */
} GsBookmarkWrite;

void gs_autosave_store_bookmark(GsSession *self, GsBookmarkWrite what, const GsBookmark *bookmark);
