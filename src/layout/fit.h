/* The rigid least-squares fit of one set of points to another (Arun, Huang and Blostein), with
 * mirroring allowed. Linear in the number of points. */
#pragma once

#include "layout/geometry.h"

/* p ↦ p.x × across + p.y × down + shift */
typedef struct {
    GsPoint across, down, shift;
} GsPose;

typedef struct {
    GsPoint from, to;
    double weight;
} GsMatch;

/* Where the matches leave a choice, the pose does not mirror (two points, or points in line) and
 * does not turn (one point). */
GsPose gs_fit_rigid(const GsMatch *matches, guint32 n);

/* The affine fit, which also scales and shears. A free one flattens a drawing that resembles its
 * model little, so the pose's axes depart from those of the rigid fit by at most `give`, as the
 * root of their summed squares. Where the matches leave a choice, as points in line do, that fit
 * decides. */
GsPose gs_fit_affine(const GsMatch *matches, guint32 n, double give);

/* Moves `at` rigidly, as close to `model` as it will go. */
void gs_align(GsPoint *at, const GsPoint *model, guint32 n);

static inline GsPoint gs_pose_apply(const GsPose *pose, GsPoint p)
{
    return gs_along(gs_along(pose->shift, pose->across, p.x), pose->down, p.y);
}
