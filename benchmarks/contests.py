"""Tries stress on real contests, which lie outside the project, below the folder in CONTESTS."""

from __future__ import annotations

import json
import os
import shutil
import statistics
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from common import CONTEST, report

SECONDS = 30


def run(*arguments: object) -> Any:
    """The tool's JSON, or None if it gives none."""
    command = [str(CONTEST), *map(str, arguments), "--json"]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode > 1:
        print("  " + "\n  ".join(done.stderr.partition("error: ")[2].splitlines()[:8]), flush=True)
    return json.loads(done.stdout) if done.stdout else None


def packages() -> list[Path]:
    """All of them, or those whose names are in ONLY."""
    only = os.environ.get("ONLY", "").split()
    found = sorted(file.parent for file in Path(os.environ["CONTESTS"]).rglob("problem.yaml"))
    return [one for one in found if "examples" not in one.parts and (not only or one.name in only)]


def without_secrets(package: Path, folder: str) -> Path:
    """A copy with neither the secret tests nor their generators, but with their groups' settings."""

    def left_out(place: str, names: list[str]) -> list[str]:
        secret = "secret" in Path(place).relative_to(package).parts
        tests = [name for name in names if secret and name.endswith((".in", ".ans", ".desc"))]
        dangling = [name for name in names if not Path(place, name).exists()]
        return tests + dangling + [name for name in names if name == "generators"]

    copy = Path(folder, package.name)
    shutil.copytree(package, copy, ignore=left_out)
    return copy


def passing_the_samples(kind: str) -> Iterator[tuple[Path, Path]]:
    for package in packages():
        if not any(package.glob(f"submissions/{kind}/*")):
            continue
        with tempfile.TemporaryDirectory() as folder:
            copy = without_secrets(package, folder)
            for judged in run("judge", copy, copy / "submissions" / kind, "--all") or []:
                if judged["tests"] and all(test["verdict"] == "AC" for test in judged["tests"]):
                    yield copy, Path(judged["file"])


def stress(package: Path, file: Path, *options: object) -> Any:
    with tempfile.TemporaryDirectory() as out:
        result = run("stress", package, file, "--out", out, *options) or {"failure": None}
    failure = result["failure"]
    found = f"{failure['verdict']} by {failure['origin'][-40:]}" if failure else "nothing"
    effort = f"{result.get('runs', 0)} cases, {result.get('seconds', 0):.0f} s"
    print(f"  {package.name}/{file.name}: {found}; {effort}", flush=True)
    return failure


def catch() -> bool:
    """A time-out is not the fault that a wrong answer has, and does not count."""
    failures = [
        stress(package, file, "--time", SECONDS, "--shrink-time", 0)
        for package, file in passing_the_samples("wrong_answer")
    ]
    caught = sum(1 for failure in failures if failure and failure["verdict"] != "TLE")
    figures = f"{caught} of {len(failures)}"
    return report("wrong answers caught from samples", figures, caught >= 0.85 * len(failures))


def accuse() -> bool:
    """One accepted submission of each problem. Whoever is accused has to be looked at."""
    last = {package.name: file.name for package, file in passing_the_samples("accepted")}
    accused = [
        file
        for package, file in passing_the_samples("accepted")
        if last[package.name] == file.name and stress(package, file, "--time", SECONDS // 3)
    ]
    return report("accepted submissions accused", f"{len(accused)} of {len(last)}", not accused)


def shrink() -> bool:
    """From the largest test that the first wrong answer of each problem fails."""
    sizes = []
    for package in packages():
        for file in sorted(package.glob("submissions/wrong_answer/[!.]*"))[:1]:
            tests = (run("judge", package, file, "--all") or [{"tests": []}])[0]["tests"]
            failed = [test for test in tests if test["verdict"] == "WA"]
            if not failed:
                continue
            largest = max(failed, key=lambda test: Path(test["input"]).stat().st_size)
            stored = package / "data" / (largest["name"] + ".in")
            failure = stress(package, file, "--input", stored)
            before = len(stored.read_bytes().split())
            sizes.append(len(failure["input"].split()) if failure else before)
            print(f"    from {before} tokens to {sizes[-1]}", flush=True)
    median = statistics.median(sizes)
    return report("tokens after shrinking", f"median {median} of {len(sizes)}", median <= 20)
