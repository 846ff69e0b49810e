/* Long work on another thread. A job is a slot that runs one thing at a time: starting another
 * cancels the one before, whose result is never delivered. */
#pragma once

#include "base/progress.h"

typedef struct {
    const char *title; /* shown until the work names a stage; translated when shown */
    /* On a worker thread. Returns NULL on failure. */
    gpointer (*work)(gpointer input, GsProgress *progress, GError **error);
    /* On the main thread. Takes over `result`; `error` is set if that is NULL. */
    void (*done)(gpointer owner, gpointer input, gpointer result, const GError *error);
    /* Optional: after the user has cancelled. */
    void (*abandoned)(gpointer owner);
    GDestroyNotify free_input, free_result;
} GsJobKind;

/* All zeros is idle. Its owner must cancel it before going away. */
typedef struct {
    const GsJobKind *kind;
    gpointer owner;
    GsProgress *progress; /* NULL when idle */
    gint64 started;
} GsJob;

/* Takes over `input`. */
void gs_job_start(GsJob *self, const GsJobKind *kind, gpointer owner, gpointer input);
/* The same for work that nobody has asked for yet. It begins a moment later, which leaves the
 * processors to the first frame of a new document. */
void gs_job_start_chore(GsJob *self, const GsJobKind *kind, gpointer owner, gpointer input);
void gs_job_cancel(GsJob *self);
/* Cancels on the user's behalf. */
void gs_job_abandon(GsJob *self);

/* Destroys something large, or NULL, on another thread. That waits until this one is idle, by when
 * it will have dropped its own references. */
void gs_discard(gpointer thing, GDestroyNotify destroy);

/* How many jobs of this process have not come back yet, cancelled ones included. */
guint gs_jobs_outstanding(void);
