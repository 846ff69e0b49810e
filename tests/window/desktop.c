/* Fitting the desktop: sizes, preferences, hints, the clipboard and several windows. */
#include "app/settings.h"
#include "app/window/private.h"
#include "app/window/window.h"
#include "window/driver.h"

#define G_SETTINGS_ENABLE_BACKEND
#include <gio/gsettingsbackend.h>

static gboolean follows(void)
{
    gboolean follow = FALSE;
    g_object_get(session, "follow", &follow, NULL);
    return follow;
}

static void resize(int width, int height)
{
    xdo("getactivewindow windowsize %d %d", width, height);
    GdkSurface *surface = gtk_native_get_surface(GTK_NATIVE(window));
    spin_until(gdk_surface_get_width(surface) == width &&
               gdk_surface_get_height(surface) == height);
    settle();
}

static void test_remembered_layout(void)
{
    const char *path = write_graph("grid.csv", TEST_GRID, 400);
    open_path(path);
    resize(1150, 700);
    press("shift+F9");
    GsViewport before = gs_canvas_viewport(canvas);
    for (int restarts = 0; restarts < 2; restarts++) {
        close_window();
        open_window();
        open_path(path);
        g_assert_false(gtk_widget_get_visible(window->right));
        g_assert_cmpfloat(gs_canvas_viewport(canvas).width, ==, before.width);
        g_assert_cmpfloat(gs_canvas_viewport(canvas).height, ==, before.height);
    }
}

static void assert_fits_small_screen(void)
{
    GtkRequisition least;
    gtk_widget_get_preferred_size(GTK_WIDGET(window), &least, NULL);
    g_assert_cmpint(least.width, <=, 800);
    g_assert_cmpint(least.height, <=, 600);
}

static void test_small_window(void)
{
    click_text("Two Databases");
    resize(1000, 600);
    resize(800, 600);
    g_assert_false(gtk_widget_get_visible(window->left));
    click_text("Differences");
    assert_fits_small_screen();
    open_path(write_graph("grid.csv", TEST_GRID, 400));
    for (char keys[] = "alt+1"; keys[4] <= '6'; keys[4]++) {
        press(keys);
        assert_fits_small_screen();
        g_assert_cmpint(gtk_widget_get_visible(window->left), !=,
                        gtk_widget_get_visible(window->right));
        g_assert_cmpfloat(gs_canvas_viewport(canvas).width, >=, 400);
    }
    resize(1200, 800);
    spin_until(gtk_widget_get_visible(window->left) && gtk_widget_get_visible(window->right));
}

static void test_preferences(void)
{
    open_path(write_graph("grid.csv", TEST_GRID, 400));
    press("ctrl+comma");
    click_text("As the desktop");
    click_text("Dark");
    click_text("Follow While Panning");
    click_text("Animate");
    spin_until(!g_settings_get_boolean(gs_settings(), "animate"));
    press("Escape");
    close_window();
    open_window();
    open_path(scratch_path("grid.csv"));
    g_assert_true(gs_current_theme() == gs_theme(TRUE));
    g_assert_false(follows());
    gs_canvas_zoom(canvas, (GsPoint){100, 100}, 2, TRUE);
    g_assert_false(gs_canvas_is_moving(canvas));
}

/* Each value that a released version could store must still be read as it was. */
static void test_stored_settings(void)
{
    const char *path = g_test_get_filename(G_TEST_DIST, "window", "settings-1.ini", NULL);
    g_autoptr(GKeyFile) sample = g_key_file_new();
    g_assert_true(g_key_file_load_from_file(sample, path, G_KEY_FILE_NONE, NULL));
    g_autofree char *text = g_key_file_to_data(sample, NULL, NULL);
    g_autoptr(GSettingsBackend) backend =
        g_keyfile_settings_backend_new(write_file("settings", text), "/", NULL);
    g_autoptr(GSettingsSchema) schema = NULL;
    g_object_get(gs_settings(), "settings-schema", &schema, NULL);
    g_autoptr(GSettings) settings = g_settings_new_full(schema, backend, NULL);
    g_autofree char *group = g_key_file_get_start_group(sample);
    g_auto(GStrv) keys = g_key_file_get_keys(sample, group, NULL, NULL);
    g_assert_cmpuint(g_strv_length(keys), ==, 10);
    for (char **key = keys; *key; key++) {
        g_autofree char *stored = g_key_file_get_value(sample, group, *key, NULL);
        g_autoptr(GVariant) value = g_settings_get_value(settings, *key);
        g_autofree char *read = g_variant_print(value, FALSE);
        g_assert_cmpstr(read, ==, stored);
    }
}

static void test_hints(void)
{
    g_settings_reset(gs_settings(), "hints");
    const char *path = write_graph("tree.csv", TEST_TREE, 600);
    open_path(path);
    g_assert_nonnull(find_text_with("Double-click a node to expand it. A badge"));
    double_click_at(canvas, pixel_of(expandable(0)));
    g_assert_nonnull(find_text_with("Drag the background"));

    close_window();
    open_window();
    open_path(path);
    g_assert_nonnull(find_text("2 of 3"));
    double height = gs_canvas_viewport(canvas).height;
    drag(canvas, empty_spot(), gs_add(empty_spot(), (GsPoint){80, 0}));
    g_assert_nonnull(find_text_with("Press B to bookmark this view"));
    press("b");
    g_assert_nonnull(find_text_with("That is all you need"));
    g_assert_cmpfloat(gs_canvas_viewport(canvas).height, ==, height);
    open_path(write_graph("grid.csv", TEST_GRID, 400));
    g_assert_null(find_type(GS_TYPE_HINT_BAR));

    g_settings_reset(gs_settings(), "learned");
    open_path(write_file("pair.csv", "source,target\na,b\n"));
    g_assert_nonnull(find_text_with("Press B to bookmark this view"));
    click_text("Hide the Hints");
    open_path(path);
    g_assert_null(find_type(GS_TYPE_HINT_BAR));
}

static void on_pasted(GObject *process, GAsyncResult *result, gpointer bytes)
{
    g_assert_true(
        g_subprocess_communicate_finish(G_SUBPROCESS(process), result, bytes, NULL, NULL));
}

/* As another program gets it. */
static GBytes *paste(const char *type)
{
    g_autoptr(GSubprocess) process =
        g_subprocess_new(G_SUBPROCESS_FLAGS_STDOUT_PIPE, NULL, "xclip", "-out", "-selection",
                         "clipboard", "-target", type, NULL);
    GBytes *bytes = NULL;
    g_subprocess_communicate_async(process, NULL, NULL, on_pasted, (gpointer)&bytes);
    spin_until(bytes);
    return bytes;
}

static char *paste_text(const char *type)
{
    g_autoptr(GBytes) bytes = paste(type);
    return g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

static void assert_pasted(const char *expected)
{
    g_autofree char *text = paste_text("UTF8_STRING");
    g_assert_cmpstr(text, ==, expected);
}

static void test_copy(void)
{
    open_path(write_file("sums.gml", "graph [ node [ id 1 label \"=1+1\" size 2 ]\n"
                                     "node [ id 2 label \"東京 West\" ]\n"
                                     "edge [ source 1 target 2 weight -1.5 ] ]"));
    press("ctrl+c");
    assert_pasted("id\tlabel\tsize\n1\t\"'=1+1\"\t2\n2\t東京 West\t\n");
    search_for("west");
    press("ctrl+c");
    assert_pasted("id\tlabel\tsize\n2\t東京 West\t\n");
    press("period ctrl+c");
    assert_pasted("source\ttarget\tweight\n1\t2\t-1.5\n");

    press("ctrl+shift+c");
    g_autoptr(GBytes) png = paste("image/png");
    g_autoptr(GdkTexture) picture = gdk_texture_new_from_bytes(png, NULL);
    int width = gdk_texture_get_width(picture), height = gdk_texture_get_height(picture),
        marked = 0;
    g_autofree guint32 *pixels = g_new0(guint32, (gsize)width * height);
    gdk_texture_download(picture, (guchar *)pixels, 4 * (gsize)width);
    for (int i = 0; i < width * height; i++)
        marked += (pixels[i] & 0xffffff) == scene_node(node_named("1"))->mark.colour;
    g_assert_cmpint(width, >, 100);
    g_assert_cmpint(marked, >, 100);
    g_autofree char *svg = paste_text("image/svg+xml");
    g_assert_nonnull(strstr(svg, "東京 West"));

    g_autoptr(GFile) other = g_file_new_for_path(write_graph("grid.csv", TEST_GRID, 9));
    gs_window_open_files(window, (GFile *const[]){gs_session_document(session)->file, other}, 2);
    settle();
    press("ctrl+F9 ctrl+shift+c");
    g_autofree char *comparison = paste_text("image/svg+xml");
    g_assert_nonnull(strstr(comparison, ">In one only"));
}

static void test_several_windows(void)
{
    const char *grid = write_graph("grid.csv", TEST_GRID, 400);
    open_path(grid);
    GtkApplication *application = gtk_window_get_application(GTK_WINDOW(window));
    press("ctrl+n");
    spin_until(!gtk_window_is_active(GTK_WINDOW(window)));
    GsWindow *second = GS_WINDOW(gtk_application_get_active_window(application));
    g_assert_true(second != window);

    g_autoptr(GFile) same = g_file_new_for_path(grid);
    g_autoptr(GFile) other = g_file_new_for_path(write_graph("tree.csv", TEST_TREE, 300));
    gs_window_open(second, same);
    settle();
    g_assert_true(gs_window_is_free(second));
    g_application_open(G_APPLICATION(application), &other, 1, "");
    settle();
    g_assert_true(gs_window_find(application, other) == second);
    g_assert_true(gs_window_find(application, same) == window);

    spin_until(gtk_window_is_active(GTK_WINDOW(second)));
    press("shift+f");
    g_assert_false(follows());
    GFile *both[] = {same, other};
    g_application_open(G_APPLICATION(application), both, 2, "");
    settle();
    g_assert_cmpuint(g_list_length(gtk_application_get_windows(application)), ==, 3);
    spin_until(!gtk_window_is_active(GTK_WINDOW(second)));
    xdo("key ctrl+q");
    spin_until(!gtk_application_get_windows(application));
}

/* As when the window is minimised meanwhile: no frame comes until both slides are over. */
static void test_toast_goes_while_it_comes(void)
{
    GtkWidget *overlay = GTK_WIDGET(window->toasts);
    for (int round = 0; round < 3; round++) {
        gs_window_say(window, "Brief", GS_OFFER_NOTHING);
        adw_toast_dismiss(window->toast);
        g_usleep(600 * G_TIME_SPAN_MILLISECOND);
        spin_until(gtk_widget_get_first_child(overlay) == gtk_widget_get_last_child(overlay));
    }
    gs_window_say(window, "Lasting", GS_OFFER_NOTHING);
    spin_until(find_text("Lasting"));
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    driver_add("/window/remembered-layout", test_remembered_layout);
    driver_add("/window/small-window", test_small_window);
    driver_add("/window/preferences", test_preferences);
    driver_add("/window/stored-settings", test_stored_settings);
    driver_add("/window/hints", test_hints);
    driver_add("/window/copy", test_copy);
    driver_add("/window/several-windows", test_several_windows);
    driver_add("/window/toast-goes-while-it-comes", test_toast_goes_while_it_comes);
    return g_test_run();
}
