/* The operations on bookmarks, which are named by their place in the list. Each can be undone. */
#pragma once

#include "session/session.h"

guint gs_session_n_bookmarks(const GsSession *self);
const GsBookmark *gs_session_bookmark(const GsSession *self, guint index);

/* Of what is on screen, named after the selected node or else the one in the middle. */
void gs_session_add_bookmark(GsSession *self);
void gs_session_go_to_bookmark(GsSession *self, guint index);
/* An empty name leaves the old one. */
void gs_session_edit_bookmark(GsSession *self, guint index, const char *name, const char *note);
/* With the one after it. */
void gs_session_swap_bookmarks(GsSession *self, guint index);
void gs_session_delete_bookmark(GsSession *self, guint index);

/* What of a bookmark no longer applies, a sentence a line; NULL if all does. */
char *gs_bookmark_losses(const GsBookmark *bookmark);
