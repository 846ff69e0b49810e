/* Conditions on attributes, that nodes and edges must all meet. Immutable; NULL admits everything.
 * Conditions are tested on demand, so making a filter costs nothing in a large graph. */
#pragma once

#include "graph/attributes.h"

typedef enum {
    GS_TEST_IS,
    GS_TEST_IS_NOT,
    GS_TEST_CONTAINS, /* blind to case and accents */
    GS_TEST_BELOW,
    GS_TEST_AT_MOST,
    GS_TEST_ABOVE,
    GS_TEST_AT_LEAST,
    GS_N_TESTS,
} GsTest;

/* An empty `value` with GS_TEST_IS or GS_TEST_IS_NOT asks whether there is one. Otherwise, what has
 * no value passes GS_TEST_IS_NOT only. */
typedef struct {
    gboolean on_edges;
    const char *attribute;
    GsTest test;
    const char *value;
} GsCondition;

typedef struct GsFilter GsFilter;

/* `self` and one more condition, whose text is copied. Fails if there is no such attribute, or
 * if the test needs a number and gets none. */
GsFilter *gs_filter_with(const GsFilter *self, const GsAttributes *attributes,
                         GsCondition condition, GError **error);
/* The same, from text such as "weight>=3" or "kind=gene". */
GsFilter *gs_filter_with_text(const GsFilter *self, const GsAttributes *attributes,
                              gboolean on_edges, const char *text, GError **error);
/* NULL if that was the only condition. */
GsFilter *gs_filter_without(const GsFilter *self, guint index);

/* The same conditions, on the columns that have their names now; `self` again if those are its own.
 */
GsFilter *gs_filter_renew(GsFilter *self, const GsAttributes *attributes);

GsFilter *gs_filter_ref(GsFilter *self);
void gs_filter_unref(GsFilter *self);

guint gs_filter_length(const GsFilter *self);
GsCondition gs_filter_condition(const GsFilter *self, guint index);

gboolean gs_filter_tests_edges(const GsFilter *self);
/* Whether both have the same conditions on edges. */
gboolean gs_filter_same_edges(const GsFilter *a, const GsFilter *b);

/* "=", "!=", "~", "<", "<=", ">" and ">=", then NULL. They are part of the workspace format. */
extern const char *const gs_test_symbols[];

gboolean gs_filter_admits_node(const GsFilter *self, guint32 node);
gboolean gs_filter_admits_edge(const GsFilter *self, guint32 edge);

/* Whether the neighbour `to` is admitted, and an admitted edge leads there in that direction. */
gboolean gs_filter_admits_step(const GsFilter *self, const GsGraph *graph, guint32 from, guint32 to,
                               GsDirection direction);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GsFilter, gs_filter_unref)
