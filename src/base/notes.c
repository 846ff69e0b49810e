#include "base/notes.h"

void gs_note(GPtrArray *notes, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    if (notes)
        g_ptr_array_add(notes, g_strdup_vprintf(format, args));
    va_end(args);
}

void gs_notes_add_all(GPtrArray *notes, const GPtrArray *more)
{
    for (guint i = 0; i < more->len; i++)
        g_ptr_array_add(notes, g_strdup(more->pdata[i]));
}
