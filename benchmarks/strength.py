"""How strong harden makes the tests of real contests, and how fast mutate is."""

import json
import os
import shutil
import subprocess
import tempfile
import time
from collections import Counter
from pathlib import Path

from common import CONTEST, PROBLEMS, report
from contests import packages, run, without_secrets
from release import built_release

SHARES = {"wrong_answer": 0.9, "time_limit_exceeded": 0.85}
LANGUAGES = (".c", ".cc", ".cpp", ".java", ".kt", ".py")


def passing(package: Path, files: list[Path]) -> list[Path]:
    """By their tests, as a problem with scores calls anything with a point accepted."""
    results = run("judge", package, *files) if files else []
    return [
        Path(judged["file"])
        for judged in results or []
        if judged["tests"] and all(test["verdict"] == "AC" for test in judged["tests"])
    ]


def harden() -> bool:
    """Each package is cut down to its samples and its accepted submissions.

    A submission counts if it passes the samples, and the jury's tests reject it on this machine.
    """
    counted: Counter[str] = Counter()
    left: Counter[str] = Counter()
    for package in packages():
        with tempfile.TemporaryDirectory() as folder:
            copy = without_secrets(package, folder)
            hidden = (copy / "submissions").rename(Path(folder, "submissions"))
            shutil.copytree(hidden / "accepted", copy / "submissions/accepted")
            files = [
                file
                for kind in SHARES
                for file in sorted(hidden.glob(f"{kind}/[!.]*"))
                if file.suffix in LANGUAGES
            ]
            on_the_samples = passing(copy, files)
            wrong = sorted(set(on_the_samples) - set(passing(package, on_the_samples)))
            if not wrong:
                continue
            start = time.monotonic()
            added = (run("harden", copy, "--write") or {"added": []})["added"]
            effort = f"{len(added)} tests, {time.monotonic() - start:.0f} s"
            survivors = passing(copy, wrong)
            names = [f"{file.parent.name}/{file.name}" for file in survivors]
            kinds = Counter(file.parent.name for file in wrong)
            print(f"  {package.name}: {effort}; of {dict(kinds)} still pass {names}", flush=True)
            counted.update(kinds)
            left.update(file.parent.name for file in survivors)
    met = True
    for kind, share in SHARES.items():
        rejected = counted[kind] - left[kind]
        figures = f"{rejected} of {counted[kind]}"
        met &= report(f"{kind} rejected", figures, 0 < share * counted[kind] <= rejected)
    return met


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
