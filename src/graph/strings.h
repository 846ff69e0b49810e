/* An immutable table of distinct strings, in an order that no locale changes. */
#pragma once

#include "base/indices.h"

typedef struct {
    guint32 n;
    char *text;      /* the strings end to end, each with its NUL */
    guint64 *offset; /* n + 1 places in `text` */
} GsStrings;

/* Whole numbers first, by length and then by digit, then all other text, bytewise. */
int gs_strings_compare(const char *a, const char *b);

/* Sorts `n` distinct strings into a table. place[i] becomes the index of strings[i] in it. */
GsStrings gs_strings_sort(const char *const *strings, guint32 n, guint32 *place);
void gs_strings_clear(GsStrings *self);

static inline const char *gs_strings_get(const GsStrings *self, guint32 i)
{
    return self->text + self->offset[i];
}

/* The index of `text`, or GS_NONE. */
guint32 gs_strings_find(const GsStrings *self, const char *text);

/* The place of `name`, which may be NULL, in a list that ends with NULL; or −1. */
int gs_name_index(const char *const *names, const char *name);
