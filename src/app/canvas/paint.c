/* Labels and paints what the canvas has at this moment. */
#include "render/paint.h"
#include "app/canvas/canvas.h"
#include "app/canvas/private.h"
#include "render/annotate.h"
#include "render/raster.h"
#include "render/sketch.h"

/* A heavy scene is sketched until the camera has been still for this many milliseconds. */
#define SKETCH_TIME 250

gboolean gs_canvas_is_heavy(GsCanvas *self)
{
    return self->scene && gs_scene_is_heavy(self->scene);
}

static void stop_sketching(gpointer data)
{
    GsCanvas *self = data;
    self->sketching = 0;
    gs_picture_view_invalidate(&self->view);
}

void gs_canvas_picture_moved(GsCanvas *self)
{
    if (!gs_canvas_is_heavy(self)) {
        gs_picture_view_invalidate(&self->view);
        return;
    }
    gs_job_cancel(&self->full_image.job);
    g_clear_handle_id(&self->sketching, g_source_remove);
    self->sketching = g_timeout_add_once(SKETCH_TIME, stop_sketching, self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

GsScene *gs_canvas_current_scene(GsCanvas *self)
{
    return self->blend ? gs_blend_scene(self->blend) : self->scene;
}

static GsImageSettings image_settings(GsCanvas *self)
{
    return (GsImageSettings){gs_canvas_viewport(self), gs_current_theme(),
                             gtk_widget_get_scale_factor(GTK_WIDGET(self))};
}

void gs_canvas_set_scene(GsCanvas *self, GsScene *scene)
{
    g_clear_pointer(&self->scene, gs_scene_unref);
    self->scene = scene;
    self->lent = FALSE;
}

void gs_canvas_on_finished(gpointer self, GsScene *scene)
{
    gs_canvas_set_scene(self, scene);
    gtk_widget_queue_draw(self);
}

GsScene *gs_canvas_scene(GsCanvas *self)
{
    GsScene *scene = gs_canvas_current_scene(self);
    if (!scene || !self->view.stale)
        return scene;
    GsViewport goal = gs_canvas_viewport_with(self, self->camera_goal);
    g_autoptr(GArray) taken = gs_canvas_place_cues(self, scene, &goal);
    GsEmphasis emphasis = gs_canvas_emphasis(self);
    if (!gs_canvas_is_heavy(self)) {
        gs_scene_emphasize(scene, &emphasis);
        gs_annotate(scene, &goal, self->view.text, taken);
    } else if (gs_canvas_is_moving(self)) {
        return scene;
    } else {
        gs_full_image_start(&self->full_image, scene, emphasis, taken, image_settings(self));
        self->lent = TRUE;
    }
    self->view.stale = FALSE;
    return scene;
}

GsHit gs_canvas_pick(GsCanvas *self, GsPoint pixel)
{
    GsViewport viewport = gs_canvas_viewport(self);
    return self->scene ? gs_pick(gs_canvas_scene(self), &viewport, pixel) : GS_NO_HIT;
}

const GArray *gs_canvas_cues(GsCanvas *self)
{
    gs_canvas_scene(self);
    return self->cues;
}

static void paint_band(cairo_t *cr, GsBox band, const GsTheme *theme)
{
    gs_path_rounded(cr, band, MIN(2, MIN(band.x1 - band.x0, band.y1 - band.y0) / 2));
    gs_set_colour(cr, theme->accent, 0.15);
    cairo_fill_preserve(cr);
    gs_set_colour(cr, theme->accent, 1);
    cairo_set_line_width(cr, 1);
    cairo_stroke(cr);
}

static void paint_scene(GsCanvas *self, cairo_t *cr, const GsImageSettings *settings)
{
    const GsScene *scene = gs_canvas_scene(self);
    if (!gs_canvas_is_heavy(self))
        gs_paint(cr, scene, &settings->viewport, settings->theme, self->view.text);
    else if (!gs_full_image_paint(&self->full_image, cr, *settings))
        gs_paint_sketch(cr, scene, &settings->viewport, settings->theme, self->view.text);
    gs_paint_cues(cr, self->cues, settings->theme, self->view.text);
}

void gs_canvas_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    GsCanvas *self = GS_CANVAS(widget);
    GsImageSettings settings = image_settings(self);
    double width = settings.viewport.width, height = settings.viewport.height;
    gs_accessible_nodes_touch(self->view.accessible);
    cairo_surface_t *image = gs_opaque_image_new((int)MAX(width, 1), (int)MAX(height, 1),
                                                 settings.scale, settings.theme->paper);
    cairo_t *cr = cairo_create(image);
    if (self->scene)
        paint_scene(self, cr, &settings);
    if (!gs_box_is_empty(self->band))
        paint_band(cr, self->band, settings.theme);
    cairo_destroy(cr);
    g_autoptr(GdkTexture) texture = gs_texture_of(image);
    gtk_snapshot_append_texture(snapshot, texture, &GRAPHENE_RECT_INIT(0, 0, width, height));
}
