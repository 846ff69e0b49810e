#include "app/accessibility/accessible-nodes.h"

#include "app/widgets.h"
#include "session/comparison.h"
#include "session/cursor.h"
#include "session/moves.h"

/* Of a view with more nodes, those with a label on screen are listed. The inspector lists all. */
#define MOST_ITEMS 300
#define STILL_TIME 200 /* ms */

#define GS_TYPE_ACCESSIBLE_NODES_ITEM (gs_accessible_nodes_item_get_type())
G_DECLARE_FINAL_TYPE(GsAccessibleNodesItem, gs_accessible_nodes_item, GS, ACCESSIBLE_NODES_ITEM,
                     GtkWidget)

struct _GsAccessibleNodesItem {
    GtkWidget parent_instance;
    guint32 node, edge; /* one is GS_NONE */
    GsBox box;
    gboolean wanted;
};

struct _GsAccessibleNodes {
    GtkWidget parent_instance;
    GtkWidget *picture; /* both borrowed */
    GsSession *session;
    GsSceneOf scene_of;
    GHashTable *items; /* by node */
    GsAccessibleNodesItem *edge_item, *focal;
    guint timer;
};

G_DEFINE_FINAL_TYPE(GsAccessibleNodesItem, gs_accessible_nodes_item, GTK_TYPE_WIDGET)
G_DEFINE_FINAL_TYPE(GsAccessibleNodes, gs_accessible_nodes, GTK_TYPE_WIDGET)

static void on_item_action(GtkWidget *widget, const char *action, GVariant *parameter)
{
    GsSession *session = GS_ACCESSIBLE_NODES(gtk_widget_get_parent(widget))->session;
    guint32 node = GS_ACCESSIBLE_NODES_ITEM(widget)->node;
    if (node != GS_NONE && !gs_span_has(gs_session_view(session), node)) {
        gs_session_travel(session, node);
        return;
    }
    if (node != GS_NONE)
        gs_session_select(session, (GsSpan){&node, 1}, GS_NO_SPAN);
    if (g_str_equal(action, "item.activate"))
        gs_session_enter(session);
}

static void gs_accessible_nodes_item_class_init(GsAccessibleNodesItemClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_LIST_ITEM);
    gtk_widget_class_install_action(widget_class, "item.select", NULL, on_item_action);
    gtk_widget_class_install_action(widget_class, "item.activate", NULL, on_item_action);
}

static void gs_accessible_nodes_item_init(GsAccessibleNodesItem *self)
{
    self->node = self->edge = GS_NONE;
}

static GsAccessibleNodesItem *add_item(GsAccessibleNodes *self, const char *name)
{
    GsAccessibleNodesItem *item = g_object_new(GS_TYPE_ACCESSIBLE_NODES_ITEM, NULL);
    gs_set_accessible_name(item, name);
    gtk_widget_set_parent(GTK_WIDGET(item), GTK_WIDGET(self));
    return item;
}

static void remove_item(GsAccessibleNodes *self, GsAccessibleNodesItem *item)
{
    if (self->focal == item)
        self->focal = NULL;
    if (gtk_widget_is_focus(GTK_WIDGET(item)))
        gtk_widget_grab_focus(self->picture);
    gtk_widget_unparent(GTK_WIDGET(item));
}

static void place(GsAccessibleNodes *self, GsAccessibleNodesItem *item, GsBox box,
                  gboolean selected)
{
    gtk_accessible_update_state(GTK_ACCESSIBLE(item), GTK_ACCESSIBLE_STATE_SELECTED, selected, -1);
    if (item->box.x0 != box.x0 || item->box.y0 != box.y0 || item->box.x1 != box.x1)
        gtk_widget_queue_allocate(GTK_WIDGET(self));
    item->box = box;
    item->wanted = TRUE;
}

static char *describe_node(const GsSession *session, const GsScene *scene, guint32 place)
{
    const GsSceneNode *node = &scene->nodes[place];
    guint32 degree = gs_graph_degree(scene->look->graph, scene->ids[place]);
    GString *text = g_string_new(NULL);
    g_string_printf(text, GS_PLURAL("%'u neighbour.", "%'u neighbours.", degree), degree);
    if (gs_session_comparison(session)) {
        g_autofree char *names = gs_session_members_with(session, scene->ids[place]);
        /* Translators: the graphs that have a node. */
        g_string_append_printf(g_string_append_c(text, ' '), _("In %s."), names);
    }
    if (node->hidden)
        g_string_append_printf(g_string_append_c(text, ' '),
                               GS_PLURAL("%'u is hidden.", "%'u are hidden.", node->hidden),
                               node->hidden);
    if (node->expanded)
        g_string_append_printf(text, " %s", _("Expanded."));
    if (node->pinned)
        g_string_append_printf(text, " %s", _("Pinned."));
    if (node->on_path)
        g_string_append_printf(text, " %s", _("On the path."));
    return g_string_free(text, FALSE);
}

static GsAccessibleNodesItem *stand_for_node(GsAccessibleNodes *self, const GsScene *scene,
                                             const GsViewport *viewport, guint32 at)
{
    guint32 node = scene->ids[at];
    GsAccessibleNodesItem *item = g_hash_table_lookup(self->items, GUINT_TO_POINTER(node));
    if (!item) {
        item = add_item(self, gs_graph_label(scene->look->graph, node));
        item->node = node;
        g_hash_table_insert(self->items, GUINT_TO_POINTER(node), item);
    }
    g_autofree char *description = describe_node(self->session, scene, at);
    gtk_accessible_update_property(GTK_ACCESSIBLE(item), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   description, -1);
    GsPoint half = gs_node_half(&scene->nodes[at], viewport->camera.zoom);
    place(self, item, gs_box_around(gs_to_screen(viewport, scene->nodes[at].rest), half.x, half.y),
          gs_span_has(gs_session_selected_nodes(self->session), node));
    return item;
}

static GsAccessibleNodesItem *stand_for_edge(GsAccessibleNodes *self, const GsScene *scene,
                                             const GsViewport *viewport, guint32 edge)
{
    const GsGraph *graph = scene->look->graph;
    guint32 from = gs_scene_find(scene, graph->source[edge]),
            to = gs_scene_find(scene, graph->target[edge]);
    if (from == GS_NONE || to == GS_NONE)
        return NULL;
    GsAccessibleNodesItem *item = self->edge_item;
    if (!item || item->edge != edge) {
        g_autofree char *name = g_strdup_printf(
            graph->arrow[edge] ? _("Edge from %s to %s") : _("Edge between %s and %s"),
            gs_graph_label(graph, graph->source[edge]), gs_graph_label(graph, graph->target[edge]));
        item = add_item(self, name);
        item->edge = edge;
    }
    const GsPoint ends[] = {gs_to_screen(viewport, scene->nodes[from].rest),
                            gs_to_screen(viewport, scene->nodes[to].rest)};
    place(self, item, gs_box_grow(gs_bounds(ends, 2), 2), TRUE);
    return item;
}

static void set_focal(GsAccessibleNodes *self, GsAccessibleNodesItem *item)
{
    GsAccessibleNodesItem *before = self->focal;
    self->focal = item;
    if (item)
        gtk_widget_set_focusable(GTK_WIDGET(item), TRUE);
    if (gs_accessible_nodes_has_keys(self) && item != before)
        gtk_widget_grab_focus(self->picture);
    if (before && before != item)
        gtk_widget_set_focusable(GTK_WIDGET(before), FALSE);
}

static void list_selection(GsAccessibleNodes *self)
{
    const GsSession *session = self->session;
    gboolean on_node = gs_span_has(gs_session_selected_nodes(session), gs_session_cursor(session));
    GsAccessibleNodesItem *node_item = NULL, *edge_item = NULL;
    GsViewport viewport;
    const GsScene *scene = NULL;
    for (guint k = 0; (scene = self->scene_of(self->picture, k, &viewport)); k++) {
        guint32 at =
            on_node && !node_item ? gs_scene_find(scene, gs_session_cursor(session)) : GS_NONE;
        if (at != GS_NONE)
            node_item = stand_for_node(self, scene, &viewport, at);
        if (!edge_item && gs_session_selected_edges(session).n == 1)
            edge_item =
                stand_for_edge(self, scene, &viewport, gs_session_selected_edges(session).at[0]);
    }
    set_focal(self, node_item ? node_item : edge_item);
    if (self->edge_item && self->edge_item != edge_item)
        remove_item(self, self->edge_item);
    self->edge_item = edge_item;
}

/* Returns how many items it has wanted, which is at most `room`. */
static guint list_scene(GsAccessibleNodes *self, const GsScene *scene, const GsViewport *viewport,
                        guint room)
{
    guint count = 0;
    for (guint32 i = 0; i < scene->n && count < room; i++) {
        const GsSceneNode *node = &scene->nodes[i];
        if (node->leaving || (scene->n > MOST_ITEMS && gs_box_is_empty(node->label)))
            continue;
        const GsAccessibleNodesItem *item =
            g_hash_table_lookup(self->items, GUINT_TO_POINTER(scene->ids[i]));
        if (!item || !item->wanted) {
            stand_for_node(self, scene, viewport, i);
            count++;
        }
    }
    return count;
}

static void list_picture(GsAccessibleNodes *self)
{
    GHashTableIter iter;
    gpointer item;
    g_hash_table_iter_init(&iter, self->items);
    while (g_hash_table_iter_next(&iter, NULL, &item))
        GS_ACCESSIBLE_NODES_ITEM(item)->wanted = FALSE;
    GsViewport viewport;
    const GsScene *scene = NULL;
    for (guint k = 0, room = MOST_ITEMS; (scene = self->scene_of(self->picture, k, &viewport)); k++)
        room -= list_scene(self, scene, &viewport, room);
    list_selection(self);
    g_hash_table_iter_init(&iter, self->items);
    while (g_hash_table_iter_next(&iter, NULL, &item)) {
        if (!GS_ACCESSIBLE_NODES_ITEM(item)->wanted) {
            g_hash_table_iter_remove(&iter);
            remove_item(self, item);
        }
    }
}

static void on_still(gpointer data)
{
    GsAccessibleNodes *self = data;
    self->timer = 0;
    list_picture(self);
}

void gs_accessible_nodes_touch(GsAccessibleNodes *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    self->timer = g_timeout_add_once(STILL_TIME, on_still, self);
}

gboolean gs_accessible_nodes_has_keys(GsAccessibleNodes *self)
{
    return gtk_widget_is_focus(self->picture) ||
           gtk_widget_get_focus_child(self->picture) == GTK_WIDGET(self);
}

gboolean gs_accessible_nodes_take_focus(GsAccessibleNodes *self)
{
    return self->focal && gtk_widget_grab_focus(GTK_WIDGET(self->focal));
}

/* The picture has heard of the change first, and so has dropped the scenes of a graph that is gone.
 */
static void on_changed(GsAccessibleNodes *self, GsChanges changes)
{
    if (changes & GS_CHANGED_DOCUMENT)
        list_picture(self);
    else if (changes & (GS_CHANGED_SELECTION | GS_CHANGED_SCENE) &&
             !gs_session_is_panning(self->session))
        list_selection(self);
}

GsAccessibleNodes *gs_accessible_nodes_new(GtkWidget *picture, GsSceneOf scene_of, const char *name,
                                           GsSession *session)
{
    GsAccessibleNodes *self = g_object_new(GS_TYPE_ACCESSIBLE_NODES, "can-target", FALSE, NULL);
    gs_set_accessible_name(self, name);
    self->picture = picture;
    self->scene_of = scene_of;
    self->session = session;
    gs_on_changed(session, on_changed, self);
    gtk_widget_set_parent(GTK_WIDGET(self), picture);
    return self;
}

static void gs_accessible_nodes_size_allocate(GtkWidget *widget, int width, int height,
                                              int baseline)
{
    /* Far out of sight is as good as anywhere, and fits an int. */
    const double far = 30000;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child)) {
        GsBox box = GS_ACCESSIBLE_NODES_ITEM(child)->box;
        GtkAllocation place = {(int)CLAMP(box.x0, -far, far), (int)CLAMP(box.y0, -far, far),
                               (int)CLAMP(box.x1 - box.x0, 1, far),
                               (int)CLAMP(box.y1 - box.y0, 1, far)};
        gtk_widget_size_allocate(child, &place, -1);
    }
}

static void gs_accessible_nodes_dispose(GObject *object)
{
    GsAccessibleNodes *self = GS_ACCESSIBLE_NODES(object);
    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_pointer(&self->items, g_hash_table_unref);
    gs_remove_children(self);
    G_OBJECT_CLASS(gs_accessible_nodes_parent_class)->dispose(object);
}

static void gs_accessible_nodes_class_init(GsAccessibleNodesClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = gs_accessible_nodes_dispose;
    GTK_WIDGET_CLASS(klass)->size_allocate = gs_accessible_nodes_size_allocate;
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(klass), GTK_ACCESSIBLE_ROLE_LIST);
}

static void gs_accessible_nodes_init(GsAccessibleNodes *self)
{
    self->items = g_hash_table_new(NULL, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_MULTI_SELECTABLE,
                                   TRUE, -1);
}
