/* Names for screen readers. GTK 4.8 and 4.18 give some lists and rows none, and 4.18 menu items.
 * Only 4.8 calls a drop-down's button "GtkToggleButton", and one with a mnemonic "_Open Open". */
#include "app/panels/node-list.h"
#include "app/toolkit/toolkit.h"

static void describe_choice(GtkWidget *drop_down)
{
    gpointer item = gtk_drop_down_get_selected_item(GTK_DROP_DOWN(drop_down));
    gtk_accessible_update_property(
        GTK_ACCESSIBLE(gtk_widget_get_first_child(drop_down)), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
        GTK_IS_STRING_OBJECT(item) ? gtk_string_object_get_string(item) : "", -1);
}

/* GTK 4.8 takes over the list, and 4.18 copies it. */
static void label_by(gpointer widget, GList *labels)
{
    GtkAccessibleRelation relation = GTK_ACCESSIBLE_RELATION_LABELLED_BY;
    g_auto(GValue) value = G_VALUE_INIT;
    gtk_accessible_relation_init_value(relation, &value);
    g_value_set_pointer(&value, labels);
    if (labels)
        gtk_accessible_update_relation_value(widget, 1, &relation, &value);
    if (gtk_get_minor_version() >= 18)
        g_list_free(labels);
}

static GList *add_texts(GList *texts, GtkWidget *widget)
{
    if (GTK_IS_LABEL(widget) || GTK_IS_INSCRIPTION(widget))
        return g_list_append(texts, widget);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        if (!GTK_IS_POPOVER(child))
            texts = add_texts(texts, child);
    return texts;
}

/* A name is not passed on twice, so the part needs the label that the whole has, if any. */
static void name_after_whole(GtkWidget *part, GtkWidget *whole)
{
    GtkWidget *row = gtk_widget_get_ancestor(whole, ADW_TYPE_ACTION_ROW);
    g_autoptr(GList) labels = row ? add_texts(NULL, row) : gtk_widget_list_mnemonic_labels(whole);
    label_by(part, g_list_append(NULL, labels ? labels->data : whole));
}

void gs_name_after_texts(GtkWidget *widget)
{
    gtk_accessible_reset_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL);
    label_by(widget, add_texts(NULL, widget));
}

/* Calls `update` now, and once at each such change. */
static void keep_up(GtkWidget *widget, const char *signal, void (*update)(GtkWidget *widget))
{
    g_signal_handlers_disconnect_by_func(widget, update, NULL);
    g_signal_connect(widget, signal, G_CALLBACK(update), NULL);
    update(widget);
}

static void name_button(GtkWidget *button)
{
    if (gtk_button_get_label(GTK_BUTTON(button)))
        gs_name_after_texts(button);
    else if (g_str_equal(gtk_widget_get_css_name(gtk_widget_get_parent(button)), "toast"))
        gs_set_accessible_name(button, _("Dismiss"));
}

static void mend_list(GtkWidget *list)
{
    GtkWidget *drop_down = gtk_widget_get_ancestor(list, GTK_TYPE_DROP_DOWN);
    GtkWidget *table = gtk_widget_get_ancestor(list, GTK_TYPE_COLUMN_VIEW);
    gpointer group = gtk_widget_get_ancestor(list, ADW_TYPE_PREFERENCES_GROUP);
    if (drop_down) {
        name_after_whole(list, drop_down);
        name_after_whole(gtk_widget_get_ancestor(list, GTK_TYPE_POPOVER), drop_down);
    } else if (table) {
        name_after_whole(list, table);
    } else if (group) {
        const char *title = adw_preferences_group_get_title(group);
        gtk_accessible_reset_relation(GTK_ACCESSIBLE(list), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
        gs_set_accessible_name(
            list, *title ? title : gtk_window_get_title(GTK_WINDOW(gtk_widget_get_root(list))));
    }
}

static gboolean is_plain_row(GtkWidget *widget)
{
    return (GTK_IS_LIST_BOX_ROW(widget) && !ADW_IS_PREFERENCES_ROW(widget)) ||
           gtk_accessible_get_accessible_role(GTK_ACCESSIBLE(widget)) == GTK_ACCESSIBLE_ROLE_ROW ||
           (GTK_IS_LIST_VIEW(gtk_widget_get_parent(widget)) &&
            !gtk_widget_get_ancestor(widget, GS_TYPE_NODE_LIST));
}

/* It is labelled by a label that screen readers are to ignore. */
static void name_menu_item(GtkWidget *item)
{
    g_autoptr(GList) texts = add_texts(NULL, item);
    gtk_accessible_reset_relation(GTK_ACCESSIBLE(item), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
    gs_set_accessible_name(item, texts ? gtk_label_get_text(texts->data) : "");
}

static void mend(GtkWidget *widget)
{
    gboolean old = gtk_get_minor_version() < 18;
    if (GTK_IS_LIST_VIEW(widget) || GTK_IS_LIST_BOX(widget)) {
        mend_list(widget);
    } else if (is_plain_row(widget)) {
        gs_name_after_texts(widget);
    } else if (old && GTK_IS_DROP_DOWN(widget)) {
        name_after_whole(gtk_widget_get_first_child(widget), widget);
        keep_up(widget, "notify::selected-item", describe_choice);
    } else if (old && GTK_IS_BUTTON(widget)) {
        keep_up(widget, "notify::label", name_button);
    } else if (!old && GTK_IS_ACTIONABLE(widget) &&
               gtk_widget_get_ancestor(widget, GTK_TYPE_POPOVER_MENU)) {
        name_menu_item(widget);
    }
}

static void mend_all(GtkWidget *widget)
{
    mend(widget);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        mend_all(child);
}

static gboolean mend_window(gpointer window)
{
    if (gtk_widget_get_mapped(window))
        mend_all(window);
    return G_SOURCE_REMOVE;
}

/* Screen readers also see the pages of a window that are not on top. Dialogs get some of their
 * buttons just after they are shown. */
void gs_mend_accessible_name(GtkWidget *widget)
{
    mend(widget);
    if (GTK_IS_WINDOW(widget))
        g_idle_add_full(G_PRIORITY_HIGH_IDLE, mend_window, g_object_ref(widget), g_object_unref);
}
