#include "workspace/json-tree.h"

#include "io/json/scanner.h"

#include <math.h>

#define DEEPEST 32

typedef enum {
    KIND_NULL,
    KIND_FLAG,
    KIND_NUMBER,
    KIND_TEXT,
    KIND_ARRAY,
    KIND_OBJECT,
} Kind;

struct GsJson {
    Kind kind;
    guint n;   /* of `items` */
    char *key; /* in an object */
    char *text;
    double number;
    GsJson *items;
};

static void clear(GsJson *self)
{
    for (guint i = 0; i < self->n; i++)
        clear(&self->items[i]);
    g_free(self->items);
    g_free(self->key);
    g_free(self->text);
}

void gs_json_free(GsJson *self)
{
    clear(self);
    g_free(self);
}

static gboolean parse(GsJsonScanner *scanner, GString *scratch, guint depth, GsJson *value);

static gboolean parse_items(GsJsonScanner *scanner, GString *scratch, guint depth, GsJson *value)
{
    const char *open = scanner->at;
    value->kind = *open == '[' ? KIND_ARRAY : KIND_OBJECT;
    GsJsonStep step;
    for (gsize room = 0; (step = gs_json_step(scanner, open, scratch, NULL)) == GS_JSON_MORE;) {
        if (value->n == room) {
            room = 2 * room + 1;
            value->items = g_renew(GsJson, value->items, room);
        }
        GsJson *item = &value->items[value->n++];
        *item = (GsJson){.key = value->kind == KIND_OBJECT ? g_strdup(scratch->str) : NULL};
        if (!parse(scanner, scratch, depth + 1, item))
            return FALSE;
    }
    return step == GS_JSON_DONE;
}

static gboolean parse(GsJsonScanner *scanner, GString *scratch, guint depth, GsJson *value)
{
    if (gs_json_at_container(scanner))
        return depth < DEEPEST && parse_items(scanner, scratch, depth, value);
    char first = *scanner->at;
    if (!gs_json_scalar(scanner, g_string_truncate(scratch, 0), NULL))
        return FALSE;
    if (first == '"') {
        value->kind = KIND_TEXT;
        value->text = g_strdup(scratch->str);
    } else if (first == 't' || first == 'f') {
        value->kind = KIND_FLAG;
        value->number = first == 't';
    } else if (first != 'n') {
        value->kind = KIND_NUMBER;
        value->number = g_ascii_strtod(scratch->str, NULL);
    }
    return TRUE;
}

GsJson *gs_json_parse(GBytes *bytes)
{
    gsize length = 0;
    const char *text = g_bytes_get_data(bytes, &length);
    if (!text || !g_utf8_validate_len(text, length, NULL))
        return NULL;
    g_auto(GsInput) input = {.name = "", .text = g_strndup(text, length), .length = length};
    GsJsonScanner scanner = gs_json_scanner_new(&input, TRUE);
    g_autoptr(GString) scratch = g_string_new(NULL);
    g_autoptr(GsJson) self = g_new0(GsJson, 1);
    return parse(&scanner, scratch, 0, self) && !*scanner.at ? g_steal_pointer(&self) : NULL;
}

const GsJson *gs_json_get(const GsJson *self, const char *key)
{
    for (guint i = 0; self && self->kind == KIND_OBJECT && i < self->n; i++)
        if (g_str_equal(self->items[i].key, key))
            return self->items[i].kind == KIND_NULL ? NULL : &self->items[i];
    return NULL;
}

static gboolean expect(const GsJson *self, Kind kind, gboolean *ok)
{
    gboolean fits = self && self->kind == kind;
    *ok &= fits;
    return fits;
}

guint gs_json_length(const GsJson *self, gboolean *ok)
{
    return expect(self, KIND_ARRAY, ok) ? self->n : 0;
}

const GsJson *gs_json_at(const GsJson *self, guint index)
{
    return self && self->kind == KIND_ARRAY && index < self->n ? &self->items[index] : NULL;
}

const char *gs_json_text(const GsJson *self, gboolean *ok)
{
    return expect(self, KIND_TEXT, ok) ? self->text : "";
}

const char *gs_json_optional_text(const GsJson *self, gboolean *ok)
{
    return self ? gs_json_text(self, ok) : NULL;
}

gboolean gs_json_flag(const GsJson *self, gboolean *ok)
{
    return expect(self, KIND_FLAG, ok) && self->number != 0;
}

double gs_json_real(const GsJson *self, double low, double high, gboolean *ok)
{
    if (expect(self, KIND_NUMBER, ok) && self->number >= low && self->number <= high)
        return self->number;
    *ok = FALSE;
    return low;
}

guint32 gs_json_whole(const GsJson *self, guint32 low, guint32 high, gboolean *ok)
{
    double value = gs_json_real(self, low, high, ok);
    *ok &= value == floor(value);
    return (guint32)value;
}

guint gs_json_choice(const GsJson *self, const char *const *names, gboolean *ok)
{
    int place = gs_name_index(names, gs_json_text(self, ok));
    *ok &= place >= 0;
    return MAX(place, 0);
}

GsPoint gs_json_point(const GsJson *self, guint first, double low, double high, gboolean *ok)
{
    return (GsPoint){gs_json_real(gs_json_at(self, first), low, high, ok),
                     gs_json_real(gs_json_at(self, first + 1), low, high, ok)};
}
