/* A comparison in a workspace: its members are the graphs after the main one, which is their union.
 */
#pragma once

#include "compare/settings.h"
#include "source/source.h"
#include "workspace/db.h"
#include "workspace/json-tree.h"

/* In place of those there; a source that is no union leaves none. */
void gs_members_store(GsDb *db, const GsSource *source);
guint64 gs_members_stored_size(const GsSource *source);

/* Checks the members, if `source` is that of a union. With `unite`, also matches them, and
 * replaces that source and the graph by those of the comparison. */
void gs_members_load(GsDb *db, GsSource **source, GsGraph **graph, gboolean unite);

/* Appends the member "comparison" of a view, unless the settings are for no graphs. */
void gs_json_put_settings(GString *out, const GsCompareSettings *settings);
/* What is missing gets its default, and numbers are brought into range. FALSE, leaving `settings`
 * alone, unless "graphs" lists each of 2 or more members once. */
gboolean gs_json_read_settings(const GsJson *json, GsCompareSettings *settings);
