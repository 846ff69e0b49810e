/* The writing half of arranged-json.h. */
#include "io/json-text.h"
#include "workspace/arranged-json.h"

static void put_points(GString *out, const GsPoint *points, guint32 n)
{
    for (guint32 i = 0; i < n; i++) {
        gs_json_put_number(out, NULL, points[i].x);
        gs_json_put_number(out, NULL, points[i].y);
    }
}

static void put_page(GString *out, GsPoint page)
{
    gs_json_open(out, "page", '[');
    put_points(out, &page, 1);
    g_string_append_c(out, ']');
}

void gs_json_put_arrangement(GString *out, const GsRequest *request)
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
        for (guint i = 0; i < how->places->ids->len; i++) {
            gs_json_open(out, NULL, '[');
            gs_json_string(out, how->places->ids->pdata[i]);
            put_points(out, &g_array_index(how->places->at, GsPoint, i), 1);
            g_string_append_c(out, ']');
        }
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

void gs_json_put_arranged(GString *out, const GsRequest *request)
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
