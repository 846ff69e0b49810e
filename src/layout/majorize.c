#include "layout/majorize.h"

#include <string.h>

/* Keeps a division by the distance between two coinciding nodes finite. */
#define TINY 1e-12F

/* Single precision, about the centroid: twice as many terms fit a vector register. */
typedef struct {
    const GsTerms *terms;
    float *x, *y;             /* per node */
    float *pivot_x, *pivot_y; /* per column of the terms */
    float *home_x, *home_y;   /* per node: where it started */
    guint32 *column;          /* per node: its column, or GS_NONE */
    GsMajorize how;
} State;

typedef struct {
    float x, y, weight;
} Sum;

/* Each lane keeps a sum of its own, and the lanes are added in a fixed order. Vector and scalar
 * code therefore round alike. */
GS_KERNEL Sum sum_pivot_terms(const State *state, guint32 i)
{
    const GsTerms *terms = state->terms;
    const float *distance = terms->distance + (gsize)i * terms->stride;
    const float *weight = terms->weight + (gsize)i * terms->stride;
    const float *px = state->pivot_x, *py = state->pivot_y;
    float x = state->x[i], y = state->y[i];
    float sum_x[GS_LANES] = {0}, sum_y[GS_LANES] = {0}, sum_weight[GS_LANES] = {0};
    for (gsize p = 0; p < terms->stride; p += GS_LANES) {
        for (gsize k = 0; k < GS_LANES; k++) {
            float dx = x - px[p + k], dy = y - py[p + k];
            float pull = weight[p + k] * (distance[p + k] / sqrtf(dx * dx + dy * dy + TINY) - 1);
            sum_x[k] += pull * dx;
            sum_y[k] += pull * dy;
            sum_weight[k] += weight[p + k];
        }
    }
    Sum sum = {0, 0, 0};
    for (gsize k = 0; k < GS_LANES; k++)
        sum = (Sum){sum.x + sum_x[k], sum.y + sum_y[k], sum.weight + sum_weight[k]};
    return sum;
}

/* The weighted sum of the moves that the terms of node i ask for. */
GS_KERNEL Sum sum_terms(const State *state, guint32 i)
{
    const GsTerms *terms = state->terms;
    Sum sum = sum_pivot_terms(state, i);
    for (guint32 k = terms->near.first[i]; k < terms->near.first[i + 1]; k++) {
        guint32 j = terms->near.items[k];
        float dx = state->x[i] - state->x[j], dy = state->y[i] - state->y[j];
        float distance = terms->near_distance[k], weight = 1 / (distance * distance);
        float pull = weight * (distance / sqrtf(dx * dx + dy * dy + TINY) - 1);
        sum = (Sum){sum.x + pull * dx, sum.y + pull * dy, sum.weight + weight};
    }
    return sum;
}

GS_KERNEL void sweep_kernel(const State *state)
{
    float pull = (float)state->how.pull, *x = state->x, *y = state->y;
    for (guint32 i = 0; i < state->terms->n; i++) {
        if (state->how.held && state->how.held[i])
            continue;
        Sum sum = sum_terms(state, i);
        x[i] += (sum.x / sum.weight + pull * (state->home_x[i] - x[i])) / (1 + pull);
        y[i] += (sum.y / sum.weight + pull * (state->home_y[i] - y[i])) / (1 + pull);
        if (state->column[i] != GS_NONE) {
            state->pivot_x[state->column[i]] = x[i];
            state->pivot_y[state->column[i]] = y[i];
        }
    }
}

GS_DEFINE_DISPATCH(run_sweep, sweep_kernel, const State *)

void gs_majorize(const GsTerms *terms, GsMajorize how, GsPoint *at, GsProgress *progress)
{
    gsize n = terms->n;
    if (n < 2 || gs_progress_cancelled(progress))
        return;
    GsPoint centre = gs_centroid(at, n);
    g_autofree float *nodes = g_new0(float, 4 * n);
    g_autofree float *pivots = g_new0(float, 2 * (gsize)terms->stride);
    g_autofree guint32 *column = gs_nones_new(n);
    State state = {terms,         nodes,         nodes + n, pivots, pivots + terms->stride,
                   nodes + 2 * n, nodes + 3 * n, column,    how};
    for (guint32 i = 0; i < n; i++) {
        state.x[i] = state.home_x[i] = (float)(at[i].x - centre.x);
        state.y[i] = state.home_y[i] = (float)(at[i].y - centre.y);
    }
    for (guint32 p = 0; p < terms->n_pivots; p++) {
        column[terms->pivots[p]] = p;
        state.pivot_x[p] = state.x[terms->pivots[p]];
        state.pivot_y[p] = state.y[terms->pivots[p]];
    }

    for (guint sweep = 0; sweep < how.sweeps && !gs_progress_cancelled(progress); sweep++)
        run_sweep(&state);
    for (guint32 i = 0; i < n; i++)
        if (!how.held || !how.held[i])
            at[i] = gs_add(centre, (GsPoint){state.x[i], state.y[i]});
}

double gs_best_scale(const GsTerms *terms, const GsPoint *at)
{
    double wanted = 0, actual = 0;
    for (guint32 i = 0; i < terms->n; i++) {
        for (guint32 p = 0; p < terms->n_pivots; p++) {
            gsize k = (gsize)i * terms->stride + p;
            double distance = gs_distance(at[i], at[terms->pivots[p]]);
            wanted += terms->weight[k] * distance * terms->distance[k];
            actual += terms->weight[k] * distance * distance;
        }
    }
    return actual > 0 ? wanted / actual : 1;
}
