/* What the canvas's own files share. */
#pragma once

#include "app/canvas/full-image.h"
#include "app/picture/picture-view.h"
#include "render/blend.h"
#include "render/cues.h"

/* An ease from 0 to 1, that begins at the first frame after it is started. */
typedef struct {
    gint64 duration; /* 0 when not running */
    gint64 start;
} GsEase;

typedef enum {
    GS_DRAG_UNDECIDED,
    GS_DRAG_PAN,
    GS_DRAG_NODES,
    GS_DRAG_BAND,
} GsDragKind;

typedef struct _GsCanvas GsCanvas;

struct _GsCanvas {
    GsPictureView view; /* a heavy scene is not stale once it is being painted in full */

    GsScene *scene; /* at rest */
    GsBlend *blend; /* while on the way there */
    GsEase blending;
    GsCamera camera, camera_start, camera_goal;
    GsEase flight;
    gboolean needs_fit; /* again at each change of size, until the camera or the picture changes */
    guint tick;
    guint sketching; /* a timer */

    GArray *cues;
    GArray *path_nodes, *path_edges; /* sorted */
    GsFullImage full_image;
    gboolean lent; /* the scene is the session's, or another thread may be reading it */

    GtkWidget *menus[2]; /* for the background, and for nodes */
    GsHit pressed;
    GsDragKind drag;
    GsBox band; /* in pixels; may be empty */
};

/* aim.c */
/* For the session's last picture and its move. `before` is the scene on screen, or NULL, and
 * `viewport` is how that is seen. */
GsCamera gs_aim(const GsSession *session, const GsScene *before, GsViewport viewport);
/* The least pan that brings a node into sight. */
GsCamera gs_aim_reveal(const GsDrawing *drawing, guint32 node, GsViewport viewport);

/* marks.c */
void gs_canvas_update_marks(GsCanvas *self, GsChanges changes);
/* Its lists are borrowed. */
GsEmphasis gs_canvas_emphasis(const GsCanvas *self);
/* Returns an array of their GsBox. */
GArray *gs_canvas_place_cues(GsCanvas *self, const GsScene *scene, const GsViewport *viewport);

/* motion.c */
GsViewport gs_canvas_viewport_with(GsCanvas *self, GsCamera camera);
/* Takes the session's new scene, and sets off towards it. */
void gs_canvas_arrive(GsCanvas *self);
void gs_canvas_finish_blend(GsCanvas *self);
void gs_canvas_show_cursor(GsCanvas *self);
/* Moves nodes of the scene by that many pixels, until the next picture. */
void gs_canvas_drag_nodes(GsCanvas *self, GsSpan nodes, GsPoint pixels);
/* After a change of size. */
void gs_canvas_refit(GsCanvas *self);

/* paint.c */
/* Takes over `scene`, which may be NULL. */
void gs_canvas_set_scene(GsCanvas *self, GsScene *scene);
/* The blend's, or else the one at rest. Its labels may be out of date. */
GsScene *gs_canvas_current_scene(GsCanvas *self);
/* Labels must be placed anew. For a heavy scene, that waits until it is still. */
void gs_canvas_picture_moved(GsCanvas *self);
void gs_canvas_on_finished(gpointer self, GsScene *scene);
void gs_canvas_snapshot(GtkWidget *widget, GtkSnapshot *snapshot);

/* input.c and keys.c turn the pointer, touch and keys into operations. */
void gs_canvas_input_attach(GsCanvas *self);
void gs_canvas_keys_attach(GsCanvas *self);

/* That of the selection, or else of the background. */
void gs_canvas_show_menu(GsCanvas *self);
