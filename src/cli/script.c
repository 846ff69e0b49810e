#include "cli/script.h"

#include "base/error.h"
#include "cli/arrange-options.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

#define MANY G_MAXUINT
/* In points. */
#define FARTHEST_PIN 1e7

/* A step's words after the first. As many of them as the step says are ids, found in `nodes`. */
typedef struct {
    GsScript *script;
    GsExploration *exploration;
    char **words;
    GsSpan nodes;
} Call;

typedef struct {
    const char *name;
    const char *usage;
    guint least, most, ids;
    /* One of these is set. */
    gboolean (*run)(const Call *call, GError **error);
    void (*with_nodes)(GsExploration *exploration, GsSpan nodes);
    void (*with_node)(GsExploration *exploration, guint32 node); /* GS_NONE if none is named */
    gboolean (*with_name)(GsScript *script, const char *name, GError **error);
} Step;

GsPicture *gs_script_picture(GsScript *self)
{
    GsBasis basis = gs_document_basis(self->document, 0);
    GsPicture *picture =
        gs_picture_new(&basis, self->request, GS_PICTURE_VIEW, self->last, self->progress);
    gs_progress_stage(self->progress, NULL);
    gs_warn_of(picture->request->drawing->notes);
    g_clear_pointer(&self->last, gs_picture_unref);
    return self->last = picture;
}

void gs_script_clear(GsScript *self)
{
    g_clear_pointer(&self->request, gs_request_free);
    g_clear_pointer(&self->last, gs_picture_unref);
}

static gboolean expand(const Call *call, GError **error)
{
    GsDirection direction = GS_DIRECTION_ANY;
    guint hops = 1;
    for (char **word = call->words + 1; *word; word++) {
        if (g_str_equal(*word, "in") || g_str_equal(*word, "out"))
            direction = **word == 'i' ? GS_DIRECTION_IN : GS_DIRECTION_OUT;
        else if (g_str_equal(*word, "2"))
            hops = 2;
        else
            return gs_usage_error(error, _("“%s” is none of in, out and 2"), *word);
    }
    if (call->words[1])
        gs_exploration_expand(call->exploration, call->nodes.at[0], direction, hops);
    else
        gs_exploration_expand_more(call->exploration, call->nodes.at[0]);
    return TRUE;
}

static gboolean clear(const Call *call, GError **error)
{
    gs_exploration_clear(call->exploration);
    return TRUE;
}

static gboolean path(const Call *call, GError **error)
{
    GsPathQuery query = {.from = call->nodes.at[0], .to = call->nodes.at[1]};
    for (char **word = call->words + 2; *word; word++) {
        if (g_str_equal(*word, "--by-weight"))
            query.by_weight = TRUE;
        else if (g_str_equal(*word, "--follow-arrows"))
            query.directed = TRUE;
        else
            return gs_usage_error(error, _("“%s” is not an option"), *word);
    }
    g_autoptr(GsPath) found =
        gs_path_find(call->exploration->graph, call->exploration->filter, query, NULL, error);
    if (!found)
        return FALSE;
    if (!found->nodes->len)
        gs_warn(call->exploration->filter
                    ? _("No path that the filters admit leads from “%s” to “%s”")
                    : _("No path leads from “%s” to “%s”"),
                call->words[0], call->words[1]);
    gs_exploration_show(call->exploration, gs_indices_span(found->nodes));
    call->script->request->path = query;
    return TRUE;
}

static gboolean forget_path(const Call *call, GError **error)
{
    call->script->request->path = GS_NO_PATH;
    return TRUE;
}

static gboolean frame(const Call *call, GError **error)
{
    if (!call->script->print_frames)
        return TRUE;
    call->script->n_frames++;
    return gs_put_picture(gs_script_picture(call->script), GS_NO_EMPHASIS, NULL, error);
}

/* The adjustments, about to be changed; a bookmark's positions then no longer hold. */
static GsAdjustments *adjust(GsScript *self)
{
    self->adjusted = TRUE;
    g_clear_pointer(&self->request->drawing, gs_drawing_unref);
    return self->document->adjustments;
}

static gboolean parse_coordinate(const char *text, double *value, GError **error)
{
    return (gs_parse_real(text, value) && fabs(*value) <= FARTHEST_PIN) ||
           gs_usage_error(error, _("“%s” is not a number from %.10g to %.10g"), text, -FARTHEST_PIN,
                          FARTHEST_PIN);
}

static gboolean pin(const Call *call, GError **error)
{
    GsPoint at = {0, 0};
    if (!parse_coordinate(call->words[1], &at.x, error) ||
        !parse_coordinate(call->words[2], &at.y, error))
        return FALSE;
    gs_adjustments_pin(adjust(call->script), call->nodes.at[0], at);
    return TRUE;
}

static gboolean unpin(const Call *call, GError **error)
{
    gs_adjustments_unpin(adjust(call->script), call->nodes.at[0]);
    return TRUE;
}

static gboolean relayout(const Call *call, GError **error)
{
    const GsAtlas *atlas = call->script->document->atlas;
    GsPatchMethod method = GS_PATCH_STRESS;
    if (g_str_equal(call->words[1], "none"))
        gs_adjustments_restore_patch(adjust(call->script), atlas, call->nodes.at[0]);
    else if (gs_patch_method_parse(call->words[1], &method))
        gs_adjustments_relayout(adjust(call->script), atlas, call->nodes.at[0], method);
    else
        return gs_usage_error(error, _("“%s” is none of stress, force, circle and none"),
                              call->words[1]);
    return TRUE;
}

static gboolean arrange(const Call *call, GError **error)
{
    g_auto(GsArrangeOptions) options = {.method = g_strdup(call->words[0])};
    g_auto(GsArrangement) how = {0};
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    /* The method stands where the parser expects the program's name. */
    g_auto(GStrv) words = g_strdupv(call->words);
    g_option_context_set_help_enabled(context, FALSE);
    gs_arrange_options_add(&options, context);
    if (!g_option_context_parse_strv(context, &words, error))
        return FALSE;
    if (words[1])
        return gs_usage_error(error, _("“%s” is not an option"), words[1]);
    if (!gs_arrange_options_parse(&options, &how, error) ||
        !gs_arrange_options_resolve(&options, call->exploration->graph, &how, NULL, error))
        return FALSE;
    call->script->request->page.size = options.paper;
    return gs_request_arrange(call->script->request, call->script->document->attributes, &how,
                              error);
}

static const Step steps[] = {
    {"show", "show ID…", 1, MANY, MANY, .with_nodes = gs_exploration_show},
    {"hide", "hide ID…", 1, MANY, MANY, .with_nodes = gs_exploration_hide},
    {"expand", "expand ID [in|out] [2]", 1, 3, 1, .run = expand},
    {"collapse", "collapse ID", 1, 1, 1, .with_node = gs_exploration_collapse},
    {"focus", "focus ID", 1, 1, 1, .with_node = gs_exploration_focus},
    {"start", "start [ID]", 0, 1, 1, .with_node = gs_exploration_start},
    {"clear", "clear", 0, 0, 0, .run = clear},
    {"path", "path FROM TO [--by-weight] [--follow-arrows]", 2, 4, 2, .run = path},
    {"forget-path", "forget-path", 0, 0, 0, .run = forget_path},
    {"pin", "pin ID X Y", 3, 3, 1, .run = pin},
    {"unpin", "unpin ID", 1, 1, 1, .run = unpin},
    {"relayout", "relayout ID stress|force|circle|none", 2, 2, 1, .run = relayout},
    {"arrange", "arrange METHOD [OPTION…]", 1, MANY, 0, .run = arrange},
    {"bookmark", "bookmark NAME", 1, 1, 0, .with_name = gs_script_bookmark},
    {"goto", "goto NAME", 1, 1, 0, .with_name = gs_script_goto},
    {"frame", "frame", 0, 0, 0, .run = frame},
};

static const Step *find_step(const char *name, GError **error)
{
    g_autoptr(GString) names = g_string_new(NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(steps); i++) {
        if (g_str_equal(name, steps[i].name))
            return &steps[i];
        g_string_append_printf(names, "%s%s", i ? ", " : "", steps[i].name);
    }
    gs_usage_error(error, _("“%s” is not a step (they are: %s)"), name, names->str);
    return NULL;
}

/* Once the view has moved on from a bookmark, it is stitched, even if it comes to the same nodes
 * again. */
static void drop_stale_drawing(GsRequest *request)
{
    if (!gs_request_is_drawn(request))
        g_clear_pointer(&request->drawing, gs_drawing_unref);
}

static gboolean run_line(GsScript *self, char *line, GError **error)
{
    if (!*g_strstrip(line) || *line == '#')
        return TRUE;
    g_auto(GStrv) words = NULL;
    if (!g_shell_parse_argv(line, NULL, &words, error))
        return FALSE;
    const Step *step = find_step(words[0], error);
    if (!step)
        return FALSE;
    guint count = g_strv_length(words) - 1;
    if (count < step->least || count > step->most)
        return gs_usage_error(error, _("Write this step as: %s"), step->usage);

    g_autoptr(GArray) nodes = gs_indices_new();
    for (guint i = 0; i < MIN(count, step->ids); i++) {
        gs_indices_add(nodes, gs_graph_node(self->document->graph, words[i + 1], error));
        if (gs_indices_get(nodes, i) == GS_NONE)
            return FALSE;
    }
    drop_stale_drawing(self->request);
    Call call = {self, self->request->exploration, words + 1, gs_indices_span(nodes)};
    if (step->run)
        return step->run(&call, error);
    if (step->with_name)
        return step->with_name(self, words[1], error);
    if (step->with_nodes)
        step->with_nodes(call.exploration, call.nodes);
    else
        step->with_node(call.exploration, call.nodes.n ? call.nodes.at[0] : GS_NONE);
    return TRUE;
}

static gboolean run_lines(GsScript *self, FILE *input, const char *name, GError **error)
{
    static const char byte_order_mark[] = "\xef\xbb\xbf";
    g_autofree char *line = NULL;
    gsize room = 0;
    gssize length = 0;
    for (guint64 number = 1; (length = getline(&line, &room, input)) >= 0; number++) {
        g_autoptr(GError) cause = NULL;
        if (!g_utf8_validate(line, length, NULL))
            return gs_fail_at(error, name, number, _("This is not UTF-8 text"));
        gsize skip = g_str_has_prefix(line, byte_order_mark) ? strlen(byte_order_mark) : 0;
        if (!run_line(self, line + skip, &cause))
            return gs_fail_at(error, name, number, "%s", cause->message);
    }
    return !ferror(input) || gs_fail_at(error, name, 0, "%s", g_strerror(errno));
}

gboolean gs_script_run(GsScript *self, const char *path, GError **error)
{
    if (g_str_equal(path, "-"))
        return run_lines(self, stdin, _("standard input"), error);
    g_autofree char *name = g_filename_display_name(path);
    FILE *input = fopen(path, "re");
    if (!input)
        return gs_fail_at(error, name, 0, "%s", g_strerror(errno));
    gboolean done = run_lines(self, input, name, error);
    fclose(input);
    return done;
}
