#include "base/progress.h"

#include "base/counted.h"

enum {
    STEPS = 10000
};

struct GsProgress {
    GCancellable *cancellable;
    const char *stage;
    int steps;
};

GsProgress *gs_progress_new(void)
{
    GsProgress *self = g_atomic_rc_box_new0(GsProgress);
    self->cancellable = g_cancellable_new();
    return self;
}

static void clear(GsProgress *self)
{
    g_object_unref(self->cancellable);
}

GS_DEFINE_COUNTED(GsProgress, gs_progress, clear)

void gs_progress_stage(GsProgress *self, const char *name)
{
    if (!self)
        return;
    g_atomic_int_set(&self->steps, 0);
    g_atomic_pointer_set(&self->stage, name);
}

void gs_progress_set(GsProgress *self, double fraction)
{
    if (self)
        g_atomic_int_set(&self->steps, fraction > 0 ? (int)(MIN(fraction, 1) * STEPS) : 0);
}

gboolean gs_progress_cancelled(GsProgress *self)
{
    return self && g_cancellable_is_cancelled(self->cancellable);
}

gboolean gs_progress_check(GsProgress *self, GError **error)
{
    return !self || !g_cancellable_set_error_if_cancelled(self->cancellable, error);
}

GCancellable *gs_progress_cancellable(GsProgress *self)
{
    return self ? self->cancellable : NULL;
}

void gs_progress_cancel(GsProgress *self)
{
    g_cancellable_cancel(self->cancellable);
}

const char *gs_progress_get(GsProgress *self, double *fraction)
{
    *fraction = g_atomic_int_get(&self->steps) / (double)STEPS;
    return g_atomic_pointer_get(&self->stage);
}
