/* The widget that shows a comparison's stage. It lays out nothing while it is out of sight. */
#pragma once

#include "app/panels/panels.h"
#include "app/picture/picture-view.h"
#include "compare/view/stage.h"

#define GS_TYPE_STAGE_VIEW (gs_stage_view_get_type())
G_DECLARE_FINAL_TYPE(GsStageView, gs_stage_view, GS, STAGE_VIEW, GsPictureView)

void gs_stage_view_connect(GsStageView *self, GsSession *session, GsActivity *activity);

/* What is on screen, with the camera that was last asked for; NULL before the first picture. */
const GsStage *gs_stage_view_stage(GsStageView *self);

/* A zoom of 0 fits everything. */
void gs_stage_view_set_camera(GsStageView *self, GsCamera camera);
/* Brings all copies of these nodes into sight, from near enough to read their labels. */
void gs_stage_view_seek(GsStageView *self, GsSpan nodes);

/* Turns the pointer and keys into operations. Lasts as long as the view. */
void gs_stage_input_attach(GsPictureView *view);
