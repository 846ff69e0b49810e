/* Moves the canvas's camera, and eases from each picture to the next. */
#include "app/canvas/canvas.h"
#include "app/canvas/private.h"
#include "app/settings.h"
#include "render/sketch.h"
#include "session/cursor.h"
#include "session/moves.h"

#define BLEND_TIME (400 * G_TIME_SPAN_MILLISECOND)
#define ZOOM_TIME (150 * G_TIME_SPAN_MILLISECOND)

GsViewport gs_canvas_viewport_with(GsCanvas *self, GsCamera camera)
{
    return (GsViewport){camera, gtk_widget_get_width(GTK_WIDGET(self)),
                        gtk_widget_get_height(GTK_WIDGET(self))};
}

GsViewport gs_canvas_viewport(GsCanvas *self)
{
    return gs_canvas_viewport_with(self, self->camera);
}

gboolean gs_canvas_is_moving(GsCanvas *self)
{
    return self->tick || self->sketching;
}

/* Quick at first, so that an interruption does not look like a pause. Exactly 1 at the end. */
static double advance(GsEase *ease, gint64 now)
{
    ease->start = ease->start ? ease->start : now - 8 * G_TIME_SPAN_MILLISECOND;
    double left = 1 - MIN((double)(now - ease->start) / ease->duration, 1);
    if (left <= 0)
        *ease = (GsEase){0, 0};
    return 1 - left * left * left;
}

void gs_canvas_finish_blend(GsCanvas *self)
{
    self->blending = (GsEase){0, 0};
    g_clear_pointer(&self->blend, gs_blend_free);
    gs_picture_view_invalidate(&self->view);
}

static gboolean on_tick(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    GsCanvas *self = GS_CANVAS(widget);
    gint64 now = gdk_frame_clock_get_frame_time(clock);
    if (self->flight.duration)
        self->camera =
            gs_camera_mix(self->camera_start, self->camera_goal, advance(&self->flight, now));
    if (self->blend)
        gs_blend_set(self->blend, advance(&self->blending, now));
    if (self->blend && !self->blending.duration)
        gs_canvas_finish_blend(self);
    gtk_widget_queue_draw(widget);
    if (self->blend || self->flight.duration)
        return G_SOURCE_CONTINUE;
    self->tick = 0;
    return G_SOURCE_REMOVE;
}

/* FALSE, and nothing is started, if motion is not wanted or would not be seen. */
static gboolean start_ease(GsCanvas *self, GsEase *ease, gint64 duration)
{
    GtkWidget *widget = GTK_WIDGET(self);
    gboolean wanted = duration && gtk_widget_get_mapped(widget) &&
                      adw_get_enable_animations(widget) &&
                      g_settings_get_boolean(gs_settings(), "animate");
    *ease = (GsEase){wanted ? duration : 0, 0};
    if (wanted && !self->tick)
        self->tick = gtk_widget_add_tick_callback(widget, on_tick, NULL, NULL);
    return wanted;
}

static void fly(GsCanvas *self, GsCamera goal, gint64 duration)
{
    self->needs_fit = FALSE;
    self->camera_start = self->camera;
    self->camera_goal = goal;
    if (!start_ease(self, &self->flight, duration))
        self->camera = goal;
    gs_session_set_camera(self->view.session, goal);
    gs_canvas_picture_moved(self);
}

void gs_canvas_arrive(GsCanvas *self)
{
    /* A heavy scene is labelled by another thread, on a copy; any other needs its own now. */
    GsScene *made = gs_session_picture(self->view.session)->scene;
    GsScene *scene = gs_scene_is_heavy(made) ? gs_scene_ref(made) : gs_scene_copy(made),
            *before = gs_canvas_current_scene(self);
    GsMove move = gs_session_move(self->view.session);
    GsViewport now = gs_canvas_viewport(self);
    GsCamera goal =
        gs_aim(self->view.session, before, gs_canvas_viewport_with(self, self->camera_goal));
    /* A first picture may come before the panels have their widths. */
    gboolean first =
        (now.width == 0 || !before) && (move.aim != GS_AIM_CAMERA || move.camera.zoom <= 0);

    /* The camera jumps to the new centre, and the old picture is moved along so that nothing on
     * screen does. Flying there instead could cross a great deal of empty space. */
    GsBlend *blend = NULL;
    if (before && !gs_scene_is_heavy(before) && !gs_scene_is_heavy(scene) &&
        start_ease(self, &self->blending, BLEND_TIME))
        blend = gs_blend_new(before, gs_sub(goal.centre, now.camera.centre), scene,
                             move.grows ? move.node : GS_NONE);
    g_clear_pointer(&self->blend, gs_blend_free);
    gs_full_image_clear(&self->full_image);
    gs_canvas_set_scene(self, scene);
    self->lent = scene == made;
    self->blend = blend;
    if (gs_scene_is_heavy(scene))
        self->view.hover = GS_NO_HIT;
    self->camera.centre = goal.centre;
    fly(self, goal, blend ? BLEND_TIME : 0);
    self->needs_fit = first;
}

void gs_canvas_show_cursor(GsCanvas *self)
{
    GsCamera goal = gs_aim_reveal(gs_session_shown(self->view.session)->drawing,
                                  gs_session_cursor(self->view.session),
                                  gs_canvas_viewport_with(self, self->camera_goal));
    if (gs_distance(goal.centre, self->camera_goal.centre) > 0)
        fly(self, goal, ZOOM_TIME);
}

static GsCamera fitted(GsCanvas *self)
{
    GsViewport viewport = gs_canvas_viewport(self);
    return gs_camera_fit(gs_drawing_bounds(gs_session_shown(self->view.session)->drawing),
                         viewport.width, viewport.height);
}

void gs_canvas_fit(GsCanvas *self)
{
    if (self->scene)
        fly(self, fitted(self), BLEND_TIME);
}

void gs_canvas_refit(GsCanvas *self)
{
    if (self->needs_fit && self->scene) {
        fly(self, fitted(self), 0);
        self->needs_fit = TRUE;
    }
}

void gs_canvas_pan(GsCanvas *self, GsPoint pixels)
{
    if (!self->scene)
        return;
    GsPoint step = gs_scale(pixels, -1 / self->camera.zoom);
    self->needs_fit = FALSE;
    self->camera.centre = gs_add(self->camera.centre, step);
    self->camera_start.centre = gs_add(self->camera_start.centre, step);
    self->camera_goal.centre = gs_add(self->camera_goal.centre, step);
    gs_canvas_picture_moved(self);
    gs_session_pan(self->view.session, self->camera_goal);
}

void gs_canvas_zoom(GsCanvas *self, GsPoint pixel, double factor, gboolean smoothly)
{
    /* Notches of the wheel add up, however far the ease of the last one has come. */
    GsViewport viewport = gs_canvas_viewport(self);
    factor *= smoothly ? self->camera_goal.zoom / self->camera.zoom : 1;
    if (self->scene)
        fly(self, gs_camera_zoom_at(&viewport, pixel, factor), smoothly ? ZOOM_TIME : 0);
}

void gs_canvas_drag_nodes(GsCanvas *self, GsSpan nodes, GsPoint pixels)
{
    gs_canvas_finish_blend(self);
    gs_full_image_clear(&self->full_image);
    if (self->lent)
        gs_canvas_set_scene(self, gs_scene_copy(self->scene));
    gs_canvas_picture_moved(self);
    for (guint32 k = 0; self->scene && k < nodes.n; k++) {
        guint32 place = gs_scene_find(self->scene, nodes.at[k]);
        if (place == GS_NONE)
            continue;
        GsSceneNode *node = &self->scene->nodes[place];
        node->at = node->rest = gs_along(node->at, pixels, 1 / self->camera.zoom);
        gs_scene_moved(self->scene);
    }
}
