/* What writers share: the nodes, edges and attributes to write, and a buffer that drains. */
#pragma once

#include "io/write/job.h"

/* An attribute that has a value among what is written. */
typedef struct {
    char *name; /* in the file */
    const GsColumn *column;
} GsField;

typedef struct GsOutput {
    /* Borrowed. */
    const GsWriteJob *job;
    const GsGraph *graph;
    const GsColumn *x, *y; /* the positions, which are among the fields; or NULL */

    /* Owned. */
    GString *text;
    GArray *fields[2]; /* of nodes, of edges */
    GPtrArray *made;   /* the columns of a drawing's positions */
    guint32 count[2];
    gboolean directed;
    gboolean mixed;     /* directed, but some edge is not */
    guint64 n_replaced; /* characters that the format cannot hold */
    int fd;             /* −1 keeps all in `text` */
    int failure;        /* an errno value */
} GsOutput;

GsOutput gs_output_new(const GsWriteJob *job, int fd);
/* Returns an errno value. */
int gs_output_finish(GsOutput *self);
void gs_output_clear(GsOutput *self);

/* Sets `row` to the i-th node or edge, and drains the buffer. FALSE after the last, and after a
 * failure. */
gboolean gs_output_next(GsOutput *self, gboolean of_edge, guint32 i, guint32 *row);

static inline const GsField *gs_output_field(const GsOutput *self, gboolean of_edge, guint i)
{
    return &g_array_index(self->fields[of_edge], GsField, i);
}

/* The column of the field that has exactly that name, or NULL. */
const GsColumn *gs_output_column(const GsOutput *self, gboolean of_edge, const char *name);
/* FALSE if the node has no finite position. */
gboolean gs_output_position(const GsOutput *self, guint32 node, GsPoint *at);

/* Renames, with a note, the fields that are among the words `reserved` or that `respell` changes
 * in place. `respell` may be NULL. */
void gs_output_rename(GsOutput *self, gboolean of_edge, const char *reserved,
                      void (*respell)(GString *name));

/* Appends strings up to a NULL. */
void gs_output_add(GsOutput *self, ...) G_GNUC_NULL_TERMINATED;
void gs_output_number(GsOutput *self, guint64 number);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GsOutput, gs_output_clear)
