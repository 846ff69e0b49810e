#include "app/panels/node-list.h"

#include "app/panels/index-model.h"

struct _GsNodeList {
    GtkBox parent_instance;
    GtkListView *view;

    GsIndexModel *model;
    GHashTable *bound;    /* the GtkListItems that show a node now */
    gboolean wants_focus; /* as soon as there is a row to take it */

    GsSession *session; /* borrowed, as is the owner */
    GsRemark remark;
    gpointer owner;
};

G_DEFINE_FINAL_TYPE(GsNodeList, gs_node_list, GTK_TYPE_BOX)

static guint chosen_signal;

static void on_setup(GsNodeList *self, GtkListItem *item)
{
    GtkWidget *name = gs_label_new(NULL, NULL), *remark = gs_label_new(NULL, "remark");
    gtk_widget_set_hexpand(name, TRUE);
    gtk_label_set_max_width_chars(GTK_LABEL(remark), 18);
    GtkWidget *eye =
        g_object_new(GTK_TYPE_IMAGE, "icon-name", "view-conceal-symbolic", "pixel-size", 12, NULL);
    gtk_list_item_set_child(item, gs_row_new(4, gs_sample_new(), name, remark, eye, NULL));
}

static void describe(GsNodeList *self, GtkListItem *item)
{
    const GsSession *session = self->session;
    guint32 node = gs_index_of_item(gtk_list_item_get_item(item));
    GtkWidget *row = gtk_list_item_get_child(item);
    GtkWidget *sample = gtk_widget_get_first_child(row), *eye = gtk_widget_get_last_child(row);
    GtkWidget *name = gtk_widget_get_next_sibling(sample);
    gboolean shown = gs_span_has(gs_session_view(session), node);
    const char *label = gs_graph_label(gs_session_graph(session), node);
    g_autofree char *remark = self->remark(self->owner, node);
    g_autofree char *tooltip =
        shown ? g_strdup(label) : g_strdup_printf(_("%s (not in view)"), label);

    const GsPicture *picture = gs_session_picture(session);
    GsMark mark = picture ? gs_look_mark(picture->look, node) : GS_MARK_OTHER;
    gs_sample_set(sample, (GsLegendRow){.kind = GS_LEGEND_MARK, .mark = mark, .size = 12});
    gtk_label_set_text(GTK_LABEL(name), label);
    gtk_label_set_text(GTK_LABEL(gtk_widget_get_prev_sibling(eye)), remark);
    gtk_widget_set_opacity(sample, shown ? 1 : 0.55);
    gtk_widget_set_opacity(eye, shown ? 0 : 0.55);
    gs_set_row_tooltip(row, tooltip);
    gtk_accessible_update_property(GTK_ACCESSIBLE(gtk_widget_get_parent(row)),
                                   GTK_ACCESSIBLE_PROPERTY_LABEL, tooltip,
                                   GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, remark, -1);
}

static void on_bind(GsNodeList *self, GtkListItem *item)
{
    g_hash_table_add(self->bound, item);
    describe(self, item);
}

static void on_unbind(GsNodeList *self, GtkListItem *item)
{
    g_hash_table_remove(self->bound, item);
}

static void on_activate(GsNodeList *self, guint position)
{
    g_signal_emit(self, chosen_signal, 0, gs_node_list_get(self).at[position]);
}

static void describe_all(GsNodeList *self)
{
    GHashTableIter iter;
    g_hash_table_iter_init(&iter, self->bound);
    for (gpointer item; g_hash_table_iter_next(&iter, &item, NULL);)
        describe(self, item);
}

static void on_changed(GsNodeList *self, GsChanges changes)
{
    if (changes & GS_CHANGED_DOCUMENT)
        gs_index_model_set(self->model, GS_NO_SPAN);
    else if (changes & GS_CHANGED_SCENE && gtk_widget_get_mapped(GTK_WIDGET(self)))
        describe_all(self);
}

void gs_node_list_connect(GsNodeList *self, GsSession *session, GsRemark remark, gpointer owner)
{
    self->session = session;
    self->remark = remark;
    self->owner = owner;
    gs_on_changed(session, on_changed, self);
}

void gs_node_list_set(GsNodeList *self, GsSpan nodes)
{
    if (gs_span_equal(nodes, gs_node_list_get(self))) {
        describe_all(self);
        return;
    }
    /* The row that has the focus is about to go. */
    if (gtk_widget_get_focus_child(GTK_WIDGET(self))) {
        self->wants_focus = nodes.n > 0;
        gtk_widget_activate_action(GTK_WIDGET(self), "win.focus-canvas", NULL);
    }
    gs_index_model_set(self->model, nodes);
}

GsSpan gs_node_list_get(GsNodeList *self)
{
    return gs_index_model_get(self->model);
}

void gs_node_list_focus_first(GsNodeList *self)
{
    GtkWidget *row = gtk_widget_get_first_child(GTK_WIDGET(self->view));
    self->wants_focus = !row;
    if (row)
        gtk_widget_grab_focus(row);
}

static void on_rows_added(GsNodeList *self, guint position, guint removed, guint added)
{
    if (added && self->wants_focus)
        gs_node_list_focus_first(self);
}

static void gs_node_list_finalize(GObject *object)
{
    GsNodeList *self = GS_NODE_LIST(object);
    g_object_unref(self->model);
    g_hash_table_unref(self->bound);
    G_OBJECT_CLASS(gs_node_list_parent_class)->finalize(object);
}

static void gs_node_list_class_init(GsNodeListClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = gs_node_list_finalize;
    GS_TEMPLATE("node-list");
    GS_CHILDREN(GsNodeList, view);
    GS_CALLBACKS(on_setup, on_bind, on_unbind, on_activate, describe_all);
    chosen_signal = g_signal_new("chosen", GS_TYPE_NODE_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void gs_node_list_init(GsNodeList *self)
{
    self->model = gs_index_model_new(GTK_WIDGET(self));
    self->bound = g_hash_table_new(NULL, NULL);
    gtk_widget_init_template(GTK_WIDGET(self));
    g_autoptr(GtkNoSelection) selection =
        gtk_no_selection_new(G_LIST_MODEL(g_object_ref(self->model)));
    gtk_list_view_set_model(self->view, GTK_SELECTION_MODEL(selection));
    g_signal_connect_object(self->model, "items-changed", G_CALLBACK(on_rows_added), self,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
}
