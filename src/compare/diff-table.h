/* Differences as a table for people: which rows it lists, in what order, and the text of a cell. */
#pragma once

#include "compare/diff.h"

typedef enum {
    GS_LIST_DIFFERENCES, /* all that was not kept */
    GS_LIST_ADDED,
    GS_LIST_REMOVED,
    GS_LIST_CHANGED,
    GS_LIST_REWIRED, /* its rows are those of diff->rewired; the others' are of diff->rows */
} GsListing;

/* Which differences to list, and in what order. */
typedef struct {
    guint before, after; /* members */
    GsListing listing;
    guint32 column; /* to sort by, or GS_NONE */
    gboolean descending;
} GsDiffQuery;

#define GS_DIFF_COLUMNS 5

const char *gs_diff_column_title(GsListing listing, guint column);
char *gs_diff_cell(const GsDiff *diff, GsListing listing, guint32 row, guint column);

/* The rows, sorted by a column, or with GS_NONE as the diff has them. Numbers sort by size and
 * before text, and equal rows keep their order. NULL once cancelled. */
GArray *gs_diff_list(const GsDiff *diff, GsListing listing, guint32 column, gboolean descending,
                     GsProgress *progress);
