/* Puts a comparison's sheets into a figure, with the planes, ties, rules and titles round them. */
#pragma once

#include "compare/view/sheet.h"
#include "compare/view/stack.h"
#include "render/figure.h"

/* The room before a title, for its graph's mark. */
#define GS_TITLE_INDENT 18.0
#define GS_TITLE_HEIGHT 22.0

/* `stack` is NULL unless the sheets are its planes. `nothing` is written where there is no node. */
void gs_compose_sheets(GsFigure *figure, const GsSheet *sheets, guint n, const GsStack *stack,
                       const char *nothing, GsText *text);
