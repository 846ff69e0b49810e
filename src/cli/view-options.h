/* The options that choose a view, its style and where it is written. */
#pragma once

#include "cli/script.h"

typedef struct {
    char *focus, *bookmark, *output;
    int hops, budget;
    char *colour, *size, *label;
    gboolean patches;
    GStrv node_conditions, edge_conditions;
} GsViewOptions;

/* Parses these, the shared options, and any that were added to the run's context before. */
gboolean gs_view_options_parse(GsViewOptions *self, GsRun *run, GError **error);
void gs_view_options_clear(GsViewOptions *self);

/* What --focus and --hops do. */
void gs_begin_at(GsExploration *exploration, guint32 node, int hops);

/* Sets the script's request. With neither a focus nor a bookmark, nothing is visible yet. */
gboolean gs_view_options_apply(const GsViewOptions *self, GsScript *script, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GsViewOptions, gs_view_options_clear)
