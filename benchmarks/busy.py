"""Judges each reference twenty times while another process keeps a core busy."""

import subprocess
import sys

from common import HOME, contest_json, report

ROUNDS = 20


def run() -> bool:
    met = True
    # It also ends by itself if this script is killed.
    spin = "import os\nparent = os.getppid()\nwhile os.getppid() == parent: pass"
    spinner = subprocess.Popen([sys.executable, "-c", spin])
    try:
        for problem in sorted(file.parent for file in HOME.glob("problems/*/problem.yaml")):
            reference = problem / "submissions/accepted/Reference.java"
            results = [contest_json("judge", problem.name, reference)[0] for _ in range(ROUNDS)]
            accepted = sum(result["verdict"] == "AC" for result in results)
            slowest = max(result["cpuMs"] for result in results)
            figures = f"{accepted} of {ROUNDS} AC; slowest test {slowest} ms"
            met &= report(f"{problem.name} reference, one core busy", figures, accepted == ROUNDS)
    finally:
        spinner.kill()
    return met
