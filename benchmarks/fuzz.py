"""`stress` beside `bt fuzz`, which gets our own export."""

import os
import shlex
import subprocess
import tempfile
from pathlib import Path

from common import HOME, PROGRAMS, contest_json, export, report

FUZZ_SECONDS = 30


def bt_fuzz(problem: Path, candidate: str, scratch: str) -> None:
    """Goes by the summary, as BAPCtools 2026.10 fails an assertion just after it prints that."""
    command = ["bt", "fuzz", "-B", f"-j{os.cpu_count()}", f"--time={FUZZ_SECONDS}", candidate]
    environment = {**os.environ, "TMPDIR": scratch}
    done = subprocess.run(
        command, capture_output=True, text=True, env=environment, cwd=problem, check=False
    )
    if "Found 0 test cases in total" not in done.stderr:
        raise RuntimeError(done.stdout + done.stderr)


def run() -> bool:
    """Both get every core, the families at the scale 'dense', and the same Java candidate."""
    candidate = "submissions/accepted/FenwickPenaltySearch.java"
    with tempfile.TemporaryDirectory() as folder:
        problem = export("puppy", "icpc-2025", folder)
        generator = problem / "generators/dense"
        generator.mkdir(parents=True)
        class_path = f"{folder}:{(HOME / 'target/builds/current').resolve()}/lib/*"
        compiler = ["javac", "-proc:none", "-cp", class_path, "-d", folder]
        subprocess.check_call([*compiler, PROGRAMS / "DenseInput.java"])
        tally = Path(folder, "tally")
        (generator / "run").write_text(
            f"#!/bin/sh\necho >> {shlex.quote(str(tally))}\n"
            "MALLOC_ARENA_MAX=2 exec java -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xmx64m"
            " -XX:CompressedClassSpaceSize=32m -XX:ReservedCodeCacheSize=32m"
            f' -cp {shlex.quote(class_path)} movingintervals.generators.DenseInput "$1"\n'
        )
        (generator / "run").chmod(0o755)
        (problem / "generators/generators.yaml").write_text(
            "solution: /submissions/accepted/Reference.java\n"
            "data:\n  secret:\n    data:\n      drawn: dense {seed}\n"
        )
        bt_fuzz(problem, candidate, folder)
        # In bt's favour: its builds and its last cases run outside the time that is counted.
        theirs = len(tally.read_text()) / FUZZ_SECONDS
    file = HOME / "problems/puppy" / candidate
    result = contest_json("stress", "puppy", file, "--scales", "dense", "--time", FUZZ_SECONDS)
    ours = result["runs"] / result["seconds"]
    figures = f"{ours:.0f} against {theirs:.1f} cases a second: {ours / theirs:.0f} times"
    return report("stress against bt fuzz", figures, ours >= 100 * theirs)
