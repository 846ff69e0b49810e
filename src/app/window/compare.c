/* The ways into a comparison, and the questions that its actions ask. */
#include "app/window/private.h"
#include "app/window/window.h"
#include "document/address.h"
#include "session/members.h"

void gs_window_open_files(GsWindow *self, GFile *const *files, guint n)
{
    g_autoptr(GFile) file = n == 1 ? g_object_ref(files[0]) : gs_address_of_set(files, n);
    gs_window_open(self, file);
}

static void compare_with(gpointer parent, GFile *const *files, guint n)
{
    GsWindow *self = parent;
    if (gs_session_comparison(self->session)) {
        gs_session_add_files(self->session, files, n);
    } else if (gs_session_document(self->session)) {
        g_autoptr(GPtrArray) all = g_ptr_array_new();
        g_ptr_array_add(all, gs_session_document(self->session)->file);
        for (guint i = 0; i < n; i++)
            g_ptr_array_add(all, files[i]);
        g_autoptr(GFile) address = gs_address_of_set((GFile *const *)all->pdata, all->len);
        gs_window_open_derived(self, address);
    }
}

void gs_window_compare_with(GsWindow *self)
{
    gs_window_choose_graphs(self, _("Compare With"), compare_with);
}

static void on_split(GsWindow *self, const char *response, AdwMessageDialog *dialog)
{
    GtkStringObject *name =
        gtk_drop_down_get_selected_item(GTK_DROP_DOWN(adw_message_dialog_get_extra_child(dialog)));
    const GsDocument *document = gs_session_document(self->session);
    if (!document)
        return;
    g_autoptr(GFile) address =
        gs_address_of_split(document->file, gtk_string_object_get_string(name));
    gs_window_open_derived(self, address);
}

void gs_window_split(GsWindow *self)
{
    const GPtrArray *columns = gs_session_graph(self->session)->edge_columns;
    g_autoptr(GtkStringList) names = gtk_string_list_new(NULL);
    /* The weight is the least likely choice, so it comes last. */
    const GsColumn *weights = gs_session_graph(self->session)->weights;
    for (guint i = 0; i < columns->len; i++)
        if (columns->pdata[i] != weights)
            gtk_string_list_append(names, ((const GsColumn *)columns->pdata[i])->name);
    if (weights)
        gtk_string_list_append(names, weights->name);
    GtkWidget *choice = gtk_drop_down_new(NULL, NULL);
    gs_drop_down_fill(GTK_DROP_DOWN(choice), names);
    gs_set_accessible_name(choice, _("Edge attribute"));
    AdwMessageDialog *dialog = gs_show_choice(
        self, _("Split by Edge Attribute"),
        _("Each value, such as a year or a layer, becomes a graph of its own."), _("_Split"));
    adw_message_dialog_set_extra_child(dialog, choice);
    gs_connect(dialog, "response::accept", on_split, self);
}

void gs_window_what_if(GsWindow *self)
{
    guint8 members[GS_MEMBERS_MAX] = {0};
    if (gs_session_comparison(self->session)) {
        gs_compare_sequence(&gs_session_request(self->session)->comparison, members);
        gs_session_duplicate_member(self->session, members[0]);
        return;
    }
    g_autoptr(GFile) address = gs_address_of_what_if(gs_session_document(self->session)->file);
    gs_window_open_derived(self, address);
}

static void on_new_chosen(gpointer self, GFile *address, gboolean compared)
{
    if (compared)
        compare_with(self, &address, 1);
    else
        gs_window_open(self, address);
}

void gs_window_new_graph(GsWindow *self)
{
    gs_show_new_dialog(GTK_WINDOW(self), gs_session_document(self->session) != NULL, on_new_chosen);
}

/* Sets self->member, for the question or the chooser that follows. */
gboolean gs_window_take_member(GsWindow *self, const char *number)
{
    guint64 member = gs_session_edited(self->session);
    if (*number && !g_ascii_string_to_unsigned(number, 10, 0, GS_MEMBERS_MAX, &member, NULL))
        return FALSE;
    self->member = member;
    return member < gs_session_request(self->session)->comparison.n;
}

static void on_member_named(gpointer self, guint member, const char *const *words)
{
    const GsRequest *request = gs_session_request(GS_WINDOW(self)->session);
    if (request && member < request->comparison.n)
        gs_session_rename_member(GS_WINDOW(self)->session, member, words[0]);
}

void gs_window_rename_member(GsWindow *self, const char *number)
{
    if (gs_window_take_member(self, number))
        gs_ask(self,
               &(GsQuestion){_("Rename the Graph"),
                             NULL,
                             _("_Rename"),
                             {{_("_Name"), gs_session_member_name(self->session, self->member)}},
                             on_member_named,
                             self->member});
}

static const GsGraph *edited_graph(GsWindow *self)
{
    return gs_session_comparison(self->session)->members[gs_session_edited(self->session)].graph;
}

static void edit_copy(gpointer self, guint kind, const char *const *words)
{
    gs_session_what_if(GS_WINDOW(self)->session, kind, words);
}

void gs_window_add_node(GsWindow *self)
{
    g_autoptr(GArray) nodes = gs_session_edited_selection(self->session, FALSE);
    g_autofree char *body = g_strdup_printf(
        GS_PLURAL("It gets an edge from %u selected node.",
                  "It gets an edge from each of the %u selected nodes.", nodes->len),
        nodes->len);
    gs_ask(self, &(GsQuestion){_("Add a Node"),
                               nodes->len ? body : NULL,
                               _("_Add"),
                               {{_("_Id"), NULL}, {_("_Label"), NULL}},
                               edit_copy,
                               GS_WHAT_IF_ADD_NODE});
}

void gs_window_add_edge(GsWindow *self)
{
    g_autoptr(GArray) nodes = gs_session_edited_selection(self->session, FALSE);
    const char *ends[2] = {NULL, NULL};
    for (guint i = 0; i < MIN(nodes->len, 2); i++)
        ends[i] = gs_graph_id(edited_graph(self), gs_indices_get(nodes, i));
    gs_ask(self, &(GsQuestion){_("Add an Edge"),
                               _("Give the ids of its ends, or select two nodes first."),
                               _("_Add"),
                               {{_("_From"), ends[0]}, {_("_To"), ends[1]}, {_("_Weight"), NULL}},
                               edit_copy,
                               GS_WHAT_IF_ADD_EDGE});
}

static const char *value_of(const GPtrArray *columns, const char *name, guint32 row,
                            char buffer[GS_NUMBER_SIZE])
{
    const GsColumn *column = gs_columns_find(columns, name);
    return column ? gs_column_text(column, row, buffer) : NULL;
}

void gs_window_rename_selected(GsWindow *self)
{
    g_autoptr(GArray) nodes = gs_session_edited_selection(self->session, FALSE);
    g_autoptr(GArray) edges = gs_session_edited_selection(self->session, TRUE);
    const GsGraph *graph = edited_graph(self);
    guint32 own = gs_indices_get(nodes->len ? nodes : edges, 0);
    char label[GS_NUMBER_SIZE], weight[GS_NUMBER_SIZE];
    if (nodes->len)
        gs_ask(self, &(GsQuestion){
                         _("Rename the Node"),
                         _("If nodes are matched by what you change, it counts as another node."),
                         _("_Rename"),
                         {{_("_Id"), gs_graph_id(graph, own)},
                          {_("_Label"), value_of(graph->node_columns, "label", own, label)}},
                         edit_copy,
                         GS_WHAT_IF_RENAME_NODE});
    else
        gs_ask(self,
               &(GsQuestion){_("Change the Edge"),
                             NULL,
                             _("C_hange"),
                             {{_("_Label"), value_of(graph->edge_columns, "label", own, label)},
                              {_("_Weight"), value_of(graph->edge_columns, "weight", own, weight)}},
                             edit_copy,
                             GS_WHAT_IF_RENAME_EDGE});
}

void gs_window_remove_selected(GsWindow *self)
{
    gs_session_what_if(self->session, GS_WHAT_IF_REMOVE, NULL);
}
