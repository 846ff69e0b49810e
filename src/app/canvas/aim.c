/* Decides where the camera goes for a new picture. */
#include "app/canvas/private.h"
#include "session/path.h"

/* Arriving at a node, the zoom is kept within these bounds, so that its surroundings can be read.
 */
#define ARRIVAL_ZOOM_MIN 0.6
#define ARRIVAL_ZOOM_MAX 1.1
/* How far inside the edge a node counts as in sight, in pixels. */
#define SIGHT_MARGIN 40

static GsCamera fit(GsBox box, GsViewport viewport)
{
    return gs_camera_fit(box, viewport.width, viewport.height);
}

/* The place in `before` of the node to hold still; GS_NONE if the pictures share none. */
static guint32 choose_anchor(const GsScene *before, const GsDrawing *after, guint32 wanted,
                             GsPoint centre)
{
    guint32 anchor = GS_NONE;
    double least = INFINITY;
    for (guint32 i = 0; i < before->n; i++) {
        double distance = before->ids[i] == wanted ? -1 : gs_distance(before->nodes[i].at, centre);
        if (distance < least && gs_drawing_find(after, before->ids[i]) != GS_NONE) {
            least = distance;
            anchor = i;
        }
    }
    return anchor;
}

static GsCamera anchor(const GsScene *before, const GsDrawing *after, guint32 node,
                       GsViewport viewport)
{
    guint32 place = choose_anchor(before, after, node, viewport.camera.centre);
    if (place == GS_NONE)
        return fit(gs_drawing_bounds(after), viewport);
    /* A node that was pointed at stays where it is now; any other where it was going to be. */
    const GsSceneNode *held = &before->nodes[place];
    GsPoint from = before->ids[place] == node || held->leaving ? held->at : held->rest;
    GsPoint to = after->at[gs_drawing_find(after, before->ids[place])];
    return (GsCamera){gs_add(viewport.camera.centre, gs_sub(to, from)), viewport.camera.zoom};
}

static GsCamera centre_on(const GsDrawing *drawing, guint32 node, GsViewport viewport)
{
    GsBox box = gs_drawing_bounds(drawing);
    guint32 place = gs_drawing_find(drawing, node);
    if (place == GS_NONE)
        return fit(box, viewport);
    GsPoint at = drawing->at[place];
    box = gs_box_around(at, MAX(at.x - box.x0, box.x1 - at.x), MAX(at.y - box.y0, box.y1 - at.y));
    return (GsCamera){at, CLAMP(fit(box, viewport).zoom, ARRIVAL_ZOOM_MIN, ARRIVAL_ZOOM_MAX)};
}

static GsCamera fit_path(const GsDrawing *drawing, const GsPath *path, GsViewport viewport)
{
    GsBox box = GS_BOX_EMPTY;
    for (guint k = 0; path && k < path->nodes->len; k++) {
        guint32 place = gs_drawing_find(drawing, gs_indices_get(path->nodes, k));
        if (place != GS_NONE)
            box = gs_box_union(box, gs_box_around(drawing->at[place], GS_HOP, GS_HOP));
    }
    return fit(gs_box_is_empty(box) ? gs_drawing_bounds(drawing) : box, viewport);
}

GsCamera gs_aim_reveal(const GsDrawing *drawing, guint32 node, GsViewport viewport)
{
    guint32 place = gs_drawing_find(drawing, node);
    if (place == GS_NONE)
        return viewport.camera;
    GsBox sight = gs_box_grow(gs_viewport_box(&viewport), -SIGHT_MARGIN);
    GsPoint pixel = gs_to_screen(&viewport, drawing->at[place]);
    GsPoint excess = gs_sub(
        pixel, (GsPoint){CLAMP(pixel.x, sight.x0, sight.x1), CLAMP(pixel.y, sight.y0, sight.y1)});
    return (GsCamera){gs_along(viewport.camera.centre, excess, 1 / viewport.camera.zoom),
                      viewport.camera.zoom};
}

GsCamera gs_aim(const GsSession *session, const GsScene *before, GsViewport viewport)
{
    const GsDrawing *drawing = gs_session_shown(session)->drawing;
    GsMove move = gs_session_move(session);
    if (move.aim == GS_AIM_CAMERA && move.camera.zoom > 0)
        return move.camera;
    if (move.aim == GS_AIM_CENTRE)
        return centre_on(drawing, move.node, viewport);
    if (move.aim == GS_AIM_PATH)
        return fit_path(drawing, gs_session_path(session), viewport);
    if (!before || (move.aim != GS_AIM_ANCHOR && move.aim != GS_AIM_STILL))
        return fit(gs_drawing_bounds(drawing), viewport);
    if (move.aim == GS_AIM_ANCHOR)
        viewport.camera = anchor(before, drawing, move.node, viewport);
    return move.reveal ? gs_aim_reveal(drawing, gs_session_current(session), viewport)
                       : viewport.camera;
}
