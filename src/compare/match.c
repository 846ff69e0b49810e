#include "compare/match.h"

#include "base/notes.h"
#include "compare/resolve.h"

#define MOST_EXAMPLES 5

typedef struct {
    GsComparison *comparison;
    const char *match;
    GPtrArray *values;    /* per key: its text */
    GHashTable *key_of;   /* from that text to the key + 1 */
    GArray *first_with;   /* per key: the first node of the union that has it, or GS_NONE */
    GByteArray *repeated; /* per key: 1 if several nodes of the union have it */
    GArray *keys;         /* per node of the union */
    GPtrArray *own_ids;   /* per node of the union: its id in the first member that has it */
    guint32 guesses;
} Matcher;

static guint32 key_for(Matcher *self, const char *value)
{
    guint32 found = GPOINTER_TO_UINT(g_hash_table_lookup(self->key_of, value));
    if (found)
        return found - 1;
    char *copy = g_strdup(value);
    g_ptr_array_add(self->values, copy);
    g_hash_table_insert(self->key_of, copy, GUINT_TO_POINTER(self->values->len));
    gs_indices_add(self->first_with, GS_NONE);
    g_byte_array_append(self->repeated, &(guint8){0}, 1);
    return self->values->len - 1;
}

static guint32 *read_keys(Matcher *self, const GsMember *member, GError **error)
{
    const GsGraph *graph = member->graph;
    gboolean by_id = g_str_equal(self->match, "id"), by_label = g_str_equal(self->match, "label");
    const GsColumn *column = NULL;
    if (!by_id && !by_label) {
        column = gs_columns_require(graph->node_columns, FALSE, self->match, error);
        if (!column) {
            g_prefix_error(error, "%s: ", member->name);
            return NULL;
        }
    }
    guint32 *keys = gs_nones_new(graph->n_nodes), blank = 0;
    char buffer[GS_NUMBER_SIZE];
    for (guint32 v = 0; v < graph->n_nodes; v++) {
        const char *value = column  ? gs_column_text(column, v, buffer)
                            : by_id ? gs_graph_id(graph, v)
                                    : gs_graph_label(graph, v);
        if (value && (*value || !column))
            keys[v] = key_for(self, value);
        else
            blank++;
    }
    if (blank)
        gs_note(self->comparison->notes,
                GS_PLURAL("%u node of “%s” has no “%s”, and matches nothing.",
                          "%u nodes of “%s” have no “%s”, and match nothing.", blank),
                blank, member->name, self->match);
    return keys;
}

/* The links of the union of the members before `end`. */
static GsLists links_so_far(const Matcher *self, guint end)
{
    g_autoptr(GArray) from = gs_indices_new();
    g_autoptr(GArray) to = gs_indices_new();
    for (guint m = 0; m < end; m++) {
        const GsMember *member = &self->comparison->members[m];
        for (guint32 e = 0; e < member->graph->n_edges; e++) {
            gs_indices_add(from, member->union_node[member->graph->source[e]]);
            gs_indices_add(to, member->union_node[member->graph->target[e]]);
        }
    }
    return gs_links_from_pairs(self->keys->len, gs_indices_span(from).at, gs_indices_span(to).at,
                               from->len);
}

/* NULL if a repeated key leaves a choice. */
static guint32 *pair_plainly(const Matcher *self, const guint32 *keys, guint32 n)
{
    g_autofree guint32 *partners = gs_nones_new(n);
    g_autofree guint8 *taken = g_new0(guint8, self->values->len + 1);
    for (guint32 v = 0; v < n; v++) {
        partners[v] = keys[v] == GS_NONE ? GS_NONE : gs_indices_get(self->first_with, keys[v]);
        if (partners[v] != GS_NONE && (self->repeated->data[keys[v]] || taken[keys[v]]++))
            return NULL;
    }
    return g_steal_pointer(&partners);
}

static guint32 *pair_by_neighbours(Matcher *self, guint m, const guint32 *keys,
                                   GsProgress *progress)
{
    const GsGraph *graph = self->comparison->members[m].graph;
    const GsMember *previous = &self->comparison->members[m - 1];
    g_autofree guint32 *hints = gs_nones_new(graph->n_nodes);
    for (guint32 v = 0; v < graph->n_nodes; v++) {
        guint32 namesake = gs_graph_find(previous->graph, gs_graph_id(graph, v));
        hints[v] = namesake == GS_NONE ? GS_NONE : previous->union_node[namesake];
    }
    g_auto(GsLists) links = links_so_far(self, m);
    return gs_resolve((GsKeyedNodes){&graph->links, keys},
                      (GsKeyedNodes){&links, gs_indices_span(self->keys).at}, self->values->len,
                      hints, &self->guesses, progress);
}

static guint32 add_node(Matcher *self, guint32 key, const char *own_id)
{
    guint32 node = self->keys->len;
    gs_indices_add(self->keys, key);
    g_ptr_array_add(self->own_ids, (gpointer)own_id);
    if (key != GS_NONE && gs_indices_get(self->first_with, key) != GS_NONE)
        self->repeated->data[key] = 1;
    else if (key != GS_NONE)
        g_array_index(self->first_with, guint32, key) = node;
    return node;
}

static gboolean match_member(Matcher *self, guint m, GsProgress *progress, GError **error)
{
    GsMember *member = &self->comparison->members[m];
    g_autofree guint32 *keys = read_keys(self, member, error);
    if (!keys)
        return FALSE;
    member->union_node = pair_plainly(self, keys, member->graph->n_nodes);
    if (!member->union_node)
        member->union_node = pair_by_neighbours(self, m, keys, progress);
    for (guint32 v = 0; v < member->graph->n_nodes; v++)
        if (member->union_node[v] == GS_NONE)
            member->union_node[v] = add_node(self, keys[v], gs_graph_id(member->graph, v));
    gs_progress_set(progress, (m + 1.0) / self->comparison->n);
    return gs_progress_check(progress, error);
}

static gboolean is_repeated(const Matcher *self, guint32 node)
{
    guint32 key = gs_indices_get(self->keys, node);
    return key != GS_NONE && self->repeated->data[key];
}

static GPtrArray *name_nodes(const Matcher *self)
{
    GPtrArray *ids = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) made = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint32 node = 0; node < self->keys->len; node++) {
        guint32 key = gs_indices_get(self->keys, node);
        const char *own_id = self->own_ids->pdata[node];
        if (key != GS_NONE && !is_repeated(self, node)) {
            g_ptr_array_add(ids, g_strdup(self->values->pdata[key]));
            continue;
        }
        GString *id = g_string_new(own_id);
        if (key != GS_NONE)
            g_string_printf(id, "%s (%s)", (const char *)self->values->pdata[key], own_id);
        while (g_hash_table_contains(self->key_of, id->str) || g_hash_table_contains(made, id->str))
            g_string_append_c(id, '\'');
        g_hash_table_add(made, id->str);
        g_ptr_array_add(ids, g_string_free(id, FALSE));
    }
    return ids;
}

static void note_repeats(const Matcher *self)
{
    GsComparison *comparison = self->comparison;
    for (guint32 node = 0; node < self->keys->len; node++)
        if (is_repeated(self, node))
            gs_indices_add(comparison->ambiguous, node);

    g_autoptr(GString) examples = g_string_new(NULL);
    guint count = 0;
    for (guint32 key = 0; key < self->values->len; key++)
        if (self->repeated->data[key] && count++ <= MOST_EXAMPLES)
            g_string_append_printf(examples, "%s%s", count > 1 ? ", " : "",
                                   count > MOST_EXAMPLES ? "…" : (char *)self->values->pdata[key]);
    if (count)
        gs_note(comparison->notes,
                GS_PLURAL("%u value of “%s” is repeated (%s); those nodes "
                          "are matched by their neighbours.",
                          "%u values of “%s” are repeated (%s); those "
                          "nodes are matched by their neighbours.",
                          count),
                count, self->match, examples->str);
    if (self->guesses)
        gs_note(comparison->notes,
                GS_PLURAL("%u match is a guess: another node fits as well.",
                          "%u matches are guesses: other nodes fit as well.", self->guesses),
                self->guesses);
}

GPtrArray *gs_match_nodes(GsComparison *comparison, const char *match, GsProgress *progress,
                          GError **error)
{
    g_autoptr(GPtrArray) values = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) key_of = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GArray) first_with = gs_indices_new();
    g_autoptr(GByteArray) repeated = g_byte_array_new();
    g_autoptr(GArray) keys = gs_indices_new();
    g_autoptr(GPtrArray) own_ids = g_ptr_array_new();
    Matcher self = {comparison, match, values, key_of, first_with, repeated, keys, own_ids, 0};
    for (guint m = 0; m < comparison->n; m++)
        if (!match_member(&self, m, progress, error))
            return NULL;
    note_repeats(&self);
    return name_nodes(&self);
}
