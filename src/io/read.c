#include "io/read.h"

#include "base/memory.h"
#include "io/open.h"
#include "io/table/table.h"

#include <gio/gunixinputstream.h>
#include <string.h>
#include <unistd.h>

#define STEP_BYTES (1 << 18)
#define MAX_FIELD_MIB 8

static char *display_name(GFile *file)
{
    g_autofree char *base = g_file_get_basename(file);
    return base ? g_filename_display_name(base) : g_file_get_parse_name(file);
}

/* Standard input may be a socket, which cannot be opened again by its name. */
static GInputStream *open_stream(GFile *file, GCancellable *cancellable, GError **error)
{
    if (g_strcmp0(g_file_peek_path(file), "/dev/stdin") == 0)
        return g_unix_input_stream_new(STDIN_FILENO, FALSE);
    return G_INPUT_STREAM(g_file_read(file, cancellable, error));
}

GBytes *gs_read_load(GFile *file, GsProgress *progress, GError **error)
{
    g_autofree char *name = display_name(file);
    GCancellable *cancellable = gs_progress_cancellable(progress);
    gs_progress_stage(progress, _("Opening the file"));
    g_autoptr(GInputStream) stream = open_stream(file, cancellable, error);
    if (!stream)
        return NULL;
    g_autoptr(GFileInfo) info = g_file_query_info(file, G_FILE_ATTRIBUTE_STANDARD_SIZE,
                                                  G_FILE_QUERY_INFO_NONE, cancellable, NULL);
    guint64 expected =
        info ? g_file_info_get_attribute_uint64(info, G_FILE_ATTRIBUTE_STANDARD_SIZE) : 0;
    if (!gs_check_length(name, expected, error))
        return NULL;

    g_autoptr(GByteArray) data = g_byte_array_sized_new(expected + STEP_BYTES);
    gs_prefer_huge_pages(data->data, expected);
    for (gssize got = 1; got > 0;) {
        guint length = data->len;
        g_byte_array_set_size(data, length + STEP_BYTES);
        got = g_input_stream_read(stream, data->data + length, STEP_BYTES, cancellable, error);
        if (got < 0) {
            g_prefix_error(error, "%s: ", name);
            return NULL;
        }
        g_byte_array_set_size(data, length + got);
        if (!gs_check_length(name, data->len, error))
            return NULL;
        gs_progress_set(progress, (double)data->len / (double)MAX(MAX(expected, data->len), 1));
    }
    return g_byte_array_free_to_bytes(g_steal_pointer(&data));
}

/* Takes over `bytes`, which may be NULL after an error. */
static const GsFormat *open_input(GsInput *input, GsContent *content, GBytes *bytes, GError **error)
{
    const char *name = input->name;
    g_autoptr(GError) failure = NULL;
    gboolean opened = bytes && gs_open_text(input, content, bytes, &failure);
    if (content->doubt)
        gs_input_fail_ambiguous(&(GsInput){.name = name}, 0, content->doubt,
                                _("Choose one with --member."), error);
    else if (failure)
        g_propagate_error(error, g_steal_pointer(&failure));
    return opened && !content->doubt ? gs_formats_choose(input, error) : NULL;
}

/* Frees the text. */
static gboolean run(GsReadFunc reader, GsInput *input, GsImport *import, GError **error)
{
    import->input = input;
    import->n_bytes += input->length;
    gboolean is_empty = !input->text[strspn(input->text, " \t\n")];
    if (is_empty)
        gs_input_note(input, 0, _("The file is empty."));
    gboolean done =
        (is_empty || reader(input, import, error)) && gs_import_check_size(import, 0, error);
    import->input = NULL;
    gs_input_clear(input);
    return done;
}

/* Takes over `bytes`, which may be NULL after an error. */
static gboolean join_node_table(const GsInput *graph_input, GsImport *import, GBytes *bytes,
                                const char *name, GError **error)
{
    g_auto(GsContent) content = {.of_nodes = TRUE};
    g_auto(GsInput) input = {.name = name,
                             .options.encoding = graph_input->options.encoding,
                             .notes = graph_input->notes,
                             .progress = graph_input->progress};
    const GsFormat *format = open_input(&input, &content, bytes, error);
    if (!format)
        return FALSE;
    if (format->read != gs_table_read)
        return gs_fail_at(error, name, 0, _("This is a graph, not a table of nodes."));

    gs_progress_stage(input.progress, _("Reading the node table"));
    g_byte_array_set_size(import->declared, 0);
    import->n_declared = 0;
    if (!run(gs_table_join, &input, import, error))
        return FALSE;
    gs_input_report(&input);
    return TRUE;
}

static gboolean join_node_tables(const GsInput *input, const GsContent *content, GsImport *import,
                                 GError **error)
{
    GFile *file = input->options.node_table;
    if (content->nodes)
        return join_node_table(input, import, g_bytes_ref(content->nodes), content->nodes_name,
                               error);
    g_autofree char *name = file ? display_name(file) : NULL;
    return !file ||
           join_node_table(input, import, gs_read_load(file, input->progress, error), name, error);
}

static gboolean check_strings(const GsInput *input, const GsStrings *strings, GError **error)
{
    for (guint32 i = 0; i < strings->n; i++) {
        if (strings->offset[i + 1] - strings->offset[i] - 1 > MAX_FIELD_MIB << 20) {
            g_autofree char *excerpt = gs_excerpt(gs_strings_get(strings, i));
            return gs_fail_at(error, input->name, 0, _("The text “%s” is longer than %d MiB."),
                              excerpt, MAX_FIELD_MIB);
        }
    }
    return TRUE;
}

static gboolean check_fields(const GsInput *input, const GsGraph *graph, GError **error)
{
    const GPtrArray *lists[] = {graph->node_columns, graph->edge_columns};
    for (gsize k = 0; k < G_N_ELEMENTS(lists); k++)
        for (guint i = 0; i < lists[k]->len; i++)
            if (!check_strings(input, &((GsColumn *)lists[k]->pdata[i])->texts, error))
                return FALSE;
    return check_strings(input, &graph->ids, error);
}

static GsGraph *finish(GsInput *input, GsImport *import, GError **error)
{
    gs_progress_stage(input->progress, _("Indexing the graph"));
    gs_attributes_settle(import->nodes, input);
    gs_attributes_settle(import->edges, input);
    gs_input_report(input);
    if (input->options.direction != GS_ARROW_DEFAULT)
        gs_builder_force_directed(import->builder, input->options.direction == GS_ARROW_YES);

    g_autoptr(GPtrArray) misfits = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GsGraph) graph =
        gs_builder_finish_full(import->builder, misfits, input->progress, error);
    if (!graph || !check_fields(input, graph, error))
        return NULL;
    for (guint i = 0; i < misfits->len; i++)
        gs_input_note(input, 0, "%s", (char *)misfits->pdata[i]);
    const GsColumn *weights = gs_columns_find(graph->edge_columns, "weight");
    if (weights && !graph->weights && memchr(weights->present, 1, weights->n_rows))
        gs_input_note(input, 0, _("Not every weight is a number, so edges are not weighted."));
    return g_steal_pointer(&graph);
}

/* Takes over `bytes`, which may be NULL after an error. */
static GsGraph *read_taking(GBytes *bytes, const char *name, const GsReadOptions *options,
                            GPtrArray *notes, GsProgress *progress, GError **error)
{
    g_auto(GsContent) content = {0};
    g_auto(GsInput) input = {.name = name,
                             .options = options ? *options : (GsReadOptions){0},
                             .notes = notes,
                             .progress = progress};
    const GsFormat *format = open_input(&input, &content, bytes, error);
    if (!format)
        return NULL;
    g_auto(GsImport) import = gs_import_new();
    gs_progress_stage(progress, _("Reading the graph"));
    if (!run(format->read, &input, &import, error) ||
        !join_node_tables(&input, &content, &import, error))
        return NULL;
    return finish(&input, &import, error);
}

GsGraph *gs_read_graph(GFile *file, const GsReadOptions *options, GPtrArray *notes,
                       GsProgress *progress, GError **error)
{
    g_autofree char *name = display_name(file);
    return read_taking(gs_read_load(file, progress, error), name, options, notes, progress, error);
}

GsGraph *gs_read_bytes(GBytes *bytes, const char *name, const GsReadOptions *options,
                       GPtrArray *notes, GsProgress *progress, GError **error)
{
    return read_taking(g_bytes_ref(bytes), name, options, notes, progress, error);
}
