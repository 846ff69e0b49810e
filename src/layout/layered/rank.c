/* The part of dag.h that ranks the nodes. */
#include "base/heap.h"
#include "layout/layered/dag.h"

/* Nodes and arcs visited, over all exchanges. */
#define WORK 4e7

typedef struct {
    gint64 rank;
    guint32 up;    /* the tree's arc towards the root; GS_NONE for the root */
    gint64 supply; /* arcs that leave its subtree, less those that enter */
    gboolean marked;
} Node;

typedef struct {
    const GsDag *dag;
    Node *nodes;
    guint32 *order;    /* parents before children */
    guint32 *children; /* scratch */
} Tree;

static gint64 slack_of(const Tree *self, guint32 arc)
{
    return self->nodes[self->dag->head[arc]].rank - self->nodes[self->dag->tail[arc]].rank - 1;
}

static guint32 parent_of(const Tree *self, guint32 v)
{
    guint32 arc = self->nodes[v].up;
    return self->dag->tail[arc] == v ? self->dag->head[arc] : self->dag->tail[arc];
}

/* Drops the arcs whose far end has joined the tree, and returns the least key that is left. */
static double least_open(const Tree *self, GsHeap *heap, const guint32 *far)
{
    GsKeyed spent;
    while (heap->n && self->nodes[far[heap->items[0].index]].marked)
        gs_heap_pop(heap, &spent);
    return heap->n ? heap->items[0].key : INFINITY;
}

/* Grows a spanning tree of arcs without slack, moving it as a whole towards the nearest node. The
 * ranks of its nodes are kept relative to that movement. */
static void grow(Tree *self)
{
    const GsDag *dag = self->dag;
    g_auto(GsHeap) out = {0};
    g_auto(GsHeap) in = {0};
    double moved = 0;
    for (guint32 v = 0, arc = GS_NONE, count = 1;; count++) {
        self->nodes[v] = (Node){self->nodes[v].rank - (gint64)moved, arc, 0, TRUE};
        if (count == dag->n)
            return;
        for (guint32 k = dag->out.first[v]; k < dag->out.first[v + 1]; k++)
            gs_heap_push(&out, (double)slack_of(self, dag->out.items[k]), dag->out.items[k]);
        for (guint32 k = dag->in.first[v]; k < dag->in.first[v + 1]; k++)
            gs_heap_push(&in, (double)slack_of(self, dag->in.items[k]), dag->in.items[k]);
        double down = least_open(self, &out, dag->head) - moved;
        double up = least_open(self, &in, dag->tail) + moved;
        GsKeyed next = {0};
        gs_heap_pop(down <= up ? &out : &in, &next);
        arc = next.index;
        v = down <= up ? dag->head[arc] : dag->tail[arc];
        moved += down <= up ? down : -up;
    }
}

/* Sums the subtrees, and returns the node whose arc to its parent gains most by growing longer, or
 * GS_NONE if none gains. */
static guint32 find_leaving(Tree *self)
{
    const GsDag *dag = self->dag;
    for (guint32 v = 0; v < dag->n; v++) {
        self->nodes[v].supply = (gint64)gs_lists_get(&dag->out, v).n - gs_lists_get(&dag->in, v).n;
        if (v)
            self->children[parent_of(self, v)]++;
    }
    guint32 left = dag->n, best = GS_NONE;
    gint64 least = 0;
    for (guint32 start = 1; start < dag->n; start++) {
        for (guint32 v = start; v && v <= start && !self->children[v];) {
            const Node *node = &self->nodes[v];
            gint64 cut = dag->tail[node->up] == v ? node->supply : -node->supply;
            if (cut < least) {
                least = cut;
                best = v;
            }
            self->order[--left] = v;
            v = parent_of(self, v);
            self->nodes[v].supply += node->supply;
            self->children[v]--;
        }
    }
    return best;
}

/* Moves the subtree of `top` until another arc has no slack, and hangs it from that. */
static void exchange(Tree *self, guint32 top, guint32 turn)
{
    const GsDag *dag = self->dag;
    Node *nodes = self->nodes;
    nodes[0].marked = FALSE;
    for (guint32 k = 1; k < dag->n; k++) {
        guint32 v = self->order[k];
        nodes[v].marked = v == top || nodes[parent_of(self, v)].marked;
    }
    gboolean rises = dag->tail[nodes[top].up] == top;
    const guint32 *inner = rises ? dag->head : dag->tail, *outer = rises ? dag->tail : dag->head;
    guint32 entering = 0;
    gint64 least = G_MAXINT64;
    /* Starting somewhere else each time keeps ties from leading round in a circle. */
    for (guint32 k = 0, a = turn * 7919 % dag->n_arcs; k < dag->n_arcs && least; k++) {
        if (nodes[inner[a]].marked && !nodes[outer[a]].marked && slack_of(self, a) < least) {
            least = slack_of(self, a);
            entering = a;
        }
        a = a + 1 < dag->n_arcs ? a + 1 : 0;
    }
    for (guint32 v = 0; least && v < dag->n; v++)
        if (nodes[v].marked)
            nodes[v].rank += rises ? -least : least;
    for (guint32 v = inner[entering], arc = entering;;) {
        guint32 parent = parent_of(self, v), old = nodes[v].up;
        nodes[v].up = arc;
        if (v == top)
            return;
        arc = old;
        v = parent;
    }
}

void gs_rank(GsDag *dag, GsProgress *progress)
{
    g_autofree Node *nodes = g_new0(Node, dag->n);
    g_autofree guint32 *order = g_new0(guint32, dag->n);
    g_autofree guint32 *children = g_new0(guint32, dag->n);
    for (guint32 i = 0; i < dag->n; i++) {
        guint32 v = dag->sequence[i];
        for (guint32 k = dag->in.first[v]; k < dag->in.first[v + 1]; k++)
            nodes[v].rank = MAX(nodes[v].rank, nodes[dag->tail[dag->in.items[k]]].rank + 1);
    }
    Tree tree = {dag, nodes, order, children};
    grow(&tree);
    guint32 turns = (guint32)MIN(WORK / (dag->n + dag->n_arcs), 8.0 * dag->n_arcs);
    for (guint32 turn = 0; turn < turns && !gs_progress_cancelled(progress); turn++) {
        guint32 top = find_leaving(&tree);
        if (top == GS_NONE)
            break;
        exchange(&tree, top, turn);
    }
    gint64 least = G_MAXINT64;
    for (guint32 v = 0; v < dag->n; v++)
        least = MIN(least, nodes[v].rank);
    for (guint32 v = 0; v < dag->n; v++)
        dag->rank[v] = (guint32)(nodes[v].rank - least);
}
