#include "graph/attributes.h"

#include "base/counted.h"
#include "base/i18n.h"

/* `old` may be NULL. Takes over `column`. */
static GsAttributes *assemble(GsGraph *graph, const GsAttributes *old, gboolean of_edges,
                              GsColumn *column)
{
    GsAttributes *self = g_atomic_rc_box_new0(GsAttributes);
    self->graph = gs_graph_ref(graph);
    for (int side = 0; side < 2; side++) {
        GPtrArray *own = side ? graph->edge_columns : graph->node_columns;
        GPtrArray *computed = g_ptr_array_new_with_free_func((GDestroyNotify)gs_column_unref);
        for (guint c = 0; old && c < old->computed[side]->len; c++) {
            const GsColumn *kept = old->computed[side]->pdata[c];
            if (!side != !of_edges || !g_str_equal(kept->name, column->name))
                g_ptr_array_add(computed, gs_column_ref(kept));
        }
        if (!side == !of_edges)
            g_ptr_array_add(computed, column);

        self->computed[side] = computed;
        g_ptr_array_extend(self->named[side] = g_ptr_array_new(), own, NULL, NULL);
        g_ptr_array_extend(self->listed[side] = g_ptr_array_new(), own, NULL, NULL);
        for (guint c = 0; c < computed->len; c++) {
            GsColumn *added = computed->pdata[c];
            if (gs_columns_find(own, added->name))
                continue;
            g_ptr_array_add(self->named[side], added);
            if (!added->implicit)
                g_ptr_array_add(self->listed[side], added);
        }
    }
    return self;
}

GsAttributes *gs_attributes_new(GsGraph *graph)
{
    GsColumn *degree = gs_column_new(GS_DEGREE, GS_TYPE_INTEGER, graph->n_nodes);
    degree->title = N_("Degree");
    degree->meaning = GS_MEANING_AMOUNTS;
    degree->implicit = TRUE;
    for (guint32 v = 0; v < graph->n_nodes; v++) {
        degree->present[v] = 1;
        degree->integers[v] = gs_graph_degree(graph, v);
    }
    return assemble(graph, NULL, FALSE, degree);
}

GsAttributes *gs_attributes_with(const GsAttributes *self, gboolean of_edges, GsColumn *column)
{
    g_assert(column->n_rows == (of_edges ? self->graph->n_edges : self->graph->n_nodes));
    return assemble(self->graph, self, of_edges, column);
}

static void clear(GsAttributes *self)
{
    for (int side = 0; side < 2; side++) {
        g_ptr_array_unref(self->computed[side]);
        g_ptr_array_unref(self->named[side]);
        g_ptr_array_unref(self->listed[side]);
    }
    gs_graph_unref(self->graph);
}

GS_DEFINE_COUNTED(GsAttributes, gs_attributes, clear)

const GsColumn *gs_attributes_find(const GsAttributes *self, gboolean of_edges, const char *name,
                                   GError **error)
{
    const GsColumn *column = gs_columns_find(self->named[!!of_edges], name);
    return column || !error ? column
                            : gs_columns_require(self->listed[!!of_edges], of_edges, name, error);
}
