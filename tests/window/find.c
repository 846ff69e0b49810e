/* Searching, inspecting, styling and editing. */
#include "app/panels/node-list.h"
#include "app/panels/panels.h"
#include "session/moves.h"
#include "session/path.h"
#include "window/driver.h"

static void open_towns(void)
{
    open_path(write_file(
        "towns.gml",
        "graph [ directed 1\n"
        "node [ id 1 label \"Zürich\" kind \"city\" ] node [ id 2 label \"Bern\" kind \"city\" ]\n"
        "node [ id 3 label \"Aarau\" kind \"town\" ] node [ id 4 label \"Olten\" kind \"town\" ]\n"
        "node [ id 5 label \"<i>Thun\" kind \"town\" ]\n"
        "edge [ source 2 target 1 weight 9 line \"fast\" ] edge [ source 1 target 3 weight 1 ]\n"
        "edge [ source 3 target 4 weight 1 ] edge [ source 4 target 2 weight 2 ]\n"
        "edge [ source 2 target 5 weight 3 ] ]"));
}

static void test_search(void)
{
    open_path(write_graph("grid.csv", TEST_GRID, 2500));
    g_autoptr(GsDrawing) start = gs_drawing_ref(gs_session_shown(session)->drawing);
    search_for("2020");
    GsViewport viewport = gs_canvas_viewport(canvas);
    g_assert_cmpuint(gs_session_current(session), ==, node_named("2020"));
    g_assert_cmpfloat(
        gs_distance(pixel_of(node_named("2020")), gs_box_centre(gs_viewport_box(&viewport))), <,
        0.01);
    g_assert_true(scene_node(node_named("2020"))->visited);
    g_assert_false(scene_node(node_named("2021"))->visited);

    press("alt+Left");
    assert_same_drawing(gs_session_shown(session)->drawing, start);
    const GArray *cues = gs_canvas_cues(canvas);
    g_assert_cmpuint(cues->len, ==, 1);
    click_at(canvas, gs_box_centre(g_array_index(cues, GsCue, 0).box), 1);
    g_assert_true(is_visible(node_named("2020")));
    press("alt+Left alt+Right");
    g_assert_true(is_visible(node_named("2020")));
}

static void test_map(void)
{
    open_path(write_graph("grid.csv", TEST_GRID, 2500));
    GsOverviewPanel *map = find_type(GS_TYPE_OVERVIEW_PANEL);
    GsPoint pixel;
    g_assert_true(gs_overview_panel_locate(map, node_named("1830"), &pixel));
    g_assert_false(is_visible(node_named("1830")));
    g_assert_cmphex(colour_at(map, pixel), !=, colour_at(map, (GsPoint){3, 3}));
    click_at(map, pixel, 1);
    g_assert_true(is_visible(node_named("1830")));
}

static void test_inspector(void)
{
    open_towns();
    const GsGraph *graph = gs_session_graph(session);
    search_for("zurich");
    press("h ctrl+f Escape");
    click_at(canvas, pixel_of(node_named("2")), 1);
    g_assert_nonnull(find_text("city"));
    g_assert_nonnull(find_text("Zürich (not in view)"));
    GsNodeList *list = find_type(GS_TYPE_NODE_LIST);
    assert_ids(graph, gs_indices_copy(gs_node_list_get(list)), "1 4 5");
    click_text("By links");
    click_text("By weight");
    assert_ids(graph, gs_indices_copy(gs_node_list_get(list)), "1 5 4");
    click_text("Zürich");
    g_assert_true(is_visible(node_named("1")));
    g_assert_cmpuint(gs_session_current(session), ==, node_named("1"));

    click_at(canvas, gs_mix(pixel_of(node_named("1")), pixel_of(node_named("2")), 0.5), 1);
    g_assert_nonnull(find_text("Bern → Zürich"));
    g_assert_nonnull(find_text("fast"));

    GsViewport viewport = gs_canvas_viewport(canvas);
    press("Escape");
    xdo("keydown shift");
    drag(canvas, (GsPoint){20, 10}, (GsPoint){viewport.width - 20, viewport.height - 10});
    xdo("keyup shift");
    g_assert_nonnull(find_text("5 nodes selected"));
}

static void test_path(void)
{
    open_towns();
    const GsGraph *graph = gs_session_graph(session);
    search_for("aarau");
    press("h");
    search_for("zur");
    click_text("Path From");
    search_for("bern");
    click_text("Path To");
    assert_ids(graph, g_array_ref(gs_session_path(session)->nodes), "1 2");
    click_text("By weight");
    g_assert_nonnull(find_text("From “Zürich” to “Bern”: 3 hops, of weight 4"));
    g_assert_true(scene_node(node_named("3"))->on_path);
    click_text("By weight");
    click_text("Follow arrows");
    assert_ids(graph, g_array_ref(gs_session_path(session)->nodes), "1 3 4 2");
    click_text("Forget the Path");
    g_assert_false(scene_node(node_named("3"))->on_path);
}

static GBytes *exported_png(const char *name)
{
    const char *path = scratch_path(name);
    gtk_widget_activate_action(GTK_WIDGET(window), "win.export", "s", "png");
    choose_file(path);
    return take_pixels(cairo_image_surface_create_from_png(path));
}

static void test_path_is_kept(void)
{
    open_towns();
    search_for("zur");
    click_text("Path From");
    press("Escape b 1 alt+Left");
    search_for("bern");
    click_text("Path To");
    click_text("By weight");
    press("Escape b");
    g_autoptr(GBytes) highlighted = exported_png("with.png");
    click_text("Forget the Path");
    g_autoptr(GBytes) plain = exported_png("without.png");
    g_assert_false(g_bytes_equal(highlighted, plain));

    press("Escape 2");
    g_assert_true(scene_node(node_named("3"))->on_path);
    press("ctrl+z");
    g_assert_false(scene_node(node_named("3"))->on_path);
    press("ctrl+shift+z");
    close_window();
    open_window();
    open_path(scratch_path("towns.gml"));
    g_assert_nonnull(find_text("From “Zürich” to “Bern”: 3 hops, of weight 4"));
    g_assert_true(scene_node(node_named("3"))->on_path);
}

static void add_filter(gboolean on_edges, const char *text)
{
    g_autoptr(GsFilter) filter = gs_filter_with_text(
        gs_session_filter(session), gs_session_document(session)->attributes, on_edges, text, NULL);
    gs_session_set_filter(session, filter);
    settle();
}

static void test_inspector_follows_the_filter(void)
{
    open_towns();
    search_for("bern");
    g_assert_nonnull(find_text("3 Neighbours"));
    add_filter(TRUE, "weight>=3");
    press("ctrl+f Escape");
    g_assert_nonnull(find_text("2 of 3 Neighbours"));
    assert_ids(gs_session_graph(session),
               gs_indices_copy(gs_node_list_get(find_type(GS_TYPE_NODE_LIST))), "1 5");
    press("Escape ctrl+z");
    click_at(canvas, pixel_of(node_named("2")), 1);
    g_assert_nonnull(find_text("3 Neighbours"));
}

static void test_added_attribute(void)
{
    open_towns();
    GsColumn *column = gs_column_new("altitude", GS_TYPE_INTEGER, 5);
    for (guint32 v = 0; v < 5; v++) {
        column->present[v] = 1;
        column->integers[v] = 408 + 100 * v;
    }
    gs_session_add_attribute(session, FALSE, column);
    settle();
    choose_in("Colour", "altitude");
    g_assert_nonnull(find_text("Colour: altitude"));
    search_for("608");
    g_assert_cmpuint(gs_session_current(session), ==, node_named("3"));
    press("ctrl+f Escape");
    g_assert_nonnull(find_text("608"));
    click_text("Filters");
    click_text("label");
    click_text("altitude");
    click_text("Value");
    type_text("600");
    press("Return");
    assert_ids(gs_session_graph(session), gs_indices_copy(gs_session_view(session)), "3 4");
}

static void test_style_and_filters(void)
{
    open_towns();
    g_assert_nonnull(find_text("Colour: kind"));
    click_text("kind");
    click_text("Degree");
    g_assert_nonnull(find_text("Colour: Degree"));
    click_text("Undo (Ctrl+Z)");
    g_assert_nonnull(find_text("Colour: kind"));

    click_text("Filters");
    click_text("label");
    click_text("Edge weight");
    click_text("Add Filter");
    g_assert_nonnull(find_text_with("holds numbers"));
    click_text("Value");
    type_text("3");
    press("Return");
    g_assert_cmpuint(gs_canvas_scene(canvas)->n_edges, ==, 2);
    assert_ids(gs_session_graph(session), gs_indices_copy(gs_session_view(session)), "1 2 5");
    click_text("Remove This Condition");
    g_assert_cmpuint(gs_session_view(session).n, ==, 5);
}

static void test_pin_and_relayout(void)
{
    open_path(write_graph("grid.csv", TEST_GRID, 400));
    g_autoptr(GsDrawing) before = gs_drawing_ref(gs_session_shown(session)->drawing);
    guint32 node = gs_session_request(session)->exploration->focus;
    GsPoint goal = gs_add(pixel_of(node), (GsPoint){40, 30});
    drag(canvas, pixel_of(node), goal);
    g_assert_true(scene_node(node)->pinned);
    g_assert_cmpfloat(gs_distance(pixel_of(node), goal), <, 1.5);

    click_at(canvas, goal, 3);
    click_text("Lay Out Its Patch");
    click_text("In a Circle");
    g_assert_cmpuint(gs_session_document(session)->adjustments->relayouts->len, ==, 1);
    g_autoptr(GsDrawing) adjusted = gs_drawing_ref(gs_session_shown(session)->drawing);
    press("ctrl+z ctrl+z");
    assert_same_drawing(gs_session_shown(session)->drawing, before);
    press("ctrl+shift+z ctrl+shift+z");
    assert_same_drawing(gs_session_shown(session)->drawing, adjusted);

    close_window();
    open_window();
    open_path(scratch_path("grid.csv"));
    g_autoptr(GsDrawing) again =
        gs_stitch(gs_session_document(session)->atlas, gs_session_document(session)->adjustments,
                  NULL, gs_session_view(session), NULL);
    assert_same_drawing(again, adjusted);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    driver_add("/window/search", test_search);
    driver_add("/window/map", test_map);
    driver_add("/window/inspector", test_inspector);
    driver_add("/window/path", test_path);
    driver_add("/window/path-is-kept", test_path_is_kept);
    driver_add("/window/inspector-follows-the-filter", test_inspector_follows_the_filter);
    driver_add("/window/added-attribute", test_added_attribute);
    driver_add("/window/style-and-filters", test_style_and_filters);
    driver_add("/window/pin-and-relayout", test_pin_and_relayout);
    return g_test_run();
}
