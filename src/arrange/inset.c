/* The part of arrange.h that sets one drawing into another. */
#include "arrange/arrange.h"
#include "layout/separate.h"

/* Between the part and the other nodes. */
#define CLEARANCE (0.6 * GS_HOP)

static void copy_nodes(GsDrawing *self, const GsDrawing *part, GsSpan places, GsPoint shift)
{
    self->boxed = part->boxed ? g_new0(guint8, self->n) : NULL;
    self->anchors = part->anchors ? g_new0(GsBox, self->n) : NULL;
    for (guint32 i = 0; self->anchors && i < self->n; i++)
        self->anchors[i] = GS_BOX_EMPTY;
    for (guint32 k = 0; k < places.n; k++) {
        guint32 i = places.at[k];
        self->at[i] = part->anchors ? part->at[k] : gs_round_position(gs_add(part->at[k], shift));
        self->size[i] = part->size[k];
        if (part->boxed && self->boxed)
            self->boxed[i] = part->boxed[k];
        if (part->anchors && self->anchors)
            self->anchors[i] = part->anchors[k];
    }
}

static void copy_extras(GsDrawing *self, const GsDrawing *part, GsSpan places, GsPoint shift)
{
    /* The part's edges are among the whole's in the same order. */
    for (guint32 k = 0, own = 0; part->route_ends && k < self->n_edges; k++) {
        gboolean shared = own < part->n_edges && part->edges[own].edge == self->edges[k].edge;
        gs_drawing_add_route(self, shared ? gs_drawing_route(part, own++) : (GsRoute){NULL, 0},
                             shift);
    }
    for (guint r = 0; r < gs_drawing_n_groups(part); r++) {
        const GsGroup *group = gs_drawing_group(part, r);
        g_autoptr(GArray) members = gs_indices_new();
        for (guint k = 0; k < group->members->len; k++)
            gs_indices_add(members, places.at[gs_indices_get(group->members, k)]);
        gs_drawing_add_group(self, group->label, group->depth, group->margin,
                             gs_indices_span(members));
    }
    for (guint i = 0; part->notes && i < part->notes->len; i++)
        gs_drawing_note(self, "%s", (const char *)part->notes->pdata[i]);
}

GsDrawing *gs_arrange_inset(const GsDrawing *whole, const GsDrawing *part, GsProgress *progress)
{
    g_autoptr(GsDrawing) self =
        gs_drawing_new(whole->graph, whole->filter, gs_drawing_nodes(whole));
    g_autofree guint32 *found = g_new0(guint32, part->n + 1);
    GsSpan places = {
        found, gs_span_intersect(gs_drawing_nodes(whole), gs_drawing_nodes(part), found, NULL)};
    g_autofree GsPoint *was = gs_gather(whole->at, places);
    GsPoint old_centre = gs_centroid(was, places.n);
    GsBox box = gs_box_grow(gs_drawing_bounds(part), CLEARANCE);
    /* Anchored nodes cannot come to the others, so the others go to them. */
    GsPoint shift =
        part->anchors ? (GsPoint){0, 0} : gs_round_position(gs_sub(old_centre, gs_box_centre(box)));
    copy_nodes(self, part, places, shift);
    copy_extras(self, part, places, shift);

    g_autoptr(GArray) others = gs_indices_new();
    for (guint32 i = 0; i < whole->n; i++)
        if (!gs_span_has(places, i))
            gs_indices_add(others, i);
    g_autofree GsPoint *at = gs_gather(whole->at, gs_indices_span(others));
    GsPoint half = {(box.x1 - box.x0) / 2, (box.y1 - box.y0) / 2};
    /* Opening a hole in this way keeps areas, so the others grow no more crowded. */
    for (guint k = 0; k < others->len; k++) {
        GsPoint offset = gs_sub(at[k], old_centre), way = gs_unit(offset);
        double rim = 1 / MAX(fabs(way.x) / half.x, fabs(way.y) / half.y);
        at[k] = gs_scale(way, sqrt(gs_dot(offset, offset) + rim * rim));
    }
    g_autofree guint8 *held = g_new0(guint8, others->len + 1);
    gs_separate(at, others->len, GS_NODE_GAP + 0.02, held, progress);
    /* Parting them may have pushed some back in. */
    double factor = 1;
    for (guint k = 0; k < others->len; k++)
        factor = MAX(factor, 1 / MAX(MAX(fabs(at[k].x) / (half.x - CLEARANCE / 2),
                                         fabs(at[k].y) / (half.y - CLEARANCE / 2)),
                                     1e-3));
    for (guint k = 0; k < others->len; k++)
        self->at[gs_indices_get(others, k)] =
            gs_round_position(gs_along(gs_add(gs_box_centre(box), shift), at[k], factor));
    return gs_progress_cancelled(progress) ? NULL : g_steal_pointer(&self);
}
