/* The main window. It holds one session, and the widgets that show it. */
#pragma once

#include "app/canvas/canvas.h"

#define GS_TYPE_WINDOW (gs_window_get_type())
G_DECLARE_FINAL_TYPE(GsWindow, gs_window, GS, WINDOW, AdwApplicationWindow)

GsWindow *gs_window_new(GtkApplication *application);

/* In the background. What is open stays so until that has succeeded. */
void gs_window_open(GsWindow *self, GFile *file);
/* Two or more are compared. */
void gs_window_open_files(GsWindow *self, GFile *const *files, guint n);

/* The one that has this file open, or NULL. */
GsWindow *gs_window_find(GtkApplication *application, GFile *file);

/* Whether nothing is open in it, nor on its way. */
gboolean gs_window_is_free(GsWindow *self);
