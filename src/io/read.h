/* Reads a graph from a file in any format that we know. */
#pragma once

#include "base/progress.h"
#include "io/formats.h"
#include "io/options.h"

/* Whatever was left out, changed or assumed is told in sentences added to `notes`, an array of
 * owned strings. Notes and errors start with the file and the line. `options`, `notes` and
 * `progress` may be NULL. `file` may be any location that GIO reads, resources and pipes included.
 * GS_ERROR_AMBIGUOUS asks for more options; see preview.h. */
GsGraph *gs_read_graph(GFile *file, const GsReadOptions *options, GPtrArray *notes,
                       GsProgress *progress, GError **error);

/* The bytes of a file as they are, within the limit on size. */
GBytes *gs_read_load(GFile *file, GsProgress *progress, GError **error);

/* As gs_read_graph(), from memory. `name` stands for the file in messages, and its extension is a
 * hint. */
GsGraph *gs_read_bytes(GBytes *bytes, const char *name, const GsReadOptions *options,
                       GPtrArray *notes, GsProgress *progress, GError **error);
