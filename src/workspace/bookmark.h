/* A named view. It is kept by node id, and resolved against whichever graph is current. */
#pragma once

#include "request/request.h"

/* The most pixels across or down in a thumbnail. */
#define GS_THUMBNAIL_MAX 1024

/* `name` and `note` may be replaced, with g_free() and g_strdup(); the rest is only read. */
typedef struct {
    gint64 id; /* positive, and random: known before it is stored, and the same in no two */
    char *name;
    char *note;        /* may be empty, but is never NULL */
    GBytes *thumbnail; /* a PNG, or NULL */
    GsRequest *state;  /* in the current graph; the remaining nodes keep their stored positions */
    GPtrArray *gone;   /* ids of the nodes that it showed and that this graph lacks */
    GPtrArray *notes;  /* sentences on conditions and styles that no longer apply */
    GBytes *stored;    /* the view as JSON, with all of that still in it */
} GsBookmark;

/* Copies everything. `note` and `thumbnail` may be NULL. Positions are kept if state->drawing is of
 * exactly the visible nodes, as gs_request_draw() gives it. */
GsBookmark *gs_bookmark_new(const char *name, const char *note, GBytes *thumbnail,
                            const GsRequest *state);
GsBookmark *gs_bookmark_copy(const GsBookmark *self);
void gs_bookmark_free(GsBookmark *self);

/* A bookmark from its stored parts. NULL if one of them is not valid. */
GsBookmark *gs_bookmark_resolve(gint64 id, const char *name, const char *note, GBytes *thumbnail,
                                GBytes *stored, const GsAttributes *attributes);
/* The same bookmark in another graph. Nodes that were gone and have come back are in it again. */
GsBookmark *gs_bookmark_carry(const GsBookmark *self, const GsAttributes *attributes);

/* A sentence that counts the gone nodes and names the first few; NULL if there are none. */
char *gs_bookmark_describe_gone(const GsBookmark *self);

/* An empty array that owns its bookmarks. */
GPtrArray *gs_bookmarks_new(void);
/* The first of that name, borrowed; NULL if there is none. */
GsBookmark *gs_bookmarks_find(const GPtrArray *bookmarks, const char *name);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GsBookmark, gs_bookmark_free)
