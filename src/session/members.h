/* The session's operations on a comparison. Each can be undone, bar the moves of a slider. */
#pragma once

#include "session/session.h"

/* NULL unless graphs are compared. */
GsComparison *gs_session_comparison(const GsSession *self);
const char *gs_session_member_name(const GsSession *self, guint member);
/* The names of the graphs that have a node, with commas between. */
char *gs_session_members_with(const GsSession *self, guint32 node);
GsRole gs_session_member_role(const GsSession *self, guint member);

/* For all but the match and the number of graphs. Sliding is not remembered for undo. */
void gs_session_set_comparison(GsSession *self, const GsCompareSettings *settings);
void gs_session_slide_comparison(GsSession *self, const GsCompareSettings *settings);

/* These make another union and its atlas, and change over once that is ready. */
void gs_session_add_files(GsSession *self, GFile *const *files, guint n);
void gs_session_duplicate_member(GsSession *self, guint member);
void gs_session_remove_member(GsSession *self, guint member);
void gs_session_rename_member(GsSession *self, guint member, const char *name);
/* Then goes to the bookmark at that place, unless it is GS_NONE. */
void gs_session_set_match(GsSession *self, const char *match, guint32 bookmark);

/* The what-if copy that edits go to, or GS_NONE. */
guint32 gs_session_edited(const GsSession *self);
void gs_session_choose_edited(GsSession *self, guint member);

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
