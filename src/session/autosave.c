#include "session/autosave.h"

#include "base/i18n.h"
#include "session/private.h"

#include <glib/gstdio.h>

#define DELAY 1500 /* ms */

typedef enum {
    WRITE_GRAPH = GS_WRITE_BOOKMARK_ORDER + 1,
    WRITE_VIEW,
    WRITE_COPY,
} WriteKind;

/* A copy of what is to be written, shared with the thread that writes it. */
typedef struct {
    int kind; /* a GsBookmarkWrite or a WriteKind */
    GsWorkspace *workspace;
    GsAtlas *atlas;
    GsSource *source;
    GsRequest *view;
    GsAdjustments *adjustments;
    GArray *visited;
    GPtrArray *bookmarks;
    char *path;
} Write;

static void write_clear(gpointer data)
{
    Write *write = data;
    gs_workspace_unref(write->workspace);
    gs_atlas_unref(write->atlas);
    gs_source_unref(write->source);
    g_clear_pointer(&write->view, gs_request_free);
    g_clear_pointer(&write->adjustments, gs_adjustments_free);
    g_clear_pointer(&write->visited, g_array_unref);
    g_ptr_array_unref(write->bookmarks);
    g_free(write->path);
}

static void write_unref(gpointer write)
{
    g_rc_box_release_full(write, write_clear);
}

static Write *write_new(const GsSession *session, int kind)
{
    const GsDocument *document = session->document;
    Write *write = g_rc_box_new0(Write);
    write->kind = kind;
    write->workspace = gs_workspace_ref(document->workspace);
    write->atlas = gs_atlas_ref(document->atlas);
    write->source = gs_source_ref(document->source);
    write->bookmarks = gs_bookmarks_new();
    if (kind == WRITE_VIEW || kind == WRITE_COPY) {
        write->view = gs_request_copy(session->request);
        write->adjustments = gs_adjustments_copy(document->adjustments);
        write->visited = g_array_copy(document->visited);
    }
    for (guint i = 0;
         (kind == GS_WRITE_BOOKMARK_ORDER || kind == WRITE_COPY) && i < document->bookmarks->len;
         i++)
        g_ptr_array_add(write->bookmarks, gs_bookmark_copy(document->bookmarks->pdata[i]));
    return write;
}

static gboolean write_view(GsWorkspace *workspace, const Write *write, GError **error)
{
    return gs_workspace_store_last(workspace, write->atlas->graph, write->view, write->adjustments,
                                   write->visited, error);
}

static gboolean write_order(const Write *write, GError **error)
{
    g_autofree gint64 *ids = g_new0(gint64, write->bookmarks->len + 1);
    for (guint i = 0; i < write->bookmarks->len; i++)
        ids[i] = ((const GsBookmark *)write->bookmarks->pdata[i])->id;
    return gs_workspace_reorder_bookmarks(write->workspace, ids, write->bookmarks->len, error);
}

/* By way of a draft beside it, so that the copy appears whole, and is made as any other is. */
static gboolean write_copy(const Write *write, GsProgress *progress, GError **error)
{
    g_autofree char *draft_path = g_strdup_printf("%s.%08x.draft", write->path, g_random_int());
    g_autoptr(GsWorkspace) draft = gs_workspace_new(draft_path);
    gboolean done = gs_workspace_store_graph(draft, write->atlas, write->source, progress, error) &&
                    write_view(draft, write, error);
    for (guint i = 0; done && i < write->bookmarks->len; i++)
        done = gs_workspace_add_bookmark(draft, write->bookmarks->pdata[i], error) != 0;
    done = done && gs_workspace_save_as(draft, write->path, progress, error);
    g_unlink(draft_path);
    return done;
}

static gboolean write_bookmark(const Write *write, GError **error)
{
    const GsBookmark *bookmark = write->bookmarks->pdata[0];
    if (write->kind == GS_WRITE_NEW_BOOKMARK)
        return gs_workspace_add_bookmark(write->workspace, bookmark, error) != 0;
    if (write->kind == GS_WRITE_BOOKMARK_DELETED)
        return gs_workspace_delete_bookmark(write->workspace, bookmark->id, error);
    /* Also before an edit: another process may have deleted what this one still shows. */
    return gs_workspace_restore_bookmark(write->workspace, bookmark, error) &&
           gs_workspace_edit_bookmark(write->workspace, bookmark->id, bookmark->name,
                                      bookmark->note, error);
}

static gpointer perform(gpointer input, GsProgress *progress, GError **error)
{
    Write *write = input;
    gboolean done = FALSE;
    if (write->kind == WRITE_GRAPH)
        done = gs_workspace_store_graph(write->workspace, write->atlas, write->source, progress,
                                        error);
    else if (write->kind == WRITE_VIEW)
        done = write_view(write->workspace, write, error);
    else if (write->kind == WRITE_COPY)
        done = write_copy(write, progress, error);
    else if (write->kind == GS_WRITE_BOOKMARK_ORDER)
        done = write_order(write, error);
    else
        done = write_bookmark(write, error);
    return done ? write : NULL;
}

static void proceed(GsSession *self);

static void stop(GsSession *self, const char *problem)
{
    g_free(self->autosave.problem);
    self->autosave.problem = g_strdup(problem);
    gs_session_changed(self, GS_CHANGED_SAVING);
}

/* The file has been removed, so everything is written again, ahead of what is waiting. */
static void begin_again(GsSession *self)
{
    const GPtrArray *bookmarks = self->document->bookmarks;
    for (guint i = bookmarks->len; i--;) {
        Write *write = write_new(self, GS_WRITE_BOOKMARK_RESTORED);
        g_ptr_array_add(write->bookmarks, gs_bookmark_copy(bookmarks->pdata[i]));
        g_queue_push_head(&self->autosave.waiting, write);
    }
    g_queue_push_head(&self->autosave.waiting, write_new(self, WRITE_GRAPH));
    g_queue_push_tail(&self->autosave.waiting, write_new(self, WRITE_VIEW));
}

static void on_written(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    GsSession *self = owner;
    const Write *write = input;
    if (g_error_matches(error, GS_WORKSPACE_ERROR, GS_WORKSPACE_ERROR_MISSING) &&
        write->kind != WRITE_GRAPH) {
        begin_again(self);
    } else if (error) {
        stop(self, error->message);
        return;
    } else {
        write_unref(g_queue_pop_head(&self->autosave.waiting));
        g_clear_pointer(&self->autosave.problem, g_free);
        if (write->kind == GS_WRITE_NEW_BOOKMARK)
            gs_session_say(self, GS_OFFER_EDIT_BOOKMARK, _("Bookmarked “%s”"),
                           ((const GsBookmark *)write->bookmarks->pdata[0])->name);
    }
    proceed(self);
}

static void on_abandoned(gpointer owner)
{
    stop(owner, _("Saving was cancelled"));
}

static void proceed(GsSession *self)
{
    static const GsJobKind kind = {N_("Saving"), perform,     on_written,
                                   on_abandoned, write_unref, NULL};
    if (self->autosave.waiting.length && !self->save_job.progress)
        gs_job_start(&self->save_job, &kind, self,
                     g_rc_box_acquire(self->autosave.waiting.head->data));
    gs_session_changed(self, GS_CHANGED_SAVING);
}

static void enqueue(GsSession *self, Write *write)
{
    /* A view or a graph that is still waiting is outdated by this one. */
    const Write *last = g_queue_peek_tail(&self->autosave.waiting);
    gboolean under_way = self->autosave.waiting.length == 1 && self->save_job.progress;
    if (last && last->kind == write->kind && write->kind >= WRITE_GRAPH && !under_way)
        write_unref(g_queue_pop_tail(&self->autosave.waiting));
    g_queue_push_tail(&self->autosave.waiting, write);
    self->autosave.copied &= write->kind == WRITE_VIEW;
    /* After a failure, merely looking around does not try again. */
    if (!self->autosave.problem || write->kind != WRITE_VIEW)
        proceed(self);
}

static void on_timer(gpointer data)
{
    GsSession *self = data;
    self->autosave.timer = 0;
    enqueue(self, write_new(self, WRITE_VIEW));
}

void gs_autosave_begin(GsSession *self)
{
    if (self->document->needs_storing)
        g_queue_push_tail(&self->autosave.waiting, write_new(self, WRITE_GRAPH));
}

void gs_autosave_stop(GsSession *self)
{
    gs_job_cancel(&self->save_job);
    gs_job_cancel(&self->copy_job);
    g_clear_handle_id(&self->autosave.timer, g_source_remove);
    g_queue_clear_full(&self->autosave.waiting, write_unref);
    g_clear_pointer(&self->autosave.problem, g_free);
    self->autosave.copied = FALSE;
}

void gs_autosave_touch(GsSession *self)
{
    if (!self->autosave.timer)
        self->autosave.timer = g_timeout_add_once(DELAY, on_timer, self);
}

void gs_autosave_store_graph(GsSession *self)
{
    enqueue(self, write_new(self, WRITE_GRAPH));
}

void gs_autosave_store_bookmark(GsSession *self, GsBookmarkWrite what, const GsBookmark *bookmark)
{
    Write *write = write_new(self, what);
    if (bookmark)
        g_ptr_array_add(write->bookmarks, gs_bookmark_copy(bookmark));
    enqueue(self, write);
}

void gs_session_save_now(GsSession *self)
{
    if (self->autosave.timer) {
        g_source_remove(self->autosave.timer);
        on_timer(self);
    }
    proceed(self);
}

gboolean gs_session_is_saving(const GsSession *self)
{
    return self->save_job.progress || self->copy_job.progress || self->bookmark_job.progress ||
           self->revision_job.progress;
}

const char *gs_session_saving_problem(const GsSession *self)
{
    return self->autosave.problem;
}

gboolean gs_session_has_work_at_risk(const GsSession *self)
{
    return self->autosave.waiting.length && !self->autosave.copied &&
           gs_history_can_step(&self->edits, FALSE);
}

static void on_copied(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    GsSession *self = owner;
    g_autofree char *name = g_filename_display_basename(((const Write *)input)->path);
    self->autosave.copied = !error;
    if (error)
        gs_session_fail(self, _("The Workspace Was Not Saved"), error->message);
    else
        gs_session_say(self, GS_OFFER_NOTHING, _("Saved as %s"), name);
    gs_session_changed(self, GS_CHANGED_SAVING);
}

static void on_copy_abandoned(gpointer owner)
{
    gs_session_changed(owner, GS_CHANGED_SAVING);
}

void gs_session_save_as(GsSession *self, const char *path)
{
    static const GsJobKind kind = {N_("Saving"),      perform,     on_copied,
                                   on_copy_abandoned, write_unref, NULL};
    Write *write = write_new(self, WRITE_COPY);
    write->path = g_strdup(path);
    gs_job_start(&self->copy_job, &kind, self, write);
    gs_session_changed(self, GS_CHANGED_SAVING);
}
