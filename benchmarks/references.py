"""The Java references against an empty JVM, with a profile of where their time goes."""

import re
import statistics
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from common import HOME, PROGRAMS, contest_json, report

TARGETS = {"torty": 1.5, "puppy": 2.0}
MEMORY_KIB = 256 << 10
SLOWEST_TESTS = 4
ROUNDS = 11


def accepted(problem: str, name: str) -> Path:
    return HOME / "problems" / problem / "submissions/accepted" / name


def medians(problem: str, test: str, files: list[Path], key: str) -> list[float]:
    """The judge gives every program the same flags, and here runs them in turn."""
    results = contest_json("judge", problem, *files * ROUNDS, "--tests", test, "--jobs", 1)
    return [
        statistics.median(result[key] for result in results if result["file"] == str(file))
        for file in files
    ]


def profile(reference: Path, test_input: str) -> str:
    """What the JVM says of its own compilers, and the least time of a run once they are done."""
    with tempfile.TemporaryDirectory() as classes:
        subprocess.check_call(
            ["javac", "-d", classes, reference, PROGRAMS / "Empty.java", PROGRAMS / "Warm.java"]
        )

        def java(*words: str) -> str:
            with open(test_input) as stdin:
                command = ["java", "-XX:+UseSerialGC", "-cp", classes, *words]
                return subprocess.check_output(command, stdin=stdin, text=True)

        def compiling_ms(main: str) -> float:
            logs = [java("-XX:+CITime", main) for _ in range(ROUNDS)]
            totals = [re.findall(r"Total compilation time *: *([\d.]+)", log)[0] for log in logs]
            return 1000 * statistics.median(map(float, totals))

        compiling = compiling_ms("Reference") - compiling_ms("Empty")
        return f"the JIT compiles for {compiling:.0f} ms; a warm run takes {java('Warm')} ms"


def measure(problem: str, target: float) -> bool:
    reference = accepted(problem, "Reference.java")
    whole = contest_json("judge", problem, reference, "--jobs", 1)[0]
    if whole["verdict"] != "AC":
        return report(f"{problem} reference", whole["verdict"], False)
    files = [reference, PROGRAMS / "Empty.java"]

    def timed(test: Any) -> tuple[float, float, float, Any]:
        ours, empty = medians(problem, test["name"], files, "cpuMs")
        return ours / empty, ours, empty, test

    slow = sorted(whole["tests"], key=lambda test: -test["cpuMs"])[:SLOWEST_TESTS]
    ratio, ours, empty, test = max(map(timed, slow), key=lambda timing: timing[0])
    figures = f"{ours:.0f} against {empty:.0f} ms: {ratio:.2f} times"
    met = report(f"{problem} reference, {test['name']}", figures, ratio <= target)
    print("  " + profile(reference, test["input"]))
    share = whole["peakKiB"] / MEMORY_KIB
    figures = f"{whole['peakKiB'] >> 10} MiB: {share:.2f} of the limit"
    met &= report(f"{problem} reference, peak memory", figures, share <= 0.25)
    if problem == "puppy":
        files = [reference, accepted(problem, "FenwickPenaltySearch.java")]
        ours, theirs = medians(problem, test["name"], files, "cpuMs")
        figures = f"{ours:.0f} against {theirs:.0f} ms: {ours / theirs:.2f} times"
        met &= report("  against the paper's O(n log^2 n) there", figures, ours < theirs)
    return met


def run() -> bool:
    results = [measure(problem, target) for problem, target in TARGETS.items()]
    return all(results)
