/* The options that describe an arrangement, for the layout command and for scripts. */
#pragma once

#include "cli/options.h"

typedef struct {
    char *method, *aspect, *direction, *anchor, *geo, *anchor_box, *anchor_to, *slack, *patch;
    GStrv group_by;
    GsPoint paper; /* once parsed: the one that `aspect` names, or 0 */
} GsArrangeOptions;

void gs_arrange_options_add(GsArrangeOptions *self, GOptionContext *context);
void gs_arrange_options_clear(GsArrangeOptions *self);

/* Fills `how` with all that needs no file, and refuses options that do not go together. */
gboolean gs_arrange_options_parse(GsArrangeOptions *self, GsArrangement *how, GError **error);
/* Adds the rest: the node of --patch, and the layout of the file of --anchor-to. */
gboolean gs_arrange_options_resolve(const GsArrangeOptions *self, const GsGraph *graph,
                                    GsArrangement *how, GsProgress *progress, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GsArrangeOptions, gs_arrange_options_clear)
