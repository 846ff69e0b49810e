/* One node or edge of JSON, flattened into named values. */
#pragma once

#include "io/attributes.h"
#include "io/json/scanner.h"

typedef struct {
    const char *name; /* "outer.inner" if nested; "data", "attributes" and "metadata" add nothing */
    const char *text; /* a list of scalars is joined by "|" */
    gboolean is_text;
    gboolean is_wrapped; /* it lies in one of those three */
    gboolean is_used;    /* it is no attribute */
} GsJsonField;

typedef struct {
    GsImport *import;       /* borrowed */
    GsJsonScanner *scanner; /* borrowed, while an item is read */
    GArray *fields;
    GStringChunk *chunk;
    GString *path, *value;
    guint64 line;
    gboolean is_list;
} GsJsonItem;

GsJsonItem gs_json_item_new(GsImport *import);
void gs_json_item_clear(GsJsonItem *self);

/* Reads the next value, which must have passed gs_json_skip(). A scalar becomes the field "id",
 * and a list the fields "source", "target" and "weight"; but [id, {…}] is a node. */
gboolean gs_json_item_read(GsJsonItem *self, GsJsonScanner *scanner, GError **error);
/* The field with the earliest of `names`, which end with NULL; or NULL. Unwrapped ones go first. */
GsJsonField *gs_json_item_find(const GsJsonItem *self, const char *const *names);
/* The text of that field, which is marked as used; or NULL. */
const char *gs_json_item_take(GsJsonItem *self, const char *const *names);
/* Stores the fields that are not used. Of two with one name, the wrapped one is the user's, and
 * wins. */
gboolean gs_json_item_store(const GsJsonItem *self, gboolean of_edge, guint32 row, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GsJsonItem, gs_json_item_clear)
