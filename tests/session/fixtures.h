/* A session with no window. Each test gets a new one, and an empty folder. */
#pragma once

#include "session/autosave.h"
#include "session/bookmarks.h"
#include "session/cursor.h"
#include "session/edits.h"
#include "session/export.h"
#include "session/lifecycle.h"
#include "session/members.h"
#include "session/moves.h"
#include "session/path.h"
#include "session/search.h"
#include "session/selection.h"
#include "workspace/fixtures.h"

#include "document/address.h"

static GsSession *session;
static char *last_message; /* or the heading of the last failure */

static inline void settle(void)
{
    while (gs_jobs_outstanding())
        g_main_context_iteration(NULL, TRUE);
}

/* Runs an operation, and waits for all that follows from it. */
#define DO(operation) \
    do {              \
        operation;    \
        settle();     \
    } while (0)

/* In the test's folder. It lasts as long as the test. */
static inline const char *path_of(const char *name)
{
    char *path = scratch(name);
    g_test_queue_free(path);
    return path;
}

static inline const char *put_text(const char *name, const char *text)
{
    g_assert_true(g_file_set_contents(path_of(name), text, -1, NULL));
    return name;
}

static inline char *get_text(const char *name)
{
    char *text = NULL;
    g_assert_true(g_file_get_contents(path_of(name), &text, NULL, NULL));
    return text;
}

/* As GML, with a label, a kind and a year on each node, and a weight on each edge. */
static inline const char *put_graph(const char *name, TestShape shape, guint32 n, guint64 seed)
{
    g_autoptr(GsGraph) graph = test_shaped_graph(shape, n, seed);
    g_autoptr(GString) text = g_string_new(NULL);
    GsRandom random = {seed};
    g_string_append_printf(text, "graph [ directed %d\n", (int)(seed % 2));
    for (guint32 v = 0; v < graph->n_nodes; v++)
        g_string_append_printf(text, "node [ id %s label \"Node %u\" kind \"k%u\" year %u ]\n",
                               gs_graph_id(graph, v), v, v % 3, 1990 + v * 7 % 30);
    for (guint32 e = 0; e < graph->n_edges; e++)
        g_string_append_printf(
            text, "edge [ source %s target %s weight %u ]\n", gs_graph_id(graph, graph->source[e]),
            gs_graph_id(graph, graph->target[e]), 1 + gs_random_below(&random, 9));
    return put_text(name, g_string_append(text, "]")->str);
}

/* As the window does. With a `second`, the two are compared. */
static inline void open_files(const char *first, const char *second)
{
    DO(gs_session_save_now(session));
    g_autoptr(GFile) a = g_file_new_for_path(path_of(first));
    g_autoptr(GFile) b = second ? g_file_new_for_path(path_of(second)) : NULL;
    g_autoptr(GFile) file = b ? gs_address_of_set((GFile *[]){a, b}, 2) : g_object_ref(a);
    GsDocument *document = NULL;
    ASSERT_DONE(document =
                    gs_document_open(file, &(GsOpenOptions){.automatic = TRUE}, NULL, &error));
    if (!document->view)
        document->view = gs_document_first_view(document);
    DO(gs_session_set_document(session, document));
}

static inline guint32 node(const char *id)
{
    return test_node(gs_session_graph(session), id);
}

#define ONE(item) ((GsSpan){(const guint32[]){item}, 1})
#define assert_span(span, expected) \
    assert_ids(gs_session_graph(session), gs_indices_copy(span), expected)
#define assert_view(expected) assert_span(gs_session_view(session), expected)
#define assert_selected(expected) assert_span(gs_session_selected_nodes(session), expected)

static inline GsDrawing *shown_drawing(void)
{
    return gs_session_shown(session)->drawing;
}

static inline void add_filter(gboolean on_edges, const char *text)
{
    g_autoptr(GsFilter) filter = NULL;
    ASSERT_DONE(filter = gs_filter_with_text(gs_session_filter(session),
                                             gs_session_document(session)->attributes, on_edges,
                                             text, &error));
    DO(gs_session_set_filter(session, filter));
}

/* Each may be NULL, to leave it. */
static inline void set_style(const char *colour, const char *size, const char *label)
{
    GsStyle style = gs_session_request(session)->style;
    GsChannel *channels[] = {&style.colour, &style.size, &style.label};
    const char *names[] = {colour, size, label};
    for (gsize k = 0; k < G_N_ELEMENTS(names); k++)
        if (names[k])
            ASSERT_DONE(gs_channel_parse(gs_session_document(session)->attributes, names[k],
                                         channels[k], &error));
    DO(gs_session_set_style(session, style));
}

static inline void undo(void)
{
    DO(gs_session_step_history(session, GS_HISTORY_EDITS, FALSE));
}

static inline void redo(void)
{
    DO(gs_session_step_history(session, GS_HISTORY_EDITS, TRUE));
}

/* The comparison as a widget of that size would show it. */
static inline GsStage *stage_of(GsPoint size, GsCamera camera)
{
    g_autoptr(GsText) text = gs_text_new();
    GsFrame frame = {
        {.size = size}, camera, gs_theme(FALSE), gs_session_picture(session)->look, GS_NO_EMPHASIS};
    frame.emphasis.nodes = gs_session_selected_nodes(session);
    return gs_stage_new(gs_session_joint_picture(session)->drawings,
                        &gs_session_request(session)->comparison, &frame, text);
}

static inline void on_message(GsSession *sender, const char *text)
{
    g_free(last_message);
    last_message = g_strdup(text);
}

static inline void run_with_session(gconstpointer test)
{
    session = gs_session_new();
    g_signal_connect(session, "message", G_CALLBACK(on_message), NULL);
    g_signal_connect(session, "failure", G_CALLBACK(on_message), NULL);
    ((GTestFunc)test)();
    settle();
    DO(g_clear_object(&session));
    g_clear_pointer(&last_message, g_free);
    empty_folder(scratch_folder);
}

static inline void add_session_test(const char *path, GTestFunc test)
{
    g_test_add_data_func(path, (gconstpointer)test, run_with_session);
}
