#include "compare/comparison.h"

#include "base/counted.h"

#include <math.h>

static void clear(GsComparison *self)
{
    for (guint m = 0; m < self->n; m++) {
        g_free(self->members[m].name);
        gs_graph_unref(self->members[m].graph);
        g_free(self->members[m].union_node);
        g_free(self->members[m].union_edge);
    }
    g_clear_pointer(&self->graph, gs_graph_unref);
    g_free(self->node_members);
    g_free(self->edge_members);
    gs_lists_clear(&self->node_copies);
    gs_lists_clear(&self->edge_copies);
    g_free(self->presence);
    g_ptr_array_unref(self->notes);
    g_array_unref(self->ambiguous);
}

GS_DEFINE_COUNTED(GsComparison, gs_comparison, clear)

static guint32 copy_in(GsSpan copies, GsMembers set, guint member)
{
    if (!gs_members_have(set, member))
        return GS_NONE;
    return copies.at[gs_members_count(set & (gs_member_bit(member) - 1))];
}

guint32 gs_comparison_node_in(const GsComparison *self, guint member, guint32 node)
{
    return copy_in(gs_lists_get(&self->node_copies, node), self->node_members[node], member);
}

guint32 gs_comparison_edge_in(const GsComparison *self, guint member, guint32 edge)
{
    return copy_in(gs_lists_get(&self->edge_copies, edge), self->edge_members[edge], member);
}

double gs_comparison_weight_in(const GsComparison *self, guint member, guint32 edge)
{
    const GsColumn *weights = self->members[member].graph->weights;
    guint32 own = gs_comparison_edge_in(self, member, edge);
    return weights && own != GS_NONE ? gs_column_number(weights, own) : NAN;
}

guint32 gs_comparison_find(const GsComparison *self, const char *id, GError **error)
{
    for (guint m = 0; m < self->n && gs_graph_find(self->graph, id) == GS_NONE; m++) {
        guint32 node = gs_graph_find(self->members[m].graph, id);
        if (node != GS_NONE)
            return self->members[m].union_node[node];
    }
    return gs_graph_node(self->graph, id, error);
}
