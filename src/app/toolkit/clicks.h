/* Clicks on pictures. */
#pragma once

#include "layout/geometry.h"

#include <gtk/gtk.h>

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
