#include "io/packed/archive.h"

#include <archive.h>
#include <archive_entry.h>
#include <string.h>

#define STEP_BYTES (1 << 16)
#define MAX_MEMBERS 65536
/* More than this is first only measured, so that refusing it takes no more memory. */
#define TRUSTED_BYTES (1 << 27)
#define TAR_MAGIC_AT 257

typedef struct archive Archive;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Archive, archive_read_free)

/* Counts all that it is given, and keeps it while that is no more than `room`. */
typedef struct {
    GsInput *input;
    const GsAllowance *allowance;
    GByteArray *kept;
    guint64 room, size;
} Sink;

/* "?" in `magic` is any byte. */
static gboolean has_magic(GBytes *bytes, gsize offset, const char *magic)
{
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    for (gsize at = offset; *magic; magic++, at++)
        if (at >= size || (*magic != '?' && *magic != data[at]))
            return FALSE;
    return TRUE;
}

GsPacking gs_packing_of(GBytes *bytes)
{
    static const char *const streams[] = {"\x1f\x8b",     "\3757zXZ",         "BZh?1AY&SY",
                                          "BZh?\x17rE8P", "\x28\xb5\x2f\xfd", "P*M\x18"};
    for (gsize i = 0; i < G_N_ELEMENTS(streams); i++)
        if (has_magic(bytes, 0, streams[i]))
            return GS_PACKED_STREAM;
    /* Text may have "mustard" at that place, but no zero bytes before it. */
    gboolean is_tar = has_magic(bytes, TAR_MAGIC_AT, "ustar") &&
                      memchr(g_bytes_get_data(bytes, NULL), 0, TAR_MAGIC_AT);
    return is_tar || has_magic(bytes, 0, "PK\3\4") || has_magic(bytes, 0, "PK\5\6")
               ? GS_PACKED_ARCHIVE
               : GS_PACKED_NOT;
}

static gboolean fail_to_unpack(const GsInput *input, const char *cause, GError **error)
{
    if (cause)
        return gs_fail_at(error, input->name, 0, _("The file could not be unpacked: %s"), cause);
    return gs_fail_at(error, input->name, 0,
                      _("The file could not be unpacked: it is damaged or incomplete"));
}

gboolean gs_allowance_fail(const GsAllowance *self, const GsInput *input, GError **error)
{
    return gs_fail_at(error, input->name, 0,
                      _("The file unpacks to more than %u MiB, the limit for one of its size."),
                      (guint)(self->bytes >> 20));
}

static gboolean pour(Sink *sink, const guint8 *data, gsize n, double fraction, GError **error)
{
    sink->size += n;
    if (sink->size <= sink->room)
        g_byte_array_append(sink->kept, data, n);
    gs_progress_set(sink->input->progress, fraction);
    return sink->size <= sink->allowance->bytes
               ? gs_progress_check(sink->input->progress, error)
               : gs_allowance_fail(sink->allowance, sink->input, error);
}

/* libarchive 3.6 does not compare gzip's checksum, and would pass damaged text on. */
static gboolean drain_gzip(Sink *sink, GBytes *bytes, GError **error)
{
    g_autoptr(GConverter) zlib =
        G_CONVERTER(g_zlib_decompressor_new(G_ZLIB_COMPRESSOR_FORMAT_GZIP));
    g_autofree guint8 *buffer = g_malloc(STEP_BYTES);
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    for (gsize at = 0;;) {
        gsize used = 0, made = 0;
        GConverterResult result =
            g_converter_convert(zlib, data + at, size - at, buffer, STEP_BYTES,
                                G_CONVERTER_INPUT_AT_END, &used, &made, NULL);
        if (result == G_CONVERTER_ERROR)
            return fail_to_unpack(sink->input, NULL, error);
        at += used;
        if (!pour(sink, buffer, made, (double)at / (double)size, error))
            return FALSE;
        /* Streams may follow one another, and zeros may pad the last. */
        if (result == G_CONVERTER_FINISHED && (at == size || !data[at]))
            return TRUE;
        if (result == G_CONVERTER_FINISHED)
            g_converter_reset(zlib);
    }
}

static Archive *open_bytes(const GsInput *input, GBytes *bytes, GError **error)
{
    g_autoptr(Archive) archive = archive_read_new();
    if (gs_packing_of(bytes) == GS_PACKED_ARCHIVE) {
        archive_read_support_format_zip(archive);
        archive_read_support_format_tar(archive);
    } else {
        archive_read_support_filter_xz(archive);
        archive_read_support_filter_bzip2(archive);
        archive_read_support_filter_zstd(archive);
        archive_read_support_format_raw(archive);
        archive_read_support_format_empty(archive);
    }
    gsize size = 0;
    const void *data = g_bytes_get_data(bytes, &size);
    if (archive_read_open_memory(archive, data, size) == ARCHIVE_OK)
        return g_steal_pointer(&archive);
    fail_to_unpack(input, archive_error_string(archive), error);
    return NULL;
}

/* Moves to the next file, and sets `name`; to NULL at the end. */
static gboolean next_member(const GsInput *input, Archive *archive, char **name, GError **error)
{
    struct archive_entry *entry = NULL;
    g_clear_pointer(name, g_free);
    while (!*name) {
        int status = archive_read_next_header(archive, &entry);
        if (status == ARCHIVE_EOF)
            return TRUE;
        if (status != ARCHIVE_OK && status != ARCHIVE_WARN)
            return fail_to_unpack(input, archive_error_string(archive), error);
        /* libarchive has no name to give if the locale cannot spell it. */
        const char *path = archive_entry_pathname(entry);
        g_autofree char *stand_in = g_strdup_printf("#%d", archive_file_count(archive));
        path = path ? path : stand_in;
        const char *slash = strrchr(path, '/');
        if (archive_entry_filetype(entry) == AE_IFREG && *(slash ? slash + 1 : path) != '.')
            *name = g_utf8_make_valid(path, -1);
    }
    return gs_progress_check(input->progress, error);
}

GStrv gs_archive_list(GsInput *input, GBytes *bytes, GError **error)
{
    g_autoptr(Archive) archive = open_bytes(input, bytes, error);
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    g_autofree char *name = NULL;
    for (guint n = 0; archive && next_member(input, archive, &name, error); n++) {
        if (!name)
            return g_strv_builder_end(names);
        if (n == MAX_MEMBERS) {
            gs_fail_at(error, input->name, 0,
                       GS_PLURAL("The archive holds more than %d file.",
                                 "The archive holds more than %d files.", MAX_MEMBERS),
                       MAX_MEMBERS);
            break;
        }
        g_strv_builder_add(names, name);
    }
    return NULL;
}

static gboolean drain(Sink *sink, GBytes *bytes, const char *member, GError **error)
{
    if (has_magic(bytes, 0, "\x1f\x8b"))
        return drain_gzip(sink, bytes, error);
    g_autoptr(Archive) archive = open_bytes(sink->input, bytes, error);
    g_autofree char *name = NULL;
    do {
        if (!archive || !next_member(sink->input, archive, &name, error))
            return FALSE;
    } while (member && name && !g_str_equal(name, member));
    if (!name)
        return !member || gs_input_fail_on(sink->input, 0, error, _("“%s” is missing."), member);

    g_autofree guint8 *buffer = g_malloc(STEP_BYTES);
    for (la_ssize_t n; (n = archive_read_data(archive, buffer, STEP_BYTES));) {
        if (n < 0)
            return fail_to_unpack(sink->input, archive_error_string(archive), error);
        double done = (double)archive_filter_bytes(archive, -1) / (double)g_bytes_get_size(bytes);
        if (!pour(sink, buffer, n, done, error))
            return FALSE;
    }
    return TRUE;
}

GBytes *gs_archive_extract(GsInput *input, GBytes *bytes, const char *member,
                           const GsAllowance *allowance, GError **error)
{
    for (guint64 room = TRUSTED_BYTES;;) {
        g_autoptr(GByteArray) kept = g_byte_array_new();
        Sink sink = {input, allowance, kept, room, 0};
        if (!drain(&sink, bytes, member, error))
            return NULL;
        if (sink.size <= room)
            return g_byte_array_free_to_bytes(g_steal_pointer(&kept));
        room = sink.size;
    }
}
