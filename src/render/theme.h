/* Colours and shapes. Categories differ in both, so that colour is never the only cue. */
#pragma once

#include "layout/geometry.h"

#include <cairo.h>

/* 0xRRGGBB */
typedef guint32 GsColour;

typedef enum {
    GS_SHAPE_CIRCLE,
    GS_SHAPE_SQUARE,
    GS_SHAPE_DIAMOND,
    GS_SHAPE_TRIANGLE,
    GS_SHAPE_HEXAGON,
    GS_N_SHAPES,
} GsShape;

typedef struct {
    GsColour colour;
    GsShape shape;
} GsMark;

typedef struct {
    GsColour paper, ink, edge, accent, path, badge, badge_ink;
} GsTheme;

const GsTheme *gs_theme(gboolean dark);
/* Lines stand out from the paper by at least 4.5:1, and text by 7:1. */
const GsTheme *gs_high_contrast_theme(gboolean dark);

/* This many categories get marks that all differ. */
#define GS_N_MARKS 35
#define GS_MARK_OTHER ((GsMark){0xa0a4ab, GS_SHAPE_CIRCLE})

GsMark gs_category_mark(guint32 category);
/* Dark to light as `t` goes from 0 to 1. */
GsColour gs_ramp_colour(double t);

GsColour gs_colour_mix(GsColour a, GsColour b, double t);
/* Takes "#rgb", "#rrggbb" and colour names. */
gboolean gs_colour_parse(const char *text, GsColour *colour);
void gs_set_colour(cairo_t *cr, GsColour colour, double alpha);

#define GS_MOST_CORNERS 6
/* Marks of this radius or more are outlined. */
#define GS_OUTLINED_RADIUS 3

/* Clockwise on screen. Returns their number, which is 0 for a circle. */
int gs_shape_corners(GsShape shape, GsPoint centre, double radius,
                     GsPoint corners[GS_MOST_CORNERS]);
GsColour gs_outline_colour(const GsTheme *theme, GsColour fill);

void gs_path_shape(cairo_t *cr, GsShape shape, GsPoint centre, double radius);
void gs_path_rounded(cairo_t *cr, GsBox box, double radius);
/* A rounded outline, `margin` outside the corners of a convex hull. */
void gs_path_outline(cairo_t *cr, const GsPoint *hull, guint32 n, double margin);
/* Filled and outlined. */
void gs_paint_mark(cairo_t *cr, const GsTheme *theme, GsMark mark, GsPoint centre, double radius,
                   double alpha);

/* The same, shaded. */
void gs_paint_ball(cairo_t *cr, GsMark mark, GsPoint centre, double radius, double alpha);

/* Fills the current path, and outlines it. */
void gs_fill_outlined(cairo_t *cr, GsColour fill, double fill_alpha, GsColour line,
                      double line_alpha, double width);
