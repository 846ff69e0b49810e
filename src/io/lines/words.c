#include "io/lines/words.h"

#include <string.h>

GsWords gs_words_new(GsInput *input, const char *comments)
{
    return (GsWords){.input = input,
                     .at = input->text,
                     .comments = comments,
                     .text = g_string_new(NULL),
                     .words = g_ptr_array_new()};
}

void gs_words_clear(GsWords *self)
{
    g_string_free(self->text, TRUE);
    g_ptr_array_unref(self->words);
}

static inline char *skip_blanks(char *at)
{
    while (*at == ' ' || *at == '\t' || gs_is_no_break_space(at))
        at += *at == ' ' || *at == '\t' ? 1 : 2;
    return at;
}

/* The quotation mark that ends a word, or else the end of the line. */
static char *find_closing_mark(char *at)
{
    while (*at &&
           !(*at == '"' && (!at[1] || g_ascii_isspace(at[1]) || gs_is_no_break_space(at + 1))))
        at++;
    return at;
}

static void split(GsWords *self, char *at)
{
    for (; *at; at = skip_blanks(at)) {
        char *start = at;
        if (self->quotes && *at == '"')
            at = find_closing_mark(++start);
        else
            while (*at && *at != '\t' &&
                   (self->only_tabs || (*at != ' ' && !gs_is_no_break_space(at))))
                at++;
        char *end = at;
        at += gs_is_no_break_space(at) ? 2 : *at != '\0';
        *end = '\0';
        g_ptr_array_add(self->words, self->only_tabs ? g_strchomp(start) : start);
    }
}

gboolean gs_words_next(GsWords *self, GError **error)
{
    self->n = 0;
    g_ptr_array_set_size(self->words, 0);
    while (*self->at && !self->n) {
        if (!gs_input_reach(self->input, self->at, error))
            return FALSE;
        gsize length = strcspn(self->at, "\n");
        g_string_append_len(g_string_truncate(self->text, 0), self->at, (gssize)length);
        self->at += length + (self->at[length] == '\n');
        self->line++;
        char *first = skip_blanks(self->text->str);
        if (!strchr(self->comments, *first))
            split(self, first);
        self->n = self->words->len;
    }
    return TRUE;
}

static gboolean fail_on_word(const GsWords *self, guint i, const char *format, GError **error)
{
    return gs_input_fail_on(self->input, self->line, error,
                            i < self->n ? format : _("The line ends where a number should be."),
                            gs_word(self, i));
}

gboolean gs_words_count(const GsWords *self, guint i, guint64 *count, GError **error)
{
    const char *word = gs_word(self, i), *at = word;
    /* Whatever is too large to hold is also past every limit. */
    for (*count = 0; g_ascii_isdigit(*at); at++)
        *count = MIN(*count * 10 + (*at - '0'), (guint64)1 << 48);
    return (at > word && !*at) || fail_on_word(self, i, _("“%s” is not a whole number."), error);
}

gboolean gs_words_node(const GsWords *self, guint i, guint64 n, guint32 *node, GError **error)
{
    guint64 number = 0;
    if (!gs_words_count(self, i, &number, error))
        return FALSE;
    *node = number - 1;
    return (number >= 1 && number <= n) ||
           gs_fail_at(error, self->input->name, self->line,
                      _("There is no node %.20s: the numbers run from 1 to %llu."),
                      gs_word(self, i), (unsigned long long)n);
}

gboolean gs_words_real(const GsWords *self, guint i, double *value, GError **error)
{
    return gs_parse_real(gs_word(self, i), value) ||
           fail_on_word(self, i, _("“%s” is not a number."), error);
}

gboolean gs_words_add_nodes(const GsWords *self, GsImport *import, const char *prefix, guint64 n,
                            GError **error)
{
    if (!gs_import_spend(import, self->line, n * GS_NODE_COST, error))
        return FALSE;
    for (guint32 number = 1; number <= n; number++) {
        char id[32];
        g_snprintf(id, sizeof id, "%s%u", prefix, number);
        gs_builder_node(import->builder, id);
        if (number % 65536 == 0 && !gs_progress_check(self->input->progress, error))
            return FALSE;
    }
    return TRUE;
}

gboolean gs_first_line_matches(const char *text, const char *comments, const char *pattern)
{
    const char *at = text + strspn(text, " \t\n");
    while (*at && strchr(comments, *at)) {
        at += strcspn(at, "\n");
        at += strspn(at, " \t\n");
    }
    return gs_text_starts_like(at, pattern);
}
