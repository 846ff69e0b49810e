#include "render/crowd.h"

#include "base/heap.h"
#include "render/annotate.h"

/* In square pixels per node: a scene with less is crowded, and then has one label for each so many.
 */
#define ROOM_FOR_ALL 2200.0
#define ROOM_FOR_ONE 5000.0
#define FRINGE 16.0

typedef struct {
    GsScene *const *scenes;
    GsBox pane;
    guint n;
    GsScene *all;     /* the scenes end to end, only to be annotated: its ids repeat */
    guint32 *first;   /* per scene, and one more */
    guint32 *degrees; /* per node of `all` */
} Labeller;

static void append(Labeller *self, const GsScene *scene)
{
    GsScene *all = self->all;
    for (guint32 e = 0; e < scene->n_edges; e++) {
        GsSceneEdge *edge = &all->edges[all->n_edges++];
        *edge = scene->edges[e];
        self->degrees[edge->from += all->n]++;
        self->degrees[edge->to += all->n]++;
    }
    for (guint32 i = 0; i < scene->n; i++, all->n++) {
        all->ids[all->n] = scene->ids[i];
        all->nodes[all->n] = scene->nodes[i];
    }
}

/* Whether no other copy of this node that is in sight has more neighbours. */
static gboolean is_best_copy(const Labeller *self, guint32 place)
{
    for (guint k = 0; k < self->n; k++) {
        guint32 own = gs_scene_find(self->scenes[k], self->all->ids[place]);
        guint32 other = self->first[k] + own;
        if (own != GS_NONE && gs_box_has(self->pane, self->all->nodes[other].at) &&
            self->degrees[other] + (other < place) > self->degrees[place])
            return FALSE;
    }
    return TRUE;
}

/* Marks the nodes of a scene that get no label as leaving, which the annotator passes over. */
static void choose(Labeller *self, guint k)
{
    const GsScene *scene = self->scenes[k];
    GsSceneNode *nodes = self->all->nodes;
    g_autofree GsKeyed *in_sight = g_new0(GsKeyed, (gsize)scene->n + 1);
    guint32 count = 0;
    GsBox used = GS_BOX_EMPTY;
    for (guint32 i = self->first[k]; i < self->first[k + 1]; i++) {
        if (nodes[i].leaving || !gs_box_has(self->pane, nodes[i].at))
            continue;
        in_sight[count++] = (GsKeyed){-(double)self->degrees[i] - nodes[i].lit * 0x1p32, i};
        used = gs_box_union(used, gs_box_around(nodes[i].at, FRINGE, FRINGE));
        if (i - self->first[k] == scene->hovered && is_best_copy(self, i))
            self->all->hovered = i;
    }
    double area = (used.x1 - used.x0) * (used.y1 - used.y0), room = area / ROOM_FOR_ONE;
    if (count * ROOM_FOR_ALL < area)
        return;
    gs_sort_keyed(in_sight, count);
    for (guint32 rank = 0; rank < count; rank++) {
        guint32 i = in_sight[rank].index;
        gboolean singled = nodes[i].selected || i == self->all->hovered;
        nodes[i].leaving = !(singled || room > -1) || !is_best_copy(self, i);
        room -= !nodes[i].leaving;
    }
}

void gs_annotate_crowd(GsScene *const *scenes, guint n, GsBox pane, const GArray *reserved,
                       GsText *text)
{
    g_autofree guint32 *first = g_new0(guint32, n + 1);
    guint32 n_edges = 0;
    for (guint k = 0; k < n; k++) {
        first[k + 1] = first[k] + scenes[k]->n;
        n_edges += scenes[k]->n_edges;
    }
    g_autoptr(GsScene) all = gs_scene_new_empty(scenes[0]->look, first[n], n_edges);
    g_autofree guint32 *degrees = g_new0(guint32, (gsize)first[n] + 1);
    Labeller self = {scenes, pane, n, all, first, degrees};
    for (guint k = 0; k < n; k++)
        append(&self, scenes[k]);
    for (guint k = 0; k < n; k++)
        choose(&self, k);

    GsViewport viewport = gs_pixel_viewport(pane);
    gs_annotate(all, &viewport, text, reserved);
    for (guint i = 0, k = 0; i < all->labelled->len; i++) {
        guint32 place = gs_indices_get(all->labelled, i);
        while (place >= first[k + 1])
            k++;
        /* The hovered node's label is bold, and was measured so in one scene only. */
        if (place - first[k] == scenes[k]->hovered && place != all->hovered)
            continue;
        scenes[k]->nodes[place - first[k]].label = all->nodes[place].label;
        gs_indices_add(scenes[k]->labelled, place - first[k]);
    }
}
