/* Lays out the graphs of a comparison together.
 *
 * Making a GsJoint does all the work that does not depend on the coupling, so keep it while a
 * slider moves. It is immutable, and any thread may draw from it. The drawings are a pure function
 * of the options and the coupling: not of threads, rows, or the order of graphs on screen. */
#pragma once

#include "compare/drawings.h"
#include "compare/settings.h"

typedef struct {
    GsJointLayout layout;
    GsMembers shown;         /* at least one */
    const GsSpan *nodes;     /* sorted nodes of the union, or NULL for all */
    const GsDrawing *canvas; /* a drawing of the union to start from and stay near, or NULL */
    guint threads;           /* 0: one per processor */
    GsFilter *filter;        /* for the union, or NULL */
} GsJointOptions;

typedef struct GsJoint GsJoint;

/* Only the filter of `options` is kept. Both return NULL once cancelled. */
GsJoint *gs_joint_new(GsComparison *comparison, GsJointOptions options, GsProgress *progress);
GsDrawings *gs_joint_draw(const GsJoint *self, double coupling, GsProgress *progress);

GsJoint *gs_joint_ref(GsJoint *self);
void gs_joint_unref(GsJoint *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GsJoint, gs_joint_unref)
