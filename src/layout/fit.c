#include "layout/fit.h"

#include <lapacke.h>

/* A singular value counts as zero below this share of the scale that it is compared with. */
#define NEGLIGIBLE 1e-9
/* Added to the normal equations, as a share of their trace, so that they are never singular. */
#define RIDGE 1e-6

/* Builds of LAPACK differ in their last bits. Rounding to far fewer bits leaves a chance of about
 * one in 10^9 that such a difference reaches a pose. */
static double coarsen(double value)
{
    return round(value * 0x1p20) * 0x1p-20;
}

/* Sets the pose's axes from the covariance H = Σ from × toᵀ, given by columns. With H = U S Vᵀ they
 * are those of V Uᵀ, in which the arbitrary signs of the singular vectors cancel, unless S is
 * singular; the determinant of H decides on mirroring instead. */
static void orient(GsPose *pose, double covariance[4], double spread)
{
    double size = 0;
    for (int k = 0; k < 4; k++)
        size += covariance[k] * covariance[k];
    double determinant = covariance[0] * covariance[3] - covariance[1] * covariance[2];
    double hand = determinant < -NEGLIGIBLE * size ? -1 : 1;

    double s[2], u[4], vt[4], work[32];
    if (sqrt(size) <= NEGLIGIBLE * spread ||
        LAPACKE_dgesvd_work(LAPACK_COL_MAJOR, 'A', 'A', 2, 2, covariance, 2, s, u, 2, vt, 2, work,
                            G_N_ELEMENTS(work)) != 0)
        return;

    double found = (u[0] * u[3] - u[1] * u[2]) * (vt[0] * vt[3] - vt[1] * vt[2]);
    double second = found * hand < 0 ? -u[2] : u[2];
    pose->across = gs_unit(
        (GsPoint){coarsen(vt[0] * u[0] + vt[1] * second), coarsen(vt[2] * u[0] + vt[3] * second)});
    pose->down = gs_scale((GsPoint){-pose->across.y, pose->across.x}, hand);
}

/* The weighted means of both sides, and the total weight. */
static GsMatch mean_of(const GsMatch *matches, guint32 n)
{
    GsMatch sum = {{0, 0}, {0, 0}, 0};
    for (guint32 i = 0; i < n; i++) {
        sum.from = gs_along(sum.from, matches[i].from, matches[i].weight);
        sum.to = gs_along(sum.to, matches[i].to, matches[i].weight);
        sum.weight += matches[i].weight;
    }
    double share = sum.weight > 0 ? 1 / sum.weight : 0;
    return (GsMatch){gs_scale(sum.from, share), gs_scale(sum.to, share), sum.weight};
}

GsPose gs_fit_rigid(const GsMatch *matches, guint32 n)
{
    GsPose pose = {{1, 0}, {0, 1}, {0, 0}};
    GsMatch mean = mean_of(matches, n);
    if (mean.weight <= 0)
        return pose;

    double covariance[4] = {0}, spread = NEGLIGIBLE * mean.weight;
    for (guint32 i = 0; i < n; i++) {
        GsPoint p = gs_sub(matches[i].from, mean.from), q = gs_sub(matches[i].to, mean.to);
        covariance[0] += matches[i].weight * p.x * q.x;
        covariance[1] += matches[i].weight * p.y * q.x;
        covariance[2] += matches[i].weight * p.x * q.y;
        covariance[3] += matches[i].weight * p.y * q.y;
        spread += matches[i].weight * (gs_dot(p, p) + gs_dot(q, q));
    }
    orient(&pose, covariance, spread);
    pose.shift = gs_sub(mean.to, gs_pose_apply(&pose, mean.from));
    return pose;
}

void gs_align(GsPoint *at, const GsPoint *model, guint32 n)
{
    g_autofree GsMatch *matches = g_new0(GsMatch, (gsize)n + 1);
    for (guint32 i = 0; i < n; i++)
        matches[i] = (GsMatch){at[i], model[i], 1};
    GsPose pose = gs_fit_rigid(matches, n);
    for (guint32 i = 0; i < n; i++)
        at[i] = gs_pose_apply(&pose, at[i]);
}

GsPose gs_fit_affine(const GsMatch *matches, guint32 n, double give)
{
    GsPose pose = gs_fit_rigid(matches, n);
    GsMatch mean = mean_of(matches, n);
    if (mean.weight <= 0)
        return pose;

    /* Solves for the linear map that best explains what the rigid fit leaves over. */
    double normal[4] = {0}, change[4] = {0};
    for (guint32 i = 0; i < n; i++) {
        GsPoint p = gs_sub(matches[i].from, mean.from), weighed = gs_scale(p, matches[i].weight);
        GsPoint rest = gs_sub(matches[i].to, gs_pose_apply(&pose, matches[i].from));
        const double own[] = {p.x, p.y}, wanted[] = {rest.x, rest.y};
        for (int k = 0; k < 4; k++) {
            normal[k] += (k % 2 ? weighed.y : weighed.x) * own[k / 2];
            change[k] += (k % 2 ? weighed.y : weighed.x) * wanted[k / 2];
        }
    }
    double ridge = RIDGE * (normal[0] + normal[3]), size = 0;
    normal[0] += ridge;
    normal[3] += ridge;
    if (LAPACKE_dposv_work(LAPACK_COL_MAJOR, 'L', 2, 2, normal, 2, change, 2) != 0)
        return pose;
    for (int k = 0; k < 4; k++) {
        /* Builds of LAPACK differ in their last bits, which this drops. */
        change[k] = round(change[k] * 0x1p16) * 0x1p-16;
        size += change[k] * change[k];
    }

    double share = sqrt(size) > give ? give / sqrt(size) : 1;
    GsPoint landing = gs_pose_apply(&pose, mean.from);
    pose.across = gs_along(pose.across, (GsPoint){change[0], change[2]}, share);
    pose.down = gs_along(pose.down, (GsPoint){change[1], change[3]}, share);
    pose.shift = gs_add(pose.shift, gs_sub(landing, gs_pose_apply(&pose, mean.from)));
    return pose;
}
