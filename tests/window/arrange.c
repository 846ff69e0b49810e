/* The Arrange panel. */
#include "window/driver.h"

/* Two teams of towns round a lake, with arrows that form no cycle. */
static void open_towns(void)
{
    g_autoptr(GString) text = g_string_new("graph [ directed 1\n");
    for (int k = 0; k < 24; k++)
        g_string_append_printf(text, "node [ id %d label \"Town %d\" side \"%s\" lat %d lon %d ]\n",
                               k, k, k % 2 ? "east" : "west", 40 + k / 4, 5 + k % 4);
    for (int k = 1; k < 24; k++)
        g_string_append_printf(text, "edge [ source %d target %d ]\n", (k - 1) / 3, k);
    open_path(write_file("towns.gml", g_string_append(text, "]")->str));
    click_text("Arrange");
}

static double aspect(void)
{
    GsBox box = gs_drawing_bounds(gs_session_shown(session)->drawing);
    return (box.x1 - box.x0) / (box.y1 - box.y0);
}

static void test_layers(void)
{
    open_towns();
    g_autoptr(GsDrawing) stitched = gs_drawing_ref(gs_session_shown(session)->drawing);
    choose_in("Arrange", "In layers");
    g_assert_cmpfloat(aspect(), >, 2);
    choose_in("Shape", "A4 portrait");
    g_assert_cmpfloat(aspect(), <, 1);
    const GsDrawing *drawing = gs_session_shown(session)->drawing;
    for (guint32 k = 0; k < drawing->n_edges; k++)
        g_assert_cmpfloat(pixel_of(drawing->nodes[drawing->edges[k].from]).y, <,
                          pixel_of(drawing->nodes[drawing->edges[k].to]).y);
    click_at(canvas, pixel_of(node_named("7")), 1);
    g_assert_cmpuint(gs_session_current(session), ==, node_named("7"));

    press("b Escape Escape");
    g_autoptr(GBytes) marked = canvas_pixels();
    choose_in("Arrange", "Stitched");
    assert_same_drawing(gs_session_shown(session)->drawing, stitched);
    close_window();
    open_window();
    open_path(scratch_path("towns.gml"));
    press("1");
    g_autoptr(GBytes) returned = canvas_pixels();
    assert_same_pixels(marked, returned);
    click_text("Arrange");
    g_assert_nonnull(find_text("A4 portrait"));
}

static void test_groups_and_places(void)
{
    open_towns();
    choose_in("Arrange", "By group or place");
    g_assert_cmpuint(gs_canvas_scene(canvas)->groups->len, ==, 2);
    choose_in("Group by", "None");
    choose_in("Place by", "Map position");
    g_assert_cmpuint(gs_canvas_scene(canvas)->groups->len, ==, 0);
    g_assert_cmpfloat(pixel_of(node_named("20")).y, <, pixel_of(node_named("0")).y);
    g_assert_cmpfloat(pixel_of(node_named("0")).x, <, pixel_of(node_named("3")).x);

    choose_in("Place by", "Another graph");
    click_text("Choose…");
    choose_file(write_file("places.csv", "id,x,y\n0,900,0\n3,0,0\n"));
    g_assert_cmpfloat(pixel_of(node_named("0")).x, >, pixel_of(node_named("3")).x);
    click_text("Undo (Ctrl+Z)");
    g_assert_nonnull(find_text("Map position"));
}

static void test_scopes(void)
{
    open_path(write_graph("grid.csv", TEST_GRID, 900));
    guint32 visible = gs_session_view(session).n;
    click_text("Arrange");
    choose_in("Arrange", "By stress");
    choose_in("Apply to", "Whole graph");
    g_assert_cmpuint(gs_session_view(session).n, ==, 900);
    drag(canvas, empty_spot(), gs_add(empty_spot(), (GsPoint){80, 50}));
    g_assert_cmpuint(gs_session_view(session).n, ==, 900);

    choose_in("Apply to", "Visible nodes");
    choose_in("Arrange", "In layers");
    choose_in("Apply to", "One patch");
    g_assert_nonnull(find_text_with("Select a node"));
    guint32 node = gs_session_request(session)->exploration->focus;
    click_at(canvas, pixel_of(node), 1);
    GsSpan view = gs_session_view(session);
    const guint32 *core_of = gs_session_document(session)->atlas->core_of;
    g_assert_cmpuint(view.n, ==, visible);
    for (guint32 i = 0; i < view.n; i++)
        g_assert_cmpfloat(scene_node(view.at[i])->boxed, ==, core_of[view.at[i]] == core_of[node]);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    driver_add("/window/layers", test_layers);
    driver_add("/window/groups-and-places", test_groups_and_places);
    driver_add("/window/scopes", test_scopes);
    return g_test_run();
}
