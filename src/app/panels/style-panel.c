#include "app/panels/panels.h"
#include "session/edits.h"

enum {
    COLOUR,
    SIZE,
    LABEL,
    N_CHANNELS
};

struct _GsStylePanel {
    GtkBox parent_instance;
    GtkDropDown *colour, *size, *label;
    GtkCheckButton *weighted, *patches;
    GtkBox *legend;

    GsSession *session;          /* borrowed */
    GArray *choices[N_CHANNELS]; /* a GsChannel for each item of the drop-down */
    GArray *listed;              /* the legend on show */
    gboolean updating;
};

G_DEFINE_FINAL_TYPE(GsStylePanel, gs_style_panel, GTK_TYPE_BOX)

static GtkDropDown *drop_down_of(GsStylePanel *self, int which)
{
    return which == COLOUR ? self->colour : which == SIZE ? self->size : self->label;
}

static GsChannel *channel_of(GsStyle *style, int which)
{
    return which == COLOUR ? &style->colour : which == SIZE ? &style->size : &style->label;
}

static void offer_columns(GArray *choices, const GsAttributes *attributes, const GPtrArray *columns,
                          const GsColumn *except)
{
    for (guint i = 0; i < columns->len; i++) {
        GsChannel channel = gs_channel_of(attributes, columns->pdata[i]);
        if (columns->pdata[i] != except)
            g_array_append_val(choices, channel);
    }
}

static void offer_channels(GsStylePanel *self, const GsAttributes *attributes, int which)
{
    const GsGraph *graph = attributes->graph;
    const GsColumn *own = which == COLOUR ? gs_file_colours(graph)
                          : which == SIZE ? gs_file_sizes(graph)
                                          : graph->labels;
    GArray *choices = g_array_set_size(self->choices[which], 0);
    for (GsBy by = 0; by < GS_BY_ATTRIBUTE; by++) {
        GsChannel channel = {by, NULL};
        if (which == LABEL || (by != GS_BY_ID && (by != GS_BY_FILE || own)))
            g_array_append_val(choices, channel);
    }
    offer_columns(choices, attributes, attributes->computed[FALSE], NULL);
    offer_columns(choices, attributes, graph->node_columns, own);
    g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);
    for (guint i = 0; i < choices->len; i++)
        gtk_string_list_append(titles,
                               gs_channel_title(attributes, g_array_index(choices, GsChannel, i)));
    gs_drop_down_fill(drop_down_of(self, which), titles);
}

static void show_style(GsStylePanel *self, GsStyle style)
{
    for (int which = 0; which < N_CHANNELS; which++) {
        guint i = self->choices[which]->len - 1;
        while (i && !gs_channel_equal(g_array_index(self->choices[which], GsChannel, i),
                                      *channel_of(&style, which)))
            i--;
        gtk_drop_down_set_selected(drop_down_of(self, which), i);
    }
    gtk_check_button_set_active(self->weighted, style.weighted_edges);
    gtk_check_button_set_active(self->patches, style.patches);
}

static void on_control_changed(GsStylePanel *self)
{
    if (self->updating || !gs_session_document(self->session))
        return;
    GsStyle style = {.weighted_edges = gtk_check_button_get_active(self->weighted),
                     .patches = gtk_check_button_get_active(self->patches)};
    for (int which = 0; which < N_CHANNELS; which++)
        *channel_of(&style, which) = g_array_index(
            self->choices[which], GsChannel, gtk_drop_down_get_selected(drop_down_of(self, which)));
    gs_session_set_style(self->session, style);
}

static GtkWidget *legend_row_new(const GsLegendRow *entry)
{
    if (entry->kind == GS_LEGEND_TITLE)
        return gs_label_new(entry->text, "heading");
    GtkWidget *sample = gs_sample_new(), *name = gs_label_new(entry->text, NULL);
    g_autofree char *count = g_strdup_printf("%'u", entry->count);
    gs_sample_set(sample, *entry);
    gtk_widget_set_hexpand(name, TRUE);
    return gs_row_new(4, sample, name, entry->count ? gs_label_new(count, "remark") : NULL, NULL);
}

static void show_legend(GsStylePanel *self)
{
    const GsPicture *picture = gs_session_picture(self->session);
    GArray *legend = picture ? picture->legend : NULL;
    if (!legend || !gtk_widget_get_mapped(GTK_WIDGET(self)) ||
        (self->listed && gs_legend_equal(legend, self->listed)))
        return;
    g_clear_pointer(&self->listed, g_array_unref);
    self->listed = g_array_ref(legend);
    gs_remove_children(self->legend);
    for (guint i = 0; i < legend->len; i++)
        gtk_box_append(self->legend, legend_row_new(&g_array_index(legend, GsLegendRow, i)));
}

static void on_changed(GsStylePanel *self, GsChanges changes)
{
    const GsDocument *document = gs_session_document(self->session);
    if (!document)
        return;
    self->updating = TRUE;
    for (int which = 0; changes & GS_CHANGED_ATTRIBUTES && which < N_CHANNELS; which++)
        offer_channels(self, document->attributes, which);
    gtk_widget_set_visible(GTK_WIDGET(self->weighted), document->graph->weights != NULL);
    if (changes & (GS_CHANGED_REQUEST | GS_CHANGED_ATTRIBUTES))
        show_style(self, gs_session_request(self->session)->style);
    self->updating = FALSE;
    if (changes & GS_CHANGED_SCENE)
        show_legend(self);
}

void gs_style_panel_connect(GsStylePanel *self, GsSession *session)
{
    self->session = session;
    gs_on_changed(session, on_changed, self);
}

static void gs_style_panel_finalize(GObject *object)
{
    GsStylePanel *self = GS_STYLE_PANEL(object);
    for (int which = 0; which < N_CHANNELS; which++)
        g_array_unref(self->choices[which]);
    g_clear_pointer(&self->listed, g_array_unref);
    G_OBJECT_CLASS(gs_style_panel_parent_class)->finalize(object);
}

static void gs_style_panel_class_init(GsStylePanelClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = gs_style_panel_finalize;
    GS_TEMPLATE("style-panel");
    GS_CHILDREN(GsStylePanel, colour, size, label, weighted, patches, legend);
    GS_CALLBACKS(on_control_changed, show_legend);
}

static void gs_style_panel_init(GsStylePanel *self)
{
    for (int which = 0; which < N_CHANNELS; which++)
        self->choices[which] = g_array_new(FALSE, FALSE, sizeof(GsChannel));
    gtk_widget_init_template(GTK_WIDGET(self));
}
