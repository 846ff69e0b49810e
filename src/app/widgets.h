/* Small helpers that the widgets share. */
#pragma once

#include "app/resources.h"
#include "base/i18n.h"
#include "render/legend.h"
#include "render/text.h"
#include "session/selection.h"

#include <adwaita.h>

/* Calls `f`(x, name) for each of one to six names. */
#define GS_EACH(f, x, ...)                                                                       \
    GS_SEVENTH(__VA_ARGS__, GS_EACH_6, GS_EACH_5, GS_EACH_4, GS_EACH_3, GS_EACH_2, GS_EACH_1, 0) \
    (f, x, __VA_ARGS__)
#define GS_SEVENTH(a, b, c, d, e, f, seventh, ...) seventh
#define GS_EACH_1(f, x, name) f(x, name)
#define GS_EACH_2(f, x, name, ...) f(x, name), GS_EACH_1(f, x, __VA_ARGS__)
#define GS_EACH_3(f, x, name, ...) f(x, name), GS_EACH_2(f, x, __VA_ARGS__)
#define GS_EACH_4(f, x, name, ...) f(x, name), GS_EACH_3(f, x, __VA_ARGS__)
#define GS_EACH_5(f, x, name, ...) f(x, name), GS_EACH_4(f, x, __VA_ARGS__)
#define GS_EACH_6(f, x, name, ...) f(x, name), GS_EACH_5(f, x, __VA_ARGS__)

/* For a class_init whose parameter is `klass`. */
#define GS_TEMPLATE(name) \
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(klass), GS_UI(name))
#define GS_CHILD(Type, name) \
    gtk_widget_class_bind_template_child(GTK_WIDGET_CLASS(klass), Type, name)
#define GS_CHILDREN(Type, ...) GS_EACH(GS_CHILD, Type, __VA_ARGS__)
#define GS_CALLBACKS(...) \
    GS_EACH(gtk_widget_class_bind_template_callback, GTK_WIDGET_CLASS(klass), __VA_ARGS__)

/* Calls `callback`(widget, the signal's arguments) for as long as the widget lives. */
#define gs_connect(source, signal, callback, widget) \
    g_signal_connect_object(source, signal, G_CALLBACK(callback), widget, G_CONNECT_SWAPPED)
#define gs_on_changed(session, callback, widget) gs_connect(session, "changed", callback, widget)
/* Gives the widget an event controller, connects that likewise, and returns it. */
gpointer gs_add_controller(gpointer widget, gpointer controller, const char *signal,
                           GCallback callback);

const GsTheme *gs_current_theme(void);
/* Whenever that changes, calls `callback`(widget). */
void gs_on_theme_changed(gpointer widget, GCallback callback);

/* Takes over an ARGB32 image, without copying it. */
GdkTexture *gs_texture_of(cairo_surface_t *image);

/* Plain text at the start of its space, shortened if need be. `style` is a CSS class, or NULL. */
GtkWidget *gs_label_new(const char *text, const char *style);
/* A flat button. The tooltip also names it for screen readers. */
GtkWidget *gs_icon_button_new(const char *icon, const char *tooltip);
void gs_set_accessible_name(gpointer widget, const char *name);
/* For the rows of long lists. GTK's own setter asks the X server where the pointer is. */
void gs_set_row_tooltip(GtkWidget *row, const char *text);

/* A node's mark or an edge's line, as in a legend. */
GtkWidget *gs_sample_new(void);
void gs_sample_set(GtkWidget *sample, GsLegendRow row);

/* Of a GtkListBox, or of a widget that keeps no list of its own, such as a GtkGrid or a GtkBox. */
void gs_remove_children(gpointer container);

/* A horizontal box of the widgets up to a NULL. */
GtkWidget *gs_row_new(int spacing, ...) G_GNUC_NULL_TERMINATED;
/* Appends an item that gives `target` to its action. */
void gs_menu_add(GMenu *menu, const char *label, const char *action, GVariant *target);

/* Replaces a drop-down's choices. Long ones are shortened instead of widening it. */
void gs_drop_down_fill(GtkDropDown *drop_down, GtkStringList *choices);
/* The same, from a list that ends with NULL. */
void gs_drop_down_offer(GtkDropDown *drop_down, const char *const *choices);

/* The unit vector of an arrow key; 0 for any other. */
GsPoint gs_arrow_key(guint key);

/* "3 nodes · 2 edges" */
char *gs_describe_size(const GsGraph *graph);

/* Keeps a boolean property of the session true while the widget is on screen. */
void gs_set_while_mapped(GtkWidget *widget, GsSession *session, const char *property);
