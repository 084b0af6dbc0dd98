"""Compares stress on a contestant's three files with the usual shell loop, and with bt fuzz."""

from __future__ import annotations

import shutil
import subprocess
import tempfile
from pathlib import Path

from common import CONTEST, PROGRAMS, contest_json, report, seconds_of
from fuzz import FUZZ_SECONDS, bt_fuzz

SECONDS = 15
LOOP = """
for ((i = 1; SECONDS < {seconds}; i++)); do
  {generator} $i >in && {brute} <in >right && ./fast <in >mine && cmp -s right mine || exit 1
done
echo $((i - 1))
"""


def our_rate(*arguments: object) -> float:
    result = contest_json("stress", *arguments)
    if result["failure"]:
        raise RuntimeError(result["failure"])
    return float(result["runs"] / result["seconds"])


def shell_rate(extension: str, folder: str) -> float:
    """In the loop's favour, Python is the system's own, without a version manager's shim."""
    commands = {}
    for name in ("fast", "generator", "brute"):
        if name == "fast" or extension == "cpp":
            seconds_of(["g++", "-O2", "-o", Path(folder, name), PROGRAMS / f"stretch/{name}.cpp"])
            commands[name] = f"./{name}"
        else:
            python = shutil.which("python3", path="/usr/bin") or "python3"
            commands[name] = f"{python} {PROGRAMS}/stretch/{name}.py"
    script = LOOP.format(seconds=SECONDS, **commands)
    return int(subprocess.check_output(["bash", "-c", script], cwd=folder)) / SECONDS


def against_the_shell() -> bool:
    met = []
    for extension, target in (("py", 10), ("cpp", 3)):
        with tempfile.TemporaryDirectory() as folder:
            theirs = shell_rate(extension, folder)
        files = PROGRAMS / "stretch"
        brute, generator = files / f"brute.{extension}", files / f"generator.{extension}"
        ours = our_rate(
            files / "fast.cpp", "--brute", brute, "--generator", generator, "--time", SECONDS
        )
        figures = f"{ours:.0f} against {theirs:.0f} cases a second: {ours / theirs:.1f} times"
        met.append(
            report(f"stress against the shell loop, .{extension}", figures, ours >= target * theirs)
        )
    return all(met)


def described() -> bool:
    """We draw the cases from a description, and the loop runs three programs in C++."""
    files = PROGRAMS / "stretch"
    with tempfile.TemporaryDirectory() as folder:
        theirs = shell_rate("cpp", folder)
        description = Path(folder, "input.txt")
        description.write_text("n(1..8)\na[n](-9..9)\n")
        given = ["--brute", files / "brute.cpp", "--describe", description]
        ours = our_rate(files / "fast.cpp", *given, "--time", SECONDS)
    figures = f"{ours:.0f} against {theirs:.0f} cases a second: {ours / theirs:.1f} times"
    return report("stress with a description", figures, ours >= 15 * theirs)


def against_bt_fuzz() -> bool:
    """Both run the package's generator in Python, its validator and two solutions in C++."""
    with tempfile.TemporaryDirectory() as folder:
        package = Path(folder, "stretch")
        tally = Path(folder, "tally")
        candidate = "submissions/accepted/fast.cpp"
        copies = {
            "generators/generator.py": "generator.py",
            "input_validators/validator.cpp": "validator.cpp",
            "submissions/accepted/brute.cpp": "brute.cpp",
            candidate: "fast.cpp",
        }
        texts = {path: (PROGRAMS / "stretch" / name).read_text() for path, name in copies.items()}
        texts["problem.yaml"] = (
            "problem_format_version: 2025-09\nname: Stretch\nlimits: {time_limit: 1}\n"
        )
        texts["statement/problem.en.tex"] = "\\problemname{}\n"
        texts["generators/generators.yaml"] = (
            "solution: /submissions/accepted/brute.cpp\n"
            "data:\n  secret:\n    data:\n      drawn: generator.py {seed}\n"
        )
        for path, text in texts.items():
            (package / path).parent.mkdir(parents=True, exist_ok=True)
            (package / path).write_text(text)
        seconds_of([CONTEST, "verify", package])
        ours = our_rate(package, package / candidate, "--scales", "plan", "--time", SECONDS)
        with (package / "generators/generator.py").open("a") as generator:
            generator.write(f"open({str(tally)!r}, 'a', 1).write('\\n')\n")
        bt_fuzz(package, candidate, folder)
        theirs = len(tally.read_text()) / FUZZ_SECONDS
    figures = f"{ours:.0f} against {theirs:.1f} cases a second: {ours / theirs:.0f} times"
    return report("stress against bt fuzz, on its package", figures, ours >= 30 * theirs)
