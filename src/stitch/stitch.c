#include "stitch/stitch.h"

#include "layout/fit.h"
#include "stitch/settle.h"

/* How many times more a node's own patch counts than one that it only overlaps. */
#define OWN_WEIGHT 3

typedef struct {
    const GsAtlas *atlas;
    GsSpan view;
    GsPoint *at;   /* per visible node */
    double *total; /* of the weights in `at` */
    guint8 *held;
    guint32 *in_view, *in_patch; /* scratch */
} Blending;

GArray *gs_visible_patches(const GsAtlas *atlas, GsSpan view)
{
    GArray *patches = gs_indices_new();
    for (guint32 i = 0; i < view.n; i++)
        gs_indices_add(patches, atlas->core_of[view.at[i]]);
    gs_indices_normalize(patches);
    return patches;
}

/* The patch by another method, fitted to where the atlas has it. */
static GsPoint *lay_out_again(const GsAtlas *atlas, guint32 patch, GsPatchMethod method,
                              GsProgress *progress)
{
    guint32 n = gs_lists_get(&atlas->members, patch).n;
    GsPoint *at = g_new0(GsPoint, n);
    gs_atlas_lay_out_patch(atlas, patch, method, at, progress);
    gs_align(at, gs_atlas_patch(atlas, patch), n);
    return at;
}

/* A patch weighs as much as it has visible nodes. One that the user laid out again decides alone on
 * the nodes of its core, and holds them. */
static void add_patch(Blending *self, guint32 patch, const GsPoint *posed, gboolean holds)
{
    const GsAtlas *atlas = self->atlas;
    guint32 count = gs_span_intersect(self->view, gs_lists_get(&atlas->members, patch),
                                      self->in_view, self->in_patch);
    for (guint32 k = 0; k < count; k++) {
        guint32 i = self->in_view[k];
        gboolean own = atlas->core_of[self->view.at[i]] == patch;
        double weight = (double)count * (own ? OWN_WEIGHT : 1);
        if (own && holds) {
            self->at[i] = posed[self->in_patch[k]];
            self->total[i] = self->held[i] = 1;
        } else if (!self->held[i]) {
            self->at[i] = gs_along(self->at[i], posed[self->in_patch[k]], weight);
            self->total[i] += weight;
        }
    }
}

static void blend(const GsAtlas *atlas, const GsAdjustments *adjustments, GsSpan view, GsPoint *at,
                  guint8 *held, GsProgress *progress)
{
    g_autoptr(GArray) patches = gs_visible_patches(atlas, view);
    g_autofree double *total = g_new0(double, (gsize)view.n + 1);
    g_autofree guint32 *in_view = g_new0(guint32, (gsize)view.n + 1);
    g_autofree guint32 *in_patch = g_new0(guint32, (gsize)view.n + 1);
    Blending blending = {atlas, view, at, total, held, in_view, in_patch};
    for (guint32 p = 0; p < patches->len; p++) {
        guint32 patch = gs_indices_get(patches, p);
        const GsRelayout *relayout = gs_adjustments_find_relayout(adjustments, atlas, patch);
        g_autofree GsPoint *own =
            relayout ? lay_out_again(atlas, patch, relayout->method, progress) : NULL;
        add_patch(&blending, patch, own ? own : gs_atlas_patch(atlas, patch), own != NULL);
    }
    for (guint32 i = 0; i < view.n; i++)
        at[i] = gs_scale(at[i], 1 / total[i]);
}

GsDrawing *gs_stitch(const GsAtlas *atlas, const GsAdjustments *adjustments, GsFilter *filter,
                     GsSpan view, GsProgress *progress)
{
    g_autoptr(GsDrawing) drawing = gs_drawing_new(atlas->graph, filter, view);
    g_autofree guint8 *held = g_new0(guint8, (gsize)view.n + 1);
    blend(atlas, adjustments, view, drawing->at, held, progress);

    GsSpan pinned = adjustments ? gs_indices_span(adjustments->pinned) : (GsSpan){NULL, 0};
    g_autofree guint32 *places = g_new0(guint32, pinned.n + 1);
    g_autofree guint32 *which = g_new0(guint32, pinned.n + 1);
    GsSpan pins = {places, gs_span_intersect(view, pinned, places, which)};
    g_autofree GsPoint *pin_at = g_new0(GsPoint, pins.n + 1);
    for (guint32 k = 0; adjustments && k < pins.n; k++)
        pin_at[k] = gs_scale(g_array_index(adjustments->pin_at, GsPoint, which[k]), 1 / GS_HOP);

    if (atlas->options.plain) {
        gs_scatter(drawing->at, pins, pin_at);
    } else {
        gs_settle(&drawing->links, drawing->at, held, progress);
        gs_settle_pins(&drawing->links, drawing->at, held, pins, pin_at, progress);
    }
    for (guint32 i = 0; i < view.n; i++)
        drawing->at[i] = gs_round_position(gs_scale(drawing->at[i], GS_HOP));
    return gs_progress_cancelled(progress) ? NULL : g_steal_pointer(&drawing);
}
