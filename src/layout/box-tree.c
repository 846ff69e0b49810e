#include "layout/box-tree.h"

#define LEAF 16
#define MOST_BITS 10

struct GsBoxTree {
    GsLists cells; /* only its items are used: the things in order */
    guint32 n, n_leaves;
    GsBox *bounds; /* the root is 1, and the children of k are 2k and 2k + 1 */
};

static guint32 cell_of(GsPoint point, GsBox all, guint bits)
{
    double last = (1U << bits) - 1, side = MAX(MAX(all.x1 - all.x0, all.y1 - all.y0), 1e-9);
    guint32 x = (guint32)(last * (point.x - all.x0) / side),
            y = (guint32)(last * (point.y - all.y0) / side), cell = 0;
    for (guint bit = 0; bit < bits; bit++)
        cell |= (x >> bit & 1) << 2 * bit | (y >> bit & 1) << (2 * bit + 1);
    return cell;
}

GsBoxTree *gs_box_tree_new(guint32 n, GsBoxOf box_of, gconstpointer data)
{
    GsBox all = GS_BOX_EMPTY;
    for (guint32 i = 0; i < n; i++)
        all = gs_box_union(all, box_of(data, i));
    guint bits = MIN(g_bit_storage(n) / 2, MOST_BITS);
    g_autofree guint32 *cells = g_new0(guint32, (gsize)n + 1);
    for (guint32 i = 0; i < n; i++)
        cells[i] = cell_of(gs_box_centre(box_of(data, i)), all, bits);

    GsBoxTree *self = g_new0(GsBoxTree, 1);
    *self = (GsBoxTree){gs_lists_group(cells, n, 1U << 2 * bits), n, 1U << g_bit_storage(n / LEAF),
                        NULL};
    GsBox *bounds = self->bounds = g_new0(GsBox, 2 * (gsize)self->n_leaves);
    for (guint32 leaf = 0; leaf < self->n_leaves; leaf++) {
        GsBox box = GS_BOX_EMPTY;
        for (gsize k = (gsize)leaf * LEAF; k < MIN((leaf + 1UL) * LEAF, n); k++)
            box = gs_box_union(box, box_of(data, self->cells.items[k]));
        bounds[self->n_leaves + leaf] = box;
    }
    for (guint32 k = self->n_leaves - 1; k > 0; k--)
        bounds[k] = gs_box_union(bounds[2 * k], bounds[2 * k + 1]);
    return self;
}

void gs_box_tree_free(GsBoxTree *self)
{
    gs_lists_clear(&self->cells);
    g_free(self->bounds);
    g_free(self);
}

static void descend(const GsBoxTree *self, guint32 k, GsBox box, GArray *found)
{
    GsBox own = self->bounds[k];
    if (own.x0 > box.x1 || box.x0 > own.x1 || own.y0 > box.y1 || box.y0 > own.y1)
        return;
    if (k < self->n_leaves) {
        descend(self, 2 * k, box, found);
        descend(self, 2 * k + 1, box, found);
        return;
    }
    guint32 first = (k - self->n_leaves) * LEAF;
    gs_indices_add_all(found, (GsSpan){self->cells.items + first, MIN(LEAF, self->n - first)});
}

GArray *gs_box_tree_find(const GsBoxTree *self, GsBox box)
{
    GArray *found = gs_indices_new();
    descend(self, 1, box, found);
    gs_indices_normalize(found);
    return found;
}
