#include "cases.h"

static const Case cases[] = {
    {"networkx",
     "{'directed': true, 'graph': {}, 'links': [{'source': 1, 'target': 2, 'weight': NaN}, "
     "{'source': 2, 'target': 1, 'weight': 1}], 'nodes': [{'id': 2}, {'id': 1}]}",
     "1 2 | 1>2(weight=nan) 2>1(weight=1)", NULL},
    {"d3",
     "{'nodes': [{'name': 'a'}, {'name': 'a'}], 'links': [{'source': 0, 'target': 1, 'value': 2}]}",
     "a(name='a' label='a') a 1(name='a' label='a') | a-a 1(value=2 weight=2)", "*weight."},
    {"positions", "{'nodes': [{'id': 'a'}, {'id': 'b'}], 'edges': [{'source': 1, 'target': 0}]}",
     "a b | b-a", "*taken as positions*"},
    {"objects-as-ends",
     "{'nodes': ['a'], 'links': [{'source': {'id': 'a'}, 'target': {'id': 'a'}}]}", "a | a-a",
     NULL},
    {"graphology",
     "{'nodes': [{'key': 'a', 'attributes': {'id': 1}}], 'edges': [{'source': 'a', 'target': 'a'}, "
     "{'source': 'a', 'target': 'a', 'undirected': true}]}",
     "a(id=1) | a>a a-a", NULL},
    {"cytoscape",
     "{'elements': {'nodes': [{'data': {'id': 'a'}, 'position': {'x': 1, 'y': 2}}], 'edges': "
     "[{'data': {'source': 'a', 'target': 'b'}}]}}",
     "a(x=1 y=2) b | a>b", "*1 node that only*"},
    {"one-list", "[{'group': 'nodes', 'data': {'id': 'a'}}, {'from': 'a', 'to': 'a'}]", "a | a-a",
     NULL},
    {"pairs", "[[1, 2, 0.5], [2, 3, {'k': true}]]", "1 2 3 | 1-2(weight=0.5) 2-3(k=true)", NULL},
    {"keyed-nodes", "{'graph': {'nodes': {'a': {'label': 'A'}}}}", "a(label='A') |", NULL},
    {"values", "{'nodes': [{'id': 1e5, 's': '7', 'n': null, 'l': [1, 'a'], 'o': {'p': [[1]]}}]}",
     "1e5(s='7' l='1|a' o.p='[[1]]') |", NULL},
    {"escapes", "{'nodes': ['\\ud83d\\ude00\\u00e9\\ud800\\u0000\\/']}",
     "\U0001f600é\ufffd\ufffd/ |", NULL},
    {"graph-attributes",
     "{'graph': {'directed': 'maybe', 'edges': [[5, 6]], 'children': [1]}, 'directed': false, "
     "'nodes': [1], 'links': [[1, 1]]}",
     "1 | 1-1", "*3 attributes of the graph*"},
    {"graph-attribute-directed",
     "{'directed': false, 'graph': {'directed': true}, 'links': [[1, 2]]}", "1 2 | 1-2",
     "*1 attribute of the graph*"},
    {"directed-within-graph", "{'graph': {'directed': true}, 'links': [[1, 2]]}", "1 2 | 1>2",
     NULL},
    {"empty-edges-beside-links", "{'edges': [ ], 'links': [[1, 2]], 'data': []}", "1 2 | 1-2",
     NULL},
    {"capitals", "{'Nodes': [{'Id': 'a'}, {'ID': 'b'}], 'Edges': [{'Source': 'a', 'Target': 'b'}]}",
     "a b | a-b", NULL},
    {"ends-by-name",
     "{'nodes': [{'id': 0, 'name': 'a'}, {'id': 1, 'name': 'b'}], 'links': [['b', 'a']]}",
     "0(name='a' label='a') 1(name='b' label='b') | 1-0", "*matched with the nodes’ “name”."},
    {"ends-by-label", "{'nodes': [{'id': 0, 'name': 'x', 'label': 'a'}], 'links': [['a', 'a']]}",
     "0(name='x' label='a') | 0-0", "*matched with the nodes’ “label”."},
    {"shared-name",
     "{'nodes': [{'id': 0, 'label': 'a'}, {'id': 1, 'label': 'a'}], 'links': [['a', 'a']]}",
     "0(label='a') 1(label='a') a | a-a", "*1 node that only*"},
    {"quoted-positions", "{'nodes': [{'name': 'a'}, {'name': 'b'}], 'links': [['1', '0']]}",
     "a(name='a' label='a') b(name='b' label='b') | b-a", NULL},
    {"digits-as-names", "{'nodes': [{'name': '1'}, {'name': '0'}], 'links': [['1', '0']]}",
     "0(name='0' label='0') 1(name='1' label='1') | 1-0", NULL},
    {"after-simulation",
     "{'nodes': [{'name': 'a'}, {'name': 'a'}], 'links': [{'source': {'name': 'a', 'index': 0}, "
     "'target': {'name': 'a', 'index': 1}}]}",
     "a(name='a' label='a') a 1(name='a' label='a') | a-a 1(source.name='a' target.name='a')",
     NULL},
    {"real-ends", "{'nodes': [1, 2, 3.0], 'links': [[1.0, 2.0], [2, 3.0]]}", "1 2 3.0 | 1-2 2-3.0",
     NULL},
    {"nodes-with-data", "{'nodes': [['a', {'k': 1}], ['b', {}]], 'edges': [['a', 'b', {}]]}",
     "a(k=1) b | a-b", NULL},
    {"cytoscape-list",
     "[{'group': 'nodes', 'data': {'id': 'a', 'source': 'x', 'target': 'y'}}, {'data': {'source': "
     "'a', 'target': 'a'}}]",
     "a(source='x' target='y') | a>a", NULL},
    {"cytoscape-state",
     "{'nodes': [{'data': {'id': 'a', 'group': 'g', 'locked': 'shut'}, 'group': 'nodes', 'locked': "
     "false}]}",
     "a(locked='shut' group='g') |", "*1 value was replaced*"},
    {"cytoscape-empty", "{'elements': {}}", "|", NULL},
    {"keyed-pairs", "{'nodes': ['a', 'b'], 'edges': {'e': ['a', 'b']}}", "a b | a-b", NULL},
    {"neighbours", "{'nodes': ['a', 'b', 'c'], 'edges': {'a': ['b', 'c']}}", NULL,
     "*under “a” cannot*"},
    {"matrix", "[[0, 2, 1], [2, 0, 0], [1, 0, 0]]", NULL, "*adjacency matrix*"},
    {"three-weighted-edges", "[[1, 2, 5], [2, 3, 5], [3, 1, 5]]",
     "1 2 3 | 1-2(weight=5) 2-3(weight=5) 3-1(weight=5)", NULL},
    {"several", "{'nodes': ['a']}\n{'nodes': ['b']}", "a |", "f, line 2: 1 further graph*"},
    {"adjacency", "{'nodes': [], 'adjacency': []}", NULL, "*“adjacency” cannot*"},
    {"unknown-type", "{'options': {'type': 'mix'}, 'nodes': []}", NULL, "*“mix” does not say*"},
    {"other", "{'a': 1}", NULL, "*no “nodes”*"},
    {"broken", "{'nodes':\n[1 2]}", NULL, "f, line 2: The JSON is not valid at “2]}”."},
    {"cut", "{'nodes': ['a", NULL, "*ends before*"},
};

/* The cases have single quotes, to be legible. */
static void check_json(gconstpointer data)
{
    Case wanted = *(const Case *)data;
    g_autofree char *text = g_strdelimit(g_strdup(wanted.text), "'", '"');
    wanted.text = text;
    check_case(&wanted);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_cases("json", cases, G_N_ELEMENTS(cases), check_json);
    return g_test_run();
}
