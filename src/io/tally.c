#include "io/tally.h"

#include "base/i18n.h"

/* Each has one %lu. */
static const char *const sentences[GS_N_TALLIES][2] = {
    [GS_TALLY_UNDECLARED_NODE] = {NN_("%lu node that only edges name was added.",
                                      "%lu nodes that only edges name were added.")},
    [GS_TALLY_REPEATED_NODE] = {NN_(
        "%lu node repeats an earlier id, and was merged with that node.",
        "%lu nodes repeat earlier ids, and were merged with those nodes.")},
    [GS_TALLY_UNNAMED_NODE] = {NN_("%lu node has no id, and was given one.",
                                   "%lu nodes have no id, and were given one.")},
    [GS_TALLY_NESTED_NODE] = {NN_(
        "%lu node lies within another, which its attribute “parent” names.",
        "%lu nodes lie within others, which their attribute “parent” names.")},
    [GS_TALLY_MUTUAL_EDGE] = {NN_("%lu mutual edge was read as undirected.",
                                  "%lu mutual edges were read as undirected.")},
    [GS_TALLY_REPLACED_VALUE] = {NN_(
        "%lu value was replaced by a later one for the same attribute.",
        "%lu values were replaced by later ones for the same attribute.")},
    [GS_TALLY_UNDECLARED_ATTRIBUTE] = {NN_(
        "%lu attribute has no known type, so its values decided.",
        "%lu attributes have no known type, so their values decided.")},
    [GS_TALLY_RENAMED_ATTRIBUTE] = {NN_(
        "%lu attribute has the name of another, and got a suffix such as “_2”.",
        "%lu attributes have the names of others, and got a suffix such as “_2”.")},
    [GS_TALLY_GRAPH_ATTRIBUTE] = {NN_("%lu attribute of the graph as a whole was left out.",
                                      "%lu attributes of the graph as a whole were left out.")},
    [GS_TALLY_EXTRA_GRAPH] = {NN_("%lu further graph was left out.",
                                  "%lu further graphs were left out.")},
    [GS_TALLY_TIME] = {NN_("%lu time or time interval was left out.",
                           "%lu times or time intervals were left out.")},
    [GS_TALLY_STYLE] = {NN_("%lu detail of drawing, such as a shape or a font, was left out.",
                            "%lu details of drawing, such as shapes and fonts, were left out.")},
    [GS_TALLY_UNKNOWN_ELEMENT] = {NN_(
        "%lu unknown or misplaced XML element or attribute was left out.",
        "%lu unknown or misplaced XML elements or attributes were left out.")},
    [GS_TALLY_HYPEREDGE] = {NN_("%lu hyperedge was left out.", "%lu hyperedges were left out.")},
    [GS_TALLY_PORT] = {NN_(
        "%lu mention of a port was left out; edges end at the node itself.",
        "%lu mentions of ports were left out; edges end at the nodes themselves.")},
    [GS_TALLY_SUBGRAPH] = {NN_(
        "%lu subgraph is no cluster, so only its nodes and edges were kept.",
        "%lu subgraphs are no clusters, so only their nodes and edges were kept.")},
    [GS_TALLY_MERGED_EDGE] = {NN_(
        "%lu edge repeats an earlier one, and was merged with it as the format asks.",
        "%lu edges repeat earlier ones, and were merged with them as the format asks.")},
    [GS_TALLY_SPLIT_NUMBER] = {NN_(
        "%lu name starts with a digit and lacks quotes, so it was read as two.",
        "%lu names start with a digit and lack quotes, so each was read as two.")},
    [GS_TALLY_DIAGONAL] = {NN_("%lu entry on the diagonal was left out.",
                               "%lu entries on the diagonal were left out.")},
    [GS_TALLY_IMAGINARY_PART] = {NN_(
        "%lu complex weight was split into “weight” and “imaginary”.",
        "%lu complex weights were split into “weight” and “imaginary”.")},
    [GS_TALLY_SECTION] = {NN_("%lu section of another kind was left out.",
                              "%lu sections of other kinds were left out.")},
    [GS_TALLY_EXTRA_VALUE] = {NN_("%lu value with no known meaning was left out.",
                                  "%lu values with no known meaning were left out.")},
    [GS_TALLY_TITLE] = {NN_("%lu line above the table was left out.",
                            "%lu lines above the table were left out.")},
    [GS_TALLY_REPEATED_HEADER] = {NN_("%lu row that repeats the header was left out.",
                                      "%lu rows that repeat the header were left out.")},
    [GS_TALLY_MARKED_ROW] = {NN_(
        "%lu line starts like a comment, but fits the table and was read as a row.",
        "%lu lines start like comments, but fit the table and were read as rows.")},
    [GS_TALLY_ROW_LIKE_COMMENT] = {NN_(
        "%lu line that would fit the table was left out as a comment.",
        "%lu lines that would fit the table were left out as comments.")},
    [GS_TALLY_GUARDED_CELL] = {NN_(
        "%lu cell lost the apostrophe that kept it from being a formula.",
        "%lu cells lost the apostrophes that kept them from being formulas.")},
    [GS_TALLY_SHORT_ROW] = {NN_(
        "%lu row is shorter than the header; its last values were taken as missing.",
        "%lu rows are shorter than the header; their last values were taken as missing.")},
    [GS_TALLY_HALF_EDGE] = {NN_("%lu row names only one end, and gave a node but no edge.",
                                "%lu rows name only one end, and gave nodes but no edges.")},
    [GS_TALLY_ROW_WITHOUT_ID] = {NN_("%lu row that names no node was left out.",
                                     "%lu rows that name no node were left out.")},
    [GS_TALLY_MISSING_NUMBER] = {NN_(
        "%lu value such as “NA” among numbers was taken as missing.",
        "%lu values such as “NA” among numbers were taken as missing.")},
    [GS_TALLY_DECIMAL_COMMA] = {NN_("%lu number was taken to have a decimal comma.",
                                    "%lu numbers were taken to have decimal commas.")},
    [GS_TALLY_GROUPED_NUMBER] = {NN_(
        "%lu number was taken to have commas between its thousands.",
        "%lu numbers were taken to have commas between their thousands.")},
};

#pragma GCC diagnostic ignored "-Wformat-nonliteral"

char *gs_tally_describe(GsTally kind, gulong n)
{
    return g_strdup_printf(GS_PLURAL(sentences[kind][0], sentences[kind][1], n), n);
}
