/* After a line with the length and a title, each base has a line: its number, its letter, the
 * bases before and after it, the one it pairs with, and its number in the whole molecule. */
#include "io/lines/words.h"
#include "io/readers.h"

enum {
    NUMBER,
    LETTER,
    BEFORE,
    AFTER,
    PARTNER,
    POSITION
};

gboolean gs_ct_recognize(const char *text)
{
    return gs_first_line_matches(
        text, "#;", "\\d+([ \\t][^\\n]*)?\\n\\s*1[ \\t]+[a-z]([ \\t]+\\d+){4}[ \\t]*(#|\\n|$)");
}

static void add_bond(GsImport *import, guint32 from, guint32 to, const char *kind)
{
    gs_attributes_set(import->edges, "kind", GS_TYPE_TEXT,
                      gs_builder_edge(import->builder, from, to, GS_ARROW_NO), kind);
}

/* 0 stands for no base. */
static gboolean read_base_number(const GsWords *words, guint i, guint64 n, guint32 *base,
                                 GError **error)
{
    *base = GS_NONE;
    return g_str_equal(gs_word(words, i), "0") || gs_words_node(words, i, n, base, error);
}

static gboolean read_base(const GsWords *words, GsImport *import, guint32 base, guint32 *partners,
                          GError **error)
{
    guint32 n = gs_builder_n_nodes(import->builder), number = 0, after = 0;
    /* Some programs give the last base a successor. */
    if (!gs_words_node(words, NUMBER, n, &number, error) ||
        !read_base_number(words, AFTER, n + 1, &after, error) ||
        !read_base_number(words, PARTNER, n, &partners[base], error))
        return FALSE;
    if (number != base)
        return gs_fail_at(error, words->input->name, words->line,
                          _("Base %u was expected here, not base %u."), base + 1, number + 1);
    if (after < n)
        add_bond(import, base, after, "backbone");

    const char *letter = gs_word(words, LETTER);
    g_autofree char *label = g_strdup_printf("%s%u", letter, base + 1);
    gs_attributes_set(import->nodes, "label", GS_TYPE_TEXT, base, label);
    gs_attributes_set(import->nodes, "base", GS_TYPE_TEXT, base, letter);
    if (words->n > POSITION)
        gs_attributes_set(import->nodes, "position", GS_TYPE_UNKNOWN, base,
                          gs_word(words, POSITION));
    return TRUE;
}

gboolean gs_ct_read(GsInput *input, GsImport *import, GError **error)
{
    g_auto(GsWords) words = gs_words_new(input, "#;");
    guint64 n = 0;
    if (!gs_words_next(&words, error) || !gs_words_count(&words, 0, &n, error) ||
        !gs_words_add_nodes(&words, import, "", n, error))
        return FALSE;
    g_autofree guint32 *partners = g_new0(guint32, n + 1);
    for (guint32 base = 0; base < n; base++) {
        if (!gs_words_next(&words, error))
            return FALSE;
        if (!words.n)
            return gs_fail_at(error, input->name, words.line,
                              GS_PLURAL("The file ends after %u of its %u base.",
                                        "The file ends after %u of its %u bases.", n),
                              base, (guint)n);
        if (!read_base(&words, import, base, partners, error))
            return FALSE;
    }
    for (guint32 base = 0; base < n; base++) {
        guint32 partner = partners[base];
        if (partner != GS_NONE && (partner == base || partners[partner] != base))
            return gs_fail_at(error, input->name, 0,
                              _("Base %u pairs with base %u, which does not pair with it."),
                              base + 1, partner + 1);
        if (partner != GS_NONE && base < partner)
            add_bond(import, base, partner, "pair");
    }
    for (guint64 i = 0; gs_words_next(&words, error); i++) {
        if (!words.n)
            return TRUE;
        gs_input_count(input, GS_TALLY_EXTRA_GRAPH, words.line, i % (n + 1) == 0);
    }
    return FALSE;
}
