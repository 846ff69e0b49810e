/* What is to be written, and how. */
#pragma once

#include "base/progress.h"
#include "layout/drawing.h"

/* All is borrowed, and all but one of the first two may be NULL. */
typedef struct {
    const GsGraph *graph;     /* all of it; or else */
    const GsDrawing *drawing; /* its nodes and edges alone, with their positions as "x" and "y" */

    const char *format; /* a name from gs_write_formats(); NULL goes by the extension */
    GPtrArray *notes;   /* gets an owned sentence for what the format made us change */
    GsProgress *progress;
    const GsAttributes *attributes; /* of that graph; NULL for the file's alone */
} GsWriteJob;

static inline GPtrArray *gs_written_columns(const GsGraph *graph, const GsAttributes *attributes,
                                            gboolean of_edges)
{
    return attributes ? attributes->listed[of_edges]
           : of_edges ? graph->edge_columns
                      : graph->node_columns;
}
