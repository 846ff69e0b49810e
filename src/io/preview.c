#include "io/preview.h"

#include "io/formats.h"
#include "io/open.h"
#include "io/table/plan.h"
#include "io/table/sample.h"
#include "io/table/table.h"

void gs_preview_free(GsPreview *self)
{
    g_free(self->doubt);
    g_strfreev(self->members);
    g_strfreev(self->sheets);
    g_strfreev(self->names);
    g_clear_pointer(&self->rows, g_ptr_array_unref);
    g_string_chunk_free(self->strings);
    g_free(self);
}

static const char *keep(GsPreview *self, const char *text)
{
    return text ? g_string_chunk_insert(self->strings, text) : NULL;
}

static const char *keep_column(GsPreview *self, guint32 column)
{
    g_autofree char *number = column == GS_NONE ? NULL : g_strdup_printf("%u", column + 1);
    return keep(self, number);
}

static char **fill_up(char *const *cells, guint n, guint width)
{
    char **row = g_new0(char *, width + 1);
    for (guint i = 0; i < width; i++)
        row[i] = g_strdup(i < n ? cells[i] : "");
    return row;
}

static gboolean show_table(GsPreview *self, GsInput *input, GError **error)
{
    g_auto(GsTablePlan) plan = {0};
    if (!gs_table_plan(&plan, input, NULL, error))
        return FALSE;
    g_autoptr(GsSample) sample = gs_sample_split(input, plan.start, plan.line, plan.separator);
    guint width = plan.names->len;
    for (guint i = 0; i < sample->n; i++)
        width = MAX(width, sample->rows[i].n_filled);
    self->names = fill_up((char **)plan.names->pdata, plan.n_header, width);
    self->rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    for (guint i = 0; i < sample->n; i++)
        g_ptr_array_add(self->rows,
                        fill_up(sample->rows[i].cells, sample->rows[i].n_filled, width));

    self->doubt = self->doubt ? self->doubt : g_steal_pointer(&plan.doubt);
    self->source = plan.kind == GS_TABLE_NODES ? plan.id : plan.source;
    self->target = plan.target;
    self->weight = plan.weight;
    self->choices.table = plan.kind;
    self->choices.separator = plan.separator;
    self->choices.header = plan.n_header ? GS_HEADER_YES : GS_HEADER_NO;
    self->choices.source = keep_column(self, self->source);
    self->choices.target = keep_column(self, self->target);
    self->choices.weight = keep_column(self, self->weight);
    return TRUE;
}

GsPreview *gs_preview_new(GBytes *bytes, const char *name, const GsReadOptions *options,
                          GsProgress *progress, GError **error)
{
    const GsReadOptions given = options ? *options : (GsReadOptions){0};
    g_auto(GsContent) content = {0};
    g_auto(GsInput) input = {.name = name, .options = given, .progress = progress};
    if (!gs_open_text(&input, &content, g_bytes_ref(bytes), error))
        return NULL;
    const GsFormat *format = gs_formats_choose(&input, error);
    if (!format)
        return NULL;

    g_autoptr(GsPreview) self = g_new0(GsPreview, 1);
    self->strings = g_string_chunk_new(256);
    self->source = self->target = self->weight = GS_NONE;
    self->choices = (GsReadOptions){.format = format->name,
                                    .encoding = keep(self, given.encoding),
                                    .node_table = given.node_table,
                                    .direction = given.direction,
                                    .member = keep(self, content.member),
                                    .sheet = keep(self, content.sheet)};
    self->doubt = g_steal_pointer(&content.doubt);
    self->encoding = keep(self, input.encoding);
    self->members = g_steal_pointer(&content.members);
    self->sheets = g_steal_pointer(&content.sheets);
    if (format->read == gs_table_read && !show_table(self, &input, error))
        return NULL;
    return g_steal_pointer(&self);
}
