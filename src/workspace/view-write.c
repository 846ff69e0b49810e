/* The writing half of view-json.h. */
#include "io/json-text.h"
#include "workspace/stored-comparison.h"
#include "workspace/view-json.h"

const char *const gs_direction_words[] = {"any", "out", "in", NULL};
/* From GS_BY_COMPUTED on, each is also the name of an attribute. */
const char *const gs_by_words[] = {"none", "file", "id", "attribute", "degree", "patch", NULL};

static void put_nodes(GString *out, const char *key, const GsGraph *graph, GsSpan nodes)
{
    gs_json_open(out, key, '[');
    for (guint32 i = 0; i < nodes.n; i++) {
        gs_json_next(out);
        gs_json_string(out, gs_graph_id(graph, nodes.at[i]));
    }
    g_string_append_c(out, ']');
}

static void put_points(GString *out, const GsPoint *points, guint32 n)
{
    for (guint32 i = 0; i < n; i++) {
        gs_json_put_number(out, NULL, points[i].x);
        gs_json_put_number(out, NULL, points[i].y);
    }
}

/* An array of the node's id, and the x and y of each point. */
static void put_placed(GString *out, const char *id, const GsPoint *points, guint n)
{
    gs_json_open(out, NULL, '[');
    gs_json_string(out, id);
    put_points(out, points, n);
    g_string_append_c(out, ']');
}

static void put_exploration(GString *out, const GsExploration *exploration)
{
    const GsGraph *graph = exploration->graph;
    gs_json_put_number(out, "budget", exploration->budget);
    gs_json_put_text(out, "focus",
                     exploration->focus == GS_NONE ? NULL : gs_graph_id(graph, exploration->focus));
    put_nodes(out, "around", graph, gs_indices_span(exploration->around));
    put_nodes(out, "shown", graph, gs_indices_span(exploration->shown));
    put_nodes(out, "hidden", graph, gs_indices_span(exploration->hidden));
    gs_json_open(out, "expansions", '[');
    for (guint i = 0; i < exploration->expansions->len; i++) {
        const GsExpansion *expansion = &g_array_index(exploration->expansions, GsExpansion, i);
        gs_json_open(out, NULL, '{');
        gs_json_put_text(out, "node", gs_graph_id(graph, expansion->node));
        gs_json_put_flag(out, "rooted", expansion->rooted);
        gs_json_put_text(out, "direction", gs_direction_words[expansion->direction]);
        put_nodes(out, "opened", graph, gs_indices_span(expansion->opened));
        g_string_append_c(out, '}');
    }
    g_string_append_c(out, ']');
}

static void put_conditions(GString *out, const GsFilter *filter)
{
    gs_json_open(out, "conditions", '[');
    for (guint i = 0; i < gs_filter_length(filter); i++) {
        GsCondition condition = gs_filter_condition(filter, i);
        gs_json_open(out, NULL, '{');
        gs_json_put_flag(out, "edges", condition.on_edges);
        gs_json_put_text(out, "attribute", condition.attribute);
        gs_json_put_text(out, "test", gs_test_symbols[condition.test]);
        gs_json_put_text(out, "value", condition.value);
        g_string_append_c(out, '}');
    }
    g_string_append_c(out, ']');
}

static void put_channel(GString *out, const char *key, GsChannel channel)
{
    gs_json_open(out, key, '{');
    gboolean own_word = channel.by == GS_BY_COMPUTED &&
                        g_strv_contains(gs_by_words + GS_BY_COMPUTED, channel.attribute);
    gs_json_put_text(out, "by",
                     own_word ? channel.attribute : gs_by_words[MIN(channel.by, GS_BY_ATTRIBUTE)]);
    if (channel.attribute && !own_word)
        gs_json_put_text(out, "attribute", channel.attribute);
    g_string_append_c(out, '}');
}

static void put_path(GString *out, GsPathQuery path, const GsGraph *graph)
{
    if (!gs_path_has_ends(path))
        return;
    gs_json_open(out, "path", '{');
    gs_json_put_text(out, "from", gs_graph_id(graph, path.from));
    gs_json_put_text(out, "to", gs_graph_id(graph, path.to));
    gs_json_put_flag(out, "by_weight", path.by_weight);
    gs_json_put_flag(out, "follow_arrows", path.directed);
    g_string_append_c(out, '}');
}

/* An arrangement and what it added to a drawing both hold the page's size. */
static void put_page(GString *out, GsPoint page)
{
    gs_json_open(out, "page", '[');
    put_points(out, &page, 1);
    g_string_append_c(out, ']');
}

static void put_arrangement(GString *out, const GsRequest *request)
{
    const GsArrangement *how = &request->arrangement;
    if (how->method == GS_ARRANGE_NONE)
        return;
    gs_json_open(out, "arrangement", '{');
    gs_json_put_text(out, "method", gs_arrange_words[how->method]);
    gs_json_put_text(out, "scope", gs_scope_words[how->scope]);
    if (how->scope == GS_SCOPE_PATCH)
        gs_json_put_text(out, "node", gs_graph_id(request->exploration->graph, how->node));
    gs_json_put_number(out, "aspect", how->aspect);
    put_page(out, request->page.size);
    gs_json_put_flag(out, "sideways", how->sideways);
    gs_json_put_texts(out, "group_by", how->group_by, gs_arrangement_n_groupings(how));
    gs_json_put_text(out, "anchoring", gs_anchor_words[how->anchoring]);
    gs_json_put_texts(out, "columns", how->anchor_columns, gs_anchoring_n_columns(how->anchoring));
    gs_json_put_number(out, "slack", how->slack);
    if (how->places) {
        gs_json_put_text(out, "places_from", how->places->name);
        gs_json_open(out, "places", '[');
        for (guint i = 0; i < how->places->ids->len; i++)
            put_placed(out, how->places->ids->pdata[i], &g_array_index(how->places->at, GsPoint, i),
                       1);
        g_string_append_c(out, ']');
    }
    g_string_append_c(out, '}');
}

static void put_routes(GString *out, const GsDrawing *drawing)
{
    gs_json_open(out, "routes", '[');
    for (guint32 k = 0; k < drawing->n_edges; k++) {
        GsRoute route = gs_drawing_route(drawing, k);
        if (!route.n)
            continue;
        gs_json_open(out, NULL, '[');
        gs_json_put_number(out, NULL, drawing->edges[k].from);
        gs_json_put_number(out, NULL, drawing->edges[k].to);
        put_points(out, route.at, route.n);
        g_string_append_c(out, ']');
    }
    g_string_append_c(out, ']');
}

static void put_groups(GString *out, const GsDrawing *drawing)
{
    gs_json_open(out, "regions", '[');
    for (guint r = 0; r < gs_drawing_n_groups(drawing); r++) {
        const GsGroup *group = gs_drawing_group(drawing, r);
        gs_json_open(out, NULL, '{');
        gs_json_put_text(out, "label", group->label);
        gs_json_put_number(out, "depth", group->depth);
        gs_json_put_number(out, "margin", group->margin);
        gs_json_open(out, "members", '[');
        for (guint k = 0; k < group->members->len; k++)
            gs_json_put_number(out, NULL, gs_indices_get(group->members, k));
        g_string_append(out, "]}");
    }
    g_string_append_c(out, ']');
}

static void put_arranged(GString *out, const GsRequest *request)
{
    const GsDrawing *drawing = request->drawing;
    if (!drawing->boxed && !drawing->groups && !drawing->anchors && !drawing->notes)
        return;
    gs_json_open(out, "arranged", '{');
    put_page(out, request->page.size);
    gs_json_open(out, "boxed", '[');
    for (guint32 i = 0; drawing->boxed && i < drawing->n; i++)
        if (drawing->boxed[i])
            gs_json_put_number(out, NULL, i);
    g_string_append_c(out, ']');
    put_routes(out, drawing);
    put_groups(out, drawing);
    gs_json_open(out, "anchors", '[');
    for (guint32 i = 0; drawing->anchors && i < drawing->n; i++) {
        GsBox box = drawing->anchors[i];
        if (gs_box_is_empty(box))
            continue;
        gs_json_open(out, NULL, '[');
        gs_json_put_number(out, NULL, i);
        put_points(out, (GsPoint[]){{box.x0, box.y0}, {box.x1, box.y1}}, 2);
        g_string_append_c(out, ']');
    }
    g_string_append_c(out, ']');
    gs_json_put_texts(out, "notes",
                      drawing->notes ? (const char *const *)drawing->notes->pdata : NULL,
                      drawing->notes ? drawing->notes->len : 0);
    g_string_append_c(out, '}');
}

static void put_drawing(GString *out, const GsRequest *state)
{
    const GsDrawing *drawing = state->drawing;
    if (!gs_request_is_drawn(state))
        return;
    gs_json_open(out, "drawing", '[');
    for (guint32 i = 0; i < drawing->n; i++)
        put_placed(out, gs_graph_id(drawing->graph, drawing->nodes[i]),
                   (GsPoint[]){drawing->at[i], drawing->size[i]}, 2);
    g_string_append_c(out, ']');
    put_arranged(out, state);
}

GBytes *gs_view_to_json(const GsRequest *state)
{
    GString *out = g_string_new("{");
    put_exploration(out, state->exploration);
    put_conditions(out, state->exploration->filter);
    gs_json_put_settings(out, &state->comparison);

    gs_json_open(out, "style", '{');
    put_channel(out, "colour", state->style.colour);
    put_channel(out, "size", state->style.size);
    put_channel(out, "label", state->style.label);
    gs_json_put_flag(out, "weighted_edges", state->style.weighted_edges);
    gs_json_put_flag(out, "patches", state->style.patches);
    g_string_append_c(out, '}');

    gs_json_open(out, "camera", '{');
    gs_json_put_number(out, "x", state->camera.centre.x);
    gs_json_put_number(out, "y", state->camera.centre.y);
    gs_json_put_number(out, "zoom", state->camera.zoom);
    g_string_append_c(out, '}');

    put_path(out, state->path, state->exploration->graph);
    put_arrangement(out, state);
    put_drawing(out, state);
    return gs_json_finish(out, "}");
}

GBytes *gs_adjustments_to_json(const GsAdjustments *adjustments, const GsGraph *graph)
{
    GString *out = g_string_new("{");
    gs_json_open(out, "pins", '[');
    for (guint i = 0; i < adjustments->pinned->len; i++)
        put_placed(out, gs_graph_id(graph, gs_indices_get(adjustments->pinned, i)),
                   &g_array_index(adjustments->pin_at, GsPoint, i), 1);
    g_string_append_c(out, ']');

    gs_json_open(out, "relayouts", '[');
    for (guint i = 0; i < adjustments->relayouts->len; i++) {
        GsRelayout relayout = g_array_index(adjustments->relayouts, GsRelayout, i);
        gs_json_open(out, NULL, '{');
        gs_json_put_text(out, "node", gs_graph_id(graph, relayout.node));
        gs_json_put_text(out, "method", gs_method_words[relayout.method]);
        g_string_append_c(out, '}');
    }
    return gs_json_finish(out, "]}");
}

GBytes *gs_nodes_to_json(GsSpan nodes, const GsGraph *graph)
{
    GString *out = g_string_new("{");
    put_nodes(out, "nodes", graph, nodes);
    return gs_json_finish(out, "}");
}
