#include "workspace/schema.h"

#include "base/i18n.h"

#include <string.h>

/* "GStc" */
#define APPLICATION_ID 0x47537463

enum {
    HEADER_SIZE = 100,
    VERSION_AT = 60,
    APPLICATION_ID_AT = 68,
};

/* A file's tables are compared with these letter by letter. */
#define BOOKMARK_TABLE                                                                             \
    "CREATE TABLE bookmark (id INTEGER PRIMARY KEY, sum INTEGER, place INTEGER, deleted INTEGER, " \
    "name TEXT, note TEXT, thumbnail BLOB, view TEXT)"
static const char *const tables[] = {
    "CREATE TABLE graph (id INTEGER PRIMARY KEY, sum INTEGER, shape TEXT, atlas TEXT, source TEXT)",
    ("CREATE TABLE chunk (graph INTEGER, name TEXT, part INTEGER, sum INTEGER, data BLOB, "
     "PRIMARY KEY (graph, name, part))"),
    "CREATE TABLE state (name TEXT PRIMARY KEY, sum INTEGER, value TEXT)",
    (BOOKMARK_TABLE),
    NULL,
};

static void create_tables(GsDb *db)
{
    gs_db_run(db, "PRAGMA application_id = " G_STRINGIFY(APPLICATION_ID), "");
    gs_db_run(db, "PRAGMA user_version = " G_STRINGIFY(GS_FORMAT_VERSION), "");
    for (gsize i = 0; tables[i]; i++)
        gs_db_run(db, tables[i], "");
}

static gboolean check_version(GsDb *db, gint64 version)
{
    if (version > GS_FORMAT_VERSION)
        return db->mode == GS_DB_RESCUE || gs_db_fail(db, GS_WORKSPACE_ERROR_NEWER, NULL);
    return version > 0 || gs_db_damaged(db, _("it has no format version"));
}

static gint32 header_field(const guint8 *header, gsize at)
{
    gint32 value = 0;
    memcpy(&value, header + at, sizeof value);
    return GINT32_FROM_BE(value);
}

/* Also brings db->size up to date. */
static sqlite3_file *measure_file(GsDb *db)
{
    sqlite3_file *file = NULL;
    sqlite3_int64 size = 0;
    sqlite3_file_control(db->handle, "main", SQLITE_FCNTL_FILE_POINTER, (void *)&file);
    if (!file || !file->pMethods || file->pMethods->xFileSize(file, &size) != SQLITE_OK) {
        gs_db_fail(db, GS_WORKSPACE_ERROR_ACCESS, sqlite3_errstr(SQLITE_IOERR));
        return NULL;
    }
    db->size = size;
    return file;
}

/* Looks at the first bytes only, before SQLite has locked, parsed or repaired anything. */
static gboolean check_header(GsDb *db)
{
    static const char magic[] = "SQLite format 3";
    sqlite3_file *file = gs_db_ok(db) ? measure_file(db) : NULL;
    if (!file)
        return FALSE;
    guint8 header[HEADER_SIZE] = {0};
    int status = file->pMethods->xRead(file, header, HEADER_SIZE, 0);
    if (status != SQLITE_OK && status != SQLITE_IOERR_SHORT_READ)
        return gs_db_fail(db, GS_WORKSPACE_ERROR_ACCESS, sqlite3_errstr(status));
    if (memcmp(header, magic, MIN(sizeof magic, db->size)) != 0)
        return gs_db_fail(db, GS_WORKSPACE_ERROR_FOREIGN, NULL);
    if (db->size < HEADER_SIZE)
        return gs_db_damaged(db, db->size ? _("it is cut short") : _("it is empty"));
    if (header_field(header, APPLICATION_ID_AT) != APPLICATION_ID)
        return gs_db_fail(db, GS_WORKSPACE_ERROR_FOREIGN, NULL);
    return check_version(db, header_field(header, VERSION_AT));
}

/* Within a transaction: the version, the file's length, and exactly our tables and nothing else. */
static gboolean check_tables(GsDb *db)
{
    if (db->mode == GS_DB_RESCUE)
        return gs_db_run(db, "SELECT sql IS ? FROM sqlite_schema WHERE name = 'bookmark'", "s",
                         BOOKMARK_TABLE) ||
               gs_db_damaged(db, _("its tables are not those of a workspace"));

    if (!check_version(db, gs_db_run(db, "PRAGMA user_version", "")) || !measure_file(db))
        return FALSE;
    if ((guint64)(gs_db_run(db, "PRAGMA page_count", "") * gs_db_run(db, "PRAGMA page_size", "")) >
        db->size)
        return gs_db_damaged(db, _("it is cut short"));

    /* Only the indexes behind primary keys have no SQL. */
    g_autoptr(GsQuery) query =
        gs_db_query(db, "SELECT sql FROM sqlite_schema WHERE sql IS NOT NULL", "");
    gsize found = 0;
    gboolean ours = TRUE;
    for (; ours && gs_db_next(db, query); found++)
        ours = gs_query_text(query, 0) && g_strv_contains(tables, gs_query_text(query, 0));
    if (!ours || found != G_N_ELEMENTS(tables) - 1)
        return gs_db_damaged(db, _("its tables are not those of a workspace"));
    return gs_db_ok(db);
}

GsDb *gs_schema_open(const char *path, const char *name, GsDbMode mode, GsProgress *progress)
{
    GsDb *db = gs_db_connect(path, name, mode, progress);
    if (!gs_db_ok(db) || (mode != GS_DB_CREATE && !check_header(db)))
        return db;
    gs_db_begin(db);
    if (mode == GS_DB_CREATE)
        create_tables(db);
    else if (gs_db_ok(db))
        check_tables(db);
    return db;
}

gboolean gs_schema_sniff(const char *path)
{
    GsDb *db = gs_db_connect(path, path, GS_DB_RESCUE, NULL);
    check_header(db);
    return gs_db_finish(db, NULL);
}

gboolean gs_schema_check_pages(GsDb *db)
{
    g_autoptr(GsQuery) query = gs_db_query(db, "PRAGMA integrity_check(1)", "");
    return (gs_db_next(db, query) && g_strcmp0(gs_query_text(query, 0), "ok") == 0) ||
           gs_db_damaged(db, _("its pages do not fit together"));
}
