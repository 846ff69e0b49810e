#include "cli/arrange-options.h"

#include "base/i18n.h"

void gs_arrange_options_add(GsArrangeOptions *self, GOptionContext *context)
{
    const GOptionEntry entries[] = {
        /* Translators: leave the words that an option takes in English, here and elsewhere. */
        {"method", 0, 0, GS_ARG_TEXT, &self->method, N_("stress, force, layered or constrained"),
         N_("METHOD")},
        {"aspect", 0, 0, GS_ARG_TEXT, &self->aspect,
         N_("Layered: the shape, as W:H or a paper such as A4 or A4-landscape"), N_("SHAPE")},
        {"direction", 0, 0, GS_ARG_TEXT, &self->direction, N_("Layered: down (default) or right"),
         N_("WAY")},
        {"group-by", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &self->group_by,
         N_("Constrained: a group for each value; again to nest groups"), N_("ATTR")},
        {"anchor", 0, 0, GS_ARG_TEXT, &self->anchor,
         N_("Constrained: keep nodes at these attributes, in points"), "X,Y"},
        {"geo", 0, 0, GS_ARG_TEXT, &self->geo, N_("Or at these, in degrees"), N_("LAT,LON")},
        {"anchor-box", 0, 0, GS_ARG_TEXT, &self->anchor_box, N_("Or within these four"),
         "X0,Y0,X1,Y1"},
        {"anchor-to", 0, 0, G_OPTION_ARG_FILENAME, &self->anchor_to,
         N_("Or where the layout of this graph has them"), N_("FILE")},
        {"slack", 0, 0, GS_ARG_TEXT, &self->slack,
         N_("How far nodes may leave their anchors, in points (default: 0)"), "D"},
        {"patch", 0, 0, GS_ARG_TEXT, &self->patch,
         N_("Arrange only the patch of this node, within the view"), N_("ID")},
        G_OPTION_ENTRY_NULL,
    };
    g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
}

void gs_arrange_options_clear(GsArrangeOptions *self)
{
    char *texts[] = {self->method,     self->aspect,    self->direction, self->anchor, self->geo,
                     self->anchor_box, self->anchor_to, self->slack,     self->patch};
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
        g_free(texts[i]);
    g_strfreev(self->group_by);
}

static gboolean parse_anchors(const GsArrangeOptions *self, GsArrangement *how, GError **error)
{
    static const char *const names[] = {NULL, "--anchor", "--geo", "--anchor-box", "--anchor-to"};
    const char *given[] = {NULL, self->anchor, self->geo, self->anchor_box, self->anchor_to};
    for (GsAnchoring kind = GS_ANCHOR_POINT; kind <= GS_ANCHOR_PLACES; kind++) {
        if (!given[kind])
            continue;
        if (how->anchoring)
            return gs_usage_error(error, _("%s and %s cannot be used together"),
                                  names[how->anchoring], names[kind]);
        how->anchoring = kind;
        guint n = gs_anchoring_n_columns(kind);
        g_auto(GStrv) columns = g_strsplit(given[kind], ",", -1);
        if (n && g_strv_length(columns) != n)
            return gs_usage_error(error,
                                  GS_PLURAL("%s takes %u attribute",
                                            "%s takes %u attributes, with commas between them", n),
                                  names[kind], n);
        for (guint k = 0; k < n; k++)
            how->anchor_columns[k] = g_intern_string(columns[k]);
    }
    if (!self->slack)
        return TRUE;
    if (!how->anchoring)
        return gs_usage_error(error, _("--slack needs anchors"));
    if (!gs_parse_real(self->slack, &how->slack) || isnan(how->slack))
        return gs_usage_error(error, _("--slack takes a number, not “%s”"), self->slack);
    return gs_check_range("--slack", how->slack, 0, GS_MOST_SLACK, error);
}

gboolean gs_arrange_options_parse(GsArrangeOptions *self, GsArrangement *how, GError **error)
{
    while (gs_arrange_words[how->method] && g_strcmp0(gs_arrange_words[how->method], self->method))
        how->method++;
    if (!gs_arrange_words[how->method])
        return gs_usage_error(error, _("Choose a method: stress, force, layered or constrained"));
    if ((self->aspect || self->direction) && how->method != GS_ARRANGE_LAYERED)
        return gs_usage_error(error, _("%s needs %s"), self->aspect ? "--aspect" : "--direction",
                              "--method layered");
    if (self->aspect && !gs_parse_shape(self->aspect, &how->aspect, &self->paper, error))
        return FALSE;
    how->sideways = g_strcmp0(self->direction, "right") == 0;
    if (self->direction && !how->sideways && !g_str_equal(self->direction, "down"))
        return gs_usage_error(error, _("“%s” is neither down nor right"), self->direction);

    for (guint k = 0; self->group_by && self->group_by[k]; k++) {
        if (k == GS_MOST_GROUPINGS)
            return gs_usage_error(error,
                                  GS_PLURAL("Groups nest at most %d deep",
                                            "Groups nest at most %d deep", GS_MOST_GROUPINGS),
                                  GS_MOST_GROUPINGS);
        how->group_by[k] = g_intern_string(self->group_by[k]);
    }
    if (!parse_anchors(self, how, error))
        return FALSE;
    gboolean constrained = how->group_by[0] || how->anchoring;
    if (constrained && how->method != GS_ARRANGE_CONSTRAINED)
        return gs_usage_error(error, _("Groups and anchors need --method constrained"));
    if (!constrained && how->method == GS_ARRANGE_CONSTRAINED)
        return gs_usage_error(error, _("%s needs one of: %s"), "--method constrained",
                              "--group-by, --anchor, --geo, --anchor-box, --anchor-to");
    return TRUE;
}

gboolean gs_arrange_options_resolve(const GsArrangeOptions *self, const GsGraph *graph,
                                    GsArrangement *how, GsProgress *progress, GError **error)
{
    if (self->patch) {
        how->scope = GS_SCOPE_PATCH;
        how->node = gs_graph_node(graph, self->patch, error);
        if (how->node == GS_NONE)
            return FALSE;
    }
    if (!self->anchor_to)
        return TRUE;
    GsRun plain = {.progress = progress, .open.graph_only = TRUE};
    g_autoptr(GsDocument) other = gs_run_open(&plain, self->anchor_to, error);
    if (other)
        how->places = gs_places_of_graph(other->graph, other->name, progress);
    return other && gs_progress_check(progress, error);
}
