"""The German translation. Usage: german.py CLI SOURCE-ROOT"""
import ast
import collections
import os
import re
import subprocess
import sys
import tempfile
import unittest
import xml.etree.ElementTree as ET
from pathlib import Path

CLI = Path(sys.argv.pop(1)).resolve()
ROOT = Path(sys.argv.pop(1)).resolve()
CATALOGUE = ROOT / "po/de.po"
GERMAN = "de_DE.UTF-8"


def read_catalogue(path):
    """From each (context, English) to its German forms."""
    entries = {}
    for block in path.read_text(encoding="utf-8").split("\n\n")[1:]:
        fields = {key: "".join(ast.literal_eval(line) for line in lines.splitlines())
                  for key, lines in re.findall(r'^(msg\S+) ((?:".*"\n?)+)', block, re.M)}
        if fields:
            entries[fields.get("msgctxt"), fields["msgid"]] = [
                text for key, text in fields.items() if key.startswith("msgstr")]
    return entries


def labels_by_menu(element, menu, found):
    """What is in no menu counts as one more."""
    if element.get("translatable") == "yes":
        found[menu].add((element.get("context"), element.text))
    for child in element:
        # A submenu's own label is shown in the menu above it.
        opens = element.tag in ("menu", "submenu") and child.tag != "attribute"
        labels_by_menu(child, element if opens else menu, found)
    return found


class Catalogue(unittest.TestCase):
    maxDiff = None

    def test_matches_the_sources(self):
        with tempfile.TemporaryDirectory() as folder:
            subprocess.run([ROOT / "po/update", folder], check=True, stdout=subprocess.DEVNULL)
            fresh = read_catalogue(Path(folder, "de.po"))
        self.assertEqual(set(read_catalogue(CATALOGUE)), set(fresh), "Run po/update")
        self.assertEqual([key for key, forms in fresh.items() if not all(forms)], [])

    def test_is_valid_and_settled(self):
        subprocess.run(["msgfmt", "--check", "-o", os.devnull, CATALOGUE], check=True)
        text = CATALOGUE.read_text(encoding="utf-8")
        self.assertEqual(re.findall(r"^#~.*|^#,.*fuzzy.*", text, re.M), [])

    def test_mnemonics_do_not_clash(self):
        german = read_catalogue(CATALOGUE)
        keys = collections.defaultdict(list)
        for path in ROOT.glob("ui/*.ui"):
            menus = labels_by_menu(ET.parse(path).getroot(), None, collections.defaultdict(set))
            for number, labels in enumerate(menus.values()):
                for label in labels:
                    text = german.get(label, [""])[0]
                    for key in re.findall(r"_(\w)", text):
                        keys[path.name, number, key.lower()].append(text)
        self.assertTrue(keys)
        self.assertEqual({place: texts for place, texts in keys.items() if len(texts) > 1}, {})


class CommandLine(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        cls.folder = Path(folder.name)
        messages = cls.folder / "de/LC_MESSAGES"
        messages.mkdir(parents=True)
        subprocess.run(["msgfmt", "-o", messages / "graphstitch.mo", CATALOGUE], check=True)
        subprocess.run(["localedef", "-i", "de_DE", "-f", "UTF-8", cls.folder / GERMAN], check=True)
        files = {"g.csv": "source,target,weight,layer\nä,b,1.5,x\nb,Z,2500.25,\nZ,ä,NA,x\n",
                 "h.csv": "source,target,weight\nä,b,2.5\nb,d,NA\nd,ä,NA\n",
                 "n.csv": "id,team,size\nä,red,0.25\nb,,1234.5\nZ,red,2\n"}
        for name, text in files.items():
            (cls.folder / name).write_text(text, encoding="utf-8")

    def cli(self, command, locale=GERMAN):
        settings = {"LC_ALL": locale, "LANGUAGE": "", "GRAPHSTITCH_LOCALEDIR": str(self.folder),
                    "LOCPATH": str(self.folder) if locale == GERMAN else ""}
        return subprocess.run([CLI, *command.split()], cwd=self.folder, capture_output=True,
                              encoding="utf-8", env={**os.environ, **settings}, check=True)

    def test_plurals(self):
        self.assertIn("1 Wert wie »NA« zwischen Zahlen wurde ", self.cli("info g.csv").stderr)
        self.assertIn("2 Werte wie »NA« zwischen Zahlen wurden ", self.cli("info h.csv").stderr)

    def test_help(self):
        self.assertIn("Die Spalte der Kantengewichte", self.cli("info --help").stdout)

    def test_legend_is_german_and_coordinates_are_not(self):
        self.cli("explore g.csv --nodes n.csv --size-by size -o o.svg")
        texts = {text.text: text for text in ET.parse(self.folder / "o.svg").findall(".//{*}text")}
        self.assertIn("Größe: size", texts)
        self.assertIn("0,25", texts)
        self.assertNotIn(",", "".join(text.get("x") for text in texts.values()))

    def test_output_for_programs_is_unchanged(self):
        graph = "g.csv --nodes n.csv"
        for command in [f"info {graph} --json", f"explore {graph}", f"search {graph} red",
                        "path h.csv ä b", f"layout {graph} --method layered --aspect 1.5:1",
                        f"layout {graph} --method constrained --group-by team",
                        "compare g.csv h.csv --coupling 0.25", "compare g.csv h.csv --diff",
                        "compare g.csv --split-by layer", "generate road 30",
                        *(f"convert {graph} --to {to}"
                          for to in "json graphml gexf gml dot csv csv-nodes".split())]:
            german = self.cli(command).stdout
            self.assertTrue(german, command)
            self.assertEqual(german, self.cli(command, "C.UTF-8").stdout, command)

    def test_table_of_differences_is_unchanged(self):
        self.cli("compare g.csv h.csv --diff -o de.csv")
        self.cli("compare g.csv h.csv --diff -o en.csv", "C.UTF-8")
        self.assertIn(b",weight,1.5,2.5,", (self.folder / "de.csv").read_bytes())
        self.assertEqual((self.folder / "de.csv").read_bytes(),
                         (self.folder / "en.csv").read_bytes())


unittest.main()
