#include "app/panels/panels.h"
#include "render/overview.h"
#include "session/bookmarks.h"
#include "session/moves.h"

/* A click this near a bookmark's number, in pixels, means that bookmark. */
#define BOOKMARK_REACH 8
/* How far an arrow key moves the crosshair, in pixels. */
#define KEY_STEP 8.0

struct _GsOverviewPanel {
    GtkDrawingArea parent_instance;
    GsSession *session; /* borrowed */
    GsOverview *overview;
    GsJob job;
    GsText *text;
    GArray *bookmarks; /* a node of each */
    GsPoint aim;       /* of the crosshair */
};

G_DEFINE_FINAL_TYPE(GsOverviewPanel, gs_overview_panel, GTK_TYPE_DRAWING_AREA)

static GsPoint size_of(GsOverviewPanel *self)
{
    return (GsPoint){gtk_widget_get_width(GTK_WIDGET(self)),
                     gtk_widget_get_height(GTK_WIDGET(self))};
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    GsOverviewPanel *self = GS_OVERVIEW_PANEL(area);
    if (!self->overview)
        return;
    GsOverviewMarks marks = {gs_session_view(self->session),
                             gs_indices_span(gs_session_document(self->session)->visited),
                             gs_indices_span(self->bookmarks)};
    gs_overview_paint(self->overview, cr, size_of(self), gs_current_theme(), self->text, &marks);
    if (!gtk_widget_has_visible_focus(GTK_WIDGET(self)))
        return;
    gs_set_colour(cr, gs_current_theme()->accent, 1);
    cairo_new_path(cr);
    cairo_rectangle(cr, self->aim.x - 0.5, 0, 1, height);
    cairo_rectangle(cr, 0, self->aim.y - 0.5, width, 1);
    cairo_fill(cr);
}

gboolean gs_overview_panel_locate(GsOverviewPanel *self, guint32 node, GsPoint *pixel)
{
    if (!self->overview || node == GS_NONE)
        return FALSE;
    *pixel = gs_overview_locate(self->overview, size_of(self), node);
    return TRUE;
}

/* The last one, since that is drawn on top; GS_NONE if there is none. */
static guint32 bookmark_at(GsOverviewPanel *self, GsPoint pixel)
{
    for (guint i = self->bookmarks->len; i--;) {
        GsPoint at;
        if (gs_overview_panel_locate(self, gs_indices_get(self->bookmarks, i), &at) &&
            gs_distance(at, pixel) <= BOOKMARK_REACH)
            return i;
    }
    return GS_NONE;
}

static guint32 node_at(GsOverviewPanel *self, GsPoint pixel)
{
    return self->overview ? gs_overview_pick(self->overview, size_of(self), pixel) : GS_NONE;
}

static void on_click(GsOverviewPanel *self, int n_press, double x, double y)
{
    guint32 bookmark = bookmark_at(self, (GsPoint){x, y}), node = node_at(self, (GsPoint){x, y});
    if (bookmark != GS_NONE)
        gs_session_go_to_bookmark(self->session, bookmark);
    else if (node != GS_NONE)
        gs_session_travel(self->session, node);
}

/* What a click there would do; NULL if nothing. */
static char *describe(GsOverviewPanel *self, GsPoint pixel)
{
    guint32 bookmark = bookmark_at(self, pixel), node = node_at(self, pixel);
    if (node == GS_NONE)
        return NULL;
    return g_strdup_printf(
        _("Go to %s"), bookmark != GS_NONE ? gs_session_bookmark(self->session, bookmark)->name
                                           : gs_graph_label(gs_session_graph(self->session), node));
}

static void set_aim(GsOverviewPanel *self, GsPoint pixel)
{
    self->aim = (GsPoint){CLAMP(pixel.x, 0, size_of(self).x), CLAMP(pixel.y, 0, size_of(self).y)};
    g_autofree char *text = describe(self, self->aim);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   text ? text : "", -1);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void on_focus(GsOverviewPanel *self)
{
    GsPoint pixel = gs_scale(size_of(self), 0.5);
    if (gs_session_shown(self->session))
        gs_overview_panel_locate(self, gs_request_centre(gs_session_shown(self->session)), &pixel);
    set_aim(self, pixel);
}

static gboolean on_key(GsOverviewPanel *self, guint key, guint code, GdkModifierType state)
{
    if (gs_length(gs_arrow_key(key)) > 0 && !(state & GDK_ALT_MASK))
        set_aim(self, gs_along(self->aim, gs_arrow_key(key), KEY_STEP));
    else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter || key == GDK_KEY_space)
        on_click(self, 1, self->aim.x, self->aim.y);
    else
        return GDK_EVENT_PROPAGATE;
    return GDK_EVENT_STOP;
}

static gboolean on_tooltip(GsOverviewPanel *self, int x, int y, gboolean by_keyboard,
                           GtkTooltip *tooltip)
{
    g_autofree char *text = describe(self, (GsPoint){x, y});
    gtk_tooltip_set_text(tooltip, text);
    return text != NULL;
}

static gpointer make_overview(gpointer input, GsProgress *progress, GError **error)
{
    return gs_overview_new(input, progress);
}

static void adopt_overview(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    GS_OVERVIEW_PANEL(owner)->overview = result;
    gtk_widget_queue_draw(owner);
}

static void on_changed(GsOverviewPanel *self, GsChanges changes)
{
    static const GsJobKind kind = {NULL,
                                   make_overview,
                                   adopt_overview,
                                   NULL,
                                   (GDestroyNotify)gs_atlas_unref,
                                   (GDestroyNotify)gs_overview_free};
    const GsSession *session = self->session;
    if (changes & GS_CHANGED_ATLAS) {
        gs_job_cancel(&self->job);
        g_clear_pointer(&self->overview, gs_overview_free);
        if (gs_session_document(session))
            gs_job_start_chore(&self->job, &kind, self,
                               gs_atlas_ref(gs_session_document(session)->atlas));
    }
    if (changes & GS_CHANGED_BOOKMARKS) {
        g_array_set_size(self->bookmarks, 0);
        for (guint i = 0; i < gs_session_n_bookmarks(session); i++)
            gs_indices_add(self->bookmarks,
                           gs_request_centre(gs_session_bookmark(session, i)->state));
    }
    if (changes &
        (GS_CHANGED_ATLAS | GS_CHANGED_BOOKMARKS | GS_CHANGED_SCENE | GS_CHANGED_SELECTION))
        gtk_widget_queue_draw(GTK_WIDGET(self));
}

void gs_overview_panel_connect(GsOverviewPanel *self, GsSession *session)
{
    self->session = session;
    gs_on_changed(session, on_changed, self);
}

static void gs_overview_panel_finalize(GObject *object)
{
    GsOverviewPanel *self = GS_OVERVIEW_PANEL(object);
    gs_text_free(self->text);
    g_array_unref(self->bookmarks);
    G_OBJECT_CLASS(gs_overview_panel_parent_class)->finalize(object);
}

static void gs_overview_panel_class_init(GsOverviewPanelClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = gs_overview_panel_finalize;
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(klass), GTK_ACCESSIBLE_ROLE_IMG);
}

static void gs_overview_panel_init(GsOverviewPanel *self)
{
    self->text = gs_text_new();
    self->bookmarks = gs_indices_new();
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self), draw, NULL, NULL);
    gtk_widget_set_has_tooltip(GTK_WIDGET(self), TRUE);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), "pointer");
    gs_on_theme_changed(self, G_CALLBACK(gtk_widget_queue_draw));
    g_signal_connect(self, "query-tooltip", G_CALLBACK(on_tooltip), NULL);
    gs_add_controller(self, gtk_gesture_click_new(), "released", G_CALLBACK(on_click));
    gs_add_controller(self, gtk_event_controller_key_new(), "key-pressed", G_CALLBACK(on_key));
    gtk_widget_set_focusable(GTK_WIDGET(self), TRUE);
    gtk_widget_add_css_class(GTK_WIDGET(self), "picture");
    g_signal_connect(self, "notify::has-focus", G_CALLBACK(on_focus), NULL);
}
