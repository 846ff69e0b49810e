"""How readable and how steady pictures are, beside Graphviz's.

Usage: quality.py CLI [FOLDER], where FOLDER holds the real graphs that are named below, and is by
default shared/graphs beside the checkout. Those that are missing are reported as skipped.
"""
import json
import random
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from scipy.linalg import orthogonal_procrustes
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import shortest_path
from scipy.spatial.distance import pdist, squareform

CLI = str(Path(sys.argv[1]).resolve())
REAL = Path(sys.argv[2] if sys.argv[2:] else Path(__file__).resolve().parents[3] / "shared/graphs")
EXPLORED = ["diseasome.gexf", "power.gml", "cora/cora_edgelist.txt", "yeast.gexf"]
SEASONS = [f"series/got/got-s{k}-edges.csv" for k in range(1, 5)]
BOOKS = [f"series/asoiaf/asoiaf-book{k}-edges.csv" for k in (1, 2)]
PAIRS = [*zip(SEASONS, SEASONS[1:]), BOOKS]
LAYOUTS = ["joint-stress", "aggregate", "merged", "iterative"]
WALKS, LARGEST_VIEW = 4, 150


class Drawing:
    def __init__(self, ids, at, links):
        self.ids, self.at, self.links = ids, np.array(at, float), links

    @classmethod
    def parse(cls, value):
        place = {node["id"]: k for k, node in enumerate(value["nodes"])}
        ends = ((place[edge["source"]], place[edge["target"]]) for edge in value["edges"])
        links = sorted({(min(pair), max(pair)) for pair in ends if pair[0] != pair[1]})
        return cls(list(place), [(node["x"], node["y"]) for node in value["nodes"]],
                   np.array(links))

    def by_neato(self):
        nodes = "".join(f"{v};" for v in range(len(self.ids)))
        edges = "".join(f"{a}--{b};" for a, b in self.links)
        rows = graphviz("neato", "graph{node[shape=point];" + nodes + edges + "}")
        return Drawing(self.ids, [row[2:4] for row in rows if row[0] == "node"], self.links)

    def edge_length(self):
        return np.linalg.norm(self.at[self.links[:, 0]] - self.at[self.links[:, 1]], axis=1).mean()

    def stress(self):
        """The mean squared relative error of distances, at the best scale."""
        n = len(self.ids)
        matrix = csr_matrix((np.ones(len(self.links)), self.links.T), shape=(n, n))
        hops = squareform(shortest_path(matrix, directed=False), checks=False)
        ratio = (pdist(self.at) / hops)[np.isfinite(hops)]
        return 1 - ratio.mean() ** 2 / (ratio ** 2).mean()

    def crossings(self):
        return count_crossings(self.at[self.links])

    def crowded(self):
        near = squareform(pdist(self.at) < 0.15 * self.edge_length())
        return int(near.any(axis=1).sum())

    def movement(self, other, turn=False):
        """Of the shared nodes, in edge lengths, after the best shift and perhaps the best turn."""
        shared = sorted(set(self.ids) & set(other.ids))
        unit = (self.edge_length() + other.edge_length()) / 2
        a, b = (one.at[[one.ids.index(name) for name in shared]] / unit for one in (self, other))
        a, b = a - a.mean(axis=0), b - b.mean(axis=0)
        if turn:
            a = a @ orthogonal_procrustes(a, b)[0]
        return np.linalg.norm(a - b, axis=1).mean()


def count_crossings(segments):
    start, way = segments[:, 0], segments[:, 1] - segments[:, 0]

    def side(points):
        offset = points[None] - start[:, None]
        return np.round(way[:, None, 0] * offset[..., 1] - way[:, None, 1] * offset[..., 0], 9)

    parts = side(segments[:, 0]) * side(segments[:, 1]) < 0
    return int((parts & parts.T).sum()) // 2


def graphviz(program, text):
    plain = subprocess.run([program, "-Tplain"], input=text, capture_output=True, text=True,
                           check=True).stdout
    return [line.split() for line in plain.splitlines()]


def cli(*words):
    return subprocess.run([CLI, *map(str, words)], capture_output=True, text=True,
                          check=True).stdout


def present(names):
    missing = [name for name in names if not (REAL / name).exists()]
    for name in missing:
        print(f"{name}: skipped, not present")
    return not missing


def walk(workspace, start, dice):
    """Expands nodes at random from `start` on, and returns each new picture."""
    with subprocess.Popen([CLI, "explore", workspace, "--focus", start, "--budget", "20",
                           "--script", "-"], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                          stderr=subprocess.DEVNULL, text=True) as child:
        frames, step = [], ""
        for _ in range(80):
            print(step + "frame", file=child.stdin, flush=True)
            frame = Drawing.parse(json.loads(child.stdout.readline()))
            if not frames or frame.ids != frames[-1].ids:
                frames.append(frame)
            if len(frame.ids) >= LARGEST_VIEW:
                break
            step = f"expand '{dice.choice(frame.ids)}'\n"
        return frames


def exploring(name, folder):
    workspace = folder / (Path(name).stem + ".graphstitch")
    cli("prepare", REAL / name, "-o", workspace)
    dice = random.Random(1)
    first = json.loads(cli("explore", workspace))["nodes"]
    views, steps, revisits = [], [], []
    for node in dice.sample(first, WALKS):
        one, other = (walk(workspace, node["id"], dice) for _ in range(2))
        views += one[::3]
        steps += [a.movement(b) for a, b in zip(one, one[1:])]
        revisits.append(one[-1].movement(other[-1]))
    peers = [view.by_neato() for view in views]
    ratios = [sum(map(measure, views)) / sum(map(measure, peers))
              for measure in (Drawing.stress, Drawing.crossings)]
    print(f"{name:24} stress {ratios[0]:.2f}  crossings {ratios[1]:.2f}"
          f"  crowded {sum(map(Drawing.crowded, views))}  step {np.mean(steps):.2f}"
          f"  revisit {np.mean(revisits):.2f}", flush=True)


def comparing(title, pairs):
    figures = {layout: [] for layout in LAYOUTS}
    for pair in pairs:
        peers = None
        for layout in LAYOUTS:
            ours = [Drawing.parse(graph) for graph in
                    json.loads(cli("compare", *pair, "--layout", layout))["graphs"]]
            peers = peers or [graph.by_neato() for graph in ours]
            figures[layout].append((
                sum(map(Drawing.stress, ours)) / sum(map(Drawing.stress, peers)),
                ours[0].movement(ours[1]) / peers[0].movement(peers[1], turn=True)))
    for layout, rows in figures.items():
        stress, gap = np.mean(rows, axis=0)
        print(f"{title:12}{layout:14} stress {stress:.2f}  distance {gap:.2f}", flush=True)


def thinned_roads(folder):
    """Two road-like graphs of 200 nodes, each without a different twelfth of the edges."""
    heading, *rows = cli("generate", "road", 200, "--to", "csv").splitlines()
    paths = [folder / "one.csv", folder / "other.csv"]
    for k, path in enumerate(paths):
        path.write_text("\n".join([heading] + [row for i, row in enumerate(rows) if i % 12 != k]))
    return paths


def route_crossings(routes):
    return count_crossings(np.array([pair for route in routes for pair in zip(route, route[1:])],
                                    float))


def layering(paths):
    ours = theirs = 0
    for path in paths:
        drawing = json.loads(cli("layout", path, "--method", "layered"))
        place = {node["id"]: k for k, node in enumerate(drawing["nodes"])}
        nodes = "".join(f'{k}[width={node["width"] / 72},height={node["height"] / 72}];'
                        for k, node in enumerate(drawing["nodes"]))
        edges = "".join(f'{place[edge["source"]]}->{place[edge["target"]]};'
                        for edge in drawing["edges"])
        rows = graphviz("dot", "digraph{splines=polyline;node[shape=box,fixedsize=true];"
                        + nodes + edges + "}")
        ours += route_crossings(edge["points"] for edge in drawing["edges"])
        theirs += route_crossings(np.reshape(row[4:4 + 2 * int(row[3])], (-1, 2))[::3]
                                  for row in rows if row[0] == "edge")
    print(f"layered, {len(paths)} graphs: {ours} crossings, and dot has {theirs}")


with tempfile.TemporaryDirectory() as scratch:
    for graph in EXPLORED:
        if present([graph]):
            exploring(graph, Path(scratch))
    if present(SEASONS + BOOKS):
        comparing("characters", [[REAL / name for name in pair] for pair in PAIRS])
    comparing("roads", [thinned_roads(Path(scratch))])
    if present(["layered"]):
        layering(sorted(path for path in (REAL / "layered").rglob("*") if path.is_file()))
