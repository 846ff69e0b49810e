/* The window's size, and which of its panels are shown. Both are remembered. */
#include "app/settings.h"
#include "app/window/private.h"
#include "app/window/window.h"

/* Of the room beside the left panel, what the canvas keeps when a comparison opens. */
#define CANVAS_SHARE 0.46
/* A narrower window shows one side panel at a time. */
#define NARROW 1100

static GtkPaned *left_divider(GsWindow *self)
{
    return GTK_PANED(gtk_widget_get_parent(self->left));
}

static gboolean is_filled(GsWindow *self)
{
    return !gtk_widget_get_visible(self->centre);
}

void gs_window_set_filled(GsWindow *self, gboolean filled)
{
    if (filled == is_filled(self))
        return;
    gboolean left = !filled && (self->had_left || gtk_widget_get_visible(self->left));
    self->had_left = gtk_widget_get_visible(self->left);
    gtk_widget_set_visible(self->centre, !filled);
    gtk_widget_set_visible(self->left, left);
    if (filled)
        gtk_widget_show(self->right);
    gs_compare_panel_set_wide(self->compare, filled);
    g_simple_action_set_state(
        G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self), "fill-window")),
        g_variant_new_boolean(filled));
}

static void on_panel_toggled(GtkWidget *panel, GParamSpec *spec, GsWindow *self)
{
    if (gtk_widget_get_visible(panel) && self->narrow)
        gtk_widget_hide(panel == self->left ? self->right : self->left);
    else if (!gtk_widget_get_visible(self->right))
        gs_window_set_filled(self, FALSE);
}

void gs_window_show_page(GsWindow *self, const char *name)
{
    gboolean left = adw_view_stack_get_child_by_name(self->left_pages, name) != NULL;
    AdwViewStack *pages = left ? self->left_pages : self->right_pages;
    GtkWidget *page = adw_view_stack_get_child_by_name(pages, name);
    if (!page)
        return;
    if (left)
        gs_search_panel_end(self->search);
    gtk_widget_show(left ? self->left : self->right);
    adw_view_stack_set_visible_child(pages, page);
    gtk_window_set_focus(GTK_WINDOW(self), NULL);
    if (!gtk_widget_child_focus(page, GTK_DIR_TAB_FORWARD))
        gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
    gtk_window_set_focus_visible(GTK_WINDOW(self), TRUE);
}

void gs_window_share_width(GsWindow *self, gboolean comparing)
{
    if (comparing)
        gtk_widget_show(self->right);
    /* The divider keeps this proportion when its width changes. */
    int width = gtk_widget_get_allocated_width(GTK_WIDGET(self->divider)), height = 0;
    if (!width) {
        gtk_window_get_default_size(GTK_WINDOW(self), &width, &height);
        if (gtk_widget_get_width(GTK_WIDGET(self)))
            width = gtk_widget_get_width(GTK_WIDGET(self));
        GtkRequisition least;
        gtk_widget_get_preferred_size(self->left, &least, NULL);
        if (gtk_widget_get_visible(self->left))
            width -= MAX(gtk_paned_get_position(left_divider(self)), least.width);
    }
    gtk_paned_set_resize_end_child(self->divider, comparing);
    gtk_paned_set_position(self->divider, comparing ? (int)(CANVAS_SHARE * width) : -1);
}

/* The left panel gives way when the window gets narrow, and comes back when it has room again. */
static void set_narrow(GsWindow *self, gboolean narrow)
{
    if (narrow == self->narrow)
        return;
    self->narrow = narrow;
    if (narrow) {
        self->squeezed = gtk_widget_get_visible(self->left) && gtk_widget_get_visible(self->right);
        gtk_widget_set_visible(self->left, gtk_widget_get_visible(self->left) && !self->squeezed);
    } else if (self->squeezed && !is_filled(self)) {
        gtk_widget_show(self->left);
        gtk_widget_show(self->right);
    }
}

static void adapt(gpointer data)
{
    GsWindow *self = data;
    self->adapting = 0;
    set_narrow(self, gtk_widget_get_width(GTK_WIDGET(self)) < NARROW);
}

void gs_window_resized(GsWindow *self)
{
    if ((gtk_widget_get_width(GTK_WIDGET(self)) < NARROW) != self->narrow && !self->adapting)
        self->adapting = g_idle_add_once(adapt, self);
}

/* Measuring a panel for the first time shapes all its text. Done here, one panel to a turn of the
 * main loop, that does not delay the first picture. */
static gboolean warm_up(gpointer data)
{
    GsWindow *self = data;
    GtkWidget *panels[] = {self->left,
                           self->centre,
                           GTK_WIDGET(self->inspector),
                           GTK_WIDGET(self->style),
                           GTK_WIDGET(self->compare),
                           GTK_WIDGET(self->arrange),
                           self->right};
    gtk_widget_get_preferred_size(panels[self->warmed++], NULL, &(GtkRequisition){0});
    if (self->warmed == G_N_ELEMENTS(panels))
        self->warming = 0;
    return self->warming != 0;
}

static int widest_monitor(GsWindow *self)
{
    GListModel *monitors = gdk_display_get_monitors(gtk_widget_get_display(GTK_WIDGET(self)));
    int widest = 0;
    for (guint i = 0; i < g_list_model_get_n_items(monitors); i++) {
        g_autoptr(GdkMonitor) monitor = g_list_model_get_item(monitors, i);
        GdkRectangle area;
        gdk_monitor_get_geometry(monitor, &area);
        widest = MAX(widest, area.width);
    }
    return widest;
}

void gs_window_begin_layout(GsWindow *self)
{
    GSettings *settings = gs_settings();
    int width = 0, height = 0;
    g_settings_get(settings, "window-size", "(ii)", &width, &height);
    gtk_window_set_default_size(GTK_WINDOW(self), CLAMP(width, 1, G_MAXINT16),
                                CLAMP(height, 1, G_MAXINT16));
    if (g_settings_get_boolean(settings, "window-maximized"))
        gtk_window_maximize(GTK_WINDOW(self));
    gtk_widget_set_visible(self->left, g_settings_get_boolean(settings, "left-panel"));
    gtk_widget_set_visible(self->right, g_settings_get_boolean(settings, "right-panel"));
    gtk_paned_set_position(left_divider(self), g_settings_get_int(settings, "left-panel-width"));
    g_signal_connect_object(self->left, "notify::visible", G_CALLBACK(on_panel_toggled), self, 0);
    g_signal_connect_object(self->right, "notify::visible", G_CALLBACK(on_panel_toggled), self, 0);
    /* Before it is shown, or both panels would make it wider than it was asked to be. */
    set_narrow(self, MIN(width, widest_monitor(self)) < NARROW);
    self->warming = g_idle_add_full(G_PRIORITY_LOW, warm_up, self, NULL);
}

void gs_window_remember_layout(GsWindow *self)
{
    GSettings *settings = gs_settings();
    int width = 0, height = 0;
    gtk_window_get_default_size(GTK_WINDOW(self), &width, &height);
    g_settings_set(settings, "window-size", "(ii)", width, height);
    g_settings_set_boolean(settings, "window-maximized", gtk_window_is_maximized(GTK_WINDOW(self)));
    if (self->narrow || is_filled(self))
        return;
    g_settings_set_boolean(settings, "left-panel", gtk_widget_get_visible(self->left));
    g_settings_set_boolean(settings, "right-panel", gtk_widget_get_visible(self->right));
    g_settings_set_int(settings, "left-panel-width", gtk_paned_get_position(left_divider(self)));
}
