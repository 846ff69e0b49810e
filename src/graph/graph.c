#include "graph/graph.h"

#include "base/counted.h"
#include "base/error.h"

GsGraph *gs_graph_new(void)
{
    GsGraph *self = g_atomic_rc_box_new0(GsGraph);
    self->node_columns = g_ptr_array_new_with_free_func((GDestroyNotify)gs_column_unref);
    self->edge_columns = g_ptr_array_new_with_free_func((GDestroyNotify)gs_column_unref);
    return self;
}

static void clear(GsGraph *self)
{
    gs_strings_clear(&self->ids);
    g_free(self->source);
    g_free(self->target);
    g_free(self->arrow);
    g_ptr_array_unref(self->node_columns);
    g_ptr_array_unref(self->edge_columns);
    gs_lists_clear(&self->links);
    gs_lists_clear(&self->ranked);
    gs_lists_clear(&self->incident);
    g_free(self->by_importance);
}

GS_DEFINE_COUNTED(GsGraph, gs_graph, clear)

guint32 gs_graph_node(const GsGraph *self, const char *id, GError **error)
{
    guint32 node = gs_graph_find(self, id);
    if (node == GS_NONE)
        g_set_error(error, GS_ERROR, GS_ERROR_NOT_FOUND, _("There is no node with the id “%s”"),
                    id);
    return node;
}

const char *gs_graph_label(const GsGraph *self, guint32 node)
{
    const GsColumn *labels = self->labels;
    if (labels && labels->present[node] && *gs_strings_get(&labels->texts, labels->codes[node]))
        return gs_strings_get(&labels->texts, labels->codes[node]);
    return gs_graph_id(self, node);
}

/* The first of the edges of `node` whose other end is `other` or a later node. */
static guint32 first_edge_to(const GsGraph *self, GsSpan edges, guint32 node, guint32 other)
{
    guint32 low = 0, high = edges.n;
    while (low < high) {
        guint32 middle = low + (high - low) / 2;
        if (gs_graph_other_end(self, edges.at[middle], node) < other)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

GsSpan gs_graph_edges_between(const GsGraph *self, guint32 a, guint32 b)
{
    if (gs_lists_get(&self->incident, b).n < gs_lists_get(&self->incident, a).n)
        return gs_graph_edges_between(self, b, a);
    GsSpan edges = gs_lists_get(&self->incident, a);
    guint32 first = first_edge_to(self, edges, a, b);
    return (GsSpan){edges.at + first, first_edge_to(self, edges, a, b + 1) - first};
}

gboolean gs_graph_edge_leads(const GsGraph *self, guint32 edge, guint32 node, GsDirection direction)
{
    if (direction == GS_DIRECTION_ANY || !self->arrow[edge])
        return TRUE;
    return (direction == GS_DIRECTION_OUT ? self->source : self->target)[edge] == node;
}
