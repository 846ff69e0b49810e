#include "render/look.h"

#include "base/counted.h"
#include "layout/drawing.h"

#define SMALLEST 10.0
#define PLAIN_SIZE 14.0
#define PLAIN_WIDTH 1.2

GsLook *gs_look_new(GsAttributes *attributes, GsAtlas *atlas, GsStyle style)
{
    GsLook *self = g_atomic_rc_box_new0(GsLook);
    GsGraph *graph = self->graph = attributes->graph;
    self->attributes = gs_attributes_ref(attributes);
    self->atlas = atlas ? gs_atlas_ref(atlas) : NULL;
    self->style = style;

    self->colour = gs_scale_new(gs_channel_column(attributes, style.colour));
    self->size =
        gs_scale_new(style.size.by == GS_BY_FILE ? gs_file_sizes(graph)
                                                 : gs_channel_column(attributes, style.size));
    if (style.colour.by == GS_BY_FILE) {
        self->file_colours = gs_file_colours(graph);
        self->edge_colours = gs_columns_find(graph->edge_columns, "color");
    }
    self->labels = gs_channel_column(attributes, style.label);
    if (style.weighted_edges && graph->weights)
        self->weights = gs_range_of_column(graph->weights);
    return self;
}

static void clear(GsLook *self)
{
    gs_scale_clear(&self->colour);
    gs_scale_clear(&self->size);
    g_free(self->marks);
    g_free(self->tints);
    g_clear_pointer(&self->atlas, gs_atlas_unref);
    gs_attributes_unref(self->attributes);
}

GS_DEFINE_COUNTED(GsLook, gs_look, clear)

gboolean gs_look_marks_category(const GsLook *self, guint32 category)
{
    return category < (self->colour.column->meaning == GS_MEANING_CLASSES ? GS_NONE : GS_N_MARKS);
}

GsMark gs_look_mark(const GsLook *self, guint32 node)
{
    const GsScale *scale = &self->colour;
    GsMark mark = GS_MARK_OTHER;
    char buffer[GS_NUMBER_SIZE];
    if (self->file_colours) {
        gs_colour_parse(gs_column_text(self->file_colours, node, buffer), &mark.colour);
    } else if (!scale->column) {
        mark = gs_category_mark(0);
    } else if (self->marks && scale->category_of[node] != GS_NONE) {
        mark = self->marks[scale->category_of[node]];
    } else if (scale->category_of) {
        if (gs_look_marks_category(self, scale->category_of[node]))
            mark = gs_category_mark(scale->category_of[node]);
    } else if (!isnan(gs_scale_value(scale, node))) {
        mark.colour = gs_ramp_colour(gs_range_share(scale->range, gs_scale_value(scale, node)));
    }
    return mark;
}

double gs_look_diameter(const GsLook *self, guint32 node, double usual)
{
    /* The usual sizes go by degree, on a scale that is the same in every graph. */
    if (gs_channel_equal(self->style.size, GS_BY_DEGREE))
        return usual;
    if (!self->size.column)
        return PLAIN_SIZE;
    /* The area, not the width, follows the value. */
    double share = gs_range_share(self->size.range, gs_scale_value(&self->size, node));
    double least = SMALLEST * SMALLEST;
    return isnan(share) ? SMALLEST : sqrt(least + share * (GS_NODE_MAX * GS_NODE_MAX - least));
}

const char *gs_look_label(const GsLook *self, guint32 node, char buffer[GS_NUMBER_SIZE])
{
    if (self->labels)
        return gs_column_text(self->labels, node, buffer);
    if (self->style.label.by == GS_BY_NONE)
        return NULL;
    return (self->style.label.by == GS_BY_ID ? gs_graph_id : gs_graph_label)(self->graph, node);
}

double gs_look_edge_width(const GsLook *self, guint32 edge)
{
    if (self->weights.high <= self->weights.low)
        return PLAIN_WIDTH;
    double share = gs_range_share(self->weights, gs_column_number(self->graph->weights, edge));
    return isnan(share) ? PLAIN_WIDTH
                        : GS_EDGE_THINNEST + (GS_EDGE_THICKEST - GS_EDGE_THINNEST) * share;
}

gboolean gs_look_edge_colour(const GsLook *self, guint32 edge, GsColour *colour)
{
    char buffer[GS_NUMBER_SIZE];
    if (self->tints && self->tints[edge]) {
        *colour = self->tints[edge];
        return TRUE;
    }
    return self->edge_colours &&
           gs_colour_parse(gs_column_text(self->edge_colours, edge, buffer), colour);
}
