#include "graph/generate.h"

#include "base/error.h"
#include "base/random.h"
#include "base/sets.h"
#include "graph/builder.h"

#include <math.h>

const char *const gs_family_names[] = {"complete", "path", "cycle",  "star",      "tree",
                                       "grid",     "road", "random", "power-law", NULL};
G_STATIC_ASSERT(G_N_ELEMENTS(gs_family_names) == GS_N_FAMILIES + 1);

/* Edges are kept as source << 32 | target. */
static void add(GArray *pairs, guint32 source, guint32 target)
{
    guint64 pair = (guint64)source << 32 | target;
    g_array_append_val(pairs, pair);
}

static guint64 *items(GArray *pairs)
{
    return (guint64 *)(gpointer)pairs->data;
}

static void shuffle(GArray *pairs, GsRandom *random)
{
    for (guint32 k = pairs->len; k > 1; k--) {
        guint64 *other = &items(pairs)[gs_random_below(random, k)], pair = *other;
        *other = items(pairs)[k - 1];
        items(pairs)[k - 1] = pair;
    }
}

static void add_complete(GArray *pairs, guint32 n)
{
    for (guint32 a = 0; a < n; a++)
        for (guint32 b = a + 1; b < n; b++)
            add(pairs, a, b);
}

static void add_tree(GArray *pairs, guint32 n, guint32 children)
{
    for (guint32 v = 1; v < n; v++)
        add(pairs, (v - 1) / children, v);
}

static void add_grid(GArray *pairs, guint32 n)
{
    guint32 width = (guint32)ceil(sqrt(n));
    for (guint32 v = 1; v < n; v++) {
        if (v % width)
            add(pairs, v - 1, v);
        if (v >= width)
            add(pairs, v - width, v);
    }
}

static void add_roads(GArray *pairs, guint32 n, GsRandom *random)
{
    add_grid(pairs, n);
    shuffle(pairs, random);
    g_autofree guint32 *sets = gs_sets_new(n);
    guint32 kept = 0;
    for (guint32 k = 0; k < pairs->len; k++) {
        guint64 pair = items(pairs)[k];
        if (gs_sets_join(sets, pair >> 32, (guint32)pair) || gs_random_below(random, 3) == 0)
            items(pairs)[kept++] = pair;
    }
    g_array_set_size(pairs, kept);
}

static void add_random(GArray *pairs, guint32 n, guint32 wanted, GsRandom *random)
{
    /* Drawing pairs until enough differ would take long in a nearly complete graph. */
    if (wanted > (guint64)n * (n - 1) / 4) {
        add_complete(pairs, n);
        shuffle(pairs, random);
        g_array_set_size(pairs, wanted);
    }
    while (pairs->len < wanted) {
        while (pairs->len < wanted) {
            guint32 a = gs_random_below(random, n), b = gs_random_below(random, n);
            if (a != b)
                add(pairs, MIN(a, b), MAX(a, b));
        }
        gs_sort_u64(items(pairs), pairs->len);
        guint32 kept = 1;
        for (guint32 k = 1; k < pairs->len; k++)
            if (items(pairs)[k] != items(pairs)[kept - 1])
                items(pairs)[kept++] = items(pairs)[k];
        g_array_set_size(pairs, kept);
    }
}

static void add_power_law(GArray *pairs, guint32 n, guint32 degree, GsRandom *random)
{
    g_autofree guint32 *chosen_by = g_new0(guint32, n);
    add_complete(pairs, MIN(n, degree + 1));
    for (guint32 v = degree + 1; v < n; v++) {
        for (guint32 before = pairs->len; pairs->len < before + degree;) {
            /* An end of a random edge is a node drawn in proportion to its degree. */
            guint32 end = gs_random_below(random, 2 * before);
            guint32 other = (guint32)(items(pairs)[end / 2] >> (end % 2 * 32));
            if (chosen_by[other] != v)
                add(pairs, v, other);
            chosen_by[other] = v;
        }
    }
}

static void add_family(GArray *pairs, GsRecipe recipe)
{
    GsRandom random = {recipe.seed};
    guint32 n = recipe.nodes;
    switch (recipe.family) {
    case GS_FAMILY_COMPLETE:
        add_complete(pairs, n);
        break;
    case GS_FAMILY_PATH:
    case GS_FAMILY_CYCLE:
        add_tree(pairs, n, 1);
        if (recipe.family == GS_FAMILY_CYCLE && n > 2)
            add(pairs, n - 1, 0);
        break;
    case GS_FAMILY_STAR:
    case GS_FAMILY_TREE:
        add_tree(pairs, n, recipe.family == GS_FAMILY_STAR ? n : recipe.degree);
        break;
    case GS_FAMILY_GRID:
        add_grid(pairs, n);
        break;
    case GS_FAMILY_ROAD:
        add_roads(pairs, n, &random);
        break;
    case GS_FAMILY_RANDOM:
        add_random(pairs, n, recipe.edges, &random);
        for (guint32 k = 0; recipe.directed && k < pairs->len; k++)
            if (gs_random_below(&random, 2))
                items(pairs)[k] = items(pairs)[k] << 32 | items(pairs)[k] >> 32;
        break;
    default:
        add_power_law(pairs, n, recipe.degree, &random);
    }
}

/* Fills in the defaults. */
static gboolean check(GsRecipe *recipe, GError **error)
{
    guint64 n = recipe->nodes, possible = n * (n - 1) / 2;
    recipe->degree = MIN(recipe->degree ? recipe->degree : 2, n);
    recipe->edges = recipe->edges ? recipe->edges : MIN(2 * n, possible);
    guint64 edges = recipe->family == GS_FAMILY_COMPLETE    ? possible
                    : recipe->family == GS_FAMILY_RANDOM    ? recipe->edges
                    : recipe->family == GS_FAMILY_POWER_LAW ? MIN(n * recipe->degree, possible)
                                                            : 0;
    if (n == 0)
        return gs_usage_error(error, _("A graph needs at least one node"));
    if (edges > possible)
        return gs_usage_error(error, _("Too many edges: the most that these nodes can have is %u"),
                              (guint)possible);
    return MAX(n, edges) <= GS_GENERATE_MOST ||
           gs_usage_error(error,
                          GS_PLURAL("That graph would have more than %d node or edge",
                                    "That graph would have more than %d nodes or edges",
                                    GS_GENERATE_MOST),
                          GS_GENERATE_MOST);
}

GsGraph *gs_generate(GsRecipe recipe, GError **error)
{
    if (!check(&recipe, error))
        return NULL;
    g_autoptr(GArray) pairs = g_array_new(FALSE, FALSE, sizeof(guint64));
    add_family(pairs, recipe);
    gs_sort_u64(items(pairs), pairs->len);

    g_autoptr(GsBuilder) builder = gs_builder_new();
    gs_builder_set_directed(builder, recipe.directed);
    char id[GS_NUMBER_SIZE];
    for (guint32 v = 0; v < recipe.nodes; v++) {
        g_snprintf(id, sizeof id, "%u", v + 1);
        gs_builder_node(builder, id);
    }
    for (guint32 k = 0; k < pairs->len; k++)
        gs_builder_edge(builder, items(pairs)[k] >> 32, (guint32)items(pairs)[k], GS_ARROW_DEFAULT);
    return gs_builder_finish(builder, NULL);
}

const char *gs_family_title(GsFamily family)
{
    static const char *const titles[GS_N_FAMILIES] = {
        /* Translators: kinds of graphs. */
        N_("Complete"), N_("Path"),  N_("Cycle"),  N_("Star"),     N_("Tree"),
        N_("Grid"),     N_("Roads"), N_("Random"), N_("Power Law")};
    return _(titles[family]);
}

gboolean gs_family_is_random(GsFamily family)
{
    return family == GS_FAMILY_ROAD || family == GS_FAMILY_RANDOM || family == GS_FAMILY_POWER_LAW;
}

char *gs_recipe_title(GsRecipe recipe)
{
    const char *family = gs_family_title(recipe.family);
    if (!gs_family_is_random(recipe.family))
        return g_strdup_printf("%s %u", family, recipe.nodes);
    g_autofree char *seed = g_strdup_printf("%" G_GUINT64_FORMAT, recipe.seed);
    /* Translators: a kind of graph, its number of nodes, and a number. */
    return g_strdup_printf(_("%s %u, seed %s"), family, recipe.nodes, seed);
}
