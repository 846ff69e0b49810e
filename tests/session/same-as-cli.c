/* The session and the command line give the same scene for the same request. Each is asked in its
 * own terms, and what they export is compared: the pixels, and the data. */
#include "fixtures.h"

#define REQUESTS 40
#define PICK(random, ...)                                  \
    (((const char *const[]){__VA_ARGS__})[gs_random_below( \
        random, G_N_ELEMENTS(((const char *const[]){__VA_ARGS__})))])

static void run_cli(const char *line)
{
    g_autofree char *program =
        g_test_build_filename(G_TEST_BUILT, "..", "src", "cli", "graphstitch-cli", NULL);
    g_autofree char *absolute = g_canonicalize_filename(program, NULL);
    g_autofree char *command = g_strconcat("graphstitch-cli ", line, NULL);
    g_auto(GStrv) words = NULL;
    int status = 0;
    g_test_message("%s", command);
    g_assert_true(g_shell_parse_argv(command, NULL, &words, NULL));
    g_free(words[0]);
    words[0] = g_steal_pointer(&absolute);
    ASSERT_DONE(g_spawn_sync(scratch_folder, words, NULL, G_SPAWN_STDERR_TO_DEV_NULL, NULL, NULL,
                             NULL, NULL, &status, &error));
    g_assert_cmpint(status, ==, 0);
}

static void assert_same_exports(const char *line, const GsStage *stage)
{
    static const char *const names[][2] = {{"session.png", "cli.png"},
                                           {"session.json", "cli.json"}};
    for (gsize k = 0; k < G_N_ELEMENTS(names); k++) {
        g_autofree char *whole = g_strconcat(line, " -o ", names[k][1], NULL);
        g_unlink(path_of(names[k][0]));
        gs_session_export_picture(session, stage, path_of(names[k][0]));
        run_cli(whole);
        settle();
        g_autoptr(GBytes) ours = read_file(path_of(names[k][0]));
        g_autoptr(GBytes) theirs = read_file(path_of(names[k][1]));
        g_assert_true(g_bytes_equal(ours, theirs));
    }
}

static guint32 any_visible(GsRandom *random)
{
    GsSpan view = gs_session_view(session);
    return view.at[gs_random_below(random, view.n)];
}

static const char *id_of(guint32 v)
{
    return gs_graph_id(gs_session_graph(session), v);
}

static void choose_options(GsRandom *random, GString *line, const char *own_colour)
{
    const char *colour = PICK(random, own_colour, "year", "degree", "patch", "none"),
               *size = PICK(random, "year", "degree", "none", "kind"),
               *label = PICK(random, "file", "id", "degree", "patch", "kind");
    if (gs_random_below(random, 4)) {
        set_style(colour, size, label);
        g_string_append_printf(line, " --color-by %s --size-by %s --label-by %s", colour, size,
                               label);
    }
    for (gboolean on_edges = FALSE; on_edges <= TRUE; on_edges++) {
        const char *condition = on_edges ? PICK(random, "weight>2", "weight!=5")
                                         : PICK(random, "year>1993", "degree<9", "kind!=k1");
        if (gs_random_below(random, 2))
            continue;
        add_filter(on_edges, condition);
        g_string_append_printf(line, " --where%s %s", on_edges ? "-edge" : "", condition);
    }
    guint32 budget = GS_BUDGET_MIN + gs_random_below(random, 20);
    DO(gs_session_set_budget(session, budget));
    guint32 focus = any_visible(random);
    DO(gs_session_start(session, focus));
    g_string_append_printf(line, " --budget %u --focus %s", budget, id_of(focus));
}

static void take_step(GsRandom *random, GString *script)
{
    guint32 v = any_visible(random), other = any_visible(random),
            before = gs_session_view(session).n;
    guint kind = gs_random_below(random, 6);
    if (kind <= 1) {
        DO(gs_session_expand_more(session, v));
        if (gs_session_view(session).n > before)
            g_string_append_printf(script, "expand %s\n", id_of(v));
    } else if (kind == 2 && before > 4) {
        DO(gs_session_collapse(session, ONE(v)));
        g_string_append_printf(script, "collapse %s\n", id_of(v));
    } else if (kind == 3) {
        DO(gs_session_pin(session, ONE(v), &(GsPoint){120, -80}));
        g_string_append_printf(script, "pin %s 120 -80\n", id_of(v));
    } else if (kind == 4) {
        DO(gs_session_relayout(session, v, GS_PATCH_CIRCLE));
        g_string_append_printf(script, "relayout %s circle\n", id_of(v));
    } else {
        DO(gs_session_set_path(session, (GsPathQuery){.from = v, .to = other}));
        g_string_append_printf(script, "path %s %s\n", id_of(v), id_of(other));
    }
}

static void arrange(guint kind, GString *script)
{
    static const char *const steps[] = {"stress", "force", "layered --aspect A5",
                                        "constrained --group-by kind"};
    GsArrangement how = {.method = GS_ARRANGE_STRESS + kind};
    GsPoint paper = {0, 0};
    if (how.method == GS_ARRANGE_LAYERED)
        ASSERT_DONE(gs_parse_shape("A5", &how.aspect, &paper, &error));
    if (how.method == GS_ARRANGE_CONSTRAINED)
        how.group_by[0] = g_intern_string("kind");
    DO(gs_session_arrange(session, &how, paper));
    g_string_append_printf(script, "arrange %s\n", steps[kind]);
}

static void test_views(void)
{
    for (guint64 seed = 1; seed <= REQUESTS; seed++) {
        GsRandom random = {seed};
        gboolean united = seed % 4 == 0;
        g_autofree char *name = g_strdup_printf("%d.gml", (int)seed);
        put_graph(name, seed % 3 ? TEST_POWER_LAW : TEST_GRID, 144, seed);
        open_files(name, united ? put_graph("other.gml", TEST_TREE, 100, seed) : NULL);
        g_autoptr(GString) line = g_string_new(NULL);
        if (united) {
            g_string_printf(line, "compare %s other.gml -o both.graphstitch", name);
            run_cli(line->str);
        }
        g_string_printf(line, "explore %s --script steps", united ? "both.graphstitch" : name);
        choose_options(&random, line, united ? "graphs" : "kind");

        g_autoptr(GString) script = g_string_new(NULL);
        for (guint k = gs_random_below(&random, 5); k; k--)
            take_step(&random, script);
        guint kind = gs_random_below(&random, 8);
        if (kind < 4)
            arrange(kind, script);
        put_text("steps", script->str);
        assert_same_exports(line->str, NULL);
    }
}

static void test_comparisons(void)
{
    g_object_set(session, "joint-wanted", TRUE, NULL);
    for (guint64 seed = 1; seed <= REQUESTS / 2; seed++) {
        GsRandom random = {seed};
        g_autofree char *name = g_strdup_printf("%d.gml", (int)seed);
        open_files(put_graph(name, TEST_POWER_LAW, 90, seed),
                   put_graph("other.gml", TEST_POWER_LAW, 100, seed + 2));
        GsCompareSettings settings = gs_session_request(session)->comparison;
        settings.layout = gs_random_below(&random, 4);
        settings.view = gs_random_below(&random, 4);
        settings.coupling = gs_random_below(&random, 2);
        settings.whole = seed % 3 == 0;
        DO(gs_session_set_comparison(session, &settings));

        g_autoptr(GString) line = g_string_new(NULL);
        g_string_printf(line, "compare %s other.gml --layout %s --view %s --coupling %.0f", name,
                        gs_joint_layout_names[settings.layout],
                        gs_compare_view_names[settings.view], settings.coupling);
        if (seed % 3 == 1) {
            guint32 focus = any_visible(&random);
            DO(gs_session_start(session, focus));
            gs_session_select(session, ONE(focus), GS_NO_SPAN);
            g_string_append_printf(line, " --focus %s", id_of(focus));
        } else if (seed % 3 == 2) {
            /* What only the window can ask for reaches the command line through a workspace. */
            choose_options(&random, line, "graphs");
            DO(gs_session_save_as(session, path_of("saved.graphstitch")));
            g_string_assign(line, "compare saved.graphstitch");
        }
        g_autoptr(GsStage) stage = stage_of((GsPoint){500, 400}, (GsCamera){{0, 0}, 0});
        assert_same_exports(g_string_append(line, " --size 500x400")->str, stage);
    }
}

int main(int argc, char **argv)
{
    init_tests(&argc, &argv);
    add_session_test("/session/views", test_views);
    add_session_test("/session/comparisons", test_comparisons);
    return run_tests();
}
