/* What the window's own files share. */
#pragma once

#include "app/canvas/canvas.h"
#include "app/compare/panels.h"
#include "app/dialogs/dialogs.h"

typedef struct _GsWindow GsWindow;
typedef void (*GsContinuation)(GsWindow *self);
typedef struct GsOpening GsOpening;

struct _GsWindow {
    AdwApplicationWindow parent_instance;

    /* From the template. */
    AdwWindowTitle *title;
    AdwToastOverlay *toasts;
    GtkStack *pages;
    AdwViewStack *left_pages, *right_pages;
    AdwViewStackPage *filter_page;
    GtkWidget *header_start, *header_end, *left, *centre, *right, *browse;
    GtkPaned *divider; /* between the canvas and the right panel */
    GtkWidget *changed_banner, *problem_banner, *empty_hint;
    GtkLabel *problem, *status;
    GsCanvas *canvas;
    GsActivity *activity;
    GsSearchPanel *search;
    GsBookmarkPanel *bookmarks;
    GsFilterPanel *filters;
    GsOverviewPanel *overview;
    GsInspector *inspector;
    GsStylePanel *style;
    GsComparePanel *compare;
    GsArrangePanel *arrange;
    GsPathBar *path_bar;
    GsHintBar *hint_bar;

    /* Owned. */
    GsSession *session;
    AdwToast *toast;
    guint toast_timer;
    guint warming, warmed; /* an idle callback, and how many panels it has measured */
    GsJob open_job, clipboard_job;
    GsOpening *opening;  /* asked for, and not yet begun */
    GsDocument *arrived; /* opened, and not yet shown */
    GPtrArray *monitors; /* of the source files */
    GsContinuation after_saving;
    gboolean offers_undo;      /* the toast does */
    gboolean comparing;        /* the panels are sized for that */
    gboolean had_left;         /* before the right panel filled the window */
    gboolean narrow, squeezed; /* and that has cost it a panel */
    guint adapting;            /* an idle callback */
    guint32 member;            /* that an open dialog is about */
};

/* toast.c */
void gs_window_say(GsWindow *self, const char *text, GsOffer offer);
void gs_window_unsay(GsWindow *self);

/* layout.c */
void gs_window_begin_layout(GsWindow *self);
void gs_window_remember_layout(GsWindow *self);
void gs_window_resized(GsWindow *self);
/* A comparison needs about as much room as the canvas. */
void gs_window_share_width(GsWindow *self, gboolean comparing);
/* Of either side panel. It gets the focus. */
void gs_window_show_page(GsWindow *self, const char *name);
/* Lets the right panel fill the window, or brings the rest back. */
void gs_window_set_filled(GsWindow *self, gboolean filled);

/* actions.c */
void gs_window_add_actions(GsWindow *self);
void gs_window_remove_actions(GsWindow *self);
void gs_window_update_actions(GsWindow *self);

/* shortcuts.c */
void gs_add_shortcuts(GtkWidgetClass *window_class);
void gs_show_shortcuts(GtkWindow *parent);

/* copy.c */
void gs_window_copy_text(GsWindow *self);
/* Of the comparison if that has the focus or fills the window, and otherwise of the view. */
void gs_window_copy_picture(GsWindow *self);
void gs_window_copy_comparison(GsWindow *self);

/* compare.c. A `number` is a member's, as text; empty for the copy that is edited. */
void gs_window_compare_with(GsWindow *self);
void gs_window_split(GsWindow *self);
void gs_window_what_if(GsWindow *self);
void gs_window_new_graph(GsWindow *self);
gboolean gs_window_take_member(GsWindow *self, const char *number);
void gs_window_rename_member(GsWindow *self, const char *number);
void gs_window_add_node(GsWindow *self);
void gs_window_add_edge(GsWindow *self);
void gs_window_rename_selected(GsWindow *self);
void gs_window_remove_selected(GsWindow *self);

/* save.c */
void gs_window_export(GsWindow *self, const char *extension);
void gs_window_export_graph(GsWindow *self, const char *extension);
void gs_window_save_as(GsWindow *self);
/* Calls `then` once all is written, or the user has agreed to do without. Replaces an earlier one.
 */
void gs_window_secure_work(GsWindow *self, GsContinuation then);
void gs_window_saving_changed(GsWindow *self);
void gs_window_export_comparison(GsWindow *self, const char *extension);
void gs_window_export_differences(GsWindow *self, const char *extension);
void gs_window_save_member(GsWindow *self, const char *number);

/* open.c */
void gs_window_choose_graphs(GsWindow *self, const char *title, GsFilesChosen chosen);
/* Opens an address made from the open graph. The first time, it begins at the present view. */
void gs_window_open_derived(GsWindow *self, GFile *address);
void gs_window_choose_graph(GsWindow *self);
void gs_window_choose_node_table(GsWindow *self);
void gs_window_choose_options(GsWindow *self);
void gs_window_reload(GsWindow *self);
/* Goes back to the welcome page. */
void gs_window_close_graph(GsWindow *self);
void gs_window_show_notes(GsWindow *self);
void gs_window_stop_opening(GsWindow *self);
