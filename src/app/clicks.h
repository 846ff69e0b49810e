/* Makes up for the ways in which GTK 4.8 loses clicks. */
#pragma once

#include "layout/geometry.h"

#include <gtk/gtk.h>

/* After each layout, GTK makes up a motion event from the pointer's state at that moment. If a
 * release is on its way, that event has no button down, and cancels the click. If it is for a
 * popover that has closed meanwhile, the next click goes there. From this call on, both kinds are
 * dropped, in all windows and popovers. */
void gs_guard_clicks(void);

/* GtkGestureClick loses count of a double click that comes soon after a click elsewhere. Pictures
 * therefore take a drag that went nowhere for a click, and count for themselves. */
typedef struct {
    gboolean first; /* the last click may be the first of two */
    GsPoint at;
    guint32 time;
} GsClicks;

/* For "drag-end": whether the first button or a finger was let go, and the drag not cancelled. */
gboolean gs_drag_was_released(GtkGestureSingle *drag);
/* Counts a click at `at`. */
gboolean gs_is_second_click(GsClicks *self, GsPoint at, GtkGestureSingle *gesture);
