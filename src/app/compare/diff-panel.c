#include "app/compare/panels.h"
#include "app/dialogs/dialogs.h"
#include "app/panels/index-model.h"
#include "app/toolkit/toolkit.h"
#include "session/comparison.h"
#include "session/differences.h"
#include "session/moves.h"

struct _GsDiffPanel {
    GtkBox parent_instance;
    GtkDropDown *before, *after, *listing;
    GtkGrid *summary;
    GtkColumnView *table;
    GtkWidget *nothing;

    GsSession *session; /* borrowed, as is the next */
    GsStageView *stage;
    gboolean showing; /* the controls are being set, and not by the user */

    guint32 sort_column;
    gboolean descending;
    GsDiff *diff; /* that the rows are of */
    GsListing listed;
    GsIndexModel *rows;
};

G_DEFINE_FINAL_TYPE(GsDiffPanel, gs_diff_panel, GTK_TYPE_BOX)

static void forget(GsDiffPanel *self)
{
    gs_index_model_set(self->rows, GS_NO_SPAN);
    g_clear_pointer(&self->diff, gs_diff_unref);
}

static void add_count(GsDiffPanel *self, const char *text, int column, int row)
{
    GtkWidget *label = gs_label_new(text, NULL);
    gtk_label_set_xalign(GTK_LABEL(label), column > 0);
    gtk_grid_attach(self->summary, label, column, row, 1, 1);
}

static void show_counts(GsDiffPanel *self, const GsDiff *diff)
{
    gs_remove_children(self->summary);
    for (GsChange change = 0; change <= GS_CHANGE_KEPT; change++)
        add_count(self, gs_change_title(change), (int)change + 1, 0);
    for (int row = 1; row <= 2; row++) {
        add_count(self, row == 1 ? _("Nodes") : _("Edges"), 0, row);
        for (GsChange change = 0; change <= GS_CHANGE_KEPT; change++) {
            g_autofree char *count =
                g_strdup_printf("%'u", (row == 1 ? diff->nodes : diff->edges)[change]);
            add_count(self, count, (int)change + 1, row);
        }
    }
}

static void show_rows(GsDiffPanel *self)
{
    GsSpan rows;
    GsDiffQuery query;
    GsDiff *diff = gs_session_differences(self->session, &rows, &query);
    forget(self);
    if (!diff)
        return;
    self->diff = gs_diff_ref(diff);
    self->listed = query.listing;
    gs_index_model_set(self->rows, rows);
    for (guint i = 0; i < GS_DIFF_COLUMNS; i++) {
        g_autoptr(GtkColumnViewColumn) column =
            g_list_model_get_item(gtk_column_view_get_columns(self->table), i);
        gtk_column_view_column_set_title(column, gs_diff_column_title(self->listed, i));
    }
    show_counts(self, diff);
    gtk_widget_set_visible(self->nothing, rows.n == 0);
}

static void refresh(GsDiffPanel *self)
{
    if (!self->session || !gs_session_comparison(self->session) || self->showing)
        return;
    GsDiffQuery query = {
        gtk_drop_down_get_selected(self->before), gtk_drop_down_get_selected(self->after),
        gtk_drop_down_get_selected(self->listing), self->sort_column, self->descending};
    gs_session_set_diff_query(self->session, query);
}

/* The table's own sorter would make an object of every row, on this thread. It only tells which
 * column was clicked, and which way round, by how it answers one comparison. */
static int name_column(gconstpointer probe, gconstpointer other, gpointer column)
{
    g_object_set_data((GObject *)probe, "column", column);
    return GTK_ORDERING_SMALLER;
}

static void on_sort(GsDiffPanel *self, GtkSorterChange change, GtkSorter *sorter)
{
    g_autoptr(GObject) probe = g_object_new(G_TYPE_OBJECT, NULL);
    GtkOrdering order = gtk_sorter_compare(sorter, probe, self);
    self->sort_column = order == GTK_ORDERING_EQUAL
                            ? GS_NONE
                            : GPOINTER_TO_UINT(g_object_get_data(probe, "column"));
    self->descending = order == GTK_ORDERING_LARGER;
    refresh(self);
}

static void on_activate(GsDiffPanel *self, guint position)
{
    guint32 index = gs_index_model_get(self->rows).at[position];
    GsDiffRow row =
        self->listed == GS_LIST_REWIRED
            ? (GsDiffRow){.node = g_array_index(self->diff->rewired, GsRewired, index).node,
                          .edge = GS_NONE}
            : g_array_index(self->diff->rows, GsDiffRow, index);
    if (self->listed == GS_LIST_REWIRED)
        gs_session_single_out(self->session, row.node);
    else if (row.edge == GS_NONE)
        gs_session_travel(self->session, row.node);
    else
        gs_session_travel_to_edge(self->session, row.edge);
    guint32 ends[] = {row.node,
                      row.edge == GS_NONE
                          ? row.node
                          : gs_graph_other_end(self->diff->comparison->graph, row.edge, row.node)};
    gs_stage_view_seek(self->stage, (GsSpan){ends, 2});
}

static void on_ignored(gpointer owner, guint about, const char *const *words)
{
    GsDiffPanel *self = owner;
    g_auto(GStrv) names = g_strsplit(words[0], ",", -1);
    for (char **name = names; *name; name++)
        g_strstrip(*name);
    gs_session_set_ignored(self->session, (const char *const *)names);
}

static void on_ignore(GtkWidget *widget, const char *action, GVariant *parameter)
{
    GsDiffPanel *self = GS_DIFF_PANEL(widget);
    g_autofree char *names = g_strjoinv(", ", (char **)gs_session_ignored(self->session));
    gs_ask(self,
           &(GsQuestion){_("Ignore Attributes"),
                         _("A difference in these is no change. Separate their names by commas."),
                         _("_Ignore"),
                         {{_("_Attributes"), names}},
                         .answered = on_ignored});
}

static void offer_pair(GsDiffPanel *self, const GsComparison *comparison)
{
    g_autoptr(GtkStringList) names = gtk_string_list_new(NULL);
    for (guint m = 0; m < comparison->n; m++)
        gtk_string_list_append(names, gs_session_member_name(self->session, m));
    self->showing = TRUE;
    gs_drop_down_fill(self->before, names);
    gs_drop_down_fill(self->after, names);
    gtk_drop_down_set_selected(self->before, gs_session_diff_query(self->session).before);
    gtk_drop_down_set_selected(self->after, gs_session_diff_query(self->session).after);
    self->showing = FALSE;
}

static void on_changed(GsDiffPanel *self, GsChanges changes)
{
    if (changes & GS_CHANGED_DIFFERENCES)
        show_rows(self);
    if (changes & GS_CHANGED_DOCUMENT && gs_session_comparison(self->session))
        offer_pair(self, gs_session_comparison(self->session));
}

static void set_up_cell(GtkListItemFactory *factory, GtkListItem *item)
{
    /* Unlike a label, it is not shaped anew each time the table is measured. */
    gtk_list_item_set_child(item, g_object_new(GTK_TYPE_INSCRIPTION, "text-overflow",
                                               GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END, NULL));
}

static void bind_cell(GObject *factory, GtkListItem *item, GsDiffPanel *self)
{
    guint column = GPOINTER_TO_UINT(g_object_get_data(factory, "column"));
    g_autofree char *text = gs_diff_cell(self->diff, self->listed,
                                         gs_index_of_item(gtk_list_item_get_item(item)), column);
    gtk_inscription_set_text(GTK_INSCRIPTION(gtk_list_item_get_child(item)),
                             g_strdelimit(text, "\r\n", ' '));
    gs_set_row_tooltip(gtk_list_item_get_child(item), text);
    GtkWidget *cell = gtk_widget_get_parent(gtk_list_item_get_child(item));
    if (column == GS_DIFF_COLUMNS - 1)
        gs_name_after_texts(gtk_widget_get_parent(cell));
}

static void add_column(GsDiffPanel *self, guint index)
{
    /* Fixed, so that no cell is measured; the second takes what is left. */
    static const int widths[GS_DIFF_COLUMNS] = {78, 100, 76, 60, 60};
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
    g_object_set_data(G_OBJECT(factory), "column", GUINT_TO_POINTER(index));
    g_signal_connect(factory, "setup", G_CALLBACK(set_up_cell), NULL);
    g_signal_connect(factory, "bind", G_CALLBACK(bind_cell), self);
    g_autoptr(GtkColumnViewColumn) column =
        gtk_column_view_column_new(gs_diff_column_title(GS_LIST_DIFFERENCES, index), factory);
    g_autoptr(GtkSorter) sorter =
        GTK_SORTER(gtk_custom_sorter_new(name_column, GUINT_TO_POINTER(index), NULL));
    g_object_set(column, "sorter", sorter, "fixed-width", widths[index], "expand", index == 1,
                 "resizable", TRUE, NULL);
    gtk_column_view_append_column(self->table, column);
}

void gs_diff_panel_connect(GsDiffPanel *self, GsSession *session, GsStageView *stage)
{
    self->session = session;
    self->stage = stage;
    gs_set_while_mapped(GTK_WIDGET(self), session, "differences-wanted");
    gs_on_changed(session, on_changed, self);
}

static void gs_diff_panel_dispose(GObject *object)
{
    GsDiffPanel *self = GS_DIFF_PANEL(object);
    self->session = NULL;
    if (self->rows)
        forget(self);
    g_clear_object(&self->rows);
    G_OBJECT_CLASS(gs_diff_panel_parent_class)->dispose(object);
}

static void gs_diff_panel_class_init(GsDiffPanelClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = gs_diff_panel_dispose;
    GS_TEMPLATE("diff-panel");
    GS_CHILDREN(GsDiffPanel, before, after, listing, summary, table, nothing);
    GS_CALLBACKS(refresh, on_activate);
    gtk_widget_class_install_action(GTK_WIDGET_CLASS(klass), "differences.ignore", NULL, on_ignore);
}

static void gs_diff_panel_init(GsDiffPanel *self)
{
    self->rows = gs_index_model_new(GTK_WIDGET(self));
    self->sort_column = GS_NONE;
    gtk_widget_init_template(GTK_WIDGET(self));
    /* In the order of GsListing. */
    gs_drop_down_offer(self->listing,
                       (const char *const[]){_("All Changes"), _("Added"), _("Removed"),
                                             _("Changed"), _("Most Rewired"), NULL});
    for (guint i = 0; i < GS_DIFF_COLUMNS; i++)
        add_column(self, i);
    g_autoptr(GtkSingleSelection) selection =
        g_object_new(GTK_TYPE_SINGLE_SELECTION, "autoselect", FALSE, "model", self->rows, NULL);
    gtk_column_view_set_model(self->table, GTK_SELECTION_MODEL(selection));
    gs_connect(gtk_column_view_get_sorter(self->table), "changed", on_sort, self);
}
