#include "render/annotate.h"

#include "base/heap.h"
#include "layout/grid.h"
#include "render/boxes.h"
#include "render/groups.h"

#define BADGE_HEIGHT 14.0
/* Zoomed out further than this, only emphasized nodes have badges. */
#define BADGE_ZOOM 0.3
/* One label is tried for each this many square pixels: more could not fit. */
#define LABEL_AREA 2500.0
/* In a crowded picture, the labels of up to this many of the most important nodes may cover others.
 */
#define INSISTING 24
/* Among more nodes in sight than this, mere dots may be covered, or there would be no labels at
 * all. */
#define CROWD 400
#define CELL 96.0
/* The share of a node's radius that badges keep clear of. */
#define BODY 0.7

enum {
    N_SIDES = 8
};

/* The boxes that are taken, in pixels. A wide one is entered in parts no wider than a cell. */
typedef struct {
    GsGrid *grid;
    GArray *boxes;
    guint first_firm; /* the boxes before this may be covered by a label that insists */
} Space;

typedef struct {
    GsScene *scene;
    const GsViewport *viewport;
    GsText *text;
    GArray *order;     /* GsKeyed: the nodes in sight, most important first */
    GsPoint *openness; /* per node: the direction away from its edges */
    const GArray *reserved;
    Space space;
} Annotator;

GsFont gs_label_font(const GsScene *scene, guint32 place)
{
    gboolean strong = place == scene->hovered || scene->nodes[place].selected;
    return strong ? GS_FONT_STRONG : GS_FONT_LABEL;
}

const char *gs_badge_text(const GsSceneNode *node, char buffer[GS_NUMBER_SIZE])
{
    g_snprintf(buffer, GS_NUMBER_SIZE, "+%u", node->hidden);
    return buffer;
}

static void take(Space *space, GsBox box)
{
    int parts = (int)((box.x1 - box.x0) / CELL) + 1;
    for (int k = 0; k < parts; k++) {
        GsBox part = {box.x0 + k * CELL, box.y0, MIN(box.x0 + (k + 1) * CELL, box.x1), box.y1};
        gs_grid_add(space->grid, space->boxes->len, gs_box_centre(part));
        g_array_append_val(space->boxes, part);
    }
}

/* With `insist`, only firm boxes count. */
static gboolean has_room(const Space *space, GsBox box, gboolean insist)
{
    GsSpan near = gs_grid_find(space->grid, gs_box_grow(box, CELL / 2));
    for (guint32 k = 0; k < near.n; k++)
        if ((!insist || near.at[k] >= space->first_firm) &&
            gs_box_meets(box, g_array_index(space->boxes, GsBox, near.at[k])))
            return FALSE;
    return TRUE;
}

static gboolean is_free(const Space *space, GsBox box)
{
    return has_room(space, box, FALSE);
}

static void vacate(Space *space)
{
    gs_grid_empty(space->grid);
    g_array_set_size(space->boxes, 0);
}

static guint32 place_at(const Annotator *self, guint k)
{
    return g_array_index(self->order, GsKeyed, k).index;
}

static GsPoint centre_of(const Annotator *self, guint32 place)
{
    return gs_to_screen(self->viewport, self->scene->nodes[place].rest);
}

static GsPoint half_of(const Annotator *self, guint32 place)
{
    const GsSceneNode *node = &self->scene->nodes[place];
    double zoom = self->viewport->camera.zoom, radius = gs_node_radius(node, zoom);
    return node->rests_boxed ? gs_scale(node->half, zoom) : (GsPoint){radius, radius};
}

static void survey(Annotator *self)
{
    GsScene *scene = self->scene;
    g_autofree guint32 *edges_at = g_new0(guint32, (gsize)scene->n + 1);
    for (guint32 k = 0; k < scene->n_edges; k++) {
        const GsSceneEdge *edge = &scene->edges[k];
        if (edge->leaving || edge->from == edge->to)
            continue;
        GsPoint along = gs_unit(gs_sub(scene->nodes[edge->to].rest, scene->nodes[edge->from].rest));
        self->openness[edge->from] = gs_sub(self->openness[edge->from], along);
        self->openness[edge->to] = gs_add(self->openness[edge->to], along);
        edges_at[edge->from]++;
        edges_at[edge->to]++;
    }

    GsBox sight = gs_box_grow(gs_viewport_box(self->viewport), 12);
    for (guint32 i = 0; i < scene->n; i++) {
        GsSceneNode *node = &scene->nodes[i];
        if (node->leaving)
            continue;
        node->label = node->more_badge = node->less_badge = GS_BOX_EMPTY;
        /* Edges in the picture count first, and then those in the graph. */
        double rank = (2.0 * node->on_path + node->expanded) * 0x1p32 + edges_at[i];
        GsKeyed keyed = {1 / (gs_graph_degree(scene->look->graph, scene->ids[i]) + 2.0) - rank, i};
        if (gs_box_has(sight, centre_of(self, i)))
            g_array_append_val(self->order, keyed);
    }
    gs_sort_keyed((GsKeyed *)(gpointer)self->order->data, self->order->len);
}

/* Badges go to the first free corner in a fixed order, with "−" nearest to the node. So a second
 * click on the spot that expanded a node nearly always collapses it. */
static void place_badges(Annotator *self, guint32 place)
{
    static const GsPoint corners[] = {{1, -1}, {-1, -1}, {1, 1}, {-1, 1}};
    GsSceneNode *node = &self->scene->nodes[place];
    char buffer[GS_NUMBER_SIZE];
    double less = node->expanded ? 20 : 0, gap = node->expanded && node->hidden ? 2 : 0;
    double more =
        node->hidden ? 7 + gs_text_measure(self->text, GS_FONT_BADGE, gs_badge_text(node, buffer)).x
                     : 0;
    GsPoint half = half_of(self, place);
    /* On a box, they stand above and below it, and begin a little within its corners. */
    GsPoint reach = node->rests_boxed ? (GsPoint){MAX(half.x - 12, BODY * half.y),
                                                  MAX(half.y - 2, BODY * half.y) + 0.1}
                                      : (GsPoint){BODY * half.x + 0.1, BODY * half.y + 0.1};
    for (gsize k = 0; k < G_N_ELEMENTS(corners) && less + more > 0; k++) {
        double side = corners[k].x, y = corners[k].y * (reach.y + BADGE_HEIGHT / 2);
        GsBox inner =
            gs_box_around((GsPoint){side * (reach.x + less / 2), y}, less / 2, BADGE_HEIGHT / 2);
        GsBox outer = gs_box_around((GsPoint){side * (reach.x + less + gap + more / 2), y},
                                    more / 2, BADGE_HEIGHT / 2);
        GsBox both = gs_box_move(gs_box_union(inner, outer), centre_of(self, place));
        if (is_free(&self->space, both)) {
            take(&self->space, both);
            node->less_badge = node->expanded ? inner : GS_BOX_EMPTY;
            node->more_badge = node->hidden ? outer : GS_BOX_EMPTY;
            return;
        }
    }
}

static GsBox badges_of(const Annotator *self, guint32 place)
{
    const GsSceneNode *node = &self->scene->nodes[place];
    return gs_box_move(gs_box_union(node->less_badge, node->more_badge), centre_of(self, place));
}

/* Those that the user is likely to click next give way to no label. */
static gboolean has_firm_badges(const Annotator *self, guint32 place)
{
    const GsSceneNode *node = &self->scene->nodes[place];
    return node->expanded || node->selected || place == self->scene->hovered;
}

static void take_badges(Annotator *self, gboolean firm)
{
    for (guint k = 0; k < self->order->len; k++) {
        guint32 place = place_at(self, k);
        if (has_firm_badges(self, place) == firm && !gs_box_is_empty(badges_of(self, place)))
            take(&self->space, badges_of(self, place));
    }
}

static void drop_covered_badges(Annotator *self)
{
    for (guint k = 0; k < self->order->len; k++) {
        guint32 place = place_at(self, k);
        GsBox badges = badges_of(self, place);
        if (!gs_box_is_empty(badges) && !has_firm_badges(self, place) &&
            !has_room(&self->space, badges, TRUE))
            self->scene->nodes[place].more_badge = GS_BOX_EMPTY;
    }
}

/* Leaves nothing taken but that share of each node, and the badges that have been placed. */
static void take_nodes(Annotator *self, double share)
{
    vacate(&self->space);
    for (guint k = 0; k < self->order->len; k++) {
        guint32 place = place_at(self, k);
        GsPoint half = gs_scale(half_of(self, place), share);
        if (half.y > 2 * share || self->order->len <= CROWD)
            take(&self->space,
                 gs_box_around(centre_of(self, place), MIN(half.x, 2 * CELL), half.y));
    }
    take_badges(self, FALSE);
    self->space.first_firm = self->space.boxes->len;
    take_badges(self, TRUE);
    for (guint k = 0; self->reserved && k < self->reserved->len; k++)
        take(&self->space, g_array_index(self->reserved, GsBox, k));
    for (guint r = 0; r < self->scene->groups->len; r++) {
        const GsSceneGroup *group = &g_array_index(self->scene->groups, GsSceneGroup, r);
        if (!group->leaving && !gs_box_is_empty(group->label))
            take(&self->space, gs_box_move(group->label, centre_of(self, group->top)));
    }
}

/* Groups are named before anything else, the outer ones first. */
static void place_group_labels(Annotator *self)
{
    GArray *groups = self->scene->groups;
    for (guint32 depth = 0, deepest = 0; depth <= deepest; depth++) {
        for (guint r = 0; r < groups->len; r++) {
            GsSceneGroup *group = &g_array_index(groups, GsSceneGroup, r);
            deepest = MAX(deepest, group->depth);
            if (group->depth != depth || group->leaving)
                continue;
            GsPoint top = centre_of(self, group->top);
            group->label = GS_BOX_EMPTY;
            if (!gs_box_has(gs_box_grow(gs_viewport_box(self->viewport), GS_TEXT_WIDEST), top))
                continue;
            GsBox label = gs_group_label_box(group, self->viewport->camera.zoom, self->text);
            if (is_free(&self->space, gs_box_move(label, top))) {
                take(&self->space, gs_box_move(label, top));
                group->label = label;
            }
        }
    }
}

static void place_all_badges(Annotator *self)
{
    const GsScene *scene = self->scene;
    take_nodes(self, BODY);
    for (guint k = 0; k < self->order->len; k++) {
        guint32 place = place_at(self, k);
        if (self->viewport->camera.zoom >= BADGE_ZOOM || scene->nodes[place].selected ||
            place == scene->hovered)
            place_badges(self, place);
    }
}

static gboolean try_label(Annotator *self, guint32 place, GsBox label, gboolean insist)
{
    GsBox box = gs_box_move(label, centre_of(self, place)), sight = gs_viewport_box(self->viewport);
    if (!gs_box_has(sight, (GsPoint){box.x0, box.y0}) ||
        !gs_box_has(sight, (GsPoint){box.x1, box.y1}) || !has_room(&self->space, box, insist))
        return FALSE;
    take(&self->space, box);
    self->scene->nodes[place].label = label;
    return TRUE;
}

/* With `insist`, it covers nodes and badges if it must. */
static void place_label(Annotator *self, guint32 place, GsFont font, gboolean insist)
{
    static const GsPoint sides[N_SIDES] = {{0, 1}, {1, 0},  {-1, 0},  {0, -1},
                                           {1, 1}, {-1, 1}, {-1, -1}, {1, -1}};
    char buffer[GS_NUMBER_SIZE];
    const char *label = gs_look_label(self->scene->look, self->scene->ids[place], buffer);
    self->scene->nodes[place].label = GS_BOX_EMPTY;
    /* A box has its label inside. Where that is too small, one that is singled out gets another. */
    gboolean inside =
        self->scene->nodes[place].rests_boxed &&
        (font != GS_FONT_STRONG || self->viewport->camera.zoom >= 2 * GS_BOX_TEXT_ZOOM);
    if (!label || !*label || inside)
        return;

    GsKeyed order[N_SIDES];
    GsPoint open = gs_unit(gs_add(self->openness[place], (GsPoint){0, 0.2}));
    for (guint32 s = 0; s < N_SIDES; s++)
        order[s] = (GsKeyed){(s < 4 ? 0 : 0.35) - gs_dot(gs_unit(sides[s]), open), s};
    gs_sort_keyed(order, N_SIDES);

    GsPoint half =
        gs_add(gs_scale(gs_text_measure(self->text, font, label), 0.5), (GsPoint){2, -0.5});
    double gap = self->scene->nodes[place].selected ? 5 : 1.5;
    GsPoint reach = gs_add(half_of(self, place), (GsPoint){gap, gap});
    for (guint32 s = 0; s < (insist ? 2 : 1) * N_SIDES; s++) {
        GsPoint side = sides[order[s % N_SIDES].index];
        double inset = side.x != 0 && side.y != 0 ? 5 : 0;
        GsPoint centre = {side.x * (reach.x + half.x), side.y * (reach.y + half.y - inset)};
        if (try_label(self, place, gs_box_around(centre, half.x, half.y), s >= N_SIDES))
            return;
    }
}

/* The hovered node and its neighbours get labels first. Other labels stay put or give way. */
static void favour_lit(Annotator *self)
{
    GsScene *scene = self->scene;
    take_nodes(self, 1);
    place_label(self, scene->hovered, GS_FONT_STRONG, TRUE);
    for (int pass = 0; pass < 3; pass++) {
        for (guint k = 0; k < self->order->len; k++) {
            guint32 place = place_at(self, k);
            GsSceneNode *node = &scene->nodes[place];
            if (place == scene->hovered || node->lit != (pass < 2))
                continue;
            if (pass == 1 && gs_box_is_empty(node->label) && k < 1000)
                place_label(self, place, gs_label_font(scene, place), FALSE);
            else if (pass != 1 && !gs_box_is_empty(node->label) &&
                     !try_label(self, place, node->label, TRUE))
                node->label = GS_BOX_EMPTY;
        }
    }
}

void gs_annotate(GsScene *scene, const GsViewport *viewport, GsText *text, const GArray *reserved)
{
    g_autoptr(GArray) order = g_array_new(FALSE, FALSE, sizeof(GsKeyed));
    g_autofree GsPoint *openness = g_new0(GsPoint, (gsize)scene->n + 1);
    Annotator self = {scene, viewport, text, order, openness, reserved, {0}};
    survey(&self);

    /* A node takes at most five parts for itself, two for badges and five for its label. */
    g_autoptr(GsGrid) grid = gs_grid_new(
        12 * (order->len + 1) + 5 * (scene->groups->len + (reserved ? reserved->len : 0)), CELL);
    g_autoptr(GArray) boxes = g_array_new(FALSE, FALSE, sizeof(GsBox));
    self.space = (Space){grid, boxes, 0};
    place_group_labels(&self);
    place_all_badges(&self);
    take_nodes(&self, 1);
    for (guint k = 0, favoured = 0; k < order->len && favoured < 100; k++) {
        if (scene->nodes[place_at(&self, k)].selected) {
            place_label(&self, place_at(&self, k), GS_FONT_STRONG, favoured < INSISTING);
            favoured++;
        }
    }
    guint insisting = viewport->camera.zoom < 0.7 ? CLAMP(order->len / 8, 2, INSISTING) : 2;
    guint tries = MIN(order->len, (guint)(viewport->width * viewport->height / LABEL_AREA));
    for (guint k = 0; k < tries; k++) {
        guint32 place = place_at(&self, k);
        if (gs_box_is_empty(scene->nodes[place].label))
            place_label(&self, place, scene->nodes[place].selected ? GS_FONT_STRONG : GS_FONT_LABEL,
                        k < insisting);
    }
    if (scene->hovered != GS_NONE && !scene->nodes[scene->hovered].leaving)
        favour_lit(&self);
    drop_covered_badges(&self);

    g_array_set_size(scene->labelled, 0);
    for (guint32 i = 0; i < scene->n; i++)
        if (!gs_box_is_empty(gs_box_union(scene->nodes[i].label, badges_of(&self, i))))
            gs_indices_add(scene->labelled, i);
}
