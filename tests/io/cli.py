"""The command line's part in reading and writing. Usage: cli.py CLI"""
import gzip
import json
import socket
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

CLI = str(Path(sys.argv.pop(1)).resolve())
LAYERS = b"1 1 7 2\n1 7 3 1\n"


class Commands(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def cli(self, command, status=0, **how):
        done = subprocess.run([CLI, *command.split()], capture_output=True, cwd=self.folder, **how)
        self.assertEqual(done.returncode, status, done.stderr)
        return done.stdout.decode(), done.stderr.decode()

    def test_packed_standard_input(self):
        out, _ = self.cli("convert - --to dot", input=gzip.compress(b"a,b\n"))
        self.assertIn('"a" -- "b";', out)

    def test_standard_input_that_cannot_be_opened_again(self):
        ours, theirs = socket.socketpair()
        with theirs:
            with ours:
                ours.sendall(b"a,b\n")
            out, _ = self.cli("info - --json", stdin=theirs)
        self.assertEqual(json.loads(out)["edges"], 1)

    def test_the_flags_in_the_message_settle_a_table(self):
        _, said = self.cli("info -", 1, input=LAYERS)
        self.assertIn("--source and --target", said)
        out, _ = self.cli("convert - --to csv --source 2 --target 3 --weight 4 --no-header "
                          "--separator space --table edges", input=LAYERS)
        self.assertEqual(out.splitlines()[:2],
                         ["source,target,type,weight,column_1", "1,7,Undirected,2,1"])

    def test_wrong_choices_are_bad_usage(self):
        for flags in "--table tree", "--header --no-header", "--source 9 --target 1", "--to net":
            self.cli("convert - " + flags, 2, input=LAYERS)

    def test_a_note_names_its_file_once(self):
        _, said = self.cli("info -", input=b"source,target\na,b\nc\n")
        self.assertRegex(said, r"^graphstitch-cli: stdin, line 3: 1 row")

    def test_a_view_is_exported_alone(self):
        self.cli("explore - --focus a --hops 1 -o view.graphml", input=b"a b\nb c\n")
        graph = json.loads(self.cli("convert view.graphml")[0])
        self.assertEqual([node["id"] for node in graph["nodes"]], ["a", "b"])
        self.assertEqual([(edge["source"], edge["target"]) for edge in graph["edges"]],
                         [("a", "b")])
        self.assertNotEqual(*[(node["x"], node["y"]) for node in graph["nodes"]])


if __name__ == "__main__":
    unittest.main()
