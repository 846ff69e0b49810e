#include "arrange/anchors.h"

#include "base/i18n.h"
#include "layout/constrained/project.h"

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

void gs_set_anchors(GsDrawing *drawing, const GsAttributes *attributes, const GsArrangement *how)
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
