#include "workspace/db.h"

#include "base/checksum.h"
#include "base/i18n.h"

#include <errno.h>
#include <glib/gstdio.h>

/* In seconds: how long to wait for another process, which may be storing a very large graph. */
#define PATIENCE 60
#define GLANCE_PATIENCE 2

static char *describe(const GsDb *self, GsWorkspaceError code, const char *cause)
{
    switch (code) {
    case GS_WORKSPACE_ERROR_FOREIGN:
        return g_strdup_printf(_("%s is not a Graphstitch workspace, and was left untouched"),
                               self->name);
    case GS_WORKSPACE_ERROR_DAMAGED:
        /* Translators: a file, and one of the causes that begin in lower case, such as "it is cut
         * short". They speak of that file. */
        return g_strdup_printf(_("%s is damaged, and was left untouched: %s"), self->name, cause);
    case GS_WORKSPACE_ERROR_NEWER:
        return g_strdup_printf(
            _("%s was made by a newer version of Graphstitch, and was left untouched"), self->name);
    default:
        return g_strdup_printf(self->mode >= GS_DB_WRITE ? _("%s could not be written: %s")
                                                         : _("%s could not be read: %s"),
                               self->name, cause);
    }
}

gboolean gs_db_ok(GsDb *self)
{
    return !self->error && gs_progress_check(self->progress, &self->error);
}

gboolean gs_db_fail(GsDb *self, GsWorkspaceError code, const char *cause)
{
    if (gs_db_ok(self)) {
        g_autofree char *message = describe(self, code, cause);
        g_set_error_literal(&self->error, GS_WORKSPACE_ERROR, code, message);
    }
    return FALSE;
}

gboolean gs_db_fail_errno(GsDb *self, int number)
{
    return gs_db_fail(self,
                      number == ENOENT ? GS_WORKSPACE_ERROR_MISSING : GS_WORKSPACE_ERROR_ACCESS,
                      g_strerror(number));
}

gboolean gs_db_damaged(GsDb *self, const char *cause)
{
    return gs_db_fail(self, GS_WORKSPACE_ERROR_DAMAGED, cause);
}

/* SQLite keeps the system's reason in two places, and not always in both. */
static int last_errno(GsDb *self)
{
    int number = sqlite3_system_errno(self->handle);
    if (!number)
        sqlite3_file_control(self->handle, "main", SQLITE_FCNTL_LAST_ERRNO, &number);
    return number;
}

static gboolean check(GsDb *self, int status)
{
    const char *cause = sqlite3_errstr(status);
    switch (status & 0xff) {
    case SQLITE_OK:
    case SQLITE_DONE:
        return TRUE;
    case SQLITE_BUSY:
    case SQLITE_LOCKED:
        return gs_db_fail(self, GS_WORKSPACE_ERROR_BUSY, _("another program is using it"));
    case SQLITE_FULL:
        return gs_db_fail_errno(self, ENOSPC);
    case SQLITE_NOMEM:
        return gs_db_fail_errno(self, ENOMEM);
    case SQLITE_READONLY:
        if (status == SQLITE_READONLY_DBMOVED)
            cause = _("it was moved or replaced meanwhile");
        else if (status == SQLITE_READONLY_ROLLBACK)
            cause = _("a save was cut short, and undoing it needs permission to write");
        else
            cause = _("the file or its folder is read-only");
        return gs_db_fail(self, GS_WORKSPACE_ERROR_ACCESS, cause);
    case SQLITE_IOERR:
    case SQLITE_CANTOPEN:
    case SQLITE_PERM:
        return gs_db_fail(self, GS_WORKSPACE_ERROR_ACCESS,
                          last_errno(self) ? g_strerror(last_errno(self)) : cause);
    case SQLITE_TOOBIG:
        return gs_db_fail(self, GS_WORKSPACE_ERROR_INVALID, _("a part of it is too large"));
    default:
        return gs_db_damaged(self, _("parts of it are missing or overwritten"));
    }
}

static void checksum(sqlite3_context *context, int n, sqlite3_value **values)
{
    guint64 sum = 0;
    for (int i = 0; i < n; i++) {
        int type = sqlite3_value_type(values[i]);
        sum = gs_checksum_word(sum, type);
        if (type == SQLITE_INTEGER) {
            sum = gs_checksum_word(sum, sqlite3_value_int64(values[i]));
        } else if (type != SQLITE_NULL) {
            const guint8 *bytes = sqlite3_value_blob(values[i]);
            sum = gs_checksum_bytes(sum, bytes, bytes ? sqlite3_value_bytes(values[i]) : 0);
        }
    }
    sqlite3_result_int64(context, (gint64)sum);
}

int gs_db_define_checksum(sqlite3 *handle)
{
    return sqlite3_create_function(handle, "checksum", -1,
                                   SQLITE_UTF8 | SQLITE_DETERMINISTIC | SQLITE_DIRECTONLY, NULL,
                                   checksum, NULL, NULL);
}

static int keep_waiting(void *data, int attempts)
{
    GsDb *self = data;
    if (!attempts)
        self->waiting_since = g_get_monotonic_time();
    g_usleep(MIN(attempts + 1, 5) * 1000UL);
    return !gs_progress_cancelled(self->progress) &&
           (g_get_monotonic_time() - self->waiting_since) / G_USEC_PER_SEC <
               (self->mode == GS_DB_GLANCE ? GLANCE_PATIENCE : PATIENCE);
}

static void configure(GsDb *self)
{
    sqlite3 *handle = self->handle;
    sqlite3_extended_result_codes(handle, TRUE);
    sqlite3_busy_handler(handle, keep_waiting, self);
    /* SQLite reads a file that is cut short only if the schema is writable and defences are off.
     * A rescue opens the file read-only, so nothing can be written for all that. */
    sqlite3_db_config(handle, SQLITE_DBCONFIG_DEFENSIVE, self->mode != GS_DB_RESCUE, NULL);
    sqlite3_db_config(handle, SQLITE_DBCONFIG_WRITABLE_SCHEMA, self->mode == GS_DB_RESCUE, NULL);
    sqlite3_db_config(handle, SQLITE_DBCONFIG_TRUSTED_SCHEMA, 0, NULL);
    sqlite3_db_config(handle, SQLITE_DBCONFIG_ENABLE_TRIGGER, 0, NULL);
    sqlite3_db_config(handle, SQLITE_DBCONFIG_ENABLE_VIEW, 0, NULL);
    sqlite3_drop_modules(handle, NULL);
    sqlite3_limit(handle, SQLITE_LIMIT_SQL_LENGTH, 10000);
    sqlite3_limit(handle, SQLITE_LIMIT_EXPR_DEPTH, 20);
    sqlite3_limit(handle, SQLITE_LIMIT_ATTACHED, 0);
    check(self, gs_db_define_checksum(handle));
    gs_db_run(self, "PRAGMA cell_size_check = ON", "");
    gs_db_run(self, "PRAGMA mmap_size = 0", "");
    gs_db_run(self, "PRAGMA temp_store = MEMORY", "");
}

GsDb *gs_db_new(const char *name, GsDbMode mode, GsProgress *progress)
{
    GsDb *self = g_new0(GsDb, 1);
    self->mode = mode;
    self->name = g_filename_display_name(name);
    self->progress = progress;
    return self;
}

GsDb *gs_db_connect(const char *path, const char *name, GsDbMode mode, GsProgress *progress)
{
    GsDb *self = gs_db_new(name, mode, progress);
    /* Readers too ask to write, so that they can roll back a save that was cut short. SQLite falls
     * back on reading where it must. An absolute path is never taken for a URI. */
    int flags = mode == GS_DB_RESCUE ? SQLITE_OPEN_READONLY : SQLITE_OPEN_READWRITE;
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    GStatBuf info;
    if (g_stat(absolute, &info) != 0)
        gs_db_fail_errno(self, errno);
    else if (!S_ISREG(info.st_mode))
        gs_db_fail(self, GS_WORKSPACE_ERROR_FOREIGN, NULL);
    else
        check(self, sqlite3_open_v2(absolute, &self->handle, flags, NULL));
    return self;
}

void gs_db_begin(GsDb *self)
{
    GsDbMode mode = self->mode;
    configure(self);
    if (mode == GS_DB_CREATE) {
        gs_db_run(self, "PRAGMA journal_mode = MEMORY", "");
        gs_db_run(self, "PRAGMA page_size = 4096", "");
        gs_db_run(self, "PRAGMA auto_vacuum = FULL", "");
    }
    if (mode >= GS_DB_WRITE) {
        if (sqlite3_db_readonly(self->handle, "main"))
            check(self, SQLITE_READONLY);
        /* A commit is the deletion of the journal, and only EXTRA waits for that to be on disk. */
        gs_db_run(self, "PRAGMA synchronous = EXTRA", "");
        gs_db_run(self, "PRAGMA secure_delete = FAST", "");
    }
    gs_db_run(self, mode >= GS_DB_WRITE ? "BEGIN IMMEDIATE" : "BEGIN", "");
}

gboolean gs_db_finish(GsDb *self, GError **error)
{
    if (self->mode >= GS_DB_WRITE)
        gs_db_run(self, "COMMIT", "");
    sqlite3_close(self->handle);
    gboolean done = !self->error;
    if (!done)
        g_propagate_error(error, self->error);
    g_free(self->name);
    g_free(self);
    return done;
}

static int bind_bytes(GsQuery *query, int place, GBytes *bytes, gboolean as_text)
{
    gsize size = 0;
    const char *data = bytes ? g_bytes_get_data(bytes, &size) : NULL;
    return as_text ? sqlite3_bind_text64(query, place, data, size, SQLITE_STATIC, SQLITE_UTF8)
                   : sqlite3_bind_blob64(query, place, data, size, SQLITE_STATIC);
}

static GsQuery *prepare(GsDb *self, const char *sql, const char *types, va_list args)
{
    g_autoptr(GsQuery) query = NULL;
    if (!gs_db_ok(self) || !check(self, sqlite3_prepare_v2(self->handle, sql, -1, &query, NULL)))
        return NULL;
    for (int i = 0; types[i]; i++) {
        int status = SQLITE_OK;
        if (types[i] == 'i')
            status = sqlite3_bind_int64(query, i + 1, va_arg(args, gint64));
        else if (types[i] == 's')
            status = sqlite3_bind_text(query, i + 1, va_arg(args, const char *), -1, SQLITE_STATIC);
        else if (types[i] == 'v')
            status = sqlite3_bind_value(query, i + 1, va_arg(args, sqlite3_value *));
        else
            status = bind_bytes(query, i + 1, va_arg(args, GBytes *), types[i] == 'j');
        if (!check(self, status))
            return NULL;
    }
    return g_steal_pointer(&query);
}

GsQuery *gs_db_query(GsDb *self, const char *sql, const char *types, ...)
{
    va_list args;
    va_start(args, types);
    GsQuery *query = prepare(self, sql, types, args);
    va_end(args);
    return query;
}

gboolean gs_db_next(GsDb *self, GsQuery *query)
{
    if (!gs_db_ok(self))
        return FALSE;
    int status = sqlite3_step(query);
    if (status != SQLITE_ROW)
        check(self, status);
    return status == SQLITE_ROW;
}

gint64 gs_db_run(GsDb *self, const char *sql, const char *types, ...)
{
    va_list args;
    va_start(args, types);
    g_autoptr(GsQuery) query = prepare(self, sql, types, args);
    va_end(args);
    gint64 value = 0;
    while (gs_db_next(self, query))
        value = sqlite3_column_int64(query, 0);
    return value;
}

const char *gs_query_text(GsQuery *query, int column)
{
    if (sqlite3_column_type(query, column) != SQLITE_TEXT)
        return NULL;
    const char *text = (const char *)sqlite3_column_text(query, column);
    return text && strlen(text) == (gsize)sqlite3_column_bytes(query, column) ? text : NULL;
}

GBytes *gs_query_bytes(GsQuery *query, int column)
{
    const void *data = sqlite3_column_blob(query, column);
    return g_bytes_new(data, data ? sqlite3_column_bytes(query, column) : 0);
}
