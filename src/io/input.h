/* One file being read: its text, and what is told about it on the way. */
#pragma once

#include "base/error.h"
#include "base/progress.h"
#include "io/options.h"
#include "io/tally.h"

typedef struct GsInput {
    /* Borrowed. */
    const char *name;
    const char *extension; /* of the innermost file */
    GsReadOptions options;
    GPtrArray *notes;     /* or NULL */
    GsProgress *progress; /* or NULL */

    /* Owned. */
    char *text; /* UTF-8 with LF line ends; its only NUL is text[length] */
    gsize length;
    char *encoding;    /* what `text` was decoded from */
    gsize next_report; /* the place in `text` at which to report progress again */
    struct {
        guint64 count;
        guint64 first_line;
    } tallies[GS_N_TALLIES];
} GsInput;

void gs_input_clear(GsInput *self);

/* Reports that reading has reached `at`. FALSE once cancelled. Cheap enough for every row. */
gboolean gs_input_reach(GsInput *self, const char *at, GError **error);

/* Adds the note "FILE, line N: sentence"; line 0 is left out. */
void gs_input_note(GsInput *self, guint64 line, const char *format, ...) G_GNUC_PRINTF(3, 4);
void gs_input_count(GsInput *self, GsTally kind, guint64 line, guint64 n);
/* Adds a note for each kind that was counted. */
void gs_input_report(GsInput *self);

/* As gs_fail_at(), with an excerpt of `text` for the one "%s" in `format`. */
gboolean gs_input_fail_on(const GsInput *self, guint64 line, GError **error, const char *format,
                          const char *text);

/* Fails with GS_ERROR_AMBIGUOUS. */
gboolean gs_input_fail_ambiguous(const GsInput *self, guint64 line, const char *doubt,
                                 const char *remedy, GError **error);

/* U+00A0, which text pasted from a web page has in place of spaces. It takes two bytes. */
static inline gboolean gs_is_no_break_space(const char *at)
{
    return at[0] == '\xc2' && at[1] == '\xa0';
}

/* The number of line feeds from `start` up to `end`. */
guint64 gs_count_lines(const char *start, const char *end);
/* The start of `text`, short enough for a message. */
char *gs_excerpt(const char *text);
/* Whether the first few kilobytes of `text` start with the regular expression, in any case. */
gboolean gs_text_starts_like(const char *text, const char *pattern);
/* Whether `word` is, in any ASCII case, among `words`: ASCII, set apart by single spaces. */
gboolean gs_word_in(const char *word, const char *words);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GsInput, gs_input_clear)
