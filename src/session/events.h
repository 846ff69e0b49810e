/* What a session tells those who listen to it; session.h lists the signals. */
#pragma once

#include "render/camera.h"

typedef enum {
    GS_CHANGED_DOCUMENT = 1 << 0, /* comes with all the others down to COMPARISON */
    GS_CHANGED_ATLAS = 1 << 1,
    GS_CHANGED_ATTRIBUTES = 1 << 2,
    GS_CHANGED_REQUEST = 1 << 3, /* or the adjustments, or the history */
    GS_CHANGED_SELECTION = 1 << 4,
    GS_CHANGED_PATH = 1 << 5,
    GS_CHANGED_HITS = 1 << 6,
    GS_CHANGED_BOOKMARKS = 1 << 7,
    GS_CHANGED_PAN_ENDED = 1 << 8,
    GS_CHANGED_SAVING = 1 << 9,
    GS_CHANGED_DIFFERENCES = 1 << 10,
    GS_CHANGED_COMPARISON = 1 << 11, /* its settings */

    GS_CHANGED_OPENED = 1 << 12, /* with DOCUMENT: it is another, and not the same one revised */
    GS_CHANGED_SCENE = 1 << 13,  /* a new picture of the view is ready */
    GS_CHANGED_JOINT = 1 << 14,  /* and of the comparison */
    GS_CHANGED_CURSOR = 1 << 15, /* a key has moved it, so it should be in sight */
} GsChanges;

/* What a hint teaches. */
typedef enum {
    GS_HINT_EXPAND,
    GS_HINT_PAN,
    GS_HINT_BOOKMARK,
} GsHintTopic;

typedef enum {
    GS_AIM_ANCHOR, /* `node` stays where it is on screen, or else some node near the middle */
    GS_AIM_STILL,  /* the camera does not move */
    GS_AIM_CENTRE, /* on `node` */
    GS_AIM_FIT,
    GS_AIM_PATH, /* fit the path */
    GS_AIM_CAMERA,
} GsAim;

/* How the canvas is to get to a new picture. */
typedef struct {
    GsAim aim;
    guint32 node;
    gboolean grows;  /* nodes come out of `node` and go back into it, instead of fading */
    gboolean reveal; /* pan further if the selected node would be out of sight */
    GsCamera camera;
} GsMove;

#define GS_MOVE(aim_, node_) ((GsMove){.aim = (aim_), .node = (node_)})

/* A button to go with a message. */
typedef enum {
    GS_OFFER_NOTHING,
    GS_OFFER_UNDO,
    GS_OFFER_EDIT_BOOKMARK,
    GS_OFFER_NOTES,
} GsOffer;
