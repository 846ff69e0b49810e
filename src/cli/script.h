/* Runs a script of exploring steps, one per line, quoted as in a shell. */
#pragma once

#include "cli/command.h"

typedef struct {
    GsDocument *document;
    GsRequest *request; /* owned, as is the next */
    GsPicture *last;
    GsProgress *progress;  /* or NULL */
    gboolean print_frames; /* FALSE when only the last view is wanted */
    guint n_frames;
    gboolean adjusted; /* the document has pins or relayouts that its workspace lacks */
    gboolean warned;   /* that bookmarks will not last */
} GsScript;

/* `path` may be "-" for standard input. Steps run as they are read, so a program can talk to it. */
gboolean gs_script_run(GsScript *self, const char *path, GError **error);

/* Of the current view; borrowed until the next. Its notes are printed as warnings. */
GsPicture *gs_script_picture(GsScript *self);
void gs_script_clear(GsScript *self);

/* Saves the current view in place of any bookmark of that name, whose note it keeps. */
gboolean gs_script_bookmark(GsScript *self, const char *name, GError **error);
/* Warns of what no longer applies. The stored positions hold until the picture is changed. */
gboolean gs_script_goto(GsScript *self, const char *name, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GsScript, gs_script_clear)
