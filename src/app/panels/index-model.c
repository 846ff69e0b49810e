#include "app/panels/index-model.h"

#define INDEX_KEY "index"
/* A list view makes and measures 200 rows at once, whether or not they are in sight. So the first
 * of them are announced a few to a frame. */
#define ROWS_AT_A_TIME 16
#define ROWS_MADE 200

struct _GsIndexModel {
    GObject parent_instance;
    GArray *indices;
    guint announced;
    GtkWidget *view; /* borrowed */
    gboolean ticking;
};

static GType get_item_type(GListModel *model)
{
    return G_TYPE_OBJECT;
}

static guint get_n_items(GListModel *model)
{
    return GS_INDEX_MODEL(model)->announced;
}

static gpointer get_item(GListModel *model, guint position)
{
    const GArray *indices = GS_INDEX_MODEL(model)->indices;
    if (position >= get_n_items(model))
        return NULL;
    GObject *item = g_object_new(G_TYPE_OBJECT, NULL);
    g_object_set_data(item, INDEX_KEY, GUINT_TO_POINTER(gs_indices_get(indices, position)));
    return item;
}

static void list_model_init(GListModelInterface *interface)
{
    interface->get_item_type = get_item_type;
    interface->get_n_items = get_n_items;
    interface->get_item = get_item;
}

G_DEFINE_FINAL_TYPE_WITH_CODE(GsIndexModel, gs_index_model, G_TYPE_OBJECT,
                              G_IMPLEMENT_INTERFACE(G_TYPE_LIST_MODEL, list_model_init))

guint32 gs_index_of_item(gpointer item)
{
    return GPOINTER_TO_UINT(g_object_get_data(item, INDEX_KEY));
}

GsIndexModel *gs_index_model_new(GtkWidget *view)
{
    GsIndexModel *self = g_object_new(GS_TYPE_INDEX_MODEL, NULL);
    self->view = view;
    return self;
}

GsSpan gs_index_model_get(GsIndexModel *self)
{
    return gs_indices_span(self->indices);
}

static gboolean announce_more(GtkWidget *view, GdkFrameClock *clock, gpointer data)
{
    GsIndexModel *self = data;
    guint before = self->announced, all = self->indices->len;
    self->announced = before > ROWS_MADE ? all : MIN(before + ROWS_AT_A_TIME, all);
    self->ticking = self->announced < all;
    g_list_model_items_changed(G_LIST_MODEL(self), before, 0, self->announced - before);
    return self->ticking;
}

void gs_index_model_set(GsIndexModel *self, GsSpan indices)
{
    if (gs_span_equal(indices, gs_index_model_get(self)))
        return;
    /* In two steps, so that a view scrolls back to its top. */
    guint before = self->announced;
    g_array_set_size(self->indices, 0);
    self->announced = 0;
    g_list_model_items_changed(G_LIST_MODEL(self), 0, before, 0);
    gs_indices_add_all(self->indices, indices);
    if (indices.n && !self->ticking) {
        self->ticking = TRUE;
        gtk_widget_add_tick_callback(self->view, announce_more, g_object_ref(self), g_object_unref);
    }
}

static void gs_index_model_finalize(GObject *object)
{
    g_array_unref(GS_INDEX_MODEL(object)->indices);
    G_OBJECT_CLASS(gs_index_model_parent_class)->finalize(object);
}

static void gs_index_model_class_init(GsIndexModelClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = gs_index_model_finalize;
}

static void gs_index_model_init(GsIndexModel *self)
{
    self->indices = gs_indices_new();
}
