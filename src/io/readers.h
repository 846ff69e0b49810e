/* The formats of graphs: a function that knows each by its text, and one that reads it. */
#pragma once

#include "io/attributes.h"

/* GraphML, with the labels, positions and colours that yEd and yFiles add. */
gboolean gs_graphml_recognize(const char *text);
gboolean gs_graphml_read(GsInput *input, GsImport *import, GError **error);

/* Graphviz's DOT language, after graphviz.org/doc/info/lang.html.
 *
 * tokens splits the text, dot.c follows the grammar, scope keeps what a subgraph knows, store makes
 * nodes and edges, and label turns labels into plain text. */
gboolean gs_dot_recognize(const char *text);
gboolean gs_dot_read(GsInput *input, GsImport *import, GError **error);

/* GEXF 1.0 to 1.3, after the RELAX NG schemas that Gephi publishes. */
gboolean gs_gexf_recognize(const char *text);
gboolean gs_gexf_read(GsInput *input, GsImport *import, GError **error);

/* GML, the Graph Modelling Language: nested lists of keys and values. */
gboolean gs_gml_recognize(const char *text);
gboolean gs_gml_read(GsInput *input, GsImport *import, GError **error);

/* Node-link JSON, as NetworkX, D3, graphology, sigma.js and vis.js write it, and Cytoscape's.
 *
 * scanner steps through the text, item flattens one node or edge, and json.c finds the lists. */
gboolean gs_json_recognize(const char *text);
gboolean gs_json_read(GsInput *input, GsImport *import, GError **error);

/* Pajek networks and projects. This and the rest have a record on each line: see lines/words.h. */
gboolean gs_pajek_recognize(const char *text);
gboolean gs_pajek_read(GsInput *input, GsImport *import, GError **error);

/* NIST's Matrix Market exchange format. */
gboolean gs_mtx_recognize(const char *text);
gboolean gs_mtx_read(GsInput *input, GsImport *import, GError **error);

/* The graphs of the DIMACS and PACE challenges. */
gboolean gs_dimacs_recognize(const char *text);
gboolean gs_dimacs_read(GsInput *input, GsImport *import, GError **error);

/* The connectivity tables in which mfold and RNAstructure save a folded RNA. */
gboolean gs_ct_recognize(const char *text);
gboolean gs_ct_read(GsInput *input, GsImport *import, GError **error);

/* Cytoscape's simple interaction format, whose content has no mark. */
gboolean gs_sif_read(GsInput *input, GsImport *import, GError **error);
