#include "session/lifecycle.h"

#include "session/autosave.h"
#include "session/comparison.h"
#include "session/differences.h"
#include "session/path.h"
#include "session/private.h"
#include "session/search.h"

G_DEFINE_FINAL_TYPE(GsSession, gs_session, G_TYPE_OBJECT)

/* All are booleans. Their ids count from 1. */
static const struct {
    const char *name;
    glong offset;
} properties[] = {
    {"follow", G_STRUCT_OFFSET(GsSession, follow)},
    {"joint-wanted", G_STRUCT_OFFSET(GsSession, joint_wanted)},
    {"differences-wanted", G_STRUCT_OFFSET(GsSession, differences_wanted)},
};

/* After the listeners, so that they hear of a change before they hear of what follows from it. */
static void follow_up(GsSession *self, GsChanges changes)
{
    if (!self->document)
        return;
    if (changes & GS_CHANGED_ATTRIBUTES)
        gs_search_update(self);
    if (changes & GS_CHANGED_REQUEST)
        gs_path_update(self);
    if (changes & (GS_CHANGED_SCENE | GS_CHANGED_COMPARISON | GS_CHANGED_JOINT))
        gs_joint_update(self);
    if (changes & GS_CHANGED_DOCUMENT)
        gs_differences_update(self);
}

void gs_session_leave_graph(GsSession *self)
{
    gs_job_cancel(&self->revision_job);
    gs_job_cancel(&self->step_job);
    gs_job_cancel(&self->atlas_job);
    gs_job_cancel(&self->bookmark_job);
    gs_history_clear(&self->trail);
    gs_session_forget_picture(self);
    gs_path_forget(self);
    gs_search_forget(self);
    gs_joint_forget(self);
    gs_differences_forget(self);
    g_array_set_size(self->selected_nodes, 0);
    g_array_set_size(self->selected_edges, 0);
    self->cursor = GS_NONE;
    self->panning = FALSE;
}

void gs_session_enter_graph(GsSession *self, GsChanges more)
{
    gs_differences_begin(self, (more & GS_CHANGED_OPENED) != 0);
    gs_session_changed(self, (GS_CHANGED_OPENED - 1) | more);
    if (self->document)
        gs_session_step(self, (GsMove){GS_AIM_CAMERA, GS_NONE, .camera = self->request->camera});
}

static void close_document(GsSession *self)
{
    gs_session_leave_graph(self);
    gs_autosave_stop(self);
    gs_history_clear(&self->edits);
    self->edited = GS_NONE;
    g_clear_pointer(&self->request, gs_request_free);
    gs_discard(g_steal_pointer(&self->document), (GDestroyNotify)gs_document_free);
}

void gs_session_set_document(GsSession *self, GsDocument *document)
{
    close_document(self);
    self->document = document;
    if (document) {
        self->request = g_steal_pointer(&document->view);
        gs_autosave_begin(self);
    }
    gs_session_enter_graph(self, GS_CHANGED_OPENED);
}

GsSession *gs_session_new(void)
{
    return g_object_new(GS_TYPE_SESSION, NULL);
}

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    g_value_set_boolean(value, G_STRUCT_MEMBER(gboolean, object, properties[id - 1].offset));
}

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    G_STRUCT_MEMBER(gboolean, object, properties[id - 1].offset) = g_value_get_boolean(value);
    gs_joint_update(GS_SESSION(object));
    gs_differences_update(GS_SESSION(object));
}

static void gs_session_finalize(GObject *object)
{
    GsSession *self = GS_SESSION(object);
    close_document(self);
    gs_job_cancel(&self->export_job);
    g_array_unref(self->selected_nodes);
    g_array_unref(self->selected_edges);
    g_strfreev(self->differences.ignored);
    G_OBJECT_CLASS(gs_session_parent_class)->finalize(object);
}

static void add_signal(const char *name, guint n, GType first, GType second)
{
    g_signal_new(name, GS_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, n,
                 first, second);
}

static void gs_session_class_init(GsSessionClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->get_property = get_property;
    object_class->set_property = set_property;
    object_class->finalize = gs_session_finalize;
    for (guint i = 0; i < G_N_ELEMENTS(properties); i++)
        g_object_class_install_property(
            object_class, i + 1,
            g_param_spec_boolean(properties[i].name, NULL, NULL, FALSE, G_PARAM_READWRITE));
    add_signal("changed", 1, G_TYPE_UINT, 0);
    add_signal("hover", 2, G_TYPE_UINT, G_TYPE_UINT);
    add_signal("done", 1, G_TYPE_UINT, 0);
    add_signal("message", 2, G_TYPE_STRING, G_TYPE_UINT);
    add_signal("report", 2, G_TYPE_STRING, G_TYPE_PTR_ARRAY);
    add_signal("failure", 2, G_TYPE_STRING, G_TYPE_STRING);
    add_signal("touched", 0, 0, 0);
}

static void gs_session_init(GsSession *self)
{
    self->cursor = self->edited = GS_NONE;
    self->selected_nodes = gs_indices_new();
    self->selected_edges = gs_indices_new();
    self->path.query = GS_NO_PATH;
    self->differences.query.column = GS_NONE;
    g_signal_connect_after(self, "changed", G_CALLBACK(follow_up), NULL);
    g_signal_connect(self, "touched", G_CALLBACK(gs_autosave_touch), NULL);
}
