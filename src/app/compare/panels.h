/* The Compare page and its parts. Each listens to the session, which outlives it. */
#pragma once

#include "app/compare/stage-view.h"

/* The graphs in their order, and how their nodes are matched. */
#define GS_TYPE_MEMBER_LIST (gs_member_list_get_type())
G_DECLARE_FINAL_TYPE(GsMemberList, gs_member_list, GS, MEMBER_LIST, GtkBox)
void gs_member_list_connect(GsMemberList *self, GsSession *session);

/* The differences between two of the graphs. A row leads to its place, also on `stage`. */
#define GS_TYPE_DIFF_PANEL (gs_diff_panel_get_type())
G_DECLARE_FINAL_TYPE(GsDiffPanel, gs_diff_panel, GS, DIFF_PANEL, GtkBox)
void gs_diff_panel_connect(GsDiffPanel *self, GsSession *session, GsStageView *stage);

#define GS_TYPE_COMPARE_PANEL (gs_compare_panel_get_type())
G_DECLARE_FINAL_TYPE(GsComparePanel, gs_compare_panel, GS, COMPARE_PANEL, GtkBox)
void gs_compare_panel_connect(GsComparePanel *self, GsSession *session, GsActivity *activity);
/* With the room of the whole window, the lists go beside the picture instead of below it. */
void gs_compare_panel_set_wide(GsComparePanel *self, gboolean wide);
GsStageView *gs_compare_panel_stage(GsComparePanel *self);
