#include "io/write/output.h"

#include "base/notes.h"
#include "base/save.h"
#include "io/input.h"

#include <errno.h>
#include <math.h>

#define BUFFER_BYTES (1 << 16)

static guint32 row_at(const GsOutput *self, gboolean of_edge, guint32 i)
{
    const GsDrawing *drawing = self->job->drawing;
    return !drawing ? i : of_edge ? drawing->edges[i].edge : drawing->nodes[i];
}

static void field_clear(gpointer field)
{
    g_free(((GsField *)field)->name);
}

static void add_field(GsOutput *self, gboolean of_edge, const GsColumn *column)
{
    for (guint32 i = 0; i < self->count[of_edge]; i++) {
        if (column->present[row_at(self, of_edge, i)]) {
            GsField field = {g_strdup(column->name), column};
            g_array_append_val(self->fields[of_edge], field);
            return;
        }
    }
}

static void add_positions(GsOutput *self, const GsDrawing *drawing)
{
    gs_output_rename(self, FALSE, "x y", NULL);
    for (int axis = 0; axis < 2; axis++) {
        GsColumn *column = gs_column_new(axis ? "y" : "x", GS_TYPE_REAL, self->graph->n_nodes);
        for (guint32 i = 0; i < drawing->n; i++) {
            column->present[drawing->nodes[i]] = 1;
            column->reals[drawing->nodes[i]] = axis ? drawing->at[i].y : drawing->at[i].x;
        }
        g_ptr_array_add(self->made, column);
        add_field(self, FALSE, column);
    }
}

GsOutput gs_output_new(const GsWriteJob *job, int fd)
{
    const GsDrawing *drawing = job->drawing;
    const GsGraph *graph = drawing ? drawing->graph : job->graph;
    GsOutput self = {.job = job,
                     .graph = graph,
                     .text = g_string_new(NULL),
                     .made = g_ptr_array_new_with_free_func((GDestroyNotify)gs_column_unref),
                     .count = {drawing ? drawing->n : graph->n_nodes,
                               drawing ? drawing->n_edges : graph->n_edges},
                     .directed = graph->directed,
                     .fd = fd};
    for (int of_edge = 0; of_edge < 2; of_edge++) {
        const GPtrArray *columns = gs_written_columns(graph, job->attributes, of_edge);
        self.fields[of_edge] = g_array_new(FALSE, FALSE, sizeof(GsField));
        g_array_set_clear_func(self.fields[of_edge], field_clear);
        for (guint i = 0; i < columns->len; i++)
            add_field(&self, of_edge, columns->pdata[i]);
    }
    if (drawing && !g_str_equal(job->format, "json")) /* which has its own way */
        add_positions(&self, drawing);
    self.x = gs_output_column(&self, FALSE, "x");
    self.y = gs_output_column(&self, FALSE, "y");
    for (guint32 i = 0; self.directed && i < self.count[TRUE]; i++)
        self.mixed |= !graph->arrow[row_at(&self, TRUE, i)];
    return self;
}

void gs_output_clear(GsOutput *self)
{
    g_string_free(self->text, TRUE);
    g_array_unref(self->fields[0]);
    g_array_unref(self->fields[1]);
    g_ptr_array_unref(self->made);
}

static void drain(GsOutput *self, gsize keep)
{
    if (!self->failure && gs_progress_cancelled(self->job->progress))
        self->failure = ECANCELED;
    if (self->failure || self->fd < 0)
        return;
    self->failure = gs_write_all(self->fd, self->text->str, self->text->len - keep);
    g_string_erase(self->text, 0, (gssize)(self->text->len - keep));
}

int gs_output_finish(GsOutput *self)
{
    drain(self, 0);
    if (self->n_replaced)
        gs_note(self->job->notes,
                GS_PLURAL("%lu character that XML cannot hold was replaced by “�”.",
                          "%lu characters that XML cannot hold were replaced by “�”.",
                          self->n_replaced),
                (gulong)self->n_replaced);
    return self->failure;
}

gboolean gs_output_next(GsOutput *self, gboolean of_edge, guint32 i, guint32 *row)
{
    if (self->text->len > BUFFER_BYTES) {
        drain(self, 1); /* JSON looks back at the last character */
        gs_progress_set(self->job->progress, ((double)i + (of_edge ? self->count[0] : 0)) /
                                                 ((double)self->count[0] + self->count[1] + 1));
    }
    if (self->failure || i >= self->count[of_edge])
        return FALSE;
    *row = row_at(self, of_edge, i);
    return TRUE;
}

const GsColumn *gs_output_column(const GsOutput *self, gboolean of_edge, const char *name)
{
    for (guint i = 0; i < self->fields[of_edge]->len; i++)
        if (g_str_equal(gs_output_field(self, of_edge, i)->name, name))
            return gs_output_field(self, of_edge, i)->column;
    return NULL;
}

gboolean gs_output_position(const GsOutput *self, guint32 node, GsPoint *at)
{
    if (!self->x || !self->y)
        return FALSE;
    *at = (GsPoint){gs_column_number(self->x, node), gs_column_number(self->y, node)};
    return isfinite(at->x) && isfinite(at->y);
}

void gs_output_rename(GsOutput *self, gboolean of_edge, const char *reserved,
                      void (*respell)(GString *name))
{
    GArray *fields = self->fields[of_edge];
    g_autoptr(GHashTable) taken = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < fields->len; i++)
        g_hash_table_add(taken, g_strdup(gs_output_field(self, of_edge, i)->name));
    for (guint i = 0, suffix = 1; i < fields->len; i++) {
        GsField *field = &g_array_index(fields, GsField, i);
        g_autoptr(GString) name = g_string_new(field->name);
        if (respell)
            respell(name);
        if (!name->len || gs_word_in(name->str, reserved))
            g_string_append_c(name, '_');
        if (g_str_equal(name->str, field->name))
            continue;
        for (gsize stem = name->len; g_hash_table_contains(taken, name->str);)
            g_string_append_printf(g_string_truncate(name, stem), "%u", ++suffix);
        g_hash_table_add(taken, g_strdup(name->str));
        gs_note(self->job->notes, _("The attribute “%s” was written as “%s”."), field->name,
                name->str);
        g_free(field->name);
        field->name = g_strdup(name->str);
    }
}

void gs_output_add(GsOutput *self, ...)
{
    va_list parts;
    va_start(parts, self);
    for (const char *part; (part = va_arg(parts, const char *));)
        g_string_append(self->text, part);
    va_end(parts);
}

void gs_output_number(GsOutput *self, guint64 number)
{
    char digits[24], *at = digits + sizeof digits;
    do
        *--at = (char)('0' + number % 10);
    while (number /= 10);
    g_string_append_len(self->text, at, digits + sizeof digits - at);
}
