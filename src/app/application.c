#include "app/application.h"

#include "app/samples.h"
#include "app/settings.h"
#include "app/toolkit/toolkit.h"
#include "app/window/window.h"
#include "document/address.h"
#include "resources/embedded.h"

#include <glib-unix.h>
#include <stdio.h>

static void on_new_window(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    gtk_window_present(GTK_WINDOW(gs_window_new(application)));
}

static void on_activate(GtkApplication *application)
{
    GtkWindow *window = gtk_application_get_active_window(application);
    gtk_window_present(window ? window : GTK_WINDOW(gs_window_new(application)));
}

/* The window that has this file open, or else one that has nothing, or else a new one. */
static void open_file(GtkApplication *application, GFile *file)
{
    GsWindow *window = gs_window_find(application, file);
    if (!window) {
        GList *link = gtk_application_get_windows(application);
        while (link && !(GS_IS_WINDOW(link->data) && gs_window_is_free(link->data)))
            link = link->next;
        window = link ? link->data : gs_window_new(application);
        gs_window_open(window, file);
    }
    gtk_window_present(GTK_WINDOW(window));
}

static void on_open(GtkApplication *application, GFile **files, int n_files)
{
    g_autoptr(GFile) file =
        n_files == 1 ? g_object_ref(files[0]) : gs_address_of_set(files, n_files);
    open_file(application, file);
}

/* Through each window, which saves first. */
static gboolean close_all(gpointer application)
{
    g_autoptr(GList) windows = g_list_copy(gtk_application_get_windows(application));
    for (const GList *link = windows; link; link = link->next)
        gtk_window_close(link->data);
    return G_SOURCE_REMOVE;
}

static void on_quit(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    close_all(application);
}

static void on_about(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    adw_show_about_window(gtk_application_get_active_window(application), "application-name",
                          _("Graphstitch"), "application-icon", GS_APP_ID, "version", GS_VERSION,
                          "comments",
                          _("Explores large graphs a neighbourhood at a time. The same visible "
                            "nodes always give the same picture."),
                          "translator-credits", _("translator-credits"), NULL);
}

/* With no compositor, a shadow's transparent margin would be drawn black. */
static void drop_shadows(GdkDisplay *display)
{
    g_autoptr(GtkCssProvider) provider = gtk_css_provider_new();
    gtk_css_provider_load_from_data(
        provider,
        "popover { padding: 0; background: shade(@popover_bg_color, 0.8); }"
        "popover > contents { box-shadow: none; border-radius: 0; }",
        -1);
    gtk_style_context_add_provider_for_display(display, GTK_STYLE_PROVIDER(provider),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}

static void apply_style(GSettings *settings)
{
    g_autofree char *style = g_settings_get_string(settings, "style");
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(),
                                       g_str_equal(style, "dark")    ? ADW_COLOR_SCHEME_FORCE_DARK
                                       : g_str_equal(style, "light") ? ADW_COLOR_SCHEME_FORCE_LIGHT
                                                                     : ADW_COLOR_SCHEME_DEFAULT);
}

static void on_startup(GtkApplication *application)
{
    static const GActionEntry entries[] = {
        {.name = "new-window", .activate = on_new_window},
        {.name = "quit", .activate = on_quit},
        {.name = "about", .activate = on_about},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(application), entries, G_N_ELEMENTS(entries),
                                    application);
    g_signal_connect(gs_settings(), "changed::style", G_CALLBACK(apply_style), NULL);
    apply_style(gs_settings());
    gtk_window_set_default_icon_name(GS_APP_ID);
    gs_toolkit_start();
    if (!gdk_display_is_composited(gdk_display_get_default()))
        drop_shadows(gdk_display_get_default());
    /* A limit on file sizes then fails a write, which is reported, instead of ending the program.
     */
    signal(SIGXFSZ, SIG_IGN);
    g_unix_signal_add(SIGINT, close_all, application);
    g_unix_signal_add(SIGTERM, close_all, application);
}

/* Returns an exit status, or -1 to go on. */
static int on_options(GApplication *application, GVariantDict *options)
{
    if (g_variant_dict_contains(options, "version")) {
        puts("graphstitch " GS_VERSION);
        return 0;
    }
    const char *name = NULL;
    if (!g_variant_dict_lookup(options, "sample", "&s", &name))
        return -1;
    const GsSample *sample = gs_sample_find(name);
    if (!sample) {
        g_printerr(_("There is no sample “%s”; see --help.\n"), name);
        return 2;
    }

    g_autoptr(GFile) file = g_file_new_for_uri(sample->uri);
    if (g_application_register(application, NULL, NULL))
        g_application_open(application, &file, 1, "");
    return -1;
}

AdwApplication *gs_application_new(GApplicationFlags extra_flags)
{
    static const GOptionEntry entries[] = {
        {"sample", 0, 0, G_OPTION_ARG_STRING, NULL,
         N_("Open a sample: desktop, databases or rings"), N_("NAME")},
        {"version", 0, 0, G_OPTION_ARG_NONE, NULL, N_("Print the version"), NULL},
        G_OPTION_ENTRY_NULL,
    };
    g_resources_register(gs_get_resource());
    g_set_application_name(_("Graphstitch"));
    AdwApplication *application =
        adw_application_new(GS_APP_ID, G_APPLICATION_HANDLES_OPEN | extra_flags);
    g_application_add_main_option_entries(G_APPLICATION(application), entries);
    g_application_set_option_context_parameter_string(G_APPLICATION(application), _("[FILE…]"));
    g_application_set_option_context_summary(G_APPLICATION(application),
                                             _("Two or more files are opened as a comparison."));
    g_signal_connect(application, "handle-local-options", G_CALLBACK(on_options), NULL);
    g_signal_connect(application, "startup", G_CALLBACK(on_startup), NULL);
    g_signal_connect(application, "activate", G_CALLBACK(on_activate), NULL);
    g_signal_connect(application, "open", G_CALLBACK(on_open), NULL);
    return application;
}
