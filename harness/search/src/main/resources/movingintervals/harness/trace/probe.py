"""The probes that add_probes.py puts into a program. Trace.java describes the file they write."""

import atexit
import operator
import os

MOST_STEPS = 3_000_000
LARGEST_DIFFERENCE = 2**63 - 1

hits: "dict[int, int]" = {}
differences: "dict[int, int]" = {}
steps = 0


@atexit.register
def write_trace() -> None:
    with open("trace.txt", "w") as file:
        file.write(f"{steps} {int(steps > MOST_STEPS)}\n")
        file.writelines(f"h {site} {count}\n" for site, count in hits.items())
        file.writelines(f"c {site} {least}\n" for site, least in differences.items())


def hit_(site: int) -> bool:
    global steps
    hits[site] = hits.get(site, 0) + 1
    steps += 1
    if steps > MOST_STEPS:
        write_trace()
        os._exit(0)
    return True


def compare_(site: int, name: str, a: object, b: object) -> object:
    if type(a) is int is type(b) and abs(a - b) < abs(differences.get(site, LARGEST_DIFFERENCE)):
        differences[site] = a - b
    return getattr(operator, name)(a, b)
