/* What the session's own files share. Nothing outside this folder includes it. */
#pragma once

#include "compare/diff-table.h"
#include "graph/search.h"
#include "session/events.h"
#include "session/history.h"
#include "session/job.h"
#include "session/snapshot.h"

typedef struct _GsSession GsSession;

struct _GsSession {
    GObject parent_instance;
    gboolean follow, joint_wanted, differences_wanted;

    GsDocument *document;
    GsRequest *request;
    GsPicture *picture;
    GsRequest *shown;
    GsMove move, next_move;

    GArray *selected_nodes, *selected_edges; /* sorted */
    guint32 cursor;

    GsHistory edits, trail;
    gboolean panning;    /* the trail already has the view from before this pan */
    gconstpointer slide; /* the edit that a drag of the slack slider began */
    guint generation;    /* counts the changes that outdate remembered drawings */
    guint32 edited;      /* see gs_session_edited() */

    struct {
        GsPathQuery query; /* with the filter, what `found` answers */
        GsFilter *filter;
        GsPath *found; /* NULL unless it has been looked for */
        char *error;
        gboolean show_found, show_next; /* whether to bring this one into view, and the next */
    } path;
    struct {
        GsSearch *index;
        char *text;
        GArray *hits;
    } search;
    struct {
        GsPicture *picture;
        GsRequest *asked; /* of the one that is being made, or else of that */
    } joint;
    struct {
        GsDiffQuery query, answered;
        GStrv ignored;
        guint n_members; /* when the query's pair was chosen */
        gboolean stale;
        GsDiff *diff;
        GArray *rows;
    } differences;
    struct {
        GQueue waiting; /* the first may be under way */
        guint timer;
        char *problem;
        gboolean copied; /* a copy has all that is waiting */
    } autosave;

    GsJob step_job, atlas_job, path_job, bookmark_job, revision_job, joint_job, diff_job;
    GsJob index_job, search_job, save_job, copy_job, export_job;
};

/* session.c */
void gs_session_changed(GsSession *self, GsChanges changes);
void gs_session_did(GsSession *self, GsHintTopic topic);
void gs_session_say(GsSession *self, GsOffer offer, const char *format, ...) G_GNUC_PRINTF(3, 4);
void gs_session_fail(GsSession *self, const char *heading, const char *cause);
/* The last view is to be written, a moment later. */
void gs_session_touch(GsSession *self);
/* Takes over `data`, and makes an edit by the swap that later undoes it. */
void gs_session_edit(GsSession *self, GsSwap swap, gpointer data, GDestroyNotify free_data);
/* Makes the picture of `request`. */
void gs_session_step(GsSession *self, GsMove move);
void gs_session_forget_picture(GsSession *self);
