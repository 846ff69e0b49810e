/* gs_show_new_dialog(). */
#include "app/dialogs/dialogs.h"
#include "document/address.h"

#define GS_TYPE_NEW_DIALOG (gs_new_dialog_get_type())
G_DECLARE_FINAL_TYPE(GsNewDialog, gs_new_dialog, GS, NEW_DIALOG, AdwMessageDialog)

struct _GsNewDialog {
    AdwMessageDialog parent_instance;
    GtkDropDown *family;
    GtkSpinButton *nodes, *edges, *degree, *seed;
    GtkCheckButton *directed, *compared;
    GsNewChosen chosen;
    GtkWindow *parent; /* borrowed */
};

G_DEFINE_FINAL_TYPE(GsNewDialog, gs_new_dialog, ADW_TYPE_MESSAGE_DIALOG)

static void on_family_chosen(GsNewDialog *self)
{
    GsFamily family = gtk_drop_down_get_selected(self->family);
    gtk_widget_set_sensitive(GTK_WIDGET(self->edges), family == GS_FAMILY_RANDOM);
    gtk_widget_set_sensitive(GTK_WIDGET(self->degree),
                             family == GS_FAMILY_TREE || family == GS_FAMILY_POWER_LAW);
    gtk_widget_set_sensitive(GTK_WIDGET(self->seed), gs_family_is_random(family));
}

/* 0 for a number that does not apply, so that the same graph always has the same address. */
static guint32 number_in(GtkSpinButton *button)
{
    gtk_spin_button_update(button);
    return gtk_widget_get_sensitive(GTK_WIDGET(button)) ? gtk_spin_button_get_value_as_int(button)
                                                        : 0;
}

static void on_create(GsNewDialog *self)
{
    GsRecipe recipe = {gtk_drop_down_get_selected(self->family),
                       number_in(self->nodes),
                       number_in(self->edges),
                       number_in(self->degree),
                       number_in(self->seed),
                       gtk_check_button_get_active(self->directed)};
    g_autoptr(GFile) address = gs_address_of_recipe(recipe);
    self->chosen(self->parent, address, gtk_check_button_get_active(self->compared));
}

void gs_show_new_dialog(GtkWindow *parent, gboolean can_compare, GsNewChosen chosen)
{
    GsNewDialog *self = g_object_new(GS_TYPE_NEW_DIALOG, "transient-for", parent, NULL);
    self->parent = parent;
    self->chosen = chosen;
    gtk_widget_set_visible(GTK_WIDGET(self->compared), can_compare);
    gs_present_dialog(self);
}

static void gs_new_dialog_class_init(GsNewDialogClass *klass)
{
    GS_TEMPLATE("new-dialog");
    GS_CHILDREN(GsNewDialog, family, nodes, edges, degree, seed, directed);
    GS_CHILDREN(GsNewDialog, compared);
    GS_CALLBACKS(on_family_chosen, on_create);
}

static void gs_new_dialog_init(GsNewDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_autoptr(GtkStringList) names = gtk_string_list_new(NULL);
    for (GsFamily family = 0; family < GS_N_FAMILIES; family++)
        gtk_string_list_append(names, gs_family_title(family));
    gs_drop_down_fill(self->family, names);
    on_family_chosen(self);
}
