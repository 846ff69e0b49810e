#include "app/samples.h"
#include "app/window/private.h"
#include "app/window/window.h"
#include "base/error.h"
#include "document/address.h"
#include "session/lifecycle.h"
#include "workspace/carry.h"

struct GsOpening {
    GFile *file;
    GFile *node_table; /* or NULL */
    GVariant *options; /* for reading; NULL for those of last time */
    GsRequest *start;  /* in another graph: where to begin if there is no last view; or NULL */
};

static void opening_free(gpointer data)
{
    GsOpening *opening = data;
    g_object_unref(opening->file);
    g_clear_object(&opening->node_table);
    g_clear_pointer(&opening->options, g_variant_unref);
    g_clear_pointer(&opening->start, gs_request_free);
    g_free(opening);
}

/* A sample with patches of its own shows them, the first time. */
static gboolean show_own_patches(GsDocument *document, const GsSample *sample, GsProgress *progress,
                                 GError **error)
{
    GsAtlasOptions options = GS_ATLAS_DEFAULTS;
    options.patches_by = g_intern_static_string(sample->patches_by);
    options.overlap = 0;
    document->view->style.patches = TRUE;
    return gs_document_build_atlas(document, options, 0, progress, error);
}

/* Takes the nodes of `start`, if the document has any of them. */
static void begin_at(GsDocument *document, const GsRequest *start)
{
    g_autoptr(GsRequest) carried = gs_carry_request(start, document->attributes, NULL, NULL);
    GsExploration *exploration = carried->exploration;
    if (exploration->focus == GS_NONE)
        return;
    gs_exploration_focus(exploration, exploration->focus);
    carried->exploration = document->view->exploration;
    document->view->exploration = exploration;
}

static gpointer load(gpointer input, GsProgress *progress, GError **error)
{
    const GsOpening *opening = input;
    GsOpenOptions options = {.read.node_table = opening->node_table,
                             .automatic = TRUE,
                             .forget_read = opening->options != NULL};
    if (opening->options && !gs_read_options_from_variant(&options.read, opening->options, error))
        return NULL;
    g_autoptr(GsDocument) document = gs_document_open(opening->file, &options, progress, error);
    if (!document || document->view)
        return g_steal_pointer(&document);

    document->view = gs_document_first_view(document);
    if (opening->start)
        begin_at(document, opening->start);
    g_autofree char *uri = g_file_get_uri(opening->file);
    const GsSample *sample = gs_sample_find(uri);
    if (sample && sample->patches_by && !show_own_patches(document, sample, progress, error))
        return NULL;
    return g_steal_pointer(&document);
}

static void on_source_changed(GsWindow *self, GFile *file, GFile *other, GFileMonitorEvent event)
{
    if (event == G_FILE_MONITOR_EVENT_CHANGES_DONE_HINT)
        gtk_widget_show(self->changed_banner);
}

static void watch(GsWindow *self, const char *uri)
{
    g_autoptr(GFile) file = uri && !gs_sample_find(uri) ? g_file_new_for_uri(uri) : NULL;
    GFileMonitor *monitor = file && !gs_is_address(file)
                                ? g_file_monitor_file(file, G_FILE_MONITOR_NONE, NULL, NULL)
                                : NULL;
    if (!monitor)
        return;
    gs_connect(monitor, "changed", on_source_changed, self);
    g_ptr_array_add(self->monitors, monitor);
}

static void watch_source(GsWindow *self, const GsSource *source)
{
    if (source->role != GS_ROLE_GIVEN)
        return;
    watch(self, source->uri);
    watch(self, source->node_table_uri);
    for (guint m = 0; source->members && m < source->members->len; m++)
        watch_source(self, source->members->pdata[m]);
}

/* How many node attributes a node table has brought. */
static guint count_added(const GsDocument *before, const GsDocument *after)
{
    if (!before || !after || !g_file_equal(before->file, after->file) ||
        !g_strcmp0(before->source->node_table_uri, after->source->node_table_uri))
        return 0;
    const GPtrArray *columns = after->graph->node_columns;
    guint count = 0;
    for (guint i = 0; i < columns->len; i++)
        count += !gs_columns_find(before->graph->node_columns,
                                  ((const GsColumn *)columns->pdata[i])->name);
    return count;
}

static void show_arrived(GsWindow *self)
{
    GsDocument *document = g_steal_pointer(&self->arrived);
    guint added = count_added(gs_session_document(self->session), document);
    g_ptr_array_set_size(self->monitors, 0);
    gs_session_set_document(self->session, document);
    if (!document)
        return;
    if (document->automatic)
        watch_source(self, document->source);
    guint count = document->notes->len;
    g_autofree char *text =
        added ? g_strdup_printf(
                    GS_PLURAL("Added %u attribute. To show it, choose it under Legend",
                              "Added %u attributes. To show one, choose it under Legend", added),
                    added)
              : g_strdup_printf(GS_PLURAL("Opened with %u note", "Opened with %u notes", count),
                                count);
    if (added || count)
        gs_window_say(self, text, count ? GS_OFFER_NOTES : GS_OFFER_NOTHING);
}

static void open_with(GsWindow *self, GFile *file, GFile *node_table, GVariant *options);

static void on_options_chosen(gpointer parent, GFile *file, GVariant *options)
{
    GsWindow *self = parent;
    const GsDocument *document = gs_session_document(self->session);
    const char *uri =
        document && g_file_equal(file, document->file) ? document->source->node_table_uri : NULL;
    g_autoptr(GFile) node_table = uri ? g_file_new_for_uri(uri) : NULL;
    open_with(self, file, node_table, options);
}

static void on_options_wanted(GsWindow *self, const char *response, GObject *dialog)
{
    gs_show_import_dialog(GTK_WINDOW(self), g_object_get_data(dialog, "file"),
                          g_object_get_data(dialog, "options"), on_options_chosen);
}

static void report_failure(GsWindow *self, const GsOpening *opening, const GError *error)
{
    if (gs_is_address(opening->file)) {
        g_autofree char *body =
            g_error_matches(error, GS_ERROR, GS_ERROR_AMBIGUOUS)
                ? g_strdup_printf(_("%s\n\nOpen that file alone first, to choose how it is read."),
                                  error->message)
                : g_strdup(error->message);
        gs_show_message(self, _("The Graphs Could Not Be Opened"), body);
        return;
    }
    /* With a node table, it may be the table that is at fault, which no option helps. */
    gboolean may_help = error->domain == GS_ERROR && !opening->node_table;
    if (may_help && error->code == GS_ERROR_AMBIGUOUS && !opening->options) {
        gs_show_import_dialog(GTK_WINDOW(self), opening->file, NULL, on_options_chosen);
        return;
    }
    AdwMessageDialog *dialog =
        gs_show_message(self, _("The File Could Not Be Opened"), error->message);
    if (!may_help)
        return;
    adw_message_dialog_add_response(dialog, "options", _("Import _Options…"));
    g_object_set_data_full(G_OBJECT(dialog), "file", g_object_ref(opening->file), g_object_unref);
    if (opening->options)
        g_object_set_data_full(G_OBJECT(dialog), "options", g_variant_ref(opening->options),
                               (GDestroyNotify)g_variant_unref);
    gs_connect(dialog, "response::options", on_options_wanted, self);
}

void gs_window_choose_options(GsWindow *self)
{
    const GsDocument *document = gs_session_document(self->session);
    gs_show_import_dialog(GTK_WINDOW(self), document->file, document->source->choices,
                          on_options_chosen);
}

static void on_loaded(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    GsWindow *self = owner;
    if (error) {
        report_failure(self, input, error);
        return;
    }
    self->arrived = result;
    gs_window_secure_work(self, show_arrived);
}

static void start_loading(GsWindow *self)
{
    static const GsJobKind kind = {N_("Opening"), load,         on_loaded,
                                   NULL,          opening_free, (GDestroyNotify)gs_document_free};
    gs_job_start(&self->open_job, &kind, self, g_steal_pointer(&self->opening));
    gs_activity_wake(self->activity);
}

void gs_window_stop_opening(GsWindow *self)
{
    gs_job_cancel(&self->open_job);
    g_clear_pointer(&self->opening, opening_free);
    g_clear_pointer(&self->arrived, gs_document_free);
    self->after_saving = NULL;
}

static void open_with(GsWindow *self, GFile *file, GFile *node_table, GVariant *options)
{
    GsOpening opening = {g_object_ref(file), node_table ? g_object_ref(node_table) : NULL,
                         options ? g_variant_ref(options) : NULL, NULL};
    gs_window_stop_opening(self);
    self->opening = g_memdup2(&opening, sizeof opening);
    /* The same file again, alone or among others, resumes from its workspace, which must be up to
     * date first. */
    const GsDocument *document = gs_session_document(self->session);
    if (document && (g_file_equal(file, document->file) || gs_is_address(file)))
        gs_window_secure_work(self, start_loading);
    else
        start_loading(self);
}

void gs_window_open(GsWindow *self, GFile *file)
{
    /* Two windows on one workspace would each save their view over the other's. */
    GsWindow *holder = gs_window_find(gtk_window_get_application(GTK_WINDOW(self)), file);
    if (holder && holder != self) {
        gs_window_say(self, _("That graph is open in another window"), GS_OFFER_NOTHING);
        gtk_window_present(GTK_WINDOW(holder));
    } else {
        open_with(self, file, NULL, NULL);
    }
}

void gs_window_open_derived(GsWindow *self, GFile *address)
{
    /* With a document open, loading an address begins only after this has returned. */
    open_with(self, address, NULL, NULL);
    self->opening->start = gs_request_copy(gs_session_request(self->session));
}

void gs_window_reload(GsWindow *self)
{
    open_with(self, gs_session_document(self->session)->file, NULL, NULL);
}

void gs_window_close_graph(GsWindow *self)
{
    gs_window_stop_opening(self);
    gs_window_secure_work(self, show_arrived);
}

static void on_table_chosen(gpointer parent, GFile *file)
{
    GsWindow *self = parent;
    if (gs_session_document(self->session))
        open_with(self, gs_session_document(self->session)->file, file, NULL);
}

void gs_window_choose_graphs(GsWindow *self, const char *title, GsFilesChosen chosen)
{
    guint count = 0;
    const GsFormat *formats = gs_formats(&count);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add_many(builder, GS_WORKSPACE_EXTENSION, "gz", "xz", "bz2", "zst", "zip", NULL);
    for (guint i = 0; i < count; i++)
        g_strv_builder_addv(builder, (const char **)formats[i].extensions);
    g_auto(GStrv) extensions = g_strv_builder_end(builder);
    gs_choose_file(self, &(GsChoice){title, NULL, _("Graphs and Workspaces"),
                                     (const char *const *)extensions, .several = chosen});
}

void gs_window_choose_graph(GsWindow *self)
{
    gs_window_choose_graphs(self, _("Open a Graph, or Several to Compare"),
                            (GsFilesChosen)gs_window_open_files);
}

void gs_window_choose_node_table(GsWindow *self)
{
    static const char *const extensions[] = {"csv", "tsv", "txt", "xlsx", NULL};
    gs_choose_file(self, &(GsChoice){_("Add a Node Table"), NULL, _("Tables"), extensions,
                                     .chosen = on_table_chosen});
}

void gs_window_show_notes(GsWindow *self)
{
    gs_show_notes(self, _("Import Report"), gs_session_document(self->session)->notes);
}
