#include "cli/options.h"

#include "base/i18n.h"

gboolean gs_check_range(const char *option, double value, double low, double high, GError **error)
{
    if (value >= low && value <= high)
        return TRUE;
    return gs_usage_error(error, _("%s must be from %.10g to %.10g"), option, low, high);
}

const char *gs_describe_formats(const char *action, const GsFormat *(*list)(guint *count))
{
    guint count = 0;
    const GsFormat *formats = list(&count);
    g_autoptr(GString) names = g_string_new(formats[0].name);
    for (guint i = 1; i + 1 < count; i++)
        g_string_append_printf(names, ", %s", formats[i].name);
    /* Translators: what an option does, the names of all formats but the last, and the last. */
    g_autofree char *text =
        g_strdup_printf(_("%s: %s or %s"), action, names->str, formats[count - 1].name);
    return g_intern_string(text);
}

static void add_reading_options(GsRun *run)
{
    const GOptionEntry entries[] = {
        {"nodes", 0, 0, G_OPTION_ARG_FILENAME, &run->nodes,
         N_("Join a table of node attributes, on id"), N_("TABLE")},
        {"directed", 0, 0, G_OPTION_ARG_NONE, &run->directed, N_("Give every edge a direction"),
         NULL},
        {"undirected", 0, 0, G_OPTION_ARG_NONE, &run->undirected, N_("Give no edge a direction"),
         NULL},
        {"format", 0, 0, GS_ARG_TEXT, &run->format,
         gs_describe_formats(_("Read the file as this format"), gs_formats), N_("FORMAT")},
        {"encoding", 0, 0, GS_ARG_TEXT, &run->encoding, N_("Read text in this encoding"),
         N_("NAME")},
        {"member", 0, 0, GS_ARG_TEXT, &run->member, N_("Read this file of an archive"), N_("NAME")},
        {"sheet", 0, 0, GS_ARG_TEXT, &run->sheet, N_("Read this sheet of a workbook"), N_("NAME")},
        {"table", 0, 0, GS_ARG_TEXT, &run->table,
         N_("The table holds edges, nodes, a matrix or lists of neighbours"),
         "edges|nodes|matrix|lists"},
        {"separator", 0, 0, GS_ARG_TEXT, &run->separator,
         N_("Split a table at comma, semicolon, tab, space or this character"), N_("SEP")},
        {"header", 0, 0, G_OPTION_ARG_NONE, &run->header,
         N_("The table’s first row names its columns"), NULL},
        {"no-header", 0, 0, G_OPTION_ARG_NONE, &run->no_header, N_("The table’s first row is data"),
         NULL},
        {"source", 0, 0, GS_ARG_TEXT, &run->source,
         N_("The column where edges start: its name, or its number from 1"), N_("COLUMN")},
        {"target", 0, 0, GS_ARG_TEXT, &run->target, N_("The column where edges end"), N_("COLUMN")},
        {"weight", 0, 0, GS_ARG_TEXT, &run->weight, N_("The column of the edges’ weights"),
         N_("COLUMN")},
        {"threads", 0, 0, G_OPTION_ARG_INT, &run->threads,
         N_("Use this many threads (default: one per processor)"), "N"},
        G_OPTION_ENTRY_NULL,
    };
    g_option_context_add_main_entries(run->context, entries, GETTEXT_PACKAGE);
}

static void add_atlas_options(GsRun *run)
{
    const GOptionEntry entries[] = {
        {"patch-size", 0, 0, G_OPTION_ARG_INT, &run->patch_size,
         N_("The most nodes in a patch’s core (default: 60)"), "N"},
        {"overlap", 0, 0, G_OPTION_ARG_INT, &run->overlap,
         N_("How many hops a patch reaches beyond its core (default: 2)"), "N"},
        {"patch-layout", 0, 0, GS_ARG_TEXT, &run->patch_layout,
         N_("Lay patches out by stress (default), force or circle"), N_("METHOD")},
        {"patches-by", 0, 0, GS_ARG_TEXT, &run->patches_by,
         N_("Make a patch of each value of a node attribute"), N_("ATTR")},
        {"plain", 0, 0, G_OPTION_ARG_NONE, &run->plain,
         N_("Stitch with no guide and no settling: stiller, but less readable"), NULL},
        G_OPTION_ENTRY_NULL,
    };
    g_option_context_add_main_entries(run->context, entries, GETTEXT_PACKAGE);
}

static gboolean apply_reading_options(GsRun *run, GError **error)
{
    if (run->directed && run->undirected)
        return gs_usage_error(error, _("%s and %s cannot be used together"), "--directed",
                              "--undirected");
    if (run->threads != GS_UNSET && !gs_check_range("--threads", run->threads, 1, 1024, error))
        return FALSE;
    run->open.threads = MAX(run->threads, 0);
    run->open.read.node_table = run->nodes ? g_file_new_for_path(run->nodes) : NULL;
    if (run->directed || run->undirected)
        run->open.read.direction = run->directed ? GS_ARROW_YES : GS_ARROW_NO;
    if (run->header && run->no_header)
        return gs_usage_error(error, _("%s and %s cannot be used together"), "--header",
                              "--no-header");

    const char *const choices[][2] = {
        {"format", run->format}, {"encoding", run->encoding},
        {"member", run->member}, {"sheet", run->sheet},
        {"table", run->table},   {"separator", run->separator},
        {"source", run->source}, {"target", run->target},
        {"weight", run->weight}, {"header", run->header ? "yes" : run->no_header ? "no" : NULL},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(choices); i++)
        if (choices[i][1] &&
            !gs_read_options_set(&run->open.read, choices[i][0], choices[i][1], error))
            return FALSE;
    return TRUE;
}

static gboolean apply_atlas_options(GsRun *run, GError **error)
{
    if (run->patch_size == GS_UNSET && run->overlap == GS_UNSET && !run->patch_layout &&
        !run->patches_by && !run->plain)
        return TRUE;
    GsAtlasOptions *atlas = &run->atlas;
    *atlas = GS_ATLAS_DEFAULTS;
    atlas->patch_size = run->patch_size == GS_UNSET ? atlas->patch_size : (guint32)run->patch_size;
    atlas->overlap = run->overlap == GS_UNSET ? atlas->overlap : (guint32)run->overlap;
    atlas->plain = run->plain;
    atlas->patches_by = g_intern_string(run->patches_by);
    run->open.atlas = atlas;
    if (run->patch_layout && !gs_patch_method_parse(run->patch_layout, &atlas->method))
        return gs_usage_error(error, _("--patch-layout must be stress, force or circle"));
    return gs_check_range("--patch-size", atlas->patch_size, GS_PATCH_SIZE_MIN, GS_PATCH_SIZE_MAX,
                          error) &&
           gs_check_range("--overlap", atlas->overlap, 0, GS_OVERLAP_MAX, error);
}

gboolean gs_run_parse(GsRun *run, const GOptionEntry *entries, GsNeeds needs, gboolean several,
                      GError **error)
{
    run->threads = run->patch_size = run->overlap = GS_UNSET;
    run->open.graph_only = needs == GS_NEEDS_GRAPH;
    g_option_context_add_main_entries(run->context, entries, GETTEXT_PACKAGE);
    if (needs == GS_NEEDS_ATLAS)
        add_atlas_options(run);
    add_reading_options(run);
    if (!g_option_context_parse_strv(run->context, &run->arguments, error))
        return FALSE;

    guint n_files = g_strv_length(run->arguments) - 1;
    if (n_files == 0)
        return gs_usage_error(error, _("Name the file to read"));
    if (n_files > 1 && !several)
        return gs_usage_error(error, _("Name only one file, not also “%s”"), run->arguments[2]);
    return apply_reading_options(run, error) && apply_atlas_options(run, error);
}

GsDocument *gs_run_open_to_report(GsRun *run, gboolean *json, GError **error)
{
    const GOptionEntry entries[] = {
        {"json", 0, 0, G_OPTION_ARG_NONE, json, N_("Print JSON"), NULL},
        G_OPTION_ENTRY_NULL,
    };
    if (!gs_run_parse(run, entries, GS_NEEDS_GRAPH, FALSE, error))
        return NULL;
    /* The JSON holds the notes, and is the same for everyone. */
    if (*json)
        gs_end_translations();
    return gs_run_open(run, run->arguments[1], error);
}

void gs_run_clear_options(GsRun *run)
{
    char *texts[] = {run->nodes,  run->format, run->encoding,     run->member,
                     run->sheet,  run->table,  run->separator,    run->source,
                     run->target, run->weight, run->patch_layout, run->patches_by};
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
        g_free(texts[i]);
    g_clear_object(&run->open.read.node_table);
}
