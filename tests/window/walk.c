/* A seeded random walk through the interface, with real pointer and key events. It is meant to run
 * under the sanitizers. Usage: walk [STEPS [SEED]]; with --verbose, it prints each step. */
#include "app/settings.h"
#include "app/window/private.h"
#include "app/window/window.h"
#include "window/driver.h"

#include <stdlib.h>

#define STEPS 5000
#define STEPS_TO_A_WINDOW 500

static GsRandom dice = {1};
static guint steps = STEPS, step;
static GPtrArray *graphs; /* paths */
static GHashTable *tried; /* the names of the window's actions that have been set off */

static GsChoice choice; /* that is waiting for this answer */
static GFile *chosen;

static guint32 below(guint32 n)
{
    return gs_random_below(&dice, n);
}

#define ANY(array) ((array)[below(G_N_ELEMENTS(array))])

static void send(const char *format, ...) G_GNUC_PRINTF(1, 2);
static void send(const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_autofree char *words = g_strdup_vprintf(format, args);
    va_end(args);
    if (g_test_verbose())
        g_print("# %u: %s\n", step, words);
    xdo("%s", words);
}

static GtkWidget *open_popover(GtkWidget *widget)
{
    GtkWidget *found = NULL;
    for (GtkWidget *child = gtk_widget_get_last_child(widget); child && !found;
         child = gtk_widget_get_prev_sibling(child))
        found = gtk_widget_get_mapped(child) ? open_popover(child) : NULL;
    return !found && GTK_IS_POPOVER(widget) ? widget : found;
}

/* The menu, dialog or window that takes the input. */
static GtkWidget *top(void)
{
    GListModel *windows = gtk_window_get_toplevels();
    for (guint k = g_list_model_get_n_items(windows); k--;) {
        g_autoptr(GtkWidget) toplevel = g_list_model_get_item(windows, k);
        if (gtk_widget_get_mapped(toplevel))
            return open_popover(toplevel) ? open_popover(toplevel) : toplevel;
    }
    g_assert_not_reached();
}

static gboolean is_control(GtkWidget *widget)
{
    static const char *const private_types[] = {"GtkModelButton", "GtkListItemWidget",
                                                "GtkColumnViewTitle", NULL};
    return GTK_IS_BUTTON(widget) || GTK_IS_CHECK_BUTTON(widget) || GTK_IS_SWITCH(widget) ||
           GTK_IS_LIST_BOX_ROW(widget) || GTK_IS_SCALE(widget) || GTK_IS_TEXT(widget) ||
           GS_IS_OVERVIEW_PANEL(widget) ||
           g_strv_contains(private_types, G_OBJECT_TYPE_NAME(widget));
}

/* Of a long list, only the first rows, or most clicks would go there. */
static void collect_controls(GtkWidget *widget, GPtrArray *controls)
{
    if (!gtk_widget_get_mapped(widget) || !gtk_widget_is_sensitive(widget) ||
        GTK_IS_WINDOW_CONTROLS(widget))
        return;
    if (is_control(widget))
        g_ptr_array_add(controls, widget);
    guint left = GTK_IS_LIST_VIEW(widget) ? 8 : G_MAXUINT;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child && left--;
         child = gtk_widget_get_next_sibling(child))
        collect_controls(child, controls);
}

static GsPoint anywhere_in(GtkWidget *widget)
{
    return (GsPoint){gtk_widget_get_width(widget) * (0.1 + below(81) / 100.0),
                     gtk_widget_get_height(widget) * (0.3 + below(41) / 100.0)};
}

/* FALSE if something covers that point, or it is scrolled out of sight. */
static gboolean is_exposed(GtkWidget *widget, GsPoint point)
{
    GtkWidget *native = GTK_WIDGET(gtk_widget_get_native(widget));
    gtk_widget_translate_coordinates(widget, native, point.x, point.y, &point.x, &point.y);
    GtkWidget *hit = gtk_widget_pick(native, point.x, point.y, GTK_PICK_DEFAULT);
    return hit && (hit == widget || gtk_widget_is_ancestor(hit, widget));
}

static void press_key(void)
{
    static const char *const keys[] = {"Left",
                                       "Right",
                                       "Up",
                                       "Down",
                                       "shift+Left",
                                       "shift+Down",
                                       "ctrl+Right",
                                       "ctrl+Up",
                                       "ctrl+shift+Left",
                                       "Page_Down",
                                       "Page_Up",
                                       "period",
                                       "comma",
                                       "Return",
                                       "Return",
                                       "i",
                                       "Menu",
                                       "ctrl+a",
                                       "Escape",
                                       "Escape",
                                       "Escape",
                                       "e",
                                       "shift+e",
                                       "c",
                                       "h",
                                       "s",
                                       "p",
                                       "shift+p",
                                       "ctrl+c",
                                       "ctrl+shift+c",
                                       "ctrl+f",
                                       "plus",
                                       "minus",
                                       "f",
                                       "shift+f",
                                       "alt+Left",
                                       "alt+Right",
                                       "alt+Home",
                                       "b",
                                       "1",
                                       "2",
                                       "t",
                                       "ctrl+z",
                                       "ctrl+z",
                                       "ctrl+y",
                                       "n",
                                       "l",
                                       "F2",
                                       "shift+Delete",
                                       "F9",
                                       "shift+F9",
                                       "ctrl+F9",
                                       "alt+1",
                                       "alt+2",
                                       "alt+3",
                                       "alt+4",
                                       "alt+5",
                                       "alt+6",
                                       "F5",
                                       "F10",
                                       "F10",
                                       "Tab",
                                       "shift+Tab"};
    send("key %s", ANY(keys));
}

static void type_word(void)
{
    static const char *const words[] = {"1",    "7",  "23",  "n1",  "n2",
                                        "kind", "-4", "3:2", "<b>", "a&b"};
    send("key ctrl+a type --args 1 --delay 0 -- '%s' key %s", ANY(words),
         below(2) ? "Return" : "Tab");
}

static void click_control(GtkWidget *within)
{
    g_autoptr(GPtrArray) controls = g_ptr_array_new();
    collect_controls(within, controls);
    while (controls->len) {
        GtkWidget *control = g_ptr_array_remove_index(controls, below(controls->len));
        GsPoint point = anywhere_in(control), at = on_screen(control, point);
        if (is_exposed(control, point)) {
            send("mousemove %.0f %.0f mousemove_relative 1 0 click --delay 0 1", at.x - 1, at.y);
            return;
        }
    }
    send("key Escape");
}

static void use_picture(GtkWidget *picture)
{
    static const char *const clicks[] = {
        "click --delay 0 1", "click --repeat 2 --delay 0 1",
        "click --delay 0 3", "click --delay 0 4",
        "click --delay 0 5", "keydown shift click --delay 0 1 keyup shift"};
    const GsScene *scene = gs_canvas_scene(canvas);
    GsPoint from = anywhere_in(picture), to = on_screen(picture, anywhere_in(picture));
    if (GS_IS_CANVAS(picture) && scene && scene->n && below(4)) {
        GsPoint node = pixel_of(scene->ids[below(scene->n)]);
        from = is_exposed(picture, node) ? node : from;
    }
    from = on_screen(picture, from);
    if (below(4))
        send("mousemove %.0f %.0f %s", from.x, from.y, ANY(clicks));
    else
        send("mousemove %.0f %.0f %s mousedown 1 mousemove_relative 9 9 mousemove %.0f %.0f "
             "mouseup 1 keyup shift",
             from.x, from.y, below(4) ? "" : "keydown shift", to.x, to.y);
}

static const char *any_graph(void)
{
    return graphs->pdata[below(graphs->len)];
}

/* The linker puts this in the place of GTK's file chooser, whose own leaks could not be told from
 * ours. Other tests use the real one. */
// NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
void __wrap_gs_choose_file(gpointer parent, const GsChoice *asked);
// NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
void __wrap_gs_choose_file(gpointer parent, const GsChoice *asked)
{
    g_autofree char *name = g_strdup_printf("saved-%u.%s", step, asked->extensions[0]);
    choice = (GsChoice){.chosen = asked->chosen, .several = asked->several};
    g_clear_object(&chosen);
    chosen = g_file_new_for_path(asked->suggested_name ? scratch_path(name) : any_graph());
}

static void answer_chooser(void)
{
    g_autoptr(GFile) file = g_steal_pointer(&chosen);
    if (choice.several)
        choice.several(window, &file, 1);
    else
        choice.chosen(window, file);
}

static void open_some(void)
{
    g_autoptr(GFile) one = g_file_new_for_path(any_graph());
    g_autoptr(GFile) other = g_file_new_for_path(any_graph());
    gs_window_open_files(window, (GFile *const[]){one, other}, 1 + below(2));
}

/* In every other window, animations run, and most steps do not wait for the work of the last. */
static gboolean is_hasty(void)
{
    return (step - 1) / STEPS_TO_A_WINDOW % 2 != 0;
}

/* Not in the About window: as its pages slide, GTK 4.8 leaks what it clips away altogether. */
static void set_animations(GtkWindow *root)
{
    gboolean wanted = is_hasty() && !ADW_IS_ABOUT_WINDOW(root);
    if (wanted != adw_get_enable_animations(GTK_WIDGET(root)))
        g_object_set(gtk_settings_get_default(), "gtk-enable-animations", wanted, NULL);
}

static void take_step(void)
{
    spin_until(gtk_window_is_active(GTK_WINDOW(gtk_widget_get_root(top()))));
    GtkWidget *target = top(), *stage = GTK_WIDGET(gs_compare_panel_stage(window->compare));
    GtkWindow *root = GTK_WINDOW(gtk_widget_get_root(target));
    guint32 roll = below(100);
    /* That one is GTK's own, and leads to its emoji chooser, which leaks. */
    gboolean in_text_menu = gtk_widget_get_ancestor(target, GTK_TYPE_TEXT) != NULL;
    set_animations(root);
    if (chosen)
        answer_chooser();
    else if (GS_IS_WINDOW(root) && root != GTK_WINDOW(window))
        gtk_window_close(root);
    else if (in_text_menu || (target != GTK_WIDGET(window) && roll >= 85))
        send("key Escape");
    else if (GTK_IS_TEXT(gtk_window_get_focus(root)) && roll < 50)
        type_word();
    else if (target != GTK_WIDGET(window) || roll < 30)
        click_control(target);
    else if (!gs_session_document(session) || roll == 30)
        open_some();
    else if (roll < 50 && gtk_widget_get_mapped(GTK_WIDGET(canvas)))
        use_picture(GTK_WIDGET(canvas));
    else if (roll < 57 && gtk_widget_get_mapped(stage))
        use_picture(stage);
    else
        press_key();
    if (!is_hasty() || !below(4))
        settle();
}

static void count_action(GAction *action)
{
    g_hash_table_add(tried, g_strdup(g_action_get_name(action)));
}

/* Returns how many there are. */
static guint watch_actions(void)
{
    g_auto(GStrv) names = g_action_group_list_actions(G_ACTION_GROUP(window));
    for (char **name = names; *name; name++) {
        GAction *action = g_action_map_lookup_action(G_ACTION_MAP(window), *name);
        g_signal_connect(action, g_action_get_state_type(action) ? "notify::state" : "activate",
                         G_CALLBACK(count_action), NULL);
    }
    return g_strv_length(names);
}

static const char *write_rich_graph(const char *name, TestShape shape, guint32 n)
{
    g_autoptr(GArray) pairs = test_pairs(shape, n, n);
    g_autoptr(GString) text = g_string_new("graph [ directed 1\n");
    for (guint32 v = 0; v < n; v++)
        g_string_append_printf(text, "node [ id %u label \"n%u\" kind \"<k%u>\" lat %u lon %u ]\n",
                               v, v, below(4), below(60), below(90));
    for (guint k = 0; k < pairs->len; k += 2)
        g_string_append_printf(text, "edge [ source %u target %u weight %u year %u ]\n",
                               gs_indices_get(pairs, k), gs_indices_get(pairs, k + 1), 1 + below(9),
                               2000 + below(3));
    return write_file(name, g_string_append_c(text, ']')->str);
}

static void close_dialogs(void)
{
    for (GtkWidget *target; (target = top()) != GTK_WIDGET(window); settle()) {
        if (GTK_IS_POPOVER(target))
            gtk_popover_popdown(GTK_POPOVER(target));
        else
            gtk_window_close(GTK_WINDOW(target));
    }
}

static void test_walk(void)
{
    graphs = g_ptr_array_new();
    tried = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    const char *paths[] = {
        write_rich_graph("tree.gml", TEST_TREE, 200),
        write_rich_graph("hubs.gml", TEST_POWER_LAW, 120),
        write_rich_graph("bits.gml", TEST_SCATTERED, 80),
        write_rich_graph("few.gml", TEST_TREE, 6),
        write_graph("grid.csv", TEST_GRID, 144),
        write_file("odd.csv", "a,b,c,d\n1,2,3,4\n2,3,4,5\n"),
        write_file("empty.gml", "graph [ ]"),
        write_file("broken.gml", "graph [ node ["),
    };
    for (gsize i = 0; i < G_N_ELEMENTS(paths); i++)
        g_ptr_array_add(graphs, (gpointer)paths[i]);
    g_object_set(gtk_settings_get_default(), "gtk-double-click-time", 20, NULL);
    g_settings_reset(gs_settings(), "hints");

    /* A walk of full length goes on, up to twice as far, until it has set off enough actions. */
    guint n_actions = watch_actions(), enough = steps >= STEPS ? n_actions * 2 / 3 : 0;
    for (step = 1; step <= steps; step++) {
        take_step();
        if (step == steps && steps < 2 * STEPS && g_hash_table_size(tried) < enough)
            steps += STEPS_TO_A_WINDOW;
        if (step % STEPS_TO_A_WINDOW == 0 || step == steps) {
            settle();
            g_clear_object(&chosen);
            close_dialogs();
            close_window();
            g_settings_set(gs_settings(), "window-size", "(ii)", 800 + below(560),
                           600 + below(260));
            open_window();
            watch_actions();
        }
    }
    g_test_message("%u steps set off %u of %u actions", steps, g_hash_table_size(tried), n_actions);
    g_assert_cmpuint(g_hash_table_size(tried), >=, enough);
    g_hash_table_unref(tried);
    g_ptr_array_unref(graphs);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    steps = argc > 1 ? strtoul(argv[1], NULL, 10) : steps;
    dice = argc > 2 ? (GsRandom){strtoul(argv[2], NULL, 10)} : dice;
    driver_add("/window/walk", test_walk);
    return g_test_run();
}
