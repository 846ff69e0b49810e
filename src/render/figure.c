#include "render/figure.h"

#include "render/legend-paint.h"
#include "render/paint.h"

GsFigure *gs_figure_new(GsPoint size, const GsTheme *theme)
{
    GsFigure self = {size, theme, g_array_new(FALSE, FALSE, sizeof(GsPane)),
                     g_array_new(FALSE, FALSE, sizeof(GsOrnament)),
                     .captions = g_array_new(FALSE, FALSE, sizeof(GsCaption))};
    return g_memdup2(&self, sizeof self);
}

void gs_figure_free(GsFigure *self)
{
    for (guint k = 0; k < self->panes->len; k++)
        gs_scene_unref(g_array_index(self->panes, GsPane, k).scene);
    for (guint k = 0; k < self->captions->len; k++)
        g_free(g_array_index(self->captions, GsCaption, k).text);
    g_array_unref(self->panes);
    g_array_unref(self->ornaments);
    g_array_unref(self->captions);
    g_clear_pointer(&self->legend, g_array_unref);
    g_free(self);
}

void gs_figure_add_pane(GsFigure *self, GsPane pane)
{
    gs_scene_ref(pane.scene);
    g_array_append_val(self->panes, pane);
}

/* Those of one pane, from `*next` on. */
static void paint_ornaments(cairo_t *cr, const GArray *ornaments, guint32 pane, guint *next)
{
    for (; *next < ornaments->len; ++*next) {
        const GsOrnament *ornament = &g_array_index(ornaments, GsOrnament, *next);
        if (ornament->pane != pane)
            return;
        for (int k = 0; k < ornament->n; k++)
            cairo_line_to(cr, ornament->corners[k].x, ornament->corners[k].y);
        if (ornament->n > 2)
            cairo_close_path(cr);
        gs_fill_outlined(cr, ornament->fill, ornament->fill_alpha, ornament->line,
                         ornament->line_alpha, ornament->width);
    }
}

static void paint_caption(cairo_t *cr, const GsCaption *caption, const GsTheme *theme, GsText *text)
{
    GsPoint middle = gs_box_centre(caption->box);
    GsPoint corner = gs_along(middle, gs_text_measure(text, caption->font, caption->text), -0.5);
    gs_path_rounded(cr, caption->box, 3);
    gs_set_colour(cr, caption->plate, caption->plate_alpha);
    cairo_fill(cr);
    if (caption->indent > 0) {
        gs_paint_mark(cr, theme, caption->mark, (GsPoint){caption->box.x0 + 8, middle.y}, 4.5, 1);
        corner.x = caption->box.x0 + caption->indent;
    }
    gs_text_show(text, cr, caption->font, caption->text, corner, caption->ink, 1);
}

void gs_paint_figure(cairo_t *cr, const GsFigure *self, GsText *text)
{
    const GsPane *panes = (const GsPane *)(gconstpointer)self->panes->data;
    GsText *words = self->wordless ? NULL : text;
    guint next = 0;
    cairo_new_path(cr);
    for (guint k = 0; k < self->panes->len; k++) {
        GsBox clip = panes[k].clip;
        cairo_save(cr);
        if (!gs_box_is_empty(clip)) {
            cairo_rectangle(cr, clip.x0, clip.y0, clip.x1 - clip.x0, clip.y1 - clip.y0);
            cairo_clip(cr);
        }
        paint_ornaments(cr, self->ornaments, k, &next);
        gs_paint_layers(cr, panes[k].scene, GS_LAYER_GRAPH, &panes[k].viewport, self->theme, words);
        cairo_restore(cr);
    }
    paint_ornaments(cr, self->ornaments, GS_NONE, &next);
    for (guint k = 0; k < self->panes->len; k++)
        gs_paint_layers(cr, panes[k].scene, GS_LAYER_LABELS, &panes[k].viewport, self->theme,
                        words);
    for (guint k = 0; k < self->captions->len; k++)
        paint_caption(cr, &g_array_index(self->captions, GsCaption, k), self->theme, text);

    if (self->legend && self->legend_across)
        gs_paint_legend_across(cr, self->theme, text, self->legend, self->legend_box);
    else if (self->legend)
        gs_paint_legend(cr, self->theme, text, self->legend,
                        (GsPoint){self->legend_box.x0, self->legend_box.y0});
}
