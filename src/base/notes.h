/* Notes tell users what was left out, changed or assumed in work that succeeded. They are whole,
 * translated sentences, in an array that owns them. */
#pragma once

#include "base/i18n.h"

/* Does nothing if `notes` is NULL. */
void gs_note(GPtrArray *notes, const char *format, ...) G_GNUC_PRINTF(2, 3);
void gs_notes_add_all(GPtrArray *notes, const GPtrArray *more);
