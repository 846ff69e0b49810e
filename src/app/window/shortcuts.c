/* The window's keys, and the window that lists them. */
#include "app/window/private.h"

/* With no keys, the heading of those that follow. With no action, a widget handles the keys. */
typedef struct {
    const char *title;
    const char *keys; /* alternatives, between "|"; the first is listed */
    const char *action;
    const char *listed; /* in its place, as GtkShortcutLabel parses it */
} Shortcut;

static const Shortcut shortcuts[] = {
    {.title = N_("From Node to Node")},
    {N_("Go to the nearest node that way"), "", .listed = "Left+Up+Down+Right"},
    {N_("Add it to the selection"), "", .listed = "<Shift>Left+Up+Down+Right"},
    {N_("Next node"), "Page_Down", .action = "win.next-node"},
    {N_("Previous node"), "Page_Up", .action = "win.previous-node"},
    {N_("Next edge of the node"), "period", .action = "win.next-edge"},
    {N_("Previous edge of the node"), "comma", .action = "win.previous-edge"},
    {N_("Expand or collapse the node, or go along the edge"), "", .listed = "Return"},
    {N_("List all its neighbours"), "i", .action = "win.inspect"},
    {N_("Open its menu"), "", .listed = "<Shift>F10"},
    {N_("Select all"), "<Control>a", .action = "win.select-all"},
    {N_("Return to the graph, or select nothing"), "Escape", .action = "win.escape"},

    {.title = N_("The Selection")},
    {N_("Expand"), "e", .action = "win.expand"},
    {N_("Expand by two hops"), "<Shift>e", .action = "win.expand-twice"},
    {N_("Collapse"), "c", .action = "win.collapse"},
    {N_("Hide"), "h|Delete", .action = "win.hide"},
    {N_("Start from here"), "s", .action = "win.start-here"},
    {N_("Pin"), "p", .action = "win.pin"},
    {N_("Unpin"), "<Shift>p", .action = "win.unpin"},
    {N_("Move and pin"), "", .listed = "<Control><Shift>Left+Up+Down+Right"},
    {N_("Copy as text"), "<Control>c", .action = "win.copy-text"},

    {.title = N_("The View")},
    {N_("Search"), "<Control>f|slash", .action = "win.search"},
    {N_("Pan"), "", .listed = "<Control>Left+Up+Down+Right"},
    {N_("Zoom in"), "plus|equal|KP_Add|<Control>plus|<Control>equal", .action = "win.zoom-in"},
    {N_("Zoom out"), "minus|KP_Subtract|<Control>minus", .action = "win.zoom-out"},
    {N_("Fit to the window"), "f|<Control>0", .action = "win.fit"},
    {N_("Follow while panning"), "<Shift>f", .action = "win.follow"},
    {N_("Back"), "<Alt>Left|Back", .action = "win.back"},
    {N_("Forward"), "<Alt>Right|Forward", .action = "win.forward"},
    {N_("Start over"), "<Alt>Home", .action = "win.start-over"},
    {N_("Bookmark the view"), "b|<Control>d", .action = "win.bookmark"},
    {N_("Go to a bookmark"), "", .listed = "1...9"},
    {N_("Show the patches"), "t", .action = "win.toggle-patches"},
    {N_("Copy as a picture"), "<Control><Shift>c", .action = "win.copy-picture"},
    {N_("Undo"), "<Control>z", .action = "win.undo"},
    {N_("Redo"), "<Control><Shift>z|<Control>y", .action = "win.redo"},

    {.title = N_("In a Comparison")},
    {N_("Pan, or turn the stack"), "", .listed = "Left+Up+Down+Right"},
    {N_("Add a node to the what-if copy"), "n", .action = "win.add-node"},
    {N_("Add an edge to it"), "l", .action = "win.add-edge"},
    {N_("Rename the selection in it"), "F2", .action = "win.rename-selected"},
    {N_("Remove the selection from it"), "<Shift>Delete", .action = "win.remove-selected"},

    {.title = N_("Panels")},
    {N_("Show the left panel"), "F9", .action = "win.left-panel"},
    {N_("Show the right panel"), "<Shift>F9", .action = "win.right-panel"},
    {N_("Fill the window with the right panel"), "<Control>F9", .action = "win.fill-window"},
    {N_("Inspector"), "<Alt>1", .action = "win.show-page::inspector"},
    {N_("Legend"), "<Alt>2", .action = "win.show-page::style"},
    {N_("Compare"), "<Alt>3", .action = "win.show-page::compare"},
    {N_("Arrange"), "<Alt>4", .action = "win.show-page::arrange"},
    {N_("Bookmarks"), "<Alt>5", .action = "win.show-page::bookmarks"},
    {N_("Filters"), "<Alt>6", .action = "win.show-page::filters"},

    {.title = N_("General")},
    {N_("Open"), "<Control>o", .action = "win.open"},
    {N_("Reload"), "F5|<Control>r", .action = "win.reload"},
    {N_("Save the workspace as"), "<Control><Shift>s|<Control>s", .action = "win.save-as"},
    {N_("Export the view"), "<Control>e", .action = "win.export-svg"},
    {N_("Close the graph"), "<Control>w", .action = "win.close-graph"},
    {N_("New window"), "<Control>n", .action = "app.new-window"},
    {N_("Main menu"), "", .listed = "F10"},
    {N_("Preferences"), "<Control>comma", .action = "win.preferences"},
    {N_("Keyboard shortcuts"), "<Control>question|question|F1", .action = "win.shortcuts"},
    {N_("Quit"), "<Control>q", .action = "app.quit"},
};

static void add_shortcut(GtkWidgetClass *klass, const char *keys, const char *detailed_action)
{
    g_autofree char *name = NULL;
    g_autoptr(GVariant) target = NULL;
    g_action_parse_detailed_name(detailed_action, &name, &target, NULL);
    g_autoptr(GtkShortcut) shortcut =
        gtk_shortcut_new(gtk_shortcut_trigger_parse_string(keys), gtk_named_action_new(name));
    gtk_shortcut_set_arguments(shortcut, target);
    gtk_widget_class_add_shortcut(klass, shortcut);
}

/* A class's shortcuts come last in line, so a text field gets its letters and its Ctrl+Z first. */
void gs_add_shortcuts(GtkWidgetClass *window_class)
{
    for (gsize i = 0; i < G_N_ELEMENTS(shortcuts); i++)
        if (shortcuts[i].action)
            add_shortcut(window_class, shortcuts[i].keys, shortcuts[i].action);
    for (char digit[] = "1"; *digit <= '9'; (*digit)++) {
        g_autofree char *action = g_strconcat("win.go-to-bookmark::", digit, NULL);
        add_shortcut(window_class, digit, action);
    }
}

static GtkWidget *row_new(const Shortcut *shortcut)
{
    g_autofree char *first = g_strndup(shortcut->keys, strcspn(shortcut->keys, "|"));
    GtkWidget *keys = gtk_shortcut_label_new(shortcut->listed ? shortcut->listed : first);
    gtk_widget_set_valign(keys, GTK_ALIGN_CENTER);
    AdwActionRow *row =
        g_object_new(ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "title", _(shortcut->title), NULL);
    adw_action_row_add_suffix(row, keys);
    return GTK_WIDGET(row);
}

/* Not a GtkShortcutsWindow, which cannot be filled from a table and does not fit a small screen. */
void gs_show_shortcuts(GtkWindow *parent)
{
    AdwPreferencesPage *page = g_object_new(ADW_TYPE_PREFERENCES_PAGE, NULL);
    AdwPreferencesGroup *group = NULL;
    for (gsize i = 0; i < G_N_ELEMENTS(shortcuts); i++) {
        if (shortcuts[i].keys) {
            adw_preferences_group_add(group, row_new(&shortcuts[i]));
            continue;
        }
        group = g_object_new(ADW_TYPE_PREFERENCES_GROUP, "title", _(shortcuts[i].title), NULL);
        adw_preferences_page_add(page, group);
    }
    gtk_widget_add_css_class(GTK_WIDGET(page), "shortcut-list");
    gs_show_page(parent, _("Keyboard Shortcuts"), GTK_WIDGET(page), 760);
}
