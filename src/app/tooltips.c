#include "app/tooltips.h"

#include "app/widgets.h"

static gboolean on_unrealize(GSignalInvocationHint *hint, guint n, const GValue *values,
                             gpointer data)
{
    GtkWidget *widget = g_value_get_object(values);
    if (g_str_equal(G_OBJECT_TYPE_NAME(widget), "GtkTooltipWindow"))
        gtk_widget_hide(widget);
    return TRUE;
}

void gs_guard_tooltips(void)
{
    gs_on_any_emission(GTK_TYPE_WIDGET, "unrealize", on_unrealize);
}
