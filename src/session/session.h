/* The model behind a window: the open document, what is visible, selected and remembered. It knows
 * no widgets. They read its fields, call its operations, and listen to its signals:
 *
 *   changed (GsChanges)         with none, a job has started or ended
 *   hover (node, edge)          the pointer has come onto these, in any picture
 *   done (GsHintTopic)               the user has tried what a hint teaches
 *   message (text, GsOffer)     something to tell the user in passing
 *   failure (heading, cause)    something that the user must not miss
 *
 * Operations return at once; the new picture is stitched on another thread. */
#pragma once

#include "document/document.h"
#include "graph/path.h"
#include "render/scene.h"
#include "session/history.h"
#include "session/job.h"

typedef enum {
    GS_CHANGED_DOCUMENT = 1 << 0, /* comes with all the others but SCENE, OPENED and CURSOR */
    GS_CHANGED_ATLAS = 1 << 1,
    GS_CHANGED_STATE = 1 << 2, /* exploration, style, adjustments or history */
    GS_CHANGED_SCENE = 1 << 3, /* a new picture is ready */
    GS_CHANGED_SELECTION = 1 << 4,
    GS_CHANGED_PATH = 1 << 5,
    GS_CHANGED_HITS = 1 << 6,
    GS_CHANGED_BOOKMARKS = 1 << 7,
    GS_CHANGED_PAN_ENDED = 1 << 8,
    GS_CHANGED_SAVING = 1 << 9,
    GS_CHANGED_COMPARISON = 1 << 10, /* its settings */
    GS_CHANGED_OPENED = 1 << 11, /* with DOCUMENT: it is another, and not the same one revised */
    GS_CHANGED_CURSOR = 1 << 12, /* a key has moved it, so it should be in sight */
} GsChanges;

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

typedef struct GsAutosave GsAutosave;

#define GS_TYPE_SESSION (gs_session_get_type())
G_DECLARE_FINAL_TYPE(GsSession, gs_session, GS, SESSION, GObject)

struct _GsSession {
    GObject parent_instance;

    GsDocument *document; /* NULL until something is open, and then so are the next two */
    GsRequest *state;     /* what has been asked for */
    GsAutosave *autosave;
    gboolean follow;

    /* The last picture; all NULL until a document's first is ready. */
    GsRequest *landed;
    GsLook *look;
    GArray *legend;
    GsScene *scene; /* until the canvas takes it */
    GsMove move;

    GArray *selected_nodes, *selected_edges; /* sorted */
    guint32 cursor;                          /* see session-cursor.h */
    GArray *hits;                            /* of the search, best first */
    GsPathQuery path_query;                  /* with the filter, what `path` answers */
    GsFilter *path_filter;
    GsPath *path; /* NULL unless it has been looked for */
    char *path_error;

    GsHistory edits, trail;
    gboolean panning;    /* the trail already has the view from before this pan */
    gconstpointer slide; /* the edit that a drag of the slack slider began */
    guint generation;    /* counts the changes that outdate remembered drawings */
    guint32 edited;      /* see gs_session_edited() */
    GsJob revision_job, step_job, atlas_job, path_job, bookmark_job, save_job, copy_job;
};

GsSession *gs_session_new(void);

/* Takes over `document`, which must have a view and a workspace. NULL closes the open one. */
void gs_session_set_document(GsSession *self, GsDocument *document);

/* The nodes on screen, sorted. */
GsSpan gs_session_view(const GsSession *self);
/* An arranged picture does not follow panning, and takes no pins. */
gboolean gs_session_is_arranged(const GsSession *self);
/* The selected node if there is exactly one, or GS_NONE. */
guint32 gs_session_current(const GsSession *self);

/* Both in any order. Selecting a single node marks it as visited. */
void gs_session_select(GsSession *self, GsSpan nodes, GsSpan edges);
/* What a click on a node, an edge or neither (GS_NONE) does. With `extend`, it joins or leaves the
 * selection. */
void gs_session_select_one(GsSession *self, guint32 node, guint32 edge, gboolean extend);
void gs_session_set_hits(GsSession *self, GsSpan hits);
/* Either may be GS_NONE. */
void gs_session_hover(GsSession *self, guint32 node, guint32 edge);
/* The canvas reports where its camera is, or is heading. */
void gs_session_set_camera(GsSession *self, GsCamera camera);
GsScene *gs_session_take_scene(GsSession *self);

/* For the files that implement operations. */
void gs_session_changed(GsSession *self, GsChanges changes);
void gs_session_did(GsSession *self, GsHintTopic topic);
void gs_session_say(GsSession *self, GsOffer offer, const char *format, ...) G_GNUC_PRINTF(3, 4);
void gs_session_fail(GsSession *self, const char *heading, const char *cause);
/* Before and after the document's graph is replaced. The first drops all that refers to it, bar the
 * state and the edits; the second announces it, with `more`, and makes its picture. */
void gs_session_leave_graph(GsSession *self);
void gs_session_enter_graph(GsSession *self, GsChanges more);
/* Makes the picture of `state`. */
void gs_session_step(GsSession *self, GsMove move);
