#include "workspace/stored-comparison.h"

#include "base/i18n.h"
#include "io/json-text.h"
#include "source/roster.h"
#include "workspace/schema.h"
#include "workspace/stored.h"

#include <math.h>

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
        g_autoptr(GsJson) shape = gs_json_parse(text);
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

void gs_members_load(GsDb *db, GsSource **source, GsGraph **graph, gboolean unite)
{
    if (!gs_db_ok(db) || !(*source)->match)
        return;
    g_autoptr(GArray) roster = load_roster(db);
    if (roster->len < 2)
        gs_db_damaged(db, _("the graphs that it compares are missing"));
    if (!unite || !gs_db_ok(db))
        return;
    for (guint m = 0; m < roster->len; m++)
        gs_graph_index(gs_roster_get(roster, m)->graph);
    g_autoptr(GsSource) united =
        gs_roster_unite(roster, (*source)->match, *source, db->progress, NULL);
    if (!gs_db_ok(db))
        return;
    if (!united || !same_links(united->comparison->graph, *graph)) {
        gs_db_damaged(db, _("its graph is not the union of those that it compares"));
        return;
    }
    gs_graph_unref(*graph);
    gs_source_unref(*source);
    *graph = gs_graph_ref(united->comparison->graph);
    *source = g_steal_pointer(&united);
}

static const struct {
    const char *key;
    gsize offset;
    double low, high;
} numbers[] = {
    {"coupling", offsetof(GsCompareSettings, coupling), 0, 1},
    {"spacing", offsetof(GsCompareSettings, spacing), 0, GS_SPACING_MAX},
    {"turn", offsetof(GsCompareSettings, turn), -1, 1},
    {"tilt", offsetof(GsCompareSettings, tilt), -GS_TILT_MAX, GS_TILT_MAX},
    {"position", offsetof(GsCompareSettings, position), 0, GS_MEMBERS_MAX - 1},
};

void gs_json_put_settings(GString *out, const GsCompareSettings *settings)
{
    if (!settings->n)
        return;
    gs_json_open(out, "comparison", '{');
    gs_json_open(out, "graphs", '[');
    for (guint k = 0; k < settings->n; k++) {
        guint member = settings->order[k];
        gs_json_open(out, NULL, '{');
        gs_json_put_number(out, "member", member);
        if (settings->names[member])
            gs_json_put_text(out, "name", settings->names[member]);
        gs_json_put_flag(out, "hidden", gs_members_have(settings->hidden, member));
        g_string_append_c(out, '}');
    }
    g_string_append_c(out, ']');
    gs_json_put_text(out, "match", settings->match);
    gs_json_put_text(out, "layout", gs_joint_layout_names[settings->layout]);
    gs_json_put_text(out, "view", gs_compare_view_names[settings->view]);
    gs_json_put_flag(out, "whole", settings->whole);
    gs_json_put_flag(out, "differences_only", settings->differences_only);
    for (gsize i = 0; i < G_N_ELEMENTS(numbers); i++)
        gs_json_put_number(out, numbers[i].key,
                           G_STRUCT_MEMBER(double, settings, numbers[i].offset));
    g_string_append_c(out, '}');
}

/* Interned, or `usual` if the member is not text. */
static const char *text_or(const GsJson *json, const char *key, const char *usual)
{
    gboolean given = TRUE;
    const char *text = gs_json_text(gs_json_get(json, key), &given);
    return given ? g_intern_string(text) : usual;
}

static gboolean is_set(const GsJson *json, const char *key)
{
    return gs_json_flag(gs_json_get(json, key), &(gboolean){TRUE});
}

gboolean gs_json_read_settings(const GsJson *json, GsCompareSettings *settings)
{
    gboolean ok = TRUE;
    const GsJson *list = gs_json_get(json, "graphs");
    guint n = gs_json_length(list, &ok);
    if (n < 2 || n > GS_MEMBERS_MAX)
        return FALSE;
    GsCompareSettings read = gs_compare_settings(n);
    GsMembers seen = 0;
    for (guint k = 0; k < n; k++) {
        const GsJson *item = gs_json_at(list, k);
        guint member = gs_json_whole(gs_json_get(item, "member"), 0, n - 1, &ok);
        if (!ok || gs_members_have(seen, member))
            return FALSE;
        seen |= gs_member_bit(member);
        read.order[k] = member;
        read.names[member] = text_or(item, "name", NULL);
        gs_compare_set_hidden(&read, member, is_set(item, "hidden"));
    }
    int layout = gs_name_index(gs_joint_layout_names, text_or(json, "layout", NULL));
    int view = gs_name_index(gs_compare_view_names, text_or(json, "view", NULL));
    read.match = text_or(json, "match", read.match);
    read.layout = layout < 0 ? read.layout : (GsJointLayout)layout;
    read.view = view < 0 ? read.view : (GsCompareView)view;
    read.whole = is_set(json, "whole");
    read.differences_only = is_set(json, "differences_only");
    for (gsize i = 0; i < G_N_ELEMENTS(numbers); i++) {
        gboolean given = TRUE;
        double value = gs_json_real(gs_json_get(json, numbers[i].key), -INFINITY, INFINITY, &given);
        if (given)
            G_STRUCT_MEMBER(double, &read, numbers[i].offset) =
                CLAMP(value, numbers[i].low, numbers[i].high);
    }
    *settings = read;
    return TRUE;
}
