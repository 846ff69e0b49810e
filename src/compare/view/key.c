#include "compare/view/key.h"

#include "base/i18n.h"
#include "render/legend-paint.h"
#include "render/series.h"

/* Takes over `text`. */
static void add(GArray *rows, GsLegendKind kind, GsMembers series, char *text)
{
    GsLegendRow row = {kind, text, .series = series};
    g_array_append_val(rows, row);
}

GArray *gs_comparison_legend(const GsComparison *comparison, const GsCompareSettings *settings,
                             GsBox box, GsText *text)
{
    guint8 members[GS_MEMBERS_MAX] = {0};
    guint count = gs_compare_sequence(settings, members);
    GsMembers two = gs_member_bit(members[0]) | gs_member_bit(members[1]);
    gboolean aggregate = settings->view == GS_COMPARE_AGGREGATE;
    GArray *rows = gs_legend_new_empty();
    add(rows, GS_LEGEND_SERIES, 0,
        g_strdup(count == 1   ? gs_compare_name(settings, comparison, members[0])
                 : count == 2 ? _("In both")
                              : _("In all")));
    if (count > 1 && !aggregate)
        add(rows, GS_LEGEND_MARKS, two | gs_member_bit(members[MIN(count - 1, 2)]),
            g_strdup(count == 2 ? _("In one only") : _("Not in all")));
    if (count > 2 && aggregate)
        add(rows, GS_LEGEND_PIE, two, g_strdup(_("In several")));
    if (count == 1 || !aggregate)
        return rows;

    guint general = rows->len;
    for (guint k = 0; k < count; k++) {
        const char *name = gs_compare_name(settings, comparison, members[k]);
        add(rows, GS_LEGEND_SERIES, gs_member_bit(members[k]),
            /* Translators: %s is the name of a graph. */
            count == 2 ? g_strdup_printf(_("Only in %s"), name) : g_strdup(name));
    }
    for (guint left = 1;
         left <= count && gs_paint_legend_across(NULL, NULL, text, rows, box) > box.y1 - box.y0;
         left++) {
        g_array_set_size(rows, general + count - left);
        add(rows, GS_LEGEND_TITLE, 0,
            g_strdup_printf(GS_PLURAL("and %u more", "and %u more", left), left));
    }
    return rows;
}

static GsMark mark_of_set(const GsComparison *comparison, GsMembers members)
{
    guint count = gs_members_count(members);
    if (count == 1)
        return gs_series_mark(gs_theme(FALSE), gs_members_first(members));
    /* Between the two themes' greys, as a look serves both. */
    return count == comparison->n ? (GsMark){0x80848c, GS_SHAPE_CIRCLE}
                                  : (GsMark){0xc4c7cc, GS_SHAPE_HEXAGON};
}

GsLook *gs_union_look(const GsComparison *comparison, GsAttributes *attributes, GsAtlas *atlas,
                      GsStyle style)
{
    GsLook *look = gs_look_new(attributes, atlas, style);
    const GsScale *scale = &look->colour;
    if (!scale->category_of || !g_str_equal(scale->column->name, comparison->presence))
        return look;
    look->marks = g_new0(GsMark, (gsize)scale->n_categories + 1);
    for (guint32 k = 0; k < scale->n_categories; k++)
        look->marks[k] =
            mark_of_set(comparison, comparison->node_members[scale->categories[k].example]);
    look->tints = g_new0(GsColour, (gsize)comparison->graph->n_edges + 1);
    for (guint32 e = 0; e < comparison->graph->n_edges; e++)
        if (gs_members_count(comparison->edge_members[e]) == 1)
            look->tints[e] = mark_of_set(comparison, comparison->edge_members[e]).colour;
    return look;
}
