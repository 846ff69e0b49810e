/* Messages and file choosers. No text given here is taken as markup. */
#pragma once

#include "app/widgets.h"

/* First closes any menu of the window below, which would keep the keys from the dialog. */
void gs_present_dialog(gpointer dialog);

/* Shown already; more responses may be added. */
AdwMessageDialog *gs_show_message(gpointer parent, const char *heading, const char *body);

/* With Cancel, and `verb` for the response "accept". */
AdwMessageDialog *gs_show_choice(gpointer parent, const char *heading, const char *body,
                                 const char *verb);

#define GS_FIELDS_MAX 3

typedef struct {
    const char *heading, *body, *verb;
    struct {
        const char *label; /* NULL past the last */
        const char *text;  /* or NULL */
    } fields[GS_FIELDS_MAX];
    /* Not called if the user cancels. The texts end with NULL. */
    void (*answered)(gpointer owner, guint about, const char *const *texts);
    guint about;
} GsQuestion;

/* Asks for a few lines of text, over the window that the widget `owner` is in. */
void gs_ask(gpointer owner, const GsQuestion *question);

/* A list of sentences. */
void gs_show_notes(gpointer parent, const char *heading, const GPtrArray *notes);

/* A dialog that holds nothing but `page`, and is no higher than its parent. */
void gs_show_page(GtkWindow *parent, const char *title, GtkWidget *page, int height);

typedef void (*GsFilesChosen)(gpointer parent, GFile *const *files, guint n);

typedef struct {
    const char *title;
    const char *suggested_name; /* to save; NULL to open */
    const char *filter_title;
    const char *const *extensions; /* ends with NULL */
    /* Not called if the user cancels. A file to save is local, and has one of the extensions. */
    void (*chosen)(gpointer parent, GFile *file);
    GsFilesChosen several; /* in its place, to open one or more */
} GsChoice;

void gs_choose_file(gpointer parent, const GsChoice *choice);

/* A preview of how `file` is read, with the options to change that. Options are as
 * gs_read_options_to_variant() gives them; those to begin with may be NULL. */
typedef void (*GsImportChosen)(gpointer parent, GFile *file, GVariant *options);
void gs_show_import_dialog(GtkWindow *parent, GFile *file, GVariant *options, GsImportChosen done);

/* The kind and size of a graph to generate, which is given as an address. */
typedef void (*GsNewChosen)(gpointer parent, GFile *address, gboolean compared);
void gs_show_new_dialog(GtkWindow *parent, gboolean can_compare, GsNewChosen chosen);

void gs_show_preferences(GtkWindow *parent);

/* The options of the atlas, and the node budget. */
void gs_show_patch_dialog(GtkWindow *parent, GsSession *session);
