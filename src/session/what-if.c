/* The edits of members.h. Each makes an edited copy of a member, on another thread. */
#include "base/error.h"
#include "base/i18n.h"
#include "graph/edit.h"
#include "session/members.h"
#include "session/private.h"
#include "session/revision.h"

typedef struct {
    GsWhatIf kind;
    GStrv words;
    GArray *nodes, *edges; /* the copy's own, as selected */
} Edit;

static void edit_free(gpointer data)
{
    Edit *edit = data;
    g_strfreev(edit->words);
    g_array_unref(edit->nodes);
    g_array_unref(edit->edges);
    g_free(edit);
}

/* Puts `next` in the place of `graph`, unless it is NULL. */
static gboolean advance(GsGraph **graph, GsGraph *next)
{
    if (next) {
        gs_graph_unref(*graph);
        *graph = next;
    }
    return next != NULL;
}

static gboolean read_weight(const char *text, double *weight, GError **error)
{
    *weight = NAN;
    return !*text || (gs_parse_real(text, weight) && isfinite(*weight)) ||
           gs_usage_error(error, _("The weight “%s” is not a number"), text);
}

/* Whether `text` is other than what the row has. */
static gboolean is_new(const GPtrArray *columns, const char *name, guint32 row, const char *text)
{
    char buffer[GS_NUMBER_SIZE];
    const GsColumn *column = gs_columns_find(columns, name);
    const char *old = column ? gs_column_text(column, row, buffer) : NULL;
    return !g_str_equal(old ? old : "", text);
}

static gboolean add_node(const Edit *edit, GsGraph **graph, GArray *touched, GError **error)
{
    const char *id = edit->words[0], *label = edit->words[1];
    g_autoptr(GsGraph) old = gs_graph_ref(*graph);
    if (!advance(graph, gs_edit_add_node(old, id, *label ? label : NULL, error)))
        return FALSE;
    guint32 node = gs_graph_find(*graph, id);
    for (guint i = 0; i < edit->nodes->len; i++) {
        guint32 from = gs_graph_find(*graph, gs_graph_id(old, gs_indices_get(edit->nodes, i)));
        advance(graph, gs_edit_add_edge(*graph, from, node, NAN));
    }
    gs_indices_add(touched, node);
    return TRUE;
}

static gboolean add_edge(const Edit *edit, GsGraph **graph, GArray *touched, GError **error)
{
    double weight = NAN;
    guint32 from = gs_graph_node(*graph, edit->words[0], error);
    guint32 to = from == GS_NONE ? GS_NONE : gs_graph_node(*graph, edit->words[1], error);
    if (to == GS_NONE || !read_weight(edit->words[2], &weight, error))
        return FALSE;
    gs_indices_add(touched, from);
    gs_indices_add(touched, to);
    return advance(graph, gs_edit_add_edge(*graph, from, to, weight));
}

static gboolean rename_node(const Edit *edit, GsGraph **graph, GArray *touched, GError **error)
{
    const char *id = edit->words[0], *label = edit->words[1];
    if (!advance(graph, gs_edit_rename_node(*graph, gs_indices_get(edit->nodes, 0), id, error)))
        return FALSE;
    guint32 node = gs_graph_find(*graph, id);
    if (is_new((*graph)->node_columns, "label", node, label))
        advance(graph, gs_edit_set_node(*graph, node, "label", label));
    gs_indices_add(touched, node);
    return TRUE;
}

static gboolean rename_edge(const Edit *edit, GsGraph **graph, GError **error)
{
    static const char *const names[] = {"label", "weight"};
    guint32 edge = gs_indices_get(edit->edges, 0);
    double weight = NAN;
    if (!read_weight(edit->words[1], &weight, error))
        return FALSE;
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++)
        if (is_new((*graph)->edge_columns, names[i], edge, edit->words[i]))
            advance(graph, gs_edit_set_edge(*graph, edge, names[i], edit->words[i]));
    return TRUE;
}

static gboolean apply(GsRevision *revision, GsProgress *progress, GError **error)
{
    const Edit *edit = revision->data;
    GsGraph **graph = &gs_roster_get(revision->roster, revision->member)->graph;
    switch (edit->kind) {
    case GS_WHAT_IF_ADD_NODE:
        return add_node(edit, graph, revision->nodes, error);
    case GS_WHAT_IF_ADD_EDGE:
        return add_edge(edit, graph, revision->nodes, error);
    case GS_WHAT_IF_RENAME_NODE:
        return rename_node(edit, graph, revision->nodes, error);
    case GS_WHAT_IF_RENAME_EDGE:
        return rename_edge(edit, graph, error);
    default:
        return advance(graph, gs_edit_remove(*graph, gs_indices_span(edit->nodes),
                                             gs_indices_span(edit->edges)));
    }
}

GArray *gs_session_edited_selection(const GsSession *self, gboolean edges)
{
    const GArray *selected = edges ? self->selected_edges : self->selected_nodes;
    guint32 member = gs_session_edited(self);
    GArray *own = gs_indices_new();
    for (guint i = 0; member != GS_NONE && i < selected->len; i++) {
        guint32 copy = (edges ? gs_comparison_edge_in : gs_comparison_node_in)(
            gs_session_comparison(self), member, gs_indices_get(selected, i));
        if (copy != GS_NONE)
            gs_indices_add(own, copy);
    }
    gs_indices_normalize(own);
    return own;
}

void gs_session_what_if(GsSession *self, GsWhatIf kind, const char *const *words)
{
    Edit *edit = g_new(Edit, 1);
    *edit = (Edit){kind, g_strdupv((char **)words), gs_session_edited_selection(self, FALSE),
                   gs_session_edited_selection(self, TRUE)};
    if (gs_session_edited(self) == GS_NONE ||
        (kind == GS_WHAT_IF_RENAME_NODE && edit->nodes->len != 1) ||
        (kind == GS_WHAT_IF_RENAME_EDGE && edit->edges->len != 1)) {
        edit_free(edit);
        return;
    }
    GsRevision *revision = gs_revision_new(self);
    revision->member = gs_session_edited(self);
    revision->prepare = apply;
    revision->data = edit;
    revision->free_data = edit_free;
    gs_revision_start(revision, self);
}
