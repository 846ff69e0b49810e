/* What an arrangement puts behind the nodes: the groups of categories, and anchors' boxes. */
#pragma once

#include "render/scene.h"
#include "render/text.h"

void gs_paint_groups(cairo_t *cr, const GsScene *scene, const GsViewport *viewport,
                     const GsTheme *theme);
void gs_paint_group_labels(cairo_t *cr, const GsScene *scene, const GsViewport *viewport,
                           const GsTheme *theme, GsText *text);

/* The boxes of the hovered and the selected nodes. */
void gs_paint_anchors(cairo_t *cr, const GsScene *scene, const GsViewport *viewport,
                      const GsTheme *theme);

/* Where a group's label would be: on its outline, above its `top` node, in pixels from that. */
GsBox gs_group_label_box(const GsSceneGroup *group, double zoom, GsText *text);
