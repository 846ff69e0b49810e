/* A source in a workspace, as JSON. */
#pragma once

#include "source/source.h"
#include "workspace/db.h"

/* With `shared`, nothing in it tells where the files were. */
GBytes *gs_source_to_json(const GsSource *source, gboolean shared);

/* NULL after an error. */
GsSource *gs_source_load(GsDb *db, gint64 id);
