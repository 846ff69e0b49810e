/* GTK 4.8 has one tooltip, which follows the events from window to window. If it is showing when a
 * dialog gets a key, it appears there at its old coordinates, which may be off the screen. */
#pragma once

/* From this call on, the tooltip is hidden whenever it leaves a window. */
void gs_guard_tooltips(void);
