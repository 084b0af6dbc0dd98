#!/usr/bin/env python3
"""Runs the named benchmarks. Exits with 1 if a target is missed. See docs/performance.md."""

import sys

import arranging
import busy
import contests
import describing
import fuzz
import growth
import loop
import measurement
import planning
import references
import release
import scaling
import startup
import strength
import stress
import verify

DEFAULT = {
    "references": references.run,
    "growth": growth.run,
    "start-up": startup.run,
    "verify": verify.own_problems,
    "verify-notices": verify.notices,
    "verify-packages": verify.other_packages,
    "verify-scale": scaling.run,
}

BENCHMARKS = {
    **DEFAULT,
    "fuzz": fuzz.run,
    "release": release.run,
    "measurement": measurement.run,
    "busy": busy.run,
    "stress-speed": stress.speed,
    "stress-catch": stress.catch,
    "stress-soak": stress.soak,
    "stress-loop": loop.against_the_shell,
    "stress-described": loop.described,
    "stress-package": loop.against_bt_fuzz,
    "contests-catch": contests.catch,
    "contests-accuse": contests.accuse,
    "contests-shrink": contests.shrink,
    "contests-harden": strength.harden,
    "describe-speed": describing.speed,
    "contests-describe": describing.agreement,
    "plan-strength": planning.of_plan,
    "harden-strength": planning.of_harden,
    "mutate": strength.mutate,
    "arrange-equal": arranging.equal,
    "arrange-circle": arranging.circle,
    "arrange-scale": arranging.scale,
    "arrange-mixed": arranging.mixed,
}

if __name__ == "__main__":
    names = sys.argv[1:] or list(DEFAULT)
    if not set(names) <= set(BENCHMARKS):
        print(f"usage: benchmarks/run.py [{' | '.join(BENCHMARKS)}]...", file=sys.stderr)
        sys.exit(2)
    results = [BENCHMARKS[name]() for name in names]
    sys.exit(0 if all(results) else 1)
