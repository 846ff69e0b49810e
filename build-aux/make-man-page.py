#!/usr/bin/python3
"""Usage: make-man-page.py PROGRAM TEMPLATE

Prints the template with each @NAME@ filled in from what the program says of itself.
"""
import os
import re
import sys
import time
from pathlib import Path

from program_help import Command, Option, Program, read_program

ESCAPES = str.maketrans({"\\": r"\e", "-": r"\-", "'": r"\(aq", "’": r"\(cq",
                         "“": r"\(lq", "”": r"\(rq"})


def escape(text: str) -> str:
    text = re.sub(r"[^\0-\x7f]", lambda found: rf"\[u{ord(found[0]):04X}]", text.translate(ESCAPES))
    return r"\&" + text if text.startswith(".") else text


def bold(text: str) -> str:
    return rf"\fB{escape(text)}\fR"


def list_options(options: list[Option]) -> list[str]:
    lines = []
    for option in options:
        value = rf" \fI{escape(option.value)}\fR" if option.value else ""
        lines += [".TP", ", ".join(map(bold, option.names)) + value, escape(option.text)]
    return lines


def list_details(details: str) -> list[str]:
    """Indented lines are examples and tables, which keep their breaks."""
    lines = []
    for paragraph in filter(None, details.split("\n\n")):
        rows = paragraph.splitlines()
        kept = [escape(row[2:]) for row in rows if row.startswith("  ")]
        lines += [".PP", *(escape(row) for row in rows if not row.startswith("  "))]
        if kept:
            lines += [".RS 2", ".EX", *kept, ".EE", ".RE"]
    return lines


def describe(program: Program, command: Command, shared: list[Option]) -> list[str]:
    own = [each for each in command.options if each not in shared + program.top.options]
    return [f".SS {escape(command.name)}",
            bold(f"{program.name} {command.name}") + escape(f" {command.arguments} [OPTION…]"),
            ".PP", escape(command.summary) + ".",
            *list_options(own), *list_details(command.details)]


def reading_options(program: Program) -> list[Option]:
    """Those that every command which reads a file takes."""
    readers = [command.options for command in program.commands if command.takes_files]
    return [option for options in readers[:1] for option in options
            if all(option in other for other in readers) and option not in program.top.options]


def main(path: str, template: str) -> None:
    program = read_program(path)
    shared = reading_options(program)
    seconds = int(os.environ.get("SOURCE_DATE_EPOCH", time.time()))
    parts = {
        "VERSION": [program.version],
        "DATE": [time.strftime("%Y-%m-%d", time.gmtime(seconds))],
        "OPTIONS": list_options(program.top.options),
        "READING_OPTIONS": list_options(shared),
        "COMMANDS": [line for command in program.commands
                     for line in describe(program, command, shared if command.takes_files else [])],
    }
    text = Path(template).read_text(encoding="utf-8")
    page = re.sub(r"@(\w+)@", lambda found: "\n".join(parts[found[1]]), text)
    sys.stdout.write(page)


if __name__ == "__main__":
    main(*sys.argv[1:])
