/* The whole of a workspace, within a transaction. */
#pragma once

#include "workspace/db.h"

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
