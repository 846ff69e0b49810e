/* The raster must draw what Cairo draws, and stay within its image. */
#include "render/raster.h"
#include "base/random.h"

#include <stdlib.h>

enum {
    SIDE = 60,
    LINE = 0,
    MARK,
    PLATE,
    ARROWHEAD,
    LABEL,
    N_KINDS
};

static GsPoint random_point(GsRandom *random, double reach)
{
    double x = gs_random_real(random) - 0.5, y = gs_random_real(random) - 0.5;
    return (GsPoint){SIDE / 2.0 + x * reach, SIDE / 2.0 + y * reach};
}

/* Stands for a label's text: translucent, and unlike its own mirror image. */
static void draw_label(cairo_t *cr, const GsRaster *raster, GsPoint corner, double alpha)
{
    double scale = 1;
    cairo_surface_get_device_scale(cairo_get_target(cr), &scale, NULL);
    cairo_surface_t *label =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)(21 * scale), (int)(9 * scale));
    cairo_surface_set_device_scale(label, scale, scale);
    cairo_t *pen = cairo_create(label);
    gs_set_colour(pen, 0x902010, 0.8);
    cairo_arc(pen, 5, 2, 12, 0, 2 * G_PI);
    cairo_fill(pen);
    cairo_destroy(pen);
    cairo_surface_flush(label);
    if (raster) {
        gs_raster_image(raster, label, corner, alpha);
    } else {
        cairo_set_source_surface(cr, label, round(corner.x * scale) / scale,
                                 round(corner.y * scale) / scale);
        cairo_paint_with_alpha(cr, alpha);
    }
    cairo_surface_destroy(label);
}

/* With a `raster`, through that; otherwise through Cairo. */
static void draw(cairo_t *cr, const GsRaster *raster, int kind, guint64 seed, double reach)
{
    GsRandom random = {seed};
    GsPoint a = random_point(&random, reach), b = random_point(&random, reach);
    double size = gs_random_real(&random), alpha = seed % 2 ? 1 : 0.6;
    GsBox plate = gs_box_around(a, 20, 7);
    GsPoint head[] = {a, gs_add(a, (GsPoint){24, 5 * size}), gs_add(a, (GsPoint){8, 22})};
    GsMark mark = gs_category_mark(seed);
    gs_set_colour(cr, 0x203040, alpha);
    if (kind == LINE && raster) {
        gs_raster_line(raster, a, b, 0.5 + 2 * size, 0x203040, alpha);
    } else if (kind == LINE) {
        cairo_move_to(cr, a.x, a.y);
        cairo_line_to(cr, b.x, b.y);
        cairo_set_line_width(cr, 0.5 + 2 * size);
        cairo_stroke(cr);
    } else if (kind == MARK && raster) {
        gs_raster_mark(raster, gs_theme(FALSE), mark, a, 2 + 11 * size, alpha);
    } else if (kind == MARK) {
        gs_paint_mark(cr, gs_theme(FALSE), mark, a, 2 + 11 * size, alpha);
    } else if (kind == ARROWHEAD && raster) {
        gs_raster_polygon(raster, head, 3, 0x203040, alpha);
    } else if (kind == ARROWHEAD) {
        for (int k = 0; k < 3; k++)
            cairo_line_to(cr, head[k].x, head[k].y);
        cairo_fill(cr);
    } else if (kind == LABEL) {
        draw_label(cr, raster, a, alpha);
    } else if (raster) {
        gs_raster_rounded(raster, plate, 3 + 4 * size, 0x203040, alpha);
    } else {
        gs_path_rounded(cr, plate, 3 + 4 * size);
        cairo_fill(cr);
    }
}

static cairo_surface_t *picture(gboolean direct, int scale, int kind, guint64 seed, double reach)
{
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, SIDE * scale, SIDE * scale);
    cairo_surface_set_device_scale(image, scale, scale);
    cairo_t *cr = cairo_create(image);
    gs_set_colour(cr, 0xffffff, 1);
    cairo_paint(cr);
    GsRaster raster = gs_raster_for(cr);
    g_assert_nonnull(raster.pixels);
    draw(cr, direct ? &raster : NULL, kind, seed, reach);
    cairo_destroy(cr);
    return image;
}

static void test_like_cairo(void)
{
    for (int run = 0; run < 4 * N_KINDS; run++) {
        int kind = run / 4, scale = 1 + run % 2;
        double ink = 0, error = 0;
        for (guint64 seed = 0; seed < 100; seed++) {
            /* Every other run, much lies beyond the edges. */
            double reach = run % 4 < 2 ? SIDE : 3 * SIDE;
            cairo_surface_t *ours = picture(TRUE, scale, kind, seed, reach),
                            *theirs = picture(FALSE, scale, kind, seed, reach);
            const guchar *a = cairo_image_surface_get_data(ours),
                         *b = cairo_image_surface_get_data(theirs);
            for (int k = 0; k < 4 * SIDE * SIDE * scale * scale; k++) {
                ink += 255 - b[k];
                error += abs(a[k] - b[k]);
            }
            cairo_surface_destroy(ours);
            cairo_surface_destroy(theirs);
        }
        g_assert_cmpfloat(error / ink, <, kind == LINE ? 0.12 : 0.02);
    }
}

static guint count_painted(cairo_surface_t *image)
{
    const guint32 *pixels = (const guint32 *)(gconstpointer)cairo_image_surface_get_data(image);
    guint count = 0;
    for (int k = 0; k < SIDE * SIDE; k++)
        count += (pixels[k] & 0xffffff) != 0xffffff;
    return count;
}

static void test_far_away(void)
{
    for (guint64 seed = 0; seed < 300; seed++) {
        cairo_surface_t *image = picture(TRUE, 1, (int)(seed % N_KINDS), seed, 1e10);
        g_assert_cmpuint(count_painted(image), ==, 0);
        cairo_surface_destroy(image);
    }
}

static void test_line_from_far_away(void)
{
    cairo_surface_t *image = gs_opaque_image_new(SIDE, SIDE, 1, 0xffffff);
    cairo_t *cr = cairo_create(image);
    GsRaster raster = gs_raster_for(cr);
    gs_raster_line(&raster, (GsPoint){-1e10, 20.5}, (GsPoint){1e10, 20.5}, 1, 0, 1);
    gs_raster_line(&raster, (GsPoint){30.5, 1e10}, (GsPoint){30.5, -1e10}, 1, 0, 1);
    g_assert_cmpuint(count_painted(image), ==, 2 * SIDE - 1);
    cairo_destroy(cr);
    cairo_surface_destroy(image);
}

static void test_dot(void)
{
    cairo_surface_t *image = gs_opaque_image_new(SIDE, SIDE, 1, 0xffffff);
    cairo_t *cr = cairo_create(image);
    GsRaster raster = gs_raster_for(cr);
    gs_raster_dot(&raster, (GsPoint){10.5, 40.5}, 3, 0x203040);
    g_assert_cmpuint(count_painted(image), ==, 9);
    for (int k = 0; k < 9; k++)
        g_assert_cmphex(raster.pixels[(39 + k / 3) * raster.stride + 9 + k % 3], ==, 0xff203040);
    cairo_destroy(cr);
    cairo_surface_destroy(image);
}

static void test_leaves_the_rest_to_cairo(void)
{
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, SIDE, SIDE);
    cairo_t *cr = cairo_create(image);
    cairo_translate(cr, 1, 0);
    g_assert_null(gs_raster_for(cr).pixels);
    cairo_identity_matrix(cr);
    cairo_rectangle(cr, 0, 0, 10, 10);
    cairo_clip(cr);
    g_assert_null(gs_raster_for(cr).pixels);
    cairo_destroy(cr);
    cairo_surface_destroy(image);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/raster/like-cairo", test_like_cairo);
    g_test_add_func("/raster/far-away", test_far_away);
    g_test_add_func("/raster/line-from-far-away", test_line_from_far_away);
    g_test_add_func("/raster/dot", test_dot);
    g_test_add_func("/raster/leaves-the-rest-to-cairo", test_leaves_the_rest_to_cairo);
    return g_test_run();
}
