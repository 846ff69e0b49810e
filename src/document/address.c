/* An address is graphstitch:///KIND/PART/…. Parts are in URL-safe Base64, which no backend of GIO
 * takes apart or normalises. */
#include "document/address.h"

#include <string.h>

#define PREFIX "graphstitch:///"

static void append_part(GString *uri, const char *text)
{
    g_autofree char *coded = g_base64_encode((const guchar *)text, strlen(text));
    g_string_append_printf(uri, "/%s", g_strdelimit(g_strdelimit(coded, "/", '_'), "+", '-'));
}

/* `last` is a part after the files, or NULL. */
static GFile *address_new(const char *kind, GFile *const *files, guint n, const char *last)
{
    g_autoptr(GString) uri = g_string_append(g_string_new(PREFIX), kind);
    for (guint i = 0; i < n; i++) {
        g_autofree char *part = g_file_get_uri(files[i]);
        append_part(uri, part);
    }
    if (last)
        append_part(uri, last);
    return g_file_new_for_uri(uri->str);
}

GFile *gs_address_of_set(GFile *const *files, guint n)
{
    return address_new("set", files, n, NULL);
}

GFile *gs_address_of_split(GFile *file, const char *attribute)
{
    return address_new("split", &file, 1, attribute);
}

GFile *gs_address_of_what_if(GFile *file)
{
    return address_new("what-if", &file, 1, NULL);
}

GFile *gs_address_of_recipe(GsRecipe recipe)
{
    g_autofree char *text =
        g_strdup_printf("%s %u %u %u %" G_GUINT64_FORMAT " %d", gs_family_names[recipe.family],
                        recipe.nodes, recipe.edges, recipe.degree, recipe.seed, !!recipe.directed);
    return address_new("new", NULL, 0, text);
}

gboolean gs_is_address(GFile *file)
{
    return g_file_has_uri_scheme(file, "graphstitch");
}

GStrv gs_address_words(GFile *address)
{
    g_autofree char *uri = g_file_get_uri(address);
    GStrv words = g_strsplit(g_str_has_prefix(uri, PREFIX) ? uri + strlen(PREFIX) : "", "/", -1);
    for (guint i = 1; words[0] && words[i]; i++) {
        gsize length = 0;
        g_autofree char *coded = g_strdelimit(g_strdelimit(words[i], "_", '/'), "-", '+');
        g_autofree guchar *text = g_base64_decode(coded, &length);
        words[i] = g_strndup((const char *)text, length);
    }
    return words;
}

gboolean gs_address_read_recipe(const char *text, GsRecipe *recipe)
{
    g_auto(GStrv) words = g_strsplit(text, " ", -1);
    guint64 values[5] = {0};
    int family = gs_name_index(gs_family_names, words[0]);
    if (family < 0 || g_strv_length(words) != G_N_ELEMENTS(values) + 1)
        return FALSE;
    for (gsize i = 0; i < G_N_ELEMENTS(values); i++)
        if (!g_ascii_string_to_unsigned(words[i + 1], 10, 0, i == 3 ? G_MAXUINT64 : G_MAXUINT32,
                                        &values[i], NULL))
            return FALSE;
    *recipe = (GsRecipe){family, values[0], values[1], values[2], values[3], values[4] != 0};
    return TRUE;
}
