/* Names for screen readers. GTK 4.8 and 4.18 give some lists and rows none, and 4.18 menu items.
 * Only 4.8 calls a drop-down's button "GtkToggleButton", and one with a mnemonic "_Open Open". */
#pragma once

#include <gtk/gtk.h>

/* For each widget as it appears. */
void gs_mend_accessible_name(GtkWidget *widget);

/* After the labels in it, for a row that has not appeared yet. */
void gs_name_after_texts(GtkWidget *widget);
