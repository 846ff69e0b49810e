#include "workspace/bookmark.h"

#include "base/notes.h"
#include "workspace/view-json.h"

#include <string.h>

#define GONE_NAMED 5

/* A small file can declare a huge picture, so the header is checked before anything decodes it. */
static gboolean is_thumbnail(GBytes *png)
{
    static const char start[] = "\x89PNG\r\n\x1a\n\0\0\0\rIHDR";
    gsize size = 0;
    const char *data = g_bytes_get_data(png, &size);
    guint32 sides[2];
    if (size < sizeof start - 1 + sizeof sides || memcmp(data, start, sizeof start - 1) != 0)
        return FALSE;
    memcpy(sides, data + sizeof start - 1, sizeof sides);
    return GUINT32_FROM_BE(sides[0]) - 1 < GS_THUMBNAIL_MAX &&
           GUINT32_FROM_BE(sides[1]) - 1 < GS_THUMBNAIL_MAX;
}

/* With no state yet. */
static GsBookmark *assemble(gint64 id, const char *name, const char *note, GBytes *thumbnail,
                            GBytes *stored)
{
    GsBookmark *self = g_new0(GsBookmark, 1);
    self->id = id;
    self->name = g_utf8_make_valid(name, -1);
    self->note = g_utf8_make_valid(note ? note : "", -1);
    self->thumbnail = thumbnail ? g_bytes_ref(thumbnail) : NULL;
    self->gone = g_ptr_array_new_with_free_func(g_free);
    self->notes = g_ptr_array_new_with_free_func(g_free);
    self->stored = g_bytes_ref(stored);
    return self;
}

/* 53 bits, which any reader of JSON keeps whole. The generator is seeded afresh, so that forked
 * processes differ. */
static gint64 random_id(void)
{
    g_autoptr(GRand) random = g_rand_new();
    gint64 high = g_rand_int_range(random, 1, 1 << 21);
    return high << 32 | g_rand_int(random);
}

GsBookmark *gs_bookmark_new(const char *name, const char *note, GBytes *thumbnail,
                            const GsRequest *state)
{
    g_autoptr(GBytes) stored = gs_view_to_json(state);
    GsBookmark *self = assemble(random_id(), name, note, thumbnail, stored);
    self->state = gs_request_copy(state);
    return self;
}

GsBookmark *gs_bookmark_copy(const GsBookmark *self)
{
    GsBookmark *copy = assemble(self->id, self->name, self->note, self->thumbnail, self->stored);
    copy->state = gs_request_copy(self->state);
    gs_notes_add_all(copy->gone, self->gone);
    gs_notes_add_all(copy->notes, self->notes);
    return copy;
}

void gs_bookmark_free(GsBookmark *self)
{
    g_free(self->name);
    g_free(self->note);
    g_clear_pointer(&self->thumbnail, g_bytes_unref);
    g_clear_pointer(&self->state, gs_request_free);
    g_ptr_array_unref(self->gone);
    g_ptr_array_unref(self->notes);
    g_bytes_unref(self->stored);
    g_free(self);
}

GsBookmark *gs_bookmark_resolve(gint64 id, const char *name, const char *note, GBytes *thumbnail,
                                GBytes *stored, const GsAttributes *attributes)
{
    if (id <= 0 || !g_utf8_validate(name, -1, NULL) || !g_utf8_validate(note, -1, NULL) ||
        (thumbnail && !is_thumbnail(thumbnail)))
        return NULL;
    g_autoptr(GsBookmark) self = assemble(id, name, note, thumbnail, stored);
    self->state = gs_view_from_json(stored, attributes, self->gone, self->notes);
    return self->state ? g_steal_pointer(&self) : NULL;
}

GsBookmark *gs_bookmark_carry(const GsBookmark *self, const GsAttributes *attributes)
{
    GsBookmark *copy = assemble(self->id, self->name, self->note, self->thumbnail, self->stored);
    copy->state = gs_view_from_json(self->stored, attributes, copy->gone, copy->notes);
    if (!copy->state)
        copy->state = gs_request_new(attributes->graph);
    return copy;
}

char *gs_bookmark_describe_gone(const GsBookmark *self)
{
    guint n = self->gone->len;
    if (!n)
        return NULL;
    g_autoptr(GString) ids = g_string_new(NULL);
    for (guint i = 0; i < MIN(n, GONE_NAMED); i++)
        g_string_append_printf(ids, "%s%s", i ? ", " : "", (const char *)self->gone->pdata[i]);
    if (n > GONE_NAMED)
        g_string_append(ids, ", …");
    return g_strdup_printf(GS_PLURAL("%u node is gone: %s", "%u nodes are gone: %s", n), n,
                           ids->str);
}

GPtrArray *gs_bookmarks_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)gs_bookmark_free);
}

GsBookmark *gs_bookmarks_find(const GPtrArray *bookmarks, const char *name)
{
    for (guint i = 0; i < bookmarks->len; i++)
        if (g_str_equal(((GsBookmark *)bookmarks->pdata[i])->name, name))
            return bookmarks->pdata[i];
    return NULL;
}
