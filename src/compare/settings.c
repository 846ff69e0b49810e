#include "compare/settings.h"

#include <string.h>

const char *const gs_joint_layout_names[] = {"aggregate", "merged", "iterative", "joint-stress",
                                             NULL};
const char *const gs_compare_view_names[] = {"aggregate", "merged", "split", "morph", NULL};

GsCompareSettings gs_compare_settings(guint n)
{
    GsCompareSettings self = {
        .n = MIN(n, GS_MEMBERS_MAX),
        .match = g_intern_static_string("id"),
        .layout = GS_JOINT_STRESS,
        .coupling = 0.5,
        .view = GS_COMPARE_SPLIT,
        .spacing = 1,

        /* A taller stack is seen at a flatter angle, so that it fits. */
        .tilt = MAX(0.26 / MAX(n, 2), 0.04),
    };
    for (guint m = 0; m < self.n; m++)
        self.order[m] = m;
    return self;
}

gboolean gs_compare_settings_equal(const GsCompareSettings *a, const GsCompareSettings *b)
{
    gboolean same = a->n == b->n && g_strcmp0(a->match, b->match) == 0 &&
                    gs_compare_shown(a) == gs_compare_shown(b) && a->layout == b->layout &&
                    a->coupling == b->coupling && !a->whole == !b->whole && a->view == b->view &&
                    !a->differences_only == !b->differences_only && a->spacing == b->spacing &&
                    a->turn == b->turn && a->tilt == b->tilt && a->position == b->position;
    for (guint m = 0; same && m < a->n; m++)
        same = a->order[m] == b->order[m] && g_strcmp0(a->names[m], b->names[m]) == 0;
    return same;
}

GsMembers gs_compare_shown(const GsCompareSettings *self)
{
    GsMembers all = self->n < GS_MEMBERS_MAX ? gs_member_bit(self->n) - 1 : G_MAXUINT64;
    return all & ~self->hidden;
}

guint gs_compare_sequence(const GsCompareSettings *self, guint8 members[GS_MEMBERS_MAX])
{
    guint count = 0;
    for (guint k = 0; k < self->n; k++)
        if (!gs_members_have(self->hidden, self->order[k]))
            members[count++] = self->order[k];
    return count;
}

const char *gs_compare_name(const GsCompareSettings *self, const GsComparison *comparison,
                            guint member)
{
    const char *name = self->names[member];
    return name && *name ? name : comparison->members[member].name;
}

void gs_compare_move(GsCompareSettings *self, guint from, guint to)
{
    g_return_if_fail(from < self->n && to < self->n);
    guint8 member = self->order[from];
    if (from < to)
        memmove(self->order + from, self->order + from + 1, to - from);
    else
        memmove(self->order + to + 1, self->order + to, from - to);
    self->order[to] = member;
}

gboolean gs_compare_set_hidden(GsCompareSettings *self, guint member, gboolean hidden)
{
    GsMembers bit = gs_member_bit(member);
    if (hidden && gs_compare_shown(self) == bit)
        return FALSE;
    self->hidden = hidden ? self->hidden | bit : self->hidden & ~bit;
    return TRUE;
}

void gs_compare_take_members(GsCompareSettings *self, const GsCompareSettings *other)
{
    self->n = other->n;
    memcpy(self->order, other->order, sizeof self->order);
    memcpy((void *)self->names, (const void *)other->names, sizeof self->names);
    self->hidden = other->hidden;
    self->match = other->match;
}

void gs_compare_append(GsCompareSettings *self)
{
    g_return_if_fail(self->n < GS_MEMBERS_MAX);
    self->order[self->n] = self->n;
    self->names[self->n++] = NULL;
}

void gs_compare_remove(GsCompareSettings *self, guint member)
{
    GsCompareSettings old = *self;
    self->n = 0;
    self->hidden = 0;
    for (guint k = 0; k < old.n; k++) {
        guint was = old.order[k], now = was - (was > member);
        if (was == member)
            continue;
        self->order[self->n++] = now;
        self->names[now] = old.names[was];
        self->hidden |= gs_members_have(old.hidden, was) ? gs_member_bit(now) : 0;
    }
    if (!gs_compare_shown(self))
        self->hidden = 0;
}
