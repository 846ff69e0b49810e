"""Usage: accessible.py GRAPHSTITCH
Looks at the running program through AT-SPI, as a screen reader does. Needs a display and a session
bus of its own. Prints TAP."""
import os
import re
import subprocess
import sys
import time
from collections import deque
from contextlib import contextmanager
from itertools import islice
from pathlib import Path

os.environ.pop("GTK_A11Y", None)
# Warnings are fatal in the program, but not here: AT-SPI warns that GTK 4.8 offers it no cache.
PROGRAM_ENVIRONMENT = dict(os.environ)
os.environ.pop("G_DEBUG", None)
import pyatspi  # noqa: E402
from gi.repository import GLib  # noqa: E402

CONTAINERS = {"scroll pane", "filler"}
CONTROLS = {"button", "check box", "radio button", "combo box", "entry",
            "text", "slider", "spin button", "page tab", "menu item", "check menu item", "list",
            "list box", "list item", "table", "tree table", "progress bar"}


def wait_for(condition, what):
    deadline = time.monotonic() + 90
    while time.monotonic() < deadline:
        while GLib.MainContext.default().iteration(False):
            pass
        try:
            if found := condition():
                return found
        except GLib.Error:  # What it was looking at has gone.
            pass
        time.sleep(0.1)
    raise AssertionError(f"gave up waiting for {what}")


def below(root):
    """Every question is a call over the bus, so this asks few, and comes to long lists last."""
    parents = deque([(root, root.childCount)])
    while parents:
        parent, count = parents.pop()
        for child in map(parent.getChildAtIndex, range(count)):
            if child is not None:
                yield child
                size = child.childCount
                (parents.appendleft if size > 20 else parents.append)((child, size))


def role_of(node):
    """What kind of button a button is depends on the versions of GTK and AT-SPI."""
    return re.sub("^(push|toggle) ", "", node.getRoleName())


def has(node, state):
    return node.getState().contains(state)


def find(root, name, role=None):
    return wait_for(lambda: next((node for node in below(root) if node.name == name
                                  and role in (None, role_of(node))), None), name)


def has_rows(root, count):
    rows = (node for node in below(root) if node.getRoleName() == "table row")
    return len(list(islice(rows, count))) == count


def press(*keys):
    subprocess.run(["xdotool", "key", "--delay", "200", *keys], check=True)


def application_of(process):
    return next((app for app in pyatspi.Registry.getDesktop(0)
                 if app is not None and app.get_process_id() == process.pid), None)


@contextmanager
def running(*arguments):
    process = subprocess.Popen([sys.argv[1], *arguments], env=PROGRAM_ENVIRONMENT)
    try:
        app = wait_for(lambda: application_of(process), "the program")
        app.set_cache_mask(pyatspi.cache.NONE)
        subprocess.run(["xdotool", "search", "--sync", "--onlyvisible", "--class", "graphstitch",
                        "windowactivate", "--sync"], check=True)
        yield app
        assert process.poll() is None
    finally:
        process.terminate()
        process.wait()


def is_face_of_drop_down(node):
    """GTK 4.18 calls the choice that a drop-down's button shows focusable."""
    while role_of(node) == "panel":
        node = node.parent
    return role_of(node) == "button" and role_of(node.parent) == "combo box"


def check_names(root):
    named, poor = 0, []
    for node in below(root):
        role = role_of(node)
        if role in CONTROLS or (role not in CONTAINERS and has(node, pyatspi.STATE_FOCUSABLE)
                                and not is_face_of_drop_down(node)):
            named += 1
            if re.search(r"^$|\b(Gtk|Adw|Gs)[A-Z]|_\w+ ", node.name):
                poor.append(f"{role} {node.name!r} in {node.parent.name!r}")
    assert named and not poor, poor


def act(app, action):
    """Sets off an action of the window, as its menu item does."""
    actions = app[0].queryAction()
    actions.doAction([actions.getName(i) for i in range(actions.nActions)].index(action))


def test_names_in_the_window():
    """GTK 4.8 also offers the pages that are not on top."""
    with running("--sample=databases") as app:
        wait_for(lambda: len(find(app, "Visible nodes")), "the first picture")
        find(app, "Differences", "button").queryAction().doAction(0)
        # GTK 4.18 offers only the rows that are in sight.
        offers_all = app.get_toolkit_version().split(".")[:2] == ["4", "8"]
        wait_for(lambda: has_rows(app, 51 if offers_all else 6), "rows")
        press("Escape", "Right", "b")
        find(app, "Bookmark Options")
        check_names(app)
        press("alt+4", "space", "Down", "Down", "Return", "alt+6", "space")
        check_names(app)
        press("Escape", "Escape", "alt+1", "Escape", "shift+F10")
        find(app, "Start From Here")
        check_names(app)


def test_names_in_dialogs():
    path = Path(os.environ["HOME"], "pairs.csv")
    path.write_text("source,target,year\na,b,1\nb,c,2\n")
    with running(path) as app:
        wait_for(lambda: len(find(app, "Visible nodes")), "the first picture")
        # A toast goes after a while, so each look follows a new one.
        wait_for(lambda: press("b") or any(node.name == "Dismiss" for node in below(app)),
                 "the toast's button")
        find(app, "Bookmark Options")
        for action, name in (("patch-settings", "Patch Size"), ("new-graph", "Seed"),
                             ("import-options", "Encoding"), ("split", "Split"),
                             ("edit-last-bookmark", "Note"), ("preferences", "Animate"),
                             ("shortcuts", "Next node")):
            act(app, "win." + action)
            wait_for(lambda: len(app) == 2, action)
            find(app[1], name)
            check_names(app[1])
            press("Escape")
            wait_for(lambda: len(app) == 1, "the dialog to close")
        press("ctrl+w")
        find(app, "Remove This Workspace…")
        check_names(app)


def test_nodes_and_selection():
    path = Path(os.environ["HOME"], "star.csv")
    path.write_text("source,target\n" + "".join(f"hub,<leaf {k}>\n" for k in range(90)))
    with running(path) as app:
        nodes = find(app, "Visible nodes", "list")

        def those(state):
            return [node.name for node in nodes if has(node, state)]

        wait_for(lambda: len(nodes) == 26, "the hub and 25 leaves")
        hub = find(nodes, "hub")
        assert hub.description == "90 neighbours. 65 are hidden."
        assert those(pyatspi.STATE_SELECTED) == []
        press("ctrl+f", "h", "u", "b", "Return")
        wait_for(lambda: those(pyatspi.STATE_FOCUSED) == those(pyatspi.STATE_SELECTED) == ["hub"],
                 "the hub to be selected")
        press("Return")
        wait_for(lambda: len(nodes) == 51, "25 more leaves")
        assert hub.description == "90 neighbours. 40 are hidden. Expanded."

        heard = []

        def hear(event):
            if event.detail1:
                heard.append(event.source.name)

        pyatspi.Registry.registerEventListener(hear, "object:state-changed:focused")
        press("period")
        wait_for(lambda: heard, "the focus to move to an edge")
        press("Return")
        wait_for(lambda: len(heard) == 2, "two moves of the focus")
        assert heard[0] == f"Edge between hub and {heard[1]}", heard
        wait_for(lambda: those(pyatspi.STATE_SELECTED) == heard[1:], "the leaf to be selected")
        leaf, middle = (node.queryComponent().getExtents(pyatspi.WINDOW_COORDS)
                        for node in (find(nodes, heard[1]), hub))
        assert leaf.y < middle.y and leaf.x >= middle.x


def test_compared_nodes():
    old, new = (Path(os.environ["HOME"], name) for name in ("old.csv", "new.csv"))
    old.write_text("source,target\na,b\nb,c\n")
    new.write_text("source,target\na,b\nb,d\n")
    with running(old, new) as app:
        nodes = find(app, "Compared nodes", "list")
        wait_for(lambda: sorted(node.name for node in nodes) == list("abcd"), "each node once")
        assert find(nodes, "b").description == "3 neighbours. In old, new."
        only_new = find(nodes, "d")
        assert only_new.description == "1 neighbour. In new."
        place, frame = (node.queryComponent().getExtents(pyatspi.WINDOW_COORDS)
                        for node in (only_new, app[0]))
        x, y = place.x - frame.x + place.width // 2, place.y - frame.y + place.height // 2
        window = subprocess.check_output(["xdotool", "getactivewindow"], text=True).strip()
        subprocess.run(["xdotool", "mousemove", "--window", window, str(x), str(y), "click", "1"],
                       check=True)
        wait_for(lambda: has(only_new, pyatspi.STATE_FOCUSED), "a click on its place to focus it")
        press("Page_Up")
        wait_for(lambda: has(find(nodes, "c"), pyatspi.STATE_FOCUSED), "the focus to follow")


tests = [test for name, test in list(globals().items()) if name.startswith("test_")]
print(f"1..{len(tests)}")
for number, test in enumerate(tests, 1):
    test()
    print(f"ok {number} {test.__name__}", flush=True)
