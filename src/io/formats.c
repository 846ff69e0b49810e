#include "io/formats.h"

#include "io/foreign.h"
#include "io/readers.h"
#include "io/table/table.h"

static const GsFormat formats[] = {
    {"graphml", GS_EXTENSIONS("graphml"), .read = gs_graphml_read,
     .recognize = gs_graphml_recognize},
    {"dot", GS_EXTENSIONS("dot", "gv"), .read = gs_dot_read, .recognize = gs_dot_recognize},
    {"gexf", GS_EXTENSIONS("gexf"), .read = gs_gexf_read, .recognize = gs_gexf_recognize},
    {"gml", GS_EXTENSIONS("gml"), .read = gs_gml_read, .recognize = gs_gml_recognize},
    {"json", GS_EXTENSIONS("json", "cyjs"), .read = gs_json_read, .recognize = gs_json_recognize},
    {"mtx", GS_EXTENSIONS("mtx"), .read = gs_mtx_read, .recognize = gs_mtx_recognize},
    {"pajek", GS_EXTENSIONS("net", "paj"), .read = gs_pajek_read, .recognize = gs_pajek_recognize},
    {"dimacs", GS_EXTENSIONS("gr", "dimacs", "col", "clq"), .read = gs_dimacs_read,
     .recognize = gs_dimacs_recognize},
    {"ct", GS_EXTENSIONS("ct"), .read = gs_ct_read, .recognize = gs_ct_recognize},
    {"sif", GS_EXTENSIONS("sif"), .read = gs_sif_read},
    {"csv",
     GS_EXTENSIONS("csv", "tsv", "tab", "txt", "edges", "edgelist", "ncol", "adjlist", "xlsx"),
     .read = gs_table_read},
};

#define N_FORMATS G_N_ELEMENTS(formats)
#define TABLE (N_FORMATS - 1)

const GsFormat *gs_formats(guint *count)
{
    *count = N_FORMATS;
    return formats;
}

const GsFormat *gs_formats_by_extension(const char *extension)
{
    for (guint i = 0; i < N_FORMATS; i++)
        for (const char *const *known = formats[i].extensions; *known; known++)
            if (g_ascii_strcasecmp(extension, *known) == 0)
                return &formats[i];
    return NULL;
}

static const GsFormat *find_by_name(const char *name, GError **error)
{
    g_autoptr(GString) names = g_string_new(NULL);
    for (guint i = 0; i < N_FORMATS; i++) {
        if (g_ascii_strcasecmp(name, formats[i].name) == 0)
            return &formats[i];
        g_string_append_printf(names, "%s%s", i ? ", " : "", formats[i].name);
    }
    const GsFormat *format = gs_formats_by_extension(name);
    if (!format)
        gs_usage_error(error, _("There is no format “%s”. The formats are: %s."), name, names->str);
    return format;
}

const GsFormat *gs_formats_choose(const GsInput *input, GError **error)
{
    const GsReadOptions *options = &input->options;
    if (options->format)
        return find_by_name(options->format, error);
    for (guint i = 0; i < N_FORMATS; i++)
        if (formats[i].recognize && formats[i].recognize(input->text))
            return &formats[i];
    if (options->table || options->separator || options->source)
        return &formats[TABLE];
    if (!gs_foreign_check_text(input, input->extension, error))
        return NULL;
    const GsFormat *format = gs_formats_by_extension(input->extension);
    return format ? format : &formats[TABLE];
}
