#include "io/foreign.h"

#include "io/lines/words.h"
#include "io/xml.h"

#include <string.h>

static gboolean refuse(const char *name, const char *format, GError **error)
{
    return gs_fail_at(
        error, name, 0,
        _("The format %s cannot be read. Save the graph as GraphML, GEXF or a CSV edge list."),
        format);
}

gboolean gs_foreign_check_bytes(const char *name, GBytes *bytes, GError **error)
{
    static const struct {
        const char *magic;
        const char *format;
    } known[] = {
        {"7z\xbc\xaf", "7z"},
        {"Rar!\x1a", "RAR"},
        {"\xd0\xcf\x11\xe0", "XLS"},
        {"SQLite format 3", "SQLite"},
        {"%PDF-", "PDF"},
        {"\x89PNG", "PNG"},
        {"{\\rtf", "RTF"},
    };
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    for (gsize i = 0; i < G_N_ELEMENTS(known); i++) {
        gsize n = strlen(known[i].magic);
        if (size >= n && memcmp(data, known[i].magic, n) == 0)
            return refuse(name, known[i].format, error);
    }
    return TRUE;
}

gboolean gs_foreign_check_text(const GsInput *input, const char *extension, GError **error)
{
    static const struct {
        const char *format;
        const char *extensions;
        const char *start; /* after any comments; NULL if the format has no such mark */
    } known[] = {
        {"GDF", "gdf", "nodedef>"},
        {"UCINET DL", "dl", "dl[\\s,]+n[rcm]?\\s*="},
        {"VNA", "vna", "\\*(node|tie) data"},
        {"Tulip", "tlp", "\\(tlp\\s"},
        {"LEDA", "gw lgr", "LEDA\\.GRAPH"},
        {"METIS", "metis", NULL},
        {"TGF", "tgf", NULL},
        {"LGL", "lgl", NULL},
        {"graph6", "g6 s6", NULL},
    };
    g_autofree char *root = gs_xml_root(input->text);
    if (root)
        return gs_input_fail_on(
            input, 0, error,
            _("This is XML or HTML that starts with <%s>, not a graph in a known format."), root);
    for (gsize i = 0; i < G_N_ELEMENTS(known); i++)
        if (known[i].start && gs_first_line_matches(input->text, "#%", known[i].start))
            return refuse(input->name, known[i].format, error);
    for (gsize i = 0; i < G_N_ELEMENTS(known); i++)
        if (gs_word_in(extension, known[i].extensions))
            return refuse(input->name, known[i].format, error);
    return TRUE;
}
