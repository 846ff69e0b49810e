#include "session/bookmarks.h"

#include "base/i18n.h"
#include "render/text.h"
#include "request/export.h"
#include "session/autosave.h"
#include "session/moves.h"
#include "session/private.h"
#include "session/revision.h"
#include "session/selection.h"

#define LONGEST_NAME 80

/* Changes are undone in order, so places in the list stay true. */
typedef struct {
    guint index;
    GsBookmark *bookmark; /* one that is out of the list, or another name and note */
} Change;

static void change_free(gpointer data)
{
    g_clear_pointer(&((Change *)data)->bookmark, gs_bookmark_free);
    g_free(data);
}

static void edit(GsSession *self, GsSwap swap, Change change)
{
    gs_session_edit(self, swap, g_memdup2(&change, sizeof change), change_free);
}

static void keep(GsSession *self, GsBookmarkWrite what, const GsBookmark *bookmark)
{
    gs_autosave_store_bookmark(self, what, bookmark);
    gs_session_changed(self, GS_CHANGED_BOOKMARKS | GS_CHANGED_REQUEST);
}

guint gs_session_n_bookmarks(const GsSession *self)
{
    return self->document ? self->document->bookmarks->len : 0;
}

const GsBookmark *gs_session_bookmark(const GsSession *self, guint index)
{
    return self->document->bookmarks->pdata[index];
}

static void swap_presence(gpointer owner, gpointer data)
{
    GsSession *self = owner;
    Change *change = data;
    GPtrArray *bookmarks = self->document->bookmarks;
    if (change->bookmark) {
        g_ptr_array_insert(bookmarks, (int)change->index, g_steal_pointer(&change->bookmark));
        keep(self, GS_WRITE_BOOKMARK_RESTORED, bookmarks->pdata[change->index]);
    } else {
        change->bookmark = g_ptr_array_steal_index(bookmarks, change->index);
        keep(self, GS_WRITE_BOOKMARK_DELETED, change->bookmark);
    }
}

static void exchange(gpointer *a, gpointer *b)
{
    gpointer first = *a;
    *a = *b;
    *b = first;
}

static void swap_text(gpointer owner, gpointer data)
{
    GsSession *self = owner;
    Change *change = data;
    GsBookmark *bookmark = self->document->bookmarks->pdata[change->index];
    exchange((gpointer *)&bookmark->name, (gpointer *)&change->bookmark->name);
    exchange((gpointer *)&bookmark->note, (gpointer *)&change->bookmark->note);
    keep(self, GS_WRITE_BOOKMARK_TEXT, bookmark);
}

static void swap_places(gpointer owner, gpointer data)
{
    GsSession *self = owner;
    gpointer *pair = self->document->bookmarks->pdata + ((const Change *)data)->index;
    exchange(pair, pair + 1);
    keep(self, GS_WRITE_BOOKMARK_ORDER, NULL);
}

/* It gets its name once it is in the list. */
static gpointer make_bookmark(gpointer input, GsProgress *progress, GError **error)
{
    g_autoptr(GsPicture) picture = gs_snapshot_picture(input, progress, error);
    g_autoptr(GBytes) thumbnail = picture ? gs_picture_thumbnail(picture) : NULL;
    return picture ? gs_bookmark_new("", NULL, thumbnail, picture->request) : NULL;
}

static char *suggest_name(const GsSession *self, const GsSnapshot *snapshot)
{
    GsSpan selected = snapshot->emphasis.nodes;
    guint32 node = selected.n == 1 ? selected.at[0] : gs_request_centre(snapshot->request);
    const char *label =
        node == GS_NONE ? _("Empty view") : gs_graph_label(self->document->graph, node);
    g_autofree char *start = gs_text_start(label, LONGEST_NAME);
    char *name = g_strdup(start);
    for (guint n = 2; !*name || gs_bookmarks_find(self->document->bookmarks, name); n++) {
        g_free(name);
        name = g_strdup_printf("%s (%u)", start, n);
    }
    return name;
}

static void adopt_bookmark(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    GsSession *self = owner;
    GsBookmark *bookmark = result;
    g_free(bookmark->name);
    bookmark->name = suggest_name(self, input);
    Change change = {gs_session_n_bookmarks(self), NULL};
    gs_history_push(&self->edits, swap_presence, g_memdup2(&change, sizeof change), change_free);
    g_ptr_array_add(self->document->bookmarks, result);
    keep(self, GS_WRITE_NEW_BOOKMARK, result);
}

void gs_session_add_bookmark(GsSession *self)
{
    static const GsJobKind kind = {NULL, make_bookmark,    adopt_bookmark,
                                   NULL, gs_snapshot_free, (GDestroyNotify)gs_bookmark_free};
    if (!self->shown || self->bookmark_job.progress)
        return;
    GsEmphasis emphasis = {.nodes = gs_session_selected_nodes(self)};
    gs_job_start(
        &self->bookmark_job, &kind, self,
        gs_snapshot_new(self->document, self->shown, GS_PICTURE_VIEW, self->picture, emphasis));
    gs_session_did(self, GS_HINT_BOOKMARK);
}

char *gs_bookmark_losses(const GsBookmark *bookmark)
{
    g_autofree char *gone = gs_bookmark_describe_gone(bookmark);
    GString *text = g_string_new(gone);
    for (guint i = 0; i < bookmark->notes->len; i++)
        g_string_append_printf(text, "%s%s", text->len ? "\n" : "",
                               (const char *)bookmark->notes->pdata[i]);
    return g_string_free(text, text->len == 0);
}

void gs_session_go_to_bookmark(GsSession *self, guint index)
{
    if (index >= gs_session_n_bookmarks(self))
        return;
    /* Its ids are those of the union under its own match. */
    const GsCompareSettings *settings = &gs_session_bookmark(self, index)->state->comparison;
    if (gs_session_comparison(self) && settings->n &&
        settings->match != self->document->source->match) {
        GsRevision *revision = gs_revision_new(self);
        revision->match = settings->match;
        revision->then = gs_session_go_to_bookmark;
        revision->argument = index;
        gs_revision_start(revision, self);
        return;
    }
    g_autofree char *losses = gs_bookmark_losses(gs_session_bookmark(self, index));
    gs_session_restore(self, gs_session_bookmark(self, index)->state);
    if (losses)
        gs_session_say(self, GS_OFFER_NOTHING, "%s", g_strdelimit(losses, "\n", ' '));
}

void gs_session_edit_bookmark(GsSession *self, guint index, const char *name, const char *note)
{
    if (index >= gs_session_n_bookmarks(self))
        return;
    GsBookmark *changed = gs_bookmark_copy(gs_session_bookmark(self, index));
    if (*name) {
        g_free(changed->name);
        changed->name = g_strdup(name);
    }
    g_free(changed->note);
    changed->note = g_strdup(note);
    edit(self, swap_text, (Change){index, changed});
}

void gs_session_swap_bookmarks(GsSession *self, guint index)
{
    edit(self, swap_places, (Change){index, NULL});
}

void gs_session_delete_bookmark(GsSession *self, guint index)
{
    g_autofree char *name = g_strdup(gs_session_bookmark(self, index)->name);
    edit(self, swap_presence, (Change){index, NULL});
    gs_session_say(self, GS_OFFER_UNDO, _("Deleted “%s”"), name);
}
