"""The speed of verify and stress on the paper's problems, beside that of the last release."""

import json
import subprocess
import tempfile
from pathlib import Path

from common import CONTEST, HOME, PROBLEMS, report, seconds_of

RELEASE = "62a9ab0"
STRESS_SECONDS = 8
STRESS_ROUNDS = 2
TARGET = 1.1


def cases_a_second(contest: Path, problem: str) -> float:
    reference = HOME / "problems" / problem / "submissions/accepted/Reference.java"
    words = [contest, "stress", problem, reference, "--time", STRESS_SECONDS, "--json"]
    result = json.loads(subprocess.check_output(list(map(str, words)), stderr=subprocess.DEVNULL))
    return float(result["runs"] / result["seconds"])


def built_release(folder: str) -> Path:
    """The launcher of the last release. This clone's is built too."""
    clone = Path(folder) / "release"
    subprocess.check_call(["git", "clone", "-q", "--no-checkout", HOME, clone])
    subprocess.check_call(["git", "-C", clone, "checkout", "-q", RELEASE])
    for contest in [clone / "contest", CONTEST]:
        seconds_of([contest, "list"])
    return clone / "contest"


def run() -> bool:
    met = True
    with tempfile.TemporaryDirectory() as folder:
        release = built_release(folder)
        both = [release, CONTEST]
        for problem in PROBLEMS:
            both.reverse()  # so that neither always goes first
            seconds = {
                contest: seconds_of(
                    [contest, "verify", problem], {"CONTEST_CACHE": tempfile.mkdtemp(dir=folder)}
                )
                for contest in both
            }
            now, then = seconds[CONTEST], seconds[release]
            figures = f"{now:.1f} against {then:.1f} s: {now / then:.2f} times"
            met &= report(f"verify {problem}", figures, now <= TARGET * then)
            rates = dict.fromkeys(both, 0.0)
            for contest in both * STRESS_ROUNDS:
                rates[contest] += cases_a_second(contest, problem) / STRESS_ROUNDS
            now, then = rates[CONTEST], rates[release]
            figures = f"{now:,.0f} against {then:,.0f} cases a second: {then / now:.2f} times"
            met &= report(f"stress {problem}", figures, then <= TARGET * now)
    return met
