#include "app/settings.h"
#include "app/window/private.h"
#include "app/window/window.h"
#include "document/address.h"
#include "session/autosave.h"
#include "session/bookmarks.h"
#include "session/cursor.h"
#include "session/edits.h"
#include "session/members.h"
#include "session/moves.h"
#include "session/path.h"

#define KEY_ZOOM 1.4

/* What must be so for an action to be enabled. */
typedef enum {
    ALWAYS,
    OPEN,
    PICTURE,
    SOURCE,
    NOTES,
    NODES,
    ONE_NODE,
    TWO_NODES,
    DIRECTED_NODES,
    EXPANDABLE,
    EXPANDED,
    PINNED,
    UNPINNED,
    CAN_UNDO,
    CAN_REDO,
    CAN_GO_BACK,
    CAN_GO_FORWARD,
    COMPARISON,
    SPLITTABLE,
    COPY, /* a what-if copy to edit, and no edit under way */
    IN_COPY,
    ONE_IN_COPY,
    N_NEEDS,
} Need;

/* Each has one of the functions. `argument` is the action's string parameter if it takes one, and
 * otherwise `preset`. */
typedef struct {
    const char *name;
    Need need;
    void (*plain)(GsWindow *self);
    void (*with)(GsWindow *self, const char *argument);
    const char *preset;
    void (*on_selection)(GsSession *session, GsSpan nodes);
    void (*on_member)(GsSession *session, guint member); /* that the parameter names */
    void (*step)(GsSession *session, gboolean forward);  /* forward if `preset` is "+" */
    void (*dialog)(GtkWindow *parent);
} Action;

static GsSpan selection(GsWindow *self)
{
    return gs_session_selected_nodes(self->session);
}

static void open_uri(GsWindow *self, const char *uri)
{
    g_autoptr(GFile) file = g_file_new_for_uri(uri);
    gs_window_open(self, file);
}

static void retry_saving(GsWindow *self)
{
    gs_session_save_now(self->session);
}

static void show_patch_dialog(GsWindow *self)
{
    gs_show_patch_dialog(GTK_WINDOW(self), self->session);
}

static void step_edits(GsWindow *self, const char *way)
{
    gs_session_step_history(self->session, GS_HISTORY_EDITS, *way == '+');
}

static void step_trail(GsWindow *self, const char *way)
{
    gs_session_step_history(self->session, GS_HISTORY_TRAIL, *way == '+');
}

static void expand(GsWindow *self, const char *how)
{
    GsDirection direction = g_str_equal(how, "in")    ? GS_DIRECTION_IN
                            : g_str_equal(how, "out") ? GS_DIRECTION_OUT
                                                      : GS_DIRECTION_ANY;
    gs_session_expand(self->session, selection(self), direction, *how == '2' ? 2 : 1);
}

static void start_here(GsWindow *self)
{
    gs_session_start(self->session, gs_session_current(self->session));
}

static void start_over(GsWindow *self)
{
    gs_session_start(self->session, GS_NONE);
}

static void pin(GsWindow *self)
{
    gs_session_pin_moved(self->session, selection(self), (GsPoint){0, 0});
}

static void relayout(GsWindow *self, const char *name)
{
    GsPatchMethod method;
    gs_session_relayout(self->session, gs_session_current(self->session),
                        gs_patch_method_parse(name, &method) ? method : GS_N_PATCH_METHODS);
}

static void choose_path(GsWindow *self, const char *which)
{
    GsPathQuery query = gs_session_path_query(self->session);
    GsSpan nodes = selection(self);
    gboolean none = g_str_equal(which, "none");
    if (!g_str_equal(which, "to"))
        query.from = none ? GS_NONE : nodes.at[0];
    if (!g_str_equal(which, "from"))
        query.to = none ? GS_NONE : nodes.at[nodes.n - 1];
    gs_session_set_path(self->session, query);
}

static void select_all(GsWindow *self)
{
    gs_session_select(self->session, gs_session_view(self->session), GS_NO_SPAN);
}

static void focus_canvas(GsWindow *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
}

static void escape(GsWindow *self)
{
    if (gtk_widget_get_visible(self->centre) && !gs_canvas_has_keys(self->canvas))
        focus_canvas(self);
    else
        gs_session_select(self->session, GS_NO_SPAN, GS_NO_SPAN);
}

static void inspect(GsWindow *self)
{
    gs_window_show_page(self, "inspector");
    gs_inspector_focus_list(self->inspector);
}

static void fit(GsWindow *self)
{
    gs_canvas_fit(self->canvas);
}

static void zoom(GsWindow *self, const char *way)
{
    GsViewport viewport = gs_canvas_viewport(self->canvas);
    gs_canvas_zoom(self->canvas, gs_box_centre(gs_viewport_box(&viewport)),
                   *way == '+' ? KEY_ZOOM : 1 / KEY_ZOOM, TRUE);
}

static void toggle_patches(GsWindow *self)
{
    GsStyle style = gs_session_request(self->session)->style;
    style.patches = !style.patches;
    gs_session_set_style(self->session, style);
}

static void search(GsWindow *self)
{
    gtk_widget_show(self->left);
    gs_search_panel_begin(self->search);
}

static void go_to_bookmark(GsWindow *self, const char *number)
{
    gs_session_go_to_bookmark(self->session, (guint)g_ascii_strtoull(number, NULL, 10) - 1);
}

static void bookmark(GsWindow *self)
{
    gs_session_add_bookmark(self->session);
    gs_search_panel_end(self->search);
    adw_view_stack_set_visible_child_name(self->left_pages, "bookmarks");
}

static void edit_last_bookmark(GsWindow *self)
{
    gs_bookmark_panel_edit(self->bookmarks, gs_session_n_bookmarks(self->session) - 1);
}

static const Action actions[] = {
    {"open", ALWAYS, .plain = gs_window_choose_graph},
    {"open-uri", ALWAYS, .with = open_uri},
    {"add-node-table", SOURCE, .plain = gs_window_choose_node_table},
    {"import-options", SOURCE, .plain = gs_window_choose_options},
    {"reload", OPEN, .plain = gs_window_reload},
    {"close-graph", OPEN, .plain = gs_window_close_graph},
    {"notes", NOTES, .plain = gs_window_show_notes},
    {"save-as", OPEN, .plain = gs_window_save_as},
    {"retry-saving", OPEN, .plain = retry_saving},
    {"export", PICTURE, .with = gs_window_export},
    {"export-svg", PICTURE, .with = gs_window_export, "svg"},
    {"export-graph", PICTURE, .with = gs_window_export_graph},
    {"new-graph", ALWAYS, .plain = gs_window_new_graph},
    {"compare-with", OPEN, .plain = gs_window_compare_with},
    {"split", SPLITTABLE, .plain = gs_window_split},
    {"what-if", OPEN, .plain = gs_window_what_if},
    {"rename-member", COMPARISON, .with = gs_window_rename_member},
    {"duplicate-member", COMPARISON, .on_member = gs_session_duplicate_member},
    {"remove-member", COMPARISON, .on_member = gs_session_remove_member},
    {"edit-member", COMPARISON, .on_member = gs_session_choose_edited},
    {"save-member", COMPARISON, .with = gs_window_save_member},
    {"save-copy", COPY, .with = gs_window_save_member, ""},
    {"add-node", COPY, .plain = gs_window_add_node},
    {"add-edge", COPY, .plain = gs_window_add_edge},
    {"rename-selected", ONE_IN_COPY, .plain = gs_window_rename_selected},
    {"remove-selected", IN_COPY, .plain = gs_window_remove_selected},
    {"export-comparison", COMPARISON, .with = gs_window_export_comparison},
    {"export-differences", COMPARISON, .with = gs_window_export_differences},
    {"patch-settings", OPEN, .plain = show_patch_dialog},
    {"undo", CAN_UNDO, .with = step_edits, "-"},
    {"redo", CAN_REDO, .with = step_edits, "+"},
    {"back", CAN_GO_BACK, .with = step_trail, "-"},
    {"forward", CAN_GO_FORWARD, .with = step_trail, "+"},
    {"expand", EXPANDABLE, .with = expand, ""},
    {"expand-twice", NODES, .with = expand, "2"},
    {"expand-in", DIRECTED_NODES, .with = expand, "in"},
    {"expand-out", DIRECTED_NODES, .with = expand, "out"},
    {"collapse", EXPANDED, .on_selection = gs_session_collapse},
    {"hide", NODES, .on_selection = gs_session_hide},
    {"start-here", ONE_NODE, .plain = start_here},
    {"start-over", PICTURE, .plain = start_over},
    {"pin", UNPINNED, .plain = pin},
    {"unpin", PINNED, .on_selection = gs_session_unpin},
    {"relayout", ONE_NODE, .with = relayout},
    {"path-from", ONE_NODE, .with = choose_path, "from"},
    {"path-to", ONE_NODE, .with = choose_path, "to"},
    {"path-between", TWO_NODES, .with = choose_path, "both"},
    {"path-clear", OPEN, .with = choose_path, "none"},
    {"select-all", PICTURE, .plain = select_all},
    {"escape", OPEN, .plain = escape},
    {"next-node", PICTURE, .step = gs_session_next_node, .preset = "+"},
    {"previous-node", PICTURE, .step = gs_session_next_node, .preset = "-"},
    {"next-edge", PICTURE, .step = gs_session_next_edge, .preset = "+"},
    {"previous-edge", PICTURE, .step = gs_session_next_edge, .preset = "-"},
    {"inspect", PICTURE, .plain = inspect},
    {"show-page", OPEN, .with = gs_window_show_page},
    {"copy-text", PICTURE, .plain = gs_window_copy_text},
    {"copy-picture", PICTURE, .plain = gs_window_copy_picture},
    {"copy-comparison", COMPARISON, .plain = gs_window_copy_comparison},
    {"fit", PICTURE, .plain = fit},
    {"zoom-in", PICTURE, .with = zoom, "+"},
    {"zoom-out", PICTURE, .with = zoom, "-"},
    {"toggle-patches", OPEN, .plain = toggle_patches},
    {"search", OPEN, .plain = search},
    {"focus-canvas", OPEN, .plain = focus_canvas},
    {"bookmark", PICTURE, .plain = bookmark},
    {"edit-last-bookmark", OPEN, .plain = edit_last_bookmark},
    {"go-to-bookmark", OPEN, .with = go_to_bookmark},
    {"preferences", ALWAYS, .dialog = gs_show_preferences},
    {"shortcuts", ALWAYS, .dialog = gs_show_shortcuts},
};

static void on_activate(GSimpleAction *simple, GVariant *parameter, GsWindow *self)
{
    const Action *action = g_object_get_data(G_OBJECT(simple), "entry");
    const char *argument = parameter ? g_variant_get_string(parameter, NULL) : action->preset;
    if (action->plain)
        action->plain(self);
    else if (action->with)
        action->with(self, argument);
    else if (action->on_selection)
        action->on_selection(self->session, selection(self));
    else if (action->step)
        action->step(self->session, *argument == '+');
    else if (action->dialog)
        action->dialog(GTK_WINDOW(self));
    else if (gs_window_take_member(self, argument))
        action->on_member(self->session, self->member);
}

static void on_fill(GSimpleAction *action, GVariant *state, gpointer self)
{
    gs_window_set_filled(self, g_variant_get_boolean(state));
}

void gs_window_add_actions(GsWindow *self)
{
    GActionMap *map = G_ACTION_MAP(self);
    for (gsize i = 0; i < G_N_ELEMENTS(actions); i++) {
        gboolean takes_text = actions[i].on_member || (actions[i].with && !actions[i].preset);
        g_autoptr(GSimpleAction) action =
            g_simple_action_new(actions[i].name, takes_text ? G_VARIANT_TYPE_STRING : NULL);
        g_object_set_data(G_OBJECT(action), "entry", (gpointer)&actions[i]);
        g_signal_connect(action, "activate", G_CALLBACK(on_activate), self);
        g_action_map_add_action(map, G_ACTION(action));
    }
    g_autoptr(GAction) follow = g_settings_create_action(gs_settings(), "follow");
    g_action_map_add_action(map, follow);
    g_settings_bind(gs_settings(), "follow", self->session, "follow", G_SETTINGS_BIND_GET);
    g_action_map_add_action_entries(
        map, &(GActionEntry){"fill-window", .state = "false", .change_state = on_fill}, 1, self);
    g_autoptr(GPropertyAction) left = g_property_action_new("left-panel", self->left, "visible");
    g_autoptr(GPropertyAction) right = g_property_action_new("right-panel", self->right, "visible");
    g_action_map_add_action(map, G_ACTION(left));
    g_action_map_add_action(map, G_ACTION(right));
    gs_window_update_actions(self);
}

/* GTK 4.8 would keep them for good, and with them the panels that they show and hide. */
void gs_window_remove_actions(GsWindow *self)
{
    g_auto(GStrv) names = g_action_group_list_actions(G_ACTION_GROUP(self));
    for (char **name = names; *name; name++)
        g_action_map_remove_action(G_ACTION_MAP(self), *name);
}

static void survey_selection(GsWindow *self, gboolean met[N_NEEDS])
{
    const GsSession *session = self->session;
    const GsDrawing *drawing = gs_session_shown(session)->drawing;
    GsSpan nodes = selection(self);
    guint32 pinned = gs_span_intersect(
        nodes, gs_indices_span(gs_session_document(session)->adjustments->pinned), NULL, NULL);
    met[NODES] = nodes.n > 0;
    met[ONE_NODE] = nodes.n == 1;
    met[TWO_NODES] = nodes.n == 2;
    met[DIRECTED_NODES] = nodes.n > 0 && drawing->graph->directed;
    met[PINNED] = pinned > 0;
    met[UNPINNED] = pinned < nodes.n && !gs_session_is_arranged(session);
    for (guint32 i = 0; i < nodes.n; i++) {
        guint32 place = gs_drawing_find(drawing, nodes.at[i]);
        met[EXPANDED] |=
            gs_exploration_expansion(gs_session_request(session)->exploration, nodes.at[i]) != NULL;
        met[EXPANDABLE] |= place != GS_NONE && gs_lists_get(&drawing->links, place).n <
                                                   gs_graph_degree(drawing->graph, nodes.at[i]);
    }
}

static void survey_copy(const GsSession *session, gboolean met[N_NEEDS])
{
    g_autoptr(GArray) nodes = gs_session_edited_selection(session, FALSE);
    g_autoptr(GArray) edges = gs_session_edited_selection(session, TRUE);
    met[COPY] = TRUE;
    met[IN_COPY] = nodes->len + edges->len > 0;
    met[ONE_IN_COPY] = nodes->len + edges->len == 1;
}

void gs_window_update_actions(GsWindow *self)
{
    const GsSession *session = self->session;
    const GsDocument *document = gs_session_document(session);
    gboolean met[N_NEEDS] = {
        [ALWAYS] = TRUE,
        [OPEN] = document != NULL,
        [PICTURE] = gs_session_shown(session) != NULL,
        [SOURCE] = document && document->automatic && !gs_is_address(document->file),
        [COMPARISON] = gs_session_comparison(session) != NULL,
        [SPLITTABLE] =
            document && !document->source->comparison && document->graph->edge_columns->len,
        [NOTES] = document && document->notes->len,
        [CAN_UNDO] = gs_session_can_step(session, GS_HISTORY_EDITS, FALSE),
        [CAN_REDO] = gs_session_can_step(session, GS_HISTORY_EDITS, TRUE),
        [CAN_GO_BACK] = gs_session_can_step(session, GS_HISTORY_TRAIL, FALSE),
        [CAN_GO_FORWARD] = gs_session_can_step(session, GS_HISTORY_TRAIL, TRUE),
    };
    if (document && gs_session_shown(session))
        survey_selection(self, met);
    if (gs_session_edited(session) != GS_NONE && !gs_session_is_revising(session))
        survey_copy(session, met);
    for (gsize i = 0; i < G_N_ELEMENTS(actions); i++)
        g_simple_action_set_enabled(
            G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self), actions[i].name)),
            met[actions[i].need]);
}
