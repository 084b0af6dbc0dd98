"""Measures descriptions: their speed against testlib, and their agreement with real validators."""

from __future__ import annotations

import json
import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from common import CONTEST, HOME, PROGRAMS, descriptions, report, seconds_of
from contests import packages
from planning import write_problem

DAMAGED = 1000
ACCEPTED = 42
Validator = Callable[[Path], bool]


def best_of(runs: int, command: list[object], file: Path) -> float:
    times = []
    for _ in range(runs):
        with file.open("rb") as stdin:
            start = time.monotonic()
            subprocess.run(list(map(str, command)), stdin=stdin, check=True)
            times.append(time.monotonic() - start)
    return min(times)


def speed() -> bool:
    """Our times are taken inside one process, as the tool validates and draws all tests in one."""
    seconds_of([CONTEST, "--version"])
    testlib = next(HOME.glob("target/outside/**/testlib.h")).parent
    results = []
    with tempfile.TemporaryDirectory() as folder:
        peer, exported = Path(folder, "peer"), Path(folder, "exported")
        seconds_of(["g++", "-O2", "-I", testlib, "-o", peer, PROGRAMS / "testlib_validators.cpp"])
        for name, text in descriptions("large").items():
            description, *shapes = text.split("---\n")
            jars = os.environ.get("JARS", HOME / "target/builds/current/lib/*")
            java = ["java", "-XX:+UseSerialGC", "-cp", jars, PROGRAMS / "DescriptionSpeed.java"]
            command = list(map(str, [*java, folder, description, *map(str.strip, shapes)]))
            tenth, full = json.loads(subprocess.check_output(command))
            file = Path(folder, "input")
            seconds_of(["g++", "-O2", "-o", exported, Path(folder, "validator.cpp")])
            theirs, ours = best_of(5, [peer, name], file), best_of(5, [exported], file)
            print(f"{name}: {file.stat().st_size / 1e6:.1f} MB, testlib {1000 * theirs:.0f} ms")
            rows = [
                ("validating, against testlib", full["read"], theirs, 1),
                ("the exported validator, against testlib", ours, theirs, 1),
                ("drawing, against testlib", full["draw"], theirs, 2),
                ("validating, against a tenth of the size", full["read"], tenth["read"], 12),
                ("drawing, against a tenth of the size", full["draw"], tenth["draw"], 12),
            ]
            results += [
                report(f"  {what}", f"{1000 * a:.0f} ms: {a / b:.2f} times", a <= most * b)
                for what, a, b, most in rows
            ]
    return all(results)


def forked(script: Path) -> Validator:
    """Runs a validator in Python without starting an interpreter for each input."""
    code = compile(script.read_text(), script.name, "exec")

    def accepts(file: Path) -> bool:
        child = os.fork()
        if child == 0:
            status: object = 1
            try:
                os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
                os.dup2(1, 2)
                os.dup2(os.open(file, os.O_RDONLY), 0)
                # As a new interpreter has it: no line end is translated.
                sys.stdin, sys.argv = open(0, newline="\n"), [script.name]  # noqa: SIM115
                exec(code, {"__name__": "__main__"})  # noqa: S102
            except SystemExit as end:
                status = end.code
            finally:
                os._exit(ACCEPTED if status == ACCEPTED else 1)
        return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) == ACCEPTED

    return accepts


def compiled(sources: list[Path], program: Path) -> Validator:
    seconds_of(["g++", "-O2", "-w", "-o", program, *sources])

    def accepts(file: Path) -> bool:
        with file.open("rb") as stdin:
            done = subprocess.run([program], stdin=stdin, capture_output=True, check=False)
        return done.returncode == ACCEPTED

    return accepts


def validators_of(package: Path, folder: Path) -> list[Validator]:
    """Those in C++ come last, as they often rely on the others for the format."""
    found: list[Validator] = []
    for file in sorted(package.glob("input_validators/*"), key=lambda one: one.suffix != ".ctd"):
        made = folder / f"{file.stem}-{len(found)}"
        if file.suffix == ".ctd":
            seconds_of(["pyctd", file, "--convert", made])
        if file.suffix in (".ctd", ".py"):
            found.append(forked(made if file.suffix == ".ctd" else file))
    for file in sorted(package.glob("input_validators/**/*.c[cp]*")):
        found.append(compiled([file], folder / f"{file.stem}-{len(found)}"))
    return found


def damaged(text: str, bounds: list[int], rng: random.Random) -> str:
    """The text with one number, character or line changed."""
    lines = text.splitlines(keepends=True)
    numbers = list(re.finditer(r"-?\d{1,30}", text))
    at, line, other = rng.randrange(len(text)), rng.randrange(len(lines)), rng.choice(lines)
    kind = rng.randrange(10 if numbers else 4)
    if kind < 3:
        letter = rng.choice([rng.choice(text), rng.choice("0123456789 \n-+.azAZ#"), ""])
        return text[:at] + letter + text[at + rng.randrange(2) :]
    if kind < 4:
        lines[line : line + 1] = rng.choice([[], [other], [lines[line], other]])
        return "".join(lines)
    number = rng.choice(numbers[:3] if kind == 4 else numbers)
    near = rng.choice([int(number[0]), int(rng.choice(numbers)[0]), rng.choice(bounds)])
    return text[: number.start()] + str(near + rng.randint(-1, 1)) + text[number.end() :]


def accepted_by_us(description: str, files: list[Path], folder: Path) -> dict[Path, str]:
    """For each file, "valid" or the reason why it is not."""
    (folder / "none.py").touch()
    write_problem(folder / "task", description, folder / "none.py")
    (folder / "task/tests.yaml").write_text("format: 1\ntests: [{name: a, shape: mixed}]\n")
    command = [CONTEST, "validate", folder / "task", *files]
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, check=False)
    verdicts = dict(line.split(": ", 1) for line in done.stdout.splitlines() if line[:1] == "/")
    if done.returncode > 1:
        raise RuntimeError(done.stderr)
    return {file: verdicts[str(file)] for file in files}


def agrees(package: Path, description: str, folder: Path) -> bool:
    tests = sorted(
        (file for file in package.glob("data/**/*.in") if file.exists()),
        key=lambda file: (file.stat().st_size, file),
    )
    small = [file.read_text() for file in tests[:30] if file.stat().st_size < 3000]
    small = small or [tests[0].read_text()]
    named = re.findall(r"(\d+)(?:\^(\d+))?", description)
    bounds = [sign * int(base) ** int(power or 1) for base, power in named for sign in (1, 1, -1)]
    rng = random.Random(package.name)
    texts: set[str] = set()
    while len(texts) < DAMAGED:
        text = damaged(rng.choice(small), [0, *bounds], rng)
        # A short input has too few single changes.
        texts.add(damaged(text, [0, *bounds], rng) if text and text in texts else text)
    files = [folder / f"{number}.in" for number in range(len(texts))]
    for file, text in zip(files, sorted(texts), strict=True):
        file.write_text(text)

    ours = accepted_by_us(description, [*tests, *files], folder)
    validators = validators_of(package, folder)
    theirs = {file: all(accepts(file) for accepts in validators) for file in files}
    refused = [file for file in tests if ours[file] != "valid"]
    laxer = [file for file in files if ours[file] == "valid" and not theirs[file]]
    stricter = [file for file in files if ours[file] != "valid" and theirs[file]]
    print(
        f"  {package.name}: refuses {len(refused)} of {len(tests)} tests; {sum(theirs.values())} "
        f"damaged inputs are valid; laxer on {len(laxer)}, stricter on {len(stricter)}",
        flush=True,
    )
    for file in [*refused[:2], *laxer[:2], *stricter[:3]]:
        print(f"    {file.read_text()[:60]!r}: {ours[file][:110]}", flush=True)
    return not (refused or laxer or stricter)


def agreement() -> bool:
    """The real validators run without a sandbox. They need pyctd and g++ on the PATH."""
    by_name = {package.name: package for package in packages()}
    sections = descriptions("kth-challenge")
    agreeing = 0
    for head, description in sections.items():
        if "needs" not in head:
            folder = Path(tempfile.mkdtemp())
            agreeing += agrees(by_name[head], description, folder)
            shutil.rmtree(folder)
    figures = f"{agreeing} of {len(sections)}"
    return report("described, and agree on every input", figures, agreeing >= 0.75 * len(sections))
