#include "stitch/patch-column.h"

#include "base/i18n.h"

GsColumn *gs_patch_column(const GsAtlas *atlas)
{
    GsColumn *column = gs_column_new(GS_PATCH, GS_TYPE_INTEGER, atlas->graph->n_nodes);
    column->title = N_("Patch");
    column->meaning = GS_MEANING_CLASSES;
    column->implicit = TRUE;
    for (guint32 v = 0; v < column->n_rows; v++) {
        column->present[v] = 1;
        column->integers[v] = atlas->core_of[v] + 1;
    }
    return column;
}

GsAttributes *gs_atlas_attributes(const GsAtlas *atlas)
{
    g_autoptr(GsAttributes) plain = gs_attributes_new(atlas->graph);
    return gs_attributes_with(plain, FALSE, gs_patch_column(atlas));
}
