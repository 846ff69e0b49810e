/* A node property surveyed over the whole graph, so that a value looks the same in every view:
 * either categories, most common first, or a range of numbers. Linear time, bar a sort. */
#pragma once

#include "base/indices.h"
#include "graph/column.h"

typedef struct {
    guint32 example; /* a node in it */
    guint32 count;
} GsCategory;

typedef struct {
    double low, high;
    gboolean logarithmic; /* chosen when most values crowd at the low end */
} GsRange;

typedef struct {
    const GsColumn *column; /* borrowed; NULL if there is nothing to show */
    guint32 *category_of;   /* per node, GS_NONE with no value; NULL if not categories */
    guint32 n_categories;
    GsCategory *categories;
    GsRange range; /* of gs_scale_value() */
} GsScale;

/* `column` may be NULL. Unless it says what it means, text, truth values and a few distinct whole
 * numbers are categories. */
GsScale gs_scale_new(const GsColumn *column);
void gs_scale_clear(GsScale *self);

/* Whether its values are mere names, so that gs_scale_value() counts their nodes. */
static inline gboolean gs_scale_counts(const GsScale *self)
{
    return self->column->type == GS_TYPE_TEXT || self->column->meaning == GS_MEANING_CLASSES;
}

/* The node's number, or for a category that is not one, how many nodes are in it. NaN for none. */
double gs_scale_value(const GsScale *self, guint32 node);

GsRange gs_range_of_column(const GsColumn *column);
/* From 0 to 1; NaN for NaN. */
double gs_range_share(GsRange range, double value);
