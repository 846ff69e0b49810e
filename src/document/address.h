/* Addresses: URIs for what is not one file, such as a set of files or a generated graph. As a
 * GFile, one is opened, reloaded and given an automatic workspace as any file is. */
#pragma once

#include "graph/generate.h"

#include <gio/gio.h>

/* Each of the files may also be a workspace, or the address of a generated graph. */
GFile *gs_address_of_set(GFile *const *files, guint n);
GFile *gs_address_of_split(GFile *file, const char *attribute);
/* A graph, and a copy of it to edit. */
GFile *gs_address_of_what_if(GFile *file);
GFile *gs_address_of_recipe(GsRecipe recipe);

gboolean gs_is_address(GFile *file);

/* The kind, and then the parts: "set" and URIs; "split", a URI and an attribute; "what-if" and a
 * URI; or "new" and a recipe. Nothing is checked, and there may be no words at all. */
GStrv gs_address_words(GFile *address);
gboolean gs_address_read_recipe(const char *text, GsRecipe *recipe);
