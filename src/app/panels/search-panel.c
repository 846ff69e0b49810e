#include "app/panels/node-list.h"
#include "app/panels/panels.h"
#include "graph/search.h"
#include "session/moves.h"

#define MOST_HITS 100

struct _GsSearchPanel {
    GtkBox parent_instance;
    GtkEditable *entry;
    GtkWidget *results;
    GtkLabel *summary;
    GsNodeList *list;

    GsSession *session; /* both borrowed */
    GtkWidget *displaced;

    GsSearch *index;
    GsJob index_job, query_job;
    gboolean go_when_found; /* Enter came before the hits did */
};

G_DEFINE_FINAL_TYPE(GsSearchPanel, gs_search_panel, GTK_TYPE_BOX)

typedef struct {
    GsSearch *index;
    char *text;
} Query;

static void query_free(gpointer data)
{
    Query *query = data;
    gs_search_unref(query->index);
    g_free(query->text);
    g_free(query);
}

static gpointer find(gpointer input, GsProgress *progress, GError **error)
{
    const Query *query = input;
    return gs_search_find(query->index, query->text, MOST_HITS);
}

static void on_chosen(GsSearchPanel *self, guint32 node)
{
    gs_session_travel(self->session, node);
    gtk_widget_activate_action(GTK_WIDGET(self), "win.focus-canvas", NULL);
}

static void on_enter(GsSearchPanel *self)
{
    self->go_when_found = self->query_job.progress || self->index_job.progress;
    if (!self->go_when_found && self->session->hits->len)
        on_chosen(self, gs_indices_get(self->session->hits, 0));
}

static void show_hits(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    GsSearchPanel *self = owner;
    g_autoptr(GArray) hits = result;
    g_autofree char *summary =
        hits->len == MOST_HITS
            ? g_strdup_printf(GS_PLURAL("The best %u match", "The best %u matches", hits->len),
                              hits->len)
        : hits->len ? g_strdup_printf(GS_PLURAL("%u match", "%u matches", hits->len), hits->len)
                    : g_strdup(_("No label, id or attribute matches"));
    gtk_label_set_text(self->summary, summary);
    gs_node_list_set(self->list, gs_indices_span(hits));
    gs_session_set_hits(self->session, gs_indices_span(hits));
    if (self->go_when_found)
        on_enter(self);
}

static void on_text_changed(GsSearchPanel *self)
{
    static const GsJobKind kind = {NULL, find,       show_hits,
                                   NULL, query_free, (GDestroyNotify)g_array_unref};
    const char *text = gtk_editable_get_text(self->entry);
    gtk_widget_set_visible(self->results, *text != '\0');
    gtk_widget_set_visible(self->displaced, *text == '\0');
    gs_job_cancel(&self->query_job);
    if (!*text) {
        self->go_when_found = FALSE;
        gs_node_list_set(self->list, GS_NO_SPAN);
        gs_session_set_hits(self->session, GS_NO_SPAN);
    } else if (self->index) {
        Query query = {gs_search_ref(self->index), g_strdup(text)};
        gs_job_start(&self->query_job, &kind, self, g_memdup2(&query, sizeof query));
    } else {
        gtk_label_set_text(self->summary, _("Preparing to search…"));
    }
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
    if (key != GDK_KEY_Down || !self->session->hits->len)
        return GDK_EVENT_PROPAGATE;
    gs_node_list_focus_first(self->list);
    return GDK_EVENT_STOP;
}

static char *remark_on(gpointer owner, guint32 node)
{
    GsSearchPanel *self = owner;
    const GsGraph *graph = self->session->document->graph;
    const GsColumn *column = gs_search_explain(graph, node, gtk_editable_get_text(self->entry));
    char buffer[GS_NUMBER_SIZE];
    if (column)
        return g_strdup(gs_column_text(column, node, buffer));
    return g_strdup(g_str_equal(gs_graph_id(graph, node), gs_graph_label(graph, node))
                        ? ""
                        : gs_graph_id(graph, node));
}

static gpointer make_index(gpointer input, GsProgress *progress, GError **error)
{
    return gs_search_new(input, progress);
}

static void adopt_index(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    GsSearchPanel *self = owner;
    self->index = result;
    on_text_changed(self);
}

static void on_changed(GsSearchPanel *self, GsChanges changes)
{
    static const GsJobKind kind = {NULL,
                                   make_index,
                                   adopt_index,
                                   NULL,
                                   (GDestroyNotify)gs_graph_unref,
                                   (GDestroyNotify)gs_search_unref};
    if (!(changes & GS_CHANGED_DOCUMENT))
        return;
    gs_job_cancel(&self->index_job);
    gs_job_cancel(&self->query_job);
    gs_discard(g_steal_pointer(&self->index), (GDestroyNotify)gs_search_unref);
    gs_search_panel_end(self);
    if (self->session->document)
        gs_job_start_chore(&self->index_job, &kind, self,
                           gs_graph_ref(self->session->document->graph));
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
    GS_CHILD(GsSearchPanel, entry);
    GS_CHILD(GsSearchPanel, results);
    GS_CHILD(GsSearchPanel, summary);
    GS_CHILD(GsSearchPanel, list);
    GS_CALLBACK(on_text_changed);
    GS_CALLBACK(on_enter);
    GS_CALLBACK(on_stop);
    GS_CALLBACK(on_key);
    GS_CALLBACK(on_chosen);
}

static void gs_search_panel_init(GsSearchPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
