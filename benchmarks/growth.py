"""How the references' time grows up to ten times the largest n, beside slower methods."""

import re
import shutil
import tempfile
from pathlib import Path

from common import HOME, contest_json, report
from plot import Curves, draw

PLOT = HOME / "docs/growth.svg"
CUT_MS = 8000
ROUNDS = 3
FACTORS = (0.01, 0.03, 0.1, 0.3, 1, 3, 10)
LARGEST_N = {"torty": 200_000, "puppy": 100_000}
METHODS = {
    "torty": {
        "reference": "accepted/Reference.java",
        "radix sort, O(n)": "accepted/RadixWindow.java",
        "all pairs, O(n²)": "time_limit_exceeded/QuadraticScan.java",
    },
    "puppy": {
        "reference": "accepted/Reference.java",
        "bitsets, O(n log n)": "accepted/BitsetPiles.java",
        "layers, O(dn log n)": "time_limit_exceeded/LayerPerDrop.java",
        "table, O(n min(σ, τ))": "time_limit_exceeded/TwoEndedTable.java",
    },
}


def enlarge(problem: str, folder: Path, sizes: list[int]) -> None:
    """A copy of the problem with larger bounds, and one uniform test of each size."""
    folder.mkdir()
    manifest = (HOME / "problems" / problem / "problem.yaml").read_text()
    manifest = re.sub(r"time_ms: \d+", f"time_ms: {CUT_MS}", manifest)
    (folder / "problem.yaml").write_text(re.sub(r" n: \[1, \d+", f" n: [1, {sizes[-1]}", manifest))
    shutil.copytree(HOME / "problems" / problem / "submissions", folder / "submissions")
    plan = "format: 1\ntests:\n"
    for n in sizes:
        frame = "l: 400, free: 1000" if problem == "torty" else f"spare: {n // 12}, l: 997, tail: 1"
        arguments = f"n: {n}, {frame}, spread: inside, order: shuffled"
        plan += f"  - {{name: n{n}, purpose: growth, generator: uniform, args: {{{arguments}}}}}\n"
    (folder / "tests.yaml").write_text(plan)


def curves_of(problem: str, root: str) -> Curves:
    sizes = [round(LARGEST_N[problem] * factor) for factor in FACTORS]
    enlarge(problem, Path(root, problem), sizes)
    curves: Curves = {}
    for label, name in METHODS[problem].items():
        files = [Path(root, problem, "submissions", name)]
        files *= ROUNDS if name.startswith("accepted") else 1
        rounds = contest_json("judge", problem, *files, "--problems", root, "--jobs", 1)
        if any(result["verdict"] not in ("AC", "TLE") for result in rounds):
            raise RuntimeError(f"{name}: {rounds}")
        curves[label] = [
            (n, min(run["cpuMs"] for run in runs))
            for n, *runs in zip(sizes, *(result["tests"] for result in rounds))
            if all(run["verdict"] == "AC" for run in runs)
        ]
    return curves


def run() -> bool:
    with tempfile.TemporaryDirectory() as root:
        panels = {problem: curves_of(problem, root) for problem in METHODS}
    met = True
    for problem, curves in panels.items():
        for label, points in curves.items():
            print(f"{problem} {label}: " + ", ".join(f"{ms} ms at {n}" for n, ms in points))
        times = dict(curves["reference"])
        growth = times[10 * LARGEST_N[problem]] / times[LARGEST_N[problem]]
        met &= report(f"{problem} reference at ten times n", f"{growth:.1f} times", growth <= 10)
    PLOT.write_text(draw(panels, LARGEST_N), encoding="utf-8")
    return met
