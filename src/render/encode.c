#include "render/encode.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/notes.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <string.h>

#define MOST_PIXELS 40e6

gboolean gs_image_format_parse(const char *extension, GsImageFormat *format)
{
    static const char *const names[] = {"svg", "pdf", "png"};
    for (*format = GS_IMAGE_SVG; *format <= GS_IMAGE_PNG; (*format)++)
        if (g_str_equal(extension, names[*format]))
            return TRUE;
    return FALSE;
}

static cairo_status_t collect(void *out, const unsigned char *data, unsigned int length)
{
    g_string_append_len(out, (const char *)data, length);
    return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *open_surface(GsPoint size, GsImageFormat format, double density,
                                     GString *out)
{
    if (format == GS_IMAGE_SVG)
        return cairo_svg_surface_create_for_stream(collect, out, size.x, size.y);
    if (format == GS_IMAGE_PDF)
        return cairo_pdf_surface_create_for_stream(collect, out, size.x, size.y);
    density = MIN(density, sqrt(MOST_PIXELS / (size.x * size.y)));
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)(size.x * density),
                                                        (int)(size.y * density));
    cairo_surface_set_device_scale(image, density, density);
    return image;
}

static void note_lacking(GPtrArray *notes, GHashTable *texts)
{
    guint n = 0;
    g_autofree const char **all = (const char **)g_hash_table_get_keys_as_array(texts, &n);
    if (!n)
        return;
    const char *first = all[0];
    for (guint i = 1; i < n; i++)
        first = strcmp(all[i], first) < 0 ? all[i] : first;
    gs_note(notes,
            GS_PLURAL(
                "%u label has characters that no installed font has, and may show boxes: “%s”.",
                "%u labels have characters that no installed font has, and may show boxes. One is "
                "“%s”.",
                n),
            n, first);
}

GBytes *gs_figure_encode(const GsFigure *figure, GsImageFormat format, double density,
                         GPtrArray *notes, GError **error)
{
    g_autoptr(GString) out = g_string_new(NULL);
    g_autoptr(GString) words = g_string_new(NULL);
    g_autoptr(GHashTable) lacking = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GsText) text = gs_text_new();
    gs_text_collect_lacking(text, lacking);
    if (format == GS_IMAGE_SVG)
        gs_text_divert(text, words);

    cairo_surface_t *surface = open_surface(figure->size, format, density, out);
    cairo_t *cr = cairo_create(surface);
    gs_set_colour(cr, figure->theme->paper, 1);
    cairo_paint(cr);
    gs_paint_figure(cr, figure, text);
    cairo_status_t status = cairo_status(cr);
    cairo_destroy(cr);
    if (!status && format == GS_IMAGE_PNG)
        status = cairo_surface_write_to_png_stream(surface, collect, out);
    cairo_surface_finish(surface);
    if (!status)
        status = cairo_surface_status(surface);
    cairo_surface_destroy(surface);
    if (status) {
        g_set_error(error, GS_ERROR, GS_ERROR_OUTPUT, _("The picture could not be made: %s"),
                    cairo_status_to_string(status));
        return NULL;
    }
    note_lacking(notes, lacking);
    if (format == GS_IMAGE_SVG)
        g_string_insert(out, g_strrstr(out->str, "</svg>") - out->str, words->str);
    return g_string_free_to_bytes(g_steal_pointer(&out));
}
