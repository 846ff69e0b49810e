/* The part of groups.h that moves nodes. */
#include "base/heap.h"
#include "base/sets.h"
#include "layout/constrained/groups.h"
#include "layout/pack.h"
#include "layout/repel.h"
#include "layout/separate.h"

/* Each node has a square of this side: more in a small drawing, where labels can all be shown. */
#define LEAST_SPACING 50.0
#define MOST_SPACING 76.0
#define SPREAD_ROUNDS 60
/* Half the gap between two groups. */
#define CLEARANCE 12.0
/* More discs than this are packed, but not then shaken together, which takes their square. */
#define SHAKE_LIMIT 300
#define SHAKE_ROUNDS 150

typedef struct {
    GsPoint *at;
    double *radius;
    guint32 n;
} Discs;

typedef struct {
    GsDrawing *drawing;
    GsPoint *start;
    double spacing;
    gboolean in_place;
    GsProgress *progress;
} Gatherer;

/* Spreads points evenly over a disc round the origin, at one to a unit of area. Each keeps its
 * bearing and its rank in distance. */
static void fill_disc(GsPoint *at, guint32 n)
{
    GsPoint centre = gs_centroid(at, n);
    g_autofree GsKeyed *order = g_new0(GsKeyed, n);
    for (guint32 i = 0; i < n; i++) {
        at[i] = gs_along(gs_sub(at[i], centre), gs_spiral(i + 1), 1e-3);
        order[i] = (GsKeyed){gs_length(at[i]), i};
    }
    gs_sort_keyed(order, n);
    for (guint32 k = 0; k < n; k++)
        at[order[k].index] = gs_scale(gs_unit(at[order[k].index]), sqrt((k + 0.5) / G_PI));
}

/* A push of 1/d between all points and a pull of πr to the middle balance in an evenly filled disc,
 * so the links decide only who lies next to whom. */
static void spread(const Gatherer *self, GsSpan members)
{
    guint32 n = members.n;
    g_auto(GsLists) links = gs_links_induce(&self->drawing->links, members);
    g_autofree GsPoint *at = gs_gather(self->start, members);
    g_autofree GsPoint *force = g_new0(GsPoint, n);
    fill_disc(at, n);
    for (int round = 0; n > 1 && round < SPREAD_ROUNDS && !gs_progress_cancelled(self->progress);
         round++) {
        double left = 1 - (double)round / SPREAD_ROUNDS;
        for (guint32 i = 0; i < n; i++) {
            GsSpan around = gs_lists_get(&links, i);
            force[i] = gs_scale(at[i], -G_PI);
            for (guint32 k = 0; k < around.n; k++) {
                double degrees = around.n + gs_lists_get(&links, around.at[k]).n;
                force[i] = gs_along(force[i], gs_sub(at[around.at[k]], at[i]),
                                    (0.3 + 5 * left * left) / degrees);
            }
        }
        gs_repel(at, n, force);
        for (guint32 i = 0; i < n; i++)
            at[i] = gs_along(at[i], gs_unit(force[i]), MIN(0.15 * gs_length(force[i]), left));
    }
    gs_scale_about(at, n, (GsPoint){0, 0}, self->spacing);
    gs_separate(at, n, MAX(0.66 * self->spacing, GS_NODE_GAP + 0.02), NULL, self->progress);
    gs_scatter(self->drawing->at, members, at);
}

static void push_discs(Discs discs)
{
    for (guint32 i = 0; i < discs.n; i++) {
        for (guint32 j = 0; j < i; j++) {
            GsPoint apart = gs_sub(discs.at[i], discs.at[j]);
            double a = discs.radius[i], b = discs.radius[j], overlap = a + b - gs_length(apart);
            if (overlap <= 0)
                continue;
            /* The smaller gives way more. */
            double share = b * b / (a * a + b * b);
            discs.at[i] = gs_along(discs.at[i], gs_unit(apart), overlap * share);
            discs.at[j] = gs_along(discs.at[j], gs_unit(apart), overlap * (share - 1));
        }
    }
}

/* Draws each disc towards its goal, less and less, while they push each other out of the way. */
static void shake(Discs discs, const GsPoint *goals)
{
    for (int round = 0; round < SHAKE_ROUNDS; round++) {
        double left = MAX(1 - 1.2 * round / SHAKE_ROUNDS, 0);
        for (guint32 i = 0; i < discs.n; i++)
            discs.at[i] = gs_mix(discs.at[i], goals[i], 0.1 * left * left);
        push_discs(discs);
        push_discs(discs);
    }
    double factor = 1;
    for (guint32 i = 0; i < discs.n; i++)
        for (guint32 j = 0; j < i; j++)
            factor = MAX(factor, (discs.radius[i] + discs.radius[j]) /
                                     MAX(gs_distance(discs.at[i], discs.at[j]), 1));
    gs_scale_about(discs.at, discs.n, gs_centroid(discs.at, discs.n), factor);
}

static void pack_discs(Discs discs, gboolean in_place)
{
    g_autofree GsPoint *goals = g_memdup2(discs.at, discs.n * sizeof(GsPoint));
    g_autofree guint32 *each = gs_sets_new(discs.n);
    g_auto(GsLists) pieces = gs_lists_group(each, discs.n, discs.n);
    if (!in_place || discs.n > SHAKE_LIMIT)
        gs_pack(discs.at, discs.radius, 0, &pieces, GS_PACK_KEEP_BEARINGS);
    if (discs.n > SHAKE_LIMIT)
        return;
    GsPoint centre = gs_centroid(discs.at, discs.n);
    for (guint32 i = 0; !in_place && i < discs.n; i++)
        goals[i] = centre;
    shake(discs, goals);
}

/* Moves the members so that they lie round the origin, and returns how far they reach. */
static double centre_members(GsPoint *at, GsSpan members)
{
    g_autofree GsPoint *own = gs_gather(at, members);
    GsPoint centre = gs_box_centre(gs_bounds(own, members.n));
    double reach = 0;
    for (guint32 k = 0; k < members.n; k++) {
        at[members.at[k]] = gs_sub(own[k], centre);
        reach = MAX(reach, gs_length(at[members.at[k]]));
    }
    return reach;
}

/* Lays out the groups of one depth from `first` on, and returns the group that follows them. */
static guint gather_siblings(const Gatherer *self, guint first, guint32 depth)
{
    GsDrawing *drawing = self->drawing;
    g_autoptr(GArray) siblings = gs_indices_new();
    guint next = first, n_groups = gs_drawing_n_groups(drawing);
    while (next < n_groups && gs_drawing_group(drawing, next)->depth == depth) {
        gs_indices_add(siblings, next++);
        gs_progress_set(self->progress, (double)next / n_groups);
        if (next < n_groups && gs_drawing_group(drawing, next)->depth > depth)
            next = gather_siblings(self, next, depth + 1);
        else
            spread(self, gs_indices_span(gs_drawing_group(drawing, next - 1)->members));
    }
    if (!siblings->len || gs_progress_cancelled(self->progress))
        return next;

    g_autofree GsPoint *at = g_new0(GsPoint, siblings->len);
    g_autofree double *radius = g_new0(double, siblings->len);
    for (guint s = 0; s < siblings->len; s++) {
        const GsGroup *group = gs_drawing_group(drawing, gs_indices_get(siblings, s));
        GsSpan members = gs_indices_span(group->members);
        g_autofree GsPoint *was = gs_gather(self->start, members);
        at[s] = gs_along(gs_centroid(was, members.n), gs_spiral(s), 1e-2);
        radius[s] = centre_members(drawing->at, members) + group->margin + CLEARANCE;
    }
    pack_discs((Discs){at, radius, siblings->len}, self->in_place && !depth);
    for (guint s = 0; s < siblings->len; s++) {
        GsSpan members =
            gs_indices_span(gs_drawing_group(drawing, gs_indices_get(siblings, s))->members);
        for (guint32 k = 0; k < members.n; k++)
            drawing->at[members.at[k]] = gs_add(drawing->at[members.at[k]], at[s]);
    }
    return next;
}

void gs_gather_groups(GsDrawing *drawing, gboolean in_place, GsProgress *progress)
{
    g_autofree GsPoint *start = g_memdup2(drawing->at, drawing->n * sizeof(GsPoint));
    double spacing = LEAST_SPACING + (MOST_SPACING - LEAST_SPACING) * 500 / (500.0 + drawing->n);
    gather_siblings(&(Gatherer){drawing, start, spacing, in_place, progress}, 0, 0);
}
