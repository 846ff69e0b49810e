#include "compare/joint.h"

#include "base/counted.h"
#include "base/i18n.h"
#include "base/sets.h"
#include "compare/forces.h"
#include "compare/relax.h"
#include "layout/fit.h"
#include "layout/pack.h"
#include "layout/separate.h"
#include "layout/stress.h"

/* Many large graphs get fewer pivots each, so that their terms stay within this many. */
#define MOST_TERMS 24000000
#define MOST_PIVOTS 64
#define FEWEST_PIVOTS 16
#define ISLAND_MARGIN 0.5
/* A little more than is promised, for the rounding that follows. */
#define GAP (GS_NODE_GAP + 0.02)

struct GsJoint {
    GsComparison *comparison;
    GsJointLayout layout;
    GsMembers shown;
    GsFilter *filter;
    guint threads;
    gboolean anchored; /* every node is on the main canvas */
    GArray *nodes;     /* of the union; a "place" is one in this */
    GArray *place_of;  /* per copy; they come member after member */
    GArray *member_of;
    GsLists places; /* per island */
    GsLists copies;
    GPtrArray *islands;
};

static void list_nodes(GsJoint *self, const GsSpan *wanted)
{
    const GsComparison *comparison = self->comparison;
    for (guint32 i = 0; i < (wanted ? wanted->n : comparison->graph->n_nodes); i++) {
        guint32 node = wanted ? wanted->at[i] : i;
        if (comparison->node_members[node] & self->shown &&
            gs_filter_admits_node(self->filter, node))
            gs_indices_add(self->nodes, node);
    }
}

/* Lists the copies, and returns the links among them. */
static GsLists list_copies(GsJoint *self)
{
    GsSpan nodes = gs_indices_span(self->nodes);
    g_autoptr(GsDrawings) blank =
        gs_drawings_new(self->comparison, self->shown, self->filter, nodes);
    g_autoptr(GArray) from = gs_indices_new();
    g_autoptr(GArray) to = gs_indices_new();
    for (GsMembers rest = self->shown; rest; rest &= rest - 1) {
        guint m = gs_members_first(rest);
        const GsDrawing *drawing = blank->graphs[m];
        guint32 first = self->place_of->len;
        for (guint32 i = 0; i < drawing->n; i++) {
            guint32 node = self->comparison->members[m].union_node[drawing->nodes[i]];
            gs_indices_add(self->place_of, gs_span_find(nodes, node));
            gs_indices_add(self->member_of, m);
        }
        for (guint32 k = 0; k < drawing->n_edges; k++) {
            gs_indices_add(from, first + drawing->edges[k].from);
            gs_indices_add(to, first + drawing->edges[k].to);
        }
    }
    return gs_links_from_pairs(self->place_of->len, gs_indices_span(from).at,
                               gs_indices_span(to).at, from->len);
}

static void make_islands(GsJoint *self)
{
    g_auto(GsLists) links = list_copies(self);
    GsSpan place_of = gs_indices_span(self->place_of);
    guint32 n = self->nodes->len, n_islands = 0;
    g_autofree guint32 *sets = gs_sets_new(n);
    for (guint32 c = 0; c < links.n; c++)
        for (guint32 k = links.first[c]; k < links.first[c + 1]; k++)
            gs_sets_join(sets, place_of.at[c], place_of.at[links.items[k]]);
    g_autofree guint32 *island_of = gs_nones_new(n);
    g_autofree guint32 *island_of_copy = gs_nones_new(links.n);
    for (guint32 i = 0; i < n; i++)
        island_of[i] = gs_sets_find(sets, i) == i ? n_islands++ : island_of[gs_sets_find(sets, i)];
    for (guint32 c = 0; c < links.n; c++)
        island_of_copy[c] = island_of[place_of.at[c]];
    self->places = gs_lists_group(island_of, n, n_islands);
    self->copies = gs_lists_group(island_of_copy, links.n, n_islands);

    for (guint32 s = 0; s < self->places.n; s++) {
        GsSpan places = gs_lists_get(&self->places, s), copies = gs_lists_get(&self->copies, s);
        guint32 *node_of = gs_nones_new(copies.n);
        g_autofree guint32 *layer_of = gs_nones_new(copies.n);
        for (guint32 k = 0; k < copies.n; k++) {
            node_of[k] = gs_span_find(places, place_of.at[copies.at[k]]);
            layer_of[k] = gs_indices_get(self->member_of, copies.at[k]);
        }
        g_ptr_array_add(self->islands, gs_island_new(places.n, node_of,
                                                     gs_links_induce(&links, copies), layer_of));
    }
}

/* Turns the points so that they are widest across. */
static void level(GsPoint *at, guint32 n)
{
    GsPoint centre = gs_centroid(at, n), doubled = {0, 0};
    for (guint32 i = 0; i < n; i++) {
        GsPoint p = gs_sub(at[i], centre);
        doubled = gs_add(doubled, (GsPoint){p.x * p.x - p.y * p.y, 2 * p.x * p.y});
    }
    GsPoint axis = gs_direction(gs_bearing(doubled) / 2);
    for (guint32 i = 0; i < n; i++) {
        GsPoint p = gs_sub(at[i], centre);
        at[i] = (GsPoint){gs_dot(p, axis), p.y * axis.x - p.x * axis.y};
    }
}

/* Where the canvas lacks some of the island's nodes, it only decides which way the island lies. */
static void choose_start(GsJoint *self, guint32 s, const GsDrawing *canvas, GsProgress *progress)
{
    GsIsland *island = self->islands->pdata[s];
    GsSpan places = gs_lists_get(&self->places, s);
    g_autofree GsMatch *matches = g_new0(GsMatch, island->n);
    guint32 found = 0;
    for (guint32 v = 0; canvas && v < island->n; v++) {
        guint32 place = gs_drawing_find(canvas, gs_indices_get(self->nodes, places.at[v]));
        if (place != GS_NONE) {
            island->start[v] = gs_scale(canvas->at[place], 1 / GS_HOP);
            matches[v] = (GsMatch){.to = island->start[v], .weight = 1};
            found++;
        }
    }
    island->anchored = found == island->n;
    self->anchored &= island->anchored;
    if (island->anchored)
        return;
    gs_layout_stress(&island->links, NULL, island->start, progress);
    level(island->start, island->n);
    for (guint32 v = 0; v < island->n; v++)
        matches[v].from = island->start[v];
    GsPose pose = gs_fit_rigid(matches, island->n);
    for (guint32 v = 0; v < island->n; v++)
        island->start[v] = gs_pose_apply(&pose, island->start[v]);
}

GsJoint *gs_joint_new(GsComparison *comparison, GsJointOptions options, GsProgress *progress)
{
    g_return_val_if_fail(options.shown && options.shown >> 1 >> (comparison->n - 1) == 0, NULL);
    g_autoptr(GsJoint) self = g_atomic_rc_box_new0(GsJoint);
    *self = (GsJoint){
        .comparison = gs_comparison_ref(comparison),
        .layout = options.layout,
        .shown = options.shown,
        .filter = gs_filter_ref(options.filter),
        .threads = options.threads,
        .anchored = TRUE,
        .nodes = gs_indices_new(),
        .place_of = gs_indices_new(),
        .member_of = gs_indices_new(),
        .islands = g_ptr_array_new_with_free_func((GDestroyNotify)gs_island_free),
    };
    gs_progress_stage(progress, _("Laying out the union"));
    list_nodes(self, options.nodes);
    make_islands(self);
    guint32 pivots = CLAMP(MOST_TERMS / (self->place_of->len + 1), FEWEST_PIVOTS, MOST_PIVOTS);
    for (guint32 s = 0; s < self->places.n && !gs_progress_cancelled(progress); s++) {
        choose_start(self, s, options.canvas, progress);
        if (self->layout == GS_JOINT_STRESS || self->layout == GS_JOINT_ITERATIVE)
            gs_island_add_pieces(self->islands->pdata[s], pivots, self->threads, progress);
    }
    return gs_progress_cancelled(progress) ? NULL : g_steal_pointer(&self);
}

static void clear(GsJoint *self)
{
    gs_comparison_unref(self->comparison);
    gs_filter_unref(self->filter);
    g_array_unref(self->nodes);
    g_array_unref(self->place_of);
    g_array_unref(self->member_of);
    gs_lists_clear(&self->places);
    gs_lists_clear(&self->copies);
    g_ptr_array_unref(self->islands);
}

GS_DEFINE_COUNTED(GsJoint, gs_joint, clear)

/* Whether all copies of a node are in one place. */
static gboolean is_tied(const GsJoint *self, double coupling)
{
    return self->layout == GS_JOINT_AGGREGATE ||
           (coupling >= 1 && self->layout != GS_JOINT_ITERATIVE);
}

/* The root of the summed squares of the distances from the centroid. */
static double spread(const GsPoint *at, guint32 n)
{
    GsPoint centre = gs_centroid(at, n);
    double sum = 0;
    for (guint32 i = 0; i < n; i++)
        sum += gs_dot(gs_sub(at[i], centre), gs_sub(at[i], centre));
    return sqrt(sum);
}

static void lay_out_island(const GsJoint *self, const GsIsland *island, double coupling,
                           GsPoint *copies, GsProgress *progress)
{
    gs_island_spread(island, island->start, copies);
    if (island->n == 1)
        return;
    g_autofree GsPoint *model = g_memdup2(copies, island->n_copies * sizeof *copies);
    if (self->layout == GS_JOINT_STRESS) {
        gs_joint_stress_layout(island, coupling, self->threads, copies, progress);
    } else if (self->layout == GS_JOINT_ITERATIVE) {
        gs_iterative_layout(island, self->threads, copies, progress);
    } else if (is_tied(self, coupling)) {
        g_autofree GsPoint *nodes = g_new0(GsPoint, island->n);
        gs_aggregate_layout(island, nodes, progress);
        gs_island_spread(island, nodes, copies);
    } else {
        gs_merged_layout(island, coupling, copies, progress);
    }
    double size = spread(copies, island->n_copies);
    if (island->anchored && size > 0)
        gs_scale_about(copies, island->n_copies, (GsPoint){0, 0},
                       spread(model, island->n_copies) / size);
    gs_align(copies, model, island->n_copies);
}

/* Sets `nodes` to the means of the copies, and makes room between them. If that enlarges the
 * island, all layers grow alike, so that they stay in one coordinate system. */
static void separate_island(const GsIsland *island, gboolean tied, GsPoint *copies, GsPoint *nodes,
                            GsProgress *progress)
{
    gs_island_mean(island, copies, nodes);
    double before = spread(nodes, island->n);
    GsPoint centre = gs_centroid(nodes, island->n);
    gs_separate(nodes, island->n, GAP / GS_HOP, NULL, progress);
    if (tied)
        gs_island_spread(island, nodes, copies);
    else if (before > 0)
        gs_scale_about(copies, island->n_copies, centre, spread(nodes, island->n) / before);
}

static void fill_drawing(GsDrawing *drawing, const GsPoint *at, gboolean separate,
                         GsProgress *progress)
{
    g_autofree guint8 *none_held = g_new0(guint8, (gsize)drawing->n + 1);
    for (guint32 i = 0; i < drawing->n; i++)
        drawing->at[i] = gs_scale(at[i], GS_HOP);
    if (separate)
        gs_separate(drawing->at, drawing->n, GAP, none_held, progress);
    for (guint32 i = 0; i < drawing->n; i++)
        drawing->at[i] = gs_round_position(drawing->at[i]);
}

/* `at` has the places, then the copies. */
static GsDrawings *make_drawings(const GsJoint *self, const GsPoint *at, gboolean tied,
                                 GsProgress *progress)
{
    GsDrawings *drawings =
        gs_drawings_new(self->comparison, self->shown, self->filter, gs_indices_span(self->nodes));
    fill_drawing(drawings->together, at, self->anchored && self->islands->len > 1, progress);
    guint32 copy = 0;
    for (GsMembers rest = self->shown; rest; rest &= rest - 1) {
        GsDrawing *drawing = drawings->graphs[gs_members_first(rest)];
        for (guint32 i = 0; tied && i < drawing->n; i++)
            drawing->at[i] = drawings->together->at[gs_indices_get(self->place_of, copy + i)];
        if (!tied)
            fill_drawing(drawing, at + self->nodes->len + copy, TRUE, progress);
        copy += drawing->n;
    }
    return drawings;
}

GsDrawings *gs_joint_draw(const GsJoint *self, double coupling, GsProgress *progress)
{
    coupling = coupling > 0 ? MIN(coupling, 1) : 0;
    gboolean tied = is_tied(self, coupling);
    guint32 n = self->nodes->len, total = n + self->place_of->len;
    g_autofree GsPoint *at = g_new0(GsPoint, (gsize)total + 1);
    g_autofree guint32 *island_of = gs_nones_new(total);
    gs_progress_stage(progress, _("Laying out the graphs"));
    for (guint32 s = 0; s < self->islands->len; s++) {
        const GsIsland *island = self->islands->pdata[s];
        GsSpan places = gs_lists_get(&self->places, s), own = gs_lists_get(&self->copies, s);
        g_autofree GsPoint *copies = g_new0(GsPoint, island->n_copies);
        g_autofree GsPoint *nodes = g_new0(GsPoint, island->n);
        lay_out_island(self, island, coupling, copies, progress);
        separate_island(island, tied, copies, nodes, progress);
        if (gs_progress_cancelled(progress))
            return NULL;
        gs_scatter(at, places, nodes);
        gs_scatter(at + n, own, copies);
        for (guint32 k = 0; k < places.n + own.n; k++)
            island_of[k < places.n ? places.at[k] : n + own.at[k - places.n]] = s;
    }
    if (!self->anchored) {
        g_auto(GsLists) points = gs_lists_group(island_of, total, self->islands->len);
        gs_pack(at, NULL, ISLAND_MARGIN, &points, GS_PACK_ANYWHERE);
    }
    g_autoptr(GsDrawings) drawings = make_drawings(self, at, tied, progress);
    return gs_progress_cancelled(progress) ? NULL : g_steal_pointer(&drawings);
}
