/* The workspaces that the window keeps by itself, one for each file opened, in the user's data
 * folder. Calls block, and may be made on any thread. */
#pragma once

#include <gio/gio.h>

typedef struct {
    char *path;
    char *uri;    /* of the source; NULL if there is a `problem` */
    char *name;   /* for people */
    guint64 size; /* in bytes */
    gint64 used;  /* when it was last written, as g_get_real_time() counts */
    guint n_bookmarks;
    char *problem; /* a sentence on why it cannot be read, or NULL */
} GsAutomatic;

/* It need not exist yet. */
char *gs_automatic_folder(void);
/* Storing the first workspace calls this. Returns an errno value. */
int gs_automatic_make_folder(const char *path);

/* GsAutomatic, owned by the array, most recently used first. Reads only a little of each file. One
 * that was found damaged and left behind has a `problem`, so no `uri` comes twice. */
GPtrArray *gs_automatic_list(void);

/* Deletes one for good. Refuses a path outside the folder. */
gboolean gs_automatic_remove(const char *path, GError **error);

/* The path of the current workspace for `file`, which need not exist yet. With `fresh`, the path of
 * one to succeed it. */
char *gs_automatic_path(GFile *file, gboolean fresh);
