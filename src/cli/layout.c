#include "base/i18n.h"
#include "cli/arrange-options.h"
#include "cli/view-options.h"
#include "stitch/patch-column.h"

static gboolean names_patch(const char *text)
{
    return text && g_ascii_strncasecmp(text + strspn(text, " "), GS_PATCH, strlen(GS_PATCH)) == 0;
}

/* Only a part of the graph needs the atlas, or an option that may be about patches. */
static gboolean needs_atlas(const GsViewOptions *view, const GsArrangeOptions *arrange)
{
    gboolean named =
        names_patch(view->colour) || names_patch(view->size) || names_patch(view->label);
    for (char **text = view->node_conditions; text && *text; text++)
        named |= names_patch(*text);
    for (char **text = arrange->group_by; text && *text; text++)
        named |= names_patch(*text);
    return named || view->focus || view->bookmark || arrange->patch || view->patches;
}

static gboolean layout(GsRun *run, GError **error)
{
    g_auto(GsViewOptions) view = {0};
    g_auto(GsArrangeOptions) options = {0};
    g_auto(GsArrangement) how = {0};
    gs_arrange_options_add(&options, run->context);
    if (!gs_view_options_parse(&view, run, error) ||
        !gs_arrange_options_parse(&options, &how, error))
        return FALSE;
    if (how.method == GS_ARRANGE_NONE)
        return gs_usage_error(error, _("Choose a method: stress, force, layered or constrained"));
    run->open.graph_only = !needs_atlas(&view, &options);
    g_autoptr(GsDocument) document = gs_run_open(run, run->arguments[1], error);
    if (!document)
        return FALSE;

    g_auto(GsScript) script = {document, gs_document_blank_view(document),
                               .progress = run->progress};
    how.scope = view.focus || view.bookmark ? GS_SCOPE_VIEW : GS_SCOPE_GRAPH;
    if (!gs_view_options_apply(&view, &script, error) ||
        !gs_arrange_options_resolve(&options, document->graph, &how, run->progress, error))
        return FALSE;
    GsRequest *request = script.request;
    request->page.size = options.paper;
    if (how.scope == GS_SCOPE_VIEW && request->arrangement.scope == GS_SCOPE_GRAPH)
        how.scope = GS_SCOPE_GRAPH;
    if (how.scope == GS_SCOPE_PATCH && !view.focus && !view.bookmark)
        gs_exploration_start(request->exploration, how.node);
    /* Unless told otherwise, nodes take the colours of their groups. */
    if (how.group_by[0] && !view.colour && !view.bookmark)
        gs_channel_parse(document->attributes, how.group_by[0], &request->style.colour, NULL);
    if (!gs_request_arrange(request, document->attributes, &how, error)) {
        g_prefix_error(error, "%s: ", document->name);
        return FALSE;
    }
    return gs_put_picture(gs_script_picture(&script), GS_NO_EMPHASIS, view.output, error);
}

const GsCommand gs_layout_command = {
    "layout",
    N_("FILE --method METHOD"),
    N_("Arrange a graph freely, in layers, by category or by place"),
    N_("The whole graph is arranged, unless --focus, --bookmark or --patch names a part.\n"
       "What cannot be done as asked is reported on standard error.\n"
       "\n"
       "Examples:\n"
       "  graphstitch-cli layout build.gv --method layered --aspect A4 -o build.pdf\n"
       "  graphstitch-cli layout staff.gexf --method constrained --group-by team -o teams.svg\n"
       "  graphstitch-cli layout routes.gexf --method constrained --geo lat,lon --slack 20"),
    layout,
};
