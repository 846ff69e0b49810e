/* A benchmark: the longest that the main thread goes without looking at its events. */
#include "graph/generate.h"
#include "io/write.h"
#include "session/bookmarks.h"
#include "session/moves.h"
#include "window/driver.h"

#define MOVING_TIME 3 /* seconds */

static gint64 woke, longest, longest_began;

static int timed_poll(GPollFD *fds, guint n, int timeout)
{
    if (g_get_monotonic_time() - woke > longest) {
        longest = g_get_monotonic_time() - woke;
        longest_began = woke;
    }
    int ready = g_poll(fds, n, timeout);
    woke = g_get_monotonic_time();
    return ready;
}

static void begin(void)
{
    woke = g_get_monotonic_time();
    longest = 0;
}

static void report(const char *name)
{
    settle();
    /* The times are those that `perf record -k monotonic` gives its samples. */
    g_print("# Longest stall, %s: %.0f ms (target: 50), at %.3f,%.3f\n", name,
            (double)longest / 1000, (double)longest_began / G_USEC_PER_SEC,
            (double)(longest_began + longest) / G_USEC_PER_SEC);
    begin();
}

static GFile *generated(const char *name, GsRecipe recipe)
{
    g_autoptr(GsGraph) graph = gs_generate(recipe, NULL);
    g_assert_true(gs_write_graph(&(GsWriteJob){.graph = graph}, scratch_path(name), NULL));
    return g_file_new_for_path(scratch_path(name));
}

static gboolean keep_moving(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    double way = gdk_frame_clock_get_frame_counter(clock) / 20 % 2 ? 1 : -1;
    gs_canvas_pan(canvas, (GsPoint){3 * way, 0});
    gs_canvas_zoom(canvas, (GsPoint){400, 400}, 1 + 0.01 * way, FALSE);
    return G_SOURCE_CONTINUE;
}

static void measure(void)
{
    g_autoptr(GFile) star = generated("star.csv", (GsRecipe){GS_FAMILY_STAR, .nodes = 1000000});
    g_autoptr(GFile) one = generated("one.csv", (GsRecipe){GS_FAMILY_ROAD, 100000, .seed = 1});
    g_autoptr(GFile) two = generated("two.csv", (GsRecipe){GS_FAMILY_ROAD, 100000, .seed = 2});
    g_main_context_set_poll_func(NULL, timed_poll);
    begin();
    gs_window_open(window, star);
    report("loading a star of a million nodes");
    guint32 hub = gs_session_graph(session)->by_importance[0];
    gs_session_select(session, (GsSpan){&hub, 1}, GS_NO_SPAN);
    gs_session_expand_more(session, hub);
    report("selecting and expanding its hub");
    gs_session_add_bookmark(session);
    report("saving it");
    gs_window_open_files(window, (GFile *const[]){one, two}, 2);
    report("comparing two graphs of 100,000 nodes");
    click_text("Differences");
    report("listing their differences");
    open_path(scratch_path("one.csv"));
    begin();
    gs_session_arrange(session,
                       &(GsArrangement){.method = GS_ARRANGE_STRESS, .scope = GS_SCOPE_GRAPH},
                       (GsPoint){0, 0});
    report("showing all of one");
    gint64 start =
        gdk_frame_clock_get_frame_counter(gtk_widget_get_frame_clock(GTK_WIDGET(window)));
    gtk_widget_add_tick_callback(GTK_WIDGET(canvas), keep_moving, NULL, NULL);
    spin(MOVING_TIME * 1000);
    gint64 end = gdk_frame_clock_get_frame_counter(gtk_widget_get_frame_clock(GTK_WIDGET(window)));
    g_print("# Frames a second while it pans and zooms: %.0f (target: 30)\n",
            (double)(end - start) / MOVING_TIME);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    driver_add("/stalls", measure);
    return g_test_run();
}
