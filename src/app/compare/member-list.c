#include "app/compare/panels.h"
#include "render/series.h"
#include "session/members.h"

struct _GsMemberList {
    GtkBox parent_instance;
    GtkBox *list;
    GtkDropDown *match;
    GtkLabel *matched;

    GsSession *session; /* borrowed */
    gboolean showing;   /* the controls are being set, and not by the user */
};

G_DEFINE_FINAL_TYPE(GsMemberList, gs_member_list, GTK_TYPE_BOX)

/* A row stands for a place in the order, so that it keeps the focus when graphs are moved. */
typedef struct {
    GsMemberList *list;
    guint place;
    GtkWidget *shown, *mark, *name, *size, *up, *down, *more;
} Row;

static void on_shown_toggled(Row *row)
{
    if (row->list->showing)
        return;
    GsCompareSettings settings = gs_session_request(row->list->session)->comparison;
    gs_compare_set_hidden(&settings, settings.order[row->place],
                          !gtk_check_button_get_active(GTK_CHECK_BUTTON(row->shown)));
    gs_session_set_comparison(row->list->session, &settings);
}

static void on_move(Row *row, GtkWidget *button)
{
    GsCompareSettings settings = gs_session_request(row->list->session)->comparison;
    gs_compare_move(&settings, row->place, button == row->up ? row->place - 1 : row->place + 1);
    gs_session_set_comparison(row->list->session, &settings);
}

/* Made as it opens, for the graph that is then in this place. */
static void fill_menu(GtkMenuButton *button, gpointer data)
{
    const Row *row = data;
    const GsSession *session = row->list->session;
    guint member = gs_session_request(session)->comparison.order[row->place];
    GsRole role = gs_session_member_role(session, member);
    g_autoptr(GMenu) menu = g_menu_new();
    g_autoptr(GVariant) target = g_variant_ref_sink(g_variant_new_printf("%u", member));
    gs_menu_add(menu, _("_Rename…"), "win.rename-member", target);
    gs_menu_add(menu, _("_Duplicate to Edit"), "win.duplicate-member", target);
    if (role == GS_ROLE_WHAT_IF && member != gs_session_edited(session))
        gs_menu_add(menu, _("_Edit This Copy"), "win.edit-member", target);
    gs_menu_add(menu, _("_Save as a Graph File…"), "win.save-member", target);
    if (role != GS_ROLE_GIVEN && gs_session_request(session)->comparison.n > 2)
        gs_menu_add(menu, _("Re_move"), "win.remove-member", target);
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

static GtkWidget *row_new(GsMemberList *self, guint place)
{
    Row *row = g_new(Row, 1);
    *row = (Row){
        self,
        place,
        g_object_new(GTK_TYPE_CHECK_BUTTON, "tooltip-text", _("Show This Graph"), NULL),
        gs_sample_new(),
        gs_label_new(NULL, NULL),
        gs_label_new(NULL, "remark"),
        gs_icon_button_new("go-up-symbolic", _("Move Earlier")),
        gs_icon_button_new("go-down-symbolic", _("Move Later")),
        g_object_new(GTK_TYPE_MENU_BUTTON, "icon-name", "view-more-symbolic", "has-frame", FALSE,
                     "tooltip-text", _("Graph Options"), "valign", GTK_ALIGN_CENTER, NULL),
    };
    GtkWidget *texts =
        g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "hexpand", TRUE, NULL);
    gtk_box_append(GTK_BOX(texts), row->name);
    gtk_box_append(GTK_BOX(texts), row->size);
    GtkWidget *box =
        gs_row_new(0, row->shown, row->mark, texts, row->up, row->down, row->more, NULL);
    g_object_set_data_full(G_OBJECT(box), "row", row, g_free);
    gs_set_accessible_name(row->more, _("Graph Options"));
    gtk_menu_button_set_create_popup_func(GTK_MENU_BUTTON(row->more), fill_menu, row, NULL);
    g_signal_connect_swapped(row->shown, "toggled", G_CALLBACK(on_shown_toggled), row);
    g_signal_connect_swapped(row->up, "clicked", G_CALLBACK(on_move), row);
    g_signal_connect_swapped(row->down, "clicked", G_CALLBACK(on_move), row);
    return box;
}

static void show_row(const Row *row, const GsSession *session)
{
    const GsCompareSettings *settings = &gs_session_request(session)->comparison;
    guint member = settings->order[row->place];
    const char *name = gs_session_member_name(session, member);
    g_autofree char *size = gs_describe_size(gs_session_comparison(session)->members[member].graph);
    gtk_check_button_set_active(GTK_CHECK_BUTTON(row->shown),
                                !gs_members_have(settings->hidden, member));
    gtk_widget_set_sensitive(row->shown, gs_compare_shown(settings) != gs_member_bit(member));
    gs_set_accessible_name(row->shown, name);
    gs_sample_set(row->mark,
                  (GsLegendRow){GS_LEGEND_MARK, .mark = gs_series_mark(gs_current_theme(), member),
                                .size = 13});
    gtk_label_set_text(GTK_LABEL(row->name), name);
    gtk_label_set_text(GTK_LABEL(row->size), size);
    gtk_widget_set_sensitive(row->up, row->place > 0);
    gtk_widget_set_sensitive(row->down, row->place + 1 < settings->n);
}

static void show_rows(GsMemberList *self, guint n)
{
    GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(self->list));
    for (guint place = 0; place < n || child; place++) {
        if (!child)
            gtk_box_append(self->list, child = row_new(self, place));
        GtkWidget *next = gtk_widget_get_next_sibling(child);
        if (place < n)
            show_row(g_object_get_data(G_OBJECT(child), "row"), self->session);
        else
            gtk_box_remove(self->list, child);
        child = next;
    }
}

/* Ids, labels, and the attributes that every graph has. */
static void offer_matches(GsMemberList *self, const GsComparison *comparison)
{
    g_autoptr(GtkStringList) names =
        gtk_string_list_new((const char *const[]){"id", "label", NULL});
    const GPtrArray *columns = comparison->members[0].graph->node_columns;
    for (guint i = 0; i < columns->len; i++) {
        const char *name = ((const GsColumn *)columns->pdata[i])->name;
        gboolean common = g_ascii_strcasecmp(name, "id") && g_ascii_strcasecmp(name, "label");
        for (guint m = 1; m < comparison->n; m++)
            common &= gs_columns_find(comparison->members[m].graph->node_columns, name) != NULL;
        if (common)
            gtk_string_list_append(names, name);
    }
    gs_drop_down_fill(self->match, names);

    guint32 n = comparison->graph->n_nodes, matched = 0;
    for (guint32 v = 0; v < n; v++)
        matched += gs_members_count(comparison->node_members[v]) > 1;
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text,
                    GS_PLURAL("%'u node of %'u is in more than one graph.",
                              "%'u nodes of %'u are in more than one graph.", matched),
                    matched, n);
    for (guint i = 0; i < comparison->notes->len; i++)
        g_string_append_printf(text, "\n%s", (const char *)comparison->notes->pdata[i]);
    gtk_label_set_text(self->matched, text->str);
}

static void show_match(GsMemberList *self, const char *match)
{
    GtkStringList *names = GTK_STRING_LIST(gtk_drop_down_get_model(self->match));
    for (guint i = 0; gtk_string_list_get_string(names, i); i++)
        if (g_ascii_strcasecmp(gtk_string_list_get_string(names, i), match) == 0)
            gtk_drop_down_set_selected(self->match, i);
}

static void on_match_chosen(GsMemberList *self)
{
    GtkStringObject *chosen = gtk_drop_down_get_selected_item(self->match);
    if (!self->showing && chosen)
        gs_session_set_match(self->session, gtk_string_object_get_string(chosen));
}

static void on_changed(GsMemberList *self, GsChanges changes)
{
    const GsComparison *comparison = gs_session_comparison(self->session);
    if (!comparison || !(changes & (GS_CHANGED_COMPARISON | GS_CHANGED_SCENE)))
        return;
    self->showing = TRUE;
    if (changes & GS_CHANGED_DOCUMENT)
        offer_matches(self, comparison);
    if (!gs_session_is_revising(self->session))
        show_match(self, gs_session_document(self->session)->source->match);
    show_rows(self, comparison->n);
    self->showing = FALSE;
}

void gs_member_list_connect(GsMemberList *self, GsSession *session)
{
    self->session = session;
    gs_on_changed(session, on_changed, self);
}

static void gs_member_list_class_init(GsMemberListClass *klass)
{
    GS_TEMPLATE("member-list");
    GS_CHILDREN(GsMemberList, list, match, matched);
    GS_CALLBACKS(on_match_chosen);
}

static void gs_member_list_init(GsMemberList *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
