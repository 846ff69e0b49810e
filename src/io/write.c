#include "io/write.h"

#include "base/error.h"
#include "base/save.h"
#include "io/write/writers.h"

#include <string.h>
#include <unistd.h>

static const GsFormat formats[] = {
    {"graphml", GS_EXTENSIONS("graphml"), .write = gs_write_graphml},
    {"gexf", GS_EXTENSIONS("gexf"), .write = gs_write_gexf},
    {"gml", GS_EXTENSIONS("gml"), .write = gs_write_gml},
    {"dot", GS_EXTENSIONS("dot", "gv"), .write = gs_write_dot},
    {"json", GS_EXTENSIONS("json"), .write = gs_write_json},
    {"csv", GS_EXTENSIONS("csv"), .write = gs_write_csv},
    {"csv-nodes", GS_EXTENSIONS("nodes.csv"), .write = gs_write_csv_nodes},
};

const GsFormat *gs_write_formats(guint *count)
{
    *count = G_N_ELEMENTS(formats);
    return formats;
}

static gboolean has_extension(const char *path, const GsFormat *format)
{
    gsize length = strlen(path);
    for (const char *const *extension = format->extensions; *extension; extension++) {
        gsize n = strlen(*extension);
        if (length > n && path[length - n - 1] == '.' &&
            g_ascii_strcasecmp(path + length - n, *extension) == 0)
            return TRUE;
    }
    return FALSE;
}

const GsFormat *gs_write_format(const char *name, const char *path, GError **error)
{
    g_autofree char *dotted = g_strconcat(".", name, NULL);
    g_autoptr(GString) names = g_string_new(NULL);
    const GsFormat *found = NULL;
    for (const GsFormat *format = formats; format < formats + G_N_ELEMENTS(formats); format++) {
        if (has_extension(name || !path ? dotted : path, format) ||
            (name && g_ascii_strcasecmp(name, format->name) == 0))
            found = format;
        g_string_append_printf(names, "%s%s", names->len ? ", " : "", format->name);
    }
    g_autofree char *shown = g_filename_display_name(name ? name : path ? path : "");
    if (!found)
        gs_usage_error(error,
                       _("“%s” does not name a format that can be written. The formats are: %s."),
                       shown, names->str);
    return found;
}

typedef struct {
    const GsWriteJob *job;
    const GsFormat *format;
    GBytes *bytes; /* the result, where there is no file */
} Run;

static int run(int fd, gpointer data)
{
    Run *self = data;
    gs_progress_stage(self->job->progress, _("Writing the graph"));
    GsWriteJob job = *self->job;
    job.format = self->format->name;
    g_auto(GsOutput) output = gs_output_new(&job, fd);
    self->format->write(&output);
    int failure = gs_output_finish(&output);
    if (fd < 0 && !failure)
        self->bytes = g_bytes_new(output.text->str, output.text->len);
    return failure;
}

gboolean gs_write_graph(const GsWriteJob *job, const char *path, GError **error)
{
    Run self = {job, gs_write_format(job->format, path, error), NULL};
    if (!self.format)
        return FALSE;
    g_autoptr(GError) problem = NULL;
    int failure = path ? 0 : run(STDOUT_FILENO, &self);
    if (failure)
        g_set_error(&problem, GS_ERROR, GS_ERROR_OUTPUT, _("%s could not be written: %s"),
                    _("Standard output"), g_strerror(failure));
    if (path ? gs_save_with(path, run, &self, &problem) : !failure)
        return TRUE;
    if (gs_progress_check(job->progress, error))
        g_propagate_error(error, g_steal_pointer(&problem));
    return FALSE;
}

GBytes *gs_write_bytes(const GsWriteJob *job, GError **error)
{
    Run self = {job, gs_write_format(job->format, NULL, error), NULL};
    if (self.format && run(-1, &self))
        gs_progress_check(job->progress, error);
    return self.bytes;
}
