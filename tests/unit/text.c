/* Labels in all scripts: shortened, measured, ordered and found. */
#include "render/text.h"
#include "base/bidi.h"
#include "base/fold.h"

#include <pango/pangocairo.h>
#include <string.h>

static void test_shortened_between_characters(void)
{
    static const char *const characters[] = {
        "图",
        "한",
        "\u1112\u1161\u11ab",
        "e\u0323\u0302",
        "\u05d1\u05bc\u05b0",
        "\u0628\u064e",
        "कि",
        "ที่",
        "🇩🇪",
        "👩\u200d👩\u200d👧",
    };
    g_autoptr(GsText) text = gs_text_new();
    for (gsize i = 0; i < G_N_ELEMENTS(characters); i++) {
        g_autoptr(GString) whole = g_string_new(NULL);
        for (int k = 0; k < 40; k++)
            g_string_append(whole, characters[i]);
        for (int widest = 60; widest < 110; widest += 3) {
            g_autofree char *shorter = gs_text_shorten(text, GS_FONT_LABEL, whole->str, widest);
            g_assert_true(g_str_has_suffix(shorter, "…"));
            gsize kept = strlen(shorter) - strlen("…");
            g_assert_cmpuint(kept, >, 0);
            g_assert_cmpuint(kept % strlen(characters[i]), ==, 0);
            g_assert_cmpfloat(gs_text_measure(text, GS_FONT_LABEL, shorter).x, <=, widest);
            /* Two more characters would not have fitted. */
            g_autofree char *longer = g_strconcat(characters[i], characters[i], shorter, NULL);
            g_assert_cmpfloat(gs_text_measure(text, GS_FONT_LABEL, longer).x, >, widest);
        }
        g_autofree char *least = gs_text_shorten(text, GS_FONT_LABEL, whole->str, 1);
        g_assert_cmpuint(strlen(least), ==, strlen(characters[i]) + strlen("…"));
    }
}

static guint64 count_ink(cairo_surface_t *image)
{
    cairo_surface_flush(image);
    const guint32 *pixels = (const guint32 *)(gconstpointer)cairo_image_surface_get_data(image);
    int n = cairo_image_surface_get_stride(image) / 4 * cairo_image_surface_get_height(image);
    guint64 ink = 0;
    for (int i = 0; i < n; i++)
        ink += pixels[i] >> 24;
    return ink;
}

/* The image reaches only GS_TEXT_BLEED beyond the measured box, so the box holds the ink too. */
static void test_image_holds_all_ink(void)
{
    static const char *const labels[] = {
        "jumpy Q",
        "北京大学 ひらがな 한국어",
        "لَأُرِيَنَّكُمْ",
        "בְּרֵאשִׁית",
        "क्षत्रिय ट्टृ",
        "ที่นี่น้ำปู่",
        "👍🏽 🇩🇪",
        "Ẫ\u0301\u0302\u0303\u0308",
        "a\u0316\u0317\u0318\u0319\u031c",
    };
    g_autoptr(GsText) text = gs_text_new();
    for (gsize i = 0; i < G_N_ELEMENTS(labels); i++) {
        for (int scale = 1; scale <= 2; scale++) {
            cairo_surface_t *page = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 600, 300);
            cairo_surface_set_device_scale(page, scale, scale);
            cairo_t *cr = cairo_create(page);
            gs_text_show(text, cr, GS_FONT_LABEL, labels[i], (GsPoint){50, 50}, 0, 1);
            cairo_destroy(cr);
            g_test_message("%s at %d", labels[i], scale);
            g_assert_cmpuint(count_ink(page), >, 0);
            g_assert_cmpuint(count_ink(gs_text_image(text, GS_FONT_LABEL, labels[i], 0, scale)), ==,
                             count_ink(page));
            cairo_surface_destroy(page);
        }
    }
}

/* Images are remembered, but one of another colour is not handed out again. */
static void test_image_has_its_colour(void)
{
    static const GsColour colours[] = {0xff0000, 0x0000ff, 0x00ff00, 0xff0000};
    g_autoptr(GsText) text = gs_text_new();
    for (gsize i = 0; i < G_N_ELEMENTS(colours); i++) {
        cairo_surface_t *image = gs_text_image(text, GS_FONT_STRONG, "W", colours[i], 2);
        const guint32 *pixels = (const guint32 *)(gconstpointer)cairo_image_surface_get_data(image);
        int n = cairo_image_surface_get_stride(image) / 4 * cairo_image_surface_get_height(image);
        guint32 all = 0;
        for (int k = 0; k < n; k++)
            all |= pixels[k];
        g_assert_cmphex(all, ==, 0xff000000 | colours[i]);
    }
}

static void test_endless_marks(void)
{
    g_autoptr(GsText) text = gs_text_new();
    g_autoptr(GString) tower = g_string_new("a");
    for (int k = 0; k < 150; k++)
        g_string_append(tower, "\u0302");
    g_assert_cmpfloat(gs_text_measure(text, GS_FONT_LABEL, tower->str).y, <, 60);
}

static int left_of(const char *line, const char *part)
{
    PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    g_autoptr(PangoLayout) layout = pango_layout_new(context);
    g_object_unref(context);
    pango_layout_set_text(layout, line, -1);
    PangoRectangle box;
    pango_layout_index_to_pos(layout, (int)(strstr(line, part) - line), &box);
    return box.x;
}

static void test_arrow_points_to_second(void)
{
    g_autofree char *line = gs_join_left_to_right("אב!", " → ", "جد");
    g_assert_cmpint(left_of(line, "!"), <, left_of(line, "א"));
    g_assert_cmpint(left_of(line, "א"), <, left_of(line, "→"));
    g_assert_cmpint(left_of(line, "→"), <, left_of(line, "ج"));
    g_autofree char *plain = gs_join_left_to_right("é", " → ", "图");
    g_assert_cmpstr(plain, ==, "é → 图");
}

static void test_folding(void)
{
    static const struct {
        const char *label, *typed;
        gboolean same;
    } cases[] = {
        {"בְּרֵאשִׁית", "בראשית", TRUE},   {"\u200fשלום", "שלום", TRUE},
        {"مـرحَبا", "مرحبا", TRUE},    {"کتاب\u200cهای", "كتابهاي", TRUE},
        {"葛\U000e0100", "葛", TRUE}, {"❤\ufe0f", "❤", TRUE},
        {"ｶﾞ", "ガ", TRUE},           {"한", "\u1112\u1161\u11ab", TRUE},
        {"ガ", "カ", FALSE},          {"कुल", "कल", FALSE},
        {"ป่า", "ปา", FALSE},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *label = gs_fold(cases[i].label), *typed = gs_fold(cases[i].typed);
        g_test_message("%s", cases[i].label);
        g_assert_cmpint(g_str_equal(label, typed), ==, cases[i].same);
    }
}

static void test_start(void)
{
    static const struct {
        const char *text;
        int n;
        const char *start;
    } cases[] = {
        {"", 3, ""},         {"abc", 3, "abc"},
        {"abcd", 3, "abc"},  {"abe\u0301x", 3, "ab"},
        {"a🇨🇭🇩🇪", 4, "a🇨🇭"}, {"e\u0301\u0301\u0301", 2, "e\u0301"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *start = gs_text_start(cases[i].text, cases[i].n);
        g_assert_cmpstr(start, ==, cases[i].start);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/text/shortened-between-characters", test_shortened_between_characters);
    g_test_add_func("/text/image-holds-all-ink", test_image_holds_all_ink);
    g_test_add_func("/text/image-has-its-colour", test_image_has_its_colour);
    g_test_add_func("/text/endless-marks", test_endless_marks);
    g_test_add_func("/text/arrow-points-to-second", test_arrow_points_to_second);
    g_test_add_func("/text/folding", test_folding);
    g_test_add_func("/text/start", test_start);
    return g_test_run();
}
