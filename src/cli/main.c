#include "base/i18n.h"
#include "cli/options.h"

#include <signal.h>
#include <stdio.h>
#include <unistd.h>

#define PROGRESS_INTERVAL (G_USEC_PER_SEC / 2)

static const GsCommand *const commands[] = {
    &gs_info_command,    &gs_convert_command,   &gs_prepare_command, &gs_explore_command,
    &gs_layout_command,  &gs_bookmarks_command, &gs_search_command,  &gs_path_command,
    &gs_compare_command, &gs_generate_command,
};

static void print_help(FILE *out)
{
    fprintf(out, "%s\n\n", _("Usage: graphstitch-cli COMMAND FILE [OPTION…]"));
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
        fprintf(out, "  %-9s %s\n", commands[i]->name, _(commands[i]->summary));
    fprintf(out, "\n  %-11s %s\n", "-h, --help", _("Show help options"));
    fprintf(out, "  %-11s %s\n", "--version", _("Print the version"));
    fprintf(out, "\n%s\n",
            _("“graphstitch-cli COMMAND --help” gives a command’s options and an example."));
}

/* GLib would turn what the locale cannot spell into question marks. */
static void print_verbatim(const char *text)
{
    fputs(text, stdout);
}

typedef struct {
    GsProgress *progress;
    GAsyncQueue *stop;
} Watch;

static gpointer show_progress(gpointer data)
{
    const Watch *watch = data;
    gboolean shown = FALSE;
    for (gboolean done = FALSE; !done;) {
        done = g_async_queue_timeout_pop(watch->stop, PROGRESS_INTERVAL) != NULL;
        double fraction = 0;
        const char *stage = done ? NULL : gs_progress_get(watch->progress, &fraction);
        if (stage || shown)
            fputs(GS_ERASE_LINE, stderr);
        if (stage)
            /* Translators: what is being done, and how many percent of it are done. */
            fprintf(stderr, _("%s… %.0f%%"), stage, 100 * fraction);
        shown = stage != NULL;
    }
    return NULL;
}

static gboolean run_watched(const GsCommand *command, GsRun *run, GError **error)
{
    if (!isatty(STDERR_FILENO))
        return command->run(run, error);
    g_autoptr(GAsyncQueue) stop = g_async_queue_new();
    Watch watch = {run->progress, stop};
    GThread *thread = g_thread_new("progress", show_progress, &watch);
    gboolean done = command->run(run, error);
    g_async_queue_push(stop, &watch);
    g_thread_join(thread);
    return done;
}

/* Runs the command, reports any error, and returns the exit status. */
static int run_command(const GsCommand *command, char **argv)
{
    g_autofree char *program = g_strconcat("graphstitch-cli ", command->name, NULL);
    g_set_prgname(program);
    GsRun run = {
        .context = g_option_context_new(_(command->arguments)),
        .arguments = g_strdupv(argv),
        .progress = gs_progress_new(),
    };
    g_option_context_set_summary(run.context, _(command->summary));
    g_option_context_set_description(run.context, _(command->details));

    g_autoptr(GError) error = NULL;
    gboolean done = run_watched(command, &run, &error);
    gs_run_clear_options(&run);
    g_option_context_free(run.context);
    g_strfreev(run.arguments);
    gs_progress_unref(run.progress);
    if (done)
        return 0;

    gs_warn("%s", error->message);
    if (error->domain != G_OPTION_ERROR && !g_error_matches(error, GS_ERROR, GS_ERROR_USAGE))
        return 1;
    gs_warn(_("See “%s --help”."), program);
    return 2;
}

int main(int argc, char **argv)
{
    gs_init_translations();
    g_set_print_handler(print_verbatim);
    /* A limit on the size of files is then reported, as a full disk is. */
    signal(SIGXFSZ, SIG_IGN);
    const char *name = argc > 1 ? argv[1] : "";
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
        if (g_str_equal(name, commands[i]->name))
            return run_command(commands[i], argv + 1);

    if (g_str_equal(name, "--version")) {
        puts("graphstitch-cli " GS_VERSION);
        return 0;
    }
    if (g_str_equal(name, "--help") || g_str_equal(name, "-h") || g_str_equal(name, "help")) {
        print_help(stdout);
        return 0;
    }
    if (*name)
        gs_warn(_("“%s” is not a command."), name);
    print_help(stderr);
    return 2;
}
