/* Steps through JSON (RFC 8259) without building a tree. A copy of a scanner is a bookmark.
 *
 * Unless it is strict, it forgives what other programs write: NaN and Infinity, a comma before a
 * closing bracket, no-break spaces, and in strings control characters, NUL and half a surrogate
 * pair. docs/formats.md says why this is not JSON-GLib. */
#pragma once

#include "io/input.h"

typedef struct {
    GsInput *input;
    const char *at; /* never at white space */
    guint64 line;
    gboolean strict;
} GsJsonScanner;

typedef enum {
    GS_JSON_FAILED,
    GS_JSON_MORE,
    GS_JSON_DONE,
} GsJsonStep;

#define GS_JSON_MAX_DEPTH 128

GsJsonScanner gs_json_scanner_new(GsInput *input, gboolean strict);

static inline gboolean gs_json_at_container(const GsJsonScanner *self)
{
    return *self->at == '{' || *self->at == '[';
}

/* Moves to the next value of the object or array that starts at `open`; the scanner is there
 * at first, and later behind a value. In an object, sets `name` unless that is NULL. */
GsJsonStep gs_json_step(GsJsonScanner *self, const char *open, GString *name, GError **error);
/* Appends a string's text or any other scalar as it is written, unless `out` is NULL. */
gboolean gs_json_scalar(GsJsonScanner *self, GString *out, GError **error);
/* Checks any value, and moves past it. */
gboolean gs_json_skip(GsJsonScanner *self, GError **error);
