#include "workspace/contents.h"

#include "base/i18n.h"
#include "stitch/patch-column.h"
#include "workspace/carry.h"
#include "workspace/schema.h"
#include "workspace/stored-bookmarks.h"
#include "workspace/stored-comparison.h"
#include "workspace/stored.h"
#include "workspace/view-json.h"

void gs_contents_clear(GsContents *self)
{
    g_clear_pointer(&self->graph, gs_graph_unref);
    g_clear_pointer(&self->attributes, gs_attributes_unref);
    g_clear_pointer(&self->atlas, gs_atlas_unref);
    g_clear_pointer(&self->source, gs_source_unref);
    g_clear_pointer(&self->view, gs_request_free);
    g_clear_pointer(&self->adjustments, gs_adjustments_free);
    g_clear_pointer(&self->visited, g_array_unref);
    g_clear_pointer(&self->bookmarks, g_ptr_array_unref);
    g_clear_pointer(&self->notes, g_ptr_array_unref);
    g_clear_pointer(&self->damage, g_ptr_array_unref);
}

static GsJson *parse_column(GsQuery *query, int column)
{
    g_autoptr(GBytes) bytes = gs_query_bytes(query, column);
    return gs_json_parse(bytes);
}

/* Leaves the graph unindexed, unless it is a union and `unite` is set. */
static gboolean load_graph(GsDb *db, GsContents *contents, gboolean unite)
{
    db->done = 0;
    db->total = db->size;
    gs_schema_check_pages(db);
    contents->source = gs_source_load(db, GS_MAIN_GRAPH);
    g_autoptr(GsQuery) query =
        gs_db_query(db, "SELECT shape, atlas FROM graph WHERE id = ?", "i", GS_MAIN_GRAPH);
    if (!gs_db_next(db, query))
        return gs_db_damaged(db, _("its graph is not valid"));
    g_autoptr(GsJson) shape = parse_column(query, 0);
    g_autoptr(GsJson) options = parse_column(query, 1);
    contents->graph = gs_graph_load(db, GS_MAIN_GRAPH, shape);
    gs_members_load(db, &contents->source, &contents->graph, unite);
    if (gs_db_ok(db))
        contents->atlas = gs_atlas_load(db, GS_MAIN_GRAPH, options, contents->graph);
    return gs_db_ok(db);
}

/* FALSE if it is not valid. A name that a later version uses is passed over. */
static gboolean read_state(const char *name, GBytes *json, const GsAttributes *attributes,
                           GsContents *contents)
{
    if (g_str_equal(name, "view") && !contents->view) {
        g_autoptr(GPtrArray) gone = g_ptr_array_new_with_free_func(g_free);
        contents->view = gs_view_from_json(json, attributes, gone, contents->notes);
        gs_note_gone_from_view(gone->len, contents->notes);
        return contents->view != NULL;
    }
    if (g_str_equal(name, "adjustments") && !contents->adjustments) {
        contents->adjustments = gs_adjustments_from_json(json, attributes->graph, contents->notes);
        return contents->adjustments != NULL;
    }
    if (g_str_equal(name, "visited") && !contents->visited) {
        contents->visited = gs_nodes_from_json(json, attributes->graph);
        return contents->visited != NULL;
    }
    return TRUE;
}

static void load_last(GsDb *db, const GsAttributes *attributes, GsContents *contents)
{
    contents->notes = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GsQuery) query =
        gs_db_query(db, "SELECT sum IS " GS_STATE_SUM ", name, value FROM state", "");
    while (gs_db_next(db, query)) {
        const char *name = gs_query_text(query, 1);
        g_autoptr(GBytes) json = gs_query_bytes(query, 2);
        if (!sqlite3_column_int(query, 0) || !name || !read_state(name, json, attributes, contents))
            gs_db_damaged(db, _("its last view, pins or visited nodes are not valid"));
    }
    if (!contents->adjustments)
        contents->adjustments = gs_adjustments_new();
    if (!contents->visited)
        contents->visited = gs_indices_new();
    contents->damage = g_ptr_array_new_with_free_func(g_free);
    contents->bookmarks = gs_bookmarks_load(db, attributes, contents->damage);
}

void gs_contents_load(GsDb *db, GsContents *contents)
{
    gs_progress_stage(db->progress, _("Reading the workspace"));
    if (!load_graph(db, contents, TRUE))
        return;
    gs_progress_stage(db->progress, _("Indexing the graph"));
    if (!contents->source->comparison)
        gs_graph_index(contents->graph);
    contents->attributes = gs_atlas_attributes(contents->atlas);
    load_last(db, contents->attributes, contents);
}

gboolean gs_contents_check(GsDb *db)
{
    g_auto(GsContents) contents = {0};
    g_autoptr(GsAttributes) blank = gs_blank_attributes_new();
    gs_progress_stage(db->progress, _("Checking the workspace"));
    if (load_graph(db, &contents, FALSE))
        load_last(db, blank, &contents);
    return gs_db_ok(db);
}

static void start_writing(GsDb *db, guint64 total)
{
    gs_progress_stage(db->progress, _("Saving the workspace"));
    db->done = 0;
    db->total = total;
}

void gs_contents_store_graph(GsDb *db, const GsAtlas *atlas, const GsSource *source)
{
    start_writing(db, gs_graph_stored_size(atlas->graph) + gs_atlas_stored_size(atlas) +
                          gs_members_stored_size(source));
    gs_db_run(db, "DELETE FROM chunk WHERE graph = ?", "i", GS_MAIN_GRAPH);
    g_autoptr(GBytes) shape = gs_graph_store(db, GS_MAIN_GRAPH, atlas->graph);
    g_autoptr(GBytes) options = gs_atlas_store(db, GS_MAIN_GRAPH, atlas);
    g_autoptr(GBytes) origin = gs_source_to_json(source, FALSE);
    gs_db_run(db, "REPLACE INTO graph VALUES (?1, checksum(?1, ?2, ?3, ?4), ?2, ?3, ?4)", "ijjj",
              GS_MAIN_GRAPH, shape, options, origin);
    gs_members_store(db, source);
}

/* Takes `json`. */
static void store_state(GsDb *db, const char *name, GBytes *json)
{
    g_autoptr(GsAttributes) blank = gs_blank_attributes_new();
    g_auto(GsContents) read_back = {0};
    if (!read_state(name, json, blank, &read_back))
        gs_db_fail(db, GS_WORKSPACE_ERROR_INVALID,
                   _("its last view, pins or visited nodes are not valid"));
    gs_db_run(db, "REPLACE INTO state VALUES (?1, checksum(?1, ?2), ?2)", "sj", name, json);
    g_bytes_unref(json);
}

void gs_contents_store_last(GsDb *db, const GsGraph *graph, const GsRequest *view,
                            const GsAdjustments *adjustments, const GArray *visited)
{
    if (view)
        store_state(db, "view", gs_view_to_json(view));
    if (adjustments)
        store_state(db, "adjustments", gs_adjustments_to_json(adjustments, graph));
    if (visited)
        store_state(db, "visited", gs_nodes_to_json(gs_indices_span(visited), graph));
}

/* `types` has a v for each column. */
static void copy_rows(GsDb *from, const char *select, GsDb *to, const char *insert,
                      const char *types)
{
    g_autoptr(GsQuery) query = gs_db_query(from, select, "");
    while (gs_db_ok(to) && gs_db_next(from, query)) {
        sqlite3_value *v[8] = {NULL};
        for (int i = 0; types[i]; i++) {
            v[i] = sqlite3_column_value(query, i);
            if (sqlite3_value_type(v[i]) == SQLITE_BLOB)
                to->done += sqlite3_value_bytes(v[i]);
        }
        gs_db_run(to, insert, types, v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]);
        gs_progress_set(to->progress, (double)to->done / (double)to->total);
    }
}

void gs_contents_copy(GsDb *from, GsDb *to)
{
    start_writing(to, from->size);
    g_autoptr(GsQuery) graphs = gs_db_query(from, "SELECT id, shape, atlas FROM graph", "");
    while (gs_db_next(from, graphs)) {
        gint64 id = sqlite3_column_int64(graphs, 0);
        g_autoptr(GsSource) source = gs_source_load(from, id);
        g_autoptr(GBytes) origin = source ? gs_source_to_json(source, TRUE) : NULL;
        gs_db_run(to, "INSERT INTO graph VALUES (?1, checksum(?1, ?2, ?3, ?4), ?2, ?3, ?4)", "ivvj",
                  id, sqlite3_column_value(graphs, 1), sqlite3_column_value(graphs, 2), origin);
    }
    copy_rows(from, "SELECT * FROM state", to, "INSERT INTO state VALUES (?, ?, ?)", "vvv");
    copy_rows(from, "SELECT * FROM bookmark WHERE deleted IS 0", to,
              "INSERT INTO bookmark VALUES (?, ?, ?, ?, ?, ?, ?, ?)", "vvvvvvvv");
    copy_rows(from, "SELECT * FROM chunk", to, "INSERT INTO chunk VALUES (?, ?, ?, ?, ?)", "vvvvv");
}
