/* Times what happens between two frames: steps, searches and painting. Prints "name<TAB>value".
 * Usage: interact steps|search|frames|hour */
#include "base/random.h"
#include "base/sets.h"
#include "graph/builder.h"
#include "graph/generate.h"
#include "graph/search.h"
#include "render/annotate.h"
#include "render/blend.h"
#include "render/raster.h"
#include "render/sketch.h"
#include "stitch/build.h"
#include "stitch/stitch.h"

#include <stdio.h>
#include <sys/resource.h>
#include <time.h>

/* Of this thread, so that other work on the machine counts less. */
static double milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static int compare_times(gconstpointer a, gconstpointer b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void record(GArray *times, double start)
{
    double took = milliseconds() - start;
    g_array_append_val(times, took);
}

/* Prints that share's percentile, and empties the list. */
static void report(const char *name, GArray *times, double share)
{
    g_array_sort(times, compare_times);
    printf("%s\t%.3f\n", name, g_array_index(times, double, (guint)((times->len - 1) * share)));
    g_array_set_size(times, 0);
}

static GsAtlas *atlas_of(GsFamily family, guint32 n, guint32 degree)
{
    g_autoptr(GsGraph) graph =
        gs_generate((GsRecipe){family, n, .degree = degree, .seed = 1}, NULL);
    return gs_atlas_build(graph, GS_ATLAS_DEFAULTS, 0, NULL, NULL);
}

/* Exactly `n` nodes, by expanding outwards from one. */
static GArray *view_of(const GsGraph *graph, guint32 start, guint32 n)
{
    GArray *view = gs_indices_new();
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    gs_indices_add(view, start);
    g_hash_table_add(seen, GUINT_TO_POINTER(start));
    for (guint32 head = 0; head < view->len && view->len < n; head++) {
        GsSpan around = gs_lists_get(&graph->ranked, gs_indices_get(view, head));
        for (guint32 k = 0, added = 0; k < around.n && added < GS_PAGE && view->len < n; k++) {
            if (g_hash_table_add(seen, GUINT_TO_POINTER(around.at[k]))) {
                gs_indices_add(view, around.at[k]);
                added++;
            }
        }
    }
    gs_indices_normalize(view);
    return view;
}

static void time_steps(GArray *times)
{
    static const guint32 graphs[] = {5000, 1000000}, views[] = {300, 2000};
    static const GsFamily families[] = {GS_FAMILY_ROAD, GS_FAMILY_POWER_LAW};
    for (int k = 0; k < 4; k++) {
        g_autoptr(GsAtlas) atlas = atlas_of(families[k / 2], graphs[k % 2], 0);
        GsRandom random = {1};
        for (int v = 0; v < 2; v++) {
            for (int run = 0; run < 40; run++) {
                g_autoptr(GArray) view =
                    view_of(atlas->graph, gs_random_below(&random, graphs[k % 2]), views[v]);
                double start = milliseconds();
                gs_drawing_unref(gs_stitch(atlas, NULL, NULL, gs_indices_span(view), NULL));
                record(times, start);
            }
            g_autofree char *name = g_strdup_printf("%s %u %u", gs_family_names[families[k / 2]],
                                                    graphs[k % 2], views[v]);
            report(name, times, 0.95);
        }
    }
}

static void append_word(GString *text, GsRandom *random)
{
    static const char *const syllables[] = {"an", "ber", "co", "dé", "el", "fi", "gor",
                                            "ha", "in",  "ju", "ka", "lo", "mu", "ne",
                                            "or", "pra", "ri", "st", "tu", "ver"};
    for (guint32 left = 2 + gs_random_below(random, 3); left; left--)
        g_string_append(text, syllables[gs_random_below(random, G_N_ELEMENTS(syllables))]);
}

/* A million nodes with labels of two words and an attribute of two; every prefix of some is typed.
 */
static void time_search(GArray *times)
{
    g_autoptr(GsBuilder) builder = gs_builder_new();
    g_autoptr(GString) text = g_string_new(NULL);
    GsRandom random = {1};
    for (guint32 v = 0; v < 1000000; v++) {
        g_string_printf(text, "%u", v);
        guint32 node = gs_builder_node(builder, text->str);
        for (int column = 0; column < 2; column++) {
            append_word(g_string_truncate(text, 0), &random);
            append_word(g_string_append_c(text, ' '), &random);
            gs_column_builder_set(
                gs_builder_column(builder, FALSE, column ? "about" : "label", GS_TYPE_TEXT), node,
                text->str);
        }
    }
    g_autoptr(GsGraph) graph = gs_builder_finish(builder, NULL);
    g_autoptr(GsAttributes) attributes = gs_attributes_new(graph);
    g_autoptr(GsSearch) search = gs_search_new(attributes, NULL);
    for (int query = 0; query < 12; query++) {
        guint32 node = gs_random_below(&random, graph->n_nodes);
        const char *whole = query == 0   ? "nothing like it"
                            : query == 1 ? gs_graph_id(graph, node)
                                         : gs_graph_label(graph, node);
        for (glong length = 1; length <= g_utf8_strlen(whole, -1); length++) {
            g_autofree char *typed = g_utf8_substring(whole, 0, length);
            double start = milliseconds();
            g_array_unref(gs_search_find(search, typed, 100));
            record(times, start);
        }
    }
    report("slowest", times, 1);
}

enum {
    WIDTH = 1600,
    HEIGHT = 1000,
    LABELS = 200
};

static GsScene *scene_of(GsAtlas *atlas, GsSpan view, GsViewport *viewport)
{
    g_autoptr(GsDrawing) drawing = gs_stitch(atlas, NULL, NULL, view, NULL);
    g_autoptr(GsAttributes) attributes = gs_attributes_new(atlas->graph);
    g_autoptr(GsLook) look = gs_look_new(attributes, atlas, gs_style_for(atlas->graph));
    *viewport =
        (GsViewport){gs_camera_fit(gs_drawing_bounds(drawing), WIDTH, HEIGHT), WIDTH, HEIGHT};
    return gs_scene_new(drawing, look, NULL);
}

static GsScene *scene_of_all(GsAtlas *atlas, GsViewport *viewport)
{
    g_autofree guint32 *all = gs_sets_new(atlas->graph->n_nodes);
    return scene_of(atlas, (GsSpan){all, atlas->graph->n_nodes}, viewport);
}

/* As the canvas does it, into a new image each time. */
static void paint_frame(const GsScene *scene, const GsViewport *viewport, GsText *text,
                        gboolean direct)
{
    cairo_surface_t *image = gs_opaque_image_new(WIDTH, HEIGHT, 1, gs_theme(FALSE)->paper);
    cairo_t *cr = cairo_create(image);
    /* With any transformation, all is left to Cairo's strokes and arcs. */
    cairo_translate(cr, !direct, 0);
    gs_paint_sketch(cr, scene, viewport, gs_theme(FALSE), text);
    cairo_destroy(cr);
    cairo_surface_destroy(image);
}

/* A triangular mesh, which has three edges to a node, filling the frame. */
static void time_moving_frame(GArray *times, GsText *text)
{
    enum {
        COLUMNS = 57,
        NODES = 2052
    };
    g_autoptr(GsBuilder) builder = gs_builder_new();
    for (guint32 v = 0; v < NODES; v++) {
        g_autofree char *id = g_strdup_printf("node %04u", v);
        gs_builder_node(builder, id);
        if (v % COLUMNS)
            gs_builder_edge(builder, v, v - 1, GS_ARROW_NO);
        for (guint32 left = 0; v >= COLUMNS && left <= MIN(v % COLUMNS, 1); left++)
            gs_builder_edge(builder, v, v - COLUMNS - left, GS_ARROW_NO);
    }
    g_autoptr(GsGraph) graph = gs_builder_finish(builder, NULL);
    g_autoptr(GsAtlas) atlas = gs_atlas_build(graph, GS_ATLAS_DEFAULTS, 0, NULL, NULL);
    GsViewport viewport;
    g_autoptr(GsScene) scene = scene_of_all(atlas, &viewport);
    for (guint32 i = 0; i < NODES; i++) {
        guint32 row = i / COLUMNS;
        GsSceneNode *node = &scene->nodes[i];
        node->at = node->rest = (GsPoint){54.0 * (i % COLUMNS), 54.0 * row};
        node->label = i % (NODES / LABELS) ? GS_BOX_EMPTY : (GsBox){6, -8, 64, 8};
    }
    viewport.camera = (GsCamera){{1512, 945}, 0.5};
    g_autoptr(GsBlend) blend = gs_blend_new(scene, (GsPoint){30, 20}, scene, GS_NONE);
    for (gboolean direct = FALSE; direct <= TRUE; direct++) {
        for (int frame = 0; frame < 40; frame++) {
            double start = milliseconds();
            gs_blend_set(blend, frame / 40.0);
            paint_frame(gs_blend_scene(blend), &viewport, text, direct);
            record(times, start);
        }
        report(direct ? "moving" : "cairo", times, 0.5);
    }
}

static void time_frames(GArray *times)
{
    g_autoptr(GsText) text = gs_text_new();
    time_moving_frame(times, text);
    static const GsFamily families[] = {GS_FAMILY_ROAD, GS_FAMILY_POWER_LAW};
    for (int k = 0; k < 2; k++) {
        g_autoptr(GsAtlas) atlas = atlas_of(families[k], 100000, 0);
        GsViewport viewport;
        g_autoptr(GsScene) scene = scene_of_all(atlas, &viewport);
        gs_annotate(scene, &viewport, text, NULL);
        for (int frame = 0; frame < 40; frame++) {
            viewport.camera = gs_camera_zoom_at(&viewport, (GsPoint){700, 450}, 1.05);
            double start = milliseconds();
            paint_frame(scene, &viewport, text, TRUE);
            record(times, start);
        }
        report(gs_family_names[families[k]], times, 0.9);
    }
}

static void print_memory(const char *name)
{
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    printf("%s\t%.2f\n", name, (double)usage.ru_maxrss / 1024);
}

/* A step a second, each blended, labelled and painted. Prints the peak memory so far, twice. */
static void explore_for_an_hour(void)
{
    g_autoptr(GsAtlas) atlas = atlas_of(GS_FAMILY_POWER_LAW, 100000, 0);
    g_autoptr(GsExploration) exploration = gs_exploration_new(atlas->graph);
    g_autoptr(GsText) text = gs_text_new();
    g_autoptr(GsScene) before = NULL;
    GsRandom random = {1};
    guint32 node = 0;
    for (int second = 1; second <= 3600; second++) {
        if (second % 30 == 0)
            gs_exploration_start(exploration, gs_random_below(&random, atlas->graph->n_nodes));
        else if (second % 5 == 0)
            gs_exploration_expand_more(exploration, node);
        else
            gs_exploration_focus(exploration, node);
        g_autoptr(GArray) view = gs_exploration_view(exploration);
        node = gs_indices_get(view, gs_random_below(&random, view->len));
        GsViewport viewport;
        GsScene *scene = scene_of(atlas, gs_indices_span(view), &viewport);
        g_autoptr(GsBlend) blend =
            gs_blend_new(before ? before : scene, (GsPoint){0, 0}, scene, node);
        gs_annotate(gs_blend_scene(blend), &viewport, text, NULL);
        paint_frame(gs_blend_scene(blend), &viewport, text, TRUE);
        g_clear_pointer(&before, gs_scene_unref);
        before = scene;
        if (second == 600 || second == 3600)
            print_memory(second == 600 ? "early" : "late");
    }
}

int main(int argc, char **argv)
{
    g_autoptr(GArray) times = g_array_new(FALSE, FALSE, sizeof(double));
    const char *what = argc > 1 ? argv[1] : "";
    if (g_str_equal(what, "steps"))
        time_steps(times);
    else if (g_str_equal(what, "search"))
        time_search(times);
    else if (g_str_equal(what, "frames"))
        time_frames(times);
    else if (g_str_equal(what, "hour"))
        explore_for_an_hour();
    else
        return 2;
    return 0;
}
