#include "app/panels/panels.h"
#include "app/settings.h"

struct _GsHintBar {
    GtkBox parent_instance;
    GtkLabel *step, *text;
    GsSession *session; /* borrowed */
};

G_DEFINE_FINAL_TYPE(GsHintBar, gs_hint_bar, GTK_TYPE_BOX)

/* By GsHintTopic. The names are stored in the settings. */
static const struct {
    const char *name, *markup;
} hints[] = {
    {"expand", N_("<b>Double-click a node</b> to expand it. A badge such as +5 counts the "
                  "neighbours that it hides.")},
    {"pan", N_("<b>Drag the background</b> to pan. New nodes come in round the middle as you go.")},
    {"bookmark",
     N_("<b>Press B</b> to bookmark this view. You get the same picture whenever you return.")},
};

static gboolean is_learned(GsHintTopic topic)
{
    g_auto(GStrv) learned = g_settings_get_strv(gs_settings(), "learned");
    return g_strv_contains((const char *const *)learned, hints[topic].name);
}

/* With the whole graph in view, there is nothing to expand or to pan to. */
static gboolean can_try(const GsSession *session, GsHintTopic topic)
{
    return topic == GS_HINT_BOOKMARK ||
           (!gs_session_is_arranged(session) &&
            gs_session_view(session).n < gs_session_graph(session)->n_nodes);
}

static void refresh(GsHintBar *self)
{
    gboolean wanted = g_settings_get_boolean(gs_settings(), "hints");
    if (!wanted)
        gtk_widget_hide(GTK_WIDGET(self));
    if (!wanted || !gs_session_shown(self->session))
        return;
    guint learned = 0, next = G_N_ELEMENTS(hints);
    for (guint topic = G_N_ELEMENTS(hints); topic--;) {
        learned += is_learned(topic);
        next = !is_learned(topic) && can_try(self->session, topic) ? topic : next;
    }
    gboolean done = next == G_N_ELEMENTS(hints);
    /* Translators: the number of a hint, and how many there are. */
    g_autofree char *step = g_strdup_printf(_("%u of %u"), learned + 1, (guint)G_N_ELEMENTS(hints));
    gtk_label_set_text(self->step, done ? "✓" : step);
    gtk_label_set_markup(self->text, done ? _("That is all you need. <b>Right-click</b> a node for "
                                              "more, or press <b>F1</b> for the keys.")
                                          : _(hints[next].markup));
    /* The last words stay only until another graph is opened. */
    if (!done)
        gtk_widget_show(GTK_WIDGET(self));
}

static void on_done(GsHintBar *self, GsHintTopic topic)
{
    if (!gtk_widget_get_visible(GTK_WIDGET(self)) || is_learned(topic))
        return;
    g_auto(GStrv) before = g_settings_get_strv(gs_settings(), "learned");
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_addv(builder, (const char **)before);
    g_strv_builder_add(builder, hints[topic].name);
    g_auto(GStrv) after = g_strv_builder_end(builder);
    g_settings_set_strv(gs_settings(), "learned", (const char *const *)after);
}

static void on_dismiss(GsHintBar *self)
{
    g_settings_set_boolean(gs_settings(), "hints", FALSE);
    gtk_widget_activate_action(GTK_WIDGET(self), "win.focus-canvas", NULL);
}

static void on_changed(GsHintBar *self, GsChanges changes)
{
    if (changes & GS_CHANGED_OPENED)
        gtk_widget_hide(GTK_WIDGET(self));
    if (changes & GS_CHANGED_SCENE)
        refresh(self);
}

void gs_hint_bar_connect(GsHintBar *self, GsSession *session)
{
    self->session = session;
    gs_on_changed(session, on_changed, self);
    gs_connect(session, "done", on_done, self);
    gs_connect(gs_settings(), "changed", refresh, self);
}

static void gs_hint_bar_class_init(GsHintBarClass *klass)
{
    GS_TEMPLATE("hint-bar");
    GS_CHILDREN(GsHintBar, step, text);
    GS_CALLBACKS(on_dismiss);
}

static void gs_hint_bar_init(GsHintBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
