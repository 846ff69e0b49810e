#include "app/dialogs/dialogs.h"
#include "app/panels/panels.h"
#include "session/bookmarks.h"

struct _GsBookmarkPanel {
    GtkBox parent_instance;
    GtkListBox *list;
    GsSession *session; /* borrowed */
};

G_DEFINE_FINAL_TYPE(GsBookmarkPanel, gs_bookmark_panel, GTK_TYPE_BOX)

static GtkWidget *thumbnail_new(const GsBookmark *bookmark)
{
    g_autoptr(GdkTexture) texture =
        bookmark->thumbnail ? gdk_texture_new_from_bytes(bookmark->thumbnail, NULL) : NULL;
    /* An overlay takes its size from its request, where a picture would ask for all its pixels. */
    GtkWidget *frame =
        g_object_new(GTK_TYPE_OVERLAY, "width-request", 80, "height-request", 50, "valign",
                     GTK_ALIGN_CENTER, "overflow", GTK_OVERFLOW_HIDDEN, NULL);
    gtk_widget_add_css_class(frame, "thumbnail");
    gtk_overlay_add_overlay(GTK_OVERLAY(frame),
                            gtk_picture_new_for_paintable(GDK_PAINTABLE(texture)));
    return frame;
}

static GtkWidget *menu_button_new(guint index, guint count)
{
    g_autoptr(GMenu) menu = g_menu_new();
    g_autoptr(GVariant) target = g_variant_ref_sink(g_variant_new_uint32(index));
    gs_menu_add(menu, _("_Edit Name and Note…"), "bookmark.edit", target);
    if (index > 0)
        gs_menu_add(menu, _("Move _Up"), "bookmark.up", target);
    if (index + 1 < count)
        gs_menu_add(menu, _("Move Do_wn"), "bookmark.down", target);
    gs_menu_add(menu, _("_Delete"), "bookmark.delete", target);
    GtkWidget *button = g_object_new(GTK_TYPE_MENU_BUTTON, "icon-name", "view-more-symbolic",
                                     "menu-model", menu, "has-frame", FALSE, "valign",
                                     GTK_ALIGN_CENTER, "tooltip-text", _("Bookmark Options"), NULL);
    gs_set_accessible_name(button, _("Bookmark Options"));
    return button;
}

static GtkWidget *row_new(const GsBookmark *bookmark, guint index, guint count, const char *match)
{
    GtkBox *words = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "hexpand",
                                 TRUE, "valign", GTK_ALIGN_CENTER, NULL);
    g_autofree char *title = g_strdup_printf("%u  %s", index + 1, bookmark->name);
    gtk_box_append(words, gs_label_new(title, NULL));
    if (*bookmark->note)
        gtk_box_append(words, gs_label_new(bookmark->note, "remark"));
    /* Under another match its nodes have other ids, and going there brings that match back. */
    const char *own = bookmark->state->comparison.match;
    gboolean rematches = match && own && own != match;
    g_autofree char *matched = rematches ? g_strdup_printf(_("Matched by %s"), own) : NULL;
    if (rematches)
        gtk_box_append(words, gs_label_new(matched, "remark"));
    guint gone = rematches ? 0 : bookmark->gone->len;
    g_autofree char *warning =
        g_strdup_printf(GS_PLURAL("%u node is gone", "%u nodes are gone", gone), gone);
    if (gone)
        gtk_box_append(words, gs_label_new(warning, "warning"));

    GtkWidget *row =
        gs_row_new(8, thumbnail_new(bookmark), words, menu_button_new(index, count), NULL);
    g_autofree char *losses = rematches ? NULL : gs_bookmark_losses(bookmark);
    g_autofree char *tooltip =
        g_strchomp(g_strjoin("\n", bookmark->name, bookmark->note, losses, NULL));
    gtk_widget_set_tooltip_text(row, tooltip);
    return row;
}

static void on_changed(GsBookmarkPanel *self, GsChanges changes)
{
    if (!(changes & GS_CHANGED_BOOKMARKS))
        return;
    gs_remove_children(self->list);
    guint count = gs_session_n_bookmarks(self->session);
    for (guint i = 0; i < count; i++)
        gtk_list_box_append(self->list, row_new(gs_session_bookmark(self->session, i), i, count,
                                                gs_session_document(self->session)->source->match));
}

static void on_row_activated(GsBookmarkPanel *self, GtkListBoxRow *row)
{
    gs_session_go_to_bookmark(self->session, gtk_list_box_row_get_index(row));
}

static void on_edited(GsBookmarkPanel *self, const char *response, GObject *dialog)
{
    GtkBuilder *builder = g_object_get_data(dialog, "builder");
    g_autofree char *name =
        g_strdup(gtk_editable_get_text(GTK_EDITABLE(gtk_builder_get_object(builder, "name"))));
    g_autofree char *note = NULL;
    g_object_get(gtk_builder_get_object(builder, "note"), "text", &note, NULL);
    if (g_str_equal(response, "save"))
        gs_session_edit_bookmark(self->session,
                                 GPOINTER_TO_UINT(g_object_get_data(dialog, "index")),
                                 g_strstrip(name), note);
    g_object_set_data(dialog, "builder", NULL);
    g_signal_handlers_disconnect_by_data(dialog, self);
}

void gs_bookmark_panel_edit(GsBookmarkPanel *self, guint index)
{
    if (index >= gs_session_n_bookmarks(self->session))
        return;
    const GsBookmark *bookmark = gs_session_bookmark(self->session, index);
    GtkBuilder *builder = gtk_builder_new_from_resource(GS_UI("bookmark-dialog"));
    GObject *dialog = gtk_builder_get_object(builder, "dialog"),
            *name = gtk_builder_get_object(builder, "name");
    gtk_editable_set_text(GTK_EDITABLE(name), bookmark->name);
    g_object_set(gtk_builder_get_object(builder, "note"), "text", bookmark->note, NULL);
    g_object_set_data_full(dialog, "builder", builder, g_object_unref);
    g_object_set_data(dialog, "index", GUINT_TO_POINTER(index));
    gs_connect(dialog, "response", on_edited, self);
    gtk_window_set_transient_for(GTK_WINDOW(dialog),
                                 GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))));
    gs_present_dialog(dialog);
    gtk_widget_grab_focus(GTK_WIDGET(name));
}

static void on_action(GtkWidget *widget, const char *action, GVariant *parameter)
{
    GsBookmarkPanel *self = GS_BOOKMARK_PANEL(widget);
    guint index = g_variant_get_uint32(parameter);
    if (g_str_equal(action, "bookmark.edit"))
        gs_bookmark_panel_edit(self, index);
    else if (g_str_equal(action, "bookmark.delete"))
        gs_session_delete_bookmark(self->session, index);
    else
        gs_session_swap_bookmarks(self->session,
                                  g_str_equal(action, "bookmark.up") ? index - 1 : index);
}

void gs_bookmark_panel_connect(GsBookmarkPanel *self, GsSession *session)
{
    self->session = session;
    gs_on_changed(session, on_changed, self);
}

static void gs_bookmark_panel_class_init(GsBookmarkPanelClass *klass)
{
    static const char *const actions[] = {"bookmark.edit", "bookmark.up", "bookmark.down",
                                          "bookmark.delete"};
    GS_TEMPLATE("bookmark-panel");
    GS_CHILDREN(GsBookmarkPanel, list);
    GS_CALLBACKS(on_row_activated);
    for (gsize i = 0; i < G_N_ELEMENTS(actions); i++)
        gtk_widget_class_install_action(GTK_WIDGET_CLASS(klass), actions[i], "u", on_action);
}

static void gs_bookmark_panel_init(GsBookmarkPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
