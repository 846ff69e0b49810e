/* A scrolling list of nodes, each with its mark, its label and a remark. Those that are not in view
 * look fainter and have a crossed-out eye. Emits "chosen" (node) on a click or Enter. */
#pragma once

#include "app/widgets.h"

#define GS_TYPE_NODE_LIST (gs_node_list_get_type())
G_DECLARE_FINAL_TYPE(GsNodeList, gs_node_list, GS, NODE_LIST, GtkBox)

/* Returns new text. */
typedef char *(*GsRemark)(gpointer owner, guint32 node);

void gs_node_list_connect(GsNodeList *self, GsSession *session, GsRemark remark, gpointer owner);
void gs_node_list_set(GsNodeList *self, GsSpan nodes);
GsSpan gs_node_list_get(GsNodeList *self);
void gs_node_list_focus_first(GsNodeList *self);
