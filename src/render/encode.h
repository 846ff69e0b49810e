/* A figure as the bytes of an image file. */
#pragma once

#include "render/figure.h"

typedef enum {
    GS_IMAGE_SVG,
    GS_IMAGE_PDF,
    GS_IMAGE_PNG,
} GsImageFormat;

/* From "svg", "pdf" or "png". */
gboolean gs_image_format_parse(const char *extension, GsImageFormat *format);

/* A PNG has `density` pixels to the point, or fewer if that would make it huge. `notes`, if not
 * NULL, gets a sentence if fonts lack characters. */
GBytes *gs_figure_encode(const GsFigure *figure, GsImageFormat format, double density,
                         GPtrArray *notes, GError **error);
