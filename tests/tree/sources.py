"""Usage: sources.py SOURCE-ROOT GRAPHSTITCH-CLI

Holds the sources to docs/architecture.md: dependencies run one way, and nothing is unused.
"""

import collections
import pathlib
import re
import subprocess
import sys
import unittest

import networkx

ROOT = pathlib.Path(sys.argv[1])
CLI = sys.argv[2]
COMMENT_OR_LITERAL = re.compile(r'/\*.*?\*/|//[^\n]*|"(?:\\.|[^"\\\n])*"|\'(?:\\.|[^\'\\\n])+\'',
                                re.S)
SOURCES = {path.relative_to(ROOT / "src").as_posix(): path.read_text(encoding="utf-8")
           for path in sorted(ROOT.glob("src/**/*.[ch]"))}
# No program calls these. They let tests work in memory, choose a kernel, or look into the window.
FOR_TESTS = {"gs_allow_wide_vectors", "gs_jobs_outstanding", "gs_read_bytes", "gs_write_bytes"}


def documented_ranks():
    """Each folder's row in the table of the source tree."""
    page = (ROOT / "docs/architecture.md").read_text(encoding="utf-8")
    cells = re.findall(r"^\| (`src/[^|]*)\|", page, re.M)
    return {folder: rank for rank, cell in enumerate(cells)
            for folder in re.findall(r"`src/(\w+)`", cell)}


def wrong_includes(sources, ranks):
    for name, text in sources.items():
        folder = name.split("/")[0]
        for used in re.findall(r'^#include "(\w+)/', text, re.M):
            if used != folder and ranks.get(used, -1) >= ranks[folder]:
                yield f"{name} includes from {used}"
        if folder != "app" and re.search(r"^#include <(gtk/|gdk/|gsk/|adwaita)", text, re.M):
            yield f"{name} includes GTK"


def include_cycles(sources):
    """Each group of files that include one another in a ring. x.c and x.h count as one file."""
    includes = networkx.DiGraph(
        (name[:-2], used) for name, text in sources.items()
        for used in re.findall(r'^#include "(.*)\.h"', text, re.M))
    return sorted(sorted(group) for group in networkx.strongly_connected_components(includes)
                  if len(group) > 1)


def unused_names(sources):
    """Functions and macros of headers that are only ever declared, defined or named by themselves.

    This reads text and not objects, so that it sees inline functions and macros too, and gives the
    same answer in a build without the window. It relies on the format: what is declared or defined
    starts in the first column, and the body of a function ends with a brace there.
    """
    offered, uses = set(), collections.Counter()
    for name, text in sources.items():
        within = None
        for line in COMMENT_OR_LITERAL.sub("", text).splitlines():
            head = re.match(r"#define (GS_\w+)|(?:\w[\w *]*?)??\b(gs_\w+)\(", line)
            if head:
                within = head[1] or head[2]
                if name.endswith(".h"):
                    offered.add(within)
            uses.update(word for word in re.findall(r"\w+", line) if word != within)
            if line == "}" or (head and (head[1] or line.endswith(";"))):
                within = None
    return sorted(name for name in offered if not uses[name])


class Sources(unittest.TestCase):
    maxDiff = None

    def test_every_folder_is_documented(self):
        self.assertEqual({name.split("/")[0] for name in SOURCES}, set(documented_ranks()))

    def test_includes_run_one_way(self):
        self.assertEqual(list(wrong_includes(SOURCES, documented_ranks())), [])

    def test_wrong_includes_are_found(self):
        wrong = {"graph/a.c": '#include "base/b.h"\n#include "io/c.h"\n',
                 "cli/d.c": '#include "app/e.h"\n#include <gtk/gtk.h>\n'}
        self.assertEqual(list(wrong_includes(wrong, documented_ranks())),
                         ["graph/a.c includes from io", "cli/d.c includes from app",
                          "cli/d.c includes GTK"])

    def test_no_files_include_each_other(self):
        self.assertEqual(include_cycles(SOURCES), [])

    def test_include_cycles_are_found(self):
        sources = {"io/a.c": '#include "io/a.h"\n#include "io/b.h"\n',
                   "io/b.h": '#include "io/c.h"\n#include "io/d.h"\n',
                   "io/c.c": '#include "io/a.h"\n',
                   "io/d.c": '#include "io/d.h"\n'}
        self.assertEqual(include_cycles(sources), [["io/a", "io/b", "io/c"]])

    def test_app_is_sorted_into_folders(self):
        loose = sorted(path.name for path in (ROOT / "src/app").iterdir() if path.is_file())
        self.assertLessEqual(len(loose), 15, loose)

    def test_command_line_does_not_load_gtk(self):
        libraries = subprocess.check_output(["ldd", CLI], text=True)
        self.assertIn("libpango", libraries)
        self.assertNotRegex(libraries, "libgtk|libadwaita")

    def test_nothing_is_unused(self):
        self.assertEqual(set(unused_names(SOURCES)) - FOR_TESTS, set())

    def test_unused_names_are_found(self):
        sources = {"a.h": "#define GS_IDLE 1\n\n/* gs_idle() */\nint gs_idle(void);\n"
                          "int *gs_used(void);\n",
                   "a.c": "int gs_idle(void)\n{\n    return *gs_used() + gs_idle();\n}\n"}
        self.assertEqual(unused_names(sources), ["GS_IDLE", "gs_idle"])


unittest.main(argv=sys.argv[:1])
