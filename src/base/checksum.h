/* A fast 64-bit checksum against accidents; it is no defence against forgery. It is part of the
 * workspace format, and so must never change. */
#pragma once

#include "base/random.h"

#include <string.h>

static inline guint64 gs_checksum_word(guint64 sum, guint64 word)
{
    return gs_random_next(&(GsRandom){sum ^ word});
}

/* Takes in the length, and then the bytes as little-endian words, the last filled with zeros. */
static inline guint64 gs_checksum_bytes(guint64 sum, const guint8 *bytes, gsize n)
{
    sum = gs_checksum_word(sum, n);
    for (gsize i = 0; i < n; i += 8) {
        guint64 word = 0;
        if (n - i >= 8)
            memcpy(&word, bytes + i, 8);
        else
            memcpy(&word, bytes + i, n - i);
        sum = gs_checksum_word(sum, GUINT64_FROM_LE(word));
    }
    return sum;
}
