#include "document/document.h"

#include "base/error.h"
#include "base/notes.h"
#include "base/save.h"
#include "document/address.h"
#include "stitch/build.h"
#include "stitch/patch-column.h"
#include "workspace/automatic.h"
#include "workspace/carry.h"

/* `self->source` has its fingerprints by now. Should the file change in between, they will not
 * match next time, and it is read again. */
static gboolean read_source(GsDocument *self, const GsReadOptions *read, GsProgress *progress,
                            GError **error)
{
    self->graph = gs_read_graph(self->file, read, self->source->notes, progress, error);
    self->attributes = self->graph ? gs_attributes_new(self->graph) : NULL;
    gs_notes_add_all(self->notes, self->source->notes);
    self->needs_storing = self->workspace != NULL;
    return self->graph != NULL;
}

static void take_stored(GsDocument *self, GsContents *stored)
{
    g_clear_pointer(&self->source, gs_source_unref);
    self->source = g_steal_pointer(&stored->source);
    self->graph = g_steal_pointer(&stored->graph);
    self->attributes = g_steal_pointer(&stored->attributes);
    self->atlas = g_steal_pointer(&stored->atlas);
    self->view = g_steal_pointer(&stored->view);
    self->adjustments = g_steal_pointer(&stored->adjustments);
    self->visited = g_steal_pointer(&stored->visited);
    self->bookmarks = g_steal_pointer(&stored->bookmarks);
    gs_notes_add_all(self->notes, self->source->notes);
    gs_notes_add_all(self->notes, stored->notes);
    gs_notes_add_all(self->notes, stored->damage);
}

static void carry_stored(GsDocument *self, const GsContents *stored)
{
    if (stored->view) {
        g_autoptr(GPtrArray) gone = g_ptr_array_new_with_free_func(g_free);
        self->view = gs_carry_request(stored->view, self->attributes, gone, self->notes);
        gs_note_gone_from_view(gone->len, self->notes);
    }
    self->adjustments =
        gs_carry_adjustments(stored->adjustments, stored->graph, self->graph, self->notes);
    self->visited = gs_carry_nodes(gs_indices_span(stored->visited), stored->graph, self->graph);
    gs_notes_add_all(self->notes, stored->damage);
    self->bookmarks = gs_bookmarks_new();
    for (guint i = 0; i < stored->bookmarks->len; i++)
        g_ptr_array_add(self->bookmarks,
                        gs_bookmark_carry(stored->bookmarks->pdata[i], self->attributes));
}

static gboolean open_workspace(GsDocument *self, const GsReadOptions *read, GsProgress *progress,
                               GError **error)
{
    if (gs_read_options_any(read))
        return gs_usage_error(
            error,
            _("%s is a workspace, and its graph has been read already. A node table "
              "and other options for reading can only be given with the original file."),
            self->name);
    g_auto(GsContents) stored = {0};
    self->workspace = gs_workspace_new(g_file_peek_path(self->file));
    if (!gs_workspace_load(self->workspace, &stored, progress, error))
        return FALSE;
    take_stored(self, &stored);
    return TRUE;
}

static gpointer refuse(GError **error)
{
    g_set_error_literal(error, GS_ERROR, GS_ERROR_INPUT,
                        _("This is not the address of a comparison or of a new graph"));
    return NULL;
}

static gboolean is_recipe(GStrv words)
{
    return g_strv_length(words) == 2 && g_str_equal(words[0], "new");
}

static GsGraph *generate(GsDocument *self, const char *text, GError **error)
{
    GsRecipe recipe;
    if (!gs_address_read_recipe(text, &recipe))
        return refuse(error);
    self->source = gs_source_new_empty();
    self->source->name = gs_recipe_title(recipe);
    self->source->fingerprint = g_strdup(text);
    return gs_generate(recipe, error);
}

static GsDocument *open_part(GFile *file, GsProgress *progress, GError **error)
{
    g_auto(GStrv) words = gs_address_words(file);
    if (gs_is_address(file) && !is_recipe(words))
        return refuse(error);
    return gs_document_open(file, &(GsOpenOptions){.graph_only = TRUE, .automatic = TRUE}, progress,
                            error);
}

gboolean gs_roster_add_file(GArray *roster, GFile *file, GsRole role, GsProgress *progress,
                            GError **error)
{
    g_autoptr(GsDocument) part = open_part(file, progress, error);
    if (!part)
        return FALSE;
    g_autoptr(GsSource) source = gs_source_copy(part->source, part->name);
    gs_roster_add(roster, part->graph, source, NULL, role);
    return TRUE;
}

/* The graphs that the address itself names. Sets `name` if they share one. */
static GArray *read_given(GStrv words, char **name, GsProgress *progress, GError **error)
{
    g_autoptr(GArray) roster = gs_roster_new(NULL);
    guint n = g_strv_length(words);
    if (n == 3 && g_str_equal(words[0], "split")) {
        g_autoptr(GFile) file = g_file_new_for_uri(words[1]);
        g_autoptr(GsDocument) whole = open_part(file, progress, error);
        if (!whole ||
            !gs_roster_add_split(roster, whole->graph, whole->source, words[2], progress, error))
            return NULL;
        /* Translators: a graph, and the attribute that it was split by. */
        *name = g_strdup_printf(_("%s by %s"), whole->name, words[2]);
        return g_steal_pointer(&roster);
    }
    if (n < 2 || !g_str_equal(words[0], n == 2 ? "what-if" : "set"))
        return refuse(error);
    for (guint i = 1; i < n; i++) {
        g_autoptr(GFile) file = g_file_new_for_uri(words[i]);
        if (!gs_roster_add_file(roster, file, GS_ROLE_GIVEN, progress, error))
            return NULL;
    }
    return g_steal_pointer(&roster);
}

/* If the files can no longer be read, the source is `last`, the union that was stored. */
static GsGraph *unite(GsDocument *self, GStrv words, GsSource *last, GsProgress *progress,
                      GError **error)
{
    g_autofree char *name = NULL;
    g_autoptr(GError) cause = NULL;
    g_autoptr(GArray) roster = read_given(words, &name, progress, &cause);
    if (roster) {
        self->source = gs_roster_reunite(roster, last, name, self->notes, progress, error);
    } else if (last && !gs_progress_cancelled(progress)) {
        /* Translators: %s is a sentence on why a file cannot be read. */
        gs_note(self->notes, _("%s. These are the graphs as they were last compared."),
                cause->message);
        self->source = gs_source_ref(last);
    } else {
        g_propagate_error(error, g_steal_pointer(&cause));
    }
    return self->source ? gs_graph_ref(self->source->comparison->graph) : NULL;
}

/* `stored` is what its automatic workspace holds, or NULL. */
static gboolean open_address(GsDocument *self, GsContents *stored, GsProgress *progress,
                             GError **error)
{
    g_auto(GStrv) words = gs_address_words(self->file);
    GsSource *last = stored && stored->source->comparison ? stored->source : NULL;
    g_autoptr(GsGraph) graph = is_recipe(words) ? generate(self, words[1], error)
                                                : unite(self, words, last, progress, error);
    if (!graph)
        return FALSE;
    g_free(self->name);
    self->name = g_strdup(self->source->name);
    if (self->source != last)
        self->source->uri = g_file_get_uri(self->file);
    if (stored &&
        (self->source == stored->source || gs_source_same(self->source, stored->source))) {
        take_stored(self, stored);
        return TRUE;
    }
    self->graph = g_steal_pointer(&graph);
    self->attributes = gs_attributes_new(self->graph);
    self->needs_storing = self->workspace != NULL;
    gs_notes_add_all(self->notes, self->source->notes);
    if (stored)
        carry_stored(self, stored);
    return TRUE;
}

static gboolean open_plain(GsDocument *self, const GsOpenOptions *options, GsProgress *progress,
                           GError **error)
{
    if (gs_is_address(self->file))
        return open_address(self, NULL, progress, error);
    self->source = gs_source_new(self->file, &options->read);
    if (!options->graph_only || options->automatic)
        gs_source_take_fingerprints(self->source, progress);
    return read_source(self, &options->read, progress, error);
}

/* Leaves the automatic workspace that failed with `cause` as it is, and starts another. */
static gboolean start_afresh(GsDocument *self, const GError *cause, const GsOpenOptions *options,
                             GsProgress *progress, GError **error)
{
    g_autoptr(GsWorkspace) old = g_steal_pointer(&self->workspace);
    g_autofree char *path = gs_automatic_path(self->file, TRUE);
    self->workspace = gs_workspace_new(path);
    if (!open_plain(self, options, progress, error))
        return FALSE;
    self->bookmarks =
        gs_workspace_rescue(self->workspace, gs_workspace_path(old), self->attributes);
    guint n = self->bookmarks->len;
    /* Translators: %s is a sentence on what is wrong with the old workspace. */
    gs_note(self->notes, _("%s. A fresh workspace is used beside it."), cause->message);
    if (n)
        gs_note(
            self->notes,
            GS_PLURAL("%u bookmark was rescued from it.", "%u bookmarks were rescued from it.", n),
            n);
    return TRUE;
}

/* What the caller left open, as it was last time. Sets `table` to a file that this made. */
static GsReadOptions recall(const GsOpenOptions *options, const GsSource *last, GFile **table)
{
    GsReadOptions read = options->read;
    if (options->forget_read)
        return read;
    GsReadOptions before = {0};
    gs_read_options_from_variant(&before, last->choices, NULL);
    gs_read_options_fill(&read, &before);
    if (!read.node_table && last->node_table_uri)
        read.node_table = *table = g_file_new_for_uri(last->node_table_uri);
    return read;
}

/* For a file that has vanished, the stored graph is the best there is: takes it as unchanged. */
static gboolean assume_unchanged(GFile *file, char **fingerprint, char **stored,
                                 GsProgress *progress)
{
    if (*fingerprint || g_file_query_exists(file, gs_progress_cancellable(progress)))
        return FALSE;
    if (!*stored)
        *stored = g_strdup("unknown");
    *fingerprint = g_strdup(*stored);
    return TRUE;
}

static gboolean resume(GsDocument *self, GsContents *stored, const GsOpenOptions *options,
                       GsProgress *progress, GError **error)
{
    g_autoptr(GFile) table = NULL;
    GsReadOptions read = recall(options, stored->source, &table);
    GsSource *now = self->source = gs_source_new(self->file, &read), *then = stored->source;
    gs_source_take_fingerprints(now, progress);
    gboolean file_gone =
        assume_unchanged(self->file, &now->fingerprint, &then->fingerprint, progress);
    gboolean table_gone = table && assume_unchanged(table, &now->table_fingerprint,
                                                    &then->table_fingerprint, progress);
    g_autofree char *table_name = table_gone ? g_file_get_parse_name(table) : NULL;

    /* A node table that has changed cannot be joined to a file that is gone. */
    gboolean asked = options->forget_read || gs_read_options_any(&options->read);
    if (gs_source_same(now, then) || (file_gone && !asked)) {
        if (file_gone)
            gs_note(self->notes, _("The file is gone. This is the graph as it was last opened."));
        else if (table_gone)
            gs_note(self->notes,
                    _("The node table %s is gone. Its attributes are as they were last read."),
                    table_name);
        take_stored(self, stored);
        return TRUE;
    }

    if (table_gone) {
        gs_note(self->notes, _("The node table %s is gone, so its attributes are left out."),
                table_name);
        read.node_table = NULL;
        g_clear_pointer(&now->node_table_uri, g_free);
        g_clear_pointer(&now->table_fingerprint, g_free);
    }
    g_clear_pointer(&stored->atlas, gs_atlas_unref);
    if (!read_source(self, &read, progress, error))
        return FALSE;
    carry_stored(self, stored);
    return TRUE;
}

/* Sets `last` to the options of the stored atlas, if there is one. */
static gboolean open_automatic(GsDocument *self, const GsOpenOptions *options, GsAtlasOptions *last,
                               GsProgress *progress, GError **error)
{
    g_autofree char *path = gs_automatic_path(self->file, FALSE);
    self->workspace = gs_workspace_new(path);
    self->automatic = TRUE;
    if (!gs_workspace_exists(self->workspace))
        return open_plain(self, options, progress, error);

    g_auto(GsContents) stored = {0};
    g_autoptr(GError) cause = NULL;
    if (gs_workspace_load(self->workspace, &stored, progress, &cause)) {
        *last = stored.atlas->options;
        return gs_is_address(self->file) ? open_address(self, &stored, progress, error)
                                         : resume(self, &stored, options, progress, error);
    }
    if (cause->domain == GS_WORKSPACE_ERROR && cause->code != GS_WORKSPACE_ERROR_BUSY)
        return start_afresh(self, cause, options, progress, error);
    g_propagate_error(error, g_steal_pointer(&cause));
    return FALSE;
}

gboolean gs_document_build_atlas(GsDocument *self, GsAtlasOptions options, guint threads,
                                 GsProgress *progress, GError **error)
{
    g_clear_pointer(&self->atlas, gs_atlas_unref);
    self->atlas = gs_atlas_build(self->graph, options, threads, progress, error);
    self->needs_storing = self->workspace != NULL;
    if (!self->atlas)
        return FALSE;
    g_autoptr(GsAttributes) old = self->attributes;
    self->attributes = gs_attributes_with(old, FALSE, gs_patch_column(self->atlas));
    return TRUE;
}

static gboolean provide_atlas(GsDocument *self, const GsOpenOptions *options, GsAtlasOptions last,
                              GsProgress *progress, GError **error)
{
    if (options->graph_only) {
        g_clear_pointer(&self->atlas, gs_atlas_unref);
        return TRUE;
    }
    if (self->atlas &&
        (!options->atlas || gs_atlas_options_equal(self->atlas->options, *options->atlas)))
        return TRUE;
    if (!options->atlas && last.patches_by &&
        !gs_columns_find(self->graph->node_columns, last.patches_by)) {
        gs_note(self->notes, _("Patches were made by “%s”, an attribute that is gone."),
                last.patches_by);
        last.patches_by = NULL;
    }
    return gs_document_build_atlas(self, options->atlas ? *options->atlas : last, options->threads,
                                   progress, error);
}

GsDocument *gs_document_open(GFile *file, const GsOpenOptions *options, GsProgress *progress,
                             GError **error)
{
    g_autoptr(GsDocument) self = g_new0(GsDocument, 1);
    g_autofree char *basename = g_file_get_basename(file);
    self->file = g_object_ref(file);
    self->name = basename ? g_filename_display_name(basename) : g_file_get_parse_name(file);
    self->notes = g_ptr_array_new_with_free_func(g_free);

    const char *path = g_file_peek_path(file);
    g_autofree char *extension = gs_path_extension(self->name);
    GsAtlasOptions last = GS_ATLAS_DEFAULTS;
    gboolean opened = FALSE;
    if (path && gs_workspace_recognize(path))
        opened = open_workspace(self, &options->read, progress, error);
    else if (g_str_equal(extension, GS_WORKSPACE_EXTENSION))
        gs_fail_at(error, self->name, 0, _("Copy the workspace to a local folder to open it."));
    else if (options->automatic)
        opened = open_automatic(self, options, &last, progress, error);
    else
        opened = open_plain(self, options, progress, error);
    if (!opened || !provide_atlas(self, options, last, progress, error) ||
        !gs_progress_check(progress, error))
        return NULL;

    if (self->view)
        gs_document_fit_view(self, self->view);
    if (!self->adjustments)
        self->adjustments = gs_adjustments_new();
    if (!self->visited)
        self->visited = gs_indices_new();
    if (!self->bookmarks)
        self->bookmarks = gs_bookmarks_new();
    return g_steal_pointer(&self);
}

void gs_document_fit_view(const GsDocument *self, GsRequest *view)
{
    const GsComparison *comparison = self->source->comparison;
    if (!comparison) {
        view->comparison = (GsCompareSettings){0};
        return;
    }
    GsCompareSettings usual = gs_compare_settings(comparison->n);
    if (view->comparison.n == 0)
        view->comparison = usual;
    else if (view->comparison.n != usual.n)
        gs_compare_take_members(&view->comparison, &usual);
    view->comparison.match = self->source->match;
}

GsDocument *gs_document_of_union(GsSource *source)
{
    GsGraph *graph = source->comparison->graph;
    GsDocument self = {.name = g_strdup(source->name),
                       .graph = gs_graph_ref(graph),
                       .attributes = gs_attributes_new(graph),
                       .notes = g_ptr_array_new_with_free_func(g_free),
                       .adjustments = gs_adjustments_new(),
                       .source = gs_source_ref(source)};
    return g_memdup2(&self, sizeof self);
}

GsBasis gs_document_basis(const GsDocument *self, guint threads)
{
    return (GsBasis){self->attributes, self->atlas, self->adjustments, self->source->comparison,
                     threads};
}

GsRequest *gs_document_blank_view(const GsDocument *self)
{
    GsRequest *view = gs_request_new(self->graph);
    const GsComparison *comparison = self->source->comparison;

    gs_document_fit_view(self, view);
    if (comparison)
        view->style.colour = (GsChannel){GS_BY_ATTRIBUTE, g_intern_string(comparison->presence)};
    return view;
}

GsRequest *gs_document_first_view(const GsDocument *self)
{
    GsRequest *view = gs_document_blank_view(self);
    gs_exploration_start(view->exploration, GS_NONE);
    return view;
}

void gs_document_free(GsDocument *self)
{
    g_clear_object(&self->file);
    g_free(self->name);
    g_clear_pointer(&self->graph, gs_graph_unref);
    g_clear_pointer(&self->attributes, gs_attributes_unref);
    g_clear_pointer(&self->atlas, gs_atlas_unref);
    g_ptr_array_unref(self->notes);
    g_clear_pointer(&self->adjustments, gs_adjustments_free);
    g_clear_pointer(&self->visited, g_array_unref);
    g_clear_pointer(&self->view, gs_request_free);
    g_clear_pointer(&self->workspace, gs_workspace_unref);
    g_clear_pointer(&self->source, gs_source_unref);
    g_clear_pointer(&self->bookmarks, g_ptr_array_unref);
    g_free(self);
}
