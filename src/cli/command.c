#include "cli/command.h"

#include "request/export.h"

#include <errno.h>
#include <stdio.h>
#include <unistd.h>

void gs_warn(const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_autofree char *message = g_strdup_vprintf(format, args);
    va_end(args);
    fprintf(stderr, "%sgraphstitch-cli: %s\n", isatty(STDERR_FILENO) ? GS_ERASE_LINE : "", message);
}

void gs_warn_of(const GPtrArray *notes)
{
    for (guint i = 0; notes && i < notes->len; i++)
        gs_warn("%s", (const char *)notes->pdata[i]);
}

gboolean gs_print_line(const GString *text, GError **error)
{
    if (fwrite(text->str, 1, text->len, stdout) == text->len && putchar('\n') != EOF &&
        fflush(stdout) == 0)
        return TRUE;
    g_set_error(error, GS_ERROR, GS_ERROR_OUTPUT, _("Standard output could not be written: %s"),
                g_strerror(errno));
    return FALSE;
}

GsDocument *gs_run_open(GsRun *run, const char *path, GError **error)
{
    g_autoptr(GFile) file = g_file_new_for_path(g_str_equal(path, "-") ? "/dev/stdin" : path);
    GsDocument *document = gs_document_open(file, &run->open, run->progress, error);
    gs_progress_stage(run->progress, NULL);
    for (guint i = 0; document && i < document->notes->len; i++) {
        const char *note = document->notes->pdata[i];
        /* The reader's notes name their file themselves. */
        if (g_ptr_array_find_with_equal_func(document->source->notes, note, g_str_equal, NULL))
            gs_warn("%s", note);
        else
            gs_warn("%s: %s", document->name, note);
    }
    return document;
}

gboolean gs_put_picture(const GsPicture *picture, GsEmphasis emphasis, const char *path,
                        GError **error)
{
    if (!path) {
        g_autoptr(GString) out = g_string_new(NULL);
        gs_picture_write_json(out, picture);
        return gs_print_line(out, error);
    }
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    gboolean done = gs_picture_export(picture, emphasis, path, notes, NULL, error);
    gs_warn_of(notes);
    return done;
}
