#include "compare/diff.h"

#include "base/bidi.h"
#include "base/counted.h"
#include "base/i18n.h"

#include <math.h>

/* Places in `attributes`. */
typedef struct {
    guint32 first, end;
} Range;

typedef struct {
    GsDiff *diff;
    Range of_nodes, of_edges;
    GsRewired *wiring; /* per node of the union */
} Differ;

static const GsDiffAttribute *attribute_at(const GsDiff *self, guint32 place)
{
    return &g_array_index(self->attributes, GsDiffAttribute, place);
}

static gboolean is_ignored(const char *const *ignored, const char *name)
{
    for (; ignored && *ignored; ignored++)
        if (g_ascii_strcasecmp(*ignored, name) == 0)
            return TRUE;
    return FALSE;
}

static Range list_attributes(GsDiff *self, const GPtrArray *before, const GPtrArray *after,
                             const char *const *ignored)
{
    guint32 first = self->attributes->len;
    for (guint i = 0; i < before->len + after->len; i++) {
        gboolean old = i < before->len;
        const GsColumn *column = old ? before->pdata[i] : after->pdata[i - before->len];
        const GsColumn *other = gs_columns_find(old ? after : before, column->name);
        /* Names that differ by case pair up only if neither has a closer namesake. */
        if (other && gs_columns_find(old ? before : after, other->name) != column)
            other = NULL;
        GsDiffAttribute attribute = {column->name, old ? column : NULL, old ? other : column};
        if ((old || !other) && !is_ignored(ignored, column->name))
            g_array_append_val(self->attributes, attribute);
    }
    return (Range){first, self->attributes->len};
}

/* As text, in which 2 and 2.0 are the same; empty if there is none. */
static const char *value_of(const GsColumn *column, guint32 row, char buffer[GS_NUMBER_SIZE])
{
    if (!column || !column->present[row])
        return "";
    double number = gs_column_number(column, row);
    if (column->type == GS_TYPE_REAL && number == floor(number) && fabs(number) < 0x1p63) {
        g_snprintf(buffer, GS_NUMBER_SIZE, "%" G_GINT64_FORMAT, (gint64)number);
        return buffer;
    }
    return gs_column_text(column, row, buffer);
}

static void add_row(Differ *self, GsDiffRow row)
{
    GsDiff *diff = self->diff;
    gboolean is_edge = row.edge != GS_NONE;
    Range range = is_edge ? self->of_edges : self->of_nodes;
    row.change = row.before == GS_NONE  ? GS_CHANGE_ADDED
                 : row.after == GS_NONE ? GS_CHANGE_REMOVED
                                        : GS_CHANGE_KEPT;
    for (guint32 k = range.first; k < range.end && row.change >= GS_CHANGE_CHANGED; k++) {
        const GsDiffAttribute *attribute = attribute_at(diff, k);
        char one[GS_NUMBER_SIZE], other[GS_NUMBER_SIZE];
        if (g_str_equal(value_of(attribute->before, row.before, one),
                        value_of(attribute->after, row.after, other)))
            continue;
        row.change = GS_CHANGE_CHANGED;
        row.attribute = k;
        g_array_append_val(diff->rows, row);
        diff->reweighted += is_edge && k == diff->weight;
    }
    if (row.change != GS_CHANGE_CHANGED) {
        row.attribute = is_edge ? diff->weight : GS_NONE;
        g_array_append_val(diff->rows, row);
    }
    (is_edge ? diff->edges : diff->nodes)[row.change]++;
}

/* `before` and `after` are the members' own edges, or GS_NONE. */
static void add_edge(Differ *self, guint32 before, guint32 after)
{
    const GsComparison *comparison = self->diff->comparison;
    guint32 edge = after != GS_NONE ? comparison->members[self->diff->after].union_edge[after]
                                    : comparison->members[self->diff->before].union_edge[before];
    guint32 ends[] = {comparison->graph->source[edge], comparison->graph->target[edge]};
    add_row(self, (GsDiffRow){.node = ends[0], .edge = edge, .before = before, .after = after});
    for (int k = 0; k < (ends[0] == ends[1] ? 1 : 2); k++) {
        self->wiring[ends[k]].gained += before == GS_NONE;
        self->wiring[ends[k]].lost += after == GS_NONE;
        self->wiring[ends[k]].kept += before != GS_NONE && after != GS_NONE;
    }
}

typedef struct {
    guint32 edge;
    char *content;
} Parallel;

static void parallel_clear(gpointer data)
{
    g_free(((Parallel *)data)->content);
}

static int compare_parallels(gconstpointer a, gconstpointer b)
{
    return g_strcmp0(((const Parallel *)a)->content, ((const Parallel *)b)->content);
}

/* One member's edges in a bundle of the union's, sorted by what is compared of them. */
static GArray *list_parallels(const Differ *self, Range bundle, gboolean after)
{
    const GsDiff *diff = self->diff;
    GArray *list = g_array_new(FALSE, FALSE, sizeof(Parallel));
    g_array_set_clear_func(list, parallel_clear);
    for (guint32 e = bundle.first; e < bundle.end; e++) {
        guint32 own =
            gs_comparison_edge_in(diff->comparison, after ? diff->after : diff->before, e);
        if (own == GS_NONE)
            break;
        GString *content = g_string_new(NULL);
        for (guint32 k = self->of_edges.first; k < self->of_edges.end; k++) {
            const GsDiffAttribute *attribute = attribute_at(diff, k);
            char buffer[GS_NUMBER_SIZE];
            g_string_append(content,
                            value_of(after ? attribute->after : attribute->before, own, buffer));
            g_string_append_c(content, '\xff'); /* not in UTF-8 */
        }
        Parallel parallel = {own, g_string_free(content, FALSE)};
        g_array_append_val(list, parallel);
    }
    g_array_sort(list, compare_parallels);
    return list;
}

static void add_bundle(Differ *self, Range bundle)
{
    g_autoptr(GArray) before = list_parallels(self, bundle, FALSE);
    g_autoptr(GArray) after = list_parallels(self, bundle, TRUE);
    g_autoptr(GArray) went = gs_indices_new();
    g_autoptr(GArray) came = gs_indices_new();
    const Parallel *x = (gpointer)before->data, *y = (gpointer)after->data;
    for (guint32 i = 0, j = 0; i < before->len || j < after->len;) {
        int order = i == before->len ? 1 : j == after->len ? -1 : compare_parallels(x + i, y + j);
        if (order < 0)
            gs_indices_add(went, x[i++].edge);
        else if (order > 0)
            gs_indices_add(came, y[j++].edge);
        else
            add_edge(self, x[i++].edge, y[j++].edge);
    }
    for (guint32 k = 0; k < MAX(went->len, came->len); k++)
        add_edge(self, k < went->len ? gs_indices_get(went, k) : GS_NONE,
                 k < came->len ? gs_indices_get(came, k) : GS_NONE);
}

static void add_edges(Differ *self)
{
    const GsDiff *diff = self->diff;
    const GsGraph *graph = diff->comparison->graph;
    for (guint32 e = 0, end = 0; e < graph->n_edges; e = end) {
        while (end < graph->n_edges && graph->source[end] == graph->source[e] &&
               graph->target[end] == graph->target[e] && graph->arrow[end] == graph->arrow[e])
            end++;
        guint32 before = gs_comparison_edge_in(diff->comparison, diff->before, e);
        guint32 after = gs_comparison_edge_in(diff->comparison, diff->after, e);
        if (end > e + 1)
            add_bundle(self, (Range){e, end});
        else if (before != GS_NONE || after != GS_NONE)
            add_edge(self, before, after);
    }
}

static int compare_rewired(gconstpointer one, gconstpointer other)
{
    const GsRewired *a = one, *b = other;
    if (a->gained + a->lost != b->gained + b->lost)
        return a->gained + a->lost > b->gained + b->lost ? -1 : 1;
    return (a->kept > b->kept) - (a->kept < b->kept);
}

GsDiff *gs_diff_new(GsComparison *comparison, guint before, guint after, const char *const *ignored)
{
    g_return_val_if_fail(before < comparison->n && after < comparison->n, NULL);
    GsDiff *diff = g_atomic_rc_box_new0(GsDiff);
    *diff = (GsDiff){
        .comparison = gs_comparison_ref(comparison),
        .before = before,
        .after = after,
        .rows = g_array_new(FALSE, FALSE, sizeof(GsDiffRow)),
        .attributes = g_array_new(FALSE, FALSE, sizeof(GsDiffAttribute)),
        .weight = GS_NONE,
        .rewired = g_array_new(FALSE, FALSE, sizeof(GsRewired)),
    };
    const GsGraph *a = comparison->members[before].graph, *b = comparison->members[after].graph;
    guint32 n = comparison->graph->n_nodes;
    g_autofree GsRewired *wiring = g_new0(GsRewired, (gsize)n + 1);
    Differ self = {
        diff, list_attributes(diff, a->node_columns, b->node_columns, ignored), {0, 0}, wiring};
    self.of_edges = list_attributes(diff, a->edge_columns, b->edge_columns, ignored);
    for (guint32 k = self.of_edges.first; k < self.of_edges.end; k++)
        if (g_ascii_strcasecmp(attribute_at(diff, k)->name, "weight") == 0)
            diff->weight = k;

    GsMembers both = gs_member_bit(before) | gs_member_bit(after);
    for (guint32 v = 0; v < n; v++)
        if (comparison->node_members[v] & both)
            add_row(&self, (GsDiffRow){.node = v,
                                       .edge = GS_NONE,
                                       .before = gs_comparison_node_in(comparison, before, v),
                                       .after = gs_comparison_node_in(comparison, after, v)});
    add_edges(&self);
    for (guint32 v = 0; v < n; v++) {
        wiring[v].node = v;
        if ((comparison->node_members[v] & both) == both && wiring[v].gained + wiring[v].lost)
            g_array_append_val(diff->rewired, wiring[v]);
    }
    g_array_sort(diff->rewired, compare_rewired);
    return diff;
}

static void clear(GsDiff *self)
{
    gs_comparison_unref(self->comparison);
    g_array_unref(self->rows);
    g_array_unref(self->attributes);
    g_array_unref(self->rewired);
}

GS_DEFINE_COUNTED(GsDiff, gs_diff, clear)

/* Translators: what became of a node or an edge, from one graph to the next. */
static const char *const change_names[] = {N_("added"), N_("removed"), N_("changed"), N_("kept")};

const char *gs_change_name(GsChange change)
{
    return change_names[change];
}

const char *gs_change_title(GsChange change)
{
    return _(change_names[change]);
}

const GsDiffAttribute *gs_diff_attribute(const GsDiff *self, const GsDiffRow *row)
{
    return row->attribute == GS_NONE ? NULL : attribute_at(self, row->attribute);
}

const GsColumn *gs_diff_value(const GsDiff *self, const GsDiffRow *row, gboolean after,
                              guint32 *own)
{
    const GsDiffAttribute *attribute = gs_diff_attribute(self, row);
    *own = after ? row->after : row->before;
    if (!attribute || *own == GS_NONE)
        return NULL;
    const GsColumn *column = after ? attribute->after : attribute->before;
    return column && column->present[*own] ? column : NULL;
}

char *gs_diff_subject(const GsDiff *self, const GsDiffRow *row)
{
    const GsGraph *graph = self->comparison->graph;
    if (row->edge == GS_NONE)
        return g_strdup(gs_graph_label(graph, row->node));
    return gs_join_left_to_right(gs_graph_label(graph, row->node),
                                 graph->arrow[row->edge] ? " → " : " – ",
                                 gs_graph_label(graph, graph->target[row->edge]));
}

gboolean gs_node_differs(const GsComparison *comparison, GsMembers members, guint32 node)
{
    GsMembers in = comparison->node_members[node] & members;
    return in && in != members;
}

gboolean gs_edge_differs(const GsComparison *comparison, GsMembers members, guint32 edge)
{
    GsMembers in = comparison->edge_members[edge] & members;
    if (in != members)
        return in != 0;
    double first = 0;
    for (GsMembers rest = members; rest; rest &= rest - 1) {
        double weight = gs_comparison_weight_in(comparison, gs_members_first(rest), edge);
        if (rest == members)
            first = weight;
        else if (weight != first && !(isnan(weight) && isnan(first)))
            return TRUE;
    }
    return FALSE;
}
