#include "stitch/atlas.h"

#include "base/counted.h"
#include "base/heap.h"
#include "layout/force.h"
#include "layout/stress.h"

const char *const gs_method_words[GS_N_PATCH_METHODS + 1] = {"stress", "force", "circle", NULL};

gboolean gs_patch_method_parse(const char *name, GsPatchMethod *method)
{
    int place = gs_name_index(gs_method_words, name);
    *method = place < 0 ? GS_N_PATCH_METHODS : (GsPatchMethod)place;
    return place >= 0;
}

GsAtlas *gs_atlas_new(GsGraph *graph, GsAtlasOptions options)
{
    GsAtlas *self = g_atomic_rc_box_new0(GsAtlas);
    self->graph = gs_graph_ref(graph);
    self->options = options;
    return self;
}

static void clear(GsAtlas *self)
{
    gs_graph_unref(self->graph);
    g_free(self->core_of);
    gs_lists_clear(&self->members);
    g_free(self->posed);
    g_free(self->parent);
}

GS_DEFINE_COUNTED(GsAtlas, gs_atlas, clear)

gboolean gs_atlas_options_equal(GsAtlasOptions a, GsAtlasOptions b)
{
    return a.patch_size == b.patch_size && a.overlap == b.overlap && a.method == b.method &&
           !a.plain == !b.plain && g_strcmp0(a.patches_by, b.patches_by) == 0;
}

GsPoint gs_atlas_home(const GsAtlas *self, guint32 node)
{
    guint32 patch = self->core_of[node];
    return gs_atlas_patch(self, patch)[gs_span_find(gs_lists_get(&self->members, patch), node)];
}

/* Between neighbours on the circle, in hops. */
#define CIRCLE_SPACING 0.35

/* All nodes on one circle, in the order in which they lie round the middle of the stress layout,
 * which keeps most links short. */
static void lay_out_circle(const GsLists *links, GsPoint *at, GsProgress *progress)
{
    guint32 n = links->n;
    gs_layout_stress(links, NULL, at, progress);
    GsPoint centre = gs_centroid(at, n);
    g_autofree GsKeyed *order = g_new0(GsKeyed, (gsize)n + 1);
    for (guint32 i = 0; i < n; i++)
        order[i] = (GsKeyed){gs_bearing(gs_sub(at[i], centre)), i};
    gs_sort_keyed(order, n);
    double radius = MAX(n * CIRCLE_SPACING / (2 * G_PI), 0.8);
    for (guint32 k = 0; k < n; k++)
        at[order[k].index] = gs_scale(gs_direction((double)k / n), radius);
}

void gs_atlas_lay_out_patch(const GsAtlas *self, guint32 patch, GsPatchMethod method, GsPoint *at,
                            GsProgress *progress)
{
    g_auto(GsLists) links =
        gs_links_induce(&self->graph->links, gs_lists_get(&self->members, patch));
    if (method == GS_PATCH_FORCE)
        gs_layout_force(&links, at, progress);
    else if (method == GS_PATCH_CIRCLE)
        lay_out_circle(&links, at, progress);
    else
        gs_layout_stress(&links, NULL, at, progress);
}
