/* The columns of the nodes, or of the edges, as readers fill them: who gets which name, and how
 * many cells a file may ask for. */
#pragma once

#include "graph/builder.h"
#include "io/input.h"

typedef struct GsAttributes GsAttributes;

/* What readers fill. */
typedef struct GsImport {
    GsInput *input; /* the one being read; borrowed */
    GsBuilder *builder;
    GsAttributes *nodes;
    GsAttributes *edges;
    GByteArray *declared; /* per node: 1 once gs_import_declare() has seen it */
    guint32 n_declared;
    guint64 n_bytes; /* of all text read so far */
    guint64 n_spent; /* see gs_import_spend() */
} GsImport;

GsImport gs_import_new(void);
void gs_import_clear(GsImport *self);

static inline GsAttributes *gs_import_side(const GsImport *self, gboolean of_edges)
{
    return of_edges ? self->edges : self->nodes;
}

/* The node that a file lists under `id`. Counts a second listing. */
guint32 gs_import_declare(GsImport *self, guint64 line, const char *id);
/* Adds an edge between two ids. Fails, with GS_NONE, if one of them is NULL. */
guint32 gs_import_edge(GsImport *self, guint64 line, const char *source, const char *target,
                       GsArrow arrow, GError **error);
/* Columns have a cell for every row, so a small file with ever new attributes could fill the
 * memory. Call this before each row's values are set: it fails when the cells far outnumber the
 * bytes read. */
gboolean gs_import_check_size(const GsImport *self, guint64 line, GError **error);

/* A few bytes can ask for much: a header for billions of nodes, a default for every node, an edge
 * between two large groups. Call this with the cost in bytes before making what the text does not
 * spell out. It fails when the sum is out of all proportion to the bytes read. */
gboolean gs_import_spend(GsImport *self, guint64 line, guint64 cost, GError **error);
#define GS_NODE_COST 64
#define GS_EDGE_COST 32
#define GS_VALUE_COST 8 /* beyond its text */

/* Counts the nodes that only edges name. */
void gs_import_count_undeclared(const GsImport *self);
/* igraph, Cytoscape and D3 show a node's "name". This makes it the label, if no node has one. */
void gs_import_label_by_name(GsImport *self);
/* Newman's GML files and D3 call an edge's weight "value". This makes it the weight, with a note,
 * if no edge has one and all values are numbers. */
void gs_import_weigh_by_value(GsImport *self);

/* Sets a value, and counts it if that replaces another. */
void gs_attribute_replace(GsColumnBuilder *column, guint32 row, const char *text, GsInput *input,
                          guint64 line);

/* "label" and "weight" for those names in any case; otherwise `name` itself. */
const char *gs_attribute_name(const char *name);

/* The column of that name, borrowed, and created if need be. */
GsColumnBuilder *gs_attributes_get(GsAttributes *self, const char *name, GsType type);
/* Sets a value in that column, unless `text` is NULL. */
void gs_attributes_set(GsAttributes *self, const char *name, GsType type, guint32 row,
                       const char *text);
gboolean gs_attributes_has(const GsAttributes *self, const char *name);
/* A new column. If the name is taken it gets a suffix, and that is counted. */
GsColumnBuilder *gs_attributes_add(GsAttributes *self, GsInput *input, guint64 line,
                                   const char *name, GsType type);

/* A column that gives way to any other of its name, such as a position beside a user's own "x".
 * It joins the graph in gs_attributes_settle(). */
GsColumnBuilder *gs_attributes_hold(GsAttributes *self, const char *name, GsType type);
/* Held columns take their names if those are free, and vanish if they only repeat the column that
 * has the name; a held label or weight also fills that column's gaps. Others get a suffix. */
void gs_attributes_settle(GsAttributes *self, GsInput *input);

/* Holds a value, unless `text` is NULL. */
void gs_attributes_hold_text(GsAttributes *self, const char *name, GsType type, guint32 row,
                             const char *text);
/* Holds a real number, unless it is NaN or infinite. */
void gs_attributes_hold_number(GsAttributes *self, guint32 row, const char *name, double value);
/* Holds "#rrggbb" as the row's "color", given #rgb, #rrggbb or #rrggbbaa. FALSE for other text. */
gboolean gs_attributes_hold_color(GsAttributes *self, guint32 row, const char *hex);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GsImport, gs_import_clear)
