/* Labels and paints a heavy scene in full on another thread, while the canvas shows a sketch. */
#pragma once

#include "render/scene.h"
#include "session/job.h"

/* All that an image depends on besides its scene. */
typedef struct {
    GsViewport viewport;
    const GsTheme *theme;
    int scale;
} GsImageSettings;

/* Set the first two fields; the rest start as zeros. */
typedef struct {
    /* Takes over `scene`: a copy of the one given, with its emphasis and labels. */
    void (*finished)(gpointer owner, GsScene *scene);
    gpointer owner;

    GsJob job;
    cairo_surface_t *image;   /* the last one finished, or NULL */
    GsImageSettings settings; /* of that */
} GsFullImage;

/* `scene` must not be changed afterwards. Labels keep clear of `reserved`, an array of GsBox. */
void gs_full_image_start(GsFullImage *self, GsScene *scene, GsEmphasis emphasis, GArray *reserved,
                         GsImageSettings settings);
/* FALSE, and nothing is painted, unless the last image had these settings. */
gboolean gs_full_image_paint(const GsFullImage *self, cairo_t *cr, GsImageSettings settings);
/* Drops the image, and any work on the next. */
void gs_full_image_clear(GsFullImage *self);
