/* The parts of the window round the canvas. Each listens to the session, which outlives it. */
#pragma once

#include "app/widgets.h"

/* A search field. While it has text, the hits take the place of the panel's other children. */
#define GS_TYPE_SEARCH_PANEL (gs_search_panel_get_type())
G_DECLARE_FINAL_TYPE(GsSearchPanel, gs_search_panel, GS, SEARCH_PANEL, GtkBox)
void gs_search_panel_connect(GsSearchPanel *self, GsSession *session, GtkWidget *displaced);
void gs_search_panel_begin(GsSearchPanel *self);
void gs_search_panel_end(GsSearchPanel *self);

#define GS_TYPE_BOOKMARK_PANEL (gs_bookmark_panel_get_type())
G_DECLARE_FINAL_TYPE(GsBookmarkPanel, gs_bookmark_panel, GS, BOOKMARK_PANEL, GtkBox)
void gs_bookmark_panel_connect(GsBookmarkPanel *self, GsSession *session);
/* Asks for a bookmark's name and note. */
void gs_bookmark_panel_edit(GsBookmarkPanel *self, guint index);

#define GS_TYPE_FILTER_PANEL (gs_filter_panel_get_type())
G_DECLARE_FINAL_TYPE(GsFilterPanel, gs_filter_panel, GS, FILTER_PANEL, GtkBox)
void gs_filter_panel_connect(GsFilterPanel *self, GsSession *session);

#define GS_TYPE_OVERVIEW_PANEL (gs_overview_panel_get_type())
G_DECLARE_FINAL_TYPE(GsOverviewPanel, gs_overview_panel, GS, OVERVIEW_PANEL, GtkDrawingArea)
void gs_overview_panel_connect(GsOverviewPanel *self, GsSession *session);
/* Where a node is on the map. FALSE while that is still being drawn. */
gboolean gs_overview_panel_locate(GsOverviewPanel *self, guint32 node, GsPoint *pixel);

/* The selection's attributes and neighbours, or with nothing selected, the visible nodes. */
#define GS_TYPE_INSPECTOR (gs_inspector_get_type())
G_DECLARE_FINAL_TYPE(GsInspector, gs_inspector, GS, INSPECTOR, GtkBox)
void gs_inspector_connect(GsInspector *self, GsSession *session);
void gs_inspector_focus_list(GsInspector *self);

/* The choice of style, and its legend. */
#define GS_TYPE_STYLE_PANEL (gs_style_panel_get_type())
G_DECLARE_FINAL_TYPE(GsStylePanel, gs_style_panel, GS, STYLE_PANEL, GtkBox)
void gs_style_panel_connect(GsStylePanel *self, GsSession *session);

/* The choice of arrangement, applied as it is made. */
#define GS_TYPE_ARRANGE_PANEL (gs_arrange_panel_get_type())
G_DECLARE_FINAL_TYPE(GsArrangePanel, gs_arrange_panel, GS, ARRANGE_PANEL, GtkBox)
/* `canvas` has the window's shape. Returns the job in which the panel reads another graph. */
GsJob *gs_arrange_panel_connect(GsArrangePanel *self, GsSession *session, GtkWidget *canvas);

/* Shown while a shortest path is being chosen or shown. */
#define GS_TYPE_PATH_BAR (gs_path_bar_get_type())
G_DECLARE_FINAL_TYPE(GsPathBar, gs_path_bar, GS, PATH_BAR, GtkBox)
void gs_path_bar_connect(GsPathBar *self, GsSession *session);

/* Teaches expanding, panning and bookmarking, each until it has been tried. */
#define GS_TYPE_HINT_BAR (gs_hint_bar_get_type())
G_DECLARE_FINAL_TYPE(GsHintBar, gs_hint_bar, GS, HINT_BAR, GtkBox)
void gs_hint_bar_connect(GsHintBar *self, GsSession *session);

/* The page shown while nothing is open: Open, the samples, and the files opened before, each of
 * which has an automatic workspace that can be removed here. */
#define GS_TYPE_WELCOME (gs_welcome_get_type())
G_DECLARE_FINAL_TYPE(GsWelcome, gs_welcome, GS, WELCOME, AdwBin)

/* Progress and Cancel, for whichever of its jobs has been running for a moment. */
#define GS_TYPE_ACTIVITY (gs_activity_get_type())
G_DECLARE_FINAL_TYPE(GsActivity, gs_activity, GS, ACTIVITY, GtkBox)
/* The job must outlive the widget. */
void gs_activity_watch(GsActivity *self, GsJob *job);
/* Call after one of them has started. */
void gs_activity_wake(GsActivity *self);
