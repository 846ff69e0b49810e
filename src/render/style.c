#include "render/style.h"

#include "base/i18n.h"
#include "render/scale.h"
#include "render/theme.h"

const GsColumn *gs_file_colours(const GsGraph *graph)
{
    const GsColumn *column = gs_columns_find(graph->node_columns, "color");
    GsColour colour;
    if (!column || column->type != GS_TYPE_TEXT || !column->texts.n)
        return NULL;
    return gs_colour_parse(gs_strings_get(&column->texts, column->texts.n - 1), &colour) ? column
                                                                                         : NULL;
}

const GsColumn *gs_file_sizes(const GsGraph *graph)
{
    const GsColumn *column = gs_columns_find(graph->node_columns, "size");
    return column && gs_column_is_numeric(column) ? column : NULL;
}

/* Highest for a column whose values are few and evenly shared; 0 if it is no category.
 */
static double category_score(const GsGraph *graph, const GsColumn *column)
{
    if (column == gs_file_colours(graph) || column == gs_file_sizes(graph) ||
        (column->type == GS_TYPE_TEXT && column->texts.n > 3 * GS_N_MARKS))
        return 0;
    GsScale scale = gs_scale_new(column);
    double count = scale.n_categories, covered = 0, squares = 0;
    for (guint32 c = 0; c < scale.n_categories; c++) {
        covered += scale.categories[c].count;
        squares += (double)scale.categories[c].count * scale.categories[c].count;
    }
    gs_scale_clear(&scale);
    if (count < 2 || covered < 2 * count)
        return 0;
    double variety = 1 - squares / (covered * covered);
    return variety * MIN(1, 20 / count) * covered * (column->type == GS_TYPE_TEXT ? 4 : 1);
}

GsStyle gs_style_for(const GsGraph *graph)
{
    GsStyle style = {
        .size = gs_file_sizes(graph) ? (GsChannel){GS_BY_FILE, NULL} : GS_BY_DEGREE,
        .label = {GS_BY_FILE, NULL},
        .weighted_edges = graph->weights != NULL,
    };
    if (gs_file_colours(graph)) {
        style.colour.by = GS_BY_FILE;
        return style;
    }
    double best = 0;
    for (guint i = 0; i < graph->node_columns->len; i++) {
        const GsColumn *column = graph->node_columns->pdata[i];
        double score = category_score(graph, column);
        if (score > best) {
            best = score;
            style.colour = (GsChannel){GS_BY_ATTRIBUTE, g_intern_string(column->name)};
        }
    }
    return style;
}

gboolean gs_channel_equal(GsChannel a, GsChannel b)
{
    return a.by == b.by && g_strcmp0(a.attribute, b.attribute) == 0;
}

gboolean gs_style_equal(GsStyle a, GsStyle b)
{
    return gs_channel_equal(a.colour, b.colour) && gs_channel_equal(a.size, b.size) &&
           gs_channel_equal(a.label, b.label) && !a.weighted_edges == !b.weighted_edges &&
           !a.patches == !b.patches;
}

gboolean gs_channel_parse(const GsAttributes *attributes, const char *text, GsChannel *channel,
                          GError **error)
{
    static const char *const names[] = {"none", "file", "id"};
    gboolean own = gs_columns_find(attributes->graph->node_columns, text) != NULL;
    for (GsBy by = 0; by < GS_BY_ATTRIBUTE && !own; by++) {
        if (g_str_equal(text, names[by])) {
            *channel = (GsChannel){by, NULL};
            return TRUE;
        }
    }
    const GsColumn *column = gs_attributes_find(attributes, FALSE, text, error);
    if (column)
        *channel = gs_channel_of(attributes, column);
    return column != NULL;
}

GsChannel gs_channel_of(const GsAttributes *attributes, const GsColumn *column)
{
    gboolean computed = g_ptr_array_find(attributes->computed[FALSE], column, NULL);
    return (GsChannel){computed ? GS_BY_COMPUTED : GS_BY_ATTRIBUTE, g_intern_string(column->name)};
}

const GsColumn *gs_channel_column(const GsAttributes *attributes, GsChannel channel)
{
    const GPtrArray *columns =
        channel.by == GS_BY_COMPUTED ? attributes->computed[FALSE] : attributes->named[FALSE];
    return channel.attribute ? gs_columns_find(columns, channel.attribute) : NULL;
}

const char *gs_channel_title(const GsAttributes *attributes, GsChannel channel)
{
    static const char *const titles[] = {N_("None"), N_("As in the file"), N_("Id")};
    return channel.attribute ? gs_column_title(gs_channel_column(attributes, channel))
                             : _(titles[channel.by]);
}
