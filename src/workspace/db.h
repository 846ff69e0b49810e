/* One transaction on a workspace's file, from opening it to closing it.
 *
 * The first error sticks: later calls do nothing, and gs_db_finish() reports it and rolls back.
 *
 * Nothing but SQLite may open such a file. Closing any descriptor of it would drop the POSIX locks
 * that another thread of this process holds. */
#pragma once

#include "base/progress.h"
#include "workspace/file.h"

#include <sqlite3.h>

typedef enum {
    GS_DB_READ,
    GS_DB_GLANCE, /* reads, but waits only briefly for other processes */
    GS_DB_RESCUE, /* reads the bookmarks of a file that is damaged or newer */
    GS_DB_WRITE,
    GS_DB_CREATE, /* makes the tables in an empty file that nobody else knows of; see draft.h */
} GsDbMode;

typedef struct GsDb {
    sqlite3 *handle;
    GsDbMode mode;
    char *name;           /* for people */
    GsProgress *progress; /* borrowed */
    guint64 size;         /* of the file */
    guint64 done, total;  /* bytes of arrays, for `progress` */
    gint64 waiting_since;
    GError *error;
} GsDb;

typedef sqlite3_stmt GsQuery;

/* The two steps of gs_schema_open(), which checks the file after each. The first reads nothing. */
GsDb *gs_db_connect(const char *path, const char *name, GsDbMode mode, GsProgress *progress);
void gs_db_begin(GsDb *self);
/* With no file behind it, to carry an error that came before one could be opened. */
GsDb *gs_db_new(const char *name, GsDbMode mode, GsProgress *progress);
/* Commits unless there was an error, and frees `self`. */
gboolean gs_db_finish(GsDb *self, GError **error);

/* FALSE after an error, and once cancelled. */
gboolean gs_db_ok(GsDb *self);

/* These set the error and return FALSE. `cause` is a translated phrase. */
gboolean gs_db_fail(GsDb *self, GsWorkspaceError code, const char *cause);
gboolean gs_db_fail_errno(GsDb *self, int number);
gboolean gs_db_damaged(GsDb *self, const char *cause);

/* `types` has a letter for each parameter: i for a gint64, s for a string, j for GBytes that hold
 * text, b for GBytes as a blob, and v for an sqlite3_value. All are borrowed for as long as the
 * query lasts, and pointers may be NULL. The SQL may call checksum(…). NULL after an error. */
GsQuery *gs_db_query(GsDb *self, const char *sql, const char *types, ...);
/* FALSE at the end, and after an error. */
gboolean gs_db_next(GsDb *self, GsQuery *query);
/* Runs a query to its end. Returns the first value of its last row, or 0. */
gint64 gs_db_run(GsDb *self, const char *sql, const char *types, ...);

/* NULL unless the value is text without NULs. */
const char *gs_query_text(GsQuery *query, int column);
/* A copy of the value; empty for SQL's NULL. */
GBytes *gs_query_bytes(GsQuery *query, int column);

/* Gives a connection the checksum() function. */
int gs_db_define_checksum(sqlite3 *handle);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GsQuery, sqlite3_finalize)
