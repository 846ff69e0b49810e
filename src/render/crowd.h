/* Chooses which nodes gs_annotate() is to label, where scenes in pixels share one part of a figure.
 *
 * In a crowded scene only the nodes with most neighbours are labelled, and they may cover the
 * others: room for every label would be found only on the fringe. A node that is in several such
 * scenes is labelled where it has most neighbours. */
#pragma once

#include "render/scene.h"
#include "render/text.h"

/* Labels stay within `pane`, and clear of the GsBox in `reserved`, which count from its corner. */
void gs_annotate_crowd(GsScene *const *scenes, guint n, GsBox pane, const GArray *reserved,
                       GsText *text);
