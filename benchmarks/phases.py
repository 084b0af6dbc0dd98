"""A profile of `verify`, read off the status line that it shows on a terminal."""

import contextlib
import os
import pty
import re
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path

from common import CONTEST

# Each phase, with a pattern for the status that opens it.
PHASES = {
    "making tests": r": making \d+ tests",
    "compiling and screening": r"compiling \w+/",
    "accepted": r"\d+/\d+ accepted/",
    "too slow": r"\d+/\d+ time_limit_exceeded/",
    "other failures": r"\d+/\d+ (wrong_answer|memory_limit_exceeded|run_time_error)/",
}


def core_ticks() -> tuple[int, int]:
    """The idle and the total time of all cores."""
    ticks = [int(word) for word in Path("/proc/stat").read_text().split()[1:9]]
    return ticks[3] + ticks[4], sum(ticks)


def shown_on(terminal: int) -> Iterator[str]:
    # Linux reports the end of a terminal's output as an error.
    with contextlib.suppress(OSError):
        while text := os.read(terminal, 1 << 16):
            yield text.decode(errors="replace")


def profile_verify(problem: str, variables: dict[str, str]) -> tuple[float, str]:
    """The wall time of the command, and a line on where it went."""
    seconds = dict.fromkeys(PHASES, 0.0)
    phase = next(iter(PHASES))
    shown = ""
    terminal, device = pty.openpty()
    idle_before, total_before = core_ticks()
    last = time.monotonic()
    environment = {**os.environ, **variables, "TERM": "xterm"}
    command = [str(CONTEST), "verify", problem]
    with subprocess.Popen(command, stdout=device, stderr=device, env=environment) as process:
        os.close(device)
        for text in shown_on(terminal):
            now = time.monotonic()
            seconds[phase] += now - last
            last = now
            shown += text
            phase = next((name for name in PHASES if re.search(PHASES[name], text)), phase)
    os.close(terminal)
    if process.returncode != 0 or not all(seconds.values()):
        raise RuntimeError(f"verify failed, or a phase was never seen:\n{shown}")
    seconds[phase] += time.monotonic() - last
    idle, total = core_ticks()
    busy = 1 - (idle - idle_before) / (total - total_before)
    parts = ", ".join(f"{name} {spent:.1f} s" for name, spent in seconds.items())
    return sum(seconds.values()), f"{parts}; the cores are {busy:.0%} busy"
