#include "app/dialogs/dialogs.h"
#include "io/preview.h"

#define SHOWN_ROWS 20
#define SHOWN_COLUMNS 40

/* From TABLE on, choices are about a table, and from SOURCE on, about its columns. */
enum {
    MEMBER,
    SHEET,
    ENCODING,
    DIRECTION,
    TABLE,
    SEPARATOR,
    HEADER,
    SOURCE,
    TARGET,
    WEIGHT,
    N_CHOICES
};

static const struct {
    const char *key, *title;
} choices[N_CHOICES] = {
    {"member", N_("File")},      {"sheet", N_("Sheet")},       {"encoding", N_("Encoding")},
    {"direction", N_("Edges")},  {"table", N_("Each row is")}, {"separator", N_("Separator")},
    {"header", N_("First row")}, {"source", N_("Source")},     {"target", N_("Target")},
    {"weight", N_("Weight")},
};

/* The fixed items of each list, as a value and a title. */
static const char *const items[N_CHOICES][9][2] = {
    [ENCODING] = {{"", N_("Automatic")},
                  {"UTF-8", "UTF-8"},
                  {"UTF-16", "UTF-16"},
                  {"WINDOWS-1252", N_("Western (1252)")},
                  {"WINDOWS-1250", N_("Central European (1250)")},
                  {"WINDOWS-1251", N_("Cyrillic (1251)")},
                  {"CP932", N_("Japanese (Shift JIS)")},
                  {"GB18030", N_("Chinese (GB 18030)")}},
    [DIRECTION] = {{"", N_("As in the file")},
                   {"directed", N_("Directed")},
                   {"undirected", N_("Undirected")}},
    [TABLE] = {{"edges", N_("An edge")},
               {"nodes", N_("A node")},
               {"matrix", N_("A row of a matrix")},
               {"lists", N_("A node and its neighbours")}},
    [SEPARATOR] = {{"comma", N_("Comma")},
                   {"semicolon", N_("Semicolon")},
                   {"tab", N_("Tab")},
                   {"space", N_("Spaces")}},
    [HEADER] = {{"yes", N_("Column names")}, {"no", N_("Data")}},
    [WEIGHT] = {{"", N_("Automatic")}},
};

#define GS_TYPE_IMPORT_DIALOG (gs_import_dialog_get_type())
G_DECLARE_FINAL_TYPE(GsImportDialog, gs_import_dialog, GS, IMPORT_DIALOG, AdwWindow)

struct _GsImportDialog {
    AdwWindow parent_instance;
    GtkBox *form;
    GtkGrid *table;
    GtkLabel *remark;
    GtkWidget *open;

    GtkDropDown *lists[N_CHOICES];
    GPtrArray *values[N_CHOICES]; /* for each item of the list */
    char *chosen[N_CHOICES];      /* by the user, or NULL */
    gboolean updating;

    GFile *file;
    GBytes *bytes;
    GVariant *settled; /* the options of the preview on show */
    GsJob job;
    GsImportChosen done;
};

G_DEFINE_FINAL_TYPE(GsImportDialog, gs_import_dialog, ADW_TYPE_WINDOW)

typedef struct {
    GFile *file;
    GBytes *bytes; /* loaded by the first */
    GVariant *options;
} Request;

static void request_free(gpointer data)
{
    Request *request = data;
    g_object_unref(request->file);
    g_clear_pointer(&request->bytes, g_bytes_unref);
    g_variant_unref(request->options);
    g_free(request);
}

static gpointer make_preview(gpointer input, GsProgress *progress, GError **error)
{
    Request *request = input;
    GsReadOptions options = {0};
    g_autofree char *name = g_filename_display_basename(
        g_file_peek_path(request->file) ? g_file_peek_path(request->file) : "");
    if (!request->bytes)
        request->bytes = gs_read_load(request->file, progress, error);
    if (!request->bytes || !gs_read_options_from_variant(&options, request->options, error))
        return NULL;
    return gs_preview_new(request->bytes, name, &options, progress, error);
}

static char *column_title(const GsPreview *preview, guint column)
{
    return *preview->names[column] ? g_strdup(preview->names[column])
                                   : g_strdup_printf(_("Column %u"), column + 1);
}

/* `preview` may be NULL, which leaves the fixed items. */
static void fill_list(GsImportDialog *self, int which, const GsPreview *preview,
                      const char *current)
{
    GPtrArray *values = self->values[which];
    g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);
    g_ptr_array_set_size(values, 0);
    for (int i = 0; items[which][i][0]; i++) {
        g_ptr_array_add(values, g_strdup(items[which][i][0]));
        gtk_string_list_append(titles, _(items[which][i][1]));
    }
    char **names = !preview          ? NULL
                   : which == MEMBER ? preview->members
                   : which == SHEET  ? preview->sheets
                   : which >= SOURCE ? preview->names
                                     : NULL;
    for (guint i = 0; names && names[i]; i++) {
        g_ptr_array_add(values,
                        which >= SOURCE ? g_strdup_printf("%u", i + 1) : g_strdup(names[i]));
        gtk_string_list_take(titles,
                             which >= SOURCE ? column_title(preview, i) : g_strdup(names[i]));
    }
    guint index = 0;
    if (*current && !g_ptr_array_find_with_equal_func(values, current, g_str_equal, &index) &&
        which > SHEET) {
        index = values->len;
        g_ptr_array_add(values, g_strdup(current));
        gtk_string_list_append(titles, current);
    }
    gs_drop_down_fill(self->lists[which], titles);
    gtk_drop_down_set_selected(self->lists[which], index);
}

static gboolean applies(int which, const GsPreview *preview)
{
    GsTableKind kind = preview->choices.table;
    if (which == MEMBER || which == SHEET)
        return (which == MEMBER ? preview->members : preview->sheets) != NULL;
    if ((which == ENCODING || which == SEPARATOR) && preview->sheets)
        return FALSE;
    if (which < TABLE || !preview->rows)
        return which < TABLE;
    return which < SOURCE || kind == GS_TABLE_EDGES || (kind == GS_TABLE_NODES && which == SOURCE);
}

static void add_cell(GsImportDialog *self, guint column, guint row, const char *text,
                     const char *style)
{
    GtkWidget *label = gs_label_new(text, style);
    g_object_set(label, "max-width-chars", 22, "width-chars", (int)MIN(g_utf8_strlen(text, -1), 22),
                 NULL);
    gtk_grid_attach(self->table, label, (int)column, (int)row, 1, 1);
}

static void show_rows(GsImportDialog *self, const GsPreview *preview)
{
    for (guint c = 0; preview->rows && c < SHOWN_COLUMNS && preview->names[c]; c++) {
        const char *role = c == preview->source
                               ? (preview->choices.table == GS_TABLE_NODES ? _("Id") : _("Source"))
                           : c == preview->target ? _("Target")
                           : c == preview->weight ? _("Weight")
                                                  : "";
        g_autofree char *title = column_title(preview, c);
        add_cell(self, c, 0, role, "accent");
        add_cell(self, c, 1, title, "heading");
        for (guint r = 0; r < MIN(preview->rows->len, SHOWN_ROWS); r++)
            add_cell(self, c, r + 2, ((char **)preview->rows->pdata[r])[c], NULL);
    }
}

static void show_preview(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    GsImportDialog *self = owner;
    g_autoptr(GsPreview) preview = result;
    Request *request = input;
    if (!self->bytes)
        self->bytes = g_steal_pointer(&request->bytes);
    gs_remove_children(self->table);
    gtk_widget_set_sensitive(self->open, preview != NULL);
    gtk_widget_set_css_classes(GTK_WIDGET(self->remark),
                               (const char *[]){error ? "error" : "dim-label", NULL});
    gtk_label_set_text(self->remark,
                       error ? error->message
                       : preview && preview->rows
                           ? _("Check that the first rows are read as you mean them.")
                           : _("This file is not a table, so it has no columns to choose."));
    if (!preview)
        return;

    /* Until now it could not take the focus, and Enter would have cancelled. */
    if (!self->settled)
        gtk_widget_grab_focus(self->open);
    g_clear_pointer(&self->settled, g_variant_unref);
    self->settled = g_variant_ref_sink(gs_read_options_to_variant(&preview->choices));
    self->updating = TRUE;
    for (int which = 0; which < N_CHOICES; which++) {
        const char *current = "";
        g_variant_lookup(self->settled, choices[which].key, "&s", &current);
        fill_list(self, which, preview, current);
        gtk_widget_set_visible(gtk_widget_get_parent(GTK_WIDGET(self->lists[which])),
                               applies(which, preview));
    }
    self->updating = FALSE;
    show_rows(self, preview);
}

static void refresh(GsImportDialog *self)
{
    static const GsJobKind kind = {NULL, make_preview, show_preview,
                                   NULL, request_free, (GDestroyNotify)gs_preview_free};
    GsReadOptions options = {0};
    for (int which = 0; which < N_CHOICES; which++)
        if (self->chosen[which])
            gs_read_options_set(&options, choices[which].key, self->chosen[which], NULL);
    Request request = {g_object_ref(self->file), self->bytes ? g_bytes_ref(self->bytes) : NULL,
                       g_variant_ref_sink(gs_read_options_to_variant(&options))};
    gtk_widget_set_sensitive(self->open, FALSE);
    gs_job_start(&self->job, &kind, self, g_memdup2(&request, sizeof request));
}

static void take_choice(GsImportDialog *self, int which)
{
    g_free(self->chosen[which]);
    self->chosen[which] =
        g_strdup(self->values[which]->pdata[gtk_drop_down_get_selected(self->lists[which])]);
}

/* The ends go together: the other stays as it is shown, or makes way by swapping. */
static void take_other_end(GsImportDialog *self, int which)
{
    int other = SOURCE + TARGET - which;
    if (!gtk_widget_get_mapped(GTK_WIDGET(self->lists[other])))
        return;
    take_choice(self, other);
    if (g_str_equal(self->chosen[other], self->chosen[which])) {
        g_clear_pointer(&self->chosen[other], g_free);
        g_variant_lookup(self->settled, choices[which].key, "s", &self->chosen[other]);
    }
}

static void on_choice(GsImportDialog *self, GParamSpec *property, GtkDropDown *list)
{
    if (self->updating)
        return;
    int which = 0;
    while (self->lists[which] != list)
        which++;
    /* Columns mean something else once the table is cut differently. */
    int stale = which <= SHEET ? TABLE : which >= TABLE && which < SOURCE ? SOURCE : N_CHOICES;
    for (int later = stale; later < N_CHOICES; later++)
        g_clear_pointer(&self->chosen[later], g_free);
    take_choice(self, which);
    if (which == SOURCE || which == TARGET)
        take_other_end(self, which);
    refresh(self);
}

static void on_open(GsImportDialog *self)
{
    self->done(gtk_window_get_transient_for(GTK_WINDOW(self)), self->file, self->settled);
    gtk_window_destroy(GTK_WINDOW(self));
}

void gs_show_import_dialog(GtkWindow *parent, GFile *file, GVariant *options, GsImportChosen done)
{
    g_autofree char *basename = g_file_get_basename(file);
    g_autofree char *name = g_filename_display_name(basename);
    g_autofree char *title = g_strdup_printf(_("Import %s"), name);
    GsImportDialog *self =
        g_object_new(GS_TYPE_IMPORT_DIALOG, "transient-for", parent, "title", title, NULL);
    self->file = g_object_ref(file);
    self->done = done;
    for (int which = 0; which < N_CHOICES; which++) {
        if (options)
            g_variant_lookup(options, choices[which].key, "s", &self->chosen[which]);
        fill_list(self, which, NULL, "");
        g_signal_connect_swapped(self->lists[which], "notify::selected", G_CALLBACK(on_choice),
                                 self);
    }
    refresh(self);
    gs_present_dialog(self);
}

static void gs_import_dialog_dispose(GObject *object)
{
    GS_IMPORT_DIALOG(object)->updating = TRUE;
    gs_job_cancel(&GS_IMPORT_DIALOG(object)->job);
    G_OBJECT_CLASS(gs_import_dialog_parent_class)->dispose(object);
}

static void gs_import_dialog_finalize(GObject *object)
{
    GsImportDialog *self = GS_IMPORT_DIALOG(object);
    for (int which = 0; which < N_CHOICES; which++) {
        g_ptr_array_unref(self->values[which]);
        g_free(self->chosen[which]);
    }
    g_object_unref(self->file);
    g_clear_pointer(&self->bytes, g_bytes_unref);
    g_clear_pointer(&self->settled, g_variant_unref);
    G_OBJECT_CLASS(gs_import_dialog_parent_class)->finalize(object);
}

static void gs_import_dialog_class_init(GsImportDialogClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = gs_import_dialog_dispose;
    G_OBJECT_CLASS(klass)->finalize = gs_import_dialog_finalize;
    GS_TEMPLATE("import-dialog");
    GS_CHILDREN(GsImportDialog, form, table, remark, open);
    GS_CALLBACKS(on_open);
    gtk_widget_class_add_binding_action(GTK_WIDGET_CLASS(klass), GDK_KEY_Escape, 0, "window.close",
                                        NULL);
}

static void gs_import_dialog_init(GsImportDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (int which = 0; which < N_CHOICES; which++) {
        self->values[which] = g_ptr_array_new_with_free_func(g_free);
        self->lists[which] = g_object_new(GTK_TYPE_DROP_DOWN, "width-request", 190, NULL);
        GtkWidget *label = gs_label_new(_(choices[which].title), NULL);
        g_object_set(label, "hexpand", TRUE, "mnemonic-widget", self->lists[which], NULL);
        GtkWidget *row = gs_row_new(8, label, self->lists[which], NULL);
        gtk_widget_set_visible(row, which > SHEET && which < SOURCE);
        gtk_box_append(self->form, row);
    }
}
