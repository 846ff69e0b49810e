#include "layout/stress.h"

#include "base/random.h"
#include "layout/descend.h"
#include "layout/majorize.h"

#define FULL_LIMIT 1000
#define SPARSE_PIVOTS 96
#define SPARSE_SWEEPS 120
#define FINE_FULL_LIMIT 6000
#define FINE_PIVOTS 192
#define SWEEPS_AT_ONCE 10
#define MDS_PIVOTS 32

/* The squared distances to the first pivots, centred by row and by column. */
static double *centred_squares(const GsTerms *terms)
{
    double *table = g_new0(double, (gsize)terms->n *MDS_PIVOTS);
    double column_mean[MDS_PIVOTS] = {0};
    for (guint32 i = 0; i < terms->n; i++) {
        double *row = table + (gsize)i * MDS_PIVOTS, mean = 0;
        for (int p = 0; p < MDS_PIVOTS; p++) {
            double distance = terms->distance[(gsize)i * terms->stride + p];
            row[p] = distance * distance;
            mean += row[p] / MDS_PIVOTS;
        }
        for (int p = 0; p < MDS_PIVOTS; p++) {
            row[p] -= mean;
            column_mean[p] += row[p] / terms->n;
        }
    }
    for (gsize k = 0; k < (gsize)terms->n * MDS_PIVOTS; k++)
        table[k] -= column_mean[k % MDS_PIVOTS];
    return table;
}

static double dot(const double *a, const double *b)
{
    double sum = 0;
    for (int p = 0; p < MDS_PIVOTS; p++)
        sum += a[p] * b[p];
    return sum;
}

/* The leading eigenvector of `matrix` that is orthogonal to `other`, by power iteration: LAPACK's
 * would differ in its last bits between builds. Returns its eigenvalue. */
static double leading_axis(const double *matrix, const double *other, double *axis,
                           GsRandom *random)
{
    double value = 0;
    for (int p = 0; p < MDS_PIVOTS; p++)
        axis[p] = gs_random_real(random) - 0.5;
    for (int round = 0; round < 100; round++) {
        double next[MDS_PIVOTS];
        for (int p = 0; p < MDS_PIVOTS; p++)
            next[p] = dot(matrix + p * MDS_PIVOTS, axis);
        double overlap = dot(next, other);
        for (int p = 0; p < MDS_PIVOTS; p++)
            next[p] -= overlap * other[p];
        value = sqrt(dot(next, next));
        for (int p = 0; p < MDS_PIVOTS; p++)
            axis[p] = value > 0 ? next[p] / value : 0;
    }
    return value;
}

static void project(const GsTerms *terms, GsPoint *at)
{
    g_autofree double *table = centred_squares(terms);
    g_autofree double *product = g_new0(double, MDS_PIVOTS *MDS_PIVOTS);
    for (guint32 i = 0; i < terms->n; i++) {
        const double *row = table + (gsize)i * MDS_PIVOTS;
        for (int p = 0; p < MDS_PIVOTS; p++)
            for (int q = 0; q < MDS_PIVOTS; q++)
                product[p * MDS_PIVOTS + q] += row[p] * row[q];
    }

    GsRandom random = {1};
    double none[MDS_PIVOTS] = {0}, across[MDS_PIVOTS], down[MDS_PIVOTS];
    double first = leading_axis(product, none, across, &random);
    double second = leading_axis(product, across, down, &random);
    /* Projecting squares the ratio of the axes' extents; this undoes that. */
    double stretch = second > first * 1e-12 ? sqrt(sqrt(first / second)) : 0;
    for (guint32 i = 0; i < terms->n; i++) {
        const double *row = table + (gsize)i * MDS_PIVOTS;
        at[i] = (GsPoint){dot(row, across), dot(row, down) * stretch};
    }

    /* Nodes that all pivots see alike would otherwise never part. */
    double scale = gs_best_scale(terms, at);
    for (guint32 i = 0; i < terms->n; i++) {
        at[i].x = at[i].x * scale + gs_random_real(&random) - 0.5;
        at[i].y = at[i].y * scale + gs_random_real(&random) - 0.5;
    }
}

/* Lays out up to `full_limit` nodes in full, and returns NULL, as it does once cancelled. More are
 * only projected, and it returns the terms to majorize them on. */
static GsTerms *begin(const GsLists *links, const float *lengths, guint32 full_limit,
                      guint32 pivots, GsPoint *at, GsProgress *progress)
{
    if (links->n < 2) {
        if (links->n)
            at[0] = (GsPoint){0, 0};
        return NULL;
    }
    gboolean full = links->n <= full_limit;
    g_autoptr(GsTerms) terms = gs_terms_new(links, lengths, full ? links->n : pivots, progress);
    if (gs_progress_cancelled(progress))
        return NULL;
    if (full)
        gs_descend(terms, at, progress);
    else
        project(terms, at);
    return full ? NULL : g_steal_pointer(&terms);
}

void gs_layout_stress(const GsLists *links, const float *lengths, GsPoint *at, GsProgress *progress)
{
    g_autoptr(GsTerms) terms = begin(links, lengths, FULL_LIMIT, SPARSE_PIVOTS, at, progress);
    if (terms)
        gs_majorize(terms, (GsMajorize){.sweeps = SPARSE_SWEEPS}, at, progress);
}

void gs_layout_stress_fine(const GsLists *links, GsPoint *at, GsProgress *progress)
{
    g_autoptr(GsTerms) terms = begin(links, NULL, FINE_FULL_LIMIT, FINE_PIVOTS, at, progress);
    for (guint done = 0; terms && done < SPARSE_SWEEPS; done += SWEEPS_AT_ONCE) {
        gs_progress_set(progress, (double)done / SPARSE_SWEEPS);
        gs_majorize(terms, (GsMajorize){.sweeps = SWEEPS_AT_ONCE}, at, progress);
    }
}
