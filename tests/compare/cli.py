"""The commands compare and generate, as users run them. Usage: cli.py GRAPHSTITCH_CLI"""
import csv
import json
import subprocess
import sys
import tempfile
import unittest
import xml.etree.ElementTree as ET
from pathlib import Path

CLI = Path(sys.argv.pop(1)).resolve()


class Commands(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.run_cli("generate complete 7 -o K7.gexf")
        self.run_cli("generate path 7 -o P7.csv")

    def run_cli(self, line, status=0):
        done = subprocess.run([CLI, *line.split()], cwd=self.folder, capture_output=True, text=True)
        self.assertEqual(done.returncode, status, f"{line}: {done.stderr}")
        return done.stdout

    def graphs(self, line):
        return json.loads(self.run_cli("compare " + line))["graphs"]

    def test_a_workspace_gives_its_nodes(self):
        self.run_cli("generate path 90 -o P90.csv")
        pair, near = "K7.gexf P90.csv", " --focus 40 --hops 2"
        self.run_cli(f"compare {pair}{near} -o near.graphstitch")
        self.assertEqual(self.graphs("near.graphstitch"), self.graphs(pair + near))
        for more, count in [("", 5), (" --name Other", 5), (" --whole", 90), (" --focus 9", 60)]:
            self.assertEqual(len(self.graphs("near.graphstitch" + more)[1]["nodes"]), count)
        self.run_cli(f"compare {pair} -o all.graphstitch")
        self.assertEqual(self.graphs("all.graphstitch"), self.graphs(pair))
        self.run_cli(f"compare {pair}{near} --whole", 2)

    def test_drawings(self):
        graphs = self.graphs("K7.gexf P7.csv --layout aggregate --name Full")
        self.assertEqual([(g["name"], len(g["edges"])) for g in graphs], [("Full", 21), ("P7", 6)])
        self.assertEqual(*([(n["x"], n["y"]) for n in g["nodes"]] for g in graphs))

    def test_split_and_focus(self):
        (self.folder / "years.csv").write_text("source,target,year\na,b,1\nb,c,1\nc,d,2\na,c,2\n")
        graphs = self.graphs("years.csv --split-by year --focus d --hops 1")
        self.assertEqual([[n["id"] for n in g["nodes"]] for g in graphs], [["c"], ["c", "d"]])

    def test_own_nodes(self):
        for name, order in ("up", "abcdefg"), ("down", "gfedcba"):
            rows = "".join(f"{i + 1},{label}\n" for i, label in enumerate(order))
            (self.folder / f"{name}.csv").write_text("id,label\n" + rows)
        graphs = self.graphs("P7.csv P7.csv --own-nodes up.csv --own-nodes down.csv "
                             "--match label --coupling 1")
        self.assertEqual(*({n["label"]: (n["x"], n["y"]) for n in g["nodes"]} for g in graphs))

    def test_differences(self):
        lines = self.run_cli("compare K7.gexf P7.csv K7.gexf --undirected --diff").splitlines()
        counts = [json.loads(line)["edges"]["counts"] for line in lines]
        self.assertEqual([(c["added"], c["removed"]) for c in counts], [(0, 15), (15, 0)])
        self.run_cli("compare K7.gexf P7.csv --diff -o changes.csv")
        with open(self.folder / "changes.csv", newline="") as table:
            self.assertEqual(sum(row["change"] == "removed" for row in csv.DictReader(table)), 15)

    def test_pictures(self):
        for view in "aggregate", "merged", "split", "morph":
            for extension in "svg", "pdf", "png":
                self.run_cli(f"compare K7.gexf P7.csv --view {view} -o out.{extension}")
            words = " ".join(ET.parse(self.folder / "out.svg").getroot().itertext())
            self.assertIn("K7", words)
            self.assertIn("In both", words)
            self.assertIn("K7", subprocess.check_output(["pdftotext", self.folder / "out.pdf", "-"],
                                                        text=True))
            self.assertEqual((self.folder / "out.png").read_bytes()[1:4], b"PNG")

    def test_union(self):
        self.run_cli("compare K7.gexf P7.csv -o union.graphml")
        edges = json.loads(self.run_cli("convert union.graphml --to json"))["edges"]
        self.assertEqual(sum(edge["graphs"] == "K7, P7" for edge in edges), 6)

    def test_mistakes(self):
        for options in ("--layout spiral", "--coupling 2", "--coupling nan", "--size 9", "--hops 1",
                        "--position 3", "--diff -o a.png", "-o a.xyz", "--split-by year"):
            self.run_cli("compare K7.gexf P7.csv " + options, 2)
        for options in "missing.csv", "P7.csv --match age", "P7.csv --focus 8":
            self.run_cli("compare K7.gexf " + options, 1)
        for options in "", "blob 3", "path x", "path 0", "random 3 --edges 4", "path 3 --edges 2":
            self.run_cli("generate " + options, 2)


unittest.main()
