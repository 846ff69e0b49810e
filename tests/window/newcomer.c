/* Four things that a newcomer should manage in the first ten minutes, from start to finish, with
 * nothing but the pointer and the keyboard. */
#include "app/compare/panels.h"
#include "app/window/private.h"
#include "app/window/window.h"
#include "session/differences.h"
#include "window/driver.h"

static void open_by_hand(const char *path)
{
    press("ctrl+o");
    choose_file(path);
}

static char *output_of(const char *program, const char *path)
{
    const char *argv[] = {program, path, g_str_equal(program, "pdftotext") ? "-" : NULL, NULL};
    char *output = NULL;
    g_assert_true(g_spawn_sync(NULL, (char **)argv, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &output,
                               NULL, NULL, NULL));
    return output;
}

static const char *export_pdf(void)
{
    click_text("Main Menu");
    click_text("Export the View");
    click_text("As PDF…");
    choose_file(scratch_path("picture.pdf"));
    spin_until(find_text("Exported to picture.pdf"));
    return scratch_path("picture.pdf");
}

static const char *label_of(guint32 node)
{
    return gs_graph_label(gs_session_graph(session), node);
}

/* Six families of 40 illnesses each. The first of each family is linked to that of the next. */
static const char *write_illnesses(void)
{
    static const char *const families[][2] = {{"Leukemia", "Cancer"},      {"Arthritis", "Joints"},
                                              {"Diabetes", "Hormones"},    {"Obesity", "Nutrition"},
                                              {"Cardiomyopathy", "Heart"}, {"Deafness", "Ear"}};
    g_autoptr(GString) nodes = g_string_new(NULL);
    g_autoptr(GString) edges = g_string_new(NULL);
    for (guint v = 0; v < 40 * G_N_ELEMENTS(families); v++) {
        g_autofree char *label = g_strdup_printf("Illness %u", v);
        g_string_append_printf(nodes,
                               "<node id='%u' label='%s'><attvalues><attvalue for='0' value='%s'/>"
                               "</attvalues></node>\n",
                               v, v % 40 ? label : families[v / 40][0], families[v / 40][1]);
        if (v)
            g_string_append_printf(edges, "<edge source='%u' target='%u'/>\n", v,
                                   v % 40 ? v - v % 40 + v % 40 / 8 : v - 40);
    }
    g_autofree char *text = g_strdup_printf(
        "<gexf version='1.2'><graph><attributes class='node'><attribute id='0' title='class' "
        "type='string'/></attributes><nodes>%s</nodes><edges>%s</edges></graph></gexf>",
        nodes->str, edges->str);
    return write_file("illnesses.gexf", text);
}

static void test_follow_links(void)
{
    static const char *const route[] = {"Arthritis", "Diabetes", "Obesity", "Cardiomyopathy",
                                        "Deafness"};
    open_by_hand(write_illnesses());
    search_for("Leukemia");
    press("ctrl+f Escape");
    g_assert_false(is_visible(node_named("200")));
    for (gsize i = 0; i < G_N_ELEMENTS(route); i++) {
        click_text(route[i]);
        g_assert_cmpstr(label_of(gs_session_current(session)), ==, route[i]);
    }
    click_text("Legend");
    choose_in("Colour", "class");
    g_assert_nonnull(find_text("Ear"));
    click_text("Bookmark This View (B)");
    g_autoptr(GsDrawing) marked = gs_drawing_ref(gs_session_shown(session)->drawing);
    search_for("Illness 39");
    press("s");

    close_window();
    open_window();
    click_text("illnesses.gexf");
    g_assert_false(is_visible(node_named("200")));
    click_text("1  Deafness");
    assert_same_drawing(gs_session_shown(session)->drawing, marked);
    g_autofree char *words = output_of("pdftotext", export_pdf());
    g_assert_nonnull(strstr(words, "Deafness"));
    g_assert_nonnull(strstr(words, "Nutrition"));
}

static void test_spreadsheet(void)
{
    g_autoptr(GString) edges = g_string_new("Ticket #;Raised by;Handed to;Hours spent\r\n");
    g_autoptr(GString) staff = g_string_new("Staff no.;Full name;Team\r\n");
    for (guint v = 0; v < 150; v++) {
        g_string_append_printf(edges, "%u;P%u;P%u;%u,5\r\n", 9000 + v, v, (v + 1) % 150, v % 7);
        g_string_append_printf(staff, "P%u;Clerk %03u;Team %u\r\n", v, v, v / 50);
    }
    open_by_hand(write_file("handovers.csv", edges->str));
    spin_until(find_text("Hours spent") &&
               gtk_window_is_active(GTK_WINDOW(gtk_widget_get_root(find_text("Import")))));
    press("Return");
    spin_until(gs_session_shown(session));
    g_assert_cmpuint(gs_session_graph(session)->n_nodes, ==, 150);

    click_text("Main Menu");
    click_text("Add a Node Table…");
    choose_file(write_file("staff.csv", staff->str));
    spin_until(find_text_with("Added 2 attributes"));
    choose_in("Label", "Full name");
    search_for("Clerk 010");
    click_text("Path From");
    spin_until(gs_session_path_query(session).from == node_named("P10"));
    search_for("Clerk 100");
    click_text("Path To");
    spin_until(find_text_with(": 60 hops"));
    g_assert_true(is_visible(node_named("P0")) && is_visible(node_named("P10")));
}

/* The same ring of characters, of whom one has other friends in each season. */
static const char *write_season(const char *name, guint season)
{
    g_autoptr(GString) text = g_string_new("Source,Target\n");
    for (guint v = 0; v < 30; v++)
        g_string_append_printf(text, "c%u,c%u\n", v, (v + 1) % 30);
    for (guint k = 0; k < 6; k++)
        g_string_append_printf(text, "Turncoat,c%u\n", 15 * season + k);
    return write_file(name, text->str);
}

static void test_two_seasons(void)
{
    static const struct {
        const char *title;
        GsCompareView view;
    } views[] = {{"Overlaid", GS_COMPARE_AGGREGATE},
                 {"Stacked", GS_COMPARE_MERGED},
                 {"Side by Side", GS_COMPARE_SPLIT}};
    open_by_hand(write_season("season-1.csv", 0));
    click_text("Compare");
    click_text("Compare With…");
    choose_file(write_season("season-2.csv", 1));
    click_text("Differences");
    choose_in("List", "Most Rewired");
    click_text("Turncoat");
    guint32 node = gs_session_current(session);
    const GsDiff *diff = gs_session_differences(session, &(GsSpan){0}, &(GsDiffQuery){0});
    g_assert_cmpuint(node, ==, node_named("Turncoat"));
    g_assert_cmpuint(gs_session_view(session).n, ==, 1 + 6 + 6);
    g_assert_cmpuint(g_array_index(diff->rewired, GsRewired, 0).node, ==, node);

    for (gsize i = 0; i < G_N_ELEMENTS(views); i++) {
        choose_in("View", views[i].title);
        const GsStage *stage = gs_stage_view_stage(gs_compare_panel_stage(window->compare));
        g_assert_cmpint(stage->settings.view, ==, views[i].view);
        for (guint k = 0; k < stage->n; k++) {
            const GsScene *scene = stage->sheets[k].scene;
            const GsSceneNode *shown = &scene->nodes[gs_scene_find(scene, node)];
            g_assert_true(shown->selected);
            g_assert_true(gs_box_has(stage->sheets[k].pane, shown->at));
        }
    }
}

static void test_page_and_places(void)
{
    g_autoptr(GString) family = g_string_new("digraph {\n");
    g_autoptr(GString) airports = g_string_new("graph [\n");
    for (guint v = 1; v < 70; v++)
        g_string_append_printf(family, "\"Edition %u\" -> \"Edition %u\"\n", v / 3, v);
    for (guint v = 0; v < 100; v++)
        g_string_append_printf(
            airports, "node [ id %u latitude %u longitude %d ] edge [ source %u target %u ]\n", v,
            25 + v / 10 * 2, (int)(v % 10) * 5 - 120, v, (v * 37 + 1) % 100);

    open_by_hand(write_file("family.gv", g_string_append_c(family, '}')->str));
    click_text("Arrange");
    choose_in("Arrange", "In layers");
    choose_in("Apply to", "Whole graph");
    choose_in("Shape", "A4 portrait");
    const char *pdf = export_pdf();
    g_autofree char *facts = output_of("pdfinfo", pdf), *words = output_of("pdftotext", pdf);
    g_assert_nonnull(strstr(facts, "(A4)"));
    g_assert_nonnull(strstr(words, "Edition 69"));

    open_by_hand(write_file("airports.gml", g_string_append_c(airports, ']')->str));
    click_text("Arrange");
    choose_in("Arrange", "By group or place");
    choose_in("Apply to", "Whole graph");
    choose_in("Place by", "Map position");
    GsPoint south_west = pixel_of(node_named("0")), south_east = pixel_of(node_named("9")),
            north_west = pixel_of(node_named("90"));
    g_assert_cmpfloat(south_east.x - south_west.x, >, 10 * fabs(south_east.y - south_west.y));
    g_assert_cmpfloat(south_west.y - north_west.y, >, 3 * fabs(north_west.x - south_west.x));
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    driver_add("/window/follow-links", test_follow_links);
    driver_add("/window/spreadsheet", test_spreadsheet);
    driver_add("/window/two-seasons", test_two_seasons);
    driver_add("/window/page-and-places", test_page_and_places);
    return g_test_run();
}
