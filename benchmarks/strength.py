"""How strong harden makes the tests of real contests, and how fast mutate is."""

import json
import os
import shutil
import subprocess
import tempfile
import time
from pathlib import Path

from common import CONTEST, PROBLEMS, report
from contests import packages, run, without_secrets
from release import built_release

MOST_TESTS = 20


def passes(package: Path, file: Path) -> bool:
    """By its tests, as a problem with scores calls anything with a point accepted."""
    tests = (run("judge", package, file, "--all") or [{"tests": []}])[0]["tests"]
    return bool(tests) and all(test["verdict"] == "AC" for test in tests)


def harden() -> bool:
    """Each package is cut down to its samples and its accepted submissions."""
    tried = wrong = rejected = most = 0
    for package in packages():
        with tempfile.TemporaryDirectory() as folder:
            copy = without_secrets(package, folder)
            hidden = (copy / "submissions").rename(Path(folder, "submissions"))
            shutil.copytree(hidden / "accepted", copy / "submissions/accepted")
            files = sorted(hidden.glob("wrong_answer/[!.]*"))
            passing = [file for file in files if passes(copy, file)]
            if not passing:
                continue
            start = time.monotonic()
            result = run("harden", copy, "--write") or {"added": []}
            seconds, added = time.monotonic() - start, len(result["added"])
            left = [file.name for file in passing if passes(copy, file)]
            effort = f"{len(result.get('holes', []))} holes, {added} tests, {seconds:.0f} s"
            print(f"  {package.name}: {effort}; of {len(passing)} still pass {left}", flush=True)
            tried, most = tried + 1, max(most, added)
            wrong, rejected = wrong + len(passing), rejected + len(passing) - len(left)
    figures = f"{rejected} of {wrong} in {tried} problems, by at most {most} tests"
    return report("wrong answers rejected", figures, rejected >= 0.8 * wrong and most <= MOST_TESTS)


def mutants_a_minute(contest: Path, problems: Path, problem: str) -> float:
    start = time.monotonic()
    command = [str(contest), "mutate", problem, "--problems", str(problems), "--json"]
    done = subprocess.run(command, capture_output=True, check=False)
    return float(60 * json.loads(done.stdout)["mutants"] / (time.monotonic() - start))


def mutate() -> bool:
    """Both get the released problems, or those of them in ONLY: the same references and tests."""
    met = True
    with tempfile.TemporaryDirectory() as folder:
        release = built_release(folder)
        for problem in os.environ.get("ONLY", "").split() or PROBLEMS:
            now, then = (
                mutants_a_minute(contest, release.parent / "problems", problem)
                for contest in (CONTEST, release)
            )
            figures = f"{now:.0f} against {then:.0f} a minute: {now / then:.1f} times"
            met &= report(f"mutate {problem}", figures, now >= 3 * then)
    return met
