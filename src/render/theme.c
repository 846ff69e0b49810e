#include "render/theme.h"

#include <pango/pango.h>

const GsTheme *gs_theme(gboolean dark)
{
    static const GsTheme themes[] = {
        {0xffffff, 0x24262b, 0xb0b5bd, 0x1c71d8, 0xd55e00, 0xe6e9ee, 0x454a54},
        {0x1e1e1e, 0xeceef1, 0x5b6069, 0x78aeed, 0xffa348, 0x3a3e46, 0xd5d9e0},
    };
    return &themes[dark != FALSE];
}

const GsTheme *gs_high_contrast_theme(gboolean dark)
{
    static const GsTheme themes[] = {
        {0xffffff, 0x000000, 0x60656d, 0x0b4fa8, 0xa33f00, 0xd3d7de, 0x000000},
        {0x000000, 0xffffff, 0xa4aab4, 0x99c1f1, 0xffbe6f, 0x40454e, 0xffffff},
    };
    return &themes[dark != FALSE];
}

GsMark gs_category_mark(guint32 category)
{
    /* The palette of Okabe and Ito, for colour-blind readers. Its length and the number of shapes
     * have no common factor, so every pairing comes up once. */
    static const GsColour colours[] = {0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7,
                                       0x56b4e9, 0xd55e00, 0xf0e442};
    G_STATIC_ASSERT(G_N_ELEMENTS(colours) * GS_N_SHAPES == GS_N_MARKS);
    return (GsMark){colours[category % G_N_ELEMENTS(colours)], category % GS_N_SHAPES};
}

GsColour gs_ramp_colour(double t)
{
    return t < 0.5 ? gs_colour_mix(0x3b3f8f, 0x22a08a, 2 * t)
                   : gs_colour_mix(0x22a08a, 0xf5df3a, 2 * t - 1);
}

GsColour gs_colour_mix(GsColour a, GsColour b, double t)
{
    if (t == 0 || t == 1)
        return t == 0 ? a : b;
    GsColour mixed = 0;
    for (int shift = 0; shift < 24; shift += 8)
        mixed |= (GsColour)((a >> shift & 0xff) * (1 - t) + (b >> shift & 0xff) * t + 0x1p-1)
                 << shift;
    return mixed;
}

gboolean gs_colour_parse(const char *text, GsColour *colour)
{
    PangoColor parsed;
    if (!text || !pango_color_parse(&parsed, text))
        return FALSE;
    *colour = (GsColour)(parsed.red >> 8) << 16 | (parsed.green & 0xff00) | parsed.blue >> 8;
    return TRUE;
}

void gs_set_colour(cairo_t *cr, GsColour colour, double alpha)
{
    cairo_set_source_rgba(cr, (colour >> 16 & 0xff) / 255.0, (colour >> 8 & 0xff) / 255.0,
                          (colour & 0xff) / 255.0, alpha);
}

int gs_shape_corners(GsShape shape, GsPoint centre, double radius, GsPoint corners[GS_MOST_CORNERS])
{
    /* Each reaches as far as makes the shapes look equally large. */
    static const struct {
        int n;
        GsPoint corners[GS_MOST_CORNERS];
    } polygons[GS_N_SHAPES] = {
        [GS_SHAPE_SQUARE] = {4, {{0.85, 0.85}, {-0.85, 0.85}, {-0.85, -0.85}, {0.85, -0.85}}},
        [GS_SHAPE_DIAMOND] = {4, {{1.2, 0}, {0, 1.2}, {-1.2, 0}, {0, -1.2}}},
        [GS_SHAPE_TRIANGLE] = {3, {{0, -1.3}, {1.125, 0.65}, {-1.125, 0.65}}},
        [GS_SHAPE_HEXAGON] =
            {6, {{1.1, 0}, {0.55, 0.95}, {-0.55, 0.95}, {-1.1, 0}, {-0.55, -0.95}, {0.55, -0.95}}},
    };
    for (int k = 0; k < polygons[shape].n; k++)
        corners[k] = gs_along(centre, polygons[shape].corners[k], radius);
    return polygons[shape].n;
}

GsColour gs_outline_colour(const GsTheme *theme, GsColour fill)
{
    return gs_colour_mix(fill, theme->ink, 0.45);
}

void gs_path_shape(cairo_t *cr, GsShape shape, GsPoint centre, double radius)
{
    GsPoint corners[GS_MOST_CORNERS];
    int n = gs_shape_corners(shape, centre, radius, corners);
    cairo_new_sub_path(cr);
    if (!n)
        cairo_arc(cr, centre.x, centre.y, radius, 0, 2 * G_PI);
    for (int k = 0; k < n; k++)
        cairo_line_to(cr, corners[k].x, corners[k].y);
    cairo_close_path(cr);
}

void gs_path_rounded(cairo_t *cr, GsBox box, double radius)
{
    cairo_new_sub_path(cr);
    cairo_arc(cr, box.x1 - radius, box.y0 + radius, radius, -G_PI_2, 0);
    cairo_arc(cr, box.x1 - radius, box.y1 - radius, radius, 0, G_PI_2);
    cairo_arc(cr, box.x0 + radius, box.y1 - radius, radius, G_PI_2, G_PI);
    cairo_arc(cr, box.x0 + radius, box.y0 + radius, radius, G_PI, 3 * G_PI_2);
    cairo_close_path(cr);
}

void gs_fill_outlined(cairo_t *cr, GsColour fill, double fill_alpha, GsColour line,
                      double line_alpha, double width)
{
    gs_set_colour(cr, fill, fill_alpha);
    cairo_fill_preserve(cr);
    gs_set_colour(cr, line, line_alpha);
    cairo_set_line_width(cr, width);
    cairo_stroke(cr);
}

void gs_paint_mark(cairo_t *cr, const GsTheme *theme, GsMark mark, GsPoint centre, double radius,
                   double alpha)
{
    gs_path_shape(cr, mark.shape, centre, radius);
    gs_set_colour(cr, mark.colour, alpha);
    if (radius < GS_OUTLINED_RADIUS) {
        cairo_fill(cr);
        return;
    }
    cairo_fill_preserve(cr);
    gs_set_colour(cr, gs_outline_colour(theme, mark.colour), alpha);
    cairo_set_line_width(cr, 1);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    cairo_stroke(cr);
}

void gs_paint_ball(cairo_t *cr, GsMark mark, GsPoint centre, double radius, double alpha)
{
    GsPoint light = gs_along(centre, (GsPoint){-0.35, -0.4}, radius);
    cairo_pattern_t *gloss =
        cairo_pattern_create_radial(light.x, light.y, 0, light.x, light.y, 1.6 * radius);
    GsColour stops[] = {gs_colour_mix(mark.colour, 0xffffff, 0.7), mark.colour,
                        gs_colour_mix(mark.colour, 0, 0.4)};
    for (int k = 0; k < 3; k++)
        cairo_pattern_add_color_stop_rgba(gloss, k / 2.0, (stops[k] >> 16) / 255.0,
                                          (stops[k] >> 8 & 0xff) / 255.0, (stops[k] & 0xff) / 255.0,
                                          alpha);
    gs_path_shape(cr, mark.shape, centre, radius + 0.5);
    cairo_set_source(cr, gloss);
    cairo_fill(cr);
    cairo_pattern_destroy(gloss);
}

void gs_path_outline(cairo_t *cr, const GsPoint *hull, guint32 n, double margin)
{
    cairo_new_sub_path(cr);
    for (guint32 k = 0; k < n; k++) {
        GsPoint in = gs_sub(hull[k], hull[(k + n - 1) % n]),
                out = gs_sub(hull[(k + 1) % n], hull[k]);
        double from = atan2(-in.x, in.y),
               turn = atan2(fabs(in.x * out.y - in.y * out.x), gs_dot(in, out));
        cairo_arc(cr, hull[k].x, hull[k].y, margin, from, from + (n == 1 ? 2 * G_PI : turn));
    }
    cairo_close_path(cr);
}
