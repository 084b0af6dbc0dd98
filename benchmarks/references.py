"""The references against their limits, and the tuned solutions against a JVM that only reads."""

import re
import statistics
import subprocess
import tempfile
from pathlib import Path

from common import CONTEST, HOME, PROBLEMS, PROGRAMS, contest_json, report
from release import RELEASE

TUNED = {"torty": "RadixWindow.java", "puppy": "BitsetPiles.java"}
REFERENCE_MACHINE_MS = 400
SLOWEST_TESTS = 3
ROUNDS = 7
NOISE = 1.1


def slowest(problem: str, files: list[Path]) -> list[float]:
    """Each file's median CPU time, on the test where that of the first is highest."""
    whole = contest_json("judge", problem, files[0])[0]
    if whole["verdict"] != "AC":
        raise RuntimeError(f"{files[0]}: {whole['verdict']}")

    def medians(test: str) -> list[float]:
        results = contest_json("judge", problem, *files * ROUNDS, "--tests", test, "--jobs", 1)
        return [
            statistics.median(result["cpuMs"] for result in results if result["file"] == str(file))
            for file in files
        ]

    tests = sorted(whole["tests"], key=lambda test: -test["cpuMs"])[:SLOWEST_TESTS]
    return max(medians(test["name"]) for test in tests)


def workload_ms() -> int:
    said = subprocess.check_output([CONTEST, "doctor"], text=True)
    return int(re.findall(r"(\d+) ms for the fixed workload", said)[0])


def run() -> bool:
    met = True
    workload = workload_ms()
    print(f"the fixed workload takes {workload} ms here")
    for problem in PROBLEMS:
        folder = HOME / "problems" / problem
        limit = int(re.findall(r"time_ms: (\d+)", (folder / "problem.yaml").read_text())[0])
        (here,) = slowest(problem, [folder / "submissions/accepted/Reference.java"])
        share = here * REFERENCE_MACHINE_MS / workload / limit
        figures = f"{here:.0f} ms here: {share:.2f} of the limit there"
        met &= report(f"{problem} reference", figures, share <= 0.25)
    for problem, name in TUNED.items():
        accepted = f"problems/{problem}/submissions/accepted"
        with tempfile.TemporaryDirectory() as scratch:
            released = Path(scratch, "Reference.java")
            show = ["git", "-C", str(HOME), "show", f"{RELEASE}:{accepted}/Reference.java"]
            released.write_bytes(subprocess.check_output(show))
            files = [HOME / accepted / name, released, PROGRAMS / "ReadOnly.java"]
            now, then, floor = slowest(problem, files)
        figures = (
            f"{now:.0f} ms, {then:.0f} as released; {now / floor:.1f} times the {floor:.0f} to read"
        )
        met &= report(f"{problem} {name}", figures, now <= NOISE * then)
    return met
