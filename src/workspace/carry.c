#include "workspace/carry.h"

#include "base/notes.h"
#include "workspace/view-json.h"

/* Reading back fails only for what no workspace could hold, such as a position that is not a
 * number. That is not carried over. */

GsRequest *gs_carry_request(const GsRequest *state, const GsAttributes *to, GPtrArray *gone,
                            GPtrArray *notes)
{
    g_autoptr(GBytes) json = gs_view_to_json(state);
    GsRequest *carried = gs_view_from_json(json, to, gone, notes);
    return carried ? carried : gs_request_new(to->graph);
}

GsAdjustments *gs_carry_adjustments(const GsAdjustments *adjustments, const GsGraph *from,
                                    const GsGraph *to, GPtrArray *notes)
{
    g_autoptr(GBytes) json = gs_adjustments_to_json(adjustments, from);
    GsAdjustments *carried = gs_adjustments_from_json(json, to, notes);
    return carried ? carried : gs_adjustments_new();
}

GArray *gs_carry_nodes(GsSpan nodes, const GsGraph *from, const GsGraph *to)
{
    GArray *carried = gs_indices_new();
    for (guint32 i = 0; i < nodes.n; i++) {
        guint32 node = gs_graph_find(to, gs_graph_id(from, nodes.at[i]));
        if (node != GS_NONE)
            gs_indices_add(carried, node);
    }
    return carried;
}

void gs_note_gone_from_view(guint n_gone, GPtrArray *notes)
{
    if (n_gone)
        gs_note(notes,
                GS_PLURAL("%u node of the last view is gone.",
                          "%u nodes of the last view are gone.", n_gone),
                n_gone);
}
