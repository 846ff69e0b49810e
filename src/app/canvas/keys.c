/* gs_canvas_keys_attach(). The keys that work anywhere in the window are in shortcuts.c. */
#include "app/canvas/canvas.h"
#include "app/canvas/private.h"
#include "session/cursor.h"
#include "session/edits.h"
#include "session/moves.h"

/* In pixels. */
#define KEY_PAN 60.0
#define KEY_NUDGE 10.0

static void nudge_selection(GsSession *session, GsPoint by)
{
    if (gs_session_selected_nodes(session).n && !gs_session_is_arranged(session))
        gs_session_pin_moved(session, gs_session_selected_nodes(session), by);
}

static gboolean on_key(GsCanvas *self, guint key, guint code, GdkModifierType state)
{
    GsSession *session = self->view.session;
    GsPoint way = gs_arrow_key(key);
    gboolean arrow = gs_length(way) > 0, shift = (state & GDK_SHIFT_MASK) != 0,
             control = (state & GDK_CONTROL_MASK) != 0;
    if (!gs_canvas_has_keys(self) || !gs_session_shown(session) || state & GDK_ALT_MASK)
        return GDK_EVENT_PROPAGATE;
    if (arrow && control && shift)
        nudge_selection(session, gs_scale(way, KEY_NUDGE / gs_canvas_viewport(self).camera.zoom));
    else if (arrow && control)
        gs_canvas_pan(self, gs_scale(way, -KEY_PAN));
    else if (arrow)
        gs_session_move_cursor(session, way, shift);
    else if (key == GDK_KEY_Menu || (key == GDK_KEY_F10 && shift))
        gs_canvas_show_menu(self);
    else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter)
        gs_session_enter(session);
    else
        return GDK_EVENT_PROPAGATE;
    return GDK_EVENT_STOP;
}

void gs_canvas_keys_attach(GsCanvas *self)
{
    GtkEventController *keys = gtk_event_controller_key_new();
    gs_add_controller(self, keys, "key-pressed", G_CALLBACK(on_key));
    gs_connect(keys, "key-released", gs_session_end_pan, self->view.session);
}
