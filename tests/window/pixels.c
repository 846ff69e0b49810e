/* The part of the driver that reads pixels off the screen, compares them and saves them. */
#include "app/window/private.h"
#include "window/driver.h"

#include <cairo-xlib.h>
#include <gdk/x11/gdkx.h>

static cairo_surface_t *capture(GtkWidget *widget)
{
    Display *display = gdk_x11_display_get_xdisplay(gtk_widget_get_display(widget));
    int screen = DefaultScreen(display), scale = gtk_widget_get_scale_factor(widget);
    GsPoint corner = on_screen(widget, (GsPoint){0, 0});
    cairo_surface_t *root = cairo_xlib_surface_create(
        display, DefaultRootWindow(display), DefaultVisual(display, screen),
        DisplayWidth(display, screen), DisplayHeight(display, screen));
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, gtk_widget_get_width(widget) * scale,
                                   gtk_widget_get_height(widget) * scale);
    cairo_t *cr = cairo_create(image);
    cairo_set_source_surface(cr, root, -corner.x, -corner.y);
    cairo_paint(cr);
    cairo_destroy(cr);
    cairo_surface_destroy(root);
    cairo_surface_flush(image);
    return image;
}

GBytes *take_pixels(cairo_surface_t *image)
{
    cairo_surface_flush(image);
    gsize size =
        (gsize)cairo_image_surface_get_stride(image) * cairo_image_surface_get_height(image);
    guint32 *pixels = g_memdup2(cairo_image_surface_get_data(image), size);
    for (gsize k = 0; k < size / sizeof *pixels; k++)
        pixels[k] &= 0xffffff;
    cairo_surface_destroy(image);
    return g_bytes_new_take(pixels, size);
}

GsColour colour_at(gpointer widget, GsPoint point)
{
    gsize scale = gtk_widget_get_scale_factor(widget), width = gtk_widget_get_width(widget) * scale;
    g_autoptr(GBytes) pixels = take_pixels(capture(widget));
    return ((const guint32 *)g_bytes_get_data(
        pixels, NULL))[(gsize)point.y * scale * width + (gsize)point.x * scale];
}

GBytes *canvas_pixels(void)
{
    xdo("mousemove 0 0");
    gs_window_unsay(window);
    gtk_window_set_focus_visible(GTK_WINDOW(window), FALSE);
    GtkWidget *overlay = GTK_WIDGET(window->toasts);
    spin_until(gtk_widget_get_first_child(overlay) == gtk_widget_get_last_child(overlay));
    settle();
    return take_pixels(capture(GTK_WIDGET(canvas)));
}

static void save_pixels(GBytes *pixels, const char *name)
{
    int width =
        gtk_widget_get_width(GTK_WIDGET(canvas)) * gtk_widget_get_scale_factor(GTK_WIDGET(canvas));
    cairo_surface_t *image = cairo_image_surface_create_for_data(
        (guchar *)g_bytes_get_data(pixels, NULL), CAIRO_FORMAT_RGB24, width,
        (int)g_bytes_get_size(pixels) / (4 * width), 4 * width);
    cairo_surface_write_to_png(image, evidence_path(name));
    cairo_surface_destroy(image);
}

void assert_same_pixels(GBytes *a, GBytes *b)
{
    if (!g_bytes_equal(a, b)) {
        save_pixels(a, "pixels-a");
        save_pixels(b, "pixels-b");
    }
    g_assert_true(g_bytes_equal(a, b));
}

void save_screenshot(const char *path)
{
    if (!window)
        return;
    cairo_surface_t *image = capture(GTK_WIDGET(window));
    g_assert_cmpint(cairo_surface_write_to_png(image, path), ==, CAIRO_STATUS_SUCCESS);
    cairo_surface_destroy(image);
}
