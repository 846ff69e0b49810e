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
    g_autoptr(GsDrawing) start = gs_drawing_ref(session->landed->drawing);
    search_for("2020");
    GsViewport viewport = gs_canvas_viewport(canvas);
    g_assert_cmpuint(gs_session_current(session), ==, node_named("2020"));
    g_assert_cmpfloat(
        gs_distance(pixel_of(node_named("2020")), gs_box_centre(gs_viewport_box(&viewport))), <,
        0.01);
    g_assert_true(scene_node(node_named("2020"))->visited);
    g_assert_false(scene_node(node_named("2021"))->visited);

    press("alt+Left");
    assert_same_drawing(session->landed->drawing, start);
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
    click_at(map, pixel, 1);
    g_assert_true(is_visible(node_named("1830")));
}

static void test_inspector(void)
{
    open_towns();
    const GsGraph *graph = session->document->graph;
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
    const GsGraph *graph = session->document->graph;
    search_for("aarau");
    press("h");
    search_for("zur");
    click_text("Path From");
    search_for("bern");
    click_text("Path To");
    assert_ids(graph, g_array_ref(session->path->nodes), "1 2");
    click_text("By weight");
    g_assert_nonnull(find_text("From “Zürich” to “Bern”: 3 hops, of weight 4"));
    g_assert_true(scene_node(node_named("3"))->on_path);
    click_text("By weight");
    click_text("Follow arrows");
    assert_ids(graph, g_array_ref(session->path->nodes), "1 3 4 2");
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

static void test_path_follows_the_filter(void)
{
    open_towns();
    gs_session_set_path(
        session, (GsPathQuery){.from = node_named("1"), .to = node_named("2"), .by_weight = TRUE});
    settle();
    g_autoptr(GsFilter) heavy =
        gs_filter_with_text(NULL, session->document->graph, TRUE, "weight>=3", NULL);
    gs_session_set_filter(session, heavy);
    settle();
    assert_ids(session->document->graph, g_array_ref(session->path->nodes), "1 2");
    press("ctrl+z ctrl+z");
    g_assert_null(session->state->exploration->filter);
    assert_ids(session->document->graph, g_array_ref(session->path->nodes), "1 3 4 2");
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
    assert_ids(session->document->graph, gs_indices_copy(gs_session_view(session)), "1 2 5");
    click_text("Remove This Condition");
    g_assert_cmpuint(gs_session_view(session).n, ==, 5);
}

static void test_pin_and_relayout(void)
{
    open_path(write_graph("grid.csv", TEST_GRID, 400));
    g_autoptr(GsDrawing) before = gs_drawing_ref(session->landed->drawing);
    guint32 node = session->state->exploration->focus;
    GsPoint goal = gs_add(pixel_of(node), (GsPoint){40, 30});
    drag(canvas, pixel_of(node), goal);
    g_assert_true(scene_node(node)->pinned);
    g_assert_cmpfloat(gs_distance(pixel_of(node), goal), <, 1.5);

    click_at(canvas, goal, 3);
    click_text("Lay Out Its Patch");
    click_text("In a Circle");
    g_assert_cmpuint(session->document->adjustments->relayouts->len, ==, 1);
    g_autoptr(GsDrawing) adjusted = gs_drawing_ref(session->landed->drawing);
    press("ctrl+z ctrl+z");
    assert_same_drawing(session->landed->drawing, before);
    press("ctrl+shift+z ctrl+shift+z");
    assert_same_drawing(session->landed->drawing, adjusted);

    close_window();
    open_window();
    open_path(scratch_path("grid.csv"));
    g_autoptr(GsDrawing) again = gs_stitch(session->document->atlas, session->document->adjustments,
                                           gs_session_view(session), NULL);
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
    driver_add("/window/path-follows-the-filter", test_path_follows_the_filter);
    driver_add("/window/style-and-filters", test_style_and_filters);
    driver_add("/window/pin-and-relayout", test_pin_and_relayout);
    return g_test_run();
}
