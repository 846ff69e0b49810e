#include "session/differences.h"

#include "base/i18n.h"
#include "session/comparison.h"
#include "session/private.h"

typedef struct {
    GsComparison *comparison;
    GsDiffQuery query;
    GStrv ignored;
    GsDiff *diff; /* NULL until made */
} Listing;

static void listing_free(gpointer data)
{
    Listing *listing = data;
    gs_comparison_unref(listing->comparison);
    g_strfreev(listing->ignored);
    g_clear_pointer(&listing->diff, gs_diff_unref);
    g_free(listing);
}

static gpointer list_rows(gpointer input, GsProgress *progress, GError **error)
{
    Listing *listing = input;
    GsDiffQuery query = listing->query;
    if (!listing->diff)
        listing->diff = gs_diff_new(listing->comparison, query.before, query.after,
                                    (const char *const *)listing->ignored);
    return gs_diff_list(listing->diff, query.listing, query.column, query.descending, progress);
}

void gs_differences_forget(GsSession *self)
{
    gs_job_cancel(&self->diff_job);
    g_clear_pointer(&self->differences.diff, gs_diff_unref);
    g_clear_pointer(&self->differences.rows, g_array_unref);
    self->differences.stale = TRUE;
}

static void on_listed(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    GsSession *self = owner;
    Listing *listing = input;
    g_clear_pointer(&self->differences.diff, gs_diff_unref);
    g_clear_pointer(&self->differences.rows, g_array_unref);
    self->differences.diff = g_steal_pointer(&listing->diff);
    self->differences.rows = result;
    self->differences.answered = listing->query;
    gs_session_changed(self, GS_CHANGED_DIFFERENCES);
}

void gs_differences_update(GsSession *self)
{
    static const GsJobKind kind = {
        N_("Listing the differences"), list_rows, on_listed, NULL, listing_free,
        (GDestroyNotify)g_array_unref};
    if (!self->differences_wanted || !self->differences.stale || !gs_session_comparison(self))
        return;
    GsDiff *diff = self->differences.diff;
    Listing listing = {gs_comparison_ref(gs_session_comparison(self)), self->differences.query,
                       g_strdupv(self->differences.ignored), NULL};
    if (diff && diff->before == listing.query.before && diff->after == listing.query.after)
        listing.diff = gs_diff_ref(diff);
    self->differences.stale = FALSE;
    gs_job_start(&self->diff_job, &kind, self, g_memdup2(&listing, sizeof listing));
    gs_session_changed(self, 0);
}

/* The first two graphs, or a what-if copy and its like; an edit keeps the pair. */
void gs_differences_begin(GsSession *self, gboolean opened)
{
    /* Files number their edges as they come, so a new number is no news. */
    if (opened) {
        g_strfreev(self->differences.ignored);
        self->differences.ignored = g_strsplit("id", ",", -1);
    }
    const GsComparison *comparison = gs_session_comparison(self);
    if (!comparison || (!opened && comparison->n == self->differences.n_members))
        return;
    const guint8 *order = self->request->comparison.order;
    guint32 edited = gs_session_edited(self);
    self->differences.query.before = order[order[0] == edited];
    self->differences.query.after = edited == GS_NONE ? order[1] : edited;
    self->differences.n_members = comparison->n;
}

GsDiffQuery gs_session_diff_query(const GsSession *self)
{
    return self->differences.query;
}

void gs_session_set_diff_query(GsSession *self, GsDiffQuery query)
{
    self->differences.query = query;
    self->differences.stale = TRUE;
    gs_differences_update(self);
}

const char *const *gs_session_ignored(const GsSession *self)
{
    return (const char *const *)self->differences.ignored;
}

void gs_session_set_ignored(GsSession *self, const char *const *names)
{
    g_strfreev(self->differences.ignored);
    self->differences.ignored = g_strdupv((char **)names);
    gs_differences_forget(self);
    gs_session_changed(self, GS_CHANGED_DIFFERENCES);
    gs_differences_update(self);
}

GsDiff *gs_session_differences(const GsSession *self, GsSpan *rows, GsDiffQuery *answered)
{
    *rows = self->differences.rows ? gs_indices_span(self->differences.rows) : GS_NO_SPAN;
    *answered = self->differences.answered;
    return self->differences.diff;
}
