#include "stitch/atlas.h"

#include "base/counted.h"
#include "layout/circle.h"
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

void gs_atlas_lay_out_patch(const GsAtlas *self, guint32 patch, GsPatchMethod method, GsPoint *at,
                            GsProgress *progress)
{
    g_auto(GsLists) links =
        gs_links_induce(&self->graph->links, gs_lists_get(&self->members, patch));
    if (method == GS_PATCH_FORCE)
        gs_layout_force(&links, at, progress);
    else if (method == GS_PATCH_CIRCLE)
        gs_layout_circle(&links, at, progress);
    else
        gs_layout_stress(&links, NULL, at, progress);
}
