#include "base/i18n.h"
#include "base/save.h"
#include "cli/compare-options.h"
#include "cli/view-options.h"
#include "compare/diff-export.h"
#include "source/roster.h"
#include "workspace/carry.h"

static GsDocument *open_file(GsRun *run, const GsCompareOptions *options, guint k, GError **error)
{
    if (options->node_tables) {
        g_clear_object(&run->open.read.node_table);
        run->open.read.node_table = g_file_new_for_path(options->node_tables[k]);
    }
    return gs_run_open(run, run->arguments[k + 1], error);
}

/* Renames the graphs as `settings` says, and matches them. */
static GsDocument *unite(GsRun *run, GArray *roster, const GsCompareSettings *settings,
                         GError **error)
{
    for (guint m = 0; m < roster->len; m++)
        if (settings->names[m] && *settings->names[m])
            gs_roster_rename(roster, m, settings->names[m]);
    g_autoptr(GsSource) source =
        gs_roster_unite(roster, settings->match, NULL, run->progress, error);
    return source ? gs_document_of_union(source) : NULL;
}

/* A workspace gives its graphs and its settings, and its view unless that is for another match. */
static GsDocument *open_stored(GsRun *run, const GsCompareOptions *options,
                               GsCompareSettings *settings, GError **error)
{
    run->open.graph_only = FALSE;
    g_autoptr(GsDocument) stored = open_file(run, options, 0, error);
    if (!stored)
        return NULL;
    if (!stored->source->comparison) {
        gs_usage_error(error, _("%s holds no comparison. Name more files, or use --split-by"),
                       stored->name);
        return NULL;
    }
    *settings = stored->view ? stored->view->comparison
                             : gs_compare_settings(stored->source->comparison->n);
    settings->match = stored->source->match;
    if (!gs_compare_options_apply(options, settings, error))
        return NULL;
    gboolean same_ids = settings->match == stored->source->match;
    if (same_ids && !options->names)
        return g_steal_pointer(&stored);

    g_autoptr(GArray) roster = gs_roster_new(stored->source);
    GsDocument *document = unite(run, roster, settings, error);
    if (document && same_ids && stored->view)
        document->view = gs_carry_request(stored->view, document->attributes, NULL, NULL);
    return document;
}

static GsDocument *open_files(GsRun *run, const GsCompareOptions *options,
                              GsCompareSettings *settings, GError **error)
{
    g_autoptr(GArray) roster = gs_roster_new(NULL);
    for (guint k = 0; run->arguments[k + 1]; k++) {
        g_autoptr(GsDocument) document = open_file(run, options, k, error);
        if (!document)
            return NULL;
        g_autoptr(GsSource) source = gs_source_copy(document->source, document->name);
        g_ptr_array_set_size(source->notes, 0); /* they have been printed */
        if (!options->split_by)
            gs_roster_add(roster, document->graph, source, NULL, GS_ROLE_GIVEN);
        else if (gs_roster_add_split(roster, document->graph, source, options->split_by,
                                     run->progress, error))
            gs_warn_of(gs_roster_get(roster, 0)->source->notes);
        else
            return NULL;
    }
    *settings = gs_compare_settings(roster->len);
    return gs_compare_options_apply(options, settings, error) ? unite(run, roster, settings, error)
                                                              : NULL;
}

/* Whether someone has chosen or seen the nodes of the document's view, which they have not if it
 * was stored from here without --focus. */
static gboolean has_chosen_nodes(const GsDocument *document)
{
    if (!document->view || document->view->drawing)
        return document->view != NULL;
    g_autoptr(GsRequest) first = gs_document_first_view(document);
    g_autoptr(GArray) usual = gs_request_nodes(first);
    g_autoptr(GArray) own = gs_request_nodes(document->view);
    return !gs_span_equal(gs_indices_span(usual), gs_indices_span(own));
}

static gboolean provide_atlas(GsRun *run, GsDocument *document, GError **error)
{
    return document->atlas || gs_document_build_atlas(document, GS_ATLAS_DEFAULTS,
                                                      run->open.threads, run->progress, error);
}

/* An existing workspace keeps its bookmarks and pins. */
static gboolean store(GsRun *run, GsDocument *document, const GsCompareOptions *options,
                      GError **error)
{
    if (!provide_atlas(run, document, error))
        return FALSE;
    GsBasis basis = gs_document_basis(document, run->open.threads);
    g_autoptr(GsPicture) picture =
        options->focus
            ? gs_picture_new(&basis, document->view, GS_PICTURE_VIEW, NULL, run->progress)
            : NULL;
    g_autoptr(GsWorkspace) workspace = gs_workspace_new(options->output);
    return gs_workspace_store_graph(workspace, document->atlas, document->source, run->progress,
                                    error) &&
           gs_workspace_store_last(workspace, document->graph,
                                   picture ? picture->request : document->view, NULL, NULL, error);
}

/* `focus` is shown as selected, unless it is GS_NONE. */
static gboolean draw(GsRun *run, GsDocument *document, guint32 focus,
                     const GsCompareOptions *options, GError **error)
{
    if (!document->view->comparison.whole && !provide_atlas(run, document, error))
        return FALSE;
    document->view->page = options->page;
    GsBasis basis = gs_document_basis(document, run->open.threads);
    g_autoptr(GsPicture) picture =
        gs_picture_new(&basis, document->view, GS_PICTURE_COMPARISON, NULL, run->progress);
    gs_progress_stage(run->progress, NULL);
    GsEmphasis emphasis = GS_NO_EMPHASIS;
    emphasis.nodes = (GsSpan){&focus, focus != GS_NONE};
    return gs_put_picture(picture, emphasis, options->output, error);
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

static gboolean compare(GsRun *run, GError **error)
{
    g_auto(GsCompareOptions) options = {0};
    if (!gs_compare_options_parse(&options, run, error))
        return FALSE;
    GsCompareSettings settings = {0};
    gboolean stored = !options.split_by && !run->arguments[2];
    g_autoptr(GsDocument) document =
        (stored ? open_stored : open_files)(run, &options, &settings, error);
    gs_progress_stage(run->progress, NULL);
    if (!document)
        return FALSE;
    GsComparison *comparison = document->source->comparison;
    gs_warn_of(comparison->notes);
    if (options.diff)
        return list_differences(comparison, &settings, &options, error);

    g_autofree char *extension = gs_path_extension(options.output ? options.output : "");
    gboolean storing = g_str_equal(extension, GS_WORKSPACE_EXTENSION);
    settings.whole = !options.focus &&
                     (settings.whole || options.whole || (!storing && !has_chosen_nodes(document)));
    if (!document->view)
        document->view = (storing ? gs_document_first_view : gs_document_blank_view)(document);
    document->view->comparison = settings;

    guint32 focus = options.focus ? gs_comparison_find(comparison, options.focus, error) : GS_NONE;
    if (options.focus) {
        if (focus == GS_NONE)
            return FALSE;
        gs_request_arrange(document->view, NULL, NULL, NULL);
        document->view->camera.zoom = 0;
        gs_exploration_set_budget(document->view->exploration,
                                  options.budget == GS_UNSET ? GS_BUDGET_DEFAULT : options.budget);
        gs_begin_at(document->view->exploration, focus, options.hops);
    }
    return storing ? store(run, document, &options, error)
                   : draw(run, document, focus, &options, error);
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
