/* What the user chose to have shown by colour, size, label and edge width. A plain value. */
#pragma once

#include "graph/attributes.h"

typedef enum {
    GS_BY_NONE,
    GS_BY_FILE, /* the file's own colours, sizes or labels */
    GS_BY_ID,
    GS_BY_ATTRIBUTE,
    GS_BY_COMPUTED, /* the computed attribute, even if the file has one of that name */
} GsBy;

typedef struct {
    GsBy by;
    const char *attribute; /* static or interned; NULL unless by one of the last two */
} GsChannel;

#define GS_BY_DEGREE ((GsChannel){GS_BY_COMPUTED, GS_DEGREE})

typedef struct {
    GsChannel colour, size, label;
    gboolean weighted_edges;
    gboolean patches; /* the overlay of patches and their tree */
} GsStyle;

/* The file's colours and sizes if it has them; otherwise colour by the attribute that looks most
 * like a category, and size by degree. */
GsStyle gs_style_for(const GsGraph *graph);
gboolean gs_style_equal(GsStyle a, GsStyle b);

/* The columns with the file's own colours and sizes, or NULL. */
const GsColumn *gs_file_colours(const GsGraph *graph);
const GsColumn *gs_file_sizes(const GsGraph *graph);

gboolean gs_channel_equal(GsChannel a, GsChannel b);
/* From the name of a file's attribute or, failing that, "none", "file", "id" or a computed one's.
 */
gboolean gs_channel_parse(const GsAttributes *attributes, const char *text, GsChannel *channel,
                          GError **error);
GsChannel gs_channel_of(const GsAttributes *attributes, const GsColumn *column);
/* NULL unless it is by an attribute that there is. */
const GsColumn *gs_channel_column(const GsAttributes *attributes, GsChannel channel);
/* What to call it in a list of choices. */
const char *gs_channel_title(const GsAttributes *attributes, GsChannel channel);
