#include "base/i18n.h"
#include "base/save.h"
#include "cli/compare-options.h"
#include "compare/diff-export.h"
#include "compare/joint.h"
#include "compare/view/export.h"
#include "source/roster.h"
#include "stitch/build.h"
#include "stitch/surroundings.h"

static GsDocument *open_file(GsRun *run, const GsCompareOptions *options, guint k, GError **error)
{
    if (options->node_tables) {
        g_clear_object(&run->open.read.node_table);
        run->open.read.node_table = g_file_new_for_path(options->node_tables[k]);
    }
    return gs_run_open(run, run->arguments[k + 1], error);
}

/* One workspace that holds a comparison gives its graphs, and its settings. */
static gboolean take_stored(const GsDocument *document, GArray **roster,
                            GsCompareSettings *settings, GError **error)
{
    if (!document->source->comparison)
        return gs_usage_error(
            error, _("%s holds no comparison. Name more files, or use --split-by"), document->name);
    g_array_unref(*roster);
    *roster = gs_roster_new(document->source);
    *settings = document->view ? document->view->comparison : gs_compare_settings((*roster)->len);
    settings->match = document->source->match;
    return TRUE;
}

/* Returns the source of the union. */
static GsSource *open_comparison(GsRun *run, const GsCompareOptions *options,
                                 GsCompareSettings *settings, GError **error)
{
    g_autoptr(GArray) roster = gs_roster_new(NULL);
    g_autoptr(GsSource) stored = NULL;
    for (guint k = 0; run->arguments[k + 1]; k++) {
        g_autoptr(GsDocument) document = open_file(run, options, k, error);
        if (!document)
            return NULL;
        g_autoptr(GsSource) source = gs_source_copy(document->source, document->name);
        g_ptr_array_set_size(source->notes, 0); /* they have been printed */
        if (options->split_by) {
            if (!gs_roster_add_split(roster, document->graph, source, options->split_by,
                                     run->progress, error))
                return NULL;
            gs_warn_of(gs_roster_get(roster, 0)->source->notes);
        } else if (run->arguments[2]) {
            gs_roster_add(roster, document->graph, source, NULL, GS_ROLE_GIVEN);
        } else if (take_stored(document, &roster, settings, error)) {
            stored = gs_source_ref(document->source);
        } else {
            return NULL;
        }
    }
    if (!stored)
        *settings = gs_compare_settings(roster->len);
    if (!gs_compare_options_apply(options, settings, error))
        return NULL;
    if (stored && !options->names && settings->match == stored->match)
        return g_steal_pointer(&stored);
    for (guint m = 0; m < roster->len; m++)
        if (settings->names[m] && *settings->names[m])
            gs_roster_rename(roster, m, settings->names[m]);
    return gs_roster_unite(roster, settings->match, NULL, run->progress, error);
}

/* An existing workspace keeps its bookmarks and pins. */
static gboolean store(GsRun *run, GsSource *source, const GsCompareSettings *settings,
                      const GsCompareOptions *options, GError **error)
{
    GsGraph *graph = source->comparison->graph;
    g_autoptr(GsRequest) view =
        gs_document_first_view(&(GsDocument){.graph = graph, .source = source});
    view->comparison = *settings;
    if (options->budget != GS_UNSET)
        gs_exploration_set_budget(view->exploration, options->budget);
    if (options->focus) {
        guint32 focus = gs_comparison_find(source->comparison, options->focus, error);
        if (focus == GS_NONE)
            return FALSE;
        gs_exploration_start(view->exploration, focus);
        if (options->hops != GS_UNSET) {
            g_autoptr(GArray) nodes = gs_within_hops(graph, NULL, focus, options->hops);
            gs_exploration_clear(view->exploration);
            gs_exploration_show(view->exploration, gs_indices_span(nodes));
        }
    }
    g_autoptr(GsWorkspace) workspace = gs_workspace_new(options->output);
    g_autoptr(GsAtlas) atlas =
        gs_atlas_build(graph, GS_ATLAS_DEFAULTS, run->open.threads, run->progress, error);
    return atlas && gs_workspace_store_graph(workspace, atlas, source, run->progress, error) &&
           gs_workspace_store_last(workspace, graph, view, NULL, NULL, error);
}

static gboolean list_differences(GsComparison *comparison, const GsCompareSettings *settings,
                                 const GsCompareOptions *options, GError **error)
{
    g_autoptr(GPtrArray) diffs = g_ptr_array_new_with_free_func((GDestroyNotify)gs_diff_unref);
    guint8 members[GS_MEMBERS_MAX];
    for (guint k = 1, n = gs_compare_sequence(settings, members); k < n; k++)
        g_ptr_array_add(diffs, gs_diff_new(comparison, members[k - 1], members[k],
                                           (const char *const *)options->ignored));
    if (options->output)
        return gs_diff_save(diffs, settings, options->output, error);
    for (guint i = 0; i < diffs->len; i++) {
        g_autoptr(GString) out = g_string_new(NULL);
        gs_diff_write_json(out, diffs->pdata[i], settings);
        if (!gs_print_line(out, error))
            return FALSE;
    }
    return TRUE;
}

static GArray *surroundings_of(const GsGraph *graph, guint32 focus, const GsCompareOptions *options)
{
    if (options->hops != GS_UNSET)
        return gs_within_hops(graph, NULL, focus, options->hops);
    return gs_surroundings(graph, NULL, focus,
                           options->budget == GS_UNSET ? GS_BUDGET_DEFAULT : options->budget);
}

static gboolean draw(GsRun *run, GsComparison *comparison, const GsCompareSettings *settings,
                     const GsCompareOptions *options, GError **error)
{
    GsJointRequest request = {settings->layout, gs_compare_shown(settings), NULL, NULL,
                              run->open.threads};
    GsFrame frame = options->frame;
    g_autoptr(GArray) nodes = NULL;
    GsSpan view = {0};
    guint32 focus = GS_NONE;
    if (options->focus) {
        focus = gs_comparison_find(comparison, options->focus, error);
        if (focus == GS_NONE)
            return FALSE;
        nodes = surroundings_of(comparison->graph, focus, options);
        view = gs_indices_span(nodes);
        request.nodes = &view;
        frame.emphasis.nodes = (GsSpan){&focus, 1};
    }
    g_autoptr(GsJoint) joint = gs_joint_new(comparison, request, run->progress);
    g_autoptr(GsDrawings) drawings = gs_joint_draw(joint, settings->coupling, run->progress);
    gs_progress_stage(run->progress, NULL);
    if (options->output) {
        g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
        gboolean done =
            gs_drawings_export(drawings, settings, frame, options->output, notes, error);
        gs_warn_of(notes);
        return done;
    }
    g_autoptr(GString) out = g_string_new(NULL);
    gs_drawings_write_json(out, drawings, settings);
    return gs_print_line(out, error);
}

static gboolean compare(GsRun *run, GError **error)
{
    g_auto(GsCompareOptions) options = {0};
    if (!gs_compare_options_parse(&options, run, error))
        return FALSE;
    GsCompareSettings settings = {0};
    g_autoptr(GsSource) source = open_comparison(run, &options, &settings, error);
    gs_progress_stage(run->progress, NULL);
    if (!source)
        return FALSE;
    GsComparison *comparison = source->comparison;
    gs_warn_of(comparison->notes);
    g_autofree char *extension = gs_path_extension(options.output ? options.output : "");
    if (g_str_equal(extension, GS_WORKSPACE_EXTENSION))
        return store(run, source, &settings, &options, error);
    return options.diff ? list_differences(comparison, &settings, &options, error)
                        : draw(run, comparison, &settings, &options, error);
}

const GsCommand gs_compare_command = {
    "compare",
    N_("FILE FILE…"),
    N_("Draw graphs with matching nodes in the same place, or list what changed"),
    N_("Examples:\n"
       "  graphstitch-cli compare 2023.gexf 2024.gexf --view aggregate -o both.svg\n"
       "  graphstitch-cli compare 2023.gexf 2024.gexf --diff -o changes.csv\n"
       "  graphstitch-cli compare 2023.gexf 2024.gexf -o both.graphstitch\n"
       "  graphstitch-cli compare both.graphstitch -o both.pdf\n"
       "  graphstitch-cli compare transport.csv --split-by layer --view merged -o layers.pdf"),
    compare,
};
