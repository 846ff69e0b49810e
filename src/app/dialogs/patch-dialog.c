#include "app/dialogs/dialogs.h"
#include "session/edits.h"
#include "session/moves.h"

#define GS_TYPE_PATCH_DIALOG (gs_patch_dialog_get_type())
G_DECLARE_FINAL_TYPE(GsPatchDialog, gs_patch_dialog, GS, PATCH_DIALOG, AdwWindow)

struct _GsPatchDialog {
    AdwWindow parent_instance;
    GtkSpinButton *budget, *patch_size, *overlap;
    GtkDropDown *method, *patches_by;
    GtkSwitch *plain;
    GtkWidget *apply;
    GsSession *session; /* borrowed; the dialog closes with its document */
};

G_DEFINE_FINAL_TYPE(GsPatchDialog, gs_patch_dialog, ADW_TYPE_WINDOW)

static void show_options(GsPatchDialog *self, GsAtlasOptions options, guint32 budget)
{
    GPtrArray *columns = gs_session_graph(self->session)->node_columns;
    guint index = 0;
    gboolean grouped =
        options.patches_by &&
        g_ptr_array_find(columns, gs_columns_find(columns, options.patches_by), &index);
    gtk_spin_button_set_value(self->budget, budget);
    gtk_spin_button_set_value(self->patch_size, options.patch_size);
    gtk_spin_button_set_value(self->overlap, options.overlap);
    gtk_drop_down_set_selected(self->method, options.method);
    gtk_drop_down_set_selected(self->patches_by, grouped ? index + 1 : 0);
    gtk_switch_set_active(self->plain, options.plain);
}

static void on_defaults(GsPatchDialog *self)
{
    show_options(self, GS_ATLAS_DEFAULTS, GS_BUDGET_DEFAULT);
}

static guint32 value_of(GtkSpinButton *button)
{
    gtk_spin_button_update(button);
    return gtk_spin_button_get_value_as_int(button);
}

static void on_apply(GsPatchDialog *self)
{
    const GPtrArray *columns = gs_session_graph(self->session)->node_columns;
    guint by = gtk_drop_down_get_selected(self->patches_by);
    GsAtlasOptions options = {
        .patch_size = value_of(self->patch_size),
        .overlap = value_of(self->overlap),
        .method = gtk_drop_down_get_selected(self->method),
        .plain = gtk_switch_get_active(self->plain),
        .patches_by = by ? g_intern_string(((const GsColumn *)columns->pdata[by - 1])->name) : NULL,
    };
    if (value_of(self->budget) != gs_session_request(self->session)->exploration->budget)
        gs_session_set_budget(self->session, value_of(self->budget));
    gs_session_set_atlas_options(self->session, options);
    gtk_window_destroy(GTK_WINDOW(self));
}

static void on_changed(GsPatchDialog *self, GsChanges changes)
{
    if (changes & GS_CHANGED_DOCUMENT)
        gtk_window_destroy(GTK_WINDOW(self));
}

void gs_show_patch_dialog(GtkWindow *parent, GsSession *session)
{
    GsPatchDialog *self = g_object_new(GS_TYPE_PATCH_DIALOG, "transient-for", parent, NULL);
    const GPtrArray *columns = gs_session_graph(session)->node_columns;
    /* Translators: nodes are grouped by the edges that join them. */
    g_autoptr(GtkStringList) names = gtk_string_list_new((const char *const[]){_("Links"), NULL});
    for (guint i = 0; i < columns->len; i++)
        gtk_string_list_append(names, ((const GsColumn *)columns->pdata[i])->name);
    gs_drop_down_fill(self->patches_by, names);
    self->session = session;
    gs_on_changed(session, on_changed, self);
    show_options(self, gs_session_document(session)->atlas->options,
                 gs_session_request(session)->exploration->budget);
    gs_present_dialog(self);
    gtk_widget_grab_focus(self->apply);
}

static void gs_patch_dialog_class_init(GsPatchDialogClass *klass)
{
    GS_TEMPLATE("patch-dialog");
    GS_CHILDREN(GsPatchDialog, budget, patch_size, overlap, method, patches_by, plain);
    GS_CHILDREN(GsPatchDialog, apply);
    GS_CALLBACKS(on_defaults, on_apply);
    gtk_widget_class_add_binding_action(GTK_WIDGET_CLASS(klass), GDK_KEY_Escape, 0, "window.close",
                                        NULL);
}

static void gs_patch_dialog_init(GsPatchDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_spin_button_set_range(self->budget, GS_BUDGET_MIN, GS_BUDGET_MAX);
    gtk_spin_button_set_range(self->patch_size, GS_PATCH_SIZE_MIN, GS_PATCH_SIZE_MAX);
    gtk_spin_button_set_range(self->overlap, 0, GS_OVERLAP_MAX);
}
