#include "app/panels/node-list.h"
#include "app/panels/panels.h"
#include "graph/search.h"
#include "session/moves.h"
#include "session/search.h"

struct _GsSearchPanel {
    GtkBox parent_instance;
    GtkEditable *entry;
    GtkWidget *results;
    GtkLabel *summary;
    GsNodeList *list;

    GsSession *session; /* both borrowed */
    GtkWidget *displaced;
    gboolean go_when_found; /* Enter came before the hits did */
};

G_DEFINE_FINAL_TYPE(GsSearchPanel, gs_search_panel, GTK_TYPE_BOX)

static void on_chosen(GsSearchPanel *self, guint32 node)
{
    gs_session_travel(self->session, node);
    gtk_widget_activate_action(GTK_WIDGET(self), "win.focus-canvas", NULL);
}

static void on_enter(GsSearchPanel *self)
{
    self->go_when_found = gs_session_is_searching(self->session);
    if (!self->go_when_found && gs_session_hits(self->session).n)
        on_chosen(self, gs_session_hits(self->session).at[0]);
}

static void show_hits(GsSearchPanel *self)
{
    GsSpan hits = gs_session_hits(self->session);
    g_autofree char *summary =
        hits.n == GS_MOST_HITS
            ? g_strdup_printf(GS_PLURAL("The best %u match", "The best %u matches", hits.n), hits.n)
        : hits.n ? g_strdup_printf(GS_PLURAL("%u match", "%u matches", hits.n), hits.n)
                 : g_strdup(_("No label, id or attribute matches"));
    gtk_label_set_text(self->summary, summary);
    gs_node_list_set(self->list, hits);
    if (self->go_when_found)
        on_enter(self);
}

static void on_text_changed(GsSearchPanel *self)
{
    const char *text = gtk_editable_get_text(self->entry);
    gtk_widget_set_visible(self->results, *text != '\0');
    gtk_widget_set_visible(self->displaced, *text == '\0');
    self->go_when_found &= *text != '\0';
    gs_session_search(self->session, text);
    if (!gs_session_can_search(self->session))
        gtk_label_set_text(self->summary, _("Preparing to search…"));
}

void gs_search_panel_end(GsSearchPanel *self)
{
    gtk_editable_set_text(self->entry, "");
}

static void on_stop(GsSearchPanel *self)
{
    gs_search_panel_end(self);
    gtk_widget_activate_action(GTK_WIDGET(self), "win.focus-canvas", NULL);
}

static gboolean on_key(GsSearchPanel *self, guint key)
{
    if (key != GDK_KEY_Down || !gs_session_hits(self->session).n)
        return GDK_EVENT_PROPAGATE;
    gs_node_list_focus_first(self->list);
    return GDK_EVENT_STOP;
}

static char *remark_on(gpointer owner, guint32 node)
{
    GsSearchPanel *self = owner;
    const GsGraph *graph = gs_session_graph(self->session);
    const GsColumn *column = gs_search_explain(gs_session_document(self->session)->attributes, node,
                                               gtk_editable_get_text(self->entry));
    char buffer[GS_NUMBER_SIZE];
    if (column)
        return g_strdup(gs_column_text(column, node, buffer));
    return g_strdup(g_str_equal(gs_graph_id(graph, node), gs_graph_label(graph, node))
                        ? ""
                        : gs_graph_id(graph, node));
}

static void on_changed(GsSearchPanel *self, GsChanges changes)
{
    if (changes & GS_CHANGED_DOCUMENT)
        gs_search_panel_end(self);
    if (changes & GS_CHANGED_HITS)
        show_hits(self);
}

void gs_search_panel_connect(GsSearchPanel *self, GsSession *session, GtkWidget *displaced)
{
    self->session = session;
    self->displaced = displaced;
    gs_node_list_connect(self->list, session, remark_on, self);
    gs_on_changed(session, on_changed, self);
}

void gs_search_panel_begin(GsSearchPanel *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->entry));
    gtk_editable_select_region(self->entry, 0, -1);
}

static void gs_search_panel_class_init(GsSearchPanelClass *klass)
{
    g_type_ensure(GS_TYPE_NODE_LIST);
    GS_TEMPLATE("search-panel");
    GS_CHILDREN(GsSearchPanel, entry, results, summary, list);
    GS_CALLBACKS(on_text_changed, on_enter, on_stop, on_key, on_chosen);
}

static void gs_search_panel_init(GsSearchPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
