"""What the benchmarks share."""

from __future__ import annotations

import json
import os
import subprocess
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from typing import Any

HOME = Path(__file__).resolve().parent.parent
CONTEST = Path(os.environ.get("CONTEST", HOME / "contest"))
PROGRAMS = HOME / "benchmarks/programs"
PROBLEMS = ["torty", "puppy", "pack", "tile"]


def contest_json(*arguments: object) -> Any:
    """Runs the tool and returns its JSON. A failed verdict is a result; anything worse raises."""
    command = [str(CONTEST), *map(str, arguments), "--json"]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode not in (0, 1):
        raise RuntimeError(done.stderr)
    return json.loads(done.stdout)


def seconds_of(
    command: Sequence[object], variables: dict[str, str] | None = None, folder: Path = HOME
) -> float:
    """The wall time of a command, which must succeed."""
    words = list(map(str, command))
    environment = {**os.environ, **(variables or {})}
    start = time.monotonic()
    done = subprocess.run(words, capture_output=True, env=environment, cwd=folder, check=False)
    if done.returncode != 0:
        raise RuntimeError(f"{words}:\n" + (done.stdout + done.stderr).decode(errors="replace"))
    return time.monotonic() - start


def export(problem: object, kind: str, folder: str) -> Path:
    """The exported folder, whose name may have been made to fit the format."""
    out = Path(tempfile.mkdtemp(dir=folder))
    seconds_of([CONTEST, "export", problem, "--format", kind, "--out", out])
    return next(path for path in out.iterdir() if path.is_dir())


def descriptions(collection: str) -> dict[str, str]:
    """The sections of a file in descriptions/ by their heads: all, or those named in ONLY."""
    only = os.environ.get("ONLY", "").split()
    text = (HOME / "benchmarks/descriptions" / f"{collection}.txt").read_text()
    sections = dict(section.split("\n", 1) for section in text.split("\n=== ")[1:])
    return {
        head: body.rstrip("\n") + "\n"
        for head, body in sections.items()
        if not only or head.split()[0] in only
    }


def report(name: str, figures: str, met: bool) -> bool:
    print(f"{name:<44} {figures:<52} {'ok' if met else 'MISSED'}", flush=True)
    return met
