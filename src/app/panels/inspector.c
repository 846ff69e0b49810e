#include "app/panels/node-list.h"
#include "app/panels/panels.h"
#include "base/bidi.h"
#include "graph/order.h"
#include "session/moves.h"

/* Longer values are cut here, and are whole in exports. */
#define LONGEST_VALUE 600
#define MOST_ATTRIBUTES 200

struct _GsInspector {
    GtkBox parent_instance;
    GtkLabel *title, *subtitle, *list_title;
    GtkWidget *buttons, *path_ends, *path_between, *attribute_area;
    GtkGrid *attributes;
    GtkDropDown *order;
    GsNodeList *list;

    GsSession *session; /* borrowed */
    guint32 centre;     /* whose neighbours are listed, or GS_NONE */
    GsFilter *filter;   /* that they were listed under; NULL once the document has closed */
    GsJob job;
};

G_DEFINE_FINAL_TYPE(GsInspector, gs_inspector, GTK_TYPE_BOX)

typedef struct {
    GsGraph *graph;
    GsFilter *filter;
    GArray *nodes;
    GsOrder order;
    guint32 centre;
} Listing;

static void listing_free(gpointer data)
{
    Listing *listing = data;
    gs_graph_unref(listing->graph);
    gs_filter_unref(listing->filter);
    g_array_unref(listing->nodes);
    g_free(listing);
}

static gpointer sort(gpointer input, GsProgress *progress, GError **error)
{
    const Listing *listing = input;
    return gs_order_nodes(listing->graph, listing->filter, gs_indices_span(listing->nodes),
                          listing->order, listing->centre);
}

static void show_listing(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    GsInspector *self = owner;
    g_autoptr(GArray) nodes = result;
    const Listing *listing = input;
    self->centre = listing->centre;
    if (nodes->len < listing->nodes->len) {
        g_autofree char *title = g_strdup_printf(
            /* Translators: how many of them the filters admit, and how many there are. */
            GS_PLURAL("%'u of %'u Neighbour", "%'u of %'u Neighbours", listing->nodes->len),
            nodes->len, listing->nodes->len);
        gtk_label_set_text(self->list_title, title);
    }
    gs_node_list_set(self->list, gs_indices_span(nodes));
}

static void list(GsInspector *self, const char *title, GsSpan nodes, guint32 centre)
{
    static const GsJobKind kind = {NULL, sort,         show_listing,
                                   NULL, listing_free, (GDestroyNotify)g_array_unref};
    Listing listing = {gs_graph_ref(gs_session_graph(self->session)),
                       gs_filter_ref(gs_session_filter(self->session)), gs_indices_copy(nodes),
                       gtk_drop_down_get_selected(self->order), centre};
    gtk_label_set_text(self->list_title, title);
    gs_job_start(&self->job, &kind, self, g_memdup2(&listing, sizeof listing));
}

static char *remark_on(gpointer owner, guint32 node)
{
    GsInspector *self = owner;
    const GsGraph *graph = gs_session_graph(self->session);
    GsTie tie = self->centre == GS_NONE
                    ? (GsTie){.weight = NAN}
                    : gs_tie_between(graph, gs_session_filter(self->session), self->centre, node);
    const char *arrow = tie.out && tie.in ? "  ↔" : tie.out ? "  →" : tie.in ? "  ←" : "";
    guint32 degree = gs_graph_degree(graph, node);
    g_autofree char *amount =
        gtk_drop_down_get_selected(self->order) == GS_ORDER_WEIGHT && !isnan(tie.weight)
            ? g_strdup_printf(_("weight %.4g"), tie.weight)
            : g_strdup_printf(GS_PLURAL("%'u link", "%'u links", degree), degree);
    return g_strconcat(amount, arrow, NULL);
}

static void add_attribute(GsInspector *self, int row, const char *name, const char *value)
{
    g_autofree char *start = gs_text_start(value, LONGEST_VALUE);
    g_autofree char *text = g_strconcat(start, g_str_equal(start, value) ? "" : "…", NULL);
    GtkWidget *key = gs_label_new(name, "dim-label");
    g_object_set(key, "valign", GTK_ALIGN_START, "max-width-chars", 14, "width-chars",
                 (int)MIN(g_utf8_strlen(name, -1), 10), "tooltip-text", name, NULL);
    gtk_grid_attach(self->attributes, key, 0, row, 1, 1);
    gtk_grid_attach(self->attributes,
                    g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "hexpand", TRUE,
                                 "width-chars", 14, "selectable", TRUE, "wrap", TRUE, "wrap-mode",
                                 PANGO_WRAP_WORD_CHAR, NULL),
                    1, row, 1, 1);
    gtk_widget_show(self->attribute_area);
}

static void add_attributes(GsInspector *self, gboolean of_edge, guint32 item)
{
    const GPtrArray *columns = gs_session_document(self->session)->attributes->listed[of_edge];
    for (guint c = 0, row = 1; c < columns->len; c++) {
        const GsColumn *column = columns->pdata[c];
        char buffer[GS_NUMBER_SIZE];
        if (!column->present[item] || column == gs_session_graph(self->session)->labels)
            continue;
        if (row > MOST_ATTRIBUTES) {
            add_attribute(self, (int)row, "…",
                          _("There are more; export the view to see them all"));
            return;
        }
        add_attribute(self, (int)row++, gs_column_title(column),
                      gs_column_text(column, item, buffer));
    }
}

/* Takes over both. */
static void set_heading(GsInspector *self, char *title, char *subtitle)
{
    gtk_label_set_text(self->title, title);
    gtk_label_set_text(self->subtitle, subtitle ? subtitle : "");
    gtk_widget_set_visible(GTK_WIDGET(self->subtitle), subtitle != NULL);
    g_free(title);
    g_free(subtitle);
}

static void describe_node(GsInspector *self, guint32 node)
{
    const GsGraph *graph = gs_session_graph(self->session);
    guint32 degree = gs_graph_degree(graph, node);
    set_heading(self, g_strdup(gs_graph_label(graph, node)), NULL);
    if (!g_str_equal(gs_graph_id(graph, node), gs_graph_label(graph, node)))
        add_attribute(self, 0, _("id"), gs_graph_id(graph, node));
    add_attributes(self, FALSE, node);
    g_autofree char *title =
        g_strdup_printf(GS_PLURAL("%'u Neighbour", "%'u Neighbours", degree), degree);
    list(self, title, gs_lists_get(&graph->links, node), node);
}

static void describe_edge(GsInspector *self, guint32 edge)
{
    const GsGraph *graph = gs_session_graph(self->session);
    guint32 ends[] = {graph->source[edge], graph->target[edge]};
    set_heading(self,
                gs_join_left_to_right(gs_graph_label(graph, ends[0]),
                                      graph->arrow[edge] ? " → " : " — ",
                                      gs_graph_label(graph, ends[1])),
                g_strdup(graph->arrow[edge] ? _("Directed edge") : _("Edge")));
    add_attributes(self, TRUE, edge);
    list(self, _("Ends"), (GsSpan){ends, ends[0] == ends[1] ? 1 : 2}, GS_NONE);
}

static void describe_several(GsInspector *self, GsSpan nodes, GsSpan edges)
{
    const GsGraph *graph = gs_session_graph(self->session);
    g_autoptr(GArray) listed = gs_indices_copy(nodes);
    for (guint32 k = 0; k < edges.n; k++) {
        gs_indices_add(listed, graph->source[edges.at[k]]);
        gs_indices_add(listed, graph->target[edges.at[k]]);
    }
    gs_indices_normalize(listed);
    char *of_edges =
        edges.n ? g_strdup_printf(GS_PLURAL("%'u edge selected", "%'u edges selected", edges.n),
                                  edges.n)
                : NULL;
    if (nodes.n)
        set_heading(
            self,
            g_strdup_printf(GS_PLURAL("%'u node selected", "%'u nodes selected", nodes.n), nodes.n),
            of_edges);
    else
        set_heading(self, of_edges, NULL);
    list(self, _("Nodes"), gs_indices_span(listed), GS_NONE);
}

static void refresh(GsInspector *self)
{
    const GsSession *session = self->session;
    if (!gs_session_document(session) || !gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    GsSpan nodes = gs_session_selected_nodes(session), edges = gs_session_selected_edges(session);
    gs_remove_children(self->attributes);
    gtk_widget_hide(self->attribute_area);
    gtk_widget_set_visible(self->buttons, nodes.n > 0);
    gtk_widget_set_visible(self->path_ends, nodes.n == 1);
    gtk_widget_set_visible(self->path_between, nodes.n == 2);
    if (nodes.n + edges.n > 1) {
        describe_several(self, nodes, edges);
    } else if (nodes.n) {
        describe_node(self, nodes.at[0]);
    } else if (edges.n) {
        describe_edge(self, edges.at[0]);
    } else {
        set_heading(self, g_strdup(_("Nothing selected")),
                    g_strdup(_("Click a node or an edge. Hold Shift to select several, or to drag "
                               "a box round them.")));
        list(self, _("In View"), gs_session_view(session), GS_NONE);
    }
}

static void on_chosen(GsInspector *self, guint32 node)
{
    gs_session_reveal(self->session, node);
}

static void on_changed(GsInspector *self, GsChanges changes)
{
    const GsSession *session = self->session;
    gboolean lists_view =
        gs_session_selected_nodes(session).n + gs_session_selected_edges(session).n == 0;
    if (changes & GS_CHANGED_DOCUMENT) {
        gs_job_cancel(&self->job);
        self->centre = GS_NONE;
    }
    /* Rebuilding the list for every step of a pan would slow it down. */
    gboolean new_view =
        changes & (GS_CHANGED_SCENE | GS_CHANGED_PAN_ENDED) && !gs_session_is_panning(session);
    gboolean new_filter = self->filter != gs_session_filter(session);
    gs_filter_unref(self->filter);
    self->filter = gs_filter_ref(gs_session_filter(session));
    if (changes & (GS_CHANGED_SELECTION | GS_CHANGED_ATTRIBUTES) || new_filter ||
        (lists_view && new_view))
        refresh(self);
}

void gs_inspector_connect(GsInspector *self, GsSession *session)
{
    self->session = session;
    gs_node_list_connect(self->list, session, remark_on, self);
    gs_on_changed(session, on_changed, self);
}

void gs_inspector_focus_list(GsInspector *self)
{
    gs_node_list_focus_first(self->list);
}

static void gs_inspector_class_init(GsInspectorClass *klass)
{
    g_type_ensure(GS_TYPE_NODE_LIST);
    GS_TEMPLATE("inspector");
    GS_CHILDREN(GsInspector, title, subtitle, list_title, buttons, path_ends, path_between);
    GS_CHILDREN(GsInspector, attribute_area, attributes, order, list);
    GS_CALLBACKS(refresh, on_chosen);
}

static void gs_inspector_init(GsInspector *self)
{
    self->centre = GS_NONE;
    gtk_widget_init_template(GTK_WIDGET(self));
}
