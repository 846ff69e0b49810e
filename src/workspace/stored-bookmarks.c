#include "workspace/stored-bookmarks.h"

#include "base/error.h"
#include "base/heap.h"
#include "base/notes.h"
#include "io/input.h"
#include "workspace/schema.h"
#include "workspace/view-json.h"

/* In seconds: how long a deleted bookmark stays in the file. */
#define KEEP_DELETED ((gint64)24 * 3600)
#define LAST_PLACE ((gint64)1 << 52)
/* A view names only nodes, but its drawing lists all edges among them. Beyond a share for each
 * byte of the file, this many are allowed in all. */
#define SPARE_EDGES 30000000

#define SELECT_ROWS                  \
    "SELECT sum IS " GS_BOOKMARK_SUM \
    ", deleted IS NOT 0, id, place, name, note, thumbnail, view FROM bookmark"

/* Of SELECT_ROWS. NULL if the row is damaged. */
static GsBookmark *read_row(GsQuery *query, const GsAttributes *attributes)
{
    gint64 place = sqlite3_column_int64(query, 3);
    const char *name = gs_query_text(query, 4), *note = gs_query_text(query, 5);
    if (!sqlite3_column_int(query, 0) || !name || !note || place < 0 || place > LAST_PLACE)
        return NULL;
    g_autoptr(GBytes) thumbnail =
        sqlite3_column_type(query, 6) == SQLITE_NULL ? NULL : gs_query_bytes(query, 6);
    g_autoptr(GBytes) view = gs_query_bytes(query, 7);
    return gs_bookmark_resolve(sqlite3_column_int64(query, 2), name, note, thumbnail, view,
                               attributes);
}

/* The name may be what is damaged. */
static void note_damage(GsQuery *query, GPtrArray *notes)
{
    const char *stored = (const char *)sqlite3_column_text(query, 4);
    g_autofree char *valid = g_utf8_make_valid(stored ? stored : "", -1);
    g_autofree char *name = gs_excerpt(valid);
    for (char *c = name; *c; c++)
        if (g_ascii_iscntrl(*c))
            *c = ' ';
    gs_note(notes, _("The bookmark “%s” is damaged and cannot be shown. It stays in the file."),
            name);
}

GPtrArray *gs_bookmarks_load(GsDb *db, const GsAttributes *attributes, GPtrArray *notes)
{
    /* Sorted here, because ORDER BY would yield nothing from a table that is damaged halfway. */
    g_autoptr(GsQuery) query = gs_db_query(db, SELECT_ROWS, "");
    g_autoptr(GPtrArray) found = g_ptr_array_new();
    g_auto(GsHeap) order = {0};
    guint64 n_edges = 0;
    while (gs_db_next(db, query)) {
        gboolean intact = sqlite3_column_int(query, 0);
        if (intact && sqlite3_column_int(query, 1))
            continue;
        GsBookmark *bookmark = read_row(query, attributes);
        if (bookmark) {
            gs_heap_push(&order, sqlite3_column_double(query, 3), found->len);
            g_ptr_array_add(found, bookmark);
            n_edges += bookmark->state->drawing ? bookmark->state->drawing->n_edges : 0;
        } else {
            note_damage(query, notes);
        }
        if (n_edges > SPARE_EDGES + 4 * db->size)
            gs_db_fail(db, GS_WORKSPACE_ERROR_ACCESS, _("its bookmarks need too much memory"));
    }

    GPtrArray *bookmarks = gs_bookmarks_new();
    for (GsKeyed next; gs_heap_pop(&order, &next);)
        g_ptr_array_add(bookmarks, found->pdata[next.index]);
    return bookmarks;
}

/* Whether there is such a row. Sealing a damaged one again would hide the damage, so that fails. */
static gboolean open_row(GsDb *db, gint64 id)
{
    g_autoptr(GsQuery) query =
        gs_db_query(db, "SELECT sum IS " GS_BOOKMARK_SUM " FROM bookmark WHERE id = ?", "i", id);
    return gs_db_next(db, query) && (sqlite3_column_int(query, 0) ||
                                     gs_db_damaged(db, _("one of its bookmarks is not valid")));
}

static void seal_row(GsDb *db, gint64 id)
{
    gs_db_run(db, "UPDATE bookmark SET sum = " GS_BOOKMARK_SUM " WHERE id = ?", "i", id);
}

static void set_deleted(GsDb *db, gint64 id, gint64 when)
{
    gs_db_run(db, "UPDATE bookmark SET deleted = ? WHERE id = ?", "ii", when, id);
    seal_row(db, id);
}

static gint64 place_of(GsDb *db, gint64 id)
{
    return gs_db_run(db, "SELECT place FROM bookmark WHERE id = ?", "i", id);
}

static void set_place(GsDb *db, gint64 id, gint64 place)
{
    gs_db_run(db, "UPDATE bookmark SET place = ? WHERE id = ?", "ii", place, id);
    seal_row(db, id);
}

void gs_bookmarks_add(GsDb *db, const GsBookmark *bookmark)
{
    if (open_row(db, bookmark->id)) {
        set_deleted(db, bookmark->id, 0);
        return;
    }
    g_autoptr(GsAttributes) blank = gs_blank_attributes_new();
    g_autoptr(GsBookmark) read_back = gs_bookmark_resolve(
        bookmark->id, bookmark->name, bookmark->note, bookmark->thumbnail, bookmark->stored, blank);
    if (!read_back)
        gs_db_fail(db, GS_WORKSPACE_ERROR_INVALID, _("the bookmark is not valid"));
    gint64 last =
        gs_db_run(db, "SELECT max(place) FROM bookmark WHERE sum IS " GS_BOOKMARK_SUM, "");
    gs_db_run(db, "INSERT INTO bookmark VALUES (?, 0, ?, 0, ?, ?, ?, ?)", "iissbj", bookmark->id,
              CLAMP(last, 0, LAST_PLACE - 1) + 1, bookmark->name, bookmark->note,
              bookmark->thumbnail, bookmark->stored);
    seal_row(db, bookmark->id);
}

/* The id of the first of that name, or 0. A damaged one is never replaced. */
static gint64 find_by_name(GsDb *db, const char *name)
{
    g_autoptr(GsAttributes) blank = gs_blank_attributes_new();
    g_autoptr(GsQuery) query = gs_db_query(
        db, SELECT_ROWS " WHERE name = ? AND deleted = 0 ORDER BY place, id", "s", name);
    while (gs_db_next(db, query)) {
        g_autoptr(GsBookmark) found = read_row(query, blank);
        if (found)
            return found->id;
    }
    return 0;
}

void gs_bookmarks_replace(GsDb *db, const GsBookmark *bookmark)
{
    gint64 old = find_by_name(db, bookmark->name);
    gs_bookmarks_add(db, bookmark);
    if (old && old != bookmark->id) {
        set_place(db, bookmark->id, place_of(db, old));
        gs_bookmarks_delete(db, old);
    }
}

void gs_bookmarks_edit(GsDb *db, gint64 id, const char *name, const char *note)
{
    if (!open_row(db, id) && gs_db_ok(db))
        g_set_error(&db->error, GS_ERROR, GS_ERROR_NOT_FOUND, _("%s no longer has that bookmark"),
                    db->name);
    if ((name && !g_utf8_validate(name, -1, NULL)) || (note && !g_utf8_validate(note, -1, NULL)))
        gs_db_fail(db, GS_WORKSPACE_ERROR_INVALID, _("the bookmark is not valid"));
    gs_db_run(db, "UPDATE bookmark SET name = ifnull(?, name), note = ifnull(?, note) WHERE id = ?",
              "ssi", name, note, id);
    seal_row(db, id);
}

void gs_bookmarks_reorder(GsDb *db, const gint64 *ids, guint n)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_int64_hash, g_int64_equal);
    g_autofree gint64 *known = g_new0(gint64, (gsize)n + 1);
    g_autofree guint64 *places = g_new0(guint64, (gsize)n + 1);
    guint count = 0;
    for (guint i = 0; i < n; i++) {
        if (g_hash_table_add(seen, (gpointer)&ids[i]) && open_row(db, ids[i])) {
            known[count] = ids[i];
            places[count++] = place_of(db, ids[i]);
        }
    }
    gs_sort_u64(places, count);
    for (guint i = 0; i < count; i++)
        if (place_of(db, known[i]) != (gint64)places[i])
            set_place(db, known[i], (gint64)places[i]);
}

void gs_bookmarks_delete(GsDb *db, gint64 id)
{
    gint64 now = MAX(g_get_real_time() / G_USEC_PER_SEC, 1);
    gs_db_run(db,
              "DELETE FROM bookmark WHERE deleted > 0 AND deleted < ? AND sum IS " GS_BOOKMARK_SUM,
              "i", now - KEEP_DELETED);
    if (open_row(db, id))
        set_deleted(db, id, now);
}
