#include "base/save.h"

#include "base/error.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

int gs_write_all(int fd, const char *data, gsize size)
{
    for (gsize done = 0; done < size;) {
        gssize count = write(fd, data + done, size - done);
        if (count < 0 && errno != EINTR)
            return errno;
        done += MAX(count, 0);
    }
    return 0;
}

static int write_bytes(int fd, gpointer bytes)
{
    return gs_write_all(fd, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

/* Returns an errno value. g_file_set_contents() would do, but its messages name the temporary file.
 */
static int replace(const char *path, GsSaveFunc func, gpointer data)
{
    GStatBuf old;
    gboolean exists = g_stat(path, &old) == 0;
    if (exists && !S_ISREG(old.st_mode))
        return S_ISDIR(old.st_mode) ? EISDIR : EINVAL;
    if (exists && g_access(path, W_OK) != 0)
        return errno;

    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *temporary = g_build_filename(folder, ".graphstitch-XXXXXX", NULL);
    int fd = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, 0666);
    if (fd < 0)
        return errno;
    if (exists)
        fchmod(fd, old.st_mode & 0777);
    int failure = func(fd, data);
    if (!failure && fsync(fd) != 0)
        failure = errno;
    if (close(fd) != 0 && !failure)
        failure = errno;
    if (!failure && g_rename(temporary, path) != 0)
        failure = errno;
    if (failure)
        g_unlink(temporary);
    return failure;
}

gboolean gs_save_bytes(const char *path, GBytes *bytes, GError **error)
{
    return gs_save_with(path, write_bytes, bytes, error);
}

gboolean gs_save_with(const char *path, GsSaveFunc func, gpointer data, GError **error)
{
    g_autofree char *resolved = realpath(path, NULL);
    int failure = replace(resolved ? resolved : path, func, data);
    if (failure) {
        g_autofree char *name = g_filename_display_name(path);
        g_set_error(error, GS_ERROR, GS_ERROR_OUTPUT, _("%s could not be written: %s"), name,
                    g_strerror(failure));
    }
    return !failure;
}

char *gs_path_extension(const char *path)
{
    const char *dot = strrchr(path, '.');
    return g_ascii_strdown(dot && !strchr(dot, '/') ? dot + 1 : "", -1);
}
