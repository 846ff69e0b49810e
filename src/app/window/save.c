#include "app/dialogs/dialogs.h"
#include "app/window/private.h"
#include "io/write.h"
#include "render/export.h"
#include "render/picture.h"
#include "session/autosave.h"

typedef struct {
    GsRequest *state; /* NULL for the whole graph */
    GsLook *look;
    char *path;
    GPtrArray *notes;
} Export;

static void export_free(gpointer data)
{
    Export *export = data;
    g_clear_pointer(&export->state, gs_request_free);
    gs_look_unref(export->look);
    g_free(export->path);
    g_ptr_array_unref(export->notes);
    g_free(export);
}

static gpointer write_export(gpointer input, GsProgress *progress, GError **error)
{
    Export *export = input;
    if (!export->state) {
        GsWriteJob job = {
            .graph = export->look->graph, .notes = export->notes, .progress = progress};
        return gs_write_graph(&job, export->path, error) ? export : NULL;
    }
    const GsDrawing *drawing = export->state->drawing;
    g_autoptr(GsScene) scene = gs_request_scene(export->state, drawing, export->look, progress);
    return gs_export_view(drawing, scene, export->path, export->notes, progress, error) ? export
                                                                                        : NULL;
}

void gs_window_report_export(GsWindow *self, const char *path, const GPtrArray *notes,
                             const GError *error)
{
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *text = g_strdup_printf(_("Exported to %s"), name);
    if (error)
        gs_show_message(self, _("Nothing Was Exported"), error->message);
    else if (notes->len)
        gs_show_notes(self, text, notes);
    else
        gs_window_say(self, text, GS_OFFER_NOTHING);
}

static void on_exported(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    const Export *export = input;
    gs_window_report_export(owner, export->path, export->notes, error);
}

static void start_export(GsWindow *self, GFile *file, gboolean whole)
{
    static const GsJobKind kind = {N_("Exporting"), write_export, on_exported, NULL,
                                   export_free,     NULL};
    if (!self->session->landed)
        return;
    Export export = {whole ? NULL : gs_request_copy(self->session->landed),
                     gs_look_ref(self->session->look), g_file_get_path(file),
                     g_ptr_array_new_with_free_func(g_free)};
    gs_job_start(&self->export_job, &kind, self, g_memdup2(&export, sizeof export));
    gs_activity_wake(self->activity);
}

static void on_view_file_chosen(gpointer self, GFile *file)
{
    start_export(self, file, FALSE);
}

static void on_graph_file_chosen(gpointer self, GFile *file)
{
    start_export(self, file, TRUE);
}

char *gs_window_suggest_name(GsWindow *self, const char *extension)
{
    const char *name = self->session->document->name, *dot = strrchr(name, '.');
    g_autofree char *stem = dot && dot > name ? g_strndup(name, dot - name) : g_strdup(name);
    return g_strconcat(g_strdelimit(stem, "/", '-'), ".", extension, NULL);
}

/* The chosen format comes first; typing another's extension gives that one. */
static void choose_export(GsWindow *self, const char *extension, gboolean whole)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add(builder, extension);
    for (const char *const *known = gs_export_extensions; *known; known++) {
        GsPictureFormat picture;
        if (!whole || !gs_picture_format_parse(*known, &picture))
            g_strv_builder_add(builder, *known);
    }
    g_auto(GStrv) extensions = g_strv_builder_end(builder);
    g_autofree char *name = gs_window_suggest_name(self, extension);
    gs_choose_file(self, &(GsChoice){whole ? _("Export the Whole Graph") : _("Export the View"),
                                     name, whole ? _("Graphs") : _("Pictures and Graphs"),
                                     (const char *const *)extensions,
                                     .chosen = whole ? on_graph_file_chosen : on_view_file_chosen});
}

void gs_window_export(GsWindow *self, const char *extension)
{
    choose_export(self, extension, FALSE);
}

void gs_window_export_graph(GsWindow *self, const char *extension)
{
    choose_export(self, extension, TRUE);
}

static void on_copy_chosen(gpointer parent, GFile *file)
{
    GsWindow *self = parent;
    if (!self->session->document)
        return;
    g_autoptr(GFile) own =
        g_file_new_for_path(gs_workspace_path(self->session->document->workspace));
    if (g_file_equal(file, own))
        gs_autosave_flush(self->session->autosave);
    else
        gs_autosave_save_as(self->session->autosave, g_file_peek_path(file));
}

void gs_window_save_as(GsWindow *self)
{
    g_autofree char *name = gs_window_suggest_name(self, GS_WORKSPACE_EXTENSION);
    gs_choose_file(self, &(GsChoice){_("Save the Workspace As"), name, _("Workspaces"),
                                     (const char *const[]){GS_WORKSPACE_EXTENSION, NULL},
                                     .chosen = on_copy_chosen});
}

static void on_risk_answered(GsWindow *self, const char *response, GObject *dialog)
{
    GsContinuation then = g_object_get_data(dialog, "then");
    if (g_str_equal(response, "discard")) {
        then(self);
        return;
    }
    gs_window_stop_opening(self);
    if (g_str_equal(response, "save-as"))
        gs_window_save_as(self);
}

static void ask_about_risk(GsWindow *self, const char *problem, GsContinuation then)
{
    AdwMessageDialog *dialog = gs_show_message(self, _("Your Changes Are Not Saved"), problem);
    adw_message_dialog_set_response_label(dialog, "close", _("_Cancel"));
    adw_message_dialog_add_responses(dialog, "discard", _("_Discard"), "save-as", _("_Save As…"),
                                     NULL);
    adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "save-as", ADW_RESPONSE_SUGGESTED);
    g_object_set_data(G_OBJECT(dialog), "then", then);
    g_signal_connect_object(dialog, "response", G_CALLBACK(on_risk_answered), self,
                            G_CONNECT_SWAPPED);
}

/* From an idle callback, since it may end the autosave that has just reported. */
static gboolean carry_on(gpointer data)
{
    GsWindow *self = data;
    const GsAutosave *autosave = self->session->autosave;
    if (!self->after_saving || (autosave && gs_autosave_is_busy(autosave)))
        return G_SOURCE_REMOVE;
    GsContinuation then = self->after_saving;
    self->after_saving = NULL;
    if (autosave && gs_autosave_problem(autosave) && gs_autosave_has_work_at_risk(autosave))
        ask_about_risk(self, gs_autosave_problem(autosave), then);
    else
        then(self);
    return G_SOURCE_REMOVE;
}

void gs_window_saving_changed(GsWindow *self)
{
    const char *problem =
        self->session->autosave ? gs_autosave_problem(self->session->autosave) : NULL;
    g_autofree char *text =
        problem ? g_strdup_printf(_("Your changes are not being saved. %s"), problem) : NULL;
    gtk_label_set_text(self->problem, text ? text : "");
    gtk_widget_set_visible(self->problem_banner, problem != NULL);
    if (self->after_saving)
        g_idle_add_full(G_PRIORITY_DEFAULT, carry_on, g_object_ref(self), g_object_unref);
}

void gs_window_secure_work(GsWindow *self, GsContinuation then)
{
    self->after_saving = then;
    if (self->session->autosave)
        gs_autosave_flush(self->session->autosave);
    else
        gs_window_saving_changed(self);
}
