/* gettext for the whole project: _(), N_(), C_() and GS_PLURAL(). */
#pragma once

#include "config.h"

#include <glib/gi18n-lib.h>

#define GS_PLURAL(one, many, n) dngettext(GETTEXT_PACKAGE, one, many, n)
/* As N_(): marks the two forms in a table, for GS_PLURAL() to choose from later. */
#define NN_(one, many) one, many

/* Each program calls this first. GRAPHSTITCH_LOCALEDIR, if it is set in the environment, names the
 * folder of catalogues, such as the "po" of a build that is not installed. */
void gs_init_translations(void);
/* From now on, messages and their numbers are in English. No other thread may be making one. */
void gs_end_translations(void);
