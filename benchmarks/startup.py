"""The wall time of the short commands, launcher included, against an empty JVM."""

import statistics
import subprocess
import tempfile

from common import CONTEST, HOME, PROGRAMS, report, seconds_of

ROUNDS = 31
TARGET = 4
SAMPLE = HOME / "problems/torty/samples/1.in"


def run() -> bool:
    with tempfile.TemporaryDirectory() as classes:
        subprocess.check_call(["javac", "-d", classes, PROGRAMS / "Empty.java"])
        commands: dict[str, list[object]] = {
            "empty": ["java", "-cp", classes, "Empty"],
            "solve": [CONTEST, "solve", "torty", SAMPLE],
            "validate": [CONTEST, "validate", "torty", SAMPLE],
            "check": [CONTEST, "check", "torty", SAMPLE, SAMPLE.with_suffix(".ans")],
        }
        rounds = [[seconds_of(command) for command in commands.values()] for _ in range(ROUNDS)]
    times = {name: 1000 * statistics.median(each) for name, each in zip(commands, zip(*rounds))}
    empty = times.pop("empty")
    met = True
    for name, ms in times.items():
        figures = f"{ms:.0f} against {empty:.0f} ms: {ms / empty:.1f} times"
        met &= report(f"start-up of {name}", figures, ms <= TARGET * empty)
    return met
