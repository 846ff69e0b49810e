/* Types that are made by g_atomic_rc_box_new0(), and that threads may share. */
#pragma once

#include <glib.h>

/* Defines `prefix`_ref() and `prefix`_unref(). With the last reference, `void clear(Type *)`
 * releases what the value holds. */
// NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in parentheses
#define GS_DEFINE_COUNTED(Type, prefix, clear)                     \
    Type *prefix##_ref(Type *self)                                 \
    {                                                              \
        return g_atomic_rc_box_acquire(self);                      \
    }                                                              \
    void prefix##_unref(Type *self)                                \
    {                                                              \
        g_atomic_rc_box_release_full(self, (GDestroyNotify)clear); \
    }
// NOLINTEND(bugprone-macro-parentheses)
