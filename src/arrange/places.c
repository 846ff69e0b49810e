#include "arrange/places.h"

#include "base/counted.h"
#include "layout/whole.h"

GsPlaces *gs_places_new(const char *name)
{
    GsPlaces *self = g_atomic_rc_box_new0(GsPlaces);
    self->name = g_utf8_make_valid(name, -1);
    self->ids = g_ptr_array_new_with_free_func(g_free);
    self->at = g_array_new(FALSE, FALSE, sizeof(GsPoint));
    return self;
}

void gs_places_add(GsPlaces *self, const char *id, GsPoint at)
{
    g_ptr_array_add(self->ids, g_strdup(id));
    g_array_append_val(self->at, at);
}

GsPlaces *gs_places_of_graph(GsGraph *graph, const char *name, GsProgress *progress)
{
    g_autoptr(GsPlaces) self = gs_places_new(name);
    const GsColumn *x = gs_columns_find(graph->node_columns, "x"),
                   *y = gs_columns_find(graph->node_columns, "y");
    for (guint32 v = 0; x && y && v < graph->n_nodes; v++) {
        GsPoint at = {gs_column_number(x, v), gs_column_number(y, v)};
        if (fabs(at.x) <= GS_FARTHEST_ANCHOR && fabs(at.y) <= GS_FARTHEST_ANCHOR)
            gs_places_add(self, gs_graph_id(graph, v), at);
    }
    if (self->ids->len)
        return g_steal_pointer(&self);

    g_autofree GsPoint *at = g_new0(GsPoint, (gsize)graph->n_nodes + 1);
    gs_layout_whole(&graph->links, GS_WHOLE_STRESS, at, progress);
    for (guint32 v = 0; v < graph->n_nodes; v++)
        gs_places_add(self, gs_graph_id(graph, v), gs_round_position(at[v]));
    return gs_progress_cancelled(progress) ? NULL : g_steal_pointer(&self);
}

static void clear(GsPlaces *self)
{
    g_free(self->name);
    g_ptr_array_unref(self->ids);
    g_array_unref(self->at);
}

GS_DEFINE_COUNTED(GsPlaces, gs_places, clear)

gboolean gs_places_equal(const GsPlaces *a, const GsPlaces *b)
{
    if (a == b || !a || !b || a->ids->len != b->ids->len)
        return a == b;
    for (guint i = 0; i < a->ids->len; i++) {
        GsPoint p = g_array_index(a->at, GsPoint, i), q = g_array_index(b->at, GsPoint, i);
        if (p.x != q.x || p.y != q.y || !g_str_equal(a->ids->pdata[i], b->ids->pdata[i]))
            return FALSE;
    }
    return TRUE;
}
