#include "base/error.h"

G_DEFINE_QUARK(gs - error - quark, gs_error)

gboolean gs_fail_at(GError **error, const char *file, guint64 line, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_autofree char *raw = g_strdup_vprintf(format, args);
    va_end(args);

    g_autofree char *cause = g_utf8_make_valid(raw, -1);
    if (line)
        /* Translators: a file, a line of it, and a sentence on what is wrong there. */
        g_set_error(error, GS_ERROR, GS_ERROR_INPUT, _("%s, line %llu: %s"), file,
                    (unsigned long long)line, cause);
    else
        g_set_error(error, GS_ERROR, GS_ERROR_INPUT, "%s: %s", file, cause);
    return FALSE;
}

gboolean gs_usage_error(GError **error, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_propagate_error(error, g_error_new_valist(GS_ERROR, GS_ERROR_USAGE, format, args));
    va_end(args);
    return FALSE;
}
