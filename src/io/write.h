/* Writes a graph, or what a drawing holds of it, in any format that we write. */
#pragma once

#include "io/read.h"
#include "io/write/job.h"

const GsFormat *gs_write_formats(guint *count);
/* The format called `name`; if that is NULL, the one for the extension of `path`. Fails with
 * GS_ERROR_USAGE. */
const GsFormat *gs_write_format(const char *name, const char *path, GError **error);

/* Replaces the file whole or not at all. A NULL `path` is standard output. */
gboolean gs_write_graph(const GsWriteJob *job, const char *path, GError **error);
/* The same, into memory. The job must name its format. */
GBytes *gs_write_bytes(const GsWriteJob *job, GError **error);
