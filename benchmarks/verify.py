"""A cold `verify` beside problemtools and BAPCtools, and an incremental one beside that."""

from __future__ import annotations

import json
import os
import re
import shutil
import signal
import subprocess
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from common import CONTEST, HOME, PROBLEMS, export, report, seconds_of

OUTSIDE = HOME / "target/outside"
JOBS = f"-j{os.cpu_count()}"
TARGET_IN_SUM = 1.5
SHORTEST_RACE_SECONDS = 4  # below this, the start of a JVM decides
INCREMENTAL_TARGET = 0.1
LONGEST_SECONDS = 600
REFERENCE = "submissions/accepted/Reference.java"

# problemtools asks for "-source 21", which JDK 17 refuses.
JAVA_FOR_PROBLEMTOOLS = "java:\n  compile: 'javac -encoding UTF-8 -d {path} {files}'\n"
# Our verify typesets no statement either.
PARTS = ["-p", "config", "data", "graders", "validators", "submissions"]
VERDICT_OF_EITHER = re.compile(r"\) (?:OK|got)\b|^\w+/\S+: +\w+ +[\d.]+s", re.MULTILINE)


@dataclass
class Verified:
    seconds: float
    busy: float
    problems: list[Any]
    notes: str

    def judged(self) -> int:
        return sum(len(problem["submissions"]) for problem in self.problems)

    def new_runs(self) -> int:
        return sum(row["newRuns"] for problem in self.problems for row in problem["submissions"])


def core_ticks() -> tuple[int, int]:
    """The idle and the total time of all cores."""
    ticks = [int(word) for word in Path("/proc/stat").read_text().split()[1:9]]
    return ticks[3] + ticks[4], sum(ticks)


def verify(cache: Path, *arguments: object, **variables: str) -> Verified:
    command = [str(CONTEST), "verify", *map(str, arguments), "--json"]
    environment = {**os.environ, **variables, "CONTEST_CACHE": str(cache)}
    before, start = core_ticks(), time.monotonic()
    done = subprocess.run(command, capture_output=True, env=environment, check=False)
    seconds = time.monotonic() - start
    idle, total = (now - then for now, then in zip(core_ticks(), before))
    return Verified(
        seconds, 1 - idle / total, json.loads(done.stdout or "[]"), done.stderr.decode()
    )


def peer(command: Sequence[object], package: Path, judged: int, most: float) -> float | None:
    """Its time on a copy of the package. None if it takes longer, or judges under half as much."""
    with tempfile.TemporaryDirectory() as scratch:
        copy = Path(scratch, "set", package.name)
        shutil.copytree(package, copy, ignore_dangling_symlinks=True)
        Path(scratch, "problemtools").mkdir()
        Path(scratch, "problemtools/languages.yaml").write_text(JAVA_FOR_PROBLEMTOOLS)
        # Go keeps its compiled library in the cache, and ours starts empty too.
        folders = dict.fromkeys(["XDG_CONFIG_HOME", "XDG_CACHE_HOME", "TMPDIR"], scratch)
        environment = {**os.environ, **folders}
        log = Path(scratch, "log")
        start = time.monotonic()
        with log.open("w") as out:
            process = subprocess.Popen(
                list(map(str, command)),
                cwd=copy,
                env=environment,
                stdin=subprocess.DEVNULL,
                stdout=out,
                stderr=out,
                start_new_session=True,
            )
        try:
            process.wait(most)
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGKILL)
            process.wait()
            return None
        seconds = time.monotonic() - start
        verdicts = VERDICT_OF_EITHER.findall(log.read_text(errors="replace"))
        return seconds if 2 * len(verdicts) >= judged else None


def keeps_up(ours: float, theirs: float) -> bool:
    return ours <= theirs or theirs <= SHORTEST_RACE_SECONDS


def report_the_sum(name: str, times: list[tuple[float, float]]) -> bool:
    behind = sum(not keeps_up(*pair) for pair in times)
    own, theirs = map(sum, zip(*times))
    figures = f"{own:.0f} against {theirs:.0f} s: {theirs / own:.2f}; slower on {behind}"
    return report(f"cold verify, {name}", figures, not behind and theirs >= TARGET_IN_SUM * own)


def race(name: str, ours: Verified, legacy: Path, current: Path) -> float | None:
    """The time of the faster peer, under our time limit. The slower one is stopped early."""
    options = ["-t", ours.problems[0]["timeLimitMs"] / 1000]
    command = ["verifyproblem", ".", JOBS, *options, *PARTS]
    first = peer(command, legacy, ours.judged(), LONGEST_SECONDS)
    second = peer(
        ["bt", "run", "-B", JOBS, *options], current, ours.judged(), first or LONGEST_SECONDS
    )
    theirs = second or first
    if theirs is None:
        print(f"  {name}: {ours.seconds:.1f} s; neither peer judges it", flush=True)
    else:
        winner = "bt run" if second else "verifyproblem"
        figures = (
            f"{ours.seconds:.1f} against {theirs:.1f} s of {winner}: {theirs / ours.seconds:.2f}"
        )
        met = keeps_up(ours.seconds, theirs)
        report(f"cold verify {name}, {ours.busy:.0%} busy", figures, met)
    return theirs


def cold_and_ready(problem: str, cache: Path) -> tuple[Verified, list[str]]:
    """With the options that it took: on a slow machine, the time scale that `verify` advises."""
    options: list[str] = []
    ours = verify(cache, problem)
    advice = re.search(r"--time-scale [\d.]+", ours.notes)
    if advice:
        print(f"  {problem} needs {advice[0]}; the peers get that limit too", flush=True)
        options = advice[0].split()
        shutil.rmtree(cache)
        ours = verify(cache, problem, *options)
    if not ours.problems[0]["ok"]:
        raise RuntimeError(ours.problems[0]["failures"])
    return ours, options


def own_problems() -> bool:
    """The peers get our exports, with the tests already made."""
    met = True
    times = []
    for problem in PROBLEMS:
        with tempfile.TemporaryDirectory() as folder:
            cache = Path(folder, "cache")
            ours, options = cold_and_ready(problem, cache)
            copy = shutil.copytree(HOME / "problems" / problem, Path(folder, "problems", problem))
            for file in (min(copy.glob("submissions/wrong_answer/*.java")), copy / REFERENCE):
                met &= after_a_change(file, problem, ours, cache, copy, *options)
            legacy, current = export(problem, "icpc", folder), export(problem, "icpc-2025", folder)
            theirs = race(problem, ours, legacy, current)
            met &= theirs is not None
            times += [(ours.seconds, theirs)] if theirs else []
    return report_the_sum("our problems", times) and met


def after_a_change(file: Path, title: str, cold: Verified, cache: Path, *arguments: object) -> bool:
    file.write_text(file.read_text() + "// changed\n")
    again = verify(cache, *arguments, "--incremental")
    ran = [row["file"] for one in again.problems for row in one["submissions"] if row["newRuns"]]
    name = f"{file.parent.name}/{file.name}"
    share = again.seconds / cold.seconds
    figures = f"{again.seconds:.1f} against {cold.seconds:.1f} s: {share:.3f}; ran {len(ran)}"
    return report(f"{title} {name}", figures, ran == [name] and share <= INCREMENTAL_TARGET)


def notices() -> bool:
    """Each thing that a result depends on is changed in turn."""
    with tempfile.TemporaryDirectory() as folder:
        seconds_of([CONTEST, "new", "mine", "--language", "python", "--problems", folder])
        problem, cache = Path(folder, "mine"), Path(folder, "cache")
        languages = Path(folder, "languages.yaml")
        languages.write_text(
            "format: 1\nlanguages:\n  python: {extensions: [py], tool: [python3], source: s.py,\n"
            "    locate: ['{tool}', -c, 'import sys; print(sys.executable)'],\n"
            "    run: ['{tool}', -B, '{dir}/{source}']}\n"
        )
        manifest = problem / "problem.yaml"
        edits = {
            "program": (min(problem.glob("submissions/accepted/*")), r"\Z", "# changed\n"),
            "test": (problem / "tests.yaml", r"count: (\d+)", r"count: 1\1"),
            "checker": (manifest, r"\Z", "tolerance: 1e-12\n"),
            "limits": (manifest, r"memory_mib: \d+", "memory_mib: 300"),
            "toolchain": (languages, "-B", "-BO"),
        }
        arguments = [problem, "--incremental", "--languages", languages]
        verify(cache, *arguments)
        quiet = verify(cache, *arguments).new_runs() == 0
        noticed = []
        for name, (file, old, new) in edits.items():
            file.write_text(re.sub(old, new, file.read_text(), count=1))
            noticed += [name] if verify(cache, *arguments).new_runs() else []
        elsewhere = verify(cache, *arguments, JAVA_TOOL_OPTIONS="-Dos.version=99.0")
        noticed += ["machine"] if elsewhere.new_runs() else []
    return report("changes noticed", ", ".join(noticed), quiet and len(noticed) == len(edits) + 1)


def other_packages() -> bool:
    """Those that .ci/run unpacks. The peers get our exports of the two from Polygon."""
    patterns = ("problemtools/examples/*/", "bapctools/test/problems/*/", "p2d/test/*/*linux.zip")
    times = []
    for package in [found for pattern in patterns for found in sorted(OUTSIDE.glob(pattern))]:
        with tempfile.TemporaryDirectory() as folder:
            ours = verify(Path(folder, "cache"), package, "--link-root", OUTSIDE / "bapctools")
            if ours.judged():
                forms = [
                    package if package.is_dir() else export(package, kind, folder)
                    for kind in ("icpc", "icpc-2025")
                ]
                name = f"{package.relative_to(OUTSIDE).parts[0]}/{package.stem}"
                theirs = race(name, ours, forms[0], forms[1])
                times += [(ours.seconds, theirs)] if theirs else []
    return report_the_sum("other packages", times)
