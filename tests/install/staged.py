"""Installs the build folder that the first argument names under a temporary DESTDIR."""
import atexit
import fcntl
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

APP_ID = "local.graphstitch.Graphstitch"
SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(sys.argv.pop(1)).resolve()
SCRATCH = Path(tempfile.mkdtemp())
atexit.register(shutil.rmtree, SCRATCH)


def run(*command, **how):
    """What a command prints. It must succeed, and have nothing to complain of."""
    done = subprocess.run(command, capture_output=True, encoding="utf-8", **how)
    if done.returncode or done.stderr:
        raise AssertionError(f"{command} gave {done.returncode}:\n{done.stdout}{done.stderr}")
    return done.stdout


def install():
    plan = json.loads((BUILD / "meson-info/intro-installed.json").read_text())
    run("ninja", "-C", BUILD,
        *(Path(made).relative_to(BUILD) for made in plan if Path(made).is_relative_to(BUILD)))
    # "ninja uninstall" reads this log, so that of a real installation has to survive.
    log = BUILD / "meson-logs/install-log.txt"
    kept = log.rename(log.with_suffix(".kept")) if log.exists() else None
    try:
        run("meson", "install", "-C", BUILD, "--no-rebuild", "--destdir", SCRATCH / "root")
    finally:
        log.unlink(missing_ok=True)
        if kept:
            kept.rename(log)
    return next((SCRATCH / "root").rglob("bin/graphstitch-cli")).parents[1]


def new_folder():
    return Path(tempfile.mkdtemp(dir=SCRATCH))


def commands():
    return re.findall(r"^  ([a-z][\w-]*) ", run("graphstitch-cli", "--help"), re.M)


def options(*command):
    """Found more simply than the generators find them, so as not to share their mistakes."""
    heads = re.findall(r"^  (-.*?)(?:=|  )", run(*command, "--help"), re.M)
    assert heads, command
    return {name for head in heads for name in head.split(", ")}


def invocations():
    return [["graphstitch"], ["graphstitch-cli"],
            *(["graphstitch-cli", command] for command in commands())]


# Tests run side by side, but only one at a time may build and install.
with open(BUILD / "meson-logs/install.lock", "w") as lock:
    fcntl.flock(lock, fcntl.LOCK_EX)
    PREFIX = install()
SHARE = PREFIX / "share"
os.environ.update(PATH=f"{PREFIX}/bin:{os.environ['PATH']}", HOME=str(new_folder()))
for kind in ("CACHE", "CONFIG", "DATA"):
    os.environ.pop(f"XDG_{kind}_HOME", None)
