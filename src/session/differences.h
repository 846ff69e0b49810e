/* The list of what differs between two of the graphs. It is made while "differences-wanted" is set.
 */
#pragma once

#include "compare/diff-table.h"
#include "session/session.h"

GsDiffQuery gs_session_diff_query(const GsSession *self);
void gs_session_set_diff_query(GsSession *self, GsDiffQuery query);
/* The attributes that are not compared; the list ends with NULL. */
const char *const *gs_session_ignored(const GsSession *self);
void gs_session_set_ignored(GsSession *self, const char *const *names);

/* NULL until one is ready. Its `rows` are for the `answered` query, which may be an earlier one. */
GsDiff *gs_session_differences(const GsSession *self, GsSpan *rows, GsDiffQuery *answered);

/* For the session's own files. The first chooses the pair for a graph that has just come. */
void gs_differences_begin(GsSession *self, gboolean opened);
void gs_differences_update(GsSession *self);
void gs_differences_forget(GsSession *self);
