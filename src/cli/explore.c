#include "base/i18n.h"
#include "cli/view-options.h"

static gboolean explore(GsRun *run, GError **error)
{
    g_auto(GsViewOptions) options = {0};
    g_autofree char *steps = NULL;
    const GOptionEntry entries[] = {
        {"script", 0, 0, G_OPTION_ARG_FILENAME, &steps,
         N_("Run the steps in this file; - is standard input"), N_("STEPS")},
        G_OPTION_ENTRY_NULL,
    };
    g_option_context_add_main_entries(run->context, entries, GETTEXT_PACKAGE);
    if (!gs_view_options_parse(&options, run, error))
        return FALSE;
    g_autoptr(GsDocument) document = gs_run_open(run, run->arguments[1], error);
    if (!document)
        return FALSE;
    g_auto(GsScript) script = {document, gs_document_blank_view(document),
                               .print_frames = !options.output};
    if (!gs_view_options_apply(&options, &script, error))
        return FALSE;
    if (!options.focus && !options.bookmark && !steps)
        gs_exploration_start(script.request->exploration, GS_NONE);

    if (steps && !gs_script_run(&script, steps, error))
        return FALSE;
    return script.n_frames ||
           gs_put_picture(gs_script_picture(&script), GS_NO_EMPHASIS, options.output, error);
}

const GsCommand gs_explore_command = {
    "explore",
    N_("FILE"),
    N_("Draw a part of a graph, as the window would"),
    N_("A script has one step per line, quoted as in a shell:\n"
       "  show ID…, hide ID…       add or remove exactly these nodes\n"
       "  expand ID [in|out] [2]   open a page of neighbours; again for the next\n"
       "  collapse ID              take that back\n"
       "  focus ID                 pan onto a node\n"
       "  start [ID], clear        begin again there, or with nothing\n"
       "  path FROM TO [OPTION…]   show and highlight a shortest path, as “path” finds it\n"
       "  forget-path              end the highlight\n"
       "  pin ID X Y, unpin ID     hold a node at a place, or let it go\n"
       "  relayout ID METHOD       lay its patch out by stress, force, circle or none\n"
       "  arrange METHOD [OPTION…] from now on, arrange the view as “layout” does; none ends it\n"
       "  bookmark NAME            save the view, pins and relayouts, if FILE is a workspace\n"
       "  goto NAME                return to exactly that picture\n"
       "  frame                    print the drawing\n"
       "\n"
       "Example:\n  graphstitch-cli explore network.gexf --focus 42 -o around-42.svg"),
    explore,
};
