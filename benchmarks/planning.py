"""Tries plan and harden on contestants' programs, from ConDefects in the folder CONDEFECTS."""

from __future__ import annotations

import os
import secrets
import shutil
import tempfile
import textwrap
from collections.abc import Callable
from pathlib import Path
from typing import Any

from common import HOME, descriptions, report
from contests import run

TIME_MS = 6000

# Writes a task's rules and its sample, given its head and text. Returns keys for problem.yaml.
Rules = Callable[[str, str, Path], str]


def described(_: str, text: str, folder: Path) -> str:
    description, sample, *validator = text.replace("--- validator", "---").split("---\n")
    (folder / "sample.in").write_text(sample)
    for code in validator:
        (folder / "validate.py").write_text(code)
    promise = "validator: validate.py\n" if validator else ""
    return f"{promise}input: |\n{textwrap.indent(description, '  ')}"


def validated(head: str, text: str, folder: Path) -> str:
    rules, sample = text.split("---\n")
    start = (HOME / "benchmarks/programs/validator.py").read_text()
    (folder / "validate.py").write_text(f'{start}\n\n{rules}assert lines == [""]\n')
    (folder / "sample.in").write_text(sample)
    (folder / "tests.yaml").write_text("format: 1\ntests:\n  - {name: sample, file: sample.in}\n")
    return "validator: validate.py\n" + "".join(f"tolerance: {x}\n" for x in head.split()[1:])


def write_problem(folder: Path, keys: str, reference: Path) -> None:
    (folder / "submissions/accepted").mkdir(parents=True)
    shutil.copy(reference, folder / "submissions/accepted" / f"reference{reference.suffix}")
    (folder / "problem.yaml").write_text(
        f"format: 1\ntitle: Task\nlimits: {{time_ms: {TIME_MS}, memory_mib: 1024}}\n"
        f"reference: accepted/reference{reference.suffix}\n{keys}"
    )


def failures(folder: Path, files: list[Path], *options: object) -> dict[Path, Any]:
    """For each program, the first test that it fails, or None."""
    found = {}
    for judged in run("judge", folder, *files, *options):
        failed = [test for test in judged["tests"] if test["verdict"] != "AC"]
        found[Path(judged["file"])] = failed[0] if failed else None if judged["tests"] else {}
    return found


def try_task(head: str, text: str, folder: Path, rules: Rules, command: str) -> list[int]:
    """A part and its whole for each of: wrong programs, fixed programs, and hidden tests."""
    name = folder.name
    folder.mkdir()
    fixed = sorted(Path(os.environ["CONDEFECTS"], "Code", name).glob("*/*/correctVersion.*"))
    wrong = {file: file.with_stem("faultyVersion") for file in fixed}
    # The shortest fixed program in Python is the reference: it is the least likely to need a library.
    reference = min(fixed, key=lambda file: (file.suffix != ".py", file.stat().st_size))
    write_problem(folder, rules(head, text, folder), reference)

    on_the_sample = failures(folder, [*fixed, *wrong.values()], "--input", folder / "sample.in")
    fixed = [file for file in fixed if on_the_sample[file] is None]
    counted = [wrong[file] for file in fixed if on_the_sample[wrong[file]] is None]

    tests = (run(command, folder, "--write") or {"tests": []})["tests"]
    hidden = sum(bool(test.get("shape") or test.get("generated")) for test in tests)
    results = failures(folder, [*fixed, *counted], "--seed", secrets.token_hex(16))
    for file, test in results.items():
        if (test is None) == (file in counted):
            what = "passes" if test is None else f"gets {test.get('verdict')} on {test.get('name')}"
            print(f"    {name}/{file.parent.name}/{file.name} {what}", flush=True)
    rejected = sum(results[file] is not None for file in counted)
    accused = sum(results[file] is not None for file in fixed)
    figures = [rejected, len(counted), accused, len(fixed), hidden, len(tests)]
    print("  {}: {} of {}; fixed: {} of {}; hidden: {} of {}".format(name, *figures), flush=True)
    return figures


def strength(collection: str, rules: Rules, command: str, share: float) -> bool:
    """The tests are made under a fresh secret seed, which the command has not seen.

    A fixed program may still be wrong, so each one that is rejected has to be looked at.
    """
    with tempfile.TemporaryDirectory() as folder:
        results = [
            try_task(head, text, Path(folder, head.split()[0]), rules, command)
            for head, text in descriptions(collection).items()
        ]
    rejected, counted, accused, fixed, hidden, tests = map(sum, zip(*results, strict=True))
    return all(
        [
            report(
                "wrong programs rejected", f"{rejected} of {counted}", rejected >= share * counted
            ),
            report("fixed programs rejected", f"{accused} of {fixed}", accused == 0),
            report("tests that are not written out", f"{hidden} of {tests}", hidden >= 0.8 * tests),
        ]
    )


def of_plan() -> bool:
    return strength("atcoder", described, "plan", 0.9)


def of_harden() -> bool:
    return strength("atcoder-validators", validated, "harden", 0.95)
