/* The rows of bookmarks in a workspace. Each change touches only the rows that it is about. */
#pragma once

#include "workspace/bookmark.h"
#include "workspace/db.h"

/* In order, without the deleted ones. A damaged one is passed over, and named in `notes` unless
 * that is NULL. What was read before an error is kept. Never NULL. */
GPtrArray *gs_bookmarks_load(GsDb *db, const GsAttributes *attributes, GPtrArray *notes);

/* Brings back the row with its id if there is one, and otherwise makes one at the end. */
void gs_bookmarks_add(GsDb *db, const GsBookmark *bookmark);

/* These are as in workspace.h. */
void gs_bookmarks_replace(GsDb *db, const GsBookmark *bookmark);
void gs_bookmarks_edit(GsDb *db, gint64 id, const char *name, const char *note);
void gs_bookmarks_reorder(GsDb *db, const gint64 *ids, guint n);
void gs_bookmarks_delete(GsDb *db, gint64 id);
