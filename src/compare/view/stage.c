#include "compare/view/stage.h"

#include "base/bidi.h"
#include "base/i18n.h"
#include "compare/view/compose.h"
#include "compare/view/key.h"
#include "render/crowd.h"
#include "render/legend-paint.h"
#include "render/pick.h"

#define PADDING 6.0
#define FIT_ZOOM_MAX 2.5
/* Panes are arranged for drawings of this shape, and not for the present ones, so that they stay
 * where they are from one expansion to the next. */
#define USUAL_ASPECT 1.25
/* Unless the page has a size, a pane's side grows with the root of its nodes, within bounds. */
#define SIDE_PER_NODE 62.0
#define SHORTEST_SIDE 420.0
#define LONGEST_SIDE 3000.0
#define LONGEST_PAGE 6000.0

static GsPoint page_size(const GsDrawings *drawings, GsCompareView view)
{
    double n = gs_members_count(drawings->shown), columns = 1, rows = 1;
    double side = CLAMP(SIDE_PER_NODE * sqrt(drawings->together->n), SHORTEST_SIDE, LONGEST_SIDE);
    if (view == GS_COMPARE_SPLIT) {
        columns = n <= 3 ? n : ceil(sqrt(n));
        rows = ceil(n / columns);
        side *= n > 3 ? 0.6 : 0.85;
    } else if (view == GS_COMPARE_MERGED) {
        rows = CLAMP(0.28 * n, 1.3, 4);
    }
    side = MIN(side, LONGEST_PAGE / MAX(columns, rows));
    return (GsPoint){round(columns * side), round(rows * side * 0.85 + 40)};
}

static GsCamera fit(GsBox box, GsBox pane, GsPoint margin)
{
    GsViewport room = gs_pixel_viewport(pane);
    double across = MAX(room.width - 2 * margin.x, 1) / MAX(box.x1 - box.x0, 1);
    double down = MAX(room.height - 2 * margin.y, 1) / MAX(box.y1 - box.y0, 1);
    return (GsCamera){gs_box_centre(box), MIN(MIN(across, down), FIT_ZOOM_MAX)};
}

static char *name_of(const GsStage *self, const GsSheet *sheet)
{
    const GsComparison *comparison = self->drawings->comparison;
    const char *name = gs_compare_name(&self->settings, comparison, sheet->member);
    if (sheet->next == sheet->member)
        return g_strdup(name);
    return gs_join_left_to_right(name, " → ",
                                 gs_compare_name(&self->settings, comparison, sheet->next));
}

static GsBox title_at(const GsSheet *sheet, GsText *text, GsPoint corner)
{
    GsPoint size = gs_text_measure(text, GS_FONT_STRONG, sheet->name);
    return (GsBox){corner.x, corner.y, corner.x + GS_TITLE_INDENT + size.x + 4, corner.y + size.y};
}

static guint choose_columns(guint n, GsPoint size)
{
    guint best = 1;
    double largest = 0;
    for (guint columns = 1; columns <= n; columns++) {
        guint rows = (n + columns - 1) / columns;
        double side = MIN(size.x / columns / USUAL_ASPECT, size.y / rows - GS_TITLE_HEIGHT);
        side *= (double)n / (columns * rows);
        if (columns == 1 || side > largest) {
            largest = side;
            best = columns;
        }
    }
    return best;
}

static void arrange_panes(GsStage *self, GsBox room, GsText *text)
{
    GsPoint size = {room.x1 - room.x0, room.y1 - room.y0};
    guint columns = choose_columns(self->n, size), rows = (self->n + columns - 1) / columns;
    GsPoint cell = {floor(size.x / columns), floor(size.y / rows)};
    for (guint k = 0; k < self->n; k++) {
        GsSheet *sheet = &self->sheets[k];
        guint row = k / columns;
        GsPoint corner = {room.x0 + k % columns * cell.x, room.y0 + row * cell.y};
        double top = sheet->member == GS_NONE ? 0 : MIN(GS_TITLE_HEIGHT, cell.y);
        sheet->pane = (GsBox){corner.x, corner.y + top, corner.x + cell.x, corner.y + cell.y};
        sheet->pose = (GsPose){{1, 0}, {0, 1}, {0, 0}};
        if (sheet->member == GS_NONE)
            continue;
        sheet->title = title_at(sheet, text, gs_add(corner, (GsPoint){PADDING, 4}));
        sheet->title.x1 = MIN(sheet->title.x1, sheet->pane.x1);
    }
}

/* Each at the top of its plane, on the left, unless that of the plane before is in the way. */
static void title_planes(GsStage *self, GsText *text)
{
    GsBox last = GS_BOX_EMPTY;
    for (guint k = 0; k < self->n; k++) {
        GsSheet *sheet = &self->sheets[k];
        GsPoint corners[4];
        gs_stack_corners(&self->stack, &sheet->pose, corners);
        GsBox plane = gs_bounds(corners, 4), pane = sheet->pane;
        GsBox title = title_at(sheet, text, (GsPoint){0, 0});
        GsPoint at = self->stack.sideways
                         ? (GsPoint){(plane.x0 + plane.x1 - title.x1) / 2, plane.y0 - title.y1 - 2}
                         : (GsPoint){plane.x0 - title.x1 / 2, plane.y0};
        at.x = MAX(MIN(at.x, pane.x1 - title.x1), pane.x0 + PADDING);
        at.y = MAX(at.y, pane.y0 + 2);
        title = gs_box_move(title, at);
        if (gs_box_meets(title, last) && self->stack.sideways)
            title = gs_box_move(title, (GsPoint){0, plane.y1 + 2 - at.y});
        gboolean free = gs_box_meets(plane, pane) && title.y1 <= pane.y1;
        for (guint j = 0; j < k; j++)
            free &= !gs_box_meets(title, self->sheets[j].title);
        if (free)
            sheet->title = last = title;
    }
}

static void choose_sheets(GsStage *self)
{
    guint8 members[GS_MEMBERS_MAX] = {0};
    guint count = gs_compare_sequence(&self->settings, members);
    GsCompareView view = self->settings.view;
    self->n = view == GS_COMPARE_SPLIT || view == GS_COMPARE_MERGED ? count : 1;
    for (guint k = 0; k < self->n; k++)
        self->sheets[k] = (GsSheet){members[k], members[k], .title = GS_BOX_EMPTY};
    GsSheet *first = &self->sheets[0];
    if (view == GS_COMPARE_AGGREGATE) {
        first->member = first->next = GS_NONE;
    } else if (view == GS_COMPARE_MORPH) {
        double position = fmin(fmax(self->settings.position, 0), count - 1);
        first->member = members[(guint)floor(position)];
        first->next = members[(guint)ceil(position)];
        first->mix = position - floor(position);
    }
    for (guint k = 0; view != GS_COMPARE_AGGREGATE && k < self->n; k++)
        self->sheets[k].name = name_of(self, &self->sheets[k]);
}

/* Sets the panes, and each pose up to the camera's coordinates. Returns the camera that fits. */
static GsCamera arrange(GsStage *self, GsBox room, GsText *text)
{
    GsBox bounds = self->settings.view == GS_COMPARE_AGGREGATE
                       ? gs_drawing_bounds(self->drawings->together)
                       : gs_drawings_bounds(self->drawings);
    if (gs_box_is_empty(bounds))
        bounds = (GsBox){0, 0, 0, 0};
    if (self->settings.view != GS_COMPARE_MERGED) {
        arrange_panes(self, room, text);
        GsViewport pane = gs_pixel_viewport(self->sheets[0].pane);
        return fit(bounds, self->sheets[0].pane,
                   (GsPoint){MIN(0.06 * pane.width, 60), MIN(0.06 * pane.height, 30)});
    }
    self->stack = gs_stack_new(&self->settings, self->n, bounds,
                               (GsPoint){room.x1 - room.x0, room.y1 - room.y0});
    for (guint k = 0; k < self->n; k++) {
        self->sheets[k].pane = room;
        self->sheets[k].pose = gs_stack_pose(&self->stack, k);
    }
    return fit(gs_stack_bounds(&self->stack), self->sheets[0].pane,
               (GsPoint){2 * PADDING, self->stack.sideways ? GS_TITLE_HEIGHT : 2 * PADDING});
}

/* Begins the figure, with the legend at its foot. Returns the room that is left. */
static GsBox begin_figure(GsStage *self, const GsFrame *frame, GsText *text)
{
    GsPage page = frame->page;
    GsPoint size = page.size.x > 0 ? page.size : page_size(self->drawings, self->settings.view);
    GsBox room = gs_box_grow((GsBox){0, 0, size.x, size.y}, -page.margin);
    GsBox foot = {room.x0 + PADDING, 0, room.x1 - PADDING, size.y / 5};
    GsFigure *figure = self->figure = gs_figure_new(size, frame->theme);
    if (!page.bare) {
        figure->legend =
            gs_comparison_legend(self->drawings->comparison, &self->settings, foot, text);
        figure->legend_across = TRUE;
        room.y1 -= gs_paint_legend_across(NULL, NULL, text, figure->legend, foot) + 2 * PADDING;
    }
    room = (GsBox){room.x0, room.y0, MAX(room.x1, room.x0 + 1), MAX(room.y1, room.y0 + 1)};
    figure->legend_box = gs_box_move(foot, (GsPoint){0, room.y1 + PADDING});
    return room;
}

/* For `n` sheets that share a pane. */
static void label(GsSheet *sheets, guint n, GsText *text)
{
    GsScene *scenes[GS_MEMBERS_MAX];
    GsBox pane = sheets[0].pane;
    g_autoptr(GArray) titles = g_array_new(FALSE, FALSE, sizeof(GsBox));
    for (guint k = 0; k < n; k++) {
        GsBox title = gs_box_move(sheets[k].title, (GsPoint){-pane.x0, -pane.y0});
        scenes[k] = sheets[k].scene;
        if (!gs_box_is_empty(title))
            g_array_append_val(titles, title);
    }
    gs_annotate_crowd(scenes, n, pane, titles, text);
}

GsStage *gs_stage_new(GsDrawings *drawings, const GsCompareSettings *settings, const GsFrame *frame,
                      GsText *text)
{
    g_return_val_if_fail(settings->n == drawings->comparison->n, NULL);
    GsStage *self = g_new0(GsStage, 1);
    self->drawings = gs_drawings_ref(drawings);
    self->settings = *settings;
    self->settings.hidden = ~drawings->shown;
    choose_sheets(self);
    GsCamera fitting = arrange(self, begin_figure(self, frame, text), text);
    self->camera = frame->camera.zoom > 0 ? frame->camera : fitting;

    double room = gs_node_room(drawings, settings->view == GS_COMPARE_AGGREGATE);
    GsSheetStyle style = {drawings,         frame->look, frame->theme, settings->differences_only,
                          &frame->emphasis, room};
    for (guint k = 0; k < self->n; k++) {
        GsSheet *sheet = &self->sheets[k];
        GsPose pose = sheet->pose;
        double zoom = sheet->zoom = self->camera.zoom;
        sheet->pose = (GsPose){
            gs_scale(pose.across, zoom), gs_scale(pose.down, zoom),
            gs_along(gs_box_centre(sheet->pane), gs_sub(pose.shift, self->camera.centre), zoom)};
        /* A slanted plane has less room for its nodes. */
        sheet->zoom *=
            sqrt(MAX(fabs(pose.across.x * pose.down.y - pose.across.y * pose.down.x), 0.2));
        gs_sheet_fill(sheet, &style);
    }
    gboolean stacked = settings->view == GS_COMPARE_MERGED;
    if (stacked)
        title_planes(self, text);
    for (guint k = 0; k < (stacked ? 1 : self->n); k++)
        label(&self->sheets[k], stacked ? self->n : 1, text);
    gs_compose_sheets(self->figure, self->sheets, self->n, stacked ? &self->stack : NULL,
                      settings->differences_only ? _("No differences") : _("No nodes here"), text);
    return self;
}

void gs_stage_free(GsStage *self)
{
    for (guint k = 0; k < self->n; k++) {
        gs_scene_unref(self->sheets[k].scene);
        g_free(self->sheets[k].name);
    }
    g_clear_pointer(&self->figure, gs_figure_free);
    gs_drawings_unref(self->drawings);
    g_free(self);
}

GsStageHit gs_stage_pick(const GsStage *self, GsPoint pixel)
{
    /* Among equals the nearest plane wins, as it comes last. */
    static const int ranks[] = {[GS_HIT_NODE] = 3, [GS_HIT_LABEL] = 2, [GS_HIT_EDGE] = 1};
    GsStageHit best = {GS_NONE, GS_NONE, GS_NONE};
    int best_rank = 0;
    for (guint k = 0; k < self->n; k++) {
        const GsSheet *sheet = &self->sheets[self->stack.first_in_front ? self->n - 1 - k : k];
        if (!gs_box_has(sheet->pane, pixel))
            continue;
        GsViewport viewport = gs_pixel_viewport(sheet->pane);
        GsHit hit = gs_pick(sheet->scene, &viewport, gs_to_screen(&viewport, pixel));
        int rank = hit.kind < G_N_ELEMENTS(ranks) ? ranks[hit.kind] : 0;
        if (rank >= best_rank && (rank || self->settings.view != GS_COMPARE_MERGED)) {
            best = (GsStageHit){sheet->mix < 0.5 ? sheet->member : sheet->next, hit.node, hit.edge};
            best_rank = rank;
        }
    }
    return best;
}

GsCamera gs_stage_pan(const GsStage *self, GsPoint by)
{
    return (GsCamera){gs_along(self->camera.centre, by, -1 / self->camera.zoom), self->camera.zoom};
}

GsCamera gs_stage_zoom_at(const GsStage *self, GsPoint pixel, double factor)
{
    GsBox pane = self->sheets[0].pane;
    for (guint k = 1; k < self->n; k++)
        if (gs_box_has(self->sheets[k].pane, pixel))
            pane = self->sheets[k].pane;
    GsViewport viewport = gs_pixel_viewport(pane);
    pixel = gs_to_screen(&viewport, pixel);
    viewport.camera = self->camera;
    return gs_camera_zoom_at(&viewport, pixel, factor);
}
