/* The window's keys, and the window that lists them. */
#pragma once

#include <adwaita.h>

void gs_add_shortcuts(GtkWidgetClass *window_class);
void gs_show_shortcuts(GtkWindow *parent);
