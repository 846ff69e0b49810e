/* A workspace's file: how it is named, and what can go wrong with it. */
#pragma once

#include <glib.h>

#define GS_WORKSPACE_EXTENSION "graphstitch"

#define GS_WORKSPACE_ERROR (g_quark_from_static_string("gs-workspace-error-quark"))

/* Besides these there are G_IO_ERROR_CANCELLED, and GS_ERROR_NOT_FOUND for an unknown bookmark. */
typedef enum {
    GS_WORKSPACE_ERROR_MISSING, /* not stored yet, or removed since */
    GS_WORKSPACE_ERROR_FOREIGN,
    GS_WORKSPACE_ERROR_DAMAGED,
    GS_WORKSPACE_ERROR_NEWER,
    GS_WORKSPACE_ERROR_BUSY,    /* another process held it for too long */
    GS_WORKSPACE_ERROR_ACCESS,  /* a full disk, a read-only folder and the like */
    GS_WORKSPACE_ERROR_INVALID, /* what was to be stored could not have been read back */
} GsWorkspaceError;
