#include "io/table/values.h"

#include <string.h>

static const char *skip_digits(const char *at)
{
    while (g_ascii_isdigit(*at))
        at++;
    return at;
}

/* The length of the separator between thousands at `at`, which is `group` or a space; or 0. */
static gsize group_length(const char *at, char group)
{
    if (*at == group || *at == ' ')
        return 1;
    if (gs_is_no_break_space(at))
        return 2;
    return *at == '\xe2' && strncmp(at, "\u202f", 3) == 0 ? 3 : 0;
}

/* Whether `text` is a number with `point` before its fraction, and perhaps `group` between its
 * thousands. */
static gboolean is_spelled(const char *text, char point, char group)
{
    const char *first = text + (*text == '-' || *text == '+'), *at = skip_digits(first);
    if (at > first && at - first <= 3 && *first != '0')
        for (gsize n; (n = group_length(at, group)) && skip_digits(at + n) == at + n + 3;)
            at += n + 3;
    if (*at == point && g_ascii_isdigit(at[1]))
        at = skip_digits(at + 1);
    if (at == first)
        return FALSE;
    if (*at == 'e' || *at == 'E') {
        const char *exponent = at + 1 + (at[1] == '-' || at[1] == '+');
        at = g_ascii_isdigit(*exponent) ? skip_digits(exponent) : at;
    }
    return !*at;
}

/* R pads numbers to one width, and may then put them in quotes. */
static gboolean is_padded(const char *text)
{
    return *text && (*text == ' ' || text[strlen(text) - 1] == ' ');
}

gboolean gs_cell_is_number(const char *text)
{
    g_autofree char *bare = is_padded(text) ? g_strstrip(g_strdup(text)) : NULL;
    text = bare ? bare : text;
    return is_spelled(text, '.', ',') || is_spelled(text, ',', '.');
}

static void append_plain(GString *out, const char *text, gboolean decimal_comma)
{
    for (const char *at = text; *at; at++)
        if (g_ascii_isgraph(*at) && *at != (decimal_comma ? '.' : ','))
            g_string_append_c(out, *at == ',' ? '.' : *at);
}

gboolean gs_cell_parse_number(const char *text, double *value)
{
    if (gs_parse_real(text, value))
        return TRUE;
    g_autofree char *bare = is_padded(text) ? g_strstrip(g_strdup(text)) : NULL;
    text = bare ? bare : text;
    g_autoptr(GString) plain = g_string_new(NULL);
    append_plain(plain, text, is_spelled(text, ',', '.'));
    return gs_cell_is_number(text) && gs_parse_real(plain->str, value);
}

gboolean gs_cell_is_missing(const char *text)
{
    return !*text || gs_word_in(text, "NA N/A #N/A #DIV/0! #VALUE! #NUM! #REF! NULL None \\N -");
}

void gs_cells_unpad_numbers(GsColumnBuilder *column, guint32 n_rows)
{
    for (guint32 row = 0; row < n_rows; row++) {
        const char *text = gs_column_builder_get(column, row);
        if (text && is_padded(text) && gs_cell_is_number(text)) {
            g_autofree char *bare = g_strstrip(g_strdup(text));
            gs_column_builder_set(column, row, bare);
        }
    }
}

typedef struct {
    guint64 n_numbers, n_missing, n_commas;
    gboolean fits_point, fits_comma;
} Survey;

static Survey survey(const GsColumnBuilder *column, guint32 n_rows)
{
    Survey self = {.fits_point = TRUE, .fits_comma = TRUE};
    for (guint32 row = 0; row < n_rows && (self.fits_point || self.fits_comma); row++) {
        const char *text = gs_column_builder_get(column, row);
        if (!text || !*text)
            continue;
        gboolean whole = !*skip_digits(text);
        gboolean point = whole || is_spelled(text, '.', ',');
        gboolean comma = whole || is_spelled(text, ',', '.');
        if (!point && !comma && gs_cell_is_missing(text)) {
            self.n_missing++;
        } else if (point || comma || !gs_word_in(text, "nan inf -inf")) {
            /* A code such as 007 keeps the column text, so nothing in it may change. */
            gboolean is_code = text[0] == '0' && g_ascii_isdigit(text[1]);
            self.n_numbers++;
            self.n_commas += !whole && strchr(text, ',');
            self.fits_point &= point && !is_code;
            self.fits_comma &= comma && !is_code;
        }
    }
    return self;
}

void gs_cells_tidy_numbers(GsInput *input, GsColumnBuilder *column, guint32 n_rows, char separator)
{
    Survey found = survey(column, n_rows);
    if (!found.n_numbers || !(found.fits_point || found.fits_comma) ||
        !(found.n_missing || found.n_commas))
        return;
    gboolean decimal_comma =
        !found.fits_point || (found.fits_comma && found.n_commas && separator == ';');
    gs_input_count(input, GS_TALLY_MISSING_NUMBER, 0, found.n_missing);
    /* Semicolons are there to leave the comma to numbers, so that case needs no note. */
    if (separator != ';' || found.fits_point)
        gs_input_count(input, decimal_comma ? GS_TALLY_DECIMAL_COMMA : GS_TALLY_GROUPED_NUMBER, 0,
                       found.n_commas);

    g_autoptr(GString) plain = g_string_new(NULL);
    for (guint32 row = 0; row < n_rows; row++) {
        const char *text = gs_column_builder_get(column, row);
        if (!text)
            continue;
        g_string_truncate(plain, 0);
        append_plain(plain, gs_cell_is_missing(text) ? "" : text, decimal_comma);
        if (!g_str_equal(plain->str, text))
            gs_column_builder_set(column, row, plain->str);
    }
}

/* Reads a Python value that ends at one of `ends`, and returns the place of that end. A string
 * loses its quotes; anything else is kept as written. */
static const char *read_literal(const char *at, const char *ends, GString *out)
{
    g_string_truncate(out, 0);
    at += strspn(at, " ");
    gboolean is_string = *at == '\'' || *at == '"';
    char quote = 0;
    for (gsize depth = 0; *at && (quote || depth || !strchr(ends, *at)); at++) {
        if (quote && *at == '\\' && at[1] && strchr("\\'\"", at[1])) {
            at++;
        } else if (quote ? *at == quote : *at == '\'' || *at == '"') {
            quote = quote ? '\0' : *at;
            if (is_string)
                continue;
        } else if (!quote) {
            depth += strchr("([{", *at) != NULL;
            depth -= depth && strchr(")]}", *at);
        }
        g_string_append_c(out, *at);
    }
    return at;
}

gboolean gs_cell_read_dictionary(GsImport *import, guint32 edge, const char *text, guint64 line,
                                 GError **error)
{
    if (!*text || g_str_equal(text, "{}"))
        return TRUE;
    g_autoptr(GString) key = g_string_new(NULL);
    g_autoptr(GString) value = g_string_new(NULL);
    const char *at = text;
    while (*at == (at == text ? '{' : ',')) {
        at = read_literal(at + 1, ":", key);
        if (!*at)
            break;
        at = read_literal(at + 1, ",}", value);
        GsColumnBuilder *column =
            gs_attributes_get(import->edges, gs_attribute_name(key->str), GS_TYPE_UNKNOWN);
        if (!gs_import_check_size(import, line, error))
            return FALSE;
        gs_column_builder_set(column, edge, value->str);
    }
    return g_str_equal(at, "}") ||
           gs_fail_at(error, import->input->name, line,
                      _("The edge’s attributes are not a complete dictionary in braces."));
}
