/* Keeps a joint layout of the visible nodes, or of the whole graphs, in step with the session. */
#pragma once

#include "compare/joint.h"
#include "session/session.h"

/* What a layout was asked for. It holds a reference to what it points to. */
typedef struct {
    GsComparison *comparison;
    GsDrawing *canvas; /* NULL for the whole graphs */
    GsJointLayout layout;
    GsMembers shown;
    double coupling;
} GsJointInput;

/* Set the first three fields; the rest start as zeros. */
typedef struct {
    GsSession *session;
    /* `drawings` has changed; `moved` unless only the coupling has. */
    void (*arrived)(gpointer owner, gboolean moved);
    gpointer owner;

    GsDrawings *drawings; /* or NULL */
    GsJoint *joint;       /* for `wanted`, or NULL while that is being made */
    GsJointInput wanted;
    GsJob job;
} GsJointLayouter;

/* Starts whatever layout is due. A move of the coupling waits for the one under way, so that a
 * slider gives a stream of pictures however fast it moves. */
void gs_joint_layouter_update(GsJointLayouter *self);
/* Drops the layout, and any work on it. */
void gs_joint_layouter_clear(GsJointLayouter *self);
