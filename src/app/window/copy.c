/* Puts the selection, the view or a comparison on the clipboard. */
#include "app/window/private.h"
#include "app/window/window.h"
#include "io/table/excerpt.h"
#include "request/export.h"
#include "session/export.h"

typedef struct {
    GsSnapshot *snapshot;
    GArray *rows; /* for text */
    gboolean of_edges;
    GPtrArray *notes;
} Copy;

static void copy_free(gpointer data)
{
    Copy *copy = data;
    gs_snapshot_free(copy->snapshot);
    g_clear_pointer(&copy->rows, g_array_unref);
    g_ptr_array_unref(copy->notes);
    g_free(copy);
}

static gpointer make_content(gpointer input, GsProgress *progress, GError **error)
{
    const Copy *copy = input;
    if (copy->rows) {
        g_autofree char *text = (copy->of_edges ? gs_excerpt_edges : gs_excerpt_nodes)(
            copy->snapshot->basis.attributes, gs_indices_span(copy->rows));
        return gdk_content_provider_new_typed(G_TYPE_STRING, text);
    }
    GsEmphasis emphasis = copy->snapshot->emphasis;
    g_autoptr(GsPicture) picture = gs_snapshot_picture(copy->snapshot, progress, error);
    g_autoptr(GBytes) png =
        picture ? gs_picture_encode(picture, emphasis, GS_IMAGE_PNG, copy->notes, progress, error)
                : NULL;
    g_autoptr(GBytes) svg =
        png ? gs_picture_encode(picture, emphasis, GS_IMAGE_SVG, NULL, progress, error) : NULL;
    if (!svg)
        return NULL;
    GdkContentProvider *forms[] = {gdk_content_provider_new_for_bytes("image/png", png),
                                   gdk_content_provider_new_for_bytes("image/svg+xml", svg)};
    return gdk_content_provider_new_union(forms, G_N_ELEMENTS(forms));
}

static void offer(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    const Copy *copy = input;
    g_autoptr(GdkContentProvider) content = result;
    if (error || !gdk_clipboard_set_content(gtk_widget_get_clipboard(owner), content)) {
        gs_show_message(owner, _("Nothing Was Copied"), error ? error->message : NULL);
        return;
    }
    guint n = copy->rows ? copy->rows->len : 0;
    g_autofree char *text =
        !copy->rows      ? g_strdup(_("Picture copied"))
        : copy->of_edges ? g_strdup_printf(GS_PLURAL("%'u edge copied", "%'u edges copied", n), n)
                         : g_strdup_printf(GS_PLURAL("%'u node copied", "%'u nodes copied", n), n);
    if (copy->notes->len)
        gs_show_notes(owner, text, copy->notes);
    else
        gs_window_say(owner, text, GS_OFFER_NOTHING);
}

static void start_copy(GsWindow *self, const GsStage *stage, Copy copy)
{
    static const GsJobKind kind = {N_("Copying"), make_content, offer,
                                   NULL,          copy_free,    g_object_unref};
    copy.snapshot = gs_session_snapshot(self->session, stage);
    copy.notes = g_ptr_array_new_with_free_func(g_free);
    gs_job_start(&self->clipboard_job, &kind, self, g_memdup2(&copy, sizeof copy));
    gs_activity_wake(self->activity);
}

void gs_window_copy_text(GsWindow *self)
{
    GsSpan nodes = gs_session_selected_nodes(self->session),
           edges = gs_session_selected_edges(self->session);
    GsSpan rows = nodes.n ? nodes : edges.n ? edges : gs_session_view(self->session);
    start_copy(self, NULL, (Copy){.rows = gs_indices_copy(rows), .of_edges = !nodes.n && edges.n});
}

void gs_window_copy_picture(GsWindow *self)
{
    GsStageView *view = gs_compare_panel_stage(self->compare);
    const GsStage *stage = gs_stage_view_stage(view);
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(self));
    gboolean compared = stage && gtk_widget_get_mapped(GTK_WIDGET(view)) &&
                        (!gtk_widget_get_visible(self->centre) ||
                         (focus && gtk_widget_is_ancestor(focus, self->right)));
    if (compared)
        gs_window_copy_comparison(self);
    else
        start_copy(self, NULL, (Copy){0});
}

void gs_window_copy_comparison(GsWindow *self)
{
    const GsStage *stage = gs_stage_view_stage(gs_compare_panel_stage(self->compare));
    if (stage && gs_session_shown(self->session))
        start_copy(self, stage, (Copy){0});
    else
        gs_show_message(self, _("Nothing Was Copied"), _("The picture is not ready yet."));
}
