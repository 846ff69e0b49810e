/* Making and measuring drawings in tests. */
#pragma once

#include "request/picture.h"
#include "stitch/stitch.h"

GsAtlas *test_atlas(GsGraph *graph, GsAtlasOptions options);
/* Of every node. */
GsDrawing *test_draw_all(const GsAtlas *atlas);

GsPoint test_position(const GsDrawing *drawing, const char *id);
/* The least distance between two nodes. */
double test_least_gap(const GsDrawing *drawing);
/* The mean squared relative error of distances, at the best scale, over connected pairs. */
double test_stress(const GsLists *links, const GsPoint *at);
guint test_crossings(const GsDrawing *drawing);

/* The same nodes and edges, with positions, sizes and routes that have the same bits. */
void assert_same_drawing(const GsDrawing *a, const GsDrawing *b);

/* The picture of a view. `adjustments` may be NULL, and so may `atlas` if nothing is stitched. */
GsPicture *test_picture(const GsRequest *request, GsAtlas *atlas, GsAdjustments *adjustments);
/* Its drawing. */
GsDrawing *test_draw(const GsRequest *request, GsAtlas *atlas, GsAdjustments *adjustments);
