#include "graphs.h"
#include "layout/fit.h"
#include "layout/repel.h"
#include "stitch/surroundings.h"

static void assert_apart(const GsDrawing *drawing)
{
    for (guint32 i = 0; i < drawing->n; i++) {
        g_assert_true(isfinite(drawing->at[i].x + drawing->at[i].y));
        for (guint32 j = 0; j < i; j++)
            g_assert_cmpfloat(gs_distance(drawing->at[i], drawing->at[j]), >=, GS_NODE_GAP);
    }
}

static void assert_identical(const GsDrawings *a, const GsDrawings *b)
{
    for (guint m = 0; m < a->comparison->n; m++)
        g_assert_cmpmem(a->graphs[m]->at, a->graphs[m]->n * sizeof(GsPoint), b->graphs[m]->at,
                        b->graphs[m]->n * sizeof(GsPoint));
}

/* The mean distance, in hops, between the nodes of the union in `model` and their copies. */
static double departure(const GsDrawings *drawings, guint member, const GsDrawing *model)
{
    double sum = 0;
    for (guint32 i = 0; i < model->n; i++) {
        guint32 place = gs_drawings_find(drawings, member, model->nodes[i]);
        if (place != GS_NONE)
            sum += gs_distance(model->at[i], drawings->graphs[member]->at[place]);
    }
    return sum / drawings->graphs[member]->n / GS_HOP;
}

static void test_any_shape(void)
{
    static const char *const texts[] = {" | ", "a | ", "a-a | a", "a-b | c-d",
                                        "a-b b-c | a c | b-d e"};
    for (guint k = 0; k < G_N_ELEMENTS(texts) + GS_N_FAMILIES; k++) {
        g_autoptr(GsComparison) comparison = k < GS_N_FAMILIES
                                                 ? series_of(k, 20 + 5 * k, 2 + k % 3)
                                                 : comparison_of(texts[k - GS_N_FAMILIES], NULL);
        for (GsJointLayout layout = 0; layout <= GS_JOINT_STRESS; layout++) {
            g_autoptr(GsDrawings) drawings =
                draw(comparison, request_for(comparison, layout), k % 3 / 2.0);
            assert_apart(drawings->together);
            for (guint m = 0; m < comparison->n; m++) {
                g_assert_cmpuint(drawings->graphs[m]->n, ==, comparison->members[m].graph->n_nodes);
                g_assert_cmpuint(drawings->graphs[m]->n_edges, ==,
                                 comparison->members[m].graph->n_edges);
                assert_apart(drawings->graphs[m]);
            }
        }
    }
}

/* The larger size has sparse terms, distant groups and threads. */
static void test_rows_and_threads(void)
{
    for (guint32 n = 50; n <= 2150; n += 2100) {
        GsRecipe recipe = {GS_FAMILY_GRID, n, .seed = 1};
        g_autofree char *forward = series_text(recipe, 2, FALSE);
        g_autofree char *backward = series_text(recipe, 2, TRUE);
        g_autoptr(GsComparison) one = comparison_of(forward, NULL);
        g_autoptr(GsComparison) other = comparison_of(backward, NULL);
        for (GsJointLayout layout = 0; layout <= GS_JOINT_STRESS; layout++) {
            GsJointOptions request = request_for(one, layout);
            g_autoptr(GsDrawings) a = draw(one, request, 0.5);
            request.threads = 3;
            g_autoptr(GsDrawings) b = draw(other, request, 0.5);
            assert_identical(a, b);
        }
    }
}

static void test_coupling(void)
{
    g_autoptr(GsComparison) comparison = series_of(GS_FAMILY_POWER_LAW, 80, 2);
    for (GsJointLayout layout = GS_JOINT_MERGED; layout <= GS_JOINT_STRESS; layout += 2) {
        g_autoptr(GsJoint) joint = gs_joint_new(comparison, request_for(comparison, layout), NULL);
        g_autoptr(GsDrawings) first = gs_joint_draw(joint, 0.5, NULL);
        double last = INFINITY;
        for (int step = 0; step <= 4; step++) {
            g_autoptr(GsDrawings) drawings = gs_joint_draw(joint, step / 4.0, NULL);
            g_assert_cmpfloat(departure(drawings, 0, drawings->together), <, last);
            last = departure(drawings, 0, drawings->together);
        }
        g_assert_cmpfloat(last, ==, 0);
        g_autoptr(GsDrawings) again = gs_joint_draw(joint, 0.5, NULL);
        assert_identical(first, again);
    }
}

/* The leaves of a star differ only in how many graphs have them. */
static void test_persistent_nodes_are_central(void)
{
    g_autoptr(GsComparison) comparison =
        comparison_of("h-a h-b h-c h-d h-e h-f h-g h-i | h a c e g | h a c e g", NULL);
    g_autoptr(GsDrawings) drawings =
        draw(comparison, request_for(comparison, GS_JOINT_AGGREGATE), 0);
    const GsDrawing *all = drawings->together;
    double reach[2] = {0};
    for (guint32 v = 0; v < all->n; v++)
        reach[comparison->node_members[v] > 1] +=
            gs_distance(all->at[v], all->at[gs_graph_find(all->graph, "h")]);
    g_assert_cmpfloat(reach[1], <, 0.95 * reach[0]);
}

static void test_follows_canvas(void)
{
    g_autoptr(GsComparison) comparison = series_of(GS_FAMILY_GRID, 400, 3);
    g_autoptr(GArray) nodes =
        gs_within_hops(comparison->graph, NULL, gs_graph_find(comparison->graph, "n210"), 4);
    GsSpan view = gs_indices_span(nodes);
    g_autoptr(GsDrawing) canvas = gs_drawing_new(comparison->graph, NULL, view);
    for (guint32 i = 0; i < view.n; i++) {
        gint64 number = g_ascii_strtoll(gs_graph_id(comparison->graph, view.at[i]) + 1, NULL, 10);
        gint64 row = number / 20, column = number % 20;
        canvas->at[i] = (GsPoint){5000 - GS_HOP * row, GS_HOP * column};
    }
    for (GsJointLayout layout = 0; layout <= GS_JOINT_STRESS; layout++) {
        GsJointOptions request = {layout, 5, &view, canvas, 1, NULL};
        g_autoptr(GsDrawings) drawings = draw(comparison, request, 0.5);
        g_assert_null(drawings->graphs[1]);
        g_assert_cmpuint(drawings->together->n, <=, view.n);
        g_assert_cmpfloat(departure(drawings, 2, canvas), <, 0.8);
    }
}

static void test_cancel(void)
{
    g_autoptr(GsComparison) comparison = series_of(GS_FAMILY_GRID, 30, 2);
    g_autoptr(GsProgress) progress = gs_progress_new();
    gs_progress_cancel(progress);
    for (GsJointLayout layout = 0; layout <= GS_JOINT_STRESS; layout++) {
        g_assert_null(gs_joint_new(comparison, request_for(comparison, layout), progress));
        g_autoptr(GsJoint) joint = gs_joint_new(comparison, request_for(comparison, layout), NULL);
        g_assert_null(gs_joint_draw(joint, 0.5, progress));
    }
}

static void test_affine(void)
{
    GsPose truth = {{0.2, 1.3}, {0.9, -0.4}, {5, -7}};
    GsMatch matches[20];
    for (guint32 k = 0; k < G_N_ELEMENTS(matches); k++)
        matches[k] = (GsMatch){gs_spiral(k), gs_pose_apply(&truth, gs_spiral(k)), 1 + k % 3};
    GsPose fitted = gs_fit_affine(matches, 20, 10), limited = gs_fit_affine(matches, 20, 0.1);
    for (guint32 k = 0; k < G_N_ELEMENTS(matches); k++)
        g_assert_cmpfloat(gs_distance(gs_pose_apply(&fitted, matches[k].from), matches[k].to), <,
                          1e-3);
    g_assert_cmpfloat_with_epsilon(gs_length(limited.across), 1, 0.1);
}

static void test_repel(void)
{
    enum {
        N = 1000
    };
    GsPoint at[N], force[N] = {0};
    for (guint32 i = 0; i < N; i++)
        at[i] = gs_spiral(i);
    gs_repel(at, N, force);
    double miss = 0, total = 0;
    for (guint32 i = 0; i < N; i++) {
        GsPoint exact = {0, 0};
        for (guint32 j = 0; j < N; j++)
            if (j != i)
                exact =
                    gs_along(exact, gs_unit(gs_sub(at[i], at[j])), 1 / gs_distance(at[i], at[j]));
        miss += gs_distance(force[i], exact);
        total += gs_length(exact);
    }
    g_assert_cmpfloat(miss / total, <, 0.03);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/layout/any-shape", test_any_shape);
    g_test_add_func("/layout/rows-and-threads", test_rows_and_threads);
    g_test_add_func("/layout/coupling", test_coupling);
    g_test_add_func("/layout/persistent-nodes-are-central", test_persistent_nodes_are_central);
    g_test_add_func("/layout/follows-canvas", test_follows_canvas);
    g_test_add_func("/layout/cancel", test_cancel);
    g_test_add_func("/layout/affine", test_affine);
    g_test_add_func("/layout/repel", test_repel);
    return g_test_run();
}
