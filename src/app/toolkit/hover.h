/* Makes up for two faults of GTK 4.8 that show while the pointer rests. */
#pragma once

/* Holds for all windows, from this call on. */
void gs_guard_hover(void);
