#include "session/history.h"

#define DEPTH 200

typedef struct {
    GsSwap swap;
    gpointer data;
    GDestroyNotify free_data;
} Entry;

static void entry_free(gpointer data)
{
    Entry *entry = data;
    entry->free_data(entry->data);
    g_free(entry);
}

void gs_history_push(GsHistory *self, GsSwap swap, gpointer data, GDestroyNotify free_data)
{
    g_queue_clear_full(&self->future, entry_free);
    g_queue_push_head(&self->past, g_memdup2(&(Entry){swap, data, free_data}, sizeof(Entry)));
    if (self->past.length > DEPTH)
        entry_free(g_queue_pop_tail(&self->past));
}

void gs_history_step(GsHistory *self, gboolean forward, gpointer owner)
{
    Entry *entry = g_queue_pop_head(forward ? &self->future : &self->past);
    if (!entry)
        return;
    g_queue_push_head(forward ? &self->past : &self->future, entry);
    entry->swap(owner, entry->data);
}

void gs_history_clear(GsHistory *self)
{
    g_queue_clear_full(&self->past, entry_free);
    g_queue_clear_full(&self->future, entry_free);
}
