/* The parts of groups.h that make groups and check them. */
#include "layout/constrained/groups.h"

#include "layout/hull.h"

/* Round the innermost groups, and what each level further out adds: room for a label. */
#define MARGIN 30.0
#define NESTING 30.0

typedef struct {
    GsDrawing *drawing;
    const GsColumn *const *columns;
    guint n_columns;
} Grouper;

typedef struct {
    const GsColumn *column;
    const guint32 *nodes;
} Values;

static int compare_values(gconstpointer left, gconstpointer right, gpointer data)
{
    const Values *values = data;
    const GsColumn *column = values->column;
    guint32 a = values->nodes[*(const guint32 *)left], b = values->nodes[*(const guint32 *)right];
    if (!gs_column_has_value(column, a) || !gs_column_has_value(column, b))
        return gs_column_has_value(column, b) - gs_column_has_value(column, a);
    return gs_column_compare(column, a, b);
}

static void divide(const Grouper *self, GsSpan places, guint depth)
{
    Values values = {self->columns[depth], self->drawing->nodes};
    g_autoptr(GArray) sorted = gs_indices_copy(places);
    /* The sort is stable, so each run is sorted too. */
    g_array_sort_with_data(sorted, compare_values, &values);
    const guint32 *at = gs_indices_span(sorted).at;
    for (guint32 first = 0, end = 0; first < places.n; first = end) {
        while (end < places.n && compare_values(at + first, at + end, &values) == 0)
            end++;
        GsSpan members = {at + first, end - first};
        g_autofree char *label = gs_column_caption(values.column, values.nodes[at[first]]);
        gs_drawing_add_group(self->drawing, label, depth,
                             MARGIN + NESTING * (self->n_columns - 1 - depth), members);
        if (depth + 1 < self->n_columns)
            divide(self, members, depth + 1);
    }
}

void gs_add_groups(GsDrawing *drawing, const GsColumn *const *columns, guint n_columns)
{
    g_autoptr(GArray) all = gs_indices_new();
    for (guint32 i = 0; i < drawing->n; i++)
        gs_indices_add(all, i);
    divide(&(Grouper){drawing, columns, n_columns}, gs_indices_span(all), 0);
}

guint32 gs_count_strays(const GsDrawing *drawing, GsProgress *progress)
{
    g_autofree guint8 *stray = g_new0(guint8, (gsize)drawing->n + 1);
    guint32 count = 0;
    for (guint r = 0; r < gs_drawing_n_groups(drawing) && !gs_progress_cancelled(progress); r++) {
        const GsGroup *group = gs_drawing_group(drawing, r);
        GsSpan members = gs_indices_span(group->members);
        g_autofree GsPoint *hull = gs_gather(drawing->at, members);
        guint32 corners = gs_convex_hull(hull, members.n);
        GsBox box = gs_box_grow(gs_bounds(hull, corners), group->margin);
        for (guint32 i = 0; i < drawing->n; i++) {
            if (gs_box_has(box, drawing->at[i]) && !stray[i] && !gs_span_has(members, i) &&
                gs_hull_distance(hull, corners, drawing->at[i]) < group->margin) {
                stray[i] = 1;
                count++;
            }
        }
    }
    return count;
}
