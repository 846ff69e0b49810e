#include "render/overlay.h"

#include "layout/hull.h"
#include "stitch/stitch.h"

/* Paints the patch's outline, and returns the middle of its core. */
static GsPoint paint_patch(cairo_t *cr, const GsScene *scene, const GsViewport *viewport,
                           guint32 patch, guint32 *places, GsPoint *points)
{
    const GsAtlas *atlas = scene->look->atlas;
    GsSpan view = {scene->ids, scene->n};
    guint32 count = gs_span_intersect(view, gs_lists_get(&atlas->members, patch), places, NULL);
    GsPoint middle = {0, 0};
    double weight = 0, alpha = 0;
    for (guint32 k = 0; k < count; k++) {
        const GsSceneNode *node = &scene->nodes[places[k]];
        points[k] = gs_to_screen(viewport, node->at);
        if (atlas->core_of[view.at[places[k]]] == patch) {
            middle = gs_along(middle, points[k], node->alpha + 1e-6);
            weight += node->alpha + 1e-6;
            alpha = MAX(alpha, node->alpha);
        }
    }

    /* Patches differ a little in margin, so that outlines round the same nodes do not coincide. */
    double margin = (16 + 3 * (patch % 4)) * gs_detail_scale(viewport->camera.zoom);
    gs_path_outline(cr, points, gs_convex_hull(points, count), margin);
    gs_fill_outlined(cr, gs_category_mark(patch).colour, 0.09 * alpha,
                     gs_category_mark(patch).colour, 0.7 * alpha, 1.2);
    return gs_scale(middle, 1 / weight);
}

void gs_paint_patches(cairo_t *cr, const GsScene *scene, const GsViewport *viewport,
                      const GsTheme *theme)
{
    const GsAtlas *atlas = scene->look->atlas;
    g_autoptr(GArray) visible = gs_visible_patches(atlas, (GsSpan){scene->ids, scene->n});
    GsSpan patches = gs_indices_span(visible);
    g_autofree guint32 *places = g_new0(guint32, (gsize)scene->n + 1);
    g_autofree GsPoint *points = g_new0(GsPoint, (gsize)scene->n + 1);
    g_autofree GsPoint *middles = g_new0(GsPoint, (gsize)patches.n + 1);
    for (guint32 k = 0; k < patches.n; k++)
        middles[k] = paint_patch(cr, scene, viewport, patches.at[k], places, points);

    cairo_set_line_width(cr, 3);
    gs_set_colour(cr, theme->ink, 0.45);
    for (guint32 k = 0; k < patches.n; k++) {
        guint32 parent = atlas->parent[patches.at[k]], ancestor = parent;
        while (ancestor != GS_NONE && !gs_span_has(patches, ancestor))
            ancestor = atlas->parent[ancestor];
        if (ancestor == GS_NONE)
            continue;
        GsPoint end = middles[gs_span_find(patches, ancestor)];
        cairo_set_dash(cr, (const double[]){7, 6}, ancestor == parent ? 0 : 2, 0);
        cairo_move_to(cr, middles[k].x, middles[k].y);
        cairo_line_to(cr, end.x, end.y);
        cairo_stroke(cr);
    }
    cairo_set_dash(cr, NULL, 0, 0);

    for (guint32 k = 0; k < patches.n; k++) {
        cairo_arc(cr, middles[k].x, middles[k].y, 11, 0, 2 * G_PI);
        gs_fill_outlined(cr, theme->paper, 0.9, gs_category_mark(patches.at[k]).colour, 1, 3);
    }
}
