#include "base/error.h"
#include "cli/options.h"
#include "io/json-text.h"

static guint count_nodes(const GsBookmark *bookmark)
{
    g_autoptr(GArray) view = gs_exploration_view(bookmark->state->exploration);
    return view->len;
}

static void write_json(GString *out, const GPtrArray *bookmarks)
{
    g_string_append(out, "{\"bookmarks\": [");
    for (guint i = 0; i < bookmarks->len; i++) {
        const GsBookmark *bookmark = bookmarks->pdata[i];
        gs_json_open(out, NULL, '{');
        gs_json_put_text(out, "name", bookmark->name);
        gs_json_put_text(out, "note", bookmark->note);
        gs_json_put_number(out, "nodes", count_nodes(bookmark));
        gs_json_put_texts(out, "gone", (const char *const *)bookmark->gone->pdata,
                          bookmark->gone->len);
        gs_json_put_texts(out, "warnings", (const char *const *)bookmark->notes->pdata,
                          bookmark->notes->len);
        g_string_append_c(out, '}');
    }
    g_string_append(out, "]}");
}

/* The text is someone else's, so it gets no say over the terminal. */
static void write_line(GString *out, const char *indent, const char *text)
{
    if (!text || !*text)
        return;
    g_string_append_printf(out, "%s%s", out->len ? "\n" : "", indent);
    for (const char *c = text; *c; c = g_utf8_next_char(c))
        g_string_append_unichar(out,
                                g_unichar_iscntrl(g_utf8_get_char(c)) ? ' ' : g_utf8_get_char(c));
}

static void write_text(GString *out, const GsBookmark *bookmark)
{
    guint n = count_nodes(bookmark);
    g_autofree char *title =
        g_strdup_printf(GS_PLURAL("%s (%u node)", "%s (%u nodes)", n), bookmark->name, n);
    g_autofree char *gone = gs_bookmark_describe_gone(bookmark);
    write_line(out, "", title);
    write_line(out, "  ", bookmark->note);
    write_line(out, "  ", gone);
    for (guint i = 0; i < bookmark->notes->len; i++)
        write_line(out, "  ", bookmark->notes->pdata[i]);
}

static gboolean bookmarks(GsRun *run, GError **error)
{
    gboolean json = FALSE;
    g_autoptr(GsDocument) document = gs_run_open_to_report(run, &json, error);
    if (!document)
        return FALSE;
    if (!document->workspace)
        return gs_fail_at(error, document->name, 0,
                          _("Only a workspace has bookmarks; “prepare” makes one"));

    g_autoptr(GString) out = g_string_new(NULL);
    if (json)
        write_json(out, document->bookmarks);
    for (guint i = 0; !json && i < document->bookmarks->len; i++)
        write_text(out, document->bookmarks->pdata[i]);
    return !out->len || gs_print_line(out, error);
}

const GsCommand gs_bookmarks_command = {
    "bookmarks",
    N_("FILE"),
    N_("List the bookmarks in a workspace"),
    N_("Example:\n  graphstitch-cli bookmarks roads.graphstitch --json"),
    bookmarks,
};
