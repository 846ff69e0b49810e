/* What the user asked of an arrangement. All zeros is none: the view is stitched.
 *
 * A plain value, except that it holds a reference to `places`: copy it with gs_arrangement_set().
 */
#pragma once

#include "arrange/places.h"
#include "graph/attributes.h"

typedef enum {
    GS_ARRANGE_NONE,
    GS_ARRANGE_STRESS,
    GS_ARRANGE_FORCE,
    GS_ARRANGE_LAYERED,
    GS_ARRANGE_CONSTRAINED,
} GsArrangeMethod;

typedef enum {
    GS_SCOPE_VIEW,
    GS_SCOPE_GRAPH, /* every node that the filter admits is drawn */
    GS_SCOPE_PATCH, /* the visible nodes of one core; the others stay stitched, and make room */
} GsScope;

typedef enum {
    GS_ANCHOR_NONE,
    GS_ANCHOR_POINT,  /* two columns: x and y */
    GS_ANCHOR_GEO,    /* two columns: latitude and longitude, in degrees */
    GS_ANCHOR_BOX,    /* four columns: left, top, right and bottom */
    GS_ANCHOR_PLACES, /* another graph's layout */
} GsAnchoring;

/* In the order of those enumerations; each ends with NULL. Part of the workspace format. */
extern const char *const gs_arrange_words[], *const gs_scope_words[], *const gs_anchor_words[];

#define GS_MOST_GROUPINGS 4
#define GS_MOST_SLACK 1e6
/* Neither side of a shape may be more than this many times the other. */
#define GS_MOST_ASPECT 100.0

static inline gboolean gs_is_aspect(double aspect)
{
    return aspect >= 1 / GS_MOST_ASPECT && aspect <= GS_MOST_ASPECT;
}

typedef struct {
    GsArrangeMethod method;
    GsScope scope;
    guint32 node; /* with GS_SCOPE_PATCH: a node of that core */

    /* Layered. */
    double aspect; /* width over height; 0 leaves the shape free */

    gboolean sideways; /* left to right */

    /* Constrained. Names are interned. */
    GsAnchoring anchoring;
    const char *group_by[GS_MOST_GROUPINGS]; /* outermost first, up to the first NULL */
    const char *anchor_columns[4];
    GsPlaces *places; /* with GS_ANCHOR_PLACES */
    double slack;     /* how far a node may leave its anchor, across and down, in points */
} GsArrangement;

void gs_arrangement_set(GsArrangement *self, const GsArrangement *other);
void gs_arrangement_clear(GsArrangement *self);
gboolean gs_arrangement_equal(const GsArrangement *a, const GsArrangement *b);

guint gs_arrangement_n_groupings(const GsArrangement *self);
guint gs_anchoring_n_columns(GsAnchoring anchoring);

/* Whether it can be applied to that graph. One that passes cannot fail later. */
gboolean gs_arrangement_check(const GsArrangement *self, const GsAttributes *attributes,
                              GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GsArrangement, gs_arrangement_clear)
