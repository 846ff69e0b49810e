#include "arrange/arrangement.h"

#include "base/error.h"

#include <string.h>

const char *const gs_arrange_words[] = {"none", "stress", "force", "layered", "constrained", NULL};
const char *const gs_scope_words[] = {"view", "graph", "patch", NULL};
const char *const gs_anchor_words[] = {"none", "point", "geo", "box", "places", NULL};

void gs_arrangement_set(GsArrangement *self, const GsArrangement *other)
{
    GsArrangement copy = *other;
    if (copy.places)
        gs_places_ref(copy.places);
    gs_arrangement_clear(self);
    *self = copy;
}

void gs_arrangement_clear(GsArrangement *self)
{
    g_clear_pointer(&self->places, gs_places_unref);
    *self = (GsArrangement){0};
}

gboolean gs_arrangement_equal(const GsArrangement *a, const GsArrangement *b)
{
    return a->method == b->method && a->scope == b->scope &&
           (a->scope != GS_SCOPE_PATCH || a->node == b->node) && a->aspect == b->aspect &&
           !a->sideways == !b->sideways &&
           memcmp(a->group_by, b->group_by, sizeof a->group_by) == 0 &&
           a->anchoring == b->anchoring && a->slack == b->slack &&
           memcmp(a->anchor_columns, b->anchor_columns,
                  gs_anchoring_n_columns(a->anchoring) * sizeof(char *)) == 0 &&
           gs_places_equal(a->places, b->places);
}

guint gs_arrangement_n_groupings(const GsArrangement *self)
{
    guint n = 0;
    while (n < GS_MOST_GROUPINGS && self->group_by[n])
        n++;
    return n;
}

guint gs_anchoring_n_columns(GsAnchoring anchoring)
{
    if (anchoring == GS_ANCHOR_BOX)
        return 4;
    return anchoring == GS_ANCHOR_POINT || anchoring == GS_ANCHOR_GEO ? 2 : 0;
}

static gboolean check_anchors(const GsArrangement *self, const GsAttributes *attributes,
                              GError **error)
{
    for (guint k = 0; k < gs_anchoring_n_columns(self->anchoring); k++) {
        if (!self->anchor_columns[k])
            return gs_usage_error(error, _("Choose the attributes that hold the anchors"));
        const GsColumn *column =
            gs_attributes_find(attributes, FALSE, self->anchor_columns[k], error);
        if (!column)
            return FALSE;
        if (!gs_column_is_numeric(column))
            return gs_fail_at(error, column->name, 0, _("This attribute does not hold numbers"));
    }
    if (self->anchoring != GS_ANCHOR_PLACES)
        return TRUE;
    if (!self->places)
        return gs_usage_error(error, _("Choose the graph whose layout gives the anchors"));
    for (guint i = 0; i < self->places->ids->len; i++)
        if (gs_graph_find(attributes->graph, self->places->ids->pdata[i]) != GS_NONE)
            return TRUE;
    return gs_fail_at(error, self->places->name, 0, _("None of its nodes is in this graph"));
}

gboolean gs_arrangement_check(const GsArrangement *self, const GsAttributes *attributes,
                              GError **error)
{
    if (self->method == GS_ARRANGE_NONE)
        return TRUE;
    if (self->scope == GS_SCOPE_PATCH && self->node >= attributes->graph->n_nodes)
        return gs_usage_error(error, _("Choose a node of the patch to arrange"));
    if (self->aspect != 0 && !gs_is_aspect(self->aspect))
        return gs_usage_error(error, _("The shape must be from 1:100 to 100:1"));
    if (!(self->slack >= 0 && self->slack <= GS_MOST_SLACK))
        return gs_usage_error(error, _("The slack must be from 0 to %.0f"), GS_MOST_SLACK);
    if (self->method != GS_ARRANGE_CONSTRAINED)
        return TRUE;
    if (!self->group_by[0] && self->anchoring == GS_ANCHOR_NONE)
        return gs_usage_error(error,
                              _("A constrained layout needs an attribute to group by, or anchors"));
    for (guint k = 0; k < gs_arrangement_n_groupings(self); k++)
        if (!gs_attributes_find(attributes, FALSE, self->group_by[k], error))
            return FALSE;
    return check_anchors(self, attributes, error);
}
