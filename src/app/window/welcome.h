/* The page shown while nothing is open: Open, the samples, and the files opened before, each of
 * which has an automatic workspace that can be removed here. */
#pragma once

#include "app/widgets.h"

#define GS_TYPE_WELCOME (gs_welcome_get_type())
G_DECLARE_FINAL_TYPE(GsWelcome, gs_welcome, GS, WELCOME, AdwBin)
