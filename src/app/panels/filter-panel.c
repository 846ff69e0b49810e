#include "app/panels/panels.h"
#include "session/moves.h"

/* A text attribute with at most this many values offers them as a list. */
#define FEW_VALUES 200

struct _GsFilterPanel {
    GtkBox parent_instance;
    GtkBox *conditions;
    GtkDropDown *attribute, *test, *known_value;
    GtkEditable *typed_value;
    GtkLabel *problem;

    GsSession *session; /* borrowed */
    GsFilter *shown;    /* what `conditions` lists */
};

G_DEFINE_FINAL_TYPE(GsFilterPanel, gs_filter_panel, GTK_TYPE_BOX)

/* The choices are the node attributes, and then the edge attributes. NULL while there are none. */
static const GsColumn *chosen_column(GsFilterPanel *self, gboolean *on_edges)
{
    GPtrArray *const *named = gs_session_document(self->session)->attributes->named;
    guint index = gtk_drop_down_get_selected(self->attribute);
    *on_edges = index >= named[FALSE]->len;
    index -= *on_edges ? named[FALSE]->len : 0;
    return index < named[*on_edges]->len ? named[*on_edges]->pdata[index] : NULL;
}

static char *attribute_title(const char *name, gboolean on_edges)
{
    return on_edges ? g_strdup_printf(_("Edge %s"), name) : g_strdup(name);
}

static void on_choice_changed(GsFilterPanel *self)
{
    if (!self->session || !gs_session_document(self->session))
        return;
    gboolean on_edges = FALSE;
    const GsColumn *column = chosen_column(self, &on_edges);
    gboolean listed = column && column->texts.n && column->texts.n <= FEW_VALUES &&
                      gtk_drop_down_get_selected(self->test) <= GS_TEST_IS_NOT;
    gtk_widget_set_visible(GTK_WIDGET(self->known_value), listed);
    gtk_widget_set_visible(GTK_WIDGET(self->typed_value), !listed);
    gtk_widget_hide(GTK_WIDGET(self->problem));
}

static void on_attribute_changed(GsFilterPanel *self)
{
    if (!gs_session_document(self->session))
        return;
    gboolean on_edges = FALSE;
    const GsColumn *column = chosen_column(self, &on_edges);
    g_autoptr(GtkStringList) values = gtk_string_list_new(NULL);
    for (guint32 i = 0; column && i < MIN(column->texts.n, FEW_VALUES); i++)
        gtk_string_list_append(values, gs_strings_get(&column->texts, i));
    gs_drop_down_fill(self->known_value, values);
    gtk_drop_down_set_selected(self->test, !column || gs_column_is_numeric(column)
                                               ? GS_TEST_AT_LEAST
                                           : column->texts.n > FEW_VALUES ? GS_TEST_CONTAINS
                                                                          : GS_TEST_IS);
    on_choice_changed(self);
}

static void on_add(GsFilterPanel *self)
{
    GsCondition condition = {.test = gtk_drop_down_get_selected(self->test)};
    const GsColumn *column = chosen_column(self, &condition.on_edges);
    g_autofree char *typed = g_strstrip(g_strdup(gtk_editable_get_text(self->typed_value)));
    condition.attribute = column->name;
    condition.value =
        gtk_widget_get_visible(GTK_WIDGET(self->known_value))
            ? gtk_string_object_get_string(gtk_drop_down_get_selected_item(self->known_value))
            : typed;

    g_autoptr(GError) error = NULL;
    g_autoptr(GsFilter) filter = gs_filter_with(
        self->shown, gs_session_document(self->session)->attributes, condition, &error);
    gtk_label_set_text(self->problem, error ? error->message : "");
    gtk_widget_set_visible(GTK_WIDGET(self->problem), error != NULL);
    if (filter) {
        gs_session_set_filter(self->session, filter);
        gtk_editable_set_text(self->typed_value, "");
    }
}

static void on_remove(GtkWidget *widget, const char *action, GVariant *parameter)
{
    GsFilterPanel *self = GS_FILTER_PANEL(widget);
    g_autoptr(GsFilter) filter = gs_filter_without(self->shown, g_variant_get_uint32(parameter));
    gs_session_set_filter(self->session, filter);
}

static GtkWidget *row_new(GsFilterPanel *self, guint index)
{
    GsCondition condition = gs_filter_condition(self->shown, index);
    g_autofree char *attribute = attribute_title(condition.attribute, condition.on_edges);
    const char *test = gtk_string_list_get_string(
        GTK_STRING_LIST(gtk_drop_down_get_model(self->test)), condition.test);
    /* Translators: a condition, such as “year is below 2000”: an attribute, a test and a value. */
    g_autofree char *text = g_strdup_printf(C_("condition", "%1$s %2$s %3$s"), attribute, test,
                                            *condition.value ? condition.value : _("empty"));
    GtkWidget *button = gs_icon_button_new("window-close-symbolic", _("Remove This Condition"));
    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "u", index);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "filter.remove");

    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "hexpand", TRUE,
                                    "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL);
    GtkWidget *row = gs_row_new(4, label, button, NULL);
    gtk_widget_add_css_class(row, "condition");
    return row;
}

static void offer_attributes(GsFilterPanel *self, const GsAttributes *attributes)
{
    g_autoptr(GtkStringList) names = gtk_string_list_new(NULL);
    for (gboolean on_edges = FALSE; on_edges <= TRUE; on_edges++)
        for (guint i = 0; i < attributes->named[on_edges]->len; i++)
            gtk_string_list_take(
                names,
                attribute_title(gs_column_title(attributes->named[on_edges]->pdata[i]), on_edges));
    gs_drop_down_fill(self->attribute, names);
    on_attribute_changed(self);
}

static void on_changed(GsFilterPanel *self, GsChanges changes)
{
    const GsSession *session = self->session;
    if (changes & GS_CHANGED_ATTRIBUTES && gs_session_document(session))
        offer_attributes(self, gs_session_document(session)->attributes);
    GsFilter *filter = gs_session_filter(session);
    if (filter == self->shown)
        return;
    gs_filter_unref(self->shown);
    self->shown = gs_filter_ref(filter);
    gs_remove_children(self->conditions);
    for (guint i = 0; i < gs_filter_length(filter); i++)
        gtk_box_append(self->conditions, row_new(self, i));
    gtk_widget_set_visible(GTK_WIDGET(self->conditions), filter != NULL);
}

void gs_filter_panel_connect(GsFilterPanel *self, GsSession *session)
{
    self->session = session;
    gs_on_changed(session, on_changed, self);
}

static void gs_filter_panel_class_init(GsFilterPanelClass *klass)
{
    GS_TEMPLATE("filter-panel");
    GS_CHILDREN(GsFilterPanel, conditions, attribute, test, known_value, typed_value, problem);
    GS_CALLBACKS(on_attribute_changed, on_choice_changed, on_add);
    gtk_widget_class_install_action(GTK_WIDGET_CLASS(klass), "filter.remove", "u", on_remove);
}

static void gs_filter_panel_init(GsFilterPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
