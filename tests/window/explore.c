/* Exploring with the pointer. */
#include "render/paint.h"
#include "render/raster.h"
#include "session/moves.h"
#include "window/driver.h"

static GArray *copy_view(void)
{
    return gs_indices_copy(gs_session_view(session));
}

static void assert_view_is(const GArray *view)
{
    g_assert_true(gs_span_equal(gs_session_view(session), gs_indices_span(view)));
}

/* From a graph and an atlas of its own, as the command line would make them. */
static void assert_at_rest_on_drawing(void)
{
    g_autoptr(GsDocument) fresh = gs_document_open(gs_session_document(session)->file,
                                                   &(GsOpenOptions){.threads = 1}, NULL, NULL);
    g_autoptr(GsDrawing) drawing =
        gs_stitch(fresh->atlas, NULL, NULL, gs_session_view(session), NULL);
    g_assert_cmpuint(gs_canvas_scene(canvas)->n, ==, drawing->n);
    for (guint32 i = 0; i < drawing->n; i++)
        g_assert_cmpmem(&scene_node(drawing->nodes[i])->at, sizeof(GsPoint), &drawing->at[i],
                        sizeof(GsPoint));
}

static void test_expand_and_collapse(void)
{
    open_path(write_graph("tree.csv", TEST_TREE, 600));
    g_autoptr(GArray) before = copy_view();
    guint32 node = expandable(0), hidden = scene_node(node)->hidden;
    GsPoint pixel = pixel_of(node);

    click_at(canvas, pixel, 1);
    g_assert_cmpuint(gs_session_current(session), ==, node);
    assert_view_is(before);

    double_click_at(canvas, pixel);
    g_assert_cmpuint(gs_session_view(session).n, ==, before->len + hidden);
    g_assert_cmpfloat(gs_distance(pixel_of(node), pixel), <, 0.01);
    assert_at_rest_on_drawing();

    double_click_at(canvas, pixel);
    assert_view_is(before);
    g_assert_cmpfloat(gs_distance(pixel_of(node), pixel), <, 0.01);
}

static void test_badges_turn_pages(void)
{
    open_path(write_graph("star.csv", TEST_STAR, 91));
    guint32 hub = node_named("0");
    static const guint32 counts[] = {51, 76, 91};
    for (int page = 0; page < 3; page++) {
        click_at(canvas, gs_add(pixel_of(hub), gs_box_centre(scene_node(hub)->more_badge)), 1);
        g_assert_cmpuint(gs_session_view(session).n, ==, counts[page]);
    }
    g_assert_true(gs_box_is_empty(scene_node(hub)->more_badge));
    click_at(canvas, gs_add(pixel_of(hub), gs_box_centre(scene_node(hub)->less_badge)), 1);
    g_assert_cmpuint(gs_session_view(session).n, ==, 26);
}

static void choose(const char *id, const char *item)
{
    click_at(canvas, pixel_of(node_named(id)), 3);
    click_text(item);
}

static void test_context_menu(void)
{
    open_path(
        write_file("arrows.csv",
                   "source,target,type\nh,i,directed\ni,m,directed\nm,o,directed\no,p,directed\n"));
    const GsGraph *graph = gs_session_graph(session);
    click_at(canvas, pixel_of(node_named("m")), 1);
    press("ctrl+a");
    xdo("keydown shift");
    click_at(canvas, pixel_of(node_named("m")), 1);
    xdo("keyup shift");
    choose("h", "Hide");
    assert_ids(graph, copy_view(), "m");
    choose("m", "Expand Incoming Only");
    assert_ids(graph, copy_view(), "i m");
    choose("m", "Collapse");
    choose("m", "Expand Outgoing Only");
    assert_ids(graph, copy_view(), "m o");
    choose("m", "Expand by 2 Hops");
    assert_ids(graph, copy_view(), "h i m o p");
    choose("m", "Hide");
    choose("o", "Start From Here");
    assert_ids(graph, copy_view(), "h i m o p");
    g_assert_cmpuint(gs_session_request(session)->exploration->focus, ==, node_named("o"));
}

static void test_two_routes(void)
{
    const char *path = write_graph("tree.csv", TEST_TREE, 600);
    g_autoptr(GBytes) first = NULL;
    for (int route = 0; route < 2; route++) {
        /* A copy of the file has a workspace of its own. */
        open_path(route ? write_graph("copy.csv", TEST_TREE, 600) : path);
        guint32 nodes[] = {expandable(0), expandable(1), expandable(2)};
        g_autoptr(GBytes) start = canvas_pixels();
        click_at(canvas, pixel_of(nodes[2]), 1);
        if (route) {
            press("e f");
            click_at(canvas, empty_spot(), 4);
            press("f");
        }
        for (int k = 0; k < 2; k++) {
            double_click_at(canvas, pixel_of(nodes[k ^ route]));
            press("f");
        }
        if (route)
            double_click_at(canvas, pixel_of(nodes[2]));
        press("Escape f");
        g_autoptr(GBytes) end = canvas_pixels();
        g_assert_false(g_bytes_equal(start, end));
        if (first)
            assert_same_pixels(first, end);
        else
            first = g_bytes_ref(end);
    }
}

static void test_pan_and_zoom(void)
{
    open_path(write_graph("grid.csv", TEST_GRID, 900));
    click_text("Follow");
    g_autoptr(GArray) view = copy_view();
    guint32 node = gs_indices_get(view, 0);
    GsPoint before = pixel_of(node), spot = empty_spot();
    drag(canvas, spot, gs_add(spot, (GsPoint){120, -45}));
    g_assert_cmpfloat(gs_distance(pixel_of(node), gs_add(before, (GsPoint){120, -45})), <, 1.5);
    assert_view_is(view);
    press("f");
    g_assert_cmpfloat(gs_distance(pixel_of(node), before), <, 1e-6);

    double zoom = gs_canvas_viewport(canvas).camera.zoom;
    click_at(canvas, before, 4);
    g_assert_cmpfloat_with_epsilon(gs_canvas_viewport(canvas).camera.zoom, 1.25 * zoom, 1e-9);
    g_assert_cmpfloat(gs_distance(pixel_of(node), before), <, 1);

    /* The X server has no touchpad to pinch on, so the gesture is told directly. */
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(GTK_WIDGET(canvas));
    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GObject) controller = g_list_model_get_item(controllers, i);
        if (GTK_IS_GESTURE_ZOOM(controller))
            g_signal_emit_by_name(controller, "scale-changed", 2.0);
    }
    g_assert_cmpfloat_with_epsilon(gs_canvas_viewport(canvas).camera.zoom, 2.5 * zoom, 1e-9);
    g_assert_cmpfloat(gs_distance(pixel_of(node), before), <, 2);
}

/* Drags the visible node that is fewest hops from `goal` to the middle, until that is the goal. */
static void pan_to(guint32 goal)
{
    const GsGraph *graph = gs_session_graph(session);
    g_autofree guint32 *hops = g_new0(guint32, graph->n_nodes);
    g_autofree guint32 *queue = g_new0(guint32, graph->n_nodes);
    gs_links_hops(&graph->links, goal, hops, queue);
    for (int drags = 0; gs_session_request(session)->exploration->focus != goal; drags++) {
        g_assert_cmpint(drags, <, 40);
        guint32 k = 0;
        while (!is_visible(queue[k]))
            k++;
        GsViewport viewport = gs_canvas_viewport(canvas);
        GsPoint way = gs_sub(gs_box_centre(gs_viewport_box(&viewport)), pixel_of(queue[k])),
                spot = empty_spot();
        drag(canvas, spot, gs_along(spot, gs_unit(way), CLAMP(gs_length(way), 8, 300)));
        g_assert_cmpuint(gs_session_request(session)->exploration->around->len, <=,
                         GS_BUDGET_DEFAULT);
    }
}

static void test_follow(void)
{
    open_path(write_graph("grid.csv", TEST_GRID, 625));
    pan_to(node_named("52"));
    g_autoptr(GsDrawing) picture = gs_drawing_ref(gs_session_shown(session)->drawing);
    pan_to(node_named("572"));
    g_assert_false(is_visible(node_named("52")));
    assert_at_rest_on_drawing();
    pan_to(node_named("52"));
    assert_same_drawing(gs_session_shown(session)->drawing, picture);

    guint32 kept = expandable(0);
    double_click_at(canvas, pixel_of(kept));
    pan_to(node_named("322"));
    g_assert_true(is_visible(kept));
}

static void count(guint *frames)
{
    (*frames)++;
}

static void test_motion(void)
{
    open_path(write_graph("grid.csv", TEST_GRID, 900));
    guint32 node = expandable(0), other = expandable(5);
    gs_session_toggle(session, node);
    spin_until(gs_canvas_is_moving(canvas));

    /* The first blend is under way when the second picture lands; nothing may jump at that moment.
     */
    GsSpan view = gs_session_view(session);
    guint32 watched = view.at[view.n / 2];
    g_autoptr(GsDrawing) first = gs_drawing_ref(gs_session_shown(session)->drawing);
    gs_session_toggle(session, other);
    GsPoint before;
    do {
        before = pixel_of(watched);
        g_main_context_iteration(NULL, TRUE);
    } while (gs_session_shown(session)->drawing == first);
    g_assert_true(gs_canvas_is_moving(canvas));
    g_assert_cmpfloat(gs_distance(pixel_of(watched), before), <, 1e-6);
    settle();
    assert_at_rest_on_drawing();

    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, NULL);
    g_autoptr(GsDrawing) second = gs_drawing_ref(gs_session_shown(session)->drawing);
    gs_session_toggle(session, other);
    while (gs_session_shown(session)->drawing == second)
        g_main_context_iteration(NULL, TRUE);
    g_assert_false(gs_canvas_is_moving(canvas));
    assert_at_rest_on_drawing();

    guint frames = 0;
    xdo("mousemove 0 0");
    spin(1500);
    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(window));
    gulong handler = g_signal_connect_swapped(clock, "paint", G_CALLBACK(count), &frames);
    spin(1000);
    g_assert_cmpuint(frames, ==, 0);
    g_signal_handler_disconnect(clock, handler);
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", TRUE, NULL);
}

static guint32 corner_pixel(GBytes *pixels)
{
    return *(const guint32 *)g_bytes_get_data(pixels, NULL) & 0xffffff;
}

static void test_looks(void)
{
    open_path(write_graph("grid.csv", TEST_GRID, 400));
    g_autoptr(GBytes) plain = canvas_pixels();
    guint32 node = expandable(0);
    point_at(canvas, pixel_of(node));
    g_assert_true(scene_node(node)->lit);

    press("t");
    g_autoptr(GBytes) overlaid = canvas_pixels();
    g_assert_false(scene_node(node)->lit);
    g_assert_false(g_bytes_equal(plain, overlaid));

    adw_style_manager_set_color_scheme(adw_style_manager_get_default(),
                                       ADW_COLOR_SCHEME_FORCE_DARK);
    g_autoptr(GBytes) dark = canvas_pixels();
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(), ADW_COLOR_SCHEME_DEFAULT);
    g_assert_cmphex(corner_pixel(plain), ==, gs_theme(FALSE)->paper);
    g_assert_cmphex(corner_pixel(dark), ==, gs_theme(TRUE)->paper);
}

/* More nodes and edges than the main thread paints. */
static void test_heavy_scene(void)
{
    open_path(write_graph("grid.csv", TEST_GRID, 8100));
    gs_session_arrange(session,
                       &(GsArrangement){.method = GS_ARRANGE_STRESS, .scope = GS_SCOPE_GRAPH},
                       (GsPoint){0, 0});
    settle();
    g_assert_true(gs_canvas_is_heavy(canvas));
    click_at(canvas, pixel_of(node_named("4000")), 4);
    click_at(canvas, pixel_of(node_named("4000")), 1);
    g_autoptr(GBytes) shown = canvas_pixels();
    g_assert_true(scene_node(node_named("4000"))->selected);
    g_assert_false(gs_box_is_empty(scene_node(node_named("4000"))->label));

    GsViewport viewport = gs_canvas_viewport(canvas);
    cairo_surface_t *image = gs_opaque_image_new((int)viewport.width, (int)viewport.height,
                                                 gtk_widget_get_scale_factor(GTK_WIDGET(canvas)),
                                                 gs_theme(FALSE)->paper);
    cairo_t *cr = cairo_create(image);
    g_autoptr(GsText) text = gs_text_new();
    gs_paint(cr, gs_canvas_scene(canvas), &viewport, gs_theme(FALSE), text);
    cairo_destroy(cr);
    g_autoptr(GBytes) full = take_pixels(image);
    assert_same_pixels(shown, full);
}

static void test_stitching_settings(void)
{
    open_path(write_graph("grid.csv", TEST_GRID, 400));
    click_text("Main Menu");
    click_text("Stitching Settings…");
    spin_until(find_text("Apply"));
    g_assert_true(gtk_widget_is_focus(gtk_widget_get_parent(find_text("Apply"))));
    click_text("Plain Stitching");
    click_text("Patch Size");
    press("ctrl+a");
    type_text("12");
    click_text("Apply");
    g_assert_true(gs_session_document(session)->atlas->options.plain);
    g_assert_cmpuint(gs_session_document(session)->atlas->n_patches, >=, 400 / 12);
    press("ctrl+z");
    g_assert_true(
        gs_atlas_options_equal(gs_session_document(session)->atlas->options, GS_ATLAS_DEFAULTS));
    assert_at_rest_on_drawing();
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    driver_add("/window/expand-and-collapse", test_expand_and_collapse);
    driver_add("/window/badges-turn-pages", test_badges_turn_pages);
    driver_add("/window/context-menu", test_context_menu);
    driver_add("/window/two-routes", test_two_routes);
    driver_add("/window/pan-and-zoom", test_pan_and_zoom);
    driver_add("/window/follow", test_follow);
    driver_add("/window/motion", test_motion);
    driver_add("/window/looks", test_looks);
    driver_add("/window/heavy-scene", test_heavy_scene);
    driver_add("/window/stitching-settings", test_stitching_settings);
    return g_test_run();
}
