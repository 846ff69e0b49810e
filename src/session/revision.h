/* A change to the graphs that are compared, or to how they are matched. The union and its atlas are
 * made again on another thread; the view, the pins and the bookmarks then carry over by node id. */
#pragma once

#include "session/session.h"
#include "source/roster.h"

typedef struct GsRevision GsRevision;

struct GsRevision {
    GArray *roster;
    const char *match; /* interned */
    /* Optional: changes the roster, on the other thread. */
    gboolean (*prepare)(GsRevision *self, GsProgress *progress, GError **error);
    gpointer data;
    GDestroyNotify free_data;

    /* Optional: called once the change has been made. */
    void (*then)(GsSession *session, guint argument);
    guint argument;

    /* Each of these may be GS_NONE. */
    guint32 removed; /* the member that is no longer in the roster */

    guint32 member; /* whose own `nodes` are then brought into view */
    GArray *nodes;

    GsSource *before, *after;
    GsAtlasOptions options;
    GsAttributes *attributes; /* of the new union */
};

/* With everything as it is now. */
GsRevision *gs_revision_new(const GsSession *session);
/* Takes over `self`. While another is under way, it is dropped with a message. */
void gs_revision_start(GsRevision *self, GsSession *session);
