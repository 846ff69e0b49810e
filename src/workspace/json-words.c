#include "workspace/json-words.h"

#include "graph/filter.h"
#include "render/style.h"

const char *const gs_direction_words[] = {"any", "out", "in", NULL};
const char *const gs_test_words[] = {"=", "!=", "~", "<", "<=", ">", ">=", NULL};
/* From GS_BY_COMPUTED on, each is also the name of an attribute. */
const char *const gs_by_words[] = {"none", "file", "id", "attribute", "degree", "patch", NULL};
const char *const gs_type_words[] = {"text", "integer", "real", "boolean", NULL};

G_STATIC_ASSERT(G_N_ELEMENTS(gs_test_words) == GS_N_TESTS + 1);

G_STATIC_ASSERT(G_N_ELEMENTS(gs_type_words) == GS_TYPE_UNKNOWN + 1);
