#include "request/picture.h"

#include "arrange/arrange.h"
#include "base/counted.h"
#include "compare/view/key.h"
#include "render/boxes.h"
#include "render/legend.h"
#include "stitch/stitch.h"

static GsDrawing *arrange(const GsPicture *self, GsSpan nodes, const GsPoint *start,
                          GsProgress *progress)
{
    const GsRequest *request = self->request;
    g_autofree GsPoint *sizes = request->arrangement.method == GS_ARRANGE_LAYERED
                                    ? gs_measure_boxes(self->look, nodes, progress)
                                    : NULL;
    return gs_arrange(self->look->attributes, request->exploration->filter, nodes,
                      &request->arrangement, start, sizes, progress);
}

static GsDrawing *arrange_patch(const GsPicture *self, GsDrawing *stitched, GsProgress *progress)
{
    const guint32 *core_of = self->look->atlas->core_of;
    g_autoptr(GArray) nodes = gs_indices_new();
    g_autofree GsPoint *start = g_new0(GsPoint, (gsize)stitched->n + 1);
    for (guint32 i = 0; i < stitched->n; i++) {
        if (core_of[stitched->nodes[i]] == core_of[self->request->arrangement.node]) {
            start[nodes->len] = stitched->at[i];
            gs_indices_add(nodes, stitched->nodes[i]);
        }
    }
    if (!nodes->len)
        return gs_drawing_ref(stitched);
    g_autoptr(GsDrawing) part = arrange(self, gs_indices_span(nodes), start, progress);
    return part ? gs_arrange_inset(stitched, part, progress) : NULL;
}

static GsDrawing *draw(const GsPicture *self, const GsBasis *basis, GsProgress *progress)
{
    const GsArrangement *how = &self->request->arrangement;
    g_autoptr(GArray) view = gs_request_nodes(self->request);
    GsSpan nodes = gs_indices_span(view);
    gboolean from_stitched = how->method == GS_ARRANGE_NONE || how->scope == GS_SCOPE_PATCH ||
                             (how->method == GS_ARRANGE_CONSTRAINED && how->scope == GS_SCOPE_VIEW);
    if (!from_stitched)
        return arrange(self, nodes, NULL, progress);

    g_autoptr(GsDrawing) stitched = gs_stitch(basis->atlas, basis->adjustments,
                                              self->request->exploration->filter, nodes, progress);
    if (!stitched || how->method == GS_ARRANGE_NONE)
        return g_steal_pointer(&stitched);
    return how->scope == GS_SCOPE_PATCH ? arrange_patch(self, stitched, progress)
                                        : arrange(self, nodes, stitched->at, progress);
}

static GsLook *look_for(const GsBasis *basis, GsStyle style, GsLook *last)
{
    if (last && last->attributes == basis->attributes && last->atlas == basis->atlas &&
        gs_style_equal(last->style, style))
        return gs_look_ref(last);
    return basis->comparison
               ? gs_union_look(basis->comparison, basis->attributes, basis->atlas, style)
               : gs_look_new(basis->attributes, basis->atlas, style);
}

gboolean gs_same_joint(const GsRequest *a, const GsRequest *b)
{
    const GsCompareSettings *x = &a->comparison, *y = &b->comparison;
    return a->exploration->graph == b->exploration->graph &&
           a->exploration->filter == b->exploration->filter && !x->whole == !y->whole &&
           (x->whole || a->drawing == b->drawing) && x->layout == y->layout &&
           gs_compare_shown(x) == gs_compare_shown(y);
}

/* The visible nodes stay near where the view has them. */
static gboolean compare(GsPicture *self, const GsBasis *basis, const GsPicture *last,
                        GsProgress *progress)
{
    const GsCompareSettings *settings = &self->request->comparison;
    const GsDrawing *canvas = settings->whole ? NULL : self->request->drawing;
    GsSpan nodes = canvas ? gs_drawing_nodes(canvas) : GS_NO_SPAN;
    GsJointOptions options = {settings->layout,       gs_compare_shown(settings),
                              canvas ? &nodes : NULL, canvas,
                              basis->threads,         self->request->exploration->filter};
    gboolean same = last && last->joint && gs_same_joint(last->request, self->request);
    self->joint =
        same ? gs_joint_ref(last->joint) : gs_joint_new(basis->comparison, options, progress);
    if (same && last->request->comparison.coupling == settings->coupling)
        self->drawings = gs_drawings_ref(last->drawings);
    else if (self->joint)
        self->drawings = gs_joint_draw(self->joint, settings->coupling, progress);
    return self->drawings != NULL;
}

GsPicture *gs_picture_new(const GsBasis *basis, const GsRequest *request, GsPictureKind kind,
                          const GsPicture *last, GsProgress *progress)
{
    g_autoptr(GsPicture) self = g_atomic_rc_box_new0(GsPicture);
    GsRequest *own = self->request = gs_request_copy(request);
    gs_request_renew(own, basis->attributes);
    self->look = look_for(basis, own->style, last ? last->look : NULL);
    if ((kind == GS_PICTURE_VIEW || !own->comparison.whole) && !gs_request_is_drawn(own)) {
        g_clear_pointer(&own->drawing, gs_drawing_unref);
        own->drawing = draw(self, basis, progress);
        if (!own->drawing)
            return NULL;
    }
    if (kind == GS_PICTURE_COMPARISON)
        return compare(self, basis, last, progress) ? g_steal_pointer(&self) : NULL;
    self->scene = gs_scene_new(own->drawing, self->look, own->exploration);
    self->legend = gs_legend_new(self->look, gs_drawing_nodes(own->drawing));
    return g_steal_pointer(&self);
}

static void clear(GsPicture *self)
{
    gs_request_free(self->request);
    gs_look_unref(self->look);
    g_clear_pointer(&self->scene, gs_scene_unref);
    g_clear_pointer(&self->legend, g_array_unref);
    g_clear_pointer(&self->joint, gs_joint_unref);
    g_clear_pointer(&self->drawings, gs_drawings_unref);
}

GS_DEFINE_COUNTED(GsPicture, gs_picture, clear)
