#include "workspace/workspace.h"

#include "base/counted.h"
#include "base/i18n.h"
#include "base/save.h"
#include "workspace/automatic.h"
#include "workspace/draft.h"
#include "workspace/schema.h"
#include "workspace/stored-bookmarks.h"
#include "workspace/view-json.h"

#include <glib/gstdio.h>

struct GsWorkspace {
    char *path;
    gboolean trusted;   /* the last look at the whole file found it sound */
    GPtrArray *rescued; /* bookmarks that wait for the file to be made, or NULL */
};

GsWorkspace *gs_workspace_new(const char *path)
{
    GsWorkspace *self = g_atomic_rc_box_new0(GsWorkspace);
    self->path = g_canonicalize_filename(path, NULL);
    return self;
}

static void clear(GsWorkspace *self)
{
    g_free(self->path);
    g_clear_pointer(&self->rescued, g_ptr_array_unref);
}

GS_DEFINE_COUNTED(GsWorkspace, gs_workspace, clear)

const char *gs_workspace_path(const GsWorkspace *self)
{
    return self->path;
}

gboolean gs_workspace_exists(const GsWorkspace *self)
{
    return g_file_test(self->path, G_FILE_TEST_EXISTS);
}

gboolean gs_workspace_recognize(const char *path)
{
    g_autofree char *extension = gs_path_extension(path);
    return g_str_equal(extension, GS_WORKSPACE_EXTENSION) || gs_schema_sniff(path);
}

static GsDb *begin(GsWorkspace *self, GsDbMode mode, GsProgress *progress)
{
    return gs_schema_open(self->path, self->path, mode, progress);
}

/* A small change does not read a large file through each time, only the first. */
static GsDb *begin_change(GsWorkspace *self)
{
    GsDb *db = begin(self, GS_DB_WRITE, NULL);
    if (!self->trusted)
        self->trusted = gs_contents_check(db);
    return db;
}

static gboolean finish(GsWorkspace *self, GsDb *db, GError **error)
{
    if (g_error_matches(db->error, GS_WORKSPACE_ERROR, GS_WORKSPACE_ERROR_DAMAGED))
        self->trusted = FALSE;
    return gs_db_finish(db, error);
}

gboolean gs_workspace_load(GsWorkspace *self, GsContents *contents, GsProgress *progress,
                           GError **error)
{
    GsDb *db = begin(self, GS_DB_READ, progress);
    gs_contents_load(db, contents);
    self->trusted = gs_db_finish(db, error);
    if (!self->trusted)
        gs_contents_clear(contents);
    return self->trusted;
}

gboolean gs_workspace_check(GsWorkspace *self, GsProgress *progress, GError **error)
{
    GsDb *db = begin(self, GS_DB_READ, progress);
    self->trusted = gs_contents_check(db);
    return gs_db_finish(db, error);
}

static void store_graph(GsWorkspace *self, GsDb *db, const GsAtlas *atlas, const GsSource *source)
{
    /* Bookmarks first, where a file that gets cut short is likeliest to keep them. */
    for (guint i = 0; self->rescued && i < self->rescued->len; i++)
        gs_bookmarks_add(db, self->rescued->pdata[i]);
    gs_contents_store_graph(db, atlas, source);
}

static gboolean create(GsWorkspace *self, const GsAtlas *atlas, const GsSource *source,
                       GsProgress *progress, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(self->path);
    g_autofree char *automatic = gs_automatic_folder();
    int failure = g_str_equal(folder, automatic) ? gs_automatic_make_folder(folder) : 0;
    if (failure) {
        GsDb *db = gs_db_new(self->path, GS_DB_CREATE, progress);
        gs_db_fail_errno(db, failure);
        return gs_db_finish(db, error);
    }
    GsDraft draft = gs_draft_begin(self->path, progress);
    store_graph(self, draft.db, atlas, source);
    self->trusted = gs_draft_publish(&draft, FALSE, error);
    return self->trusted;
}

static gboolean update(GsWorkspace *self, const GsAtlas *atlas, const GsSource *source,
                       GsProgress *progress, GError **error)
{
    GsDb *db = begin(self, GS_DB_WRITE, progress);
    self->trusted = gs_contents_check(db);
    store_graph(self, db, atlas, source);
    return finish(self, db, error);
}

gboolean gs_workspace_store_graph(GsWorkspace *self, const GsAtlas *atlas, const GsSource *source,
                                  GsProgress *progress, GError **error)
{
    g_autoptr(GError) cause = NULL;
    gboolean done = !gs_workspace_exists(self) && create(self, atlas, source, progress, &cause);
    /* Another process may have made the file meanwhile. */
    if (!done && (!cause || g_error_matches(cause, G_IO_ERROR, G_IO_ERROR_EXISTS)))
        done = update(self, atlas, source, progress, error);
    else if (!done)
        g_propagate_error(error, g_steal_pointer(&cause));
    if (done)
        g_clear_pointer(&self->rescued, g_ptr_array_unref);
    return done;
}

gboolean gs_workspace_store_last(GsWorkspace *self, const GsGraph *graph, const GsRequest *view,
                                 const GsAdjustments *adjustments, const GArray *visited,
                                 GError **error)
{
    GsDb *db = begin_change(self);
    gs_contents_store_last(db, graph, view, adjustments, visited);
    return finish(self, db, error);
}

gint64 gs_workspace_add_bookmark(GsWorkspace *self, const GsBookmark *bookmark, GError **error)
{
    GsDb *db = begin_change(self);
    gs_bookmarks_add(db, bookmark);
    return finish(self, db, error) ? bookmark->id : 0;
}

gint64 gs_workspace_replace_bookmark(GsWorkspace *self, const GsBookmark *bookmark, GError **error)
{
    GsDb *db = begin_change(self);
    gs_bookmarks_replace(db, bookmark);
    return finish(self, db, error) ? bookmark->id : 0;
}

gboolean gs_workspace_edit_bookmark(GsWorkspace *self, gint64 id, const char *name,
                                    const char *note, GError **error)
{
    GsDb *db = begin_change(self);
    gs_bookmarks_edit(db, id, name, note);
    return finish(self, db, error);
}

gboolean gs_workspace_reorder_bookmarks(GsWorkspace *self, const gint64 *ids, guint n,
                                        GError **error)
{
    GsDb *db = begin_change(self);
    gs_bookmarks_reorder(db, ids, n);
    return finish(self, db, error);
}

gboolean gs_workspace_delete_bookmark(GsWorkspace *self, gint64 id, GError **error)
{
    GsDb *db = begin_change(self);
    gs_bookmarks_delete(db, id);
    return finish(self, db, error);
}

gboolean gs_workspace_restore_bookmark(GsWorkspace *self, const GsBookmark *bookmark,
                                       GError **error)
{
    return gs_workspace_add_bookmark(self, bookmark, error) != 0;
}

GPtrArray *gs_workspace_rescue(GsWorkspace *self, const char *path, const GsAttributes *attributes)
{
    g_autoptr(GsAttributes) blank = gs_blank_attributes_new();
    GsDb *db = gs_schema_open(path, path, GS_DB_RESCUE, NULL);
    g_clear_pointer(&self->rescued, g_ptr_array_unref);
    self->rescued = gs_bookmarks_load(db, blank, NULL);
    gs_db_finish(db, NULL);

    GPtrArray *bookmarks = gs_bookmarks_new();
    for (guint i = 0; i < self->rescued->len; i++)
        g_ptr_array_add(bookmarks, gs_bookmark_carry(self->rescued->pdata[i], attributes));
    return bookmarks;
}

static gboolean copy_to(GsWorkspace *self, const char *path, gboolean replace, GsProgress *progress,
                        GError **error)
{
    GsDb *from = begin(self, GS_DB_READ, progress);
    if (!gs_contents_check(from))
        return finish(self, from, error);
    GsDraft draft = gs_draft_begin(path, progress);
    gs_contents_copy(from, draft.db);
    finish(self, from, draft.db->error ? NULL : &draft.db->error);
    return gs_draft_publish(&draft, replace, error);
}

gboolean gs_workspace_save_as(GsWorkspace *self, const char *path, GsProgress *progress,
                              GError **error)
{
    GStatBuf ours, theirs;
    if (g_stat(path, &theirs) != 0)
        return copy_to(self, path, FALSE, progress, error);

    /* Holding the old file keeps other processes from saving into it while it is replaced. */
    GsDb *old = gs_schema_open(path, path, GS_DB_WRITE, progress);
    if (g_stat(self->path, &ours) == 0 && ours.st_dev == theirs.st_dev &&
        ours.st_ino == theirs.st_ino)
        gs_db_fail(old, GS_WORKSPACE_ERROR_INVALID, _("it is the workspace that is being copied"));
    if (!gs_contents_check(old))
        return gs_db_finish(old, error);
    gboolean done = copy_to(self, path, TRUE, progress, error);
    gs_db_finish(old, NULL);
    return done;
}
