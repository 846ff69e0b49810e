/* Takes what a user made in one graph over to a changed one, by node id. It gives the same as
 * storing it and opening it again. For bookmarks, see gs_bookmark_carry().
 *
 * `gone` and `notes` are arrays of owned strings, and may be NULL. */
#pragma once

#include "request/request.h"

/* Adds to `gone` the ids of visible nodes that `to` lacks, and to `notes` a sentence for each
 * condition and style that no longer applies. The remaining nodes keep their positions. */
GsRequest *gs_carry_request(const GsRequest *state, const GsAttributes *to, GPtrArray *gone,
                            GPtrArray *notes);

/* Adds a sentence to `notes` if pins or relayouts lost their nodes. */
GsAdjustments *gs_carry_adjustments(const GsAdjustments *adjustments, const GsGraph *from,
                                    const GsGraph *to, GPtrArray *notes);

/* Those of the sorted `nodes` that remain, sorted. */
GArray *gs_carry_nodes(GsSpan nodes, const GsGraph *from, const GsGraph *to);

/* Adds a sentence to `notes` if `n_gone` nodes of the last view are gone, and that is not 0. */
void gs_note_gone_from_view(guint n_gone, GPtrArray *notes);
