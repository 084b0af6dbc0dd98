"""What the benchmarks share."""

import json
import subprocess
from pathlib import Path
from typing import Any

HOME = Path(__file__).resolve().parent.parent
CONTEST = HOME / "contest"


def contest_json(*arguments: object) -> Any:
    """Runs the tool and returns its JSON. A failed verdict is a result; anything worse raises."""
    command = [str(CONTEST), *map(str, arguments), "--json"]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode not in (0, 1):
        raise RuntimeError(done.stderr)
    return json.loads(done.stdout)


def report(name: str, figures: str, met: bool) -> bool:
    print(f"{name:<44} {figures:<52} {'ok' if met else 'MISSED'}", flush=True)
    return met
