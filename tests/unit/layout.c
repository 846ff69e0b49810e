#include "base/vector.h"
#include "layout/fit.h"
#include "layout/force.h"
#include "layout/hops.h"
#include "layout/hull.h"
#include "layout/pack.h"
#include "layout/separate.h"
#include "layout/stress.h"
#include "support/drawings.h"
#include "support/graphs.h"

#include <string.h>

static GsPoint random_point(GsRandom *random, double side)
{
    double x = gs_random_real(random), y = gs_random_real(random);
    return (GsPoint){(x - 0.5) * side, (y - 0.5) * side};
}

static void test_angles(void)
{
    for (int k = -300; k < 300; k++) {
        double turns = k / 128.0 + 0.001;
        GsPoint direction = gs_direction(turns);
        g_assert_cmpfloat(
            gs_distance(direction, (GsPoint){cos(2 * G_PI * turns), sin(2 * G_PI * turns)}), <,
            1e-12);
        g_assert_cmpfloat_with_epsilon(gs_bearing(gs_scale(direction, 7)), turns - floor(turns),
                                       1e-9);
    }
    g_assert_cmpfloat_with_epsilon(gs_root(0.001, 3), 0.1, 1e-6);
}

static void test_fit_recovers_pose(void)
{
    GsRandom random = {1};
    for (int round = 0; round < 100; round++) {
        GsPoint across = gs_direction(gs_random_real(&random));
        GsPose truth = {across, gs_scale((GsPoint){-across.y, across.x}, round % 2 ? 1 : -1),
                        random_point(&random, 50)};
        GsMatch matches[5];
        for (int k = 0; k < 5; k++) {
            GsPoint from = random_point(&random, 10);
            matches[k] = (GsMatch){from, gs_pose_apply(&truth, from), k + 1};
        }
        /* One point, two points and all five: each must be met. */
        static const guint32 counts[] = {1, 2, 5};
        for (int c = 0; c < 3; c++) {
            GsPose pose = gs_fit_rigid(matches, counts[c]);
            for (guint32 k = 0; k < counts[c]; k++)
                g_assert_cmpfloat(gs_distance(gs_pose_apply(&pose, matches[k].from), matches[k].to),
                                  <, 1e-4);
            double hand = pose.across.x * pose.down.y - pose.across.y * pose.down.x;
            g_assert_cmpfloat_with_epsilon(hand, counts[c] < 5 || round % 2 ? 1 : -1, 1e-12);
        }
    }
}

static void test_fit_in_line(void)
{
    const GsMatch matches[] = {{{0, 0}, {5, 5}, 1}, {{1, 0}, {5, 4}, 1}, {{3, 0}, {5, 2}, 1}};
    GsPose pose = gs_fit_rigid(matches, 3);
    g_assert_cmpfloat(gs_distance(gs_pose_apply(&pose, (GsPoint){1, 1}), (GsPoint){6, 4}), <, 1e-9);
}

static void test_layouts_unfold_grids(void)
{
    static const guint32 sizes[] = {16, 144, 1600};
    for (gsize i = 0; i < G_N_ELEMENTS(sizes); i++) {
        g_autoptr(GsGraph) graph = test_shaped_graph(TEST_GRID, sizes[i], 1);
        g_autofree GsPoint *at = g_new0(GsPoint, sizes[i]);
        gs_layout_stress(&graph->links, NULL, at, NULL);
        g_assert_cmpfloat(test_stress(&graph->links, at), <, 0.03);
        gs_layout_force(&graph->links, at, NULL);
        g_assert_cmpfloat(test_stress(&graph->links, at), <, 0.05);
        g_assert_cmpfloat_with_epsilon(gs_mean_link_length(&graph->links, at), 1, 1e-9);
    }
}

static void test_separate(void)
{
    enum {
        N = 300
    };
    static const double sides[] = {0, 1e-6, 3, 17};
    for (gsize i = 0; i < 2 * G_N_ELEMENTS(sides); i++) {
        GsRandom random = {i};
        GsPoint at[N];
        guint8 held[N] = {[7] = 1};
        for (int k = 0; k < N; k++)
            at[k] = random_point(&random, sides[i / 2]);
        GsPoint kept = at[7];
        gs_separate(at, N, 1, i % 2 ? held : NULL, NULL);
        g_assert_cmpfloat(test_least_gap(&(GsDrawing){.n = N, .at = at}), >=, 1);
        GsBox box = gs_bounds(at, N);
        g_assert_cmpfloat(box.x1 - box.x0, <, 3 * sqrt(N));
        if (i % 2)
            g_assert_cmpfloat(gs_distance(at[7], kept), ==, 0);
    }
}

/* A grid with room to spare, and one point too many. */
static void test_separate_moves_little(void)
{
    enum {
        N = 101
    };
    GsPoint before[N], at[N];
    for (int k = 0; k < N - 1; k++)
        before[k] = (GsPoint){3 * (k % 10), 3 * floor(k / 10.0)};
    before[N - 1] = (GsPoint){0.2, 0};
    memcpy(at, before, sizeof at);
    gs_separate(at, N, 1, NULL, NULL);
    g_assert_cmpfloat(gs_distance(at[0], at[N - 1]), >=, 1);
    for (int k = 0; k < N; k++)
        g_assert_cmpfloat(gs_distance(at[k], before[k]), <=, k % (N - 1) ? 0 : 0.5);
}

static void test_pack(void)
{
    enum {
        N = 600
    };
    for (GsPacking packing = GS_PACK_KEEP_BEARINGS; packing <= GS_PACK_ANYWHERE; packing++) {
        GsPoint at[N];
        guint32 piece[N];
        for (guint32 k = 0; k < N; k++) {
            /* Rows of three, all far off to one side. */
            piece[k] = k / 3;
            at[k] = (GsPoint){100.0 * piece[k] + k % 3, 0};
        }
        g_auto(GsLists) pieces = gs_lists_group(piece, N, N / 3);
        gs_pack(at, NULL, 0.5, &pieces, packing);
        GsBox box = gs_bounds(at, N);
        g_assert_cmpfloat(test_least_gap(&(GsDrawing){.n = N, .at = at}), >=, 0.999);
        g_assert_cmpfloat(MAX(box.x1 - box.x0, box.y1 - box.y0), <, 3.5 * sqrt(N));
        for (guint32 k = 0; k < N; k++)
            g_assert_cmpfloat(gs_distance(gs_sub(at[k], at[k - k % 3]), (GsPoint){k % 3, 0}), <,
                              1e-9);
    }
}

static void test_pack_keeps_bearings(void)
{
    const GsPoint before[] = {{6.9, 7}, {7.1, 7}, {300, 7}, {7, -90}, {-500, 514}};
    const guint32 piece[] = {0, 0, 1, 2, 3};
    GsPoint at[5], middle = {7, 7};
    memcpy(at, before, sizeof at);
    g_auto(GsLists) pieces = gs_lists_group(piece, 5, 4);
    gs_pack(at, NULL, 0.5, &pieces, GS_PACK_KEEP_BEARINGS);
    g_assert_cmpmem(at, 2 * sizeof *at, before, 2 * sizeof *at);
    for (int k = 2; k < 5; k++) {
        g_assert_cmpfloat(gs_distance(at[k], middle), <, 3);
        g_assert_cmpfloat(
            gs_dot(gs_unit(gs_sub(at[k], middle)), gs_unit(gs_sub(before[k], middle))), >, 0.8);
    }
}

static void test_hull(void)
{
    GsPoint square[] = {{1, 1}, {2, 2}, {0, 0}, {1, 0}, {0, 2}, {2, 0}, {0, 0}};
    const GsPoint corners[] = {{0, 0}, {2, 0}, {2, 2}, {0, 2}};
    g_assert_cmpuint(gs_convex_hull(square, 7), ==, 4);
    g_assert_cmpmem(square, sizeof corners, corners, sizeof corners);
    g_assert_cmpuint(gs_convex_hull((GsPoint[]){{0, 0}, {2, 2}, {1, 1}}, 3), ==, 2);
    g_assert_cmpuint(gs_convex_hull((GsPoint[]){{1, 1}, {1, 1}}, 2), ==, 1);
}

static void assert_all_hops(const GsLists *links)
{
    gsize n = links->n, stride = gs_whole_lanes(n);
    g_autofree float *all = g_new0(float, (n + 1) * stride);
    g_autofree guint32 *hops = g_new(guint32, n);
    g_autofree guint32 *queue = g_new(guint32, n);
    gboolean connected = gs_all_hops(links, all, NULL);
    for (gsize v = 0; v < n; v++) {
        g_assert_cmpint(gs_links_hops(links, v, hops, queue) == n, ==, connected);
        for (gsize w = 0; w < stride; w++)
            g_assert_cmpfloat(all[v * stride + w], ==, w < n && hops[w] != GS_NONE ? hops[w] : 0);
    }
}

static void test_all_hops(void)
{
    static const guint32 sizes[] = {9, 64, 256, 257, 600};
    for (int wide = 0; wide < 2; wide++) {
        gs_allow_wide_vectors(wide);
        for (gsize k = 0; k < N_TEST_SHAPES * G_N_ELEMENTS(sizes); k++) {
            g_autoptr(GsGraph) graph =
                test_shaped_graph(k % N_TEST_SHAPES, sizes[k / N_TEST_SHAPES], k + 1);
            assert_all_hops(&graph->links);
        }
        guint32 chain[300];
        for (guint32 v = 0; v < G_N_ELEMENTS(chain); v++)
            chain[v] = v;
        g_auto(GsLists) line = gs_links_from_pairs(300, chain, chain + 1, 299);
        assert_all_hops(&line);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/layout/angles", test_angles);
    g_test_add_func("/layout/fit-recovers-pose", test_fit_recovers_pose);
    g_test_add_func("/layout/fit-in-line", test_fit_in_line);
    g_test_add_func("/layout/layouts-unfold-grids", test_layouts_unfold_grids);
    g_test_add_func("/layout/all-hops", test_all_hops);
    g_test_add_func("/layout/separate", test_separate);
    g_test_add_func("/layout/separate-moves-little", test_separate_moves_little);
    g_test_add_func("/layout/pack", test_pack);
    g_test_add_func("/layout/pack-keeps-bearings", test_pack_keeps_bearings);
    g_test_add_func("/layout/hull", test_hull);
    return g_test_run();
}
