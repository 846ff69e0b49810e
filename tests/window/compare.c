/* Comparing graphs: the views, the table, what-if copies, and what is kept. */
#include "app/compare/panels.h"
#include "session/cursor.h"
#include "session/members.h"
#include "window/driver.h"

#include <glib/gstdio.h>

#define SETTINGS (gs_session_request(session)->comparison)

static void open_pair(const char *first, const char *second)
{
    g_autoptr(GFile) a = g_file_new_for_path(first), b = g_file_new_for_path(second);
    g_application_open(g_application_get_default(), (GFile *[]){a, b}, 2, "");
    settle();
}

static void open_small_pair(void)
{
    open_pair(
        write_file("old.csv", "source,target,weight\na,b,1\nb,c,2\nc,d,10\nd,a,4\na,x,1\n"),
        write_file("new.csv", "source,target,weight\na,b,1\nb,c,9\nc,d,30\nb,d,4\nb,<y>,1\n"));
}

static GsStageView *view(void)
{
    return find_type(GS_TYPE_STAGE_VIEW);
}

static const GsStage *stage(void)
{
    return gs_stage_view_stage(view());
}

static const GsSceneNode *on_sheet(guint k, const char *id)
{
    const GsScene *scene = stage()->sheets[k].scene;
    guint32 place = gs_scene_find(scene, node_named(id));
    return place == GS_NONE ? NULL : &scene->nodes[place];
}

static const GsGraph *member(guint m)
{
    return gs_session_comparison(session)->members[m].graph;
}

static void assert_file_has(const char *path, const char *part)
{
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    g_assert_nonnull(strstr(text, part));
}

/* Types into the dialog that is opening, and accepts. */
static void answer(const char *text)
{
    GtkWindow *dialog = NULL;
    spin_until((dialog = find_type(ADW_TYPE_MESSAGE_DIALOG)) && gtk_window_is_active(dialog));
    type_text(text);
    press("Return");
    spin_until(gtk_window_is_active(GTK_WINDOW(window)) || find_text("Close"));
    settle();
}

/* To that share of the slider's length. */
static void slide(const char *label, double share)
{
    GtkWidget *scale = gtk_label_get_mnemonic_widget(GTK_LABEL(find_text(label)));
    click_at(scale, (GsPoint){share * (gtk_widget_get_width(scale) - 1), 3}, 1);
}

static void test_split_view(void)
{
    open_small_pair();
    g_assert_cmpuint(stage()->n, ==, 2);
    g_assert_true(on_sheet(0, "x") && !on_sheet(1, "x") && on_sheet(1, "<y>"));
    g_assert_cmphex(colour_at(view(), on_sheet(0, "x")->at), ==, on_sheet(0, "x")->mark.colour);
    g_assert_cmphex(colour_at(view(), on_sheet(1, "<y>")->at), ==, on_sheet(1, "<y>")->mark.colour);
    click_at(view(), on_sheet(0, "c")->at, 1);
    g_assert_cmpuint(gs_session_current(session), ==, node_named("c"));
    g_assert_true(on_sheet(1, "c")->selected && scene_node(node_named("c"))->selected);
    g_assert_cmpuint(stage()->sheets[1].scene->hovered, ==,
                     gs_scene_find(stage()->sheets[1].scene, node_named("c")));

    point_at(canvas, pixel_of(node_named("x")));
    g_assert_true(on_sheet(0, "x")->lit && !on_sheet(0, "c")->lit);

    GsPoint before = on_sheet(1, "b")->at;
    drag(view(), (GsPoint){20, 60}, (GsPoint){50, 80});
    g_assert_cmpfloat(gs_distance(on_sheet(1, "b")->at, gs_add(before, (GsPoint){30, 20})), <, 1);
    double length = gs_distance(on_sheet(1, "b")->at, on_sheet(1, "c")->at);
    click_at(view(), (GsPoint){200, 150}, 5);
    g_assert_cmpfloat(gs_distance(on_sheet(1, "b")->at, on_sheet(1, "c")->at), <, 0.9 * length);

    int width = gtk_widget_get_width(GTK_WIDGET(view()));
    click_text("Fill the Window (Ctrl+F9)");
    g_assert_false(gtk_widget_get_mapped(GTK_WIDGET(canvas)));
    g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(view())), >, 2 * width);
    press("ctrl+F9");
    g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(view())), ==, width);
}

static void test_aggregate_view(void)
{
    open_small_pair();
    choose_in("View", "Overlaid");
    g_assert_true(stage()->n == 1 && on_sheet(0, "x") && on_sheet(0, "<y>"));
    guint32 edges = stage()->sheets[0].scene->n_edges;
    click_text("Differences only");
    g_assert_cmpuint(stage()->sheets[0].scene->n_edges, ==, edges - 1);
    click_text("Export the Picture");
    click_text("As SVG…");
    choose_file(scratch_path("both.svg"));
    assert_file_has(scratch_path("both.svg"), "&lt;y&gt;");
}

static void test_merged_view(void)
{
    open_small_pair();
    choose_in("View", "Stacked");
    GsCompareSettings before = SETTINGS;
    drag(view(), (GsPoint){20, 60}, (GsPoint){90, 70});
    g_assert_cmpfloat(stage()->settings.turn, !=, before.turn);
    slide("Spacing", 0.6);
    g_assert_cmpfloat(stage()->settings.spacing, >, before.spacing);
    click_at(view(), on_sheet(1, "<y>")->at, 1);
    g_assert_cmpuint(gs_session_current(session), ==, node_named("<y>"));
}

static double copies_apart(const char *id)
{
    const GsDrawings *drawings = stage()->drawings;
    return gs_distance(drawings->graphs[0]->at[gs_drawings_find(drawings, 0, node_named(id))],
                       drawings->graphs[1]->at[gs_drawings_find(drawings, 1, node_named(id))]);
}

static void test_sliders(void)
{
    open_small_pair();
    choose_in("Layout", "Merged");
    g_assert_cmpfloat(copies_apart("a"), >, 0);
    slide("Coupling", 0.9);
    press("End");
    g_assert_cmpfloat(copies_apart("a"), ==, 0);
    choose_in("View", "Morph");
    g_assert_null(on_sheet(0, "<y>"));
    slide("Series", 0.5);
    g_assert_cmpfloat_with_epsilon(stage()->sheets[0].mix, 0.5, 0.1);
    g_assert_true(on_sheet(0, "x") && on_sheet(0, "<y>"));
}

static void assert_follows(void)
{
    g_assert_true(
        gs_span_equal(gs_drawing_nodes(stage()->drawings->together), gs_session_view(session)));
}

static void test_following(void)
{
    open_pair(write_graph("small.csv", TEST_TREE, 700), write_graph("large.csv", TEST_TREE, 900));
    guint32 before = gs_session_view(session).n;
    const GsScene *scene = gs_canvas_scene(canvas);
    guint32 place = 0;
    while (!scene->nodes[place].hidden)
        g_assert_cmpuint(++place, <, scene->n);
    double_click_at(canvas, pixel_of(scene->ids[place]));
    g_assert_cmpuint(gs_session_view(session).n, >, before);
    assert_follows();
    guint32 focus = gs_session_request(session)->exploration->focus;
    drag(canvas, empty_spot(), gs_add(empty_spot(), (GsPoint){120, 120}));
    g_assert_cmpuint(gs_session_request(session)->exploration->focus, !=, focus);
    assert_follows();
    click_text("Whole graphs");
    g_assert_cmpuint(stage()->drawings->together->n, ==, 900);
    press("ctrl+z");
    assert_follows();
}

static void test_exploring_in_the_picture(void)
{
    open_pair(write_graph("small.csv", TEST_STAR, 70), write_graph("large.csv", TEST_STAR, 90));
    guint32 before = gs_session_view(session).n;
    GsPoint corner = on_screen(GTK_WIDGET(view()), (GsPoint){5, 5}),
            hub = on_screen(GTK_WIDGET(view()), on_sheet(0, "0")->at);
    xdo("mousemove %.0f %.0f click --delay 0 1 mousemove %.0f %.0f click --repeat 2 --delay 30 1",
        corner.x, corner.y, hub.x, hub.y);
    settle();
    g_assert_cmpuint(gs_session_view(session).n, >, before);

    press("plus plus plus plus plus");
    for (int step = 0; step < 4; step++) {
        /* Several moves before the next painting, as when a key is held on a heavy picture. */
        for (int early = 0; early < step; early++)
            gs_session_next_node(session, TRUE);
        settle();
        if (!step)
            press("Page_Down");
        const char *id = gs_graph_id(gs_session_graph(session), gs_session_current(session));
        g_assert_true(gs_box_has(stage()->sheets[0].pane, on_sheet(0, id)->at));
    }
}

static double row_of(const char *text)
{
    double x = 0, y = 0;
    gtk_widget_translate_coordinates(find_text(text), GTK_WIDGET(window), 0, 0, &x, &y);
    return y;
}

/* Whether the table's summary has these numbers of edges: added, removed, changed and kept. */
static gboolean counts_edges(const char *counts)
{
    GtkWidget *label = find_text("Edges");
    g_autoptr(GString) text = g_string_new(NULL);
    while (label && (label = gtk_widget_get_next_sibling(label)))
        g_string_append_printf(text, "%s%s", text->len ? " " : "",
                               gtk_label_get_text(GTK_LABEL(label)));
    return g_str_equal(text->str, counts);
}

static void test_table(void)
{
    open_small_pair();
    click_text("Differences");
    g_assert_true(counts_edges("2 2 2 1"));
    choose_in("List", "Changed");
    g_assert_true(GTK_IS_LABEL(find_text("removed")));
    click_text("After");
    g_assert_cmpfloat(row_of("9"), <, row_of("30"));
    click_text("After");
    g_assert_cmpfloat(row_of("9"), >, row_of("30"));
    click_text("30");
    g_assert_true(gs_span_equal(
        gs_session_selected_edges(session),
        gs_graph_edges_between(gs_session_graph(session), node_named("c"), node_named("d"))));

    choose_in("List", "Most Rewired");
    click_text("Rank");
    click_text("b");
    g_assert_cmpuint(gs_session_current(session), ==, node_named("b"));
    click_text("Table Options");
    click_text("Export as CSV…");
    choose_file(scratch_path("changes.csv"));
    assert_file_has(scratch_path("changes.csv"), "weight,10,30");
    click_text("Table Options");
    click_text("Ignore Attributes…");
    answer("weight");
    spin_until(counts_edges("2 2 0 3"));
}

static void test_members(void)
{
    open_pair(write_file("p.gml", "graph [ node [ id 1 label \"A\" ] node [ id 2 label \"B\" ] "
                                  "edge [ source 1 target 2 ] ]"),
              write_file("q.gml", "graph [ node [ id 3 label \"A\" ] node [ id 4 label \"C\" ] "
                                  "edge [ source 3 target 4 ] ]"));
    g_assert_nonnull(find_text_with("No nodes match"));
    click_text("Graphs");
    press("b");
    g_bytes_unref(canvas_pixels()); /* clears the toast away */
    choose_in("Match by", "label");
    g_assert_null(find_text_with("No nodes match"));
    g_assert_nonnull(find_text("Matched by id"));
    g_assert_cmpuint(stage()->drawings->together->n, ==, 3);

    click_text("Graph Options");
    click_text("Rename…");
    answer("<Later>");
    spin_until(find_text("<Later>"));
    click_text("Move Earlier");
    g_assert_cmpuint(stage()->sheets[0].member, ==, 1);
    click_text("Show This Graph");
    g_assert_cmpuint(stage()->n, ==, 1);

    press("1");
    g_assert_cmpstr(SETTINGS.match, ==, "id");
    g_assert_cmpuint(stage()->n, ==, 2);
    g_assert_cmpstr(gs_session_member_name(session, 1), ==, "<Later>");
}

static void test_split_and_add(void)
{
    open_path(write_file("years.csv", "source,target,year\na,b,2001\nb,c,2001\na,c,2002\n"));
    click_text("Compare");
    click_text("Split by Edge Attribute…");
    click_text("Split");
    g_assert_cmpstr(gs_session_member_name(session, 1), ==, "year 2002");
    click_text("Main Menu");
    click_text("Compare With…");
    choose_file(write_file("plan.csv", "source,target\nc,d\n"));
    g_assert_cmpuint(stage()->n, ==, 3);
    g_assert_nonnull(on_sheet(2, "d"));
    click_text("Graphs");
    click_text("Graph Options");
    click_text("Remove");
    g_assert_cmpuint(stage()->n, ==, 2);
    press("ctrl+z");
    g_assert_nonnull(on_sheet(2, "d"));
}

static void test_what_if(void)
{
    click_text("New Graph…");
    choose_in("Kind", "Path");
    click_text("Create");
    click_text("Compare");
    click_text("What If…");
    click_at(view(), on_sheet(1, "7")->at, 1);
    press("n");
    answer("extra");
    g_assert_true(on_sheet(1, "extra") && !on_sheet(0, "extra"));
    click_text("+ Edge");
    answer("extra\t1\t2.5");
    g_assert_cmpuint(member(1)->n_edges, ==, 8);
    click_at(view(), on_sheet(1, "2")->at, 1);
    press("F2");
    answer("\tSecond");
    g_assert_cmpstr(gs_graph_label(member(1), gs_graph_find(member(1), "2")), ==, "Second");
    click_at(view(), on_sheet(1, "4")->at, 1);
    press("shift+Delete");
    g_assert_true(on_sheet(0, "4") && !on_sheet(1, "4"));
    press("ctrl+z ctrl+z ctrl+z ctrl+z");
    g_assert_true(member(1) == member(0));
    press("ctrl+y ctrl+y");

    click_text("+ Node");
    answer("extra");
    spin_until(find_text_with("There is already a node"));
    click_text("Close");
    click_text("Save the Copy as a Graph File…");
    choose_file(scratch_path("ring.csv"));
    assert_file_has(scratch_path("ring.csv"), "extra,1,");
    assert_file_has(scratch_path("ring.csv"), "2.5");

    close_window();
    open_window();
    click_text("Path 7, what if");
    g_assert_cmpuint(member(0)->n_edges, ==, 6);
    g_assert_cmpuint(member(1)->n_edges, ==, 8);
}

static void test_restart(void)
{
    open_small_pair();
    choose_in("View", "Stacked");
    drag(view(), (GsPoint){20, 60}, (GsPoint){90, 70});
    press("b");
    GsCompareSettings marked = SETTINGS;
    GsPoint at = on_sheet(1, "c")->at;
    choose_in("View", "Overlaid");
    choose_in("Layout", "Iterative");
    press("ctrl+s");
    choose_file(scratch_path("both.graphstitch"));

    for (int saved_as = 0; saved_as < 2; saved_as++) {
        close_window();
        open_window();
        if (saved_as) {
            g_unlink(scratch_path("old.csv"));
            open_path(scratch_path("both.graphstitch"));
        } else {
            open_pair(scratch_path("old.csv"), scratch_path("new.csv"));
        }
        g_assert_cmpint(stage()->settings.view, ==, GS_COMPARE_AGGREGATE);
        g_assert_cmpint(SETTINGS.layout, ==, GS_JOINT_ITERATIVE);
        press("1");
        g_assert_true(gs_compare_settings_equal(&SETTINGS, &marked));
        g_assert_cmpfloat(gs_distance(on_sheet(1, "c")->at, at), ==, 0);
    }
}

static void test_what_if_edges(void)
{
    open_small_pair();
    click_text("Graphs");
    click_text("Graph Options");
    click_text("Duplicate to Edit");
    click_text("Differences");
    choose_in("From", "new");
    click_at(view(), gs_mix(on_sheet(2, "b")->at, on_sheet(2, "<y>")->at, 0.5), 1);
    press("F2");
    answer("link\t7");
    g_assert_true(counts_edges("0 0 1 4"));
    click_text("link");
    press("shift+Delete");
    g_assert_true(counts_edges("0 1 0 4"));
}

static void test_sample(void)
{
    click_text("Two Databases");
    g_assert_cmpstr(gs_session_member_name(session, 0), ==, "PostgreSQL");
    assert_follows();
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    driver_add("/window/compare/sample", test_sample);
    driver_add("/window/compare/split-view", test_split_view);
    driver_add("/window/compare/aggregate-view", test_aggregate_view);
    driver_add("/window/compare/merged-view", test_merged_view);
    driver_add("/window/compare/sliders", test_sliders);
    driver_add("/window/compare/following", test_following);
    driver_add("/window/compare/exploring-in-the-picture", test_exploring_in_the_picture);
    driver_add("/window/compare/table", test_table);
    driver_add("/window/compare/members", test_members);
    driver_add("/window/compare/split-and-add", test_split_and_add);
    driver_add("/window/compare/what-if", test_what_if);
    driver_add("/window/compare/what-if-edges", test_what_if_edges);
    driver_add("/window/compare/restart", test_restart);
    return g_test_run();
}
