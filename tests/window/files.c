/* Opening and exporting. */
#include "app/window/private.h"
#include "app/window/window.h"
#include "window/driver.h"
#include "workspace/automatic.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

static void test_welcome(void)
{
    click_text("Debian Desktop");
    g_assert_cmpuint(gs_session_graph(session)->n_nodes, >, 1000);
    g_assert_cmpuint(gs_session_view(session).n, >, 30);
    press("ctrl+w");
    g_assert_nonnull(find_text("Recent Files"));
    click_text("Three Rings");
    g_assert_cmpuint(gs_session_document(session)->atlas->n_patches, ==, 3);
    g_assert_true(gs_session_request(session)->style.patches);
}

static void test_recent_files(void)
{
    open_path(write_file("<b>a&b.csv", "source,target\na,b\n"));
    press("ctrl+w");
    click_text("<b>a&b.csv");
    g_assert_cmpuint(gs_session_graph(session)->n_nodes, ==, 2);
    press("ctrl+w");

    for (guint left = 1; left;) {
        g_autoptr(GPtrArray) before = gs_automatic_list();
        g_assert_true(gtk_widget_activate(find_text("Remove This Workspace…")));
        click_text("Remove");
        g_autoptr(GPtrArray) after = gs_automatic_list();
        g_assert_cmpuint(after->len, ==, before->len - 1);
        left = after->len;
    }
    g_assert_null(find_text("Recent Files"));
}

static void test_open_by_dialog(void)
{
    press("ctrl+o");
    choose_file(write_graph("grid.csv", TEST_GRID, 100));
    g_assert_cmpuint(gs_session_graph(session)->n_nodes, ==, 100);

    click_text("Main Menu");
    click_text("Add a Node Table…");
    choose_file(write_file("nodes.csv", "id,label\n0,Corner\n"));
    g_assert_cmpstr(gs_graph_label(gs_session_graph(session), 0), ==, "Corner");
}

/* This program again, as a file manager would be: a window from which files can be dragged. */
static int offer_for_dragging(const char *uris)
{
    gtk_init();
    g_autoptr(GBytes) list = g_bytes_new(uris, strlen(uris));
    g_autoptr(GdkContentProvider) content =
        gdk_content_provider_new_for_bytes("text/uri-list", list);
    GtkWidget *handle = gtk_label_new("A file to drag");
    gtk_widget_add_controller(handle, g_object_new(GTK_TYPE_DRAG_SOURCE, "content", content,
                                                   "actions", GDK_ACTION_COPY, NULL));
    gtk_window_present(g_object_new(GTK_TYPE_WINDOW, "child", handle, "title", "Files",
                                    "default-width", 200, "default-height", 100, NULL));
    while (g_list_model_get_n_items(gtk_window_get_toplevels()))
        g_main_context_iteration(NULL, TRUE);
    return 0;
}

static void drop_files(const char *const *paths)
{
    g_autoptr(GString) uris = g_string_new(NULL);
    for (; *paths; paths++) {
        g_autofree char *uri = g_filename_to_uri(*paths, NULL, NULL);
        g_string_append_printf(uris, "%s\r\n", uri);
    }
    g_autoptr(GSubprocess) source = g_subprocess_new(G_SUBPROCESS_FLAGS_NONE, NULL,
                                                     "/proc/self/exe", "--offer", uris->str, NULL);
    xdo("search --sync --onlyvisible --name ^Files$ windowmove --sync 60 100 mousemove --window "
        "%%1 30 30");
    spin(500);
    xdo("mousedown 1");
    for (int k = 1; k <= 20; k++) {
        xdo("mousemove_relative 30 20");
        spin(50);
    }
    xdo("mouseup 1");
    spin_until(gs_session_document(session));
    g_subprocess_force_exit(source);
    g_assert_true(g_subprocess_wait(source, NULL, NULL));
}

static void test_open_by_drop(void)
{
    drop_files((const char *[]){write_graph("grid.csv", TEST_GRID, 100), NULL});
    g_assert_cmpuint(gs_session_graph(session)->n_nodes, ==, 100);
}

static void test_compare_by_drop(void)
{
    drop_files((const char *[]){write_graph("one.csv", TEST_TREE, 20),
                                write_graph("two é.csv", TEST_TREE, 30), NULL});
    const GsComparison *comparison = gs_session_document(session)->source->comparison;
    g_assert_cmpuint(comparison->n, ==, 2);
    g_assert_cmpuint(comparison->members[1].graph->n_nodes, ==, 30);
}

static void test_bad_file(void)
{
    open_path(write_graph("grid.csv", TEST_GRID, 100));
    g_autoptr(GBytes) before = canvas_pixels();
    open_path(write_file("bad.gml", "graph [\n node [ id 1 ]\n edge [ source 1 ]\n]\n"));
    spin_until(find_text_with("bad.gml, line 3"));
    click_text("Close");
    g_autoptr(GBytes) after = canvas_pixels();
    assert_same_pixels(before, after);
}

static void test_ambiguous_table(void)
{
    const char *path =
        write_file("calls.csv", "day;caller;callee;minutes\nMon;Ann;Bo;2,5\nTue;Bo;Cy;4\n");
    open_path(path);
    g_assert_null(gs_session_document(session));
    spin_until(find_text("Import calls.csv"));
    choose_in("Target", "minutes");
    choose_in("Source", "minutes");
    choose_in("Target", "callee");
    choose_in("Source", "caller");
    choose_in("Weight", "minutes");
    choose_in("Edges", "Directed");
    click_text("Import");
    for (int visit = 0; visit < 2; visit++) {
        const GsGraph *graph = gs_session_graph(session);
        assert_ids(graph, gs_indices_copy(gs_session_view(session)), "Ann Bo Cy");
        g_assert_true(graph->directed);
        g_assert_cmpfloat(gs_column_number(graph->weights, 0), ==, 2.5);
        /* The choices are remembered. */
        press("ctrl+w");
        open_path(path);
    }
}

static void test_import_report(void)
{
    open_path(write_file("old.csv", "source,target\nJos\xe9,Ann\n"));
    click_text("Details");
    spin_until(find_text_with("1252"));
    click_text("Close");
    g_assert_true(is_visible(node_named("José")));
}

static void test_empty_graph(void)
{
    open_path(write_file("empty.gml", "graph [ ]"));
    g_assert_nonnull(find_text("This graph has no nodes."));
    drag(canvas, (GsPoint){50, 50}, (GsPoint){90, 90});
    click_at(find_type(GS_TYPE_OVERVIEW_PANEL), (GsPoint){50, 50}, 1);
    press("f plus ctrl+a t b 1");
    g_assert_cmpuint(gs_session_document(session)->bookmarks->len, ==, 1);
}

/* A pipe that stays open makes the loading last until it is cancelled. */
static void test_cancel(void)
{
    open_path(write_graph("grid.csv", TEST_GRID, 100));
    const char *path = scratch_path("slow.csv");
    g_assert_cmpint(mkfifo(path, 0600), ==, 0);
    int pipe_end = open(path, O_RDWR | O_CLOEXEC);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    gs_window_open(window, file);

    GtkWidget *button = NULL;
    spin_until((button = find_text("Cancel")));
    point_at(button, (GsPoint){5, 5});
    xdo("click 1");
    g_assert_null(window->open_job.progress);
    close(pipe_end);
    settle();
    g_assert_null(find_text("Cancel"));
    g_assert_cmpuint(gs_session_graph(session)->n_nodes, ==, 100);
}

static void test_export(void)
{
    static const char *const cases[][2] = {{"view.svg", "<svg"},
                                           {"view.pdf", "%PDF"},
                                           {"view.graphml", "<graphml"},
                                           {"view.png", "\x89PNG"}};
    open_path(write_graph("grid.csv", TEST_GRID, 100));
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        const char *path = scratch_path(cases[i][0]);
        press("ctrl+e");
        choose_file(path);
        g_autofree char *content = NULL;
        g_assert_true(g_file_get_contents(path, &content, NULL, NULL));
        g_assert_nonnull(strstr(content, cases[i][1]));
        g_auto(GStrv) parts = g_strsplit(content, "<node ", -1);
        if (strstr(cases[i][0], "graphml"))
            g_assert_cmpuint(g_strv_length(parts) - 1, ==, gs_session_view(session).n);
    }
}

static void test_error_comes_over_a_menu(void)
{
    click_text("Main Menu");
    g_assert_nonnull(find_type(GTK_TYPE_POPOVER));
    open_path(write_file("broken.gml", "graph [ node ["));
    GtkWindow *dialog = find_type(ADW_TYPE_MESSAGE_DIALOG);
    g_assert_null(find_type(GTK_TYPE_POPOVER));
    spin_until(gtk_window_is_active(dialog));
    press("Return");
    spin_until(!find_type(ADW_TYPE_MESSAGE_DIALOG));
}

int main(int argc, char **argv)
{
    if (argc == 3 && g_str_equal(argv[1], "--offer"))
        return offer_for_dragging(argv[2]);
    driver_init(&argc, &argv);
    driver_add("/window/welcome", test_welcome);
    driver_add("/window/recent-files", test_recent_files);
    driver_add("/window/open-by-dialog", test_open_by_dialog);
    driver_add("/window/open-by-drop", test_open_by_drop);
    driver_add("/window/compare-by-drop", test_compare_by_drop);
    driver_add("/window/bad-file", test_bad_file);
    driver_add("/window/ambiguous-table", test_ambiguous_table);
    driver_add("/window/import-report", test_import_report);
    driver_add("/window/empty-graph", test_empty_graph);
    driver_add("/window/cancel", test_cancel);
    driver_add("/window/export", test_export);
    driver_add("/window/error-comes-over-a-menu", test_error_comes_over_a_menu);
    return g_test_run();
}
