/* The part of script.h that saves views and returns to them. */
#include "base/error.h"
#include "cli/script.h"
#include "request/export.h"

static gboolean store(GsScript *self, const GsBookmark *bookmark, GError **error)
{
    GsDocument *document = self->document;
    if (!document->workspace) {
        if (!self->warned)
            gs_warn(_("%s is not a workspace, so bookmarks last for this run only; “prepare” makes "
                      "one."),
                    document->name);
        self->warned = TRUE;
        return TRUE;
    }
    if (self->adjusted && !gs_workspace_store_last(document->workspace, document->graph, NULL,
                                                   document->adjustments, NULL, error))
        return FALSE;
    self->adjusted = FALSE;
    return gs_workspace_replace_bookmark(document->workspace, bookmark, error) != 0;
}

gboolean gs_script_bookmark(GsScript *self, const char *name, GError **error)
{
    if (!*name)
        return gs_usage_error(error, _("A bookmark needs a name"));
    GsDocument *document = self->document;
    const GsPicture *picture = gs_script_picture(self);
    g_autoptr(GsRequest) request = gs_request_copy(picture->request);
    /* The camera of an earlier bookmark may point somewhere else by now. */
    if (!self->request->drawing)
        request->camera = (GsCamera){{0, 0}, 0};
    g_autoptr(GBytes) thumbnail = gs_picture_thumbnail(picture);

    GsBookmark *old = gs_bookmarks_find(document->bookmarks, name);
    g_autoptr(GsBookmark) bookmark =
        gs_bookmark_new(name, old ? old->note : NULL, thumbnail, request);
    if (!store(self, bookmark, error))
        return FALSE;
    guint place = document->bookmarks->len;
    if (g_ptr_array_find(document->bookmarks, old, &place))
        g_ptr_array_remove_index(document->bookmarks, place);
    g_ptr_array_insert(document->bookmarks, (int)place, g_steal_pointer(&bookmark));
    return TRUE;
}

gboolean gs_script_goto(GsScript *self, const char *name, GError **error)
{
    const GsBookmark *bookmark = gs_bookmarks_find(self->document->bookmarks, name);
    if (!bookmark) {
        g_set_error(error, GS_ERROR, GS_ERROR_NOT_FOUND,
                    self->document->workspace
                        ? _("There is no bookmark “%s”")
                        : _("There is no bookmark “%s”; only a workspace keeps them between runs"),
                    name);
        return FALSE;
    }
    g_autofree char *gone = gs_bookmark_describe_gone(bookmark);
    if (gone)
        gs_warn(_("Bookmark “%s”: %s"), name, gone);
    for (guint i = 0; i < bookmark->notes->len; i++)
        gs_warn(_("Bookmark “%s”: %s"), name, (const char *)bookmark->notes->pdata[i]);

    gs_request_free(self->request);
    self->request = gs_request_copy(bookmark->state);
    gs_request_renew(self->request, self->document->attributes);
    return TRUE;
}
