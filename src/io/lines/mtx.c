#include "io/lines/words.h"
#include "io/readers.h"

typedef struct {
    GsWords *words;
    GsImport *import;
    gboolean is_dense, is_symmetric, is_skew, is_complex;
    guint64 n_rows, n_columns, n_entries;
    guint32 row, column; /* of the entry being read */
} Reader;

gboolean gs_mtx_recognize(const char *text)
{
    return gs_first_line_matches(text, "", "%+[ \\t]*MatrixMarket");
}

static gboolean read_banner(Reader *self, GError **error)
{
    GsWords *words = self->words;
    if (!gs_mtx_recognize(words->at))
        return TRUE;
    if (!gs_words_next(words, error))
        return FALSE;
    for (guint i = 1; i < words->n; i++) {
        const char *word = gs_word(words, i);
        self->is_dense |= gs_word_in(word, "array");
        self->is_complex |= gs_word_in(word, "complex");
        self->is_skew |= gs_word_in(word, "skew-symmetric");
        self->is_symmetric |= gs_word_in(word, "symmetric skew-symmetric hermitian");
        if (!gs_word_in(word,
                        "MatrixMarket matrix coordinate array real double integer complex "
                        "unsigned-integer pattern general symmetric skew-symmetric hermitian"))
            return gs_input_fail_on(words->input, words->line, error,
                                    _("Matrix Market has no kind of matrix called “%s”."), word);
    }
    return TRUE;
}

static gboolean read_size(Reader *self, GError **error)
{
    GsWords *words = self->words;
    words->comments = "%";
    if (!gs_words_next(words, error) || !gs_words_count(words, 0, &self->n_rows, error) ||
        !gs_words_count(words, 1, &self->n_columns, error) ||
        (!self->is_dense && !gs_words_count(words, 2, &self->n_entries, error)))
        return FALSE;
    guint64 n = self->n_rows;
    gboolean is_square = n == self->n_columns;
    if (self->is_symmetric && !is_square)
        return gs_fail_at(error, words->input->name, words->line,
                          _("A symmetric matrix must be square."));
    if (!gs_words_add_nodes(words, self->import, is_square ? "" : "r", n, error) ||
        (!is_square && !gs_words_add_nodes(words, self->import, "c", self->n_columns, error)))
        return FALSE;
    if (!is_square)
        gs_input_note(
            words->input, words->line,
            _("The matrix is not square, so its rows (r1, r2, …) and its columns (c1, c2, "
              "…) are different nodes."));
    gs_builder_set_directed(self->import->builder, is_square && !self->is_symmetric);
    if (self->is_dense)
        self->n_entries =
            self->is_symmetric ? n * (n + 1) / 2 - (self->is_skew ? n : 0) : n * self->n_columns;
    self->row = self->is_skew;
    return TRUE;
}

/* `first` is the word after the entry's row and column. */
static gboolean add_entry(Reader *self, guint first, GError **error)
{
    const GsWords *words = self->words;
    guint n_values = MIN(words->n - first, 1U + self->is_complex);
    double values[2] = {0};
    for (guint i = 0; i < n_values; i++)
        if (!gs_words_real(words, first + i, &values[i], error))
            return FALSE;
    gs_input_count(words->input, GS_TALLY_EXTRA_VALUE, words->line, words->n - first - n_values);
    if (self->is_dense && values[0] == 0 && values[1] == 0)
        return TRUE;
    gboolean is_square = self->n_rows == self->n_columns;
    if (is_square && self->row == self->column) {
        gs_input_count(words->input, GS_TALLY_DIAGONAL, words->line, 1);
        return TRUE;
    }
    guint32 edge = gs_builder_edge(self->import->builder, self->row,
                                   self->column + (is_square ? 0 : self->n_rows), GS_ARROW_DEFAULT);
    for (guint i = 0; i < n_values; i++)
        gs_attributes_set(self->import->edges, i ? "imaginary" : "weight", GS_TYPE_REAL, edge,
                          gs_word(words, first + i));
    gs_input_count(words->input, GS_TALLY_IMAGINARY_PART, words->line, n_values == 2);
    return TRUE;
}

static gboolean read_entry(Reader *self, GError **error)
{
    if (!self->is_dense)
        return gs_words_node(self->words, 0, self->n_rows, &self->row, error) &&
               gs_words_node(self->words, 1, self->n_columns, &self->column, error) &&
               add_entry(self, 2, error);
    if (!add_entry(self, 0, error))
        return FALSE;
    /* An array runs down the columns; a symmetric one has only its lower triangle. */
    if (++self->row == self->n_rows) {
        self->column++;
        self->row = self->is_symmetric ? self->column + self->is_skew : 0;
    }
    return TRUE;
}

gboolean gs_mtx_read(GsInput *input, GsImport *import, GError **error)
{
    g_auto(GsWords) words = gs_words_new(input, "");
    Reader self = {.words = &words, .import = import};
    if (!read_banner(&self, error) || !read_size(&self, error))
        return FALSE;
    for (guint64 n = 0; gs_words_next(&words, error); n++) {
        if (!words.n)
            return n == self.n_entries ||
                   gs_fail_at(error, input->name, words.line,
                              GS_PLURAL("The file ends after %llu of its %llu entry.",
                                        "The file ends after %llu of its %llu entries.",
                                        self.n_entries),
                              (unsigned long long)n, (unsigned long long)self.n_entries);
        if (n == self.n_entries)
            return gs_fail_at(
                error, input->name, words.line,
                GS_PLURAL("There are more entries than the %llu that the file announces.",
                          "There are more entries than the %llu that the file announces.", n),
                (unsigned long long)n);
        if (!read_entry(&self, error))
            return FALSE;
    }
    return FALSE;
}
