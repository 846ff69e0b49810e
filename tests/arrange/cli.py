"""The command line's part in arranging. Usage: cli.py CLI"""
import json
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

CLI = str(Path(sys.argv.pop(1)).resolve())


class Layout(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        (self.folder / "g.csv").write_text(
            "source,target\n" + "".join(f"{(k - 1) // 2},{k}\n" for k in range(1, 31)))
        (self.folder / "n.csv").write_text("id,l,t,r,b\n" + "".join(
            f"{k},{200 * k},0,{200 * k + 60},{40 + k}\n" for k in range(8)))

    def cli(self, command, status=0, script=None):
        done = subprocess.run([CLI, *command.split()], cwd=self.folder, capture_output=True,
                              text=True, input=script)
        self.assertEqual(done.returncode, status, done.stderr)
        return json.loads(done.stdout or "null") if status == 0 else done.stderr

    def test_boxes_hold(self):
        drawing = self.cli("layout g.csv --nodes n.csv --method constrained --anchor-box l,t,r,b")
        boxed = [node for node in drawing["nodes"] if "l" in node]
        self.assertEqual((len(boxed), len(drawing["nodes"])), (8, 31))
        for node in boxed:
            self.assertTrue(node["l"] <= node["x"] <= node["r"], node)
            self.assertTrue(node["t"] <= node["y"] <= node["b"], node)

    def test_focus(self):
        drawing = self.cli("layout g.csv --directed --method layered --focus 1 --hops 1")
        y = {node["id"]: node["y"] for node in drawing["nodes"]}
        self.assertEqual(set(y), {"0", "1", "3", "4"})
        self.assertTrue(y["0"] < y["1"] < y["3"] == y["4"])

    def test_bookmark(self):
        self.cli("prepare g.csv --directed -o w.graphstitch")
        marked = self.cli("explore w.graphstitch --script -",
                          script="show 0 1 2\narrange layered\nbookmark top\n")
        self.assertEqual(self.cli("explore w.graphstitch --bookmark top"), marked)
        self.assertTrue(marked["edges"] and all("points" in edge for edge in marked["edges"]))
        again = self.cli("layout w.graphstitch --bookmark top --method stress")
        self.assertEqual([node["id"] for node in again["nodes"]], ["0", "1", "2"])
        self.assertFalse(any("points" in edge for edge in again["edges"]))

    def test_errors(self):
        self.assertIn("team", self.cli("layout g.csv --method constrained --group-by team", 1))
        for options in "", "--method round", "--method layered --aspect 0:1":
            self.cli(f"layout g.csv {options}", 2)


unittest.main()
