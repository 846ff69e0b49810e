#include "compare/view/compose.h"

#include "base/heap.h"
#include "render/series.h"

/* Near nodes cover far ones, and large ones small ones. */
static void order_nodes(GsScene *scene, const GsStack *stack)
{
    g_autofree GsKeyed *keyed = g_new0(GsKeyed, (gsize)scene->n + 1);
    for (guint32 i = 0; i < scene->n; i++)
        keyed[i] = (GsKeyed){
            stack ? gs_stack_nearness(stack, scene->nodes[i].at) : scene->nodes[i].radius, i};
    gs_sort_keyed(keyed, scene->n);
    scene->order = gs_indices_new();
    for (guint32 i = 0; i < scene->n; i++)
        gs_indices_add(scene->order, keyed[i].index);
}

static void add_line(GsFigure *figure, guint32 pane, GsPoint from, GsPoint to, GsColour colour,
                     double alpha, double width)
{
    GsOrnament line = {pane, 2, {from, to}, .line = colour, .line_alpha = alpha, .width = width};
    g_array_append_val(figure->ornaments, line);
}

/* The links between the copies of each node in two planes. */
static void add_ties(GsFigure *figure, const GsScene *a, const GsScene *b)
{
    g_autofree guint32 *in_a = g_new0(guint32, (gsize)a->n + 1);
    g_autofree guint32 *in_b = g_new0(guint32, (gsize)a->n + 1);
    guint32 count = gs_span_intersect((GsSpan){a->ids, a->n}, (GsSpan){b->ids, b->n}, in_a, in_b);
    double faint = CLAMP(1.2 / sqrt(count + 1), 0.03, 0.35) * (a->finish.dimmed ? 0.25 : 1);
    for (guint32 k = 0; k < count; k++) {
        const GsSceneNode *from = &a->nodes[in_a[k]], *to = &b->nodes[in_b[k]];
        gboolean singled = from->selected || in_a[k] == a->hovered;
        add_line(figure, figure->panes->len,
                 gs_along(from->at, gs_unit(gs_sub(to->at, from->at)), from->radius), to->at,
                 from->selected ? figure->theme->accent : figure->theme->ink, singled ? 0.9 : faint,
                 singled ? 1.8 : 0.8);
    }
}

static void add_plane(GsFigure *figure, const GsSheet *sheet, const GsStack *stack)
{
    GsColour colour = gs_series_mark(figure->theme, sheet->member).colour;
    GsOrnament plane = {figure->panes->len, 4, .line = colour, .line_alpha = 0.55, .width = 1};
    plane.fill = gs_colour_mix(figure->theme->paper, colour, 0.1);
    plane.fill_alpha = 0.62;
    gs_stack_corners(stack, &sheet->pose, plane.corners);
    g_array_append_val(figure->ornaments, plane);
}

/* Lines below a pane and between it and the next. `top` is the height of a title. */
static void add_rules(GsFigure *figure, GsBox pane, double top)
{
    GsColour colour = gs_colour_mix(figure->theme->paper, figure->theme->ink, 0.15);
    double x = pane.x1 + 0.5, y = round(pane.y1) + 0.5;
    add_line(figure, GS_NONE, (GsPoint){pane.x0, y}, (GsPoint){pane.x1, y}, colour, 1, 1);
    if (pane.x1 < figure->legend_box.x1 - 32)
        add_line(figure, GS_NONE, (GsPoint){x, pane.y0 - top}, (GsPoint){x, pane.y1}, colour, 1, 1);
}

static void add_title(GsFigure *figure, const GsSheet *sheet, GsText *text)
{
    const GsTheme *theme = figure->theme;
    double room = sheet->title.x1 - sheet->title.x0 - GS_TITLE_INDENT;
    if (gs_box_is_empty(sheet->title) || room < 10)
        return;
    char *name = gs_text_shorten(text, GS_FONT_STRONG, sheet->name, room);
    GsMark mark = gs_series_mark(theme, sheet->mix < 0.5 ? sheet->member : sheet->next);
    GsCaption title = {name,         sheet->title, GS_FONT_STRONG,  theme->ink,
                       theme->paper, 0.72,         GS_TITLE_INDENT, mark};
    g_array_append_val(figure->captions, title);
}

static void add_remark(GsFigure *figure, GsBox pane, const char *words, GsText *text)
{
    GsPoint half = gs_scale(gs_text_measure(text, GS_FONT_LABEL, words), 0.5);
    if (2 * half.x >= pane.x1 - pane.x0)
        return;
    GsCaption remark = {g_strdup(words), gs_box_around(gs_box_centre(pane), half.x, half.y),
                        GS_FONT_LABEL,
                        .ink = gs_colour_mix(figure->theme->paper, figure->theme->ink, 0.6)};
    g_array_append_val(figure->captions, remark);
}

void gs_compose_sheets(GsFigure *figure, const GsSheet *sheets, guint n, const GsStack *stack,
                       const char *nothing, GsText *text)
{
    gboolean hovering = FALSE, empty = TRUE;
    for (guint k = 0; k < n; k++) {
        hovering |= sheets[k].scene->finish.dimmed;
        empty &= sheets[k].scene->n == 0;
    }

    GsViewport surface = gs_pixel_viewport((GsBox){0, 0, figure->size.x, figure->size.y});
    for (guint k = 0; k < n; k++) {
        const GsSheet *sheet = &sheets[stack && stack->first_in_front ? n - 1 - k : k];
        sheet->scene->finish.dimmed = hovering;
        sheet->scene->finish.shaded = stack != NULL;
        order_nodes(sheet->scene, stack);
        if (stack && k)
            add_ties(figure, g_array_index(figure->panes, GsPane, k - 1).scene, sheet->scene);
        if (stack)
            add_plane(figure, sheet, stack);
        gs_figure_add_pane(figure, (GsPane){sheet->scene, surface, sheet->pane});
        add_title(figure, sheet, text);
    }
    for (guint k = 0; k < (stack ? 1 : n); k++) {
        add_rules(figure, sheets[k].pane, sheets[k].member == GS_NONE ? 0 : GS_TITLE_HEIGHT);
        if (stack ? empty : sheets[k].scene->n == 0)
            add_remark(figure, sheets[k].pane, nothing, text);
    }
}
