#include "graph/filter.h"

#include "base/error.h"
#include "base/fold.h"

#include <math.h>
#include <string.h>

typedef struct {
    gboolean on_edges;
    GsTest test;
    GsColumn *column;
    char *value;
    char *folded;
    double number; /* NaN if `value` is not one */
} Rule;

struct GsFilter {
    guint n;
    Rule *rules;
};

const char *const gs_test_symbols[GS_N_TESTS + 1] = {"=", "!=", "~", "<", "<=", ">", ">=", NULL};

/* A copy of the rules of `self` but the one at `skip`, with room for one more. */
static GsFilter *copy_rules(const GsFilter *self, guint skip)
{
    GsFilter *copy = g_atomic_rc_box_new0(GsFilter);

    copy->rules = g_new0(Rule, gs_filter_length(self) + 1);
    for (guint i = 0; i < gs_filter_length(self); i++) {
        if (i == skip)
            continue;
        Rule *rule = &copy->rules[copy->n++];
        *rule = self->rules[i];
        gs_column_ref(rule->column);
        rule->value = g_strdup(rule->value);
        rule->folded = g_strdup(rule->folded);
    }
    return copy;
}

GsFilter *gs_filter_with(const GsFilter *self, const GsAttributes *attributes,
                         GsCondition condition, GError **error)
{
    Rule rule = {.on_edges = condition.on_edges, .test = condition.test};
    const GsColumn *column =
        gs_attributes_find(attributes, condition.on_edges, condition.attribute, error);
    if (!column)
        return NULL;
    if (!gs_parse_real(condition.value, &rule.number))
        rule.number = NAN;
    if (gs_column_is_numeric(column) && isnan(rule.number) && rule.test != GS_TEST_CONTAINS &&
        (*condition.value || rule.test > GS_TEST_CONTAINS)) {
        gs_usage_error(error, _("“%s” holds numbers, so give a number to compare it with"),
                       condition.attribute);
        return NULL;
    }
    rule.column = gs_column_ref(column);
    rule.value = g_strdup(condition.value);
    rule.folded = gs_fold(condition.value);

    GsFilter *filter = copy_rules(self, G_MAXUINT);
    filter->rules[filter->n++] = rule;
    return filter;
}

GsFilter *gs_filter_with_text(const GsFilter *self, const GsAttributes *attributes,
                              gboolean on_edges, const char *text, GError **error)
{
    const char *symbol = text + strcspn(text, "=!~<>");
    /* Downwards, so that "<=" is tried before "<". */
    for (int test = GS_N_TESTS - 1; test >= 0; test--) {
        if (!g_str_has_prefix(symbol, gs_test_symbols[test]))
            continue;
        g_autofree char *attribute = g_strndup(text, symbol - text);
        g_autofree char *value = g_strdup(symbol + strlen(gs_test_symbols[test]));
        GsCondition condition = {on_edges, g_strstrip(attribute), test, g_strstrip(value)};
        return gs_filter_with(self, attributes, condition, error);
    }
    gs_usage_error(
        error,
        _("“%s” is not a condition: write an attribute, one of = != ~ < <= > >=, and a value"),
        text);
    return NULL;
}

GsFilter *gs_filter_without(const GsFilter *self, guint index)
{
    return self->n > 1 ? copy_rules(self, index) : NULL;
}

GsFilter *gs_filter_renew(GsFilter *self, const GsAttributes *attributes)
{
    GsFilter *copy = NULL;
    for (guint i = 0; i < gs_filter_length(self); i++) {
        const Rule *rule = &self->rules[i];
        const GsColumn *column =
            gs_attributes_find(attributes, rule->on_edges, rule->column->name, NULL);
        if (!column || column == rule->column)
            continue;
        copy = copy ? copy : copy_rules(self, G_MAXUINT);
        gs_column_unref(copy->rules[i].column);
        copy->rules[i].column = gs_column_ref(column);
    }
    return copy ? copy : gs_filter_ref(self);
}

GsFilter *gs_filter_ref(GsFilter *self)
{
    return self ? g_atomic_rc_box_acquire(self) : NULL;
}

static void clear(gpointer data)
{
    GsFilter *self = data;
    for (guint i = 0; i < self->n; i++) {
        gs_column_unref(self->rules[i].column);
        g_free(self->rules[i].value);
        g_free(self->rules[i].folded);
    }
    g_free(self->rules);
}

void gs_filter_unref(GsFilter *self)
{
    if (self)
        g_atomic_rc_box_release_full(self, clear);
}

guint gs_filter_length(const GsFilter *self)
{
    return self ? self->n : 0;
}

GsCondition gs_filter_condition(const GsFilter *self, guint index)
{
    const Rule *rule = &self->rules[index];
    return (GsCondition){rule->on_edges, rule->column->name, rule->test, rule->value};
}

/* The first condition on edges from `i` on, or the length. */
static guint next_on_edges(const GsFilter *self, guint i)
{
    while (i < gs_filter_length(self) && !self->rules[i].on_edges)
        i++;
    return i;
}

gboolean gs_filter_tests_edges(const GsFilter *self)
{
    return next_on_edges(self, 0) < gs_filter_length(self);
}

gboolean gs_filter_same_edges(const GsFilter *a, const GsFilter *b)
{
    guint i = next_on_edges(a, 0), j = next_on_edges(b, 0);
    for (; i < gs_filter_length(a) && j < gs_filter_length(b);
         i = next_on_edges(a, i + 1), j = next_on_edges(b, j + 1))
        if (a->rules[i].column != b->rules[j].column || a->rules[i].test != b->rules[j].test ||
            !g_str_equal(a->rules[i].value, b->rules[j].value))
            return FALSE;
    return i == gs_filter_length(a) && j == gs_filter_length(b);
}

static gboolean order_passes(GsTest test, int order)
{
    switch (test) {
    case GS_TEST_IS_NOT:
        return order != 0;
    case GS_TEST_BELOW:
        return order < 0;
    case GS_TEST_AT_MOST:
        return order <= 0;
    case GS_TEST_ABOVE:
        return order > 0;
    case GS_TEST_AT_LEAST:
        return order >= 0;
    default:
        return order == 0;
    }
}

static gboolean passes(const Rule *rule, guint32 row)
{
    const GsColumn *column = rule->column;
    double number = gs_column_number(column, row);
    if (!isnan(number) && !isnan(rule->number) && rule->test != GS_TEST_CONTAINS)
        return order_passes(rule->test, (number > rule->number) - (number < rule->number));

    char buffer[GS_NUMBER_SIZE];
    const char *text = gs_column_text(column, row, buffer);
    if (!text || !*text || (column->type == GS_TYPE_REAL && isnan(number)))
        return rule->test == (*rule->value ? GS_TEST_IS_NOT : GS_TEST_IS);
    if (rule->test == GS_TEST_CONTAINS) {
        g_autofree char *folded = gs_fold(text);
        return strstr(folded, rule->folded) != NULL;
    }
    return order_passes(rule->test, gs_strings_compare(text, rule->value));
}

static gboolean admits(const GsFilter *self, gboolean on_edges, guint32 row)
{
    for (guint i = 0; i < gs_filter_length(self); i++)
        if (!self->rules[i].on_edges == !on_edges && !passes(&self->rules[i], row))
            return FALSE;
    return TRUE;
}

gboolean gs_filter_admits_node(const GsFilter *self, guint32 node)
{
    return admits(self, FALSE, node);
}

gboolean gs_filter_admits_edge(const GsFilter *self, guint32 edge)
{
    return admits(self, TRUE, edge);
}

gboolean gs_filter_admits_step(const GsFilter *self, const GsGraph *graph, guint32 from, guint32 to,
                               GsDirection direction)
{
    if (!self && direction == GS_DIRECTION_ANY)
        return TRUE;
    if (!gs_filter_admits_node(self, to))
        return FALSE;
    GsSpan edges = gs_graph_edges_between(graph, from, to);
    for (guint32 k = 0; k < edges.n; k++)
        if (gs_graph_edge_leads(graph, edges.at[k], from, direction) &&
            gs_filter_admits_edge(self, edges.at[k]))
            return TRUE;
    return FALSE;
}
