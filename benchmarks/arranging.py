"""How `arrange` grows with equal lengths, and how far it gets with mixed ones."""

import json
import os
import random
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Any

from common import CONTEST, report
from release import built_release

HEAP = "-Xmx512m"
SMALL = 100_000
LARGE = 1_000_000
MOST_GROWTH = 15
REPEATS = 3
LENGTH = 1000
SECONDS = 10
MOST_MOVES = 512

Intervals = list[tuple[int, int]]


def run(
    goal: str, intervals: Intervals, target: int, repeats: int, heap: str, ground: str = "target=0,"
) -> tuple[float, Any]:
    """The best wall time of the whole command, and its JSON."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "intervals.txt")
        file.write_text("".join(f"{start} {end}\n" for start, end in intervals))
        command = [str(CONTEST), "arrange", goal, str(file), f"--{ground}{target}", "--json"]
        times = []
        for _ in range(repeats):
            start = time.monotonic()
            done = subprocess.run(
                [*command, f"--time={SECONDS}"],
                capture_output=True,
                text=True,
                check=False,
                env={**os.environ, "JDK_JAVA_OPTIONS": heap},
            )
            times.append(time.monotonic() - start)
    if not done.stdout:
        raise RuntimeError(done.stderr)
    return min(times), json.loads(done.stdout)


def equal() -> bool:
    """Uniform positions. One spare length gives the longest search, and n/12 moves about half."""
    met = True
    for goal, sign in (("pack", 1), ("cover", -1)):
        for label, share in (("1", 0.0), ("n/12", 1 / 12)):
            seconds = []
            for n in (SMALL, LARGE):
                target = (n + sign * max(1, int(n * share))) * LENGTH
                starts = random.Random(n).choices(range(target), k=n)
                took, result = run(goal, [(x, x + LENGTH) for x in starts], target, REPEATS, HEAP)
                moved = sum(x != y for x, y in zip(starts, result["positions"]))
                met &= len(result["positions"]) == n and moved == result["moved"]
                seconds.append(took)
            growth = seconds[1] / seconds[0]
            figures = f"{seconds[0]:.2f} s, then {seconds[1]:.2f} s: {growth:.1f} times"
            met &= report(f"{goal}, d = {label}", figures, growth <= MOST_GROWTH)
    return met


def circle() -> bool:
    """The same starts as arcs and as intervals."""
    met = True
    for goal, sign in (("pack", 1), ("cover", -1), ("j-pack", 1), ("tile", 0)):
        for spare in (1, SMALL // 12) if sign else (0,):
            length = (SMALL + sign * spare) * LENGTH
            arcs = [(x, x + LENGTH) for x in random.Random(SMALL).choices(range(length), k=SMALL)]
            line, _ = run(goal, arcs, length, REPEATS, HEAP)
            ring, result = run(goal, arcs, length, REPEATS, HEAP, "circle=")
            figures = f"{ring:.2f} s against {line:.2f} s: {ring / line:.1f} times; {result['moved']} move"
            met &= report(f"{goal} on a circle, d = {spare}", figures, ring <= 5 * line)
    return met


def cost(contest: Path, arguments: list[str]) -> tuple[float, float]:
    """The least seconds and MiB of a few runs."""
    runs = []
    for _ in range(REPEATS):
        start = time.monotonic()
        quiet = subprocess.DEVNULL
        process = subprocess.Popen([contest, "arrange", *arguments], stdout=quiet, stderr=quiet)
        peak = os.wait4(process.pid, 0)[2].ru_maxrss
        runs.append((time.monotonic() - start, peak / 1024))
    return min(seconds for seconds, _ in runs), min(mib for _, mib in runs)


def scale() -> bool:
    """Beside the last release, which is to take twice the time and memory."""
    met = True
    with tempfile.TemporaryDirectory() as folder:
        release = built_release(folder)
        file = Path(folder, "intervals.txt")
        for n, goal, spare in (
            (SMALL, "pack", SMALL // 12),
            (LARGE, "pack", 1),
            (LARGE, "cover", -LARGE // 12),
            (3 * LARGE + 1000, "pack", 1),
        ):
            length, chance = (n + spare) * 100, random.Random(n)
            with file.open("w") as lines:  # a child starts out with this process's memory
                for x in (chance.randrange(length) for _ in range(n)):
                    lines.write(f"{x} {x + 100}\n")
            arguments = [goal, str(file), f"--target=0,{length}"]
            (seconds, mib), then = cost(CONTEST, arguments), cost(release, arguments)
            figures = f"{seconds:.2f} s and {mib:.0f} MiB, against {then[0]:.2f} and {then[1]:.0f}"
            met &= report(f"{goal}, n = {n}", figures, max(seconds / then[0], mib / then[1]) <= 0.5)
    return met


def damaged_row(n: int, kinds: int, moves: int) -> tuple[Intervals, int]:
    """A perfect row, of which some intervals then lie at random places over the others."""
    chance = random.Random(n + kinds)
    lengths = chance.choices(chance.sample(range(50, 150), kinds), k=n)
    total = sum(lengths)
    displaced = set(chance.sample(range(n), moves))
    intervals = []
    reached = 0
    for i, length in enumerate(lengths):
        start = chance.randrange(total - length) if i in displaced else reached
        intervals.append((start, start + length))
        reached += length
    return intervals, total


def mixed() -> bool:
    """Doubles the damage until the search is refused. There is no target: this shows the reach."""
    for goal in ("tile", "pack", "cover"):
        for n, kinds in ((100, 2), (100, 4), (100, 16), (10_000, 2), (10_000, 4)):
            figures = "nothing solved"
            moves = 2
            while moves <= min(n, MOST_MOVES):
                took, result = run(goal, *damaged_row(n, kinds, moves), 1, "-Xmx2g")
                if result["moved"] is None:
                    figures += f"; {moves} refused after {took:.1f} s"
                    break
                figures = f"{result['moved']} moves in {took:.1f} s"
                moves *= 2
            print(f"{goal}, n = {n}, {kinds} lengths: {figures}", flush=True)
    return True
