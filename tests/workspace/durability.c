/* Kills, full disks, read-only folders and rival processes lose no bookmark that was confirmed. */
#include "fixtures.h"
#include "stitch/build.h"

#include <errno.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#define N_KILLS 200
#define NOBODY 65534

static pid_t start_child(void)
{
    pid_t pid = fork();
    g_assert_cmpint(pid, >=, 0);
    /* So that it cannot outlive a test that fails. */
    if (!pid)
        alarm(120);
    return pid;
}

static int wait_for(pid_t pid)
{
    int status = 0;
    g_assert_cmpint(waitpid(pid, &status, 0), ==, pid);
    return status;
}

static gint64 add(GsWorkspace *workspace, const GsRequest *state, GError **error)
{
    g_autoptr(GsBookmark) bookmark = gs_bookmark_new("b", NULL, NULL, state);
    return gs_workspace_add_bookmark(workspace, bookmark, error);
}

static void confirm(int fd, gint64 id)
{
    g_assert_cmpint(write(fd, &id, sizeof id), ==, sizeof id);
}

/* Reads to the end, and closes. */
static void collect(int fd, GArray *confirmed)
{
    for (gint64 id = 0; read(fd, &id, sizeof id) == sizeof id;)
        g_array_append_val(confirmed, id);
    close(fd);
}

/* Returns how many bookmarks there are. */
static guint assert_survivors(GsWorkspace *workspace, const GArray *confirmed,
                              const GsRequest *state)
{
    g_auto(GsContents) contents = {0};
    ASSERT_DONE(gs_workspace_load(workspace, &contents, NULL, &error));
    g_autoptr(GHashTable) found = g_hash_table_new(g_int64_hash, g_int64_equal);
    for (guint i = 0; i < contents.bookmarks->len; i++) {
        GsBookmark *bookmark = contents.bookmarks->pdata[i];
        assert_same_view(bookmark->state, state);
        g_hash_table_add(found, &bookmark->id);
    }
    for (guint i = 0; i < confirmed->len; i++)
        g_assert_true(g_hash_table_contains(found, &g_array_index(confirmed, gint64, i)));
    return contents.bookmarks->len;
}

typedef struct {
    GsWorkspace *workspace;
    const char *copy;
    GsAtlas *atlases[2]; /* of one graph */
    const GsRequest *state;
} Saver;

/* One of each kind of save, beginning with any. Confirms bookmarks to `fd`. */
static void save_round(const Saver *saver, guint first, int fd)
{
    GsWorkspace *workspace = saver->workspace;
    if (!gs_workspace_exists(workspace))
        ASSERT_DONE(store(workspace, saver->atlases[0], &error));
    for (guint step = first; step < first + 6; step++) {
        gint64 id = 0;
        if (step % 6 == 1)
            ASSERT_DONE(store(workspace, saver->atlases[first / 6 % 2], &error));
        else if (step % 6 == 3)
            ASSERT_DONE(gs_workspace_save_as(workspace, saver->copy, NULL, &error));
        else if (step % 6 == 5)
            ASSERT_DONE(gs_workspace_store_last(workspace, saver->atlases[0]->graph, saver->state,
                                                NULL, NULL, &error));
        else
            ASSERT_DONE(id = add(workspace, saver->state, &error));
        if (id)
            confirm(fd, id);
    }
}

static void kill_while_saving(const Saver *saver, guint first, gulong delay, GArray *confirmed)
{
    int ends[2];
    g_assert_cmpint(pipe(ends), ==, 0);
    pid_t pid = start_child();
    if (!pid) {
        confirm(ends[1], 0);
        for (;; first += 6)
            save_round(saver, first, ends[1]);
    }
    close(ends[1]);
    gint64 ready = 0;
    g_assert_cmpint(read(ends[0], &ready, sizeof ready), ==, sizeof ready);
    g_usleep(delay);
    kill(pid, SIGKILL);
    int status = wait_for(pid);
    g_assert_true(WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
    collect(ends[0], confirmed);
}

static void test_kills(void)
{
    GsRandom random = {1};
    g_autoptr(GsAtlas) atlas = random_atlas(1, 600);
    g_autoptr(GsAtlas) other = gs_atlas_build(atlas->graph, GS_ATLAS_DEFAULTS, 1, NULL, NULL);
    g_autoptr(GsRequest) state = random_view(&random, atlas);
    g_autofree char *path = scratch("w.graphstitch"), *copy_path = scratch("copy.graphstitch");
    g_autofree char *journal = scratch("w.graphstitch-journal");
    g_autoptr(GsWorkspace) workspace = gs_workspace_new(path);
    g_autoptr(GsWorkspace) copy = gs_workspace_new(copy_path);
    g_autoptr(GArray) confirmed = g_array_new(FALSE, FALSE, sizeof(gint64));
    Saver saver = {workspace, copy_path, {atlas, other}, state};

    /* The kills are spread over as long as it takes to confirm a bookmark or so, on this disk. */
    double span = 10000;
    guint n_journals = 0, n_confirmed = 0;
    for (guint round = 0; round < N_KILLS; round++) {
        if (round % 10 == 0) {
            g_unlink(path);
            g_array_set_size(confirmed, 0);
        }
        guint before = confirmed->len;
        kill_while_saving(&saver, gs_random_below(&random, 12),
                          (gulong)(span * gs_random_real(&random)), confirmed);
        n_confirmed += confirmed->len - before;
        span = MIN(span * (confirmed->len > before ? 0.9 : 1.15), 1e6);
        n_journals += g_file_test(journal, G_FILE_TEST_EXISTS);
        if (confirmed->len || gs_workspace_exists(workspace))
            assert_survivors(workspace, confirmed, state);
        if (gs_workspace_exists(copy))
            ASSERT_DONE(gs_workspace_check(copy, NULL, &error));
    }
    g_test_message("%u bookmarks confirmed; %u kills left a journal", n_confirmed, n_journals);
    g_assert_cmpuint(n_confirmed, >, N_KILLS / 4);
    g_assert_cmpuint(n_journals, >, 0);
}

static void test_two_processes(void)
{
    enum {
        EACH = 30
    };
    g_autoptr(GsAtlas) atlas = random_atlas(1, 100);
    g_autoptr(GsRequest) state = random_view(&(GsRandom){1}, atlas);
    g_autofree char *path = scratch("w.graphstitch");
    g_autoptr(GsWorkspace) workspace = gs_workspace_new(path);
    int ends[2];
    pid_t pids[2];
    g_assert_cmpint(pipe(ends), ==, 0);
    for (int k = 0; k < 2; k++) {
        pids[k] = start_child();
        if (pids[k])
            continue;
        for (int i = 0; i < EACH; i++) {
            gint64 id = 0;
            if (i % 10 == 0)
                ASSERT_DONE(store(workspace, atlas, &error));
            ASSERT_DONE(id = add(workspace, state, &error));
            confirm(ends[1], id);
        }
        _exit(0);
    }
    close(ends[1]);
    g_autoptr(GArray) confirmed = g_array_new(FALSE, FALSE, sizeof(gint64));
    collect(ends[0], confirmed);
    g_assert_cmpint(wait_for(pids[0]) | wait_for(pids[1]), ==, 0);
    g_assert_cmpuint(assert_survivors(workspace, confirmed, state), ==, 2UL * EACH);
    g_assert_cmpuint(count_files(scratch_folder), ==, 1);
}

/* Confirms bookmarks to `fd`, and returns the first that could not be added. */
static GsBookmark *add_until_refused(GsWorkspace *workspace, const GsRequest *state, int fd)
{
    for (;;) {
        g_autoptr(GsBookmark) bookmark = gs_bookmark_new("b", NULL, NULL, state);
        if (!gs_workspace_add_bookmark(workspace, bookmark, NULL))
            return g_steal_pointer(&bookmark);
        confirm(fd, bookmark->id);
    }
}

static void test_full_disk(void)
{
    g_autoptr(GsAtlas) atlas = random_atlas(1, 100);
    g_autoptr(GsAtlas) large = random_atlas(1, 3000);
    g_autoptr(GsRequest) state = random_view(&(GsRandom){1}, atlas);
    g_autoptr(GsWorkspace) workspace = stored_workspace("w.graphstitch", atlas);
    const char *path = gs_workspace_path(workspace);
    g_autofree char *other_path = scratch("other.graphstitch");
    g_autoptr(GBytes) stored = read_file(path);
    int ends[2];
    g_assert_cmpint(pipe(ends), ==, 0);
    pid_t pid = start_child();
    if (!pid) {
        rlim_t room = g_bytes_get_size(stored) + 20000;
        signal(SIGXFSZ, SIG_IGN);
        g_assert_cmpint(setrlimit(RLIMIT_FSIZE, &(struct rlimit){room, room}), ==, 0);
        /* A bookmark's random id decides its page, so another may still fit where one did not. */
        g_autoptr(GsBookmark) refused = add_until_refused(workspace, state, ends[1]);
        ASSERT_FAILS(gs_workspace_add_bookmark(workspace, refused, &error), ACCESS, path);
        ASSERT_FAILS(store(workspace, large, &error), ACCESS, g_strerror(EFBIG));
        GsWorkspace *other = gs_workspace_new(other_path);
        ASSERT_FAILS(store(other, large, &error), ACCESS, other_path);
        g_assert_cmpint(setrlimit(RLIMIT_FSIZE, &(struct rlimit){9000, 9000}), ==, 0);
        ASSERT_FAILS(gs_workspace_save_as(workspace, other_path, NULL, &error), ACCESS, other_path);
        _exit(0);
    }
    close(ends[1]);
    g_autoptr(GArray) confirmed = g_array_new(FALSE, FALSE, sizeof(gint64));
    collect(ends[0], confirmed);
    g_assert_cmpint(wait_for(pid), ==, 0);
    g_assert_cmpuint(confirmed->len, >, 0);
    g_assert_cmpuint(assert_survivors(workspace, confirmed, state), ==, confirmed->len);
    g_assert_cmpuint(count_files(scratch_folder), ==, 1);
    ASSERT_DONE(add(workspace, state, &error));
}

static void try_read_only(GsWorkspace *workspace, const GsAtlas *atlas, const GsRequest *state,
                          const char *copy)
{
    const char *path = gs_workspace_path(workspace);
    assert_names(workspace, "b");
    ASSERT_FAILS(add(workspace, state, &error), ACCESS, "read-only");
    ASSERT_FAILS(store(workspace, atlas, &error), ACCESS, path);
    if (copy)
        ASSERT_FAILS(gs_workspace_save_as(workspace, copy, NULL, &error), ACCESS,
                     g_strerror(EACCES));
}

static void test_read_only(void)
{
    g_autoptr(GsAtlas) atlas = random_atlas(1, 100);
    g_autoptr(GsRequest) state = random_view(&(GsRandom){1}, atlas);
    /* Outside the scratch folder, which another user could not enter. */
    g_autofree char *folder = g_dir_make_tmp("graphstitch-XXXXXX", NULL);
    g_autofree char *path = g_build_filename(folder, "w.graphstitch", NULL);
    g_autofree char *copy = g_build_filename(folder, "copy.graphstitch", NULL);
    g_autoptr(GsWorkspace) workspace = gs_workspace_new(path);
    ASSERT_DONE(store(workspace, atlas, &error));
    ASSERT_DONE(add(workspace, state, &error));
    g_autoptr(GBytes) before = read_file(path);

    for (int whole_folder = 0; whole_folder < 2; whole_folder++) {
        g_assert_cmpint(g_chmod(path, whole_folder ? 0666 : 0444), ==, 0);
        g_assert_cmpint(g_chmod(folder, whole_folder ? 0555 : 0777), ==, 0);
        pid_t pid = start_child();
        if (!pid) {
            if (geteuid() == 0)
                g_assert_true(setgid(NOBODY) == 0 && setuid(NOBODY) == 0);
            try_read_only(workspace, atlas, state, whole_folder ? copy : NULL);
            _exit(0);
        }
        g_assert_cmpint(wait_for(pid), ==, 0);
        assert_file_is(path, before);
    }
    g_assert_cmpint(g_chmod(folder, 0700) || g_unlink(path) || g_rmdir(folder), ==, 0);
}

int main(int argc, char **argv)
{
    init_tests(&argc, &argv);
    add_test("/durability/kills", test_kills);
    add_test("/durability/two-processes", test_two_processes);
    add_test("/durability/full-disk", test_full_disk);
    add_test("/durability/read-only", test_read_only);
    return run_tests();
}
