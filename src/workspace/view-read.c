/* The reading half of view-json.h. */
#include "base/notes.h"
#include "workspace/arranged-read.h"
#include "workspace/stored-comparison.h"
#include "workspace/view-json.h"

/* Building a filter takes time in the square of this. */
#define MOST_CONDITIONS 256
#define LARGEST_NODE 1e5

typedef struct {
    const GsGraph *graph;
    GPtrArray *notes;
    gboolean ok;
    const GsAttributes *attributes; /* for a view */
} Reader;

/* The next of a list of ids, which must be in the order of nodes. Adds one that the graph lacks to
 * `missing`, borrowed, unless that is NULL. */
static guint32 read_next_node(Reader *self, const GsJson *json, const char **last,
                              GPtrArray *missing)
{
    const char *id = gs_json_text(json, &self->ok);
    self->ok &= !*last || gs_strings_compare(*last, id) < 0;
    *last = id;
    guint32 node = self->ok ? gs_graph_find(self->graph, id) : GS_NONE;
    if (node == GS_NONE && missing)
        g_ptr_array_add(missing, (gpointer)id);
    return node;
}

static void read_nodes(Reader *self, const GsJson *list, GArray *nodes, GPtrArray *missing)
{
    const char *last = NULL;
    for (guint i = 0; i < gs_json_length(list, &self->ok); i++) {
        guint32 node = read_next_node(self, gs_json_at(list, i), &last, missing);
        if (node != GS_NONE)
            gs_indices_add(nodes, node);
    }
}

static void read_expansions(Reader *self, const GsJson *list, GsExploration *exploration,
                            GPtrArray *missing)
{
    const char *last = NULL;
    for (guint i = 0; i < gs_json_length(list, &self->ok); i++) {
        const GsJson *item = gs_json_at(list, i);
        GsExpansion expansion = {
            read_next_node(self, gs_json_get(item, "node"), &last, missing),
            gs_json_flag(gs_json_get(item, "rooted"), &self->ok),
            gs_json_choice(gs_json_get(item, "direction"), gs_direction_words, &self->ok),
            gs_indices_new(),
        };
        read_nodes(self, gs_json_get(item, "opened"), expansion.opened, missing);
        if (expansion.node != GS_NONE) {
            g_array_append_val(exploration->expansions, expansion);
        } else {
            gs_indices_add_all(exploration->shown, gs_indices_span(expansion.opened));
            g_array_unref(expansion.opened);
        }
    }
    gs_indices_normalize(exploration->shown);
}

static void read_exploration(Reader *self, const GsJson *json, GsExploration *exploration,
                             GPtrArray *missing)
{
    exploration->budget =
        gs_json_whole(gs_json_get(json, "budget"), GS_BUDGET_MIN, GS_BUDGET_MAX, &self->ok);
    read_nodes(self, gs_json_get(json, "around"), exploration->around, missing);
    read_nodes(self, gs_json_get(json, "shown"), exploration->shown, missing);
    read_nodes(self, gs_json_get(json, "hidden"), exploration->hidden, NULL);
    read_expansions(self, gs_json_get(json, "expansions"), exploration, missing);

    const char *focus = gs_json_optional_text(gs_json_get(json, "focus"), &self->ok);
    exploration->focus = focus ? gs_graph_find(self->graph, focus) : GS_NONE;
    if (exploration->focus != GS_NONE)
        return;
    /* Surroundings need a focus, so the best connected of them stands in for one that is gone. */
    for (guint i = 0; i < exploration->around->len; i++) {
        guint32 node = gs_indices_get(exploration->around, i);
        if (!i ||
            gs_graph_degree(self->graph, node) > gs_graph_degree(self->graph, exploration->focus))
            exploration->focus = node;
    }
}

static void read_conditions(Reader *self, const GsJson *list, GsExploration *exploration)
{
    guint n = gs_json_length(list, &self->ok);
    self->ok &= n <= MOST_CONDITIONS;
    for (guint i = 0; i < n && self->ok; i++) {
        const GsJson *item = gs_json_at(list, i);
        GsCondition condition = {
            gs_json_flag(gs_json_get(item, "edges"), &self->ok),
            gs_json_text(gs_json_get(item, "attribute"), &self->ok),
            gs_json_choice(gs_json_get(item, "test"), gs_test_symbols, &self->ok),
            gs_json_text(gs_json_get(item, "value"), &self->ok),
        };
        GsFilter *filter = gs_filter_with(exploration->filter, self->attributes, condition, NULL);
        if (filter) {
            gs_filter_unref(exploration->filter);
            exploration->filter = filter;
        } else {
            /* Translators: an attribute, a sign such as >=, and a value. */
            gs_note(self->notes, _("The condition “%s %s %s” no longer applies to this graph."),
                    condition.attribute, gs_test_symbols[condition.test], condition.value);
        }
    }
}

/* Sets `lost` to the name of an attribute that the graph lacks, or else to NULL. */
static GsChannel read_channel(Reader *self, const GsJson *json, GsChannel otherwise,
                              const char **lost)
{
    GsBy by = gs_json_choice(gs_json_get(json, "by"), gs_by_words, &self->ok);
    *lost = NULL;
    if (by != GS_BY_ATTRIBUTE)
        return by < GS_BY_COMPUTED ? (GsChannel){by, NULL}
                                   : (GsChannel){GS_BY_COMPUTED, gs_by_words[by]};

    const char *name = gs_json_text(gs_json_get(json, "attribute"), &self->ok);
    const GsColumn *column = gs_attributes_find(self->attributes, FALSE, name, NULL);
    if (column)
        return gs_channel_of(self->attributes, column);
    *lost = name;
    return otherwise;
}

static GsStyle read_style(Reader *self, const GsJson *json)
{
    GsStyle style = {
        .weighted_edges = gs_json_flag(gs_json_get(json, "weighted_edges"), &self->ok),
        .patches = gs_json_flag(gs_json_get(json, "patches"), &self->ok),
    };
    const char *lost = NULL;
    style.colour =
        read_channel(self, gs_json_get(json, "colour"), (GsChannel){GS_BY_NONE, NULL}, &lost);
    if (lost)
        gs_note(self->notes, _("Nodes were coloured by “%s”, an attribute that is gone."), lost);
    style.size = read_channel(self, gs_json_get(json, "size"), GS_BY_DEGREE, &lost);
    if (lost)
        gs_note(self->notes, _("Nodes were sized by “%s”, an attribute that is gone."), lost);
    style.label =
        read_channel(self, gs_json_get(json, "label"), (GsChannel){GS_BY_FILE, NULL}, &lost);
    if (lost)
        gs_note(self->notes, _("Nodes were labelled by “%s”, an attribute that is gone."), lost);
    return style;
}

static GsCamera read_camera(Reader *self, const GsJson *json)
{
    double zoom = gs_json_real(gs_json_get(json, "zoom"), 0, G_MAXDOUBLE, &self->ok);
    return (GsCamera){{gs_json_real(gs_json_get(json, "x"), -GS_FARTHEST, GS_FARTHEST, &self->ok),
                       gs_json_real(gs_json_get(json, "y"), -GS_FARTHEST, GS_FARTHEST, &self->ok)},
                      zoom > 0 ? CLAMP(zoom, GS_ZOOM_MIN, GS_ZOOM_MAX) : 0};
}

static GsPathQuery read_path(Reader *self, const GsJson *json)
{
    if (!json)
        return GS_NO_PATH;
    const char *from = gs_json_text(gs_json_get(json, "from"), &self->ok);
    const char *to = gs_json_text(gs_json_get(json, "to"), &self->ok);
    GsPathQuery path = {gs_graph_find(self->graph, from), gs_graph_find(self->graph, to),
                        gs_json_flag(gs_json_get(json, "by_weight"), &self->ok),
                        gs_json_flag(gs_json_get(json, "follow_arrows"), &self->ok)};
    if (gs_path_has_ends(path) && (!path.by_weight || self->graph->weights))
        return path;
    gs_note(self->notes, _("The path from “%s” to “%s” no longer applies to this graph."), from,
            to);
    return GS_NO_PATH;
}

/* In a changed graph the filter may admit other nodes than it did. Those that it now turns away
 * leave the drawing, and those that it now lets in are hidden, so that the picture stays. */
static GsDrawing *read_drawing(Reader *self, const GsJson *root, GsRequest *state,
                               GPtrArray *missing)
{
    const GsJson *list = gs_json_get(root, "drawing");
    GsExploration *exploration = state->exploration;
    guint n = gs_json_length(list, &self->ok), refused = 0;
    g_autoptr(GArray) view = gs_request_nodes(state);
    g_autoptr(GArray) places = gs_indices_new();
    g_autoptr(GArray) nodes = gs_indices_new();
    g_autofree GsPoint *at = g_new0(GsPoint, (gsize)n + 1);
    g_autofree GsPoint *size = g_new0(GsPoint, (gsize)n + 1);
    const char *last = NULL;
    for (guint i = 0; i < n; i++) {
        const GsJson *item = gs_json_at(list, i);
        guint32 node = read_next_node(self, gs_json_at(item, 0), &last, missing);
        at[nodes->len] = gs_json_point(item, 1, -GS_FARTHEST, GS_FARTHEST, &self->ok);
        size[nodes->len] = gs_json_point(item, 3, 0, LARGEST_NODE, &self->ok);
        gboolean kept = gs_span_has(gs_indices_span(view), node);
        gs_indices_add(places, kept ? nodes->len : GS_NONE);
        if (kept)
            gs_indices_add(nodes, node);
        else
            refused += node != GS_NONE;
    }
    if (!self->ok)
        return NULL;
    /* Where an arrangement of the whole graph was lost, it is not the filter that refuses. */
    if (refused && (state->arrangement.method || !gs_json_get(root, "arrangement")))
        gs_note(self->notes,
                GS_PLURAL("%u node no longer passes the filter.",
                          "%u nodes no longer pass the filter.", refused),
                refused);
    gs_indices_subtract(view, gs_indices_span(nodes));
    if (view->len && state->arrangement.scope != GS_SCOPE_GRAPH) {
        gs_exploration_hide(exploration, gs_indices_span(view));
        gs_note(self->notes,
                GS_PLURAL("%u node that the filter used to keep out is now hidden.",
                          "%u nodes that the filter used to keep out are now hidden.", view->len),
                view->len);
    }

    GsDrawing *drawing =
        gs_drawing_new(exploration->graph, exploration->filter, gs_indices_span(nodes));
    for (guint32 i = 0; i < drawing->n; i++) {
        drawing->at[i] = at[i];
        drawing->size[i] = size[i];
    }
    gs_json_read_arranged(gs_json_get(root, "arranged"), gs_indices_span(places), drawing,
                          &self->ok);
    return drawing;
}

static int compare_ids(gconstpointer a, gconstpointer b)
{
    return gs_strings_compare(*(const char *const *)a, *(const char *const *)b);
}

GsRequest *gs_view_from_json(GBytes *json, const GsAttributes *attributes, GPtrArray *gone,
                             GPtrArray *notes)
{
    GsGraph *graph = attributes->graph;
    g_autoptr(GsJson) root = gs_json_parse(json);
    g_autoptr(GPtrArray) missing = g_ptr_array_new();
    const GsJson *drawing = gs_json_get(root, "drawing");
    Reader reader = {graph, notes, TRUE, attributes};

    /* gs_request_new() would survey the whole graph for a style. */
    g_autoptr(GsRequest) state = g_new0(GsRequest, 1);
    state->exploration = gs_exploration_new(graph);
    read_exploration(&reader, root, state->exploration, drawing ? NULL : missing);
    read_conditions(&reader, gs_json_get(root, "conditions"), state->exploration);
    if (gs_json_get(root, "comparison"))
        reader.ok &= gs_json_read_settings(gs_json_get(root, "comparison"), &state->comparison);
    state->style = read_style(&reader, gs_json_get(root, "style"));
    state->camera = read_camera(&reader, gs_json_get(root, "camera"));
    state->path = read_path(&reader, gs_json_get(root, "path"));
    gs_json_read_arrangement(gs_json_get(root, "arrangement"), attributes, state, notes,
                             &reader.ok);
    if (drawing)
        state->drawing = read_drawing(&reader, root, state, missing);
    if (!reader.ok)
        return NULL;

    g_ptr_array_sort(missing, compare_ids);
    for (guint i = 0; gone && i < missing->len; i++)
        if (!i || !g_str_equal(missing->pdata[i - 1], missing->pdata[i]))
            g_ptr_array_add(gone, g_strdup(missing->pdata[i]));
    return g_steal_pointer(&state);
}

GsAdjustments *gs_adjustments_from_json(GBytes *json, const GsGraph *graph, GPtrArray *notes)
{
    g_autoptr(GsJson) root = gs_json_parse(json);
    g_autoptr(GsAdjustments) adjustments = gs_adjustments_new();
    const GsJson *pins = gs_json_get(root, "pins"), *relayouts = gs_json_get(root, "relayouts");
    Reader reader = {graph, notes, TRUE, NULL};

    const char *last = NULL;
    guint n_pins = gs_json_length(pins, &reader.ok);
    for (guint i = 0; i < n_pins; i++) {
        guint32 node = read_next_node(&reader, gs_json_at(gs_json_at(pins, i), 0), &last, NULL);
        GsPoint at = gs_json_point(gs_json_at(pins, i), 1, -GS_FARTHEST, GS_FARTHEST, &reader.ok);
        if (node != GS_NONE)
            gs_adjustments_pin(adjustments, node, at);
    }
    guint n_relayouts = gs_json_length(relayouts, &reader.ok);
    for (guint i = 0; i < n_relayouts; i++) {
        const GsJson *item = gs_json_at(relayouts, i);
        GsRelayout relayout = {
            gs_graph_find(graph, gs_json_text(gs_json_get(item, "node"), &reader.ok)),
            gs_json_choice(gs_json_get(item, "method"), gs_method_words, &reader.ok),
        };
        if (relayout.node != GS_NONE)
            g_array_append_val(adjustments->relayouts, relayout);
    }

    guint lost = n_pins - adjustments->pinned->len;
    if (lost)
        gs_note(reader.notes,
                GS_PLURAL("%u pinned node is gone.", "%u pinned nodes are gone.", lost), lost);
    lost = n_relayouts - adjustments->relayouts->len;
    if (lost)
        gs_note(reader.notes,
                GS_PLURAL("%u patch has lost its own layout, because its node is gone.",
                          "%u patches have lost their own layouts, because their nodes are gone.",
                          lost),
                lost);
    return reader.ok ? g_steal_pointer(&adjustments) : NULL;
}

GArray *gs_nodes_from_json(GBytes *json, const GsGraph *graph)
{
    g_autoptr(GsJson) root = gs_json_parse(json);
    g_autoptr(GArray) nodes = gs_indices_new();
    Reader reader = {graph, NULL, TRUE, NULL};
    read_nodes(&reader, gs_json_get(root, "nodes"), nodes, NULL);
    return reader.ok ? g_steal_pointer(&nodes) : NULL;
}

GsAttributes *gs_blank_attributes_new(void)
{
    g_autoptr(GsGraph) graph = gs_graph_new();
    gs_graph_index(graph);
    return gs_attributes_new(graph);
}
