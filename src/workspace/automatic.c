/* Files are named KEY-N.graphstitch. The key is a hash of the source's URI, and N counts up each
 * time that a file has to be left behind; the highest is the current one. */
#include "workspace/automatic.h"

#include "base/i18n.h"
#include "workspace/schema.h"
#include "workspace/stored.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <string.h>
#include <unistd.h>

#define KEY_LENGTH 24
#define SUFFIX "." GS_WORKSPACE_EXTENSION

char *gs_automatic_folder(void)
{
    g_autofree char *path =
        g_build_filename(g_get_user_data_dir(), "graphstitch", "workspaces", NULL);
    return g_canonicalize_filename(path, NULL);
}

/* A file is only as durable as the folders that lead to it. */
int gs_automatic_make_folder(const char *path)
{
    if (g_file_test(path, G_FILE_TEST_IS_DIR))
        return 0;
    g_autofree char *parent = g_path_get_dirname(path);
    int failure = g_str_equal(parent, path) ? ENOENT : gs_automatic_make_folder(parent);
    if (failure)
        return failure;
    if (g_mkdir(path, 0700) != 0 && errno != EEXIST)
        return errno;
    int fd = open(parent, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (fd >= 0) {
        fsync(fd);
        close(fd);
    }
    return 0;
}

/* N, or 0 for a name that is not one of ours. */
static guint64 generation_of(const char *name)
{
    if (strspn(name, "0123456789abcdef") != KEY_LENGTH || name[KEY_LENGTH] != '-' ||
        !g_ascii_isdigit(name[KEY_LENGTH + 1]) || name[KEY_LENGTH + 1] == '0')
        return 0;
    char *end = NULL;
    guint64 generation = g_ascii_strtoull(name + KEY_LENGTH + 1, &end, 10);
    return g_str_equal(end, SUFFIX) && generation < G_MAXINT64 ? generation : 0;
}

static GPtrArray *list_names(const char *folder)
{
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    for (const char *name; dir && (name = g_dir_read_name(dir));)
        if (generation_of(name))
            g_ptr_array_add(names, g_strdup(name));
    return names;
}

static guint64 latest_generation(const GPtrArray *names, const char *key)
{
    guint64 latest = 1;
    for (guint i = 0; i < names->len; i++)
        if (strncmp(names->pdata[i], key, KEY_LENGTH) == 0)
            latest = MAX(latest, generation_of(names->pdata[i]));
    return latest;
}

char *gs_automatic_path(GFile *file, gboolean fresh)
{
    g_autofree char *uri = g_file_get_uri(file);
    g_autofree char *key = g_compute_checksum_for_string(G_CHECKSUM_SHA256, uri, -1);
    g_autofree char *folder = gs_automatic_folder();
    g_autoptr(GPtrArray) names = list_names(folder);
    g_autofree char *name = g_strdup_printf("%.*s-%" G_GUINT64_FORMAT SUFFIX, KEY_LENGTH, key,
                                            latest_generation(names, key) + !!fresh);
    return g_build_filename(folder, name, NULL);
}

static void entry_free(gpointer data)
{
    GsAutomatic *self = data;
    g_free(self->path);
    g_free(self->uri);
    g_free(self->name);
    g_free(self->problem);
    g_free(self);
}

static GsAutomatic *entry_new(const char *path, gboolean current)
{
    GsDb *db = gs_schema_open(path, path, GS_DB_GLANCE, NULL);
    g_autoptr(GsSource) source = gs_source_load(db, GS_MAIN_GRAPH);
    gint64 n_bookmarks = gs_db_run(db, "SELECT count(*) FROM bookmark WHERE deleted IS 0", "");
    g_autoptr(GError) error = NULL;
    gs_db_finish(db, &error);
    GStatBuf info;
    if (g_stat(path, &info) != 0)
        return NULL;

    GsAutomatic *self = g_new0(GsAutomatic, 1);
    self->path = g_strdup(path);
    self->name = source ? g_strdup(source->name) : g_filename_display_basename(path);
    self->size = info.st_size;
    self->used = info.st_mtim.tv_sec * G_USEC_PER_SEC + info.st_mtim.tv_nsec / 1000;
    self->n_bookmarks = n_bookmarks;
    if (error)
        self->problem = g_strdup(error->message);
    else if (!current)
        self->problem = g_strdup(_("It could not be used, and a fresh one has taken its place."));
    else if (!source || !source->uri)
        self->problem = g_strdup(_("It does not say which file it belongs to."));
    else
        self->uri = g_strdup(source->uri);
    return self;
}

static int most_recent_first(gconstpointer a, gconstpointer b)
{
    const GsAutomatic *x = *(GsAutomatic *const *)a, *y = *(GsAutomatic *const *)b;
    if (x->used != y->used)
        return x->used > y->used ? -1 : 1;
    return strcmp(x->path, y->path);
}

GPtrArray *gs_automatic_list(void)
{
    g_autofree char *folder = gs_automatic_folder();
    g_autoptr(GPtrArray) names = list_names(folder);
    GPtrArray *entries = g_ptr_array_new_with_free_func(entry_free);
    for (guint i = 0; i < names->len; i++) {
        const char *name = names->pdata[i];
        g_autofree char *path = g_build_filename(folder, name, NULL);
        GsAutomatic *entry = entry_new(path, generation_of(name) == latest_generation(names, name));
        if (entry)
            g_ptr_array_add(entries, entry);
    }
    g_ptr_array_sort(entries, most_recent_first);
    return entries;
}

gboolean gs_automatic_remove(const char *path, GError **error)
{
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    g_autofree char *parent = g_path_get_dirname(absolute);
    g_autofree char *name = g_path_get_basename(absolute);
    g_autofree char *folder = gs_automatic_folder();
    const char *cause = NULL;
    if (!g_str_equal(parent, folder) || !generation_of(name))
        cause = _("it is not an automatic workspace");
    else if (g_unlink(absolute) != 0 && errno != ENOENT)
        cause = g_strerror(errno);
    if (cause) {
        g_autofree char *shown = g_filename_display_name(path);
        g_set_error(error, GS_WORKSPACE_ERROR, GS_WORKSPACE_ERROR_ACCESS,
                    _("%s could not be removed: %s"), shown, cause);
        return FALSE;
    }
    g_autofree char *journal = g_strconcat(absolute, "-journal", NULL);
    g_unlink(journal);
    return TRUE;
}
