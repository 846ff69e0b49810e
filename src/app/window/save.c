#include "app/window/private.h"
#include "app/window/window.h"
#include "request/export.h"
#include "session/autosave.h"
#include "session/comparison.h"
#include "session/export.h"

static void on_view_file_chosen(gpointer self, GFile *file)
{
    gs_session_export_picture(GS_WINDOW(self)->session, NULL, g_file_peek_path(file));
}

static void on_graph_file_chosen(gpointer self, GFile *file)
{
    gs_session_export_graph(GS_WINDOW(self)->session, GS_NONE, g_file_peek_path(file));
}

static char *suggest_name(GsWindow *self, const char *extension)
{
    const char *name = gs_session_document(self->session)->name, *dot = strrchr(name, '.');
    g_autofree char *stem = dot && dot > name ? g_strndup(name, dot - name) : g_strdup(name);
    return g_strconcat(g_strdelimit(stem, "/", '-'), ".", extension, NULL);
}

/* The chosen format comes first; typing another's extension gives that one. */
static void choose_export(GsWindow *self, const char *extension, gboolean whole)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add(builder, extension);
    for (const char *const *known = gs_export_extensions; *known; known++) {
        GsImageFormat picture;
        if (!whole || !gs_image_format_parse(*known, &picture))
            g_strv_builder_add(builder, *known);
    }
    g_auto(GStrv) extensions = g_strv_builder_end(builder);
    g_autofree char *name = suggest_name(self, extension);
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

static void on_picture_chosen(gpointer parent, GFile *file)
{
    GsWindow *self = parent;
    const GsStage *stage = gs_stage_view_stage(gs_compare_panel_stage(self->compare));
    if (stage)
        gs_session_export_picture(self->session, stage, g_file_peek_path(file));
    else
        gs_show_message(self, _("Nothing Was Exported"), _("The picture is not ready yet."));
}

static void on_table_chosen(gpointer self, GFile *file)
{
    gs_session_export_differences(GS_WINDOW(self)->session, g_file_peek_path(file));
}

static void on_member_file_chosen(gpointer self, GFile *file)
{
    gs_session_export_graph(GS_WINDOW(self)->session, GS_WINDOW(self)->member,
                            g_file_peek_path(file));
}

void gs_window_export_comparison(GsWindow *self, const char *extension)
{
    g_autofree char *name = suggest_name(self, extension);
    gs_choose_file(self, &(GsChoice){_("Export the Comparison"), name, _("Pictures"),
                                     (const char *const[]){extension, "svg", "pdf", "png", NULL},
                                     .chosen = on_picture_chosen});
}

void gs_window_export_differences(GsWindow *self, const char *extension)
{
    g_autofree char *name = suggest_name(self, extension);
    gs_choose_file(self, &(GsChoice){_("Export the Differences"), name, _("Tables"),
                                     (const char *const[]){extension, "csv", "json", NULL},
                                     .chosen = on_table_chosen});
}

void gs_window_save_member(GsWindow *self, const char *number)
{
    if (!gs_window_take_member(self, number))
        return;
    g_autofree char *name =
        g_strconcat(gs_session_member_name(self->session, self->member), ".graphml", NULL);
    gs_choose_file(self, &(GsChoice){_("Save the Graph"), g_strdelimit(name, "/", '-'), _("Graphs"),
                                     (const char *const[]){"graphml", "gexf", "gml", "dot", "csv",
                                                           "json", NULL},
                                     .chosen = on_member_file_chosen});
}

static void on_copy_chosen(gpointer parent, GFile *file)
{
    GsWindow *self = parent;
    const GsDocument *document = gs_session_document(self->session);
    if (!document)
        return;
    g_autoptr(GFile) own = g_file_new_for_path(gs_workspace_path(document->workspace));
    if (g_file_equal(file, own))
        gs_session_save_now(self->session);
    else
        gs_session_save_as(self->session, g_file_peek_path(file));
}

void gs_window_save_as(GsWindow *self)
{
    g_autofree char *name = suggest_name(self, GS_WORKSPACE_EXTENSION);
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
    gs_connect(dialog, "response", on_risk_answered, self);
}

/* From an idle callback, since it may close the document whose autosave has just reported. */
static gboolean carry_on(gpointer data)
{
    GsWindow *self = data;
    if (!self->after_saving || gs_session_is_saving(self->session))
        return G_SOURCE_REMOVE;
    GsContinuation then = self->after_saving;
    self->after_saving = NULL;
    const char *problem = gs_session_saving_problem(self->session);
    if (problem && gs_session_has_work_at_risk(self->session))
        ask_about_risk(self, problem, then);
    else
        then(self);
    return G_SOURCE_REMOVE;
}

void gs_window_saving_changed(GsWindow *self)
{
    const char *problem = gs_session_saving_problem(self->session);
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
    gs_session_save_now(self->session);
}
