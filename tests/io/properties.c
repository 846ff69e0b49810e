/* Seeded graphs, written in each format: they read back, and no damage to them does harm. */
#include "cases.h"
#include "io/table/quote.h"

typedef enum {
    CSV,
    GML,
    GEXF,
    N_SPELLINGS
} Spelling;

static void append_quoted(GString *out, const char *before, const char *text, Spelling spelling)
{
    g_string_append_printf(out, "%s\"", before);
    g_autofree char *guarded = g_strconcat("'", text, NULL);
    text = spelling == CSV && gs_cell_is_guarded(guarded) ? guarded : text;
    for (; *text; text++) {
        if (spelling == CSV && *text == '"')
            g_string_append(out, "\"\"");
        else if (spelling != CSV && strchr("\"&<\t\n", *text))
            g_string_append_printf(out, "&#%d;", *text);
        else
            g_string_append_c(out, *text);
    }
    g_string_append_c(out, '"');
}

/* Returns the text, and fills `builder` with the same graph. */
static GString *generate(GsRandom *random, Spelling spelling, GsBuilder *builder)
{
    const char separator[] = {",;\t|"[gs_random_below(random, 4)], '\0'};
    const char *line_end = (const char *[]){"\n", "\r\n", "\r"}[gs_random_below(random, 3)];
    const char *const before[N_SPELLINGS][5] = {
        [CSV] = {"", separator, separator, separator, ""},
        [GML] = {"edge [ source ", " target ", " label ", " weight ", " ]"},
        [GEXF] = {"<edge source=", " target=", " label=", " weight=", "/>"},
    };
    GString *out = g_string_new(spelling == GML ? "graph [" : "<gexf><graph>");
    if (spelling == CSV)
        g_string_printf(out, "source%starget%slabel%sweight", separator, separator, separator);

    for (guint32 n = gs_random_below(random, 150); n; n--) {
        g_autofree char *source = random_text(random);
        g_autofree char *target = random_text(random);
        g_autofree char *label = random_text(random);
        char weight[GS_NUMBER_SIZE];
        gs_format_real(gs_random_real(random) * 1e3 - 500, weight);
        guint32 edge = gs_builder_edge(builder, gs_builder_node(builder, source),
                                       gs_builder_node(builder, target), GS_ARROW_NO);
        gs_column_builder_set(gs_builder_column(builder, TRUE, "label", GS_TYPE_TEXT), edge, label);
        gs_column_builder_set(gs_builder_column(builder, TRUE, "weight", GS_TYPE_REAL), edge,
                              weight);

        const char *values[] = {source, target, label, weight};
        g_string_append(out, line_end);
        for (gsize i = 0; i < G_N_ELEMENTS(values); i++)
            append_quoted(out, before[spelling][i], values[i], spelling);
        g_string_append(out, before[spelling][4]);
    }
    const char *end = (const char *[]){"", "]", "</graph></gexf>"}[spelling];
    return g_string_append(out, end);
}

static void test_round_trip(void)
{
    for (guint64 seed = 0; seed < 300; seed++) {
        GsRandom random = {seed};
        g_autoptr(GsBuilder) builder = gs_builder_new();
        g_autoptr(GString) text = generate(&random, seed % N_SPELLINGS, builder);
        g_autoptr(GsGraph) graph = gs_builder_finish(builder, NULL);
        g_autofree char *wanted = describe_graph(graph);
        check_case(&(Case){"", text->str, wanted, "*"});
    }
}

/* Ids of every length around the 12 bytes that the builder compares at once. */
static void test_ids_stay_distinct(void)
{
    g_autoptr(GsBuilder) builder = gs_builder_new();
    for (guint32 i = 0; i < 40000; i++) {
        guint32 node = i % 20000;
        g_autofree char *id =
            g_strdup_printf("%.*s%u", (int)(node % 20), "abcdefghijklmnopqrst", node / 20);
        g_assert_cmpuint(gs_builder_find(builder, id), ==, i == node ? GS_NONE : node);
        g_assert_cmpuint(gs_builder_node(builder, id), ==, node);
    }
}

static const char *const originals[] = {
    "<?xml version='1.0'?><!DOCTYPE gexf><gexf version='1.3'><graph "
    "defaultedgetype='directed'><attributes class='node'><attribute id='0' title='t' "
    "type='liststring'><default>[a, 'b']</default></attribute></attributes><nodes><node id='a' "
    "label='é&amp;'><attvalues><attvalue for='0' value='x|y'/></attvalues><viz:color r='1' g='2' "
    "b='3'/><viz:position x='1' y='2'/><nodes><node id='b'/></nodes></node></nodes><edges><edge "
    "source='a' target='b' weight='2'/></edges></graph></gexf>",
    "Creator \"x\" graph [ directed 1 # c\nnode [ id 1 label \"é&amp;&#228;\" a [ b 1 ] graphics [ "
    "x 1 y 2 w 3 fill \"#abc\" ] ] edge [ source 1 target 2 weight -INF ] ]",
    "Title é\r\nSource;Target;Type;weight\r\n\"a\"\"\n\";b;Directed;1,5\r\n#c;d;Mutual;NA\r\n",
    "# from to data\n1 2 {'weight': 1, 'k': 'a\\'b'}\n2 3 {}\n",
    "\"id\" \"label\"\n\"1\" \"a\" \"x \\\"y\\\"\"\n\"2\" \"b\" \"z\"\n",
    "p1,p2,n\na,b,\"1,000\"\nb,c,2\n",
    ",a,b\na,0,1\nb,1,0\n",
};

/* Returns whether the bytes were read. Either way, all that comes out must be fit to show. */
static gboolean check_sound(const char *data, gsize size)
{
    g_autoptr(GBytes) bytes = g_bytes_new(data, size);
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GError) error = NULL;
    g_autoptr(GsGraph) graph = gs_read_bytes(bytes, "f", NULL, notes, NULL, &error);
    for (guint i = 0; i < notes->len; i++)
        g_assert_true(g_utf8_validate(notes->pdata[i], -1, NULL));
    if (!graph) {
        if (!g_error_matches(error, GS_ERROR, GS_ERROR_AMBIGUOUS))
            g_assert_error(error, GS_ERROR, GS_ERROR_INPUT);
        assert_matches(error->message, "f*: ?*");
        return FALSE;
    }
    g_assert_no_error(error);
    g_autofree char *text = describe_graph(graph);
    g_assert_true(g_utf8_validate(text, -1, NULL));
    return TRUE;
}

static void test_truncation(void)
{
    for (gsize i = 0; i < G_N_ELEMENTS(originals); i++) {
        const char *text = originals[i], *graph = strstr(text, "graph");
        for (gsize size = 0; size < strlen(text); size++) {
            gboolean was_read = check_sound(text, size);
            /* GEXF and GML close their brackets, so a cut is always noticed. */
            if (graph && text + size > graph + strlen("graph ["))
                g_assert_false(was_read);
        }
    }
}

static void mutate(GsRandom *random, GString *text)
{
    static const char marks[] = "\"'[]{}<>&#%,; \t\n\r\\/=:0";
    guint32 at = gs_random_below(random, text->len), from = gs_random_below(random, text->len);
    guint32 length = 1 + gs_random_below(random, 12);
    switch (gs_random_below(random, 4)) {
    case 0:
        text->str[at] = (char)gs_random_below(random, 256);
        break;
    case 1:
        g_string_insert_c(text, at, marks[gs_random_below(random, sizeof marks - 1)]);
        break;
    case 2:
        g_string_erase(text, at, (gssize)MIN(length, text->len - at));
        break;
    default:
        g_string_insert_len(text, at, text->str + from, (gssize)MIN(length, text->len - from));
    }
}

static void test_mutation(void)
{
    guint64 n = g_test_thorough() ? 200000 : 7000, n_read = 0;
    for (guint64 seed = 0; seed < n; seed++) {
        GsRandom random = {seed};
        g_autoptr(GString) text = g_string_new(originals[seed % G_N_ELEMENTS(originals)]);
        for (guint32 k = 1 + gs_random_below(&random, 4); k && text->len; k--)
            mutate(&random, text);
        n_read += check_sound(text->str, text->len);
    }
    g_assert_cmpuint(n_read, >, n / 10);
    g_assert_cmpuint(n_read, <, n - n / 10);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/properties/round-trip", test_round_trip);
    g_test_add_func("/properties/ids-stay-distinct", test_ids_stay_distinct);
    g_test_add_func("/properties/truncation", test_truncation);
    g_test_add_func("/properties/mutation", test_mutation);
    return g_test_run();
}
