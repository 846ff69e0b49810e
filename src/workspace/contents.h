/* The whole of a workspace, within a transaction. */
#pragma once

#include "source/source.h"
#include "workspace/bookmark.h"

typedef struct GsDb GsDb;

/* All that a workspace holds. */
typedef struct {
    GsGraph *graph;
    GsAtlas *atlas;
    GsAttributes *attributes;
    GsSource *source;
    GsRequest *view; /* the last one, or NULL */
    GsAdjustments *adjustments;
    GArray *visited;      /* sorted nodes */
    GPtrArray *bookmarks; /* GsBookmark, in order */
    GPtrArray *notes;     /* sentences on what in the view and adjustments no longer applies */
    GPtrArray *damage;    /* a sentence for each bookmark that could not be read */
} GsContents;

void gs_contents_clear(GsContents *self);

/* Checks and reads everything. After an error, `contents` may be partly filled. */
void gs_contents_load(GsDb *db, GsContents *contents);
/* The same checks, without the work of making the graph fit for use. */
gboolean gs_contents_check(GsDb *db);

/* These are as in workspace.h. */
void gs_contents_store_graph(GsDb *db, const GsAtlas *atlas, const GsSource *source);
void gs_contents_store_last(GsDb *db, const GsGraph *graph, const GsRequest *view,
                            const GsAdjustments *adjustments, const GArray *visited);

/* Fills the new workspace `to` with what is fit to share of `from`. Either may get an error. */
void gs_contents_copy(GsDb *from, GsDb *to);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GsContents, gs_contents_clear)
