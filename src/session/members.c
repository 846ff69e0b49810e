#include "session/members.h"

#include "document/document.h"
#include "session/autosave.h"
#include "session/revision.h"

GsComparison *gs_session_comparison(const GsSession *self)
{
    return self->document ? self->document->source->comparison : NULL;
}

const char *gs_session_member_name(const GsSession *self, guint member)
{
    return gs_compare_name(&self->state->comparison, gs_session_comparison(self), member);
}

char *gs_session_members_with(const GsSession *self, guint32 node)
{
    const GsComparison *comparison = gs_session_comparison(self);
    GString *names = g_string_new(NULL);
    for (guint k = 0; k < comparison->n; k++) {
        guint member = self->state->comparison.order[k];
        if (gs_members_have(comparison->node_members[node], member))
            g_string_append_printf(names, "%s%s", names->len ? ", " : "",
                                   gs_session_member_name(self, member));
    }
    return g_string_free(names, FALSE);
}

GsRole gs_session_member_role(const GsSession *self, guint member)
{
    return ((const GsSource *)self->document->source->members->pdata[member])->role;
}

void gs_session_slide_comparison(GsSession *self, const GsCompareSettings *settings)
{
    self->state->comparison = *settings;
    if (self->landed)
        self->landed->comparison = *settings;
    gs_autosave_touch(self->autosave);
    gs_session_changed(self, GS_CHANGED_COMPARISON);
}

static void swap_settings(gpointer owner, gpointer data)
{
    GsSession *self = owner;
    GsCompareSettings settings = *(GsCompareSettings *)data;
    *(GsCompareSettings *)data = self->state->comparison;
    gs_session_slide_comparison(self, &settings);
    gs_session_changed(self, GS_CHANGED_STATE);
}

void gs_session_set_comparison(GsSession *self, const GsCompareSettings *settings)
{
    if (gs_compare_settings_equal(settings, &self->state->comparison))
        return;
    gpointer kept = g_memdup2(settings, sizeof *settings);
    gs_history_push(&self->edits, swap_settings, kept, g_free);
    swap_settings(self, kept);
}

static gboolean read_files(GsRevision *revision, GsProgress *progress, GError **error)
{
    const GPtrArray *files = revision->data;
    for (guint i = 0; i < files->len; i++)
        if (!gs_roster_add_file(revision->roster, files->pdata[i], GS_ROLE_ADDED, progress, error))
            return FALSE;
    return TRUE;
}

void gs_session_add_files(GsSession *self, GFile *const *files, guint n)
{
    GsRevision *revision = gs_revision_new(self);
    revision->prepare = read_files;
    revision->data = g_ptr_array_new_with_free_func(g_object_unref);
    revision->free_data = (GDestroyNotify)g_ptr_array_unref;
    for (guint i = 0; i < n; i++)
        g_ptr_array_add(revision->data, g_object_ref(files[i]));
    gs_revision_start(revision, self);
}

void gs_session_duplicate_member(GsSession *self, guint member)
{
    GsRevision *revision = gs_revision_new(self);
    self->edited = GS_NONE;
    gs_roster_add_copy(revision->roster, member);
    gs_revision_start(revision, self);
}

void gs_session_remove_member(GsSession *self, guint member)
{
    GsRevision *revision = gs_revision_new(self);
    self->edited = GS_NONE;
    g_array_remove_index(revision->roster, member);
    revision->removed = member;
    gs_revision_start(revision, self);
}

/* The union's attributes list the names, so it is made again. */
void gs_session_rename_member(GsSession *self, guint member, const char *name)
{
    if (!*name || g_str_equal(name, gs_session_member_name(self, member)))
        return;
    GsRevision *revision = gs_revision_new(self);
    gs_roster_rename(revision->roster, member, name);
    gs_revision_start(revision, self);
}

void gs_session_set_match(GsSession *self, const char *match, guint32 bookmark)
{
    GsRevision *revision = gs_revision_new(self);
    revision->match = g_intern_string(match);
    revision->bookmark = bookmark;
    gs_revision_start(revision, self);
}

guint32 gs_session_edited(const GsSession *self)
{
    const GsComparison *comparison = gs_session_comparison(self);
    guint32 last = GS_NONE;
    for (guint m = 0; comparison && m < comparison->n; m++)
        if (gs_session_member_role(self, m) == GS_ROLE_WHAT_IF &&
            (last == GS_NONE || last != self->edited))
            last = m;
    return last;
}

void gs_session_choose_edited(GsSession *self, guint member)
{
    self->edited = member;
    gs_session_changed(self, GS_CHANGED_COMPARISON);
}
