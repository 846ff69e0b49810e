/* Where a graph came from, and how it was read. Immutable once it is shared. */
#pragma once

#include "compare/comparison.h"
#include "io/read.h"

/* How a graph came into a comparison. */
typedef enum {
    GS_ROLE_GIVEN,   /* it is one of those that were opened */
    GS_ROLE_ADDED,   /* later; it is not read again */
    GS_ROLE_WHAT_IF, /* as a copy to edit */
} GsRole;

typedef struct {
    char *name;              /* for people */
    char *uri;               /* NULL in a copy made for sharing */
    char *node_table_uri;    /* or NULL */
    GVariant *choices;       /* the other options, as gs_read_options_to_variant() gives them */
    char *fingerprint;       /* of the file's content; NULL if unknown, as for a pipe */
    char *table_fingerprint; /* likewise, of the node table */
    GPtrArray *notes;        /* the reader's sentences on what it left out or assumed */
    GsRole role;

    /* Of a union, and otherwise NULL; see roster.h. */
    const char *match; /* interned */
    GsComparison *comparison;
    GPtrArray *members; /* GsSource, per member */
} GsSource;

/* With no fingerprints and no notes yet. `options` may be NULL. */
GsSource *gs_source_new(GFile *file, const GsReadOptions *options);
/* With nothing filled in, for readers of stored sources. */
GsSource *gs_source_new_empty(void);
/* Under another name. The copy of a union's source is that of an ordinary graph. */
GsSource *gs_source_copy(const GsSource *self, const char *name);
void gs_source_set_choices(GsSource *self, const GsReadOptions *options);
GsSource *gs_source_ref(GsSource *self);
void gs_source_unref(GsSource *self);

/* Reads the file and the node table through, and sets the fingerprints of those that can be read
 * twice. */
void gs_source_take_fingerprints(GsSource *self, GsProgress *progress);

/* Whether both are known to be the same content, read in the same way. */
gboolean gs_source_same(const GsSource *a, const GsSource *b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GsSource, gs_source_unref)
