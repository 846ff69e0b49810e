#include "app/window/private.h"
#include "app/window/window.h"
#include "session/moves.h"

/* The slider runs from 0 to 1, and the slack, in points, with its square. */
#define LOOSEST 300.0

/* In the order of the drop-downs' items. */
static const GsArrangeMethod methods[] = {GS_ARRANGE_NONE, GS_ARRANGE_CONSTRAINED,
                                          GS_ARRANGE_LAYERED, GS_ARRANGE_STRESS, GS_ARRANGE_FORCE};
static const char *const shapes[] = {"free", "A4", "A4-landscape", "16:9"};
enum {
    SHAPE_WINDOW = G_N_ELEMENTS(shapes),
    SHAPE_OTHER
};

/* For each kind of anchor, its columns' titles, and the names that such columns usually have. */
static const char *const anchor_columns[GS_ANCHOR_PLACES + 1][4][2] = {
    [GS_ANCHOR_POINT] = {{N_("X"), "x"}, {N_("Y"), "y"}},
    [GS_ANCHOR_GEO] = {{N_("Latitude"), "lat"}, {N_("Longitude"), "lon"}},
    [GS_ANCHOR_BOX] = {{N_("Left"), "left"},
                       {N_("Top"), "top"},
                       {N_("Right"), "right"},
                       {N_("Bottom"), "bottom"}},
};

struct _GsArrangePanel {
    GtkBox parent_instance;
    GtkDropDown *method, *scope, *shape, *direction, *group, *subgroup, *anchoring;
    GtkEditable *ratio;
    GtkRange *slack;
    GtkBox *column_rows;
    GtkSizeGroup *labels;
    GtkWidget *layered, *constrained, *other_graph;
    GtkLabel *problem, *notes;
    GtkDropDown *columns[4];

    GsSession *session; /* both borrowed */
    GtkWidget *canvas;
    GsArrangement shown; /* the session's, as the controls last took it or gave it */
    GsPlaces *places;    /* of the other graph, once one has been chosen */
    GsJob job;
    gboolean updating;
};

G_DEFINE_FINAL_TYPE(GsArrangePanel, gs_arrange_panel, GTK_TYPE_BOX)

static const GPtrArray *node_columns(GsArrangePanel *self)
{
    return gs_session_document(self->session)->attributes->named[FALSE];
}

/* A drop-down of attributes begins with "None". */
static const char *chosen_attribute(GsArrangePanel *self, GtkDropDown *list)
{
    guint index = gtk_drop_down_get_selected(list);
    return index ? g_intern_string(((const GsColumn *)node_columns(self)->pdata[index - 1])->name)
                 : NULL;
}

static void choose_attribute(GsArrangePanel *self, GtkDropDown *list, const char *name)
{
    guint index = node_columns(self)->len;
    while (index &&
           g_strcmp0(((const GsColumn *)node_columns(self)->pdata[index - 1])->name, name) != 0)
        index--;
    gtk_drop_down_set_selected(list, index);
}

static void show_row(gpointer control, gboolean visible)
{
    gtk_widget_set_visible(gtk_widget_get_parent(control), visible);
}

static void show_relevant(GsArrangePanel *self)
{
    GsArrangeMethod method = methods[gtk_drop_down_get_selected(self->method)];
    GsAnchoring anchoring = gtk_drop_down_get_selected(self->anchoring);
    show_row(self->scope, method != GS_ARRANGE_NONE);
    gtk_widget_set_visible(self->layered, method == GS_ARRANGE_LAYERED);
    gtk_widget_set_visible(self->constrained, method == GS_ARRANGE_CONSTRAINED);
    show_row(self->ratio, gtk_drop_down_get_selected(self->shape) == SHAPE_OTHER);
    show_row(self->subgroup, chosen_attribute(self, self->group) != NULL);
    show_row(self->slack, anchoring != GS_ANCHOR_NONE);
    show_row(self->other_graph, anchoring == GS_ANCHOR_PLACES);
    gtk_label_set_text(GTK_LABEL(gtk_button_get_child(GTK_BUTTON(self->other_graph))),
                       self->places ? self->places->name : _("Choose…"));
    for (guint k = 0; k < 4; k++) {
        const char *title = anchor_columns[anchoring][k][0];
        show_row(self->columns[k], title != NULL);
        gtk_label_set_text(GTK_LABEL(gtk_widget_get_prev_sibling(GTK_WIDGET(self->columns[k]))),
                           title ? _(title) : "");
    }
}

static void show_problem(GsArrangePanel *self, const char *text)
{
    gtk_label_set_text(self->problem, text ? text : "");
    gtk_widget_set_visible(GTK_WIDGET(self->problem), text != NULL);
}

static gboolean read_layered(GsArrangePanel *self, GsArrangement *how, GsPoint *paper,
                             GError **error)
{
    guint shape = gtk_drop_down_get_selected(self->shape);
    how->sideways = gtk_drop_down_get_selected(self->direction) == 1;
    if (shape != SHAPE_WINDOW)
        return gs_parse_shape(shape == SHAPE_OTHER ? gtk_editable_get_text(self->ratio)
                                                   : shapes[shape],
                              &how->aspect, paper, error);
    how->aspect = CLAMP((gtk_widget_get_width(self->canvas) + 1.0) /
                            (gtk_widget_get_height(self->canvas) + 1),
                        0.1, 10);
    return TRUE;
}

/* Returns what the user has yet to choose, or NULL. */
static const char *read_constrained(GsArrangePanel *self, GsArrangement *how)
{
    how->group_by[0] = chosen_attribute(self, self->group);
    how->group_by[1] = how->group_by[0] ? chosen_attribute(self, self->subgroup) : NULL;
    how->anchoring = gtk_drop_down_get_selected(self->anchoring);
    if (how->anchoring == GS_ANCHOR_NONE)
        return how->group_by[0] ? NULL : _("Choose an attribute to group by, or what to place by.");
    double position = gtk_range_get_value(self->slack);
    how->slack = round(LOOSEST * position * position);
    if (how->anchoring == GS_ANCHOR_PLACES) {
        how->places = self->places ? gs_places_ref(self->places) : NULL;
        return how->places ? NULL : _("Choose a graph whose nodes have the same ids.");
    }
    for (guint k = 0; k < gs_anchoring_n_columns(how->anchoring); k++) {
        how->anchor_columns[k] = chosen_attribute(self, self->columns[k]);
        if (!how->anchor_columns[k])
            return _("Choose the attributes that hold the places.");
    }
    return NULL;
}

static void apply(GsArrangePanel *self)
{
    if (self->updating || !self->session || !gs_session_document(self->session))
        return;
    show_relevant(self);
    g_autoptr(GError) error = NULL;
    g_auto(GsArrangement) how = {.method = methods[gtk_drop_down_get_selected(self->method)]};
    const char *missing =
        how.method == GS_ARRANGE_CONSTRAINED ? read_constrained(self, &how) : NULL;
    if (how.method != GS_ARRANGE_NONE)
        how.scope = gtk_drop_down_get_selected(self->scope);
    if (how.scope == GS_SCOPE_PATCH) {
        how.node = gs_session_current(self->session);
        if (how.node == GS_NONE && self->shown.scope == GS_SCOPE_PATCH)
            how.node = self->shown.node;
        if (how.node == GS_NONE)
            missing = _("Select a node, and its patch will be arranged.");
    }
    GsPoint paper = {0, 0};
    if (!missing &&
        (how.method != GS_ARRANGE_LAYERED || read_layered(self, &how, &paper, &error)) &&
        gs_arrangement_check(&how, gs_session_document(self->session)->attributes, &error)) {
        gs_arrangement_set(&self->shown, &how);
        gs_session_arrange(self->session, &how, paper);
    }
    show_problem(self, error ? error->message : missing);
}

static void on_method_changed(GsArrangePanel *self)
{
    if (self->updating || !gs_session_document(self->session))
        return;
    /* What the colours show is the likeliest thing to group by. */
    self->updating = TRUE;
    const GsPicture *picture = gs_session_picture(self->session);
    const GsLook *look = picture ? picture->look : NULL;
    if (look && look->colour.category_of && !chosen_attribute(self, self->group) &&
        !gtk_drop_down_get_selected(self->anchoring))
        choose_attribute(self, self->group, look->style.colour.attribute);
    self->updating = FALSE;
    apply(self);
}

static const char *guess_column(GsArrangePanel *self, const char *usual)
{
    const GsColumn *found = gs_columns_find(node_columns(self), usual);
    for (guint i = 0; !found && usual[1] && i < node_columns(self)->len; i++) {
        const GsColumn *column = node_columns(self)->pdata[i];
        g_autofree char *name = g_ascii_strdown(column->name, -1);
        found = gs_column_is_numeric(column) && strstr(name, usual) ? column : NULL;
    }
    return found ? found->name : NULL;
}

static void on_anchoring_changed(GsArrangePanel *self)
{
    if (self->updating || !gs_session_document(self->session))
        return;
    GsAnchoring anchoring = gtk_drop_down_get_selected(self->anchoring);
    self->updating = TRUE;
    for (guint k = 0; k < gs_anchoring_n_columns(anchoring); k++)
        choose_attribute(self, self->columns[k],
                         guess_column(self, anchor_columns[anchoring][k][1]));
    self->updating = FALSE;
    apply(self);
}

static gpointer read_places(gpointer file, GsProgress *progress, GError **error)
{
    g_autoptr(GsDocument) other =
        gs_document_open(file, &(GsOpenOptions){.graph_only = TRUE}, progress, error);
    return other ? gs_places_of_graph(other->graph, other->name, progress) : NULL;
}

static void adopt_places(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    GsArrangePanel *self = owner;
    if (error) {
        show_problem(self, error->message);
        return;
    }
    g_clear_pointer(&self->places, gs_places_unref);
    self->places = result;
    apply(self);
}

static void on_other_chosen(gpointer window, GFile *const *files, guint n)
{
    static const GsJobKind kind = {
        N_("Reading the other graph"),  read_places, adopt_places, NULL, g_object_unref,
        (GDestroyNotify)gs_places_unref};
    GsArrangePanel *self = GS_WINDOW(window)->arrange;
    if (!gs_session_document(self->session))
        return;
    gs_job_start(&self->job, &kind, self, g_object_ref(files[0]));
    gs_activity_wake(GS_WINDOW(window)->activity);
}

static void on_choose_other(GsArrangePanel *self)
{
    gs_window_choose_graphs(GS_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))),
                            _("Place by Another Graph"), on_other_chosen);
}

static void show_shape(GsArrangePanel *self, const GsArrangement *how)
{
    guint shape = 0;
    double aspect = 0;
    for (GsPoint paper; shape < SHAPE_WINDOW; shape++)
        if (gs_parse_shape(shapes[shape], &aspect, &paper, NULL) && aspect == how->aspect &&
            paper.x == gs_session_request(self->session)->page.size.x)
            break;
    gtk_drop_down_set_selected(self->shape, shape < SHAPE_WINDOW ? shape : SHAPE_OTHER);
    char number[GS_NUMBER_SIZE];
    g_autofree char *ratio =
        g_strconcat(g_ascii_formatd(number, sizeof number, "%.3g", how->aspect), ":1", NULL);
    if (shape == SHAPE_WINDOW)
        gtk_editable_set_text(self->ratio, ratio);
    gtk_drop_down_set_selected(self->direction, how->sideways != FALSE);
}

static void show_arrangement(GsArrangePanel *self, const GsArrangement *how)
{
    guint method = 0;
    while (methods[method] != how->method)
        method++;
    gs_arrangement_set(&self->shown, how);
    gtk_drop_down_set_selected(self->method, method);
    gtk_drop_down_set_selected(self->scope, how->scope);
    if (how->method == GS_ARRANGE_LAYERED)
        show_shape(self, how);
    choose_attribute(self, self->group, how->group_by[0]);
    choose_attribute(self, self->subgroup, how->group_by[1]);
    gtk_drop_down_set_selected(self->anchoring, how->anchoring);
    for (guint k = 0; k < 4; k++)
        choose_attribute(self, self->columns[k], how->anchor_columns[k]);
    if (how->anchoring != GS_ANCHOR_NONE)
        gtk_range_set_value(self->slack, sqrt(how->slack / LOOSEST));
    g_clear_pointer(&self->places, gs_places_unref);
    self->places = how->places ? gs_places_ref(how->places) : NULL;
    show_relevant(self);
    show_problem(self, NULL);
}

static void offer_attributes(GsArrangePanel *self)
{
    g_autoptr(GtkStringList) names =
        gtk_string_list_new((const char *const[]){C_("attribute", "None"), NULL});
    for (guint i = 0; i < node_columns(self)->len; i++)
        gtk_string_list_append(names, gs_column_title(node_columns(self)->pdata[i]));
    gs_drop_down_fill(self->group, names);
    gs_drop_down_fill(self->subgroup, names);
    for (guint k = 0; k < 4; k++)
        gs_drop_down_fill(self->columns[k], names);
}

static void show_notes(GsArrangePanel *self, const GPtrArray *notes)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; notes && i < notes->len; i++)
        g_string_append_printf(text, "%s%s", i ? "\n\n" : "", (const char *)notes->pdata[i]);
    gtk_label_set_text(self->notes, text->str);
}

static void on_changed(GsArrangePanel *self, GsChanges changes)
{
    const GsSession *session = self->session;
    if (changes & GS_CHANGED_DOCUMENT)
        gs_job_cancel(&self->job);
    if (!gs_session_document(session))
        return;
    self->updating = TRUE;
    if (changes & GS_CHANGED_ATTRIBUTES)
        offer_attributes(self);
    if (changes & GS_CHANGED_ATTRIBUTES ||
        !gs_arrangement_equal(&self->shown, &gs_session_request(session)->arrangement))
        show_arrangement(self, &gs_session_request(session)->arrangement);
    self->updating = FALSE;
    if (changes & GS_CHANGED_SCENE)
        show_notes(self, gs_session_shown(session)->drawing->notes);
    /* The node that the panel asked for has been selected. */
    if (changes == GS_CHANGED_SELECTION &&
        gtk_drop_down_get_selected(self->scope) == GS_SCOPE_PATCH &&
        self->shown.scope != GS_SCOPE_PATCH && gtk_widget_get_mapped(GTK_WIDGET(self)))
        apply(self);
}

GsJob *gs_arrange_panel_connect(GsArrangePanel *self, GsSession *session, GtkWidget *canvas)
{
    self->session = session;
    self->canvas = canvas;
    gs_on_changed(session, on_changed, self);
    return &self->job;
}

static void gs_arrange_panel_finalize(GObject *object)
{
    GsArrangePanel *self = GS_ARRANGE_PANEL(object);
    gs_arrangement_clear(&self->shown);
    g_clear_pointer(&self->places, gs_places_unref);
    G_OBJECT_CLASS(gs_arrange_panel_parent_class)->finalize(object);
}

static void gs_arrange_panel_class_init(GsArrangePanelClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = gs_arrange_panel_finalize;
    GS_TEMPLATE("arrange-panel");
    GS_CHILDREN(GsArrangePanel, method, scope, shape, direction, group, subgroup);
    GS_CHILDREN(GsArrangePanel, anchoring, ratio, slack, column_rows, labels, layered);
    GS_CHILDREN(GsArrangePanel, constrained, other_graph, problem, notes);
    GS_CALLBACKS(apply, on_method_changed, on_anchoring_changed, on_choose_other);
}

static void gs_arrange_panel_init(GsArrangePanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (guint k = 0; k < 4; k++) {
        self->columns[k] = g_object_new(GTK_TYPE_DROP_DOWN, "hexpand", TRUE, NULL);
        g_signal_connect_swapped(self->columns[k], "notify::selected", G_CALLBACK(apply), self);
        GtkWidget *label =
            g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "mnemonic-widget", self->columns[k], NULL);
        gtk_size_group_add_widget(self->labels, label);
        gtk_box_append(self->column_rows, gs_row_new(6, label, self->columns[k], NULL));
    }
}
