/* Collects an attribute's values as text, and gives them a type at the end. */
#pragma once

#include "graph/column.h"

typedef struct {
    char *name;
    GsType type; /* as declared so far; it may be changed until the column is finished */
    GStringChunk *chunk;
    GPtrArray *rows; /* text in `chunk`, or NULL */
} GsColumnBuilder;

/* `type` is what the file declares, or GS_TYPE_UNKNOWN. */
GsColumnBuilder *gs_column_builder_new(const char *name, GsType type);
void gs_column_builder_free(GsColumnBuilder *self);

/* `text` is UTF-8, and is copied. It replaces what the row had; NULL empties the row. */
void gs_column_builder_set(GsColumnBuilder *self, guint32 row, const char *text);
/* NULL where nothing was set. Valid until the next change. */
const char *gs_column_builder_get(const GsColumnBuilder *self, guint32 row);

/* Row i goes to place[i], or stays at i if `place` is NULL.
 *
 * An undeclared column takes the narrowest type that keeps every value: "007" and whole numbers
 * too long for 64 bits stay text. A declared column with a value that does not fit its type becomes
 * text, and `misfit` is then set to that value, borrowed from `self`. */
GsColumn *gs_column_builder_finish(const GsColumnBuilder *self, guint32 n_rows,
                                   const guint32 *place, const char **misfit);
