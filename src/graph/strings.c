#include "graph/strings.h"

#include <string.h>

/* The length of a string of digits; G_MAXSIZE for any other. */
static gsize digit_count(const char *text)
{
    gsize n = 0;
    while (text[n] >= '0' && text[n] <= '9')
        n++;
    return n && !text[n] ? n : G_MAXSIZE;
}

int gs_strings_compare(const char *a, const char *b)
{
    gsize in_a = digit_count(a), in_b = digit_count(b);
    if (in_a != in_b)
        return in_a < in_b ? -1 : 1;
    return strcmp(a, b);
}

static int compare_indexed(gconstpointer a, gconstpointer b, gpointer data)
{
    const char *const *strings = data;
    return gs_strings_compare(strings[*(const guint32 *)a], strings[*(const guint32 *)b]);
}

GsStrings gs_strings_sort(const char *const *strings, guint32 n, guint32 *place)
{
    g_autofree guint32 *order = g_new(guint32, (gsize)n + 1);
    gsize size = 0;
    for (guint32 i = 0; i < n; i++) {
        order[i] = i;
        size += strlen(strings[i]) + 1;
    }
    g_qsort_with_data(order, (int)n, sizeof *order, compare_indexed, (gpointer)strings);

    GsStrings self = {n, g_malloc(size + 1), g_new0(guint64, (gsize)n + 1)};
    for (guint32 i = 0; i < n; i++) {
        place[order[i]] = i;
        self.offset[i + 1] =
            g_stpcpy(self.text + self.offset[i], strings[order[i]]) + 1 - self.text;
    }
    return self;
}

void gs_strings_clear(GsStrings *self)
{
    g_free(self->text);
    g_free(self->offset);
    *self = (GsStrings){0};
}

guint32 gs_strings_find(const GsStrings *self, const char *text)
{
    guint32 low = 0, high = self->n;
    while (low < high) {
        guint32 middle = low + (high - low) / 2;
        int order = gs_strings_compare(gs_strings_get(self, middle), text);
        if (order == 0)
            return middle;
        if (order < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return GS_NONE;
}

int gs_name_index(const char *const *names, const char *name)
{
    for (int i = 0; name && names[i]; i++)
        if (g_str_equal(names[i], name))
            return i;
    return -1;
}
