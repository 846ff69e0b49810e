#include "support/drawings.h"

#include "base/sets.h"
#include "stitch/build.h"
#include "stitch/patch-column.h"
#include "support/graphs.h"

GsAtlas *test_atlas(GsGraph *graph, GsAtlasOptions options)
{
    g_autoptr(GError) error = NULL;
    GsAtlas *atlas = gs_atlas_build(graph, options, 0, NULL, &error);
    g_assert_no_error(error);
    return atlas;
}

GsDrawing *test_draw_all(const GsAtlas *atlas)
{
    g_autofree guint32 *all = gs_sets_new(atlas->graph->n_nodes);
    return gs_stitch(atlas, NULL, NULL, (GsSpan){all, atlas->graph->n_nodes}, NULL);
}

GsPoint test_position(const GsDrawing *drawing, const char *id)
{
    guint32 place = gs_drawing_find(drawing, test_node(drawing->graph, id));
    g_assert_cmpuint(place, !=, GS_NONE);
    return drawing->at[place];
}

double test_least_gap(const GsDrawing *drawing)
{
    double least = INFINITY;
    for (guint32 i = 0; i < drawing->n; i++) {
        g_assert_true(isfinite(drawing->at[i].x) && isfinite(drawing->at[i].y));
        for (guint32 j = 0; j < i; j++)
            least = MIN(least, gs_distance(drawing->at[i], drawing->at[j]));
    }
    return least;
}

double test_stress(const GsLists *links, const GsPoint *at)
{
    g_autofree guint32 *hops = g_new0(guint32, links->n);
    g_autofree guint32 *queue = g_new0(guint32, links->n);
    double sum = 0, squares = 0, count = 0;
    for (guint32 i = 0; i < links->n; i++) {
        guint32 reached = gs_links_hops(links, i, hops, queue);
        for (guint32 k = 1; k < reached; k++) {
            double ratio = gs_distance(at[i], at[queue[k]]) / hops[queue[k]];
            sum += ratio;
            squares += ratio * ratio;
            count++;
        }
    }
    return 1 - sum * sum / (squares * count);
}

static gboolean straddles(GsPoint a, GsPoint b, GsPoint p, GsPoint q)
{
    GsPoint normal = {b.y - a.y, a.x - b.x};
    return gs_dot(normal, gs_sub(p, a)) * gs_dot(normal, gs_sub(q, a)) < 0;
}

guint test_crossings(const GsDrawing *drawing)
{
    guint count = 0;
    for (guint32 k = 0; k < drawing->n_edges; k++) {
        GsPoint a = drawing->at[drawing->edges[k].from], b = drawing->at[drawing->edges[k].to];
        for (guint32 l = 0; l < k; l++) {
            GsPoint p = drawing->at[drawing->edges[l].from], q = drawing->at[drawing->edges[l].to];
            count += straddles(a, b, p, q) && straddles(p, q, a, b);
        }
    }
    return count;
}

void assert_same_drawing(const GsDrawing *a, const GsDrawing *b)
{
    g_assert_cmpmem(a->nodes, a->n * sizeof *a->nodes, b->nodes, b->n * sizeof *b->nodes);
    g_assert_cmpmem(a->at, a->n * sizeof *a->at, b->at, b->n * sizeof *b->at);
    g_assert_cmpmem(a->size, a->n * sizeof *a->size, b->size, b->n * sizeof *b->size);
    g_assert_cmpuint(a->n_edges, ==, b->n_edges);
    for (guint32 k = 0; k < a->n_edges; k++) {
        GsDrawnEdge x = a->edges[k], y = b->edges[k];
        GsRoute one = gs_drawing_route(a, k), other = gs_drawing_route(b, k);
        g_assert_true(MIN(x.from, x.to) == MIN(y.from, y.to) &&
                      MAX(x.from, x.to) == MAX(y.from, y.to));
        g_assert_cmpuint(one.n, ==, other.n);
        if (x.from == y.from)
            g_assert_cmpmem(one.at, one.n * sizeof *one.at, other.at, other.n * sizeof *other.at);
    }
}

GsPicture *test_picture(const GsRequest *request, GsAtlas *atlas, GsAdjustments *adjustments)
{
    g_autoptr(GsAttributes) attributes =
        atlas ? gs_atlas_attributes(atlas) : gs_attributes_new(request->exploration->graph);
    GsBasis basis = {attributes, atlas, adjustments, NULL, 0};
    return gs_picture_new(&basis, request, GS_PICTURE_VIEW, NULL, NULL);
}

GsDrawing *test_draw(const GsRequest *request, GsAtlas *atlas, GsAdjustments *adjustments)
{
    g_autoptr(GsPicture) picture = test_picture(request, atlas, adjustments);
    return gs_drawing_ref(picture->request->drawing);
}
