/* Finds nodes by label, id or attribute, blind to case and accents.
 *
 * The index is the folded text of all nodes, end to end, most important node first. A search scans
 * it once for each kind of match, best kind first, and stops when it has enough. Immutable. */
#pragma once

#include "base/progress.h"
#include "graph/attributes.h"

typedef struct GsSearch GsSearch;

/* Linear in the graph's text. NULL only if cancelled. */
GsSearch *gs_search_new(const GsAttributes *attributes, GsProgress *progress);
GsSearch *gs_search_ref(GsSearch *self);
void gs_search_unref(GsSearch *self);

/* At most `limit` nodes, best first: those whose label or id is the query, begins with it, has a
 * word that does, or contains it; then those with an attribute that contains it; then those that
 * have each of its words somewhere. Within each kind, more neighbours come first. */
GArray *gs_search_find(const GsSearch *self, const char *query, guint limit);

/* The attribute through which `node` matches; NULL if its label or id does, or no single one. */
const GsColumn *gs_search_explain(const GsAttributes *attributes, guint32 node, const char *query);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GsSearch, gs_search_unref)
