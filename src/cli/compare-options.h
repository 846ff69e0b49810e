/* The options of the command "compare". */
#pragma once

#include "cli/options.h"

typedef struct {
    char *match, *split_by, *focus, *output;
    GStrv names, node_tables, ignored;
    int hops, budget;
    gboolean diff, differences_only, whole;
    GsPage page;

    /* As typed; gs_compare_options_apply() puts them into settings. */
    char *layout, *view, *size;
    double coupling, spacing, turn, tilt, position;

} GsCompareOptions;

/* Finds every mistake that shows without reading a file. */
gboolean gs_compare_options_parse(GsCompareOptions *self, GsRun *run, GError **error);
gboolean gs_compare_options_apply(const GsCompareOptions *self, GsCompareSettings *settings,
                                  GError **error);
void gs_compare_options_clear(GsCompareOptions *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GsCompareOptions, gs_compare_options_clear)
