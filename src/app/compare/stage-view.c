#include "app/compare/stage-view.h"

#include "render/raster.h"
#include "session/comparison.h"
#include "session/cursor.h"

/* With more nodes and edges than this, in all graphs together, another thread paints. */
#define HEAVY 6000
/* Labels have room from about this zoom. */
#define READABLE_ZOOM 0.5
/* The most of a pane that what is sought may span. */
#define SOUGHT_SHARE 0.7

struct _GsStageView {
    GsPictureView view;
    GsActivity *activity; /* borrowed */

    GsCamera camera;
    GsJoint *joint;     /* that the camera is for */
    GsCompareView kind; /* likewise */

    GsStage *stage;
    GsCamera painted; /* that its scenes are for; its own may have moved on */
    GdkTexture *picture;
    GsJob paint_job;
};

G_DEFINE_FINAL_TYPE(GsStageView, gs_stage_view, GS_TYPE_PICTURE_VIEW)

typedef struct {
    GsDrawings *drawings;
    GsCompareSettings settings;
    GsFrame frame;
    GPtrArray *lists; /* behind the frame's emphasis */
    int scale;
    GsStage *stage;
    cairo_surface_t *image;
} Painting;

static void painting_free(gpointer data)
{
    Painting *painting = data;
    gs_drawings_unref(painting->drawings);
    gs_look_unref(painting->frame.look);
    g_ptr_array_unref(painting->lists);
    g_clear_pointer(&painting->stage, gs_stage_free);
    g_clear_pointer(&painting->image, cairo_surface_destroy);
    g_free(painting);
}

static Painting *painting_new(GsStageView *self)
{
    const GsSession *session = self->view.session;
    Painting *painting = g_new0(Painting, 1);
    painting->drawings = gs_drawings_ref(gs_session_joint_picture(session)->drawings);
    painting->settings = gs_session_request(session)->comparison;
    painting->scale = gtk_widget_get_scale_factor(GTK_WIDGET(self));
    painting->frame = (GsFrame){
        {.size = self->view.size},
        self->camera,
        gs_current_theme(),
        gs_look_ref(gs_session_picture(session)->look),
        {self->view.hover.node, self->view.hover.edge, gs_session_selected_nodes(session),
         .edges = gs_session_selected_edges(session)},
    };
    painting->lists = gs_emphasis_detach(&painting->frame.emphasis);
    return painting;
}

static void paint(Painting *painting, GsText *text)
{
    GsPoint size = painting->frame.page.size;
    painting->stage = gs_stage_new(painting->drawings, &painting->settings, &painting->frame, text);
    painting->image = gs_opaque_image_new((int)size.x, (int)size.y, painting->scale,
                                          painting->frame.theme->paper);
    cairo_t *cr = cairo_create(painting->image);
    gs_paint_figure(cr, painting->stage->figure, text);
    cairo_destroy(cr);
}

static void hang(GsStageView *self, Painting *painting)
{
    g_clear_pointer(&self->stage, gs_stage_free);
    g_clear_object(&self->picture);
    self->stage = g_steal_pointer(&painting->stage);
    self->painted = self->stage->camera;
    if (self->camera.zoom > 0)
        self->stage->camera = self->camera;
    gs_accessible_nodes_touch(self->view.accessible);
    self->picture = gs_texture_of(g_steal_pointer(&painting->image));
}

static gpointer paint_apart(gpointer input, GsProgress *progress, GError **error)
{
    g_autoptr(GsText) text = gs_text_new();
    Painting *painting = input;
    paint(painting, text);
    for (guint k = 0; k < painting->stage->n; k++)
        gs_scene_index(painting->stage->sheets[k].scene);
    return painting;
}

static void on_painted(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    hang(owner, input);
    gtk_widget_queue_draw(owner);
}

static gboolean is_heavy(const GsStageView *self)
{
    const GsPicture *picture = gs_session_joint_picture(self->view.session);
    const GsDrawings *drawings = picture ? picture->drawings : NULL;
    guint64 count = 0;
    for (guint m = 0; drawings && m < GS_MEMBERS_MAX; m++)
        count += drawings->graphs[m] ? drawings->graphs[m]->n + drawings->graphs[m]->n_edges : 0;
    return count > HEAVY;
}

static void refresh(GsStageView *self)
{
    /* Translators: what the program is busy with. */
    static const GsJobKind kind = {N_("Drawing"), paint_apart,   on_painted,
                                   NULL,          painting_free, NULL};
    gboolean heavy = is_heavy(self);
    if (heavy && self->paint_job.progress)
        return;
    Painting *painting = painting_new(self);
    self->view.stale = FALSE;
    if (heavy) {
        gs_job_start(&self->paint_job, &kind, self, painting);
        gs_activity_wake(self->activity);
        return;
    }
    gs_job_cancel(&self->paint_job);
    paint(painting, self->view.text);
    hang(self, painting);
    painting_free(painting);
}

static void gs_stage_view_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    GsStageView *self = GS_STAGE_VIEW(widget);
    const GsPictureView *view = &self->view;
    if (view->stale && gs_session_joint_picture(view->session) &&
        gs_session_picture(view->session) && view->size.x > 0 && view->size.y > 0)
        refresh(self);
    if (!self->picture)
        return;
    float scale = (float)gtk_widget_get_scale_factor(widget);
    gtk_snapshot_append_texture(snapshot, self->picture,
                                &GRAPHENE_RECT_INIT(0, 0,
                                                    gdk_texture_get_width(self->picture) / scale,
                                                    gdk_texture_get_height(self->picture) / scale));
}

const GsStage *gs_stage_view_stage(GsStageView *self)
{
    return self->stage;
}

void gs_stage_view_set_camera(GsStageView *self, GsCamera camera)
{
    self->camera = camera;
    if (self->stage && camera.zoom > 0)
        self->stage->camera = camera;
    gs_picture_view_invalidate(&self->view);
}

static void on_hover(GsStageView *self, guint32 node, guint32 edge)
{
    self->view.hover = (GsHit){.node = node, .edge = edge};
    if (!is_heavy(self))
        gs_picture_view_invalidate(&self->view);
}

/* Round the nodes' copies, in the camera's coordinates. */
static GsBox bounds_of(const GsStage *stage, GsSpan nodes)
{
    GsBox box = GS_BOX_EMPTY;
    guint8 members[GS_MEMBERS_MAX];
    guint n = gs_compare_sequence(&stage->settings, members);
    for (guint k = 0; k < n; k++) {
        GsPose pose = stage->settings.view == GS_COMPARE_MERGED ? gs_stack_pose(&stage->stack, k)
                                                                : (GsPose){{1, 0}, {0, 1}, {0, 0}};
        for (guint32 i = 0; i < nodes.n; i++) {
            guint32 place = gs_drawings_find(stage->drawings, members[k], nodes.at[i]);
            if (place == GS_NONE)
                continue;
            GsPoint at = gs_pose_apply(&pose, stage->drawings->graphs[members[k]]->at[place]);
            box = gs_box_union(box, gs_bounds(&at, 1));
        }
    }
    return box;
}

void gs_stage_view_seek(GsStageView *self, GsSpan nodes)
{
    const GsStage *stage = self->stage;
    GsCamera camera = {{0, 0}, 0};
    GsBox box = stage && stage->settings.whole ? bounds_of(stage, nodes) : GS_BOX_EMPTY;
    if (stage && !gs_box_is_empty(box) &&
        (self->camera.zoom > 0 || stage->camera.zoom < READABLE_ZOOM)) {
        GsViewport pane = gs_pixel_viewport(stage->sheets[0].pane);
        double room = SOUGHT_SHARE * MIN(pane.width / MAX(box.x1 - box.x0, 1),
                                         pane.height / MAX(box.y1 - box.y0, 1));
        camera = (GsCamera){gs_box_centre(box), MIN(room, READABLE_ZOOM)};
    }
    gs_stage_view_set_camera(self, camera);
}

/* Pans until the first sheet that has the cursor shows it. */
static void show_cursor(GsStageView *self)
{
    for (guint k = 0; self->stage && k < self->stage->n; k++) {
        const GsSheet *sheet = &self->stage->sheets[k];
        guint32 place = gs_scene_find(sheet->scene, gs_session_cursor(self->view.session));
        if (place == GS_NONE)
            continue;
        GsPoint middle = gs_box_centre(sheet->pane);
        GsPoint at = gs_along(self->painted.centre, gs_sub(sheet->scene->nodes[place].at, middle),
                              1 / self->painted.zoom);
        GsCamera now = self->stage->camera;
        if (!gs_box_has(sheet->pane, gs_along(middle, gs_sub(at, now.centre), now.zoom)))
            gs_stage_view_set_camera(self, (GsCamera){at, now.zoom});
        return;
    }
}

static void arrive(GsStageView *self, const GsPicture *picture)
{
    guint32 n = picture->drawings->together->n;
    g_autofree char *text =
        g_strdup_printf(GS_PLURAL("%'u node; the table lists the differences",
                                  "%'u nodes; the table lists the differences", n),
                        n);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, text,
                                   -1);
    /* A move of the coupling alone leaves the camera where it is. */
    if (picture->joint != self->joint) {
        g_clear_pointer(&self->joint, gs_joint_unref);
        self->joint = gs_joint_ref(picture->joint);
        self->camera.zoom = 0;
        self->view.hover = GS_NO_HIT;
    }
    gs_picture_view_invalidate(&self->view);
}

static void forget(GsStageView *self)
{
    g_clear_pointer(&self->joint, gs_joint_unref);
    gs_job_cancel(&self->paint_job);
    g_clear_pointer(&self->stage, gs_stage_free);
    self->view.hover = GS_NO_HIT;
}

static void on_changed(GsStageView *self, GsChanges changes)
{
    /* After an edit, the old picture stays until the new one is ready. */
    if (changes & GS_CHANGED_OPENED)
        g_clear_object(&self->picture);
    if (changes & GS_CHANGED_DOCUMENT)
        forget(self);
    if (changes & GS_CHANGED_JOINT)
        arrive(self, gs_session_joint_picture(self->view.session));
    if (changes & GS_CHANGED_CURSOR && gs_accessible_nodes_has_keys(self->view.accessible))
        show_cursor(self);
    if (!gs_session_comparison(self->view.session) ||
        !(changes & (GS_CHANGED_SCENE | GS_CHANGED_COMPARISON | GS_CHANGED_SELECTION)))
        return;
    if (self->kind != gs_session_request(self->view.session)->comparison.view)
        self->camera.zoom = 0;
    self->kind = gs_session_request(self->view.session)->comparison.view;
    gs_picture_view_invalidate(&self->view);
}

static const GsScene *scene_of(GtkWidget *widget, guint k, GsViewport *viewport)
{
    const GsStage *stage = GS_STAGE_VIEW(widget)->stage;
    GsPoint size = GS_STAGE_VIEW(widget)->view.size;
    *viewport = gs_pixel_viewport((GsBox){0, 0, size.x, size.y});
    return stage && k < stage->n ? stage->sheets[k].scene : NULL;
}

void gs_stage_view_connect(GsStageView *self, GsSession *session, GsActivity *activity)
{
    gs_activity_watch(activity, &self->paint_job);
    self->activity = activity;
    gs_connect(session, "hover", on_hover, self);
    gs_on_changed(session, on_changed, self);
    gs_set_while_mapped(GTK_WIDGET(self), session, "joint-wanted");
    gs_picture_view_connect(&self->view, session, scene_of, _("Compared nodes"));
    gs_stage_input_attach(&self->view);
}

static void gs_stage_view_dispose(GObject *object)
{
    GsStageView *self = GS_STAGE_VIEW(object);
    forget(self);
    g_clear_object(&self->picture);
    G_OBJECT_CLASS(gs_stage_view_parent_class)->dispose(object);
}

static void gs_stage_view_class_init(GsStageViewClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = gs_stage_view_dispose;
    GTK_WIDGET_CLASS(klass)->snapshot = gs_stage_view_snapshot;
}

static void gs_stage_view_init(GsStageView *self)
{
    gtk_widget_set_has_tooltip(GTK_WIDGET(self), TRUE);
}
