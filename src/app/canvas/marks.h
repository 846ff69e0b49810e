/* What the canvas adds to a scene from the session: emphasis and cues. */
#pragma once

#include "render/cues.h"
#include "render/pick.h"
#include "session/session.h"

typedef struct {
    GArray *cues;
    GArray *path_nodes, *path_edges; /* sorted */
} GsCanvasMarks;

GsCanvasMarks gs_canvas_marks_new(void);
void gs_canvas_marks_clear(GsCanvasMarks *self);

void gs_canvas_marks_update(GsCanvasMarks *self, const GsSession *session, GsChanges changes);
/* Its lists are borrowed. */
GsEmphasis gs_canvas_marks_emphasis(const GsCanvasMarks *self, const GsSession *session,
                                    GsHit hover);
/* Places the cues, and returns an array of their GsBox. */
GArray *gs_canvas_marks_place(GsCanvasMarks *self, const GsScene *scene, const GsViewport *viewport,
                              GsText *text);
