/* Writes the session's changes to its workspace, in order, on another thread. A write that fails
 * stays first in line and is tried again with the next, so nothing is dropped while the window is
 * open. GS_CHANGED_SAVING tells of each change in how that stands. */
#pragma once

#include "session/session.h"

/* Begins by storing the graph, if the workspace lacks it. */
GsAutosave *gs_autosave_new(GsSession *session);
/* Drops what has not been written; see gs_autosave_flush(). */
void gs_autosave_free(GsAutosave *self);

/* The view, the adjustments or the visited nodes have changed. They are written a moment later. */
void gs_autosave_touch(GsAutosave *self);
void gs_autosave_store_graph(GsAutosave *self);

typedef enum {
    GS_WRITE_NEW_BOOKMARK, /* tells the user once it is safe */
    GS_WRITE_BOOKMARK_TEXT,
    GS_WRITE_BOOKMARK_DELETED,
    GS_WRITE_BOOKMARK_RESTORED,
    GS_WRITE_BOOKMARK_ORDER, /* of all of them; takes no bookmark */
} GsBookmarkWrite;

void gs_autosave_store_bookmark(GsAutosave *self, GsBookmarkWrite what, const GsBookmark *bookmark);

/* Writes what is due now, and tries again what has failed. */
void gs_autosave_flush(GsAutosave *self);
gboolean gs_autosave_is_busy(const GsAutosave *self);
/* Why writing has stopped, or NULL. */
const char *gs_autosave_problem(const GsAutosave *self);
/* Whether what is unwritten is more than where the user looked. */
gboolean gs_autosave_has_work_at_risk(const GsAutosave *self);

/* Writes all that the session holds to a new workspace, whether or not its own can be written. */
void gs_autosave_save_as(GsAutosave *self, const char *path);
