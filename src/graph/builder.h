/* Collects nodes, edges and attributes in any order, and makes a graph of them.
 *
 * The node numbers given out here count from 0 in order of first mention; the finished graph has
 * its own. All text is UTF-8, and is copied. */
#pragma once

#include "base/progress.h"
#include "graph/column-builder.h"
#include "graph/graph.h"

typedef struct GsBuilder GsBuilder;

typedef enum {
    GS_ARROW_DEFAULT, /* as the graph */
    GS_ARROW_NO,
    GS_ARROW_YES,
} GsArrow;

GsBuilder *gs_builder_new(void);
void gs_builder_free(GsBuilder *self);

/* Whether edges with GS_ARROW_DEFAULT have a direction. At first they have none. */
void gs_builder_set_directed(GsBuilder *self, gboolean directed);
/* Overrules both that and what each edge so far says of itself. */
void gs_builder_force_directed(GsBuilder *self, gboolean directed);

/* The node with this id, which is created if need be. */
guint32 gs_builder_node(GsBuilder *self, const char *id);
/* The node with this id, or GS_NONE. */
guint32 gs_builder_find(const GsBuilder *self, const char *id);
/* Hints that this id will soon be looked up, so that the waits for memory can overlap. */
void gs_builder_expect(const GsBuilder *self, const char *id);
guint32 gs_builder_edge(GsBuilder *self, guint32 source, guint32 target, GsArrow arrow);

const char *gs_builder_id(const GsBuilder *self, guint32 node);
guint32 gs_builder_source(const GsBuilder *self, guint32 edge);
guint32 gs_builder_target(const GsBuilder *self, guint32 edge);
guint32 gs_builder_n_nodes(const GsBuilder *self);
guint32 gs_builder_n_edges(const GsBuilder *self);

/* The column of that name, borrowed. A new one gets `type`, except that "label" is always text. */
GsColumnBuilder *gs_builder_column(GsBuilder *self, gboolean of_edges, const char *name,
                                   GsType type);

/* Adds a sentence to `notes` (an array of owned strings, or NULL) for each column that could not
 * keep its declared type. */
GsGraph *gs_builder_finish(GsBuilder *self, GPtrArray *notes);
/* The same, but it reports to `progress`, and fails once that is cancelled. */
GsGraph *gs_builder_finish_full(GsBuilder *self, GPtrArray *notes, GsProgress *progress,
                                GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GsBuilder, gs_builder_free)
