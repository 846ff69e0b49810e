/* Between a drawing's points and a surface's pixels. */
#pragma once

#include "layout/geometry.h"

#define GS_ZOOM_MIN 0.002
#define GS_ZOOM_MAX 6.0

typedef struct {
    GsPoint centre; /* the point of the drawing in the middle of the surface */
    double zoom;
} GsCamera;

typedef struct {
    GsCamera camera;
    double width, height;
} GsViewport;

static inline GsPoint gs_to_screen(const GsViewport *self, GsPoint p)
{
    return gs_along((GsPoint){self->width / 2, self->height / 2}, gs_sub(p, self->camera.centre),
                    self->camera.zoom);
}

static inline GsPoint gs_to_drawing(const GsViewport *self, GsPoint p)
{
    return gs_along(self->camera.centre, gs_sub(p, (GsPoint){self->width / 2, self->height / 2}),
                    1 / self->camera.zoom);
}

static inline GsBox gs_viewport_box(const GsViewport *self)
{
    return (GsBox){0, 0, self->width, self->height};
}

/* The viewport in which coordinates are those of the surface, moved to `box`'s corner. */
static inline GsViewport gs_pixel_viewport(GsBox box)
{
    return (GsViewport){{gs_box_centre(box), 1}, box.x1 - box.x0, box.y1 - box.y0};
}

/* The camera that shows all of `box`, with room for labels round it. */
GsCamera gs_camera_fit(GsBox box, double width, double height);
/* The camera zoomed by `factor`, with what is at `pixel` staying there. */
GsCamera gs_camera_zoom_at(const GsViewport *viewport, GsPoint pixel, double factor);
/* Exactly `a` at 0, and exactly `b` at 1. */
GsCamera gs_camera_mix(GsCamera a, GsCamera b, double t);
