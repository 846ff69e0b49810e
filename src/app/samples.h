/* The graphs that are built in. */
#pragma once

#include "document/document.h"

typedef struct {
    const char *name;           /* for --sample */
    const char *title, *detail; /* translated when shown */
    const char *uri;
    const char *patches_by; /* its own patches, which are then shown; or NULL */
} GsSample;

const GsSample *gs_samples(guint *count);
/* By name or by URI; NULL if there is none. */
const GsSample *gs_sample_find(const char *key);
