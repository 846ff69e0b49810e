/* The formats that we read, and which of them a file is in. */
#pragma once

#include <glib.h>

struct GsInput;
struct GsImport;
struct GsOutput;

typedef gboolean (*GsReadFunc)(struct GsInput *input, struct GsImport *import, GError **error);

/* One of gs_formats() can read, and one of gs_write_formats() can write. */
typedef struct {
    const char *name;              /* for --format */
    const char *const *extensions; /* without the dot; ends with NULL */
    GsReadFunc read;
    gboolean (*recognize)(const char *text); /* NULL if the content has no mark */
    void (*write)(struct GsOutput *output);
} GsFormat;

#define GS_EXTENSIONS(...) ((const char *const[]){__VA_ARGS__, NULL})

const GsFormat *gs_formats(guint *count);
/* NULL if there is none. */
const GsFormat *gs_formats_by_extension(const char *extension);
/* The format in the input's options, which may also name an extension; else that of its content;
 * and if that says nothing, that of its name. */
const GsFormat *gs_formats_choose(const struct GsInput *input, GError **error);
