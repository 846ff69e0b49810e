/* GTK 4.8 gives some widgets poor names for screen readers: a drop-down's button is called
 * "GtkToggleButton", a button with a mnemonic "_Open Open", and a row of a list nothing. */
#pragma once

#include <gtk/gtk.h>

/* From now on, mends each widget of the program as it appears. */
void gs_mend_accessible_names(void);

/* After the labels in it, for a row that has not appeared yet. */
void gs_name_after_texts(GtkWidget *widget);
