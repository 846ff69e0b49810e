#include "render/blend.h"

#include "render/morph.h"

/* What is leaving and fainter than this is let go when a blend is interrupted. */
#define FAINT 0.02

typedef struct {
    GsPoint at;
    double radius, alpha, boxed;
    GsPoint half;
    GsColour colour;
} End;

typedef struct {
    End start, finish;
    bool had, has; /* in `from`, and in `to` */
} Track;

struct GsBlend {
    GsScene *scene;
    Track *tracks;
    GsMorph *morph;
    double *edge_start; /* alphas */
};

static End end_of(const GsSceneNode *node, GsPoint shift)
{
    return (End){gs_add(node->at, shift), node->radius, node->alpha, node->boxed, node->half,
                 node->mark.colour};
}

static void merge_nodes(GsBlend *self, const GsScene *from, GsPoint shift, const GsScene *to)
{
    GsScene *scene = self->scene;
    for (guint32 i = 0, j = 0; i < from->n || j < to->n;) {
        guint32 old = i < from->n ? from->ids[i] : GS_NONE, new = j < to->n ? to->ids[j] : GS_NONE;
        Track track = {.had = old <= new, .has = new <= old};
        GsSceneNode node = track.has ? to->nodes[j] : from->nodes[i];
        track.start = track.had ? end_of(&from->nodes[i++], shift) : end_of(&node, (GsPoint){0, 0});
        track.finish = track.has ? end_of(&to->nodes[j++], (GsPoint){0, 0}) : track.start;
        if (!track.has && node.leaving && node.alpha < FAINT)
            continue;
        track.start.alpha *= track.had;
        track.finish.alpha *= track.has;
        node.leaving = !track.has;
        self->tracks[scene->n] = track;
        scene->ids[scene->n] = MIN(old, new);
        scene->nodes[scene->n++] = node;
    }
}

static void add_edge(GsBlend *self, const GsScene *source, GsSceneEdge edge, double start)
{
    GsScene *scene = self->scene;
    edge.from = gs_scene_find(scene, source->ids[edge.from]);
    edge.to = gs_scene_find(scene, source->ids[edge.to]);
    if (edge.from == GS_NONE || edge.to == GS_NONE)
        return;
    self->edge_start[scene->n_edges] = start;
    scene->edges[scene->n_edges++] = edge;
}

static void merge_edges(GsBlend *self, const GsScene *from, const GsScene *to)
{
    g_autoptr(GHashTable) old = g_hash_table_new(NULL, NULL);
    for (guint32 k = 0; k < from->n_edges; k++)
        g_hash_table_insert(old, GUINT_TO_POINTER(from->edges[k].edge), &from->edges[k]);
    for (guint32 k = 0; k < to->n_edges; k++) {
        gpointer before = NULL;
        g_hash_table_steal_extended(old, GUINT_TO_POINTER(to->edges[k].edge), NULL, &before);
        add_edge(self, to, to->edges[k], before ? ((const GsSceneEdge *)before)->alpha : 0);
    }
    for (guint32 k = 0; k < from->n_edges; k++) {
        GsSceneEdge edge = from->edges[k];
        edge.leaving = true;
        if (edge.alpha >= FAINT && g_hash_table_contains(old, GUINT_TO_POINTER(edge.edge)))
            add_edge(self, from, edge, edge.alpha);
    }
}

/* Per node: the nearest that is in both scenes, `origin` before others; GS_NONE if there is none.
 */
static guint32 *find_carriers(const GsBlend *self, guint32 origin)
{
    const GsScene *scene = self->scene;
    g_autofree guint32 *from = g_new0(guint32, (gsize)scene->n_edges + 1);
    g_autofree guint32 *to = g_new0(guint32, (gsize)scene->n_edges + 1);
    for (guint32 k = 0; k < scene->n_edges; k++) {
        from[k] = scene->edges[k].from;
        to[k] = scene->edges[k].to;
    }
    g_auto(GsLists) links = gs_links_from_pairs(scene->n, from, to, scene->n_edges);

    guint32 *carrier = g_new0(guint32, (gsize)scene->n + 1);
    g_autoptr(GArray) queue = gs_indices_new();
    for (guint32 i = 0; i < scene->n; i++) {
        carrier[i] = self->tracks[i].had && self->tracks[i].has ? i : GS_NONE;
        if (carrier[i] == i)
            g_array_insert_val(queue, scene->ids[i] == origin ? 0 : queue->len, i);
    }
    for (guint32 head = 0; head < queue->len; head++) {
        guint32 i = gs_indices_get(queue, head);
        for (guint32 k = links.first[i]; k < links.first[i + 1]; k++) {
            if (carrier[links.items[k]] == GS_NONE) {
                carrier[links.items[k]] = carrier[i];
                gs_indices_add(queue, links.items[k]);
            }
        }
    }
    return carrier;
}

static void lead_newcomers(GsBlend *self, guint32 origin)
{
    g_autofree guint32 *carrier = find_carriers(self, origin);
    for (guint32 i = 0; i < self->scene->n; i++) {
        Track *track = &self->tracks[i];
        if (carrier[i] == GS_NONE || carrier[i] == i)
            continue;
        const Track *lead = &self->tracks[carrier[i]];
        GsPoint travel = gs_sub(lead->finish.at, lead->start.at);
        if (track->has)
            track->start.at = origin != GS_NONE ? lead->start.at : gs_sub(track->finish.at, travel);
        else
            track->finish.at =
                origin != GS_NONE ? lead->finish.at : gs_add(track->start.at, travel);
    }
}

static void move_nodes(GsBlend *self, double t)
{
    GsScene *scene = self->scene;
    for (guint32 i = 0; i < scene->n; i++) {
        End a = self->tracks[i].start, b = self->tracks[i].finish;
        GsSceneNode *node = &scene->nodes[i];
        node->at = gs_mix(a.at, b.at, t);
        node->radius = a.radius * (1 - t) + b.radius * t;
        node->boxed = a.boxed * (1 - t) + b.boxed * t;
        node->half = a.boxed <= 0 ? b.half : b.boxed <= 0 ? a.half : gs_mix(a.half, b.half, t);
        node->alpha = a.alpha * (1 - t) + b.alpha * t;
        node->mark.colour = gs_colour_mix(a.colour, b.colour, t);
    }
}

GsBlend *gs_blend_new(const GsScene *from, GsPoint shift, const GsScene *to, guint32 origin)
{
    GsBlend *self = g_new0(GsBlend, 1);
    self->scene = gs_scene_new_empty(to->look, from->n + to->n, from->n_edges + to->n_edges);
    self->tracks = g_new0(Track, (gsize)from->n + to->n + 1);
    self->edge_start = g_new0(double, (gsize)from->n_edges + to->n_edges + 1);
    merge_nodes(self, from, shift, to);
    merge_edges(self, from, to);
    lead_newcomers(self, origin);
    self->morph = gs_morph_new(self->scene, from, to);
    move_nodes(self, 1);
    gs_morph_record(self->morph, TRUE, to, (GsPoint){0, 0});
    move_nodes(self, 0);
    gs_morph_record(self->morph, FALSE, from, shift);
    gs_blend_set(self, 0);
    return self;
}

void gs_blend_free(GsBlend *self)
{
    gs_morph_free(self->morph);
    gs_scene_unref(self->scene);
    g_free(self->tracks);
    g_free(self->edge_start);
    g_free(self);
}

GsScene *gs_blend_scene(GsBlend *self)
{
    return self->scene;
}

void gs_blend_set(GsBlend *self, double t)
{
    GsScene *scene = self->scene;
    move_nodes(self, t);
    gs_morph_set(self->morph, t);
    gs_scene_moved(scene);
    for (guint32 k = 0; k < scene->n_edges; k++)
        scene->edges[k].alpha = self->edge_start[k] * (1 - t) + (scene->edges[k].leaving ? 0 : t);
}
