#include "source/source.h"

#include "base/checksum.h"
#include "base/counted.h"
#include "base/notes.h"

#define BLOCK_BYTES (1 << 18)

GsSource *gs_source_new_empty(void)
{
    GsSource *self = g_atomic_rc_box_new0(GsSource);
    self->notes = g_ptr_array_new_with_free_func(g_free);
    self->choices = g_variant_ref_sink(gs_read_options_to_variant(&(GsReadOptions){0}));
    return self;
}

void gs_source_set_choices(GsSource *self, const GsReadOptions *options)
{
    g_autoptr(GVariant) old = self->choices;
    self->choices = g_variant_ref_sink(gs_read_options_to_variant(options));
    g_variant_get_data(self->choices); /* serialised now, so that sharing it changes nothing */
}

GsSource *gs_source_new(GFile *file, const GsReadOptions *options)
{
    GsSource *self = gs_source_new_empty();
    g_autofree char *basename = g_file_get_basename(file);
    self->name = basename ? g_filename_display_name(basename) : g_strdup(_("Unnamed"));
    self->uri = g_file_get_uri(file);
    if (options) {
        self->node_table_uri = options->node_table ? g_file_get_uri(options->node_table) : NULL;
        gs_source_set_choices(self, options);
    }
    return self;
}

GsSource *gs_source_copy(const GsSource *self, const char *name)
{
    GsSource *copy = gs_source_new_empty();
    g_variant_unref(copy->choices);
    copy->choices = g_variant_ref(self->choices);
    copy->name = g_utf8_make_valid(name, -1);
    copy->uri = g_strdup(self->uri);
    copy->node_table_uri = g_strdup(self->node_table_uri);
    copy->fingerprint = g_strdup(self->fingerprint);
    copy->table_fingerprint = g_strdup(self->table_fingerprint);
    copy->role = self->role;
    gs_notes_add_all(copy->notes, self->notes);
    return copy;
}

static void clear(GsSource *self)
{
    g_free(self->name);
    g_free(self->uri);
    g_free(self->node_table_uri);
    g_variant_unref(self->choices);
    g_free(self->fingerprint);
    g_free(self->table_fingerprint);
    g_ptr_array_unref(self->notes);
    g_clear_pointer(&self->comparison, gs_comparison_unref);
    g_clear_pointer(&self->members, g_ptr_array_unref);
}

GS_DEFINE_COUNTED(GsSource, gs_source, clear)

static char *fingerprint(const char *uri, GsProgress *progress)
{
    if (!uri)
        return NULL;
    GCancellable *cancellable = gs_progress_cancellable(progress);
    g_autoptr(GFile) file = g_file_new_for_uri(uri);
    if (g_file_query_file_type(file, G_FILE_QUERY_INFO_NONE, cancellable) != G_FILE_TYPE_REGULAR)
        return NULL;
    g_autoptr(GFileInputStream) stream = g_file_read(file, cancellable, NULL);
    g_autofree guint8 *block = g_malloc(BLOCK_BYTES);
    guint64 sum = 0, size = 0;
    for (gsize got = BLOCK_BYTES; got == BLOCK_BYTES; size += got) {
        if (!stream || !g_input_stream_read_all(G_INPUT_STREAM(stream), block, BLOCK_BYTES, &got,
                                                cancellable, NULL))
            return NULL;
        sum = gs_checksum_bytes(sum, block, got);
    }
    return g_strdup_printf("%" G_GUINT64_FORMAT "-%016" G_GINT64_MODIFIER "x", size, sum);
}

void gs_source_take_fingerprints(GsSource *self, GsProgress *progress)
{
    gs_progress_stage(progress, _("Opening the file"));
    g_free(self->fingerprint);
    g_free(self->table_fingerprint);
    self->fingerprint = fingerprint(self->uri, progress);
    self->table_fingerprint = fingerprint(self->node_table_uri, progress);
}

static gboolean same_content(const char *a, const char *b)
{
    return a && b && g_str_equal(a, b);
}

gboolean gs_source_same(const GsSource *a, const GsSource *b)
{
    return same_content(a->fingerprint, b->fingerprint) &&
           g_strcmp0(a->node_table_uri, b->node_table_uri) == 0 &&
           (!a->node_table_uri || same_content(a->table_fingerprint, b->table_fingerprint)) &&
           g_variant_equal(a->choices, b->choices);
}
