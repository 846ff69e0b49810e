#include "session/members.h"

#include "document/document.h"
#include "session/private.h"
#include "session/revision.h"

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

void gs_session_set_match(GsSession *self, const char *match)
{
    GsRevision *revision = gs_revision_new(self);
    revision->match = g_intern_string(match);
    gs_revision_start(revision, self);
}

gboolean gs_session_is_revising(const GsSession *self)
{
    return self->revision_job.progress != NULL;
}
