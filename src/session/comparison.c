#include "session/comparison.h"

#include "base/i18n.h"
#include "session/private.h"

const char *gs_session_member_name(const GsSession *self, guint member)
{
    return gs_compare_name(&self->request->comparison, gs_session_comparison(self), member);
}

char *gs_session_members_with(const GsSession *self, guint32 node)
{
    const GsComparison *comparison = gs_session_comparison(self);
    GString *names = g_string_new(NULL);
    for (guint k = 0; k < comparison->n; k++) {
        guint member = self->request->comparison.order[k];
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

void gs_session_slide_comparison(GsSession *self, const GsCompareSettings *settings)
{
    self->request->comparison = *settings;
    if (self->shown)
        self->shown->comparison = *settings;
    gs_session_touch(self);
    gs_session_changed(self, GS_CHANGED_COMPARISON);
}

static void swap_settings(gpointer owner, gpointer data)
{
    GsSession *self = owner;
    GsCompareSettings settings = *(GsCompareSettings *)data;
    *(GsCompareSettings *)data = self->request->comparison;
    gs_session_slide_comparison(self, &settings);
    gs_session_changed(self, GS_CHANGED_REQUEST);
}

void gs_session_set_comparison(GsSession *self, const GsCompareSettings *settings)
{
    if (!gs_compare_settings_equal(settings, &self->request->comparison))
        gs_session_edit(self, swap_settings, g_memdup2(settings, sizeof *settings), g_free);
}

const GsPicture *gs_session_joint_picture(const GsSession *self)
{
    return self->joint.picture;
}

static void on_laid_out(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    GsSession *self = owner;
    g_clear_pointer(&self->joint.picture, gs_picture_unref);
    self->joint.picture = result;
    gs_session_changed(self, GS_CHANGED_JOINT);
}

/* It is the whole graphs that take long enough to be cancelled. */
static void on_abandoned(gpointer owner)
{
    GsSession *self = owner;
    GsCompareSettings settings = self->request->comparison;
    settings.whole = FALSE;
    gs_session_set_comparison(self, &settings);
}

/* A move of the coupling waits for the layout under way, so that a slider gives a stream of
 * pictures however fast it moves. */
void gs_joint_update(GsSession *self)
{
    static const GsJobKind kind = {N_("Laying out the graphs"),
                                   gs_snapshot_picture,
                                   on_laid_out,
                                   on_abandoned,
                                   gs_snapshot_free,
                                   (GDestroyNotify)gs_picture_unref};
    const GsRequest *asked = self->joint.asked;
    if (!self->joint_wanted || !gs_session_comparison(self) || !self->shown)
        return;
    if (asked && gs_same_joint(asked, self->shown) &&
        (self->joint_job.progress ||
         asked->comparison.coupling == self->shown->comparison.coupling))
        return;
    g_clear_pointer(&self->joint.asked, gs_request_free);
    self->joint.asked = gs_request_copy(self->shown);
    gs_job_start(&self->joint_job, &kind, self,
                 gs_snapshot_new(self->document, self->shown, GS_PICTURE_COMPARISON,
                                 self->joint.picture, GS_NO_EMPHASIS));
    gs_session_changed(self, 0);
}

void gs_joint_forget(GsSession *self)
{
    gs_job_cancel(&self->joint_job);
    g_clear_pointer(&self->joint.picture, gs_picture_unref);
    g_clear_pointer(&self->joint.asked, gs_request_free);
}
