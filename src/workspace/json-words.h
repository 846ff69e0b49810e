/* What the readers and writers of a workspace's JSON have in common. */
#pragma once

#include "io/json-text.h"

/* In the order of their enumerations; each ends with NULL. They are part of the format. */
extern const char *const gs_direction_words[], *const gs_test_words[], *const gs_by_words[],
                                                                           *const gs_type_words[];
