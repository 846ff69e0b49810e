/* Writes what the session shows to a file, on another thread, and tells how that went. The format
 * goes by the extension of `path`. */
#pragma once

#include "compare/view/stage.h"
#include "session/session.h"
#include "session/snapshot.h"

/* Of what is on screen: the view, or with a `stage` the comparison at its size and with its camera.
 * NULL while there is no picture. */
GsSnapshot *gs_session_snapshot(const GsSession *self, const GsStage *stage);

void gs_session_export_picture(GsSession *self, const GsStage *stage, const char *path);
void gs_session_export_differences(GsSession *self, const char *path);
/* One of the graphs that are compared, or with GS_NONE all of the open one, whatever the filter. */
void gs_session_export_graph(GsSession *self, guint32 member, const char *path);
