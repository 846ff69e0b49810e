/* The commands, and what they share: arguments and messages. */
#pragma once

#include "base/error.h"
#include "document/document.h"

#define GS_ERASE_LINE "\r\033[K"

typedef struct GsRun GsRun;

typedef struct {
    const char *name;
    const char *arguments; /* these three are translated when shown */
    const char *summary;
    const char *details; /* with an example */
    gboolean (*run)(GsRun *run, GError **error);
} GsCommand;

extern const GsCommand gs_info_command, gs_convert_command, gs_prepare_command, gs_explore_command,
    gs_bookmarks_command, gs_search_command, gs_path_command, gs_compare_command,
    gs_generate_command, gs_layout_command;

/* One run of a command. */
struct GsRun {
    GOptionContext *context;
    GStrv arguments; /* once parsed, those that are no options, after the program's name */
    GsProgress *progress;
    GsOpenOptions open;

    /* Options as typed. */
    char *nodes, *format, *encoding, *member, *sheet;
    char *table, *separator, *source, *target, *weight;
    gboolean directed, undirected, header, no_header;
    int threads;
    int patch_size, overlap;
    char *patch_layout, *patches_by;
    gboolean plain;
    GsAtlasOptions atlas;
};

/* Opens a file with the run's options, and prints the reader's notes as warnings. */
GsDocument *gs_run_open(GsRun *run, const char *path, GError **error);

void gs_warn(const char *format, ...) G_GNUC_PRINTF(1, 2);
/* A warning for each note. `notes` may be NULL. */
void gs_warn_of(const GPtrArray *notes);
/* Writes `text` and a line break to standard output. */
gboolean gs_print_line(const GString *text, GError **error);

/* Exports it to `path`, or with NULL prints its JSON. */
gboolean gs_put_picture(const GsPicture *picture, GsEmphasis emphasis, const char *path,
                        GError **error);
