#include "arrange/arrange.h"

#include "base/i18n.h"
#include "layout/constrained/anchored.h"
#include "layout/constrained/groups.h"
#include "layout/constrained/project.h"
#include "layout/layered/layered.h"
#include "layout/whole.h"

static void read_places(GsDrawing *drawing, const GsPlaces *places)
{
    for (guint k = 0; k < places->ids->len; k++) {
        guint32 i = gs_drawing_find(drawing, gs_graph_find(drawing->graph, places->ids->pdata[k]));
        if (i != GS_NONE)
            drawing->anchors[i] = gs_box_around(g_array_index(places->at, GsPoint, k), 0, 0);
    }
}

static void read_columns(GsDrawing *drawing, const GsAttributes *attributes,
                         const GsArrangement *how)
{
    guint n = how->anchoring == GS_ANCHOR_BOX ? 4 : 2;
    const GsColumn *columns[4];
    for (guint k = 0; k < 4; k++)
        columns[k] = gs_attributes_find(attributes, FALSE, how->anchor_columns[k % n], NULL);
    for (guint32 i = 0; i < drawing->n; i++) {
        double v[4];
        gboolean usable = TRUE;
        for (guint k = 0; k < 4; k++) {
            v[k] = gs_column_number(columns[k], drawing->nodes[i]);
            usable &= fabs(v[k]) <= GS_FARTHEST_ANCHOR;
        }
        if (usable)
            drawing->anchors[i] =
                (GsBox){MIN(v[0], v[2]), MIN(v[1], v[3]), MAX(v[0], v[2]), MAX(v[1], v[3])};
    }
}

/* The anchors have latitudes for x and longitudes for y. */
static void project(GsDrawing *drawing)
{
    g_autoptr(GArray) placed = gs_indices_new();
    g_autofree GsPoint *at = g_new0(GsPoint, (gsize)drawing->n + 1);
    guint off = 0;
    for (guint32 i = 0; i < drawing->n; i++) {
        GsBox box = drawing->anchors[i];
        drawing->anchors[i] = GS_BOX_EMPTY;
        if (fabs(box.x0) <= 90 && fabs(box.y0) <= 360) {
            at[placed->len] = (GsPoint){box.y0, box.x0};
            gs_indices_add(placed, i);
        } else {
            off += !gs_box_is_empty(box);
        }
    }
    gs_project(at, placed->len);
    for (guint k = 0; k < placed->len; k++)
        drawing->anchors[gs_indices_get(placed, k)] = gs_box_around(gs_round_position(at[k]), 0, 0);
    if (off)
        gs_drawing_note(drawing,
                        GS_PLURAL("%u node has a latitude or longitude that is out of range.",
                                  "%u nodes have a latitude or longitude that is out of range.",
                                  off),
                        off);
}

/* Sets `drawing->anchors`, and notes how many nodes have none. */
static void set_anchors(GsDrawing *drawing, const GsAttributes *attributes,
                        const GsArrangement *how)
{
    drawing->anchors = g_new0(GsBox, (gsize)drawing->n + 1);
    for (guint32 i = 0; i < drawing->n; i++)
        drawing->anchors[i] = GS_BOX_EMPTY;
    if (how->anchoring == GS_ANCHOR_PLACES)
        read_places(drawing, how->places);
    else
        read_columns(drawing, attributes, how);
    if (how->anchoring == GS_ANCHOR_GEO)
        project(drawing);

    guint floating = 0;
    for (guint32 i = 0; i < drawing->n; i++) {
        drawing->anchors[i] = gs_box_grow(drawing->anchors[i], how->slack);
        floating += gs_box_is_empty(drawing->anchors[i]);
    }
    if (floating)
        gs_drawing_note(drawing,
                        GS_PLURAL("%u node has no anchor, and floats.",
                                  "%u nodes have no anchor, and float.", floating),
                        floating);
}

static void group(GsDrawing *drawing, const GsAttributes *attributes, const GsArrangement *how,
                  GsProgress *progress)
{
    const GsColumn *columns[GS_MOST_GROUPINGS] = {0};
    guint n = gs_arrangement_n_groupings(how);
    for (guint k = 0; k < n; k++)
        columns[k] = gs_attributes_find(attributes, FALSE, how->group_by[k], NULL);
    gs_progress_stage(progress, _("Gathering categories"));
    gs_add_groups(drawing, columns, n);
    gs_gather_groups(drawing, drawing->anchors != NULL, progress);
}

/* Anchors always hold. Categories come next, and gaps between nodes last. */
static void anchor(GsDrawing *drawing, const GsAttributes *attributes, const GsArrangement *how,
                   GsProgress *progress)
{
    gs_progress_stage(progress, _("Placing nodes at their anchors"));
    gs_anchor_start(drawing, progress);
    if (how->group_by[0])
        group(drawing, attributes, how, progress);
    else
        gs_anchor_pull(drawing, progress);

    guint overlapping = gs_anchor_confine(drawing, progress);
    guint strays = gs_count_strays(drawing, progress);
    if (strays)
        gs_drawing_note(
            drawing,
            GS_PLURAL("Its anchor keeps %u node in the group of another category. More slack "
                      "would help.",
                      "Anchors keep %u nodes in the groups of other categories. More slack would "
                      "help.",
                      strays),
            strays);
    if (overlapping)
        gs_drawing_note(drawing,
                        GS_PLURAL("%u node overlaps another, because their anchors are close.",
                                  "%u nodes overlap others, because their anchors are close.",
                                  overlapping),
                        overlapping);
}

static void constrain(GsDrawing *drawing, const GsAttributes *attributes, const GsArrangement *how,
                      const GsPoint *start, GsProgress *progress)
{
    gboolean needs_start = how->anchoring == GS_ANCHOR_NONE;
    if (!needs_start)
        set_anchors(drawing, attributes, how);
    for (guint32 i = 0; i < drawing->n; i++) {
        needs_start = needs_start || gs_box_is_empty(drawing->anchors[i]);
        if (start)
            drawing->at[i] = start[i];
    }
    if (needs_start && !start)
        gs_layout_whole(&drawing->links, GS_WHOLE_SKETCH, drawing->at, progress);
    if (gs_progress_cancelled(progress))
        return;
    if (drawing->anchors)
        anchor(drawing, attributes, how, progress);
    else
        group(drawing, attributes, how, progress);
}

GsDrawing *gs_arrange(const GsAttributes *attributes, GsFilter *filter, GsSpan nodes,
                      const GsArrangement *how, const GsPoint *start, const GsPoint *sizes,
                      GsProgress *progress)
{
    g_autoptr(GsDrawing) drawing = gs_drawing_new(attributes->graph, filter, nodes);
    if (how->method == GS_ARRANGE_LAYERED) {
        for (guint32 i = 0; i < nodes.n; i++)
            drawing->size[i] = sizes[i];
        gs_layout_layered(drawing, how->aspect, how->sideways, progress);
    } else if (how->method == GS_ARRANGE_CONSTRAINED) {
        constrain(drawing, attributes, how, start, progress);
    } else {
        gs_layout_whole(&drawing->links,
                        how->method == GS_ARRANGE_FORCE ? GS_WHOLE_FORCE : GS_WHOLE_STRESS,
                        drawing->at, progress);
    }
    /* Rounding could take a node off its anchor. */
    for (guint32 i = 0; !drawing->anchors && i < nodes.n; i++)
        drawing->at[i] = gs_round_position(drawing->at[i]);
    return gs_progress_cancelled(progress) ? NULL : g_steal_pointer(&drawing);
}
