#include "graph/builder.h"

#include "base/memory.h"
#include "base/notes.h"
#include "base/random.h"

#include <string.h>

typedef struct {
    GPtrArray *in_order;
    GHashTable *by_name;
} Columns;

/* A place in the open-addressed table of ids. Looking up ids is most of the work of reading an
 * edge list, and waits on memory; a slot holds all of a short id, so finding it takes one fetch. */
typedef struct {
    guint64 head;   /* an id's first 8 bytes; if it has more than 12, a hash of them all */
    guint32 tail;   /* its next 4; or LONG_ID, which is no UTF-8 */
    guint32 number; /* the node + 1, or 0 in a free slot */
} Slot;

#define LONG_ID G_MAXUINT32

struct GsBuilder {
    gboolean directed;
    GStringChunk *chunk;
    GPtrArray *ids; /* text in `chunk` */
    Slot *slots;    /* at most half are in use */
    gsize n_slots;  /* a power of two */
    GArray *source;
    GArray *target;
    GByteArray *arrow;
    Columns columns[2]; /* of nodes, of edges */
};

GsBuilder *gs_builder_new(void)
{
    GsBuilder *self = g_new0(GsBuilder, 1);
    self->chunk = g_string_chunk_new(1 << 16);
    self->ids = g_ptr_array_new();
    self->n_slots = 64;
    self->slots = g_new0(Slot, self->n_slots);
    self->source = gs_indices_new();
    self->target = gs_indices_new();
    self->arrow = g_byte_array_new();
    for (int side = 0; side < 2; side++)
        self->columns[side] =
            (Columns){g_ptr_array_new_with_free_func((GDestroyNotify)gs_column_builder_free),
                      g_hash_table_new(g_str_hash, g_str_equal)};
    return self;
}

void gs_builder_free(GsBuilder *self)
{
    g_string_chunk_free(self->chunk);
    g_ptr_array_unref(self->ids);
    g_free(self->slots);
    g_array_unref(self->source);
    g_array_unref(self->target);
    g_byte_array_unref(self->arrow);
    for (int side = 0; side < 2; side++) {
        g_hash_table_unref(self->columns[side].by_name);
        g_ptr_array_unref(self->columns[side].in_order);
    }
    g_free(self);
}

void gs_builder_set_directed(GsBuilder *self, gboolean directed)
{
    self->directed = directed;
}

void gs_builder_force_directed(GsBuilder *self, gboolean directed)
{
    self->directed = directed;
    if (self->arrow->len)
        memset(self->arrow->data, GS_ARROW_DEFAULT, self->arrow->len);
}

static inline guint64 mix(guint64 value)
{
    return gs_random_next(&(GsRandom){value});
}

/* Up to `n` bytes, which `at` moves past. */
static inline guint64 take_bytes(const char **at, int n)
{
    guint64 word = 0;
    for (int shift = 0; shift < 8 * n && **at; shift += 8)
        word |= (guint64)(guchar) * (*at)++ << shift;
    return word;
}

static Slot describe(const char *id)
{
    Slot slot = {.head = take_bytes(&id, 8)};
    slot.tail = take_bytes(&id, 4);
    if (*id) {
        slot.head = mix(slot.head) ^ slot.tail;
        slot.tail = LONG_ID;
    }
    while (*id)
        slot.head = mix(slot.head) ^ take_bytes(&id, 8);
    return slot;
}

static inline gsize home_of(const GsBuilder *self, Slot slot)
{
    return mix(mix(slot.head) ^ slot.tail) & (self->n_slots - 1);
}

/* The slot that has `id`, or else the free one where it belongs. */
static Slot *probe(const GsBuilder *self, const char *id, Slot wanted)
{
    for (gsize i = home_of(self, wanted);; i++) {
        Slot *slot = &self->slots[i & (self->n_slots - 1)];
        if (!slot->number ||
            (slot->head == wanted.head && slot->tail == wanted.tail &&
             (slot->tail != LONG_ID || strcmp(id, self->ids->pdata[slot->number - 1]) == 0)))
            return slot;
    }
}

void gs_builder_expect(const GsBuilder *self, const char *id)
{
    __builtin_prefetch(&self->slots[home_of(self, describe(id))]);
}

static void grow(GsBuilder *self)
{
    g_autofree Slot *old = self->slots;
    gsize n_old = self->n_slots;
    self->n_slots *= 2;
    self->slots = gs_large_array_new(self->n_slots, sizeof(Slot));
    for (gsize i = 0; i < n_old; i++)
        if (old[i].number)
            *probe(self, old[i].tail == LONG_ID ? self->ids->pdata[old[i].number - 1] : "",
                   old[i]) = old[i];
}

guint32 gs_builder_find(const GsBuilder *self, const char *id)
{
    return probe(self, id, describe(id))->number - 1;
}

guint32 gs_builder_node(GsBuilder *self, const char *id)
{
    Slot wanted = describe(id), *slot = probe(self, id, wanted);
    if (slot->number)
        return slot->number - 1;
    g_ptr_array_add(self->ids, g_string_chunk_insert(self->chunk, id));
    *slot = (Slot){wanted.head, wanted.tail, self->ids->len};
    if (2 * (gsize)self->ids->len > self->n_slots)
        grow(self);
    return self->ids->len - 1;
}

guint32 gs_builder_edge(GsBuilder *self, guint32 source, guint32 target, GsArrow arrow)
{
    guint8 byte = arrow;
    gs_indices_add(self->source, source);
    gs_indices_add(self->target, target);
    g_byte_array_append(self->arrow, &byte, 1);
    return self->source->len - 1;
}

const char *gs_builder_id(const GsBuilder *self, guint32 node)
{
    return self->ids->pdata[node];
}

guint32 gs_builder_source(const GsBuilder *self, guint32 edge)
{
    return gs_indices_get(self->source, edge);
}

guint32 gs_builder_target(const GsBuilder *self, guint32 edge)
{
    return gs_indices_get(self->target, edge);
}

guint32 gs_builder_n_nodes(const GsBuilder *self)
{
    return self->ids->len;
}

guint32 gs_builder_n_edges(const GsBuilder *self)
{
    return self->source->len;
}

GsColumnBuilder *gs_builder_column(GsBuilder *self, gboolean of_edges, const char *name,
                                   GsType type)
{
    Columns *columns = &self->columns[!!of_edges];
    GsColumnBuilder *column = g_hash_table_lookup(columns->by_name, name);
    if (column)
        return column;
    column = gs_column_builder_new(name, g_ascii_strcasecmp(name, "label") ? type : GS_TYPE_TEXT);
    g_ptr_array_add(columns->in_order, column);
    g_hash_table_insert(columns->by_name, column->name, column);
    return column;
}

static void finish_columns(const Columns *columns, guint32 n_rows, const guint32 *place,
                           GPtrArray *finished, GPtrArray *notes, GsProgress *progress)
{
    for (guint i = 0; i < columns->in_order->len && !gs_progress_cancelled(progress); i++) {
        const char *misfit = NULL;
        GsColumn *column =
            gs_column_builder_finish(columns->in_order->pdata[i], n_rows, place, &misfit);
        g_ptr_array_add(finished, column);
        if (misfit)
            gs_note(
                notes,
                _("The attribute “%s” is kept as text, because “%s” is not of its declared type."),
                column->name, misfit);
    }
}

GsGraph *gs_builder_finish(GsBuilder *self, GPtrArray *notes)
{
    return gs_builder_finish_full(self, notes, NULL, NULL);
}

GsGraph *gs_builder_finish_full(GsBuilder *self, GPtrArray *notes, GsProgress *progress,
                                GError **error)
{
    g_autoptr(GsGraph) graph = gs_graph_new();
    graph->n_nodes = self->ids->len;
    graph->n_edges = self->source->len;
    g_autofree guint32 *place = g_new(guint32, (gsize)graph->n_nodes + 1);
    graph->ids = gs_strings_sort((const char *const *)self->ids->pdata, graph->n_nodes, place);
    gs_progress_set(progress, 0.2);
    if (!gs_progress_check(progress, error))
        return NULL;

    gsize room = (gsize)graph->n_edges + 1;
    graph->source = gs_large_array_new(room, sizeof(guint32));
    graph->target = gs_large_array_new(room, sizeof(guint32));
    graph->arrow = g_new(guint8, room);
    graph->directed = self->directed && graph->n_edges == 0;
    for (guint32 e = 0; e < graph->n_edges; e++) {
        GsArrow arrow = self->arrow->data[e];
        graph->source[e] = place[gs_indices_get(self->source, e)];
        graph->target[e] = place[gs_indices_get(self->target, e)];
        graph->arrow[e] = arrow == GS_ARROW_DEFAULT ? !!self->directed : arrow == GS_ARROW_YES;
        graph->directed |= graph->arrow[e];
    }

    finish_columns(&self->columns[FALSE], graph->n_nodes, place, graph->node_columns, notes,
                   progress);
    finish_columns(&self->columns[TRUE], graph->n_edges, NULL, graph->edge_columns, notes,
                   progress);
    gs_progress_set(progress, 0.4);
    if (!gs_progress_cancelled(progress))
        gs_graph_index(graph);
    return gs_progress_check(progress, error) ? g_steal_pointer(&graph) : NULL;
}
