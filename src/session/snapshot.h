/* All that a picture is made from, copied so that another thread can make it. */
#pragma once

#include "document/document.h"

typedef struct {
    GsBasis basis;
    GsRequest *request;
    GsPictureKind kind;
    GsPicture *last; /* or NULL */
    GsEmphasis emphasis;
    GPtrArray *lists; /* behind that */
} GsSnapshot;

GsSnapshot *gs_snapshot_new(const GsDocument *document, const GsRequest *request,
                            GsPictureKind kind, GsPicture *last, GsEmphasis emphasis);
void gs_snapshot_free(gpointer data);

/* Returns a GsPicture. It can be a job's work. */
gpointer gs_snapshot_picture(gpointer data, GsProgress *progress, GError **error);
