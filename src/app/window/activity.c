#include "app/panels/panels.h"

#define POLL_INTERVAL 80 /* ms */
/* Work that ends sooner than this is not worth a flicker. */
#define PATIENCE (250 * G_TIME_SPAN_MILLISECOND)

struct _GsActivity {
    GtkBox parent_instance;
    GtkLabel *stage;
    GtkProgressBar *bar;

    GSList *jobs; /* borrowed */
    GsJob *shown;
    guint timer;
};

G_DEFINE_FINAL_TYPE(GsActivity, gs_activity, GTK_TYPE_BOX)

static gboolean poll_jobs(gpointer data)
{
    GsActivity *self = data;
    gboolean any = FALSE;
    self->shown = NULL;
    for (const GSList *link = self->jobs; link; link = link->next) {
        GsJob *job = link->data;
        any |= job->progress != NULL;
        if (job->progress && g_get_monotonic_time() - job->started > PATIENCE)
            self->shown = job;
    }
    gtk_widget_set_visible(GTK_WIDGET(self), self->shown != NULL);
    if (self->shown) {
        double fraction = 0;
        const char *stage = gs_progress_get(self->shown->progress, &fraction);
        g_autofree char *text =
            g_strdup_printf(_("%s…"), stage ? stage : _(self->shown->kind->title));
        gtk_label_set_text(self->stage, text);
        if (fraction > 0)
            gtk_progress_bar_set_fraction(self->bar, fraction);
        else
            gtk_progress_bar_pulse(self->bar);
    }
    self->timer = any ? self->timer : 0;
    return any;
}

static void on_cancel(GsActivity *self)
{
    if (self->shown)
        gs_job_abandon(self->shown);
    gtk_widget_hide(GTK_WIDGET(self));
}

void gs_activity_watch(GsActivity *self, GsJob *job)
{
    self->jobs = g_slist_prepend(self->jobs, job);
}

void gs_activity_wake(GsActivity *self)
{
    if (!self->timer)
        self->timer = g_timeout_add(POLL_INTERVAL, poll_jobs, self);
}

static void gs_activity_dispose(GObject *object)
{
    GsActivity *self = GS_ACTIVITY(object);
    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_slist(&self->jobs, NULL);
    G_OBJECT_CLASS(gs_activity_parent_class)->dispose(object);
}

static void gs_activity_class_init(GsActivityClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = gs_activity_dispose;
    GS_TEMPLATE("activity");
    GS_CHILDREN(GsActivity, stage, bar);
    GS_CALLBACKS(on_cancel);
}

static void gs_activity_init(GsActivity *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
