#include "io/dot/store.h"

#include "io/dot/label.h"

#include <string.h>

/* What Graphviz adds when it lays a graph out. */
#define LAYOUT_ATTRIBUTES \
    "pos lp xlp head_lp tail_lp rects vertices _draw_ _ldraw_ _hdraw_ _tdraw_ _hldraw_ _tldraw_"

GsDotStore gs_dot_store_new(GsInput *input, GsImport *import)
{
    return (GsDotStore){.input = input,
                        .import = import,
                        .labels = {gs_column_builder_new("label", GS_TYPE_TEXT),
                                   gs_column_builder_new("label", GS_TYPE_TEXT)},
                        .clusters = g_ptr_array_new(),
                        .unique_edges =
                            g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
}

void gs_dot_store_clear(GsDotStore *self)
{
    gs_column_builder_free(self->labels[0]);
    gs_column_builder_free(self->labels[1]);
    g_ptr_array_unref(self->clusters);
    g_hash_table_unref(self->unique_edges);
}

static gboolean spend(GsDotStore *self, guint64 cost, GError **error)
{
    return gs_import_spend(self->import, self->line, cost, error);
}

/* "x,y" or "x,y,z", perhaps pinned with "!". Graphviz's y grows upwards. */
static gboolean take_position(GsDotStore *self, guint32 node, const char *text)
{
    g_auto(GStrv) parts = g_strsplit(text, ",", 3);
    double at[3] = {0};
    guint n = 0;
    for (; parts[n]; n++)
        if (!gs_parse_real(g_strstrip(g_strdelimit(parts[n], "!", ' ')), &at[n]))
            return FALSE;
    if (n < 2)
        return FALSE;
    gs_attributes_hold_number(self->import->nodes, node, "x", at[0]);
    gs_attributes_hold_number(self->import->nodes, node, "y", -at[1]);
    if (at[2] != 0)
        gs_attributes_hold_number(self->import->nodes, node, "z", at[2]);
    return TRUE;
}

static gboolean store_value(GsDotStore *self, gboolean of_edge, guint32 row, const char *name,
                            const char *value, GError **error)
{
    GsAttributes *attributes = gs_import_side(self->import, of_edge);
    if (!spend(self, GS_VALUE_COST + strlen(name) + strlen(value), error))
        return FALSE;
    if (g_str_equal(name, "label")) {
        gs_column_builder_set(self->labels[of_edge], row, g_str_equal(value, "\\N") ? NULL : value);
        return TRUE;
    }
    if (!of_edge && g_str_equal(name, "pos") && take_position(self, row, value))
        return TRUE;
    /* A user's own "pos", such as a part of speech, has no comma. */
    if (gs_word_in(name, LAYOUT_ATTRIBUTES) && (*name == '_' || strchr(value, ','))) {
        gs_input_count(self->input, GS_TALLY_STYLE, self->line, 1);
        return TRUE;
    }
    gboolean is_unset =
        !*value || (of_edge && g_str_equal(name, "dir") && gs_word_in(value, "none forward"));
    if (is_unset && !gs_attributes_has(attributes, name))
        return TRUE;
    GsColumnBuilder *column = gs_attributes_get(attributes, name, GS_TYPE_UNKNOWN);
    gs_column_builder_set(column, row, is_unset ? NULL : value);
    return gs_import_check_size(self->import, self->line, error);
}

gboolean gs_dot_store_list(GsDotStore *self, gboolean of_edge, guint32 row, const GPtrArray *list,
                           GError **error)
{
    for (guint i = 0; i < list->len; i += 2)
        if (!store_value(self, of_edge, row, list->pdata[i], list->pdata[i + 1], error))
            return FALSE;
    return TRUE;
}

static gboolean store_defaults(GsDotStore *self, const GsDotScope *scope, gboolean of_edge,
                               guint32 row, GError **error)
{
    return !scope || (store_defaults(self, scope->parent, of_edge, row, error) &&
                      gs_dot_store_list(self, of_edge, row, scope->defaults[of_edge], error));
}

guint32 gs_dot_store_node(GsDotStore *self, GsDotScope *scope, const char *id, GError **error)
{
    g_return_val_if_fail(scope, GS_NONE);
    guint32 node = gs_builder_node(self->import->builder, id);
    if (node == self->clusters->len) {
        g_ptr_array_add(self->clusters, NULL);
        if (!store_defaults(self, scope, FALSE, node, error))
            return GS_NONE;
    }
    /* A node stays in its first cluster, unless it moves further in. */
    const GsDotScope *around = scope;
    while (around && around != self->clusters->pdata[node])
        around = around->parent;
    if (around == self->clusters->pdata[node])
        self->clusters->pdata[node] = scope->cluster;
    for (; scope->parent; scope = scope->parent) {
        gs_indices_add(scope->members, node);
        if (!spend(self, sizeof node, error))
            return GS_NONE;
    }
    return node;
}

gboolean gs_dot_store_edge(GsDotStore *self, const GsDotScope *scope, guint32 tail, guint32 head,
                           const GPtrArray *list, GError **error)
{
    GsBuilder *builder = self->import->builder;
    const char *key = self->strict ? "" : gs_dot_list_get(list, "key");
    if (!spend(self, key ? 4 * GS_EDGE_COST + strlen(key) : GS_EDGE_COST, error))
        return FALSE;
    if (key) {
        gboolean turned = !self->directed && tail > head;
        char *name = g_strdup_printf("%u %u %s", turned ? head : tail, turned ? tail : head, key);
        guint32 known = GPOINTER_TO_UINT(g_hash_table_lookup(self->unique_edges, name));
        g_hash_table_insert(self->unique_edges, name,
                            GUINT_TO_POINTER(known ? known : gs_builder_n_edges(builder) + 1));
        gs_input_count(self->input, GS_TALLY_MERGED_EDGE, self->line, known != 0);
        if (known)
            return gs_dot_store_list(self, TRUE, known - 1, list, error);
    }
    const char *dir = gs_dot_list_get(list, "dir");
    dir = dir ? dir : gs_dot_scope_default(scope, TRUE, "dir");
    GsArrow arrow = GS_ARROW_DEFAULT;
    if (dir && gs_word_in(dir, "none forward"))
        arrow = gs_word_in(dir, "none") ? GS_ARROW_NO : GS_ARROW_YES;
    guint32 edge = gs_builder_edge(builder, tail, head, arrow);
    return store_defaults(self, scope, TRUE, edge, error) &&
           gs_dot_store_list(self, TRUE, edge, list, error);
}

static gboolean store_text(GsDotStore *self, GsColumnBuilder *column, guint32 row,
                           const char *label, const GsDotNames *names, GError **error)
{
    if (!spend(self, gs_dot_label_size(label, names), error))
        return FALSE;
    g_autofree char *text = gs_dot_label(label, names);
    gs_column_builder_set(column, row, text);
    return TRUE;
}

static gboolean finish_node(GsDotStore *self, guint32 node, const char *graph_name, GError **error)
{
    GsAttributes *nodes = self->import->nodes;
    const GsDotScope *cluster = self->clusters->pdata[node];
    if (cluster && !store_text(self, gs_attributes_hold(nodes, "cluster", GS_TYPE_TEXT), node,
                               cluster->label && *cluster->label ? cluster->label : "\\G",
                               &(GsDotNames){.graph = cluster->name}, error))
        return FALSE;
    const char *label = gs_column_builder_get(self->labels[0], node), *shape = NULL;
    if (!label)
        return TRUE;
    if (gs_attributes_has(nodes, "shape"))
        shape = gs_column_builder_get(gs_attributes_get(nodes, "shape", GS_TYPE_UNKNOWN), node);
    GsDotNames names = {.graph = graph_name,
                        .node = gs_builder_id(self->import->builder, node),
                        .is_record = shape && gs_word_in(shape, "record Mrecord")};
    return store_text(self, gs_attributes_get(nodes, "label", GS_TYPE_TEXT), node, label, &names,
                      error);
}

gboolean gs_dot_store_finish(GsDotStore *self, const char *graph_name, GError **error)
{
    const GsBuilder *builder = self->import->builder;
    self->line = 0;
    for (guint32 node = 0; node < gs_builder_n_nodes(builder); node++)
        if (!finish_node(self, node, graph_name, error))
            return FALSE;
    for (guint32 edge = 0; edge < gs_builder_n_edges(builder); edge++) {
        const char *label = gs_column_builder_get(self->labels[1], edge);
        if (!label)
            continue;
        GsDotNames names = {.graph = graph_name,
                            .tail = gs_builder_id(builder, gs_builder_source(builder, edge)),
                            .head = gs_builder_id(builder, gs_builder_target(builder, edge)),
                            .directed = self->directed};
        if (!store_text(self, gs_attributes_get(self->import->edges, "label", GS_TYPE_TEXT), edge,
                        label, &names, error))
            return FALSE;
    }
    return TRUE;
}
