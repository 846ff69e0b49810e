/* Saves a comparison's picture, its differences, or one of its graphs. */
#include "app/dialogs/dialogs.h"
#include "app/window/private.h"
#include "compare/diff-export.h"
#include "compare/view/export.h"
#include "io/write.h"
#include "session/members.h"

/* Exactly one of the first three is set. */
typedef struct {
    GsDrawings *drawings;
    GsDiff *diff;
    GsGraph *graph;
    GsCompareSettings settings;
    GsLook *look;
    char *path;
    GPtrArray *notes;
} Output;

static void output_free(gpointer data)
{
    Output *output = data;
    g_clear_pointer(&output->drawings, gs_drawings_unref);
    g_clear_pointer(&output->diff, gs_diff_unref);
    g_clear_pointer(&output->graph, gs_graph_unref);
    g_clear_pointer(&output->look, gs_look_unref);
    g_free(output->path);
    g_ptr_array_unref(output->notes);
    g_free(output);
}

static gpointer write_output(gpointer input, GsProgress *progress, GError **error)
{
    Output *output = input;
    gboolean done = FALSE;
    if (output->drawings) {
        GsFrame frame = {.look = output->look, .emphasis = GS_NO_EMPHASIS};
        done = gs_drawings_export(output->drawings, &output->settings, frame, output->path,
                                  output->notes, error);
    } else if (output->diff) {
        g_autoptr(GPtrArray) diffs = g_ptr_array_new();
        g_ptr_array_add(diffs, output->diff);
        done = gs_diff_save(diffs, &output->settings, output->path, error);
    } else {
        GsWriteJob job = {.graph = output->graph, .notes = output->notes, .progress = progress};
        done = gs_write_graph(&job, output->path, error);
    }
    return done ? output : NULL;
}

static void on_written(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    const Output *output = input;
    gs_window_report_export(owner, output->path, output->notes, error);
}

static void start_output(GsWindow *self, Output output, GFile *file)
{
    static const GsJobKind kind = {N_("Exporting"), write_output, on_written, NULL,
                                   output_free,     NULL};
    output.settings = self->session->state->comparison;
    output.look = self->session->look ? gs_look_ref(self->session->look) : NULL;
    output.path = g_file_get_path(file);
    output.notes = g_ptr_array_new_with_free_func(g_free);
    gs_job_start(&self->export_job, &kind, self, g_memdup2(&output, sizeof output));
    gs_activity_wake(self->activity);
}

static void on_picture_chosen(gpointer parent, GFile *file)
{
    GsWindow *self = parent;
    const GsStage *stage = gs_stage_view_stage(gs_compare_panel_stage(self->compare));
    if (stage)
        start_output(self, (Output){.drawings = gs_drawings_ref(stage->drawings)}, file);
    else
        gs_show_message(self, _("Nothing Was Exported"), _("The picture is not ready yet."));
}

void gs_window_export_comparison(GsWindow *self, const char *extension)
{
    g_autofree char *name = gs_window_suggest_name(self, extension);
    gs_choose_file(self, &(GsChoice){_("Export the Comparison"), name, _("Pictures"),
                                     (const char *const[]){extension, "svg", "pdf", "png", NULL},
                                     .chosen = on_picture_chosen});
}

static void on_table_chosen(gpointer parent, GFile *file)
{
    GsWindow *self = parent;
    GsDiff *diff = gs_diff_panel_diff(gs_compare_panel_differences(self->compare));
    if (diff)
        start_output(self, (Output){.diff = gs_diff_ref(diff)}, file);
    else
        gs_show_message(self, _("Nothing Was Exported"), _("The table is not ready yet."));
}

void gs_window_export_differences(GsWindow *self, const char *extension)
{
    g_autofree char *name = gs_window_suggest_name(self, extension);
    gs_choose_file(self, &(GsChoice){_("Export the Differences"), name, _("Tables"),
                                     (const char *const[]){extension, "csv", "json", NULL},
                                     .chosen = on_table_chosen});
}

static void on_member_file_chosen(gpointer parent, GFile *file)
{
    GsWindow *self = parent;
    const GsComparison *comparison = gs_session_comparison(self->session);
    if (comparison && self->member < comparison->n)
        start_output(self, (Output){.graph = gs_graph_ref(comparison->members[self->member].graph)},
                     file);
}

void gs_window_save_member(GsWindow *self, const char *number)
{
    if (!gs_window_take_member(self, number))
        return;
    g_autofree char *name =
        g_strconcat(gs_session_member_name(self->session, self->member), ".graphml", NULL);
    gs_choose_file(self, &(GsChoice){_("Save the Graph"), g_strdelimit(name, "/", '-'), _("Graphs"),
                                     (const char *const[]){"graphml", "gexf", "gml", "dot", "csv",
                                                           "json", NULL},
                                     .chosen = on_member_file_chosen});
}
