/* A small picture of the whole atlas, with every node where its own patch puts it. */
#pragma once

#include "render/text.h"
#include "stitch/atlas.h"

typedef struct GsOverview GsOverview;

/* What is marked on it. */
typedef struct {
    GsSpan view; /* the visible nodes */
    GsSpan visited;
    GsSpan bookmarks; /* a node of each, in the order of their numbers; GS_NONE to skip one */
} GsOverviewMarks;

/* Linear in the graph, and for any thread. NULL only if cancelled. */
GsOverview *gs_overview_new(const GsAtlas *atlas, GsProgress *progress);
void gs_overview_free(GsOverview *self);

/* `size` is that of the surface. */
void gs_overview_paint(const GsOverview *self, cairo_t *cr, GsPoint size, const GsTheme *theme,
                       GsText *text, const GsOverviewMarks *marks);
GsPoint gs_overview_locate(const GsOverview *self, GsPoint size, guint32 node);
/* The node nearest to a pixel; GS_NONE in an empty graph. */
guint32 gs_overview_pick(const GsOverview *self, GsPoint size, GsPoint pixel);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GsOverview, gs_overview_free)
