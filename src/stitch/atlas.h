/* The atlas: overlapping patches that cover a graph, each laid out alone and then posed against its
 * parent in a spanning tree. docs/architecture.md explains the steps.
 *
 * It depends only on the graph's ids and links and on the options, and is immutable. Lengths are in
 * hops. */
#pragma once

#include "base/progress.h"
#include "graph/graph.h"
#include "layout/geometry.h"

typedef enum {
    GS_PATCH_STRESS,
    GS_PATCH_FORCE,
    GS_PATCH_CIRCLE,
    GS_N_PATCH_METHODS,
} GsPatchMethod;

/* Their names in workspaces and on the command line; ends with NULL. */
extern const char *const gs_method_words[];
gboolean gs_patch_method_parse(const char *name, GsPatchMethod *method);

enum {
    GS_PATCH_SIZE_MIN = 3,
    GS_PATCH_SIZE_MAX = 2000,
    GS_OVERLAP_MAX = 4,
};

typedef struct {
    guint32 patch_size; /* the most nodes in a core */
    guint32 overlap;    /* how many hops a patch reaches beyond its core */
    GsPatchMethod method;
    gboolean plain;         /* the paper's method: no guide, and no settling */
    const char *patches_by; /* an interned attribute name, or NULL; "a|b" is in both a and b */
} GsAtlasOptions;

#define GS_ATLAS_DEFAULTS ((GsAtlasOptions){.patch_size = 60, .overlap = 2})

typedef struct {
    GsGraph *graph;
    GsAtlasOptions options;
    guint32 n_patches;
    guint32 *core_of; /* per node: the patch whose core it is in */
    GsLists members;  /* per patch: its nodes, core and overlap, sorted */
    GsPoint *posed;   /* per item of `members` */
    guint32 *parent;  /* per patch; GS_NONE for a root */
} GsAtlas;

/* An empty shell, for gs_atlas_build() and for readers of stored atlases to fill. */
GsAtlas *gs_atlas_new(GsGraph *graph, GsAtlasOptions options);
GsAtlas *gs_atlas_ref(GsAtlas *self);
void gs_atlas_unref(GsAtlas *self);

gboolean gs_atlas_options_equal(GsAtlasOptions a, GsAtlasOptions b);

/* The positions of a patch's members. */
static inline GsPoint *gs_atlas_patch(const GsAtlas *self, guint32 patch)
{
    return self->posed + self->members.first[patch];
}

/* Where a node lies in its own patch. */
GsPoint gs_atlas_home(const GsAtlas *self, guint32 node);

/* Lays a patch out afresh, in coordinates of its own. */
void gs_atlas_lay_out_patch(const GsAtlas *self, guint32 patch, GsPatchMethod method, GsPoint *at,
                            GsProgress *progress);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GsAtlas, gs_atlas_unref)
