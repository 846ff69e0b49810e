/* Graphs for tests. */
#pragma once

#include "base/random.h"
#include "graph/attributes.h"
#include "graph/builder.h"

/* From words such as "a-b" (an edge), "a>b" (an arrow), "a-b:2.5" (with a weight), "a" (a node) and
 * "a.kind=x" (a node's attribute). */
GsGraph *test_graph(const char *words);

/* Pairs of node numbers, in an array of guint32. */
typedef enum {
    TEST_TREE,
    TEST_GRID,
    TEST_POWER_LAW,
    TEST_SCATTERED, /* many components, with loops and parallel edges */
    TEST_STAR,
    TEST_DENSE,
    N_TEST_SHAPES,
} TestShape;

GArray *test_pairs(TestShape shape, guint32 n, guint64 seed);

/* Node k gets the id "k". With a `shuffle` other than 0, the rows and their ends come in another
 * order. */
GsGraph *test_graph_of_pairs(const GArray *pairs, guint64 shuffle);
GsGraph *test_shaped_graph(TestShape shape, guint32 n, guint64 seed);

guint32 test_node(const GsGraph *graph, const char *id);
/* The ids, joined by spaces. */
char *test_ids(const GsGraph *graph, GsSpan nodes);

#define assert_ids(graph, array, expected)                                \
    do {                                                                  \
        g_autoptr(GArray) nodes_ = (array);                               \
        g_autofree char *ids_ = test_ids(graph, gs_indices_span(nodes_)); \
        g_assert_cmpstr(ids_, ==, expected);                              \
    } while (0)

/* The file's and the degree. They last as long as the test. */
GsAttributes *test_attributes(GsGraph *graph);
