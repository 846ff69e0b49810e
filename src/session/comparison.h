/* How the open graphs are compared, and the picture of that. */
#pragma once

#include "session/session.h"

const char *gs_session_member_name(const GsSession *self, guint member);
/* The names of the graphs that have a node, with commas between. */
char *gs_session_members_with(const GsSession *self, guint32 node);
GsRole gs_session_member_role(const GsSession *self, guint member);

/* For all but the match and the number of graphs. Sliding is not remembered for undo. */
void gs_session_set_comparison(GsSession *self, const GsCompareSettings *settings);
void gs_session_slide_comparison(GsSession *self, const GsCompareSettings *settings);

/* The what-if copy that edits go to, or GS_NONE. */
guint32 gs_session_edited(const GsSession *self);
void gs_session_choose_edited(GsSession *self, guint member);

/* NULL until "joint-wanted" is set and the first is ready. Its request may be a little behind. */
const GsPicture *gs_session_joint_picture(const GsSession *self);

/* For the session's own files. The first starts whatever layout is due. */
void gs_joint_update(GsSession *self);
void gs_joint_forget(GsSession *self);
