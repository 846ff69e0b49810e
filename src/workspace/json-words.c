#include "workspace/json-words.h"

#include "graph/filter.h"
#include "render/style.h"

const char *const gs_direction_words[] = {"any", "out", "in", NULL};
const char *const gs_test_words[] = {"=", "!=", "~", "<", "<=", ">", ">=", NULL};
const char *const gs_by_words[] = {"none", "file", "degree", "patch", "id", "attribute", NULL};
const char *const gs_type_words[] = {"text", "integer", "real", "boolean", NULL};

G_STATIC_ASSERT(G_N_ELEMENTS(gs_test_words) == GS_N_TESTS + 1);
G_STATIC_ASSERT(G_N_ELEMENTS(gs_by_words) == GS_BY_ATTRIBUTE + 2);
G_STATIC_ASSERT(G_N_ELEMENTS(gs_type_words) == GS_TYPE_UNKNOWN + 1);
