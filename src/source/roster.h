/* A roster: the graphs that go into a comparison, each with its source, whose name it goes by. */
#pragma once

#include "source/source.h"

typedef struct {
    GsSource *source;
    GsGraph *graph;
} GsEntry;

/* An array that owns its GsEntry, with the members of `united`, or empty if that is NULL. */
GArray *gs_roster_new(const GsSource *united);

static inline GsEntry *gs_roster_get(const GArray *roster, guint member)
{
    return &g_array_index(roster, GsEntry, member);
}

/* Adds a graph under `name`, or with NULL under its source's name without the extension. */
void gs_roster_add(GArray *roster, GsGraph *graph, const GsSource *source, const char *name,
                   GsRole role);
/* Adds a what-if copy of a member. */
void gs_roster_add_copy(GArray *roster, guint member);
/* Adds a graph for each value of an edge attribute; see gs_comparison_split(). */
gboolean gs_roster_add_split(GArray *roster, const GsGraph *graph, const GsSource *source,
                             const char *attribute, GsProgress *progress, GError **error);
void gs_roster_rename(GArray *roster, guint member, const char *name);

/* Matches the graphs, and returns the source of their union, which is its ->comparison->graph. It
 * has the name and the URI of `like`, or with NULL a name made of the members'. */
GsSource *gs_roster_unite(const GArray *roster, const char *match, const GsSource *like,
                          GsProgress *progress, GError **error);

/* The same for graphs read afresh, of which one alone gets a what-if copy. Keeps the names, the
 * match and the added graphs of the union `last`, which may be NULL, and returns that itself if the
 * graphs are unchanged. `split_name` names the union of one graph's parts, and is else NULL. */
GsSource *gs_roster_reunite(GArray *roster, GsSource *last, const char *split_name,
                            GPtrArray *notes, GsProgress *progress, GError **error);
