#include "source/roster.h"

#include "base/notes.h"
#include "compare/union.h"

#include <string.h>

static void entry_clear(gpointer data)
{
    GsEntry *entry = data;
    gs_source_unref(entry->source);
    gs_graph_unref(entry->graph);
}

GArray *gs_roster_new(const GsSource *united)
{
    GArray *roster = g_array_new(FALSE, FALSE, sizeof(GsEntry));
    g_array_set_clear_func(roster, entry_clear);
    for (guint m = 0; united && m < united->comparison->n; m++) {
        GsEntry entry = {gs_source_ref(united->members->pdata[m]),
                         gs_graph_ref(united->comparison->members[m].graph)};
        g_array_append_val(roster, entry);
    }
    return roster;
}

void gs_roster_add(GArray *roster, GsGraph *graph, const GsSource *source, const char *name,
                   GsRole role)
{
    GsEntry entry = {gs_source_copy(source, name ? name : source->name), gs_graph_ref(graph)};
    char *dot = strrchr(entry.source->name, '.');
    if (!name && dot && dot > entry.source->name)
        *dot = '\0';
    entry.source->role = role;
    g_array_append_val(roster, entry);
}

void gs_roster_add_copy(GArray *roster, guint member)
{
    const GsEntry *original = gs_roster_get(roster, member);
    /* Translators: the name of a copy of a graph, made to try out edits. */
    g_autofree char *name = g_strdup_printf(_("%s, what if"), original->source->name);
    g_autoptr(GsSource) nowhere = gs_source_new_empty();
    gs_roster_add(roster, original->graph, nowhere, name, GS_ROLE_WHAT_IF);
}

gboolean gs_roster_add_split(GArray *roster, const GsGraph *graph, const GsSource *source,
                             const char *attribute, GsProgress *progress, GError **error)
{
    g_autoptr(GsComparison) split = gs_comparison_split(graph, attribute, progress, error);
    if (!split)
        return FALSE;
    g_autoptr(GsSource) noted = gs_source_copy(source, source->name);
    /* That on nodes with no edge comes last, and matching the parts again would not repeat it. */
    if (split->graph->n_nodes < graph->n_nodes)
        g_ptr_array_add(noted->notes, g_strdup(split->notes->pdata[split->notes->len - 1]));
    for (guint m = 0; m < split->n; m++) {
        gs_roster_add(roster, split->members[m].graph, noted, split->members[m].name,
                      GS_ROLE_GIVEN);
        g_ptr_array_set_size(noted->notes, 0);
    }
    return TRUE;
}

void gs_roster_rename(GArray *roster, guint member, const char *name)
{
    GsEntry *entry = gs_roster_get(roster, member);
    g_autoptr(GsSource) old = entry->source;
    entry->source = gs_source_copy(old, name);
}

static char *name_for(const GsComparison *comparison)
{
    const char *first = comparison->members[0].name;
    guint others = comparison->n - 1;
    if (others == 1)
        return g_strdup_printf(_("%s and %s"), first, comparison->members[1].name);
    return g_strdup_printf(GS_PLURAL("%s and %u other", "%s and %u others", others), first, others);
}

GsSource *gs_roster_unite(const GArray *roster, const char *match, const GsSource *like,
                          GsProgress *progress, GError **error)
{
    g_autofree GsNamedGraph *graphs = g_new0(GsNamedGraph, roster->len + 1);
    g_autoptr(GsSource) self = gs_source_new_empty();
    self->members = g_ptr_array_new_with_free_func((GDestroyNotify)gs_source_unref);
    for (guint m = 0; m < roster->len; m++) {
        const GsEntry *entry = gs_roster_get(roster, m);
        graphs[m] = (GsNamedGraph){entry->source->name, entry->graph};
        g_ptr_array_add(self->members, gs_source_ref(entry->source));
        gs_notes_add_all(self->notes, entry->source->notes);
    }
    self->match = g_intern_string(match ? match : "id");
    self->comparison = gs_comparison_new(graphs, roster->len, self->match, progress, error);
    if (!self->comparison)
        return NULL;
    self->name = like ? g_strdup(like->name) : name_for(self->comparison);
    self->uri = like ? g_strdup(like->uri) : NULL;
    return g_steal_pointer(&self);
}

/* Gives the roster what the user made of the one before. Returns whether it is the same as that. */
static gboolean carry_over(GArray *roster, const GsSource *last, gboolean split)
{
    guint given = roster->len, m = 0;
    gboolean same = TRUE;
    for (guint k = 0; k < last->members->len; k++) {
        const GsSource *member = last->members->pdata[k];
        if (member->role != GS_ROLE_GIVEN) {
            gs_roster_add(roster, last->comparison->members[k].graph, member, member->name,
                          member->role);
            continue;
        }
        same &= m < given && gs_source_same(member, gs_roster_get(roster, m)->source);
        /* The values of a changed file need not be in their old places. */
        if (m < given && !split)
            gs_roster_rename(roster, m, member->name);
        m++;
    }
    return same && m == given;
}

GsSource *gs_roster_reunite(GArray *roster, GsSource *last, const char *split_name,
                            GPtrArray *notes, GsProgress *progress, GError **error)
{
    if (last && carry_over(roster, last, split_name != NULL))
        return gs_source_ref(last);
    const char *name = split_name;
    if (roster->len == 1) {
        gs_roster_add_copy(roster, 0);
        name = gs_roster_get(roster, 1)->source->name;
    }
    g_autoptr(GError) cause = NULL;
    GsSource *source = last ? gs_roster_unite(roster, last->match, NULL, progress, &cause) : NULL;
    if (cause)
        gs_note(notes, _("%s. Nodes are matched by id instead."), cause->message);
    source = source ? source : gs_roster_unite(roster, NULL, NULL, progress, error);
    if (source && (last || name)) {
        g_free(source->name);
        source->name = g_strdup(last ? last->name : name);
    }
    return source;
}
