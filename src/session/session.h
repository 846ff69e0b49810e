/* The model behind a window: the open document, what is asked for, shown, selected and remembered.
 * It knows nothing of GTK. Widgets read it through the functions here, call the operations in this
 * folder's headers, and listen to its signals:
 *
 *   changed (GsChanges)         with none, a job has started or ended
 *   hover (node, edge)          the pointer has come onto these, in any picture
 *   done (GsHintTopic)          the user has tried what a hint teaches
 *   message (text, GsOffer)     something to tell the user in passing
 *   report (heading, notes)     the same, with an array of sentences
 *   failure (heading, cause)    something that the user must not miss
 *
 * Its properties are "follow" (panning moves the focus), and "joint-wanted" and
 * "differences-wanted" (someone is looking at those, so they are kept up to date).
 *
 * Operations return at once; pictures are made on another thread. What is returned is borrowed,
 * until the next operation or turn of the main loop. */
#pragma once

#include "document/document.h"
#include "session/events.h"
#include "session/job.h"

#define GS_TYPE_SESSION (gs_session_get_type())
G_DECLARE_FINAL_TYPE(GsSession, gs_session, GS, SESSION, GObject)

/* Both are NULL until something is open. */
const GsDocument *gs_session_document(const GsSession *self);
const GsRequest *gs_session_request(const GsSession *self);
/* Of the open document. */
GsGraph *gs_session_graph(const GsSession *self);
/* These two are NULL where there is none. */
GsFilter *gs_session_filter(const GsSession *self);
GsComparison *gs_session_comparison(const GsSession *self);

/* The last picture of the view, its request with the camera as it is now, and how to get there from
 * the one before. The first two are NULL until a document's first picture is ready. */
const GsPicture *gs_session_picture(const GsSession *self);
const GsRequest *gs_session_shown(const GsSession *self);
GsMove gs_session_move(const GsSession *self);
/* The nodes on screen, sorted. */
GsSpan gs_session_view(const GsSession *self);
/* An arranged picture does not follow panning, and takes no pins. */
gboolean gs_session_is_arranged(const GsSession *self);
gboolean gs_session_is_panning(const GsSession *self);

/* Its GsJob, to show their progress and to abandon them. */
GSList *gs_session_list_jobs(GsSession *self);

/* Takes over a computed column, which then works wherever the file's attributes do. */
void gs_session_add_attribute(GsSession *self, gboolean of_edges, GsColumn *column);

/* Either may be GS_NONE. */
void gs_session_hover(GsSession *self, guint32 node, guint32 edge);
/* The canvas reports where its camera is, or is heading. */
void gs_session_set_camera(GsSession *self, GsCamera camera);
