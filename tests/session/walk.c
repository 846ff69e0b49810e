/* Random walks through the session's operations, which a seed repeats exactly.
 *
 * Results arrive only while the main loop runs, so several operations in a row interrupt one
 * another in the same way every time. Those with a job of their own are taken alone, since which of
 * two jobs ends first is a matter of timing. */
#include "fixtures.h"
#include "session/differences.h"

#define STEPS 700

static GsRandom dice;

static guint32 roll(guint32 n)
{
    return gs_random_below(&dice, n);
}

static guint32 any_node(void)
{
    GsSpan view = gs_session_view(session);
    return view.n && roll(8) ? view.at[roll(view.n)] : roll(gs_session_graph(session)->n_nodes);
}

static void change_filter(void)
{
    static const char *const conditions[] = {"weight>3", "weight<8", "year>1995",
                                             "degree<6", "kind!=k1", "patch!=2"};
    GsFilter *old = gs_session_filter(session);
    guint32 k = roll(G_N_ELEMENTS(conditions));
    g_autoptr(GsFilter) filter =
        old && roll(3) ? gs_filter_without(old, 0)
                       : gs_filter_with_text(old, gs_session_document(session)->attributes, k < 2,
                                             conditions[k], NULL);
    gs_session_set_filter(session, filter);
}

static void change_arrangement(guint32 v)
{
    GsArrangement how = {.method = roll(2) ? GS_ARRANGE_NONE : 1 + roll(4), .node = v};
    how.scope = how.method ? roll(3) : GS_SCOPE_VIEW;
    how.group_by[0] = how.method == GS_ARRANGE_CONSTRAINED ? g_intern_string("kind") : NULL;
    gs_session_arrange(session, &how, (GsPoint){0, 0});
}

static void move(void)
{
    guint32 v = any_node();
    switch (roll(16)) {
    case 0:
    case 1:
        gs_session_toggle(session, v);
        break;
    case 2:
        gs_session_expand(session, ONE(v), roll(3), 2);
        break;
    case 3:
        gs_session_hide(session, ONE(v));
        break;
    case 4:
        gs_session_start(session, roll(2) ? v : GS_NONE);
        break;
    case 5:
        gs_session_travel(session, v);
        break;
    case 6:
        gs_session_travel_to_edge(session, roll(gs_session_graph(session)->n_edges));
        break;
    case 7:
        (roll(2) ? gs_session_reveal : gs_session_single_out)(session, v);
        break;
    case 8:
        gs_session_pan(session, (GsCamera){gs_scale(gs_direction(gs_random_real(&dice)), 400), 1});
        break;
    case 9:
        gs_session_end_pan(session);
        gs_session_set_budget(session, GS_BUDGET_MIN + roll(40));
        break;
    case 10:
        gs_session_pin_moved(session, ONE(v), (GsPoint){25, -10});
        break;
    case 11:
        gs_session_unpin(session, ONE(v));
        gs_session_relayout(session, v, roll(GS_N_PATCH_METHODS + 1));
        break;
    case 12:
        change_arrangement(v);
        break;
    case 13:
        gs_session_set_style(session, (GsStyle){.colour = {GS_BY_COMPUTED, "patch"},
                                                .label = {roll(3), NULL},
                                                .patches = roll(2)});
        break;
    default:
        gs_session_step_history(session, GS_HISTORY_TRAIL, roll(3) == 0);
    }
}

static void change_comparison(guint32 v)
{
    GsCompareSettings settings = gs_session_request(session)->comparison;
    guint32 kind = roll(8);
    settings.view = roll(4);
    settings.layout = roll(4);
    settings.whole = roll(6) == 0;
    gs_compare_set_hidden(&settings, roll(settings.n), roll(3) == 0);
    gs_session_select(session, ONE(v), GS_NO_SPAN);
    if (kind == 0 && settings.n < 4)
        gs_session_duplicate_member(session, roll(settings.n));
    else if (kind == 1 && settings.n > 2)
        gs_session_remove_member(session, settings.n - 1);
    else if (kind == 2)
        gs_session_what_if(session, GS_WHAT_IF_REMOVE, NULL);
    else if (kind == 3)
        gs_session_set_match(session, roll(2) ? "id" : "label");
    else
        gs_session_set_comparison(session, &settings);
}

static void change_bookmarks(void)
{
    guint n = gs_session_n_bookmarks(session), kind = n ? roll(6) : 0;
    if (kind == 0)
        gs_session_add_bookmark(session);
    else if (kind == 1)
        gs_session_delete_bookmark(session, roll(n));
    else if (kind == 2 && n > 1)
        gs_session_swap_bookmarks(session, roll(n - 1));
    else
        gs_session_go_to_bookmark(session, roll(n));
}

static void take_step(void)
{
    guint32 kind = roll(40), v = any_node();
    if (kind < 20) {
        for (guint32 k = roll(3); k < 3; k++)
            move();
    } else if (kind < 26) {
        gs_session_step_history(session, GS_HISTORY_EDITS, kind >= 24);
    } else if (kind < 29) {
        change_filter();
    } else if (kind < 32) {
        change_bookmarks();
    } else if (kind < 34) {
        gs_session_set_path(session,
                            roll(2) ? (GsPathQuery){.from = v, .to = any_node()} : GS_NO_PATH);
    } else if (kind < 36 && gs_span_has(gs_session_view(session), v)) {
        gs_session_select(session, ONE(v), GS_NO_SPAN);
        gs_session_move_cursor(session, gs_direction(roll(4) / 4.0), FALSE);
        gs_session_next_edge(session, TRUE);
        gs_session_enter(session);
    } else if (kind == 36 && roll(3) == 0) {
        gs_session_set_atlas_options(session,
                                     (GsAtlasOptions){.patch_size = 10 + roll(30), .overlap = 1});
    } else if (gs_session_comparison(session)) {
        change_comparison(v);
    }
    settle();
}

/* The picture is of what was asked for, whatever the way there. */
static void assert_sound(void)
{
    const GsGraph *graph = gs_session_graph(session);
    const GsScene *scene = gs_session_picture(session)->scene;
    GsSpan view = gs_session_view(session), selected = gs_session_selected_nodes(session);
    g_autoptr(GArray) asked = gs_request_nodes(gs_session_request(session));
    g_assert_true(gs_span_equal(view, gs_indices_span(asked)));
    g_assert_true(gs_span_equal(view, (GsSpan){scene->ids, scene->n}));
    g_assert_true(gs_style_equal(scene->look->style, gs_session_request(session)->style));
    for (guint32 i = 0; i < view.n; i++)
        g_assert_true(gs_filter_admits_node(gs_session_filter(session), view.at[i]) &&
                      isfinite(gs_length(scene->nodes[i].at)));
    g_assert_true(selected.n <= 1 || gs_span_intersect(selected, view, NULL, NULL) == selected.n);

    guint32 edges = 0;
    for (guint32 e = 0; e < graph->n_edges; e++)
        edges += gs_span_has(view, graph->source[e]) && gs_span_has(view, graph->target[e]) &&
                 gs_filter_admits_edge(gs_session_filter(session), e);
    g_assert_cmpuint(scene->n_edges, ==, edges);
    g_assert_true((gs_session_path(session) != NULL) ==
                  gs_path_has_ends(gs_session_request(session)->path));
    if (!gs_session_comparison(session))
        return;
    g_assert_true(
        gs_same_joint(gs_session_joint_picture(session)->request, gs_session_shown(session)));
    g_assert_true(gs_session_differences(session, &(GsSpan){0}, &(GsDiffQuery){0})->comparison ==
                  gs_session_comparison(session));
}

/* Returns a checksum of all the pictures on the way. */
static char *walk(guint64 seed, const char *name, gboolean compared)
{
    g_autoptr(GChecksum) sum = g_checksum_new(G_CHECKSUM_MD5);
    const char *other = compared ? put_graph("other.gml", TEST_TREE, 110, seed) : NULL;
    open_files(put_graph(name, TEST_POWER_LAW, 130, seed), other);
    DO(g_object_set(session, "follow", TRUE, "joint-wanted", TRUE, "differences-wanted", TRUE,
                    NULL));
    dice = (GsRandom){seed};
    for (int step = 0; step < STEPS; step++) {
        take_step();
        assert_sound();
        g_checksum_update(sum, (const guchar *)shown_drawing()->at,
                          (gssize)(shown_drawing()->n * sizeof(GsPoint)));
    }

    g_autoptr(GsDrawing) last = gs_drawing_ref(shown_drawing());
    guint n_bookmarks = gs_session_n_bookmarks(session);
    open_files(name, other);
    assert_same_drawing(shown_drawing(), last);
    g_assert_cmpuint(gs_session_n_bookmarks(session), ==, n_bookmarks);
    return g_strdup(g_checksum_get_string(sum));
}

/* GRAPHSTITCH_SEED chooses another walk. */
static void walk_twice(gboolean compared)
{
    const char *given = g_getenv("GRAPHSTITCH_SEED");
    guint64 seed = given ? g_ascii_strtoull(given, NULL, 10) : 1;
    g_autofree char *first = walk(seed, "first.gml", compared);
    g_autofree char *again = walk(seed, "again.gml", compared);
    g_assert_cmpstr(first, ==, again);
}

static void test_walk_one_graph(void)
{
    walk_twice(FALSE);
}

static void test_walk_comparison(void)
{
    walk_twice(TRUE);
}

int main(int argc, char **argv)
{
    init_tests(&argc, &argv);
    add_session_test("/session/walk-one-graph", test_walk_one_graph);
    add_session_test("/session/walk-comparison", test_walk_comparison);
    return run_tests();
}
