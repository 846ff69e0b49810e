/* One attribute of all nodes or of all edges. Immutable once it is part of a graph. */
#pragma once

#include "base/number.h"
#include "graph/strings.h"

typedef enum {
    GS_TYPE_TEXT,
    GS_TYPE_INTEGER,
    GS_TYPE_REAL,
    GS_TYPE_BOOLEAN,
    GS_TYPE_UNKNOWN, /* only while building: the values decide */
} GsType;

/* What the numbers of a computed column stand for. */
typedef enum {
    GS_MEANING_UNKNOWN, /* the values decide, as for a file's columns */
    GS_MEANING_AMOUNTS,
    GS_MEANING_CLASSES, /* whole numbers from 1, which name classes in their order */
} GsMeaning;

typedef struct {
    char *name;
    GsType type;
    guint32 n_rows;
    guint8 *present;  /* per row: 1 if it has a value */
    gint64 *integers; /* integer and boolean columns */
    double *reals;    /* real columns */
    guint32 *codes;   /* text columns: indices in `texts` */
    GsStrings texts;

    /* Of a computed column; see attributes.h. */
    const char *title; /* lasts as long as the program, and is translated when shown; or NULL */
    GsMeaning meaning;
    gboolean implicit; /* every graph has it, so it is not searched, inspected or exported */
} GsColumn;

/* A column in which no row has a value. */
GsColumn *gs_column_new(const char *name, GsType type, guint32 n_rows);
GsColumn *gs_column_ref(const GsColumn *self);
void gs_column_unref(GsColumn *self);

/* For people: its title, or else its name. */
const char *gs_column_title(const GsColumn *self);

/* "text", "integer", "real" and "boolean", then NULL: untranslated, for workspaces and JSON. */
extern const char *const gs_type_names[];

static inline gboolean gs_column_is_numeric(const GsColumn *self)
{
    return self->type == GS_TYPE_INTEGER || self->type == GS_TYPE_REAL;
}

/* The value as text, in the column or in `buffer`; NULL where there is none. */
const char *gs_column_text(const GsColumn *self, guint32 row, char buffer[GS_NUMBER_SIZE]);
/* FALSE also for empty text and for NaN. */
gboolean gs_column_has_value(const GsColumn *self, guint32 row);
/* A name for the rows with this value: text as it is, or else "year 2024", or "year: –" for none.
 * It goes into files, so it is in no language. */
char *gs_column_caption(const GsColumn *self, guint32 row);
/* Orders two rows that are both present; NaN comes last. */
int gs_column_compare(const GsColumn *self, guint32 a, guint32 b);
/* The value as a number; NaN for text, and where there is none. */
double gs_column_number(const GsColumn *self, guint32 row);

/* The column of that name in an array of columns, or else the first that differs from it only by
 * ASCII case; NULL if there is none. */
const GsColumn *gs_columns_find(const GPtrArray *columns, const char *name);
/* The same, with an error for users where there is none. */
const GsColumn *gs_columns_require(const GPtrArray *columns, gboolean of_edges, const char *name,
                                   GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GsColumn, gs_column_unref)
