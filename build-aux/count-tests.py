#!/usr/bin/python3
"""Usage: count-tests.py FAILED-COMMANDS LOG…

Prints "N passed, N failed, N skipped" for Meson's testlog.json files. Meson counts test programs;
this counts the cases in them. A command can also fail outside any test, in the build or in a
linter, so there are never fewer failures than FAILED-COMMANDS.
"""
import json
import re
import sys
from collections import Counter
from pathlib import Path


def tap_cases(output: str) -> Counter[str]:
    return Counter("skipped" if "# SKIP" in rest else "failed" if negation else "passed"
                   for negation, rest in re.findall(r"^(not )?ok\b(.*)", output, re.M))


def unittest_cases(output: str) -> Counter[str]:
    summary = re.search(r"^Ran (\d+) tests? in .*\n\n(.*)", output, re.M)
    cases: Counter[str] = Counter()
    if summary:
        for kind, number in re.findall(r"(failures|errors|skipped)=(\d+)", summary[2]):
            cases["skipped" if kind == "skipped" else "failed"] += int(number)
        cases["passed"] = max(int(summary[1]) - cases.total(), 0)
    return cases


def program_cases(record: dict[str, str]) -> Counter[str]:
    cases = tap_cases(record.get("stdout", "")) or unittest_cases(record.get("stderr", ""))
    outcome = {"OK": "passed", "SKIP": "skipped"}.get(record["result"], "failed")
    # A program may name no cases, or fail after its last, as on a leak.
    if not cases or (outcome == "failed" and not cases["failed"]):
        cases[outcome] += 1
    return cases


def main() -> None:
    total: Counter[str] = Counter()
    for log in filter(Path.exists, map(Path, sys.argv[2:])):
        with log.open(encoding="utf-8") as lines:
            for line in lines:
                total += program_cases(json.loads(line))
    failed = max(total["failed"], int(sys.argv[1]))
    print(f"{total['passed']} passed, {failed} failed, {total['skipped']} skipped")


if __name__ == "__main__":
    main()
