/* Reads the JSON inside a workspace, which is untrusted: depth is limited, memory is in proportion
 * to the text, and numbers come back to the bit. The scanner is strict, because what it would
 * forgive in a graph is here a sign of damage.
 *
 * The getters accept NULL, for a member that is missing. Given anything but what they ask for, they
 * clear `*ok` and return a harmless value, so that a reader needs to check only once. */
#pragma once

#include "layout/geometry.h"

typedef struct GsJson GsJson;

/* NULL unless `bytes` is one JSON value in UTF-8, with no NUL in its strings. */
GsJson *gs_json_parse(GBytes *bytes);
void gs_json_free(GsJson *self);

/* NULL if `self` is no object, or if the member is missing or null. */
const GsJson *gs_json_get(const GsJson *self, const char *key);
guint gs_json_length(const GsJson *self, gboolean *ok);
/* NULL if `self` is no array, or is shorter. */
const GsJson *gs_json_at(const GsJson *self, guint index);

const char *gs_json_text(const GsJson *self, gboolean *ok);
/* The same, but NULL for NULL. */
const char *gs_json_optional_text(const GsJson *self, gboolean *ok);
gboolean gs_json_flag(const GsJson *self, gboolean *ok);
double gs_json_real(const GsJson *self, double low, double high, gboolean *ok);
guint32 gs_json_whole(const GsJson *self, guint32 low, guint32 high, gboolean *ok);
/* The items `first` and `first` + 1 of an array. */
GsPoint gs_json_point(const GsJson *self, guint first, double low, double high, gboolean *ok);
/* The place of the text in `names`, which ends with NULL. */
guint gs_json_choice(const GsJson *self, const char *const *names, gboolean *ok);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GsJson, gs_json_free)
