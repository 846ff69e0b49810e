#include "io/input.h"

#define REPORT_BYTES (1 << 16)
#define HEAD_BYTES 4096
#define EXCERPT_CHARACTERS 40

void gs_input_clear(GsInput *self)
{
    g_clear_pointer(&self->text, g_free);
    g_clear_pointer(&self->encoding, g_free);
}

gboolean gs_input_reach(GsInput *self, const char *at, GError **error)
{
    gsize place = at - self->text;
    if (place < self->next_report)
        return TRUE;
    self->next_report = place + REPORT_BYTES;
    gs_progress_set(self->progress, (double)place / (double)MAX(self->length, 1));
    return gs_progress_check(self->progress, error);
}

void gs_input_note(GsInput *self, guint64 line, const char *format, ...)
{
    if (!self->notes)
        return;
    va_list args;
    va_start(args, format);
    g_autofree char *sentence = g_strdup_vprintf(format, args);
    va_end(args);
    /* Translators: a file, a line of it, and a sentence on what is wrong there. */
    g_ptr_array_add(self->notes, line ? g_strdup_printf(_("%s, line %llu: %s"), self->name,
                                                        (unsigned long long)line, sentence)
                                      : g_strdup_printf("%s: %s", self->name, sentence));
}

void gs_input_count(GsInput *self, GsTally kind, guint64 line, guint64 n)
{
    if (!self->tallies[kind].count)
        self->tallies[kind].first_line = line;
    self->tallies[kind].count += n;
}

void gs_input_report(GsInput *self)
{
    for (GsTally kind = 0; kind < GS_N_TALLIES; kind++) {
        if (!self->tallies[kind].count)
            continue;
        g_autofree char *sentence = gs_tally_describe(kind, self->tallies[kind].count);
        gs_input_note(self, self->tallies[kind].first_line, "%s", sentence);
    }
}

gboolean gs_input_fail_on(const GsInput *self, guint64 line, GError **error, const char *format,
                          const char *text)
{
    g_autofree char *excerpt = gs_excerpt(text);
    g_autoptr(GString) cause = g_string_new(format);
    g_string_replace(cause, "%s", excerpt, 1);
    return gs_fail_at(error, self->name, line, "%s", cause->str);
}

gboolean gs_input_fail_ambiguous(const GsInput *self, guint64 line, const char *doubt,
                                 const char *remedy, GError **error)
{
    gs_fail_at(error, self->name, line, "%s %s", doubt, remedy);
    if (error)
        (*error)->code = GS_ERROR_AMBIGUOUS;
    return FALSE;
}

guint64 gs_count_lines(const char *start, const char *end)
{
    guint64 n = 0;
    for (const char *at = start; at < end; at++)
        n += *at == '\n';
    return n;
}

char *gs_excerpt(const char *text)
{
    const char *end = text;
    for (int i = 0; i < EXCERPT_CHARACTERS && *end && *end != '\n'; i++)
        end = g_utf8_next_char(end);
    return g_strdup_printf("%.*s%s", (int)(end - text), text, *end ? "…" : "");
}

gboolean gs_text_starts_like(const char *text, const char *pattern)
{
    g_autofree char *head = g_strndup(text, HEAD_BYTES);
    return g_regex_match_simple(pattern, head, G_REGEX_CASELESS | G_REGEX_ANCHORED | G_REGEX_RAW,
                                0);
}

static inline char lower(char c)
{
    return g_ascii_isupper(c) ? (char)(c | 0x20) : c;
}

gboolean gs_word_in(const char *word, const char *words)
{
    for (const char *at = words; *at; at += *at == ' ') {
        const char *rest = word;
        for (; *at > ' ' && lower(*at) == lower(*rest); at++)
            rest++;
        if (!*rest && *at <= ' ')
            return TRUE;
        while (*at > ' ')
            at++;
    }
    return FALSE;
}
