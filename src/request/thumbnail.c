#include "request/thumbnail.h"

#include "render/paint.h"
#include "render/picture.h"

#define MARGIN 6.0
#define CLOSEST_ZOOM 0.6

typedef struct {
    const GsScene *scene;
    GsViewport viewport;
} Sheet;

static void paint_sheet(cairo_t *cr, GsText *text, gconstpointer data)
{
    const Sheet *sheet = data;
    gs_paint(cr, sheet->scene, &sheet->viewport, gs_theme(FALSE), NULL);
}

GBytes *gs_thumbnail_new(const GsRequest *state, GsLook *look)
{
    if (!state->drawing)
        return NULL;
    /* gs_camera_fit() would leave room for labels. */
    GsPoint size = {GS_THUMBNAIL_WIDTH, GS_THUMBNAIL_HEIGHT};
    GsBox box = state->drawing->n ? gs_drawing_bounds(state->drawing) : (GsBox){0, 0, 0, 0};
    double zoom = MIN((size.x - 2 * MARGIN) / MAX(box.x1 - box.x0, 1),
                      (size.y - 2 * MARGIN) / MAX(box.y1 - box.y0, 1));
    g_autoptr(GsScene) scene = gs_scene_new(state->drawing, look, state->exploration);
    Sheet sheet = {scene, {{gs_box_centre(box), MIN(zoom, CLOSEST_ZOOM)}, size.x, size.y}};
    return gs_picture_new(&(GsPage){size, 1, gs_theme(FALSE)->paper, paint_sheet, &sheet, NULL},
                          GS_PICTURE_PNG, NULL);
}
