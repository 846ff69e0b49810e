/* Runs a script of exploring steps, one per line, quoted as in a shell. */
#pragma once

#include "cli/command.h"

typedef struct {
    GsDocument *document;
    GsRequest *state;
    GsProgress *progress;  /* or NULL */
    gboolean print_frames; /* FALSE when only the last view is wanted */
    guint n_frames;
    gboolean adjusted; /* the document has pins or relayouts that its workspace lacks */
    gboolean warned;   /* that bookmarks will not last */
} GsScript;

/* `path` may be "-" for standard input. Steps run as they are read, so a program can talk to it. */
gboolean gs_script_run(GsScript *self, const char *path, GError **error);

/* The drawing of the current view. Its notes are printed as warnings. */
GsDrawing *gs_script_draw(GsScript *self);
gboolean gs_script_print_frame(GsScript *self, GError **error);
gboolean gs_script_export(GsScript *self, const char *path, GError **error);

/* Saves the current view in place of any bookmark of that name, whose note it keeps. */
gboolean gs_script_bookmark(GsScript *self, const char *name, GError **error);
/* Warns of what no longer applies. The stored positions hold until the picture is changed. */
gboolean gs_script_goto(GsScript *self, const char *name, GError **error);
