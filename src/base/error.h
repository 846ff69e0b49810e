/* The project's errors. Messages are translated, and fit to show to users as they are. */
#pragma once

#include "base/i18n.h"

#define GS_ERROR (gs_error_quark())

typedef enum {
    GS_ERROR_INPUT,     /* a file's content is wrong */
    GS_ERROR_NOT_FOUND, /* no such node, attribute or bookmark */
    GS_ERROR_USAGE,     /* an option's value is wrong */
    GS_ERROR_OUTPUT,    /* a result could not be written */
    GS_ERROR_AMBIGUOUS, /* a file can be read in several ways, and GsReadOptions must choose */
} GsError;

GQuark gs_error_quark(void);

/* Sets GS_ERROR_INPUT to "FILE, line N: cause"; line 0 is left out. Returns FALSE. */
gboolean gs_fail_at(GError **error, const char *file, guint64 line, const char *format, ...)
    G_GNUC_PRINTF(4, 5);
/* Sets GS_ERROR_USAGE, which on the command line means exit status 2. Returns FALSE. */
gboolean gs_usage_error(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);
