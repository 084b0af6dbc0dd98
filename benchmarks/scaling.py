"""How the time and the memory of a cold `verify` grow with the tests and with the submissions."""

from __future__ import annotations

import os
import subprocess
import tempfile
import time
from pathlib import Path

from common import CONTEST, PROGRAMS, report

TESTS = 100
SUBMISSIONS = 2
MANIFEST = """format: 1
title: Stretch
limits: {time_ms: 1000, memory_mib: 256}
reference: accepted/copy0.cpp
input: |
  n(1..1000)
  a[n](-9..9)
"""
PLAN = """format: 1
tests:
  - {name: least, shape: "n least, a least"}
  - {name: random, shape: "n greatest", count: COUNT}
"""


def cold(tests: int, submissions: int) -> tuple[float, int]:
    """The wall time, and the peak memory of the largest process in MiB."""
    with tempfile.TemporaryDirectory() as folder:
        problem = Path(folder, "stretch")
        accepted = problem / "submissions/accepted"
        accepted.mkdir(parents=True)
        (problem / "problem.yaml").write_text(MANIFEST)
        (problem / "tests.yaml").write_text(PLAN.replace("COUNT", str(tests - 1)))
        source = (PROGRAMS / "stretch/fast.cpp").read_text()
        for number in range(submissions):
            (accepted / f"copy{number}.cpp").write_text(f"{source}int copy{number};\n")
        start = time.monotonic()
        process = subprocess.Popen(
            [CONTEST, "verify", problem],
            env={**os.environ, "CONTEST_CACHE": f"{folder}/cache"},
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        _, status, usage = os.wait4(process.pid, 0)
        if status != 0:
            raise RuntimeError(f"verify fails with {tests} tests and {submissions} submissions")
        return time.monotonic() - start, usage.ru_maxrss // 1024


def run() -> bool:
    """A JVM's heap grows in steps, so a quarter more counts as the same memory."""
    seconds, mib = cold(TESTS, SUBMISSIONS)
    met = True
    for name, more in {
        "tests": cold(10 * TESTS, SUBMISSIONS),
        "submissions": cold(TESTS, 10 * SUBMISSIONS),
    }.items():
        figures = f"{more[0] / seconds:.1f} times {seconds:.1f} s; {more[1]} against {mib} MiB"
        is_linear = more[0] <= 11 * seconds and more[1] <= 1.25 * mib
        met &= report(f"ten times the {name}", figures, is_linear)
    return met
