#include "compare/drawings.h"

#include "base/counted.h"

GsDrawings *gs_drawings_new(GsComparison *comparison, GsMembers shown, GsFilter *filter,
                            GsSpan nodes)
{
    GsDrawings *self = g_atomic_rc_box_new0(GsDrawings);
    self->comparison = gs_comparison_ref(comparison);
    self->shown = shown;
    self->together = gs_drawing_new(comparison->graph, filter, nodes);
    for (GsMembers rest = shown; rest; rest &= rest - 1) {
        guint m = gs_members_first(rest);
        g_autoptr(GArray) own = gs_indices_new();
        for (guint32 i = 0; i < nodes.n; i++)
            if (gs_members_have(comparison->node_members[nodes.at[i]], m))
                gs_indices_add(own, gs_comparison_node_in(comparison, m, nodes.at[i]));
        gs_indices_normalize(own);
        self->graphs[m] =
            gs_drawing_new_member(comparison->members[m].graph, filter,
                                  comparison->members[m].union_edge, gs_indices_span(own));
    }
    return self;
}

static void clear(GsDrawings *self)
{
    for (guint m = 0; m < GS_MEMBERS_MAX; m++)
        g_clear_pointer(&self->graphs[m], gs_drawing_unref);
    gs_drawing_unref(self->together);
    gs_comparison_unref(self->comparison);
}

GS_DEFINE_COUNTED(GsDrawings, gs_drawings, clear)

guint32 gs_drawings_find(const GsDrawings *self, guint member, guint32 node)
{
    return gs_drawing_find(self->graphs[member],
                           gs_comparison_node_in(self->comparison, member, node));
}

GsBox gs_drawings_bounds(const GsDrawings *self)
{
    GsBox box = gs_drawing_bounds(self->together);
    for (GsMembers rest = self->shown; rest; rest &= rest - 1)
        box = gs_box_union(box, gs_drawing_bounds(self->graphs[gs_members_first(rest)]));
    return box;
}
