#include "app/dialogs/dialogs.h"
#include "app/panels/panels.h"
#include "app/samples.h"
#include "document/address.h"
#include "workspace/automatic.h"

struct _GsWelcome {
    AdwBin parent_instance;
    GtkListBox *samples, *recent;
    GtkWidget *recent_group;
    GsJob job;
};

G_DEFINE_FINAL_TYPE(GsWelcome, gs_welcome, ADW_TYPE_BIN)

/* Opens `uri` when activated, unless that is NULL. */
static AdwActionRow *row_new(const char *title, const char *subtitle, const char *uri)
{
    g_autofree char *safe_title = g_markup_escape_text(title, -1);
    g_autofree char *safe_subtitle = g_markup_escape_text(subtitle, -1);
    AdwActionRow *row =
        g_object_new(ADW_TYPE_ACTION_ROW, "title", safe_title, "subtitle", safe_subtitle,
                     "title-lines", 1, "activatable", uri != NULL, NULL);
    if (uri) {
        gtk_actionable_set_action_target(GTK_ACTIONABLE(row), "s", uri);
        gtk_actionable_set_action_name(GTK_ACTIONABLE(row), "win.open-uri");
    }
    return row;
}

static char *describe(const GsAutomatic *entry)
{
    g_autofree char *size = g_format_size(entry->size);
    if (entry->problem)
        return g_strjoin(" · ", entry->problem, size, NULL);
    g_autoptr(GDateTime) used = g_date_time_new_from_unix_local(entry->used / G_USEC_PER_SEC);
    g_autofree char *date = used ? g_date_time_format(used, "%x") : g_strdup("");
    g_autofree char *bookmarks = g_strdup_printf(
        GS_PLURAL("%u bookmark", "%u bookmarks", entry->n_bookmarks), entry->n_bookmarks);
    return g_strjoin(" · ", date, bookmarks, size, NULL);
}

static GtkWidget *recent_row_new(const GsAutomatic *entry)
{
    const GsSample *sample = gs_sample_find(entry->uri);
    const char *name = sample ? _(sample->title) : entry->name;
    g_autofree char *subtitle = describe(entry);
    AdwActionRow *row = row_new(name, subtitle, entry->uri);
    if (entry->uri && !sample) {
        g_autoptr(GFile) file = g_file_new_for_uri(entry->uri);
        g_autofree char *place = g_file_get_parse_name(file);
        gtk_widget_set_tooltip_text(GTK_WIDGET(row), gs_is_address(file) ? NULL : place);
    }
    GtkWidget *button = gs_icon_button_new("user-trash-symbolic", _("Remove This Workspace…"));
    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "(^aysu)", entry->path, name,
                                     entry->n_bookmarks);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "welcome.remove");
    adw_action_row_add_suffix(row, button);
    return GTK_WIDGET(row);
}

/* `input` is the path of a workspace to remove first, or NULL. */
static gpointer list_workspaces(gpointer input, GsProgress *progress, GError **error)
{
    return !input || gs_automatic_remove(input, error) ? gs_automatic_list() : NULL;
}

static void show_workspaces(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    GsWelcome *self = owner;
    g_autoptr(GPtrArray) entries = result;
    if (error) {
        gs_show_message(gtk_widget_get_root(owner), _("The Workspace Was Not Removed"),
                        error->message);
        return;
    }
    gs_remove_children(self->recent);
    for (guint i = 0; i < entries->len; i++)
        gtk_list_box_append(self->recent, recent_row_new(entries->pdata[i]));
    gtk_widget_set_visible(self->recent_group, entries->len > 0);
}

static void refresh(GsWelcome *self, const char *remove)
{
    static const GsJobKind kind = {NULL, list_workspaces, show_workspaces,
                                   NULL, g_free,          (GDestroyNotify)g_ptr_array_unref};
    gs_job_start(&self->job, &kind, self, g_strdup(remove));
}

static void on_map(GsWelcome *self)
{
    refresh(self, NULL);
}

static void on_confirmed(GsWelcome *self, const char *response, GObject *dialog)
{
    refresh(self, g_object_get_data(dialog, "path"));
}

static void on_remove(GtkWidget *widget, const char *action, GVariant *parameter)
{
    const char *path = NULL, *name = NULL;
    guint32 count = 0;
    g_variant_get(parameter, "(^&ay&su)", &path, &name, &count);
    g_autofree char *body = g_strdup_printf(
        GS_PLURAL("The last view, the pins and %1$u bookmark of “%2$s” will be "
                  "deleted for good, with any what-if copies. The graph’s own file is not touched.",
                  "The last view, the pins and %1$u bookmarks of “%2$s” will be "
                  "deleted for good, with any what-if copies. The graph’s own file is not touched.",
                  count),
        count, name);
    AdwMessageDialog *dialog =
        gs_show_message(gtk_widget_get_root(widget), _("Remove This Workspace?"), body);
    adw_message_dialog_set_response_label(dialog, "close", _("_Cancel"));
    adw_message_dialog_add_response(dialog, "remove", _("_Remove"));
    adw_message_dialog_set_response_appearance(dialog, "remove", ADW_RESPONSE_DESTRUCTIVE);
    g_object_set_data_full(G_OBJECT(dialog), "path", g_strdup(path), g_free);
    gs_connect(dialog, "response::remove", on_confirmed, widget);
}

static void gs_welcome_dispose(GObject *object)
{
    gs_job_cancel(&GS_WELCOME(object)->job);
    G_OBJECT_CLASS(gs_welcome_parent_class)->dispose(object);
}

static void gs_welcome_class_init(GsWelcomeClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = gs_welcome_dispose;
    GS_TEMPLATE("welcome");
    GS_CHILDREN(GsWelcome, samples, recent, recent_group);
    GS_CALLBACKS(on_map);
    gtk_widget_class_install_action(GTK_WIDGET_CLASS(klass), "welcome.remove", "(aysu)", on_remove);
}

static void gs_welcome_init(GsWelcome *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    guint count = 0;
    const GsSample *samples = gs_samples(&count);
    for (guint i = 0; i < count; i++) {
        AdwActionRow *row = row_new(_(samples[i].title), _(samples[i].detail), samples[i].uri);
        adw_action_row_add_suffix(row, gtk_image_new_from_icon_name("go-next-symbolic"));
        gtk_list_box_append(self->samples, GTK_WIDGET(row));
    }
}
