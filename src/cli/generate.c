#include "graph/generate.h"
#include "base/i18n.h"
#include "cli/options.h"
#include "io/write.h"

static gboolean read_recipe(GsRun *run, GsRecipe *recipe, int edges, int degree, GError **error)
{
    if (g_strv_length(run->arguments) != 3)
        return gs_usage_error(error, _("Name a kind of graph and its number of nodes"));
    int family = gs_name_index(gs_family_names, run->arguments[1]);
    if (family < 0) {
        g_autofree char *known = g_strjoinv(", ", (char **)gs_family_names);
        return gs_usage_error(error, _("%s must be one of: %s"), _("KIND"), known);
    }
    gint64 nodes = 0;
    if (!gs_parse_integer(run->arguments[2], &nodes))
        return gs_usage_error(error, _("“%s” is not a number of nodes"), run->arguments[2]);
    if (edges != GS_UNSET && family != GS_FAMILY_RANDOM)
        return gs_usage_error(error, _("%s needs %s"), "--edges", "random");
    if (degree != GS_UNSET && family != GS_FAMILY_TREE && family != GS_FAMILY_POWER_LAW)
        return gs_usage_error(error, _("%s needs one of: %s"), "--degree", "tree, power-law");
    recipe->family = family;
    recipe->nodes = nodes;
    recipe->edges = MAX(edges, 0);
    recipe->degree = MAX(degree, 0);
    return gs_check_range(_("NODES"), (double)nodes, 1, GS_GENERATE_MOST, error) &&
           (edges == GS_UNSET || gs_check_range("--edges", edges, 1, GS_GENERATE_MOST, error)) &&
           (degree == GS_UNSET || gs_check_range("--degree", degree, 1, GS_GENERATE_MOST, error));
}

static gboolean generate(GsRun *run, GError **error)
{
    g_autofree char *output = NULL;
    g_autofree char *format = NULL;
    int edges = GS_UNSET, degree = GS_UNSET;
    gint64 seed = 1;
    GsRecipe recipe = {0};
    const GOptionEntry entries[] = {
        {"edges", 0, 0, G_OPTION_ARG_INT, &edges,
         N_("The edges of a random graph (default: twice its nodes)"), "N"},
        {"degree", 0, 0, G_OPTION_ARG_INT, &degree,
         N_("Children in a tree, or edges per node in a power-law graph (default: 2)"), "N"},
        {"seed", 0, 0, G_OPTION_ARG_INT64, &seed,
         N_("The same seed gives the same graph (default: 1)"), "N"},
        {"directed", 0, 0, G_OPTION_ARG_NONE, &recipe.directed, N_("Give every edge a direction"),
         NULL},
        {"to", 0, 0, GS_ARG_TEXT, &format,
         gs_describe_formats(_("Write this format (default: by extension, or json)"),
                             gs_write_formats),
         N_("FORMAT")},
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &output, N_("Write to this file"), N_("OUT")},
        G_OPTION_ENTRY_NULL,
    };
    g_option_context_add_main_entries(run->context, entries, GETTEXT_PACKAGE);
    if (!g_option_context_parse_strv(run->context, &run->arguments, error) ||
        !read_recipe(run, &recipe, edges, degree, error))
        return FALSE;
    const GsFormat *writer = gs_write_format(format || output ? format : "json", output, error);
    recipe.seed = seed;
    g_autoptr(GsGraph) graph = writer ? gs_generate(recipe, error) : NULL;
    if (!graph)
        return FALSE;

    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    GsWriteJob job = {graph, NULL, writer->name, notes, run->progress, NULL};
    gboolean done = gs_write_graph(&job, output, error);
    gs_warn_of(notes);
    return done;
}

const GsCommand gs_generate_command = {
    "generate",
    N_("KIND NODES"),
    N_("Make a graph of a common kind"),
    N_("The kinds are complete, path, cycle, star, tree, grid, road, random and power-law.\n"
       "\n"
       "Example:\n  graphstitch-cli generate random 100 --edges 250 --seed 7 -o random.gexf"),
    generate,
};
