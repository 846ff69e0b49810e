/* An address is graphstitch:///KIND/PART/…. Parts are in URL-safe Base64, which no backend of GIO
 * takes apart or normalises. */
#include "document/address.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/notes.h"
#include "document/document.h"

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

/* The kind, and then the parts. Empty if there is neither. */
static GStrv take_apart(const char *uri)
{
    GStrv words = g_strsplit(g_str_has_prefix(uri, PREFIX) ? uri + strlen(PREFIX) : "", "/", -1);
    for (guint i = 1; words[0] && words[i]; i++) {
        gsize length = 0;
        g_autofree char *coded = g_strdelimit(g_strdelimit(words[i], "_", '/'), "-", '+');
        g_autofree guchar *text = g_base64_decode(coded, &length);
        words[i] = g_strndup((const char *)text, length);
    }
    return words;
}

static gpointer refuse(GError **error)
{
    g_set_error_literal(error, GS_ERROR, GS_ERROR_INPUT,
                        _("This is not the address of a comparison or of a new graph"));
    return NULL;
}

static GsGraph *generate(const char *uri, const char *text, GsSource **source, GError **error)
{
    g_auto(GStrv) words = g_strsplit(text, " ", -1);
    guint64 values[5] = {0};
    int family = gs_name_index(gs_family_names, words[0]);
    if (family < 0 || g_strv_length(words) != G_N_ELEMENTS(values) + 1)
        return refuse(error);
    for (gsize i = 0; i < G_N_ELEMENTS(values); i++)
        if (!g_ascii_string_to_unsigned(words[i + 1], 10, 0, i == 3 ? G_MAXUINT64 : G_MAXUINT32,
                                        &values[i], NULL))
            return refuse(error);
    GsRecipe recipe = {family, values[0], values[1], values[2], values[3], values[4] != 0};
    *source = gs_source_new_empty();
    (*source)->name = gs_recipe_title(recipe);
    (*source)->uri = g_strdup(uri);
    (*source)->fingerprint = g_strdup(text);
    return gs_generate(recipe, error);
}

static GsDocument *open_part(GFile *file, GsProgress *progress, GError **error)
{
    g_autofree char *uri = g_file_get_uri(file);
    if (gs_is_address(file) && !g_str_has_prefix(uri, PREFIX "new/"))
        return refuse(error);
    return gs_document_open(file, &(GsOpenOptions){.graph_only = TRUE, .automatic = TRUE}, progress,
                            error);
}

gboolean gs_roster_add_file(GArray *roster, GFile *file, GsRole role, GsProgress *progress,
                            GError **error)
{
    g_autoptr(GsDocument) part = open_part(file, progress, error);
    if (!part)
        return FALSE;
    g_autoptr(GsSource) source = gs_source_copy(part->source, part->name);
    gs_roster_add(roster, part->graph, source, NULL, role);
    return TRUE;
}

/* The graphs that the address itself names. Sets `name` if they share one. */
static GArray *read_given(GStrv words, char **name, GsProgress *progress, GError **error)
{
    g_autoptr(GArray) roster = gs_roster_new(NULL);
    guint n = g_strv_length(words);
    if (n == 3 && g_str_equal(words[0], "split")) {
        g_autoptr(GFile) file = g_file_new_for_uri(words[1]);
        g_autoptr(GsDocument) whole = open_part(file, progress, error);
        if (!whole ||
            !gs_roster_add_split(roster, whole->graph, whole->source, words[2], progress, error))
            return NULL;
        /* Translators: a graph, and the attribute that it was split by. */
        *name = g_strdup_printf(_("%s by %s"), whole->name, words[2]);
        return g_steal_pointer(&roster);
    }
    if (n < 2 || !g_str_equal(words[0], n == 2 ? "what-if" : "set"))
        return refuse(error);
    for (guint i = 1; i < n; i++) {
        g_autoptr(GFile) file = g_file_new_for_uri(words[i]);
        if (!gs_roster_add_file(roster, file, GS_ROLE_GIVEN, progress, error))
            return NULL;
    }
    return g_steal_pointer(&roster);
}

/* Gives the roster what the user made of the one before. Returns whether it is the same as that. */
static gboolean carry_over(GArray *roster, const GsSource *last, gboolean split)
{
    guint given = roster->len, m = 0;
    gboolean same = TRUE;
    for (guint k = 0; k < last->members->len; k++) {
        const GsSource *member = last->members->pdata[k];
        if (member->role != GS_ROLE_GIVEN) {
            gs_roster_add(roster, last->comparison->members[k].graph, member, member->name,
                          member->role);
            continue;
        }
        same &= m < given && gs_source_same(member, gs_roster_get(roster, m)->source);
        /* The values of a changed file need not be in their old places. */
        if (m < given && !split)
            gs_roster_rename(roster, m, member->name);
        m++;
    }
    return same && m == given;
}

static GsSource *unite(GStrv words, const char *uri, GsSource *last, GPtrArray *notes,
                       GsProgress *progress, GError **error)
{
    g_autofree char *name = NULL;
    g_autoptr(GError) cause = NULL;
    g_autoptr(GArray) roster = read_given(words, &name, progress, &cause);
    if (!roster && (!last || gs_progress_cancelled(progress))) {
        g_propagate_error(error, g_steal_pointer(&cause));
        return NULL;
    }
    if (!roster)
        /* Translators: %s is a sentence on why a file cannot be read. */
        gs_note(notes, _("%s. These are the graphs as they were last compared."), cause->message);
    if (!roster || (last && carry_over(roster, last, name != NULL)))
        return gs_source_ref(last);

    if (roster->len == 1) {
        gs_roster_add_copy(roster, 0);
        name = g_strdup(gs_roster_get(roster, 1)->source->name);
    }
    GsSource *source = last ? gs_roster_unite(roster, last->match, NULL, progress, &cause) : NULL;
    if (cause)
        gs_note(notes, _("%s. Nodes are matched by id instead."), cause->message);
    source = source ? source : gs_roster_unite(roster, NULL, NULL, progress, error);
    if (source && (last || name)) {
        g_free(source->name);
        source->name = g_strdup(last ? last->name : name);
    }
    if (source)
        source->uri = g_strdup(uri);
    return source;
}

GsGraph *gs_address_read(GFile *address, GsSource *last, GsSource **source, GPtrArray *notes,
                         GsProgress *progress, GError **error)
{
    g_autofree char *uri = g_file_get_uri(address);
    g_auto(GStrv) words = take_apart(uri);
    if (g_strv_length(words) == 2 && g_str_equal(words[0], "new"))
        return generate(uri, words[1], source, error);
    *source = unite(words, uri, last && last->comparison ? last : NULL, notes, progress, error);
    return *source ? gs_graph_ref((*source)->comparison->graph) : NULL;
}
