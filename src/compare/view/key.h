/* What the colours of a comparison mean. A graph's series (see render/series.h) is its number as a
 * member, so it stays when graphs are hidden or moved. */
#pragma once

#include "compare/settings.h"
#include "render/look.h"
#include "render/text.h"

/* A look for the union. If it is coloured by where nodes occur, it agrees with the series: what one
 * graph alone has is in that graph's colour, and the rest is grey. */
GsLook *gs_union_look(const GsComparison *comparison, GsAttributes *attributes, GsAtlas *atlas,
                      GsStyle style);

/* GsLegendRow, to be painted across `box`. What does not fit is counted in a last row. */
GArray *gs_comparison_legend(const GsComparison *comparison, const GsCompareSettings *settings,
                             GsBox box, GsText *text);
