#include "render/groups.h"

#include "layout/hull.h"

static GsFont font_of(const GsSceneGroup *group)
{
    return group->depth ? GS_FONT_LABEL : GS_FONT_STRONG;
}

GsBox gs_group_label_box(const GsSceneGroup *group, double zoom, GsText *text)
{
    GsPoint size = gs_text_measure(text, font_of(group), group->name);
    return gs_box_around((GsPoint){0, -MAX(group->margin * zoom, 16)}, size.x / 2 + 8,
                         size.y / 2 + 2);
}

void gs_paint_groups(cairo_t *cr, const GsScene *scene, const GsViewport *viewport,
                     const GsTheme *theme)
{
    for (guint r = 0; r < scene->groups->len; r++) {
        const GsSceneGroup *group = &g_array_index(scene->groups, GsSceneGroup, r);
        GsSpan members = gs_indices_span(group->members);
        if (group->alpha <= 0)
            continue;
        g_autofree GsPoint *hull = g_new0(GsPoint, members.n);
        for (guint32 k = 0; k < members.n; k++)
            hull[k] = gs_to_screen(viewport, scene->nodes[members.at[k]].at);
        gs_path_outline(cr, hull, gs_convex_hull(hull, members.n),
                        group->margin * viewport->camera.zoom);
        gs_fill_outlined(cr, group->colour, 0.11 * group->alpha,
                         gs_colour_mix(group->colour, theme->ink, 0.15), 0.8 * group->alpha,
                         group->depth ? 1 : 1.5);
    }
}

void gs_paint_group_labels(cairo_t *cr, const GsScene *scene, const GsViewport *viewport,
                           const GsTheme *theme, GsText *text)
{
    for (guint r = 0; r < scene->groups->len; r++) {
        const GsSceneGroup *group = &g_array_index(scene->groups, GsSceneGroup, r);
        if (gs_box_is_empty(group->label) || group->alpha <= 0)
            continue;
        GsBox box = gs_box_move(group->label, gs_to_screen(viewport, scene->nodes[group->top].at));
        gs_path_rounded(cr, box, (box.y1 - box.y0) / 2);
        gs_fill_outlined(cr, gs_colour_mix(theme->paper, group->colour, 0.22), group->alpha,
                         gs_colour_mix(group->colour, theme->ink, 0.15), group->alpha, 1);
        gs_text_show_scaled(text, cr, font_of(group), group->name, gs_box_centre(box), 1,
                            theme->ink, group->alpha);
    }
}

void gs_paint_anchors(cairo_t *cr, const GsScene *scene, const GsViewport *viewport,
                      const GsTheme *theme)
{
    for (guint32 i = 0; i < scene->n; i++) {
        const GsSceneNode *node = &scene->nodes[i];
        GsBox box = node->anchor;
        if (box.x1 <= box.x0 || node->leaving || !(node->selected || i == scene->hovered))
            continue;
        GsPoint corner = gs_to_screen(viewport, (GsPoint){box.x0, box.y0});
        cairo_rectangle(cr, corner.x, corner.y, (box.x1 - box.x0) * viewport->camera.zoom,
                        (box.y1 - box.y0) * viewport->camera.zoom);
        gs_set_colour(cr, theme->accent, 0.7);
        cairo_set_line_width(cr, 1);
        cairo_set_dash(cr, (const double[]){4, 3}, 2, 0);
        cairo_stroke(cr);
        cairo_set_dash(cr, NULL, 0, 0);
    }
}
