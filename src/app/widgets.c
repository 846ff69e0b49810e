#include "app/widgets.h"

#include "render/legend-paint.h"

#define LONGEST_CHOICE 28

gpointer gs_add_controller(gpointer widget, gpointer controller, const char *signal,
                           GCallback callback)
{
    g_signal_connect_swapped(controller, signal, callback, widget);
    gtk_widget_add_controller(widget, controller);
    return controller;
}

const GsTheme *gs_current_theme(void)
{
    AdwStyleManager *manager = adw_style_manager_get_default();
    return (adw_style_manager_get_high_contrast(manager) ? gs_high_contrast_theme : gs_theme)(
        adw_style_manager_get_dark(manager));
}

void gs_on_theme_changed(gpointer widget, GCallback callback)
{
    AdwStyleManager *manager = adw_style_manager_get_default();
    g_signal_connect_object(manager, "notify::dark", callback, widget, G_CONNECT_SWAPPED);
    g_signal_connect_object(manager, "notify::high-contrast", callback, widget, G_CONNECT_SWAPPED);
}

GdkTexture *gs_texture_of(cairo_surface_t *image)
{
    cairo_surface_flush(image);
    int height = cairo_image_surface_get_height(image),
        stride = cairo_image_surface_get_stride(image);
    g_autoptr(GBytes) pixels =
        g_bytes_new_with_free_func(cairo_image_surface_get_data(image), (gsize)height * stride,
                                   (GDestroyNotify)cairo_surface_destroy, image);
    return gdk_memory_texture_new(cairo_image_surface_get_width(image), height, GDK_MEMORY_DEFAULT,
                                  pixels, stride);
}

GtkWidget *gs_label_new(const char *text, const char *style)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "ellipsize",
                                    PANGO_ELLIPSIZE_END, "single-line-mode", TRUE, NULL);
    if (style)
        gtk_widget_add_css_class(label, style);
    return label;
}

void gs_set_accessible_name(gpointer widget, const char *name)
{
    gtk_accessible_update_property(widget, GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

static gboolean on_row_tooltip(GObject *row, int x, int y, gboolean by_keyboard,
                               GtkTooltip *tooltip)
{
    gtk_tooltip_set_text(tooltip, g_object_get_data(row, "tooltip"));
    return *(const char *)g_object_get_data(row, "tooltip") != '\0';
}

void gs_set_row_tooltip(GtkWidget *row, const char *text)
{
    if (!gtk_widget_get_has_tooltip(row))
        g_signal_connect(row, "query-tooltip", G_CALLBACK(on_row_tooltip), NULL);
    gtk_widget_set_has_tooltip(row, TRUE);
    g_object_set_data_full(G_OBJECT(row), "tooltip", g_strdup(text ? text : ""), g_free);
}

GtkWidget *gs_icon_button_new(const char *icon, const char *tooltip)
{
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "icon-name", icon, "tooltip-text", tooltip,
                                     "has-frame", FALSE, "valign", GTK_ALIGN_CENTER, NULL);
    gs_set_accessible_name(button, tooltip);
    return button;
}

static void draw_sample(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    gs_paint_legend_sample(cr, gs_current_theme(), data, (GsPoint){width / 2.0, height / 2.0});
}

GtkWidget *gs_sample_new(void)
{
    GtkWidget *sample = g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", GS_LEGEND_SAMPLE,
                                     "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
    gs_on_theme_changed(sample, G_CALLBACK(gtk_widget_queue_draw));
    return sample;
}

void gs_sample_set(GtkWidget *sample, GsLegendRow row)
{
    row.text = NULL;
    gtk_drawing_area_set_content_height(GTK_DRAWING_AREA(sample), (int)MAX(row.size + 4, 20));
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(sample), draw_sample,
                                   g_memdup2(&row, sizeof row), g_free);
}

void gs_remove_children(gpointer container)
{
    if (GTK_IS_LIST_BOX(container)) {
        for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index(container, 0));)
            gtk_list_box_remove(container, GTK_WIDGET(row));
        return;
    }
    for (GtkWidget *child; (child = gtk_widget_get_first_child(container));)
        gtk_widget_unparent(child);
}

GtkWidget *gs_row_new(int spacing, ...)
{
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, spacing);
    va_list children;
    va_start(children, spacing);
    for (GtkWidget *child; (child = va_arg(children, gpointer));)
        gtk_box_append(GTK_BOX(row), child);
    va_end(children);
    return row;
}

void gs_menu_add(GMenu *menu, const char *label, const char *action, GVariant *target)
{
    g_autofree char *detailed = g_action_print_detailed_name(action, target);
    g_menu_append(menu, label, detailed);
}

static void set_up_choice(GtkSignalListItemFactory *factory, GtkListItem *item)
{
    GtkWidget *label = gs_label_new(NULL, NULL);
    gtk_label_set_max_width_chars(GTK_LABEL(label), LONGEST_CHOICE);
    gtk_list_item_set_child(item, label);
}

static void bind_choice(GtkSignalListItemFactory *factory, GtkListItem *item, gpointer in_list)
{
    GtkLabel *label = GTK_LABEL(gtk_list_item_get_child(item));
    const char *text = gtk_string_object_get_string(gtk_list_item_get_item(item));
    gtk_label_set_text(label, text);
    if (in_list)
        gtk_label_set_width_chars(label, (int)MIN(g_utf8_strlen(text, -1), LONGEST_CHOICE));
}

void gs_drop_down_fill(GtkDropDown *drop_down, GtkStringList *choices)
{
    if (!gtk_drop_down_get_list_factory(drop_down)) {
        for (int in_list = 0; in_list < 2; in_list++) {
            g_autoptr(GtkListItemFactory) factory = gtk_signal_list_item_factory_new();
            g_signal_connect(factory, "setup", G_CALLBACK(set_up_choice), NULL);
            g_signal_connect(factory, "bind", G_CALLBACK(bind_choice), GINT_TO_POINTER(in_list));
            (in_list ? gtk_drop_down_set_list_factory : gtk_drop_down_set_factory)(drop_down,
                                                                                   factory);
        }
    }
    gtk_drop_down_set_model(drop_down, G_LIST_MODEL(choices));
}

void gs_drop_down_offer(GtkDropDown *drop_down, const char *const *choices)
{
    g_autoptr(GtkStringList) list = gtk_string_list_new(choices);
    gs_drop_down_fill(drop_down, list);
}

static void on_mapping(GtkWidget *widget, GsSession *session)
{
    g_object_set(session, g_object_get_data(G_OBJECT(widget), "property"),
                 gtk_widget_get_mapped(widget), NULL);
}

void gs_set_while_mapped(GtkWidget *widget, GsSession *session, const char *property)
{
    g_object_set_data(G_OBJECT(widget), "property", (gpointer)property);
    g_signal_connect_object(widget, "map", G_CALLBACK(on_mapping), session, G_CONNECT_AFTER);
    g_signal_connect_object(widget, "unmap", G_CALLBACK(on_mapping), session, G_CONNECT_AFTER);
}

GsPoint gs_arrow_key(guint key)
{
    return (GsPoint){(key == GDK_KEY_Right || key == GDK_KEY_KP_Right) -
                         (key == GDK_KEY_Left || key == GDK_KEY_KP_Left),
                     (key == GDK_KEY_Down || key == GDK_KEY_KP_Down) -
                         (key == GDK_KEY_Up || key == GDK_KEY_KP_Up)};
}

char *gs_describe_size(const GsGraph *graph)
{
    guint32 n = graph->n_nodes, m = graph->n_edges;
    g_autofree char *nodes = g_strdup_printf(GS_PLURAL("%'u node", "%'u nodes", n), n);
    g_autofree char *edges = g_strdup_printf(GS_PLURAL("%'u edge", "%'u edges", m), m);
    return g_strjoin(" · ", nodes, edges, NULL);
}
