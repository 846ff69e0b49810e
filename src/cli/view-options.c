#include "cli/view-options.h"

#include "base/i18n.h"
#include "cli/options.h"
#include "request/export.h"

void gs_view_options_clear(GsViewOptions *self)
{
    char *texts[] = {self->focus,  self->bookmark, self->output,
                     self->colour, self->size,     self->label};
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
        g_free(texts[i]);
    g_strfreev(self->node_conditions);
    g_strfreev(self->edge_conditions);
}

gboolean gs_view_options_parse(GsViewOptions *self, GsRun *run, GError **error)
{
    const GOptionEntry entries[] = {
        {"focus", 0, 0, GS_ARG_TEXT, &self->focus, N_("Begin with the surroundings of this node"),
         N_("ID")},
        {"hops", 0, 0, G_OPTION_ARG_INT, &self->hops,
         N_("With --focus: show every node within this many hops"), "N"},
        {"bookmark", 0, 0, GS_ARG_TEXT, &self->bookmark,
         N_("Begin with this bookmark of a workspace"), N_("NAME")},
        {"budget", 0, 0, G_OPTION_ARG_INT, &self->budget,
         N_("The most nodes in the surroundings of a focus (default: 60)"), "N"},
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &self->output,
         N_("Write the last view to this file, in the format of its extension"), N_("OUT")},
        {"where", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &self->node_conditions,
         N_("Admit only nodes that meet this, such as year>=2010"), N_("CONDITION")},
        {"where-edge", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &self->edge_conditions,
         N_("Follow and draw only edges that meet this"), N_("CONDITION")},
        {"color-by", 0, 0, GS_ARG_TEXT, &self->colour,
         N_("Colour nodes by an attribute, degree, patch, file or none"), N_("WHAT")},
        {"size-by", 0, 0, GS_ARG_TEXT, &self->size,
         N_("Size nodes by an attribute, degree, file or none"), N_("WHAT")},
        {"label-by", 0, 0, GS_ARG_TEXT, &self->label,
         N_("Label nodes by an attribute, id, degree, patch, file or none"), N_("WHAT")},
        {"show-patches", 0, 0, G_OPTION_ARG_NONE, &self->patches,
         N_("Draw the patches and their tree"), NULL},
        G_OPTION_ENTRY_NULL,
    };
    self->hops = self->budget = GS_UNSET;
    if (!gs_run_parse(run, entries, GS_NEEDS_ATLAS, FALSE, error))
        return FALSE;
    if (self->focus && self->bookmark)
        return gs_usage_error(error, _("%s and %s cannot be used together"), "--focus",
                              "--bookmark");
    if (self->hops != GS_UNSET && !self->focus)
        /* Translators: two options, such as --hops and --focus. */
        return gs_usage_error(error, _("%s needs %s"), "--hops", "--focus");
    return (self->hops == GS_UNSET || gs_check_range("--hops", self->hops, 0, G_MAXINT, error)) &&
           (self->budget == GS_UNSET ||
            gs_check_range("--budget", self->budget, GS_BUDGET_MIN, GS_BUDGET_MAX, error)) &&
           (!self->output || gs_export_check_path(self->output, error));
}

static gboolean add_conditions(GsExploration *exploration, const GsAttributes *attributes,
                               gboolean on_edges, GStrv conditions, GError **error)
{
    for (; conditions && *conditions; conditions++) {
        g_autofree char *text = g_utf8_make_valid(*conditions, -1);
        g_autoptr(GsFilter) filter =
            gs_filter_with_text(exploration->filter, attributes, on_edges, text, error);
        if (!filter)
            return FALSE;
        gs_exploration_set_filter(exploration, filter);
    }
    return TRUE;
}

static gboolean apply_style(GsStyle *style, const GsAttributes *attributes,
                            const GsViewOptions *self, GError **error)
{
    style->patches |= self->patches;
    return (!self->colour || gs_channel_parse(attributes, self->colour, &style->colour, error)) &&
           (!self->size || gs_channel_parse(attributes, self->size, &style->size, error)) &&
           (!self->label || gs_channel_parse(attributes, self->label, &style->label, error));
}

void gs_begin_at(GsExploration *exploration, guint32 node, int hops)
{
    if (hops == GS_UNSET) {
        gs_exploration_start(exploration, node);
        return;
    }
    g_autoptr(GArray) nodes = gs_within_hops(exploration->graph, exploration->filter, node, hops);
    gs_exploration_clear(exploration);
    gs_exploration_show(exploration, gs_indices_span(nodes));
}

static gboolean begin(GsRequest *request, const GsAttributes *attributes, const GsViewOptions *self,
                      GError **error)
{
    GsExploration *exploration = request->exploration;
    const GsGraph *graph = exploration->graph;
    if (self->budget != GS_UNSET)
        gs_exploration_set_budget(exploration, self->budget);
    if (!apply_style(&request->style, attributes, self, error) ||
        !add_conditions(exploration, attributes, FALSE, self->node_conditions, error) ||
        !add_conditions(exploration, attributes, TRUE, self->edge_conditions, error))
        return FALSE;
    if (!self->focus)
        return TRUE;

    guint32 node = gs_graph_node(graph, self->focus, error);
    if (node != GS_NONE)
        gs_begin_at(exploration, node, self->hops);
    return node != GS_NONE;
}

gboolean gs_view_options_apply(const GsViewOptions *self, GsScript *script, GError **error)
{
    if ((!self->bookmark || gs_script_goto(script, self->bookmark, error)) &&
        begin(script->request, script->document->attributes, self, error))
        return TRUE;
    g_prefix_error(error, "%s: ", script->document->name);
    return FALSE;
}
