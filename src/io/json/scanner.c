#include "io/json/scanner.h"

#include <string.h>

#define REPLACEMENT_CHARACTER 0xfffd

static void move_to(GsJsonScanner *self, const char *at)
{
    for (; g_ascii_isspace(*at) || (gs_is_no_break_space(at) && !self->strict);
         at += g_ascii_isspace(*at) ? 1 : 2)
        self->line += *at == '\n';
    self->at = at;
}

GsJsonScanner gs_json_scanner_new(GsInput *input, gboolean strict)
{
    GsJsonScanner self = {input, NULL, 1, strict};
    move_to(&self, input->text);
    return self;
}

static gboolean fail_at(const GsJsonScanner *self, const char *at, GError **error)
{
    return gs_input_fail_on(self->input, self->line, error,
                            *at ? _("The JSON is not valid at “%s”.")
                                : _("The file ends before its JSON is complete."),
                            at);
}

/* The code of the "\uXXXX" at `at`, or −1. */
static int read_code(const char *at)
{
    if (at[0] != '\\' || at[1] != 'u')
        return -1;
    int code = 0;
    for (int i = 2; i < 6; i++) {
        if (!g_ascii_isxdigit(at[i]))
            return -1;
        code = code * 16 + g_ascii_xdigit_value(at[i]);
    }
    return code;
}

/* The place after the escape at `at`, or NULL. */
static const char *read_escape(const char *at, gboolean strict, gunichar *value)
{
    static const char letters[] = "\"\\/bfnrt", meanings[] = "\"\\/\b\f\n\r\t";
    const char *letter = at[1] ? strchr(letters, at[1]) : NULL;
    if (letter) {
        *value = (guchar)meanings[letter - letters];
        return at + 2;
    }
    int code = read_code(at);
    if (code < 0)
        return NULL;
    int low = code >= 0xd800 && code < 0xdc00 ? read_code(at + 6) : -1;
    gboolean is_pair = low >= 0xdc00 && low < 0xe000;
    *value = is_pair ? 0x10000 + ((code - 0xd800) << 10) + (low - 0xdc00) : code;
    if (*value && g_unichar_validate(*value))
        return at + (is_pair ? 12 : 6);
    *value = REPLACEMENT_CHARACTER;
    return strict ? NULL : at + 6;
}

static gboolean read_string(GsJsonScanner *self, GString *out, GError **error)
{
    for (const char *at = self->at + 1;;) {
        gsize n = strcspn(at, "\"\\\n");
        for (gsize i = 0; self->strict && i < n; i++)
            if ((guchar)at[i] < ' ')
                return fail_at(self, at + i, error);
        if (out)
            g_string_append_len(out, at, (gssize)n);
        at += n;
        if (*at == '"') {
            move_to(self, at + 1);
            return TRUE;
        }
        gunichar value = 0;
        const char *next = *at == '\\' ? read_escape(at, self->strict, &value) : NULL;
        if (!next)
            return fail_at(self, *at == '\n' ? self->at : at, error);
        if (out)
            g_string_append_unichar(out, value);
        at = next;
    }
}

/* The place after the number or the word at `start`, or `start` itself. */
static const char *skip_literal(const char *start, gboolean strict)
{
    static const char *const words[] = {"true", "false", "null", "NaN", "Infinity", "-Infinity"};
    const char *at = start + (*start == '-');
    if (!g_ascii_isdigit(*at)) {
        for (gsize i = 0; i < (strict ? 3 : G_N_ELEMENTS(words)); i++)
            if (strncmp(start, words[i], strlen(words[i])) == 0)
                return start + strlen(words[i]);
        return start;
    }
    at += strspn(at, "0123456789");
    if (*at == '.' && g_ascii_isdigit(at[1]))
        at += 1 + strspn(at + 1, "0123456789");
    if (*at == 'e' || *at == 'E') {
        const char *digits = at + 1 + (at[1] == '+' || at[1] == '-');
        at = g_ascii_isdigit(*digits) ? digits + strspn(digits, "0123456789") : at;
    }
    return at;
}

gboolean gs_json_scalar(GsJsonScanner *self, GString *out, GError **error)
{
    if (*self->at == '"')
        return read_string(self, out, error);
    const char *end = skip_literal(self->at, self->strict);
    if (end == self->at)
        return fail_at(self, end, error);
    if (out)
        g_string_append_len(out, self->at, end - self->at);
    move_to(self, end);
    return TRUE;
}

static gboolean expect(GsJsonScanner *self, char mark, GError **error)
{
    if (*self->at != mark)
        return fail_at(self, self->at, error);
    move_to(self, self->at + 1);
    return TRUE;
}

GsJsonStep gs_json_step(GsJsonScanner *self, const char *open, GString *name, GError **error)
{
    char close = *open == '{' ? '}' : ']';
    gboolean comma = self->at != open && *self->at != close;
    if (!gs_input_reach(self->input, self->at, error) ||
        (*self->at != close && !expect(self, comma ? ',' : *open, error)))
        return GS_JSON_FAILED;
    if (*self->at == close && !(comma && self->strict)) {
        move_to(self, self->at + 1);
        return GS_JSON_DONE;
    }
    if (*open == '[')
        return GS_JSON_MORE;
    if (name)
        g_string_truncate(name, 0);
    gboolean named =
        *self->at == '"' ? read_string(self, name, error) : fail_at(self, self->at, error);
    return named && expect(self, ':', error) ? GS_JSON_MORE : GS_JSON_FAILED;
}

static gboolean skip(GsJsonScanner *self, guint depth, GError **error)
{
    if (!gs_json_at_container(self))
        return gs_json_scalar(self, NULL, error);
    if (depth == GS_JSON_MAX_DEPTH)
        return gs_fail_at(error, self->input->name, self->line,
                          GS_PLURAL("Lists are nested more than %d deep.",
                                    "Lists are nested more than %d deep.", GS_JSON_MAX_DEPTH),
                          GS_JSON_MAX_DEPTH);
    const char *open = self->at;
    GsJsonStep step;
    while ((step = gs_json_step(self, open, NULL, error)) == GS_JSON_MORE)
        if (!skip(self, depth + 1, error))
            return FALSE;
    return step == GS_JSON_DONE;
}

gboolean gs_json_skip(GsJsonScanner *self, GError **error)
{
    return skip(self, 0, error);
}
