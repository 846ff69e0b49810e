#include "io/table/rows.h"

#include "io/table/quote.h"

#include <string.h>

#define MAX_CELLS 65536

GsRows gs_rows_new(GsInput *input, const char *at, guint64 line, char separator)
{
    return (GsRows){.input = input,
                    .at = at,
                    .separator = separator,
                    .next_line = line,
                    .text = g_string_new(NULL)};
}

void gs_rows_clear(GsRows *self)
{
    g_string_free(self->text, TRUE);
    g_free(self->offsets);
}

static inline gboolean is_padding(const GsRows *self, char c)
{
    return c == ' ' || (c == '\t' && self->separator != '\t');
}

static inline const char *skip_padding(const GsRows *self, const char *at)
{
    while (is_padding(self, *at) || gs_is_no_break_space(at))
        at += is_padding(self, *at) ? 1 : 2;
    return at;
}

static inline gboolean ends_cell(const GsRows *self, char c)
{
    return c == self->separator || c == '\n' || !c ||
           (c == '\t' && self->separator == GS_WHITE_SPACE);
}

static const char *read_plain(GsRows *self, const char *start)
{
    const char *end = start;
    /* NetworkX ends a row with a Python dictionary. */
    if (self->separator == GS_WHITE_SPACE && self->n_cells == 2 && *start == '{')
        end += strcspn(end, "\n");
    while (!ends_cell(self, *end))
        end++;
    const char *last = end;
    while (last > start &&
           (is_padding(self, last[-1]) || (last - start >= 2 && gs_is_no_break_space(last - 2))))
        last -= is_padding(self, last[-1]) ? 1 : 2;
    g_string_append_len(self->text, start, last - start);
    return end;
}

/* Appends what follows the quotation mark at `at`, and returns the place of the closing mark, or
 * the end of the text. Marks within are doubled or, with `backslashes`, escaped as R does. */
static const char *unquote(GString *out, const char *at, gboolean backslashes)
{
    for (at++;; at++) {
        gsize n = strcspn(at, backslashes ? "\"\\" : "\"");
        g_string_append_len(out, at, (gssize)n);
        at += n;
        if (!*at || (*at == '"' && at[1] != '"'))
            return at;
        at += at[1] == '"';
        g_string_append_c(out, *at);
    }
}

static gboolean closes_cell(const GsRows *self, const char *mark)
{
    return *mark && (ends_cell(self, mark[1]) || ends_cell(self, *skip_padding(self, mark + 1)));
}

static void count(GsRows *self, GsTally kind)
{
    if (self->width)
        gs_input_count(self->input, kind, self->line, 1);
}

/* The end of the cell, or NULL. */
static const char *read_quoted(GsRows *self, const char *start, GError **error)
{
    gsize length = self->text->len;
    const char *mark = unquote(self->text, start, FALSE);
    if (!closes_cell(self, mark) && mark[-1] == '\\')
        mark = unquote(g_string_truncate(self->text, length), start, TRUE);
    guint64 breaks = gs_count_lines(start, mark);
    if (closes_cell(self, mark)) {
        self->next_line += breaks;
        if (gs_cell_is_guarded(self->text->str + length)) {
            g_string_erase(self->text, (gssize)length, 1);
            count(self, GS_TALLY_GUARDED_CELL);
        }
        return self->separator == GS_WHITE_SPACE ? mark + 1 : skip_padding(self, mark + 1);
    }
    /* Marks around only the first part of a cell, as in "Big" Joe, belong to its text. */
    g_string_truncate(self->text, length);
    const char *end = *mark && !breaks ? read_plain(self, start) : NULL;
    if (end && end > mark)
        return end;
    gs_fail_at(error, self->input->name, self->next_line,
               _("A quotation mark is not closed at the end of its cell."));
    return NULL;
}

static gboolean split(GsRows *self, GError **error)
{
    const char *at = self->start = self->at;
    self->line = self->next_line;
    self->n_cells = self->n_filled = 0;
    g_string_truncate(self->text, 0);
    for (;; at++) {
        at = skip_padding(self, at);
        if (self->separator == GS_WHITE_SPACE && self->n_cells) {
            if (at[0] == '#' && at[1] == ' ')
                at += strcspn(at, "\n");
            if (!*at || *at == '\n')
                break;
        }
        if (self->n_cells == MAX_CELLS)
            return gs_fail_at(error, self->input->name, self->line,
                              GS_PLURAL("A row has more than %d cell.",
                                        "A row has more than %d cells.", MAX_CELLS),
                              MAX_CELLS);
        if (self->n_cells == self->room) {
            self->room = 2 * self->room + 16;
            self->offsets = g_renew(guint32, self->offsets, self->room);
        }
        gsize offset = self->text->len;
        at = *at == '"' ? read_quoted(self, at, error) : read_plain(self, at);
        if (!at)
            return FALSE;
        self->offsets[self->n_cells++] = offset;
        if (self->text->len > offset)
            self->n_filled = self->n_cells;
        g_string_append_c(self->text, '\0');
        if (!*at || *at == '\n')
            break;
    }
    self->next_line++;
    self->at = at + (*at == '\n');
    return TRUE;
}

/* Ids may start with a comment's mark, as hashtags do. So a line is a row after all if a word
 * follows the mark at once, and it has the table's cells. Any comment splits at spaces, so there
 * the second cell must have the mark too. Leaves `at` after a row, and else where it was. */
static gboolean read_marked_row(GsRows *self, const char *mark)
{
    const char *at = self->at;
    guint64 line = self->next_line;
    gboolean is_whole_cell = mark[1] == self->separator && mark[1] != GS_WHITE_SPACE;
    if (!is_whole_cell && (!mark[1] || strchr(" \t\n#%", mark[1])))
        return FALSE;
    if (split(self, NULL) && self->n_filled >= 2 &&
        (!self->width || self->n_filled <= self->width)) {
        gboolean is_row = self->separator != GS_WHITE_SPACE || *gs_rows_cell(self, 1) == *mark;
        count(self, is_row ? GS_TALLY_MARKED_ROW : GS_TALLY_ROW_LIKE_COMMENT);
        if (is_row)
            return TRUE;
    }
    self->at = at;
    self->next_line = line;
    return FALSE;
}

gboolean gs_rows_next(GsRows *self, GError **error)
{
    while (*self->at) {
        if (self->width && !gs_input_reach(self->input, self->at, error))
            return FALSE;
        const char *first = skip_padding(self, self->at);
        gboolean is_fence = *first == '`' && strncmp(first, "```", 3) == 0; /* of Markdown */
        if (is_fence || *first == '#' || *first == '%' || (first[0] == '/' && first[1] == '/')) {
            if (!is_fence && read_marked_row(self, first + (*first == '/')))
                return TRUE;
            self->at = first + strcspn(first, "\n");
            self->at += *self->at == '\n';
            self->next_line++;
        } else if (!split(self, error)) {
            return FALSE;
        } else if (self->n_filled) {
            return TRUE;
        }
    }
    self->n_cells = self->n_filled = 0;
    return TRUE;
}
