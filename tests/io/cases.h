/* Tests of readers as tables of texts, each with the graph or the error that it should give. */
#pragma once

#include "base/error.h"
#include "base/random.h"
#include "io/read.h"

#include <string.h>

typedef struct {
    const char *name;
    const char *text;
    const char *graph; /* as describe_graph() writes it; NULL if the text is refused */
    const char *said;  /* a glob pattern for the error, or for the notes; NULL for no notes */
} Case;

static inline void describe_row(GString *out, const GPtrArray *columns, guint32 row)
{
    gboolean any = FALSE;
    for (guint i = 0; i < columns->len; i++) {
        const GsColumn *column = columns->pdata[i];
        char buffer[GS_NUMBER_SIZE];
        const char *value = gs_column_text(column, row, buffer);
        if (!value)
            continue;
        const char *quote = column->type == GS_TYPE_TEXT ? "'" : "";
        g_string_append_printf(out, "%s%s=%s%s%s", any ? " " : "(", column->name, quote, value,
                               quote);
        any = TRUE;
    }
    g_string_append(out, any ? ")" : "");
}

/* For instance "a(label='A') b | a>b(weight=2) b-b". Text values have quotes. */
static inline char *describe_graph(const GsGraph *graph)
{
    GString *out = g_string_new(NULL);
    for (guint32 v = 0; v < graph->n_nodes; v++) {
        g_string_append(out, gs_graph_id(graph, v));
        describe_row(out, graph->node_columns, v);
        g_string_append_c(out, ' ');
    }
    g_string_append_c(out, '|');
    for (guint32 e = 0; e < graph->n_edges; e++) {
        g_string_append_printf(out, " %s%c%s", gs_graph_id(graph, graph->source[e]),
                               graph->arrow[e] ? '>' : '-', gs_graph_id(graph, graph->target[e]));
        describe_row(out, graph->edge_columns, e);
    }
    return g_string_free(out, FALSE);
}

static inline char *random_text(GsRandom *random)
{
    static const char *const pieces[] = {
        "a", "Z", "0", "7", " ", ",",  ";",     "\t", "\n",         "\"",
        "'", "<", "&", "#", "[", "\\", "é",     "漢", "\U0001f600", "common prefix",
        "=", "-", "%", ">", "|", "{",  "&amp;", "\\N"};
    GString *text = g_string_new(NULL);
    for (guint32 n = 1 + gs_random_below(random, 4); n; n--)
        g_string_append(text, pieces[gs_random_below(random, G_N_ELEMENTS(pieces))]);
    return g_string_free(text, FALSE);
}

static inline void assert_matches(const char *text, const char *pattern)
{
    if (!g_pattern_match_simple(pattern, text))
        g_assert_cmpstr(text, ==, pattern);
}

static inline void check_bytes(const Case *wanted, gsize size, const char *file,
                               const GsReadOptions *options)
{
    g_autoptr(GBytes) bytes = g_bytes_new(wanted->text, size);
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GError) error = NULL;
    g_autoptr(GsGraph) graph = gs_read_bytes(bytes, file, options, notes, NULL, &error);
    if (!wanted->graph) {
        g_assert_null(graph);
        /* Exactly the ambiguous files have messages that name a flag. */
        g_assert_error(error, GS_ERROR,
                       (strstr(wanted->said, "--") ? GS_ERROR_AMBIGUOUS : GS_ERROR_INPUT));
        assert_matches(error->message, wanted->said);
        return;
    }
    g_assert_no_error(error);
    g_autofree char *got = describe_graph(graph);
    g_assert_cmpstr(got, ==, wanted->graph);
    g_ptr_array_add(notes, NULL);
    g_autofree char *said = g_strjoinv("\n", (char **)notes->pdata);
    assert_matches(said, wanted->said ? wanted->said : "");
}

static inline void check_case(gconstpointer data)
{
    const Case *wanted = data;
    check_bytes(wanted, strlen(wanted->text), "f", NULL);
}

static inline void check_with(const char *file, GsReadOptions options, Case wanted)
{
    check_bytes(&wanted, strlen(wanted.text), file, &options);
}

static inline void add_cases(const char *area, const Case *cases, gsize n, GTestDataFunc check)
{
    for (gsize i = 0; i < n; i++) {
        g_autofree char *path = g_strdup_printf("/%s/%s", area, cases[i].name);
        g_test_add_data_func(path, &cases[i], check);
    }
}
