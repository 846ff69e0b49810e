#include "app/canvas/full-image.h"

#include "render/annotate.h"
#include "render/paint.h"
#include "render/pick.h"
#include "render/raster.h"

typedef struct {
    GsScene *scene;
    GsEmphasis emphasis;
    GPtrArray *lists; /* behind the emphasis */
    GArray *reserved;
    GsImageSettings settings;
    cairo_surface_t *image;
} Order;

static void order_free(gpointer data)
{
    Order *order = data;
    gs_scene_unref(order->scene);
    g_ptr_array_unref(order->lists);
    g_array_unref(order->reserved);
    g_clear_pointer(&order->image, cairo_surface_destroy);
    g_free(order);
}

static gpointer finish(gpointer input, GsProgress *progress, GError **error)
{
    Order *order = input;
    const GsImageSettings *settings = &order->settings;
    g_autoptr(GsText) text = gs_text_new();
    g_autoptr(GsScene) scene = gs_scene_copy(order->scene);
    gs_scene_emphasize(scene, &order->emphasis);
    gs_annotate(scene, &settings->viewport, text, order->reserved);
    gs_scene_index(scene);
    if (!gs_progress_check(progress, error))
        return NULL;
    order->image = gs_opaque_image_new((int)MAX(settings->viewport.width, 1),
                                       (int)MAX(settings->viewport.height, 1), settings->scale,
                                       settings->theme->paper);
    cairo_t *cr = cairo_create(order->image);
    gs_paint(cr, scene, &settings->viewport, settings->theme, text);
    cairo_destroy(cr);
    return g_steal_pointer(&scene);
}

static void deliver(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    GsFullImage *self = owner;
    Order *order = input;
    g_clear_pointer(&self->image, cairo_surface_destroy);
    self->image = g_steal_pointer(&order->image);
    self->settings = order->settings;
    self->finished(self->owner, result);
}

void gs_full_image_start(GsFullImage *self, GsScene *scene, GsEmphasis emphasis, GArray *reserved,
                         GsImageSettings settings)
{
    static const GsJobKind kind = {NULL, finish,     deliver,
                                   NULL, order_free, (GDestroyNotify)gs_scene_unref};
    GPtrArray *lists = gs_emphasis_detach(&emphasis);
    Order order = {gs_scene_ref(scene), emphasis, lists, g_array_ref(reserved), settings, NULL};
    gs_job_start(&self->job, &kind, self, g_memdup2(&order, sizeof order));
}

gboolean gs_full_image_paint(const GsFullImage *self, cairo_t *cr, GsImageSettings settings)
{
    GsViewport a = self->settings.viewport, b = settings.viewport;
    if (!self->image || self->settings.theme != settings.theme ||
        self->settings.scale != settings.scale || a.width != b.width || a.height != b.height ||
        a.camera.zoom != b.camera.zoom || gs_distance(a.camera.centre, b.camera.centre) > 0)
        return FALSE;
    cairo_set_source_surface(cr, self->image, 0, 0);
    cairo_paint(cr);
    return TRUE;
}

void gs_full_image_clear(GsFullImage *self)
{
    gs_job_cancel(&self->job);
    g_clear_pointer(&self->image, cairo_surface_destroy);
}
