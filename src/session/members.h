/* The operations that change which graphs are compared, or what is in them. Each can be undone. */
#pragma once

#include "session/comparison.h"

/* These make another union and its atlas, and change over once that is ready. */
void gs_session_add_files(GsSession *self, GFile *const *files, guint n);
void gs_session_duplicate_member(GsSession *self, guint member);
void gs_session_remove_member(GsSession *self, guint member);
void gs_session_rename_member(GsSession *self, guint member, const char *name);
void gs_session_set_match(GsSession *self, const char *match);
/* Whether such a change is under way. */
gboolean gs_session_is_revising(const GsSession *self);

typedef enum {
    GS_WHAT_IF_ADD_NODE,    /* id, label; it gets an edge from each selected node */
    GS_WHAT_IF_ADD_EDGE,    /* source, target, weight */
    GS_WHAT_IF_RENAME_NODE, /* id, label */
    GS_WHAT_IF_RENAME_EDGE, /* label, weight */
    GS_WHAT_IF_REMOVE,
} GsWhatIf;

/* Edits that copy, at the selection. `words` are as typed, and end with NULL. */
void gs_session_what_if(GsSession *self, GsWhatIf kind, const char *const *words);
/* The copy's own nodes or edges among those selected, sorted. */
GArray *gs_session_edited_selection(const GsSession *self, gboolean edges);
