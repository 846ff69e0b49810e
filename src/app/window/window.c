#include "app/window/window.h"
#include "app/samples.h"
#include "app/toolkit/toolkit.h"
#include "app/window/private.h"
#include "session/lifecycle.h"

G_DEFINE_FINAL_TYPE(GsWindow, gs_window, ADW_TYPE_APPLICATION_WINDOW)

static void show_document(GsWindow *self)
{
    const GsDocument *document = gs_session_document(self->session);
    gs_window_unsay(self);
    gtk_stack_set_visible_child_name(self->pages, document ? "graph" : "welcome");
    gtk_widget_set_visible(self->header_start, document != NULL);
    gtk_widget_set_visible(self->header_end, document != NULL);
    gtk_widget_hide(self->changed_banner);
    gtk_widget_hide(self->empty_hint);
    gs_window_set_filled(self, FALSE);
    if (!document) {
        gtk_window_set_title(GTK_WINDOW(self), _("Graphstitch"));
        adw_window_title_set_subtitle(self->title, "");
        return;
    }
    g_autofree char *uri = g_file_get_uri(document->file);
    gtk_window_set_title(GTK_WINDOW(self),
                         gs_sample_find(uri) ? _(gs_sample_find(uri)->title) : document->name);
    gboolean comparing = document->source->comparison != NULL;
    adw_view_stack_set_visible_child_name(self->right_pages, comparing ? "compare" : "style");
    if (comparing != self->comparing)
        gs_window_share_width(self, comparing);
    self->comparing = comparing;
    gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
}

static void show_status(GsWindow *self)
{
    const GsSession *session = self->session;
    guint32 n = gs_session_view(session).n;
    g_autofree char *text =
        g_strdup_printf(GS_PLURAL("%'u node in view", "%'u nodes in view", n), n);
    gtk_label_set_text(self->status, text);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->canvas),
                                   GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, text, -1);
    gtk_widget_set_visible(self->empty_hint, n == 0);
    if (n == 0)
        adw_status_page_set_description(
            ADW_STATUS_PAGE(self->empty_hint),
            !gs_session_graph(session)->n_nodes ? _("This graph has no nodes.")
            : gs_session_filter(session)        ? _("No node in view meets the filters.")
                                                : _("Search for a node, or click on the map."));
}

static void on_changed(GsWindow *self, GsChanges changes)
{
    const GsSession *session = self->session;
    if (changes & GS_CHANGED_OPENED)
        show_document(self);
    if (changes & GS_CHANGED_DOCUMENT && gs_session_document(session)) {
        g_autofree char *size = gs_describe_size(gs_session_graph(session));
        adw_window_title_set_subtitle(self->title, size);
    }
    if (changes & GS_CHANGED_SCENE && gs_session_document(session))
        show_status(self);
    if (changes & GS_CHANGED_REQUEST && gs_session_request(session))
        adw_view_stack_page_set_badge_number(self->filter_page,
                                             gs_filter_length(gs_session_filter(session)));
    /* After another edit, Undo would no longer undo what the toast is about. */
    if (changes & GS_CHANGED_REQUEST && self->offers_undo)
        gs_window_unsay(self);
    if (changes & GS_CHANGED_SELECTION &&
        gs_session_selected_nodes(session).n + gs_session_selected_edges(session).n > 0 &&
        g_strcmp0(adw_view_stack_get_visible_child_name(self->right_pages), "style") == 0)
        adw_view_stack_set_visible_child_name(self->right_pages, "inspector");
    gs_window_update_actions(self);
    gs_activity_wake(self->activity);
    if (changes & GS_CHANGED_SAVING)
        gs_window_saving_changed(self);
}

static gboolean on_drop(GsWindow *self, const GValue *value)
{
    g_autoptr(GPtrArray) files = g_ptr_array_new();
    for (const GSList *link = g_value_get_boxed(value); link; link = link->next)
        g_ptr_array_add(files, link->data);
    if (files->len)
        gs_window_open_files(self, (GFile *const *)files->pdata, files->len);
    return files->len > 0;
}

GsWindow *gs_window_new(GtkApplication *application)
{
    return g_object_new(GS_TYPE_WINDOW, "application", application, NULL);
}

GsWindow *gs_window_find(GtkApplication *application, GFile *file)
{
    for (GList *link = gtk_application_get_windows(application); link; link = link->next) {
        const GsDocument *document =
            GS_IS_WINDOW(link->data) ? gs_session_document(GS_WINDOW(link->data)->session) : NULL;
        if (document && g_file_equal(document->file, file))
            return link->data;
    }
    return NULL;
}

gboolean gs_window_is_free(GsWindow *self)
{
    return !gs_session_document(self->session) && !self->open_job.progress;
}

static gboolean gs_window_close_request(GtkWindow *window)
{
    gs_window_remember_layout(GS_WINDOW(window));
    gs_window_stop_opening(GS_WINDOW(window));
    gs_window_secure_work(GS_WINDOW(window), (GsContinuation)gtk_window_destroy);
    return TRUE;
}

static void gs_window_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    GTK_WIDGET_CLASS(gs_window_parent_class)->size_allocate(widget, width, height, baseline);
    gs_window_resized(GS_WINDOW(widget));
}

static void gs_window_dispose(GObject *object)
{
    GsWindow *self = GS_WINDOW(object);
    gtk_window_set_focus(GTK_WINDOW(self), NULL);
    gs_window_stop_opening(self);
    gs_job_cancel(&self->clipboard_job);
    g_clear_handle_id(&self->adapting, g_source_remove);
    g_ptr_array_set_size(self->monitors, 0);
    self->after_saving = NULL;
    if (gs_session_document(self->session))
        gs_session_set_document(self->session, NULL);
    g_clear_handle_id(&self->toast_timer, g_source_remove);
    g_clear_handle_id(&self->warming, g_source_remove);
    g_clear_object(&self->toast);
    gs_window_remove_actions(self);
    G_OBJECT_CLASS(gs_window_parent_class)->dispose(object);
}

static void gs_window_finalize(GObject *object)
{
    GsWindow *self = GS_WINDOW(object);
    g_object_unref(self->session);
    g_ptr_array_unref(self->monitors);
    G_OBJECT_CLASS(gs_window_parent_class)->finalize(object);
}

static void gs_window_class_init(GsWindowClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = gs_window_dispose;
    G_OBJECT_CLASS(klass)->finalize = gs_window_finalize;
    GTK_WIDGET_CLASS(klass)->size_allocate = gs_window_size_allocate;
    GTK_WINDOW_CLASS(klass)->close_request = gs_window_close_request;
    const GType parts[] = {GS_TYPE_ACTIVITY,     GS_TYPE_BOOKMARK_PANEL, GS_TYPE_CANVAS,
                           GS_TYPE_FILTER_PANEL, GS_TYPE_INSPECTOR,      GS_TYPE_OVERVIEW_PANEL,
                           GS_TYPE_PATH_BAR,     GS_TYPE_SEARCH_PANEL,   GS_TYPE_STYLE_PANEL,
                           GS_TYPE_WELCOME,      GS_TYPE_COMPARE_PANEL,  GS_TYPE_ARRANGE_PANEL,
                           GS_TYPE_HINT_BAR};
    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++)
        g_type_ensure(parts[i]);

    GS_TEMPLATE("window");
    GS_CHILDREN(GsWindow, title, toasts, pages, left_pages, right_pages, filter_page);
    GS_CHILDREN(GsWindow, header_start, header_end, left, centre, divider, compare);
    GS_CHILDREN(GsWindow, arrange, right, browse, changed_banner, problem_banner, empty_hint);
    GS_CHILDREN(GsWindow, problem, status, canvas, activity, search, bookmarks);
    GS_CHILDREN(GsWindow, filters, overview, inspector, style, path_bar, hint_bar);
    GS_CALLBACKS(gtk_widget_hide);
    gs_add_shortcuts(GTK_WIDGET_CLASS(klass));
}

static void gs_window_init(GsWindow *self)
{
    GsSession *session = self->session = gs_session_new();
    self->monitors = g_ptr_array_new_with_free_func(g_object_unref);
    gtk_widget_init_template(GTK_WIDGET(self));

    gs_canvas_set_session(self->canvas, session);
    gs_search_panel_connect(self->search, session, self->browse);
    gs_bookmark_panel_connect(self->bookmarks, session);
    gs_filter_panel_connect(self->filters, session);
    gs_overview_panel_connect(self->overview, session);
    gs_inspector_connect(self->inspector, session);
    gs_style_panel_connect(self->style, session);
    gs_compare_panel_connect(self->compare, session, self->activity);
    gs_path_bar_connect(self->path_bar, session);
    gs_hint_bar_connect(self->hint_bar, session);
    gs_activity_watch(self->activity,
                      gs_arrange_panel_connect(self->arrange, session, GTK_WIDGET(self->canvas)));
    gs_on_changed(session, on_changed, self);
    gs_connect(session, "message", gs_window_say, self);
    gs_connect(session, "failure", gs_show_message, self);

    gs_connect(session, "report", gs_show_notes, self);
    g_autoptr(GSList) jobs = gs_session_list_jobs(session);
    gs_activity_watch(self->activity, &self->open_job);
    for (const GSList *link = jobs; link; link = link->next)
        gs_activity_watch(self->activity, link->data);
    gs_activity_watch(self->activity, &self->clipboard_job);

    GtkDropTarget *target = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);
    g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), self);
    gtk_widget_add_controller(GTK_WIDGET(self->toasts), GTK_EVENT_CONTROLLER(target));

    gs_window_add_actions(self);
    gs_window_begin_layout(self);
    gs_guard_focus(GTK_WINDOW(self), GTK_WIDGET(self->canvas));
    show_document(self);
}
