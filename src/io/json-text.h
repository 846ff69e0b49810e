/* Pieces of JSON, appended to a string. JSON-GLib would first build a tree of the whole output, at
 * some hundred bytes a value. */
#pragma once

#include "graph/graph.h"

void gs_json_string(GString *out, const char *text);
/* JSON has no NaN or infinity, so those are written as the strings "NaN", "Inf" and "-Inf". */
void gs_json_number(GString *out, double value);
/* The row must have a value. */
void gs_json_value(GString *out, const GsColumn *column, guint32 row);

/* A comma, unless an object or an array has just begun. */
void gs_json_next(GString *out);
/* That, and the name of a member with its colon; NULL for an item of an array. */
void gs_json_key(GString *out, const char *name);

/* Each appends a member, or with a `key` of NULL an item. Text is made valid UTF-8; NULL is
 * written as null, but in a list as "". */
void gs_json_put_text(GString *out, const char *key, const char *text);
void gs_json_put_texts(GString *out, const char *key, const char *const *texts, guint n);
void gs_json_put_number(GString *out, const char *key, double value);
void gs_json_put_flag(GString *out, const char *key, gboolean value);
/* Begins an object or an array, likewise. */
void gs_json_open(GString *out, const char *key, char bracket);
/* Begins an item that is an object, with the node's "id" and "label". */
void gs_json_open_node(GString *out, const GsGraph *graph, guint32 node);
/* Appends `closing`, and ends `out`. */
GBytes *gs_json_finish(GString *out, const char *closing);
