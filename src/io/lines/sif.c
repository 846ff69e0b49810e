#include "io/lines/words.h"
#include "io/readers.h"

#include <string.h>

/* A tab at the end of a line is a stray one, and does not make spaces part of names. */
static gboolean has_tabs_between_words(const char *text)
{
    for (const char *at = strchr(text, '\t'); at; at = strchr(at, '\t')) {
        gboolean starts_line = at == text || at[-1] == '\n';
        at += strspn(at, " \t");
        if (!starts_line && *at && *at != '\n')
            return TRUE;
    }
    return FALSE;
}

gboolean gs_sif_read(GsInput *input, GsImport *import, GError **error)
{
    g_auto(GsWords) words = gs_words_new(input, "");
    words.only_tabs = has_tabs_between_words(input->text);
    gs_builder_set_directed(import->builder, TRUE);
    while (gs_words_next(&words, error)) {
        if (!words.n)
            return TRUE;
        if (words.n == 2)
            return gs_fail_at(error, input->name, words.line,
                              _("A line of SIF has one node, or a node, an interaction and more "
                                "nodes. This one has two words."));
        const char *kind = gs_word(&words, 1);
        guint32 source = gs_builder_node(import->builder, gs_word(&words, 0));
        if (!gs_import_spend(import, words.line, words.n * strlen(kind), error))
            return FALSE;
        for (guint i = 2; i < words.n; i++) {
            guint32 target = gs_builder_node(import->builder, gs_word(&words, i));
            gs_attributes_set(import->edges, "interaction", GS_TYPE_TEXT,
                              gs_builder_edge(import->builder, source, target, GS_ARROW_DEFAULT),
                              kind);
        }
    }
    return FALSE;
}
