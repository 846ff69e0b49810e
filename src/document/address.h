/* Addresses: URIs for what is not one file, such as a set of files or a generated graph. As a
 * GFile, one is opened, reloaded and given an automatic workspace as any file is. */
#pragma once

#include "graph/generate.h"
#include "source/roster.h"

/* Each of the files may also be a workspace, or the address of a generated graph. */
GFile *gs_address_of_set(GFile *const *files, guint n);
GFile *gs_address_of_split(GFile *file, const char *attribute);
/* A graph, and a copy of it to edit. */
GFile *gs_address_of_what_if(GFile *file);
GFile *gs_address_of_recipe(GsRecipe recipe);

gboolean gs_is_address(GFile *file);

/* Reads or makes what the address stands for, and sets `source`. `last` is the source stored for
 * it, or NULL. A comparison keeps the names, the match and the added graphs of that one, and if its
 * files are unchanged, or can no longer be read, `source` is `last` itself. */
GsGraph *gs_address_read(GFile *address, GsSource *last, GsSource **source, GPtrArray *notes,
                         GsProgress *progress, GError **error);

/* Adds the graph of a file, read as it was when last opened alone. */
gboolean gs_roster_add_file(GArray *roster, GFile *file, GsRole role, GsProgress *progress,
                            GError **error);
