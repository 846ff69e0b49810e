#include "workspace/stored-comparison.h"

#include "base/i18n.h"
#include "source/roster.h"
#include "workspace/schema.h"
#include "workspace/stored-graph.h"
#include "workspace/stored-source.h"

#include <json-glib/json-glib.h>
#include <string.h>

#define FIRST_MEMBER (GS_MAIN_GRAPH + 1)
#define LAST_MEMBER (GS_MAIN_GRAPH + GS_MEMBERS_MAX)

guint64 gs_members_stored_size(const GsSource *source)
{
    guint64 size = 0;
    for (guint m = 0; source->comparison && m < source->comparison->n; m++)
        size += gs_graph_stored_size(source->comparison->members[m].graph);
    return size;
}

void gs_members_store(GsDb *db, const GsSource *source)
{
    gs_db_run(db, "DELETE FROM chunk WHERE graph BETWEEN ? AND ?", "ii", FIRST_MEMBER, LAST_MEMBER);
    gs_db_run(db, "DELETE FROM graph WHERE id BETWEEN ? AND ?", "ii", FIRST_MEMBER, LAST_MEMBER);
    for (guint m = 0; source->comparison && m < source->comparison->n; m++) {
        gint64 id = FIRST_MEMBER + m;
        g_autoptr(GBytes) shape = gs_graph_store(db, id, source->comparison->members[m].graph);
        g_autoptr(GBytes) origin = gs_source_to_json(source->members->pdata[m], FALSE);
        gs_db_run(db, "INSERT INTO graph VALUES (?1, checksum(?1, ?2, '{}', ?3), ?2, '{}', ?3)",
                  "ijj", id, shape, origin);
    }
}

/* The graphs are not indexed yet. */
static GArray *load_roster(GsDb *db)
{
    GArray *roster = gs_roster_new(NULL);
    g_autoptr(GsQuery) query =
        gs_db_query(db, "SELECT id, shape FROM graph WHERE id BETWEEN ? AND ? ORDER BY id", "ii",
                    FIRST_MEMBER, LAST_MEMBER);
    while (gs_db_next(db, query)) {
        gint64 id = sqlite3_column_int64(query, 0);
        g_autoptr(GsSource) source = gs_source_load(db, id);
        g_autoptr(GBytes) text = gs_query_bytes(query, 1);
        g_autoptr(GsJson) shape = gs_json_parse_bytes(text);
        g_autoptr(GsGraph) graph = source ? gs_graph_load(db, id, shape) : NULL;
        if (graph && id == FIRST_MEMBER + roster->len)
            gs_roster_add(roster, graph, source, source->name, source->role);
    }
    return roster;
}

/* As far as an atlas depends on them. */
static gboolean same_links(const GsGraph *a, const GsGraph *b)
{
    gboolean same = a->n_nodes == b->n_nodes && a->n_edges == b->n_edges;
    for (guint32 v = 0; same && v < a->n_nodes; v++)
        same = g_str_equal(gs_graph_id(a, v), gs_graph_id(b, v));
    for (guint32 e = 0; same && e < a->n_edges; e++)
        same = a->source[e] == b->source[e] && a->target[e] == b->target[e];
    return same;
}

void gs_members_load(GsDb *db, GsContents *contents, gboolean unite)
{
    if (!gs_db_ok(db) || !contents->source->match)
        return;
    g_autoptr(GArray) roster = load_roster(db);
    if (roster->len < 2)
        gs_db_damaged(db, _("the graphs that it compares are missing"));
    if (!unite || !gs_db_ok(db))
        return;
    for (guint m = 0; m < roster->len; m++)
        gs_graph_index(gs_roster_get(roster, m)->graph);
    g_autoptr(GsSource) source =
        gs_roster_unite(roster, contents->source->match, contents->source, db->progress, NULL);
    if (!gs_db_ok(db))
        return;
    if (!source || !same_links(source->comparison->graph, contents->graph)) {
        gs_db_damaged(db, _("its graph is not the union of those that it compares"));
        return;
    }
    gs_graph_unref(contents->graph);
    gs_source_unref(contents->source);
    contents->graph = gs_graph_ref(source->comparison->graph);
    contents->source = g_steal_pointer(&source);
}

gboolean gs_settings_from_view(GsCompareSettings *settings, GBytes *view)
{
    g_autofree char *text = g_strndup(g_bytes_get_data(view, NULL), g_bytes_get_size(view));
    g_autoptr(JsonNode) root = json_from_string(text, NULL);
    JsonNode *member = root && JSON_NODE_HOLDS_OBJECT(root)
                           ? json_object_get_member(json_node_get_object(root), "comparison")
                           : NULL;
    g_autofree char *json = member ? json_to_string(member, FALSE) : NULL;
    return json && gs_compare_settings_from_json(settings, json, NULL);
}
