/* A source in a workspace, as JSON. */
#include "base/i18n.h"
#include "io/json-text.h"
#include "workspace/json-tree.h"
#include "workspace/schema.h"
#include "workspace/stored.h"

static const char *const role_words[] = {"given", "added", "what-if", NULL};

GBytes *gs_source_to_json(const GsSource *source, gboolean shared)
{
    GString *out = g_string_new("{");
    gs_json_put_text(out, "name", source->name);
    gs_json_put_text(out, "uri", shared ? NULL : source->uri);
    gs_json_put_text(out, "node_table_uri", shared ? NULL : source->node_table_uri);
    for (gsize i = 0; i < g_variant_n_children(source->choices); i++) {
        g_autofree char *key = NULL, *value = NULL;
        g_variant_get_child(source->choices, i, "{ss}", &key, &value);
        gs_json_put_text(out, key, value);
    }
    gs_json_put_text(out, "fingerprint", source->fingerprint);
    gs_json_put_text(out, "table_fingerprint", source->table_fingerprint);
    if (source->match)
        gs_json_put_text(out, "match", source->match);
    if (source->role != GS_ROLE_GIVEN)
        gs_json_put_text(out, "role", role_words[source->role]);
    gs_json_put_texts(out, "notes", (const char *const *)source->notes->pdata, source->notes->len);
    return gs_json_finish(out, "}");
}

static char *copy_member(const GsJson *json, const char *key, gboolean *ok)
{
    return g_strdup(gs_json_optional_text(gs_json_get(json, key), ok));
}

static GsSource *from_json(GBytes *bytes)
{
    gboolean ok = TRUE;
    g_autoptr(GsJson) json = gs_json_parse(bytes);
    g_autoptr(GsSource) source = gs_source_new_empty();
    source->name = g_strdup(gs_json_text(gs_json_get(json, "name"), &ok));
    source->uri = copy_member(json, "uri", &ok);
    source->node_table_uri = copy_member(json, "node_table_uri", &ok);
    GsReadOptions options = {0};
    for (guint i = 0; gs_read_options_key(i); i++) {
        const char *key = gs_read_options_key(i);
        const char *value = gs_json_optional_text(gs_json_get(json, key), &ok);
        /* A direction may be spelled out as the file's own. */
        if (value && !(g_str_equal(key, "direction") && g_str_equal(value, "file")))
            ok &= gs_read_options_set(&options, key, value, NULL);
    }
    gs_source_set_choices(source, &options);
    source->fingerprint = copy_member(json, "fingerprint", &ok);
    source->table_fingerprint = copy_member(json, "table_fingerprint", &ok);
    source->match = g_intern_string(gs_json_optional_text(gs_json_get(json, "match"), &ok));
    if (gs_json_get(json, "role"))
        source->role = gs_json_choice(gs_json_get(json, "role"), role_words, &ok);
    const GsJson *notes = gs_json_get(json, "notes");
    for (guint i = 0; i < gs_json_length(notes, &ok); i++)
        g_ptr_array_add(source->notes, g_strdup(gs_json_text(gs_json_at(notes, i), &ok)));
    return ok ? g_steal_pointer(&source) : NULL;
}

GsSource *gs_source_load(GsDb *db, gint64 id)
{
    g_autoptr(GsQuery) query =
        gs_db_query(db, "SELECT source FROM graph WHERE id = ? AND sum IS " GS_GRAPH_SUM, "i", id);
    g_autoptr(GBytes) json = gs_db_next(db, query) ? gs_query_bytes(query, 0) : NULL;
    GsSource *source = json ? from_json(json) : NULL;
    if (!source)
        gs_db_damaged(db, _("the description of its graph is missing or not valid"));
    return source;
}
