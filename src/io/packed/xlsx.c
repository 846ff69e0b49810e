#include "io/packed/xlsx.h"

#include "base/number.h"
#include "io/table/quote.h"
#include "io/text.h"
#include "io/xml.h"

#include <math.h>
#include <string.h>

#define MAX_ROWS 1048576
#define MAX_COLUMNS 16384
#define DAY_SECONDS 86400
#define DAYS_1900_TO_1970 25569 /* as Excel counts them */
#define DAYS_1900_TO_1904 1462
#define LAST_DAY 2958465

/* The numbers in a workbook's cells, which may stand for dates or for codes. */
typedef struct {
    gboolean has_day, has_time;
    guint8 digits; /* of a code that is shown with leading zeros; else 0 */
} Format;

struct GsWorkbook {
    /* Borrowed. */
    GsInput *input;
    GBytes *bytes;
    const GsAllowance *allowance;

    /* Owned. */
    GPtrArray *names, *links; /* per sheet */
    GHashTable *paths;        /* a sheet's link → its part */
    char *strings_path, *styles_path;
    GPtrArray *strings;
    GHashTable *codes; /* a number format's id → its code */
    GArray *formats;   /* per style */
    gboolean from_1904;

    /* While a part is parsed. */
    char tags[GS_XML_MAX_DEPTH + 1]; /* per depth + 1: see tag_of() */
    GString *cell, *out;
    guint64 row, column, n_tabs, style;
    char type; /* 's' for a shared string, 'b', 'n', or 't' for text */
    gboolean has_values;
};

void gs_workbook_free(GsWorkbook *self)
{
    g_ptr_array_unref(self->names);
    g_ptr_array_unref(self->links);
    g_hash_table_unref(self->paths);
    g_free(self->strings_path);
    g_free(self->styles_path);
    g_ptr_array_unref(self->strings);
    g_hash_table_unref(self->codes);
    g_array_unref(self->formats);
    g_string_free(self->cell, TRUE);
    g_free(self);
}

/* A letter for each element whose end or whose children matter. */
static char tag_of(const char *name)
{
    if (!name[1])
        return *name;
    return g_str_equal(name, "si")        ? 'S'
           : g_str_equal(name, "rPh")     ? 'P'
           : g_str_equal(name, "cellXfs") ? 'X'
                                          : '\0';
}

static const char *get(const GsXmlElement *element, const char *name)
{
    const char *value = gs_xml_get(element, name);
    return value ? value : "";
}

static guint64 get_count(const GsXmlElement *element, const char *name)
{
    return g_ascii_strtoull(get(element, name), NULL, 10);
}

/* `code` is what the workbook defines for `id`, or NULL. */
static Format format_of(guint id, const char *code)
{
    if (!code)
        return (Format){(id >= 14 && id <= 17) || id == 22, (id >= 18 && id <= 22) || id == 45, 0};
    gsize zeros = strspn(code, "0");
    Format self = {.digits = code[zeros] ? 0 : MIN(zeros, 30)};
    for (const char *at = code; *at; at++) {
        if (*at == '[' && at[1] && strchr("hms", at[1]))
            return (Format){0}; /* a duration */
        const char *end = *at == '"' || *at == '[' ? strchr(at + 1, *at == '"' ? '"' : ']') : NULL;
        if (end || (*at == '\\' && at[1]))
            at = end ? end : at + 1;
        else if (strchr("yYdD", *at))
            self.has_day = TRUE;
        else if (strchr("hHsS", *at))
            self.has_time = TRUE;
    }
    return self;
}

/* Appends the number `text`; a date as in ISO 8601. */
static void append_number(GString *out, Format format, gboolean from_1904, const char *text)
{
    double value = 0;
    gint64 whole = 0;
    char buffer[GS_NUMBER_SIZE];
    if ((format.has_day || format.has_time) && gs_parse_real(text, &value) && value >= 0 &&
        value < LAST_DAY - DAYS_1900_TO_1904) {
        /* Excel counts a 29 February 1900. */
        double days = value + (from_1904 ? DAYS_1900_TO_1904 : value < 60) - DAYS_1900_TO_1970;
        g_autoptr(GDateTime) time = g_date_time_new_from_unix_utc(llround(days * DAY_SECONDS));
        g_autofree char *shown = g_date_time_format(time, !format.has_day && value < 1 ? "%T"
                                                          : format.has_time            ? "%F %T"
                                                                                       : "%F");
        g_string_append(out, shown);
    } else if (gs_parse_integer(text, &whole)) {
        g_string_append_printf(out, "%0*" G_GINT64_FORMAT, format.digits, whole);
    } else {
        g_string_append(out, gs_parse_real(text, &value) ? gs_format_real(value, buffer) : text);
    }
}

static void take_link(GsWorkbook *self, const GsXmlElement *element)
{
    const char *target = get(element, "Target"), *type = get(element, "Type");
    char *path = *target == '/' ? g_strdup(target + 1) : g_strconcat("xl/", target, NULL);
    if (!self->strings_path && g_str_has_suffix(type, "/sharedStrings"))
        self->strings_path = path;
    else if (!self->styles_path && g_str_has_suffix(type, "/styles"))
        self->styles_path = path;
    else
        g_hash_table_insert(self->paths, g_strdup(get(element, "Id")), path);
}

static void take_description(GsWorkbook *self, const GsXmlElement *element)
{
    const char *name = element->name;
    gpointer id = GUINT_TO_POINTER((guint)get_count(element, "numFmtId"));
    if (g_str_equal(name, "Relationship")) {
        take_link(self, element);
    } else if (g_str_equal(name, "sheet")) {
        g_ptr_array_add(self->names, g_strdup(get(element, "name")));
        g_ptr_array_add(self->links, g_strdup(get(element, "id")));
    } else if (g_str_equal(name, "workbookPr")) {
        self->from_1904 |= gs_word_in(get(element, "date1904"), "1 true");
    } else if (g_str_equal(name, "numFmt")) {
        g_hash_table_insert(self->codes, id, g_strndup(get(element, "formatCode"), 255));
    } else if (g_str_equal(name, "xf") && self->tags[element->depth] == 'X') {
        Format format = format_of(GPOINTER_TO_UINT(id), g_hash_table_lookup(self->codes, id));
        g_array_append_val(self->formats, format);
    }
}

static gboolean fail_as_damaged(const GsWorkbook *self, GError **error)
{
    return gs_fail_at(error, self->input->name, 0, _("The workbook is damaged."));
}

static gboolean start_row(GsWorkbook *self, const GsXmlElement *element, GError **error)
{
    guint64 row = MAX(get_count(element, "r"), self->row + 1);
    if (row > MAX_ROWS)
        return fail_as_damaged(self, error);
    for (; self->row < row; self->row++)
        g_string_append(self->out, self->row ? "\n" : "");
    self->column = self->n_tabs = 0;
    return TRUE;
}

static gboolean start_cell(GsWorkbook *self, const GsXmlElement *element, GError **error)
{
    guint64 column = 0;
    for (const char *at = get(element, "r"); g_ascii_isupper(*at) && column <= MAX_COLUMNS; at++)
        column = column * 26 + (*at - 'A' + 1);
    self->column = MAX(column, self->column + 1);
    self->style = get_count(element, "s");
    const char *type = get(element, "t");
    self->type = !*type ? 'n' : gs_word_in(type, "s b n") ? g_ascii_tolower(*type) : 't';
    g_string_truncate(self->cell, 0);
    return self->column <= MAX_COLUMNS || fail_as_damaged(self, error);
}

static gboolean on_start(gpointer data, const GsXmlElement *element, GError **error)
{
    GsWorkbook *self = data;
    self->tags[element->depth + 1] = tag_of(element->name);
    if (!self->out)
        take_description(self, element);
    else if (g_str_equal(element->name, "row"))
        return start_row(self, element, error);
    else if (g_str_equal(element->name, "c"))
        return start_cell(self, element, error);
    return TRUE;
}

/* Excel writes a control character as in "_x000D_". */
static void append_text(GString *out, const char *text)
{
    for (const char *at = text; *at; at++) {
        gboolean is_escape = at[0] == '_' && at[1] == 'x' && at[2] == '0' && at[3] == '0' &&
                             g_ascii_isxdigit(at[4]) && g_ascii_isxdigit(at[5]) && at[6] == '_';
        int code = is_escape ? g_ascii_xdigit_value(at[4]) * 16 + g_ascii_xdigit_value(at[5]) : 0;
        if (code)
            g_string_append_unichar(out, code);
        else
            g_string_append_c(out, *at);
        at += code ? 6 : 0;
    }
}

static gboolean take_value(GsWorkbook *self, const char *text, GError **error)
{
    guint64 index = 0;
    if (self->type == 's') {
        if (!g_ascii_string_to_unsigned(text, 10, 0, G_MAXUINT, &index, NULL) ||
            index >= self->strings->len)
            return fail_as_damaged(self, error);
        g_string_assign(self->cell, self->strings->pdata[index]);
    } else if (self->type == 'b') {
        g_string_assign(self->cell, gs_word_in(text, "1 true") ? "true" : "false");
    } else if (self->type == 'n') {
        Format format = {0};
        if (self->style < self->formats->len)
            format = g_array_index(self->formats, Format, self->style);
        append_number(self->cell, format, self->from_1904, text);
    } else {
        append_text(self->cell, text);
    }
    return TRUE;
}

static gboolean end_cell(GsWorkbook *self, GError **error)
{
    const char *text = g_strstrip(self->cell->str);
    if (!*text)
        return TRUE;
    for (; self->n_tabs + 1 < self->column; self->n_tabs++)
        g_string_append_c(self->out, '\t');
    if (strpbrk(text, "\t\n\r\""))
        gs_cell_append(self->out, text);
    else
        g_string_append(self->out, text);
    self->has_values = TRUE;
    return self->out->len <= self->allowance->bytes / 2 ||
           gs_allowance_fail(self->allowance, self->input, error);
}

static gboolean on_end(gpointer data, guint depth, const char *text, GError **error)
{
    GsWorkbook *self = data;
    char tag = self->tags[depth + 1];
    if (tag == 't' && self->tags[depth] != 'P') { /* not the reading of Japanese text */
        append_text(self->cell, text);
    } else if (tag == 'S') {
        g_ptr_array_add(self->strings, g_strdup(self->cell->str));
        g_string_truncate(self->cell, 0);
    } else if (tag == 'v' && self->out) {
        return take_value(self, text, error);
    } else if (tag == 'c' && self->out) {
        return end_cell(self, error);
    }
    return TRUE;
}

/* `path` may be NULL. */
static gboolean parse(GsWorkbook *self, const char *path, GError **error)
{
    static const GsXmlHandler handler = {on_start, on_end};
    if (!path)
        return TRUE;
    g_autoptr(GBytes) bytes =
        gs_archive_extract(self->input, self->bytes, path, self->allowance, error);
    g_autofree char *name = g_strdup_printf("%s/%s", self->input->name, path);
    g_auto(GsInput) part = {.name = name, .progress = self->input->progress};
    g_string_truncate(self->cell, 0);
    return bytes && gs_text_decode(&part, bytes, NULL, error) &&
           gs_xml_parse(&part, &handler, self, error);
}

GsWorkbook *gs_workbook_open(GsInput *input, GBytes *bytes, const GsAllowance *allowance,
                             GError **error)
{
    g_autoptr(GsWorkbook) self = g_new(GsWorkbook, 1);
    *self = (GsWorkbook){.input = input,
                         .bytes = bytes,
                         .allowance = allowance,
                         .names = g_ptr_array_new_null_terminated(1, g_free, TRUE),
                         .links = g_ptr_array_new_with_free_func(g_free),
                         .paths = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free),
                         .strings = g_ptr_array_new_with_free_func(g_free),
                         .codes = g_hash_table_new_full(NULL, NULL, NULL, g_free),
                         .formats = g_array_new(FALSE, FALSE, sizeof(Format)),
                         .cell = g_string_new(NULL)};
    if (!parse(self, "xl/workbook.xml", error) ||
        !parse(self, "xl/_rels/workbook.xml.rels", error) ||
        !parse(self, self->styles_path, error) || !parse(self, self->strings_path, error))
        return NULL;
    return self->names->len || fail_as_damaged(self, error) ? g_steal_pointer(&self) : NULL;
}

GStrv gs_workbook_sheets(const GsWorkbook *self)
{
    return g_strdupv((char **)self->names->pdata);
}

GBytes *gs_workbook_text(GsWorkbook *self, guint sheet, GError **error)
{
    const char *path = g_hash_table_lookup(self->paths, self->links->pdata[sheet]);
    g_autoptr(GString) out = g_string_new("\ufeff");
    self->out = out;
    self->row = self->column = self->n_tabs = 0;
    self->has_values = FALSE;
    gboolean parsed = path ? parse(self, path, error) : fail_as_damaged(self, error);
    self->out = NULL;
    if (!self->has_values)
        g_string_truncate(out, 0);
    return parsed ? g_string_free_to_bytes(g_steal_pointer(&out)) : NULL;
}
