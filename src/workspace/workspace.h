/* A workspace: one SQLite file with a graph, its atlas, and all that a user made of them.
 * docs/workspace.md describes the format.
 *
 * Calls block, and one thread makes them at a time. Each is one transaction: if it succeeds, its
 * change is on the disk, and if it fails, nothing has changed and the error names the file and the
 * cause. The file is open only during a call, so other processes may use it too. A file that is
 * damaged, newer or no workspace is never written to. A damaged bookmark alone is no such damage:
 * its row is left as it is, and the rest is used. */
#pragma once

#include "workspace/contents.h"
#include "workspace/file.h"

typedef struct GsWorkspace GsWorkspace;

/* Touches nothing; the file need not exist. */
GsWorkspace *gs_workspace_new(const char *path);
GsWorkspace *gs_workspace_ref(GsWorkspace *self);
void gs_workspace_unref(GsWorkspace *self);

/* These two may be called on any thread at any time. */
const char *gs_workspace_path(const GsWorkspace *self);
gboolean gs_workspace_exists(const GsWorkspace *self);

/* Whether the file at `path` has a workspace's extension, or begins as one does. */
gboolean gs_workspace_recognize(const char *path);

/* Checks and reads the whole file into `contents`, which is all zeros before, and after failure. */
gboolean gs_workspace_load(GsWorkspace *self, GsContents *contents, GsProgress *progress,
                           GError **error);
/* Checks it only. */
gboolean gs_workspace_check(GsWorkspace *self, GsProgress *progress, GError **error);

/* Stores atlas->graph, the atlas, the source and a union's members in place of those there, and
 * keeps all else. A new file appears whole or not at all. The calls below need the file to exist.
 */
gboolean gs_workspace_store_graph(GsWorkspace *self, const GsAtlas *atlas, const GsSource *source,
                                  GsProgress *progress, GError **error);

/* The nodes are those of `graph`. What is given as NULL stays as it is stored. */
gboolean gs_workspace_store_last(GsWorkspace *self, const GsGraph *graph, const GsRequest *view,
                                 const GsAdjustments *adjustments, const GArray *visited,
                                 GError **error);

/* Puts it last, unless it is there already. Returns bookmark->id, or 0 on failure. */
gint64 gs_workspace_add_bookmark(GsWorkspace *self, const GsBookmark *bookmark, GError **error);
/* The same, but it takes the place of the first with its name, which is deleted. */
gint64 gs_workspace_replace_bookmark(GsWorkspace *self, const GsBookmark *bookmark, GError **error);
/* A `name` or `note` of NULL stays as it is. */
gboolean gs_workspace_edit_bookmark(GsWorkspace *self, gint64 id, const char *name,
                                    const char *note, GError **error);
/* Puts these into this order, in the places that they have between them. Others, such as those that
 * another process added, stay where they are. Unknown ids are passed over. */
gboolean gs_workspace_reorder_bookmarks(GsWorkspace *self, const gint64 *ids, guint n,
                                        GError **error);
/* Succeeds too if there is no such bookmark. */
gboolean gs_workspace_delete_bookmark(GsWorkspace *self, gint64 id, GError **error);
/* Undoes that: the bookmark is as it was stored, and in its old place. If the file has nothing left
 * of it, it is added from `bookmark`, with its gone nodes. */
gboolean gs_workspace_restore_bookmark(GsWorkspace *self, const GsBookmark *bookmark,
                                       GError **error);

/* Gives a workspace that does not exist yet the bookmarks that can still be read in the damaged or
 * newer one at `path`. They are written when its graph is. Returns them in order, resolved against
 * those attributes. */
GPtrArray *gs_workspace_rescue(GsWorkspace *self, const char *path, const GsAttributes *attributes);

/* Writes a compact copy of what is stored, without deleted bookmarks and without the locations of
 * the source files. It replaces a healthy workspace at `path`, but no other file, nor this one. */
gboolean gs_workspace_save_as(GsWorkspace *self, const char *path, GsProgress *progress,
                              GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GsWorkspace, gs_workspace_unref)
