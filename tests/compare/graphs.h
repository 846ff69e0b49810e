/* Graphs and comparisons for the tests. */
#pragma once

#include "base/error.h"
#include "base/random.h"
#include "compare/joint.h"
#include "compare/union.h"
#include "graph/builder.h"
#include "graph/generate.h"

#include <string.h>

/* From words: "a" is a node, "a=X" one with a label, "a-b" an edge, "a>b" one with a direction, and
 * "a-b:2" one with a weight. */
static inline GsGraph *graph_of(const char *text)
{
    g_autoptr(GsBuilder) builder = gs_builder_new();
    g_auto(GStrv) words = g_strsplit(text, " ", 0);
    for (GStrv word = words; *word; word++) {
        if (!**word)
            continue;
        g_auto(GStrv) parts = g_strsplit_set(*word, "=->:", 3);
        guint32 node = gs_builder_node(builder, parts[0]);
        char sign = (*word)[strlen(parts[0])];
        if (sign == '=') {
            gs_column_builder_set(gs_builder_column(builder, FALSE, "label", GS_TYPE_TEXT), node,
                                  parts[1]);
        } else if (sign) {
            guint32 edge = gs_builder_edge(builder, node, gs_builder_node(builder, parts[1]),
                                           sign == '>' ? GS_ARROW_YES : GS_ARROW_NO);
            if (parts[2])
                gs_column_builder_set(gs_builder_column(builder, TRUE, "weight", GS_TYPE_UNKNOWN),
                                      edge, parts[2]);
        }
    }
    return gs_builder_finish(builder, NULL);
}

/* Of graphs in that form, separated by "|", and named A, B and so on. */
static inline GsComparison *comparison_of(const char *text, const char *match)
{
    g_auto(GStrv) texts = g_strsplit(text, "|", 0);
    GsNamedGraph graphs[GS_MEMBERS_MAX] = {0};
    guint n = 0;
    for (; texts[n]; n++)
        graphs[n] = (GsNamedGraph){g_intern_string((char[]){'A' + n % 26, 0}), graph_of(texts[n])};
    g_autoptr(GError) error = NULL;
    GsComparison *comparison = gs_comparison_new(graphs, n, match, NULL, &error);
    g_assert_no_error(error);
    for (guint m = 0; m < n; m++)
        gs_graph_unref(graphs[m].graph);
    return comparison;
}

/* The text of `n` graphs, each a generated one without a random sixth of its edges. With `reversed`
 * the same edges come in the opposite order, and the other way round. */
static inline char *series_text(GsRecipe recipe, guint n, gboolean reversed)
{
    g_autoptr(GsGraph) whole = gs_generate(recipe, NULL);
    GString *text = g_string_new(NULL);
    for (guint m = 0; m < n; m++) {
        g_string_append(text, m ? "|" : "");
        for (guint32 k = 0; k < whole->n_edges; k++) {
            guint32 e = reversed ? whole->n_edges - 1 - k : k;
            guint32 a = whole->source[e], b = whole->target[e];
            if (gs_random_below(&(GsRandom){e * 64 + m}, 6))
                g_string_append_printf(text, " n%u-n%u", reversed ? b : a, reversed ? a : b);
        }
    }
    return g_string_free(text, FALSE);
}

static inline GsComparison *series_of(GsFamily family, guint32 nodes, guint n)
{
    g_autofree char *text = series_text((GsRecipe){family, nodes, .seed = 1}, n, FALSE);
    return comparison_of(text, NULL);
}

static inline GsJointOptions request_for(const GsComparison *comparison, GsJointLayout layout)
{
    GsCompareSettings settings = gs_compare_settings(comparison->n);
    return (GsJointOptions){.layout = layout, .shown = gs_compare_shown(&settings), .threads = 1};
}

static inline GsDrawings *draw(GsComparison *comparison, GsJointOptions request, double coupling)
{
    g_autoptr(GsJoint) joint = gs_joint_new(comparison, request, NULL);
    return gs_joint_draw(joint, coupling, NULL);
}

static inline gboolean has_note(const GsComparison *comparison, const char *pattern)
{
    for (guint i = 0; i < comparison->notes->len; i++)
        if (g_pattern_match_simple(pattern, comparison->notes->pdata[i]))
            return TRUE;
    return FALSE;
}

#define assert_value(columns, name, row, expected)                                          \
    g_assert_cmpstr(                                                                        \
        gs_column_text(gs_columns_find(columns, name), row, (char[GS_NUMBER_SIZE]){0}), ==, \
        expected)
