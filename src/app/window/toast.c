/* The window's one toast. The next message reuses it, so that none queue up. */
#include "app/window/private.h"
#include "app/window/window.h"

/* Before a toast that is taken back goes, as another message often follows. */
#define LINGER_TIME 500 /* ms */

static void on_dismissed(GsWindow *self)
{
    g_clear_handle_id(&self->toast_timer, g_source_remove);
    g_clear_object(&self->toast);
    self->offers_undo = FALSE;
}

static void dismiss(gpointer data)
{
    GsWindow *self = data;
    self->toast_timer = 0;
    adw_toast_dismiss(self->toast);
}

void gs_window_unsay(GsWindow *self)
{
    self->offers_undo = FALSE;
    if (!self->toast || self->toast_timer)
        return;
    adw_toast_set_button_label(self->toast, NULL);
    self->toast_timer = g_timeout_add_once(LINGER_TIME, dismiss, self);
}

void gs_window_say(GsWindow *self, const char *text, GsOffer offer)
{
    static const char *const buttons[][2] = {
        [GS_OFFER_UNDO] = {N_("_Undo"), "win.undo"},
        [GS_OFFER_EDIT_BOOKMARK] = {N_("_Name and Note…"), "win.edit-last-bookmark"},
        [GS_OFFER_NOTES] = {N_("_Details"), "win.notes"},
    };
    g_clear_handle_id(&self->toast_timer, g_source_remove);
    if (!self->toast) {
        self->toast = adw_toast_new("");
        gs_connect(self->toast, "dismissed", on_dismissed, self);
    }
    g_autofree char *markup = g_markup_escape_text(text, -1);
    adw_toast_set_title(self->toast, markup);
    adw_toast_set_button_label(self->toast,
                               offer == GS_OFFER_NOTHING ? NULL : _(buttons[offer][0]));
    adw_toast_set_action_name(self->toast, buttons[offer][1]);
    self->offers_undo = offer == GS_OFFER_UNDO;
    /* For one that is on show, this starts its time anew. */
    adw_toast_overlay_add_toast(self->toasts, g_object_ref(self->toast));
}
