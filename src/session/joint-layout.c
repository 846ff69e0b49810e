#include "session/joint-layout.h"

#include "base/i18n.h"
#include "session/members.h"

typedef struct {
    GsJointInput wanted;
    GsJoint *joint; /* NULL until made */
} Layout;

static GsJointInput wanted_copy(GsJointInput wanted)
{
    gs_comparison_ref(wanted.comparison);
    if (wanted.canvas)
        gs_drawing_ref(wanted.canvas);
    return wanted;
}

static void wanted_clear(GsJointInput *wanted)
{
    g_clear_pointer(&wanted->comparison, gs_comparison_unref);
    g_clear_pointer(&wanted->canvas, gs_drawing_unref);
}

static void layout_free(gpointer data)
{
    Layout *layout = data;
    wanted_clear(&layout->wanted);
    g_clear_pointer(&layout->joint, gs_joint_unref);
    g_free(layout);
}

static gpointer lay_out(gpointer input, GsProgress *progress, GError **error)
{
    Layout *layout = input;
    const GsJointInput *wanted = &layout->wanted;
    GsSpan nodes = wanted->canvas ? gs_drawing_nodes(wanted->canvas) : GS_NO_SPAN;
    GsJointRequest request = {wanted->layout, wanted->shown, wanted->canvas ? &nodes : NULL,
                              wanted->canvas, 0};
    if (!layout->joint)
        layout->joint = gs_joint_new(wanted->comparison, request, progress);
    return layout->joint ? gs_joint_draw(layout->joint, wanted->coupling, progress) : NULL;
}

static void on_laid_out(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    GsJointLayouter *self = owner;
    gboolean moved = !self->joint;
    if (moved)
        self->joint = gs_joint_ref(((const Layout *)input)->joint);
    g_clear_pointer(&self->drawings, gs_drawings_unref);
    self->drawings = result;
    self->arrived(self->owner, moved);
    gs_joint_layouter_update(self);
}

/* It is the whole graphs that take long enough to be cancelled. */
static void on_abandoned(gpointer owner)
{
    GsJointLayouter *self = owner;
    GsCompareSettings settings = self->session->state->comparison;
    settings.whole = FALSE;
    gs_session_set_comparison(self->session, &settings);
}

void gs_joint_layouter_update(GsJointLayouter *self)
{
    static const GsJobKind kind = {
        N_("Laying out the graphs"),      lay_out, on_laid_out, on_abandoned, layout_free,
        (GDestroyNotify)gs_drawings_unref};
    const GsSession *session = self->session;
    if (!gs_session_comparison(session) || !session->landed)
        return;
    const GsCompareSettings *settings = &session->state->comparison;
    GsJointInput wanted = {gs_session_comparison(session),
                           settings->whole ? NULL : session->landed->drawing, settings->layout,
                           gs_compare_shown(settings), settings->coupling};
    gboolean same = wanted.comparison == self->wanted.comparison &&
                    wanted.canvas == self->wanted.canvas && wanted.layout == self->wanted.layout &&
                    wanted.shown == self->wanted.shown;
    if (same && (self->job.progress || wanted.coupling == self->wanted.coupling))
        return;
    if (!same)
        g_clear_pointer(&self->joint, gs_joint_unref);
    wanted_clear(&self->wanted);
    self->wanted = wanted_copy(wanted);
    Layout layout = {wanted_copy(wanted), self->joint ? gs_joint_ref(self->joint) : NULL};
    gs_job_start(&self->job, &kind, self, g_memdup2(&layout, sizeof layout));
    gs_session_changed(self->session, 0);
}

void gs_joint_layouter_clear(GsJointLayouter *self)
{
    gs_job_cancel(&self->job);
    wanted_clear(&self->wanted);
    g_clear_pointer(&self->joint, gs_joint_unref);
    g_clear_pointer(&self->drawings, gs_drawings_unref);
}
