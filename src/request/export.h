/* A picture as an image or as data. `notes`, if not NULL, gets an owned sentence for whatever a
 * format made us change, and for characters that no font has. */
#pragma once

#include "render/encode.h"
#include "request/picture.h"

enum {
    GS_THUMBNAIL_WIDTH = 240,
    GS_THUMBNAIL_HEIGHT = 150,
};

/* The extensions of the images and graph formats that are offered; ends with NULL. */
extern const char *const gs_export_extensions[];
/* FALSE, with GS_ERROR_USAGE, unless `path` has one of them. */
gboolean gs_export_check_path(const char *path, GError **error);

/* An image file of the request's page. A view is shown whole, with its path, and no smaller than
 * its camera has it. A comparison is shown as its camera has it, with the selection in `emphasis`.
 * The path is looked for anew, which can take long, and no other thread may be using the picture's
 * scene. */
GBytes *gs_picture_encode(const GsPicture *self, GsEmphasis emphasis, GsImageFormat format,
                          GPtrArray *notes, GsProgress *progress, GError **error);

/* The drawing; for a comparison {"graphs": [drawing, …]} in order, each with its "name". */
void gs_picture_write_json(GString *out, const GsPicture *self);

/* By the extension of `path`: an image, that JSON, or a graph format, which gets the drawing of a
 * view or of a comparison's union. */
gboolean gs_picture_export(const GsPicture *self, GsEmphasis emphasis, const char *path,
                           GPtrArray *notes, GsProgress *progress, GError **error);

/* A small PNG of a view, without labels; NULL if it could not be made. */
GBytes *gs_picture_thumbnail(const GsPicture *self);
