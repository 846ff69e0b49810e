#include "graph/search.h"

#include "base/counted.h"
#include "base/fold.h"

#include <string.h>

/* Stands before and after every field. Folded text has no control characters. */
#define FENCE '\1'
#define FEW 2000

typedef struct {
    GString *text;
    gsize *start; /* per rank of importance, and one more: where that node's fields begin */
} Index;

struct GsSearch {
    GsGraph *graph;
    Index names, attributes;
};

typedef struct {
    const GsSearch *search;
    GArray *found;
    GHashTable *seen;
    guint limit;
} Query;

/* Positions and sizes would match nearly any digits. */
static gboolean is_searched(const GsGraph *graph, const GsColumn *column)
{
    return column != graph->labels && column->type != GS_TYPE_REAL &&
           !g_str_equal(column->name, "color");
}

static void add_field(Index *index, const char *text)
{
    gs_fold_append(index->text, text);
    g_string_append_c(index->text, FENCE);
}

static void add_node(GsSearch *self, const GPtrArray *columns, guint32 node)
{
    const GsGraph *graph = self->graph;
    g_string_append_c(self->names.text, FENCE);
    add_field(&self->names, gs_graph_label(graph, node));
    if (!g_str_equal(gs_graph_label(graph, node), gs_graph_id(graph, node)))
        add_field(&self->names, gs_graph_id(graph, node));
    for (guint c = 0; c < columns->len; c++) {
        const GsColumn *column = columns->pdata[c];
        char buffer[GS_NUMBER_SIZE];
        if (column->present[node] && is_searched(graph, column))
            add_field(&self->attributes, gs_column_text(column, node, buffer));
    }
}

GsSearch *gs_search_new(const GsAttributes *attributes, GsProgress *progress)
{
    GsGraph *graph = attributes->graph;
    g_autoptr(GsSearch) self = g_atomic_rc_box_new0(GsSearch);
    self->graph = gs_graph_ref(graph);
    self->names = (Index){g_string_new(NULL), g_new0(gsize, (gsize)graph->n_nodes + 1)};
    self->attributes = (Index){g_string_new(NULL), g_new0(gsize, (gsize)graph->n_nodes + 1)};
    for (guint32 rank = 0; rank < graph->n_nodes; rank++) {
        if (rank % 4096 == 0 && gs_progress_cancelled(progress))
            return NULL;
        add_node(self, attributes->listed[FALSE], graph->by_importance[rank]);
        self->names.start[rank + 1] = self->names.text->len;
        self->attributes.start[rank + 1] = self->attributes.text->len;
    }
    return g_steal_pointer(&self);
}

static void clear(GsSearch *self)
{
    g_string_free(self->names.text, TRUE);
    g_string_free(self->attributes.text, TRUE);
    g_free(self->names.start);
    g_free(self->attributes.start);
    gs_graph_unref(self->graph);
}

GS_DEFINE_COUNTED(GsSearch, gs_search, clear)

/* The rank, `low` or later, whose fields hold `offset`. */
static guint32 rank_at(const Index *index, guint32 low, guint32 n, gsize offset)
{
    guint32 stride = 1;
    for (; stride < n - low && index->start[low + stride] <= offset; stride *= 2)
        low += stride;
    for (; stride; stride /= 2)
        if (stride < n - low && index->start[low + stride] <= offset)
            low += stride;
    return low;
}

static gboolean record_has(const Index *index, guint32 rank, const char *word)
{
    return memmem(index->text->str + index->start[rank],
                  index->start[rank + 1] - index->start[rank], word, strlen(word)) != NULL;
}

static gboolean has_words(const GsSearch *self, guint32 rank, char **words)
{
    for (; words && *words; words++)
        if (!record_has(&self->names, rank, *words) && !record_has(&self->attributes, rank, *words))
            return FALSE;
    return TRUE;
}

typedef char Block __attribute__((vector_size(16)));

static inline Block block_at(const char *text)
{
    Block block;
    memcpy(&block, text, sizeof block);
    return block;
}

/* As strstr(), which stops wherever the first two letters match: far too often in running text.
 * This looks closer only where three letters spread over the needle all do. */
static const char *find_text(const GString *text, gsize from, const char *needle)
{
    gsize length = strlen(needle), middle = length / 2, last = length - 1, i = from;
    for (; i + last + sizeof(Block) <= text->len; i += sizeof(Block)) {
        const char *at = text->str + i;
        Block likely = (block_at(at) == needle[0]) & (block_at(at + middle) == needle[middle]) &
                       (block_at(at + last) == needle[last]);
        guint64 halves[2];
        memcpy(halves, &likely, sizeof halves);
        for (gsize half = 0; (halves[0] | halves[1]) && half < 2; half++) {
            for (guint64 bits = GUINT64_FROM_LE(halves[half]) & 0x0101010101010101U; bits;
                 bits &= bits - 1) {
                const char *start = at + 8 * half + __builtin_ctzll(bits) / 8;
                if (memcmp(start, needle, length) == 0)
                    return start;
            }
        }
    }
    return strstr(text->str + i, needle);
}

/* The first rank from `from` on whose fields have `needle`, or GS_NONE. */
static guint32 next_match(const Index *index, guint32 from, guint32 n, const char *needle)
{
    const char *hit = from < n ? find_text(index->text, index->start[from], needle) : NULL;
    return hit ? rank_at(index, from, n, hit - index->text->str) : GS_NONE;
}

static void add_hit(Query *query, guint32 rank)
{
    if (query->found->len < query->limit && g_hash_table_add(query->seen, GUINT_TO_POINTER(rank)))
        gs_indices_add(query->found, query->search->graph->by_importance[rank]);
}

/* Adds the nodes in which `needle` occurs, and which have all `words`. */
static void scan(Query *query, const Index *index, const char *needle, char **words)
{
    for (guint32 rank = 0; query->found->len < query->limit; rank++) {
        rank = next_match(index, rank, query->search->graph->n_nodes, needle);
        if (rank == GS_NONE)
            return;
        if (has_words(query->search, rank, words))
            add_hit(query, rank);
    }
}

/* Where few names have the text at all, one pass finds them, and only they are told apart. */
static void scan_names(Query *query, const char *folded)
{
    static const char *const fences[][2] = {{"\1", "\1"}, {"\1", ""}, {" ", ""}, {"", ""}};
    const Index *names = &query->search->names;
    g_autoptr(GArray) few = gs_indices_new();
    for (guint32 rank = 0; few->len < FEW; rank++) {
        rank = next_match(names, rank, query->search->graph->n_nodes, folded);
        if (rank == GS_NONE)
            break;
        gs_indices_add(few, rank);
    }
    for (gsize k = 0; k < G_N_ELEMENTS(fences); k++) {
        g_autofree char *needle = g_strconcat(fences[k][0], folded, fences[k][1], NULL);
        if (few->len == FEW)
            scan(query, names, needle, NULL);
        for (guint i = 0; few->len < FEW && i < few->len; i++)
            if (record_has(names, gs_indices_get(few, i), needle))
                add_hit(query, gs_indices_get(few, i));
    }
}

static void scan_words(Query *query, const char *folded)
{
    g_auto(GStrv) words = g_strsplit(folded, " ", -1);
    const char *longest = "";
    for (char **word = words; *word; word++)
        longest = strlen(*word) > strlen(longest) ? *word : longest;
    scan(query, &query->search->names, longest, words);
    scan(query, &query->search->attributes, longest, words);
}

GArray *gs_search_find(const GsSearch *self, const char *query, guint limit)
{
    g_autofree char *folded = g_strstrip(gs_fold(query));
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    Query state = {self, gs_indices_new(), seen, limit};
    if (!*folded)
        return state.found;

    scan_names(&state, folded);
    scan(&state, &self->attributes, folded, NULL);
    if (strchr(folded, ' '))
        scan_words(&state, folded);
    return state.found;
}

static gboolean contains(const char *text, const char *folded)
{
    g_autofree char *field = gs_fold(text ? text : "");
    return strstr(field, folded) != NULL;
}

const GsColumn *gs_search_explain(const GsAttributes *attributes, guint32 node, const char *query)
{
    const GsGraph *graph = attributes->graph;
    const GPtrArray *columns = attributes->listed[FALSE];
    g_autofree char *folded = g_strstrip(gs_fold(query));
    if (contains(gs_graph_label(graph, node), folded) || contains(gs_graph_id(graph, node), folded))
        return NULL;
    for (guint c = 0; c < columns->len; c++) {
        const GsColumn *column = columns->pdata[c];
        char buffer[GS_NUMBER_SIZE];
        if (is_searched(graph, column) && contains(gs_column_text(column, node, buffer), folded))
            return column;
    }
    return NULL;
}
