/* What opening a file gives: its graph and atlas, and whatever a workspace remembers of it. */
#pragma once

#include "request/picture.h"
#include "source/roster.h"
#include "workspace/workspace.h"

typedef struct {
    GsReadOptions read;          /* refused, with GS_ERROR_USAGE, if the file is a workspace */
    const GsAtlasOptions *atlas; /* NULL for the workspace's, or else the defaults */
    guint threads;
    gboolean graph_only;  /* no atlas is needed */
    gboolean automatic;   /* resume from the automatic workspace, unless the file is a workspace */
    gboolean forget_read; /* with that: what `read` leaves open is not filled in from last time */
} GsOpenOptions;

typedef struct {
    GFile *file; /* what was opened */
    char *name;  /* for people */
    GsGraph *graph;
    GsAttributes *attributes;
    GsAtlas *atlas;   /* NULL if `graph_only` */
    GPtrArray *notes; /* sentences on what was left out or assumed */
    GsAdjustments *adjustments;
    GArray *visited; /* sorted nodes */
    GsRequest *view; /* the last one, or NULL */

    GsWorkspace *workspace; /* the file itself, or its automatic workspace, or else NULL */
    gboolean automatic;     /* it is the automatic one */
    GsSource *source;
    GPtrArray *bookmarks; /* GsBookmark, in order */
    gboolean
        needs_storing; /* the workspace lacks this graph or atlas: gs_workspace_store_graph() */
} GsDocument;

/* `file` may be an address; see address.h. Long work, for any thread. Writes nothing, except to
 * roll back a save that was cut short. */
GsDocument *gs_document_open(GFile *file, const GsOpenOptions *options, GsProgress *progress,
                             GError **error);
/* With no file, atlas or bookmarks. */
GsDocument *gs_document_of_union(GsSource *source);
void gs_document_free(GsDocument *self);

/* In place of the one that it has, if any. */
gboolean gs_document_build_atlas(GsDocument *self, GsAtlasOptions options, guint threads,
                                 GsProgress *progress, GError **error);
/* All is borrowed. */
GsBasis gs_document_basis(const GsDocument *self, guint threads);

/* Adds the graph of a file, read as it was when last opened alone. */
gboolean gs_roster_add_file(GArray *roster, GFile *file, GsRole role, GsProgress *progress,
                            GError **error);

/* With nothing visible, in the usual style. */
GsRequest *gs_document_blank_view(const GsDocument *self);
/* Where exploring begins when there is no last view. */
GsRequest *gs_document_first_view(const GsDocument *self);
/* Makes a view's comparison settings suit the graphs that are compared now, if any are. */
void gs_document_fit_view(const GsDocument *self, GsRequest *view);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GsDocument, gs_document_free)
