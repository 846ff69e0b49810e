#include "render/morph.h"

/* A group that is leaving and fainter than this is let go when a blend is interrupted. */
#define FAINT 0.02

typedef struct {
    guint32 first, n;  /* in the scene's points; as many as the longer of its two routes has */
    guint32 source[2]; /* its place in the scene at each end, or GS_NONE */
    guint32 counts[2]; /* of its route's own points there */
} Track;

struct GsMorph {
    GsScene *scene;
    Track *tracks;    /* per edge; NULL if none is routed */
    GsPoint *ends[2]; /* per point of the scene */
    GArray *fades;    /* per group: a GsPoint of its first and its last alpha */
};

static void find_sources(GsMorph *self, int end, const GsScene *source)
{
    g_autoptr(GHashTable) places = g_hash_table_new(NULL, NULL);
    for (guint32 k = 0; k < source->n_edges; k++)
        g_hash_table_insert(places, GUINT_TO_POINTER(source->edges[k].edge),
                            GUINT_TO_POINTER(k + 1));
    for (guint32 k = 0; k < self->scene->n_edges; k++) {
        gpointer found = g_hash_table_lookup(places, GUINT_TO_POINTER(self->scene->edges[k].edge));
        guint32 place = self->tracks[k].source[end] = GPOINTER_TO_UINT(found) - 1;
        self->tracks[k].counts[end] = found ? source->edges[place].n_points : 0;
    }
}

static gboolean has_same_group(const GsScene *scene, guint first, const GsSceneGroup *group,
                               GsSpan members, guint *place)
{
    for (*place = first; *place < scene->groups->len; (*place)++) {
        const GsSceneGroup *other = &g_array_index(scene->groups, GsSceneGroup, *place);
        if (other->depth == group->depth && other->colour == group->colour &&
            other->margin == group->margin &&
            gs_span_equal(gs_indices_span(other->members), members))
            return g_str_equal(other->name, group->name);
    }
    return FALSE;
}

/* A group that stays as it is does not fade. Among very many, none is looked for. */
static void add_groups(GsMorph *self, const GsScene *source, gboolean leaving)
{
    GsScene *scene = self->scene;
    for (guint r = 0; r < source->groups->len; r++) {
        const GsSceneGroup *group = &g_array_index(source->groups, GsSceneGroup, r);
        g_autoptr(GArray) members = gs_indices_new();
        for (guint k = 0; k < group->members->len; k++) {
            guint32 place = gs_scene_find(scene, source->ids[gs_indices_get(group->members, k)]);
            if (place != GS_NONE)
                gs_indices_add(members, place);
        }
        guint same = 0;
        if (!members->len || group->alpha < FAINT)
            continue;
        if (leaving && scene->groups->len < 1000 &&
            has_same_group(scene, 0, group, gs_indices_span(members), &same)) {
            g_array_index(self->fades, GsPoint, same).x = group->alpha;
            continue;
        }
        GsSceneGroup *added = gs_scene_add_group(scene, group, gs_indices_span(members));
        GsPoint fade = {leaving ? group->alpha : 0, !leaving};
        added->leaving = leaving;
        g_array_append_val(self->fades, fade);
    }
}

GsMorph *gs_morph_new(GsScene *scene, const GsScene *from, const GsScene *to)
{
    GsMorph *self = g_new0(GsMorph, 1);
    self->scene = scene;
    self->fades = g_array_new(FALSE, FALSE, sizeof(GsPoint));
    add_groups(self, to, FALSE);
    add_groups(self, from, TRUE);
    if (!from->points->len && !to->points->len)
        return self;

    self->tracks = g_new0(Track, (gsize)scene->n_edges + 1);
    find_sources(self, 0, from);
    find_sources(self, 1, to);
    guint32 total = 0;
    for (guint32 k = 0; k < scene->n_edges; k++) {
        Track *track = &self->tracks[k];
        track->first = scene->edges[k].first_point = total;
        track->n = MAX(track->counts[0], track->counts[1]);
        total += track->n;
    }
    g_array_set_size(scene->points, total);
    self->ends[0] = g_new0(GsPoint, (gsize)total + 1);
    self->ends[1] = g_new0(GsPoint, (gsize)total + 1);
    return self;
}

void gs_morph_free(GsMorph *self)
{
    g_free(self->tracks);
    g_free(self->ends[0]);
    g_free(self->ends[1]);
    g_array_unref(self->fades);
    g_free(self);
}

/* Which of a route's `count` points the i-th of `n` stands for. Repeats fall in the middle, so that
 * the ends keep their direction. */
static guint32 point_for(guint32 i, guint32 n, guint32 count)
{
    if (i == 0 || i == n - 1 || count == n)
        return i == n - 1 ? count - 1 : i;
    return count < 3 ? 0 : 1 + (guint32)((guint64)(i - 1) * (count - 2) / (n - 2));
}

void gs_morph_record(GsMorph *self, gboolean at_finish, const GsScene *source, GsPoint shift)
{
    const GsScene *scene = self->scene;
    for (guint32 k = 0; self->tracks && k < scene->n_edges; k++) {
        const Track *track = &self->tracks[k];
        GsPoint *points = self->ends[at_finish] + track->first;
        if (track->counts[at_finish]) {
            GsRoute route = gs_scene_route(source, &source->edges[track->source[at_finish]]);
            for (guint32 i = 0; route.at && i < track->n; i++)
                points[i] = gs_add(route.at[point_for(i, track->n, route.n)], shift);
            continue;
        }
        const GsSceneNode *a = &scene->nodes[scene->edges[k].from];
        const GsSceneNode *b = &scene->nodes[scene->edges[k].to];
        GsPoint way = gs_unit(gs_sub(b->at, a->at));
        GsPoint start = gs_along(a->at, way, gs_node_rim(a, 1, way));
        GsPoint end = gs_along(b->at, way, -gs_node_rim(b, 1, way));
        for (guint32 i = 0; i < track->n; i++)
            points[i] = gs_mix(start, end, i / (track->n - 1.0));
    }
}

void gs_morph_set(GsMorph *self, double t)
{
    GsScene *scene = self->scene;
    for (guint r = 0; r < scene->groups->len; r++) {
        /* Groups are faint while their nodes are still far apart. */
        GsPoint fade = g_array_index(self->fades, GsPoint, r);
        double share = fade.y > fade.x ? t * t * t : 1 - (1 - t) * (1 - t) * (1 - t);
        g_array_index(scene->groups, GsSceneGroup, r).alpha = fade.x * (1 - share) + fade.y * share;
    }
    for (guint32 k = 0; self->tracks && k < scene->n_edges; k++) {
        const Track *track = &self->tracks[k];
        guint32 n = scene->edges[k].n_points = t > 0 && t < 1 ? track->n : track->counts[t >= 1];
        for (guint32 i = 0; n && i < track->n; i++)
            g_array_index(scene->points, GsPoint, track->first + point_for(i, track->n, n)) =
                gs_mix(self->ends[0][track->first + i], self->ends[1][track->first + i], t);
    }
}
