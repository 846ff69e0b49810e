/* The tables of a workspace, and whether a file has them. */
#pragma once

#include "workspace/db.h"

#define GS_FORMAT_VERSION 1

/* The graph that is explored. The tables have room for others. */
#define GS_MAIN_GRAPH ((gint64)1)

/* What each table's `sum` must be. */
#define GS_GRAPH_SUM "checksum(id, shape, atlas, source)"
#define GS_CHUNK_SUM "checksum(graph, name, part, data)"
#define GS_STATE_SUM "checksum(name, value)"
#define GS_BOOKMARK_SUM "checksum(id, place, deleted, name, note, thumbnail, view)"

/* Begins a transaction, and checks the file's tables or makes them. Never NULL. `name` is the path
 * to give in messages. */
GsDb *gs_schema_open(const char *path, const char *name, GsDbMode mode, GsProgress *progress);
/* Whether a regular file begins as a workspace does. */
gboolean gs_schema_sniff(const char *path);
/* Walks through every page. */
gboolean gs_schema_check_pages(GsDb *db);
