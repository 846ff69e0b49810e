#include "compare/union.h"

#include "base/error.h"
#include "base/notes.h"
#include "compare/match.h"
#include "graph/copy.h"

#include <math.h>

/* An edge of a member, between nodes of the union; with no arrow, from the lesser. */
typedef struct {
    guint32 source, target, edge;
    guint8 arrow, member;
} Copy;

#define ORDER(a, b) (((a) > (b)) - ((a) < (b)))

static int compare_contents(const GsGraph *graph, guint32 a, guint32 b)
{
    if (graph->weights) {
        double x = gs_column_number(graph->weights, a), y = gs_column_number(graph->weights, b);
        int order = isnan(x) || isnan(y) ? !!isnan(x) - !!isnan(y) : ORDER(x, y);
        if (order)
            return order;
    }
    for (guint i = 0; i < graph->edge_columns->len; i++) {
        const GsColumn *column = graph->edge_columns->pdata[i];
        char one[GS_NUMBER_SIZE], other[GS_NUMBER_SIZE];
        int order = g_strcmp0(gs_column_text(column, a, one), gs_column_text(column, b, other));
        if (order)
            return order;
    }
    return 0;
}

static int compare_ends(const Copy *a, const Copy *b)
{
    if (a->source != b->source)
        return ORDER(a->source, b->source);
    return a->target != b->target ? ORDER(a->target, b->target) : a->arrow - b->arrow;
}

static int compare_copies(gconstpointer one, gconstpointer other, gpointer data)
{
    const Copy *a = one, *b = other;
    const GsComparison *self = data;
    int order = compare_ends(a, b);
    if (order || a->member != b->member)
        return order ? order : a->member - b->member;
    return compare_contents(self->members[a->member].graph, a->edge, b->edge);
}

/* Adds the nodes in the order of their ids, so that the builder's numbers are the union's. */
static void add_nodes(GsComparison *self, const GPtrArray *ids, GsBuilder *builder)
{
    g_autofree guint32 *place = gs_nones_new(ids->len);
    GsStrings sorted = gs_strings_sort((const char *const *)ids->pdata, ids->len, place);
    for (guint32 v = 0; v < sorted.n; v++)
        gs_builder_node(builder, gs_strings_get(&sorted, v));
    gs_strings_clear(&sorted);

    for (guint m = 0; m < self->n; m++)
        for (guint32 v = 0; v < self->members[m].graph->n_nodes; v++)
            self->members[m].union_node[v] = place[self->members[m].union_node[v]];
    for (guint k = 0; k < self->ambiguous->len; k++)
        g_array_index(self->ambiguous, guint32, k) = place[gs_indices_get(self->ambiguous, k)];
    gs_indices_normalize(self->ambiguous);
}

/* Against a graph that has no directions, every directed edge would count as a difference. */
static gboolean keeps_direction(GsComparison *self)
{
    gboolean with = FALSE, without = FALSE;
    for (guint m = 0; m < self->n; m++) {
        const GsGraph *graph = self->members[m].graph;
        with |= graph->n_edges && graph->directed;
        without |= graph->n_edges && !graph->directed;
    }
    if (with && without)
        g_ptr_array_add(self->notes, g_strdup(_("Only some of the graphs are directed, so edges "
                                                "are matched whichever way they point.")));
    return !without;
}

static void add_edges(GsComparison *self, GsBuilder *builder)
{
    gboolean directed = keeps_direction(self);
    g_autoptr(GArray) copies = g_array_new(FALSE, FALSE, sizeof(Copy));
    for (guint m = 0; m < self->n; m++) {
        GsMember *member = &self->members[m];
        const GsGraph *graph = member->graph;
        member->union_edge = gs_nones_new(graph->n_edges);
        for (guint32 e = 0; e < graph->n_edges; e++) {
            guint32 a = member->union_node[graph->source[e]];
            guint32 b = member->union_node[graph->target[e]];
            Copy copy = directed && graph->arrow[e] ? (Copy){a, b, e, 1, m}
                                                    : (Copy){MIN(a, b), MAX(a, b), e, 0, m};
            g_array_append_val(copies, copy);
        }
    }
    g_array_sort_with_data(copies, compare_copies, self);

    for (guint32 k = 0, first = 0, edge = 0; k < copies->len; k++, edge++) {
        const Copy *copy = &g_array_index(copies, Copy, k);
        if (k && compare_ends(copy - 1, copy))
            edge = first = gs_builder_n_edges(builder);
        else if (k && copy[-1].member != copy->member)
            edge = first;
        if (edge == gs_builder_n_edges(builder))
            gs_builder_edge(builder, copy->source, copy->target,
                            copy->arrow ? GS_ARROW_YES : GS_ARROW_NO);
        self->members[copy->member].union_edge[copy->edge] = edge;
    }
}

static GsSpan union_rows(const GsMember *member, gboolean edges)
{
    return edges ? (GsSpan){member->union_edge, member->graph->n_edges}
                 : (GsSpan){member->union_node, member->graph->n_nodes};
}

/* Fills `copies`, and returns the members of each of the union's `n` nodes or edges. */
static GsMembers *invert(const GsComparison *self, gboolean edges, guint32 n, GsLists *copies)
{
    GsMembers *sets = g_new0(GsMembers, (gsize)n + 1);
    g_autoptr(GArray) in_union = gs_indices_new();
    g_autoptr(GArray) own = gs_indices_new();
    for (guint m = 0; m < self->n; m++) {
        GsSpan rows = union_rows(&self->members[m], edges);
        gs_indices_add_all(in_union, rows);
        for (guint32 i = 0; i < rows.n; i++) {
            sets[rows.at[i]] |= gs_member_bit(m);
            gs_indices_add(own, i);
        }
    }
    *copies = gs_lists_group(gs_indices_span(in_union).at, in_union->len, n);
    for (guint32 k = 0; k < own->len; k++)
        copies->items[k] = gs_indices_get(own, copies->items[k]);
    return sets;
}

static gboolean is_taken(const GsComparison *self, const char *name)
{
    for (guint m = 0; m < self->n; m++)
        if (gs_columns_find(self->members[m].graph->node_columns, name) ||
            gs_columns_find(self->members[m].graph->edge_columns, name))
            return TRUE;
    return FALSE;
}

static void write_presence(const GsComparison *self, GsBuilder *builder, gboolean edges,
                           const char *count_name)
{
    const GsMembers *sets = edges ? self->edge_members : self->node_members;
    guint32 n = edges ? gs_builder_n_edges(builder) : gs_builder_n_nodes(builder);
    GsColumnBuilder *names = gs_builder_column(builder, edges, self->presence, GS_TYPE_TEXT);
    GsColumnBuilder *counts = gs_builder_column(builder, edges, count_name, GS_TYPE_INTEGER);
    g_autoptr(GString) list = g_string_new(NULL);
    char count[GS_NUMBER_SIZE] = "";
    for (guint32 i = 0; i < n; i++) {
        if (i == 0 || sets[i] != sets[i - 1]) {
            g_string_truncate(list, 0);
            for (GsMembers rest = sets[i]; rest; rest &= rest - 1) {
                g_string_append(list, rest == sets[i] ? "" : ", ");
                g_string_append(list, self->members[gs_members_first(rest)].name);
            }
            g_snprintf(count, sizeof count, "%u", gs_members_count(sets[i]));
        }
        gs_column_builder_set(names, i, list->str);
        gs_column_builder_set(counts, i, count);
    }
}

static void add_presence(GsComparison *self, GsBuilder *builder)
{
    GString *name = g_string_new("graphs");
    g_autofree char *count = g_strconcat(name->str, "_count", NULL);
    while (is_taken(self, name->str) || is_taken(self, count)) {
        g_free(count);
        count = g_strconcat(g_string_append_c(name, '_')->str, "_count", NULL);
    }
    self->presence = g_string_free(name, FALSE);
    write_presence(self, builder, FALSE, count);
    write_presence(self, builder, TRUE, count);
}

/* Once cancelled, the comparison is only fit to be freed. */
static void make_union(GsComparison *comparison, const GPtrArray *ids, GsProgress *progress)
{
    g_autoptr(GsBuilder) builder = gs_builder_new();
    add_nodes(comparison, ids, builder);
    add_edges(comparison, builder);
    comparison->node_members = invert(comparison, FALSE, ids->len, &comparison->node_copies);
    comparison->edge_members =
        invert(comparison, TRUE, gs_builder_n_edges(builder), &comparison->edge_copies);
    for (guint m = 0; m < comparison->n; m++) {
        const GsMember *member = &comparison->members[m];
        gs_progress_set(progress, (m + 1.0) / (comparison->n + 2));
        if (gs_progress_cancelled(progress))
            return;
        gs_copy_attributes(builder, member->graph, FALSE, member->union_node, NULL);
        gs_copy_attributes(builder, member->graph, TRUE, member->union_edge, NULL);
    }
    add_presence(comparison, builder);
    comparison->graph = gs_builder_finish(builder, NULL);
}

static gboolean has_member(const GsComparison *self, const char *name)
{
    for (guint m = 0; m < self->n; m++)
        if (g_str_equal(self->members[m].name, name))
            return TRUE;
    return FALSE;
}

static void add_member(GsComparison *self, GsNamedGraph given)
{
    char *name = g_strdup(given.name);
    for (guint k = 2; has_member(self, name); k++) {
        g_free(name);
        name = g_strdup_printf("%s (%u)", given.name, k);
    }
    self->members[self->n++] = (GsMember){name, gs_graph_ref(given.graph), NULL, NULL};
}

static void note_strangers(GsComparison *self, const char *match)
{
    GsMembers matched = 0;
    for (guint32 v = 0; v < self->graph->n_nodes; v++)
        if (gs_members_count(self->node_members[v]) > 1)
            matched |= self->node_members[v];
    if (!matched) {
        gs_note(self->notes,
                _("No nodes match: the graphs have no “%s” in common. "
                  "Try matching by something else."),
                match);
        return;
    }
    for (guint m = 0; m < self->n; m++)
        if (!gs_members_have(matched, m))
            gs_note(self->notes, _("No node of “%s” matches one of another graph."),
                    self->members[m].name);
}

GsComparison *gs_comparison_new(const GsNamedGraph *graphs, guint n, const char *match,
                                GsProgress *progress, GError **error)
{
    if (n < 2 || n > GS_MEMBERS_MAX) {
        gs_usage_error(error,
                       GS_PLURAL("A comparison takes from 2 to %d graph",
                                 "A comparison takes from 2 to %d graphs", GS_MEMBERS_MAX),
                       GS_MEMBERS_MAX);
        return NULL;
    }
    g_autoptr(GsComparison) self = g_atomic_rc_box_new0(GsComparison);
    self->notes = g_ptr_array_new_with_free_func(g_free);
    self->ambiguous = gs_indices_new();
    for (guint m = 0; m < n; m++)
        add_member(self, graphs[m]);

    match = match ? match : "id";
    gs_progress_stage(progress, _("Matching nodes"));
    g_autoptr(GPtrArray) ids = gs_match_nodes(self, match, progress, error);
    if (!ids)
        return NULL;
    gs_progress_stage(progress, _("Joining the graphs"));
    make_union(self, ids, progress);
    if (!gs_progress_check(progress, error))
        return NULL;
    note_strangers(self, match);
    return g_steal_pointer(&self);
}
