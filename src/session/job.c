#include "session/job.h"

#include <sys/resource.h>
#include <unistd.h>

/* How much nicer than the main thread a worker is, so that the window gets a processor at once. */
#define DEFERENCE 5
#define CHORE_DELAY 100 /* ms */

typedef struct {
    GsJob *job; /* not to be touched once `progress` is cancelled */
    const GsJobKind *kind;
    GsProgress *progress;
    gpointer input, result;
    GError *error;
} Run;

static guint outstanding;

static void work(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    Run *run = data;
#ifdef __linux__
    setpriority(PRIO_PROCESS, gettid(), getpriority(PRIO_PROCESS, getpid()) + DEFERENCE);
#endif
    if (!gs_progress_cancelled(run->progress))
        run->result = run->kind->work(run->input, run->progress, &run->error);
    g_task_return_boolean(task, TRUE);
}

static void come_back(GObject *source, GAsyncResult *result, gpointer data)
{
    Run *run = data;
    if (!gs_progress_cancelled(run->progress)) {
        g_clear_pointer(&run->job->progress, gs_progress_unref);
        run->kind->done(run->job->owner, run->input, run->result, run->error);
    } else if (run->result && run->kind->free_result) {
        run->kind->free_result(run->result);
    }
    run->kind->free_input(run->input);
    g_clear_error(&run->error);
    gs_progress_unref(run->progress);
    g_free(run);
    outstanding--;
}

static GTask *prepare(GsJob *self, const GsJobKind *kind, gpointer owner, gpointer input)
{
    gs_job_cancel(self);
    *self = (GsJob){kind, owner, gs_progress_new(), g_get_monotonic_time()};
    Run *run = g_new(Run, 1);
    *run = (Run){self, kind, gs_progress_ref(self->progress), input, NULL, NULL};
    outstanding++;
    GTask *task = g_task_new(NULL, NULL, come_back, run);
    g_task_set_task_data(task, run, NULL);
    return task;
}

static void launch(gpointer data)
{
    g_autoptr(GTask) task = data;
    g_task_run_in_thread(task, work);
}

void gs_job_start(GsJob *self, const GsJobKind *kind, gpointer owner, gpointer input)
{
    launch(prepare(self, kind, owner, input));
}

void gs_job_start_chore(GsJob *self, const GsJobKind *kind, gpointer owner, gpointer input)
{
    g_timeout_add_once(CHORE_DELAY, launch, prepare(self, kind, owner, input));
}

void gs_job_cancel(GsJob *self)
{
    if (self->progress)
        gs_progress_cancel(self->progress);
    g_clear_pointer(&self->progress, gs_progress_unref);
}

void gs_job_abandon(GsJob *self)
{
    gboolean running = self->progress != NULL;
    gs_job_cancel(self);
    if (running && self->kind->abandoned)
        self->kind->abandoned(self->owner);
}

typedef struct {
    gpointer thing;
    GDestroyNotify destroy;
} Litter;

static void destroy_litter(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    const Litter *litter = data;
    litter->destroy(litter->thing);
    g_task_return_boolean(task, TRUE);
}

static void on_destroyed(GObject *source, GAsyncResult *result, gpointer data)
{
    outstanding--;
}

static void start_destroying(gpointer data)
{
    g_autoptr(GTask) task = data;
    g_task_run_in_thread(task, destroy_litter);
}

void gs_discard(gpointer thing, GDestroyNotify destroy)
{
    if (!thing)
        return;
    GTask *task = g_task_new(NULL, NULL, on_destroyed, NULL);
    g_task_set_task_data(task, g_memdup2(&(Litter){thing, destroy}, sizeof(Litter)), g_free);
    outstanding++;
    g_idle_add_once(start_destroying, task);
}

guint gs_jobs_outstanding(void)
{
    return outstanding;
}
