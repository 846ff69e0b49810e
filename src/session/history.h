/* A past and a future of changes. Undo and redo are one, and back and forward another. */
#pragma once

#include <glib.h>

/* Exchanges what `data` holds with the present, so that the same call undoes and redoes. */
typedef void (*GsSwap)(gpointer owner, gpointer data);

/* All zeros is empty. */
typedef struct {
    GQueue past, future;
} GsHistory;

/* Takes over `data`, and forgets the future. */
void gs_history_push(GsHistory *self, GsSwap swap, gpointer data, GDestroyNotify free_data);
/* Does nothing if there is no such step. */
void gs_history_step(GsHistory *self, gboolean forward, gpointer owner);
void gs_history_clear(GsHistory *self);

static inline gboolean gs_history_can_step(const GsHistory *self, gboolean forward)
{
    return (forward ? self->future : self->past).length > 0;
}
