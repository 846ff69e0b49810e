#include "io/open.h"

#include "base/save.h"
#include "io/foreign.h"
#include "io/formats.h"
#include "io/packed/archive.h"
#include "io/packed/xlsx.h"
#include "io/text.h"

#include <string.h>

#define MAX_LAYERS 4
#define FREE_BYTES (1 << 27)
#define MAX_RATIO 100
#define MAX_LISTED 12

typedef struct {
    GsInput *input;
    GsContent *content;
    GsAllowance allowance;
} Opener;

void gs_content_clear(GsContent *self)
{
    g_free(self->name);
    g_free(self->extension);
    g_strfreev(self->members);
    g_strfreev(self->sheets);
    g_free(self->member);
    g_free(self->sheet);
    g_free(self->doubt);
    g_clear_pointer(&self->nodes, g_bytes_unref);
    g_free(self->nodes_name);
}

gboolean gs_check_length(const char *name, guint64 length, GError **error)
{
    return length <= GS_MAX_BYTES ||
           gs_fail_at(error, name, 0, _("The file is larger than the limit of 1 GiB."));
}

/* That of "a.gml" or "a.gml.gz". */
static char *inner_extension(const char *name)
{
    char *extension = gs_path_extension(name);
    if (!gs_word_in(extension, "gz xz bz2 zst"))
        return extension;
    g_autofree char *stem = g_strndup(name, strlen(name) - strlen(extension) - 1);
    g_free(extension);
    return gs_path_extension(stem);
}

static char *list_parts(char **names)
{
    GString *list = g_string_new(NULL);
    for (guint i = 0; names[i] && i <= MAX_LISTED; i++)
        g_string_append_printf(list, "%s%s", i ? ", " : "", i < MAX_LISTED ? names[i] : "…");
    return g_string_free(list, FALSE);
}

/* The part with that name, with or without its folder, or that number. */
static guint32 find_part(const Opener *self, char **names, const char *wanted, GError **error)
{
    for (guint32 i = 0; names[i]; i++)
        if (g_str_equal(names[i], wanted))
            return i;
    for (guint32 i = 0; names[i]; i++) {
        const char *slash = strrchr(names[i], '/');
        if (g_ascii_strcasecmp(slash ? slash + 1 : names[i], wanted) == 0)
            return i;
    }
    guint64 number = 0;
    if (g_ascii_string_to_unsigned(wanted, 10, 1, g_strv_length(names), &number, NULL))
        return number - 1;
    g_autofree char *list = list_parts(names);
    /* Translators: a part is a file in an archive, or a sheet in a workbook. */
    gs_usage_error(error, _("%s has no part “%s”. It has: %s."), self->input->name, wanted, list);
    return GS_NONE;
}

/* The only part whose own name has `word` in it, or GS_NONE. */
static guint32 find_only(char **names, const char *word)
{
    guint32 found = GS_NONE, n = 0;
    for (guint32 i = 0; names[i]; i++) {
        const char *slash = strrchr(names[i], '/');
        g_autofree char *name = g_ascii_strdown(slash ? slash + 1 : names[i], -1);
        if (strstr(name, word) && n++ == 0)
            found = i;
    }
    return n == 1 ? found : GS_NONE;
}

static const char *sought(const Opener *self)
{
    return self->content->of_nodes ? "nodes" : "edges";
}

/* The table of nodes that goes with the part `chosen`, or GS_NONE. */
static guint32 find_companion(const Opener *self, char **names, guint32 chosen)
{
    guint32 nodes = find_only(names, "nodes");
    nodes = nodes != GS_NONE ? nodes : find_only(names, "vertices");
    gboolean is_wanted = !self->input->options.node_table && !self->content->nodes;
    return is_wanted && nodes != chosen && find_only(names, "edges") == chosen ? nodes : GS_NONE;
}

/* Moves on to the part `chosen`, and tells of the others. */
static void enter(Opener *self, char **names, guint32 chosen, guint32 nodes, gboolean was_asked)
{
    GsContent *content = self->content;
    g_autofree char *outer = content->name, *list = list_parts(names);
    if (nodes != GS_NONE) {
        content->nodes_name = g_strdup_printf("%s/%s", outer, names[nodes]);
        gs_input_note(self->input, 0, _("Edges were read from “%s”, and nodes from “%s”."),
                      names[chosen], names[nodes]);
    }
    if (!was_asked && g_strv_length(names) > 1U + (nodes != GS_NONE))
        gs_input_note(self->input, 0, _("“%s” was chosen from among: %s."), names[chosen], list);
    self->input->name = content->name = g_strdup_printf("%s/%s", outer, names[chosen]);
}

static GBytes *open_workbook(Opener *self, GBytes *bytes, GError **error)
{
    GsContent *content = self->content;
    g_autoptr(GsWorkbook) book = gs_workbook_open(self->input, bytes, &self->allowance, error);
    if (!book)
        return NULL;
    char **names = content->sheets = gs_workbook_sheets(book);
    const char *wanted = self->input->options.sheet;
    guint32 chosen =
        wanted ? find_part(self, names, wanted, error) : find_only(names, sought(self));
    if (wanted && chosen == GS_NONE)
        return NULL;
    g_autoptr(GBytes) text = NULL;
    for (guint32 i = 0; chosen == GS_NONE; i++) {
        g_clear_pointer(&text, g_bytes_unref);
        text = gs_workbook_text(book, i, error);
        if (!text)
            return NULL;
        chosen = g_bytes_get_size(text) || !names[i + 1] ? i : GS_NONE;
    }
    text = text ? text : gs_workbook_text(book, chosen, error);
    if (!text)
        return NULL;
    guint32 nodes = find_companion(self, names, chosen);
    if (nodes != GS_NONE)
        content->nodes = gs_workbook_text(book, nodes, error);
    if (nodes != GS_NONE && !content->nodes)
        return NULL;
    content->sheet = g_strdup(names[chosen]);
    enter(self, names, chosen, nodes, wanted != NULL);
    return g_steal_pointer(&text);
}

/* How likely a file of that name holds the graph: descriptions come as .txt too. */
static int rank_member(char **names, guint32 i, guint32 edges)
{
    g_autofree char *extension = inner_extension(names[i]);
    const GsFormat *format = gs_formats_by_extension(extension);
    if (format && !g_str_equal(format->name, "csv"))
        return 4;
    if (i == edges)
        return 3;
    return gs_word_in(extension, "txt") ? 1 : format ? 2 : 0;
}

static guint32 guess_member(Opener *self, char **names)
{
    guint32 best = 0, n_best = 0, edges = find_only(names, sought(self));
    int best_rank = -1;
    for (guint32 i = 0; names[i]; i++) {
        int rank = rank_member(names, i, edges);
        n_best = rank > best_rank ? 1 : n_best + (rank == best_rank);
        best = rank > best_rank ? i : best;
        best_rank = MAX(rank, best_rank);
    }
    g_autofree char *list = list_parts(names);
    if (n_best > 1)
        self->content->doubt = g_strdup_printf(_("The archive holds several files: %s."), list);
    return best;
}

static GBytes *open_archive(Opener *self, GBytes *bytes, GError **error)
{
    GsContent *content = self->content;
    g_auto(GStrv) listed = gs_archive_list(self->input, bytes, error);
    if (!listed)
        return NULL;
    if (g_strv_contains((const char *const *)listed, "xl/workbook.xml"))
        return open_workbook(self, bytes, error);
    const char *problem = NULL;
    if (g_strv_contains((const char *const *)listed, "content.xml") ||
        g_strv_contains((const char *const *)listed, "[Content_Types].xml"))
        problem =
            _("Of office documents only .xlsx can be read. Save the sheet as that, or as CSV.");
    else if (!*listed)
        problem = _("The archive is empty.");
    else if (content->members)
        problem = _("This is an archive within an archive. Unpack it first.");
    if (problem) {
        gs_fail_at(error, self->input->name, 0, "%s", problem);
        return NULL;
    }

    char **names = content->members = g_steal_pointer(&listed);
    const char *wanted = self->input->options.member;
    guint32 chosen = wanted ? find_part(self, names, wanted, error) : guess_member(self, names);
    if (chosen == GS_NONE)
        return NULL;
    guint32 nodes = find_companion(self, names, chosen);
    if (nodes != GS_NONE)
        content->nodes =
            gs_archive_extract(self->input, bytes, names[nodes], &self->allowance, error);
    if (nodes != GS_NONE && !content->nodes)
        return NULL;
    content->member = g_strdup(names[chosen]);
    g_free(content->extension);
    content->extension = inner_extension(names[chosen]);
    enter(self, names, chosen, nodes, wanted != NULL);
    return gs_archive_extract(self->input, bytes, names[chosen], &self->allowance, error);
}

gboolean gs_open_text(GsInput *input, GsContent *content, GBytes *bytes, GError **error)
{
    g_autoptr(GBytes) current = bytes;
    gsize size = g_bytes_get_size(bytes);
    Opener self = {input, content, {MIN(FREE_BYTES + MAX_RATIO * (guint64)size, GS_MAX_BYTES)}};
    input->name = content->name = g_strdup(input->name);
    content->extension = inner_extension(input->name);
    if (!gs_progress_check(input->progress, error) || !gs_check_length(input->name, size, error))
        return FALSE;

    GsPacking packing;
    for (int layer = 0; !content->sheet && (packing = gs_packing_of(current)); layer++) {
        if (layer == MAX_LAYERS)
            return gs_fail_at(error, input->name, 0,
                              GS_PLURAL("The file is packed more than %d time over.",
                                        "The file is packed more than %d times over.", MAX_LAYERS),
                              MAX_LAYERS);
        gs_progress_stage(input->progress, _("Unpacking the file"));
        g_autoptr(GBytes) outer = current;
        current = packing == GS_PACKED_ARCHIVE
                      ? open_archive(&self, outer, error)
                      : gs_archive_extract(input, outer, NULL, &self.allowance, error);
        if (!current)
            return FALSE;
    }
    input->extension = content->extension;
    if (content->sheet) {
        input->options.format = "csv";
        input->options.separator = '\t';
    }
    return gs_foreign_check_bytes(input->name, current, error) &&
           gs_text_decode(input, current, input->options.encoding, error);
}
