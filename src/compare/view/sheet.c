#include "compare/view/sheet.h"

#include "compare/diff.h"
#include "render/series.h"

/* The most across the edges that join the same nodes. */
#define BUNDLE_WIDTH 26.0
/* Where lines would cover more than this share of their area, they are made paler. */
#define MOST_INK 0.4
/* The share of a drawing that nodes may cover, and the bounds on their scale. */
#define NODE_COVER 0.11
#define LEAST_NODE_ROOM 0.6
#define MOST_NODE_ROOM 3.6
/* Gives points in line some area. */
#define LEAST_SPREAD 4.0
/* Lines get no thinner than this share of their width. */
#define LEAST_DETAIL 0.7

typedef struct {
    GsSheet *sheet;
    const GsSheetStyle *style;
    const GsComparison *comparison;
    const GsDrawing *together;
    GsMembers shown, own; /* all graphs, and those on this sheet */
    guint32 *place;       /* per node of `together`: its place in the scene, or GS_NONE */
    double detail;
} Filler;

/* That of an ellipse, evenly filled, over which points would spread as these do. */
static double area_taken(const GsPoint *at, guint32 n)
{
    GsPoint centre = gs_centroid(at, n), squares = {0, 0};
    for (guint32 i = 0; i < n; i++) {
        GsPoint p = gs_sub(at[i], centre);
        squares = gs_along(squares, (GsPoint){p.x * p.x, p.y * p.y}, 1.0 / n);
    }
    return 4 * G_PI * (sqrt(squares.x) + LEAST_SPREAD) * (sqrt(squares.y) + LEAST_SPREAD);
}

double gs_node_room(const GsDrawings *drawings, gboolean together)
{
    double area = 0, discs = 1;
    for (GsMembers rest = together ? 1 : drawings->shown; rest; rest &= rest - 1) {
        const GsDrawing *drawing =
            together ? drawings->together : drawings->graphs[gs_members_first(rest)];
        area += area_taken(drawing->at, drawing->n);
        for (guint32 i = 0; i < drawing->n; i++)
            discs += G_PI / 4 * drawing->size[i].x * drawing->size[i].y;
    }
    return CLAMP(sqrt(NODE_COVER * area / discs), LEAST_NODE_ROOM, MOST_NODE_ROOM);
}

static gboolean shows_edge(const Filler *self, guint32 edge)
{
    return (self->comparison->edge_members[edge] & self->own) &&
           (!self->style->differences_only || gs_edge_differs(self->comparison, self->shown, edge));
}

/* How much there is of something that `members` have, on the way from one graph to the next. */
static double presence(const GsSheet *sheet, GsMembers members)
{
    gboolean before = gs_members_have(members, sheet->member);
    gboolean after = gs_members_have(members, sheet->next);
    return before && after ? 1 : before ? 1 - sheet->mix : sheet->mix;
}

/* The share of the way at which to take its position, size and colour. */
static double blend(const GsSheet *sheet, GsMembers members)
{
    return !gs_members_have(members, sheet->member) ? 1
           : !gs_members_have(members, sheet->next) ? 0
                                                    : sheet->mix;
}

static GsMark mark_for(const Filler *self, GsMembers members)
{
    const GsSheet *sheet = self->sheet;
    const GsTheme *theme = self->style->theme;
    if ((members & self->shown) == self->shown)
        return gs_series_mark(theme, GS_NONE);
    if (sheet->member == GS_NONE)
        return gs_series_mark(theme, gs_members_first(members & self->shown));
    GsMark from = gs_series_mark(theme, sheet->member), to = gs_series_mark(theme, sheet->next);
    double t = blend(sheet, members);
    return (GsMark){gs_colour_mix(from.colour, to.colour, t), t < 0.5 ? from.shape : to.shape};
}

static GsSceneNode make_node(const Filler *self, guint32 i)
{
    const GsSheet *sheet = self->sheet;
    const GsDrawings *drawings = self->style->drawings;
    guint32 id = self->together->nodes[i];
    GsMembers members = self->comparison->node_members[id];
    GsSceneNode node = {.at = self->together->at[i],
                        .radius = self->together->size[i].x / 2,
                        .mark = mark_for(self, members),
                        GS_PLAIN_NODE};
    GsMembers seen = members & self->shown;
    if (sheet->member == GS_NONE && seen != self->shown && gs_members_count(seen) > 1)
        node.slices = seen;
    if (sheet->member != GS_NONE) {
        double t = blend(sheet, members);
        guint a = t < 1 ? sheet->member : sheet->next, b = t > 0 ? sheet->next : sheet->member;
        const GsDrawing *from = drawings->graphs[a], *to = drawings->graphs[b];
        guint32 p = gs_drawings_find(drawings, a, id), q = gs_drawings_find(drawings, b, id);
        node.at = gs_mix(from->at[p], to->at[q], t);
        node.radius = gs_mix(from->size[p], to->size[q], t).x / 2;
        node.alpha = presence(sheet, members);
        node.leaving = node.alpha < 0.5;
    }
    node.at = node.rest = gs_pose_apply(&sheet->pose, node.at);
    node.radius *= MIN(gs_detail_scale(sheet->zoom), self->style->node_room * sheet->zoom);
    node.radius = MAX(node.radius, 1.2);
    return node;
}

static void add_nodes(Filler *self)
{
    const GsDrawing *together = self->together;
    GsScene *scene = self->sheet->scene;
    g_autofree guint8 *touched = g_new0(guint8, (gsize)together->n + 1);
    for (guint32 k = 0; self->style->differences_only && k < together->n_edges; k++)
        if (gs_edge_differs(self->comparison, self->shown, together->edges[k].edge))
            touched[together->edges[k].from] = touched[together->edges[k].to] = 1;
    for (guint32 i = 0; i < together->n; i++) {
        guint32 id = together->nodes[i];
        if (!(self->comparison->node_members[id] & self->own) ||
            (self->style->differences_only && !touched[i] &&
             !gs_node_differs(self->comparison, self->shown, id)))
            continue;
        self->place[i] = scene->n;
        scene->ids[scene->n] = id;
        scene->nodes[scene->n++] = make_node(self, i);
    }
}

/* The mean of the widths that `members` give an edge. */
static double width_in(const Filler *self, GsMembers members, guint32 edge)
{
    GsRange range = self->style->look->weights;
    double sum = 0;
    for (GsMembers rest = members; rest; rest &= rest - 1) {
        double weight = gs_comparison_weight_in(self->comparison, gs_members_first(rest), edge);
        double share = range.high > range.low ? gs_range_share(range, weight) : NAN;
        sum += isnan(share) ? 1.5 : 1 + (GS_EDGE_THICKEST - 1) * share * share;
    }
    return sum / gs_members_count(members);
}

static void add_line(Filler *self, GsDrawnEdge drawn, GsColour colour, double width, double alpha,
                     guint32 dashes)
{
    GsScene *scene = self->sheet->scene;
    gboolean common = (self->comparison->edge_members[drawn.edge] & self->shown) == self->shown;
    scene->edges[scene->n_edges++] = (GsSceneEdge){
        .edge = drawn.edge,
        .from = self->place[drawn.from],
        .to = self->place[drawn.to],
        .width = width * self->detail,
        .alpha = alpha,
        .colour = colour,
        .dashes = dashes,
        /* What all graphs have goes on top where they share a drawing, and otherwise underneath. */
        .raised = common == (self->sheet->member == GS_NONE),
        .arrow = self->comparison->graph->arrow[drawn.edge],
        .leaving = alpha < 0.5,
    };
}

static void add_edge(Filler *self, GsDrawnEdge drawn)
{
    const GsSheet *sheet = self->sheet;
    GsMembers members = self->comparison->edge_members[drawn.edge] & self->shown;
    if (sheet->member != GS_NONE) {
        double t = blend(sheet, members);
        double width = (1 - t) * width_in(self, gs_member_bit(sheet->member), drawn.edge) +
                       t * width_in(self, gs_member_bit(sheet->next), drawn.edge);
        add_line(self, drawn, mark_for(self, members).colour, width, presence(sheet, members), 0);
    } else if (members == self->shown) {
        add_line(self, drawn, mark_for(self, members).colour,
                 1.3 * width_in(self, members, drawn.edge), 1, 0);
    } else {
        for (; members; members &= members - 1) {
            guint m = gs_members_first(members);
            add_line(self, drawn, gs_series_mark(self->style->theme, m).colour,
                     width_in(self, gs_member_bit(m), drawn.edge), 1, m + 1);
        }
    }
}

/* Thin lines give way first, so that the heavy ones still show the structure. */
static void thin_out(const Filler *self)
{
    GsScene *scene = self->sheet->scene;
    g_autofree GsPoint *ends = g_new0(GsPoint, 2 * (gsize)scene->n_edges + 1);
    double ink = 0;
    for (guint32 k = 0; k < scene->n_edges; k++) {
        const GsSceneEdge *edge = &scene->edges[k];
        GsPoint from = ends[2 * k] = scene->nodes[edge->from].at;
        GsPoint to = ends[2 * k + 1] = scene->nodes[edge->to].at;
        ink += gs_distance(from, to) * edge->width * edge->alpha;
    }
    double cover = ink / area_taken(ends, 2 * scene->n_edges);
    for (guint32 k = 0; k < scene->n_edges; k++) {
        GsSceneEdge *edge = &scene->edges[k];
        double strength = MOST_INK / (cover + MOST_INK / 2) * edge->width / (1.5 * self->detail);
        edge->alpha *= CLAMP(strength, 0.13, 0.95);
    }
}

void gs_sheet_fill(GsSheet *self, const GsSheetStyle *style)
{
    const GsDrawings *drawings = style->drawings;
    const GsDrawing *together = drawings->together;
    g_autofree guint32 *place = gs_nones_new(together->n);
    GsMembers own = self->member == GS_NONE
                        ? drawings->shown
                        : gs_member_bit(self->member) | gs_member_bit(self->next);
    double detail = MAX(gs_detail_scale(self->zoom), LEAST_DETAIL);
    Filler filler = {self,  style, drawings->comparison, together, drawings->shown, own,
                     place, detail};
    guint32 room = 0;
    for (guint32 k = 0; k < together->n_edges; k++)
        room += gs_members_count(filler.comparison->edge_members[together->edges[k].edge] & own);
    self->scene = gs_scene_new_empty(style->look, together->n, room);
    self->scene->finish = (GsFinish){gs_detail_scale(self->zoom), .own_colours = true};
    add_nodes(&filler);
    for (guint32 k = 0; k < together->n_edges; k++)
        if (shows_edge(&filler, together->edges[k].edge))
            add_edge(&filler, together->edges[k]);
    gs_scene_fan_out(self->scene, detail, BUNDLE_WIDTH);
    thin_out(&filler);
    gs_scene_emphasize(self->scene, style->emphasis);
}
