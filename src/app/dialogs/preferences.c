#include "app/dialogs/dialogs.h"
#include "app/settings.h"

/* In the order of the choices in the template. */
static const char *const styles[] = {"system", "light", "dark"};

static gboolean get_style(GValue *value, GVariant *setting, gpointer data)
{
    for (guint i = 0; i < G_N_ELEMENTS(styles); i++)
        if (g_str_equal(styles[i], g_variant_get_string(setting, NULL)))
            g_value_set_uint(value, i);
    return TRUE;
}

static GVariant *set_style(const GValue *value, const GVariantType *type, gpointer data)
{
    return g_variant_new_string(styles[g_value_get_uint(value) % G_N_ELEMENTS(styles)]);
}

static void on_hints_switched(GtkSwitch *hints)
{
    if (gtk_switch_get_active(hints))
        g_settings_reset(gs_settings(), "learned");
}

void gs_show_preferences(GtkWindow *parent)
{
    static const char *const switches[] = {"animate", "follow", "hints"};
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(GS_UI("preferences"));
    for (gsize i = 0; i < G_N_ELEMENTS(switches); i++)
        g_settings_bind(gs_settings(), switches[i], gtk_builder_get_object(builder, switches[i]),
                        "active", G_SETTINGS_BIND_DEFAULT);
    g_settings_bind_with_mapping(gs_settings(), "style", gtk_builder_get_object(builder, "style"),
                                 "selected", G_SETTINGS_BIND_DEFAULT, get_style, set_style, NULL,
                                 NULL);
    g_signal_connect(gtk_builder_get_object(builder, "hints"), "notify::active",
                     G_CALLBACK(on_hints_switched), NULL);
    gs_show_page(parent, _("Preferences"), GTK_WIDGET(gtk_builder_get_object(builder, "page")),
                 350);
}
