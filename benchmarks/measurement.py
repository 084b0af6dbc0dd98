"""Compares the judge's figures with what programs learn about themselves from the kernel.

Each program prints its own figure in place of an answer, and the judge's WA message carries it back.
"""

import statistics
import tempfile
from pathlib import Path

from common import HOME, contest_json, report

TOLERANCE = 0.05
ROUNDS = 5
EMPTY_PROGRAM_KIB = 4096

PYTHON = """
import time
block = b"x" * ({mib} << 20)
while time.process_time() < 0.8:
    pass
peak = open("/proc/self/status").read().split("VmHWM:")[1].split()[0]
print(peak if {memory} else round(time.process_time() * 1e6))
"""

JAVA = """
import java.nio.file.*;
class Main {{
  public static void main(String[] args) throws Exception {{
    java.util.Arrays.fill(new byte[{mib} << 20], (byte) 1);
    var self = ProcessHandle.current();
    while (self.info().totalCpuDuration().get().toMillis() < 1200) {{}}
    String status = Files.readString(Path.of("/proc/self/status"));
    String peak = status.split("VmHWM:")[1].split("kB")[0].strip();
    long micros = self.info().totalCpuDuration().get().toMillis() * 1000;
    System.out.println({memory} == 1 ? peak : Long.toString(micros));
  }}
}}
"""


def c_program(**macros: int) -> str:
    values = {"EACH_MS": 0, "THREADS": 0, "CHILDREN": 0, "REAP": 1, "MIB": 0, **macros}
    values["REPORT_MEMORY"] = int(values["MIB"] > 0)
    source = (HOME / "benchmarks/programs/known_usage.c").read_text()
    return "".join(f"#define {name} {value}\n" for name, value in values.items()) + source


PROGRAMS = {
    "cpu-100ms.c": c_program(EACH_MS=100),
    "cpu-1500ms.c": c_program(EACH_MS=1500),
    "cpu-4-threads.c": c_program(EACH_MS=200, THREADS=3),
    "cpu-3-children.c": c_program(EACH_MS=200, CHILDREN=3),
    "cpu-3-children-never-reaped.c": c_program(EACH_MS=200, CHILDREN=3, REAP=0),
    "cpu-java.java": JAVA.format(mib=0, memory=0),
    "cpu-python.py": PYTHON.format(mib=0, memory=0),
    "memory-20MiB.c": c_program(MIB=20),
    "memory-200MiB.c": c_program(MIB=200),
    "memory-java.java": JAVA.format(mib=150, memory=1),
    "memory-python.py": PYTHON.format(mib=100, memory=1),
}


def run() -> bool:
    met = True
    with tempfile.TemporaryDirectory() as folder:
        for sandbox in ("bubblewrap", "landlock", "off"):
            for name, source in {**PROGRAMS, "empty.c": "int main() {}"}.items():
                file = Path(folder, name)
                file.write_text(source)
                met &= measure(file, sandbox)
    return met


def measure(file: Path, sandbox: str) -> bool:
    options = ["--tests", "sample/1", "--sandbox", sandbox]
    runs = [
        judged["tests"][0] for judged in contest_json("judge", "puppy", *[file] * ROUNDS, *options)
    ]
    name = f"{file.stem}, sandbox {sandbox}"
    if file.stem == "empty":
        peak = max(run["peakKiB"] for run in runs)
        return report(name, f"{peak} KiB", peak <= EMPTY_PROGRAM_KIB)
    ratios = [
        (run["cpuMs"] * 1000 if name.startswith("cpu") else run["peakKiB"])
        / int(run["message"].split()[-1])
        for run in runs
    ]
    worst = max(ratios, key=lambda ratio: abs(ratio - 1))
    figures = f"judge/own: median {statistics.median(ratios):.3f}, worst {worst:.3f}"
    return report(name, figures, abs(worst - 1) <= TOLERANCE)
