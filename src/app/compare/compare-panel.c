#include "app/compare/panels.h"
#include "session/comparison.h"

#define LISTS_HEIGHT 250
#define LISTS_WIDTH 480
#define CHOICES_WIDTH 460

struct _GsComparePanel {
    GtkBox parent_instance;
    GtkStack *pages, *lists;
    GtkPaned *paned;
    GtkDropDown *view, *layout;
    GtkCheckButton *whole, *differences_only;
    GtkToggleButton *show_members, *show_differences;
    GtkLabel *notes, *edited;
    GtkWidget *header, *choices, *what_if, *coupling_row, *spacing_row, *position_row;
    GtkScale *coupling, *spacing, *position;
    GsStageView *stage;
    GsMemberList *members;
    GsDiffPanel *differences;

    GsSession *session; /* borrowed */
    gboolean showing;   /* the controls are being set, and not by the user */
};

G_DEFINE_FINAL_TYPE(GsComparePanel, gs_compare_panel, GTK_TYPE_BOX)

static gboolean listens(const GsComparePanel *self)
{
    return !self->showing && self->session && gs_session_comparison(self->session);
}

static void on_choice(GsComparePanel *self)
{
    if (!listens(self))
        return;
    GsCompareSettings settings = gs_session_request(self->session)->comparison;
    settings.view = gtk_drop_down_get_selected(self->view);
    settings.layout = gtk_drop_down_get_selected(self->layout);
    settings.whole = gtk_check_button_get_active(self->whole);
    settings.differences_only = gtk_check_button_get_active(self->differences_only);
    gs_session_set_comparison(self->session, &settings);
}

static void on_slide(GsComparePanel *self)
{
    if (!listens(self))
        return;
    GsCompareSettings settings = gs_session_request(self->session)->comparison;
    settings.coupling = gtk_range_get_value(GTK_RANGE(self->coupling));
    settings.spacing = gtk_range_get_value(GTK_RANGE(self->spacing));
    settings.position = gtk_range_get_value(GTK_RANGE(self->position));
    gs_session_slide_comparison(self->session, &settings);
}

static void on_fit(GsComparePanel *self)
{
    gs_stage_view_set_camera(self->stage, (GsCamera){{0, 0}, 0});
}

/* At most one of the two lists is open. */
static void on_list_toggled(GsComparePanel *self, GtkToggleButton *button)
{
    gboolean members = button == self->show_members;
    GtkToggleButton *other = members ? self->show_differences : self->show_members;
    if (gtk_toggle_button_get_active(button)) {
        gtk_stack_set_visible_child_name(self->lists, members ? "members" : "differences");
        gtk_toggle_button_set_active(other, FALSE);
    }
    gtk_widget_set_visible(GTK_WIDGET(self->lists), gtk_toggle_button_get_active(button) ||
                                                        gtk_toggle_button_get_active(other));
}

static void show_series(GsComparePanel *self, const GsCompareSettings *settings)
{
    guint last = MAX(gs_members_count(gs_compare_shown(settings)) - 1, 1);
    if (gtk_adjustment_get_upper(gtk_range_get_adjustment(GTK_RANGE(self->position))) != last) {
        gtk_range_set_range(GTK_RANGE(self->position), 0, last);
        gtk_scale_clear_marks(self->position);
        for (guint k = 0; k <= last; k++)
            gtk_scale_add_mark(self->position, k, GTK_POS_BOTTOM, NULL);
    }
    gtk_range_set_value(GTK_RANGE(self->position), settings->position);
    gtk_widget_set_visible(self->position_row, settings->view == GS_COMPARE_MORPH);
}

static void show_settings(GsComparePanel *self, const GsCompareSettings *settings)
{
    self->showing = TRUE;
    gtk_drop_down_set_selected(self->view, settings->view);
    gtk_drop_down_set_selected(self->layout, settings->layout);
    gtk_check_button_set_active(self->whole, settings->whole);
    gtk_check_button_set_active(self->differences_only, settings->differences_only);
    gtk_range_set_value(GTK_RANGE(self->coupling), settings->coupling);
    gtk_range_set_value(GTK_RANGE(self->spacing), settings->spacing);
    gtk_widget_set_visible(self->coupling_row, settings->layout == GS_JOINT_STRESS ||
                                                   settings->layout == GS_JOINT_MERGED);
    gtk_widget_set_visible(self->spacing_row, settings->view == GS_COMPARE_MERGED);
    show_series(self, settings);
    self->showing = FALSE;

    guint32 edited = gs_session_edited(self->session);
    gtk_widget_set_visible(self->what_if, edited != GS_NONE);
    if (edited != GS_NONE) {
        g_autofree char *text =
            g_strdup_printf(_("Editing “%s”"), gs_session_member_name(self->session, edited));
        gtk_label_set_text(self->edited, text);
    }
}

static void show_notes(GsComparePanel *self, const GPtrArray *notes)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < notes->len; i++)
        g_string_append_printf(text, "%s%s", i ? " " : "", (const char *)notes->pdata[i]);
    gtk_label_set_text(self->notes, text->str);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->notes), text->str);
    gtk_widget_set_visible(GTK_WIDGET(self->notes), notes->len > 0);
}

static void on_changed(GsComparePanel *self, GsChanges changes)
{
    const GsComparison *comparison = gs_session_comparison(self->session);
    if (changes & GS_CHANGED_DOCUMENT)
        gtk_stack_set_visible_child_name(self->pages, comparison ? "comparison" : "invitation");
    if (comparison && changes & GS_CHANGED_DOCUMENT)
        show_notes(self, comparison->notes);
    if (comparison && changes & (GS_CHANGED_COMPARISON | GS_CHANGED_SCENE))
        show_settings(self, &gs_session_request(self->session)->comparison);
}

void gs_compare_panel_connect(GsComparePanel *self, GsSession *session, GsActivity *activity)
{
    self->session = session;
    gs_stage_view_connect(self->stage, session, activity);
    gs_member_list_connect(self->members, session);
    gs_diff_panel_connect(self->differences, session, self->stage);
    gs_on_changed(session, on_changed, self);
}

void gs_compare_panel_set_wide(GsComparePanel *self, gboolean wide)
{
    GtkOrientation orientation = wide ? GTK_ORIENTATION_HORIZONTAL : GTK_ORIENTATION_VERTICAL;
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self->header), orientation);
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self->paned), orientation);
    gtk_widget_set_hexpand(self->choices, !wide);
    gtk_widget_set_size_request(self->choices, wide ? CHOICES_WIDTH : -1, -1);
    gtk_paned_set_position(self->paned, -1);
    gtk_widget_set_size_request(GTK_WIDGET(self->lists), wide ? LISTS_WIDTH : -1, LISTS_HEIGHT);
}

GsStageView *gs_compare_panel_stage(GsComparePanel *self)
{
    return self->stage;
}

static void gs_compare_panel_class_init(GsComparePanelClass *klass)
{
    g_type_ensure(GS_TYPE_STAGE_VIEW);
    g_type_ensure(GS_TYPE_MEMBER_LIST);
    g_type_ensure(GS_TYPE_DIFF_PANEL);
    GS_TEMPLATE("compare-panel");
    GS_CHILDREN(GsComparePanel, pages, lists, paned, view, layout, whole);
    GS_CHILDREN(GsComparePanel, differences_only, show_members, show_differences, notes, edited);
    GS_CHILDREN(GsComparePanel, header, choices, what_if, coupling_row, spacing_row, position_row);
    GS_CHILDREN(GsComparePanel, coupling, spacing, position, stage, members, differences);
    GS_CALLBACKS(on_choice, on_slide, on_fit, on_list_toggled);
}

static void gs_compare_panel_init(GsComparePanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    /* In the order of GsCompareView, and of GsJointLayout. */
    gs_drop_down_offer(self->view, (const char *const[]){_("Overlaid"), _("Stacked"),
                                                         _("Side by Side"), _("Morph"), NULL});
    gs_drop_down_offer(self->layout,
                       (const char *const[]){_("Aggregate"), _("Merged"), _("Iterative"),
                                             _("Joint Stress"), NULL});
    gs_compare_panel_set_wide(self, FALSE);
}
