/* Paints a scene with Cairo. The window, thumbnails and exports all come through here. */
#pragma once

#include "render/scene.h"
#include "render/text.h"

typedef enum {
    GS_LAYER_GRAPH = 1 << 0,
    GS_LAYER_LABELS = 1 << 1,
} GsLayers;

/* Over whatever is there; the caller fills in the theme's paper. Labels and badges go where
 * gs_annotate() put them, and are left out if `text` is NULL. */
void gs_paint_layers(cairo_t *cr, const GsScene *scene, GsLayers layers, const GsViewport *viewport,
                     const GsTheme *theme, GsText *text);

static inline void gs_paint(cairo_t *cr, const GsScene *scene, const GsViewport *viewport,
                            const GsTheme *theme, GsText *text)
{
    gs_paint_layers(cr, scene, GS_LAYER_GRAPH | GS_LAYER_LABELS, viewport, theme, text);
}

/* Only the nodes at these places, with their badges and labels. */
void gs_paint_nodes(cairo_t *cr, const GsScene *scene, GsSpan places, const GsViewport *viewport,
                    const GsTheme *theme, GsText *text);
