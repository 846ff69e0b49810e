/* Values as tables spell them. */
#pragma once

#include "io/attributes.h"

/* Whether `text` is a number in digits, with a decimal point or a decimal comma, and perhaps padded
 * with spaces. */
gboolean gs_cell_is_number(const char *text);
/* Such a number on its own. A comma is taken as decimal if it can be. */
gboolean gs_cell_parse_number(const char *text, double *value);
/* Whether `text` is empty, or a mark such as "NA" for a missing number. */
gboolean gs_cell_is_missing(const char *text);

/* Takes away the spaces around each number. */
void gs_cells_unpad_numbers(GsColumnBuilder *column, guint32 n_rows);

/* If the column holds nothing but numbers and such marks, rewrites it so that it reads as numbers:
 * no marks, no separators between thousands, and decimal points. All its values together decide
 * what a comma means; where they leave that open, the table's separator does. */
void gs_cells_tidy_numbers(GsInput *input, GsColumnBuilder *column, guint32 n_rows, char separator);

/* Stores the entries of a Python dictionary, as NetworkX writes them after an edge. */
gboolean gs_cell_read_dictionary(GsImport *import, guint32 edge, const char *text, guint64 line,
                                 GError **error);
