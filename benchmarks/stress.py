"""How fast `stress` is beside a shell loop, what it catches, and whether it accuses the innocent."""

import json
import subprocess
import tempfile
import time
from pathlib import Path

from common import CONTEST, HOME, PROGRAMS, contest_json, report

SEARCH_SECONDS = 30
LOOP_SECONDS = 10
SOAK_SECONDS = 300
MOST_INTERVALS = 6
ACCEPTED = HOME / "problems/puppy/submissions/accepted"

FOLDER_VERDICTS = {
    "wrong_answer": "WA",
    "time_limit_exceeded": "TLE",
    "memory_limit_exceeded": "MLE",
    "run_time_error": "RTE",
}

# These are exact below a built-in cap, so no small input breaks them.
RIGHT_WHEN_SMALL = {
    "NarrowBeam",
    "small_penalties",
    "cheapest_states",
    "BandedTable",
    "capped_penalty",
    "LikeliestResidues",
    "random_anchors",
}


def shell_loop_rate(folder: str, generator: str, oracle: str, candidate: str) -> float:
    loop = f"""
        for ((i = 0; SECONDS < {LOOP_SECONDS}; i++)); do
          {generator} $i > in; {oracle} < in > ans; {candidate} < in > out
          cmp -s ans out || exit 1
        done
        echo $i"""
    start = time.monotonic()
    cases = int(subprocess.check_output(["bash", "-c", loop], cwd=folder))
    return cases / (time.monotonic() - start)


def speed() -> bool:
    """Each loop is wholly in its candidate's language, as people write them."""
    java = [ACCEPTED / "Reference.java", ACCEPTED / "FenwickPenaltySearch.java"]
    cpp = ACCEPTED / "sorted_tails.cpp"
    met = True
    with tempfile.TemporaryDirectory() as folder:
        subprocess.check_call(["javac", "-d", folder, PROGRAMS / "TinyInput.java", *java])
        for source in (cpp, PROGRAMS / "tiny_input.cpp"):
            subprocess.check_call(["g++", "-O2", "-o", Path(folder, source.stem), source])
        for candidate, target, loop in (
            (java[0], 200, ("java TinyInput", "java Reference", "java Reference")),
            (java[1], 200, ("java TinyInput", "java Reference", "java FenwickPenaltySearch")),
            (cpp, 4, ("./tiny_input", "./sorted_tails", "./sorted_tails")),
        ):
            baseline = shell_loop_rate(folder, *loop)
            result = contest_json("stress", "puppy", candidate, "--time", SEARCH_SECONDS)
            rate = result["runs"] / result["seconds"]
            figures = (
                f"{rate:.0f} against {baseline:.1f} cases a second: {rate / baseline:.1f} times"
            )
            met &= report(candidate.name, figures, rate >= target * baseline)
    return met


def catch() -> bool:
    met = True
    with tempfile.TemporaryDirectory() as out:
        for file in sorted(HOME.glob("problems/*/submissions/*/*")):
            expected = FOLDER_VERDICTS.get(file.parent.name)
            if expected is None:
                continue
            problem = file.parents[2].name
            start = time.monotonic()
            result = contest_json("stress", problem, file, "--time", SEARCH_SECONDS, "--out", out)
            seconds = time.monotonic() - start
            failure = result["failure"] or {"verdict": "nothing", "input": "0"}
            n = int(failure["input"].split()[0])
            small_enough = n <= MOST_INTERVALS or expected != "WA" or file.stem in RIGHT_WHEN_SMALL
            caught = failure["verdict"] == expected and seconds <= SEARCH_SECONDS
            figures = f"{failure['verdict']} with n = {n}, all done in {seconds:.1f} s"
            met &= report(f"{problem} {file.name}", figures, caught and small_enough)
    return met


def soak() -> bool:
    """All accepted solutions at once, which also makes the machine as noisy as it gets."""
    files = sorted(HOME.glob("problems/*/submissions/accepted/*"))
    with tempfile.TemporaryDirectory() as out:
        options = ["--time", str(SOAK_SECONDS), "--jobs", "1", "--json", "--out", out]
        searches = [
            subprocess.Popen(
                [CONTEST, "stress", file.parents[2].name, file, *options], stdout=subprocess.PIPE
            )
            for file in files
        ]
        time.sleep(SOAK_SECONDS / 2)
        halfway = [peak_mib(search.pid) for search in searches]
        time.sleep(SOAK_SECONDS / 2 - 5)
        late = [peak_mib(search.pid) for search in searches]
        met = True
        for file, search, before, after in zip(files, searches, halfway, late):
            result = json.loads(search.communicate()[0])
            figures = f"{result['runs']} cases; peak {before} MiB halfway, {after} at the end"
            met &= report(file.name, figures, result["failure"] is None)
    return met


def peak_mib(pid: int) -> int:
    _, _, rest = Path(f"/proc/{pid}/status").read_text().partition("VmHWM:")
    return int(rest.split()[0]) // 1024 if rest else 0
