#include "workspace/draft.h"

#include "base/i18n.h"
#include "workspace/schema.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#define PREFIX ".graphstitch-draft-"
#define PATTERN PREFIX "XXXXXX"
/* In seconds: a draft that nobody has written to for this long was left by a process that died. */
#define ABANDONED 3600
#define LOCK_ATTEMPTS 1000

static void sweep(const char *folder)
{
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    for (const char *name; dir && (name = g_dir_read_name(dir));) {
        if (!g_str_has_prefix(name, PREFIX) || strlen(name) != strlen(PATTERN))
            continue;
        g_autofree char *path = g_build_filename(folder, name, NULL);
        GStatBuf info;
        if (g_lstat(path, &info) == 0 &&
            info.st_mtime < g_get_real_time() / G_USEC_PER_SEC - ABANDONED)
            g_unlink(path);
    }
}

GsDraft gs_draft_begin(const char *path, GsProgress *progress)
{
    g_autofree char *resolved = realpath(path, NULL);
    GsDraft self = {.path = g_strdup(resolved ? resolved : path)};
    g_autofree char *folder = g_path_get_dirname(self.path);
    sweep(folder);
    self.temporary = g_build_filename(folder, PATTERN, NULL);
    int fd = g_mkstemp_full(self.temporary, O_WRONLY | O_CLOEXEC, 0666);
    if (fd < 0) {
        int failure = errno;
        g_clear_pointer(&self.temporary, g_free);
        self.db = gs_db_new(path, GS_DB_CREATE, progress);
        gs_db_fail_errno(self.db, failure);
        return self;
    }
    GStatBuf old;
    if (g_stat(self.path, &old) == 0)
        fchmod(fd, old.st_mode & 0777);
    close(fd);
    self.db = gs_schema_open(self.temporary, path, GS_DB_CREATE, progress);
    return self;
}

/* These return an errno value. */
static int put_new(const GsDraft *self)
{
    GStatBuf info;
    if (g_lstat(self->path, &info) == 0)
        return EEXIST;
    /* SQLite would play the journal of a workspace that was deleted back into the new one. */
    g_autofree char *journal = g_strconcat(self->path, "-journal", NULL);
    if (g_unlink(journal) != 0 && errno != ENOENT)
        return errno;
    if (link(self->temporary, self->path) == 0) {
        g_unlink(self->temporary);
        return 0;
    }
    /* Some file systems have no links. */
    return errno != EEXIST && g_rename(self->temporary, self->path) == 0 ? 0 : errno;
}

static int put_in_place(const GsDraft *self, gboolean replace)
{
    g_autofree char *folder = g_path_get_dirname(self->path);
    int fd = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (fd < 0)
        return errno;
    /* Takes turns with others who publish here, where the file system has locks. */
    for (int i = 0; i < LOCK_ATTEMPTS && flock(fd, LOCK_EX | LOCK_NB) && errno == EWOULDBLOCK; i++)
        g_usleep(2000);

    int failure = 0;
    if (!replace)
        failure = put_new(self);
    else if (g_rename(self->temporary, self->path) != 0)
        failure = errno;
    if (!failure && fsync(fd) != 0 && errno != EINVAL)
        failure = errno;
    close(fd);
    return failure;
}

gboolean gs_draft_publish(GsDraft *self, gboolean replace, GError **error)
{
    g_autofree char *name = g_strdup(self->db->name);
    gboolean written = gs_db_finish(self->db, error);
    int failure = written ? put_in_place(self, replace) : 0;
    if (failure)
        g_set_error(error, failure == EEXIST ? G_IO_ERROR : GS_WORKSPACE_ERROR,
                    failure == EEXIST ? G_IO_ERROR_EXISTS : GS_WORKSPACE_ERROR_ACCESS,
                    _("%s could not be written: %s"), name, g_strerror(failure));
    if (self->temporary && (!written || failure))
        g_unlink(self->temporary);
    g_free(self->temporary);
    g_free(self->path);
    return written && !failure;
}
