/* gs_stage_input_attach(). Dragging pans; in the merged view it turns the stack, and pans with
 * Shift or another button than the first. */
#include "app/compare/stage-view.h"
#include "session/comparison.h"
#include "session/cursor.h"
#include "session/moves.h"

#define KEY_ZOOM 1.4
#define KEY_STEP 40.0

static GsStageHit pick(GsPictureView *view, GsPoint pixel)
{
    const GsStage *stage = gs_stage_view_stage(GS_STAGE_VIEW(view));
    return stage ? gs_stage_pick(stage, pixel) : (GsStageHit){GS_NONE, GS_NONE, GS_NONE};
}

static void pan(GsPictureView *view, GsPoint step)
{
    const GsStage *stage = gs_stage_view_stage(GS_STAGE_VIEW(view));
    if (stage)
        gs_stage_view_set_camera(GS_STAGE_VIEW(view), gs_stage_pan(stage, step));
}

static void move(GsPictureView *view, GsPoint step, gboolean panning)
{
    const GsStage *stage = gs_stage_view_stage(GS_STAGE_VIEW(view));
    if (panning || !stage || stage->settings.view != GS_COMPARE_MERGED) {
        pan(view, step);
        return;
    }
    GsCompareSettings settings = gs_session_request(view->session)->comparison;
    gs_stack_drag(&stage->stack, &settings, step);
    gs_session_slide_comparison(view->session, &settings);
}

static void zoom(GsPictureView *view, GsPoint pixel, double factor, gboolean by_wheel)
{
    const GsStage *stage = gs_stage_view_stage(GS_STAGE_VIEW(view));
    if (stage)
        gs_stage_view_set_camera(GS_STAGE_VIEW(view), gs_stage_zoom_at(stage, pixel, factor));
}

static void point(GsPictureView *view, GsPoint pixel)
{
    GsStageHit hit = pick(view, pixel);
    gs_picture_view_hover(view, hit.node, hit.edge);
}

static void drag(GsPictureView *view, GsPoint step, GtkGestureSingle *gesture)
{
    gboolean primary = gtk_gesture_single_get_current_button(gesture) == GDK_BUTTON_PRIMARY;
    move(view, step, !primary || gs_holds(gesture, GDK_SHIFT_MASK));
}

static void click(GsPictureView *view, GsPoint pixel, gboolean second, gboolean extending)
{
    GsSession *session = view->session;
    GsStageHit hit = pick(view, pixel);
    if (hit.node != GS_NONE && !extending && !gs_span_has(gs_session_view(session), hit.node))
        gs_session_travel(session, hit.node);
    else if (hit.node != GS_NONE && !extending && second)
        gs_session_toggle(session, hit.node);
    else
        gs_session_select_one(session, hit.node, hit.edge, extending);
}

static gboolean on_key(GsPictureView *view, guint key, guint code, GdkModifierType state)
{
    const GsStage *stage = gs_stage_view_stage(GS_STAGE_VIEW(view));
    GsPoint by = gs_arrow_key(key);
    gboolean in = key == GDK_KEY_plus || key == GDK_KEY_equal || key == GDK_KEY_KP_Add;
    if (!stage || state & GDK_ALT_MASK || (state & GDK_CONTROL_MASK && gs_length(by) == 0))
        return FALSE;
    if (by.x != 0 || by.y != 0)
        move(view, gs_scale(by, -KEY_STEP), (state & (GDK_SHIFT_MASK | GDK_CONTROL_MASK)) != 0);
    else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter)
        gs_session_enter(view->session);
    else if (in || key == GDK_KEY_minus || key == GDK_KEY_KP_Subtract)
        zoom(view, gs_box_centre(stage->sheets[0].pane), in ? KEY_ZOOM : 1 / KEY_ZOOM, FALSE);
    else if (key == GDK_KEY_f)
        gs_stage_view_set_camera(GS_STAGE_VIEW(view), (GsCamera){{0, 0}, 0});
    else
        return FALSE;
    return TRUE;
}

/* The label, and the graphs that have it. */
static gboolean on_tooltip(GsPictureView *view, int x, int y, gboolean keyboard,
                           GtkTooltip *tooltip)
{
    GsStageHit hit = pick(view, (GsPoint){x, y});
    const GsComparison *comparison = gs_session_comparison(view->session);
    if (keyboard || view->pointer.dragging || hit.node == GS_NONE)
        return FALSE;
    g_autofree char *names = gs_session_members_with(view->session, hit.node);
    /* Translators: a node, and the graphs that have it. */
    g_autofree char *text =
        g_strdup_printf(_("%s\nIn %s"), gs_graph_label(comparison->graph, hit.node), names);
    gtk_tooltip_set_text(tooltip, text);
    return TRUE;
}

void gs_stage_input_attach(GsPictureView *view)
{
    static const GsGestures gestures = {point, click, drag, pan, zoom, GDK_CONTROL_MASK};
    gs_pointer_add_button(view, 0);
    gs_pointer_attach(view, &gestures);
    gs_add_controller(view, gtk_event_controller_key_new(), "key-pressed", G_CALLBACK(on_key));
    g_signal_connect(view, "query-tooltip", G_CALLBACK(on_tooltip), NULL);
}
