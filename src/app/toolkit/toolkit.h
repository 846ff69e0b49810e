/* Makes up for faults of GTK, libadwaita and compositors. */
#pragma once

#include <gtk/gtk.h>

/* Once, with the display open. Holds for all windows and popovers. */
void gs_toolkit_start(void);

/* Keeps the keyboard focus on something that is shown: failing all else, `home`. */
void gs_guard_focus(GtkWindow *window, GtkWidget *home);

/* For an AdwMessageDialog, before it is shown. */
void gs_guard_heading(GtkWidget *widget);

/* For each widget as it appears. */
void gs_mend_accessible_name(GtkWidget *widget);
/* Names a row that has not appeared yet after the labels in it. */
void gs_name_after_texts(GtkWidget *widget);
