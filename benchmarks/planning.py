"""Tries plan on contestants' wrong programs, from a copy of ConDefects in the folder CONDEFECTS."""

from __future__ import annotations

import os
import secrets
import shutil
import tempfile
import textwrap
from pathlib import Path
from typing import Any

from common import descriptions, report
from contests import run

TIME_MS = 6000


def write_problem(folder: Path, description: str, reference: Path) -> None:
    (folder / "submissions/accepted").mkdir(parents=True, exist_ok=True)
    shutil.copy(reference, folder / "submissions/accepted" / f"reference{reference.suffix}")
    validator = "validator: validate.py\n" if (folder / "validate.py").exists() else ""
    (folder / "problem.yaml").write_text(
        f"format: 1\ntitle: Task\nlimits: {{time_ms: {TIME_MS}, memory_mib: 1024}}\n{validator}"
        f"reference: accepted/reference{reference.suffix}\n"
        f"input: |\n{textwrap.indent(description, '  ')}"
    )


def failures(folder: Path, files: list[Path], *options: object) -> dict[Path, Any]:
    """For each program, the first test that it fails, or None."""
    found = {}
    for judged in run("judge", folder, *files, *options):
        failed = [test for test in judged["tests"] if test["verdict"] != "AC"]
        found[Path(judged["file"])] = failed[0] if failed else None if judged["tests"] else {}
    return found


def try_task(name: str, text: str, folder: Path) -> tuple[int, int, int, int]:
    """The wrong programs that are rejected and that count, then the same for the fixed ones."""
    description, sample, *validator = text.replace("--- validator", "---").split("---\n")
    folder.mkdir()
    for code in validator:
        (folder / "validate.py").write_text(code)
    fixed = sorted(Path(os.environ["CONDEFECTS"], "Code", name).glob("*/*/correctVersion.*"))
    wrong = {file: file.with_stem("faultyVersion") for file in fixed}
    # The shortest fixed program in Python is the reference: it is the least likely to need a library.
    reference = min(fixed, key=lambda file: (file.suffix != ".py", file.stat().st_size))
    write_problem(folder, description, reference)
    (folder / "sample.in").write_text(sample)

    on_the_sample = failures(folder, [*fixed, *wrong.values()], "--input", folder / "sample.in")
    fixed = [file for file in fixed if on_the_sample[file] is None]
    counted = [wrong[file] for file in fixed if on_the_sample[wrong[file]] is None]

    run("plan", folder, "--write")
    results = failures(folder, [*fixed, *counted], "--seed", secrets.token_hex(16))
    for file, test in results.items():
        if (test is None) == (file in counted):
            what = "passes" if test is None else f"gets {test.get('verdict')} on {test.get('name')}"
            print(f"    {name}/{file.parent.name}/{file.name} {what}", flush=True)
    rejected = sum(results[file] is not None for file in counted)
    accused = sum(results[file] is not None for file in fixed)
    print(f"  {name}: {rejected} of {len(counted)}; fixed: {accused} of {len(fixed)}", flush=True)
    return rejected, len(counted), accused, len(fixed)


def strength() -> bool:
    """The tests are made under a fresh secret seed, which plan has not seen.

    A fixed program may still be wrong, so each one that is rejected has to be looked at.
    """
    with tempfile.TemporaryDirectory() as folder:
        results = [
            try_task(name, text, Path(folder, name))
            for name, text in descriptions(os.environ.get("TASKS", "atcoder")).items()
        ]
    rejected, counted, accused, fixed = map(sum, zip(*results, strict=True))
    return all(
        [
            report(
                "wrong programs rejected", f"{rejected} of {counted}", rejected >= 0.9 * counted
            ),
            report("fixed programs rejected", f"{accused} of {fixed}", accused == 0),
        ]
    )
