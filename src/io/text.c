#include "io/text.h"

#include "base/memory.h"

#include <errno.h>
#include <string.h>

#define HEAD_BYTES 1024
#define STEP_BYTES (1 << 16)

static const char *marked_encoding(const char *data, gsize size)
{
    static const struct {
        const char *mark;
        gsize size;
        const char *encoding;
    } marks[] = {
        {"\xef\xbb\xbf", 3, "UTF-8"},    {"\xff\xfe\0\0", 4, "UTF-32LE"},
        {"\0\0\xfe\xff", 4, "UTF-32BE"}, {"\xff\xfe", 2, "UTF-16LE"},
        {"\xfe\xff", 2, "UTF-16BE"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(marks); i++)
        if (size >= marks[i].size && memcmp(data, marks[i].mark, marks[i].size) == 0)
            return marks[i].encoding;
    return NULL;
}

/* In UTF-16, separators and line ends have a zero byte, always on the same side. */
static const char *unmarked_utf16(const char *data, gsize size)
{
    gsize zeros[2] = {0, 0}, n = MIN(size, HEAD_BYTES);
    for (gsize i = 0; i < n; i++)
        zeros[i % 2] += !data[i];
    gsize most = MAX(zeros[0], zeros[1]);
    if (size % 2 || most * 10 <= n || MIN(zeros[0], zeros[1]) * 4 > most)
        return NULL;
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

/* A declaration that can be read as ASCII is wrong if it says UTF-16, and one that says UTF-8 or
 * ASCII is often just a writer's default. Those are left to the bytes. */
static char *declared_encoding(const char *data, gsize size)
{
    g_autofree char *head = g_strndup(data, MIN(size, HEAD_BYTES));
    const char *end = strstr(head, "?>"), *at = strstr(head, "encoding");
    if (!g_str_has_prefix(head + strspn(head, " \t\r\n"), "<?xml") || !end || !at || at > end)
        return NULL;
    at += strlen("encoding");
    at += strspn(at, " \t\r\n=\"'");
    g_autofree char *name = g_strndup(at, strcspn(at, "\"'?"));
    if (!*name || !g_str_is_ascii(name) || g_ascii_strncasecmp(name, "utf", 3) == 0 ||
        gs_word_in(name, "ascii us-ascii"))
        return NULL;
    return g_steal_pointer(&name);
}

/* The line on which `text` ends, whichever line ends it has. */
static guint64 last_line(const char *text, gsize size)
{
    guint64 line = 1;
    for (gsize i = 0; i < size; i++)
        line += text[i] == '\r' || (text[i] == '\n' && (i == 0 || text[i - 1] != '\r'));
    return line;
}

static gboolean convert(GsInput *input, const char *data, gsize size, const char *encoding,
                        GString *out, GError **error)
{
    GIConv converter = g_iconv_open("UTF-8", encoding);
    if (converter == (GIConv)-1)
        return gs_fail_at(error, input->name, 0, _("The encoding “%s” is not known."), encoding);

    g_autofree char *buffer = g_malloc(STEP_BYTES);
    char *from = (char *)data;
    gboolean valid = TRUE;
    while (size && valid && !gs_progress_cancelled(input->progress)) {
        /* iconv works ahead through all that it is given, so it gets a step at a time. */
        char *to = buffer, *start = from;
        gsize room = STEP_BYTES, step = MIN(size, STEP_BYTES / 4);
        gboolean stopped = g_iconv(converter, &from, &step, &to, &room) == (gsize)-1;
        valid = !stopped || (errno != EILSEQ && from > start);
        size -= from - start;
        g_string_append_len(out, buffer, to - buffer);
    }
    char *to = buffer;
    gsize room = STEP_BYTES;
    g_iconv(converter, NULL, NULL, &to, &room);
    g_string_append_len(out, buffer, to - buffer);
    g_iconv_close(converter);

    if (!gs_progress_check(input->progress, error))
        return FALSE;
    const char *end = NULL;
    if (g_utf8_validate_len(out->str, out->len, &end) ? !valid : *end != '\0')
        return gs_fail_at(error, input->name, last_line(out->str, end - out->str),
                          /* Translators: %s is an encoding. */
                          _("The text is not valid %s."), encoding);
    return TRUE;
}

/* The length of the UTF-8 character of several bytes at `at`, or 0. */
static gsize sequence_length(const char *at, const char *end)
{
    if ((guchar)*at < 0x80 || (gint32)g_utf8_get_char_validated(at, end - at) < 0)
        return 0;
    return g_utf8_skip[(guchar)*at];
}

/* Text that is mostly UTF-8 has had lines from elsewhere pasted in, and keeps its UTF-8. */
static gboolean is_mostly_utf8(const char *data, const char *end)
{
    gssize balance = 0;
    for (const char *at = data; at < end;) {
        gsize n = sequence_length(at, end);
        balance += n ? 1 : -((guchar)*at >= 0x80);
        at += MAX(n, 1);
    }
    return balance >= 0;
}

static gboolean convert_legacy(GsInput *input, const char *data, gsize size, GString *out,
                               GError **error)
{
    /* Where Windows-1252 differs from Latin-1. Its five gaps keep their own numbers. */
    static const gunichar2 from_0x80[32] = {
        0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021, 0x02c6, 0x2030, 0x0160,
        0x2039, 0x0152, 0x008d, 0x017d, 0x008f, 0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
        0x2013, 0x2014, 0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178,
    };
    const char *end = data + size, *first = NULL;
    gboolean mixed = is_mostly_utf8(data, end);
    gulong count = 0;
    for (const char *at = data, *check = data; at < end;) {
        guchar byte = *at;
        gsize n = mixed ? sequence_length(at, end) : 0;
        if (n) {
            g_string_append_len(out, at, (gssize)n);
        } else if (byte < 0x80) {
            g_string_append_c(out, *at);
        } else {
            g_string_append_unichar(out, byte < 0xa0 ? from_0x80[byte - 0x80] : byte);
            first = count++ ? first : at;
        }
        at += MAX(n, 1);
        if (at - check > STEP_BYTES) {
            check = at;
            if (!gs_progress_check(input->progress, error))
                return FALSE;
        }
    }
    if (first)
        gs_input_note(input, last_line(data, first - data),
                      GS_PLURAL("%lu character is not UTF-8, and was read as Windows-1252. If it "
                                "looks wrong, name the file’s encoding.",
                                "%lu characters are not UTF-8, and were read as Windows-1252. If "
                                "they look wrong, name the file’s encoding.",
                                count),
                      count);
    return TRUE;
}

/* Most files are plain ASCII, which is passed eight bytes at a time. */
static gboolean is_utf8(const char *data, gsize size)
{
    gsize at = 0;
    for (guint64 word = 0; at + sizeof word <= size; at += sizeof word) {
        memcpy(&word, data + at, sizeof word);
        if (word & 0x8080808080808080U)
            break;
    }
    return g_utf8_validate_len(data + at, size - at, NULL);
}

static gboolean is_text(const char *data, gsize size)
{
    gsize controls = 0, n = MIN(size, HEAD_BYTES);
    for (gsize i = 0; i < n; i++)
        controls += (guchar)data[i] < ' ' && !g_ascii_isspace(data[i]);
    return controls <= MAX(n / 20, 4);
}

/* Drops byte-order marks and the end-of-file mark of DOS, and makes every line end a line feed. */
static void tidy(GString *text)
{
    while (text->len && text->str[text->len - 1] == '\x1a')
        g_string_truncate(text, text->len - 1);
    gsize marks = 0;
    while (strncmp(text->str + marks, "\xef\xbb\xbf", 3) == 0)
        marks += 3;
    g_string_erase(text, 0, (gssize)marks);

    char *to = memchr(text->str, '\r', text->len);
    if (!to)
        return;
    for (const char *from = to, *end = text->str + text->len; from < end; from++) {
        if (*from != '\r')
            *to++ = *from;
        else if (from[1] != '\n')
            *to++ = '\n';
    }
    g_string_truncate(text, to - text->str);
}

gboolean gs_text_decode(GsInput *input, GBytes *bytes, const char *encoding, GError **error)
{
    gsize size = g_bytes_get_size(bytes);
    const char *data = size ? g_bytes_get_data(bytes, NULL) : "";
    g_autofree char *declared = declared_encoding(data, size);
    const char *choices[] = {marked_encoding(data, size), encoding, unmarked_utf16(data, size),
                             declared};
    const char *chosen = NULL;
    for (gsize i = 0; i < G_N_ELEMENTS(choices) && !chosen; i++)
        chosen = choices[i];

    g_autoptr(GString) text = g_string_sized_new(size);
    gs_prefer_huge_pages(text->str, size);
    gboolean is_plain = !chosen && is_utf8(data, size);
    if (is_plain)
        g_string_append_len(text, data, (gssize)size);
    else if (chosen ? !convert(input, data, size, chosen, text, error)
                    : !convert_legacy(input, data, size, text, error))
        return FALSE;

    tidy(text);
    if (!is_text(text->str, text->len))
        return gs_fail_at(error, input->name, 0,
                          _("This is binary data, not a graph in a known format."));
    const char *zero = memchr(text->str, 0, text->len);
    if (zero)
        return gs_fail_at(error, input->name, last_line(text->str, zero - text->str),
                          _("There is a zero byte, so this is damaged text or binary data."));
    input->encoding = g_strdup(chosen ? chosen : is_plain ? "UTF-8" : "WINDOWS-1252");
    input->length = text->len;
    input->text = g_string_free(g_steal_pointer(&text), FALSE);
    return TRUE;
}
