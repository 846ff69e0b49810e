/* Drives the real window, in this process, with pointer and key events from the X server. Each call
 * returns once the window has come to rest, unless it says otherwise.
 *
 * Animations run, but in a few frames while a call waits for rest, and shadows are not painted.
 * With the arguments "-m slow", the window looks and moves as it does for a user. */
#pragma once

#include "app/window/window.h"
#include "session/path.h"
#include "session/selection.h"
#include "support/drawings.h"
#include "support/graphs.h"

/* The window under test. */
extern GsWindow *window;
extern GsSession *session;
extern GsCanvas *canvas;

void driver_init(int *argc, char ***argv);
/* The test gets a new window, on the welcome page, and the default settings but for hints. */
void driver_add(const char *path, void (*test)(void));
/* For a PNG beside the test program, and named after it, since several run at once. */
const char *evidence_path(const char *what);

void open_window(void);
/* As the close button does. Waits for the window to be freed. */
void close_window(void);

/* In a folder that is the test's own. The path lasts as long as the test. */
const char *scratch_path(const char *name);
const char *write_file(const char *name, const char *text);
/* As an edge list. */
const char *write_graph(const char *name, TestShape shape, guint32 n);
void open_path(const char *path);

/* Runs the main loop for that long, or until the condition holds. */
void spin(guint milliseconds);
void spin_checked(gint64 deadline, const char *condition);
#define spin_until(condition)                                                                \
    for (gint64 deadline_ = g_get_monotonic_time() + 60 * G_TIME_SPAN_SECOND; !(condition);) \
    spin_checked(deadline_, #condition)
void settle(void);

/* Runs xdotool with these arguments, split as in a shell. Does not settle. */
void xdo(const char *format, ...) G_GNUC_PRINTF(1, 2);
/* Key names, separated by spaces. */
void press(const char *keys);
void type_text(const char *text);

/* Points are in the widget's pixels. */
GsPoint on_screen(GtkWidget *widget, GsPoint point);
void point_at(gpointer widget, GsPoint point);
void click_at(gpointer widget, GsPoint point, int button);
void double_click_at(gpointer widget, GsPoint point);
void drag(gpointer widget, GsPoint from, GsPoint to);

/* What is on screen in any window, by its text, its tooltip or its type; NULL if there is none. */
GtkWidget *find_text(const char *text);
GtkWidget *find_text_with(const char *part);
gpointer find_type(GType type);
/* Waits for it to appear. */
void click_text(const char *text);

/* Picks an item of the drop-down that has this label. */
void choose_in(const char *label, const char *item);
/* Answers the file chooser that is opening. */
void choose_file(const char *path);
/* Types into the search field, and goes to the best match. */
void search_for(const char *text);

/* Of the canvas. */
guint32 node_named(const char *id);
const GsSceneNode *scene_node(guint32 node);
GsPoint pixel_of(guint32 node);
/* A place with nothing under it. */
GsPoint empty_spot(void);
/* The `skip`-th node in sight with a "+N" badge that is not expanded. */
guint32 expandable(guint skip);
gboolean is_visible(guint32 node);

/* Takes over an image, and drops its alpha. */
GBytes *take_pixels(cairo_surface_t *image);
/* The canvas as the X server has it, with no pointer, toast or focus ring in the way. */
GBytes *canvas_pixels(void);
/* The colour that the X server has at a point of a widget. */
GsColour colour_at(gpointer widget, GsPoint point);
/* If they differ, both are saved as pictures beside the test program. */
void assert_same_pixels(GBytes *a, GBytes *b);
/* The whole window, as a PNG. */
void save_screenshot(const char *path);
