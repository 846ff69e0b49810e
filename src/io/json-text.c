#include "io/json-text.h"

#include <math.h>

void gs_json_string(GString *out, const char *text)
{
    g_string_append_c(out, '"');
    for (const char *c = text; *c; c++) {
        if (*c == '"' || *c == '\\')
            g_string_append_c(out, '\\');
        if (*c == '\n')
            g_string_append(out, "\\n");
        else if ((guchar)*c < ' ')
            g_string_append_printf(out, "\\u%04x", (guchar)*c);
        else
            g_string_append_c(out, *c);
    }
    g_string_append_c(out, '"');
}

void gs_json_number(GString *out, double value)
{
    char buffer[GS_NUMBER_SIZE];
    if (isfinite(value))
        g_string_append(out, gs_format_real(value, buffer));
    else
        gs_json_string(out, isnan(value) ? "NaN" : value > 0 ? "Inf" : "-Inf");
}

void gs_json_value(GString *out, const GsColumn *column, guint32 row)
{
    char buffer[GS_NUMBER_SIZE];
    if (column->type == GS_TYPE_TEXT)
        gs_json_string(out, gs_column_text(column, row, buffer));
    else if (column->type == GS_TYPE_REAL)
        gs_json_number(out, column->reals[row]);
    else
        g_string_append(out, gs_column_text(column, row, buffer));
}

void gs_json_next(GString *out)
{
    char last = out->len ? out->str[out->len - 1] : '[';
    if (last != '[' && last != '{')
        g_string_append(out, ", ");
}

void gs_json_key(GString *out, const char *name)
{
    gs_json_next(out);
    if (name) {
        gs_json_string(out, name);
        g_string_append(out, ": ");
    }
}

void gs_json_put_text(GString *out, const char *key, const char *text)
{
    gs_json_key(out, key);
    g_autofree char *valid = text ? g_utf8_make_valid(text, -1) : NULL;
    if (valid)
        gs_json_string(out, valid);
    else
        g_string_append(out, "null");
}

void gs_json_put_texts(GString *out, const char *key, const char *const *texts, guint n)
{
    gs_json_open(out, key, '[');
    for (guint i = 0; i < n; i++)
        gs_json_put_text(out, NULL, texts[i] ? texts[i] : "");
    g_string_append_c(out, ']');
}

void gs_json_put_number(GString *out, const char *key, double value)
{
    gs_json_key(out, key);
    gs_json_number(out, value);
}

void gs_json_put_flag(GString *out, const char *key, gboolean value)
{
    gs_json_key(out, key);
    g_string_append(out, value ? "true" : "false");
}

void gs_json_open(GString *out, const char *key, char bracket)
{
    gs_json_key(out, key);
    g_string_append_c(out, bracket);
}

void gs_json_open_node(GString *out, const GsGraph *graph, guint32 node)
{
    gs_json_next(out);
    gs_json_string(g_string_append(out, "{\"id\": "), gs_graph_id(graph, node));
    gs_json_string(g_string_append(out, ", \"label\": "), gs_graph_label(graph, node));
}

GBytes *gs_json_finish(GString *out, const char *closing)
{
    return g_string_free_to_bytes(g_string_append(out, closing));
}
