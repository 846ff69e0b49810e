#include "graphs.h"
#include "workspace/stored-comparison.h"

static GsJson *parse(const char *text)
{
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    return gs_json_parse(bytes);
}

static gboolean read_settings(GsCompareSettings *settings, const char *text)
{
    g_autoptr(GsJson) json = parse(text);
    return gs_json_read_settings(json, settings);
}

static void test_round_trip(void)
{
    GsCompareSettings settings = gs_compare_settings(GS_MEMBERS_MAX), read = gs_compare_settings(2);
    gs_compare_move(&settings, 63, 1);
    gs_compare_set_hidden(&settings, 63, TRUE);
    settings.names[2] = g_intern_string("\"Été\"\n");
    settings.match = g_intern_string("code");
    settings.layout = GS_JOINT_ITERATIVE;
    settings.view = GS_COMPARE_MORPH;
    settings.turn = 0.1 + 0.2;
    settings.whole = settings.differences_only = TRUE;
    g_autoptr(GString) out = g_string_new("{");
    gs_json_put_settings(out, &settings);
    g_autoptr(GsJson) json = parse(g_string_append_c(out, '}')->str);
    g_assert_false(gs_compare_settings_equal(&read, &settings));
    g_assert_true(gs_json_read_settings(gs_json_get(json, "comparison"), &read));
    g_assert_true(gs_compare_settings_equal(&read, &settings));
    g_assert_true(read.names[2] == settings.names[2] && read.hidden == settings.hidden);
    g_assert_cmpfloat(read.turn, ==, settings.turn);
    g_assert_true(read.layout == GS_JOINT_ITERATIVE && read.view == GS_COMPARE_MORPH &&
                  read.match == settings.match);
    g_assert_true(read.whole && read.differences_only && read.order[1] == 63);
}

static void test_equal(void)
{
    const gsize n = 13;
    GsCompareSettings usual = gs_compare_settings(3);
    g_autofree GsCompareSettings *other = g_new(GsCompareSettings, n);
    for (gsize i = 0; i < n; i++)
        other[i] = usual;
    gs_compare_append(&other[0]);
    gs_compare_move(&other[1], 1, 2);
    gs_compare_set_hidden(&other[2], 2, TRUE);
    other[3].names[2] = g_intern_string("last");
    other[4].match = g_intern_string("label");
    other[5].layout = GS_JOINT_MERGED;
    other[6].view = GS_COMPARE_MORPH;
    other[7].whole = other[8].differences_only = TRUE;
    other[9].coupling = other[10].spacing = other[11].turn = other[12].tilt = 0.125;
    for (gsize i = 0; i < n; i++)
        g_assert_false(gs_compare_settings_equal(&usual, &other[i]));
    other[0] = usual;
    g_assert_true(gs_compare_settings_equal(&usual, &other[0]));
    other[0].position = 1;
    g_assert_false(gs_compare_settings_equal(&usual, &other[0]));
}

static void test_order(void)
{
    GsCompareSettings settings = gs_compare_settings(3);
    guint8 members[GS_MEMBERS_MAX];
    gs_compare_move(&settings, 0, 2);
    g_assert_true(gs_compare_set_hidden(&settings, 2, TRUE));
    g_assert_cmpmem(members, gs_compare_sequence(&settings, members), "\1\0", 2);
    g_assert_true(gs_compare_set_hidden(&settings, 0, TRUE));
    g_assert_false(gs_compare_set_hidden(&settings, 1, TRUE));
    g_assert_cmpuint(gs_compare_shown(&settings), ==, 2);
}

static void test_damage(void)
{
    static const char *const damaged[] = {"",
                                          "[]",
                                          "{",
                                          "{\"graphs\": [1, null]}",
                                          "{\"graphs\": [{\"member\": 0}, {\"member\": 0}]}",
                                          "{\"graphs\": [{\"member\": 0}, {\"member\": 2}]}"};
    GsCompareSettings settings = gs_compare_settings(5);
    for (gsize i = 0; i < G_N_ELEMENTS(damaged); i++)
        g_assert_false(read_settings(&settings, damaged[i]));
    g_assert_cmpuint(settings.n, ==, 5);
    g_assert_true(read_settings(
        &settings,
        "{\"graphs\": [{\"member\": 1}, {\"member\": 0}], \"coupling\": 7, \"view\": null}"));
    g_assert_cmpfloat(settings.coupling, ==, 1);
    g_assert_cmpint(settings.view, ==, GS_COMPARE_SPLIT);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/settings/round-trip", test_round_trip);
    g_test_add_func("/settings/equal", test_equal);
    g_test_add_func("/settings/order", test_order);
    g_test_add_func("/settings/damage", test_damage);
    return g_test_run();
}
