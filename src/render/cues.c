#include "render/cues.h"

#define HEIGHT 22.0
#define ARROW 20.0
#define INSET 6.0
#define MOST_SHOWN 10

/* The graph's node that comes to rest nearest to `point`; GS_NONE in an empty scene. */
static guint32 nearest_node(const GsScene *self, GsPoint point)
{
    guint32 nearest = GS_NONE;
    double least = INFINITY;
    for (guint32 i = 0; i < self->n; i++) {
        double distance = gs_distance(self->nodes[i].rest, point);
        if (distance < least && !self->nodes[i].leaving) {
            least = distance;
            nearest = self->ids[i];
        }
    }
    return nearest;
}

static void cue_clear(gpointer data)
{
    g_free(((GsCue *)data)->text);
}

GArray *gs_cues_new(void)
{
    GArray *cues = g_array_new(FALSE, FALSE, sizeof(GsCue));
    g_array_set_clear_func(cues, cue_clear);
    return cues;
}

/* FALSE if the node is in sight. */
static gboolean find_direction(GsCue *cue, const GsScene *scene, const GsViewport *viewport,
                               guint32 central)
{
    guint32 place = gs_scene_find(scene, cue->node);
    if (place != GS_NONE && !scene->nodes[place].leaving) {
        GsPoint at = scene->nodes[place].rest;
        cue->direction = gs_unit(gs_sub(at, viewport->camera.centre));
        return !gs_box_has(gs_viewport_box(viewport), gs_to_screen(viewport, at));
    }
    const GsAtlas *atlas = scene->look->atlas;
    if (!atlas || central == GS_NONE)
        return FALSE;
    cue->direction =
        gs_unit(gs_sub(gs_atlas_home(atlas, cue->node), gs_atlas_home(atlas, central)));
    return TRUE;
}

static gboolean is_free(const GArray *cues, guint before, GsBox box)
{
    for (guint i = 0; i < before; i++)
        if (gs_box_meets(gs_box_grow(box, 2), g_array_index(cues, GsCue, i).box))
            return FALSE;
    return TRUE;
}

static void place_cue(GArray *cues, guint index, const GsViewport *viewport, GsText *text)
{
    GsCue *cue = &g_array_index(cues, GsCue, index);
    GsPoint half = {(gs_text_measure(text, GS_FONT_LABEL, cue->text).x + ARROW + 9) / 2,
                    HEIGHT / 2};
    GsPoint middle = {viewport->width / 2, viewport->height / 2};
    GsPoint room = gs_sub(middle, gs_add(half, (GsPoint){INSET, INSET}));
    double across = room.x / fabs(cue->direction.x), down = room.y / fabs(cue->direction.y);
    GsPoint step = across < down ? (GsPoint){0, HEIGHT + 4} : (GsPoint){half.x, 0};
    for (int k = 0; k < 7 && room.x > 0 && room.y > 0; k++) {
        int steps = k % 2 ? (k + 1) / 2 : -k / 2;
        GsPoint offset = gs_along(gs_scale(cue->direction, MIN(across, down)), step, steps);
        GsBox box = gs_box_around(gs_add(middle, offset), half.x, half.y);
        if (fabs(offset.x) <= room.x + 1 && fabs(offset.y) <= room.y + 1 &&
            is_free(cues, index, box)) {
            cue->box = box;
            return;
        }
    }
}

void gs_place_cues(GArray *cues, const GsScene *scene, const GsViewport *viewport, GsText *text)
{
    guint32 central = cues->len ? nearest_node(scene, viewport->camera.centre) : GS_NONE;
    for (guint i = 0, shown = 0; i < cues->len; i++) {
        GsCue *cue = &g_array_index(cues, GsCue, i);
        cue->box = GS_BOX_EMPTY;
        if (shown < MOST_SHOWN && find_direction(cue, scene, viewport, central))
            place_cue(cues, i, viewport, text);
        shown += !gs_box_is_empty(cue->box);
    }
}

void gs_paint_cues(cairo_t *cr, const GArray *cues, const GsTheme *theme, GsText *text)
{
    for (guint i = 0; i < cues->len; i++) {
        const GsCue *cue = &g_array_index(cues, GsCue, i);
        if (gs_box_is_empty(cue->box))
            continue;
        gboolean is_hit = cue->bookmark == GS_NONE;
        GsColour ink = is_hit ? theme->accent : theme->ink;
        gs_path_rounded(cr, cue->box, is_hit ? HEIGHT / 2 : 4);
        gs_fill_outlined(cr, is_hit ? theme->paper : theme->badge, 0.95, ink, 0.5, 1);

        GsPoint centre = {cue->box.x0 + ARROW / 2 + 1, gs_box_centre(cue->box).y};
        GsPoint along = cue->direction, side = {-along.y, along.x};
        static const GsPoint outline[] = {{6, 0}, {-5, 4.5}, {-2.5, 0}, {-5, -4.5}};
        for (gsize k = 0; k < G_N_ELEMENTS(outline); k++) {
            GsPoint corner = gs_along(gs_along(centre, along, outline[k].x), side, outline[k].y);
            cairo_line_to(cr, corner.x, corner.y);
        }
        gs_set_colour(cr, ink, 1);
        cairo_fill(cr);
        double height = gs_text_measure(text, GS_FONT_LABEL, cue->text).y;
        gs_text_show(text, cr, GS_FONT_LABEL, cue->text,
                     (GsPoint){cue->box.x0 + ARROW, centre.y - height / 2}, ink, 1);
    }
}

const GsCue *gs_pick_cue(const GArray *cues, GsPoint pixel)
{
    for (guint i = 0; i < cues->len; i++)
        if (gs_box_has(g_array_index(cues, GsCue, i).box, pixel))
            return &g_array_index(cues, GsCue, i);
    return NULL;
}
