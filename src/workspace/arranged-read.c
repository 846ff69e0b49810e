#include "workspace/arranged-read.h"

#include "base/notes.h"
#include "workspace/view-json.h"

#define WIDEST_MARGIN 1000.0
#define SMALLEST_PAGE 100.0

static GsPoint read_page(const GsJson *json, gboolean *ok)
{
    GsPoint page =
        gs_json_point(gs_json_get(json, "page"), 0, -GS_LARGEST_PAGE, GS_LARGEST_PAGE, ok);
    *ok &= (page.x == 0 && page.y == 0) || MIN(page.x, page.y) >= SMALLEST_PAGE;
    return page;
}

/* Interned names are never released, so only those that the graph has are interned. Returns the
 * first that it lacks, or NULL. */
static const char *read_columns(const GsJson *list, const GsAttributes *attributes,
                                const char **names, guint most, gboolean *ok)
{
    const char *lost = NULL;
    guint n = gs_json_length(list, ok);
    *ok &= n <= most;
    for (guint k = 0; k < MIN(n, most); k++) {
        const char *name = gs_json_text(gs_json_at(list, k), ok);
        if (gs_attributes_find(attributes, FALSE, name, NULL))
            names[k] = g_intern_string(name);
        else if (!lost)
            lost = name;
    }
    return lost;
}

static GsPlaces *read_places(const GsJson *json, gboolean *ok)
{
    const GsJson *list = gs_json_get(json, "places");
    if (!list)
        return NULL;
    GsPlaces *places = gs_places_new(gs_json_text(gs_json_get(json, "places_from"), ok));
    for (guint i = 0; i < gs_json_length(list, ok); i++) {
        const char *id = gs_json_text(gs_json_at(gs_json_at(list, i), 0), ok);
        *ok &= !i || gs_strings_compare(places->ids->pdata[i - 1], id) < 0;
        gs_places_add(
            places, id,
            gs_json_point(gs_json_at(list, i), 1, -GS_FARTHEST_ANCHOR, GS_FARTHEST_ANCHOR, ok));
    }
    return places;
}

void gs_json_read_arrangement(const GsJson *json, const GsAttributes *attributes,
                              GsRequest *request, GPtrArray *notes, gboolean *ok)
{
    if (!json)
        return;
    GsArrangement *how = &request->arrangement;
    how->method = gs_json_choice(gs_json_get(json, "method"), gs_arrange_words, ok);
    how->scope = gs_json_choice(gs_json_get(json, "scope"), gs_scope_words, ok);
    if (how->scope == GS_SCOPE_PATCH)
        how->node = gs_graph_find(attributes->graph, gs_json_text(gs_json_get(json, "node"), ok));
    how->aspect = gs_json_real(gs_json_get(json, "aspect"), 0, GS_MOST_ASPECT, ok);
    request->page.size = read_page(json, ok);
    how->sideways = gs_json_flag(gs_json_get(json, "sideways"), ok);
    how->anchoring = gs_json_choice(gs_json_get(json, "anchoring"), gs_anchor_words, ok);
    how->slack = gs_json_real(gs_json_get(json, "slack"), 0, GS_MOST_SLACK, ok);
    how->places = read_places(json, ok);
    const char *group = read_columns(gs_json_get(json, "group_by"), attributes, how->group_by,
                                     GS_MOST_GROUPINGS, ok);
    const char *anchor = read_columns(gs_json_get(json, "columns"), attributes, how->anchor_columns,
                                      G_N_ELEMENTS(how->anchor_columns), ok);
    *ok &= how->method != GS_ARRANGE_NONE;

    const char *lost = how->method != GS_ARRANGE_CONSTRAINED ? NULL : group ? group : anchor;
    if (*ok && !lost && gs_arrangement_check(how, attributes, NULL))
        return;
    gs_arrangement_clear(how);
    request->page = (GsPage){0};
    if (lost)
        gs_note(notes, _("Nodes were arranged by “%s”, an attribute that is gone."), lost);
    else
        gs_note(notes, _("The arrangement no longer applies to this graph."));
}

static guint32 read_place(const GsJson *json, GsSpan places, gboolean *ok)
{
    guint32 stored = gs_json_whole(json, 0, G_MAXUINT32, ok);
    *ok &= stored < places.n;
    return stored < places.n ? places.at[stored] : GS_NONE;
}

/* Orders pairs of places as a drawing's edges are ordered. */
static guint64 pair_of(guint32 a, guint32 b)
{
    return (guint64)MIN(a, b) << 32 | MAX(a, b);
}

/* The stored routes are in the order of the edges, so the two lists are merged. */
static void read_routes(const GsJson *list, GsSpan places, GsDrawing *drawing, gboolean *ok)
{
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(GsPoint));
    const GsRoute straight = {NULL, 0};
    const GsPoint origin = {0, 0};
    guint n = gs_json_length(list, ok);
    guint32 k = 0;
    for (guint i = 0; i < n; i++) {
        const GsJson *item = gs_json_at(list, i);
        guint32 from = read_place(gs_json_at(item, 0), places, ok);
        guint32 to = read_place(gs_json_at(item, 1), places, ok);
        guint length = gs_json_length(item, ok);
        *ok &= length >= 6 && length % 2 == 0;
        g_array_set_size(points, 0);
        for (guint p = 2; p < length; p += 2) {
            GsPoint point = gs_json_point(item, p, -GS_FARTHEST, GS_FARTHEST, ok);
            g_array_append_val(points, point);
        }
        if (!*ok || from == GS_NONE || to == GS_NONE)
            continue;
        const GsDrawnEdge *edges = drawing->edges;
        for (; k < drawing->n_edges && pair_of(edges[k].from, edges[k].to) < pair_of(from, to); k++)
            gs_drawing_add_route(drawing, straight, origin);
        if (k == drawing->n_edges || pair_of(edges[k].from, edges[k].to) != pair_of(from, to))
            continue;
        GsPoint *at = (GsPoint *)(gpointer)points->data;
        if (edges[k++].from != from)
            gs_reverse(at, points->len);
        gs_drawing_add_route(drawing, (GsRoute){at, points->len}, origin);
    }
    for (; n && k < drawing->n_edges; k++)
        gs_drawing_add_route(drawing, straight, origin);
}

static void read_groups(const GsJson *list, GsSpan places, GsDrawing *drawing, gboolean *ok)
{
    for (guint r = 0; r < gs_json_length(list, ok); r++) {
        const GsJson *item = gs_json_at(list, r), *stored = gs_json_get(item, "members");
        const char *label = gs_json_text(gs_json_get(item, "label"), ok);
        guint32 depth = gs_json_whole(gs_json_get(item, "depth"), 0, GS_MOST_GROUPINGS - 1, ok);
        double margin = gs_json_real(gs_json_get(item, "margin"), 0, WIDEST_MARGIN, ok);
        g_autoptr(GArray) members = gs_indices_new();
        for (guint k = 0; k < gs_json_length(stored, ok); k++) {
            guint32 place = read_place(gs_json_at(stored, k), places, ok);
            if (place != GS_NONE)
                gs_indices_add(members, place);
        }
        gs_indices_normalize(members);
        if (members->len)
            gs_drawing_add_group(drawing, label, depth, margin, gs_indices_span(members));
    }
}

static void read_anchors(const GsJson *list, GsSpan places, GsDrawing *drawing, gboolean *ok)
{
    guint n = gs_json_length(list, ok);
    if (!n)
        return;
    drawing->anchors = g_new0(GsBox, (gsize)drawing->n + 1);
    for (guint32 i = 0; i < drawing->n; i++)
        drawing->anchors[i] = GS_BOX_EMPTY;
    for (guint k = 0; k < n; k++) {
        const GsJson *item = gs_json_at(list, k);
        guint32 place = read_place(gs_json_at(item, 0), places, ok);
        GsPoint low = gs_json_point(item, 1, -GS_FARTHEST, GS_FARTHEST, ok),
                high = gs_json_point(item, 3, -GS_FARTHEST, GS_FARTHEST, ok);
        *ok &= low.x <= high.x && low.y <= high.y;
        if (place != GS_NONE)
            drawing->anchors[place] = (GsBox){low.x, low.y, high.x, high.y};
    }
}

void gs_json_read_arranged(const GsJson *json, GsSpan places, GsDrawing *drawing, gboolean *ok)
{
    if (!json)
        return;
    const GsJson *boxed = gs_json_get(json, "boxed"), *notes = gs_json_get(json, "notes");
    guint n_boxed = gs_json_length(boxed, ok);

    drawing->boxed = n_boxed ? g_new0(guint8, (gsize)drawing->n + 1) : NULL;
    for (guint k = 0; k < n_boxed; k++) {
        guint32 place = read_place(gs_json_at(boxed, k), places, ok);
        if (place != GS_NONE)
            drawing->boxed[place] = 1;
    }
    read_routes(gs_json_get(json, "routes"), places, drawing, ok);
    read_groups(gs_json_get(json, "regions"), places, drawing, ok);
    read_anchors(gs_json_get(json, "anchors"), places, drawing, ok);
    for (guint i = 0; i < gs_json_length(notes, ok); i++)
        gs_drawing_note(drawing, "%s", gs_json_text(gs_json_at(notes, i), ok));
}
