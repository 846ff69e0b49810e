#include "window/driver.h"

#include "app/application.h"
#include "app/settings.h"
#include "app/window/private.h"
#include "app/window/window.h"

#include <X11/Xutil.h>
#include <dlfcn.h>
#include <gdk/x11/gdkx.h>
#include <glib/gstdio.h>

/* What GLib and the graphics drivers lose as they are loaded is no leak of ours. */
#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>
__attribute__((section(".preinit_array"),
               used)) static void (*const before_libraries)(void) = __lsan_disable;
#define watch_for_leaks() __lsan_enable()
#define check_leaks_for_good() __lsan_do_leak_check()
#else
#define watch_for_leaks() ((void)0)
#define check_leaks_for_good() ((void)0)
#endif

#define DOUBLE_CLICK_TIME 800 /* ms */
/* What a frame adds to the time of animations while settle() waits for their end. */
#define FRAME_SKIP (100 * G_TIME_SPAN_MILLISECOND)

GsWindow *window;
GsSession *session;
GsCanvas *canvas;

static GtkApplication *application;
static GPtrArray *paths;
static char *folder;
static gboolean settling;
static gint64 skipped;

/* Stands in for GTK's function wherever the program or libadwaita calls it. */
gint64 gdk_frame_clock_get_frame_time(GdkFrameClock *frame_clock)
{
    static gint64 (*real)(GdkFrameClock *);
    if (!real)
        real = dlsym(RTLD_NEXT, "gdk_frame_clock_get_frame_time");
    return real(frame_clock) + skipped;
}

/* Likewise. GTK's file chooser leaks, in several threads, so the one check for leaks is made before
 * the first is opened, and not at the exit. */
GtkFileChooserNative *gtk_file_chooser_native_new(const char *title, GtkWindow *parent,
                                                  GtkFileChooserAction action,
                                                  const char *accept_label,
                                                  const char *cancel_label)
{
    __typeof__(gtk_file_chooser_native_new) *real = dlsym(RTLD_NEXT, __func__);
    check_leaks_for_good();
    return real(title, parent, action, accept_label, cancel_label);
}

static void skip_time(void)
{
    if (settling && g_test_quick())
        skipped += FRAME_SKIP;
}

void spin(guint milliseconds)
{
    gint64 end = g_get_monotonic_time() + milliseconds * G_TIME_SPAN_MILLISECOND;
    while (g_get_monotonic_time() < end)
        if (!g_main_context_iteration(NULL, FALSE))
            g_usleep(1000);
}

const char *evidence_path(const char *what)
{
    g_autofree char *program = g_path_get_basename(g_get_prgname());
    g_autofree char *name = g_strdup_printf("%s-%s.png", program, what);
    return g_test_get_filename(G_TEST_BUILT, "window", name, NULL);
}

void spin_checked(gint64 deadline, const char *condition)
{
    if (g_get_monotonic_time() > deadline) {
        save_screenshot(evidence_path("failure"));
        g_error("Gave up waiting for: %s", condition);
    }
    spin(2);
}

static void count_frame(guint *frames)
{
    (*frames)++;
}

/* Events wait for the frame clock, so two frames see all through that the server has sent. */
static void let_frames_pass(void)
{
    gdk_display_sync(gdk_display_get_default());
    if (!window || !gtk_widget_get_mapped(GTK_WIDGET(window)))
        return;
    g_autoptr(GdkFrameClock) clock = g_object_ref(gtk_widget_get_frame_clock(GTK_WIDGET(window)));
    guint frames = 0;
    g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(count_frame), &frames);
    gdk_frame_clock_begin_updating(clock);
    spin_until(frames >= 2 || !window);
    gdk_frame_clock_end_updating(clock);
    g_signal_handlers_disconnect_by_data(clock, &frames);
}

/* The progress bar stays for a moment after the job that it shows. */
static gboolean is_at_rest(void)
{
    return gs_jobs_outstanding() == 0 &&
           (!window || (!gs_canvas_is_moving(canvas) && !window->after_saving &&
                        !gtk_widget_get_visible(GTK_WIDGET(window->activity))));
}

void settle(void)
{
    settling = TRUE;
    do {
        spin_until(is_at_rest());
        let_frames_pass();
    } while (!is_at_rest());
    settling = FALSE;
}

static void on_exited(GObject *process, GAsyncResult *result, gpointer done)
{
    g_assert_true(g_subprocess_wait_check_finish(G_SUBPROCESS(process), result, NULL));
    *(gboolean *)done = TRUE;
}

void xdo(const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_autofree char *words = g_strdup_vprintf(format, args);
    va_end(args);
    g_autofree char *command = g_strconcat("xdotool ", words, NULL);
    g_auto(GStrv) argv = NULL;
    g_assert_true(g_shell_parse_argv(command, NULL, &argv, NULL));
    /* With its files inherited, it needs no fork, which is slow under the sanitizers. */
    g_autoptr(GSubprocess) process =
        g_subprocess_newv((const char *const *)argv,
                          G_SUBPROCESS_FLAGS_STDOUT_SILENCE | G_SUBPROCESS_FLAGS_INHERIT_FDS, NULL);
    gboolean done = FALSE;
    g_subprocess_wait_check_async(process, NULL, on_exited, &done);
    spin_until(done);
    let_frames_pass();
}

void press(const char *keys)
{
    g_auto(GStrv) list = g_strsplit(keys, " ", -1);
    for (char **key = list; *key; key++) {
        xdo("key %s", *key);
        settle();
    }
}

void type_text(const char *text)
{
    g_autofree char *quoted = g_shell_quote(text);
    xdo("type --delay 8 -- %s", quoted);
    settle();
}

GsPoint on_screen(GtkWidget *widget, GsPoint point)
{
    GtkNative *native = gtk_widget_get_native(widget);
    GdkSurface *surface = gtk_native_get_surface(native);
    Display *display = gdk_x11_display_get_xdisplay(gdk_surface_get_display(surface));
    GsPoint inset;
    int x = 0, y = 0;
    Window child;
    g_assert_true(gtk_widget_translate_coordinates(widget, GTK_WIDGET(native), point.x, point.y,
                                                   &point.x, &point.y));
    gtk_native_get_surface_transform(native, &inset.x, &inset.y);
    XTranslateCoordinates(display, gdk_x11_surface_get_xid(surface), DefaultRootWindow(display), 0,
                          0, &x, &y, &child);
    int scale = gdk_surface_get_scale_factor(surface);
    return (GsPoint){round((point.x + inset.x) * scale + x),
                     round((point.y + inset.y) * scale + y)};
}

void point_at(gpointer widget, GsPoint point)
{
    GsPoint at = on_screen(widget, point);
    xdo("mousemove %d %d", (int)at.x, (int)at.y);
}

typedef struct {
    GsPoint at;
    int button;
    gint64 over; /* when it can no longer be the first of two */
} Click;

static Click recent_clicks[32];

/* Moves there. A press on the spot of a recent click would count as its second, so that waits. */
static GsPoint aim(gpointer widget, GsPoint point, int button)
{
    point_at(widget, point);
    GsPoint at = on_screen(widget, point);
    for (gsize i = 0; i < G_N_ELEMENTS(recent_clicks); i++) {
        const Click *click = &recent_clicks[i];
        if (click->button == button && gs_distance(at, click->at) <= 12)
            spin_until(g_get_monotonic_time() > click->over);
    }
    return at;
}

static void click_times(gpointer widget, GsPoint point, int button, int times)
{
    static guint count;
    GsPoint at = aim(widget, point, button);
    xdo("click --repeat %d --delay %d %d", times, times > 1 ? 30 : 0, button);
    if (button <= GDK_BUTTON_SECONDARY)
        recent_clicks[count++ % G_N_ELEMENTS(recent_clicks)] = (Click){
            at, button, g_get_monotonic_time() + DOUBLE_CLICK_TIME * G_TIME_SPAN_MILLISECOND};
    settle();
}

void click_at(gpointer widget, GsPoint point, int button)
{
    click_times(widget, point, button, 1);
}

void double_click_at(gpointer widget, GsPoint point)
{
    click_times(widget, point, 1, 2);
}

void drag(gpointer widget, GsPoint from, GsPoint to)
{
    enum {
        STEPS = 5
    };
    aim(widget, from, 1);
    xdo("mousedown 1");
    for (int k = 1; k <= STEPS; k++)
        point_at(widget, gs_mix(from, to, (double)k / STEPS));
    xdo("mouseup 1");
    settle();
}

typedef struct {
    const char *text;
    gboolean partly;
    GType type;
    gboolean naming; /* only a label that names another widget */
} Wanted;

static gboolean matches(GtkWidget *widget, const Wanted *wanted)
{
    if (wanted->type)
        return G_TYPE_CHECK_INSTANCE_TYPE(widget, wanted->type);
    if (wanted->naming &&
        !(GTK_IS_LABEL(widget) && gtk_label_get_mnemonic_widget(GTK_LABEL(widget))))
        return FALSE;
    const char *row_tooltip = g_object_get_data(G_OBJECT(widget), "tooltip");
    const char *text = GTK_IS_LABEL(widget) ? gtk_label_get_text(GTK_LABEL(widget))
                       : GTK_IS_INSCRIPTION(widget)
                           ? gtk_inscription_get_text(GTK_INSCRIPTION(widget))
                       : row_tooltip ? row_tooltip
                                     : gtk_widget_get_tooltip_text(widget);
    return text && wanted->text &&
           (wanted->partly ? strstr(text, wanted->text) != NULL : g_str_equal(text, wanted->text));
}

/* The last match wins, since popovers and overlays come after what they cover. */
static GtkWidget *find_below(GtkWidget *widget, const Wanted *wanted, gboolean in_popover,
                             gboolean popovers_only)
{
    if (!gtk_widget_get_mapped(widget))
        return NULL;
    in_popover |= GTK_IS_POPOVER(widget);
    for (GtkWidget *child = gtk_widget_get_last_child(widget); child;
         child = gtk_widget_get_prev_sibling(child)) {
        GtkWidget *found = find_below(child, wanted, in_popover, popovers_only);
        if (found)
            return found;
    }
    return (in_popover || !popovers_only) && gtk_widget_get_width(widget) && matches(widget, wanted)
               ? widget
               : NULL;
}

static GtkWidget *find(Wanted wanted)
{
    GListModel *windows = gtk_window_get_toplevels();
    for (guint k = 2 * g_list_model_get_n_items(windows); k--;) {
        g_autoptr(GtkWidget) toplevel = g_list_model_get_item(windows, k / 2);
        GtkWidget *found = find_below(toplevel, &wanted, FALSE, k % 2 != 0);
        if (found)
            return found;
    }
    return NULL;
}

GtkWidget *find_text(const char *text)
{
    return find((Wanted){.text = text});
}

GtkWidget *find_text_with(const char *part)
{
    return find((Wanted){.text = part, .partly = TRUE});
}

gpointer find_type(GType type)
{
    return find((Wanted){.type = type});
}

void click_text(const char *text)
{
    /* Toasts and dialogs move into place, so it must have stopped. */
    GsPoint at = {-1, -1}, before;
    GtkWidget *widget = NULL;
    GsPoint middle;
    do {
        before = at;
        let_frames_pass();
        spin_until((widget = find_text(text)));
        middle = (GsPoint){MIN(gtk_widget_get_width(widget) / 2.0, 20),
                           gtk_widget_get_height(widget) / 2.0};
        at = on_screen(widget, middle);
    } while (gs_distance(at, before) > 0);
    click_at(widget, middle, 1);
}

void choose_in(const char *label, const char *item)
{
    GtkWidget *found = NULL;
    spin_until((found = find((Wanted){.text = label, .naming = TRUE})));
    click_at(gtk_label_get_mnemonic_widget(GTK_LABEL(found)), (GsPoint){15, 15}, 1);
    spin_until(find_type(GTK_TYPE_POPOVER));
    click_text(item);
}

void choose_file(const char *path)
{
    GtkWindow *dialog = NULL;
    spin_until((dialog = find_type(GTK_TYPE_FILE_CHOOSER_DIALOG)) && gtk_window_is_active(dialog));
    let_frames_pass();
    if (gtk_file_chooser_get_action(GTK_FILE_CHOOSER(dialog)) == GTK_FILE_CHOOSER_ACTION_OPEN)
        xdo("key ctrl+l");
    spin_until(GTK_IS_EDITABLE(gtk_window_get_focus(dialog)));
    /* Typed letter by letter, the path would race with the chooser's completion. */
    gtk_editable_set_text(GTK_EDITABLE(gtk_window_get_focus(dialog)), path);
    spin_until(gtk_widget_is_sensitive(gtk_window_get_default_widget(dialog)));
    /* The chooser ignores the key while it reads a folder, and does not show when that is. */
    for (int tries = 0; find_type(GTK_TYPE_FILE_CHOOSER_DIALOG); tries++) {
        g_assert_cmpint(tries, <, 20);
        xdo("key Return");
        gint64 next_try = g_get_monotonic_time() + 2 * G_TIME_SPAN_SECOND;
        spin_until(!find_type(GTK_TYPE_FILE_CHOOSER_DIALOG) || g_get_monotonic_time() > next_try);
    }
    spin_until(gtk_window_is_active(GTK_WINDOW(window)));
    settle();
}

void search_for(const char *text)
{
    press("ctrl+f");
    type_text(text);
    press("Return");
}

guint32 node_named(const char *id)
{
    return test_node(gs_session_graph(session), id);
}

const GsSceneNode *scene_node(guint32 node)
{
    const GsScene *scene = gs_canvas_scene(canvas);
    g_assert_cmpuint(gs_scene_find(scene, node), !=, GS_NONE);
    return &scene->nodes[gs_scene_find(scene, node)];
}

GsPoint pixel_of(guint32 node)
{
    GsViewport viewport = gs_canvas_viewport(canvas);
    return gs_to_screen(&viewport, scene_node(node)->at);
}

GsPoint empty_spot(void)
{
    GsViewport viewport = gs_canvas_viewport(canvas);
    for (guint32 k = 0;; k++) {
        GsPoint spot = gs_along(gs_box_centre(gs_viewport_box(&viewport)), gs_spiral(k), 15);
        gboolean clear = TRUE;
        for (guint32 near = 0; near < 9; near++)
            clear &=
                gs_canvas_pick(canvas, gs_along(spot, gs_spiral(near), 2)).kind == GS_HIT_NOTHING;
        if (clear)
            return spot;
    }
}

guint32 expandable(guint skip)
{
    const GsScene *scene = gs_canvas_scene(canvas);
    for (guint32 i = 0; i < scene->n; i++)
        if (!gs_box_is_empty(scene->nodes[i].more_badge) && !scene->nodes[i].expanded &&
            skip-- == 0)
            return scene->ids[i];
    g_assert_not_reached();
}

gboolean is_visible(guint32 node)
{
    return gs_span_has(gs_session_view(session), node);
}

const char *scratch_path(const char *name)
{
    g_ptr_array_add(paths, g_build_filename(folder, name, NULL));
    return paths->pdata[paths->len - 1];
}

const char *write_file(const char *name, const char *text)
{
    const char *path = scratch_path(name);
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
    return path;
}

const char *write_graph(const char *name, TestShape shape, guint32 n)
{
    g_autoptr(GArray) pairs = test_pairs(shape, n, 1);
    g_autoptr(GString) text = g_string_new("source,target\n");
    for (guint k = 0; k < pairs->len; k += 2)
        g_string_append_printf(text, "%u,%u\n", gs_indices_get(pairs, k),
                               gs_indices_get(pairs, k + 1));
    return write_file(name, text->str);
}

void open_path(const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_commandline_arg(path);
    gs_window_open(window, file);
    settle();
}

static void forget_window(void)
{
    window = NULL;
}

void open_window(void)
{
    window = gs_window_new(application);
    session = window->session;
    g_object_add_weak_pointer(G_OBJECT(session), (gpointer *)&session);
    canvas = window->canvas;
    g_signal_connect(window, "unrealize", G_CALLBACK(forget_window), NULL);
    gtk_window_present(GTK_WINDOW(window));
    g_signal_connect(gtk_widget_get_frame_clock(GTK_WIDGET(window)), "after-paint",
                     G_CALLBACK(skip_time), NULL);
    spin_until(gtk_window_is_active(GTK_WINDOW(window)));
    settle();
}

void close_window(void)
{
    gtk_window_close(GTK_WINDOW(window));
    spin_until(!window);
    settle();
    spin_until(!session);
}

static void reset_settings(void)
{
    g_autoptr(GSettingsSchema) schema = NULL;
    g_object_get(gs_settings(), "settings-schema", &schema, NULL);
    g_auto(GStrv) keys = g_settings_schema_list_keys(schema);
    for (char **key = keys; *key; key++)
        g_settings_reset(gs_settings(), *key);
    g_settings_set_boolean(gs_settings(), "hints", FALSE);
}

static void run_test(gconstpointer test)
{
    g_autofree char *pattern = g_build_filename(g_get_home_dir(), "test-XXXXXX", NULL);
    folder = g_mkdtemp(pattern);
    paths = g_ptr_array_new_with_free_func(g_free);
    reset_settings();
    open_window();
    ((void (*)(void))test)();
    if (window)
        close_window();
    g_ptr_array_unref(paths);
}

void driver_add(const char *path, void (*test)(void))
{
    g_test_add_data_func(path, test, run_test);
}

/* Without a graphics card, blurring them takes longer than all other painting. */
static void remove_shadows(void)
{
    g_autoptr(GtkCssProvider) style = gtk_css_provider_new();
    gtk_css_provider_load_from_data(style, "* { box-shadow: none; }", -1);
    gtk_style_context_add_provider_for_display(gdk_display_get_default(), GTK_STYLE_PROVIDER(style),
                                               GTK_STYLE_PROVIDER_PRIORITY_USER);
}

void driver_init(int *argc, char ***argv)
{
    g_test_init(argc, argv, NULL);
    if (g_test_quick())
        g_setenv("GTK_SLOWDOWN", "0.2", TRUE);
    gs_init_translations();
    application = GTK_APPLICATION(gs_application_new(G_APPLICATION_NON_UNIQUE));
    g_assert_true(g_application_register(G_APPLICATION(application), NULL, NULL));
    g_object_set(gtk_settings_get_default(), "gtk-cursor-blink", FALSE, "gtk-double-click-time",
                 DOUBLE_CLICK_TIME, NULL);
    if (g_test_quick())
        remove_shadows();
    /* GTK 4.18 loses a list for every mnemonic, and its stack is too short to suppress that by. */
    if (gtk_get_minor_version() < 18)
        watch_for_leaks();
}
