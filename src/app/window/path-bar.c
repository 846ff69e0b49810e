#include "app/panels/panels.h"
#include "session/path.h"

struct _GsPathBar {
    GtkBox parent_instance;
    GtkLabel *text;
    GtkCheckButton *by_weight, *directed;
    GsSession *session; /* borrowed */
};

G_DEFINE_FINAL_TYPE(GsPathBar, gs_path_bar, GTK_TYPE_BOX)

static char *describe(const GsSession *session)
{
    GsPathQuery query = gs_session_path_query(session);
    const GsGraph *graph = gs_session_graph(session);
    const char *from = query.from == GS_NONE ? NULL : gs_graph_label(graph, query.from);
    const char *to = query.to == GS_NONE ? NULL : gs_graph_label(graph, query.to);
    const GsPath *path = gs_session_path(session);
    if (!to)
        return g_strdup_printf(_("Path from “%s”: select the other end, and choose Path To"), from);
    if (!from)
        return g_strdup_printf(_("Path to “%s”: select the other end, and choose Path From"), to);
    if (gs_session_path_error(session))
        return g_strdup(gs_session_path_error(session));
    if (!path)
        return g_strdup_printf(_("Looking for a path from “%s” to “%s”…"), from, to);
    if (!path->nodes->len)
        return g_strdup_printf(gs_session_filter(session)
                                   ? _("No path that the filters admit leads from “%s” to “%s”")
                                   : _("No path leads from “%s” to “%s”"),
                               from, to);
    guint hops = path->edges->len;
    if (query.by_weight)
        return g_strdup_printf(GS_PLURAL("From “%s” to “%s”: %u hop, of weight %.6g",
                                         "From “%s” to “%s”: %u hops, of weight %.6g", hops),
                               from, to, hops, path->length);
    return g_strdup_printf(
        GS_PLURAL("From “%s” to “%s”: %u hop", "From “%s” to “%s”: %u hops", hops), from, to, hops);
}

static void on_toggled(GsPathBar *self, GtkCheckButton *button)
{
    GsPathQuery query = gs_session_path_query(self->session);
    gboolean *option = button == self->by_weight ? &query.by_weight : &query.directed;
    if (*option == gtk_check_button_get_active(button))
        return;
    *option = !*option;
    gs_session_set_path(self->session, query);
}

static void on_changed(GsPathBar *self, GsChanges changes)
{
    const GsSession *session = self->session;
    GsPathQuery query = gs_session_path_query(session);
    gboolean wanted = query.from != GS_NONE || query.to != GS_NONE;
    gtk_widget_set_visible(GTK_WIDGET(self), wanted);
    if (!wanted || !(changes & GS_CHANGED_PATH))
        return;
    g_autofree char *text = describe(session);
    gtk_label_set_text(self->text, text);
    gtk_widget_set_visible(GTK_WIDGET(self->by_weight), gs_session_graph(session)->weights != NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->directed), gs_session_graph(session)->directed);
    gtk_check_button_set_active(self->by_weight, query.by_weight);
    gtk_check_button_set_active(self->directed, query.directed);
}

void gs_path_bar_connect(GsPathBar *self, GsSession *session)
{
    self->session = session;
    gs_on_changed(session, on_changed, self);
}

static void gs_path_bar_class_init(GsPathBarClass *klass)
{
    GS_TEMPLATE("path-bar");
    GS_CHILDREN(GsPathBar, text, by_weight, directed);
    GS_CALLBACKS(on_toggled);
}

static void gs_path_bar_init(GsPathBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
