#include "cli/compare-options.h"

#include "base/i18n.h"
#include "base/save.h"
#include "io/write.h"
#include "render/encode.h"

#define SIZE_MIN_POINTS 100
#define SIZE_MAX_POINTS 14000

static gboolean read_options(GsCompareOptions *self, GsRun *run, GError **error)
{
    const GOptionEntry entries[] = {
        {"layout", 0, 0, GS_ARG_TEXT, &self->layout,
         N_("aggregate, merged, iterative or joint-stress (default)"), N_("METHOD")},
        {"coupling", 0, 0, G_OPTION_ARG_DOUBLE, &self->coupling,
         N_("How closely matching nodes are held, from 0 to 1 (default: 0.5)"), "C"},
        {"view", 0, 0, GS_ARG_TEXT, &self->view, N_("aggregate, merged, split (default) or morph"),
         N_("VIEW")},
        {"match", 0, 0, GS_ARG_TEXT, &self->match,
         N_("Match nodes by id (default), label or an attribute"), N_("WHAT")},
        {"split-by", 0, 0, GS_ARG_TEXT, &self->split_by,
         N_("Make a graph of each value of an edge attribute of one file"), N_("ATTR")},
        {"name", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &self->names,
         N_("Call the next graph this; once for each, in order"), N_("NAME")},
        {"own-nodes", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &self->node_tables,
         N_("Join this table to the next file; once for each, in order"), N_("TABLE")},
        {"focus", 0, 0, GS_ARG_TEXT, &self->focus, N_("Draw only the surroundings of this node"),
         N_("ID")},
        {"hops", 0, 0, G_OPTION_ARG_INT, &self->hops,
         N_("With --focus: show every node within this many hops"), "N"},
        {"budget", 0, 0, G_OPTION_ARG_INT, &self->budget,
         N_("The most nodes in the surroundings of a focus (default: 60)"), "N"},
        {"whole", 0, 0, G_OPTION_ARG_NONE, &self->whole,
         N_("Draw the whole graphs, and not the nodes that a workspace shows"), NULL},
        {"diff", 0, 0, G_OPTION_ARG_NONE, &self->diff,
         N_("List what changed from each graph to the next, as JSON or in a .csv file"), NULL},
        {"ignore", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &self->ignored,
         N_("With --diff: do not compare this attribute"), N_("ATTR")},
        {"differences-only", 0, 0, G_OPTION_ARG_NONE, &self->differences_only,
         N_("Leave what did not change out of a picture or a list"), NULL},
        {"size", 0, 0, GS_ARG_TEXT, &self->size, N_("The size of a picture, in points"), "WxH"},
        {"dark", 0, 0, G_OPTION_ARG_NONE, &self->page.dark, N_("Draw on a dark background"), NULL},
        {"spacing", 0, 0, G_OPTION_ARG_DOUBLE, &self->spacing,
         N_("Merged view: the distance between planes, from 0 to 3 (default: 1)"), "S"},
        {"turn", 0, 0, G_OPTION_ARG_DOUBLE, &self->turn,
         N_("Merged view: turn the stack about its axis"), N_("DEGREES")},
        {"tilt", 0, 0, G_OPTION_ARG_DOUBLE, &self->tilt,
         N_("Merged view: from 0, edge on, to 90, face on"), N_("DEGREES")},
        {"position", 0, 0, G_OPTION_ARG_DOUBLE, &self->position,
         N_("Morph: 1 is the first graph, and 1.5 halfway to the second"), "P"},
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &self->output,
         N_("Write to this file, in the format of its extension"), N_("OUT")},
        G_OPTION_ENTRY_NULL,
    };
    self->hops = self->budget = GS_UNSET;
    self->coupling = self->spacing = self->turn = self->tilt = self->position = GS_UNSET;
    return gs_run_parse(run, entries, GS_NEEDS_GRAPH, TRUE, error);
}

static gboolean check_files(const GsCompareOptions *self, const GsRun *run, GError **error)
{
    guint n = g_strv_length(run->arguments) - 1;
    gboolean stored = n == 1 && gs_workspace_recognize(run->arguments[1]);
    if (self->split_by ? n != 1 : (n < 2 && !stored) || n > GS_MEMBERS_MAX)
        return gs_usage_error(
            error,
            GS_PLURAL("Name from 2 to %d file, one with --split-by, or a workspace",
                      "Name from 2 to %d files, one with --split-by, or a workspace",
                      GS_MEMBERS_MAX),
            GS_MEMBERS_MAX);
    if (self->split_by && self->match)
        return gs_usage_error(error, _("%s and %s cannot be used together"), "--split-by",
                              "--match");
    if (self->node_tables && run->open.read.node_table)
        return gs_usage_error(error, _("%s and %s cannot be used together"), "--nodes",
                              "--own-nodes");
    if (self->node_tables && g_strv_length(self->node_tables) != n)
        return gs_usage_error(error, _("Give --own-nodes once for each file"));
    if (!self->output)
        return TRUE;
    g_autofree char *extension = gs_path_extension(self->output);
    g_autofree char *name = g_filename_display_name(self->output);
    GsImageFormat format;
    if (self->diff ? g_str_equal(extension, "csv") || g_str_equal(extension, "json")
                   : gs_image_format_parse(extension, &format) ||
                         g_str_equal(extension, GS_WORKSPACE_EXTENSION) ||
                         gs_write_format(NULL, self->output, NULL))
        return TRUE;
    if (self->diff)
        return gs_usage_error(error, _("%s: the name must end in one of .%s"), name, "csv, .json");
    return gs_usage_error(
        error,
        _("%s: the name must end in .svg, .pdf, .png, .graphstitch or a graph format’s extension"),
        name);
}

static gboolean check_focus(const GsCompareOptions *self, GError **error)
{
    if ((self->hops != GS_UNSET || self->budget != GS_UNSET) && !self->focus)
        return gs_usage_error(error, _("%s needs %s"),
                              self->hops != GS_UNSET ? "--hops" : "--budget", "--focus");
    if (self->focus && (self->diff || self->whole))
        return gs_usage_error(error, _("%s and %s cannot be used together"), "--focus",
                              self->diff ? "--diff" : "--whole");
    if (self->ignored && !self->diff)
        return gs_usage_error(error, _("%s needs %s"), "--ignore", "--diff");
    return (self->hops == GS_UNSET || gs_check_range("--hops", self->hops, 0, G_MAXINT, error)) &&
           (self->budget == GS_UNSET ||
            gs_check_range("--budget", self->budget, GS_BUDGET_MIN, GS_BUDGET_MAX, error));
}

static gboolean read_size(const char *text, GsPoint *size, GError **error)
{
    g_auto(GStrv) parts = g_strsplit(text, "x", 0);
    if (g_strv_length(parts) != 2 || !gs_parse_real(parts[0], &size->x) ||
        !gs_parse_real(parts[1], &size->y))
        return gs_usage_error(error, _("--size must be a width and a height, such as 800x600"));
    return gs_check_range("--size", size->x, SIZE_MIN_POINTS, SIZE_MAX_POINTS, error) &&
           gs_check_range("--size", size->y, SIZE_MIN_POINTS, SIZE_MAX_POINTS, error);
}

gboolean gs_compare_options_parse(GsCompareOptions *self, GsRun *run, GError **error)
{
    if (!read_options(self, run, error))
        return FALSE;

    GsCompareSettings trial = gs_compare_settings(GS_MEMBERS_MAX);
    return check_files(self, run, error) && check_focus(self, error) &&
           (!self->size || read_size(self->size, &self->page.size, error)) &&
           gs_compare_options_apply(self, &trial, error);
}

/* The place of `given` among `names`, or `usual` if it is NULL; −1 with an error. */
static int choose(const char *option, const char *const *names, const char *given, int usual,
                  GError **error)
{
    int chosen = given ? gs_name_index(names, given) : usual;
    g_autofree char *known = g_strjoinv(", ", (char **)names);
    if (chosen < 0)
        gs_usage_error(error, _("%s must be one of: %s"), option, known);
    return chosen;
}

gboolean gs_compare_options_apply(const GsCompareOptions *self, GsCompareSettings *settings,
                                  GError **error)
{
    const struct {
        const char *option;
        double given, low, high, origin, unit, *setting;
    } numbers[] = {
        {"--coupling", self->coupling, 0, 1, 0, 1, &settings->coupling},
        {"--spacing", self->spacing, 0, GS_SPACING_MAX, 0, 1, &settings->spacing},
        {"--turn", self->turn, -360, 360, 0, 360, &settings->turn},
        {"--tilt", self->tilt, -90, 90, 0, 360, &settings->tilt},
        {"--position", self->position, 1, settings->n, 1, 1, &settings->position},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(numbers); i++) {
        if (numbers[i].given == GS_UNSET)
            continue;
        if (!gs_check_range(numbers[i].option, numbers[i].given, numbers[i].low, numbers[i].high,
                            error))
            return FALSE;
        *numbers[i].setting = (numbers[i].given - numbers[i].origin) / numbers[i].unit;
    }
    for (guint m = 0; self->names && self->names[m]; m++) {
        if (m == settings->n)
            return gs_usage_error(error, _("There are more names than graphs"));
        g_autofree char *name = g_utf8_make_valid(self->names[m], -1);
        settings->names[m] = g_intern_string(name);
    }
    if (self->match) {
        g_autofree char *match = g_utf8_make_valid(self->match, -1);
        settings->match = g_intern_string(match);
    }
    settings->differences_only |= self->differences_only;

    int layout = choose("--layout", gs_joint_layout_names, self->layout, settings->layout, error);
    int view = layout < 0
                   ? -1
                   : choose("--view", gs_compare_view_names, self->view, settings->view, error);
    if (view < 0)
        return FALSE;
    settings->layout = layout;
    settings->view = view;
    return TRUE;
}

void gs_compare_options_clear(GsCompareOptions *self)
{
    char *texts[] = {self->match,  self->split_by, self->focus, self->output,
                     self->layout, self->view,     self->size};
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
        g_free(texts[i]);
    g_strfreev(self->names);
    g_strfreev(self->node_tables);
    g_strfreev(self->ignored);
}
