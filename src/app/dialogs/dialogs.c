#include "app/dialogs/dialogs.h"

#include "app/toolkit/toolkit.h"
#include "base/save.h"

#define CHOOSER_KEY "file-chooser"

static void close_popovers(GtkWidget *widget)
{
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        if (gtk_widget_get_mapped(child))
            close_popovers(child);
    if (GTK_IS_POPOVER(widget))
        gtk_popover_popdown(GTK_POPOVER(widget));
}

void gs_present_dialog(gpointer dialog)
{
    GtkWindow *parent = gtk_window_get_transient_for(dialog);
    if (parent)
        close_popovers(GTK_WIDGET(parent));
    gtk_window_present(dialog);
}

AdwMessageDialog *gs_show_message(gpointer parent, const char *heading, const char *body)
{
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(adw_message_dialog_new(parent, heading, body));
    gs_guard_heading(GTK_WIDGET(dialog));
    adw_message_dialog_add_response(dialog, "close", _("_Close"));
    adw_message_dialog_set_default_response(dialog, "close");
    gs_present_dialog(dialog);
    return dialog;
}

AdwMessageDialog *gs_show_choice(gpointer parent, const char *heading, const char *body,
                                 const char *verb)
{
    AdwMessageDialog *dialog = gs_show_message(parent, heading, body);
    adw_message_dialog_set_response_label(dialog, "close", _("_Cancel"));
    adw_message_dialog_add_response(dialog, "accept", verb);
    adw_message_dialog_set_response_appearance(dialog, "accept", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "accept");
    return dialog;
}

static void on_answered(gpointer owner, const char *response, AdwMessageDialog *dialog)
{
    GtkGrid *grid = GTK_GRID(adw_message_dialog_get_extra_child(dialog));
    const char *texts[GS_FIELDS_MAX + 1] = {NULL};
    for (int i = 0; i < GS_FIELDS_MAX && gtk_grid_get_child_at(grid, 1, i); i++)
        texts[i] = gtk_editable_get_text(GTK_EDITABLE(gtk_grid_get_child_at(grid, 1, i)));
    void (*answered)(gpointer, guint, const char *const *) =
        g_object_get_data(G_OBJECT(dialog), "answered");
    answered(owner, GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(dialog), "about")), texts);
}

void gs_ask(gpointer owner, const GsQuestion *question)
{
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "row-spacing", 6, "column-spacing", 12, NULL);
    for (int i = 0; i < GS_FIELDS_MAX && question->fields[i].label; i++) {
        const char *text = question->fields[i].text;
        GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "text", text ? text : "", "hexpand", TRUE,
                                        "activates-default", TRUE, NULL);
        GtkWidget *label =
            g_object_new(GTK_TYPE_LABEL, "label", question->fields[i].label, "use-underline", TRUE,
                         "mnemonic-widget", entry, "xalign", 0.0, NULL);
        gtk_grid_attach(grid, label, 0, i, 1, 1);
        gtk_grid_attach(grid, entry, 1, i, 1, 1);
    }
    AdwMessageDialog *dialog = gs_show_choice(gtk_widget_get_root(owner), question->heading,
                                              question->body, question->verb);
    adw_message_dialog_set_extra_child(dialog, GTK_WIDGET(grid));
    gtk_widget_grab_focus(gtk_grid_get_child_at(grid, 1, 0));
    g_object_set_data(G_OBJECT(dialog), "answered", question->answered);
    g_object_set_data(G_OBJECT(dialog), "about", GUINT_TO_POINTER(question->about));
    gs_connect(dialog, "response::accept", on_answered, owner);
}

void gs_show_notes(gpointer parent, const char *heading, const GPtrArray *notes)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < notes->len; i++)
        g_string_append_printf(text, "%s%s", i ? "\n\n" : "", (const char *)notes->pdata[i]);
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text->str, "wrap", TRUE, "wrap-mode",
                                    PANGO_WRAP_WORD_CHAR, "xalign", 0.0, "yalign", 0.0,
                                    "width-chars", 50, "max-width-chars", 50, NULL);
    AdwMessageDialog *dialog = gs_show_message(parent, heading, NULL);
    adw_message_dialog_set_extra_child(
        dialog, g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", label, "hscrollbar-policy",
                             GTK_POLICY_NEVER, "propagate-natural-height", TRUE,
                             "max-content-height", 360, NULL));
}

void gs_show_page(GtkWindow *parent, const char *title, GtkWidget *page, int height)
{
    GtkBox *content = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));
    gtk_box_append(content, adw_header_bar_new());
    gtk_box_append(content, page);
    gtk_widget_set_vexpand(page, TRUE);
    GtkWidget *window = g_object_new(ADW_TYPE_WINDOW, "title", title, "content", content,
                                     "transient-for", parent, "modal", TRUE, "destroy-with-parent",
                                     TRUE, "default-width", 600, "default-height",
                                     MIN(height, gtk_widget_get_height(GTK_WIDGET(parent))), NULL);
    GtkEventController *keys = gtk_shortcut_controller_new();
    gtk_shortcut_controller_add_shortcut(GTK_SHORTCUT_CONTROLLER(keys),
                                         gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_Escape, 0),
                                                          gtk_named_action_new("window.close")));
    gtk_widget_add_controller(window, keys);
    gs_present_dialog(window);
}

typedef struct {
    GtkFileChooserNative *chooser;
    GtkWindow *parent; /* borrowed: it owns this */
    GStrv extensions;
    void (*chosen)(gpointer parent, GFile *file);
    GsFilesChosen several;
} Pending;

static void pending_free(gpointer data)
{
    Pending *pending = data;
    gtk_native_dialog_destroy(GTK_NATIVE_DIALOG(pending->chooser));
    g_object_unref(pending->chooser);
    g_strfreev(pending->extensions);
    g_free(pending);
}

/* Adds the first extension to a name that has none of them. NULL, after a message, if that fails.
 */
static GFile *complete(const Pending *pending, GFile *file)
{
    g_autofree char *path = g_file_get_path(file);
    if (!path) {
        gs_show_message(pending->parent, _("Nothing Was Saved"),
                        _("Choose a folder on this computer."));
        return NULL;
    }
    g_autofree char *extension = gs_path_extension(path);
    if (g_strv_contains((const char *const *)pending->extensions, extension))
        return g_object_ref(file);

    /* The chooser has not asked about replacing the file of the longer name. */
    g_autofree char *longer = g_strconcat(path, ".", pending->extensions[0], NULL);
    if (!g_file_test(longer, G_FILE_TEST_EXISTS))
        return g_file_new_for_path(longer);
    g_autofree char *name = g_filename_display_basename(longer);
    g_autofree char *body =
        g_strdup_printf(_("%s exists already. To replace it, give its full name."), name);
    gs_show_message(pending->parent, _("Nothing Was Saved"), body);
    return NULL;
}

static void deliver(const Pending *pending)
{
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(pending->chooser);
    g_autoptr(GListModel) model = gtk_file_chooser_get_files(chooser);
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func(g_object_unref);
    for (guint i = 0; i < g_list_model_get_n_items(model); i++)
        g_ptr_array_add(files, g_list_model_get_item(model, i));
    if (!files->len)
        return;
    gboolean saving = gtk_file_chooser_get_action(chooser) == GTK_FILE_CHOOSER_ACTION_SAVE;
    g_autoptr(GFile) file =
        saving ? complete(pending, files->pdata[0]) : g_object_ref(files->pdata[0]);
    if (pending->several)
        pending->several(pending->parent, (GFile *const *)files->pdata, files->len);
    else if (file)
        pending->chosen(pending->parent, file);
}

static void on_response(Pending *pending, int response)
{
    g_object_steal_data(G_OBJECT(pending->parent), CHOOSER_KEY);
    if (response == GTK_RESPONSE_ACCEPT)
        deliver(pending);
    pending_free(pending);
}

static void add_filters(GtkFileChooser *chooser, const GsChoice *choice)
{
    g_autoptr(GtkFileFilter) known = gtk_file_filter_new();
    gtk_file_filter_set_name(known, choice->filter_title);
    for (const char *const *extension = choice->extensions; *extension; extension++)
        gtk_file_filter_add_suffix(known, *extension);
    gtk_file_chooser_add_filter(chooser, known);

    g_autoptr(GtkFileFilter) all = gtk_file_filter_new();
    gtk_file_filter_set_name(all, _("All Files"));
    gtk_file_filter_add_pattern(all, "*");
    gtk_file_chooser_add_filter(chooser, all);
}

void gs_choose_file(gpointer parent, const GsChoice *choice)
{
    GtkFileChooserAction action =
        choice->suggested_name ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN;
    GtkFileChooserNative *chooser =
        gtk_file_chooser_native_new(choice->title, parent, action, NULL, NULL);
    add_filters(GTK_FILE_CHOOSER(chooser), choice);
    gtk_file_chooser_set_select_multiple(GTK_FILE_CHOOSER(chooser), choice->several != NULL);
    if (choice->suggested_name)
        gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(chooser), choice->suggested_name);

    Pending *pending = g_new(Pending, 1);
    *pending = (Pending){chooser, parent, g_strdupv((char **)choice->extensions), choice->chosen,
                         choice->several};
    g_object_set_data_full(parent, CHOOSER_KEY, pending, pending_free);
    g_signal_connect_swapped(chooser, "response", G_CALLBACK(on_response), pending);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}
