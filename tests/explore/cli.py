"""The command line's part in exploring. Usage: cli.py CLI"""
import json
import os
import re
import struct
import subprocess
import sys
import tempfile
import unittest
import xml.etree.ElementTree as ET
from pathlib import Path

CLI = str(Path(sys.argv.pop(1)).resolve())
HOSTILE = '<b>&"x"\\'


class Explore(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        rows = [f"n{k},n{k + 1},{k + 1}" for k in range(80)] + ["n0,é ü,1"]
        self.write("g.csv", "source,target,weight\n" + "\n".join(rows))
        quoted = HOSTILE.replace('"', '""')
        self.write("n.csv", f'id,label,x,kind\nn0,"{quoted}",7,a\nn1,Second,8,b\n')

    def write(self, name, text):
        (self.folder / name).write_text(text + "\n", encoding="utf-8")

    def cli(self, *args, status=0, script=None, locale="C.UTF-8"):
        home = {f"XDG_{kind}_HOME": str(self.folder / "home") for kind in ("DATA", "CONFIG")}
        done = subprocess.run([CLI, *args], cwd=self.folder, capture_output=True, input=script,
                              encoding="utf-8", env={**os.environ, **home, "LC_ALL": locale})
        self.assertEqual(done.returncode, status, done.stderr)
        self.assertFalse((self.folder / "home").exists())
        return done.stdout if status == 0 else done.stderr

    def views(self, *args, **how):
        lines = self.cli("explore", "g.csv", *args, **how).splitlines()
        return [sorted(node["id"] for node in json.loads(line)["nodes"]) for line in lines]

    def test_steps(self):
        script = ("# comment\r\nshow n5 'é ü'\nframe\n\nexpand n5\nexpand n6\nhide 'é ü'\nframe\n"
                  "collapse n5\nframe\nclear\nframe\n")
        self.assertEqual(self.views("--script", "-", script=script, locale="C"),
                         [["n5", "é ü"], ["n4", "n5", "n6", "n7"], ["n5"], []])

    def test_a_script_with_no_frame_prints_the_last(self):
        self.assertEqual(self.views("--script", "-", script="show n1\nshow n2"), [["n1", "n2"]])

    def test_focus(self):
        self.assertEqual(self.views("--focus", "é ü", "--hops", "2", locale="C"),
                         [["n0", "n1", "é ü"]])
        self.assertEqual(self.views("--focus", "n40", "--budget", "11"),
                         [[f"n{k}" for k in range(35, 46)]])
        panned = self.cli("explore", "g.csv", "--script", "-", script="focus n3\nfocus n40")
        self.assertEqual(self.cli("explore", "g.csv", "--focus", "n40"), panned)

    def test_conditions(self):
        self.assertEqual(self.views("--focus", "n78", "--where-edge", "weight>=78"),
                         [["n77", "n78", "n79", "n80"]])

    def test_drawing(self):
        drawing = json.loads(self.cli("explore", "g.csv", "--nodes", "n.csv", "--focus", "n0"))
        node = next(node for node in drawing["nodes"] if node["id"] == "n0")
        self.assertEqual((node["label"], node["x_"], node["kind"]), (HOSTILE, 7, "a"))
        self.assertLessEqual({"x", "y", "width", "height"}, node.keys())
        self.assertEqual(len(drawing["edges"]), len(drawing["nodes"]) - 1)

    def test_patch_options_change_the_picture(self):
        options = [[], ["--plain"], ["--patch-size", "8"], ["--overlap", "0"],
                   ["--patch-layout", "force"], ["--patches-by", "kind"]]
        pictures = {self.cli("explore", "g.csv", "--nodes", "n.csv", "--focus", "n20", *chosen)
                    for chosen in options}
        self.assertEqual(len(pictures), len(options))

    def test_pictures(self):
        for name in "v.svg", "v.pdf", "v.png":
            self.cli("explore", "g.csv", "--nodes", "n.csv", "--focus", "n0", "--hops", "2",
                     "--show-patches", "--color-by", "kind", "-o", name)
        words = [e.text for e in ET.parse(self.folder / "v.svg").iter() if e.tag.endswith("}text")]
        self.assertLessEqual({HOSTILE, "Second", "é ü", "+1", "Colour: kind"}, set(words))
        self.assertIn("Second", subprocess.check_output(["pdftotext", self.folder / "v.pdf", "-"],
                                                        encoding="utf-8"))
        self.assertGreater(min(struct.unpack(">II", (self.folder / "v.png").read_bytes()[16:24])),
                           200)

    def test_empty_graph(self):
        self.write("g.csv", "source,target")
        self.assertEqual(self.views(), [[]])
        self.cli("explore", "g.csv", "-o", "v.png")

    def test_search_and_path(self):
        found = json.loads(self.cli("search", "g.csv", "E U"))
        self.assertEqual([node["id"] for node in found["nodes"]], ["é ü"])
        path = json.loads(self.cli("path", "g.csv", "n3", "n1", "--by-weight"))
        self.assertEqual([node["id"] for node in path["nodes"]], ["n3", "n2", "n1"])
        self.assertEqual(path["length"], 5)
        self.assertIsNone(json.loads(
            self.cli("path", "g.csv", "n3", "n1", "--directed", "--follow-arrows"))["length"])

    def test_an_edge_filter_holds_in_data_and_layouts(self):
        self.write("ring.csv", "source,target,weight\na,b,9\nb,c,1\nc,d,9\nd,a,9")
        self.write("chain.csv", "source,target,weight\na,b,9\nc,d,9\nd,a,9")
        for command in [["explore"], ["layout", "--method", "stress"],
                        ["layout", "--method", "layered"]]:
            for name in ["out.json", "out.csv", "out.gexf"]:
                self.cli(*command, "ring.csv", "--where-edge", "weight>5", "-o", name)
                self.cli("convert", name, "-o", "back.json")
                edges = json.loads((self.folder / "back.json").read_text())["edges"]
                self.assertEqual(sorted(edge["source"] + edge["target"] for edge in edges),
                                 ["ab", "cd", "da"])

        def places(*args):
            self.cli("layout", "--method", "stress", *args, "-o", "out.json")
            nodes = json.loads((self.folder / "out.json").read_text())["nodes"]
            return [(node["x"], node["y"]) for node in nodes]

        self.assertEqual(places("ring.csv", "--where-edge", "weight>5"), places("chain.csv"))

    def test_a_path_is_highlighted_and_kept(self):
        def picture(script):
            self.cli("explore", "w.graphstitch", "--script", "-", "-o", "p.png", script=script)
            return (self.folder / "p.png").read_bytes()

        self.assertEqual(self.views("--script", "-", script="path n3 n5"), [["n3", "n4", "n5"]])
        self.cli("prepare", "g.csv", "-o", "w.graphstitch")
        highlighted = picture("path n3 n5 --by-weight\nbookmark way")
        self.assertEqual(picture("goto way"), highlighted)
        self.assertNotEqual(picture("show n3 n4 n5"), highlighted)
        self.assertEqual(picture("goto way\nforget-path"), picture("show n3 n4 n5"))
        self.assertIn("“fast” is not an option", self.cli(
            "explore", "g.csv", "--script", "-", script="path n3 n5 fast", status=1))

    def test_bad_input(self):
        self.assertRegex(self.cli("explore", "g.csv", "--script", "-", status=1,
                                  script="clear\nshow nobody"), "line 2: .*nobody")
        self.assertIn("hop", self.cli("explore", "g.csv", "--script", "-", status=1, script="hop"))
        self.assertRegex(self.cli("explore", "g.csv", "--focus", "zz", status=1), "g.csv: .*zz")
        self.assertIn("none.csv", self.cli("explore", "none.csv", status=1))
        self.assertIn("no/v.png", self.cli("explore", "g.csv", "-o", "no/v.png", status=1))

    def test_bad_usage(self):
        for args in ("", "fly", "explore", "explore g.csv --hops 1", "explore g.csv -o v.bmp",
                     "explore g.csv --patch-size 1", "explore g.csv --threads 0", "path g.csv n1",
                     "info g.csv --directed --undirected", "info g.csv --wings"):
            self.cli(*args.split(), status=2)

    def test_every_command_has_an_example(self):
        commands = re.findall(r"^  (\w+) ", self.cli("--help"), re.M)
        self.assertIn("explore", commands)
        for command in commands:
            self.assertIn(f"  graphstitch-cli {command} ", self.cli(command, "--help"))


unittest.main()
